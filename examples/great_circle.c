/* The shortest route from New York to Singapore, with the MGRS square of each waypoint. */
#include <srm/srm.h>

#include <stdio.h>
#include <stdlib.h>

#define DEGREE (3.141592653589793 / 180)

enum { WAYPOINTS = 5, KILOMETRE_SQUARES = 2 };

static void check(srm_status status)
{
    if (status != SRM_STATUS_SUCCESS) {
        (void)fprintf(stderr, "%s\n", srm_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void)
{
    const srm_coordinate_3d new_york = {{-73.78 * DEGREE, 40.64 * DEGREE, 0}};
    const srm_coordinate_3d singapore = {{103.99 * DEGREE, 1.36 * DEGREE, 0}};
    srm_srf wgs84;
    check(srm_srf_parse("GEODETIC_WGS_1984", &wgs84));

    srm_geodesic route;
    check(srm_geodesic_inverse(wgs84, &new_york, &singapore, &route));
    printf("%.3f m, leaving on %.4f and arriving on %.4f degrees\n", route.distance, route.start_azimuth / DEGREE,
            route.end_azimuth / DEGREE);

    srm_coordinate_3d waypoints[WAYPOINTS];
    srm_mgrs squares[WAYPOINTS];
    check(srm_geodesic_points(wgs84, &new_york, &singapore, WAYPOINTS, waypoints));
    check(srm_mgrs_format_points(wgs84, KILOMETRE_SQUARES, WAYPOINTS, waypoints, squares));
    for (int i = 0; i < WAYPOINTS; i++) {
        printf("%10.5f %9.5f %s\n", waypoints[i].geodetic.longitude / DEGREE, waypoints[i].geodetic.latitude / DEGREE, squares[i].text);
    }

    check(srm_srf_release(wgs84));
    return EXIT_SUCCESS;
}
