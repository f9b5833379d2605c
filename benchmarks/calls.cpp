// The other ways to call: short batches, no transform, strided columns, degrees and regions.
#include <algorithm>
#include <array>
#include <cstdio>

#include "cases.hpp"

namespace bench {

namespace {

// A simulator's own record.
struct Entity {
    int64_t id;
    srm_coordinate_3d position;
    std::array<float, 8> other;
};

void print_row(const Case &row)
{
    constexpr size_t count = 1024;
    srm_transform plain = transform(row.source, row.target);
    srm_transform in_degrees = transform(row.source, row.target, [](auto &options) { options.angle_unit = SRM_ANGLE_UNIT_DEGREES; });
    srm_srf source = frame(row.source), target = frame(row.target);
    const srm_coordinate_3d *in = row.input.data();
    Points out(batch), degrees = scaled(row.input, row.source_is_geodetic, 1 / degree);
    std::vector<srm_region> regions(batch);
    std::vector<Entity> entities(batch);
    std::array<std::vector<double>, 6> arrays;
    std::array<srm_input_column, 3> from_arrays{}, from_entities{};
    std::array<srm_output_column, 3> to_arrays{};
    for (size_t c = 0; c < 3; c++) {
        for (size_t i = 0; i < batch; i++) {
            entities[i].position = in[i];
            arrays[c].push_back(in[i].components[c]);
        }
        arrays[c + 3].resize(batch);
        from_arrays[c] = {arrays[c].data(), sizeof(double)};
        from_entities[c] = {&entities[0].position.components[c], sizeof(Entity)};
        to_arrays[c] = {arrays[c + 3].data(), sizeof(double)};
    }

    std::vector<double> whole = race({
        [&] { srm_transform_points(plain, batch, in, out.data(), nullptr); },
        [&] { srm_transform_points(in_degrees, batch, degrees.data(), out.data(), nullptr); },
        [&] { srm_transform_points(plain, batch, in, out.data(), regions.data()); },
        [&] { srm_transform_points_strided(plain, batch, from_arrays.data(), to_arrays.data(), nullptr); },
        [&] { srm_transform_points_strided(plain, batch, from_entities.data(), to_arrays.data(), nullptr); },
    }, 100);

    std::vector<Work> rivals = {
        [&] {
            for (size_t i = 0; i < count; i++) {
                srm_transform_point(plain, &in[i], &out[i], nullptr);
            }
        },
        [&] {
            for (size_t i = 0; i < count; i++) {
                srm_change_coordinate_3d(source, target, &in[i], &out[i], nullptr);
            }
        },
    };
    for (size_t length = 2; length <= 64; length++) {
        rivals.emplace_back([&, length] {
            for (size_t i = 0; i < count; i += length) {
                srm_transform_points(plain, length, &in[i], &out[i], nullptr);
            }
        });
    }
    std::vector<double> times = race(rivals, 60);
    for (size_t length = 2; length <= 64; length++) {
        size_t converted = (count + length - 1) / length * length;
        times[length] *= count / static_cast<double>(converted);
    }
    auto dearest = std::max_element(times.begin() + 2, times.end());
    std::printf("| %s | %.2f | %.2f (%d) | %.2f | %.2f | %.2f | %.2f |\n", row.name.c_str(), times[1] / times[0], *dearest / times[0],
            static_cast<int>(dearest - times.begin()), whole[1] / whole[0], whole[2] / whole[0], whole[3] / whole[0], whole[4] / whole[0]);
}

void print()
{
    std::printf("| Cost of a point | `srm_change_coordinate_3d` ÷ single | Dearest batch of 2 to 64 ÷ single (its length) "
                "| Degrees ÷ batch | With regions ÷ batch | Three arrays ÷ batch | Fields of records ÷ batch |\n");
    std::printf("|---|--:|--:|--:|--:|--:|--:|\n");
    for (const Case &row : cases()) {
        if (row.is_headline) {
            print_row(row);
        }
    }
}

const Table table(12, "calls", print);

}  // namespace

}  // namespace bench
