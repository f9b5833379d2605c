using System.Runtime.InteropServices;

namespace Srm.Engine.Numerics;

/// <summary>
/// Polynomials with the constant term first, by Estrin's scheme, whose chain of dependent steps is short.
/// Each method is named for its number of coefficients, which the caller vouches for.
/// </summary>
internal static class Polynomial
{
    [MethodImpl(AggressiveInlining)]
    public static T Of3<T>(T x, ReadOnlySpan<double> c) where T : struct, ILanes<T>
    {
        ref double first = ref MemoryMarshal.GetReference(c);
        return T.Fma(Of2(x, ref first, 1), x, first);
    }

    [MethodImpl(AggressiveInlining)]
    public static T Of5<T>(T x, ReadOnlySpan<double> c) where T : struct, ILanes<T>
    {
        ref double first = ref MemoryMarshal.GetReference(c);
        return T.Fma(Of4(x, x * x, ref first, 1), x, first);
    }

    [MethodImpl(AggressiveInlining)]
    public static T Of6<T>(T x, ReadOnlySpan<double> c) where T : struct, ILanes<T>
    {
        ref double first = ref MemoryMarshal.GetReference(c);
        T x2 = x * x;
        return T.Fma(T.Fma(Of2(x, ref first, 4), x2, Of2(x, ref first, 2)), x2, Of2(x, ref first, 0));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Of7<T>(T x, ReadOnlySpan<double> c) where T : struct, ILanes<T>
    {
        ref double first = ref MemoryMarshal.GetReference(c);
        T x2 = x * x;
        return T.Fma(T.Fma(Unsafe.Add(ref first, 6), x2, Of2(x, ref first, 4)), x2 * x2, Of4(x, x2, ref first, 0));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Of8<T>(T x, ReadOnlySpan<double> c) where T : struct, ILanes<T>
    {
        ref double first = ref MemoryMarshal.GetReference(c);
        T x2 = x * x;
        return T.Fma(Of4(x, x2, ref first, 4), x2 * x2, Of4(x, x2, ref first, 0));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Of11<T>(T x, ReadOnlySpan<double> c) where T : struct, ILanes<T>
    {
        ref double first = ref MemoryMarshal.GetReference(c);
        T x2 = x * x, x4 = x2 * x2;
        T top = T.Fma(Unsafe.Add(ref first, 10), x2, Of2(x, ref first, 8));
        return T.Fma(T.Fma(top, x4, Of4(x, x2, ref first, 4)), x4, Of4(x, x2, ref first, 0));
    }

    /// <summary>Any number of coefficients, by Horner's rule.</summary>
    public static double Of(double x, ReadOnlySpan<double> c)
    {
        double sum = 0;
        for (int i = c.Length - 1; i >= 0; i--)
        {
            sum = (sum * x) + c[i];
        }

        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    private static T Of2<T>(T x, ref double c, int i) where T : struct, ILanes<T> =>
        T.Fma(x, Unsafe.Add(ref c, i + 1), Unsafe.Add(ref c, i));

    [MethodImpl(AggressiveInlining)]
    private static T Of4<T>(T x, T x2, ref double c, int i) where T : struct, ILanes<T> =>
        T.Fma(Of2(x, ref c, i + 2), x2, Of2(x, ref c, i));
}

/// <summary>Eight coefficients, held in place.</summary>
[InlineArray(Length)]
internal struct Coefficients8
{
    public const int Length = 8;

    private double _first;
}
