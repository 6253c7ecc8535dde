"""A column on one page: its verdict, section, interaction diagram, main values and every check."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import starmap

from calcdoc.checks.results import MET_BY_CHOICE, Calculation, ColumnResult, CombinationResult, Occurrence
from calcdoc.checks.steps.diagrams import governing_diagram
from calcdoc.codes.common.bar_geometry import clear_cover, cross_ties
from calcdoc.codes.common.figure_data import SectionDrawing
from calcdoc.codes.outcomes import Loading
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
_SECOND_ORDER = ("sway_magnifier", "imperfection_moment", "magnifier", "added_moment", "minimum_moment")
_MOST_ROWS = {"A4": 13, "Letter": 9}
_COMBINATION_EM = 5.5
# Why a check has no numbers, by the key of its reason.
_IN_BRIEF = {
    "shear.none": Phrase("sheet.no_shear"),
    "slenderness.restrained": Phrase("sheet.frame.restrained"),
    "slenderness.slender.no": Phrase("sheet.short"),
    "aci.slenderness_neglected": Phrase("sheet.short"),
    "slenderness.in_tension": Phrase("sheet.in_tension"),
    "strength.unstable": Phrase("sheet.unstable"),
    "detailing.couplers": Phrase("sheet.couplers"),
}
_Row = tuple[ListingCell, ...]


def column_sheet(calculation: Calculation, name: str) -> list[Part]:
    """Of a column with loads."""
    result = calculation.columns[name]
    section, found = result.member.section, result.combinations[result.governing or ""]
    strength = calculation.code.strength(Sheet(calculation.model.units), section)
    drawing = SectionDrawing(section, cross_ties(section), is_small=True)
    facts = _dense(("", ""), [*_facts(result), *_forces(calculation, found)])
    prime = "'" if found.loading.turned else ""
    heads = ("sheet.bending", "", TableColumn(symbol=f"x{prime}"), TableColumn(symbol=f"y{prime}"))
    around = findings_around(calculation, result)
    return [
        column_verdict(result, around),
        SideBySide(Figure(phrase("figure.section", name=section.name), drawing), governing_diagram(strength, result)),
        SideBySide(facts, _dense(heads, _axes(calculation, result, found))),
        *_checks(result, around, _MOST_ROWS[calculation.model.appearance.paper]),
    ]


def findings_around(calculation: Calculation, result: ColumnResult) -> dict[Message, Occurrence]:
    """What fails or was not checked in the column's storey, its section or the project. A sheet may travel alone."""
    storey, section = calculation.storeys.get(result.member.storey.name), result.member.section
    of_project = {name: check for name, check in calculation.checks.items() if name != "columns"}
    scopes = (
        (Phrase("table.storey"), storey.checks if storey else {}),
        (Phrase("report.section"), calculation.section_checks.get(section.name, {})),
        (None, of_project),
    )
    return {
        joined("colon", scope, Phrase(f"check.{name}")): check.governing
        for scope, checks in scopes
        for name, check in checks.items()
        if check.status is not Status.PASS and check.status is not getattr(result.checks.get(name), "status", None)
    }


def _dense(heads: tuple[str | TableColumn, ...], rows: Iterable[_Row]) -> Listing:
    return replace(listing(heads, rows), dense=True)


def column_verdict(result: ColumnResult, around: Mapping[Message, Occurrence]) -> Banner:
    failing = [title for title, found in around.items() if found.finding.status is Status.FAIL]
    if failing and result.status is Status.PASS:
        return Banner(Status.NOT_CHECKED, Phrase("sheet.fails_around"), failing[0])
    partly = around or any(check.omissions for check in result.checks.values())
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
    if result.seismic and (lap := result.seismic.hoops.lap) and lap.spacing < section.ties.spacing:
        yield Phrase("seismic.hoops_along_lap"), joined("space", section.ties.size.label, "@", _length(lap.spacing))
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
    if found.loading.turned:
        yield Phrase("sheet.turned"), Value(found.loading.turned.angle, Kind.ANGLE, "theta_p")
    axial = Value(demand.axial if demand else load.axial, Kind.FORCE, calculation.code.notation.axial)
    yield Phrase("sheet.axial"), axial
    for axis, moment in zip(Axis, demand[1:3], strict=True) if demand else ():
        if moment:
            yield Phrase("sheet.moment"), Value(moment, Kind.MOMENT, f"M_{axis}")


def _axes(calculation: Calculation, result: ColumnResult, found: CombinationResult) -> Iterator[_Row]:
    """In the combination that governs strength. A row that neither axis has is left out."""
    notation, member = calculation.code.notation, result.member
    loading, framed_as = _as_worked(result, found)
    restraints = [member.column.about[axis] for axis in framed_as]
    outcomes = [
        None if how == "not_checked" else loading.about(axis) for axis, how in zip(Axis, restraints, strict=True)
    ]
    # The factors that an unstable column got on its way lead to no moment.
    stable = [outcome if outcome and outcome.design_moment is not None else None for outcome in outcomes]

    def row(title: str, symbol: str, kind: Kind, amounts: Iterable[float | None]) -> Iterator[_Row]:
        cells = [None if amount is None else Value(amount, kind) for amount in amounts]
        if any(cells):
            yield Phrase(f"sheet.{title}"), Latex(symbol_latex(symbol)) if symbol else "", *cells

    def field(name: str, symbol: str = "", kind: Kind = Kind.NUMBER) -> Iterator[_Row]:
        of = stable if name in _SECOND_ORDER else outcomes
        return row(name, symbol, kind, (getattr(outcome, name, None) for outcome in of))

    yield Phrase("sheet.frame"), "", *(_frame(calculation, result, axis) for axis in framed_as)
    heights = (each.clear_height if isinstance(each, Framing) else None for each in restraints)
    yield from row("clear_height", notation.clear_height, Kind.LENGTH, heights)
    yield from field("length_factor", notation.spell("k"))
    yield from (*field("slenderness"), *field("slenderness_limit"))
    for end in ("top", "bottom"):
        moments = [getattr(outcome.first_order, end) if outcome else None for outcome in outcomes]
        yield from row(end, "", Kind.MOMENT, moments) if any(moments) else ()
    yield from field("middle", "", Kind.MOMENT)
    for name, symbol, kind in notation.axis_columns:
        yield from field(name, symbol, kind) if name in _SECOND_ORDER else ()
    yield from field("design_moment", notation.design_moment, Kind.MOMENT)


def _as_worked(result: ColumnResult, found: CombinationResult) -> tuple[Loading, Sequence[Axis]]:
    """The loading whose steps are printed, and whose framing each of its axes has. Of two turned ones, the worse."""
    if not found.loading.turned:
        return found.loading, list(Axis)

    def severity(pair: tuple[Axis, Loading]) -> float:
        moments = [pair[1].about(axis).design_moment for axis in Axis]
        return math.hypot(*(math.inf if moment is None else moment for moment in moments))

    framed = [axis for axis in Axis if isinstance(result.member.column.about[axis], Framing)] or [Axis.X]
    axis, loading = max(zip(framed, found.loading.turned.loadings, strict=False), key=severity)
    return loading, [axis, axis]


def _frame(calculation: Calculation, result: ColumnResult, axis: Axis) -> Phrase:
    restraint = result.member.column.about[axis]
    if not isinstance(restraint, Framing):
        return Phrase(f"sheet.frame.{restraint}")
    sway = calculation.storeys[result.member.storey.name].sway.get(axis.other)
    if sway and sway.sways:
        return Phrase("sheet.frame.leaning" if restraint.is_pin_ended else "sheet.frame.sway")
    return Phrase("sheet.frame.cantilever" if restraint.has_free_end else "sheet.frame.braced")


def _checks(result: ColumnResult, around: Mapping[Message, Occurrence], most_rows: int) -> Iterator[Listing]:
    """Where they are many, the limits of detailing that hold stand two in a row, so that the page is still one."""
    names = list(result.checks)
    is_crowded = len(names) + len(around) > most_rows

    def row(title: Message, found: Occurrence) -> _Row:
        finding, combination, axis, _ = found
        where = joined("comma", Name(combination, _COMBINATION_EM) if combination else None, axis and axis.value)
        sides: ListingCell = None
        if isinstance(finding, Check):
            sides = Inequality(finding)
        elif isinstance(finding.reason, Phrase) and not is_crowded:
            sides = _IN_BRIEF.get(finding.reason.key)
        return title, finding.clause, where if where.parts else None, sides, ratio_of(finding), finding.status

    heads = ("report.check", "report.clause", "table.combination", "sheet.sides", "report.ratio", "table.verdict")
    held = [
        name for name in names if is_crowded and name in MET_BY_CHOICE and result.checks[name].status is Status.PASS
    ]
    own = (row(Phrase(f"check.{name}"), result.checks[name].governing) for name in names if name not in held)
    yield _dense(heads, [*own, *starmap(row, around.items())])
    if findings := [result.checks[name].governing.finding for name in held]:
        marks = (f"{'' if each.ratio is None else ratio_text(each.ratio)} ✓" for each in findings)
        rows = ((Phrase(f"check.{each.name}"), each.clause, mark) for each, mark in zip(findings, marks, strict=True))
        yield replace(_dense(("", "", ""), rows), folded=True)
