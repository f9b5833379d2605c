// What the benchmark's tables share.
#pragma once

#include <srm/srm.h>

#include <functional>
#include <string>
#include <vector>

namespace bench {

constexpr double degree = 3.141592653589793 / 180;
constexpr size_t batch = 4096;

using Points = std::vector<srm_coordinate_3d>;
using Work = std::function<void()>;
using Choose = std::function<void(srm_transform_options &)>;

// A static Table adds itself to the program. They print in order, as Markdown; arguments pick them by name.
struct Table {
    Table(int order, const char *name, void (*print)()) noexcept;

    int order;
    const char *name;
    void (*print)();
    const Table *next;
};

// Nanoseconds for one call of each. They take turns, and each keeps its best, so noise hits them alike.
std::vector<double> race(const std::vector<Work> &rivals, int rounds = 25);

// Each of these ends the program on failure.
void check(srm_status status);
void agree(const std::string &what, double difference, double tolerance);
srm_srf frame(const std::string &text);
srm_transform transform(const std::string &source, const std::string &target, const Choose &choose = nullptr);

// Seeded.
double uniform(double low, double high);

// Geodetic points in radians, random over an area in degrees, from 100 m below the ellipsoid to 12 km above.
struct Area {
    double west, east, south, north;
};
Points points_in(Area area, size_t count = batch);

// The same points in another frame.
Points convert(const std::string &source, const std::string &target, Points points);

}  // namespace bench
