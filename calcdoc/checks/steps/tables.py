"""A column's tables of loads, demands and results."""

import math
from collections.abc import Iterable, Iterator, Sequence

from calcdoc.checks.results import ColumnResult
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.span import middle_moment
from calcdoc.codes.contract import Notation
from calcdoc.codes.outcomes import AxisOutcome, Demand, Member
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import Cell, Check, Failing, Finding, Status, Table, TableColumn, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Words, phrase

_COMBINATION = TableColumn(Phrase("table.combination"))
_CASE = TableColumn(Phrase("table.load_case"))
_END_MOMENTS = tuple(TableColumn(symbol=f"M_{axis}_{end}", kind=Kind.MOMENT) for axis in Axis for end in ("top", "bot"))
_MIDDLE_MOMENTS = tuple(TableColumn(symbol=f"M_{axis}_mid", kind=Kind.MOMENT) for axis in Axis)
_SHEARS = tuple(TableColumn(symbol=f"V_{axis}_0", kind=Kind.FORCE) for axis in Axis)


def load_tables(quiet: Sheet, member: Member, notation: Notation, shown: Sequence[str] | None) -> Iterator[Table]:
    """The cases and the combinations. If only a few combinations are `shown`, they go under the cases."""
    by_case: list[tuple[Cell, ...]] = [
        (case, g.axial, None, None, *g.moment_x, *g.moment_y, g.middle_x, g.middle_y, g.shear_x, g.shear_y)
        for case, g in member.column.loads.items()
    ]
    shows_sustained = notation.sustained and (notation.sustains_factored_cases or not by_case)
    factored: dict[str, tuple[Cell, ...]] = {
        name: (
            *(load.axial, None if load.least_axial == load.axial else load.least_axial),
            load.sustained if shows_sustained else None,
            *(*load.about_x.total, *load.about_y.total),
            *(middle_moment(quiet, moments.total, moments.free) for moments in (load.about_x, load.about_y)),
            *(load.about_y.shear, load.about_x.shear),
        )
        for name, load in member.loads.items()
    }

    def table(title: str, first: TableColumn, axial: str, rows: Sequence[tuple[Cell, ...]]) -> Table:
        forces = (TableColumn(symbol=symbol, kind=Kind.FORCE) for symbol in (axial, "P_other", notation.sustained))
        return _without_empty_columns(Phrase(title), (first, *forces, *_END_MOMENTS, *_MIDDLE_MOMENTS, *_SHEARS), rows)

    if by_case and shown is not None:
        rows = [*by_case, *((phrase("loads.combined", name=name), *factored[name]) for name in shown)]
        yield table("loads.by_case_and_combined", _CASE, notation.spell("P"), rows)
        return
    if by_case:
        yield table("loads.by_case", _CASE, notation.spell("P"), by_case)
    yield table("loads.factored", _COMBINATION, notation.axial, [(name, *row) for name, row in factored.items()])


def demand_table(
    demands: Sequence[Demand], utilisations: Sequence[float], notation: Notation, axes: list[Axis]
) -> Table:
    columns = (
        TableColumn(Phrase("demand.place")),
        TableColumn(symbol=notation.axial, kind=Kind.FORCE),
        *(TableColumn(symbol=f"M_{axis}", kind=Kind.MOMENT) for axis in axes),
        TableColumn(symbol="U"),
    )
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (Phrase(f"demand.{place}"), axial, *(m_x if axis is Axis.X else m_y for axis in axes), _utilisation(used))
        for (axial, m_x, m_y, place), used in zip(demands, utilisations, strict=True)
    )
    return Table(Phrase("demand.table"), columns, rows)


def axis_tables(result: ColumnResult, notation: Notation, axes: list[Axis]) -> Iterator[Table]:
    """Each axis by itself. The last column is the strength at the combination's axial force, which gives no ratio."""
    for axis in axes:
        columns = (
            *(_COMBINATION, TableColumn(symbol=notation.axial, kind=Kind.FORCE)),
            *(TableColumn(symbol=symbol, kind=Kind.MOMENT) for symbol in ("M_top", "M_bot")),
            *(TableColumn(symbol=symbol, kind=kind) for _, symbol, kind in notation.axis_columns),
            *(TableColumn(symbol=symbol, kind=Kind.MOMENT) for symbol in (notation.design_moment, "M_cap")),
        )
        rows: list[tuple[Cell, ...]] = []
        for name, found in result.combinations.items():
            outcome = found.loading.about(axis)
            row: list[Cell] = [name, found.loading.load.axial, *(outcome.after_sway or (None, None))]
            fields = outcome._replace(second_order_ratio=_second_order_ratio([outcome]))
            row += [getattr(fields, field) for field, _, _ in notation.axis_columns]
            rows.append((*_marked(row, outcome.findings), outcome.design_moment, found.capacity(axis)))
        yield _without_empty_columns(phrase("column.results_about", axis=about(axis)), columns, rows)


def strength_table(result: ColumnResult, notation: Notation, axes: list[Axis]) -> Table:
    """Each combination's worst point, the strength on its ray, and their ratio; and whatever else fails in it."""
    ratio = next((symbol for field, symbol, _ in notation.axis_columns if field == "second_order_ratio"), "")
    is_biaxial = any(found.demand and all(found.demand[1:3]) for found in result.combinations.values())
    columns = (
        *(_COMBINATION, TableColumn(symbol=notation.axial, kind=Kind.FORCE)),
        *(TableColumn(symbol=symbol, kind=Kind.MOMENT) for symbol in ("M_x", "M_y", "M")),
        *(TableColumn(symbol=notation.spell("P_ray"), kind=Kind.FORCE), TableColumn(symbol="M_ray", kind=Kind.MOMENT)),
        *(TableColumn(symbol="U"), TableColumn(symbol=ratio)),
        *(TableColumn(Phrase("table.fails_in")), TableColumn(Phrase("table.all_checks"))),
    )
    rows: list[tuple[Cell, ...]] = []
    for name, found in result.combinations.items():
        axial, moment_x, moment_y, _ = found.demand or (found.loading.load.axial, None, None, None)
        moment, used = math.hypot(moment_x or 0.0, moment_y or 0.0), found.utilisation
        on_ray = (axial / used, moment / used) if used else (None, None)
        point = axial, moment_x, moment_y, moment if is_biaxial else None
        rows.append(
            (
                name,
                *point,
                *on_ray,
                _utilisation(used),
                _second_order_ratio(found.loading.about(axis) for axis in axes),
                _failure(result, name),
                found.status,
            )
        )
    return _without_empty_columns(Phrase("column.results_together"), columns, rows)


def _second_order_ratio(outcomes: Iterable[AxisOutcome]) -> float | None:
    """The one that was held against the limit, as the steps print it."""
    findings = [each for outcome in outcomes for each in outcome.findings if each.name == "second_order_limit"]
    worst = max((each for each in findings if isinstance(each, Check)), key=lambda check: check.demand, default=None)
    return worst and (Failing(worst.demand) if worst.status is Status.FAIL else worst.demand)


def _utilisation(used: float | None) -> float | None:
    return used if used is None or holds(used, "<=", 1.0) else Failing(used)


def _marked(cells: Iterable[Cell], findings: Iterable[Finding]) -> list[Cell]:
    failed = {finding.demand for finding in findings if isinstance(finding, Check) and finding.status is Status.FAIL}
    return [Failing(cell) if isinstance(cell, float) and cell in failed else cell for cell in cells]


def _failure(result: ColumnResult, combination: str) -> Phrase | None:
    """The first check to fail in it."""
    failed = (
        name for name, check in result.checks.items() for found in check.failures if combination in found.combinations
    )
    return next((Phrase(f"check.{name}") for name in failed), None)


def _without_empty_columns(title: Words, columns: Sequence[TableColumn], rows: Sequence[tuple[Cell, ...]]) -> Table:
    return Table(title, tuple(columns), tuple(rows)).without_columns_of(None, 0)
