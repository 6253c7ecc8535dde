"""The detailing that has a source. The shear at hinges, strong columns and joints have none, and are not checked."""

import math
from collections.abc import Sequence

from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.formulas import core_area, core_side, side_ratio
from calcdoc.codes.common.seismic.frames import frames_of
from calcdoc.codes.common.seismic.hoops import (
    Confinement,
    Core,
    LapRule,
    free_lap,
    has_middle,
    unknown_height,
    unknown_layout,
    zones,
)
from calcdoc.codes.common.seismic.outcomes import CapacityShear, Hoops, JointForces, JointOutcome
from calcdoc.codes.common.seismic.rules import NO_JOINT, SeismicRules
from calcdoc.codes.ecp203 import constants
from calcdoc.codes.ecp203.seismic import clauses, formulas
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_SIDE = Requirement("dimensions", "seismic.least_side", "b_min", ">=", "", Kind.LENGTH, clauses.ADEQUATE)
_SIDE_RATIO = Requirement("dimensions", "seismic.least_side_ratio", "r_b", ">=", "", Kind.NUMBER, clauses.ADEQUATE)
_LEAST_STEEL = Requirement("steel_ratio", "seismic.least_steel", "mu", ">=", "", Kind.PERCENT, clauses.ADEQUATE)
_MOST_STEEL = Requirement("steel_ratio", "seismic.most_steel", "mu", "<=", "", Kind.PERCENT, clauses.RECALLED)
_BARS = Requirement("bar_count", "ecp.seismic.bars_on_face", "n_b", ">=", "", Kind.NUMBER, clauses.LIMITED)
_END_SPACING = Requirement("confinement", "seismic.end_spacing", "s_end", "<=", "s_o", Kind.LENGTH, clauses.LIMITED)
_MIDDLE_SPACING = Requirement(
    "confinement", "seismic.middle_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.LIMITED, headline=False
)
_AREA = Requirement("confinement", "seismic.hoop_amount", "A_sh", ">=", "A_sh_req", Kind.AREA, clauses.HOOP_AREA)
_LAP_FIT = Requirement(
    "lap_length", "seismic.lap_fit", "l_lap", "<=", r"0.5\,H_{o}", Kind.LENGTH, clauses.RECALLED, headline=False
)
_LAPS = LapRule(0.5, _LAP_FIT)


class Rules(SeismicRules):
    has_vertical = False

    def project(self, sheet: Sheet) -> Sequence[Finding]:
        sheet.note("ecp.seismic.unconfirmed")
        return ()

    def laps_in_middle(self, column: Column) -> bool:
        return "adequate" in frames_of(self.code.model, column).values()

    def limits(self, sheet: Sheet, column: SeismicColumn) -> Sequence[Finding]:
        section, core = column.section, self.core(column.section)
        findings: list[Finding] = [
            sheet.about(face.place).check(_BARS, face.bars, 3) for face in core.faces if face.bars
        ]
        if column.column.seismic.under_wall:
            findings.append(
                sheet.verdict("frame_class", Status.NOT_CHECKED, "ecp.seismic.under_wall", clauses.RECALLED)
            )
        if column.frame == "limited":
            return findings
        ratio = sheet.quiet()(shared.steel_ratio, section.steel_area, section.shape.area)
        return [
            sheet.check(_LEAST_STEEL, ratio, 0.01),
            sheet.check(_MOST_STEEL, ratio, 0.04),
            sheet.check(_SIDE, core.least_side, 300.0),
            sheet.check(
                _SIDE_RATIO, sheet(side_ratio, min(section.shape.width, section.shape.depth), core.greatest_side), 0.4
            ),
            *findings,
        ]

    def confinement(self, sheet: Sheet, column: SeismicColumn) -> Confinement:
        section, core = column.section, self.core(column.section)
        length = sheet(formulas.end_zone, column.height or 0.0, core.greatest_side)
        hoops = zones(
            sheet, column, length, length, throughout=column.is_short or bool(column.column.seismic.under_wall)
        )
        multiple = 6 if holds(section.steel.strength, ">=", constants.stress(sheet.units, 500)) else 8
        limit = sheet(
            formulas.end_spacing_limit, multiple, core.smallest_bar, section.ties.size.diameter, core.least_side
        )
        findings: list[Finding] = [sheet.check(_END_SPACING, hoops.end_spacing, limit)]
        if has_middle(hoops):
            findings.append(sheet.check(_MIDDLE_SPACING, hoops.spacing, sheet(formulas.middle_spacing_limit, limit)))
        sheet.note("seismic.first_hoop", clauses.LIMITED)
        findings += (
            *unknown_layout(sheet, section, core, clauses.LIMITED),
            *unknown_height(sheet, column, clauses.END_ZONE),
        )
        hoops = hoops._replace(end_spacing_limit=limit)
        if column.frame == "limited":
            return Confinement(hoops._replace(lap=free_lap(column, hoops)), {}, findings)
        areas, of_amount = _check_amount(sheet, section, core, hoops.end_spacing)
        lap, of_lap = _LAPS.check(sheet, column, hoops, section.lap or column.lap_length, math.inf)
        return Confinement(hoops._replace(lap=lap), areas, [*findings, *of_amount, *of_lap])

    def capacity_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, hoops: Hoops
    ) -> tuple[CapacityShear, Sequence[Finding]]:
        return CapacityShear(), [
            sheet.verdict("capacity_shear", Status.NOT_CHECKED, "ecp.seismic.no_shear_rule", clauses.RECALLED)
        ]

    def strong_column(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointOutcome, Sequence[Finding]]:
        return NO_JOINT, [
            sheet.verdict("strong_column", Status.NOT_CHECKED, "ecp.seismic.no_ratio_rule", clauses.RECALLED)
        ]

    def joint_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointForces | None, Sequence[Finding]]:
        return None, [sheet.verdict("joint_shear", Status.NOT_CHECKED, "ecp.seismic.no_joint_rule", clauses.JOINTS)]


def _check_amount(
    sheet: Sheet, section: Section, core: Core, spacing: float
) -> tuple[dict[Axis, float], list[Finding]]:
    if section.form == "circle":
        return {}, [sheet.verdict("confinement", Status.NOT_CHECKED, "ecp.seismic.no_ring_rule", clauses.ADEQUATE)]
    if section.form == "polygon":
        return {}, []
    shape, areas, findings = section.shape, {}, list[Finding]()
    area = sheet.renaming(h="t")(core_area, shape.width, shape.depth, core.cover)
    ratio = sheet(formulas.hoop_ratio, shape.area, area, section.concrete.strength, section.tie_steel.strength)
    for face in core.faces:
        view = sheet.about(about(face.axis)).renaming(b="b" if face.axis is Axis.X else "t", A_v="A_sh")
        areas[face.axis] = view(formulas.hoop_area, ratio, spacing, view(core_side, face.side, core.cover))
        findings.append(view.check(_AREA, view(shared.tie_area, face.legs, section.ties.size.area), areas[face.axis]))
    return areas, findings
