/* Takes a dozen airports to geocentric coordinates, to their UTM zones, and into Zurich airport's local frame. */
#include <srm/srm.h>

#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 12 };

static const char *const names[COUNT] = {"Zurich", "Geneva", "Heathrow", "Svalbard", "Haneda", "Singapore",
    "New York JFK", "Anchorage", "Quito", "Sao Paulo", "Cape Town", "Sydney"};

/* Longitude and latitude in degrees. The elevation in metres stands in for the height above the ellipsoid. */
static const srm_coordinate_3d airports[COUNT] = {{{8.5492, 47.4647, 432}}, {{6.1089, 46.2381, 430}},
    {{-0.4614, 51.4775, 25}}, {{15.4656, 78.2461, 28}}, {{139.7811, 35.5533, 11}}, {{103.9894, 1.3592, 7}},
    {{-73.7789, 40.6397, 4}}, {{-149.9983, 61.1742, 46}}, {{-78.3586, -0.1133, 2400}}, {{-46.4731, -23.4356, 750}},
    {{18.5972, -33.9694, 46}}, {{151.1772, -33.9461, 6}}};

static void check(srm_status status)
{
    if (status != SRM_STATUS_SUCCESS) {
        (void)fprintf(stderr, "%s\n", srm_last_error());
        exit(EXIT_FAILURE);
    }
}

/* Converts points from degrees on WGS 84, and releases the target. A program that goes on would keep the transform. */
static void convert(srm_srf target, size_t count, const srm_coordinate_3d *in, srm_coordinate_3d *out)
{
    srm_transform_options options = {.size = sizeof options, .angle_unit = SRM_ANGLE_UNIT_DEGREES};
    srm_srf geodetic;
    srm_transform transform;
    check(srm_srf_create_standard(SRM_STANDARD_SRF_GEODETIC_WGS_1984, NULL, &geodetic));
    check(srm_transform_create(geodetic, target, &options, &transform));
    check(srm_transform_points(transform, count, in, out, NULL));
    check(srm_transform_release(transform));
    check(srm_srf_release(geodetic));
    check(srm_srf_release(target));
}

static void print_in(const char *frame, const char *title)
{
    srm_srf target;
    srm_coordinate_3d out[COUNT];
    check(srm_srf_parse(frame, &target));
    convert(target, COUNT, airports, out);
    printf("\n%s\n", title);
    for (int i = 0; i < COUNT; i++) {
        printf("%-13s %14.3f %14.3f %14.3f\n", names[i], out[i].euclidean.x, out[i].euclidean.y, out[i].euclidean.z);
    }
}

static void print_in_utm(void)
{
    const double radians = 3.141592653589793 / 180;
    const srm_srf_set_code utm = SRM_SRF_SET_UNIVERSAL_TRANSVERSE_MERCATOR;
    printf("\nUTM: easting, northing (m)\n");
    for (int i = 0; i < COUNT; i++) {
        int32_t member;
        srm_srf zone;
        char text[16];
        srm_coordinate_3d out;
        check(srm_srf_set_find_member(utm, airports[i].geodetic.longitude * radians, airports[i].geodetic.latitude * radians,
                &member));
        check(srm_srf_create_set_member(utm, member, NULL, &zone));
        check(srm_srf_format(zone, text, sizeof text, NULL));
        convert(zone, 1, &airports[i], &out);
        printf("%-13s %14.3f %14.3f  %s\n", names[i], out.map.easting, out.map.northing, text);
    }
}

int main(void)
{
    const char *engine;
    check(srm_engine_name(&engine));
    printf("libsrm %s, engine %s\n", srm_version(), engine);
    print_in("GEOCENTRIC_WGS_1984", "Geocentric: x, y, z (m)");
    print_in_utm();
    print_in("LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.5492,latitude=47.4647,height_offset=432",
            "From Zurich: east, north, up (m)");
    return 0;
}
