/* Vectors, orientations and whole entities between frames. */
#include <string.h>

#include "rotations.h"
#include "samples.h"

enum { COUNT = 300 };

static srm_entity_state any_entity(void)
{
    srm_entity_state entity = {.position = {{uniform(-180, 180)}}};
    entity.position.geodetic.latitude = uniform(-89, 89);
    entity.position.geodetic.height = uniform(-100, 12000);
    entity.velocity = any_vector(300);
    entity.acceleration = any_vector(30);
    entity.orientation = any_rotation();
    return entity;
}

/* The angles are those that Open-DIS gives. */
static void dis_attitude_at_adelaide(void)
{
    srm_geodetic_state state = {{138.5, -34.9, 0}, .heading = 135, .pitch = 20, .roll = 30};
    srm_dis_state dis;
    CHECK_OK(srm_transform_geodetic_states_to_dis(transform_between(GEODETIC, GEOCENTRIC, SRM_ANGLE_UNIT_DEGREES), 1, &state, &dis, NULL));
    CHECK_NEAR(dis.psi / DEGREE, -122.96992071, 1e-8);
    CHECK_NEAR(dis.theta / DEGREE, 47.78647478, 1e-8);
    CHECK_NEAR(dis.phi / DEGREE, -29.67016715, 1e-8);
}

static srm_dis_state check_dis(srm_transform to_dis, srm_transform from_dis, srm_geodetic_state state)
{
    srm_matrix_3x3 level = north_east_down(state.position.longitude, state.position.latitude);
    srm_matrix_3x3 attitude = euler_matrix("ZYX", state.heading, state.pitch, state.roll);
    srm_dis_state dis;
    srm_geodetic_state back;
    CHECK_OK(srm_transform_geodetic_states_to_dis(to_dis, 1, &state, &dis, NULL));
    CHECK_NEAR(matrices_apart(euler_matrix("ZYX", dis.psi / DEGREE, dis.theta / DEGREE, dis.phi / DEGREE), product(level, attitude)), 0, 1e-14);
    CHECK_NEAR(apart(dis.velocity, turned(level, state.velocity)), 0, 1e-12);
    CHECK_NEAR(apart(dis.acceleration, turned(level, state.acceleration)), 0, 1e-13);
    CHECK_OK(srm_transform_dis_to_geodetic_states(from_dis, 1, &dis, &back, NULL));
    CHECK_NEAR(matrices_apart(euler_matrix("ZYX", back.heading, back.pitch, back.roll), attitude), 0, 1e-14);
    CHECK_NEAR(apart(back.velocity, state.velocity), 0, 1e-12);
    CHECK_NEAR(apart(back.acceleration, state.acceleration), 0, 1e-13);
    CHECK_NEAR(back.position.height, state.position.height, 1e-8);
    CHECK(back.heading >= 0 && back.heading < 360);
    return dis;
}

static void dis_is_the_attitude_in_north_east_down_even_in_gimbal_lock(void)
{
    static const char *const bodies[][2] = {{GEODETIC, GEOCENTRIC}, {"CELESTIODETIC:orm=COAMPS_1998", "CELESTIOCENTRIC:orm=COAMPS_1998"}};
    for (int body = 0; body < 2; body++) {
        srm_transform to_dis = transform_between(bodies[body][0], bodies[body][1], SRM_ANGLE_UNIT_DEGREES);
        srm_transform from_dis = transform_between(bodies[body][1], bodies[body][0], SRM_ANGLE_UNIT_DEGREES);
        for (int i = 0; i < 2000; i++) {
            srm_entity_state e = any_entity();
            srm_vector_3d a = any_vector(180);
            check_dis(to_dis, from_dis, (srm_geodetic_state){e.position.geodetic, e.velocity, e.acceleration, a.x + 180, i % 10 ? a.y / 2 : copysign(90, a.y), a.z});
        }
        CHECK(check_dis(to_dis, from_dis, (srm_geodetic_state){.roll = 30}).theta == -90 * DEGREE);
        CHECK(check_dis(to_dis, from_dis, (srm_geodetic_state){{-70, -35, 0}, .heading = 180, .pitch = 35, .roll = 30}).theta == 90 * DEGREE);
    }
}

/* Each batch holds a bad element, runs in place too, and is compared with single calls and with its parts. */
static void check_batches(srm_transform transform, const srm_entity_state *in)
{
    static srm_entity_state out[COUNT], in_place[COUNT];
    static srm_coordinate_3d at[COUNT], points[COUNT];
    static srm_vector_3d vectors[COUNT];
    static srm_quaternion orientations[COUNT];
    for (int i = 0; i < COUNT; i++) {
        at[i] = in[i].position, vectors[i] = in[i].velocity, orientations[i] = in[i].orientation;
    }
    memcpy(in_place, in, sizeof in_place);
    int64_t before = allocated();
    CHECK(srm_transform_entities(transform, COUNT, in, out, NULL) != SRM_STATUS_SUCCESS);
    CHECK(srm_transform_entities(transform, COUNT, in_place, in_place, NULL) != SRM_STATUS_SUCCESS);
    CHECK(same_bits(out, in_place, (size_t)13 * COUNT));
    srm_transform_points(transform, COUNT, at, points, NULL);
    srm_transform_vectors(transform, COUNT, at, vectors, vectors);
    srm_transform_orientations(transform, COUNT, at, orientations, orientations);
    int good = 0;
    for (int i = 0; i < COUNT; i++) {
        srm_entity_state one;
        int is_good = srm_transform_entities(transform, 1, &in[i], &one, NULL) == SRM_STATUS_SUCCESS;
        srm_entity_state parts = {points[i], vectors[i], one.acceleration, orientations[i]};
        CHECK(same_bits(&one, &out[i], 13));
        CHECK(is_good ? same_bits(&one, &parts, 13) : isnan(one.position.euclidean.z) && isnan(one.velocity.x) && isnan(one.orientation.w));
        good += is_good;
    }
    CHECK(good > COUNT / 2 && allocated() == before);
}

static void an_entity_gets_the_same_bits_from_every_call_and_none_allocates(void)
{
    static srm_entity_state geodetic[COUNT], other[COUNT];
    for (int i = 0; i < COUNT; i++) {
        geodetic[i] = any_entity();
    }
    geodetic[141].position.geodetic.height = NAN;
    for (size_t i = 0; sample_pairs[i].source; i++) {
        srm_transform forward = transform_between(sample_pairs[i].source, sample_pairs[i].target, SRM_ANGLE_UNIT_DEGREES);
        check_batches(forward, geodetic);
        srm_transform_entities(forward, COUNT, geodetic, other, NULL);
        check_batches(transform_between(sample_pairs[i].target, sample_pairs[i].source, SRM_ANGLE_UNIT_DEGREES), other);
    }
    check_batches(with_axes(ZURICH, SRM_AXES_UNREAL, "CELESTIOCENTRIC:orm=EUROPE_1950", SRM_AXES_GODOT), geodetic);
    check_batches(with_axes(GEODETIC, SRM_AXES_NORTH_EAST_DOWN, ZURICH, SRM_AXES_UNITY), geodetic);
}

static void dis_batches_give_the_bits_of_single_calls(void)
{
    static srm_dis_state dis[COUNT], from_local[COUNT], from_geodetic[COUNT];
    static srm_entity_state local[COUNT];
    static srm_geodetic_state geodetic[COUNT];
    for (int i = 0; i < COUNT; i++) {
        srm_vector_3d position = any_vector(7e6), velocity = any_vector(300), a = any_vector(3);
        dis[i] = (srm_dis_state){position, velocity, a, a.x, a.y / 2, i == 77 ? NAN : a.z};
    }
    srm_transform to_unity = with_axes(GEOCENTRIC, 0, ZURICH, SRM_AXES_UNITY), from_unity = with_axes(ZURICH, SRM_AXES_UNITY, GEOCENTRIC, 0);
    srm_transform to_geodetic = with_axes(GEOCENTRIC, 0, GEODETIC, 0), to_dis = with_axes(GEODETIC, 0, GEOCENTRIC, 0);
    int64_t before = allocated();
    CHECK_FAILS(srm_transform_dis_to_entities(to_unity, COUNT, dis, local, NULL), SRM_STATUS_INVALID_INPUT, "Entity 77: An angle");
    CHECK_FAILS(srm_transform_dis_to_geodetic_states(to_geodetic, COUNT, dis, geodetic, NULL), SRM_STATUS_INVALID_INPUT, "Entity 77: An angle");
    CHECK_FAILS(srm_transform_entities_to_dis(from_unity, COUNT, local, from_local, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "Entity 77");
    CHECK_FAILS(srm_transform_geodetic_states_to_dis(to_dis, COUNT, geodetic, from_geodetic, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "Entity 77");
    for (int i = 0; i < COUNT; i++) {
        srm_entity_state entity;
        srm_geodetic_state state;
        srm_dis_state back[2];
        srm_transform_dis_to_entities(to_unity, 1, &dis[i], &entity, NULL);
        srm_transform_dis_to_geodetic_states(to_geodetic, 1, &dis[i], &state, NULL);
        srm_transform_entities_to_dis(from_unity, 1, &entity, &back[0], NULL);
        srm_transform_geodetic_states_to_dis(to_dis, 1, &state, &back[1], NULL);
        CHECK(same_bits(&entity, &local[i], 13) && same_bits(&state, &geodetic[i], 12));
        CHECK(same_bits(&back[0], &from_local[i], 12) && same_bits(&back[1], &from_geodetic[i], 12));
        CHECK(i == 77 ? isnan(back[0].psi) : apart(VECTOR(back[0].psi, back[0].theta, back[0].phi), VECTOR(dis[i].psi, dis[i].theta, dis[i].phi)) < 1e-13);
    }
    CHECK(allocated() == before);
}

/* Between Cartesian frames, a vector points from the image of its tail to that of its head. */
static void check_turn(srm_transform transform)
{
    srm_coordinate_3d ends[2] = {{{4e6, 1e6, 4.8e6}}, {{4e6 + 3e6, 1e6 - 4e6, 4.8e6 + 12e6}}}, images[2];
    srm_vector_3d vector = {3, -4, 12}, image;
    srm_quaternion identity = {0, 0, 0, 1}, turn;
    CHECK_OK(srm_transform_points(transform, 2, ends, images, NULL));
    CHECK_OK(srm_transform_vectors(transform, 1, ends, &vector, &image));
    CHECK_OK(srm_transform_orientations(transform, 1, ends, &identity, &turn));
    srm_vector_3d tail = images[0].euclidean, head = images[1].euclidean;
    double shrink = 13 / apart(head, tail);
    CHECK_NEAR(apart(image, VECTOR((head.x - tail.x) * shrink, (head.y - tail.y) * shrink, (head.z - tail.z) * shrink)), 0, 13 * 2e-9);
    CHECK_NEAR(apart(image, VECTOR(0, 0, 0)), 13, 1e-14);
    CHECK_NEAR(apart(image, turned(matrix_of(turn), vector)), 0, 2e-14);
    CHECK(apart(image, vector) > 1e-4);
}

static void a_datum_shift_and_the_turning_earth_turn_vectors(void)
{
    check_turn(with_axes("CELESTIOCENTRIC:a=6378137,inverse_flattening=298,stt=PV_7_PARAMETER,dx=-608.9799,rx=-4.4207arcsec,ry=-3.66447arcsec,"
                         "rz=12.37168arcsec,scale_ppm=19.9548", 0, GEOCENTRIC, 0));

    srm_instant instant;
    srm_transform_options options = {.size = sizeof options, .instant = &instant};
    srm_transform to_inertial;
    srm_entity_state entity = any_entity();
    CHECK_OK(srm_instant_parse("2020-03-01T12:00:00Z", NULL, &instant));
    CHECK_OK(srm_transform_create(frame(GEOCENTRIC), frame("CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0"), &options, &to_inertial));
    check_turn(to_inertial);
    CHECK_FAILS(srm_transform_entities(to_inertial, 1, &entity, &entity, NULL), SRM_STATUS_OPERATION_UNSUPPORTED, "srm_transform_states");
}

static void a_point_without_a_tangent_frame_is_refused(void)
{
    static const struct {
        const char *source;
        srm_coordinate_3d at;
    } singular[] = {
        {GEODETIC, {{10, 90, 0}}}, {GEODETIC, {{10, -90, 0}}}, {"PLANETODETIC", {{90, 10, 0}}}, {"EQUATORIAL_SPHERICAL", {{10, 20, 0}}},
        {"CYLINDRICAL", {{0, 20, 5}}}, {"AZIMUTHAL_SPHERICAL", {{10, 1000, 90}}}, {"EQUIDISTANT_CYLINDRICAL", {{0, 10001965.72931273, 0}}},
    };
    srm_vector_3d east = {1, 0, 0}, out;
    for (size_t i = 0; i < sizeof singular / sizeof *singular; i++) {
        srm_transform transform = with_axes(singular[i].source, 0, GEOCENTRIC, 0);
        CHECK_FAILS(srm_transform_vectors(transform, 1, &singular[i].at, &east, &out), SRM_STATUS_INVALID_SOURCE_COORDINATE, "no tangent frame");
        CHECK(isnan(out.x) && isnan(out.y) && isnan(out.z));
    }

    /* The pole is an ordinary point of UPS, whose map east is geocentric y. */
    srm_coordinate_3d pole = {{0, 0, 6356752}};
    CHECK_FAILS(srm_transform_vectors(with_axes(GEOCENTRIC, 0, GEODETIC, 0), 1, &pole, &east, &out), SRM_STATUS_INVALID_TARGET_COORDINATE, "no tangent frame");
    CHECK_OK(srm_transform_vectors(with_axes(GEOCENTRIC, 0, "UPS:N", 0), 1, &pole, &east, &out));
    CHECK_NEAR(apart(out, VECTOR(0, -1, 0)), 0, 1e-15);
}

/* Zone 32 runs from 6 to 12 degrees east, and half a degree more when extended. */
static void entities_get_the_regions_of_their_positions(void)
{
    enum { COUNT = 300 };
    static const double longitudes[] = {9, 12.2, 20, 9, 9};
    static const srm_region expected[] = {SRM_REGION_VALID, SRM_REGION_EXTENDED_VALID, SRM_REGION_DEFINED, SRM_REGION_UNDEFINED, SRM_REGION_VALID};
    static srm_entity_state given[COUNT], with[COUNT], without[COUNT];
    srm_region regions[COUNT];
    for (int i = 0; i < COUNT; i++) {
        given[i] = (srm_entity_state){{{longitudes[i % 5], 47.5, 0}}, .orientation = {0, 0, 0, i % 5 != 3}};
    }
    srm_transform_entities(with_axes(GEODETIC, 0, GEOCENTRIC, 0), COUNT, given, given, NULL);

    const char *targets[] = {"UTM:32N", ZURICH ",region=geodetic,valid_longitude=6/12,extended_longitude=5.5/12.5", ZURICH};
    for (int t = 0; t < 3; t++) {
        srm_transform transform = with_axes(GEOCENTRIC, 0, targets[t], 0);
        memset(regions, 9, sizeof regions);
        CHECK_FAILS(srm_transform_entities(transform, COUNT, given, with, regions), SRM_STATUS_INVALID_SOURCE_COORDINATE, "Entity 3");
        srm_transform_entities(transform, COUNT, given, without, NULL);
        CHECK(same_bits(with, without, (size_t)13 * COUNT));
        for (int i = 0; i < COUNT; i++) {
            CHECK(regions[i] == (t < 2 || i % 5 == 3 ? expected[i % 5] : SRM_REGION_VALID));
        }
    }

    given[0].orientation = (srm_quaternion){0, 0, 0, 0};
    CHECK_FAILS(srm_transform_entities(with_axes(GEOCENTRIC, 0, "UTM:32N", 0), 1, given, with, regions), SRM_STATUS_INVALID_INPUT, "quaternion");
    CHECK(regions[0] == SRM_REGION_UNDEFINED);
}

static void bad_input_names_its_cause(void)
{
    srm_transform routes[] = {with_axes(GEODETIC, 0, GEOCENTRIC, 0), with_axes(GEOCENTRIC, 0, ZURICH, 0)};
    srm_entity_state e[3];
    for (int i = 0; i < 2; i++) {
        e[0] = e[1] = e[2] = any_entity();
        e[1].orientation = (srm_quaternion){0, 0, 0, 0};
        e[2].position.components[0] = NAN;
        CHECK_FAILS(srm_transform_entities(routes[i], 3, e, e, NULL), SRM_STATUS_INVALID_INPUT, "Entity 1: The quaternion is zero");
        e[0] = e[1] = any_entity();
        e[1].acceleration.y = INFINITY;
        CHECK_FAILS(srm_transform_entities(routes[i], 2, e, e, NULL), SRM_STATUS_INVALID_SOURCE_DIRECTION, "Entity 1: The acceleration");
        e[0] = any_entity();
        CHECK_FAILS(srm_transform_vectors(routes[i], 1, &e->position, &VECTOR(0, NAN, 0), &e->velocity), SRM_STATUS_INVALID_SOURCE_DIRECTION, "Vector 0");
    }

    srm_dis_state dis = {0};
    srm_geodetic_state state = {{-35, 140, 0}, .roll = 0};
    CHECK_FAILS(srm_transform_geodetic_states_to_dis(routes[0], 1, &state, &dis, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "swapped");
    CHECK_FAILS(srm_transform_dis_to_entities(routes[0], 1, &dis, e, NULL), SRM_STATUS_OPERATION_UNSUPPORTED, "source is GEODETIC_WGS_1984");
    CHECK_FAILS(srm_transform_entities_to_dis(routes[1], 1, e, &dis, NULL), SRM_STATUS_OPERATION_UNSUPPORTED, "DIS states are geocentric");
    CHECK_FAILS(srm_transform_dis_to_geodetic_states(routes[1], 1, &dis, &state, NULL), SRM_STATUS_OPERATION_UNSUPPORTED, "need a geodetic frame");
    CHECK_FAILS(srm_transform_dis_to_geodetic_states(with_axes(GEOCENTRIC, 0, GEODETIC, SRM_AXES_UNITY), 1, &dis, &state, NULL), SRM_STATUS_OPERATION_UNSUPPORTED, "target_axes");
    CHECK_FAILS(srm_transform_dis_to_entities(routes[1], 2, (srm_dis_state *)e, e, NULL), SRM_STATUS_INVALID_INPUT, "overlap");
    CHECK_FAILS(srm_transform_vectors(routes[1], 1, NULL, &e->velocity, &e->velocity), SRM_STATUS_INVALID_INPUT, "at is NULL");
    CHECK_FAILS(srm_transform_orientations((srm_transform){0}, 0, NULL, NULL, NULL), SRM_STATUS_INVALID_INPUT, "zero");
    CHECK_OK(srm_transform_entities(routes[0], 0, NULL, NULL, NULL));
}

const test_case cases[] = {
    CASE(dis_attitude_at_adelaide),
    CASE(dis_is_the_attitude_in_north_east_down_even_in_gimbal_lock),
    CASE(an_entity_gets_the_same_bits_from_every_call_and_none_allocates),
    CASE(dis_batches_give_the_bits_of_single_calls),
    CASE(a_datum_shift_and_the_turning_earth_turn_vectors),
    CASE(a_point_without_a_tangent_frame_is_refused),
    CASE(entities_get_the_regions_of_their_positions),
    CASE(bad_input_names_its_cause),
    {0},
};
