"""The design moment of one column, about one axis, in one combination."""

import math
from typing import NamedTuple

from calcdoc.codes.common.loading import AxisLoad, FactoredLoad
from calcdoc.codes.common.properties import depth_named
from calcdoc.codes.common.span import middle_moment, ordered_ends, support_of, swayed_ends
from calcdoc.codes.ec2 import clauses
from calcdoc.codes.ec2.buckling import Buckling, Length, with_leaning_load
from calcdoc.codes.ec2.creep import Creep, effective_creep
from calcdoc.codes.ec2.formulas import slenderness as formulas
from calcdoc.codes.ec2.simplified import (
    FirstOrder,
    SecondOrder,
    Slender,
    by_curvature,
    by_stiffness,
    growth_by_stiffness,
)
from calcdoc.codes.ec2.storey import StoreySway
from calcdoc.codes.outcomes import AxisOutcome, Bow, Sway, SwayCombination, greatest_moment, outcome_with_minimum
from calcdoc.mechanics.member.loading import Bending
from calcdoc.model.axis import Axis
from calcdoc.model.loads import Ends
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Criterion, PassWithWarning, Status, any_fails, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value

_NO_SWAY = SwayCombination()
_SLENDER = Criterion("slenderness.slender", "lambda_", ">", "lambda_lim", Kind.NUMBER, clauses.SLENDERNESS_LIMIT)
_ASSUMED_CREEP = PassWithWarning.of("stability", Phrase("ec2.caution.assumed_creep"))


class FramedAxis(NamedTuple):
    buckling: Buckling
    creep: Creep
    method: str


def restrained(sheet: Sheet, section: Section, axis: Axis, load: FactoredLoad) -> AxisOutcome:
    """An axis that cannot buckle has no length to be out of plumb, so only the least eccentricity acts."""
    moments = load.about(axis)
    middle = middle_moment(sheet, moments.total, moments.free)
    larger, minimum = abs(greatest_moment(moments.total, middle)), _minimum_moment(sheet, section, axis, load.axial)
    design = sheet.renaming(M_II="M_A")(formulas.design_moment, larger, minimum)
    return outcome_with_minimum(moments.total, middle, design, minimum)


def design_moments(sheet: Sheet, framed: FramedAxis, load: FactoredLoad, sway: Sway) -> AxisOutcome:
    buckling = framed.buckling
    moments, storey = load.about(buckling.axis), sway.combinations.get(load.name, _NO_SWAY)
    outcome = AxisOutcome(
        moments.total,
        after_sway=None,
        design_moment=None,
        findings=(*buckling.findings, *storey.findings),
        length_factor=buckling.length.factor,
        slenderness=buckling.length.slenderness,
    )
    if any_fails(outcome.findings):
        sheet.note("slenderness.storey_unstable" if any_fails(storey.findings) else "slenderness.unbounded")
        return outcome
    outcome = _after_sway(sheet, outcome, moments, storey.magnifier)
    if load.axial <= 0:
        return _in_tension(sheet, outcome)
    leaning = sway.leaning.get(load.name, 1.0) if isinstance(sway, StoreySway) else 1.0
    return _in_compression(sheet, framed, load, with_leaning_load(sheet, buckling, leaning), outcome)


def _after_sway(sheet: Sheet, outcome: AxisOutcome, moments: AxisLoad, magnifier: float | None) -> AxisOutcome:
    """Annex H. `larger` is the greatest moment before or after it, as sway cannot be relied on for relief."""
    after = moments.total
    if magnifier:
        sheet.given("ec2.storey_magnifier", "delta_s", magnifier, Kind.NUMBER, clauses.MAGNIFIED_FORCES)
        after = swayed_ends(sheet, moments, magnifier)
    before = middle_moment(sheet.quiet(), moments.total, moments.free)
    middle = middle_moment(sheet, after, moments.free)
    if middle is not None and before is not None and abs(before) > abs(middle):
        middle = middle_moment(sheet, moments.total, moments.free)
    larger = max(greatest_moment(after, middle), greatest_moment(moments.total, None), key=abs)
    return outcome._replace(after_sway=after, larger=larger, middle=middle, sway_magnifier=magnifier)


def _in_tension(sheet: Sheet, outcome: AxisOutcome) -> AxisOutcome:
    sheet.reading("reading.tension_not_magnified")
    verdict = sheet.verdict("stability", Status.PASS, "slenderness.in_tension", clauses.SLENDERNESS_LIMIT)
    design = sheet.given("slenderness.design_moment", "M_Ed", abs(outcome.larger), Kind.MOMENT)
    return outcome._replace(design_moment=design, findings=(*outcome.findings, verdict))


def _in_compression(
    sheet: Sheet, framed: FramedAxis, load: FactoredLoad, length: Length, outcome: AxisOutcome
) -> AxisOutcome:
    """Sway counts once: by the unbraced effective length, or by magnified forces with the braced one."""
    buckling, moments = framed.buckling, load.about(framed.buckling.axis)
    by_length = buckling.free_to_sway or outcome.after_sway is None
    ends = moments.total if by_length else outcome.after_sway or Ends()
    sheet = sheet if length is buckling.length else sheet.renaming(e_i="e_is")
    first = _first_order(sheet, buckling, load, ends, length.imperfection)
    creep = effective_creep(sheet, framed.creep, load, buckling.axis, length.imperfection, first.greatest)
    relative = sheet(formulas.relative_axial_force, load.axial, buckling.section.shape.area, buckling.concrete_strength)
    limit = sheet(formulas.limit, buckling.mechanical_ratio, _moment_ratio(sheet, buckling, first), creep, relative)
    slender = sheet.compare(_SLENDER, length.slenderness, limit)
    is_assumed = slender and framed.creep.coefficient is not None and buckling.section.concrete.creep is None
    outcome = outcome._replace(
        findings=(*outcome.findings, _ASSUMED_CREEP) if is_assumed else outcome.findings,
        slender=slender,
        length_factor=length.factor,
        slenderness=length.slenderness,
        slenderness_limit=limit,
        imperfection_moment=first.imperfection,
        effective_creep=creep,
    )
    if framed.method == "general":
        sheet.reading("ec2.reading.limit_in_analysis")
        support = support_of(buckling.framing, free_to_sway=buckling.free_to_sway)
        bending = Bending(length.effective, *ends, moments.free, length.imperfection, support)
        outcome = outcome._replace(to_analyse=bending, bow=_bow(buckling, outcome, first, 0.0) if slender else None)
        return _concluded(sheet, buckling, load, outcome, SecondOrder((), (first.greatest, first.larger)))
    column = Slender(buckling, length, load.axial, relative, creep, first)
    second = _second_order(sheet, framed.method, column) if slender else _short(sheet, first)
    if slender:
        bow = _bow(buckling, outcome, first, second.by_deflection)
        growth = _growth_if_even(sheet.quiet(), framed.method, column, second)
        outcome = outcome._replace(magnified=True, bow=bow if bow.moment > 0 else None, neglected=growth)
    else:
        outcome = outcome._replace(neglected=growth_by_stiffness(sheet.quiet(), column))
    return _concluded(sheet, buckling, load, outcome, second)


def _growth_if_even(quiet: Sheet, method: str, column: Slender, second: SecondOrder) -> float:
    """Where the imperfection outweighs the analysed moments, the column bends more evenly than their ratio says."""
    first = column.first
    if not second.moments or first.end_ratio == 1 or first.imperfection < first.larger:
        return 1.0
    even = _second_order(quiet, method, column._replace(first=first._replace(smaller=first.larger)))
    return even.moments[0] / second.moments[0] if even.moments else 1.0


def _bow(buckling: Buckling, outcome: AxisOutcome, first: FirstOrder, added: float) -> Bow:
    """Less what the storey's magnifier has added already, whose shear is counted with the end moments'.

    However flexible a cantilever's base, the moment builds up within its own height. Leaning load does not spread it.
    """
    by_storey = max(abs(outcome.larger) - first.larger, 0.0) if buckling.free_to_sway else 0.0
    return Bow(added - by_storey, min(buckling.length.effective, 2 * buckling.framing.clear_height))


def _first_order(sheet: Sheet, buckling: Buckling, load: FactoredLoad, ends: Ends, eccentricity: float) -> FirstOrder:
    free, (smaller, larger) = load.about(buckling.axis).free, ordered_ends(ends)
    bowed = bool(free) or buckling.framing.transverse_load
    if bowed:
        smaller = larger = abs(greatest_moment(ends, middle_moment(sheet.quiet(), ends, free)))
        sheet.given("ec2.greatest_moment", "M_A", larger, Kind.MOMENT)
    elif sheet.recording:
        sheet.state("ec2.end_moments", Value(larger, Kind.MOMENT, "M_A"), Value(smaller, Kind.MOMENT, "M_B"))
    sheet.reading("ec2.reading.imperfection")
    imperfection = sheet(formulas.imperfection_moment, load.axial, eccentricity)
    greatest = sheet(formulas.larger_moment, larger, imperfection)
    view = sheet.quiet() if bowed or buckling.free_to_sway else sheet
    return FirstOrder(
        larger, smaller, imperfection, greatest, view(formulas.smaller_moment, smaller, imperfection), bowed
    )


def _moment_ratio(sheet: Sheet, buckling: Buckling, first: FirstOrder) -> float:
    """5.8.3.1."""
    if buckling.free_to_sway:
        return sheet.given("ec2.unbraced_ratio", "r_m", 1.0, Kind.NUMBER, clauses.SLENDERNESS_LIMIT)
    if first.bowed or holds(first.imperfection, ">=", first.larger):
        return sheet.given("ec2.bowed_ratio", "r_m", 1.0, Kind.NUMBER, clauses.SLENDERNESS_LIMIT)
    return sheet(formulas.moment_ratio, first.other, first.greatest)


def _short(sheet: Sheet, first: FirstOrder) -> SecondOrder:
    verdict = sheet.quiet().verdict("stability", Status.PASS, "slenderness.slender.no", clauses.SLENDERNESS_LIMIT)
    return SecondOrder((verdict,), (first.greatest, first.larger))


def _second_order(sheet: Sheet, method: str, column: Slender) -> SecondOrder:
    if method == "nominal_curvature":
        if column.buckling.is_symmetric:
            return by_curvature(sheet, column)
        sheet.note("ec2.unsymmetrical", clauses.CURVATURE)
    return by_stiffness(sheet, column)


def _concluded(
    sheet: Sheet, buckling: Buckling, load: FactoredLoad, outcome: AxisOutcome, second: SecondOrder
) -> AxisOutcome:
    """With the least eccentricity, and with no less than the ends have once the storey has swayed."""
    outcome = outcome._replace(findings=outcome.findings + second.findings, critical_load=second.critical_load)
    if second.moments is None:
        sheet.note("slenderness.unbounded")
        return outcome
    (moment, plain), at_ends = second.moments, abs(outcome.larger)
    minimum = _minimum_moment(sheet, buckling.section, buckling.axis, load.axial)
    # The general method has yet to find its design moment.
    view = sheet.quiet() if outcome.to_analyse else sheet if outcome.slender else sheet.renaming(M_II="M_02")
    if outcome.sway_magnifier:
        swayed = view(formulas.swayed_moment, at_ends, outcome.imperfection_moment or 0.0)
        design = view(formulas.swayed_design_moment, moment, swayed, minimum)
        moment, plain = max(moment, swayed), max(plain, at_ends)
    else:
        design = view(formulas.design_moment, moment, minimum)
    if outcome.magnified:
        sheet.given("ec2.without_imperfection", "M_II_0", plain, Kind.MOMENT, clauses.BIAXIAL)
    return outcome._replace(
        design_moment=design,
        larger=math.copysign(moment, outcome.larger),
        without_imperfection=plain,
        least=minimum,
        minimum_moment=minimum,
        added_moment=second.added_moment,
        magnifier=second.magnifier,
    )


def _minimum_moment(sheet: Sheet, section: Section, axis: Axis, axial: float) -> float:
    """6.1(4)."""
    if axial <= 0:
        return 0.0
    eccentricity = depth_named(sheet, section, axis)(formulas.minimum_eccentricity, section.depth(axis))
    return sheet(formulas.minimum_moment, axial, eccentricity)
