using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;

namespace Srm.Engine.Numerics;

/// <summary>
/// Some doubles that are worked on side by side. Every formula is written once against this interface.
/// Each operation is correctly rounded, so a point gets the same bits at every width.
/// A comparison gives a mask: all ones in the lanes where it holds, zeros elsewhere and for NaN.
/// </summary>
internal unsafe interface ILanes<T> where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    /// <summary>Shifts each lane's bits.</summary>
    static abstract T operator <<(T a, int count);

    /// <summary>Shifts each lane's bits, filling with zeros.</summary>
    static abstract T operator >>>(T a, int count);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator -(T a) => a ^ -0.0;

    [MethodImpl(AggressiveInlining)]
    static virtual T operator <(T a, T b) => T.Less(a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator >(T a, T b) => T.Less(b, a);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator <=(T a, T b) => T.LessOrEqual(a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator >=(T a, T b) => T.LessOrEqual(b, a);

    static abstract T Less(T a, T b);

    static abstract T LessOrEqual(T a, T b);

    /// <summary>a b + c, rounded once where the CPU can.</summary>
    static abstract T Fma(T a, T b, T c);

    /// <summary>c − a b, rounded once where the CPU can.</summary>
    static abstract T Fnma(T a, T b, T c);

    static abstract T Sqrt(T a);

    static abstract T Abs(T a);

    /// <summary>a where it is the greater, else b: a NaN in b comes through.</summary>
    static abstract T Max(T a, T b);

    /// <summary>a where it is the lesser, else b: a NaN in b comes through.</summary>
    static abstract T Min(T a, T b);

    static abstract T Select(T mask, T whereSet, T elsewhere);

    /// <summary>Selects by the sign bit alone.</summary>
    static abstract T SelectBySign(T sign, T whereSet, T elsewhere);

    /// <summary>One bit a lane, the first lane lowest.</summary>
    static abstract uint Bits(T mask);

    static abstract T Load(double* source);

    static abstract void Store(T value, double* target);

    /// <summary>Reads <see cref="Count"/> records of three doubles.</summary>
    static abstract Point<T> LoadRecords(double* source);

    static abstract void StoreRecords(Point<T> points, double* target);
}

/// <summary>
/// What the engine's level offers. These are constants under NativeAOT, where asking for FMA or SSE4.1 by name would
/// leave a test at run time in the baseline engine.
/// </summary>
internal static class Cpu
{
    public static bool HasAvx2
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector256.IsHardwareAccelerated;
    }

    public static bool HasFma
    {
        [MethodImpl(AggressiveInlining)]
        get => HasAvx2 || AdvSimd.Arm64.IsSupported;
    }
}
