"""A storey in one direction: its class, the magnifier of its horizontal forces, and the load that leans on it."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common import storeys
from calcdoc.codes.common.gravity_stability import GravityCheck, GravityStability
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.ec2 import clauses
from calcdoc.codes.ec2.buckling import Buckling
from calcdoc.codes.ec2.formulas import building as formulas
from calcdoc.codes.outcomes import Member, Sway, SwayCombination
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Lateral, Storey
from calcdoc.model.problems import InputError, Notice, Problem
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status, Table, TableColumn, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

_NEGLIGIBLE = 0.1
# Typed totals are rounded, so a smaller excess over the listed columns' load means nothing.
_WHOLE_STOREY = 1.1
_MATTERS = Criterion("ec2.sway_matters", "theta", ">", "", Kind.NUMBER, clauses.NEGLIGIBLE_SWAY)
_BOUNDED = Requirement("stability", "ec2.storey_stable", "theta", "<", "", Kind.NUMBER, clauses.MAGNIFIED_FORCES)
_COLUMNS = (
    TableColumn(Phrase("table.combination")),
    TableColumn(symbol="sum_N_Ed", kind=Kind.FORCE),
    *(TableColumn(symbol=symbol) for symbol in ("theta", "delta_s", "eta_s")),
)


@dataclass(frozen=True)
class StoreySway(Sway):
    """`leaning` is, by combination, the load that sways with a column over its own load."""

    leaning: Mapping[str, float] = field(default_factory=dict)


class StoreyDirection:
    """`unbraced` gives a column's buckling about an axis in a storey that sways."""

    def __init__(
        self,
        code: DesignCode[Any],
        sheet: Sheet,
        storey: Storey,
        direction: Axis,
        members: Sequence[Member],
        unbraced: Callable[[Member, Axis, Framing], Buckling],
    ) -> None:
        self.code, self.sheet, self.storey, self.direction, self.members = code, sheet, storey, direction, members
        self.model, self.lateral, self.unbraced = code.model, storey.along.get(direction) or Lateral(), unbraced
        self.walls = code.bracing(sheet.quiet()).get(direction)
        self.groups = storeys.framed_groups(members, direction.other)
        self.resisting = [group for group in self.groups if not group.framing.is_pin_ended]
        self.names = storeys.combination_names(self.model, storey, members)
        loads = {name: code.combiner.storey_load(storey, name) for name in self.names}
        self.loads = {name: load for name, load in loads.items() if load is not None}
        self.omissions: dict[str, Finding] = {}
        self.notices: list[Notice] = []

    def assess(self) -> Sway | None:
        """None where the project does not say and no column needs to know."""
        if self.direction not in self.storey.along and self.walls is None:
            if column := storeys.first_framed_column(self.members, self.direction):
                raise InputError([storeys.unclassed_problem(self.model, self.storey.name, self.direction, column)])
            return None
        sways = self._sways()
        if problems := self._problems(sways=sways):
            raise InputError(problems)
        combinations = self._magnifiers(sways=sways)
        leaning = self._leaning(combinations) if sways else {}
        self._tabulate(combinations, leaning)
        is_soft = any((found.stability_index or 0.0) > _NEGLIGIBLE for found in combinations.values())
        gravity = self._under_gravity() if self.lateral.drift and (sways or is_soft) else GravityStability({})
        return StoreySway(
            sways=sways,
            combinations=combinations,
            findings=(*self.omissions.values(), *gravity.omissions),
            notices=(*self.notices, *gravity.notices),
            gravity=gravity.by_combination,
            leaning=leaning,
        )

    def _sways(self) -> bool:
        """A small drift does not brace a column that itself resists the sway (5.8.1)."""
        sheet, declared = self.sheet, self.lateral.declared
        sheet.reading("ec2.reading.storey")
        if declared:
            sheet.note(f"storey.declared_{declared}")
        elif self.walls and self.walls.braced:
            sheet.note("ec2.braced_by_walls", clauses.BUILDING)
            return False
        else:
            sheet.note("ec2.taken_as_sway")
        if declared != "braced" and self.model.options.sway_magnifier == "second_order_forces":
            sheet.note("ec2.second_order_forces")
        return declared != "braced"

    def _problems(self, *, sways: bool) -> list[Problem]:
        problems = storeys.missing_sway_factors(self.model, self.storey, self.direction, self.groups) if sways else []
        if self.lateral.drift and (self.loads or storeys.first_framed_column(self.members, self.direction)):
            needed = [name for name in self.names if self.code.combiner.may_sway(name)] or self.names
            problems += storeys.missing_storey_loads(self.model, self.code.combiner, self.storey, needed)
        return problems

    def _magnifiers(self, *, sways: bool) -> dict[str, SwayCombination]:
        """Annex H: by the storey's drift, and by the walls where they are to brace it and are not stiff enough."""
        of_walls = None if sways or self.walls is None or self.walls.braced else self.walls.index
        if of_walls == math.inf:
            of_walls = None
            self._omit("ec2.no_walls_listed")
        if not (self.lateral.drift or of_walls):
            return {name: SwayCombination(load) for name, load in self.loads.items()} if sways or self.walls else {}
        names = self.names if of_walls else list(self.loads)
        severities = {name: self.loads.get(name, 0.0) for name in names}
        shown = storeys.worst_combination(severities, self.members, self.direction) if self.sheet.recording else None
        views = {name: storeys.combination_sheet(self.sheet, name, shown=name == shown) for name in names}
        found = {name: self._magnifier(views[name], name, of_walls) for name in names}
        if any(each.magnifier for each in found.values()):
            self.sheet.note("ec2.others_take_forces", clauses.MAGNIFIED_FORCES)
        return found

    def _magnifier(self, sheet: Sheet, name: str, of_walls: float | None) -> SwayCombination:
        load, lateral, ratio = self.loads.get(name), self.lateral, 0.0
        if load is not None and lateral.drift and lateral.shear:
            storeys.record_storey_load(sheet, self.model, self.storey, name, "sum_N_Ed")
            view = sheet.renaming(sum_P_u="sum_N_Ed")
            ratio = view(shared.drift_ratio, load, lateral.drift, lateral.shear, self.storey.height)
        if of_walls and of_walls > ratio:
            ratio = sheet.given("ec2.walls_ratio", "theta", of_walls, Kind.NUMBER, clauses.NEGLIGIBLE_SWAY)
        if not sheet.compare(_MATTERS, ratio, _NEGLIGIBLE):
            return SwayCombination(load, ratio)
        stable = sheet.check(_BOUNDED, ratio, 1.0)
        if stable.status is Status.FAIL or self.model.options.sway_magnifier == "second_order_forces":
            return SwayCombination(load, ratio, findings=(stable,))
        return SwayCombination(load, ratio, magnifier=sheet(formulas.magnifier, ratio), findings=(stable,))

    def _leaning(self, combinations: dict[str, SwayCombination]) -> dict[str, float]:
        """An unbraced effective length takes each column to hold up its own load alone."""
        quiet, share = self.sheet.quiet(), self._share_of_loaded()
        loads = {name: self._held_and_own(name, share) for name in self.names}
        factors = {name: quiet(formulas.leaning_factor, held, own) for name, (held, own) in loads.items() if own > 0}
        factors = {name: factor for name, factor in factors.items() if holds(factor, ">", 1.0)}
        for name, (held, own) in loads.items():
            if own <= 0 < held and not self.lateral.drift:
                self._unheld(name, combinations)
        if factors:
            worst = max(factors, key=factors.__getitem__)
            storeys.combination_sheet(self.sheet, worst, shown=True)(formulas.leaning_factor, *loads[worst])
            self.sheet.reading("ec2.reading.leaning")
            self._warn_of_unlisted_load(factors)
        return factors

    def _held_and_own(self, name: str, share: float) -> tuple[float, float]:
        """What the loaded columns that resist sway must hold up, and what they carry themselves.

        A drift answers for whatever is not listed. Without one, the listed columns are all that there is.
        """
        resisting = (member for group in self.resisting for member in group.members)
        own, listed = storeys.listed_load(resisting, name)[0], storeys.listed_load(self.members, name)[0]
        total = max(self.loads.get(name, 0.0), listed)
        return (total, total - (listed - own)) if self.lateral.drift else ((share or 1.0) * total, own)

    def _share_of_loaded(self) -> float:
        """Of the storey's stiffness. A column that is listed without loads takes its part of them too."""
        members = [(member, group.framing) for group in self.resisting for member in group.members]
        if all(member.loads for member, _ in members):
            return 1.0
        stiffnesses = []
        for member, framing in members:
            found = self.unbraced(member, self.direction.other, framing)
            own = member.column.count * found.concrete_modulus * found.gross_inertia / found.length.effective**2
            stiffnesses.append((own, bool(member.loads)))
        return sum(own for own, is_loaded in stiffnesses if is_loaded) / (sum(own for own, _ in stiffnesses) or 1.0)

    def _unheld(self, name: str, combinations: dict[str, SwayCombination]) -> None:
        """No column that resists sway is in compression, so none has been designed for the load that leans on it."""
        listed = storeys.listed_load(self.members, name)[0]
        if not self.groups or listed <= 0:
            return
        if self.resisting or self.loads.get(name, 0.0) > _WHOLE_STOREY * listed:
            self._omit("ec2.support_unknown")
        else:
            sheet = self.sheet.quiet() if any(each.findings for each in combinations.values()) else self.sheet
            failure = sheet.verdict("stability", Status.FAIL, "ec2.nothing_resists")
            combinations[name] = SwayCombination(self.loads.get(name), findings=(failure,))

    def _warn_of_unlisted_load(self, factors: Mapping[str, float]) -> None:
        for name in () if self.lateral.drift else factors:
            if self.loads.get(name, 0.0) > _WHOLE_STOREY * storeys.listed_load(self.members, name)[0]:
                message = phrase("ec2.caution.unlisted_load", storey=self.storey.name, factor=Value(factors[name]))
                self.notices.append(Notice(message, ("storeys", self.storey.name, f"along_{self.direction}")))
                return

    def _omit(self, reason: str) -> None:
        if reason not in self.omissions:
            self.omissions[reason] = self.sheet.verdict("stability", Status.NOT_CHECKED, reason)

    def _under_gravity(self) -> GravityStability:
        check = GravityCheck(
            self.code.combiner, self.storey, self.direction, self.members, lambda _: None, lists_every_column=True
        )
        return check.run(self.sheet, self.names)

    def _tabulate(self, combinations: dict[str, SwayCombination], leaning: dict[str, float]) -> None:
        if not self.sheet.recording or not (combinations or leaning):
            return
        found = {name: combinations.get(name, SwayCombination()) for name in (*combinations, *leaning)}
        rows = tuple(
            (name, each.total_load, each.stability_index, each.magnifier, leaning.get(name))
            for name, each in found.items()
        )
        self.sheet.add(Table(Phrase("storey.all_combinations"), _COLUMNS, rows).without_columns_of(None))
