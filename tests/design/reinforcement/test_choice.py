"""The design passes, and an exhaustive search through the ordinary calculation finds nothing lighter."""

import math
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest

from calcdoc.design.calculation import calculate
from calcdoc.model.sections import BarSize, PerimeterBars, RingBars, Ties
from calcdoc.reading.load import load_bytes, load_data
from calcdoc.reading.rewriting import fill_in
from tests.support.auto_projects import (
    CODES,
    circle,
    column,
    designed,
    polygon,
    project,
    random_project,
    rectangle,
    said,
)

PROJECTS = Path(__file__).parents[3] / "projects"
FEW_SIZES = {"bar_sizes": ["16 mm", "25 mm"], "tie_sizes": ["10 mm", "12 mm"]}
OF_BENDING = {"strength", "stability", "second_order_limit", "steel_ratio"}
L_SHAPE = [(0, 0), (700, 0), (700, 300), (300, 300), (300, 700), (0, 700)]
BOX, VOID = [(0, 0), (900, 0), (900, 900), (0, 900)], [(220, 220), (680, 220), (680, 680), (220, 680)]


def weight(section):
    ties, shape = section.ties, section.shape
    width, depth = (side - 2 * section.cover - ties.size.diameter for side in (shape.width, shape.depth))
    length = math.pi * width if section.form == "circle" else ties.legs_b * depth + ties.legs_h * width
    return section.steel_area + ties.size.area * length / ties.spacing


def buildable(section):
    """Each layout and tie size as docs/reference/automatic-design.md describes them, with every choice of ties."""
    for bar, tie in product(map(BarSize.metric, (16, 25)), map(BarSize.metric, (10, 12))):
        inset = 2 * (section.cover + tie.diameter) + bar.diameter
        width, depth = section.shape.width - inset, section.shape.depth - inset
        if section.form == "circle":
            layouts = [(RingBars(bar, n), [width * math.sin(math.pi / n)], 2, 2) for n in range(6, 40, 2)]
        else:
            counts = product(range(2, 12), repeat=2)
            layouts = [(PerimeterBars(bar, b, h), [width / (b - 1), depth / (h - 1)], b, h) for b, h in counts]
        for layout, gaps, most_b, most_h in layouts:
            if all(bar.diameter + 38.1 <= gap <= 350 for gap in gaps):
                spacings = range(30, 101, 5) if section.spiral else range(50, 601, 25)
                options = product(spacings, range(2, most_b + 1), range(2, most_h + 1))
                yield [replace(section, layout=layout, transverse=Ties(tie, *option)) for option in options]


def lighter_that_passes(model, name, limit=None):
    limit = limit or weight(model.sections[name]) / 1.02
    for alike in buildable(model.sections[name]):
        for trial in alike:
            if weight(trial) < limit:
                found = calculate(replace(model, sections={**model.sections, name: trial}))
                failed = {item.occurrence.finding.name for item in found.failures}
                if not failed:
                    return trial
                if failed & OF_BENDING and not trial.spiral:
                    break  # No other ties of this size change it.
    return None


def reloaded(model, calculation):
    return calculate(
        load_bytes({"p.yaml": fill_in(model, {n: calculation.model.sections[n] for n in calculation.designs})})
    )


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("seed", range(8, 12))
def test_a_design_passes_its_own_check_after_a_round_trip(code, seed):
    model = load_data(random_project(seed, code, units=("SI", "US", "MKS")[seed % 3]))
    first = calculate(model)
    again = reloaded(model, first)
    assert (first.status, again.status, again.designs) == ("pass", "pass", {})
    for name, found in first.columns.items():
        assert again.columns[name].utilisation == pytest.approx(found.utilisation, rel=1e-6)


OTHER_SEEDS = ("ACI 318-19", 8), ("ECP 203-2007", 9), ("TS 500", 12)


@pytest.mark.parametrize(("code", "seed"), [*product(CODES[1:], (6, 7)), *OTHER_SEEDS])
def test_nothing_lighter_passes(code, seed):
    found = designed(random_project(seed, code, design=FEW_SIZES))
    assert found.status == "pass"
    assert lighter_that_passes(found.model, "A") is None


def test_nothing_passes_where_the_design_says_so():
    found = designed(random_project(5, "ACI 318-19", design=FEW_SIZES))
    assert found.designs["A"].findings[0].status == "fail"
    assert lighter_that_passes(found.model, "A", limit=math.inf) is None


def test_the_exhaustive_search_notices_a_heavy_design():
    model = designed(project({"A": rectangle()}, [column()], design=FEW_SIZES)).model
    heavy = replace(model.sections["A"], layout=PerimeterBars(BarSize.metric(25), 4, 4))
    assert lighter_that_passes(replace(model, sections={"A": heavy}), "A")


def lecture(old, new):
    text = (PROJECTS / "aci-braced.yaml").read_text(encoding="utf-8")
    assert old in text
    return calculate(load_bytes({"p.yaml": text.replace(old, new).encode()}))


def test_the_lecture_column_needs_no_more_than_the_lecture_gave_it():
    found = lecture("{size: 30 mm, along_b: 3, along_h: 3}", "auto")
    assert found.status == "pass"
    assert found.model.sections["S45"].steel_area <= 5655
    assert found.model.sections["S45"].ties == Ties(BarSize.metric(10), 450)


def test_the_required_ratio_of_the_lectures_eight_bars():
    found = lecture("{size: 10 mm, spacing: 450 mm}", "auto")
    assert found.designs["S45"].required_ratio == pytest.approx(0.0246, abs=1e-4)
    assert found.model.sections["S45"].bars_label == "8 Ø30"


def test_the_required_ratio_under_axial_load_has_its_closed_form():
    found = designed(project({"A": rectangle()}, [column(axial=2000)]))
    steel = (1.4 * 2000e3 / (0.8 * 0.65) - 0.85 * 30 * 400**2) / (420 - 0.85 * 30)
    assert found.designs["A"].required_ratio == pytest.approx(steel / 400**2, rel=1e-3)
    assert "governed by “Strength” (column C1, combination U1)" in said(found)


def test_a_light_load_gets_the_minimum_and_the_report_says_so():
    found = designed(project({"A": rectangle()}, [column(axial=300)]))
    assert 0.01 <= found.model.sections["A"].steel_area / 400**2 < 0.013
    assert found.designs["A"].required_ratio == 0
    assert "minimum steel governs" in said(found)


@pytest.mark.parametrize("code", CODES[1:])
def test_unloaded_and_unused_sections_get_steel_that_a_light_load_would_accept(code):
    sections = {"A": rectangle(), "B": rectangle(300, 300), "C": circle()}
    found = designed(project(sections, [column(), column("B", axial=None, height=5)], code))
    assert found.designs["B"].required_ratio is None
    loaded = load_data(project(sections, [column(), column("B", axial=10, height=5), column("C", axial=10)], code))
    assert calculate(replace(loaded, sections=found.model.sections)).status == "pass"
    assert all(s.steel_area < 0.016 * s.shape.area for s in found.model.sections.values())


def test_a_us_project_gets_us_bars_at_whole_inches():
    section = designed(project({"A": rectangle()}, [column(mx=120)], units="US")).model.sections["A"]
    assert section.layout.size.number in range(5, 12)
    assert section.ties.size.number in range(3, 6)
    assert section.ties.spacing / 25.4 == pytest.approx(round(section.ties.spacing / 25.4))


def test_given_legs_get_a_bar_each():
    ties = {"size": "10 mm", "spacing": "200 mm", "legs_b": 4, "legs_h": 3}
    layout = designed(project({"A": rectangle(ties=ties)}, [column(axial=300)])).model.sections["A"].layout
    assert layout.along_b >= 4
    assert layout.along_h >= 3


OCTAGON = [(round(400 * math.cos(math.pi * n / 4), 2), round(400 * math.sin(math.pi * n / 4), 2)) for n in range(8)]
ROUND = [(round(300 * math.cos(math.pi * n / 24), 2), round(300 * math.sin(math.pi * n / 24), 2)) for n in range(48)]
CHAMFERED = [(25, 0), (475, 0), (500, 25), (500, 475), (475, 500), (25, 500), (0, 475), (0, 25)]


@pytest.mark.parametrize("rings", [[L_SHAPE], [BOX, VOID], [OCTAGON], [ROUND], [CHAMFERED]])
def test_a_polygon_has_its_bars_at_the_cover(rings):
    model = load_data(project({"A": polygon(*rings)}, [column(axial=2500, mx=200, my=80)]))
    again = reloaded(model, calculate(model))
    section = again.model.sections["A"]
    assert again.status == "pass"
    covers = [
        section.shape.distance_inside(b.x, b.y) - b.diameter / 2 - section.ties.size.diameter for b in section.bars
    ]
    assert min(covers) == pytest.approx(40.1, abs=0.11)
    for corner in (corner for ring in section.shape.rings for corner in ring if len(ring) < 10):
        assert min(math.dist(corner, (bar.x, bar.y)) for bar in section.bars) < 110


def sway_frame(load, **keys):
    sections = {"A": rectangle(350, 350), "B": rectangle(350, 350), **keys}
    columns = [column("A", 600, 10, wind=60, height=5.5, count=2), column("B", 300, 10, wind=30, height=5.5, count=4)]
    return project(sections, columns, sway_load=load, design=FEW_SIZES)


def test_a_storey_short_of_stiffness_ends_where_no_section_could_be_lighter():
    found = designed(sway_frame(5200))
    assert found.status == "pass"
    assert found.model.sections["B"].steel_area > designed(sway_frame(4000)).model.sections["B"].steel_area
    assert [lighter_that_passes(found.model, name) for name in "AB"] == [None, None]


def test_steel_is_added_for_the_sake_of_a_column_whose_bars_are_given():
    given = rectangle(
        350, 350, bars={"size": "25 mm", "along_b": 3, "along_h": 2}, ties={"size": "10 mm", "spacing": "125 mm"}
    )
    data = sway_frame(5200, A=given)
    del data["columns"]["C2"]["loads"]
    found = designed(data)
    assert found.status == "pass"
    assert "to stiffen the storey" in said(found, "B")


def test_a_lighter_pattern_is_found_where_the_heaviest_allowed_is_badly_placed():
    """TS 500 allows 4 %, which the heaviest cage reaches with its bars on the faces that help least."""
    sections = {"A": rectangle(), "B": rectangle(350, 400), "C": rectangle(350, 350)}
    columns = [column("A", 900, 30, 10, 120, 5, 4), column("B", 1300, 30, 10, 120, 5), column("C", 900, 5, 10, 40, 5)]
    data = project(sections, columns, "TS 500", sway_load=11000, design=FEW_SIZES)
    data["storeys"]["L1"]["along_y"] = "sway"
    assert designed(data).status == "pass"


def test_the_example_passes():
    found = calculate(load_bytes({"p.yaml": (PROJECTS / "aci-design.yaml").read_bytes()}))
    assert (found.status, found.notices, len(found.designs)) == ("pass", (), 3)


def test_a_design_is_the_same_each_time():
    first, second = (designed(sway_frame(5200)) for _ in range(2))
    assert [(s.layout, s.ties) for s in first.model.sections.values()] == [
        (s.layout, s.ties) for s in second.model.sections.values()
    ]
