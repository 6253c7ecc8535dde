"""What was derived from an analysis model, and what was assumed where it left something open."""

from collections.abc import Sequence

from calcdoc.model.forces import AnalysisModel
from calcdoc.model.frame import Column, Framing
from calcdoc.model.project import Model
from calcdoc.sheet.entries import Cell, Note, Table, TableColumn
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

_NAMES_SHOWN = 3


def record_model(sheet: Sheet, model: Model, analysis: AnalysisModel) -> None:
    files = ", ".join(analysis.files)
    sheet.note("model.source", file=files, program=analysis.program, members=analysis.members, columns=analysis.columns)
    sheet.note("model.derived")
    for statement in analysis.statements:
        sheet.add(Note(statement, None))
    sheet.add(_storeys(model))
    if analysis.assumed:
        heads = (TableColumn(Phrase(f"model.head.{head}")) for head in ("reading", "count", "such_as"))
        rows = ((reading, len(names), ", ".join(names[:_NAMES_SHOWN])) for reading, names in analysis.assumed.items())
        sheet.add(Table(Phrase("model.readings"), tuple(heads), tuple(rows)))


def record_skew(sheet: Sheet, model: Model) -> None:
    if skew := [name for name, column in model.columns.items() if column.is_skew]:
        sheet.add(Note(phrase("model.skew", count=len(skew), name=skew[0]), None))


def _storeys(model: Model) -> Table:
    by_storey: dict[str, list[Column]] = {name: [] for name in model.storeys}
    for column in model.columns.values():
        if column.place is not None:
            by_storey[column.storey].append(column)
    heads = (
        TableColumn(Phrase("model.head.storey")),
        TableColumn(Phrase("model.head.height"), kind=Kind.LENGTH),
        *(TableColumn(Phrase(f"model.head.{head}")) for head in ("count", "skew", "own_length")),
        *(TableColumn(Phrase(f"model.head.{head}"), kind=Kind.LENGTH) for head in ("least_clear", "greatest_clear")),
    )
    rows = tuple((name, model.storeys[name].height, *_cells(own)) for name, own in reversed(by_storey.items()) if own)
    return Table(Phrase("model.storeys"), heads, rows).without_columns_of(0, None)


def _cells(columns: Sequence[Column]) -> tuple[Cell, ...]:
    framings = [[about for about in column.about.values() if isinstance(about, Framing)] for column in columns]
    heights = [framing.clear_height for own in framings for framing in own]
    longer = sum(any(framing.length for framing in own) for own in framings)
    skew = sum(column.is_skew for column in columns)
    return len(columns), skew, longer, min(heights, default=None), max(heights, default=None)
