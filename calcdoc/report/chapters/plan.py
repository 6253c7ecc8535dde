"""Which columns and storeys a report shows, and which of them get a chapter."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from calcdoc.checks.causes import cause_of, gathered, load_on, section_uses
from calcdoc.checks.results import Calculation, Item
from calcdoc.checks.schedule import marks_of
from calcdoc.model.axis import Axis
from calcdoc.model.problems import InputError, Problem
from calcdoc.report.settings import Detail, ReportSettings

MOST_COLUMNS_IN_FULL, _MOST_STOREYS_IN_FULL = 12, 3


@dataclass(frozen=True)
class Plan:
    """`columns` and `storeys` are those shown at all. A report of many columns has a schedule and a map."""

    detail: Detail
    has_many_columns: bool
    is_selection: bool
    columns: Sequence[str]
    columns_in_full: Sequence[str]
    storeys: Sequence[str]
    storeys_in_full: Sequence[str]

    @property
    def has_steps(self) -> bool:
        return self.detail in ("standard", "full")

    @property
    def has_every_step(self) -> bool:
        return self.detail == "full"


def plan_report(calculation: Calculation, settings: ReportSettings) -> Plan:
    columns = selected_columns(calculation, settings)
    is_selection = len(columns) < len(calculation.columns)
    has_many_columns = sum(bool(calculation.columns[name].combinations) for name in columns) > MOST_COLUMNS_IN_FULL
    occupied = {calculation.model.columns[name].storey for name in columns}
    storeys = [name for name in calculation.storeys if name in occupied or not is_selection]
    columns_in_full, storeys_in_full = columns, storeys
    if settings.detail == "summary":
        columns_in_full, storeys_in_full = [], []
    elif settings.detail == "sheet":
        columns_in_full, storeys_in_full = [name for name in columns if calculation.columns[name].combinations], []
    elif settings.detail == "standard" and has_many_columns:
        worst = [use.deciding for use in section_uses(calculation, columns).values()]
        # The summary quotes the greatest utilisation of strength too.
        worst.append(max((calculation.columns[name] for name in columns), key=load_on))
        chosen = {column.member.column.name for column in worst if column.combinations}
        chosen.update(_failing(calculation, "column", set(columns), MOST_COLUMNS_IN_FULL))
        columns_in_full = [name for name in columns if name in chosen]
        if len(storeys) > _MOST_STOREYS_IN_FULL:
            chosen = set(_critical_storeys(calculation, storeys, columns_in_full))
            storeys_in_full = [name for name in storeys if name in chosen]
    return Plan(settings.detail, has_many_columns, is_selection, columns, columns_in_full, storeys, storeys_in_full)


def selected_columns(calculation: Calculation, settings: ReportSettings) -> list[str]:
    """In the project's order. A pattern matches a column's name or its mark, and one that matches none is an error."""
    columns = calculation.model.columns
    if settings.column is not None:
        if settings.column not in columns:
            raise InputError([Problem(f"the project has no column {settings.column!r}", "Name one of its columns")])
        return [settings.column]
    if not settings.columns:
        return list(columns)
    chosen: set[str] = set()
    marks, problems = marks_of(calculation.model), []
    for pattern in settings.columns:
        # A name that looks like a pattern, such as C[1], means itself.
        found = [name for name, mark in marks.items() if pattern in (name, mark)] or [
            name
            for name, mark in marks.items()
            if any(fnmatchcase(n.casefold(), pattern.casefold()) for n in (name, mark))
        ]
        chosen.update(found)
        if not found:
            example = f", such as {next(iter(columns))}" if columns else ""
            remedy = f"Give a column's name or mark{example}; * stands for any text and ? for one character"
            problems.append(Problem(f"no column matches {pattern!r}", remedy))
    if problems:
        raise InputError(problems)
    return [name for name in columns if name in chosen]


def _failing(calculation: Calculation, scope: str, owners: Collection[str], most: int) -> Iterator[str]:
    """All that fail for a cause or, if they are many, the worst of each section."""
    failures: list[Item] = [item for item in calculation.failures if item.scope == scope and item.owner in owners]
    counts = Counter(cause for cause, _ in {(cause_of(item), item.owner) for item in failures})
    for worst, alike in gathered(calculation, failures, by_section=True):
        yield from alike if counts[cause_of(worst)] <= most else [worst.owner]


def _critical_storeys(calculation: Calculation, storeys: Sequence[str], columns: Sequence[str]) -> Iterator[str]:
    yield from _failing(calculation, "storey", storeys, _MOST_STOREYS_IN_FULL)
    for direction in Axis:
        sways = {name: sway for name in storeys if (sway := calculation.storeys[name].sway.get(direction))}
        worst = {
            name: max(((c.magnifier or 0, c.stability_index or 0) for c in sway.combinations.values()), default=(0, 0))
            for name, sway in sways.items()
        }
        if worst:
            yield max(worst, key=lambda name: (sways[name].sways, worst[name]))
        # Where sway is not a magnifier, the table of storeys cannot stand in for the steps that a column relies on.
        hosts = (calculation.model.columns[name].storey for name in columns)
        yield from (name for name in hosts if name in sways and sways[name].sways and not worst[name][0])
