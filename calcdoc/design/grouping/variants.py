"""Gives each type its bars. The cells of one section that need the same steel share a variant of that section."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from calcdoc.design.grouping.assigning import reassigned
from calcdoc.design.grouping.lapping import COUNT, SIZE, Bars, NarrowedCandidates, bars_of, follows
from calcdoc.design.grouping.stacks import Cell, Stack
from calcdoc.design.reinforcement.candidates import Candidates
from calcdoc.design.reinforcement.required_steel import with_ratio
from calcdoc.design.reinforcement.search import Search
from calcdoc.design.reinforcement.trials import Cases, Trials
from calcdoc.model.sections import Section

_RAISE = 1.06


class Bearing(NamedTuple):
    """In some type, one section stands on another."""

    upper: str
    lower: str
    needs_more: bool


class Variants:
    """Each starts as its section was designed for all its columns, and changes only to what leaves all passing."""

    def __init__(self, whole: Trials, candidates: Mapping[str, Candidates], types: Sequence[Stack]) -> None:
        self._whole, self._candidates, self._types = whole, candidates, types
        named = [pair for stack in types for pair in _variants_in(stack)]
        self._origins = dict(named)
        self.of_columns = {column: name for name, cell in named for column in cell.columns}
        self._ample = {name: replace(whole.sections[cell.section], name=name) for name, cell in self._origins.items()}
        by_need = sorted(self._origins, key=lambda name: -self._origins[name].need)
        # What a joint gets that names only the section.
        self.least = {self._origins[name].section: name for name in by_need}
        sections = {name: section for name, section in whole.sections.items() if name not in candidates}
        self.trials = self._trials_with(sections | self._ample, self.of_columns)
        self._bearings = self._find_bearings()

    def choose(self) -> dict[str, Section]:
        """From the top down, so that each has a bar for every bar above; then again for any that is still at odds."""
        order = self._downwards()
        self._share_out_stiffness([name for name in order if self.trials.neighbours(name)])
        for turn, name in enumerate(order, 1):
            self.trials.sections[name] = self._lightest(name, unsettled=set(order[turn:])) or self._ample[name]
        self._restore_any_that_fail()
        verified = dict(self.trials.sections), self.of_columns
        self._carry_up()
        for name in self._downwards():
            if (met := self._rules_met(name)) < SIZE and (found := self._lightest(name, (), fewest_rules=met + 1)):
                self.trials.sections[name] = found
        self._carry_up()
        if self.trials.model.seismic and verified != (self.trials.sections, self.of_columns):
            self._restore_any_that_fail()
        return self.trials.sections

    def _share_out_stiffness(self, names: Sequence[str]) -> None:
        """Until its turn each has about the steel that it needs, lest the first take all that a storey can spare."""
        trials, areas = self.trials, {name: self._origins[name].need for name in names}
        cases = {column: loads for name in names for column, loads in trials.neighbours(name).items()}
        short = set(names)
        while short:
            for name in short:
                ample, areas[name] = self._ample[name], areas[name] * _RAISE
                is_less = areas[name] < ample.steel_area
                trials.sections[name] = with_ratio(ample, areas[name] / ample.shape.area) if is_less else ample
            faults = trials.verify(trials.governing_of(cases)) or trials.verify(cases)
            beside = {name for fault in faults for name in trials.sections_beside(fault.column)}
            short = {name for name in names if name in beside and trials.sections[name] is not self._ample[name]}

    def _trials_with(self, sections: Mapping[str, Section], of_columns: Mapping[str, str]) -> Trials:
        trials = Trials(reassigned(self._whole.model, sections, of_columns, self.least), sections, self._whole.loads)
        trials.coupled = set(self._whole.coupled)
        return trials

    def _section_of(self, cell: Cell) -> Section:
        return self.trials.sections[self.of_columns.get(cell.columns[0], cell.section)]

    def _find_bearings(self) -> list[Bearing]:
        found = []
        for low, high in (pair for stack in self._types for pair in pairwise(stack)):
            lower, upper = self._section_of(low), self._section_of(high)
            if upper is not lower:
                found.append(
                    Bearing(upper.name, lower.name, not high.need or high.need > (low.need or lower.steel_area))
                )
        return list(dict.fromkeys(found))

    def _downwards(self) -> list[str]:
        """The variants in use, each after those that stand on it, as far as that can be."""
        waiting, order = list(dict.fromkeys(self.of_columns.values()))[::-1], list[str]()
        while waiting:
            blocked = {each.lower for each in self._bearings if each.upper in waiting}
            order.append(next((name for name in waiting if name not in blocked), waiting[0]))
            waiting.remove(order[-1])
        return order

    def _rules_met(self, name: str) -> int:
        bars = bars_of(self.trials.sections[name])
        return sum(self._suits(name, bars, rules, ()) for rules in range(COUNT, SIZE + 1))

    def _suits(self, name: str, bars: Bars, rules: int, unsettled: Collection[str]) -> bool:
        for upper, lower, needs_more in self._bearings:
            if name in (upper, lower) and (other := lower if upper == name else upper) not in unsettled:
                theirs = bars_of(self.trials.sections[other])
                if not follows(*((bars, theirs) if upper == name else (theirs, bars)), rules, needs_more=needs_more):
                    return False
        return True

    def _lightest(self, name: str, unsettled: Collection[str], fewest_rules: int = 0) -> Section | None:
        """Under as many of the rules of lapping as leave something that passes."""
        trials, every = self.trials, self._candidates[self._origins[name].section]
        given, tried = replace(every.section, name=name), 0
        for rules in range(SIZE, fewest_rules - 1, -1):
            allowed = partial(self._suits, name, rules=rules, unsettled=unsettled)
            narrowed = NarrowedCandidates(trials.code, given, every, allowed)
            if len(narrowed.cages) > tried:
                tried = len(narrowed.cages)
                if found := Search(trials, narrowed, with_neighbours=True).lightest(verified=trials.sections[name]):
                    return found
        return None

    def _carry_up(self) -> None:
        """Cells with more steel than the one below them take its bars, as far up as those pass and can be lapped."""
        for below, *above in (stack[start:] for stack in self._types for start in range(len(stack) - 1)):
            section, heavier = self._section_of(below), list[Cell]()
            for cell in above:
                if cell.section != below.section or self._section_of(cell).steel_area <= section.steel_area:
                    break
                heavier.append(cell)
            for count in range(len(heavier), 0, -1):
                beyond = [bars_of(self._section_of(cell)) for cell in above[count : count + 1]]
                can_lap = all(follows(bars, bars_of(section), COUNT, needs_more=True) for bars in beyond)
                if can_lap and self._move(heavier[:count], section.name, beside=(below, *above[: count + 1])):
                    break
        self._bearings = self._find_bearings()

    def _move(self, cells: Sequence[Cell], variant: str, beside: Sequence[Cell]) -> bool:
        """Unless some column would then fail in the storeys of the cells `beside`."""
        moved = self.of_columns | {column: variant for cell in cells for column in cell.columns}
        trials = self._trials_with(self.trials.sections, moved)
        storeys = {trials.columns[name].storey for cell in beside for name in cell.columns}
        if trials.failures(
            {name: loads for name, loads in _cases(trials).items() if trials.columns[name].storey in storeys}
        ):
            return False
        self.trials, self.of_columns = trials, moved
        return True

    def _restore_any_that_fail(self) -> None:
        """A search sees only its own storeys. Where a column fails, the sections about it get their steel back."""
        trials = self.trials
        while changed := [name for name, ample in self._ample.items() if trials.sections[name] is not ample]:
            if not (faults := trials.verify(_cases(trials))):
                return
            failing = {trials.columns[fault.column].section for fault in faults}
            near = failing.union(*(each[:2] for each in self._bearings if failing.intersection(each[:2])))
            trials.sections |= {name: self._ample[name] for name in near.intersection(changed) or changed}


def _variants_in(stack: Stack) -> Iterator[tuple[str, Cell]]:
    """More steel high up, as under a roof, is a variant apart, which would else be both above and below another."""
    least: dict[str, float] = {}
    for cell in stack:
        least[cell.section] = min(cell.need, least.get(cell.section, cell.need))
        if cell.need:
            # No user's name has a line break.
            yield f"{cell.section}\n{cell.need}\n{cell.need > least[cell.section]}", cell


def _cases(trials: Trials) -> Cases:
    return {column: names for section in trials.sections for column, names in trials.cases_of(section).items()}
