namespace Srm.Engine.CoordinateSystems;

/// <summary>Geodetic 3D, Table 5.14: longitude, latitude, height. It is the hub of the systems on an ellipsoid.</summary>
internal sealed class Geodetic(Ellipsoid ellipsoid) : CoordinateSystem(ellipsoid)
{
    public override Stage? ToHub(in AngleUnit unit) => null;

    public override Stage? FromHub(in AngleUnit unit) => null;

    public static Stage ToCartesian(Ellipsoid ellipsoid, in AngleUnit unit) =>
        Stage.Of("geodetic to Cartesian", new ForwardKernel<Mapping>(new(ellipsoid), unit));

    public static Stage FromCartesian(Ellipsoid ellipsoid, AngleUnit unit) =>
        Stage.Of("Cartesian to geodetic", new InverseKernel<Mapping>(new(ellipsoid), unit), p => FootPoint.Nearest(ellipsoid, p, unit));

    /// <summary>For coordinates that pass from one geodetic frame to another with nothing else to do.</summary>
    public static Stage Wrap(in AngleUnit unit) => Stage.Of("wrap the longitude", new Wrapper(unit));

    [MethodImpl(AggressiveInlining)]
    public static T PrimeVerticalRadius<T>(double a, double e2, T sinLatitude) where T : struct, ILanes<T>
    {
        // a/√w, with the root and the division side by side.
        T w = T.Fnma(sinLatitude * e2, sinLatitude, 1.0);
        return T.Sqrt(w) * (a / w);
    }

    /// <summary>East, north and up, as columns (5.3.6.3, example 2).</summary>
    public static Matrix3 EastNorthUp((double Sin, double Cos) longitude, (double Sin, double Cos) latitude) => Matrix3.FromColumns(
        new(-longitude.Sin, longitude.Cos, 0),
        new(-latitude.Sin * longitude.Cos, -latitude.Sin * longitude.Sin, latitude.Cos),
        new(latitude.Cos * longitude.Cos, latitude.Cos * longitude.Sin, latitude.Sin));

    /// <summary>The generating function and its inverse.</summary>
    internal readonly struct Mapping(Ellipsoid ellipsoid) : IMapping
    {
        // The series is good to the last bit up to this ε: on Earth, from 3,400 km deep outwards.
        private const double LargestEpsilon = 0.0145;

        private readonly double _a = ellipsoid.A, _e2 = ellipsoid.E2, _oneMinusE2 = 1 - ellipsoid.E2, _aE2 = ellipsoid.A * ellipsoid.E2;
        private readonly double _leastRadius = ellipsoid.A * Math.Max(ellipsoid.E2 / LargestEpsilon, 1e-9);

        [MethodImpl(AggressiveInlining)]
        public Point<T> Forward<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
        {
            Trigonometry.SinCos(p.X, p.Y, unit, out var longitude, out var latitude);
            T n = PrimeVerticalRadius(_a, _e2, latitude.Sin);
            T across = (n + p.Z) * latitude.Cos;

            // Adding zero turns −0 into 0.
            return new(T.Fma(across, longitude.Cos, 0.0), T.Fma(across, longitude.Sin, 0.0), T.Fma(n, _oneMinusE2, p.Z) * latitude.Sin);
        }

        /// <summary>
        /// Solves the equation of <see cref="FootPoint"/> without iterating. With r² = p² + (1 − e²) z², c = p²/r² and
        /// s = 1 − c, its root is a k = r (1 − ε c + c s ε² Q), where Q is a series in ε = a e²/r.
        /// </summary>
        [MethodImpl(AggressiveInlining)]
        public Point<T> Inverse<T>(Point<T> p, in AngleUnit unit) where T : struct, ILanes<T>
        {
            T p2 = T.Fma(p.X, p.X, p.Y * p.Y), z2 = p.Z * p.Z;
            T r2 = T.Fma(z2, _oneMinusE2, p2), r = T.Sqrt(r2), inverse2 = 1.0 / r2;
            T c = p2 * inverse2, s = 1.0 - c, epsilon = r * (inverse2 * _aE2);
            T bulge = T.Fma(c * s * epsilon, Series(epsilon * (c - s), inverse2 * (_aE2 * _aE2)), s);

            // a (k + e²) and a k. The height keeps r − a apart, which is exact near the surface.
            T outer = T.Fma(bulge, _aE2, r), inner = T.Fma(bulge, _aE2, r - _aE2);
            T height = T.Fma(bulge, _aE2, r - _a) * (T.Sqrt(T.Fma(inner, inner, z2 * _e2)) / inner);
            Trigonometry.Atan2(p.Y, p.X, p.Z * outer, T.Sqrt(p2) * inner, unit, out T longitude, out T latitude);
            return new(Lanes.Where(r >= _leastRadius, longitude), latitude, height);
        }

        [MethodImpl(AggressiveInlining)]
        private static T Series<T>(T w, T epsilon2) where T : struct, ILanes<T>
        {
            T high = T.Fma(epsilon2, FootPointSeries.Row3[0], Polynomial.Of3(w, FootPointSeries.Row2));
            return T.Fma(T.Fma(high, epsilon2, Polynomial.Of5(w, FootPointSeries.Row1)), epsilon2, Polynomial.Of7(w, FootPointSeries.Row0));
        }
    }

    private readonly struct Wrapper(AngleUnit unit) : IKernel
    {
        [MethodImpl(AggressiveInlining)]
        public Point<T> Apply<T>(Point<T> p) where T : struct, ILanes<T> => new(unit.Centre(p.X, 0), p.Y, p.Z);
    }
}
