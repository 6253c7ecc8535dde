"""A firm's file: how it is read, what counts as a confirmation, and what the report says."""

import datetime
import json

import pytest

import calcdoc
from calcdoc.reading.confirmations_table import confirmations_in
from calcdoc.report.chapters.parts import Listing, Remark
from calcdoc.report.chapters.sources import sources
from calcdoc.report.html.translator import Translator
from calcdoc.report.language import Wording
from calcdoc.rules.fingerprints import fingerprints
from calcdoc.rules.standing import standings
from calcdoc.rules.usage import rules_used
from calcdoc.sheet.units import SI
from tests.support import commands
from tests.support.confirmations import CODE, COVER, STRENGTH, as_text, by_identifier, project_naming, project_with, row
from tests.support.discovery import ROOT

STALE = "fp-0123456789"


def states(*rows, units="SI"):
    found = standings(confirmations_in(as_text(rows).encode()), CODE, units)
    return {name.identifier(CODE): standing.state for name, standing in found.items()}


def disclosure(path, **options):
    """The section's lines, in a report that prints no steps."""
    calculation, wording = calcdoc.calculate(calcdoc.load(path))._calculation, Wording("en", SI)
    lines = []
    for part in sources(calculation, [], wording, **options):
        rows = part.rows if isinstance(part, Listing) else [[part.text if isinstance(part, Remark) else part.title]]
        lines += (" | ".join(Translator(wording).plain(cell, "en") for cell in cells) for cells in rows)
    return lines


def line_with(text, lines):
    return next((line for line in lines if text in line), "")


@pytest.mark.parametrize(
    ("cells", "state"),
    [
        ({}, "confirmed"),
        ({"finding": " Yes "}, "confirmed"),
        ({"finding": "مطابق"}, "confirmed"),
        ({"finding": "غير مطابق"}, "disputed"),
        ({"finding": "differs", "by": "", "date": "", "printing": ""}, "disputed"),
        ({"finding": "", "remark": "The factor is wrong"}, "disputed"),
        ({"finding": ""}, "begun"),
        ({"fingerprint": STALE}, "lapsed"),
        ({"date": "2099-01-01"}, "postdated"),
        *(({"printing": each}, "misplaced") for each in ("ACI 318-08", "318M-19", "2008 edition", "ECP 203")),
        *(({"printing": each}, "confirmed") for each in ("ACI 318M-14, 2nd printing 2015", "ACI 318 2016 reprint")),
        ({"fingerprint": STALE, "finding": "differs"}, "disputed"),
    ],
)
def test_only_a_plain_confirmation_of_todays_rule_counts(cells, state):
    assert states(row(**cells)) == {STRENGTH: state}


def test_a_dispute_outweighs_a_later_confirmation_unless_the_rule_was_mended():
    later = row(by="Engineer B", date="2026-06-30")
    assert states(row(finding="differs"), later) == {STRENGTH: "disputed"}
    assert states(row(finding="differs", fingerprint=STALE), later) == {STRENGTH: "confirmed"}
    assert states(row(fingerprint=STALE), later) == {STRENGTH: "confirmed"}


def test_a_new_clause_lapses_a_confirmation_and_a_new_key_does_not():
    assert states(row("strength.check@10.5.9", fingerprint=STALE)) == {STRENGTH: "lapsed"}
    assert states(row("old.key@20.6.1.3.1", fingerprint=by_identifier()[COVER].fingerprint)) == {COVER: "confirmed"}


def test_a_confirmation_holds_in_its_edition_and_where_the_constants_are_the_same():
    assert states(row(), row(COVER), units="US") == {STRENGTH: "confirmed"}
    assert states(row(code="ACI 318-19")) == {}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1256"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_csv_is_read_as_spreadsheets_save_it(encoding, delimiter):
    text = "Our rules\n\n" + as_text([row(by="المهندس الأول", date="31.03.2026", remark="a; b,\nc")], delimiter)
    (found,) = confirmations_in(text.encode(encoding))
    assert (found.by, found.date, found.remark, found.row) == (
        "المهندس الأول",
        datetime.date(2026, 3, 31),
        "a; b, c",
        4,
    )


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"finding": "mostly"}, "'mostly' is not a finding"),
        ({"remark": "0.65 should be 0.7"}, "the remark says 'should be'"),
        ({"by": "", "printing": ""}, "nothing under Checked by and Printing"),
        ({"date": "03/04/2026"}, "ambiguous"),
        ({"by": "??????"}, "lost its letters"),
        ({"fingerprint": "fp-12"}, "Fingerprint is missing or altered"),
    ],
)
def test_a_fault_is_reported_with_its_file_and_row(tmp_path, cells, message):
    with pytest.raises(calcdoc.InputError) as error:
        calcdoc.load(project_with(tmp_path, row(COVER), row(**cells)))
    (problem,) = error.value.problems
    assert (problem.file, problem.line) == ("firm.csv", 3)
    assert message in problem.message


def test_a_second_column_of_remarks_is_heeded():
    text = as_text([[*row(finding="", remark="Page 12"), "The limit is wrong"]]).replace("Remark", "Remark,Remarks")
    (found,) = confirmations_in(text.encode())
    assert (found.finding, found.remark) == ("differs", "Page 12; The limit is wrong")


def test_another_table_is_refused(tmp_path):
    (tmp_path / "firm.csv").write_text("Story,Label,P\nL1,C1,100\n")
    with pytest.raises(calcdoc.InputError, match="not a table of confirmations"):
        calcdoc.load(project_naming(tmp_path, "firm.csv"))


def test_the_report_says_who_confirmed_what_and_discloses_the_rest(tmp_path):
    before = disclosure(ROOT / "projects" / "aci-braced.yaml")
    assert all(clause in line_with("memory", before) for clause in ("10.5.1", "19.2.1.1", "20.6.1.3.1"))
    unused = row("aci.spiral_check@25.7.3.3", by="Engineer C")
    after = disclosure(project_with(tmp_path, row(), row(COVER), unused))
    assert "Engineer A | 2026-03-31 | First printing | 2 | ACI 318-14 10.5.1*, 20.6.1.3.1" in after
    assert not line_with("Engineer C", after)
    assert [clause in line_with("memory", after) for clause in ("10.5.1", "19.2.1.1", "20.6.1.3.1")] == [
        True,
        True,
        False,
    ]


def test_in_full_the_unconfirmed_rules_have_their_titles():
    lines = disclosure(ROOT / "projects" / "aci-braced.yaml", in_full=True)
    assert "cover" in line_with("ACI 318-14 20.6.1.3.1 | ", lines).lower()


def test_nothing_is_left_to_disclose_when_all_is_confirmed(tmp_path):
    used = rules_used(calcdoc.calculate(calcdoc.load(ROOT / "projects" / "aci-braced.yaml"))._calculation)
    lines = disclosure(project_with(tmp_path, *(row(name.identifier(CODE)) for name in used)))
    assert len(lines) == 4
    assert "No confirmation covers the numerical solvers" in lines[3]
    assert f"Of the {len(used)} rules that this calculation uses, {len(used)} were" in lines[1]


def test_lapses_and_disputes_reach_the_terminal_the_result_and_the_report(tmp_path):
    gone = row("no.such_rule@1", fingerprint=STALE)
    path = project_with(tmp_path, row(fingerprint=STALE), row(COVER, finding="differs", remark="It is 50 mm"), gone)
    run = commands.calcdoc("check", path, "--json")
    assert run.code == 0
    assert "(ACI 318-14 10.5.1), in rows 2 of the file" in line_with("(confirmation_lapsed)", run.err.splitlines())
    codes = ["notice.rule_disputed", "notice.confirmation_lapsed", "notice.confirmation_unknown"]
    assert json.loads(run.out)["warnings"] == codes
    lines = disclosure(path)
    assert line_with("have lapsed", lines).endswith("ACI 318-14 10.5.1")
    assert line_with("It is 50 mm", lines).startswith("ACI 318-14 20.6.1.3.1")
    assert not line_with("and confirmed", lines)
    assert all(clause in line_with("memory", lines) for clause in ("10.5.1", "20.6.1.3.1"))


def test_a_date_to_come_and_another_edition_are_warned_of(tmp_path):
    path = project_with(tmp_path, row(date="2099-01-01"), row(COVER, printing="ACI 318-08"))
    warnings = json.loads(commands.calcdoc("check", path, "--json").out)["warnings"]
    assert warnings == ["notice.confirmation_in_future", "notice.confirmation_of_other_edition"]
    assert not line_with("and confirmed", disclosure(path))


def test_kept_fingerprints_serve_only_the_source_that_wrote_them(cache_folder):
    read = fingerprints.__wrapped__
    expected = read(CODE, "SI")
    assert read(CODE, "SI") == expected
    for file in cache_folder.iterdir():
        file.write_text(json.dumps(["another source", []]))
    assert read(CODE, "SI") == expected
    for file in cache_folder.iterdir():
        file.write_text("[")
    assert read(CODE, "SI") == expected


def test_a_file_outside_the_folder_needs_allowing_and_travels_with_the_report(tmp_path, monkeypatch):
    for name in ("office", "job"):
        (tmp_path / name).mkdir()
    file, report = tmp_path / "office" / "firm.csv", tmp_path / "report.pdf"
    file.write_text(as_text([row(COVER)]))
    content, path = file.read_bytes(), project_naming(tmp_path / "job", "../office/firm.csv")
    refused = commands.calcdoc("check", path)
    assert (refused.code, "CALCDOC_ALLOW" in refused.err) == (2, True)
    monkeypatch.setenv("CALCDOC_ALLOW", str(file.parent))
    assert commands.calcdoc("build", path, "-o", report, "--detail", "summary", "--language", "en").code == 0
    monkeypatch.delenv("CALCDOC_ALLOW")
    file.unlink()
    assert commands.calcdoc("verify", report).code == 0
    assert commands.calcdoc("extract", report, "-o", tmp_path / "out").code == 0
    assert [each.read_bytes() for each in (tmp_path / "out").rglob("firm.csv")] == [content]
    assert line_with("Engineer A", disclosure(tmp_path / "out" / "project.yaml"))
