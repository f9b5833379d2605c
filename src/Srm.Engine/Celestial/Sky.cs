using Srm.Engine.Time;

namespace Srm.Engine.Celestial;

/// <summary>
/// The solar system at one instant: the directions that the binding rules speak of, for any body. Each comes from the
/// model that serves the body, and only when it is asked for. One that cannot be had sets <see cref="Status"/>.
/// </summary>
internal struct Sky(Epoch epoch, EarthOrientation orientation, RotationReport report)
{
    private const int FirstYear = 1900, LastYear = 2100;

    private EarthRotation? _earth;
    private (BodyRow Body, Axes Axes)? _fixed;
    private (BodyRow Body, Motion Position)? _placed;

    public static BodyRow Sun => new(0);

    public Status Status { get; private set; } = Status.Success;

    private EarthRotation Earth => _earth ??= Within("The Earth's axis (precession and nutation)", FirstYear, LastYear)
        ? new EarthRotation(epoch.Tt.Centuries, withNutation: true)
        : default;

    /// <summary>The axes of the body's reference ORM.</summary>
    public Axes Fixed(BodyRow body)
    {
        if (_fixed?.Body != body)
        {
            _fixed = (body, IsEarth(body) ? EarthFixed() : BodyFixed(body));
        }

        return _fixed.Value.Axes;
    }

    /// <summary>The north pole of rotation.</summary>
    public Motion Pole(BodyRow body) => IsEarth(body) ? Earth.Equator.Z : Fixed(body).Z;

    /// <summary>The north pole of a planet's mean orbit.</summary>
    public Motion EclipticPole(BodyRow planet) =>
        MeanOrbit.Find(planet) is not { } orbit ? Earth.EclipticPole
        : OrbitsAreKnown() ? MeanOrbit.Plane(orbit, epoch.Tdb.Centuries).Z
        : default;

    /// <summary>The body's centre from the Sun's, geometric: with no light time or aberration.</summary>
    public Motion Position(BodyRow body)
    {
        if (body == Sun)
        {
            return default;
        }

        if (_placed?.Body != body)
        {
            _placed = (body, Place(body));
        }

        return _placed.Value.Position;
    }

    /// <summary>Along the magnetic dipole of a body that has one, northwards, given the body's own axes.</summary>
    public Motion Dipole(BodyRow body, in Axes bodyFixed) =>
        body.Magnetic?.DefaultRt is { } rt ? bodyFixed.Towards(rt.Rz * Varying.ArcSecond, (Math.PI / 2) - (rt.Ry * Varying.ArcSecond))
        : Within("The Earth's magnetic dipole (IGRF-14)", Igrf.FirstYear, Igrf.LastYear) ? Igrf.NorthernPole(bodyFixed, epoch.Year)
        : default;

    private static bool IsEarth(BodyRow body) => body.Orm.Id == OrmCode.Wgs1984;

    private Axes EarthFixed() => Within("The Earth's rotation, which needs UTC,", 1960, LastYear)
        ? Earth.Fixed(epoch.Ut1(orientation.Ut1MinusUtc), orientation)
        : default;

    private Axes BodyFixed(BodyRow body)
    {
        if (BodyRotation.Find(body, report) is { } elements)
        {
            return Within("The rotation of the bodies", FirstYear, LastYear) ? BodyRotation.Fixed(elements, epoch.Tdb) : default;
        }

        Status = Failure.Report(Status.OperationUnsupported, $"The IAU report of {(int)report} has no rotation for {body.Orm.Body}; that of 2015 has.");
        return default;
    }

    private Motion Place(BodyRow body)
    {
        if (Vsop87.TermsOf(body) is { End.Value: > 0 } terms)
        {
            return Within("The motion of the planets (VSOP87)", FirstYear, LastYear) ? Vsop87.Position(terms, epoch.Tdb.Centuries) : default;
        }

        if (MeanOrbit.Find(body) is { } orbit)
        {
            return OrbitsAreKnown() ? MeanOrbit.Position(orbit, epoch.Tdb.Centuries) : default;
        }

        Status = Failure.Report(Status.OperationUnsupported,
            $"The position of {body.Orm.Body} is not built in, as those of the Sun, the planets and Pluto are. Supply the offset between the two bodies.");
        return default;
    }

    private bool OrbitsAreKnown() => Within("The mean orbit of a planet", 1800, 2050);

    private bool Within(string model, int firstYear, int lastYear)
    {
        if (Status == Status.Success && (epoch.Day < Calendar.DayOf(firstYear) || epoch.Day >= Calendar.DayOf(lastYear + 1)))
        {
            Status = Outside(model, firstYear, lastYear, epoch.Day < Calendar.DayOf(firstYear) ? "earlier" : "later");
        }

        return Status == Status.Success;
    }

    [MethodImpl(NoInlining)]
    private static Status Outside(string model, int firstYear, int lastYear, string side) =>
        Failure.Report(Status.InvalidInput, $"{model} is modelled from {firstYear}-01-01 to {lastYear}-12-31, and the instant is {side}.");
}
