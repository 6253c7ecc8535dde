"""The block `forces`: nothing in the table, and nothing in the block, passes in silence."""

import re
from pathlib import Path

import pytest
import yaml

from calcdoc.checks.steps.forces import forces_steps
from calcdoc.codes.common.loading import Combiner
from calcdoc.design.calculation import calculate
from calcdoc.importing.tables.name_patterns import Names
from calcdoc.model.frame import AdjoiningColumn
from calcdoc.reading.load import load_bytes, load_file
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Note, Table
from tests.support.force_tables import (
    FRAMING,
    RULE,
    SECTION,
    STOREY,
    as_xlsx,
    etabs,
    load,
    load_factored,
    notices,
    problems,
    rows,
    statements,
    titled,
)

ROOT = Path(__file__).parents[3]
PLACES = ("L2/C1", "L1/C1", "L1/C2")
DEAD = [rows("D", -100, at=at) for at in PLACES]
STOREYS = {"L1": STOREY, "L2": STOREY | {"height": "3.2 m"}}
TYPED = {"storey": "L1", "section": "S", "about_x": "restrained", "about_y": "restrained", "loads": {"D": {"P": "9 t"}}}


@pytest.mark.parametrize(
    ("pattern", "matched"),
    [("c1", "C1"), ("C?", "C1 C2"), ("C1*", "C1 C10"), ("C2..C10", "C2 C10"), ("C1..2", "C1 C2"), ("[*", "[x]")],
)
def test_patterns(pattern, matched):
    assert Names(["C1", "C2", "C10", "B2", "[x]"]).matching(pattern) == matched.split()


def test_a_range_of_storeys_follows_their_order():
    assert Names(["Roof", "M", "G", "B"], ["B", "G", "M", "Roof"]).matching("G..Roof") == ["Roof", "M", "G"]


def test_later_rules_override_and_joints_find_their_neighbours():
    joint = {"adjoining": "from_table", "beams": {"b": "30 cm", "h": "50 cm", "span": "5 m"}}
    rules = [RULE | {"about_x": FRAMING | {"top": joint, "bottom": joint}}, {"storey": "L2", "section": "T"}]
    model = load(etabs(*DEAD), {"columns": rules}, storeys=STOREYS, sections={"S": SECTION, "T": SECTION})
    assert {
        name: (column.section, column.about["x"].top.adjoining, column.about["x"].bottom.adjoining)
        for name, column in model.columns.items()
    } == {
        "L1/C1": ("S", AdjoiningColumn("T", 3200), None),
        "L1/C2": ("S", None, None),
        "L2/C1": ("T", None, AdjoiningColumn("S", 3000)),
    }
    assert notices(model) == ["no_adjoining_column"]


@pytest.mark.parametrize(
    ("extra", "forces", "blocks", "words"),
    [
        ([], {"columns": [RULE | {"label": "C1"}]}, {}, "No rule gives 'section' to L1/C2"),
        ([], {"columns": [RULE, {"label": ["C1", "C9"], "section": "S"}]}, {}, "matches 'C9'"),
        ([], {"columns": [RULE, {"storey": "L2", "label": "C2"}]}, {}, "No column has both"),
        ([], {"columns": [{"skip": "All"}]}, {}, "Every column of the table is skipped"),
        ([], {}, {"storeys": {"L1": STOREY}}, "columns in 'L2', which 'storeys' does not list"),
        ([], {}, {"storeys": STOREYS | {"L2": {"height": "2 m"}}}, "clear height of L2/C1 is more"),
        ([], {}, {"storeys": STOREYS | {"L2": STOREY | {"along_x": "sway"}}}, "which of them is the model's X"),
        ([rows("L", -5, at=at) for at in PLACES], {}, {}, "has 'L', which the project neither uses nor skips"),
        ([], {}, {"load_cases": {"D": "dead", "L": "live"}}, "has no case 'L'"),
        ([rows("L", -5, at=at) for at in PLACES[:2]], {}, {"load_cases": {"D": "dead", "L": "live"}}, "no row for 'L'"),
        ([], {}, {"combinations": None}, "has no combinations"),
        ([], {"combinations": "*"}, {}, "No combination in the table of forces matches"),
        ([], {"second_order": "maybe"}, {}, "neither true nor false"),
        ([], {}, {"options": {"sway_magnifier": "second_order_forces"}}, "contradicts"),
        ([], {"second_order": True}, {"columns": {"X": TYPED}}, "would not be magnified"),
        ([], {}, {"columns": {"l1/c1": TYPED}}, "has a column of this name"),
        ([], {}, {"columns": {"X": TYPED | {"about_x": FRAMING}}}, "Only a rule"),
        ([], {"storey_loads": "from_table"}, {}, "no table 'Story Forces'"),
        ([], {"drift_cases": "W"}, {}, "no table 'Story Forces'"),
        ([], {"file": "other.csv"}, {}, "not among the project's files"),
    ],
)
def test_refusals(extra, forces, blocks, words):
    found = problems(etabs(*DEAD, *extra), forces, **{"storeys": STOREYS} | blocks)
    assert any(words in problem.message and problem.line for problem in found)


def test_every_row_is_accounted_for():
    modal = rows("Modal", 1, kind="LinModEigen", step="Mode", number=1)
    table = [*etabs(*DEAD, modal, *(rows("SLS", -9, at=at) for at in PLACES)), ["A remark"]]
    forces = {"skip_cases": {"S*": "Service"}, "columns": [RULE, {"storey": "L2", "skip": "Steel"}]}
    model = load(table, forces)
    assert (list(model.columns), model.forces.rows, model.forces.used_rows) == (["L1/C1", "L1/C2"], 15, 4)
    assert [(some.cause, some.rows, some.names, some.reason and some.reason.en) for some in model.forces.skipped] == [
        ("heading", 1, (), None),
        ("modal", 2, ("Modal",), None),
        ("case", 6, ("SLS",), "Service"),
        ("column", 2, ("L2/C1",), "Steel"),
    ]
    assert notices(model) == ["columns_skipped"]
    entries = forces_steps(calculate(model))
    (account,) = (entry for entry in entries if isinstance(entry, Table))
    assert sum(row[-1] for row in account.rows) == account.footer[-1] == 15
    for language in ("en", "ar"):
        wording = Wording(language, model.units)
        assert all(wording.plain(entry.title, language) for entry in entries if isinstance(entry, Note))


def test_sap2000_frames_take_their_storey_from_a_rule():
    lines = ["Frame,Station,OutputCase,P,V2,V3,T,M2,M3", "Text,m,Text,KN,KN,KN,KN-m,KN-m,KN-m"]
    table = "\n".join(lines + [f"{frame},{at},D,-90,0,0,0,0,1" for frame in (1, 2) for at in (0, 3)]).encode()
    assert "No rule gives a storey to 1 and 2" in problems(table)[0].message
    assert list(load(table, {"columns": [RULE | {"storey": "L1"}, {"label": 2, "skip": "Beam"}]}).columns) == ["L1/1"]


WINDY = etabs(rows("D", -100), rows("D", -50, at="L1/C2"), rows("W", 0), rows("W", 0, at="L1/C2"))
STOREY_TABLES = (
    titled(
        "Story Forces",
        "Story,Output Case,Location,P,VX,VY",
        ",,,kN,kN,kN",
        *(["L1", "D", "Top", 900, 0, 0], ["L1", "D", "Bottom", 950, 0, 0], ["L1", "W", "Bottom", 0, -80, 1]),
    ),
    titled(
        "Story Drifts",
        "Story,Output Case,Direction,Drift,Drift/",
        ",,,,",
        *(["L1", "W", "X", 0.002, "1/500"], ["L1", "W", "Y", 0.0001, "1/10000"]),
    ),
)


@pytest.mark.parametrize(("global_x", "source", "total"), [("y", "from_table", 950e3), ("x", "sum_of_columns", 150e3)])
def test_storeys_follow_the_workbook(global_x, source, total):
    forces = {"storey_loads": source, "drift_cases": "W", "global_x": global_x}
    model = load(as_xlsx(WINDY, *STOREY_TABLES), forces, load_cases={"D": "dead", "W": "wind"})
    storey = model.storeys["L1"]
    assert storey.loads == {"D": total, "W": 0}
    assert {axis: (way.shear, way.drift) for axis, way in storey.along.items() if way.shear} == {global_x: (80e3, 6)}


def test_factored_totals_reach_each_variant():
    table = etabs(*(rows("U", P, step=step, kind="Combination") for P, step in ((-10, "Max"), (-30, "Min"))))
    model = load_factored(table, {"storey_loads": "sum_of_columns"})
    assert model.storeys["L1"].factored_loads == {"U": 30e3, "U #2": 30e3}


def test_the_workbook_s_model_is_compared_with_the_project():
    content = as_xlsx(
        etabs(rows("D", -100)),
        titled("Story Definitions", "Name,Height", ",m", ["L1", 3.4]),
        titled("Frame Assignments - Local Axes", "Story,Label,Angle", ",,deg", ["L1", "C1", 90]),
        titled("Frame Assignments - Section Properties", "Story,Label,Section Property", ",,", ["L1", "C1", "R"]),
        titled(
            "Frame Section Property Definitions - Concrete Rectangular",
            *("Name,Material,Depth,Width", ",,mm,mm", ["R", "C", 600, 400]),
        ),
    )
    assert "turns L1/C1 (90°)" in problems(content)[0].message
    turned = {"columns": [RULE | {"angle": 90}]}
    assert notices(load(content, turned)) == ["section_differs", "height_differs"]
    assert notices(load(content, turned, sections={"S": SECTION | {"b": "60 cm", "h": "40 cm"}})) == ["height_differs"]


def test_the_tower_passes_and_its_record_reloads():
    model = load_file(ROOT / "projects" / "tower" / "tower.yaml")
    assert (len(model.columns), model.notices, calculate(model).status) == (160, (), "pass")
    assert load_bytes(model.source.files).columns["L3/B2"].loads == model.columns["L3/B2"].loads


def test_the_manual_s_example_loads():
    page = (ROOT / "docs" / "how-to" / "import-forces.md").read_text(encoding="utf-8")
    example, table = (re.search(rf"```{language}\n(.*?)```", page, re.DOTALL)[1] for language in ("yaml", "csv"))
    blocks = yaml.safe_load(example)
    sections = dict.fromkeys(("S50", "S60"), SECTION)
    model = load(table.encode(), blocks.pop("forces") | {"file": "table"}, sections=sections, **blocks)
    assert {name: column.section for name, column in model.columns.items()} == {"L1/C1": "S60", "L2/C1": "S50"}


@pytest.mark.parametrize("moments", [(10, 10), (0, 30, 0)], ids=["by case", "combined on reading"])
def test_a_rule_reduces_live_load_once(moments):
    table = etabs(rows("D", -500, (9, 9)), rows("L", -200, moments))
    forces = {"columns": [RULE | {"live_reduction": 0.6, "floor_concrete": {"treatment": "puddled"}}]}
    model = load(table, forces, load_cases={"D": "dead", "L": "live"}, combinations={"U": "D + 2L"})
    reduced = calculate(model).model
    loads = Combiner(reduced).column_loads(reduced.columns["L1/C1"]).values()
    assert {found.axial for found in loads} == {740e3}
    assert max(found.about_x.total.top for found in loads) == (9 + 2 * max(moments)) * 1e6
    assert ("reduced" in statements(model)) == (len(moments) == 3)
    assert model.columns["L1/C1"].floor_concrete.treatment == "puddled"


def test_a_combination_s_live_load_cannot_be_reduced():
    table = etabs(rows("U", -500, kind="Combination"))
    (problem,) = problems(table, {"columns": [RULE | {"live_reduction": 0.6}]}, load_factored)
    assert "live load apart" in problem.message
