using System.Runtime.Intrinsics;

namespace Srm.Engine.Numerics;

/// <summary>One double.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Lane1(double value) : ILanes<Lane1>
{
    public readonly double Value = value;

    // A double already sits in a vector register: masks and bits are handled there, with no branch.
    private Lane2 Wide
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector128.CreateScalarUnsafe(Value));
    }

    public static int Count => 1;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lane1(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator +(Lane1 a, Lane1 b) => new(a.Value + b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator -(Lane1 a, Lane1 b) => new(a.Value - b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator *(Lane1 a, Lane1 b) => new(a.Value * b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator /(Lane1 a, Lane1 b) => new(a.Value / b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator &(Lane1 a, Lane1 b) => (a.Wide & b.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator |(Lane1 a, Lane1 b) => (a.Wide | b.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator ^(Lane1 a, Lane1 b) => (a.Wide ^ b.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator <<(Lane1 a, int count) => (a.Wide << count).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 operator >>>(Lane1 a, int count) => (a.Wide >>> count).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Less(Lane1 a, Lane1 b) => Lane2.Less(a.Wide, b.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 LessOrEqual(Lane1 a, Lane1 b) => Lane2.LessOrEqual(a.Wide, b.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Fma(Lane1 a, Lane1 b, Lane1 c) => new(Cpu.HasFma ? Math.FusedMultiplyAdd(a.Value, b.Value, c.Value) : (a.Value * b.Value) + c.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Fnma(Lane1 a, Lane1 b, Lane1 c) => new(Cpu.HasFma ? Math.FusedMultiplyAdd(-a.Value, b.Value, c.Value) : c.Value - (a.Value * b.Value));

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Sqrt(Lane1 a) => new(Math.Sqrt(a.Value));

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Abs(Lane1 a) => new(Math.Abs(a.Value));

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Max(Lane1 a, Lane1 b) => Lane2.Max(a.Wide, b.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Min(Lane1 a, Lane1 b) => Lane2.Min(a.Wide, b.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Select(Lane1 mask, Lane1 whereSet, Lane1 elsewhere) => Lane2.Select(mask.Wide, whereSet.Wide, elsewhere.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 SelectBySign(Lane1 sign, Lane1 whereSet, Lane1 elsewhere) => Lane2.SelectBySign(sign.Wide, whereSet.Wide, elsewhere.Wide).First;

    [MethodImpl(AggressiveInlining)]
    public static uint Bits(Lane1 mask) => Lane2.Bits(mask.Wide) & 1;

    [MethodImpl(AggressiveInlining)]
    public static Lane1 Load(double* source) => new(*source);

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lane1 value, double* target) => *target = value.Value;

    [MethodImpl(AggressiveInlining)]
    public static Point<Lane1> LoadRecords(double* source) => new(source[0], source[1], source[2]);

    [MethodImpl(AggressiveInlining)]
    public static void StoreRecords(Point<Lane1> points, double* target) =>
        (target[0], target[1], target[2]) = (points.X.Value, points.Y.Value, points.Z.Value);
}
