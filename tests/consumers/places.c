/* Prints Zurich and Geneva in UTM. */
#include <srm/srm.h>

#include <stdio.h>

int main(void)
{
    srm_coordinate_3d places[2] = {{{8.5417, 47.3769, 408}}, {{6.1432, 46.2044, 375}}};
    srm_transform_options options = {.size = sizeof options, .angle_unit = SRM_ANGLE_UNIT_DEGREES};
    srm_srf geodetic, utm;
    srm_transform to_utm;
    if (srm_srf_parse("GEODETIC_WGS_1984", &geodetic) != SRM_STATUS_SUCCESS
            || srm_srf_parse("UTM:32N", &utm) != SRM_STATUS_SUCCESS
            || srm_transform_create(geodetic, utm, &options, &to_utm) != SRM_STATUS_SUCCESS
            || srm_transform_points(to_utm, 2, places, places, NULL) != SRM_STATUS_SUCCESS) {
        (void)fprintf(stderr, "%s\n", srm_last_error());
        return 1;
    }
    for (int i = 0; i < 2; i++) {
        printf("%.7f %.7f %.7f\n", places[i].map.easting, places[i].map.northing, places[i].map.height);
    }
    return 0;
}
