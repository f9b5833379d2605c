using Srm.Engine.CoordinateSystems;
using Srm.Engine.Frames;

namespace Srm.Native;

/// <summary>Writes parameter records as items of the text form, so that a frame is checked and built in one way only.</summary>
internal static unsafe class RecordText
{
    public static string[] Of(OrmDefinition* given)
    {
        var orm = given is null ? default : *given;
        bool hasOwnFigure = orm.A != 0 || orm.InverseFlattening != 0;
        return
        [
            .. hasOwnFigure ? [Number("a", orm.A), Number("inverse_flattening", orm.InverseFlattening)] : Array.Empty<string>(),
            .. Code(hasOwnFigure ? "reference_orm" : "orm", (int)orm.Orm),
            .. Code("rt", (int)orm.Rt),
            .. Of(orm.ToReference),
        ];
    }

    public static string[] Of(SrfTemplateRow template, SrfParameters* p) => template.Id switch
    {
        SrfTemplateCode.LocalSpaceRectangular2D => [Axis("forward", Require(p).Rectangular.Forward)],
        SrfTemplateCode.LocalSpaceRectangular3D => [Axis("forward", Require(p).Rectangular.Forward), Axis("up", p->Rectangular.Up)],
        SrfTemplateCode.LocalTangentSpaceEuclidean or SrfTemplateCode.LocalTangentSpaceAzimuthalSpherical or SrfTemplateCode.LocalTangentSpaceCylindrical =>
            Of(Require(p).LocalTangent),
        _ => Of(template.Cs, p),
    };

    public static string[] Of(CsRow cs, SrfParameters* p) => cs.Id switch
    {
        _ when cs.IsLococentric => Of(Require(p).Lococentric, cs.Type.Dimension),
        CsCode.Mercator or CsCode.EquidistantCylindrical => Of(Require(p).Mercator),
        CsCode.ObliqueMercatorSpherical => Of(Require(p).ObliqueMercator),
        CsCode.TransverseMercator => Of(Require(p).TransverseMercator),
        CsCode.LambertConformalConic => Of(Require(p).LambertConformalConic),
        CsCode.PolarStereographic => Of(Require(p).PolarStereographic),
        _ => [],
    };

    public static string[] Of(in SrfRegions regions, Shape shape)
    {
        Guard.Require(regions.Type is >= RegionType.None and <= RegionType.Geodetic ? Status.Success : Guard.NoConstant((int)regions.Type, "type of the regions", "srm_region_type"));
        if (regions.Type == RegionType.None)
        {
            return ["region=none"];
        }

        var components = Regions.ComponentsOf(regions.Type == RegionType.Geodetic, shape);
        string[] valid = Of(regions.Valid, components), extended = Of(regions.Extended, components);
        return
        [
            regions.Type == RegionType.Geodetic ? "region=geodetic" : "region=coordinate",
            .. valid.Where(item => !item.EndsWith("=/", StringComparison.Ordinal)).Select(item => "valid_" + item),
            .. valid.SequenceEqual(extended) ? [] : extended.Select(item => "extended_" + item),
        ];
    }

    private static string[] Of(ThreeBounds bounds, Component[] components)
    {
        static string Bound(double value, double open, Component component) => value == open ? "" : ItemValue.Format(value) + (component.IsAngle ? "rad" : "");
        return
        [
            .. components.Where(c => c.Quantity != Quantity.Absent)
                .Select((c, i) => $"{c.Name}={Bound(bounds[i].Lower, double.NegativeInfinity, c)}/{Bound(bounds[i].Upper, double.PositiveInfinity, c)}"),
        ];
    }

    private static string[] Of(Similarity s)
    {
        SttRow? stt = s.Stt == 0 ? null : Table.Get<SttRow>((int)s.Stt, "similarity transformation template");
        int dimension = stt?.Dimension ?? 3;
        (string Name, double[] Values)[] fields =
        [
            ("dx", [s.Dx]), ("dy", [s.Dy]), ("dz", [s.Dz]), ("rx", [s.Rx]), ("ry", [s.Ry]), ("rz", [s.Rz]), ("scale_ppm", [s.ScalePpm]), ("scale", [s.Scale]),
            ("initial_point", [s.InitialPoint.X, s.InitialPoint.Y, s.InitialPoint.Z]), ("matrix", new Span<double>(s.Matrix, dimension * dimension).ToArray()),
        ];
        string[] wanted = stt?.Parameters.ToString().Split(' ') ?? [];
        if (Array.Find(fields, field => !wanted.Contains(field.Name) && field.Values.Any(value => value != 0)).Name is { } name)
        {
            throw SrmException.InvalidInput(
                $"The field {name} of to_reference is set, but {(stt is { } row ? $"{row.Label} has no such parameter" : "stt is 0")}; choose an stt that has it.");
        }

        return stt is null ? []
            : [$"stt={stt.Value.Label}", .. fields.Where(field => wanted.Contains(field.Name)).Select(field => Numbers(field.Name, field.Values) + (field.Name is "rx" or "ry" or "rz" ? "rad" : ""))];
    }

    private static string[] Of(LocalTangentParameters p) =>
    [
        Angle("longitude", p.Longitude), Angle("latitude", p.Latitude), Angle("azimuth", p.Azimuth), Number("height_offset", p.HeightOffset),
        .. p.XFalseOrigin == 0 && p.YFalseOrigin == 0 ? [] : new[] { Number("x_false_origin", p.XFalseOrigin), Number("y_false_origin", p.YFalseOrigin) },
    ];

    private static string[] Of(LococentricParameters p, int dimension) =>
        [Vector("lococentre", p.Lococentre, dimension), Vector("primary_axis", p.PrimaryAxis, dimension), Vector("secondary_axis", p.SecondaryAxis, dimension)];

    private static string[] Of(MercatorParameters p) =>
        [Angle("origin_longitude", p.OriginLongitude), Number("central_scale", p.CentralScale), .. FalseOrigin(p.FalseEasting, p.FalseNorthing)];

    private static string[] Of(ObliqueMercatorParameters p) =>
    [
        Angle("longitude1", p.Longitude1), Angle("latitude1", p.Latitude1), Angle("longitude2", p.Longitude2), Angle("latitude2", p.Latitude2),
        Number("central_scale", p.CentralScale), .. FalseOrigin(p.FalseEasting, p.FalseNorthing),
    ];

    private static string[] Of(TransverseMercatorParameters p) =>
    [
        Angle("origin_longitude", p.OriginLongitude), Angle("origin_latitude", p.OriginLatitude),
        Number("central_scale", p.CentralScale), .. FalseOrigin(p.FalseEasting, p.FalseNorthing),
    ];

    private static string[] Of(LambertConformalConicParameters p) =>
    [
        Angle("origin_longitude", p.OriginLongitude), Angle("origin_latitude", p.OriginLatitude),
        Angle("latitude1", p.Latitude1), Angle("latitude2", p.Latitude2), .. FalseOrigin(p.FalseEasting, p.FalseNorthing),
    ];

    private static string[] Of(PolarStereographicParameters p) =>
    [
        $"aspect={Table.Get<PolarAspectRow>((int)p.Aspect, "polar aspect").Label}", Angle("origin_longitude", p.OriginLongitude),
        Number("central_scale", p.CentralScale), .. FalseOrigin(p.FalseEasting, p.FalseNorthing),
    ];

    private static ref SrfParameters Require(SrfParameters* parameters) => ref Guard.Require(parameters, nameof(parameters));

    private static string[] FalseOrigin(double easting, double northing) => [Number("false_easting", easting), Number("false_northing", northing)];

    private static string[] Code(string name, int code) => code == 0 ? [] : [$"{name}={code}"];

    private static string Axis(string name, AxisDirection direction) => $"{name}={Table.Get<AxisDirectionRow>((int)direction, "axis direction").Label}";

    private static string Number(string name, double value) => $"{name}={ItemValue.Format(value)}";

    private static string Angle(string name, double radians) => Number(name, radians) + "rad";

    private static string Vector(string name, Vector3D v, int dimension) => Numbers(name, new(&v, dimension));

    private static string Numbers(string name, ReadOnlySpan<double> values) => $"{name}={string.Join('/', Array.ConvertAll(values.ToArray(), ItemValue.Format))}";
}
