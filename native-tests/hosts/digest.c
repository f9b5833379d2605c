/* Prints hashes of many results. Every engine with FMA must print the same, whatever its CPU. */
#include "process.h"

#include <stdio.h>

#include "samples.h"

enum { COUNT = 10000 };

static srm_coordinate_3d points[COUNT], images[COUNT], returns[COUNT];

/* CPUs differ in the sign of the NaN that they make. */
static void print_hash(const char *what, const char *frame_text, const void *results, size_t bytes)
{
    const double *values = results;
    uint64_t hash = 0;
    size_t numbers = 0;
    for (size_t i = 0; i < bytes / sizeof(double); i++) {
        hash = isnan(values[i]) ? hash_bytes(hash, "NaN", 3) : hash_bytes(hash, &values[i], sizeof(double));
        numbers += !isnan(values[i]);
    }
    check_that(numbers > bytes / sizeof(double) / 4, "That most results are numbers", frame_text, 0);
    printf("%016llx %s %s\n", (unsigned long long)hash, what, frame_text);
}

static void digest_points(const sample_pair *pair, srm_angle_unit unit)
{
    static srm_region regions[COUNT];
    sample_points(unit, COUNT, points);
    srm_transform_points(transform_between(pair->source, pair->target, unit), COUNT, points, images, regions);
    srm_transform_points(transform_between(pair->target, pair->source, unit), COUNT, images, returns, NULL);
    print_hash("points to", pair->target, images, sizeof images);
    print_hash("points from", pair->target, returns, sizeof returns);
    printf("%016llx regions\n", (unsigned long long)hash_bytes(0, regions, sizeof regions));
}

static void digest_entities(const char *source, const char *target)
{
    static srm_entity_state entities[COUNT];
    sample_points(SRM_ANGLE_UNIT_DEGREES, COUNT, points);
    for (size_t i = 0; i < COUNT; i++) {
        double x = uniform(-1, 1), y = uniform(-1, 1), z = uniform(-1, 1);
        entities[i] = (srm_entity_state){points[i], {x, y, z}, {z, x, y}, {y, z, x, 0.5}};
    }
    srm_transform_entities(transform_between(source, target, SRM_ANGLE_UNIT_DEGREES), COUNT, entities, entities, NULL);
    print_hash("entities to", target, entities, sizeof entities);
}

static void digest_track(const char *target)
{
    enum { INSTANTS = 300 };
    static srm_instant instants[INSTANTS];
    static srm_state states[INSTANTS];
    for (size_t i = 0; i < INSTANTS; i++) {
        instants[i].seconds = (int64_t)uniform(1e9, 2e9);
        instants[i].fraction = uniform(0, 1);
        states[i] = (srm_state){{{uniform(-4e7, 4e7), 3e6, 5e6}}, {1, 2, 3}};
    }
    srm_transform_options options = {.size = sizeof options, .instant = instants};
    srm_transform transform;
    CHECK_OK(srm_transform_create(frame("GEOCENTRIC_WGS_1984"), frame(target), &options, &transform));
    CHECK_OK(srm_transform_states_timed(transform, INSTANTS, instants, states, states, NULL));
    print_hash("states to", target, states, sizeof states);
}

static void digest_geodesics_and_mgrs(void)
{
    static srm_geodesic geodesics[COUNT];
    static srm_mgrs references[COUNT];
    srm_srf srf = frame(GEODETIC);
    sample_points(SRM_ANGLE_UNIT_RADIANS, COUNT, points);
    sample_points(SRM_ANGLE_UNIT_RADIANS, COUNT, images);
    CHECK_OK(srm_geodesics_inverse(srf, COUNT, points, images, geodesics));
    print_hash("geodesics on", GEODETIC, geodesics, sizeof geodesics);
    CHECK_OK(srm_mgrs_format_points(srf, 11, COUNT, points, references));
    CHECK_OK(srm_mgrs_parse_points(srf, COUNT, references, returns, NULL));
    print_hash("MGRS on", GEODETIC, returns, sizeof returns);
}

static void digest(void)
{
    const char *engine = "";
    CHECK_OK(srm_engine_name(&engine));
    (void)fprintf(stderr, "engine %s\n", engine);
    for (const sample_pair *pair = sample_pairs; pair->source; pair++) {
        digest_points(pair, SRM_ANGLE_UNIT_RADIANS);
        digest_points(pair, SRM_ANGLE_UNIT_DEGREES);
    }
    digest_entities(GEODETIC, "GEOCENTRIC_WGS_1984");
    digest_entities(GEODETIC, "UTM:32N,orm=WGS_1972");
    digest_geodesics_and_mgrs();
    digest_track("CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0");
    digest_track("CELESTIOCENTRIC:orm=MARS_2000");
}

const test_case cases[] = {CASE(digest), {0}};
