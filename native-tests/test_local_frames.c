/* Tangent frames, object frames, distances and the geometry of maps. */
#include <string.h>

#include "rotations.h"

/* The convergences are GeographicLib's: GeoConvert -c -z 32. */
static void a_maps_tangent_frame_is_turned_by_the_convergence(void)
{
    srm_srf utm = frame("UTM:32N"), geodetic = frame(GEODETIC), tangent;
    srm_srf expected = frame("LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=12,latitude=50,height_offset=300,azimuth=2.2990084351375");
    srm_coordinate_3d place = {{12 * DEGREE, 50 * DEGREE, 300}}, on_map = changed(geodetic, utm, place), point = {{100, -200, 300}};
    CHECK_OK(srm_srf_create_tangent(utm, &on_map, &tangent));
    CHECK_NEAR(apart(changed(tangent, expected, point).euclidean, point.euclidean), 0, 1e-8);

    srm_tangent_frame axes;
    srm_matrix_3x3 turn = product(north_east_down(12, 50), about('Z', 2.2990084351375));
    CHECK_OK(srm_tangent_frames(utm, 1, &on_map, &axes));
    CHECK_NEAR(apart(axes.origin, changed(geodetic, frame(GEOCENTRIC), place).euclidean), 0, 1e-8);
    CHECK_NEAR(apart(axes.x_axis, turned(turn, VECTOR(0, 1, 0))) + apart(axes.y_axis, turned(turn, VECTOR(1, 0, 0))), 0, 1e-14);
    CHECK_NEAR(apart(axes.z_axis, turned(turn, VECTOR(0, 0, -1))), 0, 1e-15);

    srm_point_factors norway;
    CHECK_OK(srm_map_factors(utm, geodetic, 1, &(srm_coordinate_3d){{5.015308 * DEGREE, 61.296661 * DEGREE, 0}}, &norway));
    CHECK_NEAR(norway.convergence / DEGREE, -3.49635118, 1e-8);
    CHECK_OK(srm_map_factors(utm, utm, 1, &(srm_coordinate_3d){{500000, 5e6, 0}}, &norway));
    CHECK_NEAR(norway.meridian_distortion + norway.parallel_distortion + norway.convergence, 2 * 0.9996, 1e-15);
}

static void object_frames_chain_into_one_step(void)
{
    srm_srf root = frame(ZURICH), body = root;
    srm_matrix_3x3 axes = about('X', 0);
    srm_vector_3d origin = {0, 0, 0};
    for (int depth = 0; depth < 50; depth++) {
        srm_coordinate_3d position = {.euclidean = any_vector(10)};
        srm_quaternion orientation = any_rotation();
        srm_srf parent = body;
        CHECK_OK(srm_srf_create_object(parent, &position, &orientation, &body));
        CHECK(depth == 0 || srm_srf_release(parent) == SRM_STATUS_SUCCESS);
        srm_vector_3d step = turned(axes, position.euclidean);
        origin = VECTOR(origin.x + step.x, origin.y + step.y, origin.z + step.z);
        axes = product(axes, matrix_of(orientation));
    }
    srm_vector_3d tip = turned(axes, VECTOR(1, 2, 3));
    CHECK_NEAR(apart(changed(body, root, (srm_coordinate_3d){{1, 2, 3}}).euclidean, VECTOR(origin.x + tip.x, origin.y + tip.y, origin.z + tip.z)), 0, 1e-8);

    srm_transform transform;
    char stages[200];
    CHECK_OK(srm_transform_create(body, root, NULL, &transform));
    CHECK_OK(srm_transform_format_stages(transform, stages, sizeof stages, NULL));
    CHECK(stages[0] != 0 && strchr(stages, '\n') == NULL);
}

static void an_object_frame_prints_text_that_gives_the_same_bits(void)
{
    static const char *const parents[] = {GEODETIC, "BRITISH_NATIONAL_GRID_AIRY:rt=OSGB_1936_ENGLAND", "PLANETODETIC:orm=MARS_2000",
        "CELESTIODETIC:a=6400000,inverse_flattening=150", "CELESTIODETIC:a=6400000,inverse_flattening=0,stt=PV_7_PARAMETER,dx=5,rz=1arcsec",
        "CELESTIODETIC:orm=EUROPE_1950,stt=TRANSLATE,dx=-87", "EQUATORIAL_SPHERICAL:orm=EARTH_INERTIAL_J2000r0", "LOCAL_SPACE_RECTANGULAR_3D:forward=+2,up=+3"};
    for (size_t i = 0; i < 20 * sizeof parents / sizeof *parents; i++) {
        srm_srf parent = frame(parents[i / 20]), body;
        srm_coordinate_3d position = {.euclidean = any_vector(1)}, point = {.euclidean = any_vector(100)};
        srm_quaternion orientation = any_rotation();
        char text[600], again[600];
        position.components[2] += 2;
        CHECK_OK(srm_srf_create_object(parent, &position, &orientation, &body));
        CHECK_OK(srm_srf_format(body, text, sizeof text, NULL));
        srm_srf parsed = frame(text);
        CHECK_OK(srm_srf_format(parsed, again, sizeof again, NULL));
        srm_coordinate_3d first = changed(body, parent, point), second = changed(parsed, parent, point);
        CHECK(strcmp(text, again) == 0 && same_bits(&first, &second, 3));
        CHECK_NEAR(apart(changed(parent, body, position).euclidean, VECTOR(0, 0, 0)), 0, 1e-8);
    }
}

static long peak_kilobytes_after(int ticks)
{
    srm_srf world = frame(GEODETIC), body;
    srm_transform transform;
    for (int tick = 0; tick < ticks; tick++) {
        srm_coordinate_3d position = {.euclidean = any_vector(1)};
        srm_quaternion orientation = any_rotation();
        CHECK_OK(srm_srf_create_object(world, &position, &orientation, &body));
        CHECK_OK(srm_transform_create(world, body, NULL, &transform));
        CHECK_OK(srm_transform_release(transform));
        CHECK_OK(srm_srf_release(body));
    }
    return peak_kilobytes();
}

/* A frame takes more than a kilobyte, so keeping the later ones would take more than 50 MB. */
static void a_frame_every_tick_takes_constant_memory(void)
{
    long settled = peak_kilobytes_after(30000);
    CHECK(peak_kilobytes_after(50000) - settled < 2000);
}

static void distances_and_azimuths(void)
{
    srm_srf geodetic = frame(GEODETIC), utm = frame("UTM:32N"), zurich = frame(ZURICH);
    srm_srf shifted = frame("CELESTIOCENTRIC:orm=EUROPE_1950,stt=TRANSLATE,dx=3,dy=4,dz=12");
    srm_coordinate_3d from[] = {{{0, 90 * DEGREE, 0}}, {{0, 0, 0}}, {{0, 2, 0}}}, to[] = {{{1, -90 * DEGREE, 0}}, {{90 * DEGREE, 0, 0}}, {{0, 0, 0}}};
    srm_coordinate_3d origin = changed(geodetic, utm, (srm_coordinate_3d){{8.55 * DEGREE, 47.46 * DEGREE, 0}}), offset = {{3, 4, 12}};
    srm_coordinate_3d starts[] = {{{5e5, 5e6, 0}}, {{5e5, 5e6, 0}}, {{5e5, 5e6, 0}}}, ends[] = {{{5.1e5, 5.01e6, 0}}, {{4e5, 5e6, 9}}, {{5e5, 5e6, 9}}};
    double out[3];
    int64_t before = allocated();
    CHECK_FAILS(srm_euclidean_distances(geodetic, geodetic, 3, from, to, out), SRM_STATUS_INVALID_POINT1_COORDINATE, "Pair 2: The latitude");
    CHECK_NEAR(out[0], 2 * 6356752.314245179, 1e-8);
    CHECK_NEAR(out[1], sqrt(2) * 6378137, 1e-8);
    CHECK(isnan(out[2]));
    CHECK_FAILS(srm_euclidean_distances(geodetic, geodetic, 3, to, from, out), SRM_STATUS_INVALID_POINT2_COORDINATE, "Pair 2");
    CHECK_OK(srm_euclidean_distances(utm, zurich, 1, &origin, &offset, out));
    CHECK_NEAR(out[0], 13, 1e-8);
    CHECK_OK(srm_euclidean_distances(shifted, geodetic, 1, &(srm_coordinate_3d){{6378137, 0, 0}}, &from[1], out));
    CHECK_NEAR(out[0], 13, 1e-9);

    CHECK_FAILS(srm_map_azimuths(utm, 3, starts, ends, out), SRM_STATUS_INVALID_POINT2_COORDINATE, "Pair 2: The two points are the same");
    CHECK_NEAR(out[0], 45 * DEGREE, 1e-15);
    CHECK_NEAR(out[1], 270 * DEGREE, 1e-15);
    CHECK(allocated() == before);

    /* On a conformal map, a short line's geodetic azimuth is its map azimuth plus the convergence. */
    srm_coordinate_3d start = {{7e5, 5e6, 0}}, end = {{7e5 + 3, 5e6 + 4, 0}};
    srm_geodesic geodesic;
    srm_point_factors factors;
    CHECK_OK(srm_geodesic_inverse(utm, &start, &end, &geodesic));
    CHECK_OK(srm_map_azimuths(utm, 1, &start, &end, out));
    CHECK_OK(srm_map_factors(utm, utm, 1, &start, &factors));
    CHECK_NEAR(geodesic.start_azimuth, out[0] + factors.convergence, 2e-8);
    CHECK_NEAR(geodesic.distance * factors.meridian_distortion, 5, 1e-7);
}

static void bad_input_names_its_cause(void)
{
    srm_srf geodetic = frame(GEODETIC), mercator = frame("MERCATOR"), made = {1};
    srm_coordinate_3d at[] = {{{0, 0, 0}}, {{0, 90 * DEGREE, 0}}, {{0, NAN, 0}}};
    srm_quaternion zero = {0, 0, 0, 0};
    srm_tangent_frame axes[3];
    srm_point_factors factors[3];
    double distance;
    int64_t before = allocated();
    CHECK_FAILS(srm_tangent_frames(geodetic, 3, at, axes), SRM_STATUS_INVALID_SOURCE_COORDINATE, "Point 1: (0, 1.57");
    CHECK(axes[0].origin.x == 6378137 && isnan(axes[1].origin.x) && isnan(axes[2].z_axis.z));
    CHECK_FAILS(srm_map_factors(mercator, geodetic, 3, at, factors), SRM_STATUS_INVALID_SOURCE_COORDINATE, "singular point");
    CHECK(factors[0].parallel_distortion == 1 && isnan(factors[1].convergence));
    CHECK_FAILS(srm_map_factors(geodetic, geodetic, 1, at, factors), SRM_STATUS_OPERATION_UNSUPPORTED, "not a map");
    CHECK_FAILS(srm_map_azimuths((srm_srf){0}, 1, at, at, &distance), SRM_STATUS_INVALID_SRF, "zero");
    CHECK(allocated() == before);
    CHECK_FAILS(srm_srf_create_tangent(geodetic, &at[1], &made), SRM_STATUS_INVALID_SOURCE_COORDINATE, "no tangent frame");
    CHECK(made.id == 0);
    CHECK_FAILS(srm_srf_create_object(geodetic, at, &zero, &made), SRM_STATUS_INVALID_INPUT, "quaternion is zero");
    CHECK_FAILS(srm_srf_create_object(geodetic, at, NULL, &made), SRM_STATUS_INVALID_INPUT, "orientation is NULL");
    CHECK_FAILS(srm_srf_create_tangent(frame("EUCLIDEAN_2D"), at, &made), SRM_STATUS_OPERATION_UNSUPPORTED, "is 2D");
    CHECK_FAILS(srm_euclidean_distances(geodetic, frame("CELESTIODETIC:a=1,inverse_flattening=0"), 1, at, at, &distance), SRM_STATUS_OPERATION_UNSUPPORTED, "related");
}

const test_case cases[] = {
    CASE(a_maps_tangent_frame_is_turned_by_the_convergence),
    CASE(object_frames_chain_into_one_step),
    CASE(an_object_frame_prints_text_that_gives_the_same_bits),
    CASE(a_frame_every_tick_takes_constant_memory),
    CASE(distances_and_azimuths),
    CASE(bad_input_names_its_cause),
    {0},
};
