"""What the chapters say, before any page is laid out."""

import pytest

from calcdoc.report.chapters.appendix import meaning_key, symbols_used
from calcdoc.report.chapters.parts import Listing, Located
from calcdoc.report.document import Chapter, compose
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Status, Verdict
from calcdoc.sheet.words import Phrase
from tests.support.reports import PROJECTS, calculated, text


@pytest.mark.parametrize("project", sorted(PROJECTS.glob("aci-*.yaml")), ids=lambda path: path.stem)
def test_every_symbol_has_a_meaning_and_every_failure_is_in_the_summary(project):
    calculation = calculated(project)
    document = compose(calculation, ReportSettings())
    entries = [entry for chapter in document.chapters for entry in chapter.entries]
    keys = [meaning_key(name, "aci", document.wording) for name in symbols_used(entries)]
    assert [key for key in keys if not document.wording.has(key)] == []
    listed = [entry.finding for entry in document.chapters[0].entries if isinstance(entry, Located)]
    assert all(item.occurrence.finding in listed for item in calculation.failures)
    # One reason in several places is listed once.
    reasons = {getattr(finding, "reason", None) for finding in listed}
    assert all(item.occurrence.finding.reason in reasons for item in calculation.omissions)
    assert (document.verdict.status is Status.FAIL) == bool(calculation.failures)


def test_a_failure_in_an_added_chapter_fails_the_report():
    calculation, added = calculated("p-delta"), Chapter(text("Corbel"), [Verdict("own", Status.FAIL, text("Too thin"))])
    assert compose(calculation, ReportSettings()).verdict.status is Status.PASS
    document = compose(calculation, ReportSettings(), [added])
    assert document.verdict.status is Status.FAIL
    assert document.chapters[-2] is added


def listed(project, chapter=1):
    entries = compose(calculated(project), ReportSettings(detail="full")).chapters[chapter].entries
    return [row for entry in entries if isinstance(entry, Listing) for row in entry.rows]


def test_the_sway_magnifier_is_an_option_only_where_a_storey_sways():
    option = "sway_magnifier: critical_load"
    assert option in [row[0] for row in listed("aci-sway-us")]
    assert option not in [row[0] for row in listed("aci-braced")]


def test_the_cover_listed_is_the_one_that_the_bars_leave(tmp_path):
    given = (PROJECTS / "aci-braced.yaml").read_text(encoding="utf-8")
    (tmp_path / "edge.yaml").write_text(given.replace("along_h: 3}", "along_h: 3, edge: 80 mm}"), encoding="utf-8")
    covers = [row[-1] for row in listed(tmp_path / "edge.yaml") if row[0] == "S45"]
    assert covers == [pytest.approx(80 - 30 / 2 - 10)]


def test_a_whole_factor_keeps_its_decimal():
    assert ("U4", "1.2D + 1.0L − 1.0W") in listed("demo")


def test_the_cover_claims_no_column_design_where_no_column_has_loads():
    assert compose(calculated("p-delta-estimated"), ReportSettings()).subject == Phrase("report.subject.stability")
