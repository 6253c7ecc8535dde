"""Which of a model's combinations are for strength, what each is in load cases, and how a table can give them."""

import math
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from itertools import product
from typing import Literal

import numpy as np

from calcdoc.importing.models.limits import DEEPEST_NESTING, MOST_COMBINATIONS
from calcdoc.importing.models.structure import Case, Combo, Structure
from calcdoc.importing.tables.definitions import PATTERN_KINDS
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.station_forces import AXIAL, StationForces
from calcdoc.model.axis import Axis
from calcdoc.model.loads import LoadKind
from calcdoc.parsing.spelling import fold, fold_word, quoted

Factors = dict[str, float]
# Why these are the combinations: the engineer's word, the flags for concrete or for another design, or no flag at all.
Basis = Literal["chosen", "concrete", "other_designs", "unflagged"]

_STEP = re.compile(r"(?:[ -][0-9]{1,3}| max| min)$", re.IGNORECASE)
_SUMS, _SIGNLESS = ("", "add", "linearadd"), ("abs", "absadd", "absoluteadd", "srss")


class TooManyAlternatives(Exception):
    """The envelopes in the combinations stand for more loads than a project may have."""


def strength_combinations(structure: Structure) -> tuple[list[str], Basis]:
    combos = structure.combos.values()
    if flagged := [combo.name for combo in combos if "concrete" in combo.strength_of]:
        return flagged, "concrete"
    if flagged := [combo.name for combo in combos if combo.strength_of]:
        return flagged, "other_designs"
    return [combo.name for combo in combos if combo.terms], "unflagged"


class Flattener:
    """Spells out combinations in load cases. Raises `TableError`, or `TooManyAlternatives`."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._known: dict[str, list[Factors]] = {}

    def named(self, names: Iterable[str]) -> dict[str, Factors]:
        """An envelope gives one for each of its alternatives, but none that repeats another."""
        alternatives = {name: self.alternatives(name) for name in names}
        seen = {frozenset(each[0].items()) for each in alternatives.values() if len(each) == 1}
        found: dict[str, Factors] = {}
        for name, each in alternatives.items():
            for number, factors in enumerate(each, 1):
                if factors and (len(each) == 1 or frozenset(factors.items()) not in seen):
                    found[name if len(each) == 1 else f"{name} ({number})"] = factors
                    seen.add(frozenset(factors.items()))
            if len(found) > MOST_COMBINATIONS:
                raise TooManyAlternatives
        return found

    def alternatives(self, name: str, within: tuple[Combo, ...] = ()) -> list[Factors]:
        key, structure = fold(name), self._structure
        if key in structure.cases and (within or key not in structure.combos):
            return [{structure.cases[key].name: 1.0}]
        if key not in structure.combos:
            if structure.cases and structure.is_whole:
                raise _fault(within[-1], f"names {quoted(name)}, which is no case or combination of the model")
            return [{name: 1.0}]
        combo = structure.combos[key]
        if key not in self._known:
            if combo in within or len(within) > DEEPEST_NESTING:
                raise _fault(combo, f"contains itself, or nests over {DEEPEST_NESTING} deep")
            terms = [
                [_scaled(part, factor) for part in self.alternatives(term, (*within, combo))]
                for term, factor in combo.terms
            ]
            self._known[key] = list({frozenset(each.items()): each for each in self._combined(combo, terms)}.values())
        return self._known[key]

    def _combined(self, combo: Combo, terms: list[list[Factors]]) -> list[Factors]:
        """A sum of magnitudes takes each term with either sign, and is never less than their SRSS."""
        method = fold_word(combo.method)
        if method.startswith("enve"):
            terms = [[part for parts in terms for part in parts]]
        elif method in _SIGNLESS:
            terms = [[*parts, *(_scaled(part, -1.0) for part in parts if self._has_sign(part))] for parts in terms]
        elif method.startswith("range"):
            terms = [[*parts, {}] for parts in terms]
        elif method not in _SUMS:
            raise _fault(combo, f"is of the type {quoted(combo.method)}, which is not known")
        if math.prod(map(len, terms)) > MOST_COMBINATIONS:
            raise TooManyAlternatives
        return list(map(_added, product(*terms))) or [{}]

    def _has_sign(self, factors: Factors) -> bool:
        cases = (self._structure.cases.get(fold(name)) for name in factors)
        return not all(case and case.kind == "spectrum" for case in cases)


def _fault(combo: Combo, what: str) -> TableError:
    return TableError([combo.place.fault(f"The combination {quoted(combo.name)} {what}", "Correct it in the model")])


def _scaled(factors: Factors, scale: float) -> Factors:
    return {case: factor * scale for case, factor in factors.items()}


def _added(parts: Iterable[Factors]) -> Factors:
    total: Factors = {}
    for part in parts:
        for case, factor in part.items():
            total[case] = total.get(case, 0.0) + factor
    return {case: round(factor, 9) for case, factor in total.items() if round(factor, 9)}


def case_named(structure: Structure, name: str) -> Case | None:
    """A workbook may have the patterns without the cases, which are usually named after them."""
    if fold(name) in structure.cases:
        return structure.cases[fold(name)]
    return Case(name, "static", ((name, 1.0),)) if fold(name) in structure.patterns else None


def is_of_model(structure: Structure, name: str) -> bool:
    """A table's case may add a step to the model's name. The program's own cases start with a tilde."""
    stems = (name, _STEP.sub("", name))
    return name.startswith("~") or any(case_named(structure, stem) or fold(stem) in structure.combos for stem in stems)


def _pattern_kinds(structure: Structure, case: Case) -> set[str]:
    names = [name for name, _ in case.patterns] or [case.name]
    return {pattern.kind if (pattern := structure.patterns.get(fold(name))) else "" for name in names}


def kind_of(structure: Structure, name: str) -> LoadKind | None:
    if (case := case_named(structure, name)) is None or case.kind == "other":
        return None
    if case.kind == "spectrum":
        return LoadKind.EARTHQUAKE
    kinds = {PATTERN_KINDS.get(kind.removesuffix("(drift)")) for kind in _pattern_kinds(structure, case)}
    return kinds.pop() if len(kinds) == 1 else None


def direction_of(structure: Structure, name: str) -> Axis | None:
    case = case_named(structure, name)
    if case is None or case.kind == "spectrum":
        return case.along if case else None
    ways = {pattern.along if (pattern := structure.patterns.get(fold(each))) else None for each, _ in case.patterns}
    return ways.pop() if len(ways) == 1 else None


def can_be_combined(structure: Structure, name: str) -> bool:
    """Whether it is linear, and does not hold a lateral load together with another."""
    if (case := case_named(structure, name)) is None:
        return not structure.cases
    kinds = {PATTERN_KINDS.get(kind) for kind in _pattern_kinds(structure, case)}
    is_mixed = len(kinds) > 1 and any(kind and kind.causes_sway for kind in kinds)
    return case.kind == "spectrum" or (case.kind == "static" and not is_mixed)


def is_for_drift(structure: Structure, name: str) -> bool:
    case = case_named(structure, name)
    return bool(case and any("drift" in kind for kind in _pattern_kinds(structure, case)))


def is_factored(structure: Structure, factors: Factors) -> bool:
    """Whether it raises some dead or live load."""
    for name, factor in factors.items():
        case = case_named(structure, name)
        for pattern, scale in (case.patterns if case else ()) or [(name, 1.0)]:
            kind = structure.patterns.get(fold(pattern))
            if factor * scale > 1.001 and (not kind or PATTERN_KINDS.get(kind.kind) in (LoadKind.DEAD, LoadKind.LIVE)):
                return True
    return False


@dataclass
class LoadPlan:
    """Either the table's `cases` are put together as `combinations`, or its own `factored` results are checked.

    `absent` are the combinations for strength that the table cannot give, and `lacking` the cases that it would need.
    `absent_cases` are the model's that the project's own combinations must do without.
    `spelt` has every combination for strength in load cases, unless they are too many.
    """

    basis: Basis | None = None
    cases: list[str] = field(default_factory=list)
    combinations: dict[str, Factors] = field(default_factory=dict)
    factored: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    lacking: list[str] = field(default_factory=list)
    spelt: dict[str, Factors] = field(default_factory=dict)
    absent_cases: list[str] = field(default_factory=list)


def plan_loads(structure: Structure, wanted: list[str], basis: Basis, in_table: Collection[str] | None) -> LoadPlan:
    """Load cases are preferred, since a combination has lost its sustained part and its sway part."""
    plan = LoadPlan(basis)
    try:
        plan.spelt = Flattener(structure).named(wanted)
    except TooManyAlternatives:
        plan.spelt = {}
    needed = list(dict.fromkeys(case for factors in plan.spelt.values() for case in factors))
    held = {fold(name): name for name in (needed if in_table is None else in_table)}
    plan.lacking = [case for case in needed if fold(case) not in held]
    factored = [held[fold(name)] for name in wanted if fold(name) in held]
    if needed and not plan.lacking and (not factored or all(can_be_combined(structure, case) for case in needed)):
        plan.cases, plan.combinations = needed, plan.spelt
    else:
        plan.factored, plan.absent = factored, _not_covered(structure, wanted, set(map(fold, factored)))
    return plan


def absent_cases(structure: Structure, wanted: list[str], in_table: Collection[str]) -> list[str]:
    """Those that the combinations for strength use, or without any, all of a known kind."""
    used = plan_loads(structure, wanted, "chosen", None).cases
    names = [case.name for case in structure.cases.values()]
    used = used or [name for name in names if kind_of(structure, name) and not is_for_drift(structure, name)]
    held = set(map(fold, in_table))
    return [name for name in used if fold(name) not in held]


def _not_covered(structure: Structure, wanted: list[str], present: set[str]) -> list[str]:
    """An envelope in the table covers its parts, and its parts together cover it."""
    combos = (structure.combos[fold(name)] for name in wanted)
    parts = {
        fold(combo.name): {fold(term) if factor == 1 else "" for term, factor in combo.terms}
        for combo in combos
        if fold_word(combo.method).startswith("enve")
    }
    covered = present.union(*(terms for name, terms in parts.items() if name in present))
    covered.update(name for name, terms in parts.items() if terms <= present)
    return [name for name in wanted if fold(name) not in covered and structure.combos[fold(name)].terms]


def vertical_cases(found: StationForces) -> set[str]:
    """The folded names of those that load the columns as gravity does, up or down, or do not load them at all."""
    bottoms, count = found.starts[:-1], len(found.results)
    forces, result = found.forces[bottoms], found.result[bottoms]
    net, gross = (np.abs(np.bincount(result, axial, count)) for axial in (forces[:, AXIAL], np.abs(forces[:, AXIAL])))
    is_empty = np.bincount(result, np.abs(forces).sum(axis=1), count) == 0
    lateral = {
        step.case for step, is_one in zip(found.results, (net <= 0.8 * gross) & ~is_empty, strict=True) if is_one
    }
    return {fold(case) for case in found.cases if case not in lateral}


def _lacks_gravity(structure: Structure, case: Case) -> bool:
    """A nonlinear case of lateral load alone has no weight to sway, whatever its setting."""
    kinds = [PATTERN_KINDS.get(kind) for kind in _pattern_kinds(structure, case)]
    is_lateral = all(kind and kind.causes_sway for kind in kinds)
    return case.kind == "nonlinear" and is_lateral and fold(case.start) not in structure.cases


def is_second_order(structure: Structure, cases: Iterable[str]) -> bool | None:
    """Only if every one of these cases is. None where the model does not say."""
    known = [case_named(structure, name) for name in cases]
    known = known or [case for case in structure.cases.values() if case.kind != "other"]
    found = {case.second_order and not _lacks_gravity(structure, case) if case else None for case in known}
    return False if False in found else True if found == {True} else None
