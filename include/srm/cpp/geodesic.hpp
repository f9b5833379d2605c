// Shortest lines on the ellipsoid of a frame. Angles are in radians.
#ifndef SRM_CPP_GEODESIC_HPP
#define SRM_CPP_GEODESIC_HPP

#include "ranges.hpp"

namespace srm {
inline namespace SRM_CPP_MODE {
namespace geodesic {

inline result<srm_geodesic> inverse(srm_srf srf, const srm_coordinate_3d &from, const srm_coordinate_3d &to)
{
    return detail::get<srm_geodesic>(srm_geodesic_inverse, srf, &from, &to);
}

inline result<void> inverse(srm_srf srf, span<const srm_coordinate_3d> from, span<const srm_coordinate_3d> to, span<srm_geodesic> out)
{
    return detail::batch(srm_geodesics_inverse, srf, detail::count, from, to, out);
}

inline result<srm_coordinate_3d> direct(srm_srf srf, const srm_coordinate_3d &from, double azimuth, double distance,
        double *end_azimuth = nullptr)
{
    srm_coordinate_3d to{};
    return detail::give<srm_coordinate_3d>(srm_geodesic_direct(srf, &from, azimuth, distance, &to, end_azimuth), to);
}

inline result<void> direct(srm_srf srf, span<const srm_coordinate_3d> from, span<const double> azimuths,
        span<const double> distances, span<srm_coordinate_3d> out, span<double> end_azimuths = {})
{
    return detail::batch(srm_geodesics_direct, srf, detail::count, from, azimuths, distances, out, detail::maybe(end_azimuths));
}

/// Fills a range with points spaced evenly along the shortest line, the ends included.
inline result<void> points(srm_srf srf, const srm_coordinate_3d &from, const srm_coordinate_3d &to, span<srm_coordinate_3d> out)
{
    return detail::batch(srm_geodesic_points, srf, &from, &to, detail::count, out);
}

} // namespace geodesic
} // namespace SRM_CPP_MODE
} // namespace srm

#endif
