// Prints Zurich and Geneva in UTM.
#include <srm/srm.hpp>

#include <cstdio>
#include <vector>

int main()
try {
    std::vector<srm_coordinate_3d> places = {{{8.5417, 47.3769, 408}}, {{6.1432, 46.2044, 375}}};
    srm::transform::create("GEODETIC_WGS_1984", "UTM:32N", srm::degrees()).convert(places, places);
    for (const auto &place : places) {
        std::printf("%.7f %.7f %.7f\n", place.map.easting, place.map.northing, place.map.height);
    }
} catch (const srm::error &error) {
    (void)std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
