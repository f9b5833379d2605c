// Mono and the library's runtime both handle signals: for null dereferences, and to stop threads for a collection.
using System;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Threading;
using Srm;

internal static class Stress
{
    private const int Waves = 4, Threads = 16, Rounds = 150;

    private static int s_wrong, s_caught, s_refused;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int LengthOf(int[] array) => array.Length;

    private static void Work(Transform shared, double easting)
    {
        var results = new Coordinate3D[256];
        var points = Enumerable.Repeat(new Coordinate3D(8.5417, 47.3769, 408), results.Length).ToArray();
        for (int round = 0; round < Rounds; round++)
        {
            // Left to Mono's finalizer. Making it is also what fills the library's own heap, so that it collects too.
            var own = new Transform("GEODETIC_WGS_1984", "UTM:32N", AngleUnit.Degrees);
            (round % 2 == 0 ? shared : own).Convert(points, results);
            Interlocked.Add(ref s_wrong, results.Count(result => result.Map.Easting != easting));
            try
            {
                LengthOf(null);
            }
            catch (NullReferenceException)
            {
                Interlocked.Increment(ref s_caught);
            }

            try
            {
                new Frame("NOWHERE").Dispose();
            }
            catch (SrmException error) when (error.Message.Contains("NOWHERE"))
            {
                Interlocked.Increment(ref s_refused);
            }

            if (round % 50 == 0)
            {
                GC.Collect();
            }
        }
    }

    private static void Main()
    {
        var shared = new Transform("GEODETIC_WGS_1984", "UTM:32N", AngleUnit.Degrees);
        double easting = shared.Convert(8.5417, 47.3769, 408).Map.Easting;
        for (int wave = 0; wave < Waves; wave++)
        {
            var threads = Enumerable.Range(0, Threads).Select(_ => new Thread(() => Work(shared, easting))).ToList();
            threads.ForEach(thread => thread.Start());
            threads.ForEach(thread => thread.Join());
            GC.WaitForPendingFinalizers();
        }

        // Records of other shapes cross the boundary too. One kilometre above longitude 0 on the equator is 6379137 m out.
        var states = new DisState[1];
        var aircraft = new GeodeticState { Position = new GeodeticCoordinate { Height = 1000 } };
        new Transform("GEODETIC_WGS_1984", "GEOCENTRIC_WGS_1984").ConvertEntity(new ReadOnlySpan<GeodeticState>(new[] { aircraft }), new Span<DisState>(states));
        s_wrong += Math.Abs(states[0].Position.X - 6379137) < 1e-8 ? 0 : 1;

        Console.WriteLine(FormattableString.Invariant($"{easting:F3}: {s_wrong} wrong, {s_caught} caught, {s_refused} refused"));
    }
}
