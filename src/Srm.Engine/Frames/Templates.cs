using System.Diagnostics;
using Srm.Engine.CoordinateSystems;
using Srm.Engine.ReferenceModels;

namespace Srm.Engine.Frames;

/// <summary>Binds the parameters of the templates (8.5), and of any coordinate system that is paired with an ORM (8.3.2.1).</summary>
internal static class Templates
{
    public static Shape Bind(SrfTemplateRow template, Items items, Orm orm)
    {
        CheckConstraint(template, orm);
        var cs = template.Cs;
        var shape = template.Id switch
        {
            SrfTemplateCode.LocalSpaceRectangular3D => Localized(cs, LocalTemplates.Rectangular(items, 3)),
            SrfTemplateCode.LocalSpaceRectangular2D => Localized(cs, LocalTemplates.Rectangular(items, 2)),
            SrfTemplateCode.LocalTangentSpaceEuclidean => Localized(cs, LocalTemplates.TangentWithFalseOrigin(items, orm.Ellipsoid!)),
            SrfTemplateCode.LocalTangentSpaceAzimuthalSpherical or SrfTemplateCode.LocalTangentSpaceCylindrical =>
                Localized(cs, LocalTemplates.Tangent(items, orm.Ellipsoid!)),
            _ => Bind(cs, items, orm),
        };
        var own = shape.Components;
        return shape with
        {
            Template = template,
            Components = template.Component1.IsEmpty ? own
                : [own[0] with { Name = template.Component1 }, own[1] with { Name = template.Component2 }, own[2] with { Name = template.Component3 }],
        };
    }

    public static Shape Bind(CsRow cs, Items items, Orm orm)
    {
        CheckDimension(cs.Label, cs, orm);
        return cs.IsLococentric ? Localized(cs, LocalTemplates.Lococentric(items, cs.Type.Dimension)) : new(cs, cs.Base.Id switch
        {
            CsCode.Geodetic => new Geodetic(orm.EllipsoidFor(cs.Label)),
            CsCode.Planetodetic => new Planetodetic(orm.EllipsoidFor(cs.Label)),
            CsCode.Mercator => ProjectionTemplates.Mercator(items, orm.EllipsoidFor(cs.Label)),
            CsCode.ObliqueMercatorSpherical => ProjectionTemplates.ObliqueMercator(items, orm.EllipsoidFor(cs.Label)),
            CsCode.TransverseMercator => ProjectionTemplates.TransverseMercator(items, orm.EllipsoidFor(cs.Label)),
            CsCode.LambertConformalConic => ProjectionTemplates.LambertConformalConic(items, orm.EllipsoidFor(cs.Label)),
            CsCode.PolarStereographic => ProjectionTemplates.PolarStereographic(items, orm.EllipsoidFor(cs.Label)),
            CsCode.EquidistantCylindrical => ProjectionTemplates.EquidistantCylindrical(items, orm.EllipsoidFor(cs.Label)),
            _ => WithoutParameters(cs),
        });
    }

    private static Shape Localized(CsRow cs, Affine localization) => new(cs, WithoutParameters(cs), localization);

    private static CoordinateSystem WithoutParameters(CsRow cs) => cs.Base.Id switch
    {
        CsCode.EquatorialSpherical => new Curvilinear<EquatorialSpherical>("equatorial spherical"),
        CsCode.AzimuthalSpherical => new Curvilinear<AzimuthalSpherical>("azimuthal spherical"),
        CsCode.Cylindrical => new Curvilinear<Cylindrical>("cylindrical"),
        CsCode.AzimuthalCylindrical => new Curvilinear<AzimuthalCylindrical>("azimuthal cylindrical"),
        CsCode.Euclidean3D => new Euclidean(),
        _ => throw new UnreachableException($"Nothing binds {cs.Label}."),
    };

    private static void CheckDimension(Text label, CsRow cs, Orm orm)
    {
        if (cs.Type.Dimension != orm.Dimension)
        {
            throw SrmException.InvalidInput($"{label} needs a {cs.Type.Dimension}D ORM (Table 8.1), but {orm.Name} is {orm.Dimension}D.");
        }
    }

    private static void CheckConstraint(SrfTemplateRow template, Orm orm)
    {
        CheckDimension(template.Label, template.Cs, orm);
        if (template.Needs.Is("ellipsoid"))
        {
            orm.EllipsoidFor(template.Label);
        }

        if (template.Needs.Is("abstract") && !orm.IsAbstract)
        {
            throw SrmException.InvalidInput($"{template.Label} needs an abstract ORM, such as ABSTRACT_3D; on {orm.Name} use LOCOCENTRIC_EUCLIDEAN_3D.");
        }

        if (template.Obrs is { } rules && orm.Row?.Obrs != rules)
        {
            string examples = string.Join(", ", Table.Rows<OrmRow>().Where(row => row.Obrs == rules).Take(3).Select(row => row.Label));
            throw SrmException.InvalidInput($"{template.Label} needs an ORM bound by the rule set {rules.Label}, such as {examples}; {orm.Name} is not.");
        }
    }
}
