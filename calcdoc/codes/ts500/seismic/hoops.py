"""7.3.3, 7.3.4 and 7.5.2.3: laps, and the hoops of the end zones, the middle and the joint."""

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.seismic import joints
from calcdoc.codes.common.seismic.column import SeismicColumn
from calcdoc.codes.common.seismic.formulas import core_area, core_side
from calcdoc.codes.common.seismic.hoops import (
    Confinement,
    Core,
    LapRule,
    has_middle,
    unknown_height,
    unknown_layout,
    zones,
)
from calcdoc.codes.common.seismic.outcomes import Hoops
from calcdoc.codes.ts500.laps import anchorage_length
from calcdoc.codes.ts500.seismic import clauses, formulas
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Criterion, Finding, Requirement
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_LIGHT = Criterion("ts.seismic.two_thirds", "N_d_most", "<=", r"0.2\,A_{c}\,f_{ck}", Kind.FORCE, clauses.END_ZONES)
_SIZE = Requirement(
    "confinement", "ts.seismic.hoop_size", "phi_w", ">=", "", Kind.LENGTH, clauses.END_ZONES, headline=False
)
_LEGS = Requirement(
    "confinement",
    "ts.seismic.leg_spacing",
    "a_h",
    "<=",
    r"25\,\phi_{w}",
    Kind.LENGTH,
    clauses.END_ZONES,
    headline=False,
)
_END_SPACING = Requirement("confinement", "seismic.end_spacing", "s_end", "<=", "s_max", Kind.LENGTH, clauses.END_ZONES)
_LIMITED_SPACING = Requirement(
    "confinement", "seismic.end_spacing", "s_end", "<=", "s_max", Kind.LENGTH, clauses.LIMITED
)
_CLOSEST = Requirement(
    "confinement", "ts.seismic.least_spacing", "s_end", ">=", "", Kind.LENGTH, clauses.END_ZONES, headline=False
)
_MIDDLE_SPACING = Requirement(
    "confinement", "seismic.middle_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.MIDDLE_ZONE, headline=False
)
_AREA = Requirement("confinement", "seismic.hoop_amount", "A_sh", ">=", "A_sh_req", Kind.AREA, clauses.END_ZONES)
_RING = Requirement("confinement", "seismic.hoop_amount", "rho_s", ">=", "rho_req", Kind.PERCENT, clauses.END_ZONES)
_LAP_FIT = Requirement(
    "lap_length", "seismic.lap_fit", "l_bd", "<=", r"l_{n}/3", Kind.LENGTH, clauses.LAPS, headline=False
)
_LAPS = LapRule(1 / 3, _LAP_FIT)


def check_hoops(sheet: Sheet, column: SeismicColumn, core: Core) -> Confinement:
    section = column.section
    top = bottom = sheet(formulas.end_zone, column.height or 0.0, core.greatest_side)
    if any(plane.is_cantilever for plane in column.planes):
        bottom = sheet(formulas.cantilever_zone, top, core.greatest_side)
    hoops = zones(sheet, column, top, bottom, throughout=column.is_short)
    findings: list[Finding] = [sheet.check(_SIZE, section.ties.size.diameter, 8.0), *_check_legs(sheet, section, core)]
    limit = _end_spacing_limit(sheet, column, core)
    findings.append(sheet.check(_LIMITED_SPACING if _is_relaxed(column) else _END_SPACING, hoops.end_spacing, limit))
    if not section.spiral:
        findings.append(sheet.check(_CLOSEST, hoops.end_spacing, 50.0))
    areas, of_amount = _check_amount(sheet, column, core, hoops.end_spacing)
    findings += of_amount
    if has_middle(hoops):
        findings.append(
            sheet.check(_MIDDLE_SPACING, hoops.spacing, sheet(formulas.middle_spacing_limit, core.least_side))
        )
    findings += (
        *unknown_layout(sheet, section, core, clauses.END_ZONES),
        *unknown_height(sheet, column, clauses.END_ZONES),
    )
    sheet.note("ts.seismic.hooks", clauses.HOOKS)
    sheet.reading("ts.seismic.reading.laps")
    needed = anchorage_length(sheet.quiet(), section) if column.lap_length else None
    lap, of_lap = _LAPS.check(sheet, column, hoops, needed, sheet(formulas.lap_spacing_limit, core.least_side))
    hoops = hoops._replace(end_spacing_limit=limit, lap=lap, joint_spacing=_joint_spacing(sheet, column, hoops))
    return Confinement(hoops, areas, findings + of_lap)


def _is_relaxed(column: SeismicColumn) -> bool:
    """A short column has the hoops of high ductility in any frame."""
    return column.frame == "limited" and not column.is_short


def _check_legs(sheet: Sheet, section: Section, core: Core) -> list[Finding]:
    """An outer leg lies beyond the corner bar that it holds."""
    hoop = section.ties.size.diameter
    beyond_bar = (bar_geometry.bar_diameters(section)[1] + hoop) / 2
    return [
        sheet.about(face.place).check(_LEGS, face.held_spacing + beyond_bar * (2 if face.legs == 2 else 1), 25 * hoop)
        for face in core.faces
    ]


def _end_spacing_limit(sheet: Sheet, column: SeismicColumn, core: Core) -> float:
    equation = formulas.limited_spacing_limit if _is_relaxed(column) else formulas.end_spacing_limit
    limit = sheet(equation, core.least_side, core.smallest_bar)
    if column.section.spiral:
        return min(limit, sheet(formulas.pitch_limit, sheet.quiet()(core_side, core.least_side, core.cover)))
    return limit


def _check_amount(
    sheet: Sheet, column: SeismicColumn, core: Core, spacing: float
) -> tuple[dict[Axis, float], list[Finding]]:
    """Equations 7.1 and 7.2."""
    section, hoop = column.section, column.section.ties.size
    if section.form == "polygon":
        return {}, []
    sheet.reading("ts.seismic.reading.confinement")
    shape, share, strengths = (
        section.shape,
        _share(sheet, column),
        (section.concrete.strength, section.tie_steel.strength),
    )
    if section.form == "circle":
        diameter = sheet.renaming(b="D")(core_side, shape.width, core.cover)
        needed = sheet(formulas.ring_ratio, share, shape.area, sheet(formulas.ring_core_area, diameter), *strengths)
        provided = sheet(formulas.ring_provided, hoop.area, diameter, hoop.diameter, spacing)
        return dict.fromkeys(Axis, 2 * hoop.area * needed / provided), [sheet.check(_RING, provided, needed)]
    ratio = sheet(
        formulas.hoop_ratio, share, shape.area, sheet(core_area, shape.width, shape.depth, core.cover), *strengths
    )
    areas, findings = {}, list[Finding]()
    for face in core.faces:
        view = sheet.about(about(face.axis)).renaming(b="b" if face.axis is Axis.X else "h", A_v="A_sh")
        areas[face.axis] = view(
            formulas.hoop_area, ratio, spacing, view(formulas.hoop_side, face.side, core.cover, hoop.diameter)
        )
        findings.append(view.check(_AREA, view(shared.tie_area, face.legs, hoop.area), areas[face.axis]))
    return areas, findings


def _share(sheet: Sheet, column: SeismicColumn) -> float:
    section = column.section
    if _is_relaxed(column):
        return sheet.given("ts.seismic.half", "k_h", 0.5, Kind.NUMBER, clauses.LIMITED)
    threshold = 0.2 * section.shape.area * section.concrete.strength
    return 2 / 3 if sheet.compare(_LIGHT, column.forces.greatest_axial, threshold) else 1.0


def _joint_spacing(sheet: Sheet, column: SeismicColumn, hoops: Hoops) -> float:
    """The end zone's hoops, no further apart, exceed the share of them that the joint needs."""
    plane, section = column.planes[0], column.section
    size = joints.joint_size(sheet.quiet(), section, plane.axis)
    is_confined = (
        column.frame == "high" and section.form != "polygon" and joints.is_confined_all_round(size, plane.ends[0])
    )
    spacing = min(hoops.end_spacing, 150.0 if is_confined else 100.0)
    depth = Value(bar_geometry.least_dimension(section), Kind.LENGTH) if sheet.recording else ""
    sheet.note("ts.seismic.hoops_continue", clauses.JOINT_HOOPS, spacing=Value(spacing, Kind.LENGTH), depth=depth)
    return spacing
