import csv
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl
import pytest
import yaml

from tests.support.buildings import write_building
from tests.support.commands import calcdoc
from tests.support.reports import PROJECTS
from tests.support.stacks import SECTION, as_yaml, two_storeys

LABELS = ["=1+1", "@SUM(A1)", "#N/A", "a;=2", "عمود ١"]
on_linux = pytest.mark.skipif(not Path(f"/proc/self/task/{os.getpid()}/children").exists(), reason="reads /proc")


@pytest.fixture
def labelled(tmp_path):
    project = write_building(tmp_path, len(LABELS), loads="cases", storeys=1)
    text = project.read_text("utf-8").replace("units: SI", "units: MKS")
    for number, label in enumerate(LABELS, 1):
        text = text.replace(f"L1-C{number}:", f"'{label}':")
    project.write_text(text, "utf-8")
    return project


def test_a_workbook_keeps_labels_as_text_and_names_its_units(labelled, tmp_path):
    assert calcdoc("export", labelled, "-o", tmp_path / "out.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["Schedule", "Results", "Findings", "Combinations", "Quantities", "Bar list", "Notes"]
    assert [(cell.value, cell.data_type) for cell in book["Schedule"]["A"][1:]] == [(label, "s") for label in LABELS]
    assert not any(cell.data_type in "fe" for sheet in book for row in sheet.rows for cell in row)
    heads, first, *_ = book["Combinations"].values
    dead = float(labelled.read_text("utf-8").split("D: {P: ")[1].split()[0])
    assert dict(zip(heads, first, strict=True))["Pu (tf)"] == pytest.approx(1.4 * dead / 9.80665)
    assert book["Combinations"].max_row == 1 + 30 * len(LABELS)


def test_csv_keeps_arabic_and_starts_no_formula(labelled, tmp_path):
    assert calcdoc("export", labelled, "-o", tmp_path / "out.csv").code == 0
    text = (tmp_path / "out.csv").read_text("utf-8")
    assert text.startswith("\ufeff")
    rows = list(csv.DictReader(text[1:].splitlines()))
    assert [row["Column"] for row in rows] == ["'=1+1", "'@SUM(A1)", "#N/A", "a;'=2", "عمود ١"]
    assert (rows[0]["b (cm)"], rows[0]["h (cm)"]) == ("40", "50")


def test_a_workbook_needs_no_temporary_folder(labelled, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    assert calcdoc("export", labelled, "-o", tmp_path / "out.xlsx").code == 0
    assert openpyxl.load_workbook(tmp_path / "out.xlsx")["Schedule"].max_row == 1 + len(LABELS)


@on_linux
def test_a_full_disk_is_no_fault_of_calcdoc(labelled, tmp_path):
    script = "import resource as r; r.setrlimit(r.RLIMIT_FSIZE, (999, 999)); from calcdoc.cli import main; main()"
    command = [sys.executable, "-B", "-c", script, "export", labelled, "-o", tmp_path / "out.xlsx"]
    before, done = list(tmp_path.iterdir()), subprocess.run(command, capture_output=True, encoding="utf-8")
    assert (done.returncode, list(tmp_path.iterdir())) == (2, before)
    assert "out.xlsx: File too large" in done.stderr
    assert "Traceback" not in done.stderr


def test_an_export_of_no_checks_does_not_say_pass(tmp_path):
    run = calcdoc("export", PROJECTS / "ecp-sizing.yaml", "-o", tmp_path / "out.csv")
    assert (run.code, "no check was made" in run.err) == (0, True)
    assert ",pass" not in (tmp_path / "out.csv").read_text("utf-8")


def test_the_exported_cover_is_to_the_ties_as_the_bars_are_placed(tmp_path):
    project = write_building(tmp_path, 1, loads="cases", storeys=1)
    data = yaml.safe_load(project.read_text("utf-8"))
    for section in data["sections"].values():
        section["bars"] = {"size": "20 mm", "along_b": 3, "along_h": 3, "edge": "75 mm"}
        section["ties"] = {"size": "10 mm", "spacing": "150 mm"}
    project.write_text(yaml.safe_dump(data, sort_keys=False), "utf-8")
    run = calcdoc("export", project, "-o", tmp_path / "out.csv")
    assert run.code < 2, run.err
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert float(row["Cover (mm)"]) == 75 - 20 / 2 - 10


def test_an_export_never_overwrites_the_table_of_forces(tmp_path):
    project = write_building(tmp_path, 2)
    before = (tmp_path / "forces.csv").read_bytes()
    assert calcdoc("export", project, "-o", tmp_path / "forces.csv").code == 2
    assert calcdoc("export", project, "-o", tmp_path / "out.ods").code == 2
    assert (tmp_path / "forces.csv").read_bytes() == before


def test_an_export_never_overwrites_a_table_in_an_allowed_folder(tmp_path):
    (tmp_path / "project").mkdir()
    project = write_building(tmp_path / "project", 2)
    project.write_text(project.read_text("utf-8").replace("forces.csv", "../forces.csv"), "utf-8")
    table = (project.parent / "forces.csv").rename(tmp_path / "forces.csv")
    before = table.read_bytes()
    run = calcdoc("export", project, "--allow", tmp_path, "-o", table)
    assert (run.code, table.read_bytes()) == (2, before)
    assert "one of its own inputs" in run.err
    assert calcdoc("export", project, "--allow", tmp_path, "-o", tmp_path / "out.csv").code == 0


def exported_stack(tmp_path, *options, **keys):
    project = two_storeys({"ties": SECTION["ties"] | {"end_spacing": "100 mm"}}, **keys)
    (tmp_path / "stack.yaml").write_bytes(as_yaml(project))
    run = calcdoc("export", tmp_path / "stack.yaml", "-o", tmp_path / "out.xlsx", *options)
    assert run.code == 0, run.err
    return openpyxl.load_workbook(tmp_path / "out.xlsx")


def test_a_workbook_has_formats_filters_and_both_spacings_after_the_released_heads(tmp_path):
    book = exported_stack(tmp_path)
    first = {head.value: cell for head, cell in zip(*list(book["Schedule"].rows)[:2], strict=True)}
    assert ", ".join(list(first)[:20]) == (
        "Column, Mark, Storey, Section, Count, Shape, b (mm), h (mm), Concrete, Steel, Bars, As (mm²), Steel ratio, "
        "Tie type, Tie size, Tie spacing (mm), Legs on b, Legs on h, Cover (mm), Lap needed (mm)"
    )
    assert (first["Tie spacing (mm)"].value, first["End spacing (mm)"].value) == (200, 100)
    lap = first["Lap needed (mm)"]
    assert (lap.value, lap.number_format, first["Steel ratio"].number_format) == (596.4, "0", "0.00%")
    assert (book["Results"].auto_filter.ref, book["Quantities"].auto_filter.ref) == ("A1:N3", "A1:G3")


@pytest.mark.parametrize(
    ("units", "volume", "mass", "cubic_metres", "kilograms"),
    [("SI", "m³", "kg", 1, 1), ("US", "yd³", "lb", 0.764555, 0.453592)],
)
def test_quantities_and_the_bar_list_agree_in_trade_units(tmp_path, units, volume, mass, cubic_metres, kilograms):
    book = exported_stack(tmp_path, units=units)
    heads, *_, last = book["Quantities"].values
    total = dict(zip(heads, last, strict=True))
    assert total[f"Concrete ({volume})"] * cubic_metres == pytest.approx(3 * 0.2 * 6.5, rel=1e-5)
    assert total[f"Ø20 ({mass})"] * kilograms == pytest.approx(3 * 8 * (0.8 + 4.3 + 2.96) * 2.466, rel=1e-4)
    assert sum(row[-2] for row in list(book["Bar list"].values)[1:]) == pytest.approx(total[f"All steel ({mass})"])


def test_a_workbook_is_in_english_unless_the_projects_language_is_asked_for(tmp_path):
    assert exported_stack(tmp_path, language="ar").sheetnames[0] == "Schedule"
    sheet = exported_stack(tmp_path, "--language", "project", language="ar")["النتائج"]
    assert (sheet["A1"].value, sheet["L2"].value, sheet.sheet_view.rightToLeft) == ("العمود", "آمن", True)
    book = exported_stack(tmp_path, "--language", "both")
    assert (book.worksheets[0]["A1"].value, max(map(len, book.sheetnames)) <= 31) == ("Column | العمود", True)
    assert calcdoc("export", tmp_path / "stack.yaml", "-o", tmp_path / "out.csv", "--language", "fr").code == 2


def test_a_drawing_without_key_plans_says_so(tmp_path):
    run = calcdoc("export", PROJECTS / "ecp-sizing.yaml", "-o", tmp_path / "out.dxf")
    assert (run.code, "There is no key plan" in run.err, (tmp_path / "out.dxf").exists()) == (0, True, True)
