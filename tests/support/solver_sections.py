"""Sections and laws for the solver's tests and benchmark, and the same sections in concreteproperties."""

import math

import numpy as np

from calcdoc.mechanics.geometry import Bar, Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.root_search import Roots
from calcdoc.mechanics.unit_section import GREATEST_DEPTH, LEAST_DEPTH, normal_at


def bar(x, y, diameter):
    return Bar(x, y, diameter, math.pi * diameter**2 / 4)


def rectangle(width, depth, along_width, along_depth, diameter, edge=60):
    xs = np.linspace(edge - width / 2, width / 2 - edge, along_width).tolist()
    ys = np.linspace(edge - depth / 2, depth / 2 - edge, along_depth).tolist()
    bars = (bar(x, y, diameter) for x in xs for y in ys if x in (xs[0], xs[-1]) or y in (ys[0], ys[-1]))
    return Shape.rectangle(width, depth), tuple(bars)


def circle(size, count, diameter, edge):
    radius, turns = size / 2 - edge, (2 * math.pi * n / count for n in range(count))
    return Shape.circle(size), tuple(bar(radius * math.sin(a), radius * math.cos(a), diameter) for a in turns)


def polygon(outline, bars, holes=()):
    shape, (x0, y0) = Shape.polygon(outline, holes)
    return shape, tuple(bar(x - x0, y - y0, diameter) for x, y, diameter in bars)


SECTIONS = {
    "square": rectangle(450, 450, 3, 3, 30, edge=65),
    "oblong": rectangle(300, 900, 3, 7, 20),
    "wall": rectangle(200, 4000, 2, 12, 16),
    "circle": circle(600, 10, 25, edge=64.5),
    "L": polygon(
        ((0, 0), (800, 0), (800, 250), (250, 250), (250, 600), (0, 600)),
        [(50, 50, 25), (400, 50, 16), (750, 50, 25), (750, 200, 20), (200, 200, 20), (200, 550, 20), (50, 550, 32)],
    ),
    "hollow": polygon(
        ((0, 0), (900, 0), (900, 700), (0, 700)),
        [(x, y, 20) for x in (60, 450, 840) for y in (60, 640)],
        holes=(((130, 130), (770, 130), (770, 570), (130, 570)),),
    ),
    "unsymmetrical": polygon(
        ((0, 0), (300, 0), (300, 600), (0, 600)),
        [(50, 50, 36), (150, 50, 36), (250, 50, 36), (50, 550, 12), (250, 550, 12)],
    ),
}
LAWS = {
    "ordinary": MaterialLaw(0.85 * 28, 0.85, 0.003, 420, 200_000),
    "high strength": MaterialLaw(0.85 * 60, 0.65, 0.003, 690, 200_000),
    "pivoting": MaterialLaw(0.67 * 30, 0.8, 0.003, 420, 200_000, squash_strain=0.002),
    # The design values of EN 1992-1-1, Table 3.1.
    "parabola C30": MaterialLaw.parabola_rectangle(20, 0.002, 0.0035, 2, 500 / 1.15, 200_000),
    "parabola C70": MaterialLaw.parabola_rectangle(70 / 1.5, 0.002416, 0.002656, 1.437, 500 / 1.15, 200_000),
    "parabola C90": MaterialLaw.parabola_rectangle(60, 0.0026, 0.0026, 1.4, 500 / 1.15, 200_000),
}


def aci_phi(strain):
    return np.clip(0.65 + 0.25 * (strain - 0.0021) / 0.003, 0.65, 0.9)


def at_planes(solver, angle, depth, *, concrete_scale=1.0, steel_scale=1.0):
    """The strengths for given strain planes, with no search."""

    def solve(planes, scales):
        normal = solver._section.to_real @ normal_at(planes[0])
        angles = np.arctan2(normal[1], normal[0])
        depths = (planes[1] / np.hypot(*normal)).clip(LEAST_DEPTH, GREATEST_DEPTH)
        forces = solver._section.respond(angles, depths, scales).forces
        return Roots(np.array((angles, np.log(depths))), forces, planes[1] >= 0)

    return solver._solve(solve, (angle, np.minimum(depth, 1e100), concrete_scale, steel_scale))


def random_demands(shape, count, seed=0):
    return np.random.default_rng(seed).normal(size=(3, count)) * [[1e6], [2e5 * shape.depth], [2e5 * shape.width]]


def peer_section(shape, bars, law, bar_sides=8, curve_points=40):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.geometry import Geometry
    from shapely import Polygon

    block = profiles.RectangularStressBlock(law.block_stress, 1.0, law.block_depth_ratio, law.ultimate_strain)
    if law.exponent:
        # It draws the curve as chords, and needs a plateau of some length.
        strains = law.uniform_strain * (1 - 1e-9), law.ultimate_strain
        block = profiles.EurocodeParabolicUltimate(law.block_stress, *strains, law.exponent, curve_points)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(30_000), "grey", block, 3.0)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(law.yield_stress, law.steel_modulus, 1.0), "black")
    # A circle's outline is inscribed, so it is grown to the circle's area.
    growth = math.sqrt(shape.area / Polygon(shape.outline).area) if shape.diameter else 1.0
    geometry = Geometry(Polygon(np.multiply(shape.outline, growth), shape.holes), concrete)
    for each in bars:
        geometry = add_bar(geometry, each.area, steel, each.x, each.y, n=bar_sides)
    return ConcreteSection(geometry, moment_centroid=(0.0, 0.0))


def peer_capacity(peer, angle, axial):
    """Its angle is the neutral axis's own: a quarter turn behind the normal."""
    return peer.ultimate_bending_capacity(theta=math.remainder(angle - math.pi / 2, math.tau), n=axial)
