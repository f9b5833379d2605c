namespace Srm.Engine.CoordinateSystems;

/// <summary>The localization operators of Table 5.2, which place a system's origin and axes in position space.</summary>
internal static class Localization
{
    /// <summary>Axes that are orthonormal to single precision are taken to mean the nearest that are so exactly.</summary>
    public static Affine At(Vector3 lococentre, Vector3 primary, Vector3 secondary)
    {
        var axes = Matrix3.FromColumns(primary, secondary, primary.Cross(secondary));
        return axes.IsRotation
            ? new(axes.Mended, default, lococentre)
            : throw SrmException.InvalidInput(
                $"The items primary_axis and secondary_axis must be orthonormal: of length 1 and at right angles. Their lengths are {primary.Length:g7} and {secondary.Length:g7}, and their dot product is {primary.Dot(secondary):g7}.");
    }

    /// <summary>Tables 8.8 to 8.10: z is up, and y points along <paramref name="azimuth"/>.</summary>
    public static Affine Tangent(Ellipsoid ellipsoid, Angle longitude, Angle latitude, Angle azimuth, double height)
    {
        var unit = longitude.IsExactInDegrees && latitude.IsExactInDegrees ? AngleUnit.Degrees : AngleUnit.Radians;
        var origin = new Geodetic.Mapping(ellipsoid).Forward<Lane1>(new(longitude.In(unit), latitude.In(unit), height), unit);
        return new(Geodetic.EastNorthUp(longitude.SinCos, latitude.SinCos) * Matrix3.RotationZ(azimuth.SinCos).Transposed, default, origin);
    }
}
