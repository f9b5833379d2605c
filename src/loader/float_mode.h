/* The thread's floating-point mode. The engines need the default one: round to nearest, no traps, no flushing. */
#ifndef SRM_FLOAT_MODE_H
#define SRM_FLOAT_MODE_H

#include <stdint.h>

#if defined(__x86_64__) || defined(_M_X64)

#include <xmmintrin.h>

typedef uint32_t float_mode;
enum { FLOAT_MODE_DEFAULT = 0x1f80, FLOAT_MODE_FLAGS = 0x3f };

static inline float_mode float_mode_get(void) { return _mm_getcsr(); }
static inline void float_mode_set(float_mode mode) { _mm_setcsr(mode); }

#elif defined(__aarch64__)

typedef uint64_t float_mode;
enum { FLOAT_MODE_DEFAULT = 0, FLOAT_MODE_FLAGS = 0 };

static inline float_mode float_mode_get(void)
{
    float_mode mode;
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}

static inline void float_mode_set(float_mode mode) { __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory"); }

#else
#error "libsrm has engines for x86-64 and arm64 only."
#endif

static inline int float_mode_is_default(float_mode mode)
{
    return (mode & ~(float_mode)FLOAT_MODE_FLAGS) == FLOAT_MODE_DEFAULT;
}

#endif
