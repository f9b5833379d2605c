#include "surface.h"

#include <string.h>

#include "sweep.inc"

int is(const char *a, const char *b) { return a && b && strcmp(a, b) == 0; }

const field_info *first_field(const char *type)
{
    for (const field_info *field = fields; field->record; field++) {
        if (is(field->record, type)) {
            return field;
        }
    }
    return NULL;
}

type_kind kind_of(const char *type)
{
    if (strncmp(type, "srm_", 4) != 0) {
        return is(type, "double") || is(type, "float") ? KIND_NUMBER : is(type, "char") ? KIND_CHARACTER : KIND_INTEGER;
    }
    const field_info *first = first_field(type);
    return !first ? KIND_CODE : is(first->declared.name, "id") ? KIND_HANDLE : is(first->declared.name, "size") ? KIND_OPTIONS : KIND_RECORD;
}
