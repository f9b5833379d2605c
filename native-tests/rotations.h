/* Plain matrix arithmetic on the C library's sine and cosine: the tests' own opinion about rotations. */
#ifndef ROTATIONS_H
#define ROTATIONS_H

#include "harness.h"

/* Anticlockwise about the axis 'X', 'Y' or 'Z'. */
static inline srm_matrix_3x3 about(char axis, double degrees)
{
    int i = axis - 'X', j = (i + 1) % 3, k = (i + 2) % 3;
    srm_matrix_3x3 m = {{0}};
    m.by_rows[3 * i + i] = 1;
    m.by_rows[3 * j + j] = m.by_rows[3 * k + k] = cos(degrees * DEGREE);
    m.by_rows[3 * k + j] = sin(degrees * DEGREE);
    m.by_rows[3 * j + k] = -sin(degrees * DEGREE);
    return m;
}

static inline srm_matrix_3x3 product(srm_matrix_3x3 a, srm_matrix_3x3 b)
{
    srm_matrix_3x3 m = {{0}};
    for (int i = 0; i < 27; i++) {
        m.by_rows[i / 3] += a.by_rows[i / 9 * 3 + i % 3] * b.by_rows[i % 3 * 3 + i / 3 % 3];
    }
    return m;
}

static inline srm_matrix_3x3 euler_matrix(const char *axes, double first, double second, double third)
{
    return product(product(about(axes[0], first), about(axes[1], second)), about(axes[2], third));
}

static inline srm_matrix_3x3 matrix_of(srm_quaternion q)
{
    double x = q.x, y = q.y, z = q.z, w = q.w;
    return (srm_matrix_3x3){{1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w), 2 * (x * y + z * w), 1 - 2 * (x * x + z * z),
        2 * (y * z - x * w), 2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y)}};
}

static inline srm_vector_3d turned(srm_matrix_3x3 m, srm_vector_3d v)
{
    const double *e = m.by_rows;
    return (srm_vector_3d){e[0] * v.x + e[1] * v.y + e[2] * v.z, e[3] * v.x + e[4] * v.y + e[5] * v.z, e[6] * v.x + e[7] * v.y + e[8] * v.z};
}

/* Its columns are north, east and down in geocentric axes. */
static inline srm_matrix_3x3 north_east_down(double longitude, double latitude)
{
    return product(about('Z', longitude), about('Y', -90 - latitude));
}

static inline double apart(srm_vector_3d a, srm_vector_3d b)
{
    return hypot(hypot(a.x - b.x, a.y - b.y), a.z - b.z);
}

static inline double matrices_apart(srm_matrix_3x3 a, srm_matrix_3x3 b)
{
    double sum = 0;
    for (int i = 0; i < 9; i++) {
        sum = hypot(sum, a.by_rows[i] - b.by_rows[i]);
    }
    return sum;
}

static inline srm_vector_3d any_vector(double limit)
{
    double x = uniform(-limit, limit), y = uniform(-limit, limit);
    return (srm_vector_3d){x, y, uniform(-limit, limit)};
}

static inline srm_quaternion any_rotation(void)
{
    srm_vector_3d v = any_vector(1);
    double w = uniform(-1, 1), length = sqrt(v.x * v.x + v.y * v.y + v.z * v.z + w * w);
    return (srm_quaternion){v.x / length, v.y / length, v.z / length, w / length};
}

/* In degrees. */
static inline srm_transform with_axes(const char *source, srm_axes source_axes, const char *target, srm_axes target_axes)
{
    srm_transform_options options = {.size = sizeof options, .angle_unit = SRM_ANGLE_UNIT_DEGREES, .source_axes = source_axes, .target_axes = target_axes};
    srm_transform transform;
    CHECK_OK(srm_transform_create(frame(source), frame(target), &options, &transform));
    return transform;
}

#define VECTOR(x, y, z) ((srm_vector_3d){x, y, z})
#define ZURICH "LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.55,latitude=47.46"

#endif
