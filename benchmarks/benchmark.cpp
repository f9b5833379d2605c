// Times libsrm through its C interface beside PROJ, GeographicLib and ERFA, in one run.
#include "benchmark.hpp"

#include <GeographicLib/Constants.hpp>
#include <erfaextra.h>
#include <proj.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <random>

namespace bench {

namespace {

const Table *tables = nullptr;

double nanoseconds(const Work &work, long repeats)
{
    auto start = std::chrono::steady_clock::now();
    for (long i = 0; i < repeats; i++) {
        work();
    }
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / static_cast<double>(repeats);
}

std::string cpu_name()
{
    std::ifstream info("/proc/cpuinfo");
    for (std::string line; std::getline(info, line);) {
        if (line.rfind("model name", 0) == 0) {
            return line.substr(line.find(':') + 2);
        }
    }
    return "an unknown CPU";
}

}  // namespace

Table::Table(int order, const char *name, void (*print)()) noexcept : order(order), name(name), print(print), next(tables)
{
    tables = this;
}

std::vector<double> race(const std::vector<Work> &rivals, int rounds)
{
    // A turn is short enough to fit between two interruptions.
    constexpr double turn = 3e5;
    std::vector<double> best(rivals.size());
    for (size_t i = 0; i < rivals.size(); i++) {
        best[i] = nanoseconds(rivals[i], 1);
    }
    for (int round = 0; round < rounds; round++) {
        for (size_t i = 0; i < rivals.size(); i++) {
            best[i] = std::min(best[i], nanoseconds(rivals[i], std::lround(turn / best[i]) + 1));
        }
    }
    return best;
}

void check(srm_status status)
{
    if (status != SRM_STATUS_SUCCESS) {
        (void)std::fprintf(stderr, "%s\n", srm_last_error());
        std::exit(EXIT_FAILURE);
    }
}

void agree(const std::string &what, double difference, double tolerance)
{
    if (!(std::fabs(difference) <= tolerance)) {
        (void)std::fprintf(stderr, "%s differs from libsrm by %g, more than %g.\n", what.c_str(), difference, tolerance);
        std::exit(EXIT_FAILURE);
    }
}

srm_srf frame(const std::string &text)
{
    srm_srf srf;
    check(srm_srf_parse(text.c_str(), &srf));
    return srf;
}

srm_transform transform(const std::string &source, const std::string &target, const Choose &choose)
{
    srm_transform_options options{};
    options.size = sizeof options;
    if (choose) {
        choose(options);
    }
    srm_transform result;
    check(srm_transform_create(frame(source), frame(target), &options, &result));
    return result;
}

double uniform(double low, double high)
{
    static std::mt19937_64 generator(18026);  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run times the same points
    return std::uniform_real_distribution<double>(low, high)(generator);
}

Points points_in(Area area, size_t count)
{
    Points points(count);
    for (auto &point : points) {
        point = {{uniform(area.west, area.east) * degree, uniform(area.south, area.north) * degree, uniform(-100, 12000)}};
    }
    return points;
}

Points convert(const std::string &source, const std::string &target, Points points)
{
    check(srm_transform_points(transform(source, target), points.size(), points.data(), points.data(), nullptr));
    return points;
}

}  // namespace bench

int main(int argc, char **argv)
{
    const char *engine = nullptr;
    bench::check(srm_engine_name(&engine));
    std::printf("libsrm %s with the %s engine on %s; PROJ %s, GeographicLib %s, ERFA %s.\n", srm_version(), engine,
            bench::cpu_name().c_str(), proj_info().version, GEOGRAPHICLIB_VERSION_STRING, eraVersion());

    std::vector<const bench::Table *> chosen;
    for (const auto *table = bench::tables; table; table = table->next) {
        if (argc == 1 || std::find(argv + 1, argv + argc, std::string(table->name)) != argv + argc) {
            chosen.push_back(table);
        }
    }
    std::sort(chosen.begin(), chosen.end(), [](auto *a, auto *b) { return a->order < b->order; });
    for (const auto *table : chosen) {
        std::printf("\n");
        table->print();
        (void)std::fflush(stdout);
    }
    return chosen.empty() ? EXIT_FAILURE : EXIT_SUCCESS;
}
