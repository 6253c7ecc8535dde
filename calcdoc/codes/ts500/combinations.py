"""The strength combinations of TS 500."""

from calcdoc.codes.common.standard_sets import LR, E, H, L, Rule, S, StandardSet, T, W


def _rules(_: float) -> list[Rule]:
    return [
        Rule(1.4),
        Rule(1.4, {L: 1.6}, ({LR: 1.6},)),
        Rule(1.4, {LR: 1.6}),
        Rule(1.0, {T: 1.2}, ({L: 1.2}, {LR: 1.2})),
        Rule(1.0, {W: 1.3}, ({L: 1.3}, {LR: 1.3})),
        Rule(1.0, {E: 1.0}, ({L: 1.0}, {LR: 1.0})),
        Rule(0.9, {W: 1.3}),
        Rule(0.9, {E: 1.0}),
    ]


def _rules_with_tbdy(_: float) -> list[Rule]:
    """TBDY 4.4.4 also names snow and earth pressure. Apart from earthquakes, snow is a live load."""
    return [
        Rule(1.4),
        Rule(1.4, {L: 1.6}, ({LR: 1.6, S: 1.6}, {H: 1.6})),
        Rule(1.4, {LR: 1.6, S: 1.6}, ({H: 1.6},)),
        Rule(1.4, {H: 1.6}),
        Rule(1.0, {T: 1.2}, ({L: 1.2}, {LR: 1.2, S: 1.2})),
        Rule(1.0, {W: 1.3}, ({L: 1.3}, {LR: 1.3, S: 1.3})),
        Rule(1.0, {E: 1.0}, ({L: 1.0}, {LR: 1.0}, {S: 0.2}, {H: 1.0})),
        Rule(0.9, {H: 1.6}),
        Rule(0.9, {W: 1.3}),
        Rule(0.9, {E: 1.0}, ({H: 1.0},)),
    ]


STANDARD_SET = StandardSet(_rules, catalogue="ts", wind_level="service", seismic_rules=_rules_with_tbdy)
