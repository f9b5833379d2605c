using static Srm.Engine.Numerics.Lanes;

namespace Srm.Engine.Numerics;

/// <summary>Logarithm and exponential on lanes. <c>docs/accuracy.md</c> gives their measured errors.</summary>
internal static class Exponential
{
    // The first part of ln 2 has 32 bits, so its product with an exponent is exact.
    private const double Ln2 = 2977044471.0 / (1L << 32), Ln2Rest = 1.9082149292705877e-10;
    private const double Log2E = 1.4426950408889634, Sqrt2 = 1.4142135623730951;
    private const double ExponentBias = 1023, LargestExponent = 700;

    /// <summary>For positive normal numbers below 1e307.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Log<T>(T x) where T : struct, ILanes<T> => Log(x, x - 1.0);

    /// <summary>log(1 + x), which keeps its digits for small x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Log1P<T>(T x) where T : struct, ILanes<T> => Log(x + 1.0, x);

    /// <summary>For a caller who knows x − 1 better than a subtraction would give it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Log<T>(T x, T xMinusOne) where T : struct, ILanes<T>
    {
        // x = 2^k (1 + f), with 1 + f between √½ and √2.
        T k = (((x * Sqrt2) >>> 52) | Rounder) - (Rounder + ExponentBias);
        T f = T.Select(T.Abs(k) < 0.5, xMinusOne, T.Fma(x, (Rounder + ExponentBias - k) << 52, -1.0));

        // log(1 + f) = 2 atanh s. Since 2s = f − s f, the leading term f carries no rounding.
        T s = f / (f + 2.0), s2 = s * s;
        T shortfall = T.Fnma(s2, Polynomial.Of8(s2, ElementarySeries.Logarithm), f);
        return T.Fma(k, Ln2, T.Fnma(s, shortfall, T.Fma(k, Ln2Rest, f)));
    }

    /// <summary>Saturates beyond ±700.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Exp<T>(T x) where T : struct, ILanes<T> => T.Fma(Reduced(x, out T power), power, power);

    /// <summary>exp x − 1, which keeps its digits for small x. Saturates beyond ±700.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T ExpM1<T>(T x) where T : struct, ILanes<T> => T.Fma(Reduced(x, out T power), power, power - 1.0);

    /// <summary>The hyperbolic sine and cosine.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SineCosine<T> SinhCosh<T>(T x) where T : struct, ILanes<T>
    {
        T up = ExpM1(T.Abs(x)), down = up / (up + 1.0);
        return new(FlipSign((up + down) * 0.5, x), T.Fma(up * down, 0.5, 1.0));
    }

    // exp x = power (1 + result), with power = 2^k.
    [MethodImpl(AggressiveInlining)]
    private static T Reduced<T>(T x, out T power) where T : struct, ILanes<T>
    {
        x = T.Min(LargestExponent, T.Max(-LargestExponent, x));
        T rounded = T.Fma(x, Log2E, Rounder + ExponentBias);
        T k = rounded - (Rounder + ExponentBias);
        T r = T.Fnma(k, Ln2Rest, T.Fnma(k, Ln2, x));
        power = rounded << 52;
        return T.Fma(r * r, Polynomial.Of11(r, ElementarySeries.Exponential), r);
    }
}
