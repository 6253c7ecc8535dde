"""From an edit to one column to its verdict in Chromium. Exits 1 if a limit is passed.

    python -m benchmarks.workbench [--columns N]

The limits are on the server's CPU time, which other work on the machine does not change.
"""

import argparse
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import urlencode

from calcdoc.app.routes import serving_workbench
from calcdoc.app.workbench import Workbench
from calcdoc.python_gc import SERVING, collecting_rarely
from tests.support.buildings import write_building
from tests.support.discovery import ROOT
from tests.support.previews import chromium_page

EDITS, CASES = 5, ("D", "L", "Lr", "WX", "WY")
MOST_SECONDS_ALONE, MOST_SECONDS_IN_A_BUILDING = 0.2, 1.0
# Enters a value, and gives the milliseconds until a verdict is painted.
EDIT = """([key, value]) => new Promise(done => {
    const field = document.querySelector(`input[data-key="${key}"]`), start = performance.now();
    field.value = value;
    for (const name of ["input", "change"]) field.dispatchEvent(new Event(name, {bubbles: true}));
    const look = () => document.querySelector("html:not(.waiting) #verdict .judged:not(.is-problem)")
        ? done(performance.now() - start) : requestAnimationFrame(look);
    look();
})"""


def measure(page, project, column, key, first, limit, title):
    """A key with {} in it is that of another empty cell each time."""
    cpu, wall = [], []
    with collecting_rarely(SERVING), serving_workbench(Workbench(project), 0) as address:
        page.goto(f"{address}#column?{urlencode({'name': column})}")
        for number in range(EDITS):
            page.locator("#elevations:not([aria-busy]) svg").first.wait_for(state="attached")
            start = time.process_time()
            wall.append(
                page.evaluate(EDIT, [key.format(CASES[number]), f"{first * (1 - (number + 1) / 100):g}"]) / 1000
            )
            cpu.append(time.process_time() - start)
        start = time.process_time()
        page.locator("#overall").wait_for()
        rest = time.process_time() - start
    median = statistics.median(cpu)
    print(
        f"{title:34} {median:.2f} s CPU (worst {max(cpu):.2f}), {statistics.median(wall):.2f} s wall;"
        f" figures and the other storeys {rest:.1f} s CPU more"
    )
    return median <= limit


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--columns", type=int, default=1000)
    count, limit = parser.parse_args().columns, MOST_SECONDS_IN_A_BUILDING
    with tempfile.TemporaryDirectory() as name, chromium_page() as page:
        page.set_default_timeout(300_000)
        folder = Path(name)
        demo = Path(shutil.copy(ROOT / "projects/demo.yaml", folder))
        table, typed = (write_building(folder, count, loads=loads) for loads in ("table", "cases"))
        met = [
            measure(page, demo, "C1", "columns.C1.loads.D.P", 1250, MOST_SECONDS_ALONE, "the demo"),
            measure(page, table, "L2/C2", "@.L2/C2.about_x.clear_height", 3.6, limit, f"{count} columns from a table"),
            measure(page, typed, "L2-C2", "columns.L2-C2.loads.D.P", 900, limit, f"{count} typed columns"),
            measure(page, typed, "L2-C2", "columns.L2-C2.loads.{}.Vx", 9, limit, "the same, in an empty cell"),
        ]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
