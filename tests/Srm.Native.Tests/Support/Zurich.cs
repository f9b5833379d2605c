namespace Srm.Tests.Support;

/// <summary>One real place. The figures are from GeoConvert and CartConvert of GeographicLib 2.1.2, to a micrometre.</summary>
internal static class Zurich
{
    public const double Degree = Math.PI / 180;

    public const string Geodetic = "GEODETIC_WGS_1984", Geocentric = "GEOCENTRIC_WGS_1984", Zone = "UTM:32N";

    public static readonly Coordinate3D Degrees = new(8.5417, 47.3769, 408), Radians = new(8.5417 * Degree, 47.3769 * Degree, 408);

    public static readonly (double Easting, double Northing, double Height) Utm = (465403.284466, 5247150.839425, 408);

    public static readonly (double X, double Y, double Z) Xyz = (4279227.806486, 642719.222147, 4670540.878541);

    public static Transform ToUtm() => new(Geodetic, Zone, AngleUnit.Degrees);
}
