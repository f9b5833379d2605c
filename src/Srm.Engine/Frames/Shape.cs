using Srm.Engine.CoordinateSystems;

namespace Srm.Engine.Frames;

/// <summary>A coordinate system with its parameters bound: a frame, but for its ORM and regions.</summary>
/// <param name="Cs">The standard's entry for it.</param>
/// <param name="System">The mathematics of the 3D system that it is based on.</param>
/// <param name="Localization">From the system's own Cartesian coordinates to the ORM's; a rotation and a shift.</param>
internal sealed record Shape(CsRow Cs, CoordinateSystem System, Affine? Localization = null)
{
    public SrfTemplateRow? Template { get; init; }

    /// <summary>Always three; those that the system lacks are absent.</summary>
    public Component[] Components { get; init; } = Component.Of(Cs);

    public CsTypeRow Type { get; init; } = Cs.Type;

    public bool InducesSurface => Type.Id == CsType.ThreeD && Cs.InducedSurface is not null;

    /// <summary>The surface induced where the third component is zero (8.4.3).</summary>
    public Shape Surface(string label) => InducesSurface
        ? this with { Cs = Cs.InducedSurface!.Value, Type = Table.Get<CsTypeRow>((int)CsType.Surface, "type"), Components = [Components[0], Components[1], default] }
        : throw new SrmException(
            Status.OperationUnsupported,
            $"{label} has no vertical component, so it induces no surface; geodetic, planetodetic, projected and local 3D frames do.");
}
