/* MGRS through the C interface. Expected values are from GeographicLib 2.1.2's GeoConvert. */
#include "harness.h"

#include <string.h>

enum { MANY = 300 };

static const srm_coordinate_3d las_vegas = {{-115.0820944 * DEGREE, 36.2361322 * DEGREE, 0}};

static void any_frame_on_earth_gives_the_same_reference(void)
{
    const char *frames[] = {"GEODETIC_WGS_1984", "GEOCENTRIC_WGS_1984", "UTM:12N", "CELESTIODETIC:orm=N_AM_1927"};
    srm_srf geodetic = frame(frames[0]);
    for (size_t i = 0; i < sizeof frames / sizeof *frames; i++) {
        srm_srf srf = frame(frames[i]);
        srm_coordinate_3d point;
        srm_mgrs reference;
        int32_t precision = 0;
        int64_t before = allocated();
        CHECK_OK(srm_change_coordinate_3d(geodetic, srf, &las_vegas, &point, NULL));
        CHECK_OK(srm_mgrs_format(srf, 5, &point, &reference));
        CHECK(strcmp(reference.text, "11SPA7234911844") == 0);
        CHECK_OK(srm_mgrs_parse(srf, "11s pa 72349 11844", &point, &precision));
        CHECK_OK(srm_change_coordinate_3d(srf, geodetic, &point, &point, NULL));
        CHECK_NEAR(point.geodetic.longitude, -115.08209199209861 * DEGREE, 3e-15);
        CHECK_NEAR(point.geodetic.latitude, 36.23612787725104 * DEGREE, 3e-15);
        CHECK(precision == 5 && allocated() == before);
    }
}

static void a_zone_alone_reads_as_its_middle(void)
{
    srm_coordinate_3d point;
    int32_t precision = 0;
    CHECK_OK(srm_mgrs_parse(frame("GEODETIC_WGS_1984"), "32V", &point, &precision));
    CHECK(precision == -1);
    CHECK_NEAR(point.geodetic.longitude, 7.5 * DEGREE, 1e-16);
    CHECK_NEAR(point.geodetic.latitude, 60 * DEGREE, 3e-16);
}

static void batches_match_single_calls_and_allocate_nothing(void)
{
    srm_srf srf = frame("GEODETIC_WGS_1984");
    srm_coordinate_3d points[MANY], centres[MANY];
    srm_mgrs references[MANY];
    int32_t precisions[MANY];
    for (size_t i = 0; i < MANY; i++) {
        points[i] = (srm_coordinate_3d){{uniform(-6, 6), i % 100 == 40 ? 48 : uniform(-1.57, 1.57), 0}};
    }

    int64_t before = allocated();
    CHECK_FAILS(srm_mgrs_format_points(srf, 11, MANY, points, references), SRM_STATUS_INVALID_SOURCE_COORDINATE, "Point 40: The latitude");
    memset(references[240].text, 'A', sizeof references->text);
    CHECK_FAILS(srm_mgrs_parse_points(srf, MANY, references, centres, precisions), SRM_STATUS_INVALID_INPUT, "Reference 40: '' is not");
    references[240].text[0] = 0;
    for (size_t i = 0; i < MANY; i++) {
        srm_mgrs reference;
        srm_coordinate_3d centre;
        srm_mgrs_format(srf, 11, &points[i], &reference);
        srm_mgrs_parse(srf, reference.text, &centre, NULL);
        CHECK(strcmp(reference.text, references[i].text) == 0 && same_bits(&centre, &centres[i], 3));
        CHECK(i % 100 == 40 ? isnan(centre.geodetic.latitude) : precisions[i] == 11 && fabs(centre.geodetic.latitude - points[i].geodetic.latitude) < 2e-13);
    }
    CHECK(allocated() == before);
}

static void bad_input_is_refused(void)
{
    srm_srf srf = frame("GEODETIC_WGS_1984"), mars = frame("CELESTIODETIC:orm=MARS_2000");
    srm_coordinate_3d point;
    srm_mgrs reference;
    CHECK_FAILS(srm_mgrs_parse(srf, "31VEJ", &point, NULL), SRM_STATUS_INVALID_INPUT, "'31VEJ' is not an MGRS reference: its grid zone has no square");
    CHECK_FAILS(srm_mgrs_parse(srf, "32U\xff", &point, NULL), SRM_STATUS_INVALID_INPUT, "only letters");
    CHECK_FAILS(srm_mgrs_parse(srf, NULL, &point, NULL), SRM_STATUS_INVALID_INPUT, "text is NULL");
    CHECK_FAILS(srm_mgrs_format(srf, 12, &las_vegas, &reference), SRM_STATUS_INVALID_INPUT, "precision");
    CHECK_FAILS(srm_mgrs_format_points(srf, -2, 1, &las_vegas, &reference), SRM_STATUS_INVALID_INPUT, "precision");
    CHECK_FAILS(srm_mgrs_format(mars, 5, &las_vegas, &reference), SRM_STATUS_OPERATION_UNSUPPORTED, "fixed to the Earth");
    CHECK_FAILS(srm_mgrs_parse(mars, "32UMU", &point, NULL), SRM_STATUS_OPERATION_UNSUPPORTED, "fixed to the Earth");
    CHECK_FAILS(srm_mgrs_format_points(srf, 5, 1, &las_vegas, NULL), SRM_STATUS_INVALID_INPUT, "references is NULL");
}

const test_case cases[] = {
    CASE(any_frame_on_earth_gives_the_same_reference),
    CASE(a_zone_alone_reads_as_its_middle),
    CASE(batches_match_single_calls_and_allocate_nothing),
    CASE(bad_input_is_refused),
    {0},
};
