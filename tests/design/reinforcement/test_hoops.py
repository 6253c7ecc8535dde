"""Automatic design in seismic frames."""

import itertools

import pytest
import yaml

import calcdoc
from calcdoc.design.calculation import calculate
from calcdoc.reading.load import load_bytes
from calcdoc.reading.rewriting import fill_in
from tests.support.frames import high, special

AUTO = {"bars": "auto", "ties": "auto"}


def egyptian():
    frame = high().top(code="ECP 203-2007", combinations="ECP 203", seismic={"frame": "adequate"})
    return frame.material(0, fck=None, fcu="35 MPa")


@pytest.mark.parametrize(
    "frame",
    [
        special,
        lambda: special().top(code="ACI 318-14", units="US").material(1, fy="60 ksi"),
        lambda: special().seismic(frame="intermediate", category="C"),
        lambda: special().column(seismic={"free_height": "2.4 m"}),
        lambda: special().circle("750 mm"),
        lambda: high().beams("y", top_steel="3Ø20"),
        lambda: high().seismic(frame="limited"),
        egyptian,
    ],
)
def test_what_is_chosen_passes(frame):
    assert frame().section(**AUTO).run().tree["failures"] == []


def test_a_spiral_is_chosen():
    assert special().circle("750 mm").section(bars="auto", ties=None, spiral="auto").run().tree["failures"] == []


def test_no_lighter_hoops_pass():
    def weight(legs_b, legs_h, at_ends, spacing):
        return (legs_b * 530 + legs_h * 330) * (1 / at_ends + 1 / spacing)

    frame = high().top(design={"tie_sizes": ["10 mm"]}).beams("y", top_steel="3Ø20")
    chosen = frame.section(ties="auto", splices="couplers").run().tree["sections"]["S"]["ties"]
    least = weight(*(chosen[key] for key in ("legs_b", "legs_h", "end_spacing", "spacing")))
    assert chosen["end_spacing"] < chosen["spacing"]
    options = [
        each
        for each in itertools.product((2, 3), (3, 4, 5), (75, 100, 125), (175, 200, 225))
        if 0.85 * least < weight(*each) < least
    ]
    assert options
    for legs_b, legs_h, at_ends, spacing in options:
        ties = {
            "size": "10 mm",
            "spacing": f"{spacing} mm",
            "end_spacing": f"{at_ends} mm",
            "legs_b": legs_b,
            "legs_h": legs_h,
        }
        assert calcdoc.calculate(calcdoc.Project(frame.section(ties=ties).data)).to_dict()["status"] == "fail"


def test_the_spacing_closes_to_the_laps_where_that_saves_hoops():
    """Of 800 mm between the end zones the lap takes all: 10.7 hoops at 75 mm, or 6.4 at 125, within b/3 = 133."""
    found = high().beams("y", top_steel="3Ø20").section(**AUTO).run()
    ties = found.tree["sections"]["S"]["ties"]
    assert (ties["end_spacing"], ties["spacing"], found.seismic["lap"]["spacing"]) == (75, 125, 125)


def test_chosen_columns_make_up_for_a_given_weak_one():
    frame, strong = high().seismic(all_columns=True), high().beams("y", top_steel="3Ø20")
    strong.joints(adjoining={"column": "C3"}).load("Ey", Mx={"top": "110 kN.m", "bottom": "-420 kN.m"})
    frame.data["sections"]["Auto"] = frame.data["sections"]["S"] | AUTO
    frame.data["columns"]["Strong"] = strong.data["columns"]["C1"] | {"count": 3, "section": "Auto"}
    frame.data["columns"]["C3"] = strong.data["columns"]["C2"] | {"section": "Auto"}
    tree = frame.beams("x", top_steel="5Ø20", bottom_steel="4Ø20", h="1100 mm").framing(clear_height="2.1 m").run().tree
    assert 0.7 < tree["storeys"]["L1"]["seismic"]["along_y"]["alpha"] < 0.85
    assert tree["columns"]["Strong"]["status"] == "pass"
    assert tree["columns"]["Strong"]["checks"]["strength"]["ratio"] > 0.9


def test_two_sections_at_a_joint_are_settled_together():
    frame = (
        special()
        .section(**AUTO)
        .beams(top_steel="7Ø25", bottom_steel="5Ø25", b="600 mm")
        .top(design={"bar_sizes": ["25 mm"]})
    )
    frame.data["sections"]["Upper"] = frame.data["sections"]["S60"] | {"b": "550 mm", "h": "550 mm"}
    found = frame.column("C3", section="Upper").run()
    assert found.tree["failures"] == []
    assert 0.85 < found.column["checks"]["strong_column"]["ratio"] <= 1


def test_a_joint_that_no_steel_mends_fails_the_design():
    found = (
        special()
        .section(**AUTO)
        .beams(top_steel="9Ø25", bottom_steel="9Ø25")
        .top(design={"bar_sizes": ["25 mm"], "tie_sizes": ["14 mm"]})
        .run()
    )
    assert {item["check"] for item in found.tree["failures"]} == {"design", "joint_shear"}


def test_both_spacings_are_written_back():
    text = yaml.safe_dump(high().beams("y", top_steel="3Ø20").section(ties="auto").data, allow_unicode=True)
    model = load_bytes({"p.yaml": text.encode()})
    chosen = calculate(model).model.sections
    assert chosen["S"].ties.end_spacing
    assert load_bytes({"p.yaml": fill_in(model, chosen)}).sections["S"].ties == chosen["S"].ties
