"""A column on one page: its verdict, section, interaction diagram, main values and every check."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcdoc.checks.results import MET_BY_CHOICE, Calculation, ColumnResult, CombinationResult
from calcdoc.checks.steps.diagrams import governing_diagram
from calcdoc.codes.common.bar_geometry import clear_cover, cross_ties
from calcdoc.codes.common.figure_data import SectionDrawing
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.sections import Section
from calcdoc.report.chapters.inputs import dimensions, ties
from calcdoc.report.chapters.parts import (
    Banner,
    Inequality,
    Latex,
    Listing,
    ListingCell,
    Message,
    Name,
    Part,
    SideBySide,
    joined,
    listing,
    ratio_of,
)
from calcdoc.sheet.entries import Check, Figure, Status, TableColumn
from calcdoc.sheet.printing import ratio_text
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.symbols import symbol_latex
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

# The fields of AxisOutcome that lead from the first-order moments to the design moment.
_SECOND_ORDER = ("sway_magnifier", "magnifier", "added_moment", "minimum_moment")
_AXIS_HEADS = ("sheet.bending", "", TableColumn(symbol="x"), TableColumn(symbol="y"))
_MOST_ROWS = {"A4": 13, "Letter": 10}
_Row = tuple[ListingCell, ...]


def column_sheet(calculation: Calculation, name: str) -> list[Part]:
    """Of a column with loads."""
    result = calculation.columns[name]
    section, found = result.member.section, result.combinations[result.governing or ""]
    strength = calculation.code.strength(Sheet(calculation.model.units), section)
    drawing = SectionDrawing(section, cross_ties(section), is_small=True)
    facts = _dense(("", ""), [*_facts(result), *_forces(calculation, found)])
    return [
        _verdict(result),
        SideBySide(Figure(phrase("figure.section", name=section.name), drawing), governing_diagram(strength, result)),
        SideBySide(facts, _dense(_AXIS_HEADS, _axes(calculation, result, found))),
        *_checks(result, _MOST_ROWS[calculation.model.appearance.paper]),
    ]


def _dense(heads: tuple[str | TableColumn, ...], rows: Iterable[_Row]) -> Listing:
    return replace(listing(heads, rows), dense=True)


def _verdict(result: ColumnResult) -> Banner:
    partly = result.status is Status.PASS and any(check.omissions for check in result.checks.values())
    title_of = {Status.PASS: "pass_with_omissions" if partly else "pass", Status.NOT_CHECKED: "incomplete"}
    finding, combination, _, _ = result.deciding
    place = joined(
        "comma",
        Phrase(f"check.{finding.name}"),
        None if finding.ratio is None else ratio_text(finding.ratio),
        Name(combination) if combination else None,
    )
    title = Phrase(f"report.overall.{title_of.get(result.status, 'fail')}")
    return Banner(result.status, title, joined("colon", Phrase(f"sheet.deciding.{result.status.value}"), place))


def _length(amount: float) -> Value:
    return Value(amount, Kind.LENGTH)


def _facts(result: ColumnResult) -> Iterator[_Row]:
    column, section, storey = result.member.column, result.member.section, result.member.storey
    if column.storey:
        yield Phrase("table.storey"), joined("comma", Name(storey.name), _length(storey.height))
    if column.count > 1:
        yield Phrase("sheet.count"), str(column.count)
    yield Phrase("report.section"), dimensions(section)
    yield Phrase("report.concrete"), _material(section.concrete.name, section.concrete.strength)
    yield Phrase("report.steel"), _material(section.steel.name, section.steel.strength)
    if section.tie_steel is not section.steel:
        yield Phrase("sheet.tie_steel"), _material(section.tie_steel.name, section.tie_steel.strength)
    yield Phrase("report.bars"), _bars(section)
    yield Phrase("report.ties"), ties(section)
    yield Phrase("drawing.cover"), _length(clear_cover(section))
    if result.lap_length:
        yield Phrase("sheet.lap"), _length(result.lap_length)


def _material(name: str, strength: float) -> Message:
    return joined("comma", Name(name), Value(strength, Kind.STRESS))


def _bars(section: Section) -> Message:
    return joined("comma", section.bars_label, Value(section.steel_area / section.shape.area, Kind.PERCENT))


def _forces(calculation: Calculation, found: CombinationResult) -> Iterator[_Row]:
    """At the point that governs strength."""
    load, demand = found.loading.load, found.demand
    yield Phrase("sheet.combination"), Name(load.name)
    axial = Value(demand.axial if demand else load.axial, Kind.FORCE, calculation.code.notation.axial)
    yield Phrase("sheet.axial"), axial
    for axis, moment in zip(Axis, demand[1:3], strict=True) if demand else ():
        if moment:
            yield Phrase("sheet.moment"), Value(moment, Kind.MOMENT, f"M_{axis}")


def _axes(calculation: Calculation, result: ColumnResult, found: CombinationResult) -> Iterator[_Row]:
    """In the combination that governs strength. A row that neither axis has is left out."""
    notation, member = calculation.code.notation, result.member
    restraints = [member.column.about[axis] for axis in Axis]
    outcomes = [None if member.column.about[axis] == "not_checked" else found.loading.about(axis) for axis in Axis]

    def row(title: str, symbol: str, kind: Kind, amounts: Iterable[float | None]) -> Iterator[_Row]:
        cells = [None if amount is None else Value(amount, kind) for amount in amounts]
        if any(cells):
            yield Phrase(f"sheet.{title}"), Latex(symbol_latex(symbol)) if symbol else "", *cells

    def field(name: str, symbol: str = "", kind: Kind = Kind.NUMBER) -> Iterator[_Row]:
        return row(name, symbol, kind, (getattr(outcome, name, None) for outcome in outcomes))

    yield Phrase("sheet.frame"), "", *(_frame(calculation, result, axis) for axis in Axis)
    heights = (each.clear_height if isinstance(each, Framing) else None for each in restraints)
    yield from row("clear_height", notation.clear_height, Kind.LENGTH, heights)
    yield from field("length_factor", notation.spell("k"))
    yield from (*field("slenderness"), *field("slenderness_limit"))
    for end in ("top", "bottom"):
        moments = [getattr(outcome.first_order, end) if outcome else None for outcome in outcomes]
        yield from row(end, "", Kind.MOMENT, moments) if any(moments) else ()
    for name, symbol, kind in notation.axis_columns:
        yield from field(name, symbol, kind) if name in _SECOND_ORDER else ()
    yield from field("design_moment", notation.design_moment, Kind.MOMENT)


def _frame(calculation: Calculation, result: ColumnResult, axis: Axis) -> Phrase:
    restraint = result.member.column.about[axis]
    if not isinstance(restraint, Framing):
        return Phrase(f"sheet.frame.{restraint}")
    sway = calculation.storeys[result.member.storey.name].sway.get(axis.other)
    if sway and sway.sways:
        return Phrase("sheet.frame.leaning" if restraint.is_pin_ended else "sheet.frame.sway")
    return Phrase("sheet.frame.cantilever" if restraint.has_free_end else "sheet.frame.braced")


def _checks(result: ColumnResult, most_rows: int) -> Iterator[Listing]:
    """Where they are many, the limits of detailing that hold stand two in a row, so that the page is still one."""

    def row(name: str) -> _Row:
        finding, combination, axis, _ = result.checks[name].governing
        where = joined("comma", Name(combination) if combination else None, axis and axis.value)
        sides = Inequality(finding) if isinstance(finding, Check) else None
        title = Phrase(f"check.{name}")
        return title, finding.clause, where if where.parts else None, sides, ratio_of(finding), finding.status

    heads = ("report.check", "report.clause", "table.combination", "sheet.sides", "report.ratio", "table.verdict")
    names = list(result.checks)
    held = [name for name in names if name in MET_BY_CHOICE and result.checks[name].status is Status.PASS]
    held = held if len(names) > most_rows else []
    yield _dense(heads, (row(name) for name in names if name not in held))
    if findings := [result.checks[name].governing.finding for name in held]:
        marks = (f"{'' if each.ratio is None else ratio_text(each.ratio)} ✓" for each in findings)
        rows = ((Phrase(f"check.{each.name}"), each.clause, mark) for each, mark in zip(findings, marks, strict=True))
        yield replace(_dense(("", "", ""), rows), folded=True)
