"""18.7.5, the amount of hoops: Table 18.7.5.4 for rectangles and for circles."""

from typing import NamedTuple

from calcdoc.codes.aci318 import clauses, constants
from calcdoc.codes.aci318.formulas import detailing as spirals
from calcdoc.codes.aci318.seismic import formulas
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.seismic.formulas import core_area, core_side
from calcdoc.codes.common.seismic.hoops import Core
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_AREA = Requirement("confinement", "seismic.hoop_amount", "A_sh", ">=", "A_sh_req", Kind.AREA, clauses.CONFINEMENT)
_RING = Requirement("confinement", "seismic.hoop_amount", "rho_s", ">=", "rho_req", Kind.PERCENT, clauses.CONFINEMENT)


class Amount(NamedTuple):
    """The `share` of the table that is asked for. `axial` is the force of its last expression, where that applies."""

    share: float = 1.0
    axial: float | None = None


def check_amount(
    sheet: Sheet, section: Section, core: Core, spacing: float, amount: Amount
) -> tuple[dict[Axis, float], list[Finding]]:
    """The area that the legs need about each axis, and the checks."""
    if section.form == "polygon":
        return {}, []
    sheet.reading("aci.seismic.reading.confinement")
    tie_yield, greatest = section.tie_steel.strength, constants.GRADE_100.of(sheet.units)
    if holds(tie_yield, ">", greatest):
        tie_yield = sheet.given("aci.capped_yield", "f_yt", greatest, Kind.STRESS, clauses.SPECIAL_STEEL)
    return (_of_circle if section.form == "circle" else _of_rectangle)(sheet, section, core, spacing, amount, tie_yield)


def _of_rectangle(
    sheet: Sheet, section: Section, core: Core, spacing: float, amount: Amount, tie_yield: float
) -> tuple[dict[Axis, float], list[Finding]]:
    shape, concrete = section.shape, section.concrete.strength
    area = sheet(core_area, shape.width, shape.depth, core.cover)
    ratios = [sheet(formulas.hoop_ratio, shape.area, area, concrete, tie_yield)]
    if amount.axial is not None:
        held = sheet(formulas.held_bars_factor, 2 * sum(face.legs for face in core.faces) - 4)
        factor = sheet(formulas.strength_factor, concrete)
        ratios.append(sheet(formulas.hoop_ratio_under_load, factor, held, amount.axial, tie_yield, area))
    ratio, areas, findings = _required(sheet, ratios, amount.share), {}, list[Finding]()
    for face in core.faces:
        view = sheet.about(about(face.axis)).renaming(b="b" if face.axis is Axis.X else "h", A_v="A_sh")
        areas[face.axis] = view(formulas.hoop_area, ratio, spacing, view(core_side, face.side, core.cover))
        findings.append(view.check(_AREA, view(shared.tie_area, face.legs, section.ties.size.area), areas[face.axis]))
    return areas, findings


def _of_circle(
    sheet: Sheet, section: Section, core: Core, spacing: float, amount: Amount, tie_yield: float
) -> tuple[dict[Axis, float], list[Finding]]:
    hoop, concrete = section.ties.size, section.concrete.strength
    diameter = sheet(spirals.core_diameter, section.shape.width, core.cover)
    area = sheet.renaming(A_ch="A_core")(spirals.core_area, diameter)
    ratios = [sheet(formulas.ring_ratio, section.shape.area, area, concrete, tie_yield)]
    if amount.axial is not None:
        factor = sheet(formulas.strength_factor, concrete)
        ratios.append(sheet(formulas.ring_ratio_under_load, factor, amount.axial, tie_yield, area))
    needed = _required(sheet, ratios, amount.share)
    provided = sheet.renaming(s="s_end")(spirals.spiral_ratio, hoop.area, diameter, hoop.diameter, spacing)
    return dict.fromkeys(Axis, 2 * hoop.area * needed / provided), [sheet.check(_RING, provided, needed)]


def _required(sheet: Sheet, ratios: list[float], share: float) -> float:
    title = "seismic.required_ratio" if share == 1 else "aci.seismic.half_ratio"
    return sheet.given(title, "rho_req", share * max(ratios), Kind.PERCENT, clauses.CONFINEMENT)
