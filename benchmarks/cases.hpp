// The conversions that are timed against the peers, with each peer's fastest way to do them.
#pragma once

#include "benchmark.hpp"

namespace bench {

constexpr const char *wgs84 = "GEODETIC_WGS_1984";

// Converts an array. Angles are radians, unless the peer takes degrees.
using Converter = std::function<void(const Points &in, Points &out)>;

struct Peer {
    std::string name;
    bool takes_degrees;

    // Its quickest way for an array, and for one point a call.
    Converter many, one;
};

struct Case {
    std::string name, source, target;
    Points input;
    bool source_is_geodetic, target_is_geodetic;

    // One of the 14 rows of the geometric mean.
    bool is_headline;
    std::vector<Peer> peers;
};

const std::vector<Case> &cases();

// Multiplies longitudes and latitudes by a factor.
Points scaled(Points points, bool is_geodetic, double factor);

}  // namespace bench
