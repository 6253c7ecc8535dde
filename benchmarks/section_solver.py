"""The section solver beside concreteproperties, in CPU time. Run: python -m benchmarks.section_solver [LAW ...]"""

import statistics
import sys
import time

import numpy as np

from calcdoc.mechanics.section_strength import SectionSolver
from tests.support.solver_sections import LAWS, SECTIONS, aci_phi, peer_capacity, peer_section, random_demands

BATCH, SMALL_BATCH, PEER_CALLS = 10_000, 30, 20
PARABOLA_CALLS = 3
LEAST_RATIO, GREATEST_ERROR = 1000, 0.001


def seconds(work, repeats=7):
    """The median of runs long enough for a coarse clock."""
    times = []
    for _ in range(repeats):
        start, runs = time.process_time(), 0
        while (spent := time.process_time() - start) < 0.05:
            work()
            runs += 1
        times.append(spent / runs)
    return statistics.median(times)


def measure(name, law):
    arguments = (*SECTIONS[name], LAWS[law])
    demands = random_demands(arguments[0], BATCH)
    found = SectionSolver(*arguments).along_rays(*demands)
    loads = 0.5 * found.axial

    # Every run builds its own solver, so that the start-up is counted.
    ray = seconds(lambda: SectionSolver(*arguments).along_rays(*demands)) / BATCH
    level = seconds(lambda: SectionSolver(*arguments).at_axial_loads(loads, *demands[1:], aci_phi)) / BATCH
    small = seconds(lambda: SectionSolver(*arguments).along_rays(*demands[:, :SMALL_BATCH]))

    # The peer is timed with its defaults: four-sided bars, and ten chords for a parabola. It has no pivot, so the
    # neutral axis is kept within the section.
    peer = peer_section(*arguments, bar_sides=4, curve_points=10)
    rows = np.flatnonzero(found.tension_strain > 0)[: PARABOLA_CALLS if arguments[2].exponent else PEER_CALLS]
    start = time.process_time()
    results = [peer_capacity(peer, found.angle[row], found.axial[row]) for row in rows]
    peer_call = (time.process_time() - start) / len(rows)
    if arguments[2].exponent:
        # Ten chords lose a quarter of a per cent of the parabola.
        peer = peer_section(*arguments)
        results = [peer_capacity(peer, found.angle[row], found.axial[row]) for row in rows]
    points = np.array([(result.n, result.m_x, result.m_y) for result in results]).T
    error = np.abs(points[0] / SectionSolver(*arguments).along_rays(*points).axial - 1).max()

    print(
        f"{law:14}{name:8}{len(arguments[1]):5}{ray * 1e6:9.1f}{level * 1e6:11.1f}{small * 1e3:13.1f}"
        f"{peer_call * 1e3:10.0f}{peer_call / ray:8.0f}{error:12.3%}"
    )
    return found.converged.all() and peer_call / ray >= LEAST_RATIO and error <= GREATEST_ERROR


if __name__ == "__main__":
    print(f"law           section  bars  ray, us  at Pu, us  {SMALL_BATCH} rays, ms  peer, ms   ratio  difference")
    laws = sys.argv[1:] or ("ordinary", "parabola C30", "parabola C70")
    verdicts = [measure(name, law) for law in laws for name in ("square", "oblong", "circle", "L", "hollow")]
    sys.exit(0 if all(verdicts) else 1)
