"""The strength combinations of ASCE 7, which ACI 318 repeats."""

from collections.abc import Collection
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


STANDARD_SETS = {
    "ASCE 7-05": _standard_set("service", wind=1.6, wind_with_roof=0.8),
    **dict.fromkeys(("ASCE 7-10", "ASCE 7-16", "ACI 318"), _standard_set("strength", wind=1.0, wind_with_roof=0.5)),
}
