namespace Srm.Engine.Frames;

/// <summary>A point to be held against bounds that are whole or simple numbers of degrees. The longitude is in [−180, 180).</summary>
internal readonly record struct GeodeticPoint(double Longitude, double Latitude)
{
    /// <summary>Checks a user's radians.</summary>
    public static Status Read(double longitude, double latitude, out GeodeticPoint point)
    {
        double east = Snap(longitude);
        point = new(east + (east >= 180 ? -360 : east < -180 ? 360 : 0), Snap(latitude));
        return Math.Abs(longitude) <= 2 * Math.PI && Math.Abs(latitude) <= Math.PI / 2
            ? Status.Success
            : Failure.Report(Status.InvalidSourceCoordinate, $"({longitude}, {latitude}) is not a longitude and a latitude in radians. Are they in degrees, or swapped?");
    }

    // A boundary that was converted to radians comes back as itself, not an ulp to one side.
    private static double Snap(double radians)
    {
        double degrees = radians * AngleUnit.Degrees.UnitsPerRadian, round = Math.Round(degrees * 100) / 100;
        return Math.Abs(degrees - round) <= 4e-16 * Math.Abs(round) ? round : degrees;
    }
}
