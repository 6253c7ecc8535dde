"""What 318-25 changes, each beside 318-19. Expected values are worked by hand or by the small model here."""

import math

import numpy as np
import pytest

import calcdoc
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import Step
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import SI
from tests.support.columns import all_working, column, project
from tests.support.frames import special

OLD, NEW = "ACI 318-19", "ACI 318-25"
SQUARE = {"h": "400 mm", "cover": None, "bars": {"size": "20 mm", "along_b": 3, "along_h": 3, "edge": "60 mm"}}
SQUARE["ties"] = {"size": "10 mm", "spacing": "300 mm"}
ROUND = {"shape": "circle", "b": None, "h": None, "diameter": "500 mm", "bars": {"size": "20 mm", "count": 8}}
SPIRAL = ROUND | {"ties": None, "spiral": {"size": "10 mm", "pitch": "50 mm"}}
HEAVY = SQUARE | {"bars": {"size": "36 mm", "along_b": 4, "along_h": 4, "edge": "80 mm"}}
SHORT = {"about_x": "restrained"}
ROOT = math.sqrt(28)


def strength_of(section, code=NEW, **changes):
    calculation = calcdoc.calculate(project(code=code, section=section, **changes))._calculation
    return calculation.code.strength(Sheet(SI), calculation.model.sections["S1"])


def steps(load, section):
    load = {name: f"{amount} {'kN' if name == 'P' else 'kN.m'}" for name, amount in load.items()}
    column(load, code=NEW, section=section, column=SHORT)
    result = calcdoc.calculate(project(load, code=NEW, section=section, column=SHORT))
    working = all_working(result._calculation)
    return {each.formula.title.key: each.value.amount for each in working if isinstance(each, Step)}, result.to_dict()


@pytest.mark.parametrize(
    ("axial", "moment", "old", "new"),
    [(353.2, 211.4, 0.9, 0.9), (675.0, 243.0, 0.9, 0.851), (1315.6, 282.2, 0.711, 0.711)],
)
def test_the_reduction_factor_along_a_ray_and_at_an_axial_load(axial, moment, old, new):
    for code, factor in ((OLD, old), (NEW, new)):
        load = {"P": f"{factor * axial} kN", "Mx": f"{factor * moment} kN.m"}
        found = column(load, code=code, section=SQUARE, column=SHORT)["combinations"]["U1"]
        assert found["utilisation"] == pytest.approx(1, abs=2e-3)
        assert found["about_x"]["M_capacity"] == pytest.approx(factor * moment, rel=2e-3)


def test_the_printed_factor_is_the_one_used():
    printed, _ = steps({"P": 675, "Mx": 243}, SQUARE)
    assert printed["aci.light_load"] == pytest.approx(448e3)
    assert printed["aci.lesser_reduction"] == pytest.approx(0.9 - 0.25 * (675 - 448) / (1596 - 448), abs=5e-4)


def on_the_diagonal(depth):
    """Pn and the resultant Mn of SQUARE with a corner compressed, from fibres."""
    x, y = np.meshgrid(*[np.linspace(-199.75, 199.75, 800)] * 2)
    level, top = (x + y) / math.sqrt(2), 200 * math.sqrt(2)
    places = [(i, j) for i in (-140, 0, 140) for j in (-140, 0, 140) if i or j]
    solid = np.all([np.hypot(x - i, y - j) > 10 for i, j in places], axis=0)
    block = level[solid & (top - level < 0.85 * depth)]
    bars = np.array([(i + j) / math.sqrt(2) for i, j in places])
    forces = 100 * math.pi * np.clip(600 * (1 - (top - bars) / depth), -420, 420)
    return 23.8 * 0.25 * block.size + forces.sum(), 23.8 * 0.25 * block.sum() + forces @ bars


def test_in_biaxial_bending_the_balanced_load_is_that_of_the_same_angle():
    deepest = 340 * math.sqrt(2)
    (axial, moment), (balanced, _) = on_the_diagonal(225), on_the_diagonal(deepest * 600 / 1020)
    by_strain = 0.65 + 0.25 * (0.003 * (deepest / 225 - 1) - 0.0021) / 0.003
    by_load = 0.9 - 0.25 * (axial - 448e3) / (balanced - 448e3)
    each = moment / math.sqrt(2) / 1e6
    printed, result = steps({"P": axial / 1e3, "Mx": each, "My": each}, SQUARE)
    assert printed["aci.greatest_reduction"] == pytest.approx(by_load, abs=2e-3)
    assert result["columns"]["C1"]["utilisation"] == pytest.approx(1 / min(by_strain, by_load), rel=3e-3)


@pytest.mark.parametrize("section", [SQUARE, {"b": "250 mm", "h": "900 mm"}, SPIRAL, HEAVY])
def test_contours_and_rays_give_one_surface_that_is_never_outside_the_old(section):
    dice = np.random.default_rng(25)
    old, new = strength_of(section, OLD), strength_of(section)
    axial = dice.uniform(-0.05, 0.4, 150) * 28 * new.section.shape.area
    turn = dice.uniform(0, 2 * math.pi, 150)
    moments = new.moment_capacities(axial, np.cos(turn), np.sin(turn))
    point = axial, moments * np.cos(turn), moments * np.sin(turn)
    assert new.ray_utilisations(*point) == pytest.approx(1, abs=1e-6)
    assert (old.ray_utilisations(*point) <= 1 + 1e-6).all()


def test_a_spiral_falls_to_its_own_factor():
    strength = strength_of(SPIRAL)
    light = 2.8 * math.pi * 250**2
    found = strength.ceiling(light * np.array([0.5, 2, 3, 9]), np.full(4, 3 * light))
    assert found == pytest.approx([0.9, 0.825, 0.75, 0.75])


def test_there_is_no_limit_where_the_balanced_load_is_the_lighter():
    assert strength_of(SQUARE).ceiling(np.array([1e5, 4e5, 6e5]), np.full(3, 3e5)) == pytest.approx(0.9)


def test_the_diagram_has_the_corner_where_the_limit_begins():
    points = {point.title.key: point.axial for point in strength_of(SQUARE).control_points(Axis.X)}
    assert points["aci.control.light_load"] == pytest.approx(0.9 * 448e3)
    assert list(points).index("aci.control.light_load") == list(points).index("control.pure_bending") - 1


def shear_strength(code, axial, section, direction="Vy"):
    load = {"P": f"{axial} kN", direction: "10 kN"}
    return 10 / column(load, code=code, section=section, column=SHORT)["checks"]["shear"]["ratio"]


@pytest.mark.parametrize(("code", "axial", "has_floor"), [(NEW, 0, True), (NEW, -1, False), (OLD, 0, False)])
def test_the_floor_on_the_concretes_shear(code, axial, has_floor):
    # Ties too far apart to count, and so light that the size effect applies.
    bars = {"size": "20 mm", "along_b": 2, "along_h": 2, "edge": "60 mm"}
    section = SQUARE | {"b": "1000 mm", "h": "1000 mm", "bars": bars, "ties": {"size": "10 mm", "spacing": "480 mm"}}
    by_steel = 0.66 * math.sqrt(2 / 4.76) * (200 * math.pi / 940e3) ** (1 / 3) * ROOT + axial / 6e3
    assert shear_strength(code, axial, section) == pytest.approx(0.75 * 940 * (0.083 * ROOT if has_floor else by_steel))


@pytest.mark.parametrize("direction", ["Vx", "Vy"])
@pytest.mark.parametrize(
    ("code", "spacing", "depth", "count"), [(OLD, 100, 300, 1), (NEW, 100, 320, 1), (NEW, 155, 320, 0)]
)
def test_the_floor_on_the_depth_serves_strength_and_not_spacing(code, spacing, depth, count, direction):
    bars = {"size": "20 mm", "along_b": 2, "along_h": 2, "edge": "100 mm"}
    section = SQUARE | {"bars": bars, "ties": {"size": "10 mm", "spacing": f"{spacing} mm"}}
    nominal = (0.17 * ROOT * 400 + count * 50 * math.pi * 420 / spacing) * depth
    assert shear_strength(code, 0, section, direction) == pytest.approx(0.75 * nominal / 1e3)


@pytest.mark.parametrize(("code", "status"), [(OLD, "pass"), (NEW, "fail")])
def test_the_limit_on_second_order_moments_holds_at_each_end(code, status):
    # δs = 1.25, so the lesser end goes from -120 + 200 to -120 + 250.
    load = {"P": "500 kN", "sustained": "0 kN", "Mx": {"top": "200 kN.m", "bottom": "80 kN.m"}}
    load["Mx_sway"] = {"top": "0 kN.m", "bottom": "200 kN.m"}
    framing = {"clear_height": "4 m", "top": "fixed", "bottom": "fixed"}
    storey = {"height": "5 m", "along_y": {"shear": "100 kN", "drift": "10 mm"}, "factored_loads": {"U1": "10000 kN"}}
    options = {"sway_magnifier": "stability_index"}
    found = column(load, code=code, column={"about_x": framing}, storey=storey, options=options)
    assert found["checks"]["second_order_limit"]["status"] == status


@pytest.mark.parametrize(("code", "spacing", "status"), [(OLD, 75, "fail"), (NEW, 75, "pass"), (NEW, 150, "fail")])
def test_close_ties_stand_for_the_bars_development_in_a_low_special_column(code, spacing, status):
    # Ktr = 40 Atr/(s n) is 41.9 mm at the closer spacing and 20.9 mm at the wider, against 1.2 db = 30 mm.
    bars = {"size": "25 mm", "along_b": 4, "along_h": 4}
    ties = {"size": "10 mm", "spacing": f"{spacing} mm", "legs_b": 4, "legs_h": 4}
    frame = special().top(code=code).framing(clear_height="1.2 m").section(bars=bars, ties=ties)
    assert frame.run().status("bond") == status
