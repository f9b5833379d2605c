namespace Srm.Engine.Numerics;

/// <summary>
/// p ↦ <see cref="To"/> + <see cref="Matrix"/> (p − <see cref="From"/>). With an anchor on each side, a point near a
/// local origin is not first turned at planetary size, and the inverse only swaps the anchors.
/// </summary>
internal readonly record struct Affine(Matrix3 Matrix, Vector3 From, Vector3 To) : IKernel
{
    public static Affine Identity => new(Matrix3.Identity, default, default);

    public Affine Inverse => new(Matrix.Inverse, To, From);

    /// <summary>The inverse of a map whose matrix is a rotation, without the rounding of a division.</summary>
    public Affine RigidInverse => new(Matrix.Transposed, To, From);

    /// <summary>This map and then <paramref name="next"/>, as one.</summary>
    [MethodImpl(AggressiveInlining)]
    public Affine Then(in Affine next) => new(next.Matrix * Matrix, From, next.Apply(To));

    [MethodImpl(AggressiveInlining)]
    public Vector3 Apply(Vector3 p) => Apply<Lane1>(p);

    [MethodImpl(AggressiveInlining)]
    public Point<T> Apply<T>(Point<T> p) where T : struct, ILanes<T>
    {
        var (x, y, z) = Matrix.Times<T>(new(p.X - From.X, p.Y - From.Y, p.Z - From.Z));
        return new(x + To.X, y + To.Y, z + To.Z);
    }

    public override string ToString() => $"{To} + {Matrix} (p - {From})";
}
