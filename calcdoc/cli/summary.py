"""A calculation's outcome on the terminal. A building's is given by section and by cause."""

from collections.abc import Iterator, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from calcdoc.checks.causes import gathered, section_uses
from calcdoc.checks.results import Calculation, ColumnResult, Item
from calcdoc.cli.calculating import terminal_wording
from calcdoc.cli.terminal import LANGUAGE, OPEN_COLUMNS, Worded, cell, printable, shown, worded
from calcdoc.model.axis import Axis
from calcdoc.report.exports.plain_text import describe, describe_in_arabic, some_names
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Check, Status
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
            console.print(Text(shown(f"{subject} along {direction}.")), soft_wrap=True)
    for status, items in ((Status.FAIL, calculation.failures), (Status.NOT_CHECKED, calculation.omissions)):
        for line in _findings(calculation, items, has_many_columns=has_many_columns):
            console.print(_line("{verdict}: {rest}", _VERDICTS[status], line), soft_wrap=True)
    if has_many_columns:
        failed = sum(column.status is Status.FAIL for column in columns.values())
        console.print(shown(f"{len(columns)} columns, {failed} failing. --json and `calcdoc export` list each."))
    verdict = _VERDICTS[calculation.status] if calculation.has_checks else ("nothing was checked", "")
    if calculation.status is Status.PASS and calculation.has_open_columns:
        verdict = OPEN_COLUMNS, ""
    console.print(_line("{rest}: {verdict}", verdict, calculation.model.code))


def _line(layout: str, verdict: tuple[str, str], rest: str) -> Text:
    words, style = worded(verdict[0]), verdict[1]
    line = Text(shown(Worded(layout.format(verdict=words, rest=rest))))
    start = line.plain.find(words)
    line.stylize(style, start, start + len(words))
    return line


def _table(heads: Sequence[str], rows: Sequence[tuple[Sequence[str], ColumnResult, Status]], wording: Wording) -> Table:
    titles = (cell(worded(head)) for head in (*heads, "Governing", "Utilisation", "Verdict"))
    table = Table(*titles, box=box.SIMPLE_HEAD, collapse_padding=len(heads) > 4)
    for heading in table.columns:
        heading.overflow = "fold"
    for names, column, status in rows:
        used = "-" if column.utilisation is None else ratio_text(column.utilisation)
        labels = (Text(cell(printable(text))) for text in (*names, column.governing or "-"))
        verdict, style = _VERDICTS[status]
        table.add_row(*labels, used, Text.assemble((cell(worded(verdict)), style), cell(_cause(column, wording))))
    return table


def _cause(column: ColumnResult, wording: Wording) -> str:
    """The utilisation is of strength, so a failure of anything else is named."""
    finding = column.deciding.finding
    if column.status is not Status.FAIL or finding.name == "strength":
        return ""
    if wording.language == "ar" and isinstance(finding, Check):
        return f" ({wording.plain(finding.requirement.key, 'ar')})"
    return f" ({finding.name.replace('_', ' ')})"


def _by_column(calculation: Calculation) -> Table:
    rows = [
        ((name, c.member.storey.name, c.member.section.name, c.member.section.bars_label), c, c.status)
        for name, c in calculation.columns.items()
    ]
    return _table(("Column", "Storey", "Section", "Bars"), rows, terminal_wording(calculation))


def _by_section(calculation: Calculation) -> Table:
    rows = []
    for name, (worst, count, failed, status) in section_uses(calculation, calculation.columns).items():
        names = name, worst.member.section.bars_label, str(count), str(failed), worst.member.column.name
        rows.append((names, worst, status))
    return _table(("Section", "Bars", "Columns", "Failing", "Worst"), rows, terminal_wording(calculation))


def _findings(calculation: Calculation, items: Sequence[Item], *, has_many_columns: bool) -> Iterator[str]:
    wording = terminal_wording(calculation)
    if not has_many_columns or len(items) <= _MOST_FINDINGS:
        yield from (_described(item, wording) for item in items)
        return
    for worst, owners in gathered(calculation, items, by_section=False):
        others = [name for name in owners if name != worst.owner]
        yield _described(worst, wording) + (worded(f" Likewise {some_names(others)}.") if others else "")


def _described(item: Item, wording: Wording) -> str:
    if LANGUAGE.get() == "en":
        return describe(item, wording)
    combinations = item.occurrence.combinations
    context = [f"{worded(item.scope.capitalize())} {item.owner}"] if item.owner else []
    context += [worded(f"in the combinations {some_names(combinations)}")] if combinations else []
    cause = describe_in_arabic(item._replace(occurrence=item.occurrence._replace(combinations=())), wording)
    return ": ".join(filter(None, ("، ".join(context), cause)))
