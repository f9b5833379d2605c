using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>The stages into and out of one frame, in one unit of angle. Null stands for a stage with nothing to do.</summary>
internal sealed record Port
{
    public readonly AngleUnit Unit;
    public readonly Domain Domain;

    public Port(FrameDefinition frame, in AngleUnit unit)
    {
        var (system, components) = (frame.Shape.System, frame.Shape.Components);
        (Unit, Domain, ToHub, FromHub) = (unit, new(components, unit), system.ToHub(unit), system.FromHub(unit));
        if (system.Ellipsoid is { } ellipsoid)
        {
            (HubToCartesian, CartesianToHub) = (Geodetic.ToCartesian(ellipsoid, unit), Geodetic.FromCartesian(ellipsoid, unit));
            Tidy = system is Geodetic ? Geodetic.Wrap(unit) : null;
        }

        if (frame.Shape.Type.Components < 3)
        {
            FromHub = Stage.Chain(FromHub, Stage.Of("drop to the surface", new Flatten(frame.Shape.Type.Components == 1 ? 0 : 1)));
        }

        ToCartesian = Stage.Chain(ToHub, HubToCartesian);
        if (system.Ellipsoid is not null)
        {
            (ToGeodetic, FromGeodetic) = (ToHub ?? Tidy, FromHub);
        }
        else if (frame.Orm.Ellipsoid is not null && frame.Shape.Type.Components == 3)
        {
            // Not for a plane: a point that is dropped onto it would no longer be where it was on the ellipsoid.
            (ToGeodetic, FromGeodetic) = (OutThroughCartesian(frame), InThroughCartesian(frame));
        }

        if (frame.Regions is { } regions)
        {
            Region = new(regions, frame.Shape, unit, regions.IsGeodetic && system.Ellipsoid is null ? ToGeodetic ?? OutThroughCartesian(frame) : null);
        }
    }

    /// <summary>Between coordinates and the hub: geodetic coordinates, or the system's own Cartesian ones.</summary>
    public Stage? ToHub { get; init; }

    public Stage? FromHub { get; init; }

    /// <summary>Between a geodetic hub and the ORM's Cartesian coordinates.</summary>
    public Stage? HubToCartesian { get; }

    public Stage? CartesianToHub { get; }

    /// <summary><see cref="ToHub"/> and then <see cref="HubToCartesian"/>.</summary>
    public Stage? ToCartesian { get; init; }

    /// <summary>For geodetic coordinates that go straight to another geodetic frame.</summary>
    public Stage? Tidy { get; }

    /// <summary>To geodetic coordinates on the frame's own ORM, whatever the hub. Null if there are none.</summary>
    public Stage? ToGeodetic { get; }

    public Stage? FromGeodetic { get; }

    /// <summary>Whether the stages at the hub take and give heights above a geoid.</summary>
    public bool HasGeoid { get; init; }

    public RegionTest? Region { get; init; }

    private Stage? OutThroughCartesian(FrameDefinition frame)
    {
        var outward = frame.Shape.Localization is { } local ? Stage.Of("leave the local axes", local) : null;
        return Stage.Chain(ToHub, Stage.Chain(outward, Geodetic.FromCartesian(frame.Orm.Ellipsoid!, Unit)));
    }

    private Stage? InThroughCartesian(FrameDefinition frame)
    {
        var inward = frame.Shape.Localization is { } local ? Stage.Of("enter the local axes", local.RigidInverse) : null;
        return Stage.Chain(Geodetic.ToCartesian(frame.Orm.Ellipsoid!, Unit), Stage.Chain(inward, FromHub));
    }

    // Multiplying by zero keeps the NaN of a refused point.
    private readonly struct Flatten(double keepSecond) : IKernel
    {
        [MethodImpl(AggressiveInlining)]
        public Point<T> Apply<T>(Point<T> p) where T : struct, ILanes<T> => new(p.X, T.Fma(p.Y, keepSecond, 0.0), T.Fma(p.Z, 0.0, 0.0));
    }
}
