"""The combinations of EN 1990 for strength, by (6.10) or by the pair (6.10a) and (6.10b)."""

from collections.abc import Collection
from functools import partial

from calcdoc.codes.common.standard_sets import LR, E, H, L, Rule, S, StandardSet, T, W
from calcdoc.model.loads import Combination, LoadCase, LoadKind

# ψ0 and ψ2 of homes and offices.
_ACCOMPANYING_LIVE, QUASI_PERMANENT_LIVE = 0.7, 0.3
_PERMANENT, _VARIABLE = 1.35, 1.5
_RECOMMENDED = {LR: 0.0, S: 0.5, W: 0.6, T: 0.6}
_UK = {LR: 0.7, S: 0.5, W: 0.5, T: 0.6}


def _rules(others: dict[LoadKind, float], reduction: float | None, live: float) -> list[Rule]:
    """`others` are the ψ0 of all but live load. `reduction` is ξ, and None for (6.10)."""
    accompanying = {kind: round(_VARIABLE * share, 12) for kind, share in {L: live, **others}.items()}
    earth = {H: _PERMANENT}

    def beside(leading: LoadKind | None) -> tuple[dict[LoadKind, float], ...]:
        return (*({kind: factor} for kind, factor in accompanying.items() if factor and kind is not leading), earth)

    rules = [Rule(_PERMANENT, None, beside(None) if reduction else (earth,))]
    rules += [Rule(round(_PERMANENT * (reduction or 1), 12), {k: _VARIABLE}, beside(k)) for k in accompanying]
    rules += [Rule(1.0, None, (earth,)), *(Rule(1.0, {kind: _VARIABLE}, beside(kind)) for kind in accompanying)]
    return [*rules, Rule(1.0, {E: 1.0}, ({L: QUASI_PERMANENT_LIVE}, {LR: 0.0}, {S: 0.0}, {H: 1.0}))]


class _Set(StandardSet):
    def combinations(self, cases: Collection[LoadCase], live_factor: float, most: int) -> dict[str, Combination]:
        """With an earthquake, a case that lasts longer than is usual takes its own ψ2."""
        spelt_out = super().combinations(cases, live_factor, most)
        if len(spelt_out) == most:
            return spelt_out
        by_name, distinct = {case.name: case for case in cases}, dict[tuple[tuple[str, float], ...], None]()
        for factors in (combination.factors for combination in spelt_out.values()):
            shaken = any(by_name[name].kind is E for name in factors)
            terms = (
                (name, max(factor, by_name[name].sustained) if shaken and by_name[name].kind is not E else factor)
                for name, factor in factors.items()
            )
            distinct[tuple(term for term in terms if term[1])] = None
        return {f"U{number}": Combination(f"U{number}", dict(terms)) for number, terms in enumerate(distinct, 1)}


def _set(others: dict[LoadKind, float], reduction: float | None) -> StandardSet:
    return _Set(
        partial(_rules, others, reduction),
        catalogue="ec2",
        wind_level="service",
        live_factor=_ACCOMPANYING_LIVE,
        least_live_factor=_ACCOMPANYING_LIVE,
        takes_live_factor=lambda kinds: L in kinds,
        roof_as_live=False,
    )


STANDARD_SETS = {
    "EN 1990": _set(_RECOMMENDED, None),
    "EN 1990 UK": _set(_UK, None),
    "EN 1990 6.10ab": _set(_RECOMMENDED, 0.85),
    "EN 1990 6.10ab UK": _set(_UK, 0.925),
}
