"""What a model gives to the design for earthquakes: the beams at each joint, their steel, and short columns."""

import pytest
from pytest import approx

from calcdoc.checks.result_tree import ResultTree
from calcdoc.codes.common.seismic.joints import is_continuous, is_hooked
from calcdoc.codes.common.seismic.strengths import senses
from calcdoc.design.calculation import calculate
from calcdoc.model.axis import Axis
from tests.support.force_tables import titled
from tests.support.models import Bar, assumed, e2k, grid, load, plain_forces, s2k, sap_tables

FORCES = plain_forces(grid())
SPECIAL = {"frame": "special"}
RULED = SPECIAL | {"beams": [{"top_steel": "1000 mm2", "bottom_steel": "600 mm2"}]}


def top(model, name="L1/C1"):
    return model.columns[name].about[Axis.Y].top


def found(model):
    return ResultTree(calculate(model)).tree()["columns"]["L1/C1"]["seismic"]["about_y"]


def with_beam(end, z=4, section="G60", releases=""):
    building = grid()
    building.beam((0, 0), end, z, section, releases)
    return building


def test_a_joint_has_the_column_above_and_the_rules_steel():
    joint = top(load(grid(), FORCES, seismic=RULED))
    assert (joint.adjoining.column, [beam.top_steel.area for beam in joint.beams]) == ("L2/C1", [1000])


def test_a_cantilever_loads_the_joint_and_restrains_nothing():
    model = load(with_beam((-2, 0)), FORCES, seismic=RULED)
    assert [(beam.span, beam.flange_factor) for beam in top(model).beams] == [(6000, 1), (2000, 0)]
    # As fy (d − a/2) of 1000 and of 600 mm², with d = 560 mm and b = 300 mm: 223.7 + 137.0 kN·m.
    assert found(model)["top"]["sum_Mnb"] == approx(360.7, rel=0.01)
    assert len(top(load(with_beam((-2, 0)), FORCES)).beams) == 1


@pytest.mark.parametrize("building", [with_beam((-0.6, 0)), with_beam((-2, 0), releases="M3I"), with_beam((0, -2))])
def test_a_corbel_a_released_beam_and_a_cross_beam_do_not(building):
    assert len(top(load(building, FORCES, seismic=RULED)).beams) == 1


def test_a_beam_has_the_strength_of_its_section_at_the_joint():
    building = grid()
    building.find("L1/B1").end = (1, 0, 4)
    building.beam((1, 0), (6, 0), 4, "G50")
    (beam,) = top(load(building, FORCES, seismic=RULED)).beams
    assert (beam.depth, beam.flange_factor) == (600, approx((5 / 6) ** 3))


def test_beams_on_one_side_end_in_the_joint():
    beams = top(load(with_beam((6, 5)), FORCES, seismic=RULED)).beams
    assert [is_hooked(beam, beams) for beam in beams] == [True, True]
    assert senses(beams)[0] in ((beams, ()), ((), beams))


def test_skew_beams_are_not_one_continuous_beam_and_leave_the_joint_unchecked():
    model = load(with_beam((-2, 2)), FORCES, seismic=RULED)
    assert [beam.is_skew for beam in top(model).beams] == [False, True]
    assert not is_continuous(top(model).beams)
    assert found(model)["top"]["joint_capacity"] is None


def test_a_rule_gives_its_offset_to_a_beam_that_the_model_centres():
    model = load(grid(), FORCES, seismic=SPECIAL | {"beams": [{"offset": "50 mm"}]})
    assert top(model).beams[0].offset == 50


def test_a_landing_makes_a_short_column():
    building = with_beam((6, 0), z=2.4)
    building.areas.append(([(0, 0, 4), (6, 0, 4), (6, 5, 4), (0, 5, 4)], "S"))
    model = load(building, FORCES, seismic=SPECIAL)
    # From the landing at 2.4 m to the soffit at 3.4 m.
    assert (model.columns["L1/C1"].seismic.free_height, assumed(model)["short_column"]) == (1000, {"L1/C1", "L1/C2"})
    assert found(model)["Ve_uncapped"] == approx(2 * found(model)["Mpr"] / 1.0)
    assert model.columns["L1/C3"].seismic.free_height is None
    ruled = load(building, FORCES, seismic=SPECIAL | {"columns": [{"label": "C1", "free_height": "0.8 m"}]})
    assert (ruled.columns["L1/C1"].seismic.free_height, "short_column" in assumed(ruled)) == (800, True)


def test_a_deep_beam_beside_a_shallow_one_makes_a_short_column():
    building = grid(xs=(0, 6, 12))
    building.bars[building.bars.index(building.find("L1/B1"))] = Bar("B1", (0, 0, 4), (6, 0, 4), "Deep")
    building.extra = 'FRAMESECTION "Deep" MATERIAL "C30" SHAPE "Concrete Rectangular" D 1.5 B 0.3'
    column = load(building, plain_forces(building), seismic=SPECIAL).columns["L1/C2"]
    assert (column.about[Axis.Y].clear_height, column.seismic.free_height) == (3400, 2500)


BARS = titled(
    "Frame Section Properties 03 - Concrete Beam",
    "SectionName,RebarMatL,TopLeftArea,TopRghtArea,BotLeftArea,BotRghtArea",
    "Text,Text,m2,m2,m2,m2",
    ["G60", "Y", 0.0012, 0.0015, 0.0008, 0.0007],
    ["G50", "Y", 0, 0, 0, 0],
)
OF_TEXT = 'CONCRETESECTION "G60" LONGBARMATERIAL "Y" TYPE "Beam" ATI 0.0012 ABI 0.0008 ATJ 0.0015 ABJ 0.0007\n  PDELTA'


@pytest.mark.parametrize(
    "model",
    [e2k(grid()).replace("PDELTA", OF_TEXT), s2k(*sap_tables(grid()), BARS), [*sap_tables(grid()), BARS]],
    ids=["e2k", "s2k", "xlsx"],
)
def test_the_models_own_beam_steel_unless_rules_give_any(model):
    def areas(seismic, axis):
        (beam,) = next(iter(load(model, seismic=seismic).columns.values())).about[axis].top.beams
        return [layer and layer.area for layer in (beam.top_steel, beam.bottom_steel)]

    assert (areas(SPECIAL, Axis.Y), areas(SPECIAL, Axis.X)) == (approx([1500, 800]), [None, None])
    assert areas(RULED, Axis.Y) == [1000, 600]
