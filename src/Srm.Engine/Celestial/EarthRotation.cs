using static Srm.Engine.Celestial.Varying;

namespace Srm.Engine.Celestial;

/// <summary>What the IERS measures of the Earth's rotation: UT1 − UTC in seconds, and the pole's place in arc seconds.</summary>
internal readonly record struct EarthOrientation(double Ut1MinusUtc, double PoleX, double PoleY);

/// <summary>
/// The Earth's ecliptic, equator and rotation at one time: IAU 2006 precession and IAU 2000B nutation, by the equinox
/// (IERS Conventions 2010, chapter 5).
/// </summary>
internal readonly struct EarthRotation
{
    private const double AngleAtJ2000 = 0.7790572732640, ExtraTurnsPerDay = 0.00273781191135448;

    private readonly Varying _t, _obliquity, _nutation;

    /// <summary>At <paramref name="t"/> centuries of TT from J2000.0. Without nutation the equator is the mean one.</summary>
    public EarthRotation(Varying t, bool withNutation)
    {
        (_t, _obliquity, _nutation) = (t, Angle(EarthSeries.Obliquity, t), withNutation ? Nutation.InLongitude(t) : 0);
        var ecliptic = Axes.Icrf.AboutZ(Angle(EarthSeries.Gamma, t)).AboutX(Angle(EarthSeries.Phi, t));
        EclipticPole = ecliptic.Z;
        Equator = ecliptic.AboutZ(-Angle(EarthSeries.Psi, t) - _nutation).AboutX(-_obliquity - (withNutation ? Nutation.InObliquity(t) : 0));
    }

    public Motion EclipticPole { get; }

    /// <summary>z is the pole of rotation, and x the equinox.</summary>
    public Axes Equator { get; }

    /// <summary>The axes of the ITRS, which WGS 84 is taken to be.</summary>
    public Axes Fixed(Days ut1, in EarthOrientation orientation)
    {
        // The whole turn that each whole day brings is left out.
        var rotationAngle = Math.Tau * (ut1.Turned(ExtraTurnsPerDay, 1) + ut1.Rest + AngleAtJ2000);
        var (sinNode, cosNode) = Angle(EarthSeries.MoonNode, _t).SinCos();
        var equationOfEquinoxes = (_nutation * _obliquity.SinCos().Cos) + (ArcSecond * sinNode * ((2 * 0.00006352 * cosNode) + 0.00264096));
        var siderealTime = rotationAngle + Angle(EarthSeries.SiderealExcess, _t) + equationOfEquinoxes;
        return Equator.AboutZ(siderealTime + Angle(EarthSeries.TioLocator, _t))
            .AboutY(-orientation.PoleX * ArcSecond).AboutX(-orientation.PoleY * ArcSecond);
    }

    private static Varying Angle(ReadOnlySpan<double> arcSeconds, Varying t) => ArcSecond * t.Polynomial(arcSeconds);
}
