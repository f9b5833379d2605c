/* Address space, long runs and leaked handles. */
#include "process.h"

#include <stdio.h>
#include <sys/mman.h>
#include <sys/resource.h>

#define MEGABYTES(count) ((size_t)(count) << 20)

static size_t room;

static void limit_address_space(size_t spare)
{
    struct rlimit limit;
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    limit.rlim_cur = memory_figure("VmSize") + spare;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
}

static void it_starts_in_a_host_that_holds_most_of_its_limit(void)
{
    CHECK(mmap(NULL, MEGABYTES(3000), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED);
    limit_address_space(MEGABYTES(440));
    check_known_point(known_transform());
    force_collections();
}

/* The smaller heap, which a test fills sooner. */
static void start_with_a_small_heap(void) { limit_address_space(MEGABYTES(1000)); }

static void start_with_little_room(void)
{
    const char *level = "";
    limit_address_space(room);
    srm_status status = srm_engine_name(&level);
    if (status == SRM_STATUS_SUCCESS) {
        check_known_point(known_transform());
    } else {
        CHECK_FAILS(status, SRM_STATUS_CREATION_FAILURE, "address space");
    }
}

static void too_little_address_space_is_a_status(void)
{
    for (room = MEGABYTES(16); room <= MEGABYTES(440); room += MEGABYTES(8)) {
        CHECK(outcome_of(start_with_little_room) == 0);
    }
}

static void start_with_little_data(void)
{
    const char *level = "";
    rlim_t most = memory_figure("VmData") + room;
    CHECK(setrlimit(RLIMIT_DATA, &(struct rlimit){most, most}) == 0);
    srm_status status = srm_engine_name(&level);
    CHECK(status == SRM_STATUS_SUCCESS || (status == SRM_STATUS_CREATION_FAILURE && room < MEGABYTES(20)));
}

static void too_little_writable_memory_is_a_status(void)
{
    for (room = MEGABYTES(2); room <= MEGABYTES(24); room += MEGABYTES(1)) {
        CHECK(outcome_of(start_with_little_data) == 0);
    }
}

static void ten_million_cycles_leave_memory_flat(void)
{
    srm_srf source = frame("GEODETIC_WGS_1984"), target = frame("UTM:32N");
    long settled = 0;
    for (int i = 0; i < 10000000; i++) {
        srm_transform transform;
        CHECK(srm_transform_create(source, target, NULL, &transform) == SRM_STATUS_SUCCESS);
        CHECK(srm_transform_release(transform) == SRM_STATUS_SUCCESS);
        if (i % 50 == 0) {
            CHECK_OK(srm_srf_release(target));
            CHECK_OK(parse_anew("UTM:32N", &target));
        }
        settled = i == 1000000 ? peak_kilobytes() : settled;
    }
    printf("The peak went from %ld to %ld kB.\n", settled, peak_kilobytes());
    CHECK(peak_kilobytes() < settled + 2048);
}

enum { MOST_HANDLES = 1 << 20 };

static srm_transform leaked[MOST_HANDLES];
static srm_srf frames[MOST_HANDLES + 1];

static void *convert_on_a_new_thread(void *transform)
{
    check_known_point(*(srm_transform *)transform);
    return NULL;
}

/* Leaks transforms until refused. With `own_frames`, each keeps two frames of that text alive. */
static void leak(const char *own_frames, size_t at_least)
{
    start_with_a_small_heap();
    srm_transform working = known_transform();
    srm_srf ends[2] = {frame("GEODETIC_WGS_1984"), frame("UTM:32N")};
    srm_transform_options options = {.size = sizeof options, .angle_unit = SRM_ANGLE_UNIT_DEGREES};
    srm_status status = SRM_STATUS_SUCCESS;
    size_t count = 0;
    while (status == SRM_STATUS_SUCCESS) {
        for (int i = 0; own_frames && i < 2 && status == SRM_STATUS_SUCCESS; i++) {
            CHECK_OK(srm_srf_release(ends[i]));
            status = parse_anew(own_frames, &ends[i]);
        }
        CHECK(count < MOST_HANDLES);
        status = status == SRM_STATUS_SUCCESS ? srm_transform_create(ends[0], ends[1], &options, &leaked[count]) : status;
        count += status == SRM_STATUS_SUCCESS;
    }
    (void)fprintf(stderr, "Refused after %zu transforms, at %zu MB: %s\n", count, memory_figure("VmRSS") >> 20, srm_last_error());
    CHECK_FAILS(status, SRM_STATUS_MEMORY_ALLOCATION_ERROR, "released?");
    CHECK(count >= at_least);

    /* At the limit, all else works: refusals, code that has not run yet, new threads. */
    for (int i = 0; i < 500; i++) {
        srm_srf srf;
        status = srm_srf_parse("BRITISH_NATIONAL_GRID_AIRY", &srf);
        CHECK(status == SRM_STATUS_MEMORY_ALLOCATION_ERROR || (i < 2 && status == SRM_STATUS_SUCCESS));
    }
    join_thread(start_thread(convert_on_a_new_thread, &working));

    while (count > 0) {
        CHECK_OK(srm_transform_release(leaked[--count]));
    }
    check_known_point(known_transform());
    force_collections();
}

static void leaking_small_handles_ends_in_a_status(void) { leak(NULL, 100000); }

static size_t leak_frames(const char *text)
{
    size_t count = 0;
    srm_status status = SRM_STATUS_SUCCESS;
    while ((status = parse_anew(text, &frames[count])) == SRM_STATUS_SUCCESS) {
        CHECK(++count < MOST_HANDLES);
    }
    (void)fprintf(stderr, "Refused after %zu frames, at %zu MB.\n", count, memory_figure("VmRSS") >> 20);
    CHECK_FAILS(status, SRM_STATUS_MEMORY_ALLOCATION_ERROR, "released?");
    return count;
}

/* Releasing every other frame leaves gaps, which the next kind does not fit. */
static void leaking_frames_ends_in_a_status(void)
{
    start_with_a_small_heap();
    size_t count = leak_frames("GTRS_GLOBAL_COORDINATE_SYSTEM:42059");
    CHECK(count >= 40000);
    for (size_t i = 0; i < count; i += 2) {
        CHECK_OK(srm_srf_release(frames[i]));
    }
    CHECK(leak_frames("UTM:32N") >= 15000);
}

static void without_a_limit_on_address_space_the_heap_is_four_times_as_large(void)
{
    srm_transform working = known_transform();
    size_t count = leak_frames("GTRS_GLOBAL_COORDINATE_SYSTEM:42059");
    CHECK(count >= 250000);
    join_thread(start_thread(convert_on_a_new_thread, &working));
    while (count > 0) {
        CHECK_OK(srm_srf_release(frames[--count]));
    }
    check_known_point(known_transform());
}

/* Handles of one text share their frame, so the table fills before the heap does. */
static void leaking_handles_of_one_frame_ends_in_a_status(void)
{
    size_t count = 0;
    while (count <= MOST_HANDLES && srm_srf_parse("UTM:32N", &frames[count]) == SRM_STATUS_SUCCESS) {
        count++;
    }
    CHECK(count == MOST_HANDLES);
    CHECK_FAILS(srm_srf_parse("UTM:32N", &frames[count]), SRM_STATUS_MEMORY_ALLOCATION_ERROR, "released?");
    CHECK_OK(srm_srf_release(frames[0]));
    CHECK_OK(srm_srf_parse("UTM:32N", &frames[0]));
}

static void leaking_the_largest_frames_ends_in_a_status(void)
{
    leak("LAMBERT_CONFORMAL_CONIC:a=6378137.123456789,inverse_flattening=298.1234567890123,stt=CF_7_PLUS_3_PARAMETER,"
         "dx=1.123456789012345,dy=1.123456789012345,dz=1.123456789012345,rx=0.001234567890123,ry=0.001234567890123,"
         "rz=0.001234567890123,scale_ppm=1.123456789012345,initial_point=1.123456789012345/1.123456789012345/1.123456789012345,"
         "origin_longitude=1.123456789012345,origin_latitude=41.12345678901234,latitude1=31.12345678901234,"
         "latitude2=51.12345678901234,false_easting=1.123456789012345,false_northing=1.123456789012345,region=geodetic,"
         "valid_longitude=1.123456789012345/2.123456789012345,valid_latitude=1.123456789012345/2.123456789012345,"
         "extended_longitude=0.123456789012345/3.123456789012345,extended_latitude=0.123456789012345/3.123456789012345",
            8000);
}

const test_case cases[] = {
    CASE(it_starts_in_a_host_that_holds_most_of_its_limit),
    CASE(too_little_address_space_is_a_status),
    CASE(too_little_writable_memory_is_a_status),
    CASE(ten_million_cycles_leave_memory_flat),
    CASE(leaking_small_handles_ends_in_a_status),
    CASE(leaking_frames_ends_in_a_status),
    CASE(without_a_limit_on_address_space_the_heap_is_four_times_as_large),
    CASE(leaking_handles_of_one_frame_ends_in_a_status),
    CASE(leaking_the_largest_frames_ends_in_a_status),
    {0},
};
