"""Holds the package to the names and the pickles in frozen/. An addition passes; a removal or a change fails."""
import inspect
import json
import math
import pickle
import pickletools

import frozen
import srm
from support import Case, flat

STORED = json.loads(frozen.PICKLES.read_text())


class Frozen(Case):
    def test_no_public_name_is_removed_or_changed(self):
        self.assertEqual(sorted(set(frozen.NAMES.read_text().splitlines()) - frozen.public_names()), [])

    def test_every_public_function_and_class_has_a_docstring(self):
        things = {line: frozen.evaluate(line) for line in frozen.describe("srm", srm) if " " not in line}
        self.assertEqual([name for name, thing in things.items()
                          if not inspect.getdoc(thing) and name.rpartition(".")[2] not in frozen.OPERATORS], [])

    def test_stored_pickles_load_and_give_what_they_gave(self):
        self.assertLessEqual(set(frozen.SAMPLES), set(STORED))
        for made, sample in STORED.items():
            with self.subTest(made):
                it = pickle.loads(bytes.fromhex(sample["pickle"]))
                self.assertEqual(pickle.loads(pickle.dumps(it)), it)
                self.assertIs(type(it), type(frozen.evaluate(made)))
                # Not to the bit, since a CPU without FMA rounds otherwise.
                for got, given in zip(flat(frozen.evaluate(sample["asked"], it)), flat(sample["gives"])):
                    self.assertTrue(math.isclose(got, given, rel_tol=1e-14, abs_tol=1e-8), (got, given))

    def test_a_pickle_names_nothing_private(self):
        for made in frozen.SAMPLES:
            data = pickle.dumps(frozen.evaluate(made), 2)
            named = {argument for code, argument, _ in pickletools.genops(data) if code.name == "GLOBAL"}
            self.assertLessEqual(named, {"srm Frame", "srm Geoid", "srm Instant", "srm Transform", "_codecs encode"})

    def test_a_pickle_of_a_later_format_is_refused(self):
        with self.assertRaisesRegex(srm.Error, "format 2, which needs a newer srm"):
            srm.Frame.__new__(srm.Frame).__setstate__((2, {"text": "UTM:32N"}))
