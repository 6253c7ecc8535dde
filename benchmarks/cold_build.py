"""A cold `calcdoc build` beside a process that only imports WeasyPrint and matplotlib and sets plain bilingual text.

    python benchmarks/cold_build.py [PROJECT] [--runs N]

Needs a POSIX system, for each process's CPU time and memory. Exits 1 if a limit is passed.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from pypdf import PdfReader

from calcdoc.assets import FONTS

GREATEST_RATIO, MOST_MEGABYTES, MOST_KILOBYTES = 1.4, 300, 500
# Fixed, so that a shorter report counts and a padded one cannot.
BASELINE_PAGES = 18

BASELINE = """
import sys
import matplotlib
import weasyprint
from weasyprint.text.fonts import FontConfiguration

pages, fonts, output = int(sys.argv[1]), sys.argv[2], sys.argv[3]
line = "<p>Line {0}: the critical buckling load of the column <span>حمل الانبعاج الحرج للعمود</span></p>"
body = "".join("<section>" + "".join(line.format(30 * p + n) for n in range(30)) + "</section>" for p in range(pages))
style = f'''
@font-face {{ font-family: Latin; src: url("{fonts}/FiraSans-Regular.ttf") }}
@font-face {{ font-family: Arabic; src: url("{fonts}/Amiri-Regular.ttf") }}
body {{ font: 10pt/20pt Latin }} span {{ font-family: Arabic }} p {{ margin: 0 }}
section + section {{ break-before: page }}'''
document = weasyprint.HTML(string=f"<style>{style}</style>{body}").render(font_config=FontConfiguration())
assert len(document.pages) == pages
document.write_pdf(output)
"""


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def run(cache, *arguments):
    # Both processes find their modules compiled, as they do once pip has installed them.
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stderr=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in ((0, 1) if "build" in arguments else (0,)):
        sys.exit(f"a process ended with {process.returncode}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, megabytes)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", nargs="?", default=Path(__file__).parents[1] / "projects" / "aci-braced.yaml")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    builds, baselines = [], []
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.pdf"
        for _ in range(options.runs + 1):
            builds.append(run(folder, "-m", "calcdoc", "build", options.project, "-o", report))
            baselines.append(run(folder, "-c", BASELINE, BASELINE_PAGES, FONTS.as_uri(), Path(folder) / "baseline.pdf"))
        pages, kilobytes = len(PdfReader(report).pages), report.stat().st_size / 1000
    build, baseline = min(builds[1:]), min(baselines[1:])
    for name, cost in (("calcdoc build", build), ("baseline", baseline)):
        print(f"{name:14}{cost.cpu:6.2f} s CPU {cost.wall:6.2f} s wall {cost.megabytes:5.0f} MB")
    ratio = build.cpu / baseline.cpu
    print(f"{pages} pages, {kilobytes:.0f} KB, {ratio:.2f} times the baseline's CPU time (best of {options.runs})")
    return int(ratio > GREATEST_RATIO or build.megabytes > MOST_MEGABYTES or kilobytes > MOST_KILOBYTES)


if __name__ == "__main__":
    sys.exit(main())
