"""The workbook's quantities and bar list, and the notes that say how they are measured."""

from collections.abc import Iterator, Sequence

from calcdoc.design.detailing.column_types import ColumnType
from calcdoc.design.detailing.lifts import Lift
from calcdoc.design.detailing.quantities import Quantities, TakeOff, take_off
from calcdoc.design.detailing.tie_shapes import tail_length
from calcdoc.model.project import Model
from calcdoc.report.chapters.parts import joined
from calcdoc.report.chapters.quantities import bulk_kinds, quantity_notes
from calcdoc.report.chapters.schedule_lines import cautions, detailing_notes, line_title
from calcdoc.report.exports.tables import Head, Row, Table
from calcdoc.report.html.translator import Translator
from calcdoc.report.language import Wording
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Text


def quantity_tables(model: Model, types: Sequence[ColumnType], wording: Wording) -> Iterator[Table]:
    found = take_off(model, types)
    yield _quantities(model, found)
    yield _bar_list(model, found, wording)
    notes = *quantity_notes(found), *detailing_notes(types, model.units)
    rows = ([wording.plain(note, language)] for note in notes for language in wording.languages)
    yield Table("notes", [Head("note", width=120)], rows)


def remarks(lift: Lift, wording: Wording, above: Lift | None = None) -> Text | None:
    """What the drawn schedule says and numbers do not. A bar's length also depends on the lap `above`."""
    found, kinds = cautions(lift), [lift.splice.kind]
    if above and above.splice.kind == "unknown":
        kinds.append("unknown")
    splices = (Phrase(f"schedule.splice.{kind}") for kind in dict.fromkeys(kinds) if kind != "lapped")
    found += (joined("colon", line_title("lap"), splice) for splice in splices)
    if not found:
        return None
    message, translator = joined("semicolon", *found), Translator(wording)
    return Text(translator.plain(message, "en"), translator.plain(message, "ar"))


def _quantities(model: Model, found: TakeOff) -> Table:
    kinds, grades = bulk_kinds(model.units), list(found.total.concrete)

    def cells(of: Quantities) -> Row:
        by_grade = map(of.concrete.get, grades) if len(grades) > 1 else ()
        return of.columns, of.volume, *by_grade, *map(of.steel.get, found.sizes), of.mass, of.mass / of.volume

    heads = [Head("storey"), Head("columns"), Head("concrete", kinds.volume)]
    heads += (Head(Text(grade, grade), kinds.volume) for grade in grades if len(grades) > 1)
    heads += (Head(Text(size.label, size.label), kinds.mass) for size in found.sizes)
    heads += Head("all_steel", kinds.mass), Head("steel_rate", kinds.rate)
    rows: list[Row] = [(name, *cells(of)) for name, of in found.storeys.items()]
    total: list[Row] = [(Phrase("schedule.total"), *cells(found.total))] if rows else []
    return Table("quantities", heads, rows + total, has_total=bool(total))


def _bar_list(model: Model, found: TakeOff, wording: Wording) -> Table:
    heads = (
        *(Head("number"), Head("storey"), Head("type"), Head("section"), Head("piece", width=30)),
        *(Head("size"), Head("steel"), *(Head(key, Kind.LENGTH) for key in ("side_a", "side_b", "tail", "cut_length"))),
        *(Head("each"), Head("columns"), Head("pieces"), Head("total_length", Kind.SPAN)),
        Head("mass", bulk_kinds(model.units).mass),
        Head("remarks", width=30),
    )
    levels = {name: level for level, name in enumerate(model.storeys)}

    def rows() -> Iterator[Row]:
        upwards = sorted(found.bars, key=lambda bar: levels[bar.lift.storey])
        for number, (kind, lift, piece, columns, above) in enumerate(upwards, 1):
            tail = tail_length(piece.size) if piece.kind in ("hoop", "cross_tie", "ring") else None
            yield (
                *(number, lift.storey, kind, lift.section.name, Phrase(f"schedule.piece.{piece.kind}")),
                *(piece.size.label, piece.steel.name, *(*piece.outside, None, None)[:2], tail, piece.length),
                *(piece.number, columns, columns * piece.number, columns * piece.number * piece.length),
                columns * piece.mass,
                remarks(lift, wording, above if piece.kind == "bar" else None),
            )

    return Table("bar_list", heads, rows())
