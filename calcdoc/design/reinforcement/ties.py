"""The lightest ties or spiral for given bars."""

import math
from bisect import bisect_left
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from functools import cache

from calcdoc.design.reinforcement.candidates import Cage, Candidates
from calcdoc.design.reinforcement.trials import TrialFinding
from calcdoc.model.sections import PointBars, Ties
from calcdoc.sheet.entries import Check, holds

FaultOf = Callable[[Ties], TrialFinding | None]

# Closer than this, ties may fail for want of a gap for the concrete; wider, more ties never do harm.
_CROWDED = 105.0
OF_TIES = ("ties", "shear", "confinement", "capacity_shear", "bond")


class TieSearch:
    """Remembers the spacing that a bar size allows and the legs that a face needs, as many cages share them."""

    def __init__(self, candidates: Candidates) -> None:
        self._candidates = candidates
        self._widest: dict[Hashable, float] = {}
        self._legs: dict[Hashable, int] = {}

    def open_spacings(self, cage: Cage, weight_limit: float) -> Sequence[float]:
        """Those not yet known to fail or to weigh too much, from the closest to the widest."""
        candidates, widest = self._candidates, self._widest.get(_sizes(cage), math.inf)
        legs = [self._legs.get(face_of(cage, face), 2) for face in (0, 1)]

        def is_light_enough(spacing: float) -> bool:
            return (
                candidates.tie_weight(candidates.section.transverse or Ties(cage.tie, spacing, *legs)) <= weight_limit
            )

        spacings = candidates.spacings[bisect_left(candidates.spacings, x=True, key=is_light_enough) :]
        return [spacing for spacing in spacings if holds(spacing, "<=", widest)]

    def spirals(self, cage: Cage, fault_of: FaultOf, weight_limit: float) -> list[Ties]:
        """Every pitch without a fault, from the widest."""
        found: list[Ties] = []
        for pitch in reversed(self.open_spacings(cage, weight_limit)):
            spiral = self._candidates.fullest_ties(cage, pitch)
            fault = fault_of(spiral)
            if fault is None:
                found.append(spiral)
            elif found or fault.finding.name not in OF_TIES:
                break
        return found

    def ample(self, cage: Cage, fault_of: FaultOf, weight_limit: float) -> Ties | None:
        """Ties with every leg that have no fault, at the closest spacing that the weight limit allows."""
        for spacing in self.open_spacings(cage, weight_limit):
            ties = self._candidates.fullest_ties(cage, spacing)
            fault = self._try_ties(cage, ties, fault_of)
            if fault is None:
                return ties
            if spacing > _CROWDED or fault.finding.name not in OF_TIES:
                break
        return None

    def promising(self, cage: Cage, fault_of: FaultOf, weight_limit: float) -> Ties | None:
        """Some ties with which to try the cage in bending, unless none can be light enough."""
        return self.ample(cage, fault_of, weight_limit)

    def best(self, cage: Cage, fault_of: FaultOf, weight_limit: float) -> Ties | None:
        ample = self.ample(cage, fault_of, weight_limit)
        return ample and self._lightest(cage, ample, fault_of, weight_limit)

    def _lightest(self, cage: Cage, ample: Ties, fault_of: FaultOf, weight_limit: float) -> Ties | None:
        """The lightest without a fault that weigh no more than the limit."""
        if self._candidates.section.transverse:
            return ample
        fault_of, weight = cache(fault_of), self._candidates.tie_weight

        def passes(ties: Ties) -> bool:
            return self._try_ties(cage, ties, fault_of) is None

        least_b, least_h = (self._fewest_legs(cage, face, ample, fault_of) for face in (0, 1))
        spacings = [spacing for spacing in self.open_spacings(cage, weight_limit) if spacing >= ample.spacing]
        if spacings and not passes(replace(ample, spacing=spacings[-1])):
            spacings = spacings[: bisect_left(spacings, x=True, key=lambda s: not passes(replace(ample, spacing=s)))]
        best = None
        for spacing in reversed(spacings):
            for legs_b in range(least_b, ample.legs_b + 1):
                options = [Ties(cage.tie, spacing, legs_b, legs_h) for legs_h in range(least_h, ample.legs_h + 1)]
                options = [ties for ties in options if weight(ties) <= weight_limit]
                if not options:
                    break
                if passes(options[0]) or passes(options[-1]):
                    best = next(filter(passes, options))
                    weight_limit = weight(best) * (1 - 1e-9)
        return best

    def _try_ties(self, cage: Cage, ties: Ties, fault_of: FaultOf) -> TrialFinding | None:
        fault = fault_of(ties)
        check = fault.finding if fault else None
        limits_spacing = (
            isinstance(check, Check) and check.name == "ties" and check.limit < check.demand == ties.spacing
        )
        if isinstance(check, Check) and limits_spacing and not isinstance(cage.layout, PointBars):
            self._widest[_sizes(cage)] = check.limit
        return fault

    def _fewest_legs(self, cage: Cage, face: int, ample: Ties, fault_of: FaultOf) -> int:
        """What is needed beside ample ties is needed beside any."""

        def fault_with(legs: int, spacing: float = ample.spacing) -> TrialFinding | None:
            return fault_of(Ties(cage.tie, spacing, *((ample.legs_b, legs) if face else (legs, ample.legs_h))))

        known, most = self._legs.get(face_of(cage, face)), ample.legs_h if face else ample.legs_b
        if known:
            return known
        legs = 2 + bisect_left(range(2, most), x=True, key=lambda count: fault_with(count) is None)
        if legs > 2:
            # A fault that the spacing does not change is one of holding the bars, which concerns this face alone.
            fault, other = fault_with(legs - 1), fault_with(legs - 1, ample.spacing * 0.99)
            if fault and other and fault.finding.name != "shear" and fault.finding == other.finding:
                self._legs[face_of(cage, face)] = legs
        return legs


def _sizes(cage: Cage) -> Hashable:
    return cage.bar_area, cage.tie


def face_of(cage: Cage, face: int) -> Hashable:
    return cage.bar_area, cage.tie, face, cage.density[face : face + 1]
