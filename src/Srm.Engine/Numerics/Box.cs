namespace Srm.Engine.Numerics;

/// <summary>A closed interval for each of three components. It holds no NaN.</summary>
internal readonly record struct Box(Vector3 Least, Vector3 Greatest)
{
    /// <summary>Zero for a point between two corners. The results of many points can be joined by |, and tested once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Excess<T>(Point<T> p, Point<T> least, Point<T> greatest) where T : struct, ILanes<T> =>
        (p.X - T.Max(least.X, T.Min(greatest.X, p.X))) | (p.Y - T.Max(least.Y, T.Min(greatest.Y, p.Y))) | (p.Z - T.Max(least.Z, T.Min(greatest.Z, p.Z)));

    [MethodImpl(AggressiveInlining)]
    public T Holds<T>(Point<T> p) where T : struct, ILanes<T> => T.Abs(Excess(p, Least, Greatest)) <= 0.0;

    [MethodImpl(AggressiveInlining)]
    public bool Holds(in Vector3 p) =>
        p.X >= Least.X && p.X <= Greatest.X && p.Y >= Least.Y && p.Y <= Greatest.Y && p.Z >= Least.Z && p.Z <= Greatest.Z;
}
