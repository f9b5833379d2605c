// Spatial reference frames.
#ifndef SRM_CPP_FRAME_HPP
#define SRM_CPP_FRAME_HPP

#include "arguments.hpp"

namespace srm {
inline namespace SRM_CPP_MODE {

/// A spatial reference frame. It is immutable, and may be shared between threads.
class frame : public handle<srm_srf, srm_srf_release> {
public:
    using handle::handle;

    /// From the text form, as in "UTM:32N".
    static result<frame> parse(text_view text) { return make(srm_srf_parse, text.c_str()); }

    static result<frame> from_template(srm_srf_template_code code, const srm_orm_definition &orm = {},
            const srm_srf_parameters *parameters = nullptr)
    {
        return make(srm_srf_create, code, &orm, parameters);
    }

    static result<frame> from_cs(srm_cs_code code, const srm_orm_definition &orm = {},
            const srm_srf_parameters *parameters = nullptr)
    {
        return make(srm_srf_create_from_cs, code, &orm, parameters);
    }

    static result<frame> standard(srm_standard_srf_code code, const srm_orm_definition &orm = {})
    {
        return make(srm_srf_create_standard, code, &orm);
    }

    static result<frame> set_member(srm_srf_set_code set, int32_t member, const srm_orm_definition &orm = {})
    {
        return make(srm_srf_create_set_member, set, member, &orm);
    }

    /// The surface frame where the third component is zero.
    result<frame> surface() const { return make(srm_srf_create_surface, get()); }

    result<frame> with_regions(const srm_srf_regions &regions) const { return make(srm_srf_create_with_regions, get(), &regions); }

    /// The local tangent frame at a position.
    result<frame> tangent(const srm_coordinate_3d &position) const { return make(srm_srf_create_tangent, get(), &position); }

    /// The frame of a body.
    result<frame> object(const srm_coordinate_3d &position, const srm_quaternion &orientation) const
    {
        return make(srm_srf_create_object, get(), &position, &orientation);
    }

    /// The canonical text. Frames with the same text are equal.
    result<std::string> text() const { return detail::get_text(srm_srf_format, get()); }

    result<srm_srf_info> describe() const { return detail::get<srm_srf_info>(srm_srf_describe, get()); }

    result<srm_srf_regions> regions() const { return detail::get<srm_srf_regions>(srm_srf_describe_regions, get()); }

    result<srm_coordinate_surface> to_surface(const srm_coordinate_3d &point) const
    {
        return detail::get<srm_coordinate_surface>(srm_coordinate_to_surface, get(), &point);
    }

    result<srm_coordinate_3d> from_surface(const srm_coordinate_surface &point) const
    {
        return detail::get<srm_coordinate_3d>(srm_coordinate_from_surface, get(), &point);
    }

private:
    template <class... Arguments> static result<frame> make(Arguments... arguments) { return detail::get<frame, srm_srf>(arguments...); }
};

/// Converts one point between two frames, in radians, without a transform.
inline result<srm_coordinate_3d> change_coordinate_3d(srm_srf source, srm_srf target, const srm_coordinate_3d &point,
        srm_region *region = nullptr)
{
    srm_coordinate_3d out{};
    return detail::give<srm_coordinate_3d>(srm_change_coordinate_3d(source, target, &point, &out, region), out);
}

inline result<srm_coordinate_surface> change_coordinate_surface(srm_srf source, srm_srf target, const srm_coordinate_surface &point,
        srm_region *region = nullptr)
{
    srm_coordinate_surface out{};
    return detail::give<srm_coordinate_surface>(srm_change_coordinate_surface(source, target, &point, &out, region), out);
}

inline result<srm_coordinate_2d> change_coordinate_2d(srm_srf source, srm_srf target, const srm_coordinate_2d &point,
        srm_region *region = nullptr)
{
    srm_coordinate_2d out{};
    return detail::give<srm_coordinate_2d>(srm_change_coordinate_2d(source, target, &point, &out, region), out);
}

} // namespace SRM_CPP_MODE
} // namespace srm

#endif
