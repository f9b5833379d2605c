/* Geoids through the C interface. Expected values for EGM96 are from PROJ 9.1.1's vgridshift on the same file. */
#include "harness.h"

#include <unistd.h>

enum { MANY = 300 };

#define EGM96 "/usr/share/proj/egm96_15.gtx"

/* Two rows of two nodes a degree apart, from 2 degrees north and east: 1 and 2 m in the south, 4 and 8 m in the north. */
static const unsigned char small[] = {
    0x40, 0, 0, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0, 0x3f, 0xf0, 0, 0, 0, 0, 0, 0, 0x3f, 0xf0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 2, 0, 0, 0, 2, 0x3f, 0x80, 0, 0, 0x40, 0, 0, 0, 0x40, 0x80, 0, 0, 0x41, 0, 0, 0,
};

static srm_geoid egm96(void)
{
    srm_geoid geoid;
    need(access(EGM96, R_OK) == 0, "egm96_15.gtx, from the package proj-data");
    CHECK_OK(srm_geoid_load(EGM96, frame(GEODETIC), &geoid));
    return geoid;
}

static srm_geoid small_geoid(const char *datum)
{
    srm_geoid geoid;
    CHECK_OK(srm_geoid_load_memory(small, sizeof small, frame(datum), &geoid));
    return geoid;
}

static srm_transform between(const char *source, srm_geoid source_geoid, const char *target, srm_geoid target_geoid)
{
    srm_transform_options options = {.size = sizeof options, .angle_unit = SRM_ANGLE_UNIT_DEGREES, .source_geoid = source_geoid, .target_geoid = target_geoid};
    srm_transform transform;
    CHECK_OK(srm_transform_create(frame(source), frame(target), &options, &transform));
    return transform;
}

static srm_coordinate_3d converted(srm_transform transform, srm_coordinate_3d point)
{
    CHECK_OK(srm_transform_point(transform, &point, &point, NULL));
    return point;
}

static void sea_level_is_not_the_ellipsoid(void)
{
    const char *frames[] = {GEODETIC, "UTM:31N", "PLANETODETIC"};
    srm_geoid geoid = egm96(), none = {0};
    for (size_t i = 0; i < sizeof frames / sizeof *frames; i++) {
        srm_coordinate_3d tower = converted(between(GEODETIC, none, frames[i], none), (srm_coordinate_3d){{2.294694, 48.858093, 33.5}});
        srm_coordinate_3d raised = converted(between(frames[i], geoid, frames[i], none), tower);
        CHECK_NEAR(raised.components[2], 78.078960, 1e-6);
        CHECK_NEAR(raised.components[1], tower.components[1], 2e-8);
        CHECK_NEAR(converted(between(frames[i], none, frames[i], geoid), raised).components[2], 33.5, 1e-9);

        srm_coordinate_3d position = converted(between(frames[i], geoid, "GEOCENTRIC_WGS_1984", none), tower);
        CHECK_NEAR(converted(between("GEOCENTRIC_WGS_1984", none, GEODETIC, none), position).geodetic.height, 78.078960, 1e-6);
        CHECK_NEAR(converted(between("GEOCENTRIC_WGS_1984", none, frames[i], geoid), position).components[2], 33.5, 2e-8);
    }
}

static void another_datum_is_shifted_to_the_geoids_own(void)
{
    const char *europe = "CELESTIODETIC:orm=EUROPE_1950,rt=EUROPE_1950_MEAN_SOLUTION";
    srm_geoid geoid = egm96(), none = {0};
    srm_coordinate_3d point = converted(between(europe, none, europe, geoid), (srm_coordinate_3d){{9, 48, 500}});
    CHECK_NEAR(point.geodetic.height, 494.84071411, 1e-6);
    CHECK_NEAR(converted(between(europe, geoid, europe, none), point).geodetic.height, 500, 2e-8);
    CHECK_NEAR(converted(between(europe, geoid, GEODETIC, geoid), point).geodetic.height, point.geodetic.height, 2e-8);
}

/* WGS 84 measured in feet: the same place, with the height counted from the geoid in metres. */
static void a_scaled_datum_keeps_its_heights(void)
{
    const char *in_feet = "CELESTIODETIC:a=20925646.325459316,inverse_flattening=298.257223563,"
                          "stt=ROTATE_SCALE_TRANSLATE,matrix=1/0/0/0/1/0/0/0/1,scale=0.3048";
    srm_transform transform = between(in_feet, small_geoid(GEODETIC), GEODETIC, (srm_geoid){0});
    CHECK_NEAR(converted(transform, (srm_coordinate_3d){{2.5, 2.5, 100}}).geodetic.height, 103.75, 1e-6);
}

static void an_entity_may_fly_above_sea_level(void)
{
    srm_geoid geoid = egm96(), none = {0};
    srm_geodetic_state aircraft = {.position = {2.294694, 48.858093, 33.5}, .heading = 135, .pitch = 20, .roll = 30}, seen;
    srm_dis_state dis;
    CHECK_OK(srm_transform_geodetic_states_to_dis(between(GEODETIC, geoid, "GEOCENTRIC_WGS_1984", none), 1, &aircraft, &dis, NULL));
    CHECK_OK(srm_transform_dis_to_geodetic_states(between("GEOCENTRIC_WGS_1984", none, GEODETIC, none), 1, &dis, &seen, NULL));
    CHECK_NEAR(seen.position.height, 78.078960, 1e-6);
    CHECK_OK(srm_transform_dis_to_geodetic_states(between("GEOCENTRIC_WGS_1984", none, GEODETIC, geoid), 1, &dis, &seen, NULL));
    CHECK_NEAR(seen.position.height, 33.5, 2e-8);
    CHECK_NEAR(seen.heading, 135, 1e-12);
}

static void a_sphere_may_have_a_geoid(void)
{
    const char *moon = "CELESTIODETIC:orm=MOON_1991";
    srm_transform transform = between(moon, small_geoid(moon), moon, (srm_geoid){0});
    CHECK_NEAR(converted(transform, (srm_coordinate_3d){{2.5, 2.25, 10}}).geodetic.height, 12.625, 1e-14);
}

static void points_off_the_grid_are_refused_and_nothing_allocates(void)
{
    srm_srf srf = frame(GEODETIC);
    srm_geoid geoid = small_geoid(GEODETIC), none = {0};
    srm_transform up = between(GEODETIC, geoid, "UTM:31N", none), down = between(GEODETIC, none, "UTM:31N", geoid);
    srm_coordinate_3d points[MANY], radians[MANY], raised[MANY], lowered[MANY], out;
    double separations[MANY], separation = 0;
    for (size_t i = 0; i < MANY; i++) {
        points[i] = (srm_coordinate_3d){{i % 100 == 70 ? 3.001 : uniform(2, 3), uniform(2, 3), 0}};
        radians[i] = (srm_coordinate_3d){{points[i].components[0] * DEGREE, points[i].components[1] * DEGREE, 0}};
    }

    int64_t before = allocated();
    CHECK_FAILS(srm_transform_points(up, MANY, points, raised, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "off the geoid grid");
    CHECK_FAILS(srm_transform_points(down, MANY, points, lowered, NULL), SRM_STATUS_INVALID_TARGET_COORDINATE, "off the geoid grid");
    CHECK_FAILS(srm_geoid_separations(geoid, srf, MANY, radians, separations), SRM_STATUS_INVALID_SOURCE_COORDINATE, "Point 70: Longitude 3.001");
    for (size_t i = 0; i < MANY; i++) {
        double x = points[i].geodetic.longitude - 2, y = points[i].geodetic.latitude - 2;
        srm_transform_point(up, &points[i], &out, NULL);
        srm_geoid_separation(geoid, srf, &radians[i], &separation);
        CHECK(same_bits(&out, &raised[i], 3) && same_bits(&separation, &separations[i], 1));
        if (i % 100 == 70) {
            CHECK(isnan(separation) && isnan(out.map.easting) && isnan(lowered[i].map.height));
        } else {
            CHECK_NEAR(separation, (1 + x) * (1 + 3 * y), 1e-13);
            CHECK_NEAR(out.map.height, separation, 1e-13);
            CHECK_NEAR(lowered[i].map.height, -separation, 1e-13);
        }
    }
    CHECK(allocated() == before);
}

static void a_grid_lives_as_long_as_it_is_used(void)
{
    srm_geoid geoid = egm96();
    srm_transform transform = between(GEODETIC, geoid, GEODETIC, (srm_geoid){0});

    /* 1.2 GB in all, if none came back. */
    for (int i = 0; i < 300; i++) {
        CHECK_OK(srm_geoid_release(geoid));
        geoid = egm96();
    }
    CHECK(peak_kilobytes() < 400L * 1024);
    CHECK_NEAR(converted(transform, (srm_coordinate_3d){{2.294694, 48.858093, 33.5}}).geodetic.height, 78.078960, 1e-6);
}

static void bad_input_is_refused(void)
{
    srm_srf srf = frame(GEODETIC);
    srm_geoid geoid = {1};
    CHECK_FAILS(srm_geoid_load("absent.gtx", srf, &geoid), SRM_STATUS_INVALID_INPUT, "'absent.gtx' cannot be read. There is no such file.");
    CHECK(geoid.id == 0);
    CHECK_FAILS(srm_geoid_load("", srf, &geoid), SRM_STATUS_INVALID_INPUT, "no such file");
    CHECK_FAILS(srm_geoid_load(NULL, srf, &geoid), SRM_STATUS_INVALID_INPUT, "path is NULL");
    CHECK_FAILS(srm_geoid_load(SRM_LIBRARY_FOLDER "/../CMakeCache.txt", srf, &geoid), SRM_STATUS_INVALID_INPUT, "not in the GTX format");
    CHECK_FAILS(srm_geoid_load_memory(small, sizeof small - 1, srf, &geoid), SRM_STATUS_INVALID_INPUT, "truncated");
    CHECK_FAILS(srm_geoid_load_memory(NULL, 0, srf, &geoid), SRM_STATUS_INVALID_INPUT, "bytes is NULL");
    CHECK_FAILS(srm_geoid_load_memory(small, sizeof small, frame("UTM:31N"), &geoid), SRM_STATUS_INVALID_SRF, "3D geodetic frame");

    srm_transform transform;
    srm_transform_options options = {.size = sizeof options, .target_geoid = small_geoid(GEODETIC)};
    srm_srf mars = frame("CELESTIODETIC:orm=MARS_2000");
    CHECK_FAILS(srm_transform_create(srf, frame("GEOCENTRIC_WGS_1984"), &options, &transform), SRM_STATUS_OPERATION_UNSUPPORTED, "heights above a geoid");
    CHECK_FAILS(srm_transform_create(mars, mars, &options, &transform), SRM_STATUS_OPERATION_UNSUPPORTED, "geoid's datum");
    CHECK_OK(srm_geoid_release(options.target_geoid));
    CHECK_FAILS(srm_transform_create(srf, srf, &options, &transform), SRM_STATUS_INVALID_INPUT, "target_geoid has been released");
    CHECK_FAILS(srm_geoid_release((srm_geoid){srf.id}), SRM_STATUS_INVALID_INPUT, "a geoid is needed");
}

const test_case cases[] = {
    CASE(sea_level_is_not_the_ellipsoid),
    CASE(another_datum_is_shifted_to_the_geoids_own),
    CASE(a_scaled_datum_keeps_its_heights),
    CASE(an_entity_may_fly_above_sea_level),
    CASE(a_sphere_may_have_a_geoid),
    CASE(points_off_the_grid_are_refused_and_nothing_allocates),
    CASE(a_grid_lives_as_long_as_it_is_used),
    CASE(bad_input_is_refused),
    {0},
};
