using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using X86Fma = System.Runtime.Intrinsics.X86.Fma;

namespace Srm.Engine.Numerics;

/// <summary>Two doubles: SSE2 or NEON.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Lane2(Vector128<double> vector) : ILanes<Lane2>
{
    private readonly Vector128<double> _v = vector;

    public static int Count => 2;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lane2(double value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator +(Lane2 a, Lane2 b) => new(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator -(Lane2 a, Lane2 b) => new(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator *(Lane2 a, Lane2 b) => new(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator /(Lane2 a, Lane2 b) => new(a._v / b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator &(Lane2 a, Lane2 b) => new(a._v & b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator |(Lane2 a, Lane2 b) => new(a._v | b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator ^(Lane2 a, Lane2 b) => new(a._v ^ b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator <<(Lane2 a, int count) => new((a._v.AsUInt64() << count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lane2 operator >>>(Lane2 a, int count) => new((a._v.AsUInt64() >>> count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Less(Lane2 a, Lane2 b) => new(Vector128.LessThan(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane2 LessOrEqual(Lane2 a, Lane2 b) => new(Vector128.LessThanOrEqual(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Fma(Lane2 a, Lane2 b, Lane2 c) => new(Cpu.HasFma ? Vector128.FusedMultiplyAdd(a._v, b._v, c._v) : (a._v * b._v) + c._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Fnma(Lane2 a, Lane2 b, Lane2 c) => Cpu.HasAvx2
        ? new(X86Fma.MultiplyAddNegated(a._v, b._v, c._v))
        : Cpu.HasFma ? Fma(new(-a._v), b, c) : c - (a * b);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Sqrt(Lane2 a) => new(Vector128.Sqrt(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Abs(Lane2 a) => new(Vector128.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Max(Lane2 a, Lane2 b) => Sse2.IsSupported ? new(Sse2.Max(a._v, b._v)) : Select(Less(b, a), a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Min(Lane2 a, Lane2 b) => Sse2.IsSupported ? new(Sse2.Min(a._v, b._v)) : Select(Less(a, b), a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Select(Lane2 mask, Lane2 whereSet, Lane2 elsewhere) => new(Cpu.HasAvx2
        ? Sse41.BlendVariable(elsewhere._v, whereSet._v, mask._v)
        : Vector128.ConditionalSelect(mask._v, whereSet._v, elsewhere._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane2 SelectBySign(Lane2 sign, Lane2 whereSet, Lane2 elsewhere) => Cpu.HasAvx2
        ? new(Sse41.BlendVariable(elsewhere._v, whereSet._v, sign._v))
        : Select(Spread(sign), whereSet, elsewhere);

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lane2 mask) => mask._v.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Load(double* source) => new(Vector128.Load(source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lane2 value, double* target) => value._v.Store(target);

    [MethodImpl(AggressiveInlining)]
    public static Point<Lane2> LoadRecords(double* source) => new(
        new(Vector128.Create(source[0], source[3])),
        new(Vector128.Create(source[1], source[4])),
        new(Vector128.Create(source[2], source[5])));

    [MethodImpl(AggressiveInlining)]
    public static void StoreRecords(Point<Lane2> points, double* target)
    {
        (target[0], target[1], target[2]) = (points.X._v[0], points.Y._v[0], points.Z._v[0]);
        (target[3], target[4], target[5]) = (points.X._v[1], points.Y._v[1], points.Z._v[1]);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lane2 Join(Lane1 first, Lane1 second) => new(Vector128.Create(first.Value, second.Value));

    public Lane1 First => _v[0];

    public Lane1 Second => _v[1];

    // The sign bit over the whole lane. SSE2 has no such shift for 64 bits.
    [MethodImpl(AggressiveInlining)]
    private static Lane2 Spread(Lane2 sign) => new(Sse2.IsSupported
        ? Sse2.Shuffle(sign._v.AsInt32() >> 31, 0b11_11_01_01).AsDouble()
        : (sign._v.AsInt64() >> 63).AsDouble());
}
