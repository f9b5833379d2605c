namespace Srm.Engine.Frames;

/// <summary>A point to be held against bounds in hundredths of a degree. The longitude is in [−180, 180).</summary>
internal readonly record struct GeodeticPoint(double Longitude, double Latitude)
{
    private const int StepsPerDegree = 100;

    /// <summary>Checks a user's radians.</summary>
    public static Status Read(double longitude, double latitude, out GeodeticPoint point)
    {
        double east = Angle.SnapToDegrees(longitude, StepsPerDegree);
        point = new(east + (east >= 180 ? -360 : east < -180 ? 360 : 0), Angle.SnapToDegrees(latitude, StepsPerDegree));
        return Math.Abs(longitude) <= 2 * Math.PI && Math.Abs(latitude) <= Math.PI / 2
            ? Status.Success
            : Failure.Report(Status.InvalidSourceCoordinate, $"({longitude}, {latitude}) is not a longitude and a latitude in radians. Are they in degrees, or swapped?");
    }
}
