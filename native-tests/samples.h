/* Pairs of frames that between them use every kind of stage, and points that reach the hard paths too. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "harness.h"

typedef struct {
    const char *source, *target;
} sample_pair;

#define SATURN "CELESTIODETIC:orm=SATURN_1988"

/* Each source is geodetic. */
static const sample_pair sample_pairs[] = {
    {GEODETIC, GEODETIC},
    {GEODETIC, "GEOCENTRIC_WGS_1984"},
    {GEODETIC, "UTM:32N"},
    {GEODETIC, "UPS:S"},
    {GEODETIC, "LAMBERT_93"},
    {GEODETIC, "BRITISH_NATIONAL_GRID_AIRY:surface"},
    {GEODETIC, "MERCATOR:origin_longitude=170,central_scale=0.9"},
    {GEODETIC, "EQUIDISTANT_CYLINDRICAL:true_scale_latitude=30"},
    {GEODETIC, "OBLIQUE_MERCATOR_SPHERICAL:orm=COAMPS_1998,origin_longitude=20,equator_angle=35"},
    {GEODETIC, "CELESTIODETIC:orm=EUROPE_1950"},
    {GEODETIC, "PLANETODETIC"},
    {GEODETIC, "GTRS_GLOBAL_COORDINATE_SYSTEM:42059"},
    {GEODETIC, "LOCAL_TANGENT_SPACE_AZIMUTHAL_SPHERICAL:longitude=8,latitude=47,azimuth=30"},
    {GEODETIC, "LOCAL_TANGENT_SPACE_CYLINDRICAL:longitude=-70,latitude=-33,region=coordinate,valid_angle=350/90"},
    {GEODETIC, "CELESTIOMAGNETIC:orm=GEOMAGNETIC_2000"},
    {GEODETIC, "AZIMUTHAL_CYLINDRICAL"},
    {SATURN, "CELESTIOCENTRIC:orm=SATURN_1988"},
    {SATURN, "MERCATOR:orm=SATURN_1988"},
    {NULL, NULL},
};

/* Half lie around Zurich, and the rest anywhere, some of them deep inside the Earth. */
static inline void sample_points(srm_angle_unit unit, size_t count, srm_coordinate_3d *points)
{
    double degree = unit == SRM_ANGLE_UNIT_DEGREES ? 1 : DEGREE;
    for (size_t i = 0; i < count; i++) {
        int is_near = uniform(0, 1) < 0.5;
        points[i].geodetic.longitude = (is_near ? uniform(5, 13) : uniform(-360, 360)) * degree;
        points[i].geodetic.latitude = (is_near ? uniform(46, 49) : uniform(-90, 90)) * degree;
        points[i].geodetic.height = i % 17 == 0 ? uniform(-6.3e6, 4e7) : uniform(-1e4, 1e5);
    }
}

#endif
