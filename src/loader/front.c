/* The front library: picks an engine for the CPU, starts it at the first call, and forwards every call to it. */
#include <srm/srm.h>

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cpu.h"
#include "float_mode.h"
#include "platform.h"

#ifdef _MSC_VER
#define COLD __declspec(noinline)
#else
#define COLD __attribute__((noinline, cold))
#endif

/* Failure.Capacity in the engine. */
enum { MESSAGE_CAPACITY = 512 };

static _Thread_local char thread_message[MESSAGE_CAPACITY];
static char start_failure[MESSAGE_CAPACITY];
static atomic_int is_started;

static struct {
#define EXPORT(name, parameters, arguments) srm_status(*name) parameters; /* NOLINT(bugprone-macro-parentheses) */
#include "exports.inc"
#undef EXPORT
} engine;

const char *srm_version(void) { return SRM_VERSION; }

const char *srm_last_error(void) { return thread_message; }

/* For the engine. The address of srm_last_error could be that of another copy of libsrm in the process. */
static const char *own_message(void) { return thread_message; }

static const char *choose_level(void)
{
    const char *cap = getenv("SRM_CPU");
    int best = cpu_best_level();
    if (!cap || !*cap || !cpu_levels[1]) {
        return cpu_levels[best];
    }
    for (int i = 0; cpu_levels[i]; i++) {
        if (strcmp(cap, cpu_levels[i]) == 0) {
            return cpu_levels[i < best ? i : best];
        }
    }
    (void)snprintf(start_failure, sizeof start_failure, "SRM_CPU is '%.40s', but must be baseline, v3 or v4.", cap);
    return NULL;
}

static platform_function find(void *library, const char *level, const char *name)
{
    platform_function function = platform_find(library, name);
    if (!function) {
        (void)snprintf(start_failure, sizeof start_failure,
                "The file of the %s engine lacks %s; it is not from libsrm " SRM_VERSION ".", level, name);
    }
    return function;
}

static void start(void)
{
    const char *level = choose_level();
    void *library = level ? platform_open_engine(level, start_failure, sizeof start_failure) : NULL;
    if (!library) {
        return;
    }

    platform_function wake = find(library, level, "srm_engine_wake");
    void (*attach)(const char *(*)(void)) = (void (*)(const char *(*)(void)))find(library, level, "srm_engine_attach");
#define EXPORT(name, parameters, arguments) \
    engine.name = (srm_status(*) parameters)find(library, level, #name); /* NOLINT(bugprone-macro-parentheses) */
#include "exports.inc"
#undef EXPORT
    if (wake && !start_failure[0]) {
        platform_wake(wake, start_failure, sizeof start_failure);
    }
    if (attach && !start_failure[0]) {
        attach(own_message);
        atomic_store_explicit(&is_started, 1, memory_order_release);
    }
}

static int ensure_started(void)
{
    platform_once(start);
    if (start_failure[0]) {
        (void)snprintf(thread_message, sizeof thread_message, "%s", start_failure);
    }
    return !start_failure[0];
}

/* The usual call reads two words and jumps. The first, and any from a host with its own mode, take the long way. */
#define EXPORT(name, parameters, arguments)                                                                  \
    static COLD srm_status name##_guarded parameters                                                         \
    {                                                                                                        \
        float_mode host_mode = float_mode_get();                                                             \
        float_mode_set(FLOAT_MODE_DEFAULT);                                                                  \
        srm_status status = ensure_started() ? engine.name arguments : SRM_STATUS_CREATION_FAILURE;          \
        float_mode_set(host_mode);                                                                           \
        return status;                                                                                       \
    }                                                                                                        \
    srm_status name parameters                                                                               \
    {                                                                                                        \
        if (atomic_load_explicit(&is_started, memory_order_acquire) && float_mode_is_default(float_mode_get())) { \
            return engine.name arguments;                                                                    \
        }                                                                                                    \
        return name##_guarded arguments;                                                                     \
    }
#include "exports.inc"
#undef EXPORT
