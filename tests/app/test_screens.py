import re
import shutil
import threading

import pytest

from calcdoc.app import open_project
from calcdoc.app.actions import writing
from calcdoc.app.screens import parts
from calcdoc.app.screens.verdicts import column_verdict
from calcdoc.app.screens.view import FORM_SCREENS
from calcdoc.app.storey_first import storey_first
from calcdoc.checks.result_tree import ResultTree
from calcdoc.codes.registry import EDITIONS
from calcdoc.design.calculation import calculate
from calcdoc.reading.load import load_file
from calcdoc.reading.starter.from_template import starter_text
from tests.support import models
from tests.support.buildings import write_building
from tests.support.discovery import ROOT
from tests.support.force_tables import as_csv
from tests.support.workbench import using, words_of

SCREENS = (*FORM_SCREENS, "column", "building", "to_do", "report", "records", "rules", "start")
DEAD = ["columns", "C1", "loads", "D", "P"]


def copy_of(name, folder):
    return folder / shutil.copyfile(ROOT / name, folder / "project.yaml").name


@pytest.mark.parametrize("name", ["projects/demo.yaml", "projects/ecp-sizing.yaml", "tests/reading/every-key.yaml"])
def test_every_screen_in_both_languages(tmp_path, name):
    with using(copy_of(name, tmp_path)) as client:
        for screen in SCREENS:
            for language, menu in (("en", "Materials"), ("ar", "المواد")):
                shown = client.screen(screen, name="C1", language=language)
                ids = re.findall(r' id="([^"]+)"', shown)
                assert (menu in shown, {each for each in ids if ids.count(each) > 1}) == (True, set())


@pytest.mark.parametrize("code", EDITIONS)
def test_every_template_starts_a_column_that_passes(tmp_path, code):
    with using(tmp_path) as client:
        for template, units in (("rectangle", "SI"), ("circle", "MKS"), ("section", "SI")):
            client.done("create", name=template, template=template, code=code, units=units, **{"in": "en"})
            assert "Passes every check" in client.screen("to_do"), (template, words_of(client.screen("to_do")))


def test_no_verdict_is_shown_while_calculating_or_for_a_bad_value(tmp_path, monkeypatch):
    may_go_on = threading.Event()
    with using(copy_of("projects/demo.yaml", tmp_path)) as client:
        assert "is-pass" in client.screen("column", name="C1")
        monkeypatch.setattr(open_project, "calculate", lambda model: may_go_on.wait(60) and calculate(model))
        client.done("set", path=DEAD, value="9000", unit="kN")
        for screen in ("column", "building", "report"):
            shown = client.glance(screen, name="C1")
            assert ("is-pass" in shown, "<iframe" in shown, "Calculating" in shown) == (False, False, True)
        may_go_on.set()
        assert "FAILS" in client.screen("column", name="C1")
        client.done("set", path=DEAD, value="9000 mm", unit="kN")
        shown = client.screen("column", name="C1")
        assert ("is-pass" in shown, "No verdict" in shown) == (False, True)
        assert re.search(r'data-key="columns.C1.loads.D.P"[^>]*aria-invalid', shown)
        assert "to put right first" in client.do("write_export", format="xlsx")[1]


def test_each_check_leads_to_its_steps(tmp_path):
    with using(copy_of("projects/demo.yaml", tmp_path)) as client:
        ratios = re.findall(r'id="check-(\w+)".*?</i>([\d.]+)', client.screen("column", name="C1"), re.DOTALL)
        assert len(ratios) > 10
        for check, ratio in ratios[:5]:
            marked = client.get("pages/steps", name="C1", check=check, language="en").partition('<div id="check"')[2]
            assert re.search(r'ratio-figure">([\d.]+)', marked)[1] == ratio, check


def test_a_storey_ahead_of_its_building_has_the_buildings_results():
    """The tower's storeys sway, and its joints are designed for earthquakes."""
    model = load_file(ROOT / "projects/tower/tower.yaml")
    calculation = calculate(model)
    whole = ResultTree(calculation).tree()["columns"]
    first, names = storey_first(model, "L2/B2")
    ahead = ResultTree(first).tree()["columns"]
    assert len(names) == 20
    assert all(column_verdict(first, name) == column_verdict(calculation, name) for name in names)
    assert [name for name in names if _rounded(ahead[name]) != _rounded(whole[name])] == []


def _rounded(tree):
    if isinstance(tree, dict):
        return {key: _rounded(value) for key, value in tree.items()}
    return float(f"{tree:.6g}") if isinstance(tree, float) else tree


def test_columns_of_a_table_change_by_rules(tmp_path):
    project = write_building(tmp_path, 8, storeys=2)
    before = project.read_text(encoding="utf-8")
    with using(project) as client:
        for height in ("3.1", "3.2"):
            client.done("set", path=["@", "L1/C1", "about_x", "clear_height"], value=height, unit="m")
        client.done("change_many", column=["L1/C1", "L1/C2", "L2/C2"], key="section", value="S11")
        client.done("set", path=["@", "L1/C2", "section"], value="S10")
        assert 'value="3.2"' in client.screen("column", name="L1/C1")
        columns = load_file(project).columns
        assert [columns[name].section for name in ("L1/C1", "L1/C2", "L2/C2")] == ["S11", "S10", "S11"]
        assert [about.clear_height for name in ("L1/C1", "L1/C2") for about in columns[name].about.values()] == [
            3200,
            *[3600] * 3,
        ]
        assert project.read_text(encoding="utf-8").startswith(before.partition("label")[0])
        rows = re.findall('id="row-([^"]+)"', client.screen("building", sort="-section", storey="L1"))
        assert rows[:2] == ["L1/C1", "L1/C2"]
        (tmp_path / "forces.csv").write_text("spoilt", encoding="utf-8")
        assert "No verdict" in client.screen("building")


def test_a_published_example_typed_over_the_template(tmp_path):
    """The sway column of `projects/aci-sway-mks.yaml`, in the units that the fields show."""
    typed = {
        "sections.S1": {"b": "50 cm", "bars.size": "28 mm", "bars.along_b": "6", "bars.along_h": "6"},
        "materials": {"Concrete.fc": "280 kgf/cm2", "Steel.fy": "4000 kgf/cm2"},
        "options": {"sway_magnifier": "stability_index"},
        "load_cases": {"W": "wind"},
        "combinations": {"U1": "1.4D + 1.7L + 1.7W", "U2": ""},
        "storeys.Ground": {"height": "4 m", "along_y": "@0", "along_y.shear": "40 tf", "along_y.drift": "3 cm"},
        "columns.C1": {"about_y": "not_checked", "about_x.clear_height": "3.5 m"},
        "columns.C1.about_x.k": {"braced": "0.81", "sway": "1.42"},
    }
    columns = [[["P"], "tf", ""], [["Mx", "top"], "tf.m", ""], [["Mx", "bottom"], "tf.m", ""]]
    with using(tmp_path) as client:
        client.done("create", name="sway", template="rectangle", code="ACI 318-14", units="MKS", **{"in": "en"})
        for block, values in typed.items():
            for key, value in values.items():
                client.done("set", path=f"{block}.{key}".split("."), value=value)
        client.done("add", path=["columns", "C1", "factored_loads"])
        assert "No verdict" in client.screen("column", name="C1")
        loads = "D\t100\t0.25\t-0.25\nL\t80\t12\t10\nW\t\t12\t-9"
        client.done("paste", path=DEAD[:3], text=loads, rows=list("DLW"), columns=columns, hidden=[], row=0, column="0")
        # The problem asks for the storey's total, whose fields are otherwise out of sight.
        shown = client.screen("column", name="C1")
        assert re.search(r'<details class="group" [^>]*"storeys.Ground.factored_loads" open', shown)
        client.done("set", path=["storeys", "Ground", "factored_loads", "U1"], value="1600", unit="tf")
    ours, published = (
        calculate(load_file(file)) for file in (tmp_path / "sway.yaml", ROOT / "projects/aci-sway-mks.yaml")
    )
    assert ours.columns["C1"].utilisation == pytest.approx(published.columns["C1"].utilisation)


def test_a_model_with_its_forces_has_plans(tmp_path):
    building = models.grid()
    files = [("frame.e2k", models.e2k(building).encode()), ("forces.csv", as_csv(models.plain_forces(building)))]
    with using(tmp_path) as client:
        client.done("bring_in", file=files)
        client.done("set", path=["project", "name", "en"], value="Frame")
        client.done("set", path=["model", "frame"], value="braced")
        shown = client.screen("building")
        assert shown.partition('class="plan')[2].count("<path d") >= 4, words_of(client.screen("to_do"))
        known = client.workbench.project.known
        name, column = next(iter(known.columns.items()))
        width = f"{known.sections[column.section].shape.width:g}"
        assert re.search(rf'\.b"[^>]*placeholder="{width}"', client.screen("column", name=name))
        assert column.section in client.done("choose_bars", column=[name])
        assert "No verdict" not in client.screen("building")


def test_bars_that_cannot_be_chosen_leave_the_section_as_it_was(tmp_path):
    project = copy_of("projects/ecp-short.yaml", tmp_path)
    with using(project) as client:
        section = next(iter(load_file(project).sections))
        client.done("set", path=["design", "bar_sizes"], value="6", unit="mm")
        before = project.read_bytes()
        client.screen()
        assert section in client.done("choose_bars", section=section)
        assert project.read_bytes() == before


def test_without_pango_all_but_the_pdf_works(tmp_path, monkeypatch):
    def missing():
        raise OSError("a PDF needs the Pango library, which was not found. Run `brew install pango`.")

    for module in (parts, writing):
        monkeypatch.setattr(module, "require_pango", missing)
    with using(copy_of("projects/ecp-short.yaml", tmp_path)) as client:
        assert "brew install pango" in client.get("part/pango", language="ar")
        assert "Pango" in client.do("write_report", format="pdf")[1]
        client.done("write_report", format="html", detail="sheet")
        for ending in ("xlsx", "dxf"):
            client.done("write_export", format=ending)
        client.done("write_rules", of="project")
        client.done(
            "attach", path=["confirmations"], file=("firm.xlsx", (tmp_path / "project-rules.xlsx").read_bytes())
        )
        assert "No verdict" not in client.screen("rules")
    written = {"project-sheet.html", "project-schedule.xlsx", "project-schedule.dxf", "project-rules.html"}
    assert {path.name for path in tmp_path.iterdir()} >= written


def test_a_value_on_the_way_to_another_destroys_nothing(tmp_path):
    project = copy_of("projects/demo.yaml", tmp_path)
    project.write_text(project.read_text(encoding="utf-8").replace("units: SI", "units: SI  # Agreed."), "utf-8")
    before = project.read_bytes()
    with using(project) as client:
        section = next(iter(client.workbench.project.known.sections))
        runs = {
            ("sections", section, "shape"): ("circle", "polygon", "rectangle"),
            ("columns", "C1", "about_x"): ("not_checked", "restrained", "@0"),
            ("units",): ("", "SI"),
        }
        for path, values in runs.items():
            for value in values:
                client.done("set", path=list(path), value=value, run=path[-1])
            assert (project.read_bytes(), list(client.workbench.project.file.earlier)) == (before, [])


def test_another_code_does_not_keep_the_last_ones_load_factors_in_silence(tmp_path):
    with using(tmp_path) as client:
        client.done("create", name="a", template="rectangle", code="ACI 318-19", units="SI", **{"in": "en"})
        assert client.done("set", path=["code"], value="ACI 318-14") == ""
        assert "now those for ECP 203" in client.done("set", path=["code"], value="ECP 203-2020")
        client.done("set", path=["materials", "Concrete", "fcu"], value="35 MPa")
        assert "1.4D + 1.6L" in client.screen("loads").partition('id="as-checked"')[2]
        client.done("set", path=["combinations", "U1"], value="1.5D")
        assert "Check their factors" in client.done("set", path=["code"], value="TS 500")
        assert client.workbench.project.values["combinations"]["U1"] == "1.5D"


def test_a_column_shows_its_warnings_and_its_signs_in_the_words_of_the_forms(tmp_path):
    with using(tmp_path) as client:
        client.done("create", name="a", template="rectangle", code="ACI 318-19", units="SI", **{"in": "en"})
        client.done("set", path=DEAD, value="-90 kN")
        client.done("set", path=["options", "moment_signs"], value="member_end")
        shown = words_of(client.screen("column", name="C1"))
        assert "Loads by case: the column is in tension" in shown
        assert "mean double curvature" in shown
        client.done("set", path=["seismic", "frame"], value="special")
        assert "“Spacing at ends”" in client.screen("to_do")
        client.done("set", path=["storeys", "Ground", "along_y"], value="@0")
        client.done("set", path=["columns", "C1", "about_x", "bottom"], value="@0")
        for language, label in (("en", "“Storey shear, Drift”"), ("ar", "«الكمرات»")):
            shown = words_of(client.screen("to_do", language=language))
            assert (label in shown, re.findall("[{}`_]|'psi'", shown)) == (True, [])


def test_a_column_can_take_a_section_of_its_own(tmp_path):
    project = write_building(tmp_path, 8, storeys=2)
    with using(project) as client:
        before = load_file(project).columns
        client.done("own_section", path=["@", "L1/C1"], section=before["L1/C1"].section)
        assert 'id="table-loads"' in client.screen("column", name="L1/C1")
    assert [name for name, each in load_file(project).columns.items() if each.section != before[name].section] == [
        "L1/C1"
    ]


def test_a_rule_that_places_columns_in_a_storey_covers_them_all(tmp_path):
    """A table without storeys: the second rule's pinned end reaches B, which the third only moves upstairs."""
    heads = "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3\nText,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n"
    rows = (f"{n},{x},U,Combination,{x - p},0,0,0,9,{p / 9}\n" for n, p in (("A", 900), ("B", 400)) for x in (0, 3))
    (tmp_path / "forces.csv").write_text(heads + "".join(rows), encoding="utf-8")
    head = starter_text("ACI 318-19", "SI", "en").partition("load_cases:")[0]
    (tmp_path / "a.yaml").write_text(
        f"""{head}storeys: {{G: &s {{height: 4 m, along_x: braced, along_y: braced}}, F: *s}}
forces:
  file: forces.csv
  second_order: false
  combinations: U
  columns:
    - {{section: S1, about_x: restrained, about_y: restrained}}
    - {{storey: G, about_x: {{clear_height: 3 m, top: pinned, bottom: pinned}}}}
    - {{storey: F, label: B}}
""",
        encoding="utf-8",
    )
    with using(tmp_path / "a.yaml") as client:
        client.done("set", path=["@", "F/B", "about_x", "clear_height"], value="3.2 m")
    about = {name: next(iter(each.about.values())) for name, each in load_file(tmp_path / "a.yaml").columns.items()}
    assert {name: (each.clear_height, each.top) for name, each in about.items()} == {
        "G/A": (3000, "pinned"),
        "F/B": (3200, "pinned"),
    }


def test_a_report_for_each_column(tmp_path):
    with using(write_building(tmp_path, 4, storeys=2)) as client:
        said = client.done("write_report", format="per_column", detail="sheet", columns="L1/C1")
        (written,) = tmp_path.glob("*-sheet-columns/*")
        assert ("written: 1" in said, written.name in said) == (True, True)
        assert written.name in client.screen("records")
