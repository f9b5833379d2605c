HAS(srm::frame::parse, result<frame> (*)(std::string_view));
HAS(srm::frame::from_template, result<frame> (*)(srm_srf_template_code, const srm_orm_definition &, const std::optional<srm_srf_parameters> &));
TAKES(srm::frame::from_template(a<srm_srf_template_code>())); // and then {}
TAKES(srm::frame::from_template(a<srm_srf_template_code>(), a<const srm_orm_definition &>())); // and then {}
HAS(srm::frame::from_cs, result<frame> (*)(srm_cs_code, const srm_orm_definition &, const std::optional<srm_srf_parameters> &));
TAKES(srm::frame::from_cs(a<srm_cs_code>())); // and then {}
TAKES(srm::frame::from_cs(a<srm_cs_code>(), a<const srm_orm_definition &>())); // and then {}
HAS(srm::frame::from_standard, result<frame> (*)(srm_standard_srf_code, const srm_orm_definition &));
TAKES(srm::frame::from_standard(a<srm_standard_srf_code>())); // and then {}
HAS(srm::frame::from_set_member, result<frame> (*)(srm_srf_set_code, int32_t, const srm_orm_definition &));
TAKES(srm::frame::from_set_member(a<srm_srf_set_code>(), a<int32_t>())); // and then {}
HAS(srm::frame::create_surface, result<frame> (srm::frame::*)() const);
HAS(srm::frame::create_tangent, result<frame> (srm::frame::*)(const srm_coordinate_3d &) const);
HAS(srm::frame::create_object, result<frame> (srm::frame::*)(const srm_coordinate_3d &, const srm_quaternion &) const);
HAS(srm::frame::with_regions, result<frame> (srm::frame::*)(const srm_srf_regions &) const);
HAS(srm::frame::text, result<std::string> (srm::frame::*)() const);
HAS(srm::frame::describe, result<srm_srf_info> (srm::frame::*)() const);
HAS(srm::frame::regions, result<srm_srf_regions> (srm::frame::*)() const);
HAS(srm::frame::to_radians, result<srm_coordinate_3d> (srm::frame::*)(const srm_coordinate_3d &) const);
HAS(srm::frame::to_degrees, result<srm_coordinate_3d> (srm::frame::*)(const srm_coordinate_3d &) const);
HAS(srm::frame::to_surface, result<srm_coordinate_surface> (srm::frame::*)(const srm_coordinate_3d &) const);
HAS(srm::frame::from_surface, result<srm_coordinate_3d> (srm::frame::*)(const srm_coordinate_surface &) const);
HAS(srm::change_coordinate, result<srm_coordinate_3d> (*)(srm_srf, srm_srf, const srm_coordinate_3d &, srm_region *));
TAKES(srm::change_coordinate(a<srm_srf>(), a<srm_srf>(), a<const srm_coordinate_3d &>())); // and then nullptr
HAS(srm::change_coordinate, result<srm_coordinate_surface> (*)(srm_srf, srm_srf, const srm_coordinate_surface &, srm_region *));
TAKES(srm::change_coordinate(a<srm_srf>(), a<srm_srf>(), a<const srm_coordinate_surface &>())); // and then nullptr
HAS(srm::change_coordinate, result<srm_coordinate_2d> (*)(srm_srf, srm_srf, const srm_coordinate_2d &, srm_region *));
TAKES(srm::change_coordinate(a<srm_srf>(), a<srm_srf>(), a<const srm_coordinate_2d &>())); // and then nullptr
HAS(srm::geodesic::inverse, result<srm_geodesic> (*)(srm_srf, const srm_coordinate_3d &, const srm_coordinate_3d &));
HAS(srm::geodesic::inverse, result<void> (*)(srm_srf, span<const srm_coordinate_3d>, span<const srm_coordinate_3d>, span<srm_geodesic>));
HAS(srm::geodesic::direct, result<srm_coordinate_3d> (*)(srm_srf, const srm_coordinate_3d &, double, double, double *));
TAKES(srm::geodesic::direct(a<srm_srf>(), a<const srm_coordinate_3d &>(), a<double>(), a<double>())); // and then nullptr
HAS(srm::geodesic::direct, result<void> (*)(srm_srf, span<const srm_coordinate_3d>, span<const double>, span<const double>, span<srm_coordinate_3d>, span<double>));
TAKES(srm::geodesic::direct(a<srm_srf>(), a<span<const srm_coordinate_3d>>(), a<span<const double>>(), a<span<const double>>(), a<span<srm_coordinate_3d>>())); // and then {}
HAS(srm::geodesic::points, result<void> (*)(srm_srf, const srm_coordinate_3d &, const srm_coordinate_3d &, span<srm_coordinate_3d>));
HAS(srm::geoid::load, result<geoid> (*)(std::string_view, srm_srf));
HAS(srm::geoid::load, result<geoid> (*)(const void *, size_t, srm_srf));
HAS(srm::geoid::separation, result<double> (srm::geoid::*)(srm_srf, const srm_coordinate_3d &) const);
HAS(srm::geoid::separation, result<void> (srm::geoid::*)(srm_srf, span<const srm_coordinate_3d>, span<double>) const);
HAS(srm::euclidean_distance, result<double> (*)(srm_srf, srm_srf, const srm_coordinate_3d &, const srm_coordinate_3d &));
HAS(srm::euclidean_distance, result<void> (*)(srm_srf, srm_srf, span<const srm_coordinate_3d>, span<const srm_coordinate_3d>, span<double>));
HAS(srm::tangent_frame, result<srm_tangent_frame> (*)(srm_srf, const srm_coordinate_3d &));
HAS(srm::tangent_frame, result<void> (*)(srm_srf, span<const srm_coordinate_3d>, span<srm_tangent_frame>));
HAS(srm::map_factors, result<srm_point_factors> (*)(srm_srf, srm_srf, const srm_coordinate_3d &));
HAS(srm::map_factors, result<void> (*)(srm_srf, srm_srf, span<const srm_coordinate_3d>, span<srm_point_factors>));
HAS(srm::map_azimuth, result<double> (*)(srm_srf, const srm_coordinate_3d &, const srm_coordinate_3d &));
HAS(srm::map_azimuth, result<void> (*)(srm_srf, span<const srm_coordinate_3d>, span<const srm_coordinate_3d>, span<double>));
HAS(srm::mgrs::format, result<std::string> (*)(srm_srf, const srm_coordinate_3d &, int32_t));
TAKES(srm::mgrs::format(a<srm_srf>(), a<const srm_coordinate_3d &>())); // and then 5
HAS(srm::mgrs::format, result<void> (*)(srm_srf, span<const srm_coordinate_3d>, span<srm_mgrs>, int32_t));
TAKES(srm::mgrs::format(a<srm_srf>(), a<span<const srm_coordinate_3d>>(), a<span<srm_mgrs>>())); // and then 5
HAS(srm::mgrs::parse, result<srm_coordinate_3d> (*)(srm_srf, std::string_view, int32_t *));
TAKES(srm::mgrs::parse(a<srm_srf>(), a<std::string_view>())); // and then nullptr
HAS(srm::mgrs::parse, result<void> (*)(srm_srf, span<const srm_mgrs>, span<srm_coordinate_3d>, span<int32_t>));
TAKES(srm::mgrs::parse(a<srm_srf>(), a<span<const srm_mgrs>>(), a<span<srm_coordinate_3d>>())); // and then {}
HAS(srm::quaternion::from_matrix, result<srm_quaternion> (*)(const srm_matrix_3x3 &));
HAS(srm::quaternion::from_matrix, result<void> (*)(span<const srm_matrix_3x3>, span<srm_quaternion>));
HAS(srm::quaternion::to_matrix, result<srm_matrix_3x3> (*)(const srm_quaternion &));
HAS(srm::quaternion::to_matrix, result<void> (*)(span<const srm_quaternion>, span<srm_matrix_3x3>));
HAS(srm::quaternion::from_axis_angle, result<srm_quaternion> (*)(const srm_axis_angle &, srm_angle_unit));
TAKES(srm::quaternion::from_axis_angle(a<const srm_axis_angle &>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::quaternion::from_axis_angle, result<void> (*)(span<const srm_axis_angle>, span<srm_quaternion>, srm_angle_unit));
TAKES(srm::quaternion::from_axis_angle(a<span<const srm_axis_angle>>(), a<span<srm_quaternion>>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::quaternion::to_axis_angle, result<srm_axis_angle> (*)(const srm_quaternion &, srm_angle_unit));
TAKES(srm::quaternion::to_axis_angle(a<const srm_quaternion &>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::quaternion::to_axis_angle, result<void> (*)(span<const srm_quaternion>, span<srm_axis_angle>, srm_angle_unit));
TAKES(srm::quaternion::to_axis_angle(a<span<const srm_quaternion>>(), a<span<srm_axis_angle>>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::quaternion::from_euler_angles, result<srm_quaternion> (*)(const srm_euler_angles &, srm_euler_order, srm_angle_unit));
TAKES(srm::quaternion::from_euler_angles(a<const srm_euler_angles &>(), a<srm_euler_order>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::quaternion::from_euler_angles, result<void> (*)(span<const srm_euler_angles>, span<srm_quaternion>, srm_euler_order, srm_angle_unit));
TAKES(srm::quaternion::from_euler_angles(a<span<const srm_euler_angles>>(), a<span<srm_quaternion>>(), a<srm_euler_order>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::quaternion::to_euler_angles, result<srm_euler_angles> (*)(const srm_quaternion &, srm_euler_order, srm_angle_unit));
TAKES(srm::quaternion::to_euler_angles(a<const srm_quaternion &>(), a<srm_euler_order>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::quaternion::to_euler_angles, result<void> (*)(span<const srm_quaternion>, span<srm_euler_angles>, srm_euler_order, srm_angle_unit));
TAKES(srm::quaternion::to_euler_angles(a<span<const srm_quaternion>>(), a<span<srm_euler_angles>>(), a<srm_euler_order>())); // and then SRM_ANGLE_UNIT_RADIANS
HAS(srm::version, const char * (*)() noexcept);
HAS(srm::engine_name, result<const char *> (*)());
HAS(srm::registry::entries, result<std::vector<srm_registry_entry>> (*)(srm_registry_kind));
HAS(srm::registry::find, result<srm_registry_entry> (*)(srm_registry_kind, int32_t));
HAS(srm::registry::find, result<srm_registry_entry> (*)(srm_registry_kind, std::string_view));
HAS(srm::registry::describe_cs, result<srm_cs_info> (*)(srm_cs_code));
HAS(srm::registry::describe_rd, result<srm_rd_info> (*)(srm_rd_code));
HAS(srm::registry::describe_orm, result<srm_orm_info> (*)(srm_orm_code));
HAS(srm::registry::describe_rt, result<srm_rt_info> (*)(srm_rt_code));
HAS(srm::registry::describe_stt, result<srm_stt_info> (*)(srm_stt_code));
HAS(srm::registry::describe_srf_template, result<srm_srf_template_info> (*)(srm_srf_template_code));
HAS(srm::registry::describe_standard_srf, result<srm_standard_srf_info> (*)(srm_standard_srf_code));
HAS(srm::registry::describe_srf_set, result<srm_srf_set_info> (*)(srm_srf_set_code));
HAS(srm::registry::find_rts, result<std::vector<srm_rt_code>> (*)(srm_orm_code, double, double));
HAS(srm::registry::find_member, result<int32_t> (*)(srm_srf_set_code, double, double));
HAS(srm::registry::member_label, result<std::string> (*)(srm_srf_set_code, int32_t));
HAS(srm::instant::parse, result<srm_instant> (*)(std::string_view, const srm_time_options &));
TAKES(srm::instant::parse(a<std::string_view>())); // and then time_options()
HAS(srm::instant::format, result<std::string> (*)(const srm_instant &, srm_time_scale, int32_t, const srm_time_options &));
TAKES(srm::instant::format(a<const srm_instant &>())); // and then SRM_TIME_SCALE_UTC
TAKES(srm::instant::format(a<const srm_instant &>(), a<srm_time_scale>())); // and then 9
TAKES(srm::instant::format(a<const srm_instant &>(), a<srm_time_scale>(), a<int32_t>())); // and then time_options()
HAS(srm::instant::from_calendar, result<srm_instant> (*)(const srm_calendar_time &, srm_time_scale, const srm_time_options &));
TAKES(srm::instant::from_calendar(a<const srm_calendar_time &>())); // and then SRM_TIME_SCALE_UTC
TAKES(srm::instant::from_calendar(a<const srm_calendar_time &>(), a<srm_time_scale>())); // and then time_options()
HAS(srm::instant::to_calendar, result<srm_calendar_time> (*)(const srm_instant &, srm_time_scale, const srm_time_options &));
TAKES(srm::instant::to_calendar(a<const srm_instant &>())); // and then SRM_TIME_SCALE_UTC
TAKES(srm::instant::to_calendar(a<const srm_instant &>(), a<srm_time_scale>())); // and then time_options()
HAS(srm::instant::from_julian_date, result<srm_instant> (*)(julian_date, srm_time_scale, const srm_time_options &));
TAKES(srm::instant::from_julian_date(a<julian_date>(), a<srm_time_scale>())); // and then time_options()
HAS(srm::instant::to_julian_date, result<julian_date> (*)(const srm_instant &, srm_time_scale, const srm_time_options &));
TAKES(srm::instant::to_julian_date(a<const srm_instant &>(), a<srm_time_scale>())); // and then time_options()
HAS(srm::instant::from_unix_time, result<srm_instant> (*)(unix_time, const srm_time_options &));
TAKES(srm::instant::from_unix_time(a<unix_time>())); // and then time_options()
HAS(srm::instant::to_unix_time, result<unix_time> (*)(const srm_instant &, const srm_time_options &));
TAKES(srm::instant::to_unix_time(a<const srm_instant &>())); // and then time_options()
HAS(srm::leap_seconds_known_through, result<srm_calendar_time> (*)());
HAS(srm::degrees, transform_options (*)() noexcept);
HAS(srm::transform::create, result<transform> (*)(srm_srf, srm_srf, const srm_transform_options &));
TAKES(srm::transform::create(a<srm_srf>(), a<srm_srf>())); // and then transform_options()
HAS(srm::transform::create, result<transform> (*)(std::string_view, std::string_view, const srm_transform_options &));
TAKES(srm::transform::create(a<std::string_view>(), a<std::string_view>())); // and then transform_options()
HAS(srm::transform::stages, result<std::string> (srm::transform::*)() const);
HAS(srm::transform::to_matrix, result<srm_matrix_4x4> (srm::transform::*)() const);
HAS(srm::transform::convert, result<srm_coordinate_3d> (srm::transform::*)(const srm_coordinate_3d &, srm_region *) const);
TAKES(a<const srm::transform &>().convert(a<const srm_coordinate_3d &>())); // and then nullptr
HAS(srm::transform::convert, result<void> (srm::transform::*)(span<const srm_coordinate_3d>, span<srm_coordinate_3d>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert(a<span<const srm_coordinate_3d>>(), a<span<srm_coordinate_3d>>())); // and then {}
HAS(srm::transform::convert, result<void> (srm::transform::*)(const srm_instant &, span<const srm_coordinate_3d>, span<srm_coordinate_3d>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert(a<const srm_instant &>(), a<span<const srm_coordinate_3d>>(), a<span<srm_coordinate_3d>>())); // and then {}
HAS(srm::transform::convert, result<void> (srm::transform::*)(span<const srm_instant>, span<const srm_coordinate_3d>, span<srm_coordinate_3d>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert(a<span<const srm_instant>>(), a<span<const srm_coordinate_3d>>(), a<span<srm_coordinate_3d>>())); // and then {}
HAS(srm::transform::convert, result<void> (srm::transform::*)(span<const srm_coordinate_3d>, span<srm_vector_3f>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert(a<span<const srm_coordinate_3d>>(), a<span<srm_vector_3f>>())); // and then {}
HAS(srm::transform::convert_columns, result<void> (srm::transform::*)(const columns<const double> &, const columns<double> &, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_columns(a<const columns<const double> &>(), a<const columns<double> &>())); // and then {}
HAS(srm::transform::convert_vector, result<srm_vector_3d> (srm::transform::*)(const srm_coordinate_3d &, const srm_vector_3d &) const);
HAS(srm::transform::convert_vector, result<void> (srm::transform::*)(span<const srm_coordinate_3d>, span<const srm_vector_3d>, span<srm_vector_3d>) const);
HAS(srm::transform::convert_vector, result<void> (srm::transform::*)(const srm_instant &, span<const srm_coordinate_3d>, span<const srm_vector_3d>, span<srm_vector_3d>) const);
HAS(srm::transform::convert_orientation, result<srm_quaternion> (srm::transform::*)(const srm_coordinate_3d &, const srm_quaternion &) const);
HAS(srm::transform::convert_orientation, result<void> (srm::transform::*)(span<const srm_coordinate_3d>, span<const srm_quaternion>, span<srm_quaternion>) const);
HAS(srm::transform::convert_orientation, result<void> (srm::transform::*)(const srm_instant &, span<const srm_coordinate_3d>, span<const srm_quaternion>, span<srm_quaternion>) const);
HAS(srm::transform::convert_state, result<srm_state> (srm::transform::*)(const srm_state &, srm_region *) const);
TAKES(a<const srm::transform &>().convert_state(a<const srm_state &>())); // and then nullptr
HAS(srm::transform::convert_state, result<void> (srm::transform::*)(span<const srm_state>, span<srm_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_state(a<span<const srm_state>>(), a<span<srm_state>>())); // and then {}
HAS(srm::transform::convert_state, result<void> (srm::transform::*)(const srm_instant &, span<const srm_state>, span<srm_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_state(a<const srm_instant &>(), a<span<const srm_state>>(), a<span<srm_state>>())); // and then {}
HAS(srm::transform::convert_state, result<void> (srm::transform::*)(span<const srm_instant>, span<const srm_state>, span<srm_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_state(a<span<const srm_instant>>(), a<span<const srm_state>>(), a<span<srm_state>>())); // and then {}
HAS(srm::transform::convert_entity, result<void> (srm::transform::*)(span<const srm_entity_state>, span<srm_entity_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_entity(a<span<const srm_entity_state>>(), a<span<srm_entity_state>>())); // and then {}
HAS(srm::transform::convert_entity, result<void> (srm::transform::*)(span<const srm_dis_state>, span<srm_entity_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_entity(a<span<const srm_dis_state>>(), a<span<srm_entity_state>>())); // and then {}
HAS(srm::transform::convert_entity, result<void> (srm::transform::*)(span<const srm_entity_state>, span<srm_dis_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_entity(a<span<const srm_entity_state>>(), a<span<srm_dis_state>>())); // and then {}
HAS(srm::transform::convert_entity, result<void> (srm::transform::*)(span<const srm_dis_state>, span<srm_geodetic_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_entity(a<span<const srm_dis_state>>(), a<span<srm_geodetic_state>>())); // and then {}
HAS(srm::transform::convert_entity, result<void> (srm::transform::*)(span<const srm_geodetic_state>, span<srm_dis_state>, span<srm_region>) const);
TAKES(a<const srm::transform &>().convert_entity(a<span<const srm_geodetic_state>>(), a<span<srm_dis_state>>())); // and then {}
