namespace Srm.Engine.Numerics;

/// <summary>
/// Radians or degrees, as the constants that tell them apart. Formulas take their angles in the caller's
/// unit, so degrees are reduced exactly and no stage is spent on scaling them.
/// </summary>
internal readonly struct AngleUnit
{
    /// <summary>A right angle, and what rounding took off it.</summary>
    public readonly double Quarter, QuarterRest;

    public readonly double QuartersPerUnit, RadiansPerUnit, UnitsPerRadian, Half, Turn;

    private AngleUnit(double quarter, double quarterRest, double radiansPerUnit, double unitsPerRadian)
    {
        (Quarter, QuarterRest, RadiansPerUnit, UnitsPerRadian) = (quarter, quarterRest, radiansPerUnit, unitsPerRadian);
        (QuartersPerUnit, Half, Turn) = (1 / quarter, 2 * quarter, 4 * quarter);
    }

    public static readonly AngleUnit Radians = new(Math.PI / 2, 6.123233995736766e-17, 1, 1);

    public static readonly AngleUnit Degrees = new(90, 0, Math.PI / 180, 180 / Math.PI);

    public bool IsDegrees => Quarter == 90;

    /// <summary>
    /// <paramref name="angle"/> − <paramref name="centre"/>, brought into (−half, half]: the longitudinal centring
    /// of Table 5.6. The difference is within three half turns.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public T Centre<T>(T angle, T centre) where T : struct, ILanes<T>
    {
        T plain = angle - centre;
        T turns = ((plain > Half) & 1.0) - ((plain <= -Half) & 1.0);

        // Half a turn comes off each term: across the antimeridian both steps are then exact.
        return T.Fnma(turns, 4 * QuarterRest, T.Fnma(turns, Half, angle) - T.Fma(turns, Half, centre));
    }

    /// <summary>Brings an angle of (−half, half] into [0, turn).</summary>
    [MethodImpl(AggressiveInlining)]
    public T Positive<T>(T angle) where T : struct, ILanes<T>
    {
        T turned = angle + ((angle < 0.0) & Turn);
        return T.Select(turned >= Turn, 0.0, turned);
    }
}
