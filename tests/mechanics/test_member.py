import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq

from calcdoc.mechanics.geometry import Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.member import equations, path
from calcdoc.mechanics.member.analysis import Bending, ConcreteCurve, Limit, MemberLoad, MemberMaterials, MemberSolver
from calcdoc.mechanics.section_strength import SectionSolver
from tests.support.members import SQUARE, eurocode, pinned, random_loads
from tests.support.solver_sections import SECTIONS, bar, random_demands, rectangle

pytestmark = pytest.mark.filterwarnings("error")

C30, GROSS = eurocode(30), eurocode(30, bars_displace_concrete=False)
PARABOLA = MemberMaterials(ConcreteCurve.parabola(20, 0.002, 0.0035), 400, 200_000, steel_strain_limit=1.0)
OBLONG = rectangle(250, 600, 2, 3, 20, edge=50)


def analyse(load, section=SQUARE, materials=C30):
    return MemberSolver(*section, materials).analyse([load])[0]


def cantilever(length, top, bottom):
    return Bending(2 * length, top, bottom, support="cantilever")


def rigidity(section, modulus, axis="y"):
    """Uncracked, for bending along an axis."""
    shape, bars = section
    steel = sum(each.area * getattr(each, axis) ** 2 for each in bars)
    return modulus * ((shape.inertia_x if axis == "y" else shape.inertia_y) - steel) + 200_000 * steel


# OpenSees: force-based fibre elements, gross concrete, and the load at the peak or the strain limit, in kN.
OPENSEES = {
    "uniform": (SQUARE, pinned(6000, (0, 60), (0, 60), 1), 946.3),
    "stocky": (SQUARE, pinned(3000, (0, 150), (0, 150)), 821.7),
    "one end": (SQUARE, pinned(6000, (0, 90), (0, 0), 1), 1039.1),
    "biaxial": (SQUARE, pinned(6000, (40, 60), (40, 60), 1), 808.4),
    "double curvature": (SQUARE, pinned(9000, (0, 80), (0, -50), 2), 725.0),
    "cantilever": (SQUARE, MemberLoad(3500, 1e6, cantilever(3500, 0, 70e6), cantilever(3500, 10e6, 30e6), 1), 790.0),
    "span": (SQUARE, MemberLoad(7000, 1e6, Bending(7000, 30e6, -20e6, 40e6), Bending(7000, 0, 0, 25e6), 0.5), 915.7),
    "L": (SECTIONS["L"], pinned(12_000, (60, 80), (0, 40), 1), 1977.9),
    "unsymmetrical": (SECTIONS["unsymmetrical"], pinned(8000, (20, 100), (20, 100), 1), 1416.7),
}


@pytest.mark.parametrize("name", OPENSEES)
def test_agrees_with_opensees(name):
    section, load, expected = OPENSEES[name]
    result = analyse(load, section, GROSS)
    assert result.at_limit.axial / 1000 == pytest.approx(expected, rel=0.003)
    assert result.limit is (Limit.CONCRETE_STRAIN if name == "stocky" else Limit.INSTABILITY)


@pytest.mark.parametrize(("name", "expected"), [("uniform", 932.1), ("stocky", 809.1)])
def test_agrees_with_an_independent_script_on_net_concrete(name, expected):
    assert analyse(OPENSEES[name][1]).load_factor * 1000 == pytest.approx(expected, rel=0.001)


def test_thoniers_column():
    """His spreadsheet's column, for which OpenSees gives 869.6 kN. Its own sine-shaped curvature gives 878.7."""
    curve = ConcreteCurve(25 / 1.5, 0.0021, 0.0035, 1.05 * 31_000 / 1.2)
    load = MemberLoad(2600, 726e3, Bending(2600, imperfection=20), creep=1.5885)
    result = analyse(load, rectangle(400, 200, 3, 2, 10, edge=31), replace(GROSS, concrete=curve))
    assert result.at_limit.axial == pytest.approx(869.6e3, rel=0.003)


@pytest.mark.parametrize("support", ["braced", "sway", "cantilever"])
@pytest.mark.parametrize("creep", [0, 2])
def test_a_very_slender_column_tends_to_eulers_load(support, creep):
    length = 400_000
    euler = math.pi**2 * rigidity(SQUARE, C30.concrete.modulus / (1 + creep)) / length**2
    for imperfection, tolerance in ((0, 0.002), (0.01, 0.003)):
        result = analyse(MemberLoad(length / 2, euler, Bending(length, 0, 0, 0, imperfection, support), creep=creep))
        assert result.load_factor == pytest.approx(1, abs=tolerance)
        assert result.limit is Limit.INSTABILITY


@pytest.mark.parametrize("length", [4000, 6000, 12_000])
def test_a_straight_column_buckles_at_its_tangent_modulus_load(length):
    steel = sum(each.area for each in SQUARE[1])

    def axial(r):
        return 20 * (2 * r - r * r) * (300**2 - steel) + 400 * r * steel

    def excess(r):
        return axial(r) - math.pi**2 * rigidity(SQUARE, 20_000 * (1 - r)) / length**2

    result = analyse(MemberLoad(length, 1.0, Bending(length), Bending(length)), materials=PARABOLA)
    assert result.load_factor == pytest.approx(axial(brentq(excess, 0, 1)), rel=0.001)


@pytest.mark.parametrize("section", ["square", "circle", "L", "hollow", "unsymmetrical"])
def test_a_stub_has_its_sections_strength(section):
    demands = random_demands(SECTIONS[section][0], 12)
    law = MaterialLaw.parabola_rectangle(20, 0.002, 0.0035, 2, 400, 200_000)
    strengths = SectionSolver(*SECTIONS[section], law).along_rays(*demands)
    loads = [MemberLoad(10, p, Bending(10, mx, mx), Bending(10, my, my)) for p, mx, my in demands.T]
    results = MemberSolver(*SECTIONS[section], PARABOLA).analyse(loads)
    # The member's analysis has no pivot for a wholly compressed section.
    cracked = strengths.tension_strain > 0
    assert cracked.sum() > 8
    assert_allclose(np.array([each.at_limit.axial for each in results])[cracked], strengths.axial[cracked], rtol=0.002)


def test_small_loads_are_magnified_as_elastic_theory_says():
    length, axial = 400_000, 500.0
    turn = length * math.sqrt(axial / rigidity(SQUARE, C30.concrete.modulus))
    cases = (
        (Bending(length, 1000, 1000), 1 / math.cos(turn / 2)),
        (Bending(length, free_moment=1000), 8 * (1 / math.cos(turn / 2) - 1) / turn**2),
        (cantilever(length / 2, 0, 1000), math.tan(turn / 2) / (turn / 2)),
    )
    for bending, magnifier in cases:
        result = analyse(MemberLoad(length / 2, axial, bending))
        assert result.design_moments == pytest.approx((1000 * magnifier, 0), rel=0.001, abs=1e-3)


@pytest.mark.parametrize("factor", [2.2, 3, 6])
@pytest.mark.parametrize("support", ["cantilever", "sway"])
def test_a_flexible_base_magnifies_no_less_than_its_spring_would(support, factor):
    effective, stiffness = 400_000, rigidity(SQUARE, C30.concrete.modulus)
    length, axial = effective / factor, 0.7 * math.pi**2 * stiffness / effective**2
    spring = 1 / (math.pi / factor * math.tan(math.pi / factor))
    turn = length * math.sqrt(axial / stiffness)
    exact = math.tan(turn) / turn / (1 - spring * turn * math.tan(turn))
    moment, _ = analyse(MemberLoad(length, axial, Bending(effective, 0, 1000, support=support))).design_moments
    # A uniform moment, which magnifies most, exceeds a spring's by at most 4/π.
    assert 0.999 < moment / 1000 / exact < 4 / math.pi


def test_it_buckles_about_the_weak_axis_though_that_has_no_load():
    strong = Bending(9000, 30e6, 30e6)
    held, free = (analyse(MemberLoad(9000, 1e6, strong, Bending(length)), OBLONG) for length in (0, 9000))
    nudged = analyse(MemberLoad(9000, 1e6, strong, Bending(9000, 1, 1)), OBLONG)
    assert free.limit is Limit.INSTABILITY
    assert free.load_factor < 0.7 * held.load_factor
    assert free.load_factor == pytest.approx(nudged.load_factor, rel=0.002)


def test_it_buckles_out_of_perfect_double_curvature():
    perfect, nudged = (analyse(pinned(12_000, (0, 30), (0, bottom))) for bottom in (-30, -29.999))
    assert perfect.limit is Limit.INSTABILITY
    assert perfect.at_limit.axial < math.pi**2 * rigidity(SQUARE, C30.concrete.modulus) / 12_000**2
    assert perfect.load_factor == pytest.approx(nudged.load_factor, rel=0.003)


@pytest.mark.parametrize("moment", [0, 20e6, -20e6])
def test_the_imperfection_takes_its_worst_direction(moment):
    section = SECTIONS["unsymmetrical"]
    shifts = [(0, 25), (0, -25), (10, 0), (-10, 0)]
    loads = [
        MemberLoad(9000, 1e6, Bending(9000, *[moment + 1e6 * y] * 2), Bending(3000, *[1e6 * x] * 2)) for x, y in shifts
    ]
    factors = [each.load_factor for each in MemberSolver(*section, C30).analyse(loads)]
    result = analyse(MemberLoad(9000, 1e6, Bending(9000, moment, moment, 0, 25), Bending(3000, 0, 0, 0, 10)), section)
    assert result.load_factor == pytest.approx(min(factors))
    assert result.at_limit.arrangement.eccentricities == shifts[np.argmin(factors)][::-1]


def test_a_swaying_column_is_tried_from_each_end():
    """Its smaller moment about x meets the larger one about y."""

    def result(turned):
        x, y = ((90e6, -80e6), (0, 70e6)) if turned else ((-80e6, 90e6), (70e6, 0))
        return analyse(MemberLoad(4000, 5e5, Bending(6000, *x, support="sway"), Bending(3000, *y)))

    upright, turned = result(turned=False), result(turned=True)
    assert upright.load_factor == pytest.approx(turned.load_factor, rel=1e-6)
    assert [each.at_limit.arrangement.fixed_ends for each in (upright, turned)] == [("top", None), ("bottom", None)]


def test_tension_gains_nothing_from_deflection():
    long, short = (analyse(MemberLoad(9000, -3e5, Bending(length, free_moment=40e6))) for length in (9000, 0))
    assert long.load_factor == pytest.approx(short.load_factor)
    assert long.design_moments[0] == pytest.approx(40e6)
    pulled = analyse(MemberLoad(9000, -1.0, Bending(9000), Bending(9000)))
    assert pulled.load_factor == pytest.approx(8 * math.pi * 100 * 500 / 1.15, rel=1e-4)
    assert pulled.limit is Limit.STEEL_STRAIN


def test_a_section_that_softens_is_not_called_unstable():
    result = analyse(MemberLoad(3000, 1.0))
    steel = 8 * math.pi * 100
    assert result.load_factor == pytest.approx(20 * (300**2 - steel) + 500 / 1.15 * steel, rel=0.001)
    assert result.limit is Limit.SECTION_PEAK


def test_a_load_of_nothing_uses_nothing():
    result = analyse(MemberLoad(3000, 0, Bending(3000, imperfection=10)))
    assert (result.load_factor, result.utilisation) == (math.inf, 0)
    assert result.design_moments == (0, 0)
    assert MemberSolver(*SQUARE, C30).analyse([]) == []


FUZZED = {
    **{name: SECTIONS[name] for name in ("oblong", "circle", "L", "hollow", "unsymmetrical")},
    "light": rectangle(400, 400, 2, 2, 10),
    "one bar": (Shape.rectangle(300, 300), (bar(0, -100, 20),)),
}


@pytest.mark.parametrize(("seed", "name"), list(enumerate(FUZZED)))
def test_any_load_ends_at_a_limit_in_equilibrium(seed, name):
    section, materials = FUZZED[name], (C30, eurocode(90), eurocode(12), PARABOLA)[seed % 4]
    solver = MemberSolver(*section, materials)
    for result in solver.analyse(random_loads(section[0], 24, seed)):
        assert result.converged
        assert bool(result.at_load) == (result.load_factor >= 1)
        assert [state.load_factor for state in result.at_load] == pytest.approx([1] * len(result.at_load))
        critical = result.at_limit.critical_section
        state = critical.equilibrium
        parts = [(state.block_force, *state.block_centroid), *((s.force, s.bar.x, s.bar.y) for s in state.bars)]
        parts = np.array([(force, force * y / 300, force * x / 300) for force, x, y in parts])
        expected = critical.axial, critical.moment_x / 300, critical.moment_y / 300
        assert_allclose(parts.sum(axis=0), expected, atol=0.002 * np.abs(parts).sum())
        limit = materials.concrete.ultimate_strain * (1 + result.load.creep)
        assert state.extreme_strain <= limit * (1 + 1e-9)
        assert result.limit is not Limit.CONCRETE_STRAIN or state.extreme_strain > 0.999 * limit


@pytest.mark.parametrize("name", ["oblong", "unsymmetrical"])
def test_much_shorter_steps_find_no_earlier_limit(name, monkeypatch):
    solver, loads = MemberSolver(*SECTIONS[name], C30), random_loads(SECTIONS[name][0], 16, 9)
    usual = [each.load_factor for each in solver.analyse(loads)]
    monkeypatch.setattr(path, "_FIRST_STEP", 0.015)
    monkeypatch.setattr(path, "_GROWTH", 0.05)
    assert [each.load_factor for each in solver.analyse(loads)] == pytest.approx(usual, rel=0.0015)


def test_a_result_depends_neither_on_its_batch_nor_on_the_size_of_its_load():
    solver, loads = MemberSolver(*SQUARE, C30), random_loads(SQUARE[0], 20, 3)
    together = solver.analyse(loads)
    for index in (0, 7, 19):
        assert solver.analyse([loads[index]])[0].load_factor == pytest.approx(together[index].load_factor, rel=1e-9)
    forces = [analyse(pinned(6000, (20, 60), (0, 10), axial=axial)).at_limit.axial for axial in (1e-9, 1e6, 1e15)]
    assert forces == pytest.approx([forces[1]] * 3)


@pytest.mark.parametrize(("module", "name", "value"), [(equations, "_ITERATIONS", 1), (path, "_MOST_STEPS", 3)])
def test_it_says_when_it_did_not_converge(module, name, value, monkeypatch):
    monkeypatch.setattr(module, name, value)
    result = analyse(pinned(6000, (0, 60), (0, 60), 1, axial=1e3))
    assert (result.converged, result.limit) == (False, Limit.NOT_CONVERGED)
    assert math.isnan(result.utilisation)
    assert result.at_limit.axial < 932e3


def test_the_curve_climbs_from_nothing_to_the_limit():
    result = analyse(OPENSEES["biaxial"][1])
    points = np.array([(state.load_factor, *state.deflections[:, 8]) for state in result.curve])
    assert points[0].tolist() == [0, 0, 0]
    assert points[-1, 0] == result.load_factor
    assert (np.diff(points, axis=0) > 0).all()
    assert np.diff(points[:, 0]).max() < 0.06 * result.load_factor


@pytest.mark.parametrize(
    "make",
    [
        lambda: Bending(math.inf),
        lambda: Bending(3000, imperfection=-1),
        lambda: Bending(3000, support="fixed"),
        lambda: MemberLoad(0, 1),
        lambda: MemberLoad(3000, math.nan),
        lambda: MemberLoad(3000, 1, creep=-0.1),
        lambda: ConcreteCurve(20, 0.002, 0.0035, 15_000),
        lambda: MemberMaterials(C30.concrete, 0, 200_000),
        lambda: MemberSolver(SQUARE[0], (), C30),
    ],
)
def test_senseless_input_is_refused(make):
    with pytest.raises(ValueError, match=r"finite|negative|too low|one bar"):
        make()
