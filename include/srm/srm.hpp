// libsrm for C++17: owning handles, ranges for batches, and errors as exceptions or as values. MIT licence.
//
// The records and codes are those of srm.h, which gives each call's contract. A handle converts to its C type, so C
// and C++ calls mix freely.
#ifndef SRM_SRM_HPP
#define SRM_SRM_HPP

#include "cpp/frame.hpp"
#include "cpp/measures.hpp"
#include "cpp/orientation.hpp"
#include "cpp/registry.hpp"
#include "cpp/time.hpp"
#include "cpp/transform.hpp"

#endif
