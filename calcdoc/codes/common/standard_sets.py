"""A standard set of strength combinations, and how it is spelt out for a project's load cases."""

import itertools
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcdoc.model.loads import Combination, LoadCase, LoadKind
from calcdoc.model.seismic import Seismic
from calcdoc.sheet.words import Phrase, Value, phrase

D, L, LR, S, R = LoadKind.DEAD, LoadKind.LIVE, LoadKind.ROOF_LIVE, LoadKind.SNOW, LoadKind.RAIN
W, E, T, H = LoadKind.WIND, LoadKind.EARTHQUAKE, LoadKind.TEMPERATURE, LoadKind.EARTH_PRESSURE
_ALONE_WITH_BOTH_SIGNS = (W, E, T)

Alternatives = Mapping[LoadKind, float]


class Rule(NamedTuple):
    """The dead load's factor, the leading load, without which the rule lapses, and companions that may be absent."""

    dead: float
    leading: Alternatives | None = None
    companions: tuple[Alternatives, ...] = ()


@dataclass(frozen=True)
class StandardSet:
    """`catalogue` is the prefix of its code's keys. `takes_live_factor` says whether that factor touches some loads.

    `live_factor` is the default and `least_live_factor` the lowest allowed, or None where there is no choice.
    `seismic_rules` replace `rules` in a project that is designed for earthquakes, whose block is `seismic`.
    """

    rules: Callable[[float], list[Rule]]
    catalogue: str
    wind_level: str
    live_factor: float = 1.0
    least_live_factor: float | None = None
    takes_live_factor: Callable[[set[LoadKind]], bool] = lambda kinds: False
    roof_as_live: bool = True
    seismic_rules: Callable[[float], list[Rule]] | None = None
    seismic: Seismic | None = None

    def under(self, seismic: Seismic) -> "StandardSet":
        """With the vertical component, which adds to a dead load that bears down and relieves one that holds down."""
        plain, vertical = self.seismic_rules or self.rules, seismic.vertical or 0.0

        def shaken(rule: Rule) -> Rule:
            dead = rule.dead + (vertical if rule.dead >= 1 else -vertical)
            return rule._replace(dead=round(dead, 12)) if E in (rule.leading or ()) else rule

        return replace(self, rules=lambda live: [shaken(rule) for rule in plain(live)], seismic=seismic)

    @property
    def kinds(self) -> list[LoadKind]:
        used = {kind for rule in self.rules(1.0) for term in (rule.leading or {}, *rule.companions) for kind in term}
        return [kind for kind in LoadKind if kind is D or kind in used]

    def combinations(self, cases: Collection[LoadCase], live_factor: float, most: int) -> dict[str, Combination]:
        order = [case.name for kind in LoadKind for case in cases if case.kind is kind]
        ways = {kind: list(itertools.islice(_ways(cases, kind), most)) for kind in LoadKind}
        if self.seismic:
            ways[E] = list(itertools.islice(_earthquakes(cases, self.seismic), most))
        distinct: dict[tuple[tuple[str, float], ...], None] = {}
        for factors in (factors for rule in self.rules(live_factor) for factors in _spell_out(rule, ways) if factors):
            distinct[tuple((name, factors[name]) for name in order if name in factors)] = None
            if len(distinct) == most:
                break
        return {f"U{number}": Combination(f"U{number}", dict(terms)) for number, terms in enumerate(distinct, 1)}

    def notes(self, name: str, cases: Collection[LoadCase], live_factor: float) -> tuple[Phrase, ...]:
        kinds, alternatives = {case.kind for case in cases}, ", ".join(case.name for case in cases if case.one_of)
        factor = Value(live_factor)
        wanted = [
            (True, phrase("combinations.standard", standard=name)),
            (alternatives, phrase("combinations.alternatives", cases=alternatives)),
            (W in kinds, phrase(f"combinations.wind.{self.wind_level}")),
            (self.takes_live_factor(kinds), phrase(f"{self.catalogue}.combinations.live_factor", factor=factor)),
            (E in kinds, _earthquake_note(self.seismic)),
            (LR in kinds and self.roof_as_live, phrase("combinations.roof_as_live")),
            (True, phrase(f"{self.catalogue}.combinations.unconfirmed")),
        ]
        return tuple(note for applies, note in wanted if applies)


def _earthquake_note(seismic: Seismic | None) -> Phrase:
    if seismic is None:
        return phrase("combinations.earthquake")
    factors = {"redundancy": seismic.redundancy, "orthogonal": seismic.orthogonal, "vertical": seismic.vertical or 0.0}
    return phrase("combinations.seismic", **{name: Value(factor) for name, factor in factors.items()})


def _earthquakes(cases: Iterable[LoadCase], seismic: Seismic) -> Iterator[dict[str, float]]:
    """Each case in full with a share of each case across it, with all signs. Two without signs only ever add up."""
    earthquakes, full = [case for case in cases if case.kind is E], seismic.redundancy
    share = round(full * seismic.orthogonal, 12)
    for case in earthquakes:
        across = [other for other in earthquakes if share and case.along and other.along is case.along.other]
        if not across:
            yield from ({case.name: sign * full} for sign in (1, -1))
        for other, sign, other_sign in itertools.product(across, (1, -1), (1, -1)):
            if sign == other_sign or not (case.unsigned and other.unsigned):
                yield {case.name: sign * full, other.name: other_sign * share}


def _ways(cases: Iterable[LoadCase], kind: LoadKind) -> Iterator[dict[str, float]]:
    """The sets of cases, with their signs, in which one kind of load can act."""
    groups: dict[tuple[str | None, str], list[str]] = {}
    for case in cases:
        if case.kind is kind:
            groups.setdefault((case.one_of, "" if case.one_of else case.name), []).append(case.name)
    if kind in _ALONE_WITH_BOTH_SIGNS:
        yield from ({name: sign} for names in groups.values() for name in names for sign in (1.0, -1.0))
    elif groups:
        yield from (dict.fromkeys(names, 1.0) for names in itertools.product(*groups.values()))


def _spell_out(rule: Rule, ways: Mapping[LoadKind, list[dict[str, float]]]) -> Iterator[dict[str, float]]:
    def factored(term: Alternatives) -> list[dict[str, float]]:
        return [{name: sign * term[kind] for name, sign in way.items()} for kind in term for way in ways[kind]]

    leading = [{}] if rule.leading is None else factored(rule.leading)
    companions = ([*factored(term), {}] for term in rule.companions)
    for parts in itertools.product(factored({D: rule.dead}) or [{}], *companions, leading):
        yield {name: factor for part in parts for name, factor in part.items()}
