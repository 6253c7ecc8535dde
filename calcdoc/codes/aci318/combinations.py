"""The strength combinations of ASCE 7, which ACI 318 repeats, and those of the Saudi SBC 301."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from calcdoc.codes.common.standard_sets import LR, Alternatives, D, E, L, R, Rule, S, StandardSet, W


def _roof(factor: float) -> Alternatives:
    return {LR: factor, S: factor, R: factor}


def _rules(wind: float, wind_with_roof: float, live: float) -> list[Rule]:
    return [
        Rule(1.4),
        Rule(1.2, {L: 1.6}, (_roof(0.5),)),
        Rule(1.2, _roof(1.6), ({L: live, W: wind_with_roof},)),
        Rule(1.2, {W: wind}, ({L: live}, _roof(0.5))),
        Rule(1.2, {E: 1.0}, ({L: live}, {S: 0.2})),
        Rule(0.9, {W: wind}),
        Rule(0.9, {E: 1.0}),
    ]


def _rules_2022(live: float) -> list[Rule]:
    """Snow is at strength level."""
    roof = {LR: 0.5, S: 0.3, R: 0.5}
    return [
        Rule(1.4),
        Rule(1.2, {L: 1.6}, (roof,)),
        Rule(1.2, {LR: 1.6, S: 1.0, R: 1.6}, ({L: live, W: 0.5},)),
        Rule(1.2, {W: 1.0}, ({L: live}, roof)),
        Rule(1.2, {E: 1.0}, ({L: live}, {S: 0.15})),
        Rule(0.9, {W: 1.0}),
        Rule(0.9, {E: 1.0}),
    ]


def _saudi_rules(live: float) -> list[Rule]:
    """The second has no leading load: without live load, 1.4D and half the roof's can still govern."""
    roof = {LR: 0.5, R: 0.5}
    return [
        Rule(1.4),
        Rule(1.4, None, ({L: 1.7}, roof)),
        Rule(1.2, {LR: 1.6, R: 1.6}, ({L: live, W: 0.5},)),
        Rule(1.2, {W: 1.0}, ({L: live}, roof)),
        Rule(1.2, {E: 1.0}, ({L: live},)),
        Rule(0.9, {W: 1.0}),
        Rule(0.9, {E: 1.0}),
    ]


def usual_redundancy(frames: Collection[str], category: str | None) -> float:
    """ASCE 7 12.3.4. Only special frames, and the columns beside them, are found in categories D to F."""
    is_severe = category >= "D" if category else not {"special", "gravity"}.isdisjoint(frames)
    return 1.3 if is_severe else 1.0


def _standard_set(wind_level: str, wind: float, wind_with_roof: float) -> StandardSet:
    return StandardSet(
        partial(_rules, wind, wind_with_roof),
        catalogue="aci",
        wind_level=wind_level,
        least_live_factor=0.5,
        takes_live_factor=lambda kinds: L in kinds and bool(kinds - {D, L}),
        roof_as_live=False,
    )


_STRENGTH_LEVEL = _standard_set("strength", wind=1.0, wind_with_roof=0.5)
STANDARD_SETS = {
    "ASCE 7-05": _standard_set("service", wind=1.6, wind_with_roof=0.8),
    **dict.fromkeys(("ASCE 7-10", "ASCE 7-16", "ACI 318"), _STRENGTH_LEVEL),
    **dict.fromkeys(("ASCE 7-22", "ACI 318-25"), replace(_STRENGTH_LEVEL, rules=_rules_2022, catalogue="aci.asce22")),
    "SBC 301-2018": replace(_STRENGTH_LEVEL, rules=_saudi_rules, catalogue="aci.sbc"),
}
