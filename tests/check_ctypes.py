"""Holds the ctypes declarations to the built library's exports and to the C compiler's layouts."""
import ctypes
import re
import runpy
import subprocess
import sys
import unittest
from pathlib import Path

DECLARATIONS, LIBRARY, LAYOUT, EXPORTS = sys.argv[1:]
native = runpy.run_path(DECLARATIONS)


def layout(name, record):
    fields = [(field, getattr(record, field)) for field, _ in record._fields_]
    return " ".join([name, str(ctypes.sizeof(record))] + [f"{field}:{at.offset}:{at.size}" for field, at in fields])


class Declarations(unittest.TestCase):
    def test_records_are_laid_out_as_in_c(self):
        records = [layout(name, value) for name, value in native.items() if hasattr(value, "_fields_")]
        self.assertEqual(subprocess.check_output([LAYOUT], text=True).splitlines(), records)

    def test_every_export_is_declared(self):
        forwarded = re.findall(r"^\w+\((srm_\w+)", Path(EXPORTS).read_text(), re.MULTILINE)
        self.assertEqual({*forwarded, "srm_version", "srm_last_error"}, set(native["PROTOTYPES"]))

    def test_every_prototype_binds(self):
        library = ctypes.CDLL(LIBRARY)
        functions = {name: native["bind"](library, name) for name in native["PROTOTYPES"]}
        status = functions["srm_srf_parse"](b"NOWHERE", ctypes.byref(native["srm_srf"]()))
        self.assertNotEqual(native["SRM_STATUS_SUCCESS"], status)
        self.assertIn(b"NOWHERE", functions["srm_last_error"]())


unittest.main(argv=sys.argv[:1])
