/* Calls as a program compiled against version 1.0 makes them, however the records of options have grown since. */
#include "harness.h"

#include <string.h>

/* What lies beyond that program's record is not zero. */
static void transform_options_of_1_0_are_read_and_no_further(void)
{
    enum { SIZE = 96 };
    union { srm_transform_options options; char bytes[1024]; } memory;
    memset(memset(memory.bytes, 0xff, sizeof memory), 0, SIZE);
    memory.options.size = SIZE;
    memory.options.angle_unit = SRM_ANGLE_UNIT_DEGREES;

    srm_transform transform;
    srm_coordinate_3d point = {{90, 0, 0}};
    CHECK_OK(srm_transform_create(frame("GEODETIC_WGS_1984"), frame("GEOCENTRIC_WGS_1984"), &memory.options, &transform));
    CHECK_OK(srm_transform_point(transform, &point, &point, NULL));
    CHECK_NEAR(point.euclidean.y, 6378137, 1e-9); /* The semi-axis that defines WGS 84. */

    /* The last four bytes were to be zero, so that they can be given a meaning. */
    memset(memory.bytes + SIZE - 4, 0xff, 4);
    CHECK(srm_transform_create(frame("UTM:32N"), frame("UTM:33N"), &memory.options, &transform) != SRM_STATUS_SUCCESS);
}

static void time_options_of_1_0_are_read_and_no_further(void)
{
    enum { SIZE = 24 };
    union { srm_time_options options; char bytes[1024]; } memory;
    memset(memset(memory.bytes, 0xff, sizeof memory), 0, SIZE);
    memory.options.size = SIZE;
    memory.options.ut1_minus_utc = 0.25;

    srm_instant utc, ut1;
    CHECK_OK(srm_instant_parse("2020-01-01T00:00:00Z", &memory.options, &utc));
    CHECK_OK(srm_instant_parse("2020-01-01T00:00:00 UT1", &memory.options, &ut1));
    CHECK_NEAR((double)(utc.seconds - ut1.seconds) + utc.fraction - ut1.fraction, 0.25, 1e-12);
}

const test_case cases[] = {
    CASE(transform_options_of_1_0_are_read_and_no_further),
    CASE(time_options_of_1_0_are_read_and_no_further),
    {0},
};
