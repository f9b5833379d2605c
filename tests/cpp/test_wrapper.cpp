// srm.hpp passes each argument to the right place, owns its handles, and reports errors in the mode that is compiled.
// Places are from GeographicLib 2.1.2, and the satellite from eraC2t06a of ERFA.

// Unreal defines these names as macros.
#define check(condition) unreal
#define verify(condition) unreal
#define ensure(condition) unreal
#define TEXT(text) unreal
#define PI unreal
#include <srm/srm.hpp>

extern "C" {
#include "process.h"
}

#include <array>
#include <csignal>
#include <cstring>
#include <sys/wait.h>
#include <vector>

namespace {

#ifdef SRM_NO_EXCEPTIONS
#define OK(...) (__VA_ARGS__).value()

template <class Call> bool fails(srm_status status, const char *words, Call call)
{
    const auto outcome = call();
    return !outcome && outcome.error().status() == status && std::strstr(outcome.error().what(), words) != nullptr;
}
#else
#define OK(...) (__VA_ARGS__)

template <class Call> bool fails(srm_status status, const char *words, Call call)
{
    try {
        call();
    } catch (const srm::error &error) {
        return error.status() == status && std::strstr(error.what(), words) != nullptr;
    }
    return false;
}
#endif

constexpr srm_coordinate_3d zurich = {{8.5417, 47.3769, 408}};
constexpr srm_coordinate_3d zurich_radians = {{8.5417 * DEGREE, 47.3769 * DEGREE, 408}};
constexpr srm_coordinate_3d geneva_radians = {{6.1432 * DEGREE, 46.2044 * DEGREE, 375}};
constexpr srm_coordinate_3d zurich_utm = {{465403.28446598, 5247150.83942451, 408}};
constexpr srm_coordinate_3d geneva_utm = {{279611.05535200, 5120725.66170500, 375}};

bool near(const srm_coordinate_3d &a, const srm_coordinate_3d &b, double tolerance = 1e-6)
{
    return std::hypot(a.components[0] - b.components[0], a.components[1] - b.components[1], a.components[2] - b.components[2]) <= tolerance;
}

srm::frame wgs84() { return OK(srm::frame::from_standard(SRM_STANDARD_SRF_GEODETIC_WGS_1984)); }
srm::frame utm() { return OK(srm::frame::parse("UTM:32N")); }
srm::transform to_utm() { return OK(srm::transform::create("GEODETIC_WGS_1984", std::string("UTM:32N"), srm::degrees())); }

void handles_are_released_once()
{
    srm::frame first = utm(), second = wgs84();
    const srm_srf kept = first, replaced = second;
    second = std::move(first);
    CHECK(!first && second.get().id == kept.id); // NOLINT(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
    CHECK_FAILS(srm_srf_release(replaced), SRM_STATUS_INVALID_SRF, "released");
    second = {};
    CHECK_FAILS(srm_srf_release(kept), SRM_STATUS_INVALID_SRF, "released");
    CHECK_OK(srm_srf_release(utm().release()));
    CHECK(fails(SRM_STATUS_INVALID_SRF, "zero", [&] { return second.text(); }));
}

void frames_are_made_in_every_way()
{
    srm_srf_parameters zone{};
    zone.transverse_mercator = {9 * DEGREE, 0, 0.9996, 500000, 0};
    const srm::frame frames[] = {OK(srm::frame::from_template(SRM_SRF_TEMPLATE_TRANSVERSE_MERCATOR, {}, zone)),
        OK(srm::frame::from_cs(SRM_CS_TRANSVERSE_MERCATOR, {}, zone)),
        OK(srm::frame::from_set_member(SRM_SRF_SET_UNIVERSAL_TRANSVERSE_MERCATOR, 32)), OK(utm().with_regions(OK(utm().regions())))};
    for (const auto &each : frames) {
        CHECK(near(OK(srm::change_coordinate(wgs84(), each, zurich_radians)), zurich_utm));
        CHECK(OK(each.describe()).cs == SRM_CS_TRANSVERSE_MERCATOR);
    }
    CHECK(OK(utm().text()) == "UTM:32N");

    const auto flat = OK(srm::change_coordinate(OK(wgs84().create_surface()), OK(utm().create_surface()), OK(wgs84().to_surface(zurich_radians))));
    CHECK(near(OK(utm().from_surface(flat)), {{zurich_utm.map.easting, zurich_utm.map.northing, 0}}));
    const auto polar = OK(srm::change_coordinate(OK(srm::frame::parse("EUCLIDEAN_2D")), OK(srm::frame::parse("POLAR")), srm_coordinate_2d{{3, 4}}));
    CHECK_NEAR(polar.polar.radius, 5, 1e-15);
}

void a_template_is_not_given_zeros_for_missing_parameters()
{
    CHECK(fails(SRM_STATUS_INVALID_INPUT, "parameters", [] { return srm::frame::from_template(SRM_SRF_TEMPLATE_LOCAL_TANGENT_SPACE_EUCLIDEAN); }));
    CHECK(OK(OK(srm::frame::from_cs(SRM_CS_GEODETIC)).describe()).orm == SRM_ORM_WGS_1984);
}

void text_is_taken_whole()
{
    const std::string_view longer = "UTM:32N,orm=WGS_1972";
    CHECK(OK(OK(srm::frame::parse(longer.substr(0, 7))).text()) == "UTM:32N");
    CHECK(fails(SRM_STATUS_INVALID_INPUT, "NUL", [] { return srm::frame::parse(std::string("UTM:32N") + '\0' + ",orm=WGS_1972"); }));
}

void only_angles_change_their_unit_and_edges_stay_edges()
{
    CHECK(near(OK(wgs84().to_radians(zurich)), zurich_radians, 1e-15) && near(OK(wgs84().to_degrees(zurich_radians)), zurich, 1e-13));
    CHECK(near(OK(utm().to_radians(zurich_utm)), zurich_utm, 0));
    CHECK(near(OK(wgs84().to_degrees(OK(wgs84().to_radians({{180, 90, 5}})))), {{180, 90, 5}}, 0));
    for (int zone = 1; zone <= 60; zone++) {
        const auto corner = OK(wgs84().to_radians({{6.0 * zone - 186, 0, 0}})).geodetic;
        CHECK(OK(srm::registry::find_member(SRM_SRF_SET_UNIVERSAL_TRANSVERSE_MERCATOR, corner.longitude, corner.latitude)) == zone);
    }
    CHECK(fails(SRM_STATUS_INVALID_SRF, "zero", [] { return srm::frame().to_radians(zurich); }));
}

void batches_take_any_contiguous_range()
{
    const auto transform = to_utm();
    const std::vector<srm_coordinate_3d> in = {zurich, {{20, 47, 0}}};
    std::array<srm_coordinate_3d, 2> out{};
    srm_region regions[2] = {SRM_REGION_UNDEFINED, SRM_REGION_UNDEFINED};
    OK(transform.convert(in, out, regions));
    CHECK(near(out[0], zurich_utm) && regions[0] == SRM_REGION_VALID && regions[1] == SRM_REGION_DEFINED);
    OK(transform.convert({in.data(), 1}, out[1]));
    CHECK(near(out[1], zurich_utm) && near(OK(transform.convert(zurich)), zurich_utm));
    OK(transform.convert({}, srm::span<srm_coordinate_3d>()));
    CHECK(!OK(transform.stages()).empty());

    struct place {
        char flag;
        double latitude, longitude;
    };
    const std::vector<place> places = {{'z', 47.3769, 8.5417}, {'g', 46.2044, 6.1432}};
    std::vector<double> eastings(2), northings(2);
    OK(transform.convert_columns({{places, &place::longitude}, {places, &place::latitude}}, {eastings, northings}));
    CHECK(near({{eastings[1], northings[1], 375}}, geneva_utm));
    northings.resize(1);
    CHECK(fails(SRM_STATUS_INVALID_INPUT, "differ in length", [&] { return transform.convert_columns({eastings, eastings}, {eastings, northings}); }));
}

void errors_carry_the_status_and_the_cause()
{
    std::vector<srm_coordinate_3d> points = {{{8, 140, 0}}, zurich}, none;
    srm_region too_few[1];
    CHECK(fails(SRM_STATUS_INVALID_CODE, "zone 61", [] { return srm::frame::parse("UTM:61N"); }));
    CHECK(fails(SRM_STATUS_INVALID_CODE, "zone 61", [] { return srm::transform::create("UTM:61N", "UTM:1N"); }));
    CHECK(fails(SRM_STATUS_INVALID_CODE, "zone 62", [] { return srm::transform::create("UTM:1N", "UTM:62N"); }));
    CHECK(fails(SRM_STATUS_INVALID_INPUT, "differ in length", [&] { return to_utm().convert(points, none); }));
    CHECK(fails(SRM_STATUS_INVALID_INPUT, "differ in length", [&] { return to_utm().convert(points, points, too_few); }));
    CHECK(fails(SRM_STATUS_INVALID_SOURCE_COORDINATE, "Point 0", [&] { return to_utm().convert(points, points); }));
    CHECK(std::isnan(points[0].map.easting) && near(points[1], zurich_utm));
}

#ifdef SRM_NO_EXCEPTIONS
void asking_a_result_for_what_it_lacks_aborts()
{
    const auto held = srm::frame::parse("UTM:32N");
    CHECK(*held->text() == "UTM:32N" && (*held).get().id != 0);
    // On macOS, WTERMSIG takes the address of its argument.
    int without_a_value = outcome_of([] { (void)srm::frame::parse("UTM:61N").value(); });
    int without_an_error = outcome_of([] { (void)srm::engine_name().error(); });
    CHECK(WTERMSIG(without_a_value) == SIGABRT && WTERMSIG(without_an_error) == SIGABRT);
}
#endif

void the_registry_is_listed_and_searched()
{
    namespace registry = srm::registry;
    CHECK(std::strcmp(srm::version(), SRM_VERSION) == 0 && *OK(srm::engine_name()) != '\0');
    CHECK(OK(registry::entries(SRM_REGISTRY_KIND_CS)).at(6).code == SRM_CS_GEODETIC);
    CHECK(OK(registry::find(SRM_REGISTRY_KIND_ORM, "osgb_1936")).code == SRM_ORM_OSGB_1936);
    CHECK(std::strcmp(OK(registry::find(SRM_REGISTRY_KIND_CS, SRM_CS_POLAR)).label, "POLAR") == 0);
    CHECK_NEAR(OK(registry::describe_rd(OK(registry::describe_orm(SRM_ORM_OSGB_1936)).rd)).a, 6377563.396, 0);
    const auto rt = OK(registry::describe_rt(OK(registry::find_rts(SRM_ORM_OSGB_1936, 0, 51.5 * DEGREE)).at(0)));
    CHECK(rt.orm == SRM_ORM_OSGB_1936 && OK(registry::describe_stt(rt.to_reference.stt)).dimension == 3);
    const auto grid = OK(registry::describe_srf_template(OK(registry::describe_standard_srf(SRM_STANDARD_SRF_BRITISH_NATIONAL_GRID_AIRY)).srf_template));
    CHECK(OK(registry::describe_cs(grid.cs)).is_conformal);
    CHECK(OK(registry::describe_srf_set(SRM_SRF_SET_UNIVERSAL_TRANSVERSE_MERCATOR)).member_count == 120);
    CHECK(OK(registry::find_member(SRM_SRF_SET_UNIVERSAL_TRANSVERSE_MERCATOR, 9 * DEGREE, 47 * DEGREE)) == 32);
    CHECK(OK(registry::member_label(SRM_SRF_SET_JAPAN_RECTANGULAR_PLANE_CS, 9)) == "ZONE_IX");
}

void instants_convert_between_their_forms()
{
    namespace instant = srm::instant;
    const srm_instant noon = OK(instant::from_julian_date({2451545, 0}, SRM_TIME_SCALE_TT));
    CHECK(OK(instant::format(noon)) == "2000-01-01T11:58:55.816000000Z" && OK(instant::format(noon, SRM_TIME_SCALE_TT, 0)) == "2000-01-01T12:00:00 TT");
    CHECK(OK(instant::to_calendar(noon, SRM_TIME_SCALE_TAI)).minute == 59 && OK(instant::to_unix_time(noon)).seconds == 946727935);
    CHECK(OK(instant::from_unix_time({946727935, 0.816})).seconds == noon.seconds);
    CHECK(OK(instant::from_calendar({2000, 1, 1, 12, 0, 0, 0}, SRM_TIME_SCALE_TT)).seconds == noon.seconds);
    CHECK_NEAR(OK(instant::to_julian_date(noon, SRM_TIME_SCALE_TT)).fraction, 0.5, 1e-14);
    CHECK(OK(srm::leap_seconds_known_through()).year >= 2025);
}

void dynamic_frames_take_instants()
{
    const srm_instant early = OK(srm::instant::parse("2024-03-20T03:06Z")), late = {early.seconds + 3600, 0};
    const srm_state satellite = {{{7e6, 0, 0}}, {0, 0, 0}};
    srm::transform_options options;
    options.instant = &early;
    const auto transform = OK(srm::transform::create("CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0", "GEOCENTRIC_WGS_1984", options));
    srm_state out[7];
    srm_quaternion turn = {0, 0, 0, 1};
    srm_matrix_3x3 axes{};
    OK(transform.convert_vector(late, satellite.position, satellite.position.euclidean, out[5].position.euclidean));
    OK(transform.convert_orientation(late, satellite.position, turn, turn));
    OK(srm::quaternion::to_matrix(turn, axes));
    out[6].position = {{7e6 * axes.by_rows[0], 7e6 * axes.by_rows[3], 7e6 * axes.by_rows[6]}};
    OK(transform.convert_state(satellite, out[0]));
    OK(transform.convert_state(late, satellite, out[1]));
    OK(transform.convert_state(std::array{late}, satellite, out[2]));
    OK(transform.convert(late, satellite.position, out[3].position));
    OK(transform.convert(std::array{late}, satellite.position, out[4].position));
    CHECK(near(out[0].position, {{-5006778.476, 4892024.117, 16411.422}}, 0.1));
    CHECK(near(OK(transform.convert_state(satellite)).position, out[0].position, 0));
    for (int i = 1; i < 7; i++) {
        CHECK(near(out[i].position, {{-3565710.982, 6023739.358, 16411.499}}, 0.1));
    }
}

void geodesics_and_grid_references()
{
    srm_geodesic line{};
    srm_coordinate_3d points[3];
    OK(srm::geodesic::inverse(utm(), zurich_utm, geneva_utm, line));
    CHECK_NEAR(line.distance, 224763.728886935, 1e-6);
    CHECK_NEAR(OK(srm::geodesic::inverse(wgs84(), zurich_radians, geneva_radians)).start_azimuth, (360 - 124.56256811816793) * DEGREE, 1e-12);
    OK(srm::geodesic::points(wgs84(), zurich_radians, geneva_radians, points));
    CHECK_NEAR(points[1].geodetic.latitude, 46.79696270228505 * DEGREE, 1e-12);
    OK(srm::geodesic::direct(utm(), zurich_utm, line.start_azimuth, line.distance, points[0]));
    CHECK_NEAR(points[0].map.easting, geneva_utm.map.easting, 1e-6);
    CHECK(near(OK(srm::geodesic::direct(utm(), zurich_utm, line.start_azimuth, line.distance)), points[0], 0));

    srm_mgrs reference{};
    int32_t precision = 0;
    CHECK(OK(srm::mgrs::format(wgs84(), zurich_radians)) == "32TMT6540347150");
    OK(srm::mgrs::format(utm(), zurich_utm, reference, 2));
    OK(srm::mgrs::parse(utm(), reference, points[0], precision));
    CHECK(precision == 2 && near(points[0], {{465500, 5247500, 0}}) && near(OK(srm::mgrs::parse(utm(), "32TMT6547")), points[0], 0));
}

void a_geoid_gives_heights_above_sea_level()
{
    // GTX is big-endian: from 32 N and 2 E in steps of 16 degrees, two rows of two nodes, each at 48 m.
    const unsigned char grid[56] = {0x40, 0x40, 0, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0, 0, 0, 0, 0x40, 0x30, 0, 0, 0, 0, 0, 0,
        0x40, 0x30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 2, 0x42, 0x40, 0, 0, 0x42, 0x40, 0, 0, 0x42, 0x40, 0, 0, 0x42, 0x40, 0, 0};
    const auto geoid = OK(srm::geoid::load(grid, sizeof grid, wgs84()));
    double separation = 0;
    OK(geoid.separation(utm(), zurich_utm, separation));
    CHECK_NEAR(separation, 48, 1e-12);
    CHECK_NEAR(OK(geoid.separation(wgs84(), geneva_radians)), 48, 1e-12);
    auto options = srm::degrees();
    options.target_geoid = geoid;
    CHECK_NEAR(OK(OK(srm::transform::create(wgs84(), utm(), options)).convert(zurich)).map.height, 360, 1e-9);
    CHECK(fails(SRM_STATUS_INVALID_INPUT, "absent.gtx", [] { return srm::geoid::load("absent.gtx", wgs84()); }));
}

void straight_lines_and_map_geometry()
{
    double number = 0;
    srm_point_factors factors{};
    srm_tangent_frame axes{};
    OK(srm::euclidean_distance(wgs84(), utm(), zurich_radians, geneva_utm, number));
    CHECK_NEAR(number, std::hypot(185067.19225685, 127490.88066341, 3990.14494180), 1e-6);
    OK(srm::map_azimuth(utm(), geneva_utm, zurich_utm, number));
    CHECK_NEAR(number, std::atan2(465403.28446598 - 279611.05535200, 5247150.83942451 - 5120725.66170500), 1e-12);
    OK(srm::map_factors(utm(), wgs84(), zurich_radians, factors));
    CHECK_NEAR(factors.convergence, -0.3372315277054 * DEGREE, 1e-12);
    OK(srm::tangent_frame(wgs84(), zurich_radians, axes));
    CHECK_NEAR(axes.z_axis.z, std::sin(47.3769 * DEGREE), 1e-15);

    CHECK_NEAR(OK(srm::euclidean_distance(wgs84(), utm(), zurich_radians, geneva_utm)), std::hypot(185067.19225685, 127490.88066341, 3990.14494180), 1e-6);
    CHECK(OK(srm::map_azimuth(utm(), geneva_utm, zurich_utm)) == number);
    CHECK(OK(srm::map_factors(utm(), wgs84(), zurich_radians)).convergence == factors.convergence);
    CHECK(OK(srm::tangent_frame(wgs84(), zurich_radians)).z_axis.z == axes.z_axis.z);

    const srm_coordinate_3d east_north_up = {{-185067.19225685, -127490.88066341, -3990.14494180}};
    CHECK(near(OK(srm::change_coordinate(utm(), OK(wgs84().create_tangent(zurich_radians)), geneva_utm)), east_north_up));
    CHECK(near(OK(srm::change_coordinate(utm(), OK(wgs84().create_object(zurich_radians, {0, 0, 0, 1})), geneva_utm)), east_north_up));
}

void orientations_convert_between_their_forms()
{
    namespace quaternion = srm::quaternion;
    srm_quaternion turn{};
    srm_matrix_3x3 matrix{};
    srm_axis_angle axis_angle{};
    srm_euler_angles angles = {90, 0, 0};
    OK(quaternion::from_euler_angles(angles, turn, SRM_EULER_ORDER_INTRINSIC_ZYX, SRM_ANGLE_UNIT_DEGREES));
    OK(quaternion::to_matrix(turn, matrix));
    CHECK_NEAR(matrix.by_rows[3], 1, 1e-15);
    OK(quaternion::from_matrix(matrix, turn));
    OK(quaternion::to_axis_angle(turn, axis_angle, SRM_ANGLE_UNIT_DEGREES));
    CHECK_NEAR(axis_angle.angle * axis_angle.axis.z, 90, 1e-12);
    OK(quaternion::from_axis_angle(axis_angle, turn, SRM_ANGLE_UNIT_DEGREES));
    OK(quaternion::to_euler_angles(turn, angles, SRM_EULER_ORDER_INTRINSIC_XYZ, SRM_ANGLE_UNIT_DEGREES));
    CHECK_NEAR(angles.third, 90, 1e-12);

    turn = OK(quaternion::from_euler_angles({0.5, 0, 0}, SRM_EULER_ORDER_INTRINSIC_ZYX));
    CHECK_NEAR(OK(quaternion::to_matrix(turn)).by_rows[3], std::sin(0.5), 1e-15);
    CHECK_NEAR(OK(quaternion::to_axis_angle(OK(quaternion::from_matrix(matrix)))).angle, 90 * DEGREE, 1e-15);
    CHECK_NEAR(OK(quaternion::to_euler_angles(OK(quaternion::from_axis_angle({{0, 0, 1}, 0.5})), SRM_EULER_ORDER_INTRINSIC_XYZ)).third, 0.5, 1e-15);
}

// At longitude and latitude 0, geocentric x, y and z are up, east and north.
void entities_reach_an_engines_world()
{
    const char *geocentric = "GEOCENTRIC_WGS_1984", *world = "LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=0,latitude=0";
    srm::transform_options inward, outward;
    inward.target_axes = outward.source_axes = SRM_AXES_UNREAL;
    const auto to_world = OK(srm::transform::create(geocentric, world, inward));
    const auto from_world = OK(srm::transform::create(world, geocentric, outward));

    const srm_geodetic_state eastbound = {{0, 0, 10}, {0, 5, 0}, {0, 0, 0}, 90, 0, 0};
    srm_dis_state dis{};
    srm_entity_state entity{}, outside{};
    srm_geodetic_state back{};
    OK(OK(srm::transform::create("GEODETIC_WGS_1984", geocentric, srm::degrees())).convert_entity(eastbound, dis));
    OK(to_world.convert_entity(dis, entity));
    CHECK(near(entity.position, {{0, 0, 1000}}));
    CHECK_NEAR(entity.orientation.z, std::sqrt(0.5), 1e-12);
    OK(from_world.convert_entity(entity, dis));
    OK(OK(srm::transform::create(geocentric, "GEODETIC_WGS_1984", srm::degrees())).convert_entity(dis, back));
    CHECK_NEAR(back.heading, 90, 1e-9);

    srm_vector_3d velocity{};
    srm_quaternion orientation{};
    srm_vector_3f vertex{};
    OK(from_world.convert_entity(entity, outside));
    OK(from_world.convert_vector(entity.position, entity.velocity, velocity));
    OK(from_world.convert_orientation(entity.position, entity.orientation, orientation));
    OK(to_world.convert(outside.position, vertex));
    CHECK_NEAR(velocity.y, 5, 1e-12);
    CHECK_NEAR(orientation.x, outside.orientation.x, 1e-15);
    CHECK(OK(from_world.convert_vector(entity.position, entity.velocity)).y == velocity.y);
    CHECK(OK(from_world.convert_orientation(entity.position, entity.orientation)).x == orientation.x);
    CHECK_NEAR(vertex.z, 1000, 1e-4);
    CHECK_NEAR(OK(from_world.to_matrix()).by_rows[3], 6378137, 1e-9);
}

void entities_get_the_targets_verdict()
{
    const srm_entity_state in[] = {{zurich, {}, {}, {0, 0, 0, 1}}, {{{20, 47, 0}}, {}, {}, {0, 0, 0, 1}}};
    srm_entity_state out[2];
    srm_region regions[2] = {SRM_REGION_UNDEFINED, SRM_REGION_UNDEFINED};
    OK(to_utm().convert_entity(in, out, regions));
    CHECK(near(out[0].position, zurich_utm) && regions[0] == SRM_REGION_VALID && regions[1] == SRM_REGION_DEFINED);
}

} // namespace

const test_case cases[] = {
    CASE(handles_are_released_once),
    CASE(frames_are_made_in_every_way),
    CASE(a_template_is_not_given_zeros_for_missing_parameters),
    CASE(text_is_taken_whole),
    CASE(only_angles_change_their_unit_and_edges_stay_edges),
    CASE(batches_take_any_contiguous_range),
    CASE(errors_carry_the_status_and_the_cause),
    CASE(the_registry_is_listed_and_searched),
    CASE(instants_convert_between_their_forms),
    CASE(dynamic_frames_take_instants),
    CASE(geodesics_and_grid_references),
    CASE(a_geoid_gives_heights_above_sea_level),
    CASE(straight_lines_and_map_geometry),
    CASE(orientations_convert_between_their_forms),
    CASE(entities_reach_an_engines_world),
    CASE(entities_get_the_targets_verdict),
#ifdef SRM_NO_EXCEPTIONS
    CASE(asking_a_result_for_what_it_lacks_aborts),
#endif
    {},
};
