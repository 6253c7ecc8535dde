"""7.3.7, 7.3.8 and 7.7: the design shear, and the strength against it."""

from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.hoops import has_middle
from calcdoc.codes.common.seismic.outcomes import CapacityShear, Hoops
from calcdoc.codes.common.seismic.rules import SeismicRules, capped_moment, without_length
from calcdoc.codes.ts500 import clauses as ts_clauses
from calcdoc.codes.ts500 import shear as strengths
from calcdoc.codes.ts500.formulas import shear as strength_formulas
from calcdoc.codes.ts500.seismic import clauses, formulas, joints
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_LIGHT = Criterion(
    "seismic.light_load", "N_d_least", "<=", r"0.05\,A_{c}\,f_{ck}", Kind.FORCE, clauses.NO_CONCRETE_SHEAR
)
_AT_ENDS = Requirement("capacity_shear", "seismic.shear_at_ends", "V_e", "<=", "V_r", Kind.FORCE, clauses.SHEAR_LIMITS)
_BETWEEN = Requirement("capacity_shear", "seismic.shear_between", "V_e", "<=", "V_r", Kind.FORCE, clauses.SHEAR_LIMITS)
_SECTION = Requirement(
    "capacity_shear", "ts.seismic.shear_section", "V_e", "<=", "V_max", Kind.FORCE, clauses.SHEAR_LIMITS
)
_CRUSHING = Requirement(
    "capacity_shear", "ts.web_crushing", "V_e", "<=", "V_max", Kind.FORCE, ts_clauses.GREATEST_SHEAR
)
_SPACING = Requirement(
    "capacity_shear", "ts.shear_spacing", "s", "<=", r"0.5\,d", Kind.LENGTH, ts_clauses.SHEAR_SPACING, headline=False
)
_CLOSE_SPACING = Requirement(
    "capacity_shear",
    "ts.shear_spacing",
    "s",
    "<=",
    r"0.25\,d",
    Kind.LENGTH,
    ts_clauses.HEAVY_SHEAR_SPACING,
    headline=False,
)


class PlaneShear:
    """One plane of one column. One that stands in for weak columns has its analysis shears divided by α."""

    def __init__(self, rules: SeismicRules, sheet: Sheet, column: SeismicColumn, plane: Plane) -> None:
        self._rules, self._sheet, self._column, self._plane = rules, sheet, column, plane
        share = column.shares[plane.axis] if joints.stands_in(rules, column, plane) else 1.0
        amplified = column.amplified_shear(plane, rules.seismic.overstrength)
        self._analysis, self._amplified = column.analysis_shear(plane) / share, amplified and amplified / share

    def check(self, hoops: Hoops) -> tuple[CapacityShear, list[Finding]]:
        sheet, length = self._sheet, self._column.shear_length(self._plane)
        from_hinges = self._plane.frame == "high" or self._column.is_short
        if from_hinges:
            if not length:
                return without_length(sheet, clauses.DESIGN_SHEAR)
            found = self._from_hinges(length)
        elif self._amplified is None:
            return CapacityShear(), [
                sheet.verdict("capacity_shear", Status.NOT_CHECKED, "seismic.no_overstrength", clauses.LIMITED)
            ]
        else:
            sheet.reading("seismic.reading.overstrength")
            shear = max(self._amplified, self._analysis)
            found = CapacityShear(
                shear=sheet.given("ts.seismic.amplified_shear", "V_e", shear, Kind.FORCE, clauses.LIMITED)
            )
        return found, self._check_strength(found.shear or 0.0, hoops, may_lose_concrete=from_hinges)

    def _from_hinges(self, length: float) -> CapacityShear:
        rules, sheet, column, plane = self._rules, self._sheet, self._column, self._plane
        sheet.reading("ts.seismic.reading.shear")
        own = rules.greatest_moment(sheet, column, plane, "M_r")
        hinge, foot = sheet(formulas.hinge_moment, own), rules.foot_moment(sheet, column, plane, own)
        hinges = [hinge, sheet.renaming(M_r="M_foot")(formulas.hinge_moment, foot) if foot > own else hinge]
        uncapped = capped = rules.hinge_shear(sheet, plane, hinges, length, "V_p")
        if column.is_short:
            sheet.note("seismic.short_column", clauses.SHORT_COLUMNS)
            return CapacityShear(hinge, uncapped, sheet(formulas.design_shear, uncapped, self._analysis))
        if (moments := list(map(self._end_moment, plane.ends, hinges))) != hinges:
            capped = rules.hinge_shear(sheet, plane, moments, length, "V_p")
        if self._amplified is None:
            sheet.note("seismic.no_overstrength_cut", clauses.DESIGN_SHEAR)
            return CapacityShear(hinge, uncapped, sheet(formulas.design_shear, capped, self._analysis))
        sheet.reading("seismic.reading.overstrength")
        return CapacityShear(
            hinge, uncapped, sheet(formulas.shear_within_overstrength, capped, self._amplified, self._analysis)
        )

    def _end_moment(self, end: ColumnEnd, hinge: float) -> float:
        """The beams limit it only at a joint whose columns are the stronger."""
        if not end.has_beam_strengths:
            return hinge
        sums = self._rules.joint_sums(self._rules.quiet, self._column, self._plane, end)
        if not holds(sums.columns, ">=", 1.2 * sums.beams):
            return hinge
        view = self._sheet.about(end.place)
        of_beams = view.renaming(M_r="sum_M_rb", M_p="sum_M_p")(formulas.hinge_moment, sums.beams)
        return capped_moment(view.renaming(M_hinge="M_p", sum_M_b="sum_M_p"), self._plane, end, hinge, of_beams)

    def _check_strength(self, shear: float, hoops: Hoops, *, may_lose_concrete: bool) -> list[Finding]:
        sheet, section, code, axial = (
            self._sheet,
            self._column.section,
            self._rules.code,
            self._column.forces.least_axial,
        )
        area, strength = section.shape.area, section.concrete.strength
        web = code.once(sheet, strengths.web_of, section, self._plane.axis.other)
        cracking = strengths.cracking_shear(sheet, section, web, axial)
        concrete = sheet(strength_formulas.concrete, cracking)
        is_light = may_lose_concrete and sheet.compare(_LIGHT, axial, 0.05 * area * strength)
        zones = [(_AT_ENDS, hoops.end_spacing, 0.0 if is_light else concrete)]
        if has_middle(hoops) and hoops.spacing > hoops.end_spacing:
            zones.append((_BETWEEN, hoops.spacing, concrete))
        findings: list[Finding] = []
        for requirement, spacing, of_concrete in zones:
            ties = code.once(sheet, strengths.ties_at, section, web, spacing)
            findings.append(
                sheet.check(requirement, shear, sheet(strength_formulas.design_strength, of_concrete, ties.shear))
            )
        if holds(shear, ">", cracking):
            requirement, share = (_CLOSE_SPACING, 0.25) if holds(shear, ">", 3 * cracking) else (_SPACING, 0.5)
            findings.append(sheet.check(requirement, zones[-1][1], share * web.depth))
        web_area = web.width * section.depth(self._plane.axis) if section.form == "polygon" else area
        findings.append(sheet.check(_SECTION, shear, sheet(formulas.greatest_shear, web_area, strength)))
        return [*findings, sheet.check(_CRUSHING, shear, code.once(sheet, strengths.greatest_shear, section, web))]
