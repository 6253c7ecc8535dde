"""What statics adds to the code's account of a storey: its own drift, its leaning columns, and its buckling load."""

from collections.abc import Sequence
from typing import Any

from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common import properties, storeys
from calcdoc.codes.common.gravity_stability import GravityCheck, GravityStability
from calcdoc.codes.common.storeys import Group
from calcdoc.codes.common.sway import BOUNDED
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.ecp203 import materials
from calcdoc.codes.ecp203.buckling import Buckling
from calcdoc.codes.ecp203.formulas import slenderness as formulas
from calcdoc.codes.outcomes import Member, SwayCombination
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Lateral, Storey
from calcdoc.sheet.entries import Finding, Status, Term
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

_GROUPS_SHOWN = 3


class StoreyStability:
    """`resisting` are the columns that resist sway, and `leaning` those that only add load."""

    def __init__(
        self,
        code: DesignCode[Any],
        storey: Storey,
        direction: Axis,
        members: Sequence[Member],
        resisting: Sequence[tuple[Group, Buckling]],
        leaning: Sequence[Member],
    ) -> None:
        self.combiner, self.storey, self.direction, self.members = code.combiner, storey, direction, members
        self.resisting, self.leaning = resisting, leaning
        self.lateral = storey.along.get(direction, Lateral())
        self.names = storeys.combination_names(code.model, storey, members)
        self._known_critical_load: float | None = None

    def by_drift(self, sheet: Sheet) -> dict[str, SwayCombination]:
        """Without the storey's total, the listed columns' load is the least that it can be."""
        shear, drift = self.lateral.shear, self.lateral.drift
        if not (shear and drift):
            return {}
        loads = {name: load for name in self.names if (load := self._load(name)) > 0}
        heaviest, found = storeys.worst_combination(loads, self.members, self.direction), {}
        for name, load in loads.items():
            view = storeys.combination_sheet(sheet, name, shown=name == heaviest)
            view.reading("ecp.reading.drift")
            ratio = view(shared.drift_ratio, load, drift, shear, self.storey.height)
            bounded = view.check(BOUNDED, ratio, 1.0)
            magnifier = view(shared.magnifier_by_drift, ratio) if bounded.status is Status.PASS else None
            found[name] = SwayCombination(load, ratio, magnifier=magnifier, findings=(bounded,))
        return found

    def leaning_factors(self, sheet: Sheet) -> dict[str, float]:
        """The leaning columns tilt with the storey, and the others resist their load times that sway too."""
        resisting = [member for group, _ in self.resisting for member in group.members]
        loads = {
            name: (self._leaning_load(name, carried), carried)
            for name in (self.names if self.leaning else ())
            for carried in storeys.listed_load(resisting, name)[:1]
        }
        loads = {name: pair for name, pair in loads.items() if min(pair) > 0}
        worst = max(loads, key=lambda name: loads[name][0] / loads[name][1], default=None)
        return {
            name: storeys.combination_sheet(sheet, name, shown=name == worst)(formulas.leaning_factor, *pair)
            for name, pair in loads.items()
        }

    def by_critical_load(self, sheet: Sheet) -> dict[str, SwayCombination]:
        """Short columns take no additional moment, however much leans on them, so the storey needs a magnifier."""
        critical = self._critical_load(sheet)
        loads = {name: load for name in self.names if 0 < (load := self._load(name)) < critical}
        heaviest, found = storeys.worst_combination(loads, self.members, self.direction), {}
        for name, load in loads.items():
            view = storeys.combination_sheet(sheet, name, shown=name == heaviest)
            found[name] = SwayCombination(load, magnifier=view(formulas.storey_magnifier, load, critical))
        return found

    def without_total(self, sheet: Sheet) -> tuple[Finding, ...]:
        """The listed columns' load can show that a drift is too great, but not that it is small enough."""
        unknown = [name for name in self.names if self.combiner.storey_load(self.storey, name) is None]
        if not (self.lateral.drift and unknown and any(member.loads for member in self.members)):
            return ()
        return (sheet.verdict("stability", Status.NOT_CHECKED, "ecp.drift_without_total"),)

    def under_gravity(self, sheet: Sheet) -> GravityStability:
        """The additional moments stand for this check where each column holds up only its own load."""
        has_totals = bool(self.storey.loads or self.storey.factored_loads)
        if not (self.lateral.drift or self.leaning or (has_totals and self.resisting)):
            return GravityStability({})
        critical = None if self.lateral.drift else self._critical_load(sheet)
        check = GravityCheck(
            self.combiner, self.storey, self.direction, self.members, lambda _: critical, lists_every_column=False
        )
        return check.run(sheet, self.names)

    def _load(self, name: str) -> float:
        total = self.combiner.storey_load(self.storey, name)
        return storeys.listed_load(self.members, name)[0] if total is None else total

    def _leaning_load(self, name: str, resisted: float) -> float:
        """Leaning columns that are listed without loads carry what is left of the total."""
        listed = storeys.listed_load(self.leaning, name)[0]
        return listed if all(member.loads for member in self.leaning) else max(listed, self._load(name) - resisted)

    def _critical_load(self, sheet: Sheet) -> float:
        if self._known_critical_load is None:
            self._known_critical_load = self._sum_critical_loads(sheet)
        return self._known_critical_load

    def _sum_critical_loads(self, sheet: Sheet) -> float:
        terms, quiet = list[Term](), sheet.quiet()
        for group, column in self.resisting:
            section = column.section
            view = (sheet if len(terms) < _GROUPS_SHOWN else quiet).about(phrase("column.named", name=group.label))
            rigidity = view(
                formulas.rigidity,
                materials.concrete_modulus(quiet, section.concrete),
                properties.gross_inertia(quiet, section, column.axis),
                materials.steel_modulus(quiet, section.steel),
                properties.steel_inertia(quiet, section, column.axis),
            )
            terms.append(Term(group.number, "", view(formulas.critical_load, rigidity, _euler_length(view, column))))
        return (sheet if terms else quiet).total("ecp.storey_critical_load", "sum_P_c0", terms, Kind.FORCE)


def _euler_length(sheet: Sheet, column: Buckling) -> float:
    """The table's K of 1.6 or 1.8 beside a hinge is less than statics allows."""
    framing, least = column.framing, storeys.LEAST_CANTILEVER_FACTOR
    if "pinned" in (framing.top, framing.bottom) and column.length_factor < least:
        return sheet(formulas.buckling_length, least, framing.clear_height)
    return column.length
