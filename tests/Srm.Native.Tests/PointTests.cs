using System.Globalization;

namespace Srm.Tests;

public class PointTests
{
    [Test]
    public void Every_way_of_calling_gives_the_same_bits()
    {
        using var toUtm = Zurich.ToUtm();
        Coordinate3D[] points = [.. Enumerable.Range(0, 37).Select(i => new Coordinate3D(8.5417 + (i / 50.0), 47.3769 - i, 408 + i))];
        var single = points.Select(point => toUtm.Convert(point).Euclidean).ToArray();
        Expect.Near(single[0], Zurich.Utm, 1e-6);

        double[] Column(int index) => [.. points.Select(point => point[index])];
        double[] x = Column(0), y = Column(1), z = Column(2);
        toUtm.ConvertColumns(x, y, z, x, y, z);
        Assert.That(x.Select((_, i) => new Vector3D(x[i], y[i], z[i])), Is.EqualTo(single));

        var records = points.Select(point => new Record { Id = 7, Place = point }).ToArray();
        toUtm.ConvertFields<Record>(records, 8, 32);
        Assert.That(records.Select(record => (record.Id, record.Grid)), Is.EqualTo(single.Select(grid => (7, grid))));

        toUtm.Convert(points, points);
        Assert.That(points.Select(point => point.Euclidean), Is.EqualTo(single));
    }

    [Test]
    public void Threads_do_not_change_the_results()
    {
        using Transform alone = Zurich.ToUtm(), shared = new(Zurich.Geodetic, Zurich.Zone, new TransformOptions { AngleUnit = AngleUnit.Degrees, ThreadCount = 2 });
        var points = Enumerable.Repeat(Zurich.Degrees, 140_000).ToArray();
        shared.Convert(points, points);
        Assert.That(points.Select(point => point[0]).Distinct(), Is.EqualTo(new[] { alone.Convert(Zurich.Degrees)[0] }));
        Expect.Misused(() => _ = new TransformOptions { ThreadCount = -1 }, "value");
        Expect.Refused(() => _ = new Transform(Zurich.Zone, Zurich.Zone, new TransformOptions { ThreadCount = 1000 }), Status.InvalidInput, "1000");
    }

    [Test]
    public void Coordinates_are_indexed_taken_apart_and_printed()
    {
        var (surface, plane) = (new CoordinateSurface(1, 0) { [1] = 2.5 }, new Coordinate2D(3, 0) { [1] = 4 });
        var (first, second) = surface;
        Assert.That((first, second, surface[1], plane[1]), Is.EqualTo((1.0, 2.5, 2.5, 4.0)));
        Assert.That($"{Zurich.Degrees} {surface} {plane} {Quaternion.Identity}", Is.EqualTo("(8.5417, 47.3769, 408) (1, 2.5) (3, 4) (0, 0, 0, 1)"));
    }

    [Test]
    public void The_reference_vectors_hold()
    {
        // The standard's equations at 30 digits. The engine's suite has each frame's own bound; this one is for the boundary.
        string path = Needs.File(Path.Combine(Built.Root, "../shared/vectors/frames.tsv"), "the reference data");
        foreach (string[] row in File.ReadLines(path).Skip(1).Select(line => line.Split('\t')))
        {
            double[] figures = [.. row[2..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            using var transform = new Transform(row[0], row[1], AngleUnit.Degrees);
            Expect.Near(transform.Convert(figures[0], figures[1], figures[2]), (figures[3], figures[4], figures[5]), 1e-6);
        }
    }

    [Test]
    public void A_bad_point_leaves_the_rest_of_its_batch_converted()
    {
        using var toUtm = Zurich.ToUtm();
        Coordinate3D[] points = [new(20, 47), new(8, 91), Zurich.Degrees], results = new Coordinate3D[3];
        Expect.Refused(() => toUtm.Convert(points, results), Status.InvalidSourceCoordinate, "1");
        Expect.Near(results[2], Zurich.Utm, 1e-6);

        var regions = new Region[3];
        Assert.That(toUtm.TryConvert(points, results, regions), Is.False);
        Assert.That(regions, Is.EqualTo(new[] { Region.Defined, Region.Undefined, Region.Valid }));
        Assert.That(results[1].Map.Easting, Is.NaN);
        Assert.That((toUtm.TryConvert(points[1], out _, out var region), region), Is.EqualTo((false, Region.Undefined)));
        Assert.That((toUtm.TryConvert(points[2], out _, out region), region), Is.EqualTo((true, Region.Valid)));
    }

    [Test]
    public void Spans_of_the_wrong_length_are_refused()
    {
        using var toUtm = Zurich.ToUtm();
        Coordinate3D[] two = new Coordinate3D[2], three = new Coordinate3D[3];
        double[] pair = new double[2];
        Expect.Misused(() => toUtm.Convert(three, two), "results");
        Expect.Misused(() => toUtm.Convert(two, two, new Region[1]), "regions");
        Expect.Misused(() => toUtm.ConvertColumns(pair, pair, new double[1], pair, pair, []), "third");
        Expect.Misused(() => toUtm.ConvertColumns(pair, pair, [], pair, [], []), "secondResults");
        Expect.Misused(() => toUtm.ConvertFields<Record>(new Record[1], 8, 33), "resultOffset");
        Expect.Misused(() => toUtm.ConvertFields<Record>(new Record[1], -1, 8), "pointOffset");
        Expect.Refused(() => toUtm.TryConvert(three.AsSpan(0, 2), three.AsSpan(1)), Status.InvalidInput, "overlap");
        Assert.Throws<IndexOutOfRangeException>(() => two[0][3] = 0);
        Assert.That(toUtm.TryConvert([], []), Is.True);
    }

    [Test]
    public void Converting_allocates_nothing()
    {
        using var toUtm = Zurich.ToUtm();
        Coordinate3D[] points = [Zurich.Degrees, new(0, 91)], results = new Coordinate3D[2];
        double[] column = [8], result = [0];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            toUtm.Convert(points[0]);
            toUtm.TryConvert(points, results);
            toUtm.ConvertEntity(new EntityState { Position = points[0], Orientation = Quaternion.Identity }, out EntityState _);
            toUtm.ConvertColumns(column, column, default, result, result, default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.That(Allocated(), Is.Zero);
    }

    [Test]
    public void Frames_convert_without_a_transform()
    {
        using Frame geodetic = new(Zurich.Geodetic), utm = new(Zurich.Zone), ground = geodetic.CreateSurface(), map = utm.CreateSurface();
        Expect.Near(geodetic.ChangeCoordinate(utm, Zurich.Radians, out _), Zurich.Utm, 1e-6);
        Expect.Near(utm.FromSurface(ground.ChangeCoordinate(map, geodetic.ToSurface(Zurich.Radians), out _)), Zurich.Utm with { Height = 0 }, 1e-6);

        using Frame polar = Frame.FromTemplate(SrfTemplateCode.LocalSpacePolar2D, orm: new() { Orm = OrmCode.Abstract2D });
        using Frame azimuthal = Frame.FromTemplate(SrfTemplateCode.LocalSpaceAzimuthal2D, orm: new() { Orm = OrmCode.Abstract2D });
        var (azimuth, radius) = polar.ChangeCoordinate(azimuthal, new Coordinate2D(5, 0.25), out _);
        Assert.That((azimuth, radius), Is.EqualTo(((Math.PI / 2) - 0.25, 5.0)).Within(1e-14));
    }

    private struct Record
    {
        public int Id;
        public Coordinate3D Place;
        public Vector3D Grid { get; set; }
    }
}
