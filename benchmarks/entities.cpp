// Whole entities, vectors and object frames, beside the cost of their positions alone.
#include <cmath>
#include <cstdio>

#include "cases.hpp"

namespace bench {

namespace {

constexpr const char *earth_centred = "GEOCENTRIC_WGS_1984";
constexpr const char *airfield = "LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.55,latitude=47.46";

srm_vector_3d any_vector(double limit)
{
    return {uniform(-limit, limit), uniform(-limit, limit), uniform(-limit, limit)};
}

// The work converts as many elements as it is told, from the index that it is told.
template <typename Convert> void print_row(const char *name, srm_transform route, const Points &positions, Convert convert)
{
    Points images(batch);
    std::vector<double> times = race({[&] { check(srm_transform_points(route, batch, positions.data(), images.data(), nullptr)); },
            [&] { check(convert(route, batch, 0)); },
            [&] {
                for (size_t i = 0; i < batch; i++) {
                    convert(route, 1, i);
                }
            }},
            100);
    std::printf("| %s | %.2f | %.2f | %.2f | %.0f |\n", name, times[0] / batch, times[1] / batch, times[1] / times[0], times[2] / batch);
}

void print_object_frame(const srm_coordinate_3d &position, const srm_quaternion &orientation)
{
    srm_srf parent = frame(earth_centred);
    std::vector<double> time = race({[&] {
        srm_srf body;
        srm_transform to_body;
        check(srm_srf_create_object(parent, &position, &orientation, &body));
        check(srm_transform_create(parent, body, nullptr, &to_body));
        check(srm_transform_release(to_body));
        check(srm_srf_release(body));
    }});
    std::printf("| An object frame and a transform to it, made and released | | | | %.0f |\n", time[0]);
}

void print()
{
    Points positions = convert(wgs84, earth_centred, points_in({7, 10, 46, 49}));
    std::vector<srm_dis_state> states(batch);
    std::vector<srm_vector_3d> vectors(batch), turned(batch);
    for (size_t i = 0; i < batch; i++) {
        vectors[i] = any_vector(300);
        states[i] = {positions[i].euclidean, vectors[i], any_vector(30), uniform(-3.14, 3.14), uniform(-1.57, 1.57), uniform(-3.14, 3.14)};
    }
    std::vector<srm_entity_state> entities(batch), others(batch);
    std::vector<srm_geodetic_state> instruments(batch);
    std::vector<srm_vector_3f> vertices(batch);
    srm_transform local = transform(earth_centred, airfield), geodetic = transform(earth_centred, wgs84);
    srm_transform unity = transform(earth_centred, airfield, [](auto &options) { options.target_axes = SRM_AXES_UNITY; });
    srm_transform utm = transform(earth_centred, "UTM:32N");
    check(srm_transform_dis_to_entities(transform(earth_centred, earth_centred), batch, states.data(), others.data(), nullptr));

    auto from_dis = [&](srm_transform route, size_t n, size_t i) { return srm_transform_dis_to_entities(route, n, &states[i], &entities[i], nullptr); };
    auto turn = [&](srm_transform route, size_t n, size_t i) { return srm_transform_vectors(route, n, &positions[i], &vectors[i], &turned[i]); };
    std::printf("| From geocentric | Positions alone, ns | Batch, ns | Batch over positions | One a call, ns |\n|---|--:|--:|--:|--:|\n");
    print_row("DIS states to a local tangent frame", local, positions, from_dis);
    print_row("DIS states to Unity's axes", unity, positions, from_dis);
    print_row("DIS states to geodetic, with heading, pitch and roll", geodetic, positions,
            [&](srm_transform route, size_t n, size_t i) { return srm_transform_dis_to_geodetic_states(route, n, &states[i], &instruments[i], nullptr); });
    print_row("DIS states to UTM", utm, positions, from_dis);
    print_row("Entities to a local tangent frame", local, positions,
            [&](srm_transform route, size_t n, size_t i) { return srm_transform_entities(route, n, &others[i], &entities[i], nullptr); });
    print_row("Vectors to a local tangent frame", local, positions, turn);
    print_row("Vectors to geodetic", geodetic, positions, turn);
    print_row("Points to Unity's axes, as floats", unity, positions,
            [&](srm_transform route, size_t n, size_t i) { return srm_transform_points_float(route, n, &positions[i], &vertices[i], nullptr); });
    print_object_frame(positions[0], others[0].orientation);
}

const Table table(35, "entities", print);

}  // namespace

}  // namespace bench
