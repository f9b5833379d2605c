using Srm.Engine.Frames;

namespace Srm.Engine.Transforms;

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
        Port PortOf(Frame frame, IGeoid? geoid, AxisConvention axes) => axes.Apply(frame, geoid?.Orthometric(frame, frame.In(unit)) ?? frame.In(unit));
        Port from = PortOf(source, settings.SourceGeoid, settings.SourceAxes), to = PortOf(target, settings.TargetGeoid, settings.TargetAxes);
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
