/* The exports and records of srm.h, as data. */
#ifndef SWEEP_SURFACE_H
#define SWEEP_SURFACE_H

#include "process.h"

enum { MOST_PARAMETERS = 16 };

/* A parameter or a field. The size is that of the type without its stars; the length is 1 unless it is an array. */
typedef struct {
    const char *name, *type;
    size_t size, length;
    int stars, is_const, may_be_null;
} declaration;

typedef struct {
    const char *name;
    srm_status (*call)(void **arguments);
    declaration parameters[MOST_PARAMETERS];
} export_info;

typedef struct {
    const char *record;
    size_t offset;
    declaration declared;
} field_info;

/* Each list ends with a NULL name. The fields of a record stand together. */
extern const export_info exports[];
extern const field_info fields[];

typedef enum { KIND_NUMBER, KIND_INTEGER, KIND_CHARACTER, KIND_CODE, KIND_HANDLE, KIND_OPTIONS, KIND_RECORD } type_kind;

type_kind kind_of(const char *type);

/* NULL if the type is no record. */
const field_info *first_field(const char *type);

int is(const char *a, const char *b);

#endif
