using static Srm.Engine.Numerics.Lanes;

namespace Srm.Engine.Numerics;

/// <summary>A sine and its cosine.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct SineCosine<T>(T sin, T cos) where T : struct, ILanes<T>
{
    public readonly T Sin = sin, Cos = cos;

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out T sin, out T cos)
    {
        sin = Sin;
        cos = Cos;
    }
}

/// <summary>Sine, cosine and arctangent on lanes. <c>docs/accuracy.md</c> gives their measured errors.</summary>
internal static class Trigonometry
{
    private const double TanOfHalfOctant = 0.41421356237309503;

    /// <summary>
    /// For angles up to a million turns. Without FMA, radians beyond two turns are reduced with an error of half
    /// an ulp of the angle.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static SineCosine<T> SinCos<T>(T angle, in AngleUnit unit) where T : struct, ILanes<T>
    {
        T rounded = T.Fma(angle, unit.QuartersPerUnit, Rounder);
        T quarters = rounded - Rounder;
        T r = T.Fnma(quarters, unit.QuarterRest, T.Fnma(quarters, unit.Quarter, angle) * unit.RadiansPerUnit);
        T r2 = r * r;
        T sin = T.Fma(r * r2, Polynomial.Of6(r2, ElementarySeries.Sine), r);
        T cos = T.Fma(r2, T.Fma(r2, Polynomial.Of6(r2, ElementarySeries.Cosine), -0.5), 1.0);

        // The two lowest bits of the count of quarters pick the function and its sign.
        T odd = rounded << 63, opposite = rounded << 62;
        return new(FlipSign(T.SelectBySign(odd, cos, sin), opposite), FlipSign(T.SelectBySign(odd, sin, cos), opposite ^ odd));
    }

    /// <summary>Two angles at once. A single point has idle lanes, and spends one on the second angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SinCos<T>(T first, T second, in AngleUnit unit, out SineCosine<T> ofFirst, out SineCosine<T> ofSecond)
        where T : struct, ILanes<T>
    {
        if (typeof(T) == typeof(Lane1))
        {
            var (sin, cos) = SinCos(Join(first, second), unit);
            ofFirst = new(As<T>(sin.First), As<T>(cos.First));
            ofSecond = new(As<T>(sin.Second), As<T>(cos.Second));
        }
        else if (typeof(T) == typeof(Lane4))
        {
            // Side by side, each coefficient is used at once, and needs no register in between.
            var (sin, cos) = SinCos(new Twin<T>(first, second), unit);
            ofFirst = new(sin.Low, cos.Low);
            ofSecond = new(sin.High, cos.High);
        }
        else
        {
            ofFirst = SinCos(first, unit);
            ofSecond = SinCos(second, unit);
        }
    }

    /// <summary>The angle of (x, y), up to half a turn either way. The origin gives 0, and the negative x axis +half.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Atan2<T>(T y, T x, in AngleUnit unit) where T : struct, ILanes<T>
    {
        T ax = T.Abs(x), ay = T.Abs(y);

        // The operands are ordered so that a NaN in either comes through one of the two.
        T low = T.Min(ax, ay), high = T.Max(ay, ax);

        // Turn to the nearest multiple of 45°, which leaves |t| ≤ tan 22.5°. The signs go on while the division waits.
        T diagonal = low > high * TanOfHalfOctant, steep = ay > ax, west = x < 0.0, south = y < 0.0;
        T t = FlipSign(T.Select(diagonal, low - high, low), steep ^ west ^ south) / T.Max(double.Epsilon, T.Select(diagonal, high + low, high));
        T quarters = T.Select(diagonal, 0.5, steep & 1.0);
        quarters = FlipSign(T.Select(west, 2.0 - quarters, quarters), south);

        T t2 = t * t, linear = T.Fma(t, unit.UnitsPerRadian, quarters * unit.QuarterRest);
        return T.Fma(quarters, unit.Quarter, T.Fma(t * unit.UnitsPerRadian * t2, Polynomial.Of11(t2, ElementarySeries.Arctangent), linear));
    }

    /// <summary>Two arctangents at once, as for <c>SinCos</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Atan2<T>(T y1, T x1, T y2, T x2, in AngleUnit unit, out T first, out T second) where T : struct, ILanes<T>
    {
        if (typeof(T) == typeof(Lane1))
        {
            var both = Atan2(Join(y1, y2), Join(x1, x2), unit);
            first = As<T>(both.First);
            second = As<T>(both.Second);
        }
        else
        {
            first = Atan2(y1, x1, unit);
            second = Atan2(y2, x2, unit);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Lane2 Join<T>(T first, T second) where T : struct => Lane2.Join((Lane1)(object)first, (Lane1)(object)second);

    [MethodImpl(AggressiveInlining)]
    private static T As<T>(Lane1 value) where T : struct => (T)(object)value;
}
