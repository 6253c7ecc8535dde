"""Where each rule stands with a firm: confirmed, disputed, lapsed, or not checked by anyone."""

import datetime
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Literal, NamedTuple

from calcdoc.checks.results import Calculation
from calcdoc.model.confirmations import Confirmation
from calcdoc.model.problems import Notice
from calcdoc.rules.fingerprints import fingerprints
from calcdoc.rules.forms import RuleName
from calcdoc.rules.printings import is_of_other_edition
from calcdoc.rules.usage import rules_used
from calcdoc.sheet.words import phrase

State = Literal["disputed", "confirmed", "postdated", "misplaced", "lapsed", "begun"]

_MOST_NAMED = 8
_CODES = {
    "disputed": "rule_disputed",
    "lapsed": "confirmation_lapsed",
    "postdated": "confirmation_in_future",
    "misplaced": "confirmation_of_other_edition",
    "begun": "confirmation_incomplete",
}
# It is already tomorrow somewhere.
_TIME_ZONES = datetime.timedelta(days=1)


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
                state = _state(row, name, is_current=is_current)
                found.setdefault(name, []).append(Standing(state, row, is_current))
    return {name: max(each, key=_weight) for name, each in found.items()}


def _state(row: Confirmation, name: RuleName, *, is_current: bool) -> State:
    if row.finding != "confirmed":
        return "disputed" if row.finding else "begun"
    if not is_current:
        return "lapsed"
    if row.date and row.date > datetime.date.today() + _TIME_ZONES:
        return "postdated"
    cited = name.citation.standard if name.citation else row.code
    return "misplaced" if is_of_other_edition(row.printing, row.code, cited) else "confirmed"


def _weight(standing: Standing) -> tuple[int, str]:
    """A dispute outweighs any confirmation of the same rule, and gives way only to one of a mended rule."""
    state, row, is_current = standing
    rank = {"disputed": 4 if is_current else 2, "confirmed": 3, "begun": 0}.get(state, 1)
    return rank, str(row.date or "")


def rules_of(row: Confirmation, units: str) -> list[tuple[RuleName, bool]]:
    """The rules that a row is about, each with whether it is still as it was checked."""
    book = fingerprints(row.code, units)
    named = _by_identifier(row.code, units).get(row.rule.casefold(), [])
    if current := [name for name in named or book if book[name] == row.fingerprint]:
        # Under a new name, only a rule that no other can be taken for.
        return [(name, True) for name in current] if named or len(current) == 1 else []
    if row.units != units and row.fingerprint in fingerprints(row.code, row.units).values():
        # It is about the constants of another unit system.
        return []
    # A rule whose clause has changed keeps its key.
    return [(name, False) for name in named or book if named or name.key == row.rule.partition("@")[0]]


@cache
def _by_identifier(code: str, units: str) -> Mapping[str, list[RuleName]]:
    found: dict[str, list[RuleName]] = {}
    for name in fingerprints(code, units):
        found.setdefault(name.identifier(code).casefold(), []).append(name)
    return found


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
        if of_state := {name: standing.row for name, standing in found.items() if standing.state == state}:
            clauses = (str(name.citation or name.key) for name in of_state)
            yield _notice(code, of_state.values(), clauses=_first_few(dict.fromkeys(clauses)))
    keys = {name.key for name in fingerprints(rows[0].code, units)} if rows else set()
    if unknown := [
        row for row in rows if row.finding and row.rule.partition("@")[0] not in keys and not rules_of(row, units)
    ]:
        yield _notice("confirmation_unknown", unknown)


def _notice(code: str, rows: Iterable[Confirmation], **blanks: str) -> Notice:
    numbers = sorted({row.row for row in rows})
    return Notice(phrase(f"notice.{code}", count=len(numbers), rows=_first_few(numbers), **blanks), ("confirmations",))


def _first_few(items: Collection[object]) -> str:
    return ", ".join(map(str, list(items)[:_MOST_NAMED])) + ", …" * (len(items) > _MOST_NAMED)
