import pytest

from calcdoc.checks.results import MET_BY_CHOICE
from calcdoc.model.problems import InputError
from calcdoc.report.chapters.parts import Grid, Listing, Located, Names
from calcdoc.report.document import compose
from calcdoc.report.html.translator import Translator
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Note, Table
from tests.support.buildings import write_building
from tests.support.reports import calculated


@pytest.fixture(scope="module")
def tower():
    return calculated("tower/tower")


@pytest.fixture(scope="module")
def overloaded(tmp_path_factory):
    return calculated(write_building(tmp_path_factory.mktemp("overloaded"), 60, scale=2.3, storeys=2))


def chapters(calculation, **settings):
    document = compose(calculation, ReportSettings("en", **settings))
    return {document.wording.plain(chapter.title, "en"): chapter.entries for chapter in document.chapters}


def in_full(found):
    return {title.removeprefix("Column ") for title in found if title.startswith("Column L")}


def only(kind, entries):
    return [entry for entry in entries if isinstance(entry, kind)]


def test_the_tower_has_full_steps_for_the_worst_of_each_section_and_a_line_for_all(tower):
    found = chapters(tower)

    def closest(name):
        checks = tower.columns[name].checks
        return max(checks[key].governing.finding.ratio or 0 for key in checks.keys() - MET_BY_CHOICE)

    for section in tower.model.sections:
        of_section = {name for name, column in tower.model.columns.items() if column.section == section}
        assert max(map(closest, of_section & in_full(found))) == max(map(closest, of_section))
    assert max(tower.columns, key=lambda name: tower.columns[name].utilisation) in in_full(found)
    assert len(in_full(found)) <= len(tower.model.sections) + 1
    assert [row[0] for t in only(Listing, found["Results for each column"]) for row in t.rows] == list(tower.columns)
    assert [title for title in found if title.startswith("Storey L")] == ["Storey L2"]


def test_the_schedule_groups_what_the_towers_rules_make_alike(tower):
    (grid,) = only(Grid, chapters(tower, detail="summary")["Column schedule"])
    assert grid.heads[1] == "T2: B2, B3, C2, C3, D2, D3"
    drawn = [(head.parts, [cell.figure.section.name for cell in cells]) for head, cells in grid.rows if cells[0].figure]
    assert drawn == [
        (("L6 – L8", "+18.50 … +29.00"), ["S40", "S40"]),
        (("L4 – L5", "+11.50 … +18.50"), ["S50", "S50"]),
        (("L1 – L3", "±0.00 … +11.50"), ["S50", "S60"]),
    ]


def test_the_map_crosses_exactly_the_failing_columns_and_never_rounds_down(overloaded):
    _, *bands = only(Grid, chapters(overloaded, detail="summary")["Utilisation map"])
    cells = {f"{s}/{m}": c for band in bands for s, row in band.rows for m, c in zip(band.heads, row, strict=True)}
    assert len(bands) > 1
    assert cells.keys() == overloaded.columns.keys()
    for name, column in overloaded.columns.items():
        (text,) = cells[name].lines
        assert text.startswith("×") == (column.status == "fail")
        assert column.utilisation is None or 0 <= float(text.lstrip("×")) - column.utilisation < 0.01


@pytest.mark.parametrize("settings", [{}, {"detail": "summary"}, {"columns": ["L2/C1"]}])
def test_no_failing_column_drops_out_of_the_summary(overloaded, settings):
    document = compose(overloaded, ReportSettings("en", **settings))
    summary, translator = document.chapters[0].entries, Translator(document.wording)
    named = {name for entry in only(Names, summary) for name in entry.names}
    named |= {
        word
        for entry in only(Located, summary)
        for word in translator.plain(entry.place, "en").replace(",", "").split()
    }
    failing = {item.owner for item in overloaded.failures}
    assert len(failing) > 20
    assert named & overloaded.columns.keys() == failing
    assert document.verdict.status == "fail"
    assert sum(chapter.title.key == "report.chapter.column" for chapter in document.chapters) < len(failing)


def test_a_few_failures_all_get_full_steps(tmp_path):
    calculation = calculated(write_building(tmp_path, 30, scale=1.95, storeys=1))
    failing = {item.owner for item in calculation.failures}
    assert 3 < len(failing) <= 12
    assert failing <= in_full(chapters(calculation))


def test_a_selection_says_so(tower):
    document = compose(tower, ReportSettings("en", columns=["l1/a[12]", "L8/E4"]))
    assert "A selection only: 3 of 160 columns" in Translator(document.wording).plain(document.subject, "en")
    assert in_full(chapters(tower, columns=["l1/a[12]", "L8/E4"])) == {"L1/A1", "L1/A2", "L8/E4"}
    with pytest.raises(InputError, match="no column matches 'Z9'"):
        compose(tower, ReportSettings(columns=["A1", "Z9"]))


@pytest.mark.parametrize(("detail", "is_cut"), [("standard", True), ("full", False)])
def test_hundreds_of_combinations_are_cut_to_the_critical_ones(tmp_path, detail, is_cut):
    project = write_building(tmp_path, 1)
    more = "".join(f"  X{n}: {1 + n / 100} D + L\n" for n in range(200))
    project.write_text(project.read_text("utf-8").replace("combinations:\n", f"combinations:\n{more}"), "utf-8")
    entries = chapters(calculated(project), detail=detail)["Column L1/C1"]
    tables = [table for table in only(Table, entries) if any(row[0] == "X199" for row in table.rows)]
    assert len(tables) == (1 if is_cut else 4)
    assert all(len(table.rows) < 30 if is_cut else len(table.rows) == 230 for table in tables)
    assert sum(note.title.key == "schedule.some_combinations" for note in only(Note, entries)) == is_cut
