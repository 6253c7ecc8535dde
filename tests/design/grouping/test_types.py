import re
from itertools import pairwise

import pytest

from calcdoc.design.calculation import calculate
from calcdoc.design.detailing.column_types import column_types
from calcdoc.reading.load import load_bytes, load_file
from calcdoc.reading.regrouping import regrouped
from tests.support.commands import calcdoc
from tests.support.force_tables import as_csv
from tests.support.models import e2k, grid, plain_forces
from tests.support.stacks import as_yaml, calculation_of, column, two_storeys

SIZES = {"bar_sizes": ["16 mm", "20 mm", "25 mm"], "tie_sizes": ["10 mm"]}
AUTO = {"bars": "auto", "ties": "auto", "lap": None}
# In kN, in the lower storey and the upper. The least steel carries 3060.
LOADS = {"A": (1500, 800), "B": (1600, 900), "C": (3450, 1700), "D": (3650, 1800), "E": (4200, 3300), "F": (4230, 3330)}


def needed(load):
    """The steel of a short tied column of 400 by 500 under axial load alone, and at least 1 %."""
    return max((load * 1e3 / (0.65 * 0.8) - 0.85 * 30 * 200_000) / (420 - 0.85 * 30), 2000)


def building(loads=LOADS, **design):
    columns = {
        f"L{level}-{mark}": column(f"L{level}", "2.4 m", load)
        for mark, pair in loads.items()
        for level, load in enumerate(pair, 1)
    }
    return two_storeys(AUTO, columns=columns, design=SIZES | design)


def volume(calculation):
    return sum(c.member.section.steel_area * c.member.storey.height for c in calculation.columns.values())


def marks(calculation):
    return ["".join(kind.marks) for kind in column_types(calculation)]


@pytest.mark.parametrize(("types", "expected"), [(1, ["ABCDEF"]), (2, ["AB", "CDEF"]), (3, ["AB", "CD", "EF"])])
def test_marks_of_like_need_become_one_type_with_the_steel_of_its_worst(types, expected):
    calculation = calculation_of(building(types=types))
    assert (marks(calculation), calculation.status) == (expected, "pass")
    for kind in column_types(calculation):
        for level, lift in enumerate(kind.lifts):
            least = max(needed(LOADS[mark][level]) for mark in kind.marks)
            assert least <= lift.section.steel_area < 1.27 * least
        for lower, upper in pairwise(lift.section for lift in kind.lifts):
            assert upper.steel_area <= lower.steel_area
            assert upper.layout.along_b <= lower.layout.along_b
            assert upper.layout.along_h <= lower.layout.along_h


def test_extra_steel_buys_fewer_types_and_is_not_exceeded():
    finest, some, any_amount = (calculation_of(building(extra_steel=share)) for share in (0, "12 %", "100 %"))
    assert len(marks(finest)) > len(marks(some)) > len(marks(any_amount)) == 1
    assert volume(finest) < volume(some) <= 1.12 * volume(finest)


def test_a_storey_has_more_steel_than_the_one_below_only_if_it_needs_it_and_still_laps():
    ((_, _, (lower, upper)),) = column_types(calculation_of(building({"A": (1000, 3600)}, types=1)))
    assert lower.section.steel_area < needed(3600) <= upper.section.steel_area
    assert len(lower.section.bars) >= len(upper.section.bars)


def test_with_laps_at_mid_height_the_storey_below_has_as_much_steel():
    project = building({"A": (1000, 3600), "B": (1000, 1000)}, types=2)
    project["sections"]["S"]["lap_at"] = "middle"
    heavy, light = ([lift.section.steel_area for lift in kind.lifts] for kind in column_types(calculation_of(project)))
    assert heavy[0] >= heavy[1] >= needed(3600) > max(light)


def test_the_pieces_of_one_tall_column_share_their_bars():
    project = building({"A": (3600, 1000)}, types=1)
    for each in project["columns"].values():
        each["about_x"] = {"length": "6.5 m", "clear_height": "5.9 m", "k": {"braced": 0.5}}
    assert {c.section for c in calculation_of(project).model.columns.values()} == {"S"}


def test_sections_that_differ_only_in_name_make_one_type_and_others_cannot():
    project = building({"A": (1500, 800), "B": (1500, 800), "C": (1500, 800)}, types=1)
    project["sections"] |= {"Twin": dict(project["sections"]["S"]), "Deep": project["sections"]["S"] | {"h": "600 mm"}}
    project["columns"]["L1-B"]["section"], project["columns"]["L1-C"]["section"] = "Twin", "Deep"
    calculation = calculation_of(project)
    assert marks(calculation) == ["AB", "C"]
    (notice,) = (notice.message for notice in calculation.notices if notice.message.key.startswith("types."))
    assert (notice.key, dict(notice.blanks)) == ("types.too_few", {"asked": 1, "count": 2})


def test_nothing_is_grouped_while_a_section_cannot_pass():
    calculation = calculation_of(building({"A": (1500, 800), "B": (9000, 800)}, types=2))
    assert (calculation.status, list(calculation.model.sections)) == ("fail", ["S"])
    assert "types.not_grouped" in [notice.message.key for notice in calculation.notices]


HEAD = """calcdoc: 1
project: {name: Types}
code: ACI 318-19
units: SI
design: {types: 2, bar_sizes: [20 mm], tie_sizes: [10 mm]}
materials: {C30: {fc: 30 MPa}, S420: {fy: 420 MPa}}
storeys: {L1: {height: 3 m, along_x: braced, along_y: braced}}
"""
SECTION = "{shape: rectangle, b: 400 mm, h: 500 mm, concrete: C30, steel: S420, cover: 40 mm, bars: auto, ties: auto}"
HELD = "about_x: restrained, about_y: restrained"
TYPED = f"""sections:
  S: {SECTION}  # kept
columns:
  A: &heavy {{storey: L1, section: &name S, {HELD}, factored_loads: {{U: {{P: 3600 kN}}}}}}
  B: *heavy
  C:
    <<: *heavy
    factored_loads: {{U: {{P: 1000 kN}}}}
  D: {{<<: *heavy, section: *name, factored_loads: {{U: {{P: 1100 kN}}}}}}
"""
TABLED = (
    f"sections: {{S: {SECTION}}}  # kept\nforces:\n  file: forces.csv\n  second_order: false\n  combinations: [U]\n"
)


@pytest.mark.parametrize(
    "rest",
    [
        TYPED,
        f"{TABLED}  columns: [{{section: S, {HELD}}}]\n",
        f"{TABLED}  columns:\n  - section: S\n    about_x: restrained\n    about_y: restrained # last",
    ],
    ids=["typed", "rules in brackets", "rules in lines"],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_design_writes_the_types_back_as_a_plain_project(tmp_path, rest, line_end):
    rows = [f"L1,{label},U,{load},0,0,0,0" for label, load in zip("ABCD", (3600, 3600, 1000, 1100), strict=True)]
    heads = ["storey,label,case,P,Mx_top,Mx_bottom,My_top,My_bottom", ",,,kN,kN.m,kN.m,kN.m,kN.m"]
    (tmp_path / "forces.csv").write_text("\n".join(heads + rows), "utf-8")
    (tmp_path / "in.yaml").write_bytes((HEAD + rest).replace("\n", line_end).encode())
    run = calcdoc("design", tmp_path / "in.yaml", "-o", tmp_path / "out.yaml")
    assert (run.code, "Type T1 (A, B): S-2 in L1." in run.out) == (0, True), run.err
    text = (tmp_path / "out.yaml").read_bytes().decode()
    assert ("auto" in text, "# kept" in text, text.count("\n")) == (False, True, text.count(line_end))
    again = calculate(load_file(tmp_path / "out.yaml"))
    # 4621 and 2000 mm² are needed, and a bar has 314.
    assert [len(c.member.section.bars) for c in again.columns.values()] == [16, 16, 8, 8]
    assert again.status == "pass"


@pytest.mark.parametrize(
    "keys",
    [
        {
            "ties": {"size": "No. 3", "spacing": "6 in", "end_spacing": "4 in", "legs_h": 3},
            "lap": "31 in",
            "lap_at": "middle",
        },
        {
            "shape": "circle",
            "b": None,
            "h": None,
            "diameter": "555 mm",
            "ties": None,
            "spiral": "auto",
            "splices": "couplers",
        },
        {
            "shape": "polygon",
            "b": None,
            "h": None,
            "points": [[0, 0], ["600 mm", 0], ["90 mm", "700 mm"]],
            "exposure": "wet",
        },
    ],
)
def test_a_new_section_repeats_all_that_its_original_says(keys):
    model = load_bytes({"stack.yaml": as_yaml(two_storeys(AUTO | keys, units="US"))})
    first, second = regrouped(model, {"S-2": "S"}, {"L1-C1": "S-2"}).sections.values()
    assert second.shape.area == pytest.approx(first.shape.area)
    for key in ("spiral", "splices", "lap_at", "exposure", "lap", "transverse"):
        assert getattr(second, key) == getattr(first, key)


def test_the_columns_of_an_analysis_model_are_grouped_written_back_and_drawn(tmp_path):
    frame = grid(xs=(0, 6, 12))
    frame.find("L1/C1").angle = frame.find("L2/C1").angle = 90
    rows = plain_forces(frame)
    for row in rows:
        if row[:2] == ["L1", "C2"] and row[3] == "D":
            row[8] = -2900
    (tmp_path / "a.e2k").write_text(e2k(frame).replace('"CHECK"', '"DESIGN"'), "utf-8")
    (tmp_path / "a.csv").write_bytes(as_csv(rows))
    assert calcdoc("import", tmp_path / "a.e2k", tmp_path / "a.csv", "-o", tmp_path).code == 0
    text = re.sub("FILL IN.*", "braced", (tmp_path / "project.yaml").read_text("utf-8"))
    (tmp_path / "project.yaml").write_text(text + "design: {types: 3, bar_sizes: [20 mm]}\n", "utf-8")
    run = calcdoc("design", tmp_path / "project.yaml", "-o", tmp_path / "out.yaml")
    assert run.code == 0, run.err
    again = calculate(load_file(tmp_path / "out.yaml"))
    assert (marks(again), again.designs, again.status) == (["C1", "C2", "C3C4C5C6"], {}, "pass")
    run = calcdoc("export", tmp_path / "out.yaml", "-o", tmp_path / "out.dxf")
    assert (run.code, "key plan" in run.err) == (0, False)
