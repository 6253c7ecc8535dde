"""What each depth of the report shows, and that nothing in it misleads."""

import re

import pytest

from calcdoc.checks.steps.abridging import MINOR
from calcdoc.checks.steps.column import column_steps
from calcdoc.codes.common.figure_data import AlignmentChart, Elevation, InteractionDiagram
from calcdoc.report.chapters.parts import Inequality, Listing, Ratio, flattened
from calcdoc.report.document import compose
from calcdoc.report.figures.drawing import to_canvas
from calcdoc.report.figures.labels import Lettering
from calcdoc.report.html.translator import Translator
from calcdoc.report.language import read_catalogues
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Check, Comparison, Failing, Figure, Given, Heading, Status, Step, Table, Total
from calcdoc.sheet.words import Value
from tests.support.reports import PROJECTS, built, calculated

EXAMPLES = sorted(path.stem for path in PROJECTS.glob("*.yaml"))
SITUATIONS = [
    PROJECTS.parent / "tests" / "validation" / "situations" / f"{name}.yaml"
    for name in ("slender-l", "load-between-ends", "ts500-pin-ended-in-sway", "leaning-column", "round-column-shear")
]
TOWER = PROJECTS / "tower" / "tower.yaml"


def document(project, detail="standard", language=None):
    return compose(calculated(project), ReportSettings(language, detail=detail))


def columns_of(report):
    return {chapter.column: list(flattened(chapter.entries)) for chapter in report.chapters if chapter.column}


def text_of(project, detail="standard", language="en"):
    page = document(project, detail, language).html(fonts_at="/")
    return " ".join(re.sub(r"<style>.*?</style>|<[^>]+>|[\u200e\u200f]", "", page, flags=re.S).split())


def numbers_in(entries):
    """Every amount that is printed, by its size to nine figures."""

    def amounts(item):
        match item:
            case float() | int():
                yield item
            case Value(amount) | Ratio(amount):
                yield amount
            case Check(_, demand, limit) | Inequality(Check(_, demand, limit)) | Comparison(_, demand, limit):
                yield from (demand, limit, getattr(getattr(item, "check", item), "ratio", 0) or 0)
            case Step(_, arguments, result):
                yield from (*arguments, result)
            case Total(_, result, terms):
                yield from (result.amount, *(term.amount for term in terms))
            case Given(_, values):
                yield from (value.amount for value in values)
            case Table(rows=rows) | Listing(rows=rows):
                yield from (amount for row in rows for cell in row for amount in amounts(cell))
            case Figure(content=AlignmentChart(length_factor=factor)):
                yield factor

    return {f"{abs(amount):.9g}" for entry in entries for amount in amounts(entry)} - {"0", "1"}


@pytest.mark.parametrize(("project", "most", "most_a_column"), [("demo", 18, 5), ("aci-braced", 9, 4)])
def test_the_bilingual_examples_keep_to_their_pages(project, most, most_a_column):
    pdf = built(document(project, language="both")).pdf
    assert len(pdf.pages) <= most
    for name in calculated(project).columns:
        named = [page for page in pdf.pages if any(box.top > page.height - 50 for box in page.seen(f"Column {name}"))]
        assert 2 <= len(named) <= most_a_column


@pytest.mark.parametrize("language", ["en", "ar"])
def test_in_one_language_a_sway_column_takes_its_sheet_and_at_most_three_pages(language):
    pdf = built(document("demo", language=language)).pdf
    named = [page for page in pdf.pages if any(box.top > page.height - 50 for box in page.seen("C1"))]
    assert 2 <= len(named) <= 4


def test_in_one_language_the_argument_takes_three_pages():
    starts = [page for title, page in built(document("demo", language="en")).pdf.bookmarks if " Column " in title]
    assert starts[1] - starts[0] <= 4


@pytest.mark.parametrize(("project", "language"), [("demo", "both"), ("aci-sway-us", "both"), ("ecp-unbraced", "ar")])
def test_a_sheet_is_one_page(project, language):
    report = document(project, "sheet", language)
    starts = [page for title, page in built(report).pdf.bookmarks if re.match(r"\d+ ", title)]
    count = len(columns_of(report))
    assert starts[-count - 1 :] == list(range(starts[-count - 1], starts[-1] + 1))


@pytest.mark.parametrize("project", [*EXAMPLES, *SITUATIONS])
def test_each_depth_can_be_traced_in_the_next(project):
    standard, full = document(project), document(project, "full")
    everything = numbers_in(flattened(entry for chapter in full.chapters for entry in chapter.entries))
    shared = [entry for chapter in standard.chapters if not chapter.column for entry in chapter.entries]
    for name, entries in columns_of(standard).items():
        split = next(index for index, entry in enumerate(entries) if isinstance(entry, Heading))
        _, _, _, _, *tables = entries[:split]
        assert columns_of(document(project, "sheet"))[name][3:] == entries[3:split]
        given = {
            f"{each.clear_height:.9g}"
            for each in calculated(project).model.columns[name].about.values()
            if not isinstance(each, str)
        }
        assert numbers_in(tables) - given - numbers_in([*shared, *entries[split:]]) == set()
        assert numbers_in(entries) - everything == set()


@pytest.mark.parametrize("project", ["aci-sway-us", "ecp-slender", "ts500-sway", "demo"])
def test_every_utilisation_follows_from_its_own_row(project):
    for entries in columns_of(document(project, "full")).values():
        (table,) = (e for e in entries if isinstance(e, Table) and e.title.key == "column.results_together")
        for cells in table.rows:
            row = dict(zip((column.symbol for column in table.columns), cells, strict=True))
            moment = row.get("M") or abs(row.get("M_x") or row.get("M_y"))
            assert moment / row["M_ray"] == pytest.approx(row["U"]) == cells[1] / row["P_ray"]
            assert isinstance(row["U"], Failing) == (row["U"] > 1)
        symbols = {column.symbol for e in entries if isinstance(e, Table) for column in e.columns}
        assert symbols.isdisjoint({"phi_M_n", "M_r"})


def test_the_bar_beside_a_verdict_is_that_of_the_check_that_decides_it():
    summary = document("aci-sway-us").chapters[0]
    row = next(entry for entry in summary.entries if isinstance(entry, Listing)).rows[0]
    check, combination, ratio, status = row[-4:]
    assert (check.key, combination, status) == ("check.second_order_limit", "U5", Status.FAIL)
    assert ratio == Ratio(pytest.approx(1.18, abs=0.005), Status.FAIL)
    assert "Worst check: Second-order limit, 1.18" in text_of("aci-sway-us")


def test_the_closest_check_gets_its_steps_in_its_own_combination():
    steps = column_steps(calculated("demo"), "C1", in_full=False)
    start = next(i for i, e in enumerate(steps) if isinstance(e, Heading) and e.title.key == "column.close_combination")
    end = next(i for i, e in enumerate(steps) if i > start and isinstance(e, Heading))
    *_, ratio, check = steps[start:end]
    assert dict(steps[start].title.blanks)["name"] == "U6"
    assert (ratio.title.key, check.ratio) == ("aci.second_order_ratio", pytest.approx(0.987, abs=5e-4))


@pytest.mark.parametrize("project", EXAMPLES)
def test_a_point_fails_only_outside_the_curve_of_its_diagram(project):
    from matplotlib.path import Path

    for entries in columns_of(document(project, "full")).values():
        for diagram in (e.content for e in entries if isinstance(getattr(e, "content", None), InteractionDiagram)):
            inside = Path(diagram.design).contains_point
            for point in (point for point in diagram.points if point.design_moment):
                assert point.fails != inside((point.design_moment, point.axial)) or not point.fails


def test_no_empty_moment_diagram_is_drawn():
    report = document("ecp-slender", "full", "en")
    entries = next(iter(columns_of(report).values()))
    for figure in (e.content for e in entries if isinstance(getattr(e, "content", None), Elevation)):
        assert not any(figure.first_order)
        canvas = to_canvas(figure, Lettering(report.wording))
        assert not [written for written in canvas.writing if 66 < written.box.left < written.box.right < 94]


def test_a_storey_cites_the_wind_of_its_own_direction_and_counts_its_columns():
    calculation, report = calculated(TOWER), document(TOWER, language="en")
    say = Translator(report.wording, report.code).plain
    chapter = next(chapter for chapter in report.chapters if say(chapter.title, "en").startswith("Storey L"))
    direction, cited = None, 0
    for entry in chapter.entries:
        if isinstance(entry, Heading) and entry.level == 1:
            direction = entry.title.key[-1].upper()
        elif isinstance(entry, Step) and entry.title.key in ("aci.stability_index", "aci.sway_magnifier"):
            factors = calculation.model.combinations[dict(entry.subject.blanks)["name"]].factors
            assert max((case for case in factors if case[-1] in "XY"), key=lambda c: abs(factors[c]))[-1] == direction
            cited += 1
    assert cited >= 2
    assert ", …, " not in text_of(TOWER)


def test_a_layer_of_the_equilibrium_names_its_bars():
    assert "3 × Ø30" in text_of("aci-braced", "full")


def test_arabic_offices_find_their_own_words():
    words = {name: read_catalogues()[f"report.status.{name}"]["ar"] for name in ("pass", "fail", "not_checked")}
    assert (words["pass"], words["fail"]) == ("آمن", "غير آمن")
    assert "آمن" not in words["not_checked"]
    assert "5Ø8/م" in text_of("ecp-unbraced", language="ar")
    for language in ("ar", "both"):
        assert not re.search(r"(Eq|Sec)\. \d", text_of("ts500-sway", language=language))


def test_every_minor_step_is_one_that_exists():
    assert read_catalogues().keys() >= MINOR


def test_a_sheet_says_what_the_project_left_unchecked(tmp_path):
    project = tmp_path / "earthquake.yaml"
    project.write_text((PROJECTS / "demo.yaml").read_text("utf-8").replace("W: wind", "W: earthquake"), "utf-8")
    banner, *_, checks = columns_of(document(project, "sheet"))["C1"]
    assert banner.title.key == "report.overall.pass_with_omissions"
    assert (checks.rows[-1][0].parts[0].key, checks.rows[-1][-1]) == ("check.seismic_detailing", Status.NOT_CHECKED)


def test_the_columns_that_a_summary_names_have_chapters():
    report = document(TOWER)
    by_section = next(entry for entry in report.chapters[0].entries if isinstance(entry, Listing))
    assert {cell for row in by_section.rows for cell in row if isinstance(cell, str) and "/" in cell} <= columns_of(
        report
    ).keys()


def test_a_sheet_has_the_moment_between_the_ends(tmp_path):
    project, typed = tmp_path / "span.yaml", (PROJECTS / "demo.yaml").read_text("utf-8")
    project.write_text(typed.replace("Mx: {top: 118 kN.m,", "Mx: {middle: 300 kN.m, top: 118 kN.m,"), "utf-8")
    rows = {row[0].key: row for row in columns_of(document(project, "sheet"))["C1"][4].rows}
    assert rows["sheet.middle"][2].amount > 1.2 * 300e6


def test_a_sheet_says_why_a_check_has_no_numbers():
    sheet = text_of("aci-intermediate-column", "sheet")
    assert re.search(r"Stability[^✓]*Short column", sheet)
    assert re.search(r"Shear[^✓]*No shear", sheet)
