using System.Runtime.Intrinsics;

namespace Srm.Engine.Numerics;

/// <summary>A closed interval for each of three components. It holds no NaN.</summary>
internal readonly struct Box(Vector3 least, Vector3 greatest)
{
    public readonly Vector3 Least = least, Greatest = greatest;

    /// <summary>Zero for a point between two corners. The results of many points can be joined by |, and tested once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Excess<T>(Point<T> p, Point<T> least, Point<T> greatest) where T : struct, ILanes<T> =>
        (p.X - T.Max(least.X, T.Min(greatest.X, p.X))) | (p.Y - T.Max(least.Y, T.Min(greatest.Y, p.Y))) | (p.Z - T.Max(least.Z, T.Min(greatest.Z, p.Z)));

    [MethodImpl(AggressiveInlining)]
    public T Holds<T>(Point<T> p) where T : struct, ILanes<T> => T.Abs(Excess(p, Least, Greatest)) <= 0.0;

    /// <summary>For one point, as the two overlapping pairs of its components.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Holds(in Vector3 p)
    {
        Lane2 xy = Lane2.Join(p.X, p.Y), yz = Lane2.Join(p.Y, p.Z);
        return Lanes.All(
            Lane2.LessOrEqual(Pair(Least, 0), xy) & Lane2.LessOrEqual(xy, Pair(Greatest, 0))
            & Lane2.LessOrEqual(Pair(Least, 1), yz) & Lane2.LessOrEqual(yz, Pair(Greatest, 1)));
    }

    [MethodImpl(AggressiveInlining)]
    private static Lane2 Pair(in Vector3 v, nuint first) => new(Vector128.LoadUnsafe(in Unsafe.As<Vector3, double>(ref Unsafe.AsRef(in v)), first));
}
