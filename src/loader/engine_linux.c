/*
 * Linked into each engine on Linux, where the linker's --wrap sends two of the runtime's calls through here. The
 * runtime makes each first while it starts, on one thread; later calls pass unchanged.
 */
#include <pthread.h>
#include <sys/mman.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker chooses these names. */
int __real_pthread_key_create(pthread_key_t *key, void (*destructor)(void *));
int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument);

static pthread_key_t runtime_key;
static void (*runtime_destructor)(void *);

/* The host's destructors may call the library, which aborts once the runtime has let go of the thread. Go after them. */
static void destroy_in_the_next_round(void *thread)
{
    static _Thread_local int has_waited;
    if (has_waited || pthread_setspecific(runtime_key, thread) != 0) {
        runtime_destructor(thread);
    }
    has_waited = 1;
}

int __wrap_pthread_key_create(pthread_key_t *key, void (*destructor)(void *))
{
    if (runtime_destructor || !destructor) {
        return __real_pthread_key_create(key, destructor);
    }
    runtime_destructor = destructor;
    int error = __real_pthread_key_create(&runtime_key, destroy_in_the_next_round);
    *key = runtime_key;
    return error;
}

/*
 * After a fork, the C library gives the stacks of the parent's threads to new threads, and frees their thread-local
 * data, which the collector still reads. It leaves alone a stack that it did not make, so the finalizer gets one.
 */
int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument)
{
    static int has_finalizer;
    pthread_attr_t own;
    if (has_finalizer || pthread_attr_init(&own) != 0) {
        return __real_pthread_create(thread, attributes, run, argument);
    }
    has_finalizer = 1;

    const size_t size = (size_t)8 << 20;
    void *stack = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (stack != MAP_FAILED) {
        pthread_attr_setstack(&own, stack, size);
    }
    pthread_attr_setdetachstate(&own, PTHREAD_CREATE_DETACHED);
    int error = __real_pthread_create(thread, &own, run, argument);
    pthread_attr_destroy(&own);
    return error;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
