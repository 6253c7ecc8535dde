"""The rules of `seismic` that give many beams their steel, and many columns their role."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, TypeVar

from calcdoc.importing.tables.name_patterns import Names
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Beam, Column, Joint, Side
from calcdoc.model.problems import KeyPath
from calcdoc.model.sections import Steel
from calcdoc.model.seismic import SeismicRole
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.schema.seismic import BeamRuleEntry, RoleRuleEntry, SeismicEntry
from calcdoc.reading.blocks.adjoining import with_joints
from calcdoc.reading.blocks.seismic import PATH, check_beam, matching, read_beam_steel, read_role

# A beam's size may have been rounded on its way from a model, in mm.
_SAME_SIZE = 1.0

Rule = TypeVar("Rule")


def by_path(rules: Sequence[Rule] | None, key: str) -> dict[KeyPath, Rule]:
    return {(*PATH, key, number): rule for number, rule in enumerate(rules or ())}


class _Coverage:
    """Which rules cover a storey and a column, in their order."""

    def __init__(
        self,
        rules: Mapping[KeyPath, BeamRuleEntry | RoleRuleEntry],
        columns: Mapping[str, Column],
        storeys: list[str],
        diagnostics: Diagnostics,
    ) -> None:
        labels = list(dict.fromkeys([*(column.mark for column in columns.values() if column.mark), *columns]))
        label_names, storey_names = Names(labels), Names(storeys, storeys)
        self._storeys: list[set[str] | None] = []
        self._by_label: dict[str | None, list[int]] = {}
        for number, (path, rule) in enumerate(rules.items()):
            place = (*path, "storey")
            self._storeys.append(
                matching(rule.storey, storey_names, storeys, "storey", place, diagnostics) if rule.storey else None
            )
            place = (*path, "label")
            named = matching(rule.label, label_names, labels, "column", place, diagnostics) if rule.label else [None]
            for label in named:
                self._by_label.setdefault(label, []).append(number)

    def of(self, storey: str, column: Column) -> list[int]:
        numbers = {number for label in (None, column.mark, column.name) for number in self._by_label.get(label, ())}
        return [number for number in sorted(numbers) if (only := self._storeys[number]) is None or storey in only]


def with_roles(
    entry: SeismicEntry, code: str, columns: Mapping[str, Column], storeys: list[str], diagnostics: Diagnostics
) -> dict[str, Column]:
    """A column's own keys override every rule."""
    rules = by_path(entry.columns, "columns")
    roles = [read_role(rule, code, path, diagnostics) for path, rule in rules.items()]
    coverage, changed, used = _Coverage(rules, columns, storeys, diagnostics), dict(columns), set[int]()
    for name, column in columns.items():
        if numbers := coverage.of(column.storey, column):
            layers = [*(roles[number] for number in numbers), column.seismic]
            keys = {key: value for role in layers for key, value in vars(role).items() if value is not None}
            changed[name] = replace(column, seismic=SeismicRole(**keys))
            used.update(numbers)
    _refuse_idle(list(rules), used, "column", diagnostics)
    return changed


class BeamRules:
    """A beam's own keys override every rule. A joint is known by the storey and the column beneath it."""

    def __init__(
        self,
        rules: Mapping[KeyPath, BeamRuleEntry],
        steels: Mapping[str, Steel],
        columns: Mapping[str, Column],
        storeys: list[str],
        diagnostics: Diagnostics,
    ) -> None:
        self._rules, self._paths = list(rules.values()), list(rules)
        self._columns, self._diagnostics = columns, diagnostics
        self._steel = [read_beam_steel(rule, steels) for rule in self._rules]
        self._coverage = _Coverage(rules, columns, storeys, diagnostics)
        self._below = {upper: lower for lower, upper in pairwise(storeys)}
        self._made: dict[tuple[Beam, tuple[int, ...]], Beam] = {}

    def applied(self) -> dict[str, Column]:
        columns = {name: self._column(column) for name, column in self._columns.items()}
        used = {number for _, numbers in self._made for number in numbers}
        _refuse_idle(self._paths, used, "beam", self._diagnostics)
        return columns

    def _column(self, column: Column) -> Column:
        def reinforce(axis: Axis, side: Side, joint: Joint) -> Joint:
            storey, beneath = column.storey, column
            if side == "bottom" and joint.adjoining:
                beneath = self._columns.get(joint.adjoining.column or "", column)
                storey = self._below.get(storey, storey) if beneath is column else beneath.storey
            direction, rules = column.direction_of(axis), self._rules
            numbers = [n for n in self._coverage.of(storey, beneath) if rules[n].along in (None, direction)]
            return replace(joint, beams=tuple(self._beam(beam, numbers) for beam in joint.beams))

        return with_joints(column, reinforce)

    def _beam(self, beam: Beam, numbers: list[int]) -> Beam:
        fitting = tuple(number for number in numbers if _fits(self._rules[number], beam))
        if fitting and (beam, fitting) not in self._made:
            keys: dict[str, Any] = {key: value for number in fitting for key, value in self._steel[number].items()}
            made = replace(beam, **{key: value for key, value in keys.items() if getattr(beam, key) is None})
            check_beam(made, self._paths[fitting[-1]], self._diagnostics)
            self._made[beam, fitting] = made
        return self._made.get((beam, fitting), beam)


def _fits(rule: BeamRuleEntry, beam: Beam) -> bool:
    sizes = (rule.b, beam.width), (rule.h, beam.depth)
    return all(wanted is None or math.isclose(wanted, size, abs_tol=_SAME_SIZE) for wanted, size in sizes)


def _refuse_idle(paths: Sequence[KeyPath], used: set[int], noun: str, diagnostics: Diagnostics) -> None:
    for number, path in enumerate(paths):
        if number not in used and not diagnostics.has_fault_in(*path):
            diagnostics.error(path, f"The rule covers no {noun}", "Correct it, or remove it")
