"""Writes geodesics worked at 30 digits, for the engine's tests. Run it from the project's root."""
import random
from pathlib import Path
from typing import TypeAlias

import mpmath as mp

mp.mp.dps = 30
Real: TypeAlias = mp.mpf
INVERSE_FLATTENINGS = [298.257223563, 0, 169.894, 15.414, 6.93, 3]
LINES_A_BODY = 120


def follow(f: Real, latitude: float, azimuth: float, arc: Real) -> list[Real]:
    """Equations 7, 8 and 38 of Karney's "Algorithms for geodesics" (2013) by quadrature, for a = 1."""
    beta, alpha = mp.atan((1 - f) * mp.tan(mp.radians(latitude))), mp.radians(azimuth)
    sin0, cos0 = mp.sin(alpha) * mp.cos(beta), mp.hypot(mp.cos(alpha), mp.sin(alpha) * mp.sin(beta))
    start = mp.atan2(mp.sin(beta), mp.cos(alpha) * mp.cos(beta))
    end = start + arc
    pieces = mp.linspace(start, end, 5)

    def w(sigma: Real) -> Real:
        return mp.sqrt(1 + f * (2 - f) * (cos0 * mp.sin(sigma) / (1 - f)) ** 2)

    def omega(sigma: Real) -> Real:
        return mp.atan2(sin0 * mp.sin(sigma), mp.cos(sigma))

    lag = f * sin0 * mp.quad(lambda sigma: (2 - f) / (1 + (1 - f) * w(sigma)), pieces)
    j = mp.quad(lambda sigma: w(sigma) - 1 / w(sigma), pieces)
    reduced = w(end) * mp.cos(start) * mp.sin(end) - (w(start) * mp.sin(start) + mp.cos(start) * j) * mp.cos(end)
    return [
        mp.degrees((omega(end) - omega(start) - lag + mp.pi) % (2 * mp.pi) - mp.pi),
        mp.degrees(mp.atan2(cos0 * mp.sin(end), (1 - f) * mp.hypot(sin0, cos0 * mp.cos(end)))),
        mp.degrees(mp.atan2(sin0, cos0 * mp.cos(end))),
        (1 - f) * mp.quad(w, pieces),
        (1 - f) * reduced,
    ]


def line(inverse_flattening: float, kind: int, chance: random.Random) -> str:
    """An arc of less than half a turn is a shortest line. The kinds are bits: near an axis, and an extreme length."""
    small, hemisphere = 10 ** chance.uniform(-7, 0), chance.choice([-1, 1])
    latitude, azimuth = chance.uniform(-90, 90), chance.uniform(-180, 180)
    if kind & 1:
        latitude, azimuth = chance.choice([(hemisphere * (90 - small), azimuth), (hemisphere * small, 90 + small)])
    latitude, azimuth = round(latitude, 8), round(azimuth, 8)
    gap = 10 ** chance.uniform(-8, -1)
    arc = chance.choice([gap, mp.pi - gap]) if kind & 2 else chance.uniform(0, 3.14)
    f = Real(1 / inverse_flattening if inverse_flattening else 0)
    *ends, reduced = follow(f, latitude, azimuth, Real(arc))
    numbers = [inverse_flattening, latitude, azimuth, *map(float, ends)]
    return ",".join([*map(repr, numbers), mp.nstr(reduced, 3)])


if __name__ == "__main__":
    seeded = random.Random(18026)
    rows = [line(body, i % 4, seeded) for body in INVERSE_FLATTENINGS for i in range(LINES_A_BODY)]
    header = [
        "# Shortest lines from longitude 0, in degrees and semi-major axes. Written by tools/geodesic_vectors.py.",
        "inverse_flattening,latitude1,azimuth1,longitude2,latitude2,azimuth2,distance,reduced_length",
    ]
    table = Path("tests/Srm.Engine.Tests/Operations/geodesics.csv")
    table.write_text("\n".join(header + rows) + "\n", encoding="utf-8")
