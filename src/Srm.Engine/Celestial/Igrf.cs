namespace Srm.Engine.Celestial;

/// <summary>The Earth's magnetic dipole, by the International Geomagnetic Reference Field.</summary>
internal static class Igrf
{
    private const int YearsApart = 5;

    public static int FirstYear => new DipoleRow(0).Year;

    public static int LastYear => new DipoleRow(DipoleRow.Count - 1).Year - 1;

    /// <summary>Along the dipole, northwards, given the Earth's own axes.</summary>
    public static Motion NorthernPole(in Axes earth, Varying year)
    {
        int row = Math.Min(((int)year.Value - FirstYear) / YearsApart, DipoleRow.Count - 2);
        DipoleRow before = new(row), after = new(row + 1);
        var part = 1.0 / YearsApart * (year - before.Year);
        return -earth.Compose(Between(before.G11, after.G11), Between(before.H11, after.H11), Between(before.G10, after.G10));

        Varying Between(double first, double second) => ((second - first) * part) + first;
    }
}
