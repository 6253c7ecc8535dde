"""The schedule and results for a spreadsheet, in the project's units. Users' text is never a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, islice

from calcdoc.checks.results import Calculation, CombinationResult
from calcdoc.checks.schedule import marks_of
from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.design.detailing.column_types import ColumnType, column_types
from calcdoc.design.detailing.lifts import Lift
from calcdoc.model.sections import PerimeterBars
from calcdoc.progress import stage
from calcdoc.report.exports.plain_text import describe, describe_in_arabic
from calcdoc.report.exports.quantity_tables import quantity_tables, remarks
from calcdoc.report.exports.tables import Cell, Head, Row, Table, said
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Status
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Text

# Excel's sheets have 1,048,576 rows.
_MOST_ROWS = 1_000_000
# Where Excel parts fields at semicolons, a formula could also start after one.
_FORMULA_START = re.compile(r"(^|;)(?=[\s\"]*[-=+@＝＋－＠])")


def _heads(*titles: str, kind: Kind = Kind.NUMBER) -> tuple[Head, ...]:
    return tuple(Head(title, kind) for title in titles)


def _spacing(title: str) -> Head:
    """Rounded to a whole number, it could show as wider than it is."""
    return Head(title, Kind.LENGTH, "0.0#")


_PLACE = _heads("column", "mark", "storey", "section")
_SCHEDULE = (
    *(*_heads("count", "shape"), *_heads("b", "h", kind=Kind.LENGTH), *_heads("concrete", "steel", "bars")),
    *(Head("steel_area", Kind.AREA), Head("steel_ratio", number_format="0.00%"), *_heads("tie_type", "tie_size")),
    *(_spacing("tie_spacing"), *_heads("legs_b", "legs_h"), *_heads("cover", "lap_needed", kind=Kind.LENGTH)),
)
# These come after all the heads of the first release, which so keep their places.
_DETAILS = (
    *_heads("type", "bars_b", "bars_h", "tie_steel"),
    *(_spacing("end_spacing"), *_heads("top_zone", "bottom_zone", kind=Kind.LENGTH), _spacing("joint_spacing")),
    *(*_heads("lap", "lap_start", kind=Kind.LENGTH), _spacing("lap_spacing"), *_heads("base", "top", kind=Kind.SPAN)),
    Head("remarks", width=30),
)
_FORCES = (
    *(Head("axial", Kind.FORCE), *_heads("moment_x", "moment_y", kind=Kind.MOMENT)),
    *(*_heads("shear_x", "shear_y", kind=Kind.FORCE), Head("utilisation", number_format="0.000")),
)
_RESULTS = (Head("governing"), *_FORCES, Head("status"), Head("failed", width=24), Head("not_checked", width=24))
_FINDINGS = (
    *(*_heads("status", "scope", "name"), Head("check", width=24)),
    *(Head("ratio", number_format="0.000"), Head("cause", width=120)),
)


def _word(word: str) -> Phrase:
    return Phrase(f"export.word.{word}")


def _checks(names: Iterable[str], wording: Wording) -> Text:
    """In English they are the keys of the JSON result."""
    keys = list(names)
    arabic = (wording.plain(f"check.{key}", "ar") if wording.has(f"check.{key}") else key for key in keys)
    return Text(", ".join(keys), "، ".join(arabic))


def _places(calculation: Calculation) -> Iterator[tuple[str, Row]]:
    marks = marks_of(calculation.model)
    return ((name, (name, marks[name], c.storey, c.section)) for name, c in calculation.model.columns.items())


def _schedule(calculation: Calculation, name: str) -> Row:
    column = calculation.columns[name]
    section, ties = column.member.section, column.member.section.ties
    legs = (None, None) if section.spiral or section.form == "circle" else (ties.legs_b, ties.legs_h)
    return (
        *(column.member.column.count, _word(section.form), section.shape.width, section.shape.depth),
        *(section.concrete.name, section.steel.name, section.bars_label, section.steel_area),
        *(section.steel_area / section.shape.area, _word("spiral" if section.spiral else "ties"), ties.size.label),
        *(ties.spacing, *legs, clear_cover(section), column.lap_length),
    )


def _details(types: Sequence[ColumnType], wording: Wording) -> dict[str, Row]:
    def row(kind: ColumnType, lift: Lift) -> Row:
        layout, ends, splice = lift.section.layout, lift.ends, lift.splice
        faces = (layout.along_b, layout.along_h) if isinstance(layout, PerimeterBars) else (None, None)
        lap = (splice.length, splice.start, splice.spacing) if splice.length else (None, None, None)
        runs_on = ends.throughout and ends.spacing < lift.section.ties.spacing
        zones = (lift.height, lift.height) if runs_on else (ends.top, ends.bottom)
        return (
            *(kind.name, *faces, lift.section.tie_steel.name, ends.spacing, *(zone or None for zone in zones)),
            *(ends.joint_spacing, *lap, *((lift.base, lift.top) if lift.height else (None, None))),
            remarks(lift, wording),
        )

    rows = ((lift, row(kind, lift)) for kind in types for lift in kind.lifts)
    return {name: found for lift, found in rows for name in lift.columns}


def _forces(found: CombinationResult) -> Row:
    load, about_x, about_y, _ = found.loading
    return load.axial, about_x.design_moment, about_y.design_moment, found.shear_x, found.shear_y, found.utilisation


def _results(calculation: Calculation, name: str, wording: Wording) -> Row:
    column = calculation.columns[name]
    forces = _forces(column.combinations[column.governing]) if column.governing else [None] * len(_FORCES)
    failed = _checks((name for name, check in column.checks.items() if check.failures), wording)
    omitted = _checks((name for name, check in column.checks.items() if check.omissions), wording)
    return column.governing, *forces, _word(column.status.value), failed, omitted


def _findings(calculation: Calculation, wording: Wording) -> Iterator[Row]:
    # The English is what the terminal says, and what earlier releases wrote.
    english = Wording("en", wording.units)
    for item in (*calculation.failures, *calculation.omissions):
        finding = item.occurrence.finding
        cause = Text(describe(item, english), "" if wording.language == "en" else describe_in_arabic(item, wording))
        check = _checks([finding.name], wording)
        yield _word(finding.status.value), _word(item.scope), item.owner, check, finding.ratio, cause
    for message in (notice.message for notice in calculation.notices):
        cause = Text(english.plain(message, "en"), wording.plain(message, "ar"))
        yield _word("warning"), None, None, message.key, None, cause


def _sheets(calculation: Calculation, wording: Wording) -> Iterator[tuple[str, Table]]:
    def titled(table: Table, suffix: str = "") -> tuple[str, Table]:
        return said(Phrase(f"export.sheet.{table.title}"), wording, " ") + suffix, table

    places, types = list(_places(calculation)), column_types(calculation)
    details = _details(types, wording)
    rows: Iterator[Row] = ((*at, *_schedule(calculation, name), *details[name]) for name, at in places)
    yield titled(Table("schedule", (*_PLACE, *_SCHEDULE, *_DETAILS), rows))
    rows = ((*at, *_results(calculation, name, wording)) for name, at in places)
    yield titled(Table("results", (*_PLACE, *_RESULTS), rows))
    yield titled(Table("findings", _FINDINGS, _findings(calculation, wording)))
    rows = (
        (name, combination, *_forces(found), _word(found.status.value))
        for name, column in calculation.columns.items()
        for combination, found in column.combinations.items()
    )
    heads = (*_heads("column", "combination"), *_FORCES, Head("status"))
    for number, start in enumerate(range(0, _combinations(calculation), _MOST_ROWS), 1):
        yield titled(Table("combinations", heads, islice(rows, _MOST_ROWS)), f" {number}" if start else "")
    yield from map(titled, quantity_tables(calculation.model, types, wording))


def _combinations(calculation: Calculation) -> int:
    return sum(len(column.combinations) for column in calculation.columns.values())


def csv_bytes(calculation: Calculation, wording: Wording) -> bytes:
    """A storey or the project can fail while every column passes, so each row has the project's status too."""
    status = _word((calculation.status if calculation.has_checks else Status.NOT_CHECKED).value)
    details = _details(column_types(calculation), wording)
    rows = (
        (*at, *_schedule(calculation, name), *_results(calculation, name, wording), status, *details[name])
        for name, at in _places(calculation)
    )
    table = Table("", (*_PLACE, *_SCHEDULE, *_RESULTS, Head("project_status"), *_DETAILS), rows)
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(head.text(wording) for head in table.heads)
    writer.writerows(map(_csv_field, line) for line in table.lines(wording))
    # Without the byte-order mark, Excel reads UTF-8 in the system's code page.
    return text.getvalue().encode("utf-8-sig")


def _csv_field(cell: Cell) -> str:
    if isinstance(cell, str):
        return _FORMULA_START.sub(r"\1'", cell)
    return "" if cell is None else f"{cell:.12g}"


def workbook_bytes(calculation: Calculation, wording: Wording) -> bytes:
    from calcdoc.report.exports.xlsx import Field, Worksheet, xlsx

    done, total = count(1), _combinations(calculation) + 2 * len(calculation.columns)
    with stage("workbook") as on_progress:

        def told(table: Table) -> Iterator[list[Cell]]:
            for line in table.lines(wording):
                yield line
                on_progress(min(next(done), total), total)

        def sheet(table: Table) -> Worksheet:
            fields = [Field(head.text(wording), head.format(wording.units), head.width) for head in table.heads]
            return Worksheet(fields, told(table), table.has_total, right_to_left=wording.language == "ar")

        return xlsx({title: sheet(table) for title, table in _sheets(calculation, wording)})
