// The main table: each conversion in batches and one point a call, against the fastest peer.
#include <algorithm>
#include <cmath>
#include <cstdio>

#include "cases.hpp"

namespace bench {

namespace {

// In metres. PROJ's own geocentric inverse is good to a few micrometres at these heights.
void check_agreement(const Case &row, const Peer &peer, const Points &ours, const Points &raw)
{
    Points theirs = scaled(raw, row.target_is_geodetic && peer.takes_degrees, degree);
    for (size_t i = 0; i < ours.size(); i++) {
        const double *p = ours[i].components, *q = theirs[i].components;
        double north = row.target_is_geodetic ? 6.4e6 : 1, east = row.target_is_geodetic ? north * std::cos(p[1]) : 1;
        agree(peer.name + ", " + row.name, std::hypot((p[0] - q[0]) * east, (p[1] - q[1]) * north, p[2] - q[2]), 1e-4);
    }
}

struct Ratios {
    double many, one;
};

Ratios print_row(const Case &row)
{
    srm_transform ours = transform(row.source, row.target);
    Points expected = convert(row.source, row.target, row.input), out(batch);
    Points in_degrees = scaled(row.input, row.source_is_geodetic, 1 / degree);
    const srm_coordinate_3d *in = row.input.data();
    std::vector<Work> rivals = {
        [&] { srm_transform_points(ours, batch, in, out.data(), nullptr); },
        [&] {
            for (size_t i = 0; i < batch; i++) {
                srm_transform_point(ours, &in[i], &out[i], nullptr);
            }
        },
    };
    for (const Peer &peer : row.peers) {
        const Points &input = peer.takes_degrees ? in_degrees : row.input;
        for (const Converter *way : {&peer.many, &peer.one}) {
            rivals.emplace_back([way, &input, &out] { (*way)(input, out); });
            rivals.back()();
            check_agreement(row, peer, expected, out);
        }
    }

    // A peer whose single calls beat its own batches is credited with those.
    std::vector<double> times = race(rivals, 200);
    size_t fastest = std::min_element(times.begin() + 2, times.end()) - times.begin();
    double fastest_single = times[3];
    for (size_t i = 3; i < times.size(); i += 2) {
        fastest_single = std::min(fastest_single, times[i]);
    }
    Ratios ratios{times[fastest] / times[0], fastest_single / times[1]};
    std::printf("| %s | %s | %.1f | %.2f | %.1f | %.1f | %.2f |\n", row.name.c_str(), row.peers[fastest / 2 - 1].name.c_str(),
            times[fastest] / batch, times[0] / batch, ratios.many, times[1] / batch, ratios.one);
    return ratios;
}

void print()
{
    std::printf("| Conversion | Fastest peer | Peer, ns | Batch, ns | Batch, ratio | One a call, ns | One a call, ratio |\n");
    std::printf("|---|---|--:|--:|--:|--:|--:|\n");
    double log_many = 0, log_one = 0;
    int count = 0;
    for (const Case &row : cases()) {
        if (row.is_headline) {
            Ratios ratios = print_row(row);
            log_many += std::log(ratios.many);
            log_one += std::log(ratios.one);
            count++;
        }
    }
    std::printf("| **Geometric mean of these %d** | | | | **%.1f** | | **%.2f** |\n", count, std::exp(log_many / count), std::exp(log_one / count));
    for (const Case &row : cases()) {
        if (!row.is_headline) {
            print_row(row);
        }
    }
}

const Table table(10, "points", print);

}  // namespace

}  // namespace bench
