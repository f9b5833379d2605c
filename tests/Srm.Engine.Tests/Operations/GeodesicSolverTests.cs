using Srm.Engine.CoordinateSystems;
using Srm.Engine.Frames;
using Srm.Engine.Operations;

namespace Srm.Engine.Tests.Operations;

/// <summary>Expected values are from GeographicLib's exact solver, GeodSolve -E, which uses elliptic integrals.</summary>
public class GeodesicSolverTests
{
    private const double A = 6378137, F = 1 / 298.257223563;

    public static TheoryData<string> Kinds => [.. GeodesicCases.Kinds];

    [SkippableTheory]
    [MemberData(nameof(Kinds))]
    public void Inverse_on_WGS_84_is_within_20_nm(string kind)
    {
        var worst = new Worst($"geodesic inverse, WGS 84, {kind} (m)");
        MeasureInverse(F, GeodesicCases.Pairs(kind, 5000, F), worst, 1);
        worst.AtMost(20e-9);
    }

    [SkippableTheory]
    [MemberData(nameof(Kinds))]
    public void Direct_on_WGS_84_is_within_20_nm(string kind)
    {
        var worst = new Worst($"geodesic direct, WGS 84, {kind} (m)");
        MeasureDirect(F, GeodesicCases.Pairs(kind, 3000, F), worst, 1);
        worst.AtMost(20e-9);
    }

    /// <summary>From half a circuit to the longest that is accepted. A distance of 1e12 m is itself rounded by 0.1 mm.</summary>
    [SkippableTheory]
    [InlineData(F)]
    [InlineData(0)]
    [InlineData(1 / 3.0)]
    public void The_error_of_a_long_line_grows_with_its_length(double f)
    {
        var (solver, random) = (Solver(A, f), new Random(18026));
        double AnyLength() => Math.PI * A * Math.Pow(solver.LongestDistance / (Math.PI * A), Math.Pow(random.NextDouble(), 2)) * ((2 * random.Next(2)) - 1);
        var courses = GeodesicCases.Kinds.SelectMany(kind => GeodesicCases.Pairs(kind, 500, f))
            .Select(p => (p.From, Azimuth: solver.Inverse(p.From, p.To, AngleUnit.Degrees).Y, Distance: AnyLength())).ToArray();
        var worst = new Worst($"geodesic direct beyond half a circuit, f = {f:g3} (of the length)");
        foreach (var ((from, azimuth, distance), exact) in courses.Zip(Exact(f, "-f", courses.Select(c => new[] { c.From.Y, c.From.X, c.Azimuth, c.Distance }))))
        {
            worst.Add(EndError(solver.Direct(from, azimuth, distance, AngleUnit.Degrees), exact, f) * A / distance, (from, azimuth, distance));
        }

        worst.AtMost(2e-15);
    }

    /// <summary>Near the antipode, moving an end moves the middle by as much more as its reduced length is greater. That factor is divided out.</summary>
    [SkippableFact]
    public unsafe void Points_along_a_line_are_within_20_nm()
    {
        const int Count = 9;
        var pairs = GeodesicCases.Pairs("random", 300, F).Select(p => (From: Math.PI / 180 * p.From, To: Math.PI / 180 * p.To)).ToArray();
        static double Degrees(double radians) => double.RadiansToDegrees(radians);
        var lines = Exact(F, "-i", pairs.Select(p => new[] { Degrees(p.From.Y), Degrees(p.From.X), Degrees(p.To.Y), Degrees(p.To.X) }));
        var expected = Exact(F, "-f", pairs.Zip(lines).SelectMany(
            _ => Enumerable.Range(0, Count), (p, k) => new[] { Degrees(p.First.From.Y), Degrees(p.First.From.X), p.Second.Azimuth1, p.Second.Distance * k / (Count - 1) }));

        Assert.Equal(Status.Success, Geodesics.In(FrameText.Parse(Go.Wgs84), out var geodesics));
        var points = stackalloc Vector3[Count];
        var worst = new Worst("geodesic points, WGS 84 (m)");
        foreach (var (pair, exact) in pairs.Zip(expected.Chunk(Count)))
        {
            Assert.Equal(Status.Success, geodesics.Points(pair.From, pair.To, Count, points));
            for (int k = 0; k < Count; k++)
            {
                double leverage = Math.Max(1, exact[k].ReducedLength / exact[^1].ReducedLength);
                worst.Add(EndError(new(Degrees(points[k].X), Degrees(points[k].Y), exact[k].Azimuth2), exact[k], F) * A / leverage, (pair, k));
            }
        }

        worst.AtMost(20e-9);
    }

    [Fact]
    public unsafe void A_line_that_leaves_the_map_is_refused_where_it_does()
    {
        // The middle of this line is the north pole, which Mercator does not show.
        Assert.Equal(Status.Success, Geodesics.In(FrameText.Parse("MERCATOR:a=1,inverse_flattening=0"), out var geodesics));
        var points = stackalloc Vector3[3];
        Assert.Equal(Status.InvalidTargetCoordinate, geodesics.Points(default, new(Math.PI, 0, 0), 3, points));
        Assert.StartsWith("Point 1: The geodesic leads outside the domain of MERCATOR", Failure.Last);
        Assert.Equal([default, Vector3.NaN, new(Math.PI, 0, 0)], new Span<Vector3>(points, 3).ToArray());
    }

    [SkippableFact]
    public void Every_oblate_body_and_a_sphere_are_within_the_stated_bound()
    {
        // The Earth's many ellipsoids differ too little to need a run each. All take its size, as GeodSolve prints fixed decimals.
        var bodies = Enumerable.Range(0, RdRow.Count).Select(RdRow.At).Where(rd => rd.InverseFlattening >= 0)
            .DistinctBy(rd => Math.Round(rd.InverseFlattening > 250 ? rd.InverseFlattening / 30 : rd.InverseFlattening, rd.InverseFlattening > 250 ? 0 : 3));
        foreach (var body in bodies)
        {
            double f = body.InverseFlattening == 0 ? 0 : 1 / body.InverseFlattening;
            var pairs = GeodesicCases.Kinds.SelectMany(kind => GeodesicCases.Pairs(kind, 200, f)).ToArray();
            var worst = new Worst($"geodesics, 1/f = {body.InverseFlattening} (of a)");
            MeasureInverse(f, pairs, worst, A);
            MeasureDirect(f, pairs, worst, A);
            worst.AtMost(5e-15);
        }
    }

    [Fact]
    public void Lines_worked_at_30_digits_agree()
    {
        var rows = Outside.Rows(Path.Combine(Outside.Root, "tests/Srm.Engine.Tests/Operations/geodesics.csv"));
        foreach (var body in rows.GroupBy(row => Outside.Number(row["inverse_flattening"])))
        {
            double f = body.Key == 0 ? 0 : 1 / body.Key;
            var solver = Solver(1, f);
            Worst inverse = new($"geodesic inverse at 30 digits, 1/f = {body.Key} (of a)"), direct = new($"geodesic direct at 30 digits, 1/f = {body.Key} (of a)");
            foreach (var row in body)
            {
                double Cell(string name) => Outside.Number(row[name]);
                var exact = new Solution(Cell("azimuth1"), Cell("latitude2"), Cell("longitude2"), Cell("azimuth2"), Cell("distance"), Cell("reduced_length"));
                Vector3 from = new(0, Cell("latitude1"), 0), to = new(exact.Longitude2, exact.Latitude2, 0);
                inverse.Add(LineError(solver.Inverse(from, to, AngleUnit.Degrees), exact), (from, to));
                direct.Add(EndError(solver.Direct(from, exact.Azimuth1, exact.Distance, AngleUnit.Degrees), exact, f), (from, to));
            }

            inverse.AtMost(2e-15);
            direct.AtMost(2e-15);
        }
    }

    [Theory]
    [InlineData(F)]
    [InlineData(1 / 3.0)]
    public void Every_width_gives_the_same_bits(double flattening)
    {
        var solver = Solver(A, flattening);
        var pairs = GeodesicCases.Kinds.SelectMany(kind => GeodesicCases.Pairs(kind, 128, flattening)).ToArray();
        new Random(1).Shuffle(pairs);
        foreach (var chunk in pairs.Chunk(Block.WidestStep))
        {
            var expected = Solve<Lane1>(solver, chunk);
            Assert.Equal(expected, Solve<Lane2>(solver, chunk));
            Assert.Equal(expected, Solve<Lane4>(solver, chunk));
            Assert.Equal(expected, Solve<Twin<Lane8>>(solver, chunk));
        }
    }

    private static GeodesicSolver Solver(double a, double f) => new(new Ellipsoid(a, f == 0 ? 0 : 1 / f));

    private static unsafe Vector3[] Solve<T>(in GeodesicSolver solver, (Vector3 From, Vector3 To)[] pairs) where T : struct, ILanes<T>
    {
        byte* memory = stackalloc byte[2 * Block.Size];
        Block from = new(memory), to = new(memory + Block.Size);
        for (int i = 0; i < pairs.Length; i++)
        {
            (from[i], to[i]) = pairs[i];
        }

        for (int i = 0; i < pairs.Length; i += T.Count)
        {
            Point<T> p = Block.Load<T>(from.Rows + i), q = Block.Load<T>(to.Rows + i);
            Block.Store(solver.Inverse(p.X, p.Y, q.X, q.Y, AngleUnit.Degrees), from.Rows + i);
            Block.Store(solver.Direct(p.X, p.Y, q.X, q.Y * 1e5, AngleUnit.Degrees), to.Rows + i);
        }

        var results = new List<Vector3>();
        for (int i = 0; i < pairs.Length; i++)
        {
            results.AddRange(from[i], to[i]);
        }

        return [.. results];
    }

    private static void MeasureInverse(double f, (Vector3 From, Vector3 To)[] pairs, Worst worst, double unit)
    {
        var solver = Solver(A, f);
        foreach (var ((from, to), exact) in pairs.Zip(Exact(f, "-i", pairs.Select(p => new[] { p.From.Y, p.From.X, p.To.Y, p.To.X }))))
        {
            var line = solver.Inverse(from, to, AngleUnit.Degrees);
            double error = LineError(line, exact), span = Apart(from.X, to.X);
            if (Math.Abs(from.Y + to.Y) < 1e-16)
            {
                // Between opposite parallels, a line's mirror image is as short.
                error = Math.Min(error, LineError(new(line.X, line.Z, line.Y), exact));
            }

            if (Math.Abs(from.Y) + Math.Abs(to.Y) < 1e-14 && span < (1 - f) * Math.PI)
            {
                // GeographicLib 2.1.2 can be 200 nm short within a nanometre of the equator, where the answer is plain.
                error = LineError(line, exact with { Distance = A * span });
            }

            worst.Add(error / unit, (from, to));
            Assert.True(line is { X: >= 0, Y: >= 0 and < 360, Z: >= 0 and < 360 }, $"{from} {to} {line}");
        }
    }

    private static void MeasureDirect(double f, (Vector3 From, Vector3 To)[] pairs, Worst worst, double unit)
    {
        var solver = Solver(A, f);
        var courses = pairs.Select((p, i) => (p.From, Line: solver.Inverse(p.From, p.To, AngleUnit.Degrees), Sign: i % 3 == 0 ? -1 : 1)).ToArray();
        foreach (var ((from, line, sign), exact) in courses.Zip(Exact(f, "-f", courses.Select(c => new[] { c.From.Y, c.From.X, c.Line.Y, c.Line.X * c.Sign }))))
        {
            var end = solver.Direct(from, line.Y, line.X * sign, AngleUnit.Degrees);
            worst.Add(EndError(end, exact, f) * A / unit, (from, line, sign));
            Assert.True(end is { X: >= -180 and <= 180, Z: >= 0 and < 360 }, $"{from} {line} {end}");
        }
    }

    /// <summary>An azimuth's error counts by how far it moves the other end: times the reduced length.</summary>
    private static double LineError(Vector3 line, Solution exact) => Math.Max(
        Math.Abs(line.X - exact.Distance), Math.Max(Apart(line.Y, exact.Azimuth1), Apart(line.Z, exact.Azimuth2)) * Math.Abs(exact.ReducedLength));

    /// <summary>In semi-major axes. The azimuth counts times the parallel's radius, since at a pole it is arbitrary.</summary>
    private static double EndError(Vector3 end, Solution exact, double f)
    {
        var (sin, cos) = double.SinCosPi(exact.Latitude2 / 180);
        double w = Math.Sqrt(1 - (f * (2 - f) * sin * sin)), meridian = (1 - f) * (1 - f) / (w * w * w);
        double parallel = Math.Sqrt(Math.Abs(cos * double.CosPi(end.Y / 180))) / w;
        return Math.Max(double.Hypot(Apart(end.Y, exact.Latitude2) * meridian, Apart(end.X, exact.Longitude2) * parallel), Apart(end.Z, exact.Azimuth2) * parallel);
    }

    private static double Apart(double first, double second) =>
        Math.Abs(double.DegreesToRadians(Math.IEEERemainder(Math.IEEERemainder(first, 360) - second, 360)));

    // GeodSolve would read the E of an exponent as "east".
    private static Solution[] Exact(double f, string mode, IEnumerable<double[]> rows)
    {
        string[] lines = [.. rows.Select(row => string.Join(' ', row.Select(value => value.ToString("F40", null))))];
        var solutions = Outside.Run("GeodSolve", "geographiclib-tools", ["-E", mode, "-f", "-p", "10", "-e", $"{A:R}", $"{f:R}"], lines)
            .Select(words => Array.ConvertAll(words, Outside.Number)).Select(n => new Solution(n[2], n[3], n[4], n[5], n[6], n[8])).ToArray();
        Assert.Equal(lines.Length, solutions.Length);
        return solutions;
    }

    private sealed record Solution(double Azimuth1, double Latitude2, double Longitude2, double Azimuth2, double Distance, double ReducedLength);
}
