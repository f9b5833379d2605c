"""Holds each pairing of a PROJ string with frame text in docs/from-proj.md to PROJ itself."""
import math
import re

import srm
from support import ROOT, Case, need_module

PAGE = (ROOT / "docs" / "from-proj.md").read_text(encoding="utf-8")
ROW = re.compile(r"^\| `(\+proj=[^`]+)` \| `([^`]+)` \| (-?\d+), (-?\d+) \|$", re.MULTILINE)
STEPS = (-1, -0.4, 0, 0.3, 1)
METRES_A_DEGREE = 111_700


def geodetic_frame(text):
    """The frame of the longitudes and latitudes that PROJ's string takes: WGS 84, unless it has no datum."""
    ellipsoid = re.search(r"\ba=[^,]+,inverse_flattening=[^,]+", text)
    return f"CELESTIODETIC:{ellipsoid[0]}" if ellipsoid and "stt=" not in text else "GEODETIC_WGS_1984"


class Pairings(Case):
    def test_every_row_is_read(self):
        tables = re.findall(r"^\| PROJ string \|.*\n.*\n((?:\|.*\n)+)", PAGE, re.MULTILINE)
        self.assertTrue(tables)
        for row in "".join(tables).splitlines():
            self.assertRegex(row, ROW)

    def test_both_give_the_same_places(self):
        pyproj = need_module("pyproj")
        for string, text, longitude, latitude in ROW.findall(PAGE):
            with self.subTest(string):
                theirs = pyproj.Transformer.from_pipeline(string)
                ours = srm.Transform(text, geodetic_frame(text))
                for place in [(int(longitude) + east, int(latitude) + north, 500) for east in STEPS for north in STEPS]:
                    # Compared on the way back, because PROJ inverts a seven-parameter shift only roughly.
                    point = theirs.transform(*place, errcheck=True)
                    x, y, z = theirs.transform(*point, direction="INVERSE", errcheck=True)
                    metres = (METRES_A_DEGREE * math.cos(math.radians(y)), METRES_A_DEGREE, 1)
                    errors = [(got - wanted) * unit for got, wanted, unit in zip(ours(*point), (x, y, z), metres)]
                    self.assertLess(math.hypot(*errors), 1e-5, place)
