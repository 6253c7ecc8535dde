import math
from dataclasses import astuple, replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from shapely import Polygon

from calcdoc.mechanics import failure_surface
from calcdoc.mechanics.geometry import Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.root_search import Roots
from calcdoc.mechanics.section_strength import SectionSolver
from calcdoc.mechanics.unit_section import STRAIN_CAP
from tests.support.solver_sections import (
    LAWS,
    SECTIONS,
    aci_phi,
    at_planes,
    bar,
    peer_capacity,
    peer_section,
    random_demands,
)

every_section = pytest.mark.parametrize("section", SECTIONS)
every_law = pytest.mark.parametrize("law", LAWS)


def solver_for(section, law="ordinary"):
    return SectionSolver(*SECTIONS[section], LAWS[law])


def forces(strengths):
    return np.array((strengths.axial, strengths.moment_x, strengths.moment_y))


def assert_same_forces(first, second):
    assert_allclose(first.axial, second.axial, rtol=1e-8, atol=0.1)
    assert_allclose(forces(first)[1:], forces(second)[1:], rtol=1e-8, atol=50)


@pytest.mark.parametrize("section", ["oblong", "circle", "L", "hollow"])
def test_agrees_with_concreteproperties(section):
    solver = solver_for(section)
    peer = peer_section(solver.shape, solver.bars, solver.law)
    loads = np.resize([-0.05, 0.0, 0.15, 0.35, 0.55], 12) * solver.law.block_stress * solver.shape.area
    results = [peer_capacity(peer, 0.55 * n, load) for n, load in enumerate(loads)]
    expected = np.array([(result.n, result.m_x, result.m_y) for result in results]).T
    for found in (solver.along_rays(*expected), solver.at_axial_loads(*expected)):
        assert_allclose(forces(found), expected, rtol=0.005, atol=1e3)
        assert_allclose(found.depth, [result.d_n for result in results], rtol=0.005)


def test_singly_reinforced_beam_formula():
    steel = bar(0, -250, 32)
    force = steel.area * 420
    block_depth = force / (23.8 * 300)
    found = SectionSolver(Shape.rectangle(300, 600), (steel,), LAWS["ordinary"]).along_rays(0, 1, 0)
    assert found.moment_x == pytest.approx([force * (550 - block_depth / 2)])
    assert found.depth == pytest.approx([block_depth / 0.85])
    assert found.angle == pytest.approx([math.pi / 2])
    assert found.tension_strain == pytest.approx([0.003 * (550 * 0.85 / block_depth - 1)])


@pytest.mark.parametrize(
    ("section", "fc", "beta", "phi_compression", "demand", "expected"),
    [
        ("square", 28, 0.85, 0.65, (2380, 266.56, 0), 0.95989),
        ("oblong", 35, 0.8, 0.65, (2200, 380, 92.85), 0.66898),
        ("circle", 35, 0.8, 0.75, (3000, 250, -180), 0.63804),
        ("circle", 35, 0.8, 0.75, (-900, 60, 40), 0.63547),
    ],
)
def test_independently_calculated_aci_utilisations(section, fc, beta, phi_compression, demand, expected):
    solver = SectionSolver(*SECTIONS[section], MaterialLaw(0.85 * fc, beta, 0.003, 420, 200_000))
    found = solver.along_rays(*np.multiply(demand, (1e3, 1e6, 1e6)))
    phi = np.interp(found.tension_strain, (0.0021, 0.0051), (phi_compression, 0.9))
    assert demand[0] * 1e3 / (phi * found.axial) == pytest.approx([expected], rel=5e-4)


def test_independently_calculated_aci_moment_capacities():
    def phi(strain):
        return np.interp(strain, (0.0021, 0.005), (0.65, 0.9))

    found = solver_for("square").at_axial_loads([1386e3, 2380e3], 1, 0, phi)
    assert phi(found.tension_strain) * found.moment_x == pytest.approx([348.4e6, 285.29e6], rel=5e-4)


@pytest.mark.parametrize(("law", "steel_stress"), [("ordinary", 420), ("high strength", 600), ("pivoting", 400)])
def test_pure_compression_and_tension(law, steel_stress):
    solver, steel = solver_for("square", law), 8 * math.pi * 15**2
    squash = solver.law.block_stress * (450**2 - steel) + steel_stress * steel
    found = solver.along_rays([1e12, 0, -1e-3], 0, 0)
    assert found.axial == pytest.approx([squash, squash, -solver.law.yield_stress * steel])
    assert found.depth.tolist() == [math.inf, math.inf, 0]
    assert found.tension_strain == pytest.approx([-solver.law.uniform_strain] * 2 + [STRAIN_CAP])
    assert_same_forces(solver.at_axial_loads(found.axial, 1, 0), found)
    assert_same_forces(solver.at_tension_strains(found.tension_strain, 1, 0), found)


def test_a_wholly_compressed_section_pivots():
    state = solver_for("square", "pivoting").equilibrium(math.pi / 2, 900)
    assert state.extreme_strain == pytest.approx(0.002 * 900 / (900 - 450 / 3))
    assert min(each.strain for each in state.bars) == pytest.approx(0.002 * (900 - 385) / (900 - 450 / 3))


@every_section
@every_law
def test_every_ray_converges_to_a_parallel_point_of_the_surface(section, law):
    solver, random = solver_for(section, law), np.random.default_rng(1)
    demands = random_demands(solver.shape, 600)
    poles = forces(at_planes(solver, 0, np.resize([0, math.inf], 100)))
    demands[:, :100] = poles + demands[:, :100] * 10 ** random.uniform(-13, 0, 100)
    demands[0, 100:150] = demands[1, 150:250] = demands[2, 230:300] = 0
    scales = {"concrete_scale": random.uniform(0.57, 0.67, 600), "steel_scale": random.uniform(0.74, 0.87, 600)}
    for keywords in ({}, scales):
        found = solver.along_rays(*demands, **keywords)
        assert found.converged.all()
        units = demands / np.linalg.norm(demands, axis=0)
        assert_allclose(forces(found) / np.linalg.norm(forces(found), axis=0), units, atol=1e-9)
        assert_same_forces(at_planes(solver, found.angle, found.depth, **keywords), found)


@every_section
def test_the_bracketing_search_alone_finds_the_same_points(section, monkeypatch):
    solver = solver_for(section)
    demands = random_demands(solver.shape, 100)
    expected = solver.along_rays(*demands)
    monkeypatch.setattr(failure_surface, "newton", lambda _, __, planes, *a, **k: Roots.starting_at(planes * 0))
    assert_same_forces(solver.along_rays(*demands), expected)


@pytest.mark.parametrize("section", ["oblong", "L", "hollow"])
@pytest.mark.parametrize("turn", [0.4, 2.0])
def test_rotating_section_and_load_together_changes_nothing(section, turn):
    def turned(x, y):
        return x * math.cos(turn) - y * math.sin(turn), x * math.sin(turn) + y * math.cos(turn)

    solver = solver_for(section)
    outline, *holes = (tuple(turned(*point) for point in ring) for ring in solver.shape.rings)
    bars = tuple(bar(*turned(each.x, each.y), each.diameter) for each in solver.bars)
    axial, moment_x, moment_y = random_demands(solver.shape, 200)
    turned_y, turned_x = turned(moment_y, moment_x)
    found = SectionSolver(Shape(outline, tuple(holes)), bars, solver.law).along_rays(axial, turned_x, turned_y)
    assert_allclose(found.axial, solver.along_rays(axial, moment_x, moment_y).axial, rtol=1e-8)


@pytest.mark.parametrize("factor", [1e-200, 3.0, 1e200])
def test_the_size_of_a_demand_does_not_matter(factor):
    solver = solver_for("L")
    demands = random_demands(solver.shape, 50)
    assert_same_forces(solver.along_rays(*demands * factor), solver.along_rays(*demands))


def test_scales_act_as_a_changed_law():
    solver, demands = solver_for("L", "pivoting"), random_demands(SECTIONS["L"][0], 50)
    law = replace(solver.law, block_stress=solver.law.block_stress / 1.5, yield_stress=420 / 1.15)
    scaled = solver.along_rays(*demands, concrete_scale=1 / 1.5, steel_scale=1 / 1.15)
    assert_same_forces(scaled, SectionSolver(*SECTIONS["L"], law).along_rays(*demands))


@pytest.mark.parametrize("section", ["square", "circle", "L"])
def test_a_result_does_not_depend_on_its_batch(section):
    demands = random_demands(SECTIONS[section][0], 17_000 if section == "square" else 300)
    scales = np.resize([0.6, 0.8, 1.0], demands.shape[1])

    def results(rows):
        solver = solver_for(section)
        rays = solver.along_rays(*demands[:, rows], concrete_scale=scales[rows])
        levels = solver.at_axial_loads(*demands[:, rows], aci_phi, steel_scale=scales[rows])
        return np.array(astuple(rays) + astuple(levels))

    together = results(slice(None))
    for row in range(-10, 10):
        assert_allclose(results([row])[:, 0], together[:, row], rtol=1e-9)


@every_section
@every_law
def test_axial_loads_and_control_points_meet_their_targets(section, law):
    solver, turns = solver_for(section, law), np.arange(120) * math.pi / 12
    direction = np.cos(turns), np.sin(turns)
    loads = np.linspace(-0.02, 0.5, 120) * solver.law.block_stress * solver.shape.area
    strains = np.resize([0, 0.001, 0.0021, 0.005, 0.008], 120)
    at_loads, at_strains = (
        solver.at_axial_loads(loads, *direction, aci_phi),
        solver.at_tension_strains(strains, *direction),
    )
    assert_allclose(aci_phi(at_loads.tension_strain) * at_loads.axial, loads, atol=0.01)
    assert_allclose(at_strains.tension_strain, strains, atol=1e-10)
    for found in (at_loads, at_strains):
        assert found.converged.all()
        assert_allclose(forces(found)[1:] / np.hypot(found.moment_x, found.moment_y), direction, atol=1e-9)
        assert_same_forces(at_planes(solver, found.angle, found.depth), found)


def test_where_phi_folds_the_curve_the_least_moment_is_taken():
    solver = solver_for("hollow")
    curve = at_planes(solver, math.pi / 2, np.linspace(100, 600, 20_000))
    axial, moment = aci_phi(curve.tension_strain) * forces(curve)[:2]
    falling = axial[:-1][np.diff(axial) < 0]
    loads = np.linspace(falling.min(), falling.max(), 22)[1:-1]
    crossings = [moment[:-1][np.diff(axial > load)] for load in loads]
    assert {len(each) for each in crossings} == {3}
    found = solver.at_axial_loads(loads, 1, 0, aci_phi)
    assert_allclose(aci_phi(found.tension_strain) * found.moment_x, [each.min() for each in crossings], rtol=1e-3)


def test_a_contour_beside_the_origin_gives_its_far_side_or_nothing():
    solver = solver_for("unsymmetrical")
    far = at_planes(solver, -math.pi / 2, 700)
    found = solver.at_axial_loads(far.axial, [-1, 1, 0], [0, 0, 1])
    assert found.converged.tolist() == [True, False, False]
    assert found.moment_x == pytest.approx([far.moment_x[0], 0, 0])


def test_impossible_demands_have_no_strength():
    solver = solver_for("square")
    for found in (
        solver.at_axial_loads([1e9, -1e9, math.nan, 0], [1, 1, 1, 0], 0),
        solver.along_rays([math.nan, math.inf], 1, 1),
        solver.at_tension_strains([-0.004, -1], 1, 0),
        at_planes(solver, 0, [-1, math.nan]),
    ):
        assert not np.any(astuple(found))


def test_an_empty_batch_is_empty():
    solver = solver_for("square")
    assert solver.along_rays([], [], []).axial.shape == solver.at_axial_loads([], 1, 0).converged.shape == (0,)


def test_senseless_input_is_refused():
    with pytest.raises(ValueError, match="at least one bar"):
        SectionSolver(Shape.rectangle(300, 300), (), LAWS["ordinary"])
    with pytest.raises(ValueError, match="positive"):
        solver_for("square").along_rays(1, 0, 0, steel_scale=0)
    with pytest.raises(ValueError, match="positive"):
        MaterialLaw(math.nan, 0.85, 0.003, 420, 200_000)


@every_section
@every_law
def test_the_equilibrium_table_adds_up(section, law):
    solver, scales = solver_for(section, law), {"concrete_scale": 0.6, "steel_scale": 0.8}
    # The table integrates a curve with more points than the search does.
    tolerance = (1e-5, 100) if solver.law.exponent else (1e-10, 1e-3)
    for angle, depth in [(0, 0), (math.pi / 2, 75), (0.7, 250), (-2, 420), (3, 1200), (1, math.inf)]:
        state, total = solver.equilibrium(angle, depth, **scales), at_planes(solver, angle, depth, **scales)
        parts = [(state.block_force, *state.block_centroid), *((s.force, s.bar.x, s.bar.y) for s in state.bars)]
        assert_allclose(np.sum([(f, f * y, f * x) for f, x, y in parts], axis=0), forces(total)[:, 0], *tolerance)
        assert -min(each.strain for each in state.bars) == pytest.approx(total.tension_strain[0])
        drawn = sum(ring.area * (1 if ring.exterior.is_ccw else -1) for ring in map(Polygon, state.block_rings))
        if solver.law.exponent:
            assert state.block_area <= drawn * 1.002 + 1e-6
        else:
            assert drawn == pytest.approx(state.block_area, rel=0.002, abs=1e-6)
