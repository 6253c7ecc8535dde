"""The keys for earthquakes, and the combinations that they give."""

import math
from dataclasses import astuple
from pathlib import Path

import pytest
from pytest import approx

from calcdoc.model.axis import Axis
from calcdoc.model.problems import InputError
from calcdoc.model.seismic import SeismicRole
from calcdoc.reading.load import load_bytes

TEXT = (Path(__file__).parents[1] / "every-seismic-key.yaml").read_text(encoding="utf-8")


def load(*edits):
    text = TEXT
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return load_bytes({"p.yaml": text.encode()})


def factors(model):
    return {tuple(each.factors.get(case, 0) for case in model.load_cases) for each in model.combinations.values()}


def test_a_standard_set_gains_the_vertical_component_redundancy_and_the_other_direction():
    quakes = [(a * x, b * y) for x, y in ((1.3, 0.39), (0.39, 1.3)) for a in (1, -1) for b in (1, -1)]
    assert factors(load()) == {(1.4, 0, 0)} | {(dead, *quake) for dead in (1.4, 0.7) for quake in quakes}


def test_a_vertical_factor_is_taken_as_given():
    model = load(("SDS: 1.0", "vertical: 0.15"), ("orthogonal: 0.3", "orthogonal: 0"))
    assert factors(model) >= {(1.35, 1.3, 0), (0.75, 0, -1.3)}


@pytest.mark.parametrize(("category", "expected"), [("category: C", 1.0), ("category: D", 1.3), ("", 1.3)])
def test_the_usual_redundancy(category, expected):
    assert load(("redundancy: 1.3", ""), ("category: C", category)).seismic.redundancy == expected


def test_an_unsigned_case_acts_with_every_sign_of_its_three_forces():
    model = load(("unsigned: false", "unsigned: true"))
    assert list(model.load_cases) == ["D", "Ex", "Ey", "Ey[Mx]", "Ey[My]"]
    assert factors(model) >= {(0.7, 0.39, a, b, c) for a in (1.3, -1.3) for b in (1.3, -1.3) for c in (1.3, -1.3)}
    assert model.columns["C1"].loads["Ey[Mx]"].moment_x == (60e6, -90e6)


def test_a_named_column_gives_its_section_and_length():
    assert astuple(load().columns["C1"].about[Axis.X].top.adjoining) == ("S", 3500, "C2")


def test_rules_give_both_columns_at_a_joint_the_same_beams():
    first, second = load().columns.values()
    (beam,) = first.about[Axis.X].top.beams
    assert beam.top_steel == approx((math.pi / 4 * (3 * 625 + 2 * 400), 25))
    assert (beam.bottom_steel.diameter, beam.offset) == (20, 50)
    assert second.about[Axis.X].bottom.beams == (beam,)
    assert second.about[Axis.X].top.beams[0].top_steel.diameter == 20


def test_own_keys_override_rules():
    first, second = load().columns.values()
    (beam,) = first.about[Axis.Y].top.beams
    assert (beam.top_steel, beam.steel.name) == ((1500, None), "S500")
    assert (beam.bottom_steel.area, beam.slab_steel.area) == approx((4 * 0.44 * 25.4**2, 100 * math.pi))
    assert second.seismic == SeismicRole(
        ("gravity", "gravity"), under_wall=False, free_height=2000, within_strength=True
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("along_x: special", "along_x: high", "no frame of class"),
        ("frame: gravity", "frame: adequate", "no frame of class"),
        ("SDS: 1.0", "SDS: 1.0\n  vertical: 0.2", "does not apply"),
        ("column: c2", "column: C9", "C9"),
        ("column: c2", "column: C1", "adjoins itself"),
        ("column: c2", "column: C2, length: 3 m", "does not apply"),
        ("column: c2", "section: S", "'length' is missing"),
        ("end_spacing: 100 mm", "end_spacing: 150 mm", "wider"),
        ("4Ø20", "4Ø20 + more", "not a list of bars"),
        ("1500 mm2", "1500", "unit"),
        ("edge: 60 mm", "edge: 300 mm", "pass each other"),
        ("flange_width: 1.2 m", "flange_width: 200 mm", "narrower"),
        ("Q*", "Z*", "No combination matches"),
        ("label: C1", "label: C7", "No column matches"),
        ("b: 300 mm, h: 600 mm, top", "b: 350 mm, h: 600 mm, top", "covers no beam"),
        ("D: dead", "D: {kind: dead, along: x}", "does not apply"),
    ],
)
def test_slips_are_refused_with_their_line(old, new, words):
    with pytest.raises(InputError) as raised:
        load((old, new))
    (problem,) = raised.value.problems
    assert words in problem.message
    assert problem.line
