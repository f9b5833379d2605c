/* The host's floating-point mode and locale change no result, and the library changes neither. */
#include "process.h"

#include <fenv.h>
#include <float.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "float_mode.h"
#include "samples.h"

#ifdef __aarch64__
enum { TRAPS = 0x9f00, FLUSH_TO_ZERO = 1 << 24 };
#else
enum { TRAPS = 0x1f80, FLUSH_TO_ZERO = 0x8040 };
#endif

enum { COUNT = 64, PAIRS = sizeof sample_pairs / sizeof *sample_pairs - 1 };

static srm_coordinate_3d points[COUNT];

/* Does no arithmetic of its own, so that it can run in any mode. */
static void convert_all(srm_coordinate_3d results[PAIRS][COUNT])
{
    for (size_t i = 0; i < PAIRS; i++) {
        srm_transform transform = transform_between(sample_pairs[i].source, sample_pairs[i].target, SRM_ANGLE_UNIT_RADIANS);
        CHECK(srm_transform_points(transform, COUNT - 1, points, results[i], NULL) != SRM_STATUS_SUCCESS);
        srm_transform_point(transform, &points[COUNT - 1], &results[i][COUNT - 1], NULL);
    }
}

/* The mode is in force from the first call on, so the runtime starts under it too. */
static void check_mode(int rounding, float_mode toggled)
{
    static srm_coordinate_3d usual[PAIRS][COUNT], unusual[PAIRS][COUNT];
    sample_points(SRM_ANGLE_UNIT_RADIANS, COUNT, points);
    points[1] = (srm_coordinate_3d){{INFINITY, NAN, DBL_MAX}};
    points[2] = (srm_coordinate_3d){{1e-310, -1e-310, 1e-310}};
    points[3] = (srm_coordinate_3d){{0, 90 * DEGREE, 0}};

    CHECK(fesetround(rounding) == 0 && feclearexcept(FE_ALL_EXCEPT) == 0);
    float_mode_set(float_mode_get() ^ toggled);
    float_mode mode = float_mode_get();
    convert_all(unusual);
    CHECK(float_mode_get() == mode);

    CHECK(fesetenv(FE_DFL_ENV) == 0);
    convert_all(usual);
    CHECK(float_mode_is_default(float_mode_get()));
    CHECK(same_bits(usual, unusual, sizeof usual / sizeof(double)));
}

static void traps_do_not_fire(void) { check_mode(FE_TONEAREST, TRAPS); }
static void rounding_upward_changes_no_bit(void) { check_mode(FE_UPWARD, 0); }
static void rounding_downward_changes_no_bit(void) { check_mode(FE_DOWNWARD, 0); }
static void rounding_toward_zero_changes_no_bit(void) { check_mode(FE_TOWARDZERO, 0); }
static void flushing_to_zero_changes_no_bit(void) { check_mode(FE_TONEAREST, FLUSH_TO_ZERO); }

static void a_decimal_comma_changes_no_text(void)
{
    CHECK(setenv("LOCPATH", LOCALE_FOLDER, 1) == 0 && setenv("LC_ALL", "de_DE", 1) == 0);
    need(setlocale(LC_ALL, "") != NULL, "the de_DE locale (Debian's locales)");
    CHECK(*localeconv()->decimal_point == ',');

    char text[200];
    srm_srf srf = frame("MERCATOR:origin_longitude=8.25,false_easting=1234.5");
    CHECK_OK(srm_srf_format(srf, text, sizeof text, NULL));
    CHECK(strstr(text, "origin_longitude=8.25") && strstr(text, "false_easting=1234.5"));
    CHECK_FAILS(srm_srf_parse("MERCATOR:origin_longitude=8,25", &srf), SRM_STATUS_INVALID_INPUT, "written with a point");
    srm_coordinate_3d point = {{0, 91.5, 0}};
    CHECK_FAILS(srm_transform_point(known_transform(), &point, &point, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "91.5");
    check_known_point(known_transform());
    CHECK(*localeconv()->decimal_point == ',');
}

const test_case cases[] = {
    CASE(traps_do_not_fire),
    CASE(rounding_upward_changes_no_bit),
    CASE(rounding_downward_changes_no_bit),
    CASE(rounding_toward_zero_changes_no_bit),
    CASE(flushing_to_zero_changes_no_bit),
    CASE(a_decimal_comma_changes_no_text),
    {0},
};
