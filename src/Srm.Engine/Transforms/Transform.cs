using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

/// <summary>What a user may choose about a transform.</summary>
internal sealed record TransformSettings
{
    public bool InDegrees { get; init; }
}

/// <summary>A route that is planned once and kept. It is immutable, and outlives its frames' handles.</summary>
internal sealed class Transform
{
    public readonly Route Route;

    public Transform(Frame source, Frame target, TransformSettings settings)
    {
        Settings = settings;
        var unit = settings.InDegrees ? AngleUnit.Degrees : AngleUnit.Radians;
        if (Route.Plan(source, source.In(unit), target, target.In(unit), out Route) is var status and not Status.Success)
        {
            throw new SrmException(status, Failure.Last);
        }
    }

    public TransformSettings Settings { get; }
}
