"""Slenderness, moment magnification and the minimum moment of one column, about one axis, in one combination.

What statics asks beside the code is added afterwards, in checks/columns/axis_procedure.py.
"""

import math
from typing import NamedTuple

from calcdoc.codes.aci318 import clauses, second_order_limit
from calcdoc.codes.aci318.buckling import Buckling, rigidity
from calcdoc.codes.aci318.editions import EDITIONS
from calcdoc.codes.aci318.formulas import slenderness as formulas
from calcdoc.codes.common.loading import AxisLoad, FactoredLoad
from calcdoc.codes.common.properties import depth_named
from calcdoc.codes.common.span import at_ends, middle_moment, ordered_ends
from calcdoc.codes.outcomes import (
    AxisOutcome,
    Slenderness,
    Sway,
    SwayCombination,
    greatest_moment,
    larger_end,
    short_outcome,
    unstable_outcome,
)
from calcdoc.model.loads import Ends
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status, Verdict, any_fails
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value

# That of a column free to sway, and of a braced one in uniform single curvature.
LEAST_LIMIT = 22.0
_NO_SWAY = SwayCombination()
_NEGLECTED = (
    Verdict("stability", Status.PASS, Phrase("aci.slenderness_neglected"), clauses.SLENDERNESS),
    second_order_limit.NEGLECTED,
)
_SLENDER = Criterion("slenderness.slender", r"\frac{k\,l_{u}}{r}", ">", "", Kind.NUMBER, clauses.SLENDERNESS)
_STABLE = Requirement("stability", "aci.stable", "P_u", "<", r"0.75\,P_{c}", Kind.FORCE, clauses.MAGNIFIER)
_STABLE_CANTILEVER = Requirement(
    "stability", "aci.stable_cantilever", "P_u", "<", r"0.75\,P_{c}", Kind.FORCE, clauses.MAGNIFIER
)


class _SwayMagnifiers(NamedTuple):
    """Magnifiers of the sway moments and of the gravity moments. Only at a free end do the latter sway too."""

    of_sway: float
    of_gravity: float = 1.0
    findings: tuple[Finding, ...] = ()


class _AlongLength(NamedTuple):
    """`magnifier` is None when the column buckles."""

    stability: Finding
    magnifier: float | None
    critical_load: float | None = None
    moment_factor: float | None = None


def magnify(sheet: Sheet, buckling: Buckling, load: FactoredLoad, sway: Sway) -> AxisOutcome:
    moments, storey = load.about(buckling.axis), sway.combinations.get(load.name, _NO_SWAY)
    if buckling.length_factor == math.inf:
        return _mechanism(sheet, moments, storey)
    slenderness = _slenderness(sheet, buckling, moments)
    if storey.findings and storey.is_lateral and storey.magnifier is None and any_fails(storey.findings):
        sheet.note("slenderness.storey_unstable")
        return unstable_outcome(moments.total, storey.findings, slenderness)
    if slenderness.slender:
        return _slender_column(sheet, buckling, load, storey, slenderness)
    sheet.reading("aci.reading.short_column")
    middle = middle_moment(sheet, moments.total, moments.free)
    return short_outcome(moments.total, middle, storey.findings + _NEGLECTED, slenderness)


def _slender_column(
    sheet: Sheet, buckling: Buckling, load: FactoredLoad, storey: SwayCombination, slenderness: Slenderness
) -> AxisOutcome:
    """First the ends sway, then the column bends between them."""
    moments, options = load.about(buckling.axis), buckling.model.options
    magnifiers = _sway_magnifiers(sheet, buckling, load, storey)
    findings = [*storey.findings, *magnifiers.findings]
    if magnifiers.findings and any_fails(magnifiers.findings):
        return unstable_outcome(moments.total, (*findings, second_order_limit.unbounded(sheet)), slenderness)

    analysed = options.sway_magnifier == "second_order_forces"
    ends_move = not analysed and (storey.magnifier is not None or max(magnifiers.of_sway, magnifiers.of_gravity) > 1)
    ends = _ends_after_sway(sheet, moments, magnifiers) if ends_move else moments.total
    middle = middle_moment(sheet, ends, moments.free)
    larger = greatest_moment(ends, middle)

    along = _magnifier_along_length(sheet, buckling, load, ends, larger)
    minimum = _minimum_moment(sheet, buckling, load.axial)
    magnification = second_order_limit.Magnification(along.magnifier or 1.0, magnifiers.of_gravity, minimum)
    if along.magnifier is None:
        design, ratio, limit = None, None, list[Finding]([second_order_limit.unbounded(sheet)])
    else:
        design = _design_moment(sheet, larger, magnification)
        ratio, limit = second_order_limit.check(sheet, options.second_order_limit, moments, ends, larger, magnification)
        if EDITIONS[buckling.model.code].limits_end_moments:
            limit += second_order_limit.check_ends(sheet, moments.total, ends, minimum)
        if analysed and storey.magnifier is not None:
            limit.append(second_order_limit.first_order_unknown(sheet))
    return AxisOutcome(
        first_order=moments.total,
        after_sway=ends,
        middle=middle,
        design_moment=design,
        larger=magnification.along_length * larger,
        magnified=magnification.along_length > 1,
        least=max(magnification.along_length, magnifiers.of_gravity) * minimum,
        findings=(*findings, along.stability, *limit),
        slender=True,
        length_factor=slenderness.length_factor,
        slenderness=slenderness.ratio,
        slenderness_limit=slenderness.limit,
        sway_magnifier=storey.magnifier,
        critical_load=along.critical_load,
        moment_factor=along.moment_factor,
        magnifier=along.magnifier,
        minimum_moment=minimum,
        second_order_ratio=ratio,
    )


def _mechanism(sheet: Sheet, moments: AxisLoad, storey: SwayCombination) -> AxisOutcome:
    findings = *storey.findings, sheet.verdict("stability", Status.FAIL, "slenderness.mechanism", clauses.LENGTH_FACTOR)
    return AxisOutcome(first_order=moments.total, after_sway=None, design_moment=None, findings=findings, slender=True)


def _slenderness(sheet: Sheet, buckling: Buckling, moments: AxisLoad) -> Slenderness:
    """6.2.5."""
    if buckling.storey_sways or buckling.cantilever:
        sheet.reading("aci.reading.sway_slenderness")
        limit = LEAST_LIMIT
    elif moments.free or buckling.framing.transverse_load:
        limit = sheet(formulas.braced_limit, sheet.given("slenderness.bowed", formulas.END_RATIO, -1.0, Kind.NUMBER))
    else:
        limit = sheet(formulas.braced_limit, _end_ratio(sheet, moments.total))
    slender = sheet.compare(_SLENDER, buckling.slenderness, limit)
    return Slenderness(slender, buckling.length_factor, buckling.slenderness, limit)


def _end_ratio(sheet: Sheet, ends: Ends) -> float:
    """M1/M2, which in this code is negative in single curvature."""
    smaller, larger = ordered_ends(ends)
    if larger == 0:
        sheet.reading("reading.no_end_moments")
        return sheet.given("slenderness.no_end_moments", formulas.END_RATIO, -1.0, Kind.NUMBER)
    if sheet.recording:
        key = "aci.single_curvature" if smaller >= 0 else "aci.double_curvature"
        values = Value(-smaller, Kind.MOMENT, "M_1"), Value(larger, Kind.MOMENT, "M_2")
        sheet.state(key, *values, clause=clauses.MOMENT_FACTOR)
    return sheet(formulas.end_ratio, -smaller, larger)


def _sway_magnifiers(sheet: Sheet, buckling: Buckling, load: FactoredLoad, storey: SwayCombination) -> _SwayMagnifiers:
    """6.6.4.6.2 gives the storey's. But nothing holds a free end, so such a column also sways by itself."""
    of_sway = storey.magnifier or 1.0
    if not (buckling.framing.has_free_end and buckling.storey_sways and load.axial > 0):
        return _SwayMagnifiers(of_sway)
    moments = load.about(buckling.axis)

    def critical_load(view: Sheet, sustained_ratio: float) -> float:
        stiffness = rigidity(view, buckling, sustained_ratio, load.axial, abs(larger_end(moments.total)))
        return view(formulas.critical_load, stiffness, buckling.length_factor, buckling.framing.clear_height)

    critical = critical_load(sheet, sheet(formulas.sustained_ratio, load.sustained, load.axial))
    stable = sheet.check(_STABLE_CANTILEVER, load.axial, 0.75 * critical)
    if stable.status is Status.FAIL:
        return _SwayMagnifiers(of_sway, findings=(stable,))
    of_gravity = sheet(formulas.cantilever_magnifier, load.axial, critical)
    if any(moments.sway or ()):
        brief = sheet.about(Phrase("aci.without_creep")).renaming(delta_c="delta_s")
        of_sway = max(of_sway, brief(formulas.cantilever_magnifier, load.axial, critical_load(brief, 0.0)))
    return _SwayMagnifiers(of_sway, of_gravity, findings=(stable,))


def _ends_after_sway(sheet: Sheet, moments: AxisLoad, magnifiers: _SwayMagnifiers) -> Ends:
    """6.6.4.6.1."""
    (gravity, lateral), (of_sway, of_gravity, _) = moments.split, magnifiers
    title = "aci.larger_sway_magnifier" if of_gravity > 1 else "aci.storey_magnifier"
    sheet.given(title, "delta_s", of_sway, Kind.NUMBER, clauses.SWAY_MAGNIFIER)
    top, bottom = at_ends(sheet)
    if of_gravity > 1:
        return Ends(
            top(formulas.cantilever_moment, of_gravity, gravity.top, of_sway, lateral.top),
            bottom(formulas.cantilever_moment, of_gravity, gravity.bottom, of_sway, lateral.bottom),
        )
    return Ends(
        top(formulas.moment_after_sway, gravity.top, of_sway, lateral.top),
        bottom(formulas.moment_after_sway, gravity.bottom, of_sway, lateral.bottom),
    )


def _magnifier_along_length(
    sheet: Sheet, buckling: Buckling, load: FactoredLoad, ends: Ends, larger: float
) -> _AlongLength:
    """6.6.4.5.2."""
    axial = load.axial
    if axial <= 0:
        sheet.reading("reading.tension_not_magnified")
        stability = sheet.verdict("stability", Status.PASS, "slenderness.in_tension", clauses.MAGNIFIER)
        return _AlongLength(stability, magnifier=1.0)
    sheet.reading("aci.reading.along_length")
    sustained = sheet(formulas.sustained_ratio, load.sustained, axial)
    stiffness = rigidity(sheet, buckling, sustained, axial, abs(larger))
    critical = sheet(formulas.critical_load, stiffness, buckling.braced_factor, buckling.framing.clear_height)
    stable = sheet.check(_STABLE, axial, 0.75 * critical)
    moment_factor = _moment_factor(sheet, buckling, load, ends)
    magnifier = sheet(formulas.magnifier, moment_factor, axial, critical) if stable.status is Status.PASS else None
    return _AlongLength(stable, magnifier, critical_load=critical, moment_factor=moment_factor)


def _moment_factor(sheet: Sheet, buckling: Buckling, load: FactoredLoad, ends: Ends) -> float:
    """6.6.4.5.3."""
    if buckling.cantilever or buckling.framing.transverse_load or load.about(buckling.axis).free:
        reason = "aci.cantilever_moment_factor" if buckling.cantilever else "slenderness.transverse_load"
        return sheet.given(reason, "C_m", 1.0, Kind.NUMBER, clauses.MOMENT_FACTOR)
    # A braced storey's ratio has been shown already, for the slenderness limit.
    return sheet(formulas.moment_factor, _end_ratio(sheet if buckling.storey_sways else sheet.quiet(), ends))


def _minimum_moment(sheet: Sheet, buckling: Buckling, axial: float) -> float:
    """6.6.4.5.4."""
    if axial <= 0:
        return 0.0
    if sheet.recording:
        named = depth_named(sheet, buckling.section, buckling.axis)
        named(formulas.minimum_eccentricity, buckling.section.depth(buckling.axis))
    return sheet(formulas.minimum_moment, axial, buckling.minimum_eccentricity)


def _design_moment(sheet: Sheet, larger: float, magnification: second_order_limit.Magnification) -> float:
    """6.6.4.5.1, on no less than the minimum moment."""
    along_length, of_gravity, minimum = magnification
    design = sheet(formulas.magnified_moment, along_length, abs(larger), minimum)
    if of_gravity * minimum > design:
        return sheet.renaming(delta="delta_c")(formulas.magnified_minimum, of_gravity, minimum)
    return design
