using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Srm.Engine.Numerics;

/// <summary>Eight doubles: AVX-512.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Lane8(Vector512<double> vector) : ILanes<Lane8>
{
    private readonly Vector512<double> _v = vector;

    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lane8(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator +(Lane8 a, Lane8 b) => new(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator -(Lane8 a, Lane8 b) => new(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator *(Lane8 a, Lane8 b) => new(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator /(Lane8 a, Lane8 b) => new(a._v / b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator &(Lane8 a, Lane8 b) => new(a._v & b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator |(Lane8 a, Lane8 b) => new(a._v | b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator ^(Lane8 a, Lane8 b) => new(a._v ^ b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator <<(Lane8 a, int count) => new((a._v.AsUInt64() << count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lane8 operator >>>(Lane8 a, int count) => new((a._v.AsUInt64() >>> count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Less(Lane8 a, Lane8 b) => new(Vector512.LessThan(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane8 LessOrEqual(Lane8 a, Lane8 b) => new(Vector512.LessThanOrEqual(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Fma(Lane8 a, Lane8 b, Lane8 c) => new(Cpu.HasFma ? Vector512.FusedMultiplyAdd(a._v, b._v, c._v) : (a._v * b._v) + c._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Fnma(Lane8 a, Lane8 b, Lane8 c) => Avx512F.IsSupported ? new(Avx512F.FusedMultiplyAddNegated(a._v, b._v, c._v)) : Fma(new(-a._v), b, c);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Sqrt(Lane8 a) => new(Vector512.Sqrt(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Abs(Lane8 a) => new(Vector512.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Max(Lane8 a, Lane8 b) => Avx512F.IsSupported ? new(Avx512F.Max(a._v, b._v)) : Select(Less(b, a), a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Min(Lane8 a, Lane8 b) => Avx512F.IsSupported ? new(Avx512F.Min(a._v, b._v)) : Select(Less(a, b), a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Select(Lane8 mask, Lane8 whereSet, Lane8 elsewhere) => SelectBySign(mask, whereSet, elsewhere);

    [MethodImpl(AggressiveInlining)]
    public static Lane8 SelectBySign(Lane8 sign, Lane8 whereSet, Lane8 elsewhere) => Avx512F.IsSupported
        ? new(Avx512F.BlendVariable(elsewhere._v, whereSet._v, sign._v))
        : new(Vector512.ConditionalSelect((sign._v.AsInt64() >> 63).AsDouble(), whereSet._v, elsewhere._v));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lane8 mask) => (uint)mask._v.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lane8 Load(double* source) => new(Vector512.Load(source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lane8 value, double* target) => value._v.Store(target);

    [MethodImpl(AggressiveInlining)]
    public static Point<Lane8> LoadRecords(double* source)
    {
        var (a, b, c) = (Vector512.Load(source), Vector512.Load(source + 8), Vector512.Load(source + 16));
        return new(
            new(Pick(a, b, c, Vector512.Create(0, 3, 6, 9, 12, 15, 0, 0), Vector512.Create(0, 1, 2, 3, 4, 5, 10, 13))),
            new(Pick(a, b, c, Vector512.Create(1, 4, 7, 10, 13, 0, 0, 0), Vector512.Create(0, 1, 2, 3, 4, 8, 11, 14))),
            new(Pick(a, b, c, Vector512.Create(2, 5, 8, 11, 14, 0, 0, 0), Vector512.Create(0, 1, 2, 3, 4, 9, 12, 15))));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreRecords(Point<Lane8> points, double* target)
    {
        var (x, y, z) = (points.X._v, points.Y._v, points.Z._v);
        Pick(x, y, z, Vector512.Create(0, 8, 0, 1, 9, 0, 2, 10), Vector512.Create(0, 1, 8, 3, 4, 9, 6, 7)).Store(target);
        Pick(x, y, z, Vector512.Create(0, 3, 11, 0, 4, 12, 0, 5), Vector512.Create(10, 1, 2, 11, 4, 5, 12, 7)).Store(target + 8);
        Pick(x, y, z, Vector512.Create(13, 0, 6, 14, 0, 7, 15, 0), Vector512.Create(0, 13, 2, 3, 14, 5, 6, 15)).Store(target + 16);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<double> Pick(Vector512<double> a, Vector512<double> b, Vector512<double> c, Vector512<long> fromAB, Vector512<long> thenC) =>
        Avx512F.PermuteVar8x64x2(Avx512F.PermuteVar8x64x2(a, fromAB, b), thenC, c);
}
