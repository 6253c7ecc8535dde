"""A sway storey under its vertical load alone, with creep.

Magnifying sway moments cannot show this: a storey without any can still buckle sideways. The rule is an older ACI
edition's, and serves every code.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.codes.common import storeys
from calcdoc.codes.common.loading import Combiner
from calcdoc.codes.outcomes import Member
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Lateral, Storey
from calcdoc.model.problems import Notice
from calcdoc.sheet.clauses import Clause, Sourcing
from calcdoc.sheet.entries import Check, Finding, Requirement, Status, holds
from calcdoc.sheet.formula import formula
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Force, Kind, Length, Number
from calcdoc.sheet.words import Value, phrase

GRAVITY_STABILITY = Clause("10.13.6", Sourcing.MEMORY, "ACI 318-05")
_STIFFNESS_FACTOR, _GREATEST_MAGNIFIER = 0.75, 2.5
# Listed columns that carry this much of the total are taken to be the whole storey.
_WHOLE_STOREY = 0.9
_NAMES_SHOWN = 8
_STABLE = Requirement(
    "gravity_stability", "gravity.stable", "sum_P_g", "<", r"0.75\,\Sigma P_{cg}", Kind.FORCE, GRAVITY_STABILITY
)


@formula("gravity.critical_load_by_drift")
def critical_load_by_drift(V_us: Force, l_c: Length, Delta_o: Length) -> Force:
    sum_P_c0 = V_us * l_c / Delta_o
    return sum_P_c0


@formula("gravity.critical_load_with_creep", GRAVITY_STABILITY)
def critical_load_with_creep(sum_P_c0: Force, beta_g: Number) -> Force:
    sum_P_cg = sum_P_c0 / (1 + beta_g)
    return sum_P_cg


@formula("gravity.magnifier", GRAVITY_STABILITY)
def gravity_magnifier(sum_P_g: Force, sum_P_cg: Force) -> Number:
    delta_g = 1 / (1 - sum_P_g / (0.75 * sum_P_cg))
    return delta_g


class GravityStability(NamedTuple):
    by_combination: dict[str, Finding]
    omissions: tuple[Finding, ...] = ()
    notices: tuple[Notice, ...] = ()


class _Load(NamedTuple):
    """`is_whole` is false where only what the listed columns carry is known."""

    amount: float
    sustained_share: float
    is_whole: bool


@dataclass(frozen=True)
class GravityCheck:
    """`columns_critical_load` gives a combination's ΣPc without creep, or None where only the drift is to tell.

    With `lists_every_column`, the storey's magnifier already rests on the listed columns being all that resist sway.
    """

    combiner: Combiner
    storey: Storey
    direction: Axis
    members: Sequence[Member]
    columns_critical_load: Callable[[str], float | None]
    lists_every_column: bool

    def run(self, sheet: Sheet, names: Iterable[str]) -> GravityStability:
        quiet, checks, partial = sheet.quiet(), dict[str, Check](), list[str]()
        for name in names:
            check, is_whole = self._check(quiet, name)
            if check:
                checks[name] = check
            if not is_whole:
                partial.append(name)
        notices: list[Notice] = []
        if checks:
            worst = max(checks, key=lambda name: _severity(checks[name]))
            notices += self._show(sheet, worst)
        omissions = []
        if partial and any(member.loads for member in self.members):
            reason = phrase("gravity.unknown", combinations=", ".join(partial[:_NAMES_SHOWN]))
            omissions.append(sheet.verdict(_STABLE.name, Status.NOT_CHECKED, reason, GRAVITY_STABILITY))
        return GravityStability(dict(checks), tuple(omissions), tuple(notices))

    def _show(self, sheet: Sheet, name: str) -> list[Notice]:
        sheet.heading("gravity.title", 2, name=name)
        check, _ = self._check(sheet, name)
        if check is None or check.status is Status.FAIL:
            return []
        magnifier = magnifier_of(sheet, check)
        if holds(magnifier, "<=", _GREATEST_MAGNIFIER):
            return []
        warning = phrase("gravity.soft", storey=self.storey.name, combination=name, magnifier=Value(magnifier))
        return [Notice(warning, ("storeys", self.storey.name, f"along_{self.direction}"))]

    def _check(self, sheet: Sheet, name: str) -> tuple[Check | None, bool]:
        """The check, if one can be made, and whether it covers the whole storey."""
        critical, by_drift = self._critical_load(sheet, name)
        if critical is None:
            return None, False
        load = self._load(name, math.inf if by_drift else critical)
        if load.amount <= 0:
            return None, load.is_whole
        sheet.given("gravity.load" if load.is_whole else "gravity.listed_load", "sum_P_g", load.amount, Kind.FORCE)
        share = sheet.given("gravity.sustained_share", "beta_g", load.sustained_share, Kind.NUMBER)
        with_creep = sheet(critical_load_with_creep, critical, share)
        return sheet.check(_STABLE, load.amount, _STIFFNESS_FACTOR * with_creep), load.is_whole

    def _critical_load(self, sheet: Sheet, name: str) -> tuple[float | None, bool]:
        """The lesser of the columns' and the drift's, and whether it is the drift's."""
        lateral, of_columns = self.storey.along.get(self.direction, Lateral()), self.columns_critical_load(name)
        if lateral.shear and lateral.drift:
            stiffness = lateral.shear, self.storey.height, lateral.drift
            if of_columns is None or sheet.quiet()(critical_load_by_drift, *stiffness) < of_columns:
                return sheet(critical_load_by_drift, *stiffness), True
        if of_columns is not None:
            sheet.given("gravity.critical_load", "sum_P_c0", of_columns, Kind.FORCE)
        return of_columns, False

    def _load(self, name: str, critical: float) -> _Load:
        total = self.combiner.storey_load(self.storey, name)
        sustained = self.combiner.sustained_storey_load(self.storey, name)
        # Columns are listed without loads only to complete the storey.
        is_complete = self.lists_every_column or not all(member.loads for member in self.members)
        if is_complete and total is not None and sustained is not None:
            return _Load(total, _share(sustained, total), is_whole=True)
        listed, lasting = storeys.listed_load(self.members, name)
        if total is None:
            return _Load(listed, _share(lasting, listed), is_whole=False)
        share = _share(lasting, listed) if sustained is None else _share(sustained, total)
        is_partly_listed = not is_complete and listed < _WHOLE_STOREY * total
        # A few columns that hold up the whole storey settle the matter. If they cannot, the others might.
        ample = (1 - 1 / _GREATEST_MAGNIFIER) * _STIFFNESS_FACTOR * critical / (1 + share)
        if is_partly_listed and total > ample:
            return _Load(listed, share, is_whole=False)
        return _Load(total, share, is_whole=True)


def magnifier_of(sheet: Sheet, stable: Check) -> float:
    return sheet(gravity_magnifier, stable.demand, stable.limit / _STIFFNESS_FACTOR)


def _share(sustained: float, total: float) -> float:
    return min(max(sustained / total, 0.0), 1.0) if total > 0 else 1.0


def _severity(check: Check) -> float:
    return math.inf if check.ratio is None else check.ratio
