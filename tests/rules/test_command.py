"""`calcdoc rules`, and the workbook's way from it to a project and back."""

import csv
import datetime
import shutil

import openpyxl
import pytest

import calcdoc
from calcdoc.reading.confirmations_table import confirmations_in
from calcdoc.report.rule_book import validation
from tests.support import commands
from tests.support.confirmations import CODE, COVER, STRENGTH, as_text, by_identifier, project_naming, row
from tests.support.discovery import ROOT

BRACED = ROOT / "projects" / "aci-braced.yaml"


@pytest.fixture(autouse=True)
def one_example(tmp_path, monkeypatch):
    """The examples have their own tests, and take time."""
    folder = tmp_path / "validation"
    for part in ("expected", "published"):
        (folder / part).mkdir(parents=True)
        shutil.copy(validation.VALIDATION / part / BRACED.name, folder / part)
    monkeypatch.setattr(validation, "VALIDATION", folder)
    monkeypatch.chdir(tmp_path)
    return folder


def rows_of(path):
    heads, *rows = openpyxl.load_workbook(path)["Rules"].values
    return [dict(zip((head.split(" | ")[0] for head in heads), cells, strict=True)) for cells in rows]


def fill_in(path, rule, **cells):
    book = openpyxl.load_workbook(path)
    sheet, number = book["Rules"], 2 + [each["Rule"] for each in rows_of(path)].index(rule)
    heads = [cell.value.split(" | ")[0] for cell in sheet[1]]
    typed = {"Finding": "confirmed", "Checked by": "Engineer A", "Date": datetime.date(2026, 3, 31), "Printing": "2nd"}
    for head, value in (typed | cells).items():
        if head not in heads:
            heads.append(head)
            sheet.cell(1, len(heads), head)
        sheet.cell(number, heads.index(head) + 1, value).data_type = "d" if head == "Date" else "s"
    book.save(path)


@pytest.mark.parametrize("language", ["en", "ar"])
def test_the_filled_in_workbook_is_the_file_of_confirmations(tmp_path, language):
    assert commands.calcdoc("rules", BRACED, "-o", "firm.xlsx", "--language", language).code == 0
    assert confirmations_in((tmp_path / "firm.xlsx").read_bytes()) == ()
    fill_in("firm.xlsx", COVER)
    (found,) = calcdoc.load(project_naming(tmp_path, "firm.xlsx"))._model.confirmations
    assert (found.rule, found.finding, found.date) == (COVER, "confirmed", datetime.date(2026, 3, 31))
    assert found.fingerprint == by_identifier()[COVER].fingerprint
    with (tmp_path / "firm.csv").open("w", encoding="utf-8", newline="") as saved:
        csv.writer(saved).writerows(openpyxl.load_workbook("firm.xlsx")["Rules"].values)
    assert confirmations_in((tmp_path / "firm.csv").read_bytes()) == (found,)


def test_a_projects_book_is_a_part_of_the_codes_with_the_same_numbers():
    calcdoc.write_rules(CODE, "code.xlsx", language="en")
    calcdoc.write_rules(calcdoc.calculate(calcdoc.load(BRACED)), "project.xlsx", language="en")
    whole, part = rows_of("code.xlsx"), rows_of("project.xlsx")
    assert len(part) < len(whole) / 2
    assert [each for each in part if each not in whole] == []
    assert next(each for each in part if each["Rule"] == "aci.least_concrete@19.2.1.1")["Statement"] == "f′c ≥ 17 MPa"


def test_a_saved_workbook_is_never_replaced_and_an_untouched_one_is(tmp_path):
    for _ in range(2):
        assert commands.calcdoc("rules", "aci", "318-14", "-o", "firm.xlsx").code == 0
    fill_in("firm.xlsx", COVER)
    saved = (tmp_path / "firm.xlsx").read_bytes()
    run = commands.calcdoc("rules", CODE, "-o", "firm.xlsx")
    assert (run.code, "--confirmations firm.xlsx" in run.err) == (2, True)
    assert (tmp_path / "firm.xlsx").read_bytes() == saved


def test_every_filled_in_row_is_carried_over(tmp_path):
    calcdoc.write_rules(CODE, "old.xlsx")
    fill_in("old.xlsx", COVER, Remark="=1+1", Page="344")
    fill_in("old.xlsx", STRENGTH, Fingerprint="fp-0123456789")
    fill_in("old.xlsx", "aci.spiral_check@25.7.3.3", Finding="differs")
    (tmp_path / "other.csv").write_text(as_text([row("any.rule@1", code="TS 500", fingerprint="fp-9876543210")]))
    run = commands.calcdoc(
        "rules", BRACED, "-o", "new.xlsx", "--confirmations", "old.xlsx", "--confirmations", "other.csv"
    )
    assert (run.code, "confirmation_lapsed" in run.err) == (0, True)

    def typed(*names):
        rows = (each for name in names for each in confirmations_in((tmp_path / name).read_bytes()))
        return sorted(
            (r.rule, r.code, r.fingerprint, r.finding, r.by, r.date, r.remark, dict(r.others).get("[Page]"))
            for r in rows
        )

    assert typed("new.xlsx") == typed("old.xlsx", "other.csv")
    fresh = next(each for each in rows_of("new.xlsx") if each["Rule"] == STRENGTH)
    assert (fresh["Finding"], fresh["Standing"][:6]) == (None, "LAPSED")
    assert not [
        cell for cells in openpyxl.load_workbook("new.xlsx")["Rules"] for cell in cells if cell.data_type == "f"
    ]


def test_with_no_output_it_writes_both_and_keeps_the_last_workbook(tmp_path):
    shutil.copy(ROOT / "projects" / "p-delta.yaml", "job.yaml")
    calcdoc.write_rules(CODE, "job-rules.xlsx")
    fill_in("job-rules.xlsx", COVER)
    saved = (tmp_path / "job-rules.xlsx").read_bytes()
    assert commands.calcdoc("rules", "job.yaml", "--language", "en").code == 0
    assert (tmp_path / "job-rules.pdf").read_bytes().startswith(b"%PDF")
    assert (tmp_path / "job-rules.xlsx").read_bytes() == saved
    assert [each.rule for each in confirmations_in((tmp_path / "job-rules-2.xlsx").read_bytes())] == [COVER]


def test_the_book_ends_with_the_examples_and_fails_with_them(tmp_path, one_example):
    assert commands.calcdoc("rules", BRACED, "-o", "book.html", "--language", "en").code == 0
    page = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("Al-Safadi", "18940", "19225", "+1.51", "Every validation example agrees"))
    published = one_example / "published" / BRACED.name
    published.write_text(published.read_text(encoding="utf-8").replace("18940", "17940"), encoding="utf-8")
    run = commands.calcdoc("rules", BRACED, "-o", "book.html", "--language", "en")
    assert (run.code, "does not reproduce aci-braced" in run.err) == (1, True)
    assert "DOES NOT AGREE" in (tmp_path / "book.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "name one project file or one code"),
        (["ACI 318"], "ACI 318-19"),
        (["missing.yaml"], "does not exist"),
        (["firm.xlsx"], "--confirmations"),
        ([CODE, "--units", "metric"], "Use SI, MKS or US"),
        ([CODE, "--language", "fr"], "Use en, ar or both"),
        ([CODE, "-o", "rules.docx"], "End its name in .pdf or .html or .xlsx"),
        ([CODE, "--confirmations", "missing.xlsx"], "does not exist"),
        ([BRACED, "--units", "US", "-o", "rules.xlsx"], "the project uses the SI constants"),
    ],
)
def test_a_wrong_call_says_why_and_writes_nothing(tmp_path, arguments, message):
    run = commands.calcdoc("rules", *arguments)
    assert (run.code, message in run.err) == (2, True), run.err
    assert [path.name for path in tmp_path.iterdir()] == ["validation"]
