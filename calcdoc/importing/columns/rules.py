"""The rules that give each of a table's columns its storey, section and framing, or leave it out."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice

from calcdoc.importing.schema import RuleEntry
from calcdoc.importing.tables.faults import MOST_FAULTS
from calcdoc.importing.tables.name_patterns import Names
from calcdoc.importing.tables.station_forces import TableMember
from calcdoc.model.forces import SkipCause
from calcdoc.model.problems import KeyPath
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.spelling import fold, listed, quoted, suggestion

RULES = ("forces", "columns")

_SETTINGS = (
    *("section", "about_x", "about_y", "position", "live_reduction", "floor_concrete", "effective_creep"),
    *("angle", "drawn", "skip"),
)
_NAMES_SHOWN = 5


@dataclass
class Placing:
    """`rules` holds, for each key, the place of the last rule that gives it. `storey` is empty if it is unknown.

    A model gives a member its `section` and its framing, or says why it is `left_out`. A rule outranks it.
    """

    member: TableMember
    storey: str = ""
    rules: dict[str, int] = field(default_factory=dict)
    section: str | None = None
    left_out: SkipCause | None = None

    @property
    def name(self) -> str:
        return TableMember(self.storey or self.member.storey, self.member.label).name

    @property
    def is_skipped(self) -> bool:
        if self.left_out == "beam" or (self.left_out and "section" not in self.rules):
            return True
        return self.rules.get("skip", -1) >= self.rules.get("section", 0)


def some(names: Iterable[str]) -> str:
    names = list(names)
    more = len(names) - _NAMES_SHOWN
    return listed([*names[:_NAMES_SHOWN], f"{more} more"] if more > 1 else names, "and")


def place_members(
    members: list[TableMember], rules: list[RuleEntry], storeys: Mapping[str, str], diagnostics: Diagnostics
) -> list[Placing]:
    """`storeys` holds the project's, in order, by folded name. Raises `Broken` unless every member is provided for."""
    placings = [Placing(member, storeys.get(fold(member.storey), "")) for member in members]
    return apply_rules(placings, rules, storeys, diagnostics)


def apply_rules(
    placings: list[Placing], rules: list[RuleEntry], storeys: Mapping[str, str], diagnostics: Diagnostics
) -> list[Placing]:
    matcher = _Matcher(placings, storeys, diagnostics)
    for number, rule in enumerate(rules):
        path: KeyPath = (*RULES, number)
        covered = matcher.covered(rule, path)
        if rule.given("skip") and rule.given("section"):
            diagnostics.error((*path, "skip"), "The rule gives both 'skip' and 'section'", "Keep one of the two")
        settings = dict.fromkeys(rule.given(*_SETTINGS), number)
        for placing in covered:
            placing.rules |= settings
    needy = [placing for placing in placings if not (placing.is_skipped or placing.section or placing.left_out)]
    faults = list(islice(_unprovided(needy), MOST_FAULTS)) if matcher.sound else []
    for path, message, remedy in faults:
        diagnostics.error(path, message, remedy)
    if faults or not matcher.sound:
        raise Broken
    if all(placing.left_out and placing.is_skipped for placing in placings):
        remedy = "To check one all the same, describe a section, and name it in a rule under 'forces.columns'"
        diagnostics.stop(("model",), "No member of the table is a concrete column of a plain shape", remedy)
    if all(placing.is_skipped for placing in placings):
        diagnostics.stop(RULES, "Every column of the table is skipped", "Give some a section, or remove 'forces'")
    return placings


class _Matcher:
    """`sound` until a name or pattern matches nothing."""

    def __init__(self, placings: list[Placing], storeys: Mapping[str, str], diagnostics: Diagnostics) -> None:
        self._storeys, self._diagnostics, self.sound = storeys, diagnostics, True
        self._by_label: dict[str, list[Placing]] = {}
        for placing in placings:
            self._by_label.setdefault(placing.member.label, []).append(placing)
        in_table = list(dict.fromkeys(placing.member.storey for placing in placings))
        self._names = {"label": Names(self._by_label), "storey": Names(in_table, list(storeys))}
        self._known = {"label": list(self._by_label), "storey": in_table}

    def covered(self, rule: RuleEntry, path: KeyPath) -> list[Placing]:
        """In a table without storeys, the rule gives them theirs."""
        labels = self._matching("label", rule.label, path) if rule.label else self._by_label
        covered = [placing for label in labels for placing in self._by_label[label]]
        if rule.storey and self._known["storey"] == [""]:
            storey = _assigned_storey(rule.storey, self._storeys, (*path, "storey"), self._diagnostics)
            for placing in covered:
                placing.storey = storey
        elif rule.storey:
            chosen = self._matching("storey", rule.storey, path)
            covered = [placing for placing in covered if placing.member.storey in chosen]
            if chosen and labels and not covered:
                message = "No column has both this storey and this label"
                self._diagnostics.error(path, message, "Correct the rule, or remove it")
        return covered

    def _matching(self, key: str, patterns: list[str], path: KeyPath) -> dict[str, None]:
        found: dict[str, None] = {}
        for place, pattern in enumerate(patterns):
            if not (matched := self._names[key].matching(pattern)):
                message = f"No {key} in the table of forces matches {quoted(pattern)}"
                self._diagnostics.error((*path, key, place), message, suggestion(pattern, self._known[key][:1000]))
                self.sound = False
            found |= dict.fromkeys(matched)
        return found


def _assigned_storey(typed: list[str], storeys: Mapping[str, str], path: KeyPath, diagnostics: Diagnostics) -> str:
    if len(typed) > 1 or fold(typed[0]) not in storeys:
        message = "The table has no storeys, so a rule's 'storey' must name the one that its columns are in"
        diagnostics.stop(path, message, suggestion(typed[0], list(storeys.values())) if storeys else "Add 'storeys'")
    return storeys[fold(typed[0])]


def _unprovided(placings: list[Placing]) -> Iterator[tuple[KeyPath, str, str]]:
    unplaced = [placing.member for placing in placings if not placing.storey]
    if unknown := dict.fromkeys(quoted(member.storey) for member in unplaced if member.storey):
        message = f"The table of forces has columns in {some(unknown)}, which 'storeys' does not list"
        yield ("storeys",), message, "Add each storey, or leave its columns out with a rule that has 'skip'"
    elif unplaced:
        message = f"No rule gives a storey to {some(member.label for member in unplaced)}"
        yield RULES, message, "Add a rule with their 'label' and their 'storey', or with 'skip' and a reason"
    for key in ("section", "about_x", "about_y"):
        if lacking := [placing.name for placing in placings if placing.storey and key not in placing.rules]:
            remedy = "Add it to a rule that covers them, or leave them out with 'skip' and a reason"
            yield RULES, f"No rule gives '{key}' to {some(lacking)}", remedy
