"""Writes tests/vectors/map-factors.tsv: distortion and convergence, from derivatives of the mappings at 40 digits.

Run it from the project's root.
"""
import random
from pathlib import Path
from typing import Iterator

import mpmath as mp
from reference_vectors import BODIES, Body, Mapping, Real, projections

POINTS = 8
STEP = mp.mpf(10) ** -13


def oblique_mercator(body: Body, angle: float) -> Mapping:
    """Mercator about the great circle that rises through (0, 0) at this angle."""
    def mapping(lam: Real, phi: Real) -> tuple[Real, Real]:
        across = mp.mpc(mp.cos(phi) * mp.sin(lam), mp.sin(phi)) * mp.expj(-mp.radians(angle))
        return body.a * mp.atan2(across.real, mp.cos(phi) * mp.cos(lam)), body.a * mp.atanh(across.imag)
    return mapping


def mirrored(mapping: Mapping) -> Mapping:
    """The same map of the other hemisphere."""
    def image(lam: Real, phi: Real) -> tuple[Real, Real]:
        x, y = mapping(lam, -phi)
        return x, -y
    return image


def maps(body: Body) -> Iterator[tuple[str, Mapping, tuple[float, float, float]]]:
    yield from projections(body)
    yield "POLAR_STEREOGRAPHIC:aspect=south,", mirrored(body.polar), (180, -90, 30)
    text = "LAMBERT_CONFORMAL_CONIC:origin_longitude=0,origin_latitude=-40,latitude1=-33,latitude2=-45,"
    yield text, mirrored(body.cone(40, 33, 45)), (179, -89.9, 60)
    for angle in (35, 5, 80) if body.e == 0 else ():
        text = f"OBLIQUE_MERCATOR_SPHERICAL:origin_longitude=0,equator_angle={angle},"
        yield text, oblique_mercator(body, angle), (179, -89.9, 89.9)


def factors(body: Body, mapping: Mapping, lam: Real, phi: Real) -> list[Real]:
    """Central differences, whose error is about the square of the step."""
    east = (mp.mpc(*mapping(lam + STEP, phi)) - mp.mpc(*mapping(lam - STEP, phi))) / (2 * STEP)
    north = (mp.mpc(*mapping(lam, phi + STEP)) - mp.mpc(*mapping(lam, phi - STEP))) / (2 * STEP)
    meridian_radius = (1 - body.e2) * body.normal(phi) ** 3 / body.a ** 2
    return [abs(north) / meridian_radius, abs(east) / body.parallel(phi), mp.atan2(-north.real, north.imag)]


if __name__ == "__main__":
    chance = random.Random(5373)
    lines = ["# Written by tools/map_factor_vectors.py. Angles are in radians.",
             "body\tmap\tlongitude\tlatitude\tmeridian\tparallel\tconvergence"]
    for name in ("sphere", "WGS 84", "Mars", "Saturn", "Metis"):
        a, inverse_flattening = BODIES[name]
        figure = Body(a, inverse_flattening)
        for label, mapping, (reach, south, north) in maps(figure):
            for _ in range(POINTS):
                lam, phi = (float(mp.radians(chance.uniform(*span))) for span in ((-reach, reach), (south, north)))
                found = [mp.nstr(x, 17) for x in factors(figure, mapping, mp.mpf(lam), mp.mpf(phi))]
                frame = f"{label}a={a},inverse_flattening={inverse_flattening}"
                lines.append("\t".join([name, frame, repr(lam), repr(phi), *found]))
    Path("tests/vectors/map-factors.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")
