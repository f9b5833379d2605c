"""Holds the package to its names and pickles in tests/frozen. An addition passes; a removal or a change fails."""
import inspect
import json
import math
import pickle
import pickletools

import srm
from support import FROZEN, GRID, IS_RECORDING, Case, flat, recorded_lines

OPERATORS = {"__call__", "__add__", "__sub__", "__lt__", "__le__"}

# What is pickled, and what is then asked of it.
SAMPLES = {
    "srm.Frame('UTM:32N')": "srm.Transform('GEODETIC_WGS_1984', it)(8.5417, 47.3769, 408)",
    "srm.Frame('EPSG:27700')": "srm.Transform('GEODETIC_WGS_1984', it)(-0.1246, 51.5007, 50)",
    "srm.Frame('EPSG:4326').create_object((8.5, 47.4, 400), (0, 0, 0.6, 0.8))":
        "srm.Transform(it, 'UTM:32N')(9, 8, 7)",
    "srm.Instant('2016-12-31T23:59:60.25Z')": "it.to_calendar()",
    "srm.Geoid(GRID)": "it.separation((5, 45))",
    "srm.Transform('GEODETIC_WGS_1984', 'UTM:32N')": "it(8.5417, 47.3769, 408)",
    "srm.Transform('UTM:56S', 'CELESTIODETIC:orm=WGS_1972', radians=True, thread_count=2)": "it(331551, 6242323, 6)",
    "srm.Transform('EPSG:4326', 'UTM:32N', source_geoid=srm.Geoid(GRID))": "it(5, 45, 100)",
    "srm.Transform('LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.5,latitude=47.4',"
    " 'LOCAL_TANGENT_SPACE_EUCLIDEAN:longitude=8.6,latitude=47.4', source_axes='UNITY', target_axes='UNREAL')":
        "it(100, 20, 3)",
    "srm.Transform('CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0', 'GEOCENTRIC_WGS_1984', instant='2024-03-20T03:06Z',"
    " ut1_minus_utc=-0.3, polar_motion_arcsec=(0.1, 0.4), leap_seconds=[(2017, 1, 37)])": "it(7e6, 0, 0)",
    "srm.Transform('CELESTIOCENTRIC:orm=MOON_1991', 'CELESTIOCENTRIC:orm=EARTH_INERTIAL_J2000r0', instant='2024-01-01',"
    " rotation_report='IAU_2009', body_offset=[(4e8, 0, 0), (0, 1000, 0)])":
        "it.convert_state((1737400, 0, 0), (0, 0, 0))",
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
    fields = (f"{path}.{name}" for path, record in records.items() for name in vars(record))
    return {*describe("srm", srm), *fields}


def recorded_pickles():
    path = FROZEN / "pickles.json"
    if IS_RECORDING:
        stored = json.loads(path.read_text()) if path.exists() else {}
        for made, asked in SAMPLES.items():
            it = evaluate(made)
            sample = {"pickle": pickle.dumps(it, 4).hex(), "asked": asked, "gives": evaluate(asked, it)}
            stored.setdefault(made, sample)
        path.write_text(json.dumps(stored, indent=2) + "\n")
    return json.loads(path.read_text())


class Frozen(Case):
    def test_no_public_name_is_removed_or_changed(self):
        names = public_names()
        recorded = recorded_lines("python-names.txt", sorted(names))
        self.assertIn("srm.Transform", recorded)
        self.assertEqual([line for line in recorded if line not in names], [])

    def test_every_public_function_and_class_has_a_docstring(self):
        things = {line: evaluate(line) for line in describe("srm", srm) if " " not in line}
        self.assertEqual([name for name, thing in things.items()
                          if not inspect.getdoc(thing) and name.rpartition(".")[2] not in OPERATORS], [])

    def test_stored_pickles_load_and_give_what_they_gave(self):
        stored = recorded_pickles()
        self.assertLessEqual(set(SAMPLES), set(stored))
        for made, sample in stored.items():
            with self.subTest(made):
                it = pickle.loads(bytes.fromhex(sample["pickle"]))
                self.assertEqual(pickle.loads(pickle.dumps(it)), it)
                self.assertIs(type(it), type(evaluate(made)))
                got, given = flat(evaluate(sample["asked"], it)), flat(sample["gives"])
                self.assertEqual(len(got), len(given))
                # Not to the bit, since a CPU without FMA rounds otherwise.
                for pair in zip(got, given):
                    self.assertTrue(math.isclose(*pair, rel_tol=1e-14, abs_tol=1e-8), pair)

    def test_a_pickle_names_nothing_private(self):
        for made in SAMPLES:
            data = pickle.dumps(evaluate(made), 2)
            named = {argument for code, argument, _ in pickletools.genops(data) if code.name == "GLOBAL"}
            self.assertLessEqual(named, {"srm Frame", "srm Geoid", "srm Instant", "srm Transform", "_codecs encode"})

    def test_a_pickle_of_a_later_format_is_refused(self):
        with self.assertRaisesRegex(srm.Error, "format 2, which needs a newer srm"):
            srm.Frame.__new__(srm.Frame).__setstate__((2, {"text": "UTM:32N"}))
