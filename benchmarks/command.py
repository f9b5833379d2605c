#!/usr/bin/env python3
"""Times the srm command beside PROJ's cct and cs2cs (Debian's proj-bin), and measures its memory with GNU time."""

import argparse
import random
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

MILLION = 1_000_000
GEODETIC_TO = ["convert", "--from", "GEODETIC_WGS_1984", "--to"]
CCT = ["cct", "-d", "4", "+proj=utm", "+zone=32", "+ellps=WGS84"]
# Its quickest form: EPSG codes would make it search its database.
CS2CS = ["cs2cs", "-d", "4", "+proj=longlat", "+ellps=WGS84", "+to", "+proj=utm", "+zone=32", "+ellps=WGS84"]


def seconds(command: list[str], source: Path, target: Path) -> float:
    target.unlink(missing_ok=True)
    with target.open("wb") as output:
        start = time.perf_counter()
        subprocess.run([*command, str(source)], stdout=output, check=True)
        return time.perf_counter() - start


def race(ours: list[str], theirs: list[str], source: Path, rounds: int) -> tuple[float, float]:
    """The median times of two commands that take turns. Their results must agree to the last digit but one."""
    our_file, their_file = source.with_suffix(".ours"), source.with_suffix(".theirs")
    times = [(seconds(ours, source, our_file), seconds(theirs, source, their_file)) for _ in range(rounds)]
    with our_file.open() as our_rows, their_file.open() as their_rows:
        for our_row, their_row in zip(our_rows, their_rows, strict=True):
            if not all(abs(float(a) - float(b)) < 1.5e-4 for a, b in zip(our_row.split()[:3], their_row.split())):
                raise SystemExit(f"{theirs[0]} disagrees:\n{our_row}{their_row}")
    return statistics.median(pair[0] for pair in times), statistics.median(pair[1] for pair in times)


def seconds_and_megabytes(command: list[str], source: Path) -> tuple[float, float]:
    # A child of this process would start with Python's own peak as its peak.
    report = source.with_suffix(".memory")
    elapsed = seconds(["time", "--format=%M", f"--output={report}", *command], source, source.with_suffix(".ours"))
    return elapsed, int(report.read_text()) * 1024 / MILLION


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("srm", nargs="?", default=str(Path(__file__).resolve().parents[1] / "build/bin/srm"))
    srm = parser.parse_args().srm
    for program in (srm, "cct", "cs2cs", "time"):
        if shutil.which(program) is None:
            raise SystemExit(f"This benchmark needs {program}.")

    ours = [srm, *GEODETIC_TO, "UTM:32N"]
    draw = random.Random(18026).uniform
    rows = "".join(f"{draw(6, 12):.9f} {draw(0, 84):.9f} {draw(0, 4000):.3f}\n" for _ in range(MILLION))
    with tempfile.TemporaryDirectory() as folder:
        one, million, ten_million = (Path(folder, name) for name in ("one", "million", "ten-million"))
        one.write_text("8.548056 47.458056 432.5\n")
        million.write_text(rows)
        with ten_million.open("w") as file:
            file.writelines([rows] * 10)

        print(subprocess.check_output([srm, "--version"], text=True))
        print("| Job | srm | Peer | Ratio |\n|---|---|---|---|")
        for target in ("UTM:32N", "UTM"):
            we, they = race([srm, *GEODETIC_TO, target], CCT, million, rounds=3)
            print(f"| A million rows, `--to {target}` | {we:.2f} s | `cct` {they:.2f} s | {they / we:.1f} |")
        we, they = race(ours, CS2CS, one, rounds=51)
        print(f"| One point, whole process | {we * 1e3:.1f} ms | `cs2cs` {they * 1e3:.1f} ms | {they / we:.1f} |")
        print("\n| Rows | Time | Peak memory |\n|---|---|---|")
        for count, source in ((MILLION, million), (10 * MILLION, ten_million)):
            elapsed, megabytes = seconds_and_megabytes(ours, source)
            print(f"| {count:,} | {elapsed:.2f} s | {megabytes:.1f} MB |")


if __name__ == "__main__":
    main()
