namespace Srm.Engine.CoordinateSystems.Projections;

/// <summary>
/// Transverse Mercator without a series: the meridian arc, continued to complex latitudes φ. It is the mapping of
/// Table 5.20 in the variable t = tan(π/4 − φ/2), in which an octant of the ellipsoid lies in a quarter of the unit
/// disc and nothing is singular at the pole. Both the polar stereographic image G(t) and the arc M(t) are closed
/// forms, so each direction solves one for t and evaluates the other.
/// </summary>
internal readonly struct ExactTransverseMercator(Ellipsoid ellipsoid, double centralScale)
{
    private const int MostSteps = 100, MostHalvings = 30;
    private const double Converged = 1e-16, Acceptable = 1e-12;

    private readonly double _e = ellipsoid.E, _radius = ellipsoid.A * centralScale;
    private readonly double _quadrant = ellipsoid.RectifyingRadius * centralScale * (Math.PI / 2);

    /// <summary>NaN on the equator within e × 90° of longitude ±90°, where the map is cut (condition A).</summary>
    public (double X, double Y, MapFactors Factors) Forward(double longitude, double latitude, in AngleUnit unit)
    {
        var (sin, cos) = Scalar.SinCos(longitude, unit);
        var chi = new ConformalLatitude(ellipsoid).Of<Lane1>(latitude, unit);
        double stretch = chi.Stretch().Value;
        var direction = new Complex(Math.Abs(cos), Math.Abs(sin));
        var image = chi.Run.Value / stretch * direction;
        bool onCut = latitude == 0 && Math.Abs(Math.Abs(longitude) - unit.Quarter) <= _e * unit.Quarter;
        if (onCut || _e == 0 || !Solve(image, forArc: false, image, out var t))
        {
            return (double.NaN, double.NaN, MapFactors.Conformal(double.NaN, double.NaN));
        }

        // What Newton's method left over is carried across by dM/dG, which stays regular at the branch point.
        var slope = ArcPerImage(t);
        var arc = _radius * (Arc(t) + (slope * (image - Image(t))));
        double north = cos < 0 ? (2 * _quadrant) - arc.Re : arc.Re;
        double convergence = (-1 * slope * direction).Arg;
        convergence = (cos < 0 ? Math.PI - convergence : convergence) * (sin < 0 != latitude < 0 ? -1 : 1);
        double distortion = _radius * slope.Abs / (stretch * ellipsoid.PrimeVerticalRadius(Scalar.SinCos(latitude, unit).Sin));
        return (Math.CopySign(arc.Im, sin), latitude < 0 ? -north : north, MapFactors.Conformal(distortion, convergence));
    }

    /// <summary>NaN for a point that is not on the map.</summary>
    public (double Longitude, double Latitude) Inverse(double x, double y, in AngleUnit unit)
    {
        bool isBehind = Math.Abs(y) > _quadrant;
        double north = isBehind ? (2 * _quadrant) - Math.Abs(y) : Math.Abs(y);
        var arc = new Complex(Math.Max(north, 0) / _radius, -Math.Abs(x) / _radius);
        if (north < -MapProjection.EdgeSlack * _radius || _e == 0 || !Solve(arc, forArc: true, SphereGuess(arc), out var t))
        {
            return (double.NaN, double.NaN);
        }

        // The solution continues across the cut into the other hemisphere, which the map does not show.
        var image = Image(t) + ((arc - Arc(t)) / ArcPerImage(t));
        if (image.Abs > 1 + MapProjection.EdgeSlack)
        {
            return (double.NaN, double.NaN);
        }

        var chi = new Slope<Lane1>(Math.Max(1 - image.Norm, 0), 2 * image.Abs);
        double latitude = new ConformalLatitude(ellipsoid)
            .Geodetic<Lane1>(chi, Math.Abs(image.Im), isBehind ? -image.Re : image.Re, unit, out var longitude).Value;
        return (Math.CopySign(longitude.Value, x), y < 0 ? -latitude : latitude);
    }

    private static Complex IntoQuarterDisc(Complex t, double radius)
    {
        t = new(Math.Max(t.Re, 0), Math.Max(t.Im, 0));
        return t.Abs > radius ? radius / t.Abs * t : t;
    }

    // tan(π/4 − μ/2), for the rectifying latitude μ.
    private Complex SphereGuess(Complex arc)
    {
        double toMu = Math.PI / 2 * _radius / _quadrant;
        var turn = Complex.Polar(Scalar.Exp(arc.Im * toMu), Scalar.SinCos((Math.PI / 2) - (arc.Re * toMu)));
        return new Complex(0, 1) * (1 - turn) / (1 + turn);
    }

    // The first start keeps clear of the other pole, at t = i√((1 − e)/(1 + e)). At the branch point t = i both maps triple
    // angles, and a long step can land in the wrong third of the corner; the second start is in the middle of the right part.
    private bool Solve(Complex target, bool forArc, Complex guess, out Complex t)
    {
        t = IntoQuarterDisc(guess, 0.9 * Math.Sqrt((1 - _e) / (1 + _e)));
        if (Refine(target, forArc, ref t))
        {
            return true;
        }

        t = new Complex(0, 1) + Complex.Polar(_e / 2, Scalar.SinCos(-30, AngleUnit.Degrees));
        return Refine(target, forArc, ref t);
    }

    // Newton's method, damped so that the residual falls at each step.
    private bool Refine(Complex target, bool forArc, ref Complex t)
    {
        Complex residual = target - (forArc ? Arc(t) : Image(t));
        for (int i = 0; i < MostSteps && residual.Abs > Converged; i++)
        {
            Complex step = residual / (forArc ? ImageSlope(t) * ArcPerImage(t) : ImageSlope(t)), next, nextResidual;
            int halvingsLeft = residual.Abs > Acceptable ? MostHalvings : 0;
            do
            {
                next = IntoQuarterDisc(t + step, 1);
                nextResidual = target - (forArc ? Arc(next) : Image(next));
                step = 0.5 * step;
            }
            while (!(nextResidual.Norm < residual.Norm) && halvingsLeft-- > 0);

            if (!(nextResidual.Norm < residual.Norm))
            {
                break;
            }

            (t, residual) = (next, nextResidual);
        }

        return residual.Abs <= Acceptable;
    }

    // √(1 + t²) √(1 ± e sin φ).
    private static Complex Root(Complex t, double e) => (1 + e + ((1 - e) * t * t)).UpperSqrt();

    // G/t = ((1 + e sin φ)/(1 − e sin φ))^(e/2).
    private Complex Factor(Complex t)
    {
        var ratio = Root(t, _e) / Root(t, -_e);
        return Complex.Polar(Scalar.Exp(_e / 2 * Scalar.Log(ratio.Norm)), Scalar.SinCos(_e * ratio.Arg));
    }

    private Complex Image(Complex t) => t * Factor(t);

    private Complex ImageSlope(Complex t)
    {
        var ratio = (1 + (t * t)) / (Root(t, _e) * Root(t, -_e));
        return (1 - ellipsoid.E2) * Factor(t) * ratio * ratio;
    }

    private Complex ArcPerImage(Complex t) => -2 / (Root(t, _e) * Root(t, -_e) * Factor(t));

    // M/a = (1 − e²) ∫ (1 − e² sin² φ)^(−3/2) dφ, in Carlson's form with its arguments multiplied by (1 + t²)².
    private Complex Arc(Complex t)
    {
        Complex t2 = t * t, sine = 1 - t2, one = 1 + t2, delta = Root(t, _e) * Root(t, -_e);
        var (f, d) = Carlson.Integrals(4 * t2, one * one, delta * delta);
        return (1 - ellipsoid.E2) * sine * (f + (ellipsoid.E2 / 3 * sine * sine * d));
    }
}
