// Each form of an orientation, to and from quaternions.
#ifndef SRM_CPP_ORIENTATION_HPP
#define SRM_CPP_ORIENTATION_HPP

#include "arguments.hpp"

namespace srm {
inline namespace SRM_CPP_MODE {
namespace quaternions {

inline result<void> from_matrices(span<const srm_matrix_3x3> in, span<srm_quaternion> out)
{
    return detail::batch(srm_quaternions_from_matrices, detail::count, in, out);
}

inline result<void> to_matrices(span<const srm_quaternion> in, span<srm_matrix_3x3> out)
{
    return detail::batch(srm_quaternions_to_matrices, detail::count, in, out);
}

inline result<void> from_axis_angles(srm_angle_unit unit, span<const srm_axis_angle> in, span<srm_quaternion> out)
{
    return detail::batch(srm_quaternions_from_axis_angles, unit, detail::count, in, out);
}

inline result<void> to_axis_angles(srm_angle_unit unit, span<const srm_quaternion> in, span<srm_axis_angle> out)
{
    return detail::batch(srm_quaternions_to_axis_angles, unit, detail::count, in, out);
}

inline result<void> from_euler_angles(srm_euler_order order, srm_angle_unit unit, span<const srm_euler_angles> in, span<srm_quaternion> out)
{
    return detail::batch(srm_quaternions_from_euler_angles, order, unit, detail::count, in, out);
}

inline result<void> to_euler_angles(srm_euler_order order, srm_angle_unit unit, span<const srm_quaternion> in, span<srm_euler_angles> out)
{
    return detail::batch(srm_quaternions_to_euler_angles, order, unit, detail::count, in, out);
}

} // namespace quaternions
} // namespace SRM_CPP_MODE
} // namespace srm

#endif
