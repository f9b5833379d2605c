"""What the suites share. CTest sets SRM_BUILD, and puts the built package on PYTHONPATH."""
import importlib
import os
import shutil
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SRM_BUILD", ROOT / "build"))
CONSUMERS = ROOT / "tests" / "consumers"
FROZEN = ROOT / "tests" / "frozen"
IS_RECORDING = os.environ.get("SRM_RECORD") == "1"
VERSION = (ROOT / "VERSION").read_text().strip()
CC = os.environ.get("CC", "cc")
CXX = os.environ.get("CXX", "c++")

# From GeoConvert and CartConvert of GeographicLib 2.1.2.
ZURICH = (8.5417, 47.3769, 408.0)
ZURICH_UTM = (465403.28446598, 5247150.83942451, 408.0)
ZURICH_GEOCENTRIC = (4279227.80648556, 642719.22214667, 4670540.87854081)
GENEVA = (6.1432, 46.2044, 375.0)
GENEVA_UTM = (279611.05535200, 5120725.66170500, 375.0)

# A GTX file of the plane 40 + longitude + (latitude - 40).
GRID = struct.pack(">4d2i4f", 40, 0, 10, 20, 2, 2, 40, 60, 50, 70)


def need(is_present, what):
    """Skips a test if something optional is absent. With CI=true that is a failure."""
    if not is_present:
        raise (AssertionError if os.environ.get("CI") == "true" else unittest.SkipTest)(f"Needs {what}.")


def need_module(name):
    try:
        return importlib.import_module(name)
    except ImportError:
        need(False, f"the Python module {name}")


def need_program(name):
    need(shutil.which(name), f"the program {name}")


def need_checkout():
    need(shutil.which("git") and (ROOT / ".git").exists(), "git, and a checkout made with it")


def run(*command, cwd=None, **environment):
    """Gives what a command prints, and fails with all of its output if it does. None unsets a variable."""
    variables = {name: str(value) for name, value in {**os.environ, **environment}.items() if value is not None}
    done = subprocess.run([str(word) for word in command], cwd=cwd, env=variables, capture_output=True, text=True)
    if done.returncode != 0:
        raise AssertionError(f"{command} ended with {done.returncode}:\n{done.stdout}\n{done.stderr}")
    return done.stdout


def recorded_lines(name, current):
    """The lines of a frozen record. With SRM_RECORD=1, those of `current` that it lacks are first added at its end."""
    path = FROZEN / name
    if IS_RECORDING:
        known = set(path.read_text().splitlines() if path.exists() else ())
        with path.open("a") as record:
            record.writelines(f"{line}\n" for line in current if line not in known)
    return path.read_text().splitlines()


def flat(values):
    return [number for value in values for number in flat(value)] if hasattr(values, "__len__") else [values]


class Case(unittest.TestCase):
    @classmethod
    def scratch(cls):
        """A folder outside the checkout that lasts as long as the class."""
        folder = tempfile.TemporaryDirectory(prefix="srm-")
        cls.addClassCleanup(folder.cleanup)
        return Path(folder.name)

    def assert_near(self, actual, expected, tolerance=1e-6):
        self.assertEqual(len(flat(actual)), len(flat(expected)), actual)
        for got, wanted in zip(flat(actual), flat(expected)):
            self.assertLessEqual(abs(got - wanted), tolerance, f"{actual} is not {expected}")
