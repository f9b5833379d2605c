using static Srm.Engine.Celestial.Series;
using static Srm.Engine.Celestial.Varying;
using static Srm.Engine.Data.NutationTermRow;

namespace Srm.Engine.Celestial;

/// <summary>IAU 2000B (McCarthy and Luzum 2003), in radians, at <c>t</c> centuries of TT from J2000.0.</summary>
internal static class Nutation
{
    private const double TableUnit = 1e-7 * ArcSecond;

    // The model stands these in for the planetary terms.
    private const double LongitudeOffset = -0.000135 * ArcSecond, ObliquityOffset = 0.000388 * ArcSecond;

    public static Varying InLongitude(Varying t) => Evaluate(t, inLongitude: true) + LongitudeOffset;

    public static Varying InObliquity(Varying t) => Evaluate(t, inLongitude: false) + ObliquityOffset;

    private static Varying Evaluate(Varying t, bool inLongitude)
    {
        var sum = Sum(new Terms(t.Value, inLongitude), ..NutationTermRow.Count);
        return TableUnit * (sum with { Rate = sum.Rate * t.Rate });
    }

    internal readonly struct Terms(double t, bool inLongitude) : ITerms
    {
        public static int Count => NutationTermRow.Count;

        [MethodImpl(AggressiveInlining)]
        public T At<T>(int row, out T derivative) where T : struct, ILanes<T>
        {
            T frequency = Argument<T>(row, 1);
            var (sin, cos) = Trigonometry.SinCos(T.Fma(frequency, t, Argument<T>(row, 0)), AngleUnit.Radians);
            T sinRate = inLongitude ? Load<T>(LongitudeSinRateColumn, row) : 0.0;
            T cosRate = inLongitude ? 0.0 : Load<T>(ObliquityCosRateColumn, row);
            T ofSin = T.Fma(sinRate, t, Load<T>(inLongitude ? LongitudeSinColumn : ObliquitySinColumn, row));
            T ofCos = T.Fma(cosRate, t, Load<T>(inLongitude ? LongitudeCosColumn : ObliquityCosColumn, row));
            derivative = T.Fma(T.Fma(ofSin, frequency, cosRate), cos, T.Fnma(ofCos, frequency, sinRate) * sin);
            return T.Fma(ofSin, sin, ofCos * cos);
        }

        /// <summary>The coefficient of a power of time in the terms' arguments.</summary>
        [MethodImpl(AggressiveInlining)]
        private static T Argument<T>(int row, int power) where T : struct, ILanes<T>
        {
            T sum = Load<T>(MoonAnomalyColumn, row) * EarthSeries.MoonAnomaly[power];
            sum = T.Fma(Load<T>(SunAnomalyColumn, row), EarthSeries.SunAnomaly[power], sum);
            sum = T.Fma(Load<T>(MoonLatitudeColumn, row), EarthSeries.MoonLatitude[power], sum);
            sum = T.Fma(Load<T>(ElongationColumn, row), EarthSeries.Elongation[power], sum);
            return T.Fma(Load<T>(MoonNodeColumn, row), EarthSeries.MoonNode[power], sum) * ArcSecond;
        }
    }
}
