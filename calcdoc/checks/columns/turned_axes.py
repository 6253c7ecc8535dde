"""Second-order effects about axes other than x and y.

Moments can be magnified one at a time only about principal axes. Those of an L or T lie at an angle to x and y. A round
column has none of its own, so its axes are turned to its greatest moment.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcdoc.checks.columns.axis_procedure import AxisProcedure
from calcdoc.codes.common.demands import moments_about
from calcdoc.codes.common.loading import AxisLoad, FactoredLoad
from calcdoc.codes.common.properties import about, is_skew
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import AxisOutcome, Demand, Loading, Member, Sway, Turned
from calcdoc.mechanics.geometry import in_axes_at
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.loads import Ends
from calcdoc.model.sections import PointBars, RingBars, Section
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value


def needs_turning(member: Member, sways: Mapping[Axis, Sway]) -> bool:
    about_x, about_y = (member.column.about[axis] for axis in Axis)
    if isinstance(member.section.layout, RingBars):
        if about_x != about_y or about_x == "not_checked":
            return False
        return (
            about_x == "restrained" or _alike(sways[Axis.X], sways[Axis.Y]) or not any(s.sways for s in sways.values())
        )
    # Restraint about one axis makes even a skew section bend about the other.
    can_buckle = isinstance(about_x, Framing) or isinstance(about_y, Framing)
    return is_skew(member.section) and can_buckle and "restrained" not in (about_x, about_y)


class TurnedAxes:
    """The framing of a turned axis is not known, so both are worked with that about x, and again with that about y."""

    def __init__(self, code: DesignCode[Any], member: Member, sways: Mapping[Axis, Sway]) -> None:
        self.code, self.member, self._quiet = code, member, Sheet(code.model.units)
        self._is_round = member.section.form == "circle"
        self._section = (
            member.section if self._is_round else code.once(self._quiet, _about_principal_axes, member.section)
        )
        self._swaying = {way.other for way, sway in sways.items() if sway.sways or sway.magnifiers}
        framed = [axis for axis in Axis if isinstance(member.column.about[axis], Framing)]
        if len(framed) == 2 and len(set(member.column.about.values())) == 1 and _alike(sways[Axis.X], sways[Axis.Y]):
            framed.pop()
        self._procedures = {axis: self._framed_as(axis, sways[axis.other]) for axis in framed}

    def _framed_as(self, given: Axis, sway: Sway) -> list[AxisProcedure]:
        framing, storey = self.member.column.about[given], self.member.storey
        assert isinstance(framing, Framing)
        along = dict.fromkeys(Axis, storey.along[given.other]) if given.other in storey.along else {}
        turned = replace(self.member, section=self._section, storey=replace(storey, along=along))
        return [AxisProcedure(self.code, turned, axis, framing, sway) for axis in Axis]

    def loading(self, about_x_and_y: Loading) -> Loading:
        """The same loading where the axes make no difference to it."""
        load = about_x_and_y.load
        angle = self._angle(load)
        if angle is None:
            return about_x_and_y
        turned = Turned(angle, self._work(self._quiet, self._turned_load(load, angle)))
        outcomes = [each.about(axis) for each in (about_x_and_y, *turned.loadings) for axis in Axis]
        if not any(map(self._depends_on_axes, outcomes)):
            return about_x_and_y
        loading = about_x_and_y._replace(turned=turned)
        is_stable = all(each.is_stable for each in turned.loadings)
        strength = self.code.strength(self._quiet, self.member.section)
        demands = self.code.demands(self._quiet, strength, loading) if is_stable else []
        about_x, about_y = (self._summary(loading, turned, axis, demands) for axis in Axis)
        return Loading(load, about_x, about_y, turned)

    def _depends_on_axes(self, outcome: AxisOutcome) -> bool:
        if outcome.slender or outcome.design_moment is None:
            return True
        return self._is_round and (bool(outcome.least) or outcome.middle is not None)

    def record_buckling(self, sheet: Sheet) -> None:
        sheet.heading("turned.title")
        sheet.reading("reading.round_column" if self._is_round else "reading.principal_axes")
        if not self._is_round:
            sheet.given("turned.principal_angle", "theta_p", self.member.section.shape.principal_angle, Kind.ANGLE)
        for given, procedures in self._procedures.items():
            # A round column is alike about both.
            for procedure in procedures[: 1 if self._is_round else 2]:
                sheet.heading("column.effective_length", 2, axis=self._named(procedure.axis, given))
                procedure.record_buckling(sheet)

    def record(self, sheet: Sheet, loading: Loading) -> None:
        assert loading.turned is not None
        load = self._turned_load(loading.load, loading.turned.angle)
        sheet.heading("turned.title", 2)
        sheet.given("turned.angle", "theta_p", loading.turned.angle, Kind.ANGLE)
        for axis in Axis:
            moments = load.about(axis)
            values = [Value(moments.total.top, Kind.MOMENT, "M_top"), Value(moments.total.bottom, Kind.MOMENT, "M_bot")]
            values += [Value(moments.free, Kind.MOMENT, "M_f")] if moments.free else []
            sheet.about(Phrase(f"turned.about_{axis}")).state("turned.moments", *values)
        self._work(sheet, load)

    def _work(self, sheet: Sheet, load: FactoredLoad) -> tuple[Loading, ...]:
        def restrained(axis: Axis) -> AxisOutcome:
            sheet.heading("column.second_order", 2, axis=Phrase(f"turned.about_{axis}"))
            return self.code.restrained_bending(sheet, self._section, axis, load)

        def framed(procedure: AxisProcedure, given: Axis) -> AxisOutcome:
            if sheet.recording:
                sheet.heading("column.second_order", 2, axis=self._named(procedure.axis, given))
            return procedure.bending(sheet, load)

        if not self._procedures:
            return (Loading(load, restrained(Axis.X), restrained(Axis.Y)),)
        return tuple(Loading(load, framed(x, given), framed(y, given)) for given, (x, y) in self._procedures.items())

    def _named(self, axis: Axis, given: Axis) -> Phrase:
        name = Phrase(f"turned.about_{axis}")
        if len(self._procedures) == 1:
            return name
        return Phrase("turned.framed_as", (("axis", name), ("given", about(given))))

    def _angle(self, load: FactoredLoad) -> float | None:
        """None for a round column that is bent about one of x and y alone."""
        if not self._is_round:
            return self.member.section.shape.principal_angle
        about_x, about_y = ((*moments.total, sum(moments.total) / 2 + moments.free) for moments in load[4:])
        if not (any(about_x) and any(about_y)):
            return None
        moment_x, moment_y = max(zip(about_x, about_y, strict=True), key=lambda pair: math.hypot(*pair))
        return math.atan2(-moment_y, moment_x)

    def _turned_load(self, load: FactoredLoad, angle: float) -> FactoredLoad:
        """Only the moments of a direction that sways keep a sway part."""
        parts = (
            (*moments.total, *(moments.split[1] if axis in self._swaying else Ends()), moments.free)
            for axis, moments in zip(Axis, load[4:], strict=True)
        )
        turned = zip(*(moments_about(angle, *pair) for pair in zip(*parts, strict=True)), strict=True)
        about_x, about_y = (AxisLoad(Ends(*p[:2]), Ends(*p[2:4]), 0.0, 0.0, free=p[4], turned=angle) for p in turned)
        return load._replace(about_x=about_x, about_y=about_y)

    def _summary(self, loading: Loading, turned: Turned, axis: Axis, demands: Sequence[Demand]) -> AxisOutcome:
        """The factors of the turned axis that is magnified most, with the moments about this one."""
        own = turned.loadings[0 if axis is Axis.X else -1]
        worst = max(
            own[1:3], key=lambda o: (o.design_moment is None, o.magnifier or 0.0, o.slender, o.slenderness or 0.0)
        )
        index, after = 0 if axis is Axis.X else 1, None
        if own.about_x.after_sway and own.about_y.after_sway:
            ends = zip(own.about_x.after_sway, own.about_y.after_sway, strict=True)
            after = Ends(*(moments_about(-turned.angle, *pair)[index] for pair in ends))
        larger = max((demand.moment_y if index else demand.moment_x for demand in demands), key=abs, default=0.0)
        return worst._replace(
            first_order=loading.about(axis).first_order,
            after_sway=after,
            design_moment=abs(larger) if demands else None,
            larger=larger,
            least=0.0,
            findings=(),
            sway_magnifier=own.about_x.sway_magnifier and own.about_y.sway_magnifier,
            middle=loading.about(axis).middle,
        )


def _alike(first: Sway, second: Sway) -> bool:
    return replace(first, notices=()) == replace(second, notices=())


def _about_principal_axes(sheet: Sheet, section: Section) -> Section:
    angle = section.shape.principal_angle
    bars = tuple((*in_axes_at(angle, x, y), size) for x, y, size in section.placed_bars)
    return replace(section, shape=section.shape.about_axes_at(angle), layout=PointBars(bars))
