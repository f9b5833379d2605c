namespace Srm.Engine.CoordinateSystems;

/// <summary>
/// A geodesic's image on the auxiliary sphere, where latitude is the reduced latitude β and the geodesic is a great
/// circle. With σ the arc from its node and α₀ its azimuth there, each end has x = cos α₀ cos σ = cos α cos β and
/// y = cos α₀ sin σ = sin β. Unlike σ, these are well defined on the equator.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct GreatArc<T>(T sigma12, T x1, T y1, T x2, T y2) where T : struct, ILanes<T>
{
    public readonly T Sigma12 = sigma12, X1 = x1, Y1 = y1, X2 = x2, Y2 = y2;

    public T CosSquaredAlpha0
    {
        [MethodImpl(AggressiveInlining)]
        get => T.Fma(X1, X1, Y1 * Y1);
    }
}

/// <summary>
/// The three integrals over σ that carry a great arc to the ellipsoid: equations 7, 8 and 40 of Karney, "Algorithms
/// for geodesics" (2013). Each integrand depends on u = k² sin² σ alone, with k = e′ cos α₀, and u lies in [0, e′²].
/// So each is fitted there, once a body, by a polynomial in u, whose powers integrate by a recurrence. The paper's
/// series of fixed order would serve only nearly round bodies; here a flatter body takes more terms.
/// </summary>
internal readonly struct GeodesicIntegrals
{
    private readonly Terms _distance, _longitude, _reducedLength, _boundary;
    private readonly double _secondEccentricitySquared;
    private readonly int _count;

    public GeodesicIntegrals(double flattening)
    {
        double ratio = 1 - flattening, n = flattening / (2 - flattening);
        _secondEccentricitySquared = flattening * (2 - flattening) / (ratio * ratio);

        // Each term gains a factor of n.
        for (double error = n; error > 1e-16 && _count < Terms.Capacity; error *= n)
        {
            _count++;
        }

        // With w = √(1 + u), what is fitted is (integrand − its value at 0) / u, in a form that does not cancel.
        Terms nodes = default;
        for (int i = 0; i < _count; i++)
        {
            double sin = Scalar.SinCos(Math.PI / 2 * (i + 0.5) / _count).Sin;
            nodes[i] = _secondEccentricitySquared * sin * sin;
            double w = Math.Sqrt(1 + nodes[i]);
            _distance[i] = 1 / (1 + w);
            _longitude[i] = -ratio / ((1 + w) * (1 + (ratio * w)));
            _reducedLength[i] = 1 / w;
        }

        Interpolate(nodes, _distance[.._count]);
        Interpolate(nodes, _longitude[.._count]);
        Interpolate(nodes, _reducedLength[.._count]);

        // The mean of sin²ʲ σ goes into the coefficients, which saves the recurrence a product.
        double mean = 1;
        for (int i = 0; i < _count; i++)
        {
            _boundary[i] = 1 / (mean * ((2 * i) + 1));
            mean *= ((2 * i) + 1.0) / ((2 * i) + 2);
            _distance[i] *= mean;
            _longitude[i] *= mean;
            _reducedLength[i] *= mean;
        }
    }

    /// <summary>w = √(1 + u), the rate of s / b with σ, where the reduced latitude has this sine.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Stretch<T>(T sinBeta) where T : struct, ILanes<T> => T.Sqrt(T.Fma(sinBeta * sinBeta, _secondEccentricitySquared, 1.0));

    /// <summary>The paper's I₁ (s / b), I₃ and J, between the ends of an arc.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Over<T>(GreatArc<T> arc, out T i1, out T i3, out T j) where T : struct, ILanes<T>
    {
        T k2 = arc.CosSquaredAlpha0 * _secondEccentricitySquared;
        T scaled1 = arc.Y1 * _secondEccentricitySquared, scaled2 = arc.Y2 * _secondEccentricitySquared;
        T u1 = scaled1 * arc.Y1, u2 = scaled2 * arc.Y2;

        // By parts, 2j ∫ uʲ dσ = (2j − 1) k² ∫ uʲ⁻¹ dσ − [k² sin σ cos σ uʲ⁻¹].
        T end1 = scaled1 * arc.X1, end2 = scaled2 * arc.X2, moment = arc.Sigma12;
        T distance = 0.0, longitude = 0.0, reducedLength = 0.0;
        for (int i = 0; i < _count; i++)
        {
            moment = T.Fma(moment, k2, (end1 - end2) * _boundary[i]);
            distance = T.Fma(moment, _distance[i], distance);
            longitude = T.Fma(moment, _longitude[i], longitude);
            reducedLength = T.Fma(moment, _reducedLength[i], reducedLength);
            end1 *= u1;
            end2 *= u2;
        }

        i1 = arc.Sigma12 + distance;
        i3 = arc.Sigma12 + longitude;
        j = reducedLength;
    }

    /// <summary>Replaces values at the nodes by the coefficients of the polynomial through them (Björck and Pereyra).</summary>
    private static void Interpolate(ReadOnlySpan<double> nodes, Span<double> values)
    {
        for (int order = 1; order < values.Length; order++)
        {
            for (int i = values.Length - 1; i >= order; i--)
            {
                values[i] = (values[i] - values[i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }

        for (int node = values.Length - 2; node >= 0; node--)
        {
            for (int i = node; i < values.Length - 1; i++)
            {
                values[i] -= nodes[node] * values[i + 1];
            }
        }
    }

    [InlineArray(Capacity)]
    private struct Terms
    {
        /// <summary>Enough for a flattening of 1/3.</summary>
        public const int Capacity = 20;

        private double _first;
    }
}
