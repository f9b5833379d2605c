namespace Srm.Cli.Text;

/// <summary>A unit that a header or a cell may name.</summary>
/// <param name="Size">In metres or degrees.</param>
/// <param name="Spellings">In lower case, with the usual one first.</param>
internal sealed record NamedUnit(bool IsAngle, double Size, string Spellings)
{
    // Units that we refuse, most because the word has two meanings: nm is a nanometre or a nautical mile.
    private const string Unknown = "nm nautical fathom fathoms chain chains link links au fl mil mils grad grads semicircles";

    private static readonly NamedUnit[] s_known =
    [
        new(false, 1, "m metre metres meter meters"),
        new(false, 1000, "km kilometre kilometres kilometer kilometers"),
        new(false, 0.1, "dm"),
        new(false, 0.01, "cm centimetres centimeters"),
        new(false, 0.001, "mm millimetres millimeters"),
        new(false, 0.3048, "ft foot feet ift"),
        new(false, 304.8, "kft"),
        new(false, 1200.0 / 3937, "usft ftus sft"),
        new(false, 0.0254, "inch inches"),
        new(false, 0.9144, "yd yard yards"),
        new(false, 914.4, "kyd"),
        new(false, 1609.344, "mi mile miles"),
        new(false, 1852, "nmi"),
        new(true, 1, "deg ° degs degree degrees dd dms ddm"),
        new(true, Angle.DegreesInRadian, "rad rads radian radians"),
        new(true, Angle.DegreesInRadian / 1000, "mrad"),
        new(true, 0.9, "gon gons"),
        new(true, 1.0 / 60, "arcmin"),
        new(true, 1.0 / 3600, "arcsec"),
    ];

    public static IEnumerable<string> Symbols(bool ofAngles) => s_known.Where(unit => unit.IsAngle == ofAngles).Select(unit => unit.Spellings.Split(' ')[0]);

    public static NamedUnit? Named(string word) => Array.Find(s_known, unit => word.IsAmong(unit.Spellings));

    public static bool IsUnknownUnit(string word) => word.IsAmong(Unknown);
}
