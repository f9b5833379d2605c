/* What a child may do after fork. */
#include "process.h"

#include <stdatomic.h>
#include <unistd.h>

static srm_transform transform;
static atomic_int is_done;
static pthread_barrier_t step;

static void convert(void)
{
    srm_coordinate_3d bad = {{0, 100, 0}};
    check_known_point(transform);
    CHECK_FAILS(srm_transform_point(transform, &bad, &bad, NULL), SRM_STATUS_INVALID_SOURCE_COORDINATE, "latitude");
}

static void make_collect_and_convert(void)
{
    force_collections();
    check_known_point(known_transform());
    convert();
}

static void *keep_converting(void *unused)
{
    while (!is_done) {
        convert();
    }
    return unused;
}

static void *use_then_wait(void *unused)
{
    make_collect_and_convert();
    pthread_barrier_wait(&step);
    pthread_barrier_wait(&step);
    return unused;
}

static void a_child_converts_though_another_thread_was_converting(void)
{
    transform = known_transform();
    pthread_t thread = start_thread(keep_converting, NULL);
    for (int i = 0; i < 100; i++) {
        usleep(500);
        CHECK(outcome_of(convert) == 0);
    }
    is_done = 1;
    join_thread(thread);
}

static void a_child_does_anything_if_no_other_thread_was_in_a_call(void)
{
    transform = known_transform();
    pthread_barrier_init(&step, NULL, 2);
    pthread_t thread = start_thread(use_then_wait, NULL);
    pthread_barrier_wait(&step);
    CHECK(outcome_of(make_collect_and_convert) == 0);
    pthread_barrier_wait(&step);
    join_thread(thread);
}

static void *use(void *unused)
{
    make_collect_and_convert();
    return unused;
}

static void use_on_new_threads(void)
{
    for (int i = 0; i < 3; i++) {
        join_thread(start_thread(use, NULL));
        make_collect_and_convert();
    }
}

/* The C library hands the stacks of the parent's threads to the child's new ones. */
static void a_child_starts_threads_of_its_own(void)
{
    need_no_emulator();
    transform = known_transform();
    force_collections();
    CHECK(outcome_of(use_on_new_threads) == 0);
}

const test_case cases[] = {
    CASE(a_child_converts_though_another_thread_was_converting),
    CASE(a_child_does_anything_if_no_other_thread_was_in_a_call),
    CASE(a_child_starts_threads_of_its_own),
    {0},
};
