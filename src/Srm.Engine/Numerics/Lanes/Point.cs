namespace Srm.Engine.Numerics;

/// <summary>Three components in each lane: a coordinate, a position or a vector.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Point<T>(T x, T y, T z) where T : struct, ILanes<T>
{
    public readonly T X = x, Y = y, Z = z;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Point<T>(in Vector3 v) => new(v.X, v.Y, v.Z);

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out T x, out T y, out T z)
    {
        x = X;
        y = Y;
        z = Z;
    }

    /// <summary>The mask of the lanes that hold a point: a point that is refused has a NaN or an infinity in it.</summary>
    [MethodImpl(AggressiveInlining)]
    public T IsFinite() => T.Abs(X + Y + Z) <= double.MaxValue;
}
