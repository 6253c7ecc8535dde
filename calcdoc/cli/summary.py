"""A calculation's outcome on the terminal, in English. A building's is given by section and by cause."""

from collections.abc import Iterator, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from calcdoc.checks.causes import gathered, section_uses
from calcdoc.checks.results import Calculation, ColumnResult, Item
from calcdoc.cli.terminal import OPEN_COLUMNS, printable
from calcdoc.model.axis import Axis
from calcdoc.report.exports.plain_text import describe, some_names
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Status
from calcdoc.sheet.printing import ratio_text

_VERDICTS = {Status.PASS: ("pass", "green"), Status.FAIL: ("FAIL", "bold red"), Status.NOT_CHECKED: ("not checked", "")}
_MOST_COLUMNS, _MOST_FINDINGS = 50, 20


class _RaisingConsole(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError


def print_summary(calculation: Calculation) -> None:
    console, columns = _RaisingConsole(highlight=False), calculation.columns
    has_many_columns = len(columns) > _MOST_COLUMNS
    if columns:
        console.print(_by_section(calculation) if has_many_columns else _by_column(calculation))
    for direction in Axis:
        swaying = [name for name, s in calculation.storeys.items() if direction in s.sway and s.sway[direction].sways]
        if swaying:
            subject = f"Storeys {some_names(swaying)} sway" if swaying[1:] else f"Storey {swaying[0]} sways"
            console.print(Text(printable(f"{subject} along {direction}.")), soft_wrap=True)
    for status, items in ((Status.FAIL, calculation.failures), (Status.NOT_CHECKED, calculation.omissions)):
        for line in _findings(calculation, items, has_many_columns=has_many_columns):
            console.print(Text.assemble(_VERDICTS[status], ": ", printable(line)), soft_wrap=True)
    if has_many_columns:
        failed = sum(column.status is Status.FAIL for column in columns.values())
        console.print(f"{len(columns)} columns, {failed} failing. --json and `calcdoc export` list each.")
    verdict = _VERDICTS[calculation.status] if calculation.has_checks else "nothing was checked"
    if calculation.status is Status.PASS and calculation.has_open_columns:
        verdict = OPEN_COLUMNS
    console.print(Text.assemble(f"{calculation.model.code}: ", verdict))


def _table(heads: Sequence[str], rows: Sequence[tuple[Sequence[str], ColumnResult, Status]]) -> Table:
    table = Table(*heads, "Governing", "Utilisation", "Verdict", box=box.SIMPLE_HEAD, collapse_padding=len(heads) > 4)
    for heading in table.columns:
        heading.overflow = "fold"
    for names, column, status in rows:
        used = "-" if column.utilisation is None else ratio_text(column.utilisation)
        labels = (Text(printable(text)) for text in (*names, column.governing or "-"))
        table.add_row(*labels, used, Text.assemble(_VERDICTS[status], _cause(column)))
    return table


def _cause(column: ColumnResult) -> str:
    """The utilisation is of strength, so a failure of anything else is named."""
    name = column.deciding.finding.name
    return f" ({name.replace('_', ' ')})" if column.status is Status.FAIL and name != "strength" else ""


def _by_column(calculation: Calculation) -> Table:
    rows = [
        ((name, c.member.storey.name, c.member.section.name, c.member.section.bars_label), c, c.status)
        for name, c in calculation.columns.items()
    ]
    return _table(("Column", "Storey", "Section", "Bars"), rows)


def _by_section(calculation: Calculation) -> Table:
    rows = []
    for name, (worst, count, failed, status) in section_uses(calculation, calculation.columns).items():
        names = name, worst.member.section.bars_label, str(count), str(failed), worst.member.column.name
        rows.append((names, worst, status))
    return _table(("Section", "Bars", "Columns", "Failing", "Worst"), rows)


def _findings(calculation: Calculation, items: Sequence[Item], *, has_many_columns: bool) -> Iterator[str]:
    wording = Wording("en", calculation.model.units)
    if not has_many_columns or len(items) <= _MOST_FINDINGS:
        yield from (describe(item, wording) for item in items)
        return
    for worst, owners in gathered(calculation, items, by_section=False):
        others = [name for name in owners if name != worst.owner]
        yield describe(worst, wording) + (f" Likewise {some_names(others)}." if others else "")
