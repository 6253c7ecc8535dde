import math
from functools import cache

import pytest

from calcdoc.codes.common.figure_data import StressBlock
from calcdoc.codes.common.member_figures import DeflectedShape, LoadDeflection
from calcdoc.mechanics.member.analysis import Bending, Limit, MemberLoad, MemberSolver
from calcdoc.mechanics.section_strength import SectionSolver
from calcdoc.model.axis import Axis
from calcdoc.report.figures import pens
from calcdoc.report.figures.drawing import draw
from calcdoc.report.language import read_catalogues
from tests.report.figures.samples import ARABIC, LONG, SECTIONS
from tests.report.figures.test_figures import BOTH, WORDINGS, assert_is_tidy
from tests.support.members import eurocode
from tests.support.solver_sections import LAWS

pytestmark = pytest.mark.filterwarnings("error")

CASES = {
    "biaxial": ("usual", "U2", 2e6, Bending(9000, 200e6, -60e6, 0, 20), Bending(12_000, 30e6, 50e6, 0, 30, "sway")),
    "failing": ("small", LONG, 9e5, Bending(6000, 30e6, 30e6, imperfection=15), Bending()),
    "cantilever": ("ell", ARABIC, 8e5, Bending(13_000, 0, -200e6, support="cantilever"), Bending()),
    "straight": ("hoop", "U1", 2e6, Bending(9000), Bending(9000)),
    "tension": ("deep", "U4", -4e5, Bending(6000, 5e6, 0), Bending(6000)),
    "no thrust": ("wide", "U5", 0, Bending(6000, free_moment=60e6), Bending(6000)),
    "nothing": ("small", "U6", 0, Bending(6000), Bending(6000)),
}


@cache
def figures(name):
    drawing, combination, *load = CASES[name]
    section = SECTIONS[drawing].section
    (result,) = MemberSolver(section.shape, section.bars, eurocode(30)).analyse([MemberLoad(6000, *load, creep=1)])
    critical = result.at_limit.critical_section
    return (
        LoadDeflection.of(result, combination, "N"),
        DeflectedShape.of(result, combination, "N", "l_0"),
        StressBlock(SECTIONS[drawing], critical.angle, critical.depth, critical.equilibrium, "f_cd"),
    )


def parabola(name, degrees, depth):
    section, angle = SECTIONS[name].section, math.radians(degrees)
    state = SectionSolver(section.shape, section.bars, LAWS["parabola C30"]).equilibrium(angle, depth)
    return StressBlock(SECTIONS[name], angle, depth, state, "f_cd")


@pytest.mark.parametrize("name", CASES)
def test_fits_and_no_label_overlaps_another(name):
    for wording in WORDINGS:
        for content in figures(name):
            assert_is_tidy(content, wording, full_width=not isinstance(content, LoadDeflection))


@pytest.mark.parametrize("plane", [("usual", 90, 310), ("ell", 215, 900), ("small", 90, math.inf), ("deep", -90, 0)])
def test_the_parabola_is_tidy(plane):
    assert_is_tidy(parabola(*plane), BOTH, full_width=True)


def test_red_means_failure():
    assert pens.FAILURE in draw(figures("failing")[0], BOTH).svg
    assert pens.FAILURE not in draw(figures("biaxial")[0], BOTH).svg


def test_a_cantilever_stands_still_at_its_foot_and_leans_to_its_compressed_side():
    shape = figures("cantilever")[1]
    bent = shape.axes[0]
    assert (bent.axis, bent.displacements[0]) == (Axis.X, 0)
    assert bent.displacements[-1] < 0
    assert bent.moments[0] == pytest.approx(bent.first_order[0] + shape.axial * bent.displacements[-1])


def test_only_axes_that_bend_are_drawn():
    assert [axis for axis, _ in figures("failing")[0].curves] == [Axis.X]
    assert [bent.axis for bent in figures("biaxial")[1].axes] == [Axis.X, Axis.Y]


def test_every_limit_has_words():
    assert {f"member.limit.{limit}" for limit in Limit} <= set(read_catalogues())
