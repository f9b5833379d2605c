using Srm.Engine.Celestial;
using Srm.Engine.Frames;
using Srm.Engine.Time;

namespace Srm.Engine.Transforms;

/// <summary>What a user may choose about a transform.</summary>
internal sealed record TransformSettings
{
    public bool InDegrees { get; init; }

    /// <summary>Needed if the relation of the frames changes with time.</summary>
    public Instant? Instant { get; init; }

    public Circumstances Circumstances { get; init; } = new(Orientation: default);
}

/// <summary>A route that is planned once and kept. It is immutable, and outlives its frames' handles.</summary>
internal sealed class Transform
{
    public readonly Route Route;

    /// <summary>The velocity that the route's shift gives to a point at rest. Zero between frames in a fixed relation.</summary>
    public readonly Affine Rate;

    public Transform(Frame source, Frame target, TransformSettings settings)
    {
        Settings = settings;
        var unit = settings.InDegrees ? AngleUnit.Degrees : AngleUnit.Radians;
        var status = settings.Circumstances.Check();
        if (status == Status.Success)
        {
            Dynamics = Dynamics.Between(source, target, settings);
            status = Dynamics is null
                ? Route.Plan(source, source.In(unit), target, target.In(unit), out Route)
                : Dynamics.Start(source.In(unit), target.In(unit), out Route, out Rate);
        }

        if (status != Status.Success)
        {
            throw new SrmException(status, Failure.Last);
        }
    }

    public TransformSettings Settings { get; }

    private Dynamics? Dynamics { get; }

    /// <summary><see cref="Route"/> and <see cref="Rate"/> at another instant, without allocating.</summary>
    public Status At(Instant instant, out Route route, out Affine rate)
    {
        (route, rate) = (Route, Rate);
        return Dynamics is null ? Status.Success : Dynamics.Move(instant, ref route, out rate);
    }
}
