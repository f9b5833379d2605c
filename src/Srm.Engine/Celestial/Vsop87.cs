using static Srm.Engine.Celestial.Series;
using static Srm.Engine.Data.VsopTermRow;

namespace Srm.Engine.Celestial;

/// <summary>The places of the eight planets: VSOP87B (Bretagnon and Francou 1988), truncated.</summary>
internal static class Vsop87
{
    public const double AstronomicalUnit = 149597870700;

    /// <summary>The theory's own ecliptic and equinox, as its authors tie them to the equator of J2000.0.</summary>
    private static Axes Ecliptic => new(
        new Vector3(1, -0.000000479966, 0),
        new Vector3(0.000000440360, 0.917482137087, 0.397776982902),
        new Vector3(-0.000000190919, -0.397776982902, 0.917482137087));

    /// <summary>A body's terms; none for a body that the theory lacks.</summary>
    public static Range TermsOf(BodyRow body) => RowsOf(BodyColumn, (short)body.Index, ..);

    /// <summary>From the Sun, in metres, at <paramref name="t"/> centuries of TDB from J2000.0.</summary>
    public static Motion Position(Range terms, Varying t) =>
        AstronomicalUnit * Component(terms, 3, t) * Ecliptic.Towards(Component(terms, 1, t), Component(terms, 2, t));

    private static Varying Component(Range terms, int component, Varying t)
    {
        var sum = Sum(new Terms(t.Value / 10), RowsOf(ComponentColumn, component, terms));
        return sum with { Rate = sum.Rate * t.Rate / 10 };
    }

    internal readonly struct Terms(double millennia) : ITerms
    {
        public static int Count => VsopTermRow.Count;

        [MethodImpl(AggressiveInlining)]
        public T At<T>(int row, out T derivative) where T : struct, ILanes<T>
        {
            T power = Load<T>(PowerColumn, row), amplitude = Load<T>(AmplitudeColumn, row), frequency = Load<T>(FrequencyColumn, row);
            var (sin, cos) = Trigonometry.SinCos(T.Fma(frequency, millennia, Load<T>(PhaseColumn, row)), AngleUnit.Radians);

            // The powers that the table keeps are 0, 1 and 2.
            T lowered = amplitude * T.Select(power > 1.0, millennia, 1.0);
            T size = lowered * T.Select(power > 0.0, millennia, 1.0);
            derivative = T.Fnma(size * frequency, sin, power * lowered * cos);
            return size * cos;
        }
    }
}
