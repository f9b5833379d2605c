"""The package's public names, and samples of its pickles. Run this file to add what is new to those in frozen/."""
import inspect
import json
import pickle
import struct
from pathlib import Path

import srm

NAMES = Path(__file__).with_name("frozen") / "names.txt"
PICKLES = NAMES.with_name("pickles.json")
OPERATORS = {"__call__", "__add__", "__sub__", "__lt__", "__le__"}
GRID = struct.pack(">4d2i4f", 40, 0, 10, 20, 2, 2, 40, 60, 50, 70)

# What is pickled, and what is then asked of it.
SAMPLES = {
    "srm.Frame('UTM:32N')": "srm.Transform('GEODETIC_WGS_1984', it)(8.5417, 47.3769, 408)",
    "srm.Frame('EPSG:27700')": "srm.Transform('GEODETIC_WGS_1984', it)(-0.1246, 51.5007, 50)",
    "srm.Frame('EPSG:4326').object_frame((8.5, 47.4, 400), (0, 0, 0.6, 0.8))": "srm.Transform(it, 'UTM:32N')(9, 8, 7)",
    "srm.Instant('2016-12-31T23:59:60.25Z')": "it.calendar()",
    "srm.Geoid(GRID)": "it.separation((5, 45))",
    "srm.Transform('GEODETIC_WGS_1984', 'UTM:32N')": "it(8.5417, 47.3769, 408)",
    "srm.Transform('UTM:56S', 'CELESTIODETIC:orm=WGS_1972', radians=True, threads=2)": "it(331551, 6242323, 6)",
    "srm.Transform('EPSG:4326', 'UTM:32N', source_geoid=srm.Geoid(GRID))": "it(5, 45, 100)",
    "srm.Transform('LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.5,latitude=47.4',"
    " 'LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.6,latitude=47.4', source_axes='UNITY', target_axes='UNREAL')":
        "it(100, 20, 3)",
    "srm.Transform('CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0', 'GEOCENTRIC_WGS_1984', instant='2024-03-20T03:06Z',"
    " ut1_minus_utc=-0.3, polar_motion_arcsec=(0.1, 0.4), leap_seconds=[(2017, 1, 37)])": "it(7e6, 0, 0)",
    "srm.Transform('CELESTIOCENTRIC:orm=MOON_1991', 'CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0', instant='2024-01-01',"
    " rotation_report='IAU_2009', body_offset=[(4e8, 0, 0), (0, 1000, 0)])": "it.states((1737400, 0, 0), (0, 0, 0))",
}


def evaluate(expression, it=None):
    return eval(expression, {"srm": srm, "GRID": GRID, "it": it})


def describe(path, thing):
    """A line for each fact that a caller may rely on, so that an addition leaves every old line standing."""
    yield path
    if inspect.ismodule(thing):
        for name in thing.__all__:
            yield from describe(f"{path}.{name}", getattr(thing, name))
    elif inspect.isclass(thing):
        yield from (f"{path} is a {base.__name__}" for base in thing.__mro__[1:-1] if base.__module__ == "builtins")
        if issubclass(thing, tuple):
            yield f"{path} unpacks to {', '.join(thing._fields)}"
        for name in vars(thing):
            if name in OPERATORS or not name.startswith("_"):
                yield from describe(f"{path}.{name}", getattr(thing, name))
    if callable(thing):
        parameters = [each for each in inspect.signature(thing).parameters.values() if each.name != "self"]
        required = [each.name for each in parameters if each.default is each.empty and each.kind != each.VAR_KEYWORD]
        yield f"{path} requires ({', '.join(required)})"
        for position, parameter in enumerate(parameters):
            place = "" if parameter.kind >= parameter.KEYWORD_ONLY else f" at {position}"
            default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
            yield f"{path} takes {parameter.name}{default}, {parameter.kind.description}{place}"


def public_names():
    records = {f"srm.registry.find({kind!r})": srm.registry.entries(kind)[0] for kind in srm.registry.KINDS}
    frame = srm.Frame("UTM:32N")
    records.update({
        "srm.Frame.describe()": frame.describe(), "srm.Frame.describe().components[]": frame.describe().components[0],
        "srm.Frame.regions()": frame.regions(), "srm.Error()": srm.Error(""),
        "srm.registry.find('RT').to_reference": records["srm.registry.find('RT')"].to_reference,
    })
    return {*describe("srm", srm), *(f"{path}.{name}" for path, record in records.items() for name in vars(record))}


def record():
    """Never drops or alters an entry."""
    names = set(NAMES.read_text().splitlines()) if NAMES.exists() else set()
    NAMES.write_text("".join(f"{line}\n" for line in sorted(names | public_names())))
    pickles = json.loads(PICKLES.read_text()) if PICKLES.exists() else {}
    for made, asked in SAMPLES.items():
        it = evaluate(made)
        pickles.setdefault(made, {"pickle": pickle.dumps(it, 4).hex(), "asked": asked, "gives": evaluate(asked, it)})
    PICKLES.write_text(json.dumps(pickles, indent=2) + "\n")


if __name__ == "__main__":
    record()
