"""The order in which one column goes through its design code. The checks and the report both follow it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import Any

from calcdoc.checks.columns.axis_procedure import AxisProcedure
from calcdoc.checks.columns.deflection_shear import is_bowed, with_deflection
from calcdoc.checks.columns.shear_force import ShearForce
from calcdoc.checks.columns.turned_axes import TurnedAxes, needs_turning
from calcdoc.checks.storeys.skew import own_sways
from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.strength import SectionStrength
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import BRACED, AxisOutcome, Demand, Loading, Member, Sway, first_order_outcome
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.sections import RingBars
from calcdoc.sheet.entries import Finding, PassWithWarning, Status, Verdict
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase, phrase

COLUMNS_IN_A_BATCH = 250
# Python 3.11 is slow to look up an enumeration's members.
_X, _Y = Axis.X, Axis.Y
_NO_SHEAR = (Verdict("shear", Status.PASS, Phrase("shear.none")),)


class ColumnProcedure:
    """`magnifiers` has, for bending about each axis, the storey's magnifiers above 1 by combination."""

    def __init__(self, code: DesignCode[Any], member: Member, sways: Mapping[Axis, Sway]) -> None:
        sways = own_sways(member.column, sways)
        self.code, self.member, self.sways = code, member, sways
        self._quiet = Sheet(code.model.units)
        self.framed = {
            axis: AxisProcedure(code, member, axis, restraint, sways[axis.other])
            for axis, restraint in member.column.about.items()
            if isinstance(restraint, Framing)
        }
        self.turned = TurnedAxes(code, member, sways) if needs_turning(member, sways) else None
        self.magnifiers = {axis: sways.get(axis.other, BRACED).magnifiers for axis in Axis}
        self._along_x, self._along_y = (ShearForce(code.notation, member, d, self.magnifiers[d.other]) for d in Axis)
        is_round = self.turned is not None and member.section.form == "circle"
        self._is_round_and_swaying = is_round and any(self.magnifiers.values())

    @cached_property
    def braced(self) -> "ColumnProcedure":
        """The same column if its storey could not sway."""
        column = self.member.column
        swaying = {axis: each.framing.braced() for axis, each in self.framed.items() if each.sway.sways}
        member = replace(self.member, column=replace(column, about={**column.about, **swaying}))
        return ColumnProcedure(self.code, member, dict.fromkeys(self.sways, BRACED))

    @cached_property
    def as_drift_shows(self) -> "ColumnProcedure":
        """The same column with the magnifiers of its storey's own drift, where they are the greater."""
        return ColumnProcedure(self.code, self.member, {way: sway.as_drift_shows for way, sway in self.sways.items()})

    @cached_property
    def framed_alike(self) -> list["ColumnProcedure"]:
        """For a round column with two framings, the same column with each of them both ways."""
        column, storey, found = self.member.column, self.member.storey, list[ColumnProcedure]()
        if (
            self.turned
            or not isinstance(self.member.section.layout, RingBars)
            or "not_checked" in column.about.values()
        ):
            return found
        for axis, restraint in column.about.items():
            along = dict.fromkeys(Axis, storey.along[axis.other]) if axis.other in storey.along else {}
            alike = replace(column, about=dict.fromkeys(Axis, restraint))
            member = replace(self.member, column=alike, storey=replace(storey, along=along))
            found.append(ColumnProcedure(self.code, member, dict.fromkeys(Axis, self.sways.get(axis.other, BRACED))))
        return found

    def bending(self, sheet: Sheet, axis: Axis, load: FactoredLoad) -> AxisOutcome:
        if axis in self.framed:
            return self.framed[axis].bending(sheet, load)
        if self.member.column.about[axis] == "restrained":
            return self.code.restrained_bending(sheet, self.member.section, axis, load)
        return first_order_outcome(load.about(axis).total)

    def _by_axis(self, load: FactoredLoad) -> Loading:
        loading = Loading(load, self.bending(self._quiet, _X, load), self.bending(self._quiet, _Y, load))
        return self.turned.loading(loading) if self.turned else loading

    def loading(self, load: FactoredLoad) -> Loading:
        return self.code.analysed(self._quiet, self.member, [self._by_axis(load)])[0]

    def loadings(self) -> list[Loading]:
        return self.code.analysed(self._quiet, self.member, list(map(self._by_axis, self.member.loads.values())))

    def declared_findings(self) -> list[Finding]:
        """What follows from the engineer's word on an axis, and from what the input leaves unknown."""
        column, findings = self.member.column, list[Finding]()
        for axis, restraint in column.about.items():
            if restraint == "not_checked":
                findings.append(Verdict(f"about_{axis}", Status.NOT_CHECKED, Phrase(f"column.excluded_{axis}")))
            elif restraint == "restrained":
                findings.append(Verdict("stability", Status.PASS, Phrase("slenderness.restrained")))
            elif restraint.transverse_load:
                findings += self._without_middle_moment(axis)
        if column.unknown_length:
            findings.append(Verdict("stability", Status.NOT_CHECKED, column.unknown_length))
            findings.append(Verdict("strength", Status.NOT_CHECKED, Phrase("column.strength_needs_length")))
        return [*findings, *self._along_x.omissions(), *self._along_y.omissions()]

    def _without_middle_moment(self, axis: Axis) -> list[Finding]:
        """Load acts between the ends. Equal end moments are the engineer's word that they cover it."""
        column, moments = self.member.column, [load.about(axis) for load in self.member.loads.values()]
        given = (column.loads or column.factored_loads).values()
        if any((load.middle_x if axis is _X else load.middle_y) is not None for load in given):
            return []
        if not any(any(each.total) for each in moments):
            return [Verdict("strength", Status.NOT_CHECKED, phrase("span.no_moments", axis=about(axis)))]
        if column.mark or all(each.total.top == each.total.bottom for each in moments):
            return []
        return [PassWithWarning.of("strength", phrase("caution.no_middle_moment", axis=about(axis)))]

    def shear_forces(self, sheet: Sheet, loading: Loading) -> tuple[float, float]:
        swayed = self._sway_raises_resultant(loading) if self._is_round_and_swaying else None
        if not is_bowed(loading):
            return self._along_x.of(sheet, loading, swayed=swayed), self._along_y.of(sheet, loading, swayed=swayed)
        along_x, along_y = (
            way.of(sheet, loading, swayed=swayed, symbol="V_1") for way in (self._along_x, self._along_y)
        )
        view, is_round = sheet.renaming(V_u=self.code.notation.shear), self.member.section.form == "circle"
        return with_deflection(view, loading, (along_x, along_y), is_round=is_round)

    def _sway_raises_resultant(self, loading: Loading) -> bool | None:
        """None unless the end moments alone give both shears."""
        along_x, along_y = self._along_x.inferred(self._quiet, loading), self._along_y.inferred(self._quiet, loading)
        if along_x is None or along_y is None:
            return None
        before, after = map(math.hypot, along_x, along_y)
        return after > before

    def shear(self, sheet: Sheet, loading: Loading) -> tuple[float, float, Sequence[Finding]]:
        along_x, along_y = self.shear_forces(sheet, loading)
        if not along_x and not along_y:
            sheet.add(_NO_SHEAR[0])
            return 0.0, 0.0, _NO_SHEAR
        return along_x, along_y, self.code.shear(sheet, self.member.section, loading.load, along_x, along_y)


def check_strength(sheet: Sheet, strength: SectionStrength, utilisation: float | None, stable: bool) -> Finding:
    if utilisation is not None:
        return sheet.check(strength.requirement, utilisation, 1.0)
    reason = "strength.not_converged" if stable else "strength.unstable"
    return sheet.verdict("strength", Status.FAIL, reason, strength.requirement.clause)


def worst_demands(
    code: DesignCode[Any], sheet: Sheet, strength: SectionStrength, loadings: Sequence[Loading]
) -> Iterator[tuple[Demand | None, float | None]]:
    """Each loading's governing point and its utilisation, from one call of the solver."""
    demands = [code.demands(sheet, strength, loading) if loading.is_stable else [] for loading in loadings]
    flat = [demand for of_loading in demands for demand in of_loading]
    utilisations = iter(strength.utilisations(flat).tolist() if flat else ())
    for loading, of_loading in zip(loadings, demands, strict=True):
        found = list(islice(utilisations, len(of_loading)))
        if analysis := loading.about_x.analysis:
            of_loading.append(analysis.critical)
            found.append(analysis.utilisation)
        # One demand without an answer leaves the combination without one: it may have been the worst.
        if not found or math.isnan(sum(found)):
            yield None, None
        else:
            yield _governing(of_loading, found), max(found)


def _governing(demands: Sequence[Demand], utilisations: list[float]) -> Demand:
    """Under the axial cap several points tie, and a checker looks for the one with the greatest moment."""
    worst = max(utilisations)
    if utilisations.count(worst) == 1:
        return demands[utilisations.index(worst)]
    tied = (demand for demand, utilisation in zip(demands, utilisations, strict=True) if utilisation == worst)
    return max(tied, key=lambda demand: math.hypot(demand.moment_x, demand.moment_y))
