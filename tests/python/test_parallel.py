"""Threads, multiprocessing and Dask."""
import multiprocessing
import pickle
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import srm
from support import GENEVA, GENEVA_UTM, ROOT, ZURICH, ZURICH_UTM, Case, need, need_module, run

TO_UTM = srm.Transform("GEODETIC_WGS_1984", "UTM:32N")
PATIENCE = 120


def convert_in_new_transforms(count):
    """Makes enough garbage in the engine for its collector to run."""
    for _ in range(count):
        transform = srm.Transform(srm.Frame("GEODETIC_WGS_1984"), srm.Frame("UTM:32N"))
    return transform(ZURICH)


class Threads(Case):
    def test_threads_share_a_transform_and_keep_their_own_errors(self):
        def work(height):
            for _ in range(200):
                self.assert_near(TO_UTM(*ZURICH[:2], height), (*ZURICH_UTM[:2], height))
                with self.assertRaisesRegex(srm.Error, f"^Point {height}: .*{100 + height}"):
                    TO_UTM([ZURICH] * height + [(0, 100 + height, 0)])

        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1e-5)
        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(len(list(pool.map(work, range(8)))), 8)

    def test_the_gil_is_released_while_converting(self):
        """This thread sees a batch whose first result is written and whose last is not, within one call."""
        numpy = need_module("numpy")
        points, out = numpy.broadcast_to(ZURICH, (2_000_000, 3)), numpy.empty((2_000_000, 3))
        for _ in range(50):
            out[[0, -1]] = 0
            worker = threading.Thread(target=TO_UTM, args=[points], kwargs={"out": out})
            worker.start()
            while worker.is_alive() and out[0, 0] == 0:
                pass
            is_midway = out[0, 0] != 0 and out[-1, 0] == 0
            worker.join()
            if is_midway:
                break
        self.assertTrue(is_midway)


class Processes(Case):
    def test_a_transform_and_its_errors_cross_to_another_process(self):
        for method in multiprocessing.get_all_start_methods():
            with self.subTest(method), multiprocessing.get_context(method).Pool(2) as pool:
                self.assert_near(pool.map_async(TO_UTM, [ZURICH, GENEVA]).get(PATIENCE), [ZURICH_UTM, GENEVA_UTM])
                with self.assertRaises(srm.Error) as caught:
                    pool.apply_async(TO_UTM, [[ZURICH, (0, 140, 0)]]).get(PATIENCE)
                self.assertEqual((caught.exception.index, caught.exception.status), (1, "INVALID_SOURCE_COORDINATE"))

    def test_a_child_that_was_forked_while_a_thread_converted_makes_many_transforms(self):
        need("fork" in multiprocessing.get_all_start_methods(), "fork")
        numpy = need_module("numpy")
        points, is_done = numpy.broadcast_to(ZURICH, (1_000_000, 3)), threading.Event()

        def keep_converting():
            while not is_done.is_set():
                TO_UTM(points)

        with ThreadPoolExecutor(1) as threads:
            threads.submit(keep_converting)
            try:
                pool = multiprocessing.get_context("fork").Pool(2)
            finally:
                is_done.set()
        with pool:
            self.assert_near(pool.map_async(convert_in_new_transforms, [4000] * 2).get(PATIENCE), [ZURICH_UTM] * 2)

    def test_a_pickle_is_small(self):
        self.assertLess(len(pickle.dumps(TO_UTM)), 150)

    def test_the_dask_example(self):
        need_module("distributed")
        need_module("dask.array")
        printed = run(sys.executable, ROOT / "examples" / "dask_partitions.py", cwd=self.scratch())
        self.assertIn("1000000 points in 16 partitions on 2 worker processes", printed)
        self.assert_near([float(word) for word in printed.splitlines()[-1].split()[-3:]], ZURICH_UTM, 1e-3)
