"""CPU time and memory to load a building from its model, alone and with its forces, at two sizes.

Run: python -m benchmarks.models [COLUMNS]
"""

import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from benchmarks.force_tables import peak_memory

STOREYS, ACROSS = 25, 10
PROJECT = "calcdoc: 1\nproject: {name: Benchmark}\ncode: ACI 318-19\nunits: SI\nmodel: {file: %s, frame: braced}\n"


def write(folder, columns):
    """Every bay has its beams, and in ETABS its slab. Every third column is skew."""
    from tests.support.force_tables import as_csv
    from tests.support.models import e2k, grid, plain_forces, s2k, sap_tables

    xs, ys = range(0, 6 * ACROSS, 6), range(0, 5 * max(2, columns // (STOREYS * ACROSS)), 5)
    building = grid(xs, ys, range(0, 3 * STOREYS + 1, 3))
    for bar in building.bars:
        bar.angle = 30 * (bar.kind == "COLUMN" and int(bar.label[1:]) % 3 == 0)
    (folder / "model.s2k").write_text(s2k(*sap_tables(building)), encoding="utf-8")
    building.areas = [
        ([(left, near, z), (right, near, z), (right, far, z), (left, far, z)], "S")
        for z in building.levels[1:]
        for left, right in pairwise(xs)
        for near, far in pairwise(ys)
    ]
    (folder / "model.e2k").write_text(e2k(building), encoding="utf-8")
    (folder / "forces.csv").write_bytes(as_csv(plain_forces(building)))
    projects = {"e2k": PROJECT % "model.e2k", "s2k": PROJECT % "model.s2k"}
    projects["e2k and forces"] = projects["e2k"] + "forces: {file: forces.csv}\n"
    for name, text in projects.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
        yield folder / f"{name}.yaml"


def measure(path):
    import calcdoc.reading.blocks.modelled  # noqa: F401
    from calcdoc.python_gc import collecting_rarely
    from calcdoc.reading.load import load_file

    start = time.process_time()
    with collecting_rarely():  # As the commands do.
        columns = len(load_file(path).columns)
    print(f"{path.stem}: {columns} columns in {time.process_time() - start:.2f} s{peak_memory()}")


def main(columns):
    for size in (columns // 10, columns):
        with tempfile.TemporaryDirectory() as folder:
            for project in write(Path(folder), size):
                subprocess.run([sys.executable, "-m", "benchmarks.models", project], check=True)


if __name__ == "__main__":
    argument = sys.argv[1] if sys.argv[1:] else "10000"
    main(int(argument)) if argument.isdigit() else measure(Path(argument))
