import logging
import math
import re
from dataclasses import replace
from itertools import combinations, product
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pypdfium2
import pytest
from weasyprint import HTML

from calcdoc.codes.common import figure_data
from calcdoc.mechanics.effective_length import braced_factor, sway_factor
from calcdoc.model.loads import Ends
from calcdoc.report.figures import pens
from calcdoc.report.figures.alignment_chart import k_height, psi_height
from calcdoc.report.figures.drawing import draw, to_canvas
from calcdoc.report.figures.elevation import magnified_shape
from calcdoc.report.figures.labels import Lettering
from calcdoc.report.figures.reinforcement import tie_paths
from calcdoc.report.figures.svg import to_svg
from calcdoc.report.language import Wording
from calcdoc.sheet.units import MKS, SI, US
from tests.report.figures.samples import SECTIONS, block, interaction, samples

pytestmark = pytest.mark.filterwarnings("error")

BOTH = Wording("both", SI)
WORDINGS = (BOTH, Wording("en", US), Wording("ar", MKS, "levant"))
FULL_WIDTH = ("block", "elevation", "drift", "signs")


def assert_is_tidy(content, wording, full_width):
    canvas = to_canvas(content, Lettering(wording))
    assert [(a.box, b.box) for a, b in combinations(canvas.writing, 2) if a.box.meets(b.box)] == []
    page = canvas.bounds.grown(0.5)
    assert page.width <= (174 if full_width else 85)
    assert page.height <= (72 if full_width else 115)


@pytest.mark.parametrize("name", samples())
def test_fits_and_no_label_overlaps_another(name):
    for wording in WORDINGS:
        assert_is_tidy(samples()[name], wording, name.startswith(FULL_WIDTH))


@pytest.mark.parametrize("name", SECTIONS)
def test_stress_block_is_tidy_at_any_angle_and_depth(name):
    random = np.random.default_rng(1)
    for degrees in (0, 90, 180, 270, *random.uniform(0, 360, 4)):
        assert_is_tidy(block(name, degrees, math.exp(random.uniform(3, 7.3))), BOTH, full_width=True)


def test_interaction_diagram_is_tidy_wherever_the_loads_fall():
    random = np.random.default_rng(2)
    for count in (0, 1, 3, 3, 8, 8, 40):
        loads = random.uniform((-3000, 0, 1), (7000, 700, 1.5), (count, 3)).tolist()
        points = [(f"U{index}", p, m, m * by, index == 0, m > 500) for index, (p, m, by) in enumerate(loads)]
        assert_is_tidy(interaction(*points), BOTH, full_width=False)


def test_every_kind_of_drawing_has_a_figure_and_a_sample():
    kinds = {kind for kind in vars(figure_data).values() if hasattr(kind, "__dataclass_fields__")}
    assert {kind for kind in kinds if kind.__module__ == figure_data.__name__} <= set(map(type, samples().values()))
    with pytest.raises(TypeError, match="no figure shows a str"):
        draw("section", BOTH)


@pytest.mark.parametrize(("sways", "exact"), [(True, sway_factor), (False, braced_factor)])
def test_the_line_on_the_alignment_chart_passes_through_k(sways, exact):
    ratios = [0, *np.geomspace(0.005, 2000, 60).tolist(), math.inf]
    heights = [psi_height(psi, sways) for psi in ratios]
    assert (heights[0], heights[-1]) == (0, 1)
    assert heights == sorted(heights)
    for (a, height_a), (b, height_b) in product(zip(ratios, heights, strict=True), repeat=2):
        tolerance = 1e-6 if a == b else 0.0035
        assert abs(k_height(exact(a, b), sways) - (height_a + height_b) / 2) < tolerance


@pytest.mark.parametrize(("name", "turn"), [("usual", 540), ("hoop", 675)])
def test_ties_close_with_two_135_degree_hooks(name, turn):
    def turning(path):
        steps = np.diff(path @ (1, 1j))
        return np.degrees(np.ptp(np.unwrap(np.angle(steps[np.abs(steps) > 1e-6]))))

    # Three square corners, or a full circle and on to the next of eight bars, and a hook at each end.
    *cross_ties, tie = tie_paths(SECTIONS[name])
    assert turning(tie) == pytest.approx(turn)
    assert [turning(path) for path in cross_ties] == pytest.approx([270] * len(SECTIONS[name].cross_ties))


def test_the_tie_lies_at_the_cover():
    # 450 x 600 with 40 of cover, to the centre of a 10 mm tie.
    assert np.abs(tie_paths(SECTIONS["usual"])[-1]).max(axis=0) == pytest.approx((180, 255))


def test_the_magnified_diagram_is_that_of_a_beam_column():
    # Under equal end moments the peak is M sec(u), at mid-height, and the quarter point has M cos(u/2) sec(u).
    shape, share = magnified_shape(Ends(-100, -100), 100 / math.cos(1.0))
    assert share == pytest.approx(0.5)
    assert shape[[0, 8, 16, 32], 0] == pytest.approx(-100 * np.cos([1, 0.5, 0, 1]) / math.cos(1))


def test_red_means_failure():
    assert pens.FAILURE not in draw(samples()["interaction_usual"], BOTH).svg
    assert pens.FAILURE in draw(samples()["interaction_failing"], BOTH).svg


def test_a_point_of_infinite_moment_is_still_shown():
    assert_is_tidy(interaction(("U", 1000, 100, math.inf, True, True)), BOTH, full_width=False)


def test_svg_holds_only_paths_in_whole_numbers():
    for name in ("interaction_failing", "drift_tower", "section_hollow"):
        root = ElementTree.fromstring(draw(samples()[name], BOTH).svg)
        assert {child.tag for child in root.iter()} - {root.tag} == {"{http://www.w3.org/2000/svg}path"}
        assert all(re.fullmatch(r"[MLCz\d -]+", path.get("d")) and not path.get("id") for path in root)


def test_matplotlibrc_changes_nothing_and_is_not_changed():
    content = replace(samples()["interaction_usual"], moment_symbol="M_z")
    odd = {"path.simplify": False, "path.sketch": (5, 9, 2), "text.usetex": True, "svg.fonttype": "none", "svg.id": "x"}
    with matplotlib.rc_context(odd | {"text.hinting": "auto", "hatch.color": "red", "path.snap": False}):
        before = repr(matplotlib.rcParams)
        drawn = draw(content, BOTH)
        assert repr(matplotlib.rcParams) == before
    assert drawn == draw(content, BOTH)


def test_weasyprint_prints_it_to_scale_without_a_warning(caplog):
    canvas = to_canvas(SECTIONS["hollow"], Lettering(BOTH))
    drawn = to_svg(canvas)
    with caplog.at_level(logging.WARNING):
        pdf = HTML(string=drawn.svg).write_pdf()
    assert caplog.records == []
    per_mm = 10
    pixels = np.array(pypdfium2.PdfDocument(pdf)[0].render(scale=per_mm * 25.4 / 72).to_pil().convert("L"))
    rows, columns = np.nonzero(pixels < 250)
    assert (np.ptp(columns) / per_mm, np.ptp(rows) / per_mm) == pytest.approx(drawn[1:], abs=1.2)
    # The concrete's tint covers the walls, 48 mm square, and not the hole.
    assert np.count_nonzero(abs(pixels - 241.0) < 2) / per_mm**2 == pytest.approx(48**2 * (1 - (5 / 9) ** 2), rel=0.08)
