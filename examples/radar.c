/* A radar at Zurich airport tracks aircraft that arrive as DIS entity states. */
#include <srm/srm.h>

#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 3 };

static const char *const call_signs[COUNT] = {"SWR18", "DLH4TK", "REGA1"};

/* As the Entity State PDUs give them: geocentric position, velocity and acceleration, then psi, theta and phi. */
static const srm_dis_state aircraft[COUNT] = {
    {{4264857.9, 630540.0, 4686498.8}, {31.91, 59.79, -42.50}, {0, 0, 0}, 1.080632, 0.560136, -2.567547},
    {{4234743.8, 693465.9, 4717368.2}, {171.38, -98.05, -127.44}, {0, 0, 0}, -0.519675, 0.573188, 2.443201},
    {{4280067.6, 642715.5, 4670309.7}, {-40.77, 8.27, 35.98}, {0, 0, 0}, 2.941385, -0.713103, -2.768080},
};

static void check(srm_status status)
{
    if (status != SRM_STATUS_SUCCESS) {
        (void)fprintf(stderr, "%s\n", srm_last_error());
        exit(EXIT_FAILURE);
    }
}

static srm_transform transform_to(srm_srf source, const char *text)
{
    srm_transform_options options = {.size = sizeof options, .angle_unit = SRM_ANGLE_UNIT_DEGREES};
    srm_srf target;
    srm_transform transform;
    check(srm_srf_parse(text, &target));
    check(srm_transform_create(source, target, &options, &transform));
    check(srm_srf_release(target));
    return transform;
}

int main(void)
{
    srm_srf geocentric;
    check(srm_srf_parse("GEOCENTRIC_WGS_1984", &geocentric));
    srm_transform to_radar = transform_to(geocentric, "LOCAL_TANGENT_SPACE_AZIMUTHAL_SPHERICAL:longitude=8.55,latitude=47.46,height_offset=480");
    srm_transform to_geodetic = transform_to(geocentric, "GEODETIC_WGS_1984");

    srm_entity_state plots[COUNT];
    srm_geodetic_state flights[COUNT];
    check(srm_transform_dis_to_entities(to_radar, COUNT, aircraft, plots, NULL));
    check(srm_transform_dis_to_geodetic_states(to_geodetic, COUNT, aircraft, flights, NULL));

    printf("Aircraft  Range, km  Bearing  Elevation  Range rate, m/s  Heading  MGRS\n");
    for (int i = 0; i < COUNT; i++) {
        srm_azimuthal_spherical_coordinate plot = plots[i].position.azimuthal_spherical;
        srm_mgrs square;
        check(srm_mgrs_format(geocentric, 4, &(srm_coordinate_3d){.euclidean = aircraft[i].position}, &square));

        /* A vector's components lie along the growing azimuth, radius and elevation: the second is the range rate. */
        printf("%-8s %10.3f %8.2f %10.2f %16.1f %8.1f  %s\n", call_signs[i], plot.radius / 1000, plot.azimuth, plot.elevation,
                plots[i].velocity.y, flights[i].heading, square.text);
    }

    check(srm_transform_release(to_radar));
    check(srm_transform_release(to_geodetic));
    check(srm_srf_release(geocentric));
    return 0;
}
