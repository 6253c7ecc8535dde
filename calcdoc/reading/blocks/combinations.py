"""Load cases and their combinations."""

import itertools
import math
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from calcdoc.codes.common.standard_sets import StandardSet
from calcdoc.codes.registry import EDITIONS, STANDARD_SETS
from calcdoc.model.loads import Combination, LoadCase, LoadKind
from calcdoc.model.problems import KeyPath
from calcdoc.model.seismic import Seismic
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.expressions import read_expression
from calcdoc.parsing.schema.fields import forbid
from calcdoc.parsing.schema.loads import LoadCaseEntry, StandardSetEntry
from calcdoc.parsing.spelling import Misread, fold, listed, quoted
from calcdoc.reading.schema import ProjectFile
from calcdoc.sheet.words import Phrase, Value

_PATH = ("combinations",)
_LARGEST_USUAL_FACTOR = 3.0
_MOST_GENERATED, _MOST_EXPANSIONS, _DEEPEST_NESTING = 5000, 16, 20

# The factor of each case, by the signs taken for the expression's ±.
Expanded = dict[str, dict[str, float]]


@dataclass
class CombinationSet:
    """`expansions` holds the combinations that a name stands for, by its folded spelling: several if it had a ±."""

    combinations: dict[str, Combination] = field(default_factory=dict)
    notes: tuple[Phrase, ...] = ()
    expansions: dict[str, list[str]] = field(default_factory=dict)


def read_load_case(name: str, entry: LoadKind | LoadCaseEntry, code: str | None, diagnostics: Diagnostics) -> LoadCase:
    kind = entry if isinstance(entry, LoadKind) else entry.kind
    usual = (EDITIONS[code].sustained if code else {}).get(kind, float(kind.is_permanent))
    if isinstance(entry, LoadKind):
        return LoadCase(name, entry, usual)
    sustained = usual if entry.sustained is None else entry.sustained
    if entry.kind is not LoadKind.EARTHQUAKE:
        forbid(entry, ("along", "unsigned"), ("load_cases", name), "a load that is not an earthquake", diagnostics)
    return LoadCase(name, entry.kind, sustained, entry.one_of and fold(entry.one_of), entry.along, entry.unsigned)


def read_combinations(
    file: ProjectFile,
    cases: Mapping[str, LoadCase],
    case_names: Collection[str] | None,
    seismic: Seismic | None,
    diagnostics: Diagnostics,
) -> CombinationSet:
    """`case_names` includes the cases that are broken, and is None if their whole block is."""
    given = file.combinations
    if isinstance(given, str):
        return _standard(given, None, file, cases, seismic, diagnostics)
    if isinstance(given, StandardSetEntry):
        return _standard(given.standard, given.live_factor, file, cases, seismic, diagnostics)
    found, nesting = CombinationSet(), _Nesting(given, case_names, diagnostics)
    for name in given:
        with suppress(Broken):
            expanded = nesting.factors_of(name)
            for signs, factors in expanded.items():
                _refuse_alternatives_together(name, factors, cases, diagnostics)
                if fold(name + signs) in found.expansions:
                    diagnostics.error(
                        (*_PATH, name), f"Two combinations are named {quoted(name + signs)}", "Rename one"
                    )
                found.combinations[name + signs] = Combination(name + signs, factors)
                found.expansions[fold(name + signs)] = [name + signs]
            found.expansions[fold(name)] = [name + signs for signs in expanded]
    return found


class _Nesting:
    """Spells out in load cases the combinations that name other combinations."""

    def __init__(
        self, expressions: Mapping[str, str], case_names: Collection[str] | None, diagnostics: Diagnostics
    ) -> None:
        self._expressions, self._case_names, self._diagnostics = expressions, case_names, diagnostics
        self._known: dict[str, Expanded] = {}

    def factors_of(self, name: str, within: tuple[str, ...] = ()) -> Expanded:
        path = (*_PATH, name)
        if name in within:
            circle = " → ".join((*within[within.index(name) :], name))
            self._diagnostics.stop(
                path, f"The combination contains itself: {circle}", "Write one of them in load cases"
            )
        if len(within) > _DEEPEST_NESTING:
            self._diagnostics.stop(path, f"Combinations nest over {_DEEPEST_NESTING} deep", "Write some in load cases")
        if name not in self._known:
            if self._diagnostics.has_fault_in(*path):
                raise Broken
            self._known[name] = self._read(name, (*within, name))
        return self._known[name]

    def _read(self, name: str, within: tuple[str, ...]) -> Expanded:
        expression, path, cases = self._expressions[name], (*_PATH, name), self._case_names
        # Load cases alone are tried first, as a combination is often named 1.4D after its own expression.
        if cases is None or _is_readable(expression, cases):
            return read_factors(expression, cases, path, self._diagnostics)
        taken = {fold(name), *map(fold, cases)}
        others = [other for other in self._expressions if fold(other) not in taken]
        expanded: Expanded = {}
        for signs, factors in read_factors(expression, [*cases, *others], path, self._diagnostics).items():
            parts = [{"": {term: 1.0}} if term in cases else self.factors_of(term, within) for term in factors]
            if len(expanded) + math.prod(map(len, parts)) > _MOST_EXPANSIONS:
                self._diagnostics.stop(path, "The combination has too many ± signs in all", "Split it into several")
            for choice in itertools.product(*(part.items() for part in parts)):
                inner_signs, inner = zip(*choice, strict=True)
                expanded[signs + "".join(inner_signs)] = _weighted_sum(factors.values(), inner)
        if not all(expanded.values()):
            self._diagnostics.stop(path, f"{quoted(expression)} holds no load", "Check its signs")
        return expanded


def _is_readable(expression: str, cases: Collection[str]) -> bool:
    with suppress(Misread):
        return bool(read_expression(expression, cases))
    return False


def _weighted_sum(weights: Iterable[float], parts: Iterable[Mapping[str, float]]) -> dict[str, float]:
    total: dict[str, float] = {}
    for weight, factors in zip(weights, parts, strict=True):
        for case, factor in factors.items():
            total[case] = round(total.get(case, 0.0) + weight * factor, 12)
    return {case: factor for case, factor in total.items() if factor}


def _refuse_alternatives_together(
    name: str, factors: Iterable[str], cases: Mapping[str, LoadCase], diagnostics: Diagnostics
) -> None:
    first: dict[str, str] = {}
    for case in factors:
        if case in cases and (group := cases[case].one_of) and first.setdefault(group, case) != case:
            message = f"{quoted(first[group])} and {quoted(case)} are alternatives, and cannot act together"
            diagnostics.error((*_PATH, name), message, "Write a combination for each, or remove their 'one_of'")


def read_factors(
    expression: str, case_names: Collection[str] | None, path: KeyPath, diagnostics: Diagnostics
) -> Expanded:
    if case_names is None:
        diagnostics.mark_faulty(path)
        raise Broken
    with diagnostics.reading(path):
        expanded = read_expression(expression, case_names)
    largest = max(abs(factor) for factors in expanded.values() for factor in factors.values())
    if largest > _LARGEST_USUAL_FACTOR:
        diagnostics.warn(path, "large_factor", factor=Value(largest))
    return expanded


def _standard(
    name: str,
    live_factor: float | None,
    file: ProjectFile,
    cases: Mapping[str, LoadCase],
    seismic: Seismic | None,
    diagnostics: Diagnostics,
) -> CombinationSet:
    name = _in_annex(name, file)
    standard = STANDARD_SETS[name].under(seismic) if seismic else STANDARD_SETS[name]
    least, place = standard.least_live_factor, (*_PATH, "live_factor")
    if live_factor is not None and least is None:
        diagnostics.error(place, f"The set {name} has no live-load factor to choose", "Remove it")
    elif live_factor is not None and least is not None and live_factor < least:
        diagnostics.error(
            place, f"The set {name} allows no factor below {least:g}", f"Give a number from {least:g} to 1"
        )
    for case in cases.values():
        if case.kind not in standard.kinds:
            diagnostics.error(
                ("load_cases", case.name),
                f"The set {name} has no rule here for a load of kind {case.kind}",
                f"Write the combinations out; the set covers {listed(standard.kinds, 'and')}",
            )
    if diagnostics.has_fault_in("load_cases"):
        diagnostics.mark_faulty(_PATH)
        raise Broken
    if not cases:
        diagnostics.stop(_PATH, "There are no load cases to combine", "Add 'load_cases', or remove 'combinations'")
    factor = standard.live_factor if live_factor is None else live_factor
    if live_factor is None and factor < 1:
        _warn_of_assumed_factor(standard, cases, diagnostics)
    with suppress(Broken):
        if name not in EDITIONS[file.code].standard_sets:
            diagnostics.warn(_PATH, "set_of_another_code", standard=name, code=file.code)
    _check_groups(cases, diagnostics)
    combinations = standard.combinations(cases.values(), factor, _MOST_GENERATED + 1)
    if len(combinations) > _MOST_GENERATED:
        diagnostics.stop(_PATH, f"The set gives more than {_MOST_GENERATED} combinations", "Use fewer load cases")
    return CombinationSet(
        combinations, standard.notes(name, cases.values(), factor), {fold(U): [U] for U in combinations}
    )


def _warn_of_assumed_factor(standard: StandardSet, cases: Mapping[str, LoadCase], diagnostics: Diagnostics) -> None:
    live, factor = [case for case in cases.values() if case.kind is LoadKind.LIVE], standard.live_factor
    if standard.takes_live_factor({LoadKind.LIVE}):
        if lasting := next((case for case in live if case.sustained > factor), None):
            diagnostics.warn(_PATH, "live_factor_below_sustained", factor=Value(factor), name=lasting.name)
    elif live and any(case.kind is LoadKind.EARTHQUAKE for case in cases.values()):
        diagnostics.warn(_PATH, "live_share_assumed", factor=Value(factor))


def _in_annex(name: str, file: ProjectFile) -> str:
    """The national form of a set bears its annex's name too."""
    with suppress(Broken):
        if (national := f"{name} {getattr(file.annex, 'base', file.annex)}") in STANDARD_SETS:
            return national
    return name


def _check_groups(cases: Mapping[str, LoadCase], diagnostics: Diagnostics) -> None:
    kinds: dict[str, LoadKind] = {}
    for case in cases.values():
        if case.one_of and kinds.setdefault(case.one_of, case.kind) is not case.kind:
            message = f"The other cases of this group are of kind {kinds[case.one_of]}"
            diagnostics.stop(("load_cases", case.name, "one_of"), message, "Give each kind a group of its own")
