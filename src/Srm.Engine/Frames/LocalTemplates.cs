using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>The parameters that place a local system's origin and axes in the space of its ORM.</summary>
internal static class LocalTemplates
{
    /// <summary>Tables 8.9 and 8.10.</summary>
    public static Affine Tangent(Items items, Ellipsoid ellipsoid) => Localization.Tangent(
        ellipsoid, items.Angle("longitude", 360), items.Angle("latitude", 90), items.Angle("azimuth", 360, optional: true), items.Number("height_offset", 0));

    /// <summary>Table 8.8.</summary>
    public static Affine TangentWithFalseOrigin(Items items, Ellipsoid ellipsoid) =>
        Tangent(items, ellipsoid) with { From = new(items.Number("x_false_origin", 0), items.Number("y_false_origin", 0), 0) };

    /// <summary>Table 8.11, and every lococentric system of clause 5.</summary>
    public static Affine Lococentric(Items items, int dimension)
    {
        Vector3 centre = items.Vector("lococentre", dimension), primary = items.Vector("primary_axis", dimension);
        bool isImplied = dimension == 2 && !items.Has("secondary_axis");
        return Localization.At(centre, primary, isImplied ? Vector3.UnitZ.Cross(primary) : items.Vector("secondary_axis", dimension));
    }

    /// <summary>Tables 8.5 and 8.27.</summary>
    public static Affine Rectangular(Items items, int dimension)
    {
        Vector3 forward = Axis(items, "forward", dimension), up = dimension == 2 ? Vector3.UnitZ.Cross(forward) : Axis(items, "up", dimension);
        return forward.Dot(up) == 0
            ? Localization.At(default, forward, up)
            : throw SrmException.InvalidInput("The items forward and up must lie along different axes.");
    }

    // +1, -2 and so on, or the standard's label, whose codes run through the positive axes and then the negative.
    private static Vector3 Axis(Items items, string name, int dimension)
    {
        string value = items.Require(name);
        var (sign, axis) = value switch
        {
            [var digit] => (1, digit - '0'),
            ['+', var digit] => (1, digit - '0'),
            ['-', var digit] => (-1, digit - '0'),
            _ => Table.Find<AxisDirectionRow>(value) is { Code: var code } ? (code < 3 ? 1 : -1, (code % 3) + 1) : (0, 0),
        };
        if (axis < 1 || axis > dimension)
        {
            throw ItemValue.Refuse(name, Quoted.Of(value), $"be an axis with its sign, from -{dimension} to +{dimension}, as in {name}=+2");
        }

        items.Write(name, $"{(sign > 0 ? '+' : '-')}{axis}");
        return sign * (axis == 1 ? Vector3.UnitX : axis == 2 ? Vector3.UnitY : Vector3.UnitZ);
    }
}
