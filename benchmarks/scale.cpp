// Arrays far beyond the cache, and more than one thread.
#include <cmath>
#include <cstdio>
#include <cstring>
#include <thread>

#include "cases.hpp"

namespace bench {

namespace {

Work twice_at_once(const Work &first, const Work &second)
{
    return [=] {
        std::thread other(second);
        first();
        other.join();
    };
}

// Independent chains that keep the arithmetic units busy, as a batch does. It shows what a second core can give.
void arithmetic()
{
    constexpr int chains = 32;
    volatile double seed = 1;
    double sums[chains] = {}, step = seed;
    for (int i = 0; i < 2000000; i++) {
        for (double &sum : sums) {
            sum = sum * 0.5 + step;
        }
    }
    for (double sum : sums) {
        seed = sum;
    }
}

void print()
{
    constexpr size_t million = 1000000, many = 10 * million;
    Points in = points_in({-180, 180, -90, 90}, many), out(many);
    srm_transform plain = transform(wgs84, "GEOCENTRIC_WGS_1984");
    srm_transform threaded = transform(wgs84, "GEOCENTRIC_WGS_1984", [](auto &options) { options.thread_count = 2; });

    // Each million is a fresh one, or the last-level cache would still hold it.
    size_t next = 0;
    std::vector<double> large = race({
        [&] { std::memcpy(out.data(), in.data(), many * sizeof in[0]); },
        [&] { srm_transform_points(plain, many, in.data(), out.data(), nullptr); },
        [&] { srm_transform_points(threaded, many, in.data(), out.data(), nullptr); },
        [&] {
            next = (next + 3 * million) % many;
            srm_transform_points(plain, million, &in[next], &out[next], nullptr);
        },
    }, 15);

    auto in_cache = [&](size_t first) {
        return [&, first] {
            for (int i = 0; i < 2000; i++) {
                srm_transform_points(plain, batch, &in[first], &out[first], nullptr);
            }
        };
    };
    std::vector<double> threads = race({in_cache(0), twice_at_once(in_cache(0), in_cache(million)), arithmetic, twice_at_once(arithmetic, arithmetic)});

    std::printf("| Geodetic to geocentric | Ratio |\n|---|--:|\n");
    std::printf("| Time of ten million points ÷ `memcpy` of them (%.2f ns a point) | %.2f |\n", large[0] / many, large[1] / large[0]);
    std::printf("| Cost of a point in ten million ÷ in one million | %.2f |\n", large[1] / large[3] / 10);
    std::printf("| Speed of ten million with `thread_count` 2 ÷ with 1 | %.2f |\n", large[1] / large[2]);
    std::printf("| Speed of two of your threads on one transform ÷ of one | %.2f |\n", 2 * threads[0] / threads[1]);
    std::printf("| The same for plain arithmetic | %.2f |\n", 2 * threads[2] / threads[3]);
}

const Table table(14, "scale", print);

}  // namespace

}  // namespace bench
