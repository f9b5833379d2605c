namespace Srm.Engine.Numerics;

/// <summary>A closed interval for each of three components. It holds no NaN.</summary>
internal readonly record struct Box(Vector3 Least, Vector3 Greatest)
{
    [MethodImpl(AggressiveInlining)]
    public T Holds<T>(Point<T> p) where T : struct, ILanes<T> =>
        (p.X >= Least.X) & (p.X <= Greatest.X) & (p.Y >= Least.Y) & (p.Y <= Greatest.Y) & (p.Z >= Least.Z) & (p.Z <= Greatest.Z);

    [MethodImpl(AggressiveInlining)]
    public bool Holds(in Vector3 p) =>
        p.X >= Least.X && p.X <= Greatest.X && p.Y >= Least.Y && p.Y <= Greatest.Y && p.Z >= Least.Z && p.Z <= Greatest.Z;
}
