"""The nonlinear analysis of a slender column, in CPU time. Run: python -m benchmarks.member_analysis"""

import sys

import numpy as np

from benchmarks.section_solver import seconds
from calcdoc.mechanics.member.analysis import Bending, MemberLoad, MemberSolver
from tests.support.members import eurocode
from tests.support.solver_sections import SECTIONS

COMBINATIONS, ALONE, MOST_SECONDS = 32, 4, 0.050


def combinations(shape):
    """Biaxial and braced, with creep and an imperfection about each axis, at a slenderness of about 70."""
    random, length, axial = np.random.default_rng(0), 20 * min(shape.width, shape.depth), 6 * shape.area

    def bending(side):
        return Bending(length, *random.normal(size=2) * 0.15 * side * axial, imperfection=length / 400)

    return [MemberLoad(length, axial, bending(shape.depth), bending(shape.width), 1.2) for _ in range(COMBINATIONS)]


def measure(name):
    arguments, loads = (*SECTIONS[name], eurocode(30)), combinations(SECTIONS[name][0])
    # Every run builds its own solver, so that the start-up is counted.
    alone = seconds(lambda: [MemberSolver(*arguments).analyse([load]) for load in loads[:ALONE]], 3) / ALONE
    batched = seconds(lambda: MemberSolver(*arguments).analyse(loads), 3) / COMBINATIONS
    print(f"{name:8}{alone * 1e3:10.1f}{batched * 1e3:16.1f}")
    return max(alone, batched) <= MOST_SECONDS and all(
        each.converged for each in MemberSolver(*arguments).analyse(loads)
    )


if __name__ == "__main__":
    print("section  alone, ms  in a batch, ms")
    verdicts = [measure(name) for name in ("square", "oblong", "circle", "L", "hollow")]
    sys.exit(0 if all(verdicts) else 1)
