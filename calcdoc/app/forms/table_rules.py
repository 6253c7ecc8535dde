"""Changes to columns that come from a table of forces. They have no block of their own, so each change is a rule."""

from collections.abc import Iterable

from calcdoc.app.forms.changes import Change, Path, changed
from calcdoc.app.forms.shapes import PROJECT, Items, Keys, opened, value_at
from calcdoc.app.words import Refusal
from calcdoc.importing.schema import RuleEntry
from calcdoc.importing.tables.name_patterns import Names
from calcdoc.model.frame import Column
from calcdoc.model.project import Model
from calcdoc.reading.editing.writing import Tree

RULE = Keys(RuleEntry)
RULES = ("forces", "columns")
SELECTING = ("storey", "label")


class TableRules:
    def __init__(self, values: Tree, model: Model) -> None:
        shape, rules = value_at(PROJECT, values, RULES)
        assert isinstance(shape, Items)
        self._values, self._rules = values, opened(shape, rules)
        labels = Names(column.mark for column in model.columns.values() if column.mark)
        storeys = Names(model.storeys, list(model.storeys))
        self._has_storeys = model.forces is None or model.forces.has_storeys
        self._covers = [
            (_matching(rule, "storey", storeys) if self._has_storeys else None, _matching(rule, "label", labels))
            for rule in self._rules
        ]

    @property
    def are_possible(self) -> bool:
        return value_at(PROJECT, self._values, RULES[:1])[1] is not None

    def _covering(self, column: Column) -> list[int]:
        return [
            number
            for number, (storeys, labels) in enumerate(self._covers)
            if (storeys is None or column.storey in storeys) and (labels is None or column.mark in labels)
        ]

    def settings(self, column: Column) -> dict[str, Tree]:
        """What the rules together give it."""
        names = [name for name in RULE.keys if name not in SELECTING]
        given = ((name, value_at(RULE, self._rules[n], [name])[1]) for n in self._covering(column) for name in names)
        settings = {name: value for name, value in given if value is not None}
        # It is checked, so a later rule has overruled any that skips it.
        return {name: value for name, value in settings.items() if name != "skip"}

    def own_rule(self, column: Column) -> int | None:
        """The one that names it alone, if no later one can overrule that."""
        last = self._covering(column)[-1:]
        alone = {column.storey} if self._has_storeys else None, {column.mark}
        return last[0] if last and self._covers[last[0]] == alone else None

    def changed(self, columns: Iterable[Column], path: Path, change: Change) -> Tree:
        """The project's values, with as few new rules as will do."""
        if not self.are_possible:
            raise Refusal("needs_forces")
        rules, key = list(self._rules), str(path[0])
        groups: dict[tuple[str, str], tuple[Tree, list[str]]] = {}
        for column in columns:
            before = self.settings(column)
            wanted = changed(RULE, before, path, change).get(key)
            if (own := self.own_rule(column)) is not None:
                rules[own] = changed(RULE, rules[own], [key], lambda *_, new=wanted: new)
            elif wanted is None and key in before:
                raise Refusal("from_shared_rule")
            elif wanted != before.get(key):
                groups.setdefault((repr(wanted), column.storey), (wanted, []))[1].append(column.mark or column.name)
        added: dict[tuple[str, ...], Tree] = {}
        for (text, storey), (wanted, labels) in groups.items():
            rule = added.setdefault((text, *labels), {"storey": [], "label": labels, key: wanted})
            rule["storey"].append(storey)
        return changed(PROJECT, self._values, RULES, lambda *_: [*rules, *added.values()] or None)


def _matching(rule: Tree, key: str, names: Names) -> set[str] | None:
    """None for all."""
    shape, patterns = value_at(RULE, rule, [key])
    if patterns is None or not isinstance(shape, Items):
        return None
    return {name for pattern in opened(shape, patterns) if isinstance(pattern, str) for name in names.matching(pattern)}
