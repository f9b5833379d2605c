/* Geodesics through the C interface. Expected values are from GeographicLib 2.1.2's GeodSolve. */
#include "harness.h"

#include <string.h>

enum { MANY = 300 };

static const srm_coordinate_3d new_york = {{-73.78 * DEGREE, 40.64 * DEGREE, 0}};
static const srm_coordinate_3d singapore = {{103.99 * DEGREE, 1.36 * DEGREE, 1000}};

static void a_long_line_and_its_middle(void)
{
    srm_srf srf = frame("GEODETIC_WGS_1984");
    srm_geodesic line;
    CHECK_OK(srm_geodesic_inverse(srf, &new_york, &singapore, &line));
    CHECK_NEAR(line.distance, 15347512.9405129403, 2e-8);
    CHECK_NEAR(line.start_azimuth, 3.305773478017612 * DEGREE, 4e-15);
    CHECK_NEAR(line.end_azimuth, 177.487840208155149 * DEGREE, 4e-15);

    srm_coordinate_3d points[MANY + 1], middle;
    double azimuth = 0;
    CHECK_OK(srm_geodesic_points(srf, &new_york, &singapore, MANY + 1, points));
    CHECK_OK(srm_geodesic_direct(srf, &new_york, line.start_azimuth, line.distance / 2, &middle, &azimuth));
    CHECK_NEAR(middle.geodetic.longitude, 97.030611946869669 * DEGREE, 1e-14);
    CHECK_NEAR(middle.geodetic.latitude, 70.341988632840128 * DEGREE, 4e-15);
    CHECK_NEAR(azimuth, 172.537930794444321 * DEGREE, 1e-14);
    CHECK(same_bits(&points[MANY / 2], &middle, 2) && points[MANY / 2].geodetic.height == 500 && middle.geodetic.height == 0);
    CHECK(same_bits(&points[0], &new_york, 3) && same_bits(&points[MANY], &singapore, 3));
    for (size_t i = 0; i < MANY; i++) {
        srm_geodesic step;
        CHECK_OK(srm_geodesic_inverse(srf, &points[i], &points[i + 1], &step));
        CHECK_NEAR(step.distance, line.distance / MANY, 2e-8);
    }

    CHECK_OK(srm_geodesic_inverse(srf, &singapore, &new_york, &line));
    CHECK_NEAR(line.start_azimuth, 357.487840208155149 * DEGREE, 4e-15);
}

static void points_may_be_in_any_frame(void)
{
    const struct {
        const char *geodetic, *other;
        double distance, azimuth;
    } rows[] = {
        {"GEODETIC_WGS_1984", "UTM:32N", 133514.4852804857, 33.233747665279694},
        {"GEODETIC_WGS_1984", "GEOCENTRIC_WGS_1984", 133514.4852804857, 33.233747665279694},
        {"GEODETIC_WGS_1984", "LOCAL_TANGENT_SPACE_AZIMUTHAL_SPHERICAL:longitude=8,latitude=47,azimuth=30", 133514.4852804857, 33.233747665279694},
        {"CELESTIODETIC:orm=EUROPE_1950", "MERCATOR:orm=EUROPE_1950", 133519.6403039026, 33.234079159648175},
        {"CELESTIODETIC:orm=MARS_2000", "PLANETODETIC:orm=MARS_2000", 71083.3155324393, 33.293099476528063},
    };
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        srm_srf geodetic = frame(rows[i].geodetic), srf = frame(rows[i].other);
        srm_coordinate_3d from = changed(geodetic, srf, (srm_coordinate_3d){{9 * DEGREE, 48 * DEGREE, 700}}), end;
        srm_coordinate_3d to = changed(geodetic, srf, (srm_coordinate_3d){{10 * DEGREE, 49 * DEGREE, -50}});
        srm_geodesic line;
        int64_t before = allocated();
        CHECK_OK(srm_geodesic_inverse(srf, &from, &to, &line));
        CHECK_NEAR(line.distance, rows[i].distance, 2e-8);
        CHECK_NEAR(line.start_azimuth, rows[i].azimuth * DEGREE, 2e-13);
        CHECK_OK(srm_geodesic_direct(srf, &from, rows[i].azimuth * DEGREE, rows[i].distance, &end, NULL));
        CHECK(allocated() == before);
        end = changed(srf, geodetic, end);
        CHECK_NEAR(end.geodetic.longitude, 10 * DEGREE, 4e-15);
        CHECK_NEAR(end.geodetic.latitude, 49 * DEGREE, 4e-15);
        CHECK_NEAR(end.geodetic.height, 700, 2e-8);
    }
}

/* Among the pairs are nearly antipodal ones and bad ones. */
static void check_batches(srm_srf geodetic, srm_srf srf)
{
    srm_coordinate_3d from[MANY], to[MANY], ends[MANY], out[MANY + 1];
    srm_geodesic single[MANY], lines[MANY + 1];
    double azimuths[MANY], distances[MANY], end_azimuths[MANY], turned[MANY];
    int64_t before = allocated();
    for (size_t i = 0; i < MANY; i++) {
        srm_coordinate_3d p = {{uniform(-3, 3), uniform(-1.5, 1.5), 0}}, q = {{uniform(-3, 3), uniform(-1.5, 1.5), 0}};
        if (i % 5 == 0) {
            q = (srm_coordinate_3d){{p.geodetic.longitude + uniform(3.13, 3.15), uniform(-0.01, 0.01) - p.geodetic.latitude, 0}};
        }
        from[i] = changed(geodetic, srf, p);
        to[i] = changed(geodetic, srf, q);
        from[i].components[i % 3] += i % 97 == 50 ? NAN : 0;
        CHECK((srm_geodesic_inverse(srf, &from[i], &to[i], &single[i]) == SRM_STATUS_SUCCESS) == (i % 97 != 50));
        azimuths[i] = uniform(-6, 6);
        distances[i] = i == 200 ? INFINITY : uniform(-1e8, 1e8);
        srm_geodesic_direct(srf, &from[i], azimuths[i], distances[i], &ends[i], &end_azimuths[i]);
    }

    for (size_t count = 0; count <= MANY; count += count < 20 ? 1 : 35) {
        size_t first = (count * 7) % (MANY - count + 1);
        lines[count].distance = out[count].components[0] = 42;
        memcpy(out, from + first, count * sizeof *out);
        memcpy(turned, azimuths + first, count * sizeof *turned);
        srm_geodesics_inverse(srf, count, from + first, to + first, lines);
        srm_geodesics_direct(srf, count, out, turned, distances + first, out, turned);
        CHECK(same_bits(lines, single + first, 3 * count) && same_bits(out, ends + first, 3 * count));
        CHECK(same_bits(turned, end_azimuths + first, count) && lines[count].distance == 42 && out[count].components[0] == 42);
    }

    CHECK_FAILS(srm_geodesics_inverse(srf, MANY, from, to, lines), SRM_STATUS_INVALID_POINT1_COORDINATE, "Pair 50: ");
    CHECK_FAILS(srm_geodesics_direct(srf, MANY, to, azimuths, distances, out, NULL), SRM_STATUS_INVALID_INPUT, "Line 200: The distance");
    CHECK_OK(srm_geodesic_points(srf, &from[1], &to[1], MANY, out));
    CHECK(allocated() == before);
}

static void batches_match_single_calls_and_allocate_nothing(void)
{
    check_batches(frame("GEODETIC_WGS_1984"), frame("GEODETIC_WGS_1984"));
    check_batches(frame("GEODETIC_WGS_1984"), frame("GEOCENTRIC_WGS_1984"));
    check_batches(frame("CELESTIODETIC:a=6400000,inverse_flattening=3"), frame("MERCATOR:a=6400000,inverse_flattening=3"));
}

static void bad_input_is_refused(void)
{
    srm_srf srf = frame("GEODETIC_WGS_1984"), mercator = frame("MERCATOR");
    srm_coordinate_3d in_degrees = {{2.35, 48.85, 0}}, origin = {{0, 0, 0}}, far = {{1e9, 0, 0}}, out[3];
    srm_geodesic line;
    CHECK_FAILS(srm_geodesic_inverse(srf, &in_degrees, &origin, &line), SRM_STATUS_INVALID_POINT1_COORDINATE, "degrees");
    CHECK(isnan(line.distance) && isnan(line.start_azimuth) && isnan(line.end_azimuth));
    CHECK_FAILS(srm_geodesic_inverse(mercator, &origin, &far, &line), SRM_STATUS_INVALID_POINT2_COORDINATE, "outside the domain");
    CHECK_FAILS(srm_geodesic_points(srf, &origin, &in_degrees, 3, out), SRM_STATUS_INVALID_POINT2_COORDINATE, "degrees");
    CHECK(isnan(out[0].components[0]) && isnan(out[1].components[2]) && isnan(out[2].components[1]));
    CHECK_FAILS(srm_geodesic_points(srf, &origin, &origin, 1, out), SRM_STATUS_INVALID_INPUT, "two ends");
    CHECK_FAILS(srm_geodesic_direct(srf, &origin, 45, 1, out, NULL), SRM_STATUS_INVALID_INPUT, "degrees");
    CHECK_FAILS(srm_geodesic_direct(srf, &origin, 0, NAN, out, NULL), SRM_STATUS_INVALID_INPUT, "distance");
    CHECK_FAILS(srm_geodesic_inverse(frame("CELESTIOCENTRIC:orm=PHOBOS_1988"), &far, &far, &line), SRM_STATUS_OPERATION_UNSUPPORTED, "oblate");
    CHECK_FAILS(srm_geodesic_inverse((srm_srf){0}, &origin, &origin, &line), SRM_STATUS_INVALID_SRF, "zero");
    CHECK_FAILS(srm_geodesic_inverse(srf, &origin, NULL, &line), SRM_STATUS_INVALID_INPUT, "to is NULL");
    CHECK_FAILS(srm_geodesics_inverse(srf, 1, &origin, &origin, NULL), SRM_STATUS_INVALID_INPUT, "geodesics is NULL");
    CHECK_FAILS(srm_geodesics_direct(srf, 2, out, far.components, far.components, out + 1, NULL), SRM_STATUS_INVALID_INPUT, "overlap");
    CHECK_OK(srm_geodesics_inverse(srf, 0, NULL, NULL, NULL));
}

const test_case cases[] = {
    CASE(a_long_line_and_its_middle),
    CASE(points_may_be_in_any_frame),
    CASE(batches_match_single_calls_and_allocate_nothing),
    CASE(bad_input_is_refused),
    {0},
};
