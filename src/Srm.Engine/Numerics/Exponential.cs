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

    /// <summary>The hyperbolic sine and cosine. Saturates beyond ±700.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SineCosine<T> SinhCosh<T>(T x) where T : struct, ILanes<T>
    {
        // The addition theorems for k ln 2 + r.
        T r = Reduce(x, out T k), r2 = r * r, up = PowerOfTwo(k - 1.0), down = PowerOfTwo(-1.0 - k);
        T sinhK = up - down, coshK = up + down;
        T sinh = T.Fma(r * r2, Polynomial.Of5(r2, ElementarySeries.HyperbolicSine), r), coshRest = Polynomial.Of6(r2, ElementarySeries.HyperbolicCosine);
        return new(T.Fma(coshK, sinh, T.Fma(sinhK * r2, coshRest, sinhK)), T.Fma(sinhK, sinh, T.Fma(coshK * r2, coshRest, coshK)));
    }

    // exp x = power (1 + result).
    [MethodImpl(AggressiveInlining)]
    private static T Reduced<T>(T x, out T power) where T : struct, ILanes<T>
    {
        T r = Reduce(x, out T k);
        power = PowerOfTwo(k);
        return T.Fma(r * r, Polynomial.Of11(r, ElementarySeries.Exponential), r);
    }

    // x = k ln 2 + result.
    [MethodImpl(AggressiveInlining)]
    private static T Reduce<T>(T x, out T k) where T : struct, ILanes<T>
    {
        x = T.Min(LargestExponent, T.Max(-LargestExponent, x));
        k = T.Fma(x, Log2E, Rounder) - Rounder;
        return T.Fnma(k, Ln2Rest, T.Fnma(k, Ln2, x));
    }

    [MethodImpl(AggressiveInlining)]
    private static T PowerOfTwo<T>(T k) where T : struct, ILanes<T> => (k + (Rounder + ExponentBias)) << 52;
}
