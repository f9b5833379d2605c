#include "platform.h"

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#ifdef __APPLE__
#define SUFFIX ".dylib"
#else
#define SUFFIX ".so"
#endif

static char own_path[PATH_MAX];

/* At load, since the path may be relative and the host may change its directory before the first call. */
__attribute__((constructor)) static void find_own_path(void)
{
    Dl_info info;
    if (own_path[0] == '\0' && dladdr(own_path, &info) && !realpath(info.dli_fname, own_path)) {
        (void)snprintf(own_path, sizeof own_path, "%s", info.dli_fname);
    }
}

void platform_once(void (*start)(void))
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, start);
}

void *platform_open_engine(const char *level, char *message, size_t capacity)
{
    char path[PATH_MAX + 32];
    const char *slash = strrchr(own_path, '/');
    int folder = slash ? (int)(slash - own_path) + 1 : 0;
    (void)snprintf(path, sizeof path, "%.*slibsrm-engine-%s" SUFFIX, folder, own_path, level);
#ifdef __APPLE__
    /* The engine calls back into this library, and this linker has no -z nodelete. */
    (void)dlopen(own_path, RTLD_NOW | RTLD_NOLOAD | RTLD_NODELETE);
#endif
    void *engine = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
    if (!engine) {
        (void)snprintf(message, capacity, "The engine libsrm-engine-%s" SUFFIX " must lie beside libsrm, and did not load: %s.",
                level, dlerror());
    }
    return engine;
}

platform_function platform_find(void *engine, const char *name)
{
    /* ISO C has no cast from an object pointer to a function pointer. */
    union { void *object; platform_function function; } symbol = {dlsym(engine, name)};
    return symbol.function;
}

void platform_wake(platform_function wake, char *message, size_t capacity)
{
    /* The runtime aborts if it cannot reserve its heap beside its thread's stack and arena, so find out first. */
    const size_t megabytes = 416;
    enum { WRITABLE_MEGABYTES = 16 };
    void *room = mmap(NULL, megabytes << 20, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
    if (room == MAP_FAILED) {
        (void)snprintf(message, capacity, "libsrm needs %zu MB of free address space to start; raise ulimit -v.", megabytes);
        return;
    }
    int has_memory = mprotect(room, (size_t)WRITABLE_MEGABYTES << 20, PROT_READ | PROT_WRITE) == 0;
    munmap(room, megabytes << 20);
    if (!has_memory) {
        (void)snprintf(message, capacity, "libsrm needs %d MB of writable memory to start; raise ulimit -d.", WRITABLE_MEGABYTES);
        return;
    }

    /* The runtime's one thread inherits this mask, so it is never picked for a signal that the host waits for.
     * The runtime itself unblocks SIGRTMIN there, by which a collection stops it; a test holds it to that. */
    sigset_t asynchronous, host_mask;
    sigfillset(&asynchronous);
    sigdelset(&asynchronous, SIGSEGV);
    sigdelset(&asynchronous, SIGBUS);
    sigdelset(&asynchronous, SIGFPE);
    sigdelset(&asynchronous, SIGILL);
    pthread_sigmask(SIG_BLOCK, &asynchronous, &host_mask);

    /* The runtime ignores SIGPIPE, and takes over the faults without honouring the flags of the host's handlers.
     * The engine checks its pointers and divides no integer by zero, so it needs neither. */
    static const int kept[] = {SIGPIPE, SIGSEGV, SIGFPE};
    enum { KEPT = sizeof kept / sizeof *kept };
    struct sigaction host_actions[KEPT];
    for (int i = 0; i < KEPT; i++) {
        sigaction(kept[i], NULL, &host_actions[i]);
    }
    wake();
    for (int i = 0; i < KEPT; i++) {
        sigaction(kept[i], &host_actions[i], NULL);
    }
    pthread_sigmask(SIG_SETMASK, &host_mask, NULL);
}
