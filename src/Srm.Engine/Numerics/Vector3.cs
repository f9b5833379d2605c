namespace Srm.Engine.Numerics;

/// <summary>Three doubles: a position, a vector, or a coordinate's components in the standard's order.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly record struct Vector3(double X, double Y, double Z)
{
    public static Vector3 NaN => new(double.NaN, double.NaN, double.NaN);

    public static Vector3 UnitX => new(1, 0, 0);

    public static Vector3 UnitY => new(0, 1, 0);

    public static Vector3 UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vector3 Unit => this / Length;

    public bool IsFinite
    {
        [MethodImpl(AggressiveInlining)]
        get => Math.Abs(X + Y + Z) <= double.MaxValue;
    }

    public double this[int i] => i == 0 ? X : i == 1 ? Y : Z;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Vector3(Point<Lane1> p) => new(p.X.Value, p.Y.Value, p.Z.Value);

    [MethodImpl(AggressiveInlining)]
    public static Vector3 operator +(Vector3 a, Vector3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3 operator -(Vector3 a, Vector3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3 operator -(Vector3 a) => new(-a.X, -a.Y, -a.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3 operator *(double s, Vector3 a) => new(s * a.X, s * a.Y, s * a.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vector3 operator /(Vector3 a, double s) => new(a.X / s, a.Y / s, a.Z / s);

    [MethodImpl(AggressiveInlining)]
    public double Dot(Vector3 b) => Lane1.Fma(X, b.X, Lane1.Fma(Y, b.Y, Z * b.Z)).Value;

    [MethodImpl(AggressiveInlining)]
    public Vector3 Cross(Vector3 b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));

    public override string ToString() => $"({X}, {Y}, {Z})";
}
