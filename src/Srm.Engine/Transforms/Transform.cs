using Srm.Engine.Celestial;
using Srm.Engine.Frames;
using Srm.Engine.Time;

namespace Srm.Engine.Transforms;

/// <summary>A surface other than the ellipsoid, from which heights may count.</summary>
internal interface IGeoid
{
    /// <summary>The port of a frame whose heights are taken and given above this surface.</summary>
    Port Orthometric(Frame frame, Port port);
}

/// <summary>What a user may choose about a transform.</summary>
internal sealed record TransformSettings
{
    public bool InDegrees { get; init; }

    /// <summary>The most threads that a long batch may use.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Needed if the relation of the frames changes with time.</summary>
    public Instant? Instant { get; init; }

    public Circumstances Circumstances { get; init; } = new(Orientation: default);

    public AxisConvention SourceAxes { get; init; } = AxisConvention.Standard;

    public AxisConvention TargetAxes { get; init; } = AxisConvention.Standard;

    public IGeoid? SourceGeoid { get; init; }

    public IGeoid? TargetGeoid { get; init; }
}

/// <summary>A route that is planned once and kept. It is immutable, and outlives its frames' handles.</summary>
internal sealed class Transform
{
    public readonly Route Route;

    /// <summary>The velocity that the route's shift gives to a point at rest. Zero between frames in a fixed relation.</summary>
    public readonly Affine Rate;

    public readonly Carrier Carrier;

    public Transform(Frame source, Frame target, TransformSettings settings)
    {
        Settings = settings;
        var unit = settings.InDegrees ? AngleUnit.Degrees : AngleUnit.Radians;
        var from = settings.SourceAxes.Apply(source, settings.SourceGeoid?.Orthometric(source, source.In(unit)) ?? source.In(unit));
        var to = settings.TargetAxes.Apply(target, settings.TargetGeoid?.Orthometric(target, target.In(unit)) ?? target.In(unit));
        var status = settings.Circumstances.Check();
        if (status == Status.Success)
        {
            Dynamics = Dynamics.Between(source, target, settings);
            status = Dynamics is null
                ? Route.Plan(source, from, target, to, out Route)
                : Dynamics.Start(from, to, out Route, out Rate);
        }

        if (status != Status.Success)
        {
            throw new SrmException(status, Failure.Last);
        }

        Route.Threads = settings.Threads;

        // Coordinates are kept only if neither side has changed what they mean.
        Route.KeepsCoordinates &= ReferenceEquals(from, source.In(unit)) && ReferenceEquals(to, target.In(unit));
        Carrier = new(Route, settings.SourceAxes, settings.TargetAxes);
    }

    public TransformSettings Settings { get; }

    public bool ChangesWithTime => Dynamics is not null;

    /// <summary>Null between frames in a fixed relation.</summary>
    public Dynamics? Dynamics { get; }
}
