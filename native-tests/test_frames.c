/* Making and describing frames. A record must give the frame that its text gives; the engine's suite checks the text. */
#include "harness.h"

#include <string.h>

static void check_text(srm_srf srf, const char *expected)
{
    char text[512];
    CHECK_OK(srm_srf_format(srf, text, sizeof text, NULL));
    check_that(strcmp(text, expected) == 0, text, __FILE__, __LINE__);
    CHECK_OK(srm_srf_release(srf));
}

static void check_template(srm_srf_template_code code, const srm_orm_definition *orm, srm_srf_parameters parameters, const char *text)
{
    srm_srf srf;
    CHECK_OK(srm_srf_create(code, orm, &parameters, &srf));
    check_text(srf, text);
}

static void each_parameter_record_gives_its_frame(void)
{
    const srm_orm_definition sphere = {.a = 6371000};
    const srm_srf_parameters tangent = {.local_tangent = {8.5 * DEGREE, 47 * DEGREE, 30 * DEGREE, 400, 0, 0}};
    const srm_srf_parameters cylinder = {.mercator = {-75 * DEGREE, 0.9, 1, 2}};
    const srm_srf_parameters axes = {.rectangular = {SRM_AXIS_DIRECTION_POSITIVE_SECONDARY_AXIS, SRM_AXIS_DIRECTION_NEGATIVE_TERTIARY_AXIS}};
    check_template(SRM_SRF_TEMPLATE_LOCAL_SPACE_RECTANGULAR_3D, NULL, axes, "LOCAL_SPACE_RECTANGULAR_3D:forward=+2,up=-3");
    check_template(SRM_SRF_TEMPLATE_LOCAL_SPACE_RECTANGULAR_2D, NULL, axes, "LOCAL_SPACE_RECTANGULAR_2D:forward=+2");
    check_template(SRM_SRF_TEMPLATE_LOCAL_TANGENT_SPACE_EUCLIDEAN, NULL, (srm_srf_parameters){.local_tangent = {0, 1 * DEGREE, 0, 0, 5, 6}},
            "LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=0,latitude=1,x_false_origin=5,y_false_origin=6");
    check_template(SRM_SRF_TEMPLATE_LOCAL_TANGENT_SPACE_AZIMUTHAL_SPHERICAL, NULL, tangent,
            "LOCAL_TANGENT_SPACE_AZIMUTHAL_SPHERICAL:longitude=8.5,latitude=47,azimuth=30,height_offset=400");
    check_template(SRM_SRF_TEMPLATE_LOCAL_TANGENT_SPACE_CYLINDRICAL, NULL, tangent,
            "LOCAL_TANGENT_SPACE_CYLINDRICAL:longitude=8.5,latitude=47,azimuth=30,height_offset=400");
    check_template(SRM_SRF_TEMPLATE_LOCOCENTRIC_EUCLIDEAN_3D, NULL, (srm_srf_parameters){.lococentric = {{1, 2, 3}, {0, 1, 0}, {0, 0, 1}}},
            "LOCOCENTRIC_EUCLIDEAN_3D:lococentre=1/2/3,primary_axis=0/1/0,secondary_axis=0/0/1");
    check_template(SRM_SRF_TEMPLATE_MERCATOR, NULL, cylinder, "MERCATOR:origin_longitude=-75,central_scale=0.9,false_easting=1,false_northing=2");
    check_template(SRM_SRF_TEMPLATE_EQUIDISTANT_CYLINDRICAL, NULL, cylinder,
            "EQUIDISTANT_CYLINDRICAL:origin_longitude=-75,central_scale=0.9,false_easting=1,false_northing=2");
    check_template(SRM_SRF_TEMPLATE_OBLIQUE_MERCATOR_SPHERICAL, &sphere,
            (srm_srf_parameters){.oblique_mercator = {1 * DEGREE, 2 * DEGREE, 3 * DEGREE, 4 * DEGREE, 0.5, 6, 7}},
            "OBLIQUE_MERCATOR_SPHERICAL:a=6371000,inverse_flattening=0,longitude1=1,latitude1=2,longitude2=3,latitude2=4,"
            "central_scale=0.5,false_easting=6,false_northing=7");
    check_template(SRM_SRF_TEMPLATE_TRANSVERSE_MERCATOR, NULL, (srm_srf_parameters){.transverse_mercator = {9 * DEGREE, 2 * DEGREE, 0.9996, 3, 4}},
            "TRANSVERSE_MERCATOR:origin_longitude=9,origin_latitude=2,central_scale=0.9996,false_easting=3,false_northing=4");
    check_template(SRM_SRF_TEMPLATE_LAMBERT_CONFORMAL_CONIC, NULL,
            (srm_srf_parameters){.lambert_conformal_conic = {3 * DEGREE, 46.5 * DEGREE, 44 * DEGREE, 49 * DEGREE, 5, 6}},
            "LAMBERT_CONFORMAL_CONIC:origin_longitude=3,origin_latitude=46.5,latitude1=44,latitude2=49,false_easting=5,false_northing=6");
    check_template(SRM_SRF_TEMPLATE_POLAR_STEREOGRAPHIC, NULL,
            (srm_srf_parameters){.polar_stereographic = {SRM_POLAR_ASPECT_SOUTH, 0, 70 * DEGREE, 0.97, 1, 2}},
            "POLAR_STEREOGRAPHIC:aspect=south,origin_longitude=70,central_scale=0.97,false_easting=1,false_northing=2");
    check_template(SRM_SRF_TEMPLATE_SOLAR_ECLIPTIC, &(srm_orm_definition){.orm = SRM_ORM_EARTH_SOLAR_ECLIPTIC}, axes,
            "SOLAR_ECLIPTIC:orm=EARTH_SOLAR_ECLIPTIC");
}

static void codes_and_orm_records_give_their_frames(void)
{
    srm_srf srf;
    CHECK_OK(srm_srf_create_standard(SRM_STANDARD_SRF_BRITISH_NATIONAL_GRID_AIRY, &(srm_orm_definition){.rt = SRM_RT_OSGB_1936_ENGLAND}, &srf));
    check_text(srf, "BRITISH_NATIONAL_GRID_AIRY:rt=OSGB_1936_ENGLAND");
    CHECK_OK(srm_srf_create_set_member(SRM_SRF_SET_UNIVERSAL_TRANSVERSE_MERCATOR, 116, &(srm_orm_definition){.orm = SRM_ORM_WGS_1972}, &srf));
    check_text(srf, "UTM:56S,orm=WGS_1972,rt=WGS_1972_GLOBAL");
    CHECK_OK(srm_srf_create_from_cs(SRM_CS_LOCOCENTRIC_POLAR, NULL, &(srm_srf_parameters){.lococentric = {{1, 2, 0}, {0, 1, 0}, {-1, 0, 0}}}, &srf));
    check_text(srf, "LOCOCENTRIC_POLAR:lococentre=1/2,primary_axis=0/1,secondary_axis=-1/0");

    srm_orm_definition own = {.orm = SRM_ORM_MARS_2000, .a = 3396000, .inverse_flattening = 170};
    own.to_reference = (srm_similarity){.stt = SRM_STT_CF_7_PLUS_3_PARAMETER, .dx = 1, .dy = 2, .dz = 3, .ry = 0.001 * DEGREE, .scale_ppm = 4,
        .initial_point = {5, 6, 7}};
    CHECK_OK(srm_srf_create(SRM_SRF_TEMPLATE_CELESTIODETIC, &own, NULL, &srf));
    check_text(srf, "CELESTIODETIC:a=3396000,inverse_flattening=170,stt=CF_7_PLUS_3_PARAMETER,dx=1,dy=2,dz=3,ry=0.001,scale_ppm=4,"
                    "initial_point=5/6/7,reference_orm=MARS_2000");
    own = (srm_orm_definition){.to_reference = {.stt = SRM_STT_ROTATE_SCALE_TRANSLATE_2D, .matrix = {0, -1, 1, 0}, .scale = 2}};
    CHECK_OK(srm_srf_create_from_cs(SRM_CS_EUCLIDEAN_2D, &own, NULL, &srf));
    check_text(srf, "EUCLIDEAN_2D:stt=ROTATE_SCALE_TRANSLATE_2D,matrix=0/-1/1/0,scale=2");
}

static void bad_records_and_text_are_refused(void)
{
    static char long_text[1 << 20];
    srm_srf srf = {42};
    srm_srf_parameters in_degrees = {.transverse_mercator = {.origin_longitude = 9, .central_scale = 1}};
    CHECK_FAILS(srm_srf_create(SRM_SRF_TEMPLATE_TRANSVERSE_MERCATOR, NULL, &in_degrees, &srf), SRM_STATUS_INVALID_INPUT, "in degrees");
    CHECK(srf.id == 0);
    CHECK_FAILS(srm_srf_create(SRM_SRF_TEMPLATE_MERCATOR, NULL, NULL, &srf), SRM_STATUS_INVALID_INPUT, "parameters is NULL");
    CHECK_FAILS(srm_srf_create(27, NULL, NULL, &srf), SRM_STATUS_INVALID_CODE, "27");
    CHECK_FAILS(srm_srf_create_standard(SRM_STANDARD_SRF_LAMBERT_93, &(srm_orm_definition){.rt = SRM_RT_OSGB_1936_ENGLAND}, &srf),
            SRM_STATUS_INVALID_CODE, "belongs to the ORM OSGB_1936");
    srm_orm_definition shifted = {.orm = SRM_ORM_EUROPE_1950, .to_reference = {.dx = -187, .rz = 1e-6}};
    CHECK_FAILS(srm_srf_create(SRM_SRF_TEMPLATE_CELESTIODETIC, &shifted, NULL, &srf), SRM_STATUS_INVALID_INPUT, "dx of to_reference is set, but stt is 0");
    shifted.to_reference.stt = SRM_STT_TRANSLATE;
    CHECK_FAILS(srm_srf_create(SRM_SRF_TEMPLATE_CELESTIODETIC, &shifted, NULL, &srf), SRM_STATUS_INVALID_INPUT, "rz of to_reference is set, but TRANSLATE");
    CHECK_FAILS(srm_srf_parse("GEODETIC_WGS84", &srf), SRM_STATUS_INVALID_CODE, "the nearest is GEODETIC_WGS_1984");
    memset(long_text, 'A', sizeof long_text);
    CHECK_FAILS(srm_srf_parse(long_text, &srf), SRM_STATUS_INVALID_INPUT, "longer than 4096 bytes");

    char small[7];
    size_t length = 0;
    CHECK_OK(srm_srf_format(frame("UTM:32N"), NULL, 0, &length));
    CHECK(length == sizeof small);
    CHECK_FAILS(srm_srf_format(frame("UTM:32N"), small, sizeof small, NULL), SRM_STATUS_INVALID_INPUT, "needs 8 bytes");
    CHECK(small[0] == '\0');
}

static void a_frame_describes_itself(void)
{
    srm_srf_info info;
    CHECK_OK(srm_srf_describe(frame("ALABAMA_SPCS:EAST_ZONE"), &info));
    CHECK(info.cs == SRM_CS_TRANSVERSE_MERCATOR && info.srf_template == SRM_SRF_TEMPLATE_TRANSVERSE_MERCATOR);
    CHECK(info.set == SRM_SRF_SET_ALABAMA_SPCS && info.member == 2 && info.standard_srf == 0);
    CHECK(info.orm == SRM_ORM_N_AM_1983 && info.rt == SRM_RT_N_AM_1983_CONTINENTAL_US && info.a == 6378137);
    CHECK(strcmp(info.components[1].name, "northing") == 0 && info.components[1].unit == SRM_UNIT_METRES);
    CHECK_OK(srm_srf_describe(frame("EQUATORIAL_INERTIAL:orm=MARS_INERTIAL"), &info));
    CHECK(strcmp(info.components[0].name, "right_ascension") == 0 && info.components[0].unit == SRM_UNIT_RADIANS);
    CHECK(info.is_dynamic && info.rt == 0 && info.a == 0);
}

static void regions_of_ones_own_replace_a_frames(void)
{
    const srm_bounds open = {-INFINITY, INFINITY};
    srm_srf_regions regions;
    srm_srf derived;
    CHECK_OK(srm_srf_describe_regions(frame("UTM:1N"), &regions));
    CHECK(regions.type == SRM_REGION_TYPE_GEODETIC && regions.valid[1].upper == 84 * DEGREE && regions.extended[0].lower == -180.5 * DEGREE);
    CHECK_OK(srm_srf_create_with_regions(frame("MERCATOR"), &regions, &derived));
    check_text(derived, "MERCATOR:region=geodetic,valid_longitude=-180/-174,valid_latitude=0/84,extended_longitude=-180.5/-173.5,"
                        "extended_latitude=-0.5/84.5,extended_height=/");

    regions = (srm_srf_regions){SRM_REGION_TYPE_COORDINATE, 0, {{0, 4e5}, open, open}, {{-INFINITY, 6e5}, open, open}};
    CHECK_OK(srm_srf_create_with_regions(frame("UTM:32N"), &regions, &derived));
    srm_coordinate_3d point = {{9 * DEGREE, 50 * DEGREE, 0}};
    srm_region region;
    CHECK_OK(srm_change_coordinate_3d(frame("GEODETIC_WGS_1984"), derived, &point, &point, &region));
    CHECK(region == SRM_REGION_EXTENDED_VALID);
    regions.type = SRM_REGION_TYPE_NONE;
    CHECK_OK(srm_srf_create_with_regions(derived, &regions, &derived));
    check_text(derived, "UTM:32N,region=none");
}

/* The UTM values are from GeographicLib 2.1.2's GeoConvert. */
static void surface_and_2d_coordinates_convert(void)
{
    srm_srf geodetic = frame("GEODETIC_WGS_1984"), surface, utm = frame("UTM:32N,surface");
    srm_coordinate_3d point = {{12 * DEGREE, 50 * DEGREE, 400}};
    srm_coordinate_surface flat, mapped;
    CHECK_OK(srm_srf_create_surface(geodetic, &surface));
    CHECK_OK(srm_coordinate_to_surface(geodetic, &point, &flat));
    CHECK_OK(srm_change_coordinate_surface(surface, utm, &flat, &mapped, NULL));
    CHECK_NEAR(mapped.map.easting, 714984.236734826, 1e-8);
    CHECK_NEAR(mapped.map.northing, 5542944.018649103, 1e-8);
    CHECK_OK(srm_coordinate_from_surface(geodetic, &flat, &point));
    CHECK(point.geodetic.latitude == 50 * DEGREE && point.geodetic.height == 0);
    CHECK_FAILS(srm_change_coordinate_surface(geodetic, utm, &flat, &mapped, NULL), SRM_STATUS_INVALID_SOURCE_SRF, "srm_srf_create_surface");
    CHECK_FAILS(srm_coordinate_to_surface(frame("GEOCENTRIC_WGS_1984"), &point, &flat), SRM_STATUS_OPERATION_UNSUPPORTED, "no surface");

    srm_coordinate_2d plane = {{3, 4}};
    CHECK_OK(srm_change_coordinate_2d(frame("EUCLIDEAN_2D"), frame("LOCAL_SPACE_POLAR_2D"), &plane, &plane, NULL));
    CHECK(plane.polar.radius == 5);
    CHECK_NEAR(plane.polar.angle, atan2(4, 3), 1e-15);
    CHECK_FAILS(srm_change_coordinate_2d(frame("POLAR"), geodetic, &plane, &plane, NULL), SRM_STATUS_INVALID_SRF, "not a 2D frame");
}

const test_case cases[] = {
    CASE(each_parameter_record_gives_its_frame),
    CASE(codes_and_orm_records_give_their_frames),
    CASE(bad_records_and_text_are_refused),
    CASE(a_frame_describes_itself),
    CASE(regions_of_ones_own_replace_a_frames),
    CASE(surface_and_2d_coordinates_convert),
    {0},
};
