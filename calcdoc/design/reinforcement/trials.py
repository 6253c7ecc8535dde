"""Tries a section in its building against the design code's own checks, on all cases or on the few that govern."""

import math
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from calcdoc.checks.columns.further_checks import CheckedColumn, further_findings
from calcdoc.checks.columns.procedure import COLUMNS_IN_A_BATCH, ColumnProcedure, check_strength, worst_demands
from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import Loading, Member, Sway, first_order_outcome
from calcdoc.codes.registry import design_code
from calcdoc.design.reinforcement.seismic_trials import SeismicTrials
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, Framing
from calcdoc.model.loads import Ends, Load
from calcdoc.model.problems import InputError
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Check, Finding, Status
from calcdoc.sheet.sheet import Sheet

# Combinations by column. An unloaded column has none.
Cases = Mapping[str, Collection[str]]
Rule = Hashable

_FAIL = Status.FAIL
# A code remembers what it works out for each section tried, so it is replaced after this many.
_TRIALS_PER_CODE = 400
_GOVERNING_STRENGTH_CASES = 2
# For each storey, by the bars of its sections, to which trials often return.
_SWAYS_KEPT = 16


class TrialFinding(NamedTuple):
    """`combination` is None for a finding of the whole column or of its storey."""

    finding: Finding
    column: str
    combination: str | None = None

    @property
    def rule(self) -> Rule:
        finding = self.finding
        if isinstance(finding, Check):
            return finding.name, finding.requirement.key, finding.requirement.relation
        return finding.name, getattr(finding.reason, "key", finding.reason)

    @property
    def severity(self) -> float:
        ratio = self.finding.ratio
        return math.inf if ratio is None else ratio

    @property
    def is_overload(self) -> bool:
        return self.finding.name == "strength" and isinstance(self.finding, Check) and self.finding.status is _FAIL


class LoadedColumn(NamedTuple):
    """A column's second-order moments, its shears along x and y, and its storey's failures.

    `sections` are those of the building in this trial.
    """

    member: Member
    loadings: list[Loading]
    shears: list[tuple[float, float]]
    storey_failures: Sequence[Finding]
    procedure: ColumnProcedure | None = None
    sections: Mapping[str, Section] = {}


class Trials:
    """`sections` is the building as it stands, and a trial replaces one of them.

    `governing` grows to hold the worst cases. `unattainable` has, by column, the rules that no steel can meet.
    An `overloaded` section is too weak whatever is done, so it asks nothing of the others.
    """

    def __init__(
        self,
        model: Model,
        sections: Mapping[str, Section],
        loads: Mapping[str, Mapping[str, FactoredLoad]],
        seismic: SeismicTrials | None = None,
    ) -> None:
        self.model, self.sections, self.loads = model, dict(sections), loads
        self.governing: dict[str, dict[str, None]] = {}
        self.unattainable: dict[str, set[Rule]] = {}
        self.overloaded: set[str] = set()
        self.columns = dict(model.columns)
        self._in_storey: dict[str, list[Column]] = {}
        self._of_section: dict[str, list[Column]] = {name: [] for name in sections}
        for column in model.columns.values():
            if column.storey:
                self._in_storey.setdefault(column.storey, []).append(column)
            self._of_section[column.section].append(column)
        for name, columns in self._of_section.items():
            if not columns:
                # A stand-in lets the code detail a section that no column uses. No user's name has a line break.
                columns.append(Column(f"\n{name}", "", name, dict.fromkeys(Axis, "restrained")))
                self.columns[columns[0].name] = columns[0]
        # The storeys whose sway depends on steel.
        self.coupled = set(self._in_storey)
        self._sways: dict[str, dict[Hashable, dict[Axis, Sway]]] = {}
        self._sheet, self._code, self._trials = Sheet(model.units), design_code(model), 0
        self.seismic = seismic or (SeismicTrials(self._code, loads) if model.seismic else None)
        if self.seismic and not seismic:
            self.seismic.lower_shares(self._code.seismic_rules, sections)
        self._beyond = self.seismic.beyond if self.seismic else {}

    @property
    def code(self) -> DesignCode[Any]:
        self._trials += 1
        if self._trials % _TRIALS_PER_CODE == 0:
            self._code = design_code(self.model)
        return self._code

    def find_coupled_storeys(self, others: Mapping[str, Section]) -> None:
        """Those that sway differently with these sections, which differ from the present ones in all their steel."""
        before = {storey: self._sway(storey, self.sections) for storey in self._in_storey}
        self.coupled = {storey for storey, sway in before.items() if self._sway(storey, others) != sway}

    def cases_of(self, section: str) -> Cases:
        columns = self._of_section[section]
        loaded = [column for column in columns if column.is_loaded]
        # An unloaded column is not checked, but its storey is.
        alone = {column.storey: column for column in columns if not loaded or column.storey in self.coupled}
        for column in loaded:
            alone.pop(column.storey, None)
        return {column.name: self.loads.get(column.name, {}) for column in (*loaded, *alone.values())}

    def neighbours(self, section: str) -> Cases:
        """The loaded columns of other sections whose sway moments, or whose joints, depend on this section's steel."""
        storeys = dict.fromkeys(column.storey for column in self._of_section[section] if column.storey in self.coupled)
        columns = [column for storey in storeys for column in self._in_storey[storey]]
        columns += (self.columns[name] for name, sections in self._beyond.items() if section in sections)
        skipped = {section, *self.overloaded}
        return {c.name: self.loads[c.name] for c in columns if c.section not in skipped and c.is_loaded}

    def sections_beside(self, column: str) -> list[str]:
        storey = self.columns[column].storey
        in_storey = (c.section for c in self._in_storey[storey]) if storey in self.coupled else ()
        return list(dict.fromkeys((*in_storey, *self._beyond.get(column, ()))))

    def sway_axes(self, section: str) -> set[Axis]:
        """The axes about which this section's steel stiffens a storey."""
        storeys = {column.storey for column in self._of_section[section]} & self.coupled
        sways = (found for storey in storeys for found in self._sway(storey, self.sections).items())
        return {direction.other for direction, sway in sways if sway.sways}

    def governing_of(self, cases: Cases) -> Cases:
        return {column: tuple(names) for column, names in self.governing.items() if column in cases}

    def load(self, cases: Cases, trial: Section | None = None) -> list[LoadedColumn]:
        sections = self.sections if trial is None else self.sections | {trial.name: trial}
        code, loaded = self.code, []
        storeys = dict.fromkeys(self.columns[name].storey for name in cases)
        sways = {storey: self._sway(storey, sections) for storey in storeys}
        failures = {storey: _storey_failures(sway) for storey, sway in sways.items()}
        for name, combinations in cases.items():
            column = self.columns[name]
            loads = {combination: self.loads[name][combination] for combination in combinations}
            member = Member(column, sections[column.section], self.model.storey_of(column), loads)
            if not loads:
                loaded.append(
                    LoadedColumn(member, [_unloaded(code, member, sways[column.storey])], [], failures[column.storey])
                )
                continue
            procedure = ColumnProcedure(code, member, sways[column.storey])
            loadings = procedure.loadings()
            shears = [procedure.shear_forces(self._sheet, loading) for loading in loadings]
            loaded.append(LoadedColumn(member, loadings, shears, failures[column.storey], procedure, sections))
        return loaded

    def bending(self, loaded: Sequence[LoadedColumn]) -> Iterator[TrialFinding]:
        """Stability and second-order limits come first, so that a caller who stops at a failure solves nothing."""
        by_section: dict[Section, list[tuple[ColumnProcedure, list[Loading]]]] = {}
        for member, loadings, _, storey_failures, procedure, _ in loaded:
            name = member.column.name
            yield from (TrialFinding(finding, name) for finding in storey_failures)
            if procedure:
                by_section.setdefault(member.section, []).append((procedure, loadings))
            for loading in loadings if procedure else ():
                for finding in (*loading.about_x.findings, *loading.about_y.findings, *loading.turned_findings):
                    if finding.status is _FAIL or type(finding) is Check:
                        yield TrialFinding(finding, name, loading.load.name)
        yield from self._strong_columns(loaded)
        for section, columns in by_section.items():
            yield from self._strength(section, columns)

    def _strong_columns(self, loaded: Sequence[LoadedColumn]) -> Iterator[TrialFinding]:
        for member, _, _, _, procedure, sections in loaded if self.seismic else ():
            if self.seismic and procedure:
                found = self.seismic.of_bars(self._code.seismic_rules, procedure, sections)
                yield from (TrialFinding(finding, member.column.name, combination) for finding, combination in found)

    def _joints(self, loaded: Sequence[LoadedColumn]) -> Iterator[TrialFinding]:
        """No steel in the column mends these, so they are left out of the screening."""
        for member, _, _, _, procedure, sections in loaded if self.seismic else ():
            if self.seismic and procedure:
                found = self.seismic.of_joints(self._code.seismic_rules, member.column.name, member.section, sections)
                yield from (TrialFinding(finding, member.column.name, combination) for finding, combination in found)

    def _strength(
        self, section: Section, columns: list[tuple[ColumnProcedure, list[Loading]]]
    ) -> Iterator[TrialFinding]:
        code, sheet, worked = self.code, self._sheet, []
        strength = code.strength(sheet, section)
        found = worst_demands(code, sheet, strength, [loading for _, loadings in columns for loading in loadings])
        for procedure, loadings in columns:
            worked.append(CheckedColumn(procedure, loadings, [next(found)[1] for _ in loadings]))
            for loading, worst in zip(loadings, worked[-1].utilisations, strict=True):
                finding = check_strength(sheet, strength, worst, loading.is_stable)
                yield TrialFinding(finding, procedure.member.column.name, loading.load.name)
        for procedure, combination, finding in further_findings(sheet, worked, for_design=True):
            if finding.status is _FAIL:
                yield TrialFinding(finding, procedure.member.column.name, combination)

    def detailing_and_shear(
        self, loaded: Sequence[LoadedColumn], trial: Section | None = None
    ) -> Iterator[TrialFinding]:
        """With the forces as they were loaded, and the trial in place of every column's section."""
        code, sheet = self.code, self._sheet
        for member, loadings, shears, _, procedure, sections in loaded:
            name, section = member.column.name, trial or member.section
            detailing = code.detailing(sheet, Member(member.column, section, member.storey, member.loads), loadings)
            yield from (TrialFinding(finding, name) for finding in detailing.findings if finding.status is _FAIL)
            if self.seismic and procedure:
                by_name = dict(zip(member.loads, shears, strict=False))
                found = self.seismic.of_ties(
                    code.seismic_rules, name, (section, sections), by_name, detailing.lap_length
                )
                yield from (TrialFinding(finding, name, combination) for finding, combination in found)
            sheared = [(each.load, *pair) for each, pair in zip(loadings, shears, strict=False) if any(pair)]
            for load, along_x, along_y in _unsurpassed(sheared) if self.seismic else sheared:
                for finding in code.shear(sheet, section, load, along_x, along_y):
                    yield TrialFinding(finding, name, load.name)

    def hoop_count(self, loaded: Sequence[LoadedColumn], trial: Section) -> float:
        """In all these columns of a seismic frame."""
        code, count = self.code, 0.0
        for member, loadings, _, _, procedure, sections in loaded:
            if self.seismic and procedure:
                lap = code.detailing(self._sheet, replace(member, section=trial), loadings).lap_length
                count += self.seismic.hoop_count(code.seismic_rules, member.column.name, (trial, sections), lap)
        return count

    def worst_findings(
        self, cases: Cases, trial: Section | None = None, *, only_bending: bool = False
    ) -> list[TrialFinding]:
        """Each column's worst finding under each rule."""
        worst: dict[tuple[str, Rule], TrialFinding] = {}
        names = list(cases)
        for start in range(0, len(names), COLUMNS_IN_A_BATCH):
            loaded = self.load({name: cases[name] for name in names[start : start + COLUMNS_IN_A_BATCH]}, trial)
            others = () if only_bending else (self.detailing_and_shear(loaded), self._joints(loaded))
            for stage in (self.bending(loaded), *others):
                for seen in stage:
                    if seen.finding.status is _FAIL or seen.finding.ratio:
                        key = seen.column, seen.rule
                        if key not in worst or _rank(seen) > _rank(worst[key]):
                            worst[key] = seen
        return list(worst.values())

    def failures(self, cases: Cases, trial: Section | None = None, *, only_bending: bool = False) -> list[TrialFinding]:
        return [
            seen
            for seen in self.worst_findings(cases, trial, only_bending=only_bending)
            if seen.finding.status is _FAIL
        ]

    def mark_unattainable(self, columns: Iterable[str], rules: set[Rule]) -> None:
        for column in columns:
            self.unattainable.setdefault(column, set()).update(rules)

    def give_up_on(self, faults: Iterable[TrialFinding]) -> None:
        for fault in faults:
            self.mark_unattainable([fault.column], {fault.rule})

    def faults(self, findings: Iterable[TrialFinding]) -> Iterator[TrialFinding]:
        """The failures that steel may yet mend."""
        beyond = self.unattainable
        return (o for o in findings if o.finding.status is _FAIL and o.rule not in beyond.get(o.column, ()))

    def verify(self, cases: Cases, trial: Section | None = None) -> list[TrialFinding]:
        """The faults in all of these cases. The worst govern from now on."""
        faults = list(self.faults(self.worst_findings(cases, trial)))
        self.add_governing(faults)
        return faults

    def add_governing(self, findings: Iterable[TrialFinding]) -> None:
        taken: dict[tuple[str, Rule], int] = {}
        for seen in sorted(findings, key=_rank, reverse=True):
            key = self.columns[seen.column].section, seen.rule
            taken[key] = taken.get(key, 0) + 1
            if taken[key] <= (_GOVERNING_STRENGTH_CASES if seen.finding.name == "strength" else 1):
                names = self.loads.get(seen.column, {}) if seen.combination is None else (seen.combination,)
                self.governing.setdefault(seen.column, {}).update(dict.fromkeys(names))

    def _sway(self, storey: str, sections: Mapping[str, Section]) -> dict[Axis, Sway]:
        columns = self._in_storey.get(storey)
        if not columns:
            return {}
        present = (sections[name] for name in dict.fromkeys(column.section for column in columns))
        key, known = tuple((each.layout, each.ties.size) for each in present), self._sways.setdefault(storey, {})
        if known and storey not in self.coupled:
            return next(iter(known.values()))
        if key not in known:
            code, level = self.code, self.model.storeys[storey]
            members = [Member(c, sections[c.section], level, self.loads[c.name]) for c in columns]
            found = {direction: code.storey(self._sheet, level, direction, members) for direction in Axis}
            if len(known) == _SWAYS_KEPT:
                del known[next(iter(known))]
            known[key] = {direction: sway for direction, sway in found.items() if sway}
        return known[key]


def _unsurpassed(sheared: list[tuple[FactoredLoad, float, float]]) -> list[tuple[FactoredLoad, float, float]]:
    """Without those that another matches in both shears under less compression, as most of an earthquake's are."""
    kept: list[tuple[FactoredLoad, float, float]] = []
    for load, along_x, along_y in sorted(sheared, key=lambda each: each[0].least_axial):
        if not any(x >= along_x and y >= along_y for _, x, y in kept):
            kept.append((load, along_x, along_y))
    return kept


def _rank(seen: TrialFinding) -> tuple[bool, float]:
    return seen.finding.status is _FAIL, seen.severity


def _storey_failures(sways: Mapping[Axis, Sway]) -> list[Finding]:
    groups = [sway.findings for sway in sways.values()]
    groups += [found.findings for sway in sways.values() for found in sway.combinations.values()]
    groups += [tuple(sway.gravity_failures.values()) for sway in sways.values()]
    return [finding for findings in groups for finding in findings if finding.status is _FAIL]


def _unloaded(code: DesignCode[Any], member: Member, sways: Mapping[Axis, Sway]) -> Loading:
    """An unloaded column, with its slenderness where that is known, as a code's minimum steel may depend on it."""
    loads = code.combiner.column_loads(replace(member.column, factored_loads={"": Load()}))
    if all(axis.other in sways for axis, about in member.column.about.items() if isinstance(about, Framing)):
        with suppress(InputError):
            return ColumnProcedure(code, replace(member, loads=loads), sways).loadings()[0]
    return Loading(loads[""], first_order_outcome(Ends()), first_order_outcome(Ends()))
