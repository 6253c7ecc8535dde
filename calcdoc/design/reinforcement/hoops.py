"""The lightest hoops for given bars where the end zones need closer ones: their legs, and their two spacings."""

import math
from collections.abc import Hashable, Iterator
from itertools import product

from calcdoc.design.reinforcement.candidates import Cage, Candidates
from calcdoc.design.reinforcement.ties import OF_TIES, FaultOf, TieSearch, face_of
from calcdoc.model.sections import Ties
from calcdoc.sheet.entries import Check, holds
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_FACES = (Phrase("detailing.face_b"), Phrase("detailing.face_h"))
_AMOUNT = "seismic.hoop_amount"
_OF_END_ZONES = (_AMOUNT, "seismic.end_spacing", "ec2.end_spacing", "seismic.shear_at_ends")
# No closer spacing mends these.
_OF_SIZE = ("detailing.tie_size", "ts.seismic.hoop_size", "aci.tie_gap", "aci.seismic.hoop_gap")


class HoopSearch(TieSearch):
    """Steps down from the widest spacings, closing whichever a fault concerns. `is_even` keeps the two the same.

    It remembers what many cages share: the spacing at which so many legs confine the core, the spacing that a bar size
    allows, and the legs that a face needs. Most cages are then known to be too heavy without a trial.
    """

    def __init__(self, candidates: Candidates, *, is_even: bool) -> None:
        super().__init__(candidates)
        self._is_even, self._confining = is_even, dict[Hashable, float]()

    def promising(self, cage: Cage, fault_of: FaultOf, weight_limit: float) -> Ties | None:
        return next(self._options(cage, weight_limit), None)

    def ample(self, cage: Cage, fault_of: FaultOf, weight_limit: float) -> Ties | None:
        """With every leg, whatever they weigh."""
        fullest = self._candidates.fullest_ties(cage, math.inf)
        try:
            return self._step_down(cage, (fullest.legs_b, fullest.legs_h), fault_of, math.inf)
        except _BarsAtFault:
            return None

    def best(self, cage: Cage, fault_of: FaultOf, weight_limit: float) -> Ties | None:
        weight, best = self._candidates.tie_weight, None
        try:
            for option in sorted(self._options(cage, weight_limit), key=weight):
                if found := self._step_down(cage, (option.legs_b, option.legs_h), fault_of, weight_limit):
                    best, weight_limit = found, weight(found) * (1 - 1e-9)
        except _BarsAtFault:
            return None
        return best

    def _options(self, cage: Cage, weight_limit: float) -> Iterator[Ties]:
        fullest = self._candidates.fullest_ties(cage, math.inf)
        counts = (
            range(self._fewest(cage, face), most + 1) for face, most in enumerate((fullest.legs_b, fullest.legs_h))
        )
        hoped = (self._hoped_for(cage, (legs_b, legs_h)) for legs_b, legs_h in product(*counts))
        return (ties for ties in hoped if ties and self._candidates.tie_weight(ties) <= weight_limit)

    def _fewest(self, cage: Cage, face: int) -> int:
        return self._legs.get(face_of(cage, face), 2)

    def _hoped_for(self, cage: Cage, legs: tuple[int, int]) -> Ties | None:
        """The widest spacings that are not yet known to fail."""
        spacing = self._widest.get((cage.bar_area, cage.tie), self._candidates.spacings[-1])
        return self._spaced(cage, legs, spacing, self._confining.get((cage.tie, legs), spacing))

    def _spaced(self, cage: Cage, legs: tuple[int, int], spacing: float, at_ends: float) -> Ties | None:
        """A spacing of zero says that none will do."""
        at_ends = min(spacing, at_ends)
        if not at_ends:
            return None
        return (
            Ties(cage.tie, at_ends, *legs)
            if self._is_even or at_ends == spacing
            else Ties(cage.tie, spacing, *legs, at_ends)
        )

    def _step_down(self, cage: Cage, legs: tuple[int, int], fault_of: FaultOf, weight_limit: float) -> Ties | None:
        has_legs = all(count >= self._fewest(cage, face) for face, count in enumerate(legs))
        ties = self._hoped_for(cage, legs) if has_legs else None
        while ties and self._candidates.tie_weight(ties) <= weight_limit:
            if (fault := fault_of(ties)) is None:
                return ties
            if not isinstance(fault.finding, Check) or fault.finding.name not in OF_TIES:
                raise _BarsAtFault
            ties = self._closer(cage, ties, fault.finding)
        return None

    def _closer(self, cage: Cage, ties: Ties, check: Check) -> Ties | None:
        """The next worth trying, or None if no spacing mends the fault."""
        key, legs, at_ends = check.requirement.key, (ties.legs_b, ties.legs_h), ties.spacing_at_ends
        if check.subject in _FACES:
            face = _FACES.index(check.subject)
            counts_legs = check.requirement.kind is Kind.NUMBER
            self._legs[face_of(cage, face)] = max(legs[face] + 1, round(check.limit) if counts_legs else 0)
            return None
        if key in _OF_SIZE:
            return None
        if key in _OF_END_ZONES:
            limit = at_ends / check.ratio if key != _OF_END_ZONES[-1] and check.ratio else at_ends
            at_ends = self._closest_under(limit, at_ends)
            if key == _AMOUNT:
                self._confining[cage.tie, legs] = at_ends
            return self._spaced(cage, legs, ties.spacing, at_ends)
        limits_spacing = check.limit < check.demand == ties.spacing
        spacing = self._closest_under(check.limit if limits_spacing else ties.spacing, ties.spacing)
        if limits_spacing and check.name in ("ties", "confinement"):
            self._widest[cage.bar_area, cage.tie] = spacing
        return self._spaced(cage, legs, spacing, at_ends)

    def _closest_under(self, limit: float, present: float) -> float:
        wider_first = reversed(self._candidates.spacings)
        return next((each for each in wider_first if each < present and holds(each, "<=", limit)), 0.0)


class _BarsAtFault(Exception):
    """No hoops can mend the cage."""
