"""Writes tests/vectors/ellipsoids.tsv: the standard's equations at 40 digits, on bodies of every flattening.

Run it from the project's root. An argument sets the number of points for each frame.
"""
import random
import sys
from pathlib import Path
from typing import Callable, Iterator, TypeAlias

import mpmath as mp

mp.mp.dps = 40
Real: TypeAlias = mp.mpf
Mapping = Callable[[Real, Real], tuple[Real, Real]]

BODIES = {
    "sphere": ("6378137", "0"), "WGS 84": ("6378137", "298.257223563"), "1/150": ("6378137", "150"),
    "Mars": ("3396190", "169.894"), "Neptune": ("24764000", "58.544"), "Uranus": ("25559000", "43.616"),
    "Jupiter": ("71492000", "15.414"), "Saturn": ("60268000", "10.208"), "Larissa": ("104000", "6.93"),
    "Metis": ("30000", "3"),
}


class Body:
    """The functions of Table 5.6. Angles are in radians."""

    def __init__(self, a: str, inverse_flattening: str) -> None:
        f = 1 / mp.mpf(inverse_flattening) if inverse_flattening != "0" else mp.mpf(0)
        self.a, self.e2, self.e = mp.mpf(a), f * (2 - f), mp.sqrt(f * (2 - f))

    def normal(self, phi: Real) -> Real:
        return self.a / mp.sqrt(1 - self.e2 * mp.sin(phi) ** 2)

    def parallel(self, phi: Real) -> Real:
        return self.normal(phi) * mp.cos(phi)

    def isometric(self, phi: Real) -> Real:
        return mp.atanh(mp.sin(phi)) - self.e * mp.atanh(self.e * mp.sin(phi))

    def arc(self, phi: Real) -> Real:
        return self.a * mp.ellipe(phi, self.e2) - self.e2 * self.parallel(phi) * mp.sin(phi)

    def transverse_mercator(self, lam: Real, phi: Real) -> tuple[Real, Real]:
        """The meridian arc at the complex latitude whose isometric latitude is ψ + iλ, reached in small steps."""
        psi, latitude = self.isometric(phi), mp.mpc(phi)
        for step in range(1, 9):
            for _ in range(4 if step < 8 else 9):
                slope = (1 - self.e2) / ((1 - self.e2 * mp.sin(latitude) ** 2) * mp.cos(latitude))
                latitude -= (self.isometric(latitude) - mp.mpc(psi, lam * step / 8)) / slope
        assert abs(self.isometric(latitude) - mp.mpc(psi, lam)) < 1e-30
        return self.arc(latitude).imag, self.arc(latitude).real

    def cone(self, origin: float, first: float, second: float) -> Mapping:
        phi0, phi1, phi2 = mp.radians(origin), mp.radians(first), mp.radians(second)
        n = mp.log(self.parallel(phi1) / self.parallel(phi2)) / (self.isometric(phi2) - self.isometric(phi1))

        def rho(phi: Real) -> Real:
            return self.parallel(phi1) / n * mp.exp(n * (self.isometric(phi1) - self.isometric(phi)))
        return lambda lam, phi: (rho(phi) * mp.sin(n * lam), rho(phi0) - rho(phi) * mp.cos(n * lam))

    def polar(self, lam: Real, phi: Real) -> tuple[Real, Real]:
        rho = 2 * self.a / mp.sqrt(1 - self.e2) * mp.exp(-self.e * mp.atanh(self.e) - self.isometric(phi))
        return rho * mp.sin(lam), -rho * mp.cos(lam)


def projections(body: Body) -> Iterator[tuple[str, Mapping, tuple[float, float, float]]]:
    """Each frame's text, its mapping, and the reach in longitude and range of latitude to sample."""
    yield "MERCATOR:", lambda lam, phi: (body.a * lam, body.a * body.isometric(phi)), (180, -89, 89)
    yield "EQUIDISTANT_CYLINDRICAL:", lambda lam, phi: (body.a * lam, body.arc(phi)), (180, -90, 90)
    yield "POLAR_STEREOGRAPHIC:aspect=north,", body.polar, (180, -30, 90)
    for first, second in ((33, 45), (-30, 30.125), (60, 60.0009765625)):
        text = f"LAMBERT_CONFORMAL_CONIC:origin_longitude=0,origin_latitude=40,latitude1={first},latitude2={second},"
        yield text, body.cone(40, first, second), (60, -10, 85)
    for reach in (4, min(65, float(80 * (1 - body.e)))):
        yield "TRANSVERSE_MERCATOR:origin_longitude=0,", body.transverse_mercator, (reach, -89.9, 89.9)


def rows(count: int) -> Iterator[list[object]]:
    chance = random.Random(18026)

    def pick(low: float, high: float) -> float:
        """A number that a double and a short decimal both hold exactly."""
        return round(chance.uniform(low, high) * 1024) / 1024

    for name, (a, inverse_flattening) in BODIES.items():
        body, figure = Body(a, inverse_flattening), f"a={a},inverse_flattening={inverse_flattening}"
        for i in range(2 * count):
            top = float(a) / 64 if i % 2 else float(a) * 2 ** chance.uniform(-6, 6)
            lon, lat, height = pick(-180, 180), pick(-90, 90), round(chance.uniform(-float(a) / 580, top))
            lam, phi = mp.radians(lon), mp.radians(lat)
            across, z = (body.normal(phi) + height) * mp.cos(phi), (body.normal(phi) * (1 - body.e2) + height)
            yield [name, f"CELESTIOCENTRIC:{figure}", lon, lat, height,
                   across * mp.cos(lam), across * mp.sin(lam), z * mp.sin(phi)]
        for text, mapping, (reach, south, north) in projections(body):
            for _ in range(count):
                lon, lat = pick(-reach, reach), pick(south, north)
                yield [name, text + figure, lon, lat, 0, *mapping(mp.radians(lon), mp.radians(lat)), 0]


if __name__ == "__main__":
    lines = ["# Written by tools/reference_vectors.py.", "body\ttarget\tlongitude\tlatitude\theight\tc1\tc2\tc3"]
    for row in rows(int(sys.argv[1]) if len(sys.argv) > 1 else 20):
        lines.append("\t".join(mp.nstr(cell, 21) if isinstance(cell, mp.mpf) else str(cell) for cell in row))
    Path("tests/vectors/ellipsoids.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")
