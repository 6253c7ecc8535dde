"""The shear when hinges form at the column's ends or in its beams, and the strength against it."""

from typing import NamedTuple

from calcdoc.codes.aci318 import clauses, constants
from calcdoc.codes.aci318.editions import Edition
from calcdoc.codes.aci318.formulas.shear import close_spacing
from calcdoc.codes.aci318.seismic import formulas
from calcdoc.codes.aci318.shear import concrete_shear, resistance
from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.hoops import has_middle
from calcdoc.codes.common.seismic.outcomes import CapacityShear, Hoops
from calcdoc.codes.common.seismic.rules import SeismicRules, capped_moment, without_length
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

OVERSTRESS = 1.25
_REDUCTION, _REDUCTION_IF_BRITTLE = 0.75, 0.6

_SQUAT = Criterion("aci.seismic.squat", "l_u", "<=", r"5\,h", Kind.LENGTH, clauses.ORDINARY_SHEAR)
_LIGHT = Criterion(
    "seismic.light_load", "P_u_least", "<", r"0.05\,A_{g}\,f'_{c}", Kind.FORCE, clauses.NO_CONCRETE_SHEAR
)
_BRITTLE = Criterion("aci.seismic.brittle", "V_n", "<", "V_Mn", Kind.FORCE, clauses.SEISMIC_REDUCTION)
_AT_ENDS = Requirement(
    "capacity_shear", "seismic.shear_at_ends", "V_e", "<=", "phi_V_n", Kind.FORCE, clauses.PROBABLE_SHEAR
)
_BETWEEN = Requirement(
    "capacity_shear", "seismic.shear_between", "V_e", "<=", "phi_V_n", Kind.FORCE, clauses.PROBABLE_SHEAR
)
_INTERMEDIATE = Requirement(
    "capacity_shear", "seismic.shear_throughout", "V_e", "<=", "phi_V_n", Kind.FORCE, clauses.INTERMEDIATE_SHEAR
)
_ORDINARY = Requirement(
    "capacity_shear", "seismic.shear_throughout", "V_e", "<=", "phi_V_n", Kind.FORCE, clauses.ORDINARY_SHEAR
)
_MINIMUM = Requirement(
    "capacity_shear",
    "shear.minimum_check",
    "A_v",
    ">=",
    "A_v_min",
    Kind.AREA,
    clauses.MINIMUM_SHEAR_STEEL,
    headline=False,
)
_SPACING = Requirement(
    "capacity_shear", "aci.shear_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.SHEAR_SPACING, headline=False
)


class _Zone(NamedTuple):
    requirement: Requirement
    spacing: float
    has_concrete: bool = True


class PlaneShear:
    """One plane of one column."""

    def __init__(
        self, rules: SeismicRules, sheet: Sheet, column: SeismicColumn, plane: Plane, edition: Edition
    ) -> None:
        self._rules, self._sheet, self._column, self._plane, self._edition = rules, sheet, column, plane, edition

    def check(self, hoops: Hoops) -> tuple[CapacityShear, list[Finding]]:
        frame, length = self._plane.frame, self._column.shear_length(self._plane)
        if frame in ("special", "gravity"):
            return (
                self._from_probable_moments(hoops, length)
                if length
                else without_length(self._sheet, clauses.PROBABLE_SHEAR)
            )
        requirement = _ORDINARY if frame == "ordinary" else _INTERMEDIATE
        if not length:
            return without_length(
                self._sheet, clauses.ORDINARY_SHEAR if frame == "ordinary" else clauses.INTERMEDIATE_SHEAR
            )
        if frame == "ordinary" and not self._sheet.compare(
            _SQUAT, length, 5 * self._column.section.depth(self._plane.axis)
        ):
            return CapacityShear(), [
                self._sheet.verdict("capacity_shear", Status.PASS, "aci.seismic.not_squat", requirement.clause)
            ]
        return self._from_nominal_moments(_Zone(requirement, hoops.spacing), length)

    def _from_probable_moments(self, hoops: Hoops, length: float) -> tuple[CapacityShear, list[Finding]]:
        """18.7.6."""
        rules, sheet, column, plane = self._rules, self._sheet, self._column, self._plane
        sheet.reading("aci.seismic.reading.shear")
        probable = self._hinges("M_pr", OVERSTRESS)
        uncapped = capped = rules.hinge_shear(sheet, plane, probable, length, "V_p")
        if not column.is_short and any(end.has_beam_strengths for end in plane.ends):
            moments = list(map(self._end_moment, plane.ends, probable))
            capped = rules.hinge_shear(sheet, plane, moments, length, "V_p")
        shear = sheet(formulas.design_shear, capped, column.analysis_shear(plane))
        at_nominal = None
        if plane.frame == "special":
            at_nominal = rules.hinge_shear(sheet, plane, self._hinges("M_n"), length, "V_Mn")
        section = column.section
        is_light = sheet.compare(_LIGHT, column.forces.least_axial, section.shape.area * section.concrete.strength / 20)
        findings = self._check_zone(_Zone(_AT_ENDS, hoops.end_spacing, not is_light), shear, at_nominal)
        if has_middle(hoops) and hoops.spacing > hoops.end_spacing:
            findings += self._check_zone(_Zone(_BETWEEN, hoops.spacing), shear, at_nominal)
        return CapacityShear(probable[0], uncapped, shear), findings

    def _hinges(self, symbol: str, scale: float = 1.0) -> tuple[float, float]:
        """The column's own greatest moments, at the top and the bottom."""
        place = self._sheet, self._column, self._plane
        top = self._rules.greatest_moment(*place, symbol, scale)
        return top, self._rules.foot_moment(*place, top, scale)

    def _end_moment(self, end: ColumnEnd, probable: float) -> float:
        if not end.has_beam_strengths:
            return probable
        view = self._sheet.about(end.place).renaming(M_hinge="M_pr", sum_M_b="sum_M_pr")
        of_beams = self._rules.greatest_beam_sum(view, self._column.section, end, "sum_M_pr", OVERSTRESS)
        return capped_moment(view, self._plane, end, probable, of_beams)

    def _from_nominal_moments(self, zone: _Zone, length: float) -> tuple[CapacityShear, list[Finding]]:
        """18.3.3 and 18.4.3.1."""
        rules, sheet, column, plane = self._rules, self._sheet, self._column, self._plane
        nominal = self._hinges("M_n")
        uncapped = rules.hinge_shear(sheet, plane, nominal, length, "V_p")
        amplified = None if column.is_short else column.amplified_shear(plane, rules.seismic.overstrength)
        if amplified is None:
            sheet.note(
                "seismic.short_column" if column.is_short else "seismic.no_overstrength_cut", zone.requirement.clause
            )
            shear = sheet(formulas.design_shear, uncapped, column.analysis_shear(plane))
        else:
            sheet.reading("seismic.reading.overstrength")
            shear = sheet(formulas.shear_within_overstrength, uncapped, amplified, column.analysis_shear(plane))
        return CapacityShear(nominal[0], uncapped, shear), self._check_zone(zone, shear, None)

    def _check_zone(self, zone: _Zone, shear: float, at_nominal: float | None) -> list[Finding]:
        """`at_nominal` is the shear at the nominal moments, where falling short of it lowers φ."""
        sheet, section, edition = self._sheet, self._column.section, self._edition
        greatest_yield = edition.special_yield if self._plane.frame == "special" else constants.GRADE_60
        web = self._rules.code.once(
            sheet, resistance, section, self._plane.axis.other, edition, zone.spacing, greatest_yield
        )
        concrete = (
            concrete_shear(sheet, section, web, self._column.forces.least_axial, edition) if zone.has_concrete else 0.0
        )
        nominal = sheet(formulas.nominal_shear, concrete, web.steel, web.greatest_steel)
        is_brittle = at_nominal is not None and sheet.compare(_BRITTLE, nominal, at_nominal)
        factor = _REDUCTION_IF_BRITTLE if is_brittle else _REDUCTION
        findings: list[Finding] = [sheet.check(zone.requirement, shear, sheet(formulas.reduced_shear, factor, nominal))]
        if holds(shear, ">", factor * concrete / 2):
            is_heavy = holds(shear / factor - concrete, ">", web.greatest_steel / 2)
            limit = sheet(close_spacing, web.depth) if is_heavy else web.spacing_limit
            findings += (
                sheet.check(_MINIMUM, web.tie_area, web.minimum_tie_area),
                sheet.check(_SPACING, zone.spacing, limit),
            )
        return findings
