using Srm.Engine.Frames;
using Srm.Engine.Transforms;

namespace Srm.Engine.Tests.Support;

/// <summary>Short ways to convert, in degrees unless said.</summary>
internal static unsafe class Go
{
    public const string Wgs84 = "GEODETIC_WGS_1984", Geocentric = "GEOCENTRIC_WGS_1984";

    public static Transform Between(string source, string target, bool inDegrees = true) =>
        new(FrameText.Parse(source), FrameText.Parse(target), new() { InDegrees = inDegrees });

    public static Vector3 Convert(string source, string target, double x, double y, double z = 0) => Between(source, target).Of(new(x, y, z));

    public static Vector3 Of(this Transform transform, Vector3 point)
    {
        var (image, verdict) = transform.Try(point);
        Assert.True(verdict != Verdict.Undefined, verdict == Verdict.Undefined ? Failure.Last : null);
        return image;
    }

    /// <summary>As one batch.</summary>
    public static Vector3[] OfAll(this Transform transform, Vector3[] points)
    {
        Vector3[] images = [.. points];
        fixed (Vector3* first = images)
        {
            Assert.Equal(Status.Success, Batch.Convert(transform.Route, images.Length, first, first, null));
        }

        return images;
    }

    public static (Vector3 Image, Verdict Verdict) Try(this Transform transform, Vector3 point)
    {
        Vector3 image = default;
        Verdict verdict;
        transform.Route.Convert(point, ref image, &verdict);
        return (image, verdict);
    }

    public static void Near(Vector3 expected, Vector3 actual, double tolerance) =>
        Assert.True((expected - actual).Length <= tolerance, $"Expected {expected} within {tolerance}, but got {actual}.");

    /// <summary>The distance in metres between two nearby geodetic points in degrees.</summary>
    public static double Ground(Vector3 a, Vector3 b, double radius = 6378137)
    {
        double perDegree = (radius + a.Z) * Math.PI / 180;
        return new Vector3(Math.IEEERemainder(a.X - b.X, 360) * perDegree * double.CosPi(a.Y / 180), (a.Y - b.Y) * perDegree, a.Z - b.Z).Length;
    }

    public static double Between(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());
}
