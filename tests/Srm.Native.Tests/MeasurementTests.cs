namespace Srm.Tests;

/// <summary>Geodesics and MGRS against GeodSolve and GeoConvert of GeographicLib 2.1.2, and the geoid against cct of PROJ 9.1.</summary>
public sealed class MeasurementTests : IDisposable
{
    private const double Degree = Zurich.Degree;

    private static readonly Coordinate3D s_sydney = new(151.2 * Degree, -33.9 * Degree, 408);

    private readonly Frame _geodetic = new(Zurich.Geodetic);

    public void Dispose() => _geodetic.Dispose();

    [Test]
    public void A_geodesic_is_found_between_two_points()
    {
        var line = _geodetic.GeodesicInverse(Zurich.Radians, s_sydney);
        Assert.That(line.Distance, Is.EqualTo(16566569.530215962).Within(2e-8));
        Assert.That((line.StartAzimuth / Degree, line.EndAzimuth / Degree), Is.EqualTo((77.60181933203721, 127.11286502770139)).Within(1e-11));

        var lines = new Geodesic[1];
        _geodetic.GeodesicInverse([Zurich.Radians], [s_sydney], lines);
        Assert.That(lines[0], Is.EqualTo(line));
        Expect.Misused(() => _geodetic.GeodesicInverse([Zurich.Radians], [], lines), "to");

        var points = new Coordinate3D[3];
        _geodetic.GeodesicPoints(Zurich.Radians, s_sydney, points);
        Expect.Near(points[1], (96.63681902554417 * Degree, 19.69553499436353 * Degree, 408), 1e-13);
    }

    [Test]
    public void A_geodesic_is_followed_from_a_point()
    {
        var (end, azimuth) = _geodetic.GeodesicDirect(Zurich.Radians, 60 * Degree, 1e6);
        Expect.Near(end, (20.98847241626357 * Degree, 51.23492756764463 * Degree, 408), 1e-13);
        Assert.That(azimuth, Is.EqualTo(69.45834220728887 * Degree).Within(1e-13));

        var (ends, azimuths) = (new Coordinate3D[1], new double[1]);
        _geodetic.GeodesicDirect([Zurich.Radians], [60 * Degree], [1e6], ends, azimuths);
        Assert.That((ends[0].Euclidean, azimuths[0]), Is.EqualTo((end.Euclidean, azimuth)));
    }

    [Test]
    public void A_map_gives_its_factors_and_azimuths()
    {
        using var utm = new Frame(Zurich.Zone);
        var (factors, azimuths) = (new PointFactors[1], new double[1]);
        utm.MapFactors([new(500_000, 5e6)], factors);
        Assert.That(factors[0].MeridianDistortion, Is.EqualTo(0.9996).Within(1e-12));

        // From TransverseMercatorProj of GeographicLib 2.1.2.
        Assert.That(utm.MapFactors(new(12 * Degree, 50 * Degree), _geodetic).Convergence / Degree, Is.EqualTo(2.2990084351375).Within(1e-10));
        utm.MapAzimuth([new(5e5, 0)], [new(6e5, 1e5)], azimuths);
        Assert.That(new[] { azimuths[0], utm.MapAzimuth(new(5e5, 0), new(6e5, 1e5)) }, Is.All.EqualTo(Math.PI / 4).Within(1e-14));
    }

    [Test]
    public void Mgrs_is_written_and_read()
    {
        Assert.That(_geodetic.FormatMgrs(Zurich.Radians), Is.EqualTo("32TMT6540347150"));
        var (centre, precision) = _geodetic.ParseMgrs("32t mt 65 47");
        Expect.Near(centre, (8.54295399194366 * Degree, 47.38004681988361 * Degree, 0), 1e-13);
        Assert.That(precision, Is.EqualTo(2));

        var (references, centres, precisions) = (new Mgrs[1], new Coordinate3D[1], new int[1]);
        _geodetic.FormatMgrs([Zurich.Radians], references, 2);
        Assert.That(references[0].ToString(), Is.EqualTo("32TMT6547"));
        _geodetic.ParseMgrs([new("32TMT6547")], centres, precisions);
        Assert.That((centres[0].Euclidean, precisions[0]), Is.EqualTo((centre.Euclidean, 2)));
        Expect.Misused(() => _ = new Mgrs(new string('1', 32)), "text");
    }

    [Test]
    public void A_geoid_gives_heights_above_sea_level()
    {
        const double AboveSea = 360.660358;
        string path = Needs.File("/usr/share/proj/egm96_15.gtx", "the package proj-data");
        using Geoid fromPath = Geoid.Load(path, _geodetic), fromBytes = Geoid.Load(File.ReadAllBytes(path), _geodetic);
        double[] separations = [0];
        fromBytes.Separation(_geodetic, [Zurich.Radians], separations);
        Assert.That(new[] { separations[0], fromPath.Separation(_geodetic, Zurich.Radians) }, Is.All.EqualTo(408 - AboveSea).Within(1e-3));

        using var down = new Transform(_geodetic, _geodetic, new TransformOptions { TargetGeoid = fromPath });
        using var up = new Transform(_geodetic, _geodetic, new TransformOptions { SourceGeoid = fromPath });
        Assert.That(down.Convert(Zurich.Radians).Geodetic.Height, Is.EqualTo(AboveSea).Within(1e-3));
        Assert.That(up.Convert(Zurich.Radians).Geodetic.Height, Is.EqualTo(408 + (408 - AboveSea)).Within(1e-3));
        Assert.Throws<SrmException>(() => Geoid.Load(new byte[10], _geodetic));
    }
}
