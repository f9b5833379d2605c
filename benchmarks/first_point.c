/* Loads libsrm or PROJ into a fresh process, converts one point from EPSG:4326 to EPSG:32632, and prints the time. */
#include <proj.h>
#include <srm/srm.h>

#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#define FIND(name) (__extension__(__typeof__(name) *) dlsym(library, #name))

static double with_srm(void *library)
{
    srm_srf source, target;
    srm_coordinate_3d point = {{0.15, 0.8, 0}};
    FIND(srm_srf_parse)("EPSG:4326", &source);
    FIND(srm_srf_parse)("EPSG:32632", &target);
    FIND(srm_change_coordinate_3d)(source, target, &point, &point, NULL);
    return point.map.easting;
}

static double with_proj(void *library)
{
    const double degrees = 180 / 3.141592653589793;
    PJ *transform = FIND(proj_create_crs_to_crs)(NULL, "EPSG:4326", "EPSG:32632", NULL);
    return FIND(proj_trans)(transform, PJ_FWD, (PJ_COORD){{0.8 * degrees, 0.15 * degrees, 0, 0}}).xy.x;
}

int main(int argc, char **argv)
{
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    void *library = argc == 3 ? dlopen(argv[2], RTLD_LAZY) : NULL;
    if (!library) {
        return 1;
    }
    double easting = strcmp(argv[1], "srm") == 0 ? with_srm(library) : with_proj(library);
    clock_gettime(CLOCK_MONOTONIC, &end);
    printf("%ld %.6f\n", (end.tv_sec - start.tv_sec) * 1000000000 + end.tv_nsec - start.tv_nsec, easting);
    return 0;
}
