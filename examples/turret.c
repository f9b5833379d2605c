/* A sensor on a turret on a vehicle sees a target, which is then placed in a Unity scene. */
#include <srm/srm.h>

#include <stdio.h>
#include <stdlib.h>

static void check(srm_status status)
{
    if (status != SRM_STATUS_SUCCESS) {
        (void)fprintf(stderr, "%s\n", srm_last_error());
        exit(EXIT_FAILURE);
    }
}

/* The frame of a part that is turned about its parent's z, then its own y, then its own x. */
static srm_srf mount(srm_srf parent, srm_coordinate_3d position, srm_euler_angles degrees)
{
    srm_quaternion orientation;
    srm_srf part;
    check(srm_quaternions_from_euler_angles(SRM_EULER_ORDER_INTRINSIC_ZYX, SRM_ANGLE_UNIT_DEGREES, 1, &degrees, &orientation));
    check(srm_srf_create_object(parent, &position, &orientation, &part));
    return part;
}

int main(void)
{
    srm_srf site;
    check(srm_srf_parse("LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=7.6,latitude=46.75,height_offset=610", &site));

    /* The site's axes are east, north and up. Each part's are forward, left and up: the vehicle faces north. */
    srm_srf vehicle = mount(site, (srm_coordinate_3d){{100, 200, 0}}, (srm_euler_angles){90, 0, 0});
    srm_srf turret = mount(vehicle, (srm_coordinate_3d){{1, 0, 2}}, (srm_euler_angles){-90, 0, 0});
    srm_srf sensor = mount(turret, (srm_coordinate_3d){{0.5, 0, 1}}, (srm_euler_angles){0, -30, 0});

    srm_transform_options options = {.size = sizeof options, .target_axes = SRM_AXES_UNITY};
    srm_transform to_scene;
    srm_vector_3f target;
    check(srm_transform_create(sensor, site, &options, &to_scene));
    check(srm_transform_points_float(to_scene, 1, &(srm_coordinate_3d){{1000, 0, 0}}, &target, NULL));
    printf("1000 m ahead of the sensor is (%.3f, %.3f, %.3f) in the scene.\n", target.x, target.y, target.z);

    check(srm_transform_release(to_scene));
    check(srm_srf_release(sensor));
    check(srm_srf_release(turret));
    check(srm_srf_release(vehicle));
    check(srm_srf_release(site));
    return 0;
}
