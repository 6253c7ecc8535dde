"""A failure or omission as one line of plain text, for terminals and workbooks."""

from collections.abc import Sequence

from calcdoc.checks.results import Item
from calcdoc.codes.common.properties import about, along
from calcdoc.report.language import Wording
from calcdoc.report.plain_latex import plain_latex
from calcdoc.sheet.entries import Check
from calcdoc.sheet.printing import entry_latex
from calcdoc.sheet.words import Words

_NAMES_SHOWN = 8


def some_names(names: Sequence[str]) -> str:
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" and {more} more" if more > 0 else "")


def describe(item: Item, wording: Wording) -> str:
    def said(words: str | Words) -> str:
        return wording.plain(words, "en")

    finding, combination, axis, combinations = item.occurrence
    context = [f"{item.scope} {item.owner}" if item.owner else ""]
    context.append(said((along if item.scope == "storey" else about)(axis)) if axis else "")
    if combinations:
        context.append(f"in {some_names(combinations)}")
    elif finding.subject:
        context.append(said(finding.subject))
    if isinstance(finding, Check):
        worst = f" in {combination}" if len(combinations) > 1 else ""
        cause = f"{said(finding.requirement.key)}: {plain_latex(entry_latex(finding, wording.units))}{worst}."
        cause += f" {said(finding.remedy)}" if finding.remedy else ""
    else:
        cause = said(finding.reason)
    return ": ".join(part for part in (", ".join(filter(None, context)), cause) if part)


def describe_in_arabic(item: Item, wording: Wording) -> str:
    """Without its owner, which a table gives beside it."""
    finding, _, axis, combinations = item.occurrence
    context = [(along if item.scope == "storey" else about)(axis) if axis else None, finding.subject]
    parts = [wording.plain(words, "ar") for words in context if words]
    parts += [", ".join(combinations[:_NAMES_SHOWN]) + "…" * (len(combinations) > _NAMES_SHOWN)] if combinations else []
    if isinstance(finding, Check):
        parts += wording.plain(finding.requirement.key, "ar"), plain_latex(entry_latex(finding, wording.units))
        parts += [wording.plain(finding.remedy, "ar")] if finding.remedy else []
    else:
        parts.append(wording.plain(finding.reason, "ar"))
    return ": ".join(parts)
