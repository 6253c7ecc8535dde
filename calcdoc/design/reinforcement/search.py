"""The lightest arrangement of one section, while the rest of the building stands as it is."""

import math
from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

from calcdoc.design.reinforcement.candidates import Cage, Candidates
from calcdoc.design.reinforcement.hoops import HoopSearch
from calcdoc.design.reinforcement.ties import TieSearch
from calcdoc.design.reinforcement.trials import LoadedColumn, Rule, TrialFinding, Trials
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section, Ties
from calcdoc.sheet.entries import Check

# Of arrangements this close to the lightest, the one with the fewest bars is chosen.
NEARLY_EQUAL = 1.02
# More steel can lower a strength reduction factor, so a narrow miss says nothing of lighter cages.
_CLEAR_MISS = 1.01
_MOST_TRIED_FOR_STRONGEST = 60
_NOISE = 1e-8


class Search:
    """Candidates are screened on the governing cases. The best is verified on all, which may add to those."""

    def __init__(self, trials: Trials, candidates: Candidates, *, with_neighbours: bool = False) -> None:
        self.trials, self.candidates, self.name = trials, candidates, candidates.section.name
        self.cases = trials.cases_of(self.name)
        self.others = trials.neighbours(self.name) if with_neighbours else {}
        self._least_area, self._most_area = 0.0, math.inf
        self._refused: set[Cage] = set()
        self._too_weak: list[Cage] = []
        self._strong: list[Cage] = []
        self._tie_search = TieSearch(candidates)
        if candidates.has_hoops and not candidates.section.transverse:
            roles = (trials.columns[name].seismic for name in self.cases)
            self._tie_search = HoopSearch(candidates, is_even=any(r.under_wall or r.free_height for r in roles))
        self._bending: dict[tuple[Cage, Ties | None], tuple[TrialFinding | None, list[LoadedColumn]]] = {}
        if not trials.governing_of(self.cases):
            trials.add_governing(trials.worst_findings(self.cases))
            if not trials.governing_of(self.cases):
                column, combinations = next(iter(self.cases.items()))
                trials.governing[column] = dict.fromkeys(combinations)

    def lightest(self, *, any_will_do: bool = False, verified: Section | None = None) -> Section | None:
        while found := self._screen_for_any() if any_will_do else self._screen_for_lightest():
            cage, ties = found if any_will_do else (found[0], self._fewest_hoops(*found))
            if verified and (verified.layout, verified.ties) == (cage.layout, ties):
                return verified
            section, count = self.candidates.reinforced(cage, ties), self._count_governing()
            if not (self.trials.verify(self.cases, section) or self.trials.verify(self.others, section)):
                return section
            if self._count_governing() == count:
                self._refused.add(cage)
            self._bending = {key: bent for key, bent in self._bending.items() if bent[0]}
            self._strong = []
        return None

    def _fewest_hoops(self, cage: Cage, ties: Ties) -> Ties:
        """Where `spacing` is too wide for the lap, that takes the end zones' hoops, so a closer one can need fewer."""
        trials, candidates = self.trials, self.candidates
        closer = [each for each in reversed(candidates.spacings) if ties.spacing_at_ends < each < ties.spacing]
        if not (closer and trials.seismic):
            return ties
        loaded = trials.load(trials.governing_of(self.cases), candidates.reinforced(cage, ties))
        options = (replace(ties, spacing=spacing) for spacing in closer)
        passing = [ties, *(each for each in options if self._fault(cage, loaded, each) is None)]
        return min(passing, key=lambda each: round(trials.hoop_count(loaded, candidates.reinforced(cage, each)), 6))

    def unattainable_rules(self, among: Collection[str] | None = None) -> set[Rule]:
        """The rules that fail with the most steel and the least, with any bars and ties. `among` names checks."""
        common: set[Rule] | None = None
        for section in self._extremes():
            seen = self.trials.worst_findings(self.trials.governing_of(self.cases), section)
            failed = {fault.rule for fault in self.trials.faults(seen) if among is None or fault.finding.name in among}
            common = failed if common is None else common & failed
            if not common:
                break
        return common or set()

    def strongest(self) -> Section:
        """The most longitudinal steel among the arrangements that break the fewest rules of detailing and shear."""
        loaded, tried, areas = self._least_forces(), list[tuple[int, Section]](), set[float]()
        if self.trials.seismic and (found := self._strongest_with_hoops(loaded)):
            return found
        for cage in self._heaviest_first:
            if tried and not self._in_limits(cage):
                continue
            if ties := self._ties(cage, loaded, math.inf):
                return self.candidates.reinforced(cage, ties[-1])
            for spacing in self._close_spacings:
                section = self.candidates.reinforced(cage, self.candidates.fullest_ties(cage, spacing))
                faults = list(self.trials.faults(self.trials.detailing_and_shear(loaded, section)))
                for fault in faults:
                    self._learn_limits(cage, fault)
                tried.append((len({fault.rule for fault in faults}), section))
            areas.add(cage.area)
            if len(areas) > _MOST_TRIED_FOR_STRONGEST:
                break
        return min(tried, key=lambda found: found[0])[1]

    def _strongest_with_hoops(self, loaded: list[LoadedColumn]) -> Section | None:
        """In a seismic frame most heavy cages fail in shear or bond. The largest hoops give each its best chance."""
        largest = max(cage.tie.diameter for cage in self.candidates.cages)
        refused_at = math.inf
        for cage in self._heaviest_first:
            if cage.tie.diameter == largest and self._in_limits(cage) and cage.area <= refused_at:
                if ties := self._ample_ties(cage, loaded, math.inf):
                    return self.candidates.reinforced(cage, ties)
                refused_at = cage.area / NEARLY_EQUAL
        return None

    def stiffest(self) -> Section:
        """The sound arrangement that does most against sway. Under a limit on steel, the heaviest need not."""
        strongest, axes, candidates = self.strongest(), self.trials.sway_axes(self.name), self.candidates
        if self.trials.seismic:
            return strongest

        def inertia(cage: Cage) -> float:
            bars = candidates.reinforced(cage, Ties(cage.tie, math.inf)).bars
            return sum(bar.area * (bar.y if axis is Axis.X else bar.x) ** 2 for axis in sorted(axes) for bar in bars)

        loaded, most = self._least_forces(), strongest.steel_area * (1 + _NOISE)
        heavy = [cage for cage in self._heaviest_first if most / 2 < cage.area <= most]
        for cage in sorted(heavy, key=inertia, reverse=True):
            if ties := self._ties(cage, loaded, math.inf):
                return candidates.reinforced(cage, ties[-1])
        return strongest

    def heavier(self, area: float) -> Section | None:
        """A sound arrangement with at least this much longitudinal steel, and little more."""
        loaded = self.trials.load(self.trials.governing_of(self.cases))
        for cage in self.candidates.cages:
            if cage.area >= area and self._in_limits(cage) and (ties := self._ties(cage, loaded, math.inf)):
                return self.candidates.reinforced(cage, ties[-1])
        return None

    def _screen_for_any(self) -> tuple[Cage, Ties] | None:
        """From the heaviest, so that each failure rules out many."""
        least_forces = self._least_forces()
        for cage in filter(self._is_open, self._heaviest_first):
            if (ties := self._ample_ties(cage, least_forces, math.inf)) is None:
                continue
            fault, loaded = self._check_bending(cage, ties)
            if fault is None and (ties := self._ample_ties(cage, loaded, math.inf)):
                return cage, ties
        return None

    def _is_open(self, cage: Cage) -> bool:
        return cage not in self._refused and self._in_limits(cage) and not self._is_known_weak(cage)

    def _screen_for_lightest(self) -> tuple[Cage, Ties] | None:
        candidates, least_forces = self.candidates, self._least_forces()
        passing: list[tuple[float, Cage, Ties]] = []
        lightest = math.inf
        for cage in candidates.cages:
            if cage.area > lightest * NEARLY_EQUAL:
                break
            if not self._is_open(cage):
                continue
            # One with more bars than the lightest so far is of use only if it is lighter still.
            has_more = any(weight == lightest and other.count < cage.count for weight, other, _ in passing)
            weight_limit = lightest * (1 if has_more else NEARLY_EQUAL) - cage.area
            if ties := self._passing_ties(cage, least_forces, weight_limit):
                passing.append((cage.area + candidates.tie_weight(ties), cage, ties))
                lightest = min(lightest, passing[-1][0])
        near = [found for found in passing if found[0] <= lightest * NEARLY_EQUAL]
        return min(near, key=lambda found: (found[1].count, round(found[0], 6)))[1:] if near else None

    def _passing_ties(self, cage: Cage, least_forces: list[LoadedColumn], weight_limit: float) -> Ties | None:
        # Finding the lightest ties costs more than solving the section, so a cage that may be weak is solved first.
        if self._may_be_weak(cage):
            promising = self._promising_ties(cage, least_forces, weight_limit)
            if promising is None or self._is_weak(cage, promising):
                return None
        options = self._ties(cage, least_forces, weight_limit)
        if not options or self._is_weak(cage, options[-1]):
            return None
        # A code may count a spiral towards the axial strength, so a closer pitch can be worth its weight.
        for ties in options:
            fault, loaded = self._check_bending(cage, ties)
            if fault is None:
                if self._fault(cage, loaded, ties) is None:
                    return ties
                if not self.candidates.section.spiral:
                    return next(iter(self._ties(cage, loaded, weight_limit)), None)
        return None

    def _promising_ties(self, cage: Cage, loaded: list[LoadedColumn], weight_limit: float) -> Ties | None:
        if self.candidates.section.spiral:
            return self._ample_ties(cage, loaded, weight_limit)
        return self._tie_search.promising(cage, partial(self._fault, cage, loaded), weight_limit)

    def _ample_ties(self, cage: Cage, loaded: list[LoadedColumn], weight_limit: float) -> Ties | None:
        if self.candidates.section.spiral:
            return next(reversed(self._ties(cage, loaded, weight_limit)), None)
        return self._tie_search.ample(cage, partial(self._fault, cage, loaded), weight_limit)

    def _ties(self, cage: Cage, loaded: list[LoadedColumn], weight_limit: float) -> list[Ties]:
        """Those that pass detailing and shear: the lightest ties, or every spiral from the lightest."""
        fault_of, search = partial(self._fault, cage, loaded), self._tie_search
        if self.candidates.section.spiral:
            return search.spirals(cage, fault_of, weight_limit)
        lightest = search.best(cage, fault_of, weight_limit)
        return [lightest] if lightest else []

    def _fault(self, cage: Cage, loaded: list[LoadedColumn], ties: Ties) -> TrialFinding | None:
        seen = self.trials.detailing_and_shear(loaded, self.candidates.reinforced(cage, ties))
        fault = next(self.trials.faults(seen), None)
        if fault:
            self._learn_limits(cage, fault)
        return fault

    def _learn_limits(self, cage: Cage, fault: TrialFinding) -> None:
        check = fault.finding
        if isinstance(check, Check) and check.name == "steel_ratio" and check.ratio:
            if check.requirement.relation[0] == ">":
                self._least_area = max(self._least_area, cage.area * check.ratio * (1 - _NOISE))
            else:
                self._most_area = min(self._most_area, cage.area / check.ratio * (1 + _NOISE))

    def _in_limits(self, cage: Cage) -> bool:
        return self._least_area <= cage.area <= self._most_area

    def _may_be_weak(self, cage: Cage) -> bool:
        return bool(self._too_weak) and not any(strong.is_within(cage) for strong in self._strong)

    def _is_weak(self, cage: Cage, ties: Ties) -> bool:
        """Once some cage has failed, try a heavier one of the same row first: if it fails, so do all within it."""
        if self._may_be_weak(cage):
            enough = min((strong.area for strong in self._strong), default=math.inf)
            row = [other for other in self._rows[_row_of(cage)] if cage.area < other.area < enough]
            row = [other for other in row if self._in_limits(other)]
            if row and self._check_bending(row[-1], ties)[0] is None:
                bisect_left(row[:-1], x=True, key=lambda other: self._check_bending(other, ties)[0] is None)
        return self._is_known_weak(cage) or self._check_bending(cage, ties)[0] is not None

    def _is_known_weak(self, cage: Cage) -> bool:
        """Larger ties only move the bars inwards. A spiral may add strength, so its cages are tried one by one."""
        return not self._spiral_counts and any(_covers(weak, cage) for weak in self._too_weak)

    def _check_bending(self, cage: Cage, ties: Ties) -> tuple[TrialFinding | None, list[LoadedColumn]]:
        """The first fault in strength or second-order effects, and the forces on the section's own columns."""
        key = cage, ties if self._spiral_counts else None
        if key not in self._bending:
            trials, section = self.trials, self.candidates.reinforced(cage, ties)
            loaded = trials.load(trials.governing_of(self.cases), section)
            fault = self._worst_bending(loaded)
            if fault is None and (others := trials.governing_of(self.others)):
                beside = trials.load(others, section)
                fault = self._worst_bending(beside) or next(trials.faults(trials.detailing_and_shear(beside)), None)
            if fault is None:
                self._strong.append(cage)
            elif not self._spiral_counts and _is_clear_miss(fault, in_section=fault.column in self.cases):
                self._too_weak = [cage, *(weak for weak in self._too_weak if not _covers(cage, weak))]
            self._bending[key] = fault, [] if fault else loaded
        return self._bending[key]

    def _worst_bending(self, loaded: list[LoadedColumn]) -> TrialFinding | None:
        worst = None
        for fault in self.trials.faults(self.trials.bending(loaded)):
            if _is_clear_miss(fault, in_section=True):
                return fault
            worst = fault
        return worst

    @cached_property
    def _spiral_counts(self) -> bool:
        """Whether the code's findings in bending change with the spiral's pitch."""
        if not self.candidates.section.spiral or self.candidates.section.transverse:
            return False
        # Any of the section's cases might be the one that feels it.
        cage, trials = self.candidates.cages[-1], self.trials
        spirals = (Ties(cage.tie, pitch) for pitch in self._close_spacings[1:4])
        found = [
            trials.worst_findings(self.cases, self.candidates.reinforced(cage, ties), only_bending=True)
            for ties in spirals
        ]
        return len({tuple(seen.severity for seen in findings) for findings in found}) > 1

    @cached_property
    def _heaviest_first(self) -> list[Cage]:
        return sorted(self.candidates.cages, key=lambda cage: (-round(cage.area, 6), cage.tie.diameter))

    @cached_property
    def _rows(self) -> dict[object, list[Cage]]:
        rows: dict[object, list[Cage]] = {}
        for cage in self.candidates.cages:
            rows.setdefault(_row_of(cage), []).append(cage)
        return rows

    @cached_property
    def _close_spacings(self) -> Sequence[float]:
        spacings = self.candidates.spacings
        return spacings[::2] if self.candidates.section.spiral else spacings[:3]

    def _least_forces(self) -> list[LoadedColumn]:
        """With the stiffest cage, whose sway moments are the least, so that screening refuses nothing that passes."""
        cage = self.candidates.cages[-1]
        section = self.candidates.reinforced(cage, self.candidates.fullest_ties(cage, self.candidates.spacings[0]))
        return self.trials.load(self.trials.governing_of(self.cases), section)

    def _extremes(self) -> Iterator[Section]:
        candidates, cages = self.candidates, self.candidates.cages
        bars = min(cage.bar_area for cage in cages), max(cage.bar_area for cage in cages)
        ends = [cages[-1], cages[0], cages[len(cages) // 2]]
        for tie in dict.fromkeys((candidates.tie_sizes[0], candidates.tie_sizes[-1])):
            of_tie = [cage for cage in cages if cage.tie == tie]
            for alike in ([cage for cage in of_tie if cage.bar_area == bar] for bar in bars):
                ends += [*alike[-1:], *alike[:1]]
            ends += of_tie[-1:]
        spacings = dict.fromkeys(
            (*self._close_spacings[:3:2], *candidates.spacings[len(candidates.spacings) // 2 :][:1])
        )
        for spacing in spacings:
            for cage in dict.fromkeys(ends):
                yield candidates.reinforced(cage, candidates.fullest_ties(cage, spacing))

    def _count_governing(self) -> int:
        return sum(len(names) + 1 for names in self.trials.governing.values())


def _row_of(cage: Cage) -> object:
    return cage.bar_area, cage.tie, cage.density[:-1]


def _covers(cage: Cage, other: Cage) -> bool:
    return other.is_within(cage) and other.tie.diameter >= cage.tie.diameter


def _is_clear_miss(fault: TrialFinding, *, in_section: bool) -> bool:
    return not in_section or fault.finding.name != "strength" or fault.severity > _CLEAR_MISS
