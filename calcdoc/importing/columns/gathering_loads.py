"""The loads of a table's columns.

A column keeps its loads by case where its two ends tell all. Otherwise its cases are combined here, station by station,
since only then is it known where the moment is largest and which signs matter.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from calcdoc.importing.columns.cases import CaseChoice
from calcdoc.importing.columns.orientation import DescribedMembers
from calcdoc.importing.tables import diagrams
from calcdoc.importing.tables.cells import Floats, Indices
from calcdoc.importing.tables.diagrams import Stack, State
from calcdoc.importing.tables.end_loads import FactoredDiagrams, case_loads, is_straight
from calcdoc.importing.tables.faults import MOST_FAULTS, Fault, TableError, raise_any
from calcdoc.importing.tables.interpolation import interpolated
from calcdoc.importing.tables.limits import MOST_LOADS
from calcdoc.importing.tables.station_forces import (
    AXIAL,
    MAX,
    MIN,
    MOMENTS,
    NO_MOMENT,
    SUSTAINED,
    SWAYS,
    StationForces,
    envelope_halves,
)
from calcdoc.model.axis import Axis
from calcdoc.model.loads import Combination, Load, LoadCase, LoadKind
from calcdoc.model.sections import PerimeterBars, RingBars, Section
from calcdoc.parsing.spelling import fold, quoted

_MOST_STEPS_TOGETHER = 1000
_MOST_STATIONS_AT_ONCE = 200_000
_CANCELLED = 1e-12


class MemberSettings:
    """By member: whether it is checked, whether its section is symmetric, its axes that are not checked, and the
    factor on its live load, which is zero where none is given.
    """

    def __init__(self, described: DescribedMembers, places: Iterable[int]) -> None:
        count = len(described.placings)
        self.used, self.symmetric = np.zeros(count, bool), np.zeros(count, bool)
        self.unchecked, self.live_factors = np.zeros((count, 2), bool), np.zeros(count)
        for place in places:
            self.used[place], self.symmetric[place] = True, _is_symmetric(described.sections[place])
            self.unchecked[place] = [described.is_unchecked(place, axis) for axis in Axis]
            self.live_factors[place] = described.setting(place, "live_reduction") or 0.0


def _is_symmetric(section: Section) -> bool:
    layout = section.layout
    if isinstance(layout, RingBars):
        return layout.count % 2 == 0
    return isinstance(layout, PerimeterBars) or (layout is None and section.form == "rectangle")


@dataclass
class ColumnLoads:
    """`reduced` is the factor on live load that the factored loads already hold."""

    loads: dict[str, Load] = field(default_factory=dict)
    factored_loads: dict[str, Load] = field(default_factory=dict)
    transverse: tuple[Axis, ...] = ()
    peaked: bool = False
    interpolated: bool = False
    reduced: float | None = None


class LoadGatherer:
    """`columns` is by the member's place. Cases are named as in the table, and `variants` as in the project.

    `found` is in the project's axes.
    """

    def __init__(
        self,
        found: StationForces,
        choice: CaseChoice,
        settings: MemberSettings,
        unsigned: set[str],
        cases: Mapping[str, LoadCase],
        combinations: Mapping[str, Combination],
    ) -> None:
        self._found, self._choice, self._settings = found, choice, settings
        self._cases, self._combinations = cases, combinations
        self.columns: dict[int, ColumnLoads] = {}
        self.variants: dict[str, str] = {}
        self.unsigned = unsigned
        self.paired: set[str] = set()
        self.envelopes: set[str] = set()
        self.stepped: set[str] = set()
        self._made = 0
        self._stray_moments: list[Fault] = []
        signed = np.array([result.case not in unsigned for result in found.results])
        for whole in diagrams.stacks(found, settings.used, choice.flags(found)):
            for stack, gained in interpolated(
                self._cleared(whole), signed[whole.results], ~settings.unchecked[whole.members]
            ):
                self.columns |= {member: ColumnLoads(interpolated=gained) for member in stack.members}
                self._gather(stack)
        raise_any(self._stray_moments)

    def _gather(self, stack: Stack) -> None:
        states = self._states(stack)
        middle, spread = diagrams.ranges(stack.forces, states)
        names = [self._choice.used[state.case] for state in states]
        stepped = {state.case for state in states if state.step and names.count(self._choice.used[state.case]) > 1}
        self.stepped |= stepped
        for state, differs in zip(states, np.asarray(spread.any(axis=(0, 2, 3))), strict=True):
            if state.upper != state.lower:
                (self.envelopes if differs else self.paired).add(state.case)
        members, given = np.array(stack.members), self._found.given
        if self._choice.factored:
            # The first step bears the combination's own name.
            loads = [
                (name if names.index(name) == place else f"{name} @{states[place].step}", name)
                for place, name in enumerate(names)
            ]
            symmetric = self._settings.symmetric[members]
            self._factor(members, FactoredDiagrams(middle, spread, stack.stations, given, symmetric), loads)
            return
        simple = is_straight(middle, stack.stations) & ~spread.any(axis=(1, 2, 3)) & (not stepped)
        simple |= not self._combinations
        by_case = iter(case_loads(middle[simple], given))
        for member in members[simple].tolist():
            self.columns[member].loads = dict(zip(names, by_case, strict=False))
        if not simple.all():
            self._combine(members[~simple], middle[~simple], spread[~simple], stack.stations[~simple], states)

    def _states(self, stack: Stack) -> list[State]:
        """Combinations named ENV MAX and ENV MIN bound one envelope, even where the project names them apart."""
        states = diagrams.states(self._found, stack, self.unsigned)
        halves = envelope_halves(state.case for state in states) if self._choice.factored else {}
        if self._found.is_plain:
            return states
        bounds = {(fold(halves[s.case][0]), halves[s.case][1]): s.upper for s in states if s.case in halves}
        for place, state in enumerate(states):
            if state.case in halves and state.upper == state.lower and not (state.step or state.unsigned):
                stem = fold(halves[state.case][0])
                states[place] = state._replace(upper=bounds[stem, MAX], lower=bounds[stem, MIN])
        return states

    def _cleared(self, stack: Stack) -> Stack:
        """Without the round-off about axes that are not checked."""
        settings, forces = self._settings, stack.forces
        for place, side in np.argwhere(settings.unchecked[stack.members]).tolist():
            axis, moments = list(Axis)[side], forces[place, :, :, MOMENTS[side]]
            if (largest := np.abs(moments).max(axis=1)).max() > NO_MOMENT:
                member, result = stack.members[place], stack.results[int(largest.argmax())]
                rows = self._found.row[(self._found.member == member) & (self._found.result == result)]
                message = (
                    f"Column {self._found.members[member].name} has a moment about {axis} in"
                    f" {quoted(self._found.results[result].case)}, but its 'about_{axis}' is not_checked"
                )
                remedy = f"Describe 'about_{axis}' in its rule, or make it restrained"
                self._stray_moments.append(self._found.table.fault(message, remedy, rows.min()))
                if len(self._stray_moments) > MOST_FAULTS:
                    raise TableError(self._stray_moments)
            moments[:] = 0.0
        return stack

    def _combine(self, members: Indices, middle: Floats, spread: Floats, stations: Floats, states: list[State]) -> None:
        cases = [self._cases[self._choice.used[state.case]] for state in states]
        self._reduce_live_load(members, cases, middle, spread)
        lasting = np.array([case.sustained for case in cases])[:, None, None]
        swaying = np.array([case.kind.causes_sway for case in cases])[:, None, None]
        middle, spread = (
            np.concatenate([whole, lasting * whole[..., [AXIAL]], swaying * whole[..., MOMENTS]], axis=3)
            for whole in (middle, spread)
        )
        loads, factors = self._factors(states, [case.name for case in cases])
        given = self._found.given | {SUSTAINED, *SWAYS}
        size = max(1, _MOST_STATIONS_AT_ONCE // (len(loads) * stations.shape[1]))
        for part in (slice(start, start + size) for start in range(0, len(members), size)):
            total, scale, width = (
                np.einsum("ks,msap->mkap", by, whole[part], optimize=True)
                for by, whole in ((factors, middle), (np.abs(factors), np.abs(middle)), (np.abs(factors), spread))
            )
            total[np.abs(total) < _CANCELLED * scale] = 0.0
            symmetric = self._settings.symmetric[members[part]]
            self._factor(members[part], FactoredDiagrams(total, width, stations[part], given, symmetric), loads)

    def _reduce_live_load(self, members: Indices, cases: list[LoadCase], *forces: Floats) -> None:
        """In place, and in the axial force alone, as the checks do for a column that keeps its cases."""
        live, factors = np.array([case.kind is LoadKind.LIVE for case in cases]), self._settings.live_factors[members]
        for place in np.flatnonzero(factors).tolist() if live.any() else ():
            self.columns[int(members[place])].reduced = float(factors[place])
            for part in forces:
                part[place, live, :, AXIAL] *= factors[place]

    def _factors(self, states: list[State], names: list[str]) -> tuple[list[tuple[str, str]], Floats]:
        """A row for each combination, with each step of each of its cases."""
        places = {name: [place for place, other in enumerate(names) if other == name] for name in names}
        loads, rows = [], []
        for base, combination in self._combinations.items():
            steps = [places[case] for case in combination.factors]
            if math.prod(map(len, steps)) > _MOST_STEPS_TOGETHER:
                message = f"The steps of the cases in {quoted(base)} make more than {_MOST_STEPS_TOGETHER} loads"
                raise TableError([self._found.table.fault(message, "Export those cases as envelopes")])
            for number, chosen in enumerate(product(*steps)):
                rows.append(np.zeros(len(states)))
                rows[-1][list(chosen)] = list(combination.factors.values())
                marks = ",".join(states[place].step for place in chosen if len(places[names[place]]) > 1)
                loads.append((f"{base} @{marks}" if number else base, base))
        return loads, np.array(rows)

    def _factor(self, members: Indices, found: FactoredDiagrams, names: list[tuple[str, str]]) -> None:
        self.variants |= {name: base for name, base in names if name != base}
        peaked = np.asarray(found.peaks.any(axis=2))
        several, loads, own_names = found.is_range | peaked, found.loads(), [name for name, _ in names]
        for place, member in enumerate(members.tolist()):
            column, own = self.columns[member], loads[place * len(names) : (place + 1) * len(names)]
            column.transverse = tuple(axis for axis, bowed in zip(Axis, found.transverse[place], strict=True) if bowed)
            column.peaked = bool(peaked[place].any())
            if not several[place].any():
                column.factored_loads = dict(zip(own_names, own, strict=True))
            else:
                for number, (name, base) in enumerate(names):
                    for mark, load in found.variants(place, number) if several[place, number] else [("", own[number])]:
                        column.factored_loads[name + mark] = load
                        if mark:
                            self.variants[name + mark] = base
            self._made += len(column.factored_loads)
            if self._made > MOST_LOADS:
                message = f"With their steps and signs, the columns have more than {MOST_LOADS:,} loads to check"
                raise TableError([self._found.table.fault(message, "Split the building into several projects")])
