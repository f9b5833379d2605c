using System.Globalization;
using Srm.Engine.CoordinateSystems.Projections;
using Srm.Engine.Operations;

namespace Srm.Engine.Tests.Operations;

/// <summary>Distortion, relative to its size, and convergence in radians.</summary>
public class MapFactorTests
{
    [Fact]
    public void Every_projection_agrees_with_the_derivative_of_its_mapping_in_mpmath()
    {
        var rows = Outside.Rows(Path.Combine(Outside.Root, "tests", "vectors", "map-factors.tsv"), '\t');
        foreach (var kind in rows.GroupBy(row => row["map"].Split(':')[0]))
        {
            var worst = new Worst($"map factors: {kind.Key}");
            foreach (var row in kind)
            {
                double Cell(string name) => Outside.Number(row[name]);
                string geodetic = "CELESTIODETIC:" + row["map"][row["map"].IndexOf("a=", StringComparison.Ordinal)..];
                var found = At(geodetic, row["map"], new(Cell("longitude"), Cell("latitude"), 0));
                worst.Add(Error(found, new(Cell("meridian"), Cell("parallel"), Cell("convergence"))), string.Join(' ', row.Values));
            }

            worst.AtMost(1e-12);
        }
    }

    [SkippableTheory]
    [InlineData("TRANSVERSE_MERCATOR:origin_longitude=-170,central_scale=0.9996", "TransverseMercatorProj", "-l -170 -k 0.9996")]
    [InlineData("LAMBERT_CONFORMAL_CONIC:origin_longitude=100,origin_latitude=-30,latitude1=-20,latitude2=-50", "ConicProj", "-c -20 -50 -l 100")]
    [InlineData("LAMBERT_CONFORMAL_CONIC:origin_longitude=3,origin_latitude=46,central_scale=0.99", "ConicProj", "-c 46 46 -l 3 -k 0.99")]
    [InlineData("MERCATOR:origin_longitude=20,central_scale=0.75", "ConicProj", "-c 0 0 -l 20 -k 0.75")]
    [InlineData("POLAR_STEREOGRAPHIC:aspect=south,origin_longitude=70,central_scale=0.994", "ConicProj", "-c -90 -90 -l 70 -k 0.994")]
    public void The_whole_Earth_agrees_with_GeographicLib(string map, string program, string arguments)
    {
        var random = new Random(5373);
        Vector3[] points = [.. Enumerable.Range(0, 2000).Select(_ => new Vector3(random.Between(-180, 180), random.Between(-89, 89), 0))];
        string[][] answers = Outside.Run(
            program, "geographiclib-tools", [.. arguments.Split(' '), "-p", "10"], points.Select(p => string.Create(CultureInfo.InvariantCulture, $"{p.Y:f20} {p.X:f20}")));
        var route = Go.Between(Go.Wgs84, map, inDegrees: false).Route;
        var worst = new Worst($"map factors beside GeographicLib: {map}");
        foreach (var (point, answer) in points.Zip(answers))
        {
            Assert.Equal(Status.Success, Measures.Factors(route, Math.PI / 180 * point, out var found));
            worst.Add(Error(found, MapFactors.Conformal(Outside.Number(answer[3]), double.DegreesToRadians(Outside.Number(answer[2])))), point);
        }

        worst.AtMost(1e-12);
    }

    [Theory]
    [InlineData("UPS:N", 90, 0.994)]
    [InlineData("UPS:S", -90, 0.994)]
    [InlineData("UTM:31N", 90, 0.9996)]
    [InlineData("UTM:31S", -90, 0.9996)]
    public void A_pole_that_is_a_regular_point_has_the_central_scale(string map, double latitude, double scale) =>
        Assert.Equal(scale, At(Go.Wgs84, map, new(0.5, double.DegreesToRadians(latitude), 0)).Meridian, 1e-15);

    [Theory]
    [InlineData("MERCATOR", 90)]
    [InlineData("EQUIDISTANT_CYLINDRICAL", -90)]
    [InlineData("UPS:N", -90)]
    [InlineData("LAMBERT_CONFORMAL_CONIC:origin_longitude=0,origin_latitude=46,central_scale=1", 90)]
    [InlineData("LAMBERT_CONFORMAL_CONIC:origin_longitude=0,origin_latitude=46,central_scale=1", -90)]
    public void A_singular_point_is_refused(string map, double latitude)
    {
        var route = Go.Between(Go.Wgs84, map, inDegrees: false).Route;
        Assert.Equal(Status.InvalidSourceCoordinate, Measures.Factors(route, new(0.5, double.DegreesToRadians(latitude), 0), out _));
        Assert.Contains("singular point", Failure.Last);
    }

    private static MapFactors At(string source, string map, Vector3 point)
    {
        Assert.Equal(Status.Success, Measures.Factors(Go.Between(source, map, inDegrees: false).Route, point, out var factors));
        return factors;
    }

    private static double Error(MapFactors found, MapFactors expected) => Math.Max(
        Math.Max(Math.Abs((found.Meridian / expected.Meridian) - 1), Math.Abs((found.Parallel / expected.Parallel) - 1)),
        Math.Abs(Math.IEEERemainder(found.Convergence - expected.Convergence, Math.Tau)));
}
