namespace Srm.Engine.Numerics;

/// <summary>Small operations that every lane type gets from its primitives.</summary>
internal static class Lanes
{
    /// <summary>
    /// Adding this rounds a number of modest size to an integer, and leaves that integer in the lowest bits of the sum.
    /// </summary>
    public const double Rounder = 3L << 51;

    [MethodImpl(AggressiveInlining)]
    public static bool All<T>(T mask) where T : struct, ILanes<T> => T.Bits(mask) == (1u << T.Count) - 1;

    [MethodImpl(AggressiveInlining)]
    public static bool Any<T>(T mask) where T : struct, ILanes<T> => T.Bits(mask) != 0;

    /// <summary>Negates <paramref name="value"/> where <paramref name="sign"/> has its sign bit set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T FlipSign<T>(T value, T sign) where T : struct, ILanes<T> => value ^ (sign & -0.0);

    /// <summary>NaN where <paramref name="mask"/> is clear: how a formula says that it has no answer.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Where<T>(T mask, T value) where T : struct, ILanes<T> => T.Select(mask, value, double.NaN);

    /// <summary>For sizes whose squares neither overflow nor matter if they underflow.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Hypot<T>(T x, T y) where T : struct, ILanes<T> => T.Sqrt(T.Fma(x, x, y * y));
}
