using System.Runtime.InteropServices;

namespace Srm.Engine.Tests.Support;

/// <summary>PROJ and its copy of the EPSG dataset. Its objects are left to the end of the process.</summary>
internal static partial class Proj
{
    private const string Library = "proj";

    public static nint Context()
    {
        Outside.Need(NativeLibrary.TryLoad(Library, typeof(Proj).Assembly, null, out _), "PROJ, from the package libproj-dev");
        return proj_context_create();
    }

    public static nint Create(nint context, string definition)
    {
        nint made = proj_create(context, definition);
        Assert.True(made != 0, $"PROJ refuses {definition}.");
        return made;
    }

    public static string Name(nint of) => Marshal.PtrToStringUTF8(proj_get_name(of))!;

    public static (double A, double B) SemiAxes(nint context, nint crs)
    {
        proj_ellipsoid_get_parameters(context, proj_get_ellipsoid(context, crs), out double a, out double b, out _, out _);
        return (a, b);
    }

    /// <summary>In radians east of Greenwich.</summary>
    public static double PrimeMeridian(nint context, nint crs)
    {
        proj_prime_meridian_get_parameters(context, proj_get_prime_meridian(context, crs), out double longitude, out double toRadians, out _);
        return longitude * toRadians;
    }

    /// <summary>The middle of the area of use, in degrees from Greenwich.</summary>
    public static (double Longitude, double Latitude) Middle(nint context, nint of)
    {
        proj_get_area_of_use(context, of, out double west, out double south, out double east, out double north, out _);
        return ((west + east + (east < west ? 360 : 0)) / 2, (south + north) / 2);
    }

    /// <summary>The projection of a projected CRS, from longitude and latitude in degrees to easting and northing.</summary>
    public static Vector3 Project(nint context, nint crs, Vector3 geodetic)
    {
        nint geographic = proj_crs_alter_cs_angular_unit(context, proj_crs_get_geodetic_crs(context, crs), "degree", Math.PI / 180, "EPSG", "9122");
        return Apply(proj_normalize_for_visualization(context, proj_create_crs_to_crs_from_pj(context, geographic, crs, 0, 0)), geodetic);
    }

    public static Vector3 Apply(nint operation, Vector3 point)
    {
        var (x, y, z) = point;
        Assert.Equal(1u, proj_trans_generic(operation, 1, ref x, 8, 1, ref y, 8, 1, ref z, 8, 1, 0, 0, 0));
        return new(x, y, z);
    }

#pragma warning disable IDE1006 // PROJ's names.
    [LibraryImport(Library)]
    public static partial nint proj_crs_get_geodetic_crs(nint context, nint crs);

    [LibraryImport(Library)]
    public static partial nint proj_crs_get_datum_forced(nint context, nint crs);

    [LibraryImport(Library)]
    private static partial nint proj_context_create();

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint proj_create(nint context, string definition);

    [LibraryImport(Library)]
    private static partial nint proj_get_name(nint of);

    [LibraryImport(Library)]
    private static partial nint proj_get_ellipsoid(nint context, nint crs);

    [LibraryImport(Library)]
    private static partial int proj_ellipsoid_get_parameters(nint context, nint ellipsoid, out double a, out double b, out int isComputed, out double inverseFlattening);

    [LibraryImport(Library)]
    private static partial nint proj_get_prime_meridian(nint context, nint crs);

    [LibraryImport(Library)]
    private static partial int proj_prime_meridian_get_parameters(nint context, nint meridian, out double longitude, out double toRadians, out nint unit);

    [LibraryImport(Library)]
    private static partial int proj_get_area_of_use(nint context, nint of, out double west, out double south, out double east, out double north, out nint name);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint proj_crs_alter_cs_angular_unit(nint context, nint crs, string unit, double toRadians, string authority, string code);

    [LibraryImport(Library)]
    private static partial nint proj_create_crs_to_crs_from_pj(nint context, nint source, nint target, nint area, nint options);

    [LibraryImport(Library)]
    private static partial nint proj_normalize_for_visualization(nint context, nint operation);

    [LibraryImport(Library)]
    private static partial nuint proj_trans_generic(
        nint operation, int direction, ref double x, nuint sx, nuint nx, ref double y, nuint sy, nuint ny, ref double z, nuint sz, nuint nz, nint t, nuint st, nuint nt);
#pragma warning restore IDE1006
}
