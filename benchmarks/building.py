"""A generated building of 30 combinations beside concreteproperties. Exits 1 if a limit is passed.

    python -m benchmarks.building [check] [scaling] [report] [sheets] [per_column] [--columns N]

Needs Linux, for the memory of each process and its workers.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from tests.support.buildings import COMBINATIONS, write_building

LEAST_RATIO, GREATEST_GROWTH, MOST_CHECK_MEGABYTES = 150, 12, 2000
MOST_REPORT_SECONDS, MOST_REPORT_MEGABYTES = 15, 1000
MOST_SHEET_SECONDS, GREATEST_FILE_GROWTH = 0.15, 1.5
PARTS = ("check", "scaling", "report", "sheets", "per_column")

PEER = """
import time
from tests.support.solver_sections import LAWS, SECTIONS, peer_capacity, peer_section
peer = peer_section(*SECTIONS["square"], LAWS["ordinary"], bar_sides=4)
start = time.process_time()
for step in range(20):
    peer_capacity(peer, 0.1 + 0.07 * step, 1e5 * step)
print((time.process_time() - start) / 20)
"""


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float

    def __str__(self):
        return f"{self.cpu:6.1f} s CPU {self.wall:6.1f} s wall {self.megabytes:6.0f} MB"


def resident_megabytes(pid):
    """Of a process and its children."""
    with suppress(OSError):
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
        return own + sum(map(resident_megabytes, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))
    return 0


def run(folder, *arguments):
    # Modules are found compiled, as they are once pip has installed them.
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": str(folder / "compiled"), "PYTHONDONTWRITEBYTECODE": ""}
    start, peak = time.perf_counter(), 0
    command = [sys.executable, "-m", "calcdoc", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment)
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        peak = max(peak, resident_megabytes(process.pid))
        time.sleep(0.05)
    process.returncode, usage = os.waitstatus_to_exitcode(ended[1]), ended[2]
    if process.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} ended with {process.returncode}")
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, max(peak, usage.ru_maxrss / 2**10))


def check(folder, columns):
    # In a process of its own, since a child's peak memory starts from its parent's.
    peer = float(subprocess.run([sys.executable, "-c", PEER], capture_output=True, check=True).stdout)
    print(f"one concreteproperties capacity: {peer * 1e3:.0f} ms")
    for loads in ("table", "cases", "factored"):
        project = write_building(folder, columns, loads=loads)
        for flags in ((), ("--json",)):
            cost = run(folder, "check", project, *flags)
            ratio = peer * columns * len(COMBINATIONS) / cost.cpu
            print(f"check {loads:9}{''.join(flags):7}{cost}  1/{ratio:.0f} of a capacity")
            yield ratio >= LEAST_RATIO


def scaling(folder, columns):
    for flags in ((), ("--json",)):
        small, large = (run(folder, "check", write_building(folder, n), *flags) for n in (columns, 10 * columns))
        slower, larger = large.cpu / small.cpu, large.megabytes / small.megabytes
        print(f"{10 * columns:6} columns {''.join(flags):7}{large}  {slower:.1f} × the time, {larger:.1f} × the memory")
        yield max(slower, larger) <= GREATEST_GROWTH and large.megabytes < MOST_CHECK_MEGABYTES


def report(folder, columns):
    from pypdf import PdfReader

    path = folder / "report.pdf"
    run(folder, "build", write_building(folder, 1), "-o", path, "--detail", "summary")
    cost = run(folder, "build", write_building(folder, columns), "-o", path)
    print(f"build{'':17}{cost}  {len(PdfReader(path).pages)} pages, {path.stat().st_size / 1e6:.1f} MB")
    yield cost.wall < MOST_REPORT_SECONDS and cost.megabytes < MOST_REPORT_MEGABYTES


def sheets(folder, columns):
    path = folder / "sheets.pdf"
    cost = run(folder, "build", write_building(folder, columns), "-o", path, "--detail", "sheet")
    print(f"sheets{'':16}{cost}  {cost.wall / columns:.3f} s a column, {path.stat().st_size / 1e6:.1f} MB")
    yield cost.wall / columns <= MOST_SHEET_SECONDS and cost.megabytes < MOST_REPORT_MEGABYTES


def per_column(folder, columns):
    """What one more file costs, in a building and in a tenth of it. Growth is linear if that stays the same."""
    seconds = []
    for count in (columns // 10, columns):
        command = "build", write_building(folder, count), "--per-column", "--detail", "sheet", "-o", folder / "each"
        one, nine = (run(folder, *command, "--columns", pattern) for pattern in ("L1/C1", "L1/C?"))
        seconds.append((nine.cpu - one.cpu) / 8)
        kilobytes = (folder / "each" / "L1_C1.pdf").stat().st_size / 1e3
        print(f"a file of {count:5} columns {seconds[-1]:6.2f} s CPU {kilobytes:6.0f} KB")
    yield seconds[1] <= GREATEST_FILE_GROWTH * seconds[0]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--columns", type=int, default=1000)
    options, verdicts = parser.parse_args(), []
    with tempfile.TemporaryDirectory() as name:
        run(Path(name), "check", write_building(Path(name), 1))
        for part in (check, scaling, report, sheets, per_column):
            if part.__name__ in (options.parts or PARTS):
                verdicts += part(Path(name), options.columns)
    return int(not verdicts or not all(verdicts))


if __name__ == "__main__":
    sys.exit(main())
