import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from calcdoc.mechanics.geometry import Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.section_strength import SectionSolver
from tests.support.solver_sections import LAWS, SECTIONS, at_planes, bar, peer_capacity, peer_section, rectangle

PARABOLAS = [name for name, law in LAWS.items() if law.exponent]


@pytest.mark.parametrize(("section", "law"), [("square", "C30"), ("circle", "C30"), ("L", "C70"), ("hollow", "C90")])
def test_agrees_with_concreteproperties(section, law):
    solver = SectionSolver(*SECTIONS[section], LAWS[f"parabola {law}"])
    peer = peer_section(solver.shape, solver.bars, solver.law, curve_points=30)
    result = peer_capacity(peer, 0.55, 0.25 * solver.law.block_stress * solver.shape.area)
    expected = result.n, result.m_x, result.m_y
    found = solver.along_rays(*expected)
    assert_allclose(np.ravel((found.axial, found.moment_x, found.moment_y)), expected, rtol=0.001)


def test_the_handbook_factors_of_a_rectangular_zone():
    steel, law = bar(0, -250, 32), LAWS["parabola C30"]
    force = steel.area * law.yield_stress
    depth = force / (17 / 21 * 20 * 300)
    found = SectionSolver(Shape.rectangle(300, 600), (steel,), law).along_rays(0, 1, 0)
    assert found.depth == pytest.approx([depth])
    assert found.moment_x == pytest.approx([force * (550 - 99 / 238 * depth)])


@pytest.mark.parametrize("name", PARABOLAS)
@pytest.mark.parametrize("depth", [450, 600, 2000, math.inf])
def test_a_wholly_compressed_rectangle_in_closed_form(name, depth):
    law, side = LAWS[name], 450
    solver, n = SectionSolver(*SECTIONS["square"], law), law.exponent
    pivot = (1 - law.uniform_strain / law.ultimate_strain) * side
    rest = side - pivot
    shortfall = law.block_stress * side * rest * (rest / (depth - pivot)) ** n / (n + 1)
    axial, moment = law.block_stress * side**2 - shortfall, shortfall * (side / 2 - rest / (n + 2))
    for each in solver.bars:
        below_peak = (side / 2 - each.y - pivot) / (depth - pivot)
        steel = min(200_000 * law.uniform_strain * (1 - below_peak), law.yield_stress)
        force = each.area * (steel - law.block_stress * (1 - max(below_peak, 0) ** n))
        axial, moment = axial + force, moment + force * each.y
    found = solver.along_rays(axial, moment, 0)
    assert_allclose((found.axial[0], found.moment_x[0]), (axial, moment), rtol=1e-6, atol=1e-3)


@pytest.mark.parametrize("name", PARABOLAS)
@pytest.mark.parametrize("section", ["circle", "L", "hollow"])
def test_the_slopes_are_those_of_the_forces(section, name):
    unit, random = SectionSolver(*SECTIONS[section], LAWS[name])._section, np.random.default_rng(0)
    angle, depth, scales = random.uniform(0, 6, 50), np.exp(random.uniform(-2, 3, 50)), np.full((2, 50), 0.8)
    values, step = unit.respond(angle, depth, scales).values, 1e-7
    moved = unit.respond(angle + step, depth, scales), unit.respond(angle, depth * math.exp(step), scales)
    assert_allclose([(each.forces - values[0]) / step for each in moved], values[1:], atol=2e-4)


def test_moment_capacity_of_a_concrete_centre_column():
    """TCC53's 400 x 600 column of C30 under 1816 kN, recalculated with the parabola by an independent script."""
    law = MaterialLaw.parabola_rectangle(0.85 * 20, 0.002, 0.0035, 2, 500 / 1.15, 200_000)
    found = SectionSolver(*rectangle(400, 600, 2, 3, 20, edge=43), law).at_axial_loads(1816e3, [1, 0], [0, 1])
    assert np.hypot(found.moment_x, found.moment_y) == pytest.approx([432.7e6, 322.6e6], rel=0.001)


def test_the_equilibrium_traces_the_curve():
    solver = SectionSolver(*SECTIONS["square"], LAWS["parabola C30"])
    state = solver.equilibrium(math.pi / 2, 350)
    assert (state.block_depth, state.block_area) == pytest.approx((350, 17 / 21 * 350 * 450))
    assert_allclose(np.interp([0, 150, 250, 350], *np.transpose(state.stresses)), [20, 20, 15, 0], atol=1e-9)
    total = state.block_force + sum(each.force for each in state.bars)
    assert total == pytest.approx(at_planes(solver, math.pi / 2, 350).axial[0])


@pytest.mark.parametrize("values", [(60, 0.002601, 0.0026, 1.4), (20, 0.002, 0.0035, 1)])
def test_a_senseless_parabola_is_refused(values):
    with pytest.raises(ValueError, match=r"squash strain|exponent exceeds"):
        MaterialLaw.parabola_rectangle(*values, 435, 200_000)
