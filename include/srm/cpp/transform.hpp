// Planned conversions from one frame to another.
#ifndef SRM_CPP_TRANSFORM_HPP
#define SRM_CPP_TRANSFORM_HPP

#include "frame.hpp"

#include <array>

namespace srm {
inline namespace SRM_CPP_MODE {

using transform_options = detail::sized<srm_transform_options>;

/// Options that ask for degrees.
inline transform_options degrees() noexcept
{
    transform_options options;
    options.angle_unit = SRM_ANGLE_UNIT_DEGREES;
    return options;
}

/// A planned conversion. It is immutable, may be shared between threads, and outlives its frames.
///
/// The ranges of a batch must be equally long, and the output may be the input. A batch with a bad point converts all
/// the rest before it fails.
class transform : public handle<srm_transform, srm_transform_release> {
public:
    using handle::handle;

    static result<transform> create(srm_srf source, srm_srf target, const srm_transform_options &options = transform_options())
    {
        return detail::get<transform, srm_transform>(srm_transform_create, source, target, &options);
    }

    /// Between two frames given as text.
    static result<transform> create(text_view source, text_view target, const srm_transform_options &options = transform_options())
    {
        srm_srf from{}, to{};
        srm_status status = srm_srf_parse(source.c_str(), &from);
        status = status == SRM_STATUS_SUCCESS ? srm_srf_parse(target.c_str(), &to) : status;
        const frame owned_from(from), owned_to(to);
        return status == SRM_STATUS_SUCCESS ? create(owned_from, owned_to, options) : detail::fail<transform>(status);
    }

    /// The stages of the route for people, one a line.
    result<std::string> stages() const { return detail::get_text(srm_transform_format_stages, get()); }

    result<srm_coordinate_3d> point(const srm_coordinate_3d &in, srm_region *region = nullptr) const
    {
        srm_coordinate_3d out{};
        return detail::give<srm_coordinate_3d>(srm_transform_point(get(), &in, &out, region), out);
    }

    result<void> points(span<const srm_coordinate_3d> in, span<srm_coordinate_3d> out, span<srm_region> regions = {}) const
    {
        return run(srm_transform_points, in, out, detail::maybe(regions));
    }

    result<void> points_float(span<const srm_coordinate_3d> in, span<srm_vector_3f> out, span<srm_region> regions = {}) const
    {
        return run(srm_transform_points_float, in, out, detail::maybe(regions));
    }

    /// Three components that lie anywhere. The third may be left out: it then reads as 0, or is dropped.
    template <class T> struct columns {
        column<T> first, second, third = {};
    };

    result<void> points_strided(const columns<const double> &in, const columns<double> &out, span<srm_region> regions = {}) const
    {
        const size_t count = in.first.size();
        if (!fit(count, in) || !fit(count, out) || !detail::fits(count, detail::maybe(regions))) {
            return detail::unequal_lengths();
        }
        return detail::done(srm_transform_points_strided(get(), count, records<srm_input_column>(in).data(),
                records<srm_output_column>(out).data(), detail::argument(count, detail::maybe(regions))));
    }

    result<void> points_at(const srm_instant &when, span<const srm_coordinate_3d> in, span<srm_coordinate_3d> out,
            span<srm_region> regions = {}) const
    {
        return detail::batch(srm_transform_points_at, get(), &when, detail::count, in, out, detail::maybe(regions));
    }

    result<void> track(span<const srm_instant> when, span<const srm_coordinate_3d> in, span<srm_coordinate_3d> out,
            span<srm_region> regions = {}) const
    {
        return run(srm_transform_points_timed, when, in, out, detail::maybe(regions));
    }

    result<void> states(span<const srm_state> in, span<srm_state> out, span<srm_region> regions = {}) const
    {
        return run(srm_transform_states, in, out, detail::maybe(regions));
    }

    result<void> states_at(const srm_instant &when, span<const srm_state> in, span<srm_state> out, span<srm_region> regions = {}) const
    {
        return detail::batch(srm_transform_states_at, get(), &when, detail::count, in, out, detail::maybe(regions));
    }

    result<void> state_track(span<const srm_instant> when, span<const srm_state> in, span<srm_state> out, span<srm_region> regions = {}) const
    {
        return run(srm_transform_states_timed, when, in, out, detail::maybe(regions));
    }

    result<void> vectors(span<const srm_coordinate_3d> at, span<const srm_vector_3d> in, span<srm_vector_3d> out) const
    {
        return run(srm_transform_vectors, at, in, out);
    }

    result<void> orientations(span<const srm_coordinate_3d> at, span<const srm_quaternion> in, span<srm_quaternion> out) const
    {
        return run(srm_transform_orientations, at, in, out);
    }

    result<void> vectors_at(const srm_instant &when, span<const srm_coordinate_3d> at, span<const srm_vector_3d> in,
            span<srm_vector_3d> out) const
    {
        return detail::batch(srm_transform_vectors_at, get(), &when, detail::count, at, in, out);
    }

    result<void> orientations_at(const srm_instant &when, span<const srm_coordinate_3d> at, span<const srm_quaternion> in,
            span<srm_quaternion> out) const
    {
        return detail::batch(srm_transform_orientations_at, get(), &when, detail::count, at, in, out);
    }

    result<void> entities(span<const srm_entity_state> in, span<srm_entity_state> out) const { return run(srm_transform_entities, in, out, detail::maybe(span<srm_region>())); }

    result<void> dis_to_entities(span<const srm_dis_state> in, span<srm_entity_state> out) const
    {
        return run(srm_transform_dis_to_entities, in, out, detail::maybe(span<srm_region>()));
    }

    result<void> entities_to_dis(span<const srm_entity_state> in, span<srm_dis_state> out) const
    {
        return run(srm_transform_entities_to_dis, in, out, detail::maybe(span<srm_region>()));
    }

    result<void> dis_to_geodetic(span<const srm_dis_state> in, span<srm_geodetic_state> out) const
    {
        return run(srm_transform_dis_to_geodetic_states, in, out, detail::maybe(span<srm_region>()));
    }

    result<void> geodetic_to_dis(span<const srm_geodetic_state> in, span<srm_dis_state> out) const
    {
        return run(srm_transform_geodetic_states_to_dis, in, out, detail::maybe(span<srm_region>()));
    }

    result<srm_matrix_4x4> to_matrix() const { return detail::get<srm_matrix_4x4>(srm_transform_to_matrix, get()); }

private:
    template <class Function, class... Ranges> result<void> run(Function function, Ranges... ranges) const
    {
        return detail::batch(function, get(), detail::count, ranges...);
    }

    template <class T> static bool fit(size_t count, const columns<T> &given)
    {
        return given.first.size() == count && given.second.size() == count && detail::fits(count, detail::maybe(given.third));
    }

    template <class Record, class T> static std::array<Record, 3> records(const columns<T> &given)
    {
        const auto record = [](column<T> one) { return Record{one.size() == 0 ? nullptr : one.data(), one.stride()}; };
        return {record(given.first), record(given.second), record(given.third)};
    }
};

} // namespace SRM_CPP_MODE
} // namespace srm

#endif
