#ifndef SWEEP_ARRAYS_H
#define SWEEP_ARRAYS_H

#include "surface.h"

/* Holds a good call to the rules for arrays at the top of srm.h, if it takes any. Ends the process if one is broken. */
void check_arrays(const export_info *export, const size_t *choices);

#endif
