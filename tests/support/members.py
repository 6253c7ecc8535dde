"""Materials and loads for the tests and the benchmark of the member's analysis."""

import numpy as np

from calcdoc.mechanics.member.analysis import Bending, ConcreteCurve, MemberLoad, MemberMaterials
from tests.support.solver_sections import rectangle

SQUARE = rectangle(300, 300, 3, 3, 20, edge=50)


def eurocode(fck, **keywords):
    """The design values of EN 1992-1-1, 5.8.6(3), with B500."""
    mean = fck + 8
    ultimate = 0.0035 if fck <= 50 else (2.8 + 27 * ((98 - mean) / 100) ** 4) / 1000
    modulus = 1.05 * 22_000 * (mean / 10) ** 0.3 / 1.2
    curve = ConcreteCurve(fck / 1.5, min(0.7 * mean**0.31, 2.8) / 1000, ultimate, modulus)
    return MemberMaterials(curve, 500 / 1.15, 200_000, **keywords)


def pinned(length, top, bottom, creep=0.0, axial=1e6):
    """Eccentricities are (along x, along y)."""
    about_y, about_x = (Bending(length, axial * upper, axial * lower) for upper, lower in zip(top, bottom, strict=True))
    return MemberLoad(length, axial, about_x, about_y, creep)


def random_loads(shape, count, seed):
    """From stubs to a slenderness of 250, with tension, no thrust, no moment and no imperfection among them."""
    random = np.random.default_rng(seed)

    def bending(side, force):
        size = force * side * 10 ** random.uniform(-3, 0.3) * (random.random() < 0.8)
        top, bottom, free = size * random.normal(size=3) * (1, 1, random.random() < 0.25)
        bottom = random.choice([bottom, bottom, top, -top, 0])
        length = side * random.choice([0, 1, 1, 1, 1, 1]) * 10 ** random.uniform(0.3, 1.86)
        support = random.choice(["braced", "braced", "sway", "cantilever"])
        return Bending(length, top, bottom, free, length / 400 * (random.random() < 0.7), str(support))

    def load():
        force = 6 * shape.area
        axial = force * random.choice([1, 1, 1, 1, 1, 1, 0.05, 0, -0.2])
        creep = random.choice([0, random.uniform(0, 4)])
        return MemberLoad(12 * shape.depth, axial, bending(shape.depth, force), bending(shape.width, force), creep)

    return [load() for _ in range(count)]
