"""A storey's sway about the own axes of a column that stands skew to the building's."""

import math
from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from typing import Any

from calcdoc.codes.outcomes import Sway, SwayCombination
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column
from calcdoc.sheet.entries import Finding, Status, any_fails


def own_sways(column: Column, sways: Mapping[Axis, Sway]) -> Mapping[Axis, Sway]:
    """Either direction's sway bends a skew column about both its axes, so each axis takes the worse of the two."""
    if not (column.is_skew and sways):
        return sways
    first, *others = sorted(sways.values(), key=lambda sway: not sway.sways)
    return dict.fromkeys(Axis, _worse(first, others[0]) if others and others[0] is not first else first)


def _worse(first: Sway, second: Sway) -> Sway:
    """`first` sways if either does. What a code adds to a sway is an effect or a factor, of which more is worse."""
    shared = {field.name for field in fields(Sway)}
    added: dict[str, Any] = {}
    for name in (field.name for field in fields(first) if field.name not in shared):
        own, other = getattr(first, name), getattr(second, name)
        added[name] = _by_name(own, other, max) if isinstance(own, Mapping) else max(own, other)
    combinations = _by_name(first.combinations, second.combinations, _worse_combination)
    return replace(
        first, combinations=combinations, gravity=_by_name(first.gravity, second.gravity, _worse_finding), **added
    )


def _by_name(first: Mapping[str, Any], second: Mapping[str, Any], worse: Callable[[Any, Any], Any]) -> dict[str, Any]:
    return {**second, **first} | {name: worse(own, second[name]) for name, own in first.items() if name in second}


def _worse_combination(first: SwayCombination, second: SwayCombination) -> SwayCombination:
    worse = max(first, second, key=lambda found: (any_fails(found.findings), found.magnifier or 0.0))
    by_drift = max(first.by_drift or 0.0, second.by_drift or 0.0)
    return worse._replace(by_drift=by_drift if by_drift > (worse.magnifier or math.inf) else None)


def _worse_finding(first: Finding, second: Finding) -> Finding:
    return max(first, second, key=lambda finding: (finding.status is Status.FAIL, finding.ratio or 0.0))
