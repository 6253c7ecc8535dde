"""The verdict, and everything that a checker must see before the calculations."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcdoc.checks.causes import section_uses
from calcdoc.checks.results import Calculation, Checks, ColumnResult, StoreyResult
from calcdoc.codes.common.properties import along
from calcdoc.model.axis import Axis
from calcdoc.report.chapters import findings
from calcdoc.report.chapters.inputs import dimensions
from calcdoc.report.chapters.parts import Banner, Chapter, ListingCell, Located, Names, Part, joined, listing, ratio_of
from calcdoc.report.chapters.plan import Plan
from calcdoc.sheet.entries import Finding, Heading, Note, Status, TableColumn
from calcdoc.sheet.printing import ratio_text
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

_MOST_NAMES = 40
_OUTCOME_HEADS = ("report.utilisation", "report.deciding", "table.combination", "report.ratio", "table.verdict")


def summary(calculation: Calculation, extra: Sequence[Chapter], plan: Plan, verdict: Banner) -> Chapter:
    parts: list[Part] = [verdict]
    if plan.is_selection:
        parts.append(Note(phrase("schedule.selection.text", shown=len(plan.columns), count=len(calculation.columns))))
    if not plan.has_steps or (plan.has_many_columns and plan.detail == "standard"):
        parts.append(Note(Phrase(f"schedule.detail.{plan.detail}")))
    if plan.has_many_columns:
        parts += [Heading(Phrase("schedule.by_section")), _sections(calculation, plan)]
    elif plan.columns:
        heads = ("table.column", "table.storey", "report.section", "report.bars")
        rows = (_column_row(name, calculation.columns[name]) for name in plan.columns)
        parts += [Heading(Phrase("report.columns")), listing((*heads, *_OUTCOME_HEADS), rows)]
    for title, entries in (
        ("report.failures", [*findings.failures(calculation), *_found_in(extra, Status.FAIL)]),
        ("report.omissions", [*findings.omissions(calculation), *_found_in(extra, Status.NOT_CHECKED)]),
        ("report.warnings", list(findings.warnings(calculation.notices))),
        ("report.storeys", list(_storeys(calculation, plan))),
    ):
        if entries:
            parts += [Heading(Phrase(title)), *(map(_shortened, entries) if plan.is_selection else entries)]
    if calculation.columns:
        joints = Phrase(f"report.not_covered.{'with_earthquakes' if calculation.model.seismic else 'joints'}")
        parts += [Heading(Phrase("report.not_covered")), Note(phrase("report.not_covered.text", joints=joints))]
    return Chapter(Phrase("report.summary"), parts)


def _shortened(entry: Part) -> Part:
    """A selection need not name every other column of the building."""
    if isinstance(entry, Names) and len(entry.names) > _MOST_NAMES:
        return entry._replace(names=(*entry.names[:_MOST_NAMES], f"+{len(entry.names) - _MOST_NAMES}"))
    return entry


def overall_verdict(calculation: Calculation, extra: Sequence[Chapter], plan: Plan) -> Banner:
    """A failure in an added chapter fails the whole report."""
    failed = len(calculation.failures) + len(_found_in(extra, Status.FAIL))
    omitted = len(calculation.omissions) + len(_found_in(extra, Status.NOT_CHECKED))
    passed = any(check.status is Status.PASS for check in calculation.every_check)
    used = [column.utilisation for column in calculation.columns.values() if column.combinations]
    greatest = max(filter(None, used), default=None) if None not in used else None
    failing, count = sum(c.status is Status.FAIL for c in calculation.columns.values()), len(calculation.columns)
    detail = joined(
        "stop",
        phrase("schedule.failing_columns", failed=failing, count=count)
        if failing and (plan.has_many_columns or plan.is_selection)
        else None,
        phrase("report.count.failed", count=failed) if failed else None,
        phrase("report.count.omitted", count=omitted) if omitted else None,
        phrase("report.count.warnings", count=len(calculation.notices)) if calculation.notices else None,
        joined("colon", Phrase("report.greatest_utilisation"), ratio_text(greatest)) if greatest else None,
    )
    status = Status.FAIL if failed or calculation.status is Status.FAIL else Status.PASS
    if status is Status.PASS and not passed and not _found_in(extra, Status.PASS):
        status = Status.NOT_CHECKED
    title = "pass_with_omissions" if status is Status.PASS and omitted else status.value
    if status is Status.PASS and calculation.has_open_columns:
        status, title = Status.NOT_CHECKED, "incomplete"
    whose = Phrase("schedule.whole_project") if plan.is_selection else None
    return Banner(status, joined("colon", whose, Phrase(f"report.overall.{title}")), detail if detail.parts else None)


def _found_in(chapters: Sequence[Chapter], status: Status) -> list[Located]:
    return [
        Located(joined("comma", chapter.title, entry.subject), entry)
        for chapter in chapters
        for entry in chapter.entries
        if isinstance(entry, Finding) and entry.status is status
    ]


def _column_row(name: str, column: ColumnResult) -> tuple[ListingCell, ...]:
    section = column.member.section
    described = joined("colon", section.name, dimensions(section)), section.bars_label
    return name, column.member.storey.name or None, *described, *_outcome(column), column.status


def _outcome(column: ColumnResult) -> tuple[ListingCell, ...]:
    """The bar belongs to the check that decides the verdict, which need not be strength."""
    if not column.combinations:
        return None, None, None, None
    finding, combination, _, _ = column.deciding
    used = Phrase("report.unstable") if column.utilisation is None else ratio_text(column.utilisation)
    return used, Phrase(f"check.{finding.name}"), combination, ratio_of(finding)


def _sections(calculation: Calculation, plan: Plan) -> Part:
    rows: list[tuple[ListingCell, ...]] = []
    for worst, count, failed, status in section_uses(calculation, plan.columns).values():
        section = worst.member.section
        described = section.name, dimensions(section), count, failed or None
        rows.append((*described, worst.member.column.name, *_outcome(worst)[1:], status))
    heads = ("report.section", "drawing.dimensions", "schedule.number", "schedule.failing")
    return replace(listing((*heads, "table.column", *_OUTCOME_HEADS[1:]), rows), dense=True)


def _worst_status(checks: Checks) -> Status | None:
    found = {check.status for check in checks.values()}
    return next((status for status in (Status.FAIL, Status.NOT_CHECKED, Status.PASS) if status in found), None)


def _storeys(calculation: Calculation, plan: Plan) -> Iterator[Part]:
    def row(name: str, result: StoreyResult) -> Iterator[ListingCell]:
        yield from (name, result.storey.height)
        for direction in Axis:
            sway, stability = result.sway.get(direction), result.stability.get(direction)
            yield Phrase("report.sways" if sway.sways else "report.braced") if sway else None
            yield stability.coefficient if stability else None
            yield Phrase(f"report.p_delta.{'yes' if stability.p_delta_required else 'no'}") if stability else None
        yield _worst_status(result.checks)

    heads: list[str | TableColumn] = ["table.storey", TableColumn(Phrase("report.height"), kind=Kind.LENGTH)]
    for direction in Axis:
        coefficient = TableColumn(phrase("report.coefficient", axis=along(direction)), "theta")
        p_delta = TableColumn(phrase("report.p_delta", axis=along(direction)))
        heads += [f"storey.along_{direction}", coefficient, p_delta]
    if plan.storeys:
        yield listing([*heads, "table.verdict"], (tuple(row(name, calculation.storeys[name])) for name in plan.storeys))
