"""One frame, analysed with PyNite and written in each layout, against lengths and ψ worked by hand.

 C4 ------ C5 --o--- C6      y = 5    Storeys of 4, 3.2 and 3.2 m. Columns are 600 along local 2 by 400.
  :         |         |               Beams are 300 × 600 along X and 300 × 500 along Y.
 C1 ------ C2 ------ C3      y = 0    At L1 there is no beam from C1 to C4, and C4 has a corbel.
x = 0       6        12               C2 is turned by 90°, and C3 by 30°. C6 is pinned, and in two pieces in L2.
"""

import math
from functools import cache

import pytest
from pytest import approx

from calcdoc.codes.aci318.buckling import work_out_buckling
from calcdoc.design.calculation import calculate
from calcdoc.model.axis import Axis
from calcdoc.sheet.sheet import Sheet
from tests.support.models import (
    PINNED,
    Analysis,
    Bar,
    assumed,
    e2k,
    etabs_tables,
    grid,
    load,
    s2k,
    sap_tables,
    without_beams,
)

X, Y = Axis.X, Axis.Y
STRONG, WEAK = 0.4 * 0.6**3 / 12, 0.6 * 0.4**3 / 12
ALONG_X, ALONG_Y = 0.3 * 0.6**3 / 12 / 6, 0.3 * 0.5**3 / 12 / 5
PLACES = {"C1": (0, 0), "C2": (6, 0), "C3": (12, 0), "C4": (0, 5), "C5": (6, 5), "C6": (12, 5)}
LAYOUTS = ["e2k", "etabs workbook", "s2k", "sap workbook"]


def frame(*, sap):
    building = grid((0, 6, 12), (0, 5), (0, 4, 7.2, 10.4))
    without_beams(building, lambda bar: bar.start == (0, 0, 4) and bar.end == (0, 5, 4))
    building.beam((0, 5), (0, 5.6), 4, "G50")
    # One beam runs through C2 at the roof, and another is in two pieces.
    without_beams(
        building,
        lambda bar: bar.start[1:] == bar.end[1:] == (0, 10.4) or (bar.start, bar.end) == ((6, 0, 4), (6, 5, 4)),
    )
    building.beam((0, 0), (12, 0), 10.4)
    building.beam((6, 0), (6, 2), 4, "G50")
    building.beam((6, 5), (6, 2), 4, "G50")
    next(bar for bar in building.bars if (bar.start, bar.end) == ((6, 5, 7.2), (12, 5, 7.2))).releases = "M3I"
    for bar in building.bars:
        bar.angle = {"C2": 90, "C3": 30}.get(bar.label, 0)
    building.supports[12, 5, 0] = PINNED
    building.bars.remove(building.find("L2/C6"))
    building.bars += [Bar("C7", (12, 5, 4), (12, 5, 5.5), "K60"), Bar("C8", (12, 5, 5.5), (12, 5, 7.2), "K60")]
    if sap:
        # C2 is one frame from the roof down, and C3 is drawn downwards.
        building.bars = [bar for bar in building.bars if bar.label != "C2"] + [
            Bar("C2", (6, 0, 10.4), (6, 0, 0), "K60", -90)
        ]
        for bar in (bar for bar in building.bars if bar.label == "C3"):
            bar.start, bar.end, bar.angle = bar.end, bar.start, -30
    return building


@cache
def analysed(*, sap):
    return Analysis(frame(sap=sap))


@cache
def project(layout):
    analysis = analysed(sap=layout[0] == "s")
    writers = {
        "e2k": e2k,
        "etabs workbook": etabs_tables,
        "s2k": lambda it: s2k(*sap_tables(it)),
        "sap workbook": sap_tables,
    }
    return load(
        writers[layout](analysis.building), analysis.sap_forces() if layout[0] == "s" else analysis.etabs_forces()
    )


def column(model, storey, label):
    place = tuple(1000.0 * each for each in PLACES[label])
    (found,) = (each for each in model.columns.values() if (each.storey, each.place) == (storey, place))
    return found


def psi(model, storey, label, axis):
    own = column(model, storey, label)
    arguments = model, model.sections[own.section], axis, own.about[axis], model.storeys[storey].height
    return work_out_buckling(Sheet(model.units), *arguments, sways=False).stiffness_ratios


def ratio(columns, beams):
    return approx(0.7 * columns / (0.35 * beams), rel=1e-4)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_storeys_sections_and_loads(layout):
    model = project(layout)
    assert {name: storey.height for name, storey in model.storeys.items()} == {"L1": 4000, "L2": 3200, "L3": 3200}
    assert len(model.columns) == 18
    plain, turned = (model.sections[column(model, "L1", label).section] for label in ("C5", "C2"))
    assert (plain.shape.width, plain.shape.depth, plain.layout.along_b, plain.layout.along_h) == (600, 400, 4, 3)
    assert (plain.ties.legs_b, plain.ties.legs_h, plain.layout.size.diameter, plain.concrete.strength) == (4, 3, 20, 30)
    assert (turned.shape.width, turned.shape.depth, turned.layout.along_b, turned.ties.legs_b) == (400, 600, 3, 3)
    assert {name: dict(each.factors) for name, each in model.combinations.items()} == {
        "U1": {"D": 1.2, "L": 1.6},
        "U2": {"D": 1.2, "L": 1, "EX": 1},
        "U3": {"D": 0.9, "EY": -1},
    }
    assert [case.kind for case in model.load_cases.values()] == ["dead", "live", "earthquake", "earthquake"]
    assert model.forces.second_order is False


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("storey", "label", "axis", "length", "clear", "top", "bottom"),
    [
        ("L1", "C5", Y, None, 3400, ratio(STRONG / 4 + STRONG / 3.2, 2 * ALONG_X), 0),
        # Its beam is in two pieces.
        ("L1", "C5", X, None, 3500, ratio(WEAK / 4 + WEAK / 3.2, ALONG_Y), 0),
        # A beam is released at C5, and so is half as stiff at C6.
        ("L2", "C5", Y, None, 2600, ratio(2 * STRONG / 3.2, ALONG_X), ratio(STRONG / 4 + STRONG / 3.2, 2 * ALONG_X)),
        ("L2", "C6", Y, None, 2600, ratio(2 * STRONG / 3.2, ALONG_X / 2), ratio(STRONG / 4 + STRONG / 3.2, ALONG_X)),
        ("L1", "C6", X, None, 3500, ratio(WEAK / 4 + WEAK / 3.2, ALONG_Y), math.inf),
        ("L3", "C2", Y, None, 2600, ratio(WEAK / 3.2, 2 * ALONG_X), ratio(2 * WEAK / 3.2, 2 * ALONG_X)),
        ("L1", "C2", X, None, 3500, ratio(STRONG / 4 + STRONG / 3.2, ALONG_Y), 0),
        # Neither the cross beam's twist nor the corbel holds these.
        ("L1", "C1", X, 7200, 6700, ratio(WEAK / 7.2 + WEAK / 3.2, ALONG_Y), 0),
        ("L2", "C4", X, 7200, 6700, ratio(WEAK / 7.2 + WEAK / 3.2, ALONG_Y), 0),
        ("L3", "C1", X, None, 2700, ratio(WEAK / 3.2, ALONG_Y), ratio(WEAK / 7.2 + WEAK / 3.2, ALONG_Y)),
        ("L1", "C1", Y, None, 3400, ratio(STRONG / 4 + STRONG / 3.2, ALONG_X), 0),
    ],
)
def test_lengths_and_stiffness_ratios(layout, storey, label, axis, length, clear, top, bottom):
    model = project(layout)
    framing = column(model, storey, label).about[axis]
    assert (framing.length, framing.clear_height) == (length, clear)
    assert psi(model, storey, label, axis) == (top, bottom)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_skew_columns_beams_are_resolved_to_its_axes(layout):
    model, (cos, sin) = project(layout), (math.sqrt(3) / 2, 0.5)
    along_x, along_y = ALONG_X * cos**2 + ALONG_Y * sin**2, ALONG_X * sin**2 + ALONG_Y * cos**2
    kept = 1 - (ALONG_X - ALONG_Y) * cos * sin / math.sqrt(along_x * along_y)
    assert column(model, "L3", "C3").angle == 30
    assert psi(model, "L3", "C3", Y)[0] == ratio(STRONG / 3.2, kept * along_x)
    assert psi(model, "L3", "C3", X)[0] == ratio(WEAK / 3.2, kept * along_y)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("label", ["C2", "C3", "C5"])
def test_the_forces_at_the_base_are_the_reactions(layout, label):
    """Under U2 = 1.2D + L + EX. A moment that compresses the +x face is held by a reaction about −Y."""
    analysis, calculation = analysed(sap=layout[0] == "s"), calculate(project(layout))
    own = column(calculation.model, "L1", label)
    loads = calculation.columns[own.name].member.loads["U2"]
    cases = [
        (factor, analysis.reaction((*PLACES[label], 0), case)) for case, factor in (("D", 1.2), ("L", 1), ("EX", 1))
    ]
    axial, about_x, about_y = (sum(factor * each[part] for factor, each in cases) for part in ("FZ", "MX", "MY"))
    cos, sin = math.cos(math.radians(own.angle)), math.sin(math.radians(own.angle))
    assert loads.axial == approx(1e3 * axial, rel=1e-4)
    assert loads.about_y.total.bottom == approx(1e6 * (-about_y * cos + about_x * sin), abs=100)
    assert loads.about_x.total.bottom == approx(1e6 * (about_x * cos + about_y * sin), abs=100)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_piece_of_a_run_has_the_end_moments_of_the_whole(layout):
    model = project(layout)
    lower, upper = (column(model, storey, "C1") for storey in ("L1", "L2"))
    reaction = analysed(sap=layout[0] == "s").reaction((0, 0, 0), "EY")
    assert lower.loads["EY"].moment_x == upper.loads["EY"].moment_x
    assert upper.loads["EY"].moment_x.bottom == approx(1e6 * reaction["MX"], rel=1e-4)
    assert {lower.name, upper.name} <= assumed(model)["unheld"]


def test_the_joints_name_their_columns_and_the_cases_their_directions():
    model = project("e2k")
    assert model.columns["L1/C6"].about[Y].top.adjoining.column == "L2/C7"
    assert model.columns["L3/C6"].about[Y].bottom.adjoining.column == "L2/C7"
    assert model.forces.joined == {"L2/C7": ("C7", "C8")}
    assert [case.along for case in model.load_cases.values()] == [None, None, X, Y]


def test_forces_may_be_in_the_s2k_itself():
    analysis = analysed(sap=True)
    text = s2k(*sap_tables(analysis.building), analysis.sap_forces())
    found, apart = load(text, forces={"file": "model"}), project("s2k")
    assert {name: each.loads for name, each in found.columns.items()} == {
        name: each.loads for name, each in apart.columns.items()
    }
