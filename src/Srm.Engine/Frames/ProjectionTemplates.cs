using Srm.Engine.CoordinateSystems;
using Srm.Engine.CoordinateSystems.Projections;

namespace Srm.Engine.Frames;

/// <summary>The parameters of the six projections (8.5.19 to 8.5.24), with the alternative sets of clause 5.</summary>
internal static class ProjectionTemplates
{
    private const double LeastScale = 1e-9, GreatestScale = 1e9;

    public static MapProjection Mercator(Items items, Ellipsoid ellipsoid) =>
        Place(items, ellipsoid, OriginLongitude(items, optional: true), new Mercator(ellipsoid, CylinderScale(items, ellipsoid)));

    public static MapProjection EquidistantCylindrical(Items items, Ellipsoid ellipsoid) =>
        Place(items, ellipsoid, OriginLongitude(items, optional: true), new EquidistantCylindrical(ellipsoid, CylinderScale(items, ellipsoid)));

    public static MapProjection TransverseMercator(Items items, Ellipsoid ellipsoid) => Place(
        items, ellipsoid, OriginLongitude(items), new TransverseMercator(ellipsoid, items.Angle("origin_latitude", 90, optional: true), CentralScale(items)));

    public static MapProjection LambertConformalConic(Items items, Ellipsoid ellipsoid)
    {
        items.Exclude("latitude1", "central_scale");
        items.Exclude("latitude2", "central_scale");
        Angle longitude = OriginLongitude(items), origin = items.Angle("origin_latitude", 90);
        return Place(items, ellipsoid, longitude, items.Has("central_scale")
            ? new LambertConformalConic(ellipsoid, origin, origin, origin, CentralScale(items, otherwise: null))
            : new LambertConformalConic(ellipsoid, origin, items.Angle("latitude1", 90), items.Angle("latitude2", 90), 1));
    }

    public static MapProjection PolarStereographic(Items items, Ellipsoid ellipsoid)
    {
        items.Exclude("central_scale", "true_scale_latitude");
        string word = items.Require("aspect");
        var aspect = Table.Find<PolarAspectRow>(word) ?? throw ItemValue.Refuse("aspect", Quoted.Of(word), "be north or south");
        items.Write("aspect", aspect.Label.ToString().ToLowerInvariant());
        var longitude = OriginLongitude(items, optional: true);
        double pole = aspect.Id == PolarAspect.North ? 90 : -90;
        var (latitude, scale) = items.Has("true_scale_latitude") ? (items.Angle("true_scale_latitude", 90), 1) : (Angle.FromDegrees(pole), CentralScale(items));
        return latitude.Degrees * pole >= 0
            ? Place(items, ellipsoid, longitude, new PolarStereographic(ellipsoid, aspect.Id, latitude, scale))
            : throw ItemValue.Refuse("true_scale_latitude", latitude, $"lie in the hemisphere of the aspect, between 0 and {pole}");
    }

    public static MapProjection ObliqueMercator(Items items, Ellipsoid ellipsoid)
    {
        if (ellipsoid.Flattening != 0)
        {
            throw SrmException.InvalidInput("OBLIQUE_MERCATOR_SPHERICAL needs an ORM on a sphere, such as orm=COAMPS_1998 or a=6371000,inverse_flattening=0.");
        }

        var (longitude, alpha) =
            items.Has("equator_angle") ? (OriginLongitude(items), CrossingAngle(items, "equator_angle").SinCos)
            : items.Has("crossing_angle") ? ObliqueMercatorSpherical.Through(items.Angle("longitude1", 360), items.Angle("latitude1", 90), CrossingAngle(items, "crossing_angle"))
            : ObliqueMercatorSpherical.Through(items.Angle("longitude1", 360), items.Angle("latitude1", 90), items.Angle("longitude2", 360), items.Angle("latitude2", 90));
        return Place(items, ellipsoid, longitude, new ObliqueMercatorSpherical(ellipsoid, alpha, CentralScale(items)));
    }

    private static MapProjection Place<TProjection>(Items items, Ellipsoid ellipsoid, Angle longitude, in TProjection projection)
        where TProjection : struct, IProjection =>
        MapProjection.Of(ellipsoid, new(longitude, items.Number("false_easting", 0), items.Number("false_northing", 0)), projection);

    private static Angle OriginLongitude(Items items, bool optional = false)
    {
        var longitude = items.Angle("origin_longitude", 360, optional);
        return Math.Abs(longitude.Degrees) <= 180 ? longitude : Angle.FromDegrees(longitude.Degrees - Math.CopySign(360, longitude.Degrees));
    }

    private static Angle CrossingAngle(Items items, string name)
    {
        var angle = items.Angle(name, 360);
        return angle.Degrees is > -90 and < 90 and not 0
            ? angle
            : throw ItemValue.Refuse(name, angle, "lie strictly between -90 and 90, and not be 0", " It counts anticlockwise from east.");
    }

    private static double CentralScale(Items items, double? otherwise = 1)
    {
        double scale = items.Number("central_scale", otherwise);
        return scale is >= LeastScale and <= GreatestScale
            ? scale
            : throw ItemValue.Refuse("central_scale", ItemValue.Format(scale), "be positive, as in 0.9996, and between 1e-9 and 1e9");
    }

    private static double CylinderScale(Items items, Ellipsoid ellipsoid)
    {
        items.Exclude("central_scale", "true_scale_latitude");
        if (!items.Has("true_scale_latitude"))
        {
            return CentralScale(items);
        }

        var latitude = items.Angle("true_scale_latitude", 90);
        double scale = ellipsoid.ParallelRadius(latitude.SinCos) / ellipsoid.A;
        return scale >= LeastScale ? scale : throw ItemValue.Refuse("true_scale_latitude", latitude, "lie short of the poles");
    }
}
