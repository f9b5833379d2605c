/* Finding, starting and closing the library. Cases that need it elsewhere load a copy from a scratch folder. */
#include "process.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    void *library;
    srm_status (*parse)(const char *, srm_srf *);
    srm_status (*release)(srm_srf);
    const char *(*last_error)(void);
} copy;

static const char *engine_file(void)
{
    static char name[64];
    const char *level = getenv("SRM_CPU");
    need(level != NULL, "SRM_CPU set to a level that this machine has, as CTest does");
    (void)snprintf(name, sizeof name, "libsrm-engine-%s.so", level);
    return name;
}

static void copy_file(const char *name, const char *new_name)
{
    char path[4096], block[1 << 16];
    (void)snprintf(path, sizeof path, SRM_LIBRARY_FOLDER "/%s", name);
    FILE *from = fopen(path, "rb"), *to = fopen(new_name, "wb");
    CHECK(from && to);
    for (size_t size = 0; (size = fread(block, 1, sizeof block, from)) > 0;) {
        CHECK(fwrite(block, 1, size, to) == size);
    }
    CHECK(fclose(from) == 0 && fclose(to) == 0);
}

static void open_copy(void)
{
    copy.library = dlopen("./libsrm.so", RTLD_NOW);
    CHECK(copy.library);
    *(void **)&copy.parse = dlsym(copy.library, "srm_srf_parse");
    *(void **)&copy.release = dlsym(copy.library, "srm_srf_release");
    *(void **)&copy.last_error = dlsym(copy.library, "srm_last_error");
    CHECK(copy.parse && copy.parse != srm_srf_parse);
}

/* `engine` is the file to put in the engine's place, or NULL for none. */
static void install_copy(const char *engine)
{
    enter_scratch_folder();
    copy_file("libsrm.so", "libsrm.so");
    if (engine) {
        copy_file(engine, engine_file());
    }
    open_copy();
}

static void check_copy_cannot_start(const char *words)
{
    for (int i = 0; i < 2; i++) {
        srm_srf srf;
        CHECK(copy.parse("UTM:32N", &srf) == SRM_STATUS_CREATION_FAILURE);
        CHECK(strstr(copy.last_error(), words) && is_sentence(copy.last_error()));
    }
}

static void the_level_that_is_asked_for_runs(void)
{
    const char *level = "";
    CHECK_OK(srm_engine_name(&level));
    CHECK(strstr(engine_file(), level) && dlopen(engine_file(), RTLD_NOW | RTLD_NOLOAD));
    check_known_point(known_transform());
}

#ifdef __x86_64__
static void an_unknown_level_is_a_status(void)
{
    srm_srf srf;
    CHECK(setenv("SRM_CPU", "v9", 1) == 0);
    CHECK_FAILS(srm_srf_parse("UTM:32N", &srf), SRM_STATUS_CREATION_FAILURE, "SRM_CPU is 'v9'");
}
#endif

static void a_missing_engine_is_a_status_that_names_the_file(void)
{
    install_copy(NULL);
    check_copy_cannot_start(engine_file());
}

static void a_file_that_is_no_engine_is_a_status(void)
{
    install_copy("libsrm.so");
    check_copy_cannot_start("it is not from libsrm");
}

static void the_engine_is_found_after_a_change_of_folder(void)
{
    srm_srf srf;
    install_copy(engine_file());
    CHECK(chdir("..") == 0 && copy.parse("UTM:32N", &srf) == SRM_STATUS_SUCCESS);
}

/* As when two plug-ins each bring their own. */
static void two_copies_keep_apart(void)
{
    srm_srf srf;
    install_copy(engine_file());
    CHECK_FAILS(srm_srf_parse("FIRST", &srf), SRM_STATUS_INVALID_CODE, "FIRST");
    CHECK(copy.parse("SECOND", &srf) == SRM_STATUS_INVALID_CODE);
    CHECK(strstr(copy.last_error(), "SECOND") && strstr(srm_last_error(), "FIRST"));
}

static pthread_barrier_t step;

static void *make_then_outlive_the_library(void *srf)
{
    CHECK(copy.parse("UTM:32N", srf) == SRM_STATUS_SUCCESS);
    pthread_barrier_wait(&step);
    pthread_barrier_wait(&step);
    return NULL;
}

static void closing_and_reloading_is_harmless(void)
{
    install_copy(engine_file());
    pthread_barrier_init(&step, NULL, 2);
    for (int i = 0; i < 20; i++) {
        srm_srf srf = {0};
        pthread_t thread = start_thread(make_then_outlive_the_library, &srf);
        pthread_barrier_wait(&step);
        CHECK(dlclose(copy.library) == 0);
        pthread_barrier_wait(&step);
        join_thread(thread);
        open_copy();
        CHECK(copy.release(srf) == SRM_STATUS_SUCCESS);
    }
}

/* It builds its message on the stack, under a cookie that the runtime sets as it starts. */
static void the_first_call_may_be_one_with_a_stack_buffer(void)
{
    srm_coordinate_3d point = known_point;
    CHECK_FAILS(srm_transform_points((srm_transform){0}, 1, &point, &point, NULL), SRM_STATUS_INVALID_INPUT, "zero");
}

static void nothing_starts_before_the_first_call(void)
{
    CHECK(strcmp(srm_version(), SRM_VERSION) == 0 && *srm_last_error() == '\0');
    CHECK(!dlopen(engine_file(), RTLD_NOW | RTLD_NOLOAD));
}

const test_case cases[] = {
    CASE(the_level_that_is_asked_for_runs),
#ifdef __x86_64__
    CASE(an_unknown_level_is_a_status),
#endif
    CASE(a_missing_engine_is_a_status_that_names_the_file),
    CASE(a_file_that_is_no_engine_is_a_status),
    CASE(the_engine_is_found_after_a_change_of_folder),
    CASE(two_copies_keep_apart),
    CASE(closing_and_reloading_is_harmless),
    CASE(the_first_call_may_be_one_with_a_stack_buffer),
    CASE(nothing_starts_before_the_first_call),
    {0},
};
