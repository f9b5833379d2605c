// Geodesics, grid references, geoids, straight distances and map geometry. Angles are in radians.
#ifndef SRM_CPP_MEASURES_HPP
#define SRM_CPP_MEASURES_HPP

#include "arguments.hpp"

namespace srm {
inline namespace SRM_CPP_MODE {

namespace geodesic {

inline result<srm_geodesic> inverse(srm_srf srf, const srm_coordinate_3d &from, const srm_coordinate_3d &to)
{
    return detail::get<srm_geodesic>(srm_geodesic_inverse, srf, &from, &to);
}

inline result<void> inverse_batch(srm_srf srf, span<const srm_coordinate_3d> from, span<const srm_coordinate_3d> to, span<srm_geodesic> out)
{
    return detail::batch(srm_geodesics_inverse, srf, detail::count, from, to, out);
}

inline result<srm_coordinate_3d> direct(srm_srf srf, const srm_coordinate_3d &from, double azimuth, double distance,
        double *end_azimuth = nullptr)
{
    srm_coordinate_3d to{};
    return detail::give<srm_coordinate_3d>(srm_geodesic_direct(srf, &from, azimuth, distance, &to, end_azimuth), to);
}

inline result<void> direct_batch(srm_srf srf, span<const srm_coordinate_3d> from, span<const double> azimuths,
        span<const double> distances, span<srm_coordinate_3d> to, span<double> end_azimuths = {})
{
    return detail::batch(srm_geodesics_direct, srf, detail::count, from, azimuths, distances, to, detail::maybe(end_azimuths));
}

/// Fills a range with points spaced evenly along the shortest line, the ends included.
inline result<void> points(srm_srf srf, const srm_coordinate_3d &from, const srm_coordinate_3d &to, span<srm_coordinate_3d> out)
{
    return detail::batch(srm_geodesic_points, srf, &from, &to, detail::count, out);
}

} // namespace geodesic

namespace mgrs {

inline result<std::string> format(srm_srf srf, const srm_coordinate_3d &point, int32_t precision = 5)
{
    srm_mgrs reference{};
    return detail::give<std::string>(srm_mgrs_format(srf, precision, &point, &reference), reference.text);
}

inline result<void> format_batch(srm_srf srf, span<const srm_coordinate_3d> points, int32_t precision, span<srm_mgrs> out)
{
    return detail::batch(srm_mgrs_format_points, srf, precision, detail::count, points, out);
}

/// The centre of a square.
inline result<srm_coordinate_3d> parse(srm_srf srf, text_view text, int32_t *precision = nullptr)
{
    srm_coordinate_3d centre{};
    return detail::give<srm_coordinate_3d>(srm_mgrs_parse(srf, text.c_str(), &centre, precision), centre);
}

inline result<void> parse_batch(srm_srf srf, span<const srm_mgrs> references, span<srm_coordinate_3d> out, span<int32_t> precisions = {})
{
    return detail::batch(srm_mgrs_parse_points, srf, detail::count, references, out, detail::maybe(precisions));
}

} // namespace mgrs

/// A grid of the heights of mean sea level. Assign it to source_geoid or target_geoid in a transform's options.
class geoid : public handle<srm_geoid, srm_geoid_release> {
public:
    using handle::handle;

    static result<geoid> load(text_view path, srm_srf datum) { return detail::get<geoid, srm_geoid>(srm_geoid_load, path.c_str(), datum); }

    static result<geoid> load_memory(const void *bytes, size_t size, srm_srf datum)
    {
        return detail::get<geoid, srm_geoid>(srm_geoid_load_memory, bytes, size, datum);
    }

    result<double> separation(srm_srf srf, const srm_coordinate_3d &point) const
    {
        return detail::get<double>(srm_geoid_separation, get(), srf, &point);
    }

    result<void> separation_batch(srm_srf srf, span<const srm_coordinate_3d> points, span<double> out) const
    {
        return detail::batch(srm_geoid_separations, get(), srf, detail::count, points, out);
    }
};

inline result<void> euclidean_distances(srm_srf from_srf, srm_srf to_srf, span<const srm_coordinate_3d> from,
        span<const srm_coordinate_3d> to, span<double> out)
{
    return detail::batch(srm_euclidean_distances, from_srf, to_srf, detail::count, from, to, out);
}

inline result<void> tangent_frames_at(srm_srf srf, span<const srm_coordinate_3d> at, span<srm_tangent_frame> out)
{
    return detail::batch(srm_tangent_frames, srf, detail::count, at, out);
}

inline result<void> map_factors_at(srm_srf map, srm_srf srf, span<const srm_coordinate_3d> at, span<srm_point_factors> out)
{
    return detail::batch(srm_map_factors, map, srf, detail::count, at, out);
}

inline result<void> map_azimuths(srm_srf map, span<const srm_coordinate_3d> from, span<const srm_coordinate_3d> to, span<double> out)
{
    return detail::batch(srm_map_azimuths, map, detail::count, from, to, out);
}

} // namespace SRM_CPP_MODE
} // namespace srm

#endif
