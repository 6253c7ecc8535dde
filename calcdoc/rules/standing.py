"""Where each rule stands with a firm: confirmed, disputed, lapsed, or not checked by anyone."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from calcdoc.checks.results import Calculation
from calcdoc.model.confirmations import Confirmation
from calcdoc.model.problems import Notice
from calcdoc.rules.book import rule_book
from calcdoc.rules.forms import RuleName
from calcdoc.rules.usage import rules_used
from calcdoc.sheet.words import phrase

State = Literal["disputed", "confirmed", "lapsed", "begun"]

_MOST_ROWS_NAMED = 8
_CODES = {"disputed": "rule_disputed", "lapsed": "confirmation_lapsed", "begun": "confirmation_incomplete"}


class Standing(NamedTuple):
    """`row` is the one that decides it. `is_current` if that is about the rule as it now is."""

    state: State
    row: Confirmation
    is_current: bool


def standings(rows: Sequence[Confirmation], code: str, units: str) -> dict[RuleName, Standing]:
    """Only of the rules that some row is about."""
    found: dict[RuleName, list[Standing]] = {}
    for row in rows:
        if row.code == code and (row.finding or row.by):
            for name, is_current in rules_of(row, units):
                state: State = "begun" if not row.finding else "disputed" if row.finding == "differs" else "confirmed"
                is_lapsed = state == "confirmed" and not is_current
                found.setdefault(name, []).append(Standing("lapsed" if is_lapsed else state, row, is_current))
    return {name: max(each, key=_weight) for name, each in found.items()}


def _weight(standing: Standing) -> tuple[int, str]:
    """A dispute outweighs any confirmation of the same rule, and gives way only to one of a mended rule."""
    state, row, is_current = standing
    rank = {"disputed": 4 if is_current else 2, "confirmed": 3, "lapsed": 1, "begun": 0}[state]
    return rank, str(row.date or "")


def rules_of(row: Confirmation, units: str) -> list[tuple[RuleName, bool]]:
    """The rules that a row is about, each with whether it is still as it was checked."""
    book = rule_book(row.code, units)
    named = [name for name in book if name.identifier(row.code).casefold() == row.rule.casefold()]
    if current := [name for name in named or book if book[name].fingerprint == row.fingerprint]:
        # Under a new name, only a rule that no other can be taken for.
        return [(name, True) for name in current] if named or len(current) == 1 else []
    if row.units != units and any(
        rule.fingerprint == row.fingerprint for rule in rule_book(row.code, row.units).values()
    ):
        # It is about the constants of another unit system.
        return []
    # A rule whose clause has changed keeps its key.
    return [(name, False) for name in named or book if named or name.key == row.rule.partition("@")[0]]


def project_standings(calculation: Calculation, used: Collection[RuleName]) -> dict[RuleName, Standing]:
    model = calculation.model
    every = standings(model.confirmations, model.code, model.units.name)
    return {name: every[name] for name in sorted(every, key=lambda name: name.order(model.code)) if name in used}


def confirmation_notices(calculation: Calculation) -> Iterator[Notice]:
    model = calculation.model
    of_code = [row for row in model.confirmations if row.code == model.code]
    if not of_code:
        yield Notice(phrase("notice.confirmations_of_other_code", code=model.code), ("confirmations",))
        return
    yield from notices_of(project_standings(calculation, rules_used(calculation)), of_code, model.units.name)


def notices_of(found: Mapping[RuleName, Standing], rows: Sequence[Confirmation], units: str) -> Iterator[Notice]:
    """`rows` are those of one code. There is one notice of a kind, however many rules it is about."""
    for state, code in _CODES.items():
        if of_state := [standing.row for standing in found.values() if standing.state == state]:
            yield _notice(code, of_state)
    keys = {name.key for name in rule_book(rows[0].code, units)} if rows else set()
    if unknown := [
        row for row in rows if row.finding and row.rule.partition("@")[0] not in keys and not rules_of(row, units)
    ]:
        yield _notice("confirmation_unknown", unknown)


def _notice(code: str, rows: Iterable[Confirmation]) -> Notice:
    numbers = sorted({row.row for row in rows})
    named = ", ".join(map(str, numbers[:_MOST_ROWS_NAMED])) + ", …" * (len(numbers) > _MOST_ROWS_NAMED)
    return Notice(phrase(f"notice.{code}", count=len(numbers), rows=named), ("confirmations",))
