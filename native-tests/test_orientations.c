/* The forms of an orientation, held to products of elementary matrices. */
#include "rotations.h"

#define DEGREES SRM_ANGLE_UNIT_DEGREES
#define ORDER(axes) {#axes, SRM_EULER_ORDER_INTRINSIC_##axes}

static const struct {
    const char *axes;
    srm_euler_order code;
} orders[] = {ORDER(ZYX), ORDER(ZXY), ORDER(YXZ), ORDER(YZX), ORDER(XYZ), ORDER(XZY), ORDER(ZXZ), ORDER(ZYZ), ORDER(YXY), ORDER(YZY), ORDER(XYX), ORDER(XZX)};

static srm_euler_angles there_and_back(int order, srm_euler_angles given)
{
    srm_matrix_3x3 expected = euler_matrix(orders[order].axes, given.first, given.second, given.third);
    srm_quaternion q;
    srm_euler_angles back;
    CHECK_OK(srm_quaternions_from_euler_angles(orders[order].code, DEGREES, 1, &given, &q));
    CHECK_NEAR(matrices_apart(matrix_of(q), expected), 0, 3e-15);
    CHECK(q.w >= 0);
    CHECK_OK(srm_quaternions_to_euler_angles(orders[order].code, DEGREES, 1, &q, &back));
    CHECK_NEAR(matrices_apart(euler_matrix(orders[order].axes, back.first, back.second, back.third), expected), 0, 1e-14);
    return back;
}

static void every_euler_order_is_its_product_of_turns(void)
{
    for (int i = 0; i < 12000; i++) {
        int order = i % 12;
        srm_vector_3d v = any_vector(179);
        srm_euler_angles given = {v.x, v.y * 0.49 + (order < 6 ? 0 : 90), v.z}, back = there_and_back(order, given);
        CHECK_NEAR(apart(VECTOR(back.first, back.second, back.third), VECTOR(given.first, given.second, given.third)), 0, 1e-11);
    }
}

static void gimbal_lock_keeps_the_rotation(void)
{
    for (int i = 0; i < 12 * 2 * 18; i++) {
        int order = i % 12, digits = i / 24;
        double lock = (order < 6 ? -90 : 0) + 180 * (i / 12 % 2);
        srm_vector_3d v = any_vector(180);
        there_and_back(order, (srm_euler_angles){v.x, lock + copysign(pow(10, -digits), v.y), v.z});
        srm_euler_angles back = there_and_back(order, (srm_euler_angles){v.x, lock, v.z});
        CHECK(back.second == lock && back.third == 0);
    }
}

static void matrices_and_axes_convert_at_every_angle(void)
{
    static const double angles[] = {1e-9, 30, 90, 120, 179.999999, 180};
    for (int i = 0; i < 600; i++) {
        /* A turn about z, seen from another frame. */
        srm_quaternion view = i < 6 ? (srm_quaternion){0, 0, 0, 1} : any_rotation(), q, again;
        srm_matrix_3x3 unview = matrix_of((srm_quaternion){-view.x, -view.y, -view.z, view.w}), m;
        srm_matrix_3x3 expected = product(product(matrix_of(view), about('Z', angles[i % 6])), unview);
        srm_axis_angle given = {turned(matrix_of(view), VECTOR(0, 0, 7)), angles[i % 6] * DEGREE}, back;
        CHECK_OK(srm_quaternions_from_axis_angles(SRM_ANGLE_UNIT_RADIANS, 1, &given, &q));
        CHECK_OK(srm_quaternions_to_matrices(1, &q, &m));
        CHECK_NEAR(matrices_apart(m, expected), 0, 5e-15);
        CHECK_OK(srm_quaternions_from_matrices(1, &expected, &again));
        CHECK_NEAR(matrices_apart(matrix_of(again), expected), 0, 5e-15);
        CHECK_OK(srm_quaternions_to_axis_angles(DEGREES, 1, &q, &back));
        CHECK_NEAR(back.angle / angles[i % 6], 1, 1e-15);
        CHECK_NEAR(apart(back.axis, turned(matrix_of(view), VECTOR(0, 0, 1))), 0, 2e-15);
    }
}

static void single_precision_and_length_are_mended(void)
{
    srm_matrix_3x3 exact = euler_matrix("ZYX", 135, 20, 30), rounded, m;
    for (int i = 0; i < 9; i++) {
        volatile float single = (float)exact.by_rows[i];
        rounded.by_rows[i] = single;
    }
    srm_quaternion q, long_one = {0, 0, 5, 5};
    CHECK_OK(srm_quaternions_from_matrices(1, &rounded, &q));
    CHECK_NEAR(matrices_apart(matrix_of(q), exact), 0, 1e-7);
    CHECK_NEAR(q.x * q.x + q.y * q.y + q.z * q.z + q.w * q.w, 1, 5e-16);
    CHECK_OK(srm_quaternions_to_matrices(1, &long_one, &m));
    CHECK_NEAR(matrices_apart(m, about('Z', 90)), 0, 1e-15);

    srm_axis_angle rest = {{0, 0, 0}, 0};
    CHECK_OK(srm_quaternions_from_axis_angles(DEGREES, 1, &rest, &q));
    CHECK_OK(srm_quaternions_to_axis_angles(DEGREES, 1, &q, &rest));
    CHECK(q.w == 1 && rest.axis.x == 1 && rest.angle == 0);
}

static void what_is_no_rotation_is_refused_without_allocating(void)
{
    srm_matrix_3x3 m[] = {about('X', 10), {{1, 0, 0, 0, 1, 0, 0, 0, -1}}, {{1, 1e-4, 0, 0, 1, 0, 0, 0, 1}}, {{0}}, {{NAN}}, about('X', 10)};
    srm_quaternion q[6], zero = {0, 0, 0, 0};
    srm_euler_angles angles = {0, INFINITY, 0}, unknown = {0, 0, NAN};
    srm_axis_angle no_axis = {{0, 0, 0}, 1}, no_angle = {{0, 0, 1}, NAN};
    int64_t before = allocated();
    CHECK_FAILS(srm_quaternions_from_matrices(6, m, q), SRM_STATUS_INVALID_INPUT, "Orientation 1: The matrix is no rotation");
    CHECK(isnan(q[1].w) && isnan(q[2].x) && isnan(q[3].y) && isnan(q[4].z) && same_bits(&q[0], &q[5], 4));
    CHECK_FAILS(srm_quaternions_to_matrices(1, &zero, m), SRM_STATUS_INVALID_INPUT, "quaternion is zero");
    CHECK(isnan(m[0].by_rows[8]));
    CHECK_FAILS(srm_quaternions_from_euler_angles(SRM_EULER_ORDER_INTRINSIC_ZYX, DEGREES, 1, &angles, q), SRM_STATUS_INVALID_INPUT, "not finite");
    CHECK_FAILS(srm_quaternions_from_euler_angles(SRM_EULER_ORDER_INTRINSIC_ZYX, DEGREES, 1, &unknown, q), SRM_STATUS_INVALID_INPUT, "not finite");
    CHECK_FAILS(srm_quaternions_to_euler_angles(SRM_EULER_ORDER_INTRINSIC_ZYX, DEGREES, 1, &zero, &angles), SRM_STATUS_INVALID_INPUT, "zero");
    CHECK_FAILS(srm_quaternions_from_euler_angles(DEGREES, SRM_ANGLE_UNIT_RADIANS, 1, &angles, q), SRM_STATUS_INVALID_CODE, "order is 1");
    CHECK_FAILS(srm_quaternions_from_euler_angles(331, DEGREES, 1, &angles, q), SRM_STATUS_INVALID_CODE, "order is 331");
    CHECK_FAILS(srm_quaternions_from_axis_angles(DEGREES, 1, &no_axis, q), SRM_STATUS_INVALID_INPUT, "axis is zero");
    CHECK_FAILS(srm_quaternions_from_axis_angles(DEGREES, 1, &no_angle, q), SRM_STATUS_INVALID_INPUT, "not finite");
    CHECK_FAILS(srm_quaternions_to_axis_angles(2, 1, q, &no_axis), SRM_STATUS_INVALID_CODE, "unit is 2");
    CHECK_FAILS(srm_quaternions_to_matrices(1, NULL, m), SRM_STATUS_INVALID_INPUT, "NULL");
    CHECK_FAILS(srm_quaternions_from_matrices(2, m, (srm_quaternion *)m), SRM_STATUS_INVALID_INPUT, "overlap");
    CHECK(allocated() == before);
}

const test_case cases[] = {
    CASE(every_euler_order_is_its_product_of_turns),
    CASE(gimbal_lock_keeps_the_rotation),
    CASE(matrices_and_axes_convert_at_every_angle),
    CASE(single_precision_and_length_are_mended),
    CASE(what_is_no_rotation_is_refused_without_allocating),
    {0},
};
