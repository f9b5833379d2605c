/* What the front library needs of the operating system. */
#ifndef SRM_PLATFORM_H
#define SRM_PLATFORM_H

#include <stddef.h>

typedef void (*platform_function)(void);

/* Calls start once in the process, however many threads race here. */
void platform_once(void (*start)(void));

/* Opens the engine that lies beside this library. On failure, gives NULL and writes the file's name and the cause. */
void *platform_open_engine(const char *level, char *message, size_t capacity);

platform_function platform_find(void *engine, const char *name);

/* Makes the engine's first call, and undoes what the runtime's start does to the host. On failure, writes the cause. */
void platform_wake(platform_function wake, char *message, size_t capacity);

#endif
