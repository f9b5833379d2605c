/* The host's signal handlers and masks. */
#include "process.h"

#include <dirent.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

static volatile sig_atomic_t last_signal;
static sigjmp_buf recovery;

static void note(int number) { last_signal = number; }
static void recover(int number) { siglongjmp(recovery, number); }
static void fail(int number) { _exit(128 + number); }

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler};
    CHECK(sigaction(number, &action, NULL) == 0);
}

static void only_the_handler_of_sigrtmin_changes(void)
{
    struct sigaction before[NSIG] = {0}, after = {0};
    handle(SIGPIPE, note);
    for (int number = 1; number < NSIG; number++) {
        sigaction(number, NULL, &before[number]);
    }
    check_known_point(known_transform());
    force_collections();
    for (int number = 1; number < NSIG; number++) {
        if (number != SIGRTMIN && sigaction(number, NULL, &after) == 0) {
            CHECK(after.sa_handler == before[number].sa_handler);
        }
    }
    CHECK(raise(SIGPIPE) == 0 && last_signal == SIGPIPE);
}

static void earlier_handlers_still_run(void)
{
    handle(SIGSEGV, recover);
    handle(SIGFPE, note);
    handle(SIGRTMIN, note);
    srm_transform transform = known_transform();
    CHECK(raise(SIGFPE) == 0 && last_signal == SIGFPE);
    CHECK(raise(SIGRTMIN) == 0 && last_signal == SIGRTMIN);

    volatile char *forbidden = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (sigsetjmp(recovery, 1) == 0) {
        *forbidden = 1;
        CHECK(!"the write faults");
    }
    check_known_point(transform);
}

static void crash_after_a_call(void)
{
    struct sigaction logger = {.sa_handler = note, .sa_flags = SA_RESETHAND};
    CHECK(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) == 0 && sigaction(SIGSEGV, &logger, NULL) == 0);
    check_known_point(known_transform());
    *(volatile char *)mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) = 1;
}

static void a_crash_logger_runs_once_and_the_host_dies(void)
{
    int outcome = outcome_of(crash_after_a_call);
    CHECK(WIFSIGNALED(outcome) && WTERMSIG(outcome) == SIGSEGV);
}

/* The runtime's own handler would turn a fault so near to null into an exception, and abort. */
static void fault_in_a_call(void)
{
    srm_coordinate_3d out;
    handle(SIGSEGV, fail);
    srm_transform_point(known_transform(), (const srm_coordinate_3d *)8, &out, NULL);
}

static void a_fault_inside_the_library_reaches_the_hosts_handler(void)
{
    int outcome = outcome_of(fault_in_a_call);
    CHECK(WIFEXITED(outcome) && WEXITSTATUS(outcome) == 128 + SIGSEGV);
}

static void null_pointers_need_no_handler(void)
{
    srm_transform transform = known_transform();
    handle(SIGSEGV, fail);
    handle(SIGFPE, fail);
    srm_srf srf;
    CHECK_FAILS(srm_transform_point(transform, NULL, NULL, NULL), SRM_STATUS_INVALID_INPUT, "NULL");
    CHECK_FAILS(srm_srf_parse(NULL, &srf), SRM_STATUS_INVALID_INPUT, "NULL");
    CHECK_FAILS(srm_srf_parse("UTM:99N", &srf), SRM_STATUS_INVALID_CODE, "99");
    force_collections();
}

/* If the runtime's thread took the signal, its default action would end the process. */
static void a_signal_that_the_host_waits_for_reaches_it(void)
{
    sigset_t wanted, mask;
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGTERM);
    check_known_point(known_transform());
    CHECK(pthread_sigmask(SIG_BLOCK, &wanted, &mask) == 0 && !sigismember(&mask, SIGTERM) && !sigismember(&mask, SIGRTMIN));

    int received = 0;
    CHECK(kill(getpid(), SIGTERM) == 0 && usleep(20000) == 0);
    CHECK(sigwait(&wanted, &received) == 0 && received == SIGTERM);
}

/* A collection stops running threads with SIGRTMIN, so the runtime's own thread must not be left deaf to it. */
static void the_runtime_thread_can_be_stopped_for_a_collection(void)
{
    need_no_emulator();
    check_known_point(known_transform());
    force_collections();
    DIR *tasks = opendir("/proc/self/task");
    int threads = 0;
    for (struct dirent *task = NULL; tasks && (task = readdir(tasks));) {
        char path[300], line[256];
        (void)snprintf(path, sizeof path, "/proc/self/task/%s/status", task->d_name);
        FILE *status = task->d_name[0] == '.' ? NULL : fopen(path, "r");
        while (status && fgets(line, sizeof line, status)) {
            if (strncmp(line, "SigBlk:", 7) == 0) {
                CHECK((strtoull(line + 7, NULL, 16) >> (SIGRTMIN - 1) & 1) == 0);
                threads++;
            }
        }
        CHECK(!status || fclose(status) == 0);
    }
    CHECK(tasks && closedir(tasks) == 0 && threads == 2);
}

static atomic_int batches, is_done;

static void *convert_until_done(void *blocked)
{
    static srm_coordinate_3d points[20000];
    srm_transform transform = known_transform();
    CHECK(pthread_sigmask(SIG_BLOCK, blocked, NULL) == 0);
    for (; !is_done; batches++) {
        memset(points, 0, sizeof points);
        CHECK_OK(srm_transform_points(transform, sizeof points / sizeof *points, points, points, NULL));
    }
    return NULL;
}

static void collect_beside_a_thread(sigset_t *blocked)
{
    pthread_t thread = start_thread(convert_until_done, blocked);
    while (batches < 200) {
        force_collections();
    }
    is_done = 1;
    join_thread(thread);
}

static void a_thread_that_blocks_every_signal_does_not_stall_collections(void)
{
    sigset_t all;
    sigfillset(&all);
    collect_beside_a_thread(&all);
}

static void a_later_sigrtmin_handler_does_not_stall_collections(void)
{
    srm_transform transform = known_transform();
    handle(SIGRTMIN, note);
    collect_beside_a_thread(NULL);
    check_known_point(transform);
}

const test_case cases[] = {
    CASE(only_the_handler_of_sigrtmin_changes),
    CASE(earlier_handlers_still_run),
    CASE(a_crash_logger_runs_once_and_the_host_dies),
    CASE(a_fault_inside_the_library_reaches_the_hosts_handler),
    CASE(null_pointers_need_no_handler),
    CASE(a_signal_that_the_host_waits_for_reaches_it),
    CASE(the_runtime_thread_can_be_stopped_for_a_collection),
    CASE(a_thread_that_blocks_every_signal_does_not_stall_collections),
    CASE(a_later_sigrtmin_handler_does_not_stall_collections),
    {0},
};
