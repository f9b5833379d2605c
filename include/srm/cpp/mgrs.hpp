// References of the Military Grid Reference System. Angles are in radians.
#ifndef SRM_CPP_MGRS_HPP
#define SRM_CPP_MGRS_HPP

#include "ranges.hpp"

namespace srm {
inline namespace SRM_CPP_MODE {
namespace mgrs {

/// Names the square that holds a point. The precision is the number of digits of the easting: 5 is a metre.
inline result<std::string> format(srm_srf srf, const srm_coordinate_3d &point, int32_t precision = 5)
{
    srm_mgrs reference{};
    return detail::give<std::string>(srm_mgrs_format(srf, precision, &point, &reference), reference.text);
}

inline result<void> format(srm_srf srf, span<const srm_coordinate_3d> points, span<srm_mgrs> out, int32_t precision = 5)
{
    return detail::batch(srm_mgrs_format_points, srf, precision, detail::count, points, out);
}

/// The centre of a square.
inline result<srm_coordinate_3d> parse(srm_srf srf, std::string_view text, int32_t *precision = nullptr)
{
    return detail::with_text<srm_coordinate_3d>(text, [&](const char *terminated) {
        srm_coordinate_3d centre{};
        return detail::give<srm_coordinate_3d>(srm_mgrs_parse(srf, terminated, &centre, precision), centre);
    });
}

inline result<void> parse(srm_srf srf, span<const srm_mgrs> references, span<srm_coordinate_3d> out, span<int32_t> precisions = {})
{
    return detail::batch(srm_mgrs_parse_points, srf, detail::count, references, out, detail::maybe(precisions));
}

} // namespace mgrs
} // namespace SRM_CPP_MODE
} // namespace srm

#endif
