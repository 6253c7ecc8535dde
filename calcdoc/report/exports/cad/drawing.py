"""The whole drawing: a title and notes, and under them the schedule, sections, elevations and key plans in a row."""

import io
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from calcdoc.checks.results import Calculation
from calcdoc.design.detailing.column_types import ColumnType, column_types
from calcdoc.model.project import Model
from calcdoc.report.chapters.parts import Message, joined
from calcdoc.report.chapters.schedule_lines import detailing_notes
from calcdoc.report.exports.cad.draughting import (
    FAILED,
    HEADING,
    LINE,
    SIZE,
    TITLE,
    TITLES,
    Board,
    new_document,
    said,
    wrapped,
)
from calcdoc.report.exports.cad.elevations import draw_elevations, typical
from calcdoc.report.exports.cad.key_plans import draw_key_plans
from calcdoc.report.exports.cad.schedule import draw_schedule
from calcdoc.report.exports.cad.sections import SectionBlocks, draw_details
from calcdoc.report.figures.storey_plans import storey_plans
from calcdoc.report.fingerprint import SHORT_LENGTH, input_hash
from calcdoc.report.html.translator import Translator
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Status
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

# Of sections, elevations and plans. In inches they are 3/4", 3/8" and 1/8" to the foot.
_METRIC_SCALES, _INCH_SCALES = (20, 25, 100), (16, 32, 96)
# In mm on paper.
_NOTES_WIDTH, _BETWEEN_PARTS = 330.0, 40.0


def drawing_bytes(calculation: Calculation, wording: Wording) -> bytes:
    model, translator = calculation.model, Translator(wording)
    types, plans = column_types(calculation), storey_plans(calculation, model.columns)
    of_sections, of_elevations, of_plans = _INCH_SCALES if model.units.name == "US" else _METRIC_SCALES
    board = Board(new_document(model.units), model.units, of_sections)
    blocks, shown = SectionBlocks(board, (lift.section for kind in types for lift in kind.lifts)), typical(types)
    type_names = {name: kind.name for kind in types for lift in kind.lifts for name in lift.columns}
    parts: list[tuple[str, int, object, Callable[[Board], float]]] = [
        (
            "schedule.title",
            of_sections,
            types,
            partial(draw_schedule, model=model, types=types, blocks=blocks, translator=translator),
        ),
        ("cad.sections", of_sections, types, partial(draw_details, blocks=blocks, translator=translator)),
        ("cad.elevations", of_elevations, shown, partial(draw_elevations, types=shown, translator=translator)),
        (
            "schedule.plans",
            of_plans,
            plans,
            partial(draw_key_plans, plans=plans, types=type_names, translator=translator),
        ),
    ]
    x = 0.0
    for title, scale, content, draw in parts:
        if content:
            part = board.moved(x, 0, scale)
            height = part.write([f"{translator.label(Phrase(title))}   1:{scale}"], (0, 0), "nw", TITLES, TITLE)
            x += draw(part.moved(0, -height - 4 * scale)) + _BETWEEN_PARTS * scale
    top = _title_and_notes(board, calculation, list(_notes(calculation, types, shown)), translator)
    width = 1.6 * _NOTES_WIDTH * of_sections
    board.document.set_modelspace_vport(board.place((width, 0))[0] * 0.6, board.place((width / 2, top - 0.3 * width)))
    text = io.StringIO()
    board.document.write(text)
    return board.document.encode(text.getvalue())


def missing_from_plans(model: Model) -> Iterator[Phrase]:
    unplaced = sum(not (column.place and column.storey) for column in model.columns.values())
    if unplaced == len(model.columns):
        yield Phrase("schedule.plans.none")
    elif unplaced:
        yield phrase("schedule.plans.unplaced", count=unplaced)


def _title_and_notes(board: Board, calculation: Calculation, notes: Sequence[Message], translator: Translator) -> float:
    """Above the origin. Gives their top."""
    model, particulars, scale = calculation.model, calculation.model.particulars, board.scale
    lines: list[str] = []
    for number, note in enumerate(notes, 1):
        lines += wrapped((f"{number}. {line}" for line in said(note, translator)), _NOTES_WIDTH)
    level = 12 * scale
    level += board.write(lines, (0, level), "sw") + LINE * SIZE * scale
    if calculation.status is Status.FAIL:
        level += board.write(said(Phrase("cad.fails"), translator), (0, level), "sw", FAILED, TITLE)
    revision = particulars.revision_id and phrase("cad.revision", id=particulars.revision_id)
    source = phrase("cad.input", hash=input_hash(model.source.files)[:SHORT_LENGTH]) if model.source.files else None
    facts = joined("dot", particulars.number, model.code, revision or None, source)
    level += board.write(said(facts, translator), (0, level), "sw", TITLES, HEADING)
    return level + board.write(said(particulars.name, translator), (0, level), "sw", TITLES, TITLE)


def _notes(calculation: Calculation, types: Sequence[ColumnType], shown: Sequence[ColumnType]) -> Iterator[Message]:
    model, units = calculation.model, calculation.model.units
    yield phrase("cad.units", length=units[Kind.LENGTH].symbol, level=units[Kind.SPAN].symbol)
    if types:
        yield Phrase("schedule.text")
        yield from detailing_notes(types, units)
    if len(shown) < len(types):
        yield phrase("cad.some_elevations", shown=len(shown), count=len(types))
    yield from missing_from_plans(model)
    if not calculation.has_checks:
        yield Phrase("cad.no_checks")
    elif calculation.omissions:
        yield phrase("cad.omissions", count=len(calculation.omissions))
