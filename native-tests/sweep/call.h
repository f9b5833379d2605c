/* The arguments of one call, with every buffer ending at a page that cannot be touched. */
#ifndef SWEEP_CALL_H
#define SWEEP_CALL_H

#include "surface.h"

enum { MOST_LEAVES = 256, LONGEST_PLACE = 120, CAPACITY = 2048, LARGEST_BUFFER = 1 << 17 };

/* One thing that the caller passes and that can be spoiled: a number, a code, a handle or a pointer. */
typedef struct {
    char place[LONGEST_PLACE];
    const declaration *declared;
    void *address;
    int is_pointer;
} leaf;

typedef struct {
    const export_info *export;
    void *arguments[MOST_PARAMETERS];
    leaf leaves[MOST_LEAVES];
    size_t leaf_count;
} call;

/* How many good values there are to choose from for a parameter. */
size_t choices_for(const declaration *parameter);

/* Lays out a call, with arrays of `count` elements. This reuses the memory, and releases the handles, of the last. */
void call_build(call *made, const export_info *export, const size_t *choices, size_t count);

/* More memory for the current call. */
void *guarded(size_t size);

/* Makes the call. `is_intact` is cleared if it wrote before the start of a buffer or to a const one. */
srm_status call_run(call *made, int *is_intact);

#endif
