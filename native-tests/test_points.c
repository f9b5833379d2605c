/* Single, batch and strided calls: the same bits from each, bad points, and no allocation. */
#include "harness.h"

#include <stdlib.h>
#include <string.h>

#include "samples.h"

enum { MANY = 300 };

static void check_every_way(srm_transform transform, const srm_coordinate_3d *in)
{
    srm_coordinate_3d single[MANY], out[MANY + 1];
    srm_region verdicts[MANY], regions[MANY + 1];
    for (size_t i = 0; i < MANY; i++) {
        srm_transform_point(transform, &in[i], &single[i], &verdicts[i]);
    }

    for (size_t count = 0; count <= MANY; count += count < 40 ? 1 : 13) {
        size_t first = (count * 7) % (MANY - count + 1);
        out[count].components[0] = 42;
        regions[count] = 42;
        srm_transform_points(transform, count, in + first, out, regions);
        CHECK(same_bits(out, single + first, 3 * count) && memcmp(regions, verdicts + first, count) == 0);
        CHECK(out[count].components[0] == 42 && regions[count] == 42);
    }

    memcpy(out, in, sizeof single);
    srm_transform_points(transform, MANY, out, out, NULL);
    CHECK(same_bits(out, single, 3 * (size_t)MANY));

    /* From records into separate arrays, and from those in place; then backwards through memory. */
    double arrays[3][MANY];
    srm_input_column from[3];
    srm_output_column to[3];
    for (int way = 0; way < 3; way++) {
        for (size_t c = 0; c < 3; c++) {
            for (size_t i = 0; i < MANY; i++) {
                arrays[c][i] = in[i].components[c];
            }
            to[c] = way == 2 ? (srm_output_column){&arrays[c][MANY - 1], -8} : (srm_output_column){arrays[c], 8};
            from[c] = way == 0 ? (srm_input_column){&in->components[c], 24} : (srm_input_column){to[c].first, to[c].stride};
        }
        srm_transform_points_strided(transform, MANY, from, to, NULL);
        for (size_t i = 0; i < MANY; i++) {
            CHECK(same_bits(&single[i], (double[]){arrays[0][i], arrays[1][i], arrays[2][i]}, 3));
        }
    }
}

static void every_way_of_calling_gives_the_same_bits(void)
{
    for (const sample_pair *pair = sample_pairs; pair->source; pair++) {
        for (srm_angle_unit unit = SRM_ANGLE_UNIT_RADIANS; unit <= SRM_ANGLE_UNIT_DEGREES; unit++) {
            srm_coordinate_3d points[MANY];
            sample_points(unit, MANY, points);
            points[77].components[1] = NAN;
            srm_transform there = transform_between(pair->source, pair->target, unit);
            check_every_way(there, points);
            srm_transform_points(there, MANY, points, points, NULL);
            points[200].components[0] = 1e9;
            check_every_way(transform_between(pair->target, pair->source, unit), points);
        }
    }
}

static void change_coordinate_gives_the_bits_of_a_transform(void)
{
    for (const sample_pair *pair = sample_pairs; pair->source; pair++) {
        srm_coordinate_3d points[MANY], planned, direct;
        srm_region planned_region, direct_region;
        sample_points(SRM_ANGLE_UNIT_RADIANS, MANY, points);
        srm_transform transform = transform_between(pair->source, pair->target, SRM_ANGLE_UNIT_RADIANS);
        srm_srf source = frame(pair->source), target = frame(pair->target);
        for (int i = 0; i < MANY; i++) {
            CHECK(srm_transform_point(transform, &points[i], &planned, &planned_region)
                    == srm_change_coordinate_3d(source, target, &points[i], &direct, &direct_region));
            CHECK(same_bits(&planned, &direct, 3) && planned_region == direct_region);
        }
    }
}

/* Expected values from GeographicLib 2.1.2's GeoConvert. */
static void a_bad_point_leaves_the_rest_of_its_batch_converted(void)
{
    srm_transform transform = transform_between("GEODETIC_WGS_1984", "UTM:32N", SRM_ANGLE_UNIT_DEGREES);
    srm_coordinate_3d points[MANY];
    srm_region regions[MANY];
    for (int i = 0; i < MANY; i++) {
        points[i] = (srm_coordinate_3d){{12, 50, i}};
    }
    points[140] = (srm_coordinate_3d){{-35, 140, 0}};
    points[141].geodetic.height = INFINITY;
    points[299] = (srm_coordinate_3d){{99, 0, 0}};
    CHECK_FAILS(srm_transform_points(transform, MANY, points, points, regions), SRM_STATUS_INVALID_SOURCE_COORDINATE,
            "Point 140: The latitude is 140 degrees, which is past a pole. Are the first two components swapped?");
    for (int i = 0; i < MANY; i++) {
        if (i == 140 || i == 141 || i == 299) {
            CHECK(isnan(points[i].map.easting) && isnan(points[i].map.northing) && isnan(points[i].map.height));
            CHECK(regions[i] == SRM_REGION_UNDEFINED);
        } else {
            CHECK_NEAR(points[i].map.easting, 714984.236734826, 1e-6);
            CHECK_NEAR(points[i].map.northing, 5542944.018649103, 1e-6);
            CHECK(points[i].map.height == i && regions[i] == SRM_REGION_VALID);
        }
    }
}

static void threads_change_neither_the_bits_nor_the_first_failure(void)
{
    enum { COUNT = 3 * 65536 + 77 };
    static srm_coordinate_3d points[COUNT], expected[COUNT];
    static srm_region regions[COUNT], expected_regions[COUNT];
    srm_transform_options options = {.size = sizeof options, .thread_count = 8};
    srm_transform threaded, plain = transform_between(GEODETIC, "UPS:N", SRM_ANGLE_UNIT_RADIANS);
    CHECK_OK(srm_transform_create(frame(GEODETIC), frame("UPS:N"), &options, &threaded));
    sample_points(SRM_ANGLE_UNIT_RADIANS, COUNT, points);
    points[70000].geodetic.height = points[COUNT - 1].geodetic.longitude = NAN;
    srm_transform_points(plain, COUNT, points, expected, expected_regions);
    CHECK_FAILS(srm_transform_points(threaded, COUNT, points, points, regions), SRM_STATUS_INVALID_SOURCE_COORDINATE,
            "Point 70000: The height is NaN");
    CHECK(same_bits(points, expected, 3 * (size_t)COUNT) && memcmp(regions, expected_regions, COUNT) == 0);
    options.thread_count = 257;
    CHECK_FAILS(srm_transform_create(frame(GEODETIC), frame("UPS:N"), &options, &threaded), SRM_STATUS_INVALID_INPUT, "thread_count");
}

static void bad_arguments_name_their_cause(void)
{
    srm_transform transform = transform_between("GEODETIC_WGS_1984", "MERCATOR", SRM_ANGLE_UNIT_RADIANS);
    srm_coordinate_3d p[4] = {{{8, 47, 0}}, {{0, 90 * DEGREE, 0}}, {{NAN, 0, 0}}}, out;
    CHECK_FAILS(srm_transform_point(transform, &p[0], &out, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "in degrees?");
    CHECK_FAILS(srm_transform_point(transform, &p[1], &out, NULL), SRM_STATUS_INVALID_TARGET_COORDINATE, "MERCATOR");
    CHECK_FAILS(srm_transform_point(transform, &p[2], &out, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "longitude is NaN");
    CHECK_FAILS(srm_transform_point(transform, NULL, &out, NULL), SRM_STATUS_INVALID_INPUT, "in is NULL");
    CHECK_FAILS(srm_transform_points(transform, 3, p, p + 1, NULL), SRM_STATUS_INVALID_INPUT, "overlap");
    CHECK_FAILS(srm_transform_points(transform, (size_t)-1, p, p, NULL), SRM_STATUS_INVALID_INPUT, "negative");
    CHECK_OK(srm_transform_points(transform, 0, NULL, NULL, NULL));
    srm_input_column zeros[3] = {{p[3].components, 0}, {p[3].components, 0}};
    srm_output_column in_doubles[3] = {{p[0].components, 3}, {p[0].components + 1, 3}};
    CHECK_FAILS(srm_transform_points_strided(transform, 2, zeros, in_doubles, NULL), SRM_STATUS_INVALID_INPUT, "strides are in bytes");

    srm_srf srf = frame("UTM:32N");
    CHECK_FAILS(srm_transform_point((srm_transform){srf.id}, p, &out, NULL), SRM_STATUS_INVALID_INPUT, "is a frame");
    CHECK_FAILS(srm_change_coordinate_3d((srm_srf){0}, srf, p, &out, NULL), SRM_STATUS_INVALID_SOURCE_SRF, "zero");
    CHECK_OK(srm_srf_release(srf));
    srm_srf in_the_same_slot = frame("UTM:33N");
    CHECK_FAILS(srm_change_coordinate_3d(in_the_same_slot, srf, p, &out, NULL), SRM_STATUS_INVALID_SRF, "released");
    CHECK_FAILS(srm_srf_release(srf), SRM_STATUS_INVALID_SRF, "released");
}

static void converting_allocates_nothing(void)
{
    srm_coordinate_3d points[MANY], out[MANY];
    srm_region regions[MANY];
    srm_srf abstract = frame("LOCAL_SPACE_POLAR_2D");
    for (const sample_pair *pair = sample_pairs; pair->source; pair++) {
        srm_srf source = frame(pair->source), target = frame(pair->target);
        srm_transform there = transform_between(pair->source, pair->target, SRM_ANGLE_UNIT_RADIANS);
        sample_points(SRM_ANGLE_UNIT_RADIANS, MANY, points);
        points[5].components[1] = 1e300;
        srm_input_column from[3] = {{&points->components[0], 24}, {&points->components[1], 24}, {NULL, 0}};
        srm_output_column to[3] = {{&out->components[0], 24}, {&out->components[1], 24}, {NULL, 0}};

        /* Nothing is warmed up: a pair's first conversion, and the first refusal, count too. */
        int64_t before = allocated();
        CHECK(srm_transform_points_strided(there, MANY, from, to, regions) != SRM_STATUS_SUCCESS);
        CHECK(srm_transform_points(there, MANY, points, out, regions) != SRM_STATUS_SUCCESS);
        for (int i = 0; i < MANY; i++) {
            srm_transform_point(there, &points[i], &out[i], regions);
            srm_change_coordinate_3d(source, target, &points[i], &out[i], regions);
            srm_change_coordinate_3d(target, source, &out[i], &out[i], regions);
        }
        CHECK(srm_change_coordinate_3d(source, abstract, points, out, NULL) == SRM_STATUS_OPERATION_UNSUPPORTED);
        CHECK(srm_transform_point((srm_transform){source.id}, points, out, NULL) == SRM_STATUS_INVALID_INPUT);
        CHECK(allocated() == before);
        frame("UTM:1N");
        CHECK(allocated() > before);
    }
}

const test_case cases[] = {
    CASE(every_way_of_calling_gives_the_same_bits),
    CASE(change_coordinate_gives_the_bits_of_a_transform),
    CASE(a_bad_point_leaves_the_rest_of_its_batch_converted),
    CASE(threads_change_neither_the_bits_nor_the_first_failure),
    CASE(bad_arguments_name_their_cause),
    CASE(converting_allocates_nothing),
    {0},
};
