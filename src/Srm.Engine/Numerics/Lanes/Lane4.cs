using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using X86Fma = System.Runtime.Intrinsics.X86.Fma;

namespace Srm.Engine.Numerics;

/// <summary>Four doubles: AVX2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Lane4(Vector256<double> vector) : ILanes<Lane4>
{
    private readonly Vector256<double> _v = vector;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lane4(double value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator +(Lane4 a, Lane4 b) => new(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator -(Lane4 a, Lane4 b) => new(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator *(Lane4 a, Lane4 b) => new(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator /(Lane4 a, Lane4 b) => new(a._v / b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator &(Lane4 a, Lane4 b) => new(a._v & b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator |(Lane4 a, Lane4 b) => new(a._v | b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator ^(Lane4 a, Lane4 b) => new(a._v ^ b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator <<(Lane4 a, int count) => new((a._v.AsUInt64() << count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lane4 operator >>>(Lane4 a, int count) => new((a._v.AsUInt64() >>> count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Less(Lane4 a, Lane4 b) => new(Vector256.LessThan(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane4 LessOrEqual(Lane4 a, Lane4 b) => new(Vector256.LessThanOrEqual(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Fma(Lane4 a, Lane4 b, Lane4 c) => new(Cpu.HasFma ? Vector256.FusedMultiplyAdd(a._v, b._v, c._v) : (a._v * b._v) + c._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Fnma(Lane4 a, Lane4 b, Lane4 c) => X86Fma.IsSupported ? new(X86Fma.MultiplyAddNegated(a._v, b._v, c._v)) : Fma(new(-a._v), b, c);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Sqrt(Lane4 a) => new(Vector256.Sqrt(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Abs(Lane4 a) => new(Vector256.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Max(Lane4 a, Lane4 b) => Avx.IsSupported ? new(Avx.Max(a._v, b._v)) : Select(Less(b, a), a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Min(Lane4 a, Lane4 b) => Avx.IsSupported ? new(Avx.Min(a._v, b._v)) : Select(Less(a, b), a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Select(Lane4 mask, Lane4 whereSet, Lane4 elsewhere) => Avx.IsSupported
        ? SelectBySign(mask, whereSet, elsewhere)
        : new(Vector256.ConditionalSelect(mask._v, whereSet._v, elsewhere._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane4 SelectBySign(Lane4 sign, Lane4 whereSet, Lane4 elsewhere) => Avx.IsSupported
        ? new(Avx.BlendVariable(elsewhere._v, whereSet._v, sign._v))
        : new(Vector256.ConditionalSelect((sign._v.AsInt64() >> 63).AsDouble(), whereSet._v, elsewhere._v));

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lane4 mask) => mask._v.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lane4 Load(double* source) => new(Vector256.Load(source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lane4 value, double* target) => value._v.Store(target);

    [MethodImpl(AggressiveInlining)]
    public static Point<Lane4> LoadRecords(double* source)
    {
        // Each half holds two records, as (x0 y0) (z0 x1) (y1 z1), so no shuffle crosses the halves.
        var xy = Vector256.Create(Vector128.Load(source), Vector128.Load(source + 6));
        var zx = Vector256.Create(Vector128.Load(source + 2), Vector128.Load(source + 8));
        var yz = Vector256.Create(Vector128.Load(source + 4), Vector128.Load(source + 10));
        return new(new(Avx.Blend(xy, zx, 0b1010)), new(Avx.Shuffle(xy, yz, 0b0101)), new(Avx.Blend(zx, yz, 0b1010)));
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreRecords(Point<Lane4> points, double* target)
    {
        var xy = Avx.UnpackLow(points.X._v, points.Y._v);
        var zx = Avx.Blend(points.Z._v, points.X._v, 0b1010);
        var yz = Avx.UnpackHigh(points.Y._v, points.Z._v);
        Avx.Permute2x128(xy, zx, 0x20).Store(target);
        Avx.Blend(yz, xy, 0b1100).Store(target + 4);
        Avx.Permute2x128(zx, yz, 0x31).Store(target + 8);
    }
}
