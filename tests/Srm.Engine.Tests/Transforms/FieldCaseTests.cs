using Srm.Engine.Frames;
using static Srm.Engine.Tests.Support.Go;

namespace Srm.Engine.Tests.Transforms;

/// <summary>
/// Kinds of position on which other libraries have failed their users. Expected values are from GeographicLib 2.1.2, and
/// mirrored for the other hemisphere; those on spheres are from the spherical formulas.
/// </summary>
public class FieldCaseTests
{
    private const string Sphere = "a=6400000,inverse_flattening=0", OnSphere = "CELESTIODETIC:" + Sphere;

    public static TheoryData<int> Signs => [1, -1];

    [Theory]
    [MemberData(nameof(Signs))]
    public void Just_below_the_surface(int sign)
    {
        Near(new(sign > 0 ? 0 : 180, 0, -1), Convert(Geocentric, Wgs84, sign * 6378136, 0, 0), 2e-9);
        Near(new(sign * 90, 0, -1), Convert("CELESTIOCENTRIC:" + Sphere, OnSphere, 0, sign * 6399999, 0), 2e-9);
    }

    [Theory]
    [MemberData(nameof(Signs))]
    public void On_the_axis(int sign)
    {
        Near(new(0, sign * 90, 0), Convert(Geocentric, Wgs84, 0, 0, sign * 6356752.314245179), 2e-9);
        Assert.Equal(new(0, sign * 90, 0), Convert("CELESTIOCENTRIC:" + Sphere, OnSphere, -0.0, 0, sign * 6400000));
        var pole = Convert(Wgs84, Geocentric, 123, sign * 90);
        Assert.Equal((0, 0), (pole.X, pole.Y));
    }

    [Theory]
    [MemberData(nameof(Signs))]
    public void Near_the_centre_the_nearest_foot_point_is_taken(int sign)
    {
        var point = Convert(Geocentric, Wgs84, 1, 0, sign > 0 ? 0 : -1e-200);
        Assert.Equal(sign * 89.998662604447, point.Y, 1e-12);
        Assert.Equal(-6356752.314234, point.Z, 1e-6);
        Near(new(0, 90, -6356752.314245179), Convert(Geocentric, Wgs84, 0, 0, 0), 2e-9);
        Near(new(0, 0, -6399999), Convert("CELESTIOCENTRIC:" + Sphere, OnSphere, 1, 0, 0), 2e-9);
        Near(new(0, 90, -6400000), Convert("CELESTIOCENTRIC:" + Sphere, OnSphere, 0, 0, 0), 0);
    }

    [Theory]
    [InlineData(Wgs84, Geocentric, 45)]
    [InlineData(Wgs84, Geocentric, -45)]
    [InlineData(OnSphere, "CELESTIOCENTRIC:" + Sphere, 45)]
    public void High_orbit_closes(string geodetic, string cartesian, double latitude)
    {
        Vector3 point = new(10, latitude, 35786000);
        Assert.InRange(Ground(point, Between(cartesian, geodetic).Of(Between(geodetic, cartesian).Of(point))), 0, 1e-7);
    }

    [Theory]
    [InlineData(180, 0, 1)]
    [InlineData(-180, 0, 1)]
    [InlineData(180, -1e-12, 61)]
    public void The_antimeridian_is_in_zone_1(double longitude, double latitude, int code)
    {
        Assert.Equal(code, UtmMember(longitude, latitude));
        var (image, verdict) = Between(Wgs84, $"UNIVERSAL_TRANSVERSE_MERCATOR:{code}").Try(new(longitude, latitude, 0));
        Near(new(166021.4431, code > 60 ? 1e7 : 0, 0), image, 1e-4);
        Assert.Equal(Verdict.Valid, verdict);
    }

    [Fact]
    public void S_is_south_and_not_a_band()
    {
        Near(new(36.7173809219, -1.3099246820, 0), Convert("UTM:37S", Wgs84, 246000, 9855098), 1e-10);
        Near(new(36.7173809219, 1.3099246820, 0), Convert("UTM:37N", Wgs84, 246000, 144902), 1e-10);
        Assert.Contains("MGRS band", Assert.Throws<SrmException>(() => FrameText.Parse("UTM:37M")).Message);
    }

    [Theory]
    [InlineData("UTM:31N", -0.001, -110.6829)]
    [InlineData("UTM:31S", 0.001, 10000110.6829)]
    public void A_zone_forced_on_a_point_outside_it(string zone, double latitude, double northing)
    {
        var (image, verdict) = Between(Wgs84, zone).Try(new(-0.001, latitude, 0));
        Near(new(165910.0144, northing, 0), image, 1e-4);
        Assert.Equal(Verdict.ExtendedValid, verdict);
    }

    [Fact]
    public void Norway_and_Svalbard_are_no_exceptions_in_the_set()
    {
        Assert.Equal([31, 91, 32], [UtmMember(5.015308, 61.296661), UtmMember(5.015308, -61.296661), UtmMember(8, 78)]);
        Near(new(286590.181, 6802344.377, 0), Convert(Wgs84, "UTM:32N", 5.015308, 61.296661), 1e-3);
    }

    [Theory]
    [InlineData("UPS:N", 1)]
    [InlineData("UPS:S", -1)]
    public void At_and_beside_the_pole(string ups, int sign)
    {
        Near(new(1995324.0275, 2e6 - (sign * 2221.9434), 0), Convert(Wgs84, ups, -64.58372, sign * 89.95337), 1e-4);
        Assert.Equal(new(2e6, 2e6, 0), Convert(Wgs84, ups, 77, sign * 90));
        Assert.Equal(new(2e6, 2e6, 0), Between(Wgs84, ups, inDegrees: false).Of(new(1, sign * Math.PI / 2, 0)));
        Assert.Equal(new(2e6, 2e6, 0), Convert(OnSphere, $"{ups},{Sphere}", 77, sign * 90));
        Assert.Equal(new(0, sign * 90, 0), Convert(ups, Wgs84, 2e6, 2e6));
    }

    [Theory]
    [MemberData(nameof(Signs))]
    public void Transverse_Mercator_on_a_sphere(int sign)
    {
        const string Map = "TRANSVERSE_MERCATOR:origin_longitude=0,central_scale=1," + Sphere;
        Near(new(223413.466406, sign * 111769.145041, 0), Convert(OnSphere, Map, 2, sign), 1e-6);
        Near(new(2, sign * 1e-7, 0), Convert(Map, OnSphere, 6.4e6 * Math.Atanh(double.SinPi(2.0 / 180)), sign * 6.4e6 * 1e-7 * Math.PI / 180 / double.CosPi(2.0 / 180)), 1e-14);
    }

    [Theory]
    [MemberData(nameof(Signs))]
    public void True_scale_latitude(int sign)
    {
        Near(new(551929.4291, sign * 4236910.3244, 0), Convert(Wgs84, $"MERCATOR:true_scale_latitude={sign * 54}", 8.4166666666, sign * 54.3), 1e-4);
        Near(new(3.2e6 * Math.PI / 2, 0, 0), Convert(OnSphere, $"MERCATOR:true_scale_latitude={sign * 60},{Sphere}", 90, 0), 1e-8);
    }

    [Theory]
    [InlineData(Wgs84, "UTM:32N", -35, 140)]
    [InlineData(Wgs84, Geocentric, 35, -140)]
    [InlineData(OnSphere, "MERCATOR:" + Sphere, -35, 140)]
    public void Swapped_axes_are_named_as_the_likely_cause(string source, string target, double longitude, double latitude)
    {
        var (image, verdict) = Between(source, target).Try(new(longitude, latitude, 0));
        Assert.Equal((Vector3.NaN, Verdict.Undefined), (image, verdict));
        Assert.Contains("swapped", Failure.Last);
        Between(source, target, inDegrees: false).Try(new(longitude, latitude, 0));
        Assert.Matches("degrees.*swapped", Failure.Last);
    }

    [Theory]
    [InlineData("a=6378388,inverse_flattening=297")]
    [InlineData(Sphere)]
    public void Large_datum_rotations_close_to_10_nm(string figure)
    {
        string local = $"CELESTIODETIC:{figure},stt=PV_7_PARAMETER,dx=-608.9799,dy=-187.0679,dz=-612.3403,"
            + "rx=-4.4207arcsec,ry=-3.66447arcsec,rz=12.37168arcsec,scale_ppm=19.9548";
        var (there, back) = (Between(local, Wgs84), Between(Wgs84, local));
        var random = new Random(18026);
        var worst = new Worst("there and back through a large datum shift");
        for (int i = 0; i < 20000; i++)
        {
            Vector3 point = new(random.Between(-180, 180), random.Between(-90, 90), random.Between(-100, 9000));
            worst.Add(Ground(point, back.Of(there.Of(point))), point);
        }

        worst.AtMost(10e-9);
    }

    [Fact]
    public void Another_planet_keeps_its_own_figure()
    {
        Assert.Equal(new(3396190, 0, 0), Convert("CELESTIODETIC:orm=MARS_2000", "CELESTIOCENTRIC:orm=MARS_2000", 0, 0));
        Assert.Equal(new(0, -3396190, 0), Convert("MARS_PLANETOGRAPHIC_2000", "CELESTIOCENTRIC:orm=MARS_2000", 0, 90));
        Assert.Equal(new(0, 0, -1737400), Convert("CELESTIODETIC:orm=MOON_1991", "CELESTIOCENTRIC:orm=MOON_1991", 0, -90));
    }

    private static int UtmMember(double longitude, double latitude)
    {
        Assert.Equal(Status.Success, SrfSets.Locate(SrfSets.Find("UTM")!.Value, longitude * Math.PI / 180, latitude * Math.PI / 180, out int code));
        return code;
    }
}
