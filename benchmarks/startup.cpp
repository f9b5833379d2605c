// Making a transform from text, and a process's first conversion.
#include <proj.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>

#include "benchmark.hpp"

namespace bench {

namespace {

void print_row(const std::string &what, double ours, double theirs)
{
    std::printf("| %s | %.1f | %.1f | %.1f |\n", what.c_str(), theirs / 1e3, ours / 1e3, theirs / ours);
}

// Both libraries remember what they have made lately. With several targets, each call takes the next.
void print_making(const std::string &name, const char *source, const std::vector<std::string> &targets, int rounds)
{
    PJ_CONTEXT *context = proj_context_create();
    size_t ours = 0, theirs = 0;
    std::vector<double> times = race({
        [&] {
            srm_srf from = frame(source), to = frame(targets[ours++ % targets.size()]);
            srm_transform made;
            check(srm_transform_create(from, to, nullptr, &made));
            check(srm_transform_release(made));
            check(srm_srf_release(from));
            check(srm_srf_release(to));
        },
        [&] { proj_destroy(proj_create_crs_to_crs(context, source, targets[theirs++ % targets.size()].c_str(), nullptr)); },
    }, rounds);
    print_row(std::string("Making ") + source + " to " + name, times[0], times[1]);
}

// The helper prints its nanoseconds and the easting that it got.
std::array<double, 2> first_point(const std::string &arguments)
{
    std::array<char, 64> line{};
    FILE *helper = popen(("'" FIRST_POINT "' " + arguments).c_str(), "r");  // NOLINT(cert-env33-c): our own helper
    if (!helper || !std::fgets(line.data(), line.size(), helper) || pclose(helper) != 0) {
        std::exit(EXIT_FAILURE);
    }
    char *rest = nullptr;
    return {std::strtod(line.data(), &rest), std::strtod(rest, nullptr)};
}

void print()
{
    std::printf("| Start-up | PROJ, µs | libsrm, µs | Ratio |\n|---|--:|--:|--:|\n");
    std::vector<std::string> zones, grids;
    for (int zone = 1; zone <= 60; zone++) {
        for (int family : {32600, 32700, 32200, 32300}) {
            (family > 32500 ? zones : grids).push_back("EPSG:" + std::to_string(family + zone));
        }
    }
    print_making("EPSG:32632, again and again", "EPSG:4326", {"EPSG:32632"}, 500);
    print_making("each UTM zone in turn", "EPSG:4326", zones, 500);
    print_making("each UTM zone on WGS 72 in turn", "EPSG:4326", grids, 25);

    double ours = 1e18, theirs = 1e18;
    for (int i = 0; i < 15; i++) {
        auto srm = first_point("srm '" SRM_LIBRARY "'"), proj = first_point("proj '" PROJ_LIBRARY "'");
        agree("PROJ's first point", srm[1] - proj[1], 1e-4);
        ours = std::min(ours, srm[0]);
        theirs = std::min(theirs, proj[0]);
    }
    print_row("Loading the library and converting one point", ours, theirs);
}

const Table table(16, "startup", print);

}  // namespace

}  // namespace bench
