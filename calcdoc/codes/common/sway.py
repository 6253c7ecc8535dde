"""A storey's class by its stability index, and its critical load, for any code that magnifies moments."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from calcdoc.codes.common import formulas, storeys
from calcdoc.codes.common.gravity_stability import GravityCheck, GravityStability
from calcdoc.codes.common.storeys import Group
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import Member, Sway, SwayCombination
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Lateral, Storey
from calcdoc.model.problems import InputError, Notice, Problem
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Cell, Criterion, Finding, Requirement, Status, Table, TableColumn, holds
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.symbols import symbol_latex
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

GREATEST_BRACED_INDEX = 0.05
# The two ways to a sway magnifier may differ by this factor. Beyond it the drift's governs.
_AGREEMENT = 1.2
_LEAST_LISTED_SHARE = 0.5
BOUNDED = Requirement("stability", "storey.bounded", r"\frac{\Sigma P\,\Delta}{V\,h}", "<", "", Kind.NUMBER, None)


class Restrained(Protocol):
    @property
    def stiffness_ratios(self) -> tuple[float, float] | None: ...

    @property
    def length_factor(self) -> float: ...


RestrainedT = TypeVar("RestrainedT", bound=Restrained)


@dataclass(frozen=True)
class SwayRules:
    """A code's buckling of one column; its stability index, of load, drift, shear and height; and its symbols.

    `sways` compares the index with its limit, and `reading` is the catalogue key that says how.
    """

    buckling: Callable[[Sheet, Model, Section, Axis, Framing, float, bool], Any]
    index: Formula[...]
    sways: Criterion
    reading: str
    joint_ratio: str
    critical_load: str
    critical_load_clause: Clause
    magnifier: str


class StoreyAssessment(ABC, Generic[RestrainedT]):
    """One storey along one direction, worked on one sheet."""

    rules: ClassVar[SwayRules]

    def __init__(
        self, code: DesignCode[Any], sheet: Sheet, storey: Storey, direction: Axis, members: Sequence[Member]
    ) -> None:
        self.code, self.sheet, self.storey, self.direction, self.members = code, sheet, storey, direction, members
        self.model, self.lateral = code.model, storey.along.get(direction) or Lateral()
        self.path = ("storeys", storey.name, f"along_{direction}")
        self.groups = storeys.framed_groups(members, direction.other)
        self.stiffening = storeys.stiffening_groups(members, direction.other)
        if self.lateral.drift and all(group.framing.is_pin_ended for group in self.stiffening):
            # What they lean on is not listed, and the drift tells of it.
            self.stiffening = []
        self.names = storeys.combination_names(self.model, storey, members)
        self.lateral_names = [name for name in self.names if code.combiner.may_sway(name)]
        loads = {name: code.combiner.storey_load(storey, name) for name in self.names}
        self.loads = {name: load for name, load in loads.items() if load is not None}
        self.notices: list[Notice] = []
        self._has_shown_columns = False

    def _shown(self, severities: Mapping[str, float]) -> str | None:
        """The one combination whose steps are recorded."""
        return storeys.worst_combination(severities, self.members, self.direction) if self.sheet.recording else None

    def assess(self) -> Sway | None:
        """None where the project does not say and no column needs to know."""
        indices = self._stability_indices()
        sways = self._sways(indices) if self.direction in self.storey.along else None
        if sways is None:
            if column := storeys.first_framed_column(self.members, self.direction):
                raise InputError([storeys.unclassed_problem(self.model, self.storey.name, self.direction, column)])
            return None
        if sways:
            missing = storeys.missing_sway_factors(self.model, self.storey, self.direction, self.groups)
            if problems := [*missing, *self._unusable_input(indices)]:
                raise InputError(problems)
            combinations = self._magnifiers(indices)
        else:
            combinations = {name: SwayCombination(self.loads[name], index) for name, index in indices.items()}
        self._hold_to_drift(combinations, sways=sways)
        self._tabulate(combinations)
        critical = [found.critical_load for found in combinations.values() if found.critical_load is not None]
        omissions = self._omissions(combinations) if sways else ()
        gravity = self._under_gravity() if sways else GravityStability({})
        self._note_unlisted_columns(combinations, gravity)
        return Sway(
            sways=sways,
            critical_load=min(critical, default=None),
            combinations=combinations,
            findings=(*omissions, *gravity.omissions),
            notices=(*self.notices, *gravity.notices),
            gravity=gravity.by_combination,
        )

    def _note_unlisted_columns(self, combinations: Mapping[str, SwayCombination], gravity: GravityStability) -> None:
        """The whole storey's load on a few of its columns fails, and larger columns are not the remedy."""
        summed = [name for name, found in combinations.items() if found.critical_load is not None and found.total_load]
        findings = [*gravity.by_combination.values(), *(f for name in summed for f in combinations[name].findings)]
        if not summed or self.lateral.critical_load or all(found.status is not Status.FAIL for found in findings):
            return
        name = max(summed, key=self.loads.__getitem__)
        listed, total = storeys.listed_load(self.members, name)[0], self.loads[name]
        if listed < _LEAST_LISTED_SHARE * total and all(member.loads for member in self.members):
            message = phrase(
                "notice.storey_partly_listed",
                storey=self.storey.name,
                count=sum(member.column.count for member in self.members),
                combination=name,
                listed=Value(listed, Kind.FORCE),
                total=Value(total, Kind.FORCE),
                share=f"{listed / total:.0%}",
            )
            self.notices.append(Notice(message, self.path))

    @abstractmethod
    def _is_stiffly_braced(self) -> bool:
        """Whether the `bracing_stiffness` that the storey gives makes it braced."""

    @abstractmethod
    def _unusable_input(self, indices: dict[str, float]) -> list[Problem]:
        """What keeps the moments of a sway storey from being magnified."""

    @abstractmethod
    def _magnifiers(self, indices: dict[str, float]) -> dict[str, SwayCombination]: ...

    @abstractmethod
    def _omissions(self, combinations: dict[str, SwayCombination]) -> tuple[Finding, ...]:
        """What is not checked in a sway storey."""

    @abstractmethod
    def _columns_critical_load(self, sheet: Sheet, combination: str, creep_ratio: float) -> float:
        """The sum over the listed columns."""

    @property
    def _stiffness_follows_load(self) -> bool:
        return False

    @property
    def _magnifies_by_critical_load(self) -> bool:
        return True

    def _weaker_way(self, group: Group, critical: Callable[[Group, RestrainedT], float]) -> tuple[Group, RestrainedT]:
        """Skew columns count with the lesser of their two critical loads, which holds for sway in any direction."""
        own = group, self._buckling(group, self.direction.other)
        if group.across is None or (group.across.top is None and group.across.k_sway is None):
            return own
        turned = Group(group.members, group.across)
        return min(own, (turned, self._buckling(turned, self.direction)), key=lambda way: critical(*way))

    def _buckling(self, group: Group, axis: Axis) -> RestrainedT:
        arguments = self.model, group.members[0].section, axis, group.framing, self.storey.height, True
        found: RestrainedT = self.code.once(self.sheet.quiet(), self.rules.buckling, *arguments)
        return found

    def _under_gravity(self) -> GravityStability:
        lateral, by_critical_load = self.lateral, self._magnifies_by_critical_load
        counts_columns = (
            bool(self.stiffening) and lateral.critical_load is None and (by_critical_load or not lateral.drift)
        )
        if counts_columns:
            self.notices += storeys.stiffness_notices(self.storey, self.direction.other, self.stiffening)
        known: dict[str | None, float] = {}

        def short_term(combination: str) -> float:
            if (key := combination if self._stiffness_follows_load else None) not in known:
                sheet = self.sheet.quiet() if self._has_shown_columns else self.sheet
                known[key] = self._columns_critical_load(sheet, combination, 0.0)
            return known[key]

        return GravityCheck(
            combiner=self.code.combiner,
            storey=self.storey,
            direction=self.direction,
            members=self.members,
            columns_critical_load=short_term if counts_columns else lambda _: lateral.critical_load,
            lists_every_column=by_critical_load or not counts_columns,
        ).run(self.sheet, self.names)

    @property
    def _has_columns_to_check(self) -> bool:
        return any(member.loads for group in self.groups for member in group.members)

    def _stability_indices(self) -> dict[str, float]:
        shear, drift, storey = self.lateral.shear, self.lateral.drift, self.storey
        if shear is None or drift is None:
            return {}
        # With no lateral combination, the gravity ones must tell: silence would leave the storey braced.
        names = self.lateral_names or self.names
        if problems := storeys.missing_storey_loads(self.model, self.code.combiner, storey, names):
            if self._has_columns_to_check or self.loads:
                raise InputError(problems)
            return {}
        heaviest, indices = self._shown({name: self.loads[name] for name in names}), {}
        for name in names:
            sheet = storeys.combination_sheet(self.sheet, name, shown=name == heaviest)
            self._record_load(sheet, name)
            indices[name] = sheet(self.rules.index, self.loads[name], drift, shear, storey.height)
        return indices

    def _hold_to_drift(self, combinations: dict[str, SwayCombination], *, sways: bool) -> None:
        """Whatever gives the magnifier, the engineer's own drift may show that the storey is softer, or has buckled."""
        shear, drift = self.lateral.shear, self.lateral.drift
        if shear is None or drift is None:
            return
        heaviest, understated = self._shown(self.loads), list[str]()
        for name, load in self.loads.items():
            found = combinations.get(name, SwayCombination(load, is_lateral=name in self.lateral_names))
            ratio = load * drift / (shear * self.storey.height)
            if not holds(ratio, "<", 1.0):
                failure = storeys.combination_sheet(self.sheet, name, shown=name == heaviest).check(BOUNDED, ratio, 1.0)
                combinations[name] = found._replace(findings=(*found.findings, failure))
            elif sways and name in combinations and found.critical_load is None and found.magnifier is None:
                combinations[name] = self._with_drift_magnifier(name, found, shown=name == heaviest)
            elif found.critical_load and found.magnifier and _AGREEMENT * found.magnifier * (1 - ratio) < 1:
                combinations[name] = self._with_drift_magnifier(name, found, shown=not understated)
                understated.append(name)
            elif found.critical_load and found.magnifier and found.magnifier * (1 - ratio) < 1:
                combinations[name] = found._replace(by_drift=1 / (1 - ratio))
        if understated:
            message = phrase("storey.softer_by_drift", storey=self.storey.name, combinations=", ".join(understated[:8]))
            self.notices.append(Notice(message, self.path))

    def _with_drift_magnifier(self, name: str, found: SwayCombination, *, shown: bool) -> SwayCombination:
        sheet = storeys.combination_sheet(self.sheet, name, shown=shown).renaming(delta_s=self.rules.magnifier)
        stiffness = self.lateral.drift or 0.0, self.lateral.shear or 0.0, self.storey.height
        ratio = sheet(formulas.drift_ratio, self.loads[name], *stiffness)
        return found._replace(magnifier=sheet(formulas.magnifier_by_drift, ratio))

    def _record_load(self, sheet: Sheet, combination: str) -> None:
        storeys.record_storey_load(sheet, self.model, self.storey, combination, f"sum_{self.code.notation.axial}")

    def _sways(self, indices: dict[str, float]) -> bool | None:
        sheet, declared = self.sheet, self.lateral.declared
        stiffly_braced = self.lateral.bracing_stiffness is not None and self._is_stiffly_braced()
        if indices:
            sheet.reading(self.rules.reading)
            if sheet.compare(self.rules.sways, max(indices.values()), GREATEST_BRACED_INDEX):
                if declared == "braced" or stiffly_braced:
                    sheet.note("storey.index_overrides")
                return True
        if declared:
            sheet.note(f"storey.declared_{declared}")
            return declared == "sway"
        if indices or stiffly_braced:
            return False
        if self.lateral.drift is not None:
            return None
        sheet.note("storey.taken_as_sway")
        return True

    def _sum_critical_loads(
        self,
        sheet: Sheet,
        groups: Sequence[Group],
        work_out: Callable[[Sheet, Group, RestrainedT], tuple[float, float]],
    ) -> float:
        """`work_out` gives one column's rigidity and critical load. Only the first shows its steps."""
        rows: list[tuple[Cell, ...]] = []
        total = 0.0
        for given in groups:
            view = sheet.quiet()
            group, buckling = self._weaker_way(given, lambda *way: work_out(sheet.quiet(), *way)[1])
            if not rows and buckling.length_factor < math.inf:
                view = sheet.about(phrase("column.named", name=group.label))
            rigidity, critical = work_out(view, group, buckling)
            total += group.number * critical
            restraint = *(buckling.stiffness_ratios or (None, None)), buckling.length_factor, group.framing.clear_height
            rows.append((group.label, group.number, *restraint, rigidity, critical, group.number * critical))
        if sheet.recording:
            rules, self._has_shown_columns = self.rules, True
            columns = (
                TableColumn(Phrase("table.column")),
                *(TableColumn(symbol=name) for name in ("n", f"{rules.joint_ratio}_A", f"{rules.joint_ratio}_B", "k")),
                TableColumn(symbol=self.code.notation.clear_height, kind=Kind.LENGTH),
                TableColumn(symbol="EI", kind=Kind.RIGIDITY),
                TableColumn(symbol=rules.critical_load, kind=Kind.FORCE),
                TableColumn(symbol=rf"n\,{symbol_latex(rules.critical_load)}", kind=Kind.FORCE),
            )
            footer = (Phrase("table.sum"), sum(group.number for group in groups), *[None] * 6, total)
            table = Table(Phrase("storey.critical_loads"), columns, tuple(rows), footer, rules.critical_load_clause)
            sheet.add(table.without_columns_of(None))
            sheet.reading("reading.listed_columns")
        return total

    def _tabulate(self, combinations: dict[str, SwayCombination]) -> None:
        if not self.sheet.recording or not combinations:
            return
        columns = (
            TableColumn(Phrase("table.combination")),
            TableColumn(symbol=f"sum_{self.code.notation.axial}", kind=Kind.FORCE),
            TableColumn(symbol=self.rules.sways.left),
            TableColumn(symbol=f"sum_{self.rules.critical_load}", kind=Kind.FORCE),
            TableColumn(symbol=self.rules.magnifier),
        )
        rows = tuple((name, *found[:4]) for name, found in combinations.items())
        self.sheet.add(Table(Phrase("storey.all_combinations"), columns, rows).without_columns_of(None))
