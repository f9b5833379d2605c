using Srm.Engine.CoordinateSystems;
using Srm.Engine.CoordinateSystems.Projections;
using Srm.Engine.ReferenceModels;

namespace Srm.Engine.Frames;

/// <summary>All that specifies a spatial reference frame (8.3.1).</summary>
internal sealed record FrameDefinition(Orm Orm, Shape Shape)
{
    public Regions? Regions { get; init; }

    public StandardSrfRow? Standard { get; init; }

    public SrfSetRow? Set { get; init; }

    public int Member { get; init; }

    /// <summary>The canonical text, which parses back to the same frame.</summary>
    public string Text { get; init; } = "";

    /// <summary>The same without the items for regions.</summary>
    public string PlainText { get; init; } = "";
}

/// <summary>
/// A spatial reference frame, ready for use. It is immutable, and holds every stage that a route can need, so that
/// planning a route allocates nothing.
/// </summary>
internal sealed class Frame
{
    /// <summary>From the system's own Cartesian coordinates to the ORM's, and to the reference ORM's.</summary>
    public readonly Placement? InOrm, InReference;

    private readonly int _hash;

    public Frame(FrameDefinition definition)
    {
        (Definition, Orm, Ellipsoid) = (definition, definition.Orm, definition.Shape.System.Ellipsoid);
        InOrm = definition.Shape.Localization is { } local ? new(local, local.RigidInverse) : null;
        InReference = Orm.ToReference is not { } shift ? InOrm
            : InOrm is null ? new(shift, shift.Inverse)
            : new(InOrm.Outward.Then(shift), shift.Inverse.Then(InOrm.Inward));
        Radians = new(definition, AngleUnit.Radians);
        _hash = StringComparer.Ordinal.GetHashCode(definition.PlainText);
    }

    public FrameDefinition Definition { get; }

    public Orm Orm { get; }

    /// <summary>Set if the hub is geodetic: for geodetic, planetodetic and projected frames.</summary>
    public Ellipsoid? Ellipsoid { get; }

    public bool IsProjected => Shape.System is MapProjection;

    public Shape Shape => Definition.Shape;

    public string Text => Definition.Text;

    public Port Radians { get; }

    /// <summary>Made on first use, so only by code that may allocate.</summary>
    public Port Degrees => field ??= new(Definition, AngleUnit.Degrees);

    public Port In(in AngleUnit unit) => unit.IsDegrees ? Degrees : Radians;

    /// <summary>Whether every point has the same coordinates in both.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool HasCoordinatesOf(Frame other) => _hash == other._hash && Definition.PlainText == other.Definition.PlainText;

    /// <summary>The induced surface frame (8.4.3).</summary>
    public Frame Surface() => Shape.Type.Id == CsType.Surface ? this : FrameText.Parse(FrameText.With(Definition.PlainText, ["surface", .. RegionText.OnSurface(Definition)]));
}

/// <summary>An affine map with its inverse.</summary>
internal sealed class Placement(Affine outward, Affine inward)
{
    public readonly Affine Outward = outward, Inward = inward;
}
