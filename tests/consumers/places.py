"""Prints Zurich and Geneva in UTM."""
import srm

for place in srm.Transform("GEODETIC_WGS_1984", "UTM:32N")([(8.5417, 47.3769, 408), (6.1432, 46.2044, 375)]):
    print(*place)
