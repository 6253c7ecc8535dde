"""Where a model leaves something open, the reading is safe and is said."""

import pytest
from pytest import approx

from calcdoc.design.calculation import calculate
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Joint, StiffnessRatio
from calcdoc.sheet.entries import Status
from tests.support.force_tables import notices, statements
from tests.support.models import FIXED, Bar, Building, assumed, cautions, e2k, grid, load, plain_forces, without_beams

X, Y = Axis.X, Axis.Y
SWAY = {"keys": {"frame": "sway"}, "forces": {"storey_loads": "sum_of_columns"}}


def loaded(building, **more):
    model = load(building, plain_forces(building), **more)
    notices(model)
    return model


def floor(z, section="S", corners=((0, 0), (6, 0), (6, 5), (0, 5))):
    return [(*corner, z) for corner in corners], section


def flat_slab():
    building = without_beams(grid(), lambda bar: True)
    building.areas = [floor(4), floor(7)]
    return building


def test_a_flat_slab_holds_a_column_as_a_pin():
    model = loaded(flat_slab())
    framing = model.columns["L2/C1"].about[X]
    assert (framing.clear_height, framing.top, framing.bottom, framing.length) == (2800, "pinned", "pinned", None)
    assert model.columns["L2/C1"].unknown_length is None
    assert len(assumed(model)["slab"]) == 8
    assert "model_assumed" in notices(model)


def test_in_a_sway_storey_it_is_not_checked_until_its_ends_are_given():
    assert loaded(flat_slab(), **SWAY).columns["L2/C1"].unknown_length.key == "model.assumed.leaning_with_moments"
    ends = {"top": {"psi": 4}, "bottom": {"psi": 5}}
    rules = SWAY["forces"] | {"columns": [{"storey": "L2", "about_x": ends, "about_y": ends}]}
    column = loaded(flat_slab(), keys=SWAY["keys"], forces=rules).columns["L2/C1"]
    assert (column.unknown_length, column.about[X].top, column.about[X].clear_height) == (None, StiffnessRatio(4), 2800)


def test_a_column_in_an_opening_runs_on():
    building = flat_slab()
    building.column("C9", 3, 2)
    building.areas.append(floor(4, None, ((2, 1), (4, 1), (4, 3), (2, 3))))
    about = loaded(building).columns["L1/C9"].about
    assert [(each.length, each.clear_height) for each in about.values()] == [(7000, 6800)] * 2


def test_a_wall_holds_a_joint_along_itself_alone():
    building = without_beams(grid(), lambda bar: bar.start[2] == 4)
    building.areas.append(([(0, 0, 0), (3, 0, 0), (3, 0, 4), (0, 0, 4)], "W"))
    model = loaded(building)
    about = model.columns["L1/C1"].about
    assert (about[Y].length, about[Y].top, about[X].length) == (None, "pinned", 7000)
    assert "L1/C1" in assumed(model)["wall"]


def test_a_diaphragm_alone_does_not_hold_a_joint():
    building = without_beams(grid(), lambda bar: bar.start[2] == 4 and bar.start[:2] == (0, 0))
    building.extra = 'POINTASSIGN "1" "L1" DIAPH "D1"\nPOINTASSIGN "2" "L1" DIAPH "D1"'
    columns = loaded(building).columns
    assert (columns["L1/C1"].about[Y].length, columns["L1/C2"].about[Y].length) == (7000, None)


def test_a_tie_between_two_free_joints_holds_neither():
    building = grid((0, 6, 12), (0, 5, 10))
    without_beams(building, lambda bar: bar.start[1:] == (0, 4) and bar.end[1] == 5)
    building.areas = [floor(4, corners=((0, 5), (12, 5), (12, 10), (0, 10)))]
    model = loaded(building)
    assert model.columns["L1/C2"].about[Y].length == 7000
    assert "L1/C2" not in assumed(model).get("free_top", ())


def test_a_lone_skew_beam_holds_neither_axis():
    building = without_beams(grid(), lambda bar: bar.start == (0, 0, 4))
    building.beam((0, 0), (6, 5), 4)
    assert [each.length for each in loaded(building).columns["L1/C1"].about.values()] == [7000, 7000]


def test_a_top_that_nothing_holds_is_free():
    model = loaded(without_beams(grid(levels=(0, 4)), lambda bar: bar.section == "G50"))
    about = model.columns["L1/C1"].about
    assert (about[X].top, about[X].clear_height, isinstance(about[Y].top, Joint)) == ("free", 4000, True)
    assert len(assumed(model)["free_top"]) == 4


@pytest.mark.parametrize(("angle", "pinned"), [(0, Y), (90, X), (180, Y), (-80, X)])
def test_a_columns_release_follows_its_local_axes(angle, pinned):
    building = grid()
    building.find("L1/C1").angle, building.find("L1/C1").releases = angle, "M3I"
    about = loaded(building).columns["L1/C1"].about
    assert (about[pinned].bottom, about[pinned.other].bottom) == ("pinned", "fixed")


def test_a_released_column_takes_no_share_of_the_joint():
    building = grid()
    building.find("L2/C1").releases = "PINNED"
    assert loaded(building).columns["L1/C1"].about[X].top.adjoining is None


def test_a_support_may_be_fixed_about_one_axis():
    building = grid()
    building.supports[0, 0, 0] = "UX UY UZ RY"
    about = loaded(building).columns["L1/C1"].about
    assert (about[Y].bottom, about[X].bottom) == ("fixed", "pinned")


@pytest.mark.parametrize(
    ("more", "below", "above"), [("", 600, 0), ("CARDINALPT 5", 300, 300), ("CARDINALPT 2", 0, 600)]
)
def test_a_beam_lies_where_its_cardinal_point_puts_it(more, below, above):
    building = grid()
    next(bar for bar in building.bars if (bar.start, bar.end) == ((0, 0, 4), (6, 0, 4))).more = more
    columns = loaded(building).columns
    assert [columns[name].about[Y].clear_height for name in ("L1/C1", "L2/C1")] == [4000 - below, 2400 - above]


def test_a_beams_offset_and_modifiers():
    building = grid()
    first, second = (
        next(bar for bar in building.bars if bar.start == (0, 0, 4) and bar.section == s) for s in ("G60", "G50")
    )
    first.more, second.more = "PROPMODI33 0.35 OFFSETYI 0.05 OFFSETYJ 0.05", "PROPMODI33 0.035"
    about = loaded(building).columns["L1/C1"].about
    assert (about[Y].top.beams[0].offset, about[Y].top.beams[0].flange_factor) == (50, 1)
    assert about[X].top.beams[0].flange_factor == approx(0.1)


def test_steel_is_left_out_and_its_beams_give_no_restraint():
    building = grid()
    building.find("L2/C4").section = "I"
    next(bar for bar in building.bars if (bar.start, bar.end) == ((0, 0, 4), (6, 0, 4))).section = "I"
    model = loaded(building)
    assert "L2/C4" not in model.columns
    assert (model.columns["L1/C1"].about[Y].top, model.columns["L1/C1"].about[Y].length) == ("pinned", None)
    assert model.columns["L1/C4"].about[X].top.adjoining.section == "K60"
    assert {"other_beams", "unknown_adjoining"} <= assumed(model).keys()
    assert "left_out.not_concrete" in cautions(model)


def test_an_adjoining_column_without_forces_keeps_its_stiffness():
    building = grid()
    building.find("L2/C1").section = "K40"
    table = [row for row in plain_forces(building) if row[:2] != ["L2", "C1"]]
    model = load(building, table)
    beyond = model.columns["L1/C1"].about[Y].top.adjoining
    assert (beyond.section, beyond.column, beyond.length) == ("K60", None, approx(3000 * (600 / 400) ** 3))
    assert "left_out.no_forces" in cautions(model)


def test_a_column_that_leans_takes_local_2_in_the_plane_of_its_lean():
    building = grid(levels=(0, 4))
    building.find("L1/C1").start = (0, -0.2, 0)
    building.supports[0, -0.2, 0] = FIXED
    model = loaded(building)
    column = model.columns["L1/C1"]
    assert (column.section, column.unknown_length, column.about[X].length) == (
        "K60 turned",
        None,
        approx(4005, abs=0.1),
    )


def test_an_inclined_column_is_not_checked():
    building = grid(levels=(0, 4))
    building.find("L1/C1").start = (-1, 0, 0)
    building.supports[-1, 0, 0] = FIXED
    result = calculate(loaded(building)).columns["L1/C1"]
    assert result.checks["stability"].status is result.checks["strength"].status is Status.NOT_CHECKED


def test_a_planted_column_is_pinned_and_a_hanging_one_is_not_checked():
    building = grid()
    building.bars += [Bar("C8", (3, 0, 4), (3, 0, 7), "K40")]
    del building.supports[6, 5, 0]
    model = loaded(building)
    assert model.columns["L2/C8"].about[Y].bottom == "pinned"
    assert model.columns["L1/C1"].about[Y].top.beams[0].span == 6000
    assert model.columns["L1/C4"].unknown_length.key == "model.assumed.hanging"


def test_a_landing_does_not_shorten_a_column():
    building = grid()
    building.beam((0, 0), (6, 0), 2)
    model = loaded(building)
    assert model.columns["L1/C1"].about[Y].clear_height == 3400
    assert assumed(model)["between_floors"] == {"L1/C1", "L1/C2"}


def test_a_column_that_passes_a_storey_is_checked_only_if_braced():
    building = without_beams(grid(), lambda bar: bar.start == (0, 0, 4))
    building.bars = [bar for bar in building.bars if bar.label != "C1"] + [Bar("C1", (0, 0, 0), (0, 0, 7), "K60")]
    assert loaded(building).columns["L2/C1"].unknown_length is None
    model = loaded(building, **SWAY)
    assert model.columns["L2/C1"].unknown_length.key == "model.assumed.between_levels"
    assert model.storeys["L1"].loads["D"] == 4 * 300e3


def test_pieces_of_two_sections_are_not_checked():
    building = without_beams(grid(), lambda bar: bar.start == (0, 0, 4))
    building.find("L2/C1").section = "K40"
    assert assumed(loaded(building))["unlike_pieces"] == {"L1/C1", "L2/C1"}


def test_a_typed_length_says_that_the_joint_is_held():
    building = without_beams(grid(), lambda bar: bar.start == (0, 0, 4))
    rule = {"storey": "L1", "label": "C1", "about_x": {"length": "4 m"}}
    framing = loaded(building, forces={"columns": [rule]}).columns["L1/C1"].about[X]
    assert (framing.length, framing.clear_height, framing.top, framing.bottom) == (None, 4000, "pinned", "fixed")


def test_a_plane_frame_is_not_checked_out_of_its_plane():
    building = grid(ys=(0,))
    building.extra = 'ACTIVEDOF "UX UZ RY"'
    model = loaded(building)
    assert (model.columns["L1/C1"].about[X], len(assumed(model)["plane_frame"])) == ("not_checked", 4)


def test_a_weaker_slab_is_the_columns_floor():
    text = e2k(flat_slab()).replace('"Slab" MATERIAL "C30"', '"Slab" MATERIAL "C20"')
    text = text.replace("  PDELTA", '  MATERIAL "C20" TYPE "Concrete" FC 20000\n  PDELTA')
    assert load(text).columns["L1/C1"].floor_concrete.concrete.strength == 20


def test_the_report_says_what_was_derived():
    building = grid()
    building.find("L1/C1").angle = 30
    assert {"model.source", "model.derived", "model.skew", "model.basis.concrete"} <= set(statements(loaded(building)))


def test_a_model_alone_gives_columns_without_loads():
    building = Building([0, 3])
    building.column("C1", 1, 2, angle=120)
    model = load(building)
    column = model.columns["L1/C1"]
    assert (column.place, column.angle, column.section, column.is_loaded) == ((1000, 2000), 30, "K60 turned", False)
    assert "no_forces" in cautions(model)
