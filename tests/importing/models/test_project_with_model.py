"""What a project takes from its model, what it may say in its place, and what it refuses."""

import subprocess
import sys

import pytest
from pytest import approx

from calcdoc.checks.result_tree import ResultTree
from calcdoc.design.calculation import calculate
from calcdoc.model.axis import Axis
from calcdoc.model.problems import InputError
from calcdoc.reading.load import load_bytes
from calcdoc.record.comparing.differences import compare, side_of
from tests.support.discovery import ROOT
from tests.support.force_tables import as_xlsx, notices, titled
from tests.support.models import (
    COMBOS,
    PATTERNS,
    Bar,
    assumed,
    cautions,
    e2k,
    etabs_tables,
    grid,
    load,
    plain_forces,
    s2k,
    sap_tables,
)

X, Y = Axis.X, Axis.Y
FORCES = plain_forces(grid())


def with_lines(*lines):
    building = grid()
    building.extra = "\n".join(lines)
    return building


def refused(*arguments, **keys):
    with pytest.raises(InputError) as raised:
        load(*arguments, **keys)
    return raised.value.problems[0]


def factors(model):
    return {name: dict(each.factors) for name, each in model.combinations.items()}


def test_typed_keys_stand_in_place_of_the_models():
    building = grid()
    building.find("L1/C2").angle = 90
    sections = {"k60": {"ties": {"spacing": "100 mm"}, "bars": {"size": "25 mm", "along_b": 5, "along_h": 2}}}
    model = load(
        building, FORCES, sections=sections, storeys={"L2": {"along_x": "sway"}}, materials={"C30": {"fc": "35 MPa"}}
    )
    plain, turned = model.sections["K60"], model.sections["K60 turned"]
    assert (plain.ties.spacing, plain.ties.legs_b, plain.layout.along_b, plain.concrete.strength) == (100, 4, 5, 35)
    assert (turned.ties.spacing, turned.ties.legs_h, turned.layout.along_h, turned.shape.depth) == (100, 4, 5, 600)
    assert [[each.along[axis].declared for axis in Axis] for each in model.storeys.values()] == [
        ["braced"] * 2,
        ["sway", "braced"],
    ]


def test_a_rule_changes_only_what_it_names():
    rules = [
        {"storey": "L1", "about_x": {"bottom": "pinned"}},
        {"label": "C2", "section": "K40"},
        {"label": "C4", "skip": "Old"},
    ]
    model, before = load(grid(), FORCES, forces={"columns": rules}), load(grid(), FORCES).columns["L1/C1"].about[X]
    framing = model.columns["L1/C1"].about[X]
    assert (framing.bottom, framing.top, framing.clear_height) == ("pinned", before.top, 3500)
    assert (model.columns["L1/C2"].section, "L1/C4" in model.columns) == ("K40", False)


def test_overrides_that_change_the_size_or_match_nothing_are_warned_of():
    model = load(grid(), FORCES, sections={"K60": {"b": "700 mm"}, "Gone": {"bars": "auto"}})
    assert {"section_resized", "model_lacks_section"} <= set(notices(model))
    assert "no storey 'L9'" in refused(grid(), FORCES, storeys={"L9": {"along_x": "sway"}}).message


def test_a_fault_in_what_the_model_gives_is_reported_at_its_key():
    problem = refused(e2k(grid()).replace("COVER 0.04", "COVER 0.3"), FORCES)
    assert (problem.key, problem.line) == ("sections.K60.cover", 6)


def test_bars_that_the_model_designs_are_chosen():
    assert load(e2k(grid()).replace('"CHECK"', '"DESIGN"'), FORCES).sections["K60"].is_auto


@pytest.mark.parametrize(
    ("in_model", "code", "strength", "caution"),
    [
        ("ACI 318-19", "ECP 203", 30, {"fc_as_fcu"}),
        ("BS 8110-97", "ACI 318-19", 24, {"cube_strengths"}),
        ("TS 500", "TS 500", 30, set()),
    ],
)
def test_a_cube_strength_is_never_taken_for_a_cylinders(in_model, code, strength, caution):
    model = load(e2k(grid()).replace("ACI 318-19", in_model), FORCES, code=code)
    assert (model.concretes["C30"].strength, cautions(model)) == (approx(strength), caution)


def test_an_envelope_stays_as_alternatives():
    lines = ['COMBO "E" TYPE "Envelope"', 'COMBO "E" LOADCASE "EX" SF 1', 'COMBO "E" LOADCASE "EY" SF -1']
    lines += ['COMBO "A" TYPE "Absolute Add"', 'COMBO "A" LOADCASE "EX" SF 2']
    lines += [f'COMBO "V{inner}" LOADCASE "D" SF 1.1\nCOMBO "V{inner}" LOADCOMBO "{inner}" SF 0.5' for inner in "EA"]
    assert factors(load(with_lines(*lines), FORCES, {"combinations": "V*"})) == {
        "VE (1)": {"D": 1.1, "EX": 0.5},
        "VE (2)": {"D": 1.1, "EY": -0.5},
        "VA (1)": {"D": 1.1, "EX": 1},
        "VA (2)": {"D": 1.1, "EX": -1},
    }


def test_a_combination_that_contains_itself_is_refused_at_its_line():
    text = e2k(with_lines('COMBO "Permanent" LOADCOMBO "U1" SF 1'))
    problem = refused(text, FORCES)
    assert ("contains itself" in problem.message, problem.file) == (True, "model")
    assert text.splitlines()[problem.line - 1].startswith('  COMBO "U1"')


def test_factored_combinations_without_a_flag_are_warned_of():
    assert cautions(load(with_lines('COMBO "U9" LOADCASE "D" SF 1.4'), FORCES)) == {"factored_but_unflagged"}
    model = load(e2k(grid()).replace(' DESIGN "Concrete" COMBOTYPE "Strength"', ""), FORCES)
    assert (list(model.combinations), cautions(model)) == (["Permanent", *COMBOS], {"basis.unflagged"})


def test_the_tables_own_combinations_serve_where_it_lacks_the_cases():
    model = load(grid(), plain_forces(grid(), ["U1", "U2", "Permanent"], "Combination"), seismic={"frame": "ordinary"})
    assert (model.forces.factored, model.forces.cases, model.seismic.combinations) == (True, ("U1", "U2"), {"U2"})
    assert [reason.key for reason in model.analysis.omissions] == ["model.absent_combinations"]
    assert [(rows.cause, rows.names) for rows in model.forces.skipped] == [("unneeded", ("Permanent",))]


def test_the_projects_own_combinations_stand_in_place_of_all():
    assert factors(load(grid(), FORCES, combinations={"A": "1.4D"})) == {"A": {"D": 1.4}}
    assert "lacks their cases 'EX' and 'EY'" in refused(grid(), plain_forces(grid(), "DL")).message


def test_a_case_of_no_kind_is_dead_only_if_it_acts_as_gravity():
    text = e2k(grid()).replace('"Live"', '"Other"')
    model = load(text, FORCES)
    assert (model.load_cases["L"].kind, "taken_as_dead" in cautions(model)) == ("dead", True)
    sideways = [[*row[:8], 0, 5, 0, 0, 0, 9] if row[3:4] == ["L"] else row for row in FORCES]
    assert "what kind of load 'L'" in refused(text, sideways).message
    assert load(text, sideways, load_cases={"L": "wind"}).load_cases["L"].kind == "wind"


@pytest.mark.parametrize(("factor", "caution"), [(1.2, set()), (1, {"light_p_delta"})])
def test_the_p_delta_setting(factor, caution):
    lines = [f'PDELTA LOAD "D" FACTOR {factor}']
    assert cautions(load(e2k(with_lines(*lines), "ITERATIVE"), FORCES)) == caution | {"uncracked_p_delta"}
    model = load(e2k(with_lines(*lines, 'FRAMESECTION "K60" I3MOD 0.7'), "ITERATIVE"), FORCES)
    assert (model.options.sway_magnifier, cautions(model)) == ("second_order_forces", caution)
    assert "has no P-delta" in refused(grid(), FORCES, forces={"second_order": True}).message


def other(**changes):
    return plain_forces(grid(**changes))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (other(xs=(0, 6, 12)), "which the model lacks"),
        (other(levels=(0, 4.2, 7.2)), "run past their length"),
        (other(levels=(0, 3, 6)), "stop well short"),
        (plain_forces(grid(), [*PATTERNS, "W"]), "the cases 'W'"),
        (FORCES + plain_forces(grid(), ["U1"], "Combination")[3:], "'U1' is not what the model's factors make"),
    ],
)
def test_forces_of_another_model_are_refused(table, words):
    problem = refused(grid(), table)
    assert ("do not belong together" in problem.message, words in problem.message) == (True, True)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (titled("Frame Assignments - Local Axes", "Story,Label,Angle", ",,deg", ["L1", "C1", 90]), "is at 90°"),
        (
            titled("Frame Assignments - Section Properties", "Story,Label,Section Property", ",,", ["L1", "C1", "K40"]),
            "another section",
        ),
        (titled("Story Definitions", "Name,Height", ",m", ["L1", 4.1]), "4100 mm high"),
    ],
)
def test_a_workbook_of_another_model_is_refused(table, words):
    files = dict(load(grid(), FORCES).source.files) | {"table": as_xlsx(FORCES, table)}
    with pytest.raises(InputError, match=words):
        load_bytes(files)


@pytest.mark.parametrize("forces", [{"global_x": "y"}, {"columns": [{"angle": 90}]}])
def test_the_axes_are_the_models(forces):
    assert refused(grid(), FORCES, forces=forces).remedy == "Remove this key"


def test_tables_that_were_not_exported_are_named():
    tables = [table for table in etabs_tables(grid()) if "Local Axes" not in table[0][0]]
    assert "absent_tables" in cautions(load(tables, FORCES))
    assert (
        "'Beam Object Connectivity'"
        in refused([table for table in tables if "Beam" not in table[0][0]], FORCES).message
    )


def test_the_record_has_no_private_path_and_loads_again():
    files = load(grid(), FORCES).source.files
    assert b"Private" not in files["model"]
    assert files["model"].count(b"\n") == e2k(grid()).count("\n")
    assert load_bytes(files).source.files == files


def test_diff_says_what_moved():
    before, text = load(grid(), FORCES), e2k(grid()).replace("D 0.5 B 0.3", "D 0.45 B 0.3").replace("SF 1.6", "SF 1.7")
    changes = compare(*(side_of(calculate(model)) for model in (before, load(text, FORCES)))).inputs
    found = {change.path: (change.before, change.after) for change in changes}
    assert found["columns", "L1/C1", "about_x", "clear_height"] == ("3500 mm", "3550 mm")
    assert found["columns", "L1/C1", "about_x", "top", "beams", 0, "h"] == ("500 mm", "450 mm")
    assert found["combinations", "U1"] == ("1.2D + 1.6L", "1.2D + 1.7L")
    assert {path[0] for path in found} == {"columns", "combinations"}


def test_a_project_without_a_model_does_not_load_its_readers():
    code = "import sys, calcdoc; calcdoc.load(sys.argv[1]); print('calcdoc.importing.models' in sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", code, ROOT / "projects/tower/tower.yaml"],
        capture_output=True,
        text=True,
        check=True,
        cwd=ROOT,
    )
    assert run.stdout.strip() == "False"


def test_a_lateral_case_with_p_delta_of_its_own_has_no_weight_to_sway():
    text = e2k(grid()).replace('"Linear Static" INITCOND "PRESET"', '"Nonlinear Static" NLGEOMTYPE "PDelta"')
    assert load(text, FORCES).forces.second_order is False
    text = text.replace('" LOADPAT "E', '" INITCOND "D" LOADPAT "E')
    assert load(text, FORCES).forces.second_order is True


def test_sap2000s_p_delta_is_that_of_the_case_which_the_others_start_from():
    tables = sap_tables(grid())
    for row in tables[12][3:]:
        row[2] = "G"
    tables[12].append(["G", "NonStatic", "Zero"])
    tables[13].append(["G", "D", 1])
    tables.append(titled("Case - Static 4 - Nonlinear Parameters", "Case,GeoNonLin", ",", ["G", "P-Delta"]))
    rows = ([1, case, at, -300, 0, 0, 0, 0, 0] for case in PATTERNS for at in (0, 4))
    forces = titled(
        "Element Forces - Frames", "Frame,OutputCase,Station,P,V2,V3,T,M2,M3", ",,m,KN,KN,KN" + ",KN-m" * 3, *rows
    )
    model = load(s2k(*tables), forces)
    assert (model.forces.second_order, "light_p_delta" in cautions(model)) == (True, True)


def omissions(model):
    return {reason.key.removeprefix("model."): dict(reason.blanks)["name"] for reason in model.analysis.omissions}


def test_a_standard_set_without_one_of_the_models_cases_says_so():
    table = plain_forces(grid(), ("D", "EX", "EY"))
    assert omissions(load(grid(), table, combinations="ASCE 7-16")) == {"absent_cases": "L"}
    unflagged = "\n".join(line for line in e2k(grid()).splitlines() if "COMBO" not in line)
    assert omissions(load(unflagged, table, combinations="ASCE 7-16")) == {"absent_cases": "L"}
    assert omissions(load(grid(), FORCES, combinations="ASCE 7-16")) == {}


@pytest.mark.parametrize(("section", "left_out"), [("K40", {"left_out.struts": "L2/D1"}), ("I", {})])
def test_a_concrete_strut_is_listed_as_not_checked(section, left_out):
    lines = 'POINT "P" 2 0', 'LINE "D1" BRACE "1" "P" 1', f'LINEASSIGN "D1" "L2" SECTION "{section}"'
    assert omissions(load(with_lines(*lines), FORCES)) == left_out


def test_bars_to_check_are_not_replaced_in_silence():
    text = e2k(grid()).replace("R-4-3", "C-8")
    assert cautions(load(text, FORCES)) == {"bars_not_read"}
    assert cautions(load(text.replace('"CHECK"', '"DESIGN"'), FORCES)) == set()


@pytest.mark.parametrize(("code", "is_open"), [("ECP 203", True), ("ACI 318-19", False)])
def test_ecp_leaves_a_cantilever_on_shallow_beams_not_checked(code, is_open):
    building = grid(levels=(0, 4))
    building.levels.append(6)
    building.bars.append(Bar("C9", (0, 0, 4), (0, 0, 6), "K60", 90))
    model = load(building, plain_forces(building), code=code)
    stability = ResultTree(calculate(model)).tree()["columns"]["L2/C9"]["checks"]["stability"]["status"]
    assert (stability, "no_end_case" in assumed(model)) == ("not_checked" if is_open else "pass", is_open)
