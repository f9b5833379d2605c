using Srm.Engine.Frames;
using static Srm.Engine.Tests.Support.Go;

namespace Srm.Engine.Tests.CoordinateSystems;

/// <summary>The points that the lane formulas hand to the scalar methods, and the edges of the domains.</summary>
public class FarPointTests
{
    /// <summary>The meridian opposite the origin, where the cone is cut open. Points in the gap beside it are on no map.</summary>
    [Theory]
    [InlineData(1, 80)]
    [InlineData(1, 89)]
    [InlineData(1, 89.99999)]
    [InlineData(-1, 89.9)]
    public void A_cones_seam_keeps_its_slack_towards_the_apex(int sign, double latitude)
    {
        string map = $"LAMBERT_CONFORMAL_CONIC:origin_longitude=0,origin_latitude={46 * sign},central_scale=1";
        Vector3 onSeam = new(180, latitude * sign, 0), image = Between(Wgs84, map).Of(onSeam);
        var (inverse, intoGap) = (Between(map, Wgs84), new Vector3(0, sign, 0));
        Assert.InRange(Ground(onSeam, inverse.Of(image + (0.005 * intoGap))), 0, 0.005);
        Assert.False(inverse.Try(image + (0.02 * intoGap)).Image.IsFinite);
    }

    /// <summary>GeographicLib's exact method is itself good to 8 nm on WGS 84.</summary>
    [SkippableTheory]
    [InlineData(298.257223563)]
    [InlineData(150)]
    [InlineData(10.208)]
    [InlineData(3)]
    public void Transverse_Mercator_agrees_with_GeographicLib_over_the_whole_ellipsoid(double inverseFlattening)
    {
        string figure = $"a=6378137,inverse_flattening={inverseFlattening}", map = "TRANSVERSE_MERCATOR:origin_longitude=0," + figure;
        var (there, back) = (Between("CELESTIODETIC:" + figure, map), Between(map, "CELESTIODETIC:" + figure));
        double branchPoint = 90 * (1 - there.Route.Target.Ellipsoid!.E);
        var random = new Random(18026);
        double Tiny() => random.Between(-1, 1) * Math.Pow(10, random.Between(-7, 0.5));
        Vector3[] points =
        [
            new(90, 1, 0), new(-90, -45, 0), new(180, 10, 0), new(30, 90, 0), new(branchPoint - 1, 0, 0), new(0, 0, 0),
            .. Enumerable.Range(0, 1500).Select(i => (i % 3) switch
            {
                0 => new Vector3(random.Between(-180, 180), random.Between(-90, 90), 0),
                1 => new Vector3(random.Between(branchPoint - 3, 183 - branchPoint), Tiny(), 0),
                _ => new Vector3(branchPoint + Tiny(), Tiny(), 0),
            }),
        ];
        var answers = Outside.Run(
            "TransverseMercatorProj", "geographiclib-tools", ["-k", "1", "-p", "10", "-e", "6378137", $"1/{inverseFlattening}"], points.Select(p => $"{p.Y:f30} {p.X:f30}"));
        Assert.Equal(points.Length, answers.Length);
        var worst = new Worst($"transverse Mercator anywhere, 1/f = {inverseFlattening}");
        foreach (var (point, answer) in points.Zip(answers))
        {
            Vector3 expected = new(Outside.Number(answer[0]), Outside.Number(answer[1]), 0);
            worst.Add((there.Of(point) - expected).Length / Outside.Number(answer[3]), $"to {point}");
            worst.Add(Ground(point, back.Of(expected), 6378137 * (1 - (there.Route.Target.Ellipsoid.E2 * Math.Pow(double.CosPi(point.Y / 180), 2)))), $"from {point}");
        }

        worst.AtMost(30e-9);
    }

    [SkippableTheory]
    [InlineData(298.257223563)]
    [InlineData(3)]
    public void Deep_points_agree_with_GeographicLib(double inverseFlattening)
    {
        string figure = $"a=6378137,inverse_flattening={inverseFlattening}";
        var (there, back) = (Between("CELESTIOCENTRIC:" + figure, "CELESTIODETIC:" + figure), Between("CELESTIODETIC:" + figure, "CELESTIOCENTRIC:" + figure));
        var random = new Random(18026);
        double Any() => random.Between(-1, 1) * Math.Pow(10, random.Next(2) == 0 ? random.Between(4, 6.8) : random.Between(-6, 6));
        Vector3[] points = [.. Enumerable.Range(0, 3000).Select(i => new Vector3(Any(), Any(), i % 10 == 0 ? 0 : Any()))];
        var answers = Outside.Run(
            "CartConvert", "geographiclib-tools", ["-r", "-p", "10", "-e", "6378137", $"1/{inverseFlattening}"], points.Select(p => $"{p.X} {p.Y} {p.Z}"));
        Assert.Equal(points.Length, answers.Length);
        var worst = new Worst($"deep points, 1/f = {inverseFlattening}");
        foreach (var (point, answer) in points.Zip(answers))
        {
            // The height tells the nearest foot point from the others. Latitude is ill-conditioned here, so the position checks it.
            var geodetic = there.Of(point);
            worst.Add(geodetic.Z - Outside.Number(answer[2]), $"height of {point}");
            worst.Add((back.Of(geodetic) - point).Length, point);
        }

        worst.AtMost(10e-9);
    }

    [Theory]
    [InlineData("MERCATOR", 0, 90)]
    [InlineData("MERCATOR", 10, -90)]
    [InlineData("UPS:N", 0, -90)]
    [InlineData("UPS:S", 33, 90)]
    [InlineData("LAMBERT_93", 0, -90)]
    [InlineData("UTM:32N", 99, 0)]
    [InlineData("UTM:32N", -76, 0)]
    [InlineData("TRANSVERSE_MERCATOR:orm=COAMPS_1998,origin_longitude=0", -90, 0)]
    [InlineData("OBLIQUE_MERCATOR_SPHERICAL:orm=COAMPS_1998,origin_longitude=0,equator_angle=30", -90, 60)]
    public void A_place_that_is_not_on_the_map_is_refused(string map, double longitude, double latitude)
    {
        string geodetic = $"CELESTIODETIC:orm={FrameText.Parse(map).Orm.Name}";
        Assert.Equal((Vector3.NaN, Verdict.Undefined), Between(geodetic, map).Try(new(longitude, latitude, 0)));
        Assert.Contains("outside the domain of the target", Failure.Last);
        Assert.Equal(Verdict.Undefined, Between(geodetic, map, inDegrees: false).Try(new(longitude * (Math.PI / 180), latitude * (Math.PI / 180), 0)).Verdict);
    }

    [Theory]
    [InlineData("MERCATOR", 2.1e7, 0)]
    [InlineData("EQUIDISTANT_CYLINDRICAL", 0, 1.001e7)]
    [InlineData("EQUIDISTANT_CYLINDRICAL:orm=METIS_2000", 0, -5e4)]
    [InlineData("EQUIDISTANT_CYLINDRICAL", -2.1e7, 0)]
    [InlineData("LAMBERT_93", 7e5, 2e7)]
    [InlineData("UTM:32N", 5e5, 2.1e7)]
    [InlineData("UTM:32N", 3e7, 9e6)]
    [InlineData("UTM:32N", 2.2e7, 0)]
    [InlineData("UTM:32N", 1e25, 1e25)]
    [InlineData("OBLIQUE_MERCATOR_SPHERICAL:orm=COAMPS_1998,origin_longitude=0,equator_angle=30", 2.1e7, 0)]
    public void A_coordinate_beyond_the_map_is_refused(string map, double x, double y)
    {
        foreach (string target in new[] { $"CELESTIOCENTRIC:orm={FrameText.Parse(map).Orm.Name}", map })
        {
            Assert.Equal((Vector3.NaN, Verdict.Undefined), Between(map, target).Try(new(x, y, 0)));
            Assert.Contains("outside the domain of the source", Failure.Last);
        }
    }

    [Theory]
    [InlineData("LAMBERT_93", 90)]
    [InlineData("LAMBERT_CONFORMAL_CONIC:origin_longitude=20,origin_latitude=-5,central_scale=1", -90)]
    [InlineData("UTM:32N", 90)]
    [InlineData("UTM:32S", -90)]
    public void A_pole_on_the_map_is_one_point(string map, double latitude)
    {
        string geodetic = $"CELESTIODETIC:orm={FrameText.Parse(map).Orm.Name}";
        var pole = Convert(geodetic, map, 0, latitude);
        Near(pole, Convert(geodetic, map, -140, latitude), 1e-8);
        Assert.InRange(Ground(new(0, latitude, 0), Between(map, geodetic).Of(pole)), 0, 10e-9);
    }

    [Fact]
    public void Longitudes_are_centred_into_the_standards_half_open_range()
    {
        Assert.Equal([180, 180, -170, 0, 10], new[] { 180, -180, 190, 360, -350 }.Select(longitude => Convert(Wgs84, Wgs84, longitude, 5).X));
        Assert.Equal(Convert(Wgs84, "MERCATOR", 180, 0), Convert(Wgs84, "MERCATOR", -180, 0));
        Assert.Equal(Convert(Wgs84, "UTM:30N", -6.5, 40), Convert(Wgs84, "UTM:1N", 179.5, 40));
        Assert.Equal(Verdict.Undefined, Between(Wgs84, Wgs84).Try(new(360.001, 0, 0)).Verdict);
    }
}
