using Srm.Engine.Time;

namespace Srm.Engine.Celestial;

/// <summary>How an ORM's axes are tied to the sky: the object binding rule sets of 7.5. Its origin is its body's centre.</summary>
internal readonly struct Binding
{
    private readonly ObrsCode? _rule;

    /// <summary>The planet whose orbit, pole and dipole the rule speaks of.</summary>
    private readonly BodyRow _planet;

    /// <summary>The Julian date whose mean equinox is kept; NaN for the true one of date.</summary>
    private readonly double _equinox;

    private readonly bool _isStatic;

    private Binding(OrmRow orm, BodyRow body)
    {
        (Body, _isStatic) = (body, orm.DefaultRt is not null);
        _rule = _isStatic || orm == body.Icrf ? null : orm.Obrs?.Id;
        (_planet, _equinox) = OrmBindingRow.OrmColumn.IndexOf((short)orm.Index) is >= 0 and var row
            ? (new OrmBindingRow(row).Planet, new OrmBindingRow(row).Epoch)
            : (body, double.NaN);
    }

    public BodyRow Body { get; }

    /// <summary>Whether the axes are carried round by the body, so that <see cref="OnBody"/> gives them.</summary>
    public bool TurnsWithBody => _isStatic || _rule == ObrsCode.Celestiomagnetic;

    /// <summary>A static ORM stands for its body's reference ORM. There is none for an abstract space.</summary>
    public static Binding? Of(OrmRow orm) =>
        BodyRow.OrmColumn.IndexOf((short)orm.Reference.Index) is >= 0 and var body ? new(orm, new(body)) : null;

    public Axes In(ref Sky sky) => TurnsWithBody ? OnBody(ref sky, sky.Fixed(Body)) : _rule switch
    {
        ObrsCode.EquatorialInertial => FromEquinox(ref sky, onEcliptic: false),
        ObrsCode.HeliocentricAriesEcliptic => FromEquinox(ref sky, onEcliptic: true),
        ObrsCode.SolarEcliptic => Axes.FromXZ(-sky.Position(_planet), sky.EclipticPole(_planet)),
        ObrsCode.SolarEquatorial => Axes.FromXZ(-sky.Position(_planet), sky.Pole(Sky.Sun)),
        ObrsCode.HeliocentricPlanetEcliptic => Axes.FromXZ(sky.Position(_planet), sky.EclipticPole(_planet)),
        ObrsCode.HeliocentricPlanetEquatorial => Axes.FromZX(sky.Pole(Sky.Sun), sky.Position(_planet)),
        ObrsCode.SolarMagneticEcliptic => Axes.FromXZ(-sky.Position(_planet), sky.Dipole(_planet, sky.Fixed(_planet))),
        ObrsCode.SolarMagneticDipole => Axes.FromZX(sky.Dipole(_planet, sky.Fixed(_planet)), -sky.Position(_planet)),
        _ => Axes.Icrf,
    };

    public Axes OnBody(ref Sky sky, in Axes bodyFixed) => _isStatic ? bodyFixed : Axes.FromZX(sky.Dipole(Body, bodyFixed), -bodyFixed.Z);

    /// <summary>x lies where the equator and the ecliptic cross, towards the Sun at the vernal equinox.</summary>
    private Axes FromEquinox(ref Sky sky, bool onEcliptic)
    {
        var (pole, eclipticPole) = double.IsNaN(_equinox) ? (sky.Pole(_planet), sky.EclipticPole(_planet)) : MeanPoles();
        return Axes.FromZX(onEcliptic ? eclipticPole : pole, pole.Cross(eclipticPole));
    }

    private (Motion, Motion) MeanPoles()
    {
        var earth = new EarthRotation((_equinox - DynamicalTime.J2000JulianDate) / DynamicalTime.DaysPerCentury, withNutation: false);
        return (earth.Equator.Z, earth.EclipticPole);
    }
}
