"""The section's size, its bars, and its ties or spiral."""

import math
from itertools import pairwise

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common.cover import CoverRules
from calcdoc.codes.common.materials import aggregate_size_or
from calcdoc.codes.ecp203 import clauses, constants, materials
from calcdoc.codes.ecp203.editions import Edition
from calcdoc.codes.ecp203.formulas import detailing as formulas
from calcdoc.codes.ecp203.strength import core_diameter, spiral_core
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import NOISE, Criterion, Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_LEAST_SIDE, _WALL_PROPORTION, _LONGEST_BARE_SIDE = 200.0, 5, 300.0
# By the four classes of exposure, for concrete stronger than 25 MPa. Weaker concrete needs 5 mm more.
_LEAST_COVER = {"indoor": 20.0, "outdoor": 25.0, "wet": 30.0, "corrosive": 40.0, "against_ground": 30.0}
_LEAST_BAR, _GREATEST_BAR_SPACING, _USUAL_AGGREGATE = 12.0, 250.0, 20.0
_REACH_OF_A_LEG, _LEAST_TIE_VOLUME = 150.0, 0.0025
_LEAST_SPIRAL, _LEAST_PITCH, _GREATEST_PITCH = 8.0, 30.0, 80.0

_SIDE = Requirement("dimensions", "ecp.least_side", "b_min", ">=", "", Kind.LENGTH, clauses.LEAST_SIDE)
_BAR_COUNT = Requirement("bar_count", "detailing.bar_count", "n_b", ">=", "", Kind.NUMBER, clauses.BARS)
_BAR_SIZE = Requirement("bar_size", "ecp.bar_size", "phi_min", ">=", "", Kind.LENGTH, clauses.BARS)
_BAR_GAP = Requirement("bar_spacing", "detailing.bar_gap", "s_clear", ">=", "s_min", Kind.LENGTH, clauses.BAR_GAP)
_BAR_SPACING = Requirement("bar_spacing", "ecp.bar_spacing", "s_b", "<=", "", Kind.LENGTH, clauses.BARS)
_BARE_SIDE = Requirement("bar_spacing", "ecp.corner_bars_only", "", "<=", "", Kind.LENGTH, clauses.BARS, headline=False)
_COVER = CoverRules(clauses.COVER, unknown=("corrosive", "against_ground"))
_TIE_SPACING = Requirement("ties", "detailing.tie_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.TIES)
_TIE_SIZE = Requirement(
    "ties", "detailing.tie_size", "phi_st", ">=", "phi_st_min", Kind.LENGTH, clauses.TIES, headline=False
)
_TIE_VOLUME = Requirement("ties", "ecp.tie_volume", "mu_st", ">=", "", Kind.PERCENT, clauses.TIE_VOLUME)
_LEGS = Requirement("ties", "detailing.legs", "n_t", ">=", "", Kind.NUMBER, clauses.BARS, headline=False)
_FAR_APART = Criterion("ecp.bars_far_apart", "s_b", ">", "", Kind.LENGTH, clauses.BARS)
_SPIRAL_RATIO = Requirement("ties", "ecp.spiral_check", "mu_sp", ">=", "mu_sp_min", Kind.PERCENT, clauses.SPIRAL)
_SPIRAL_SIZE = Requirement(
    "ties", "detailing.spiral_size", "phi_st", ">=", "", Kind.LENGTH, clauses.SPIRAL, headline=False
)
_OPEN_SPIRAL = Requirement("ties", "ecp.least_pitch", "p", ">=", "", Kind.LENGTH, clauses.SPIRAL, headline=False)
_CLOSE_SPIRAL = Requirement("ties", "ecp.greatest_pitch", "p", "<=", "", Kind.LENGTH, clauses.SPIRAL, headline=False)


def check_detailing(sheet: Sheet, section: Section, edition: Edition) -> tuple[Finding, ...]:
    findings = _check_bars(sheet, section)
    sheet.heading("detailing.spiral" if section.spiral else "detailing.ties", 2)
    findings += (_check_spiral if section.spiral else _check_ties)(sheet, section)
    findings += _check_support(sheet, section)
    sheet.heading("ecp.size_cover" if edition.has_known_laps else "ecp.size_cover_laps", 2)
    least = bar_geometry.least_dimension(section)
    findings.append(sheet.check(_SIDE, least, _LEAST_SIDE))
    if holds(max(section.shape.width, section.shape.depth), ">", _WALL_PROPORTION * least):
        findings.append(sheet.verdict("dimensions", Status.NOT_CHECKED, "ecp.is_wall", clauses.COLUMN_OR_WALL))
    findings += _check_cover(sheet, section, edition)
    if not edition.has_known_laps and (section.splices != "couplers" or section.is_lapped):
        findings.append(sheet.verdict("lap_length", Status.NOT_CHECKED, "ecp.laps_not_checked"))
    return (*findings, *materials.unusual_materials(sheet, section, edition))


def _check_cover(sheet: Sheet, section: Section, edition: Edition) -> list[Finding]:
    sheet.reading("ecp.reading.own_cover" if edition.has_known_cover else "ecp.reading.cover")
    weak = holds(section.concrete.strength, "<=", constants.stress(sheet.units, 25))
    to_ties = _LEAST_COVER[section.exposure] + (5.0 if weak else 0.0)
    return _COVER.check(sheet, section, to_ties, bar_geometry.bar_diameters(section)[1])


def _check_bars(sheet: Sheet, section: Section) -> list[Finding]:
    smallest, largest = bar_geometry.bar_diameters(section)
    findings: list[Finding] = [
        sheet.check(_BAR_COUNT, len(section.bars), 6 if section.form == "circle" else 4),
        sheet.check(_BAR_SIZE, smallest, _LEAST_BAR),
    ]
    aggregate = aggregate_size_or(sheet, section.concrete, _USUAL_AGGREGATE)
    least_gap = sheet(formulas.least_gap, largest, aggregate)
    findings.append(sheet.check(_BAR_GAP, bar_geometry.least_clear_spacing(section), least_gap))
    for face in bar_geometry.faces(section):
        if len(face.bars) == 2:
            side = section.depth(Axis.Y if face.side == "b" else Axis.X)
            findings.append(_about_face(sheet, face).check(_BARE_SIDE, side, _LONGEST_BARE_SIDE))
    spacing = _widest_spacing(section)
    if spacing is None:
        return [*findings, sheet.verdict("bar_spacing", Status.NOT_CHECKED, "ecp.spacing_unknown", clauses.BARS)]
    return [*findings, sheet.check(_BAR_SPACING, spacing, _GREATEST_BAR_SPACING)]


def _widest_spacing(section: Section) -> float | None:
    """Between the centres of neighbours. None where bars at given points leave it open which those are."""
    if bar_geometry.lies_on_one_ring(section):
        ring = sorted(section.bars, key=lambda bar: math.atan2(bar.y, bar.x))
        return max(bar_geometry.centre_distance(*pair) for pair in pairwise((*ring, ring[0])))
    return max((face.spacing for face in bar_geometry.faces(section)), default=None)


def _check_ties(sheet: Sheet, section: Section) -> list[Finding]:
    ties, (smallest, largest) = section.ties, bar_geometry.bar_diameters(section)
    findings: list[Finding] = [
        sheet.check(_TIE_SPACING, ties.spacing, sheet(formulas.tie_spacing_limit, smallest)),
        sheet.check(_TIE_SIZE, ties.size.diameter, sheet(formulas.least_tie, largest)),
    ]
    if bar_geometry.lies_on_one_ring(section):
        length = sheet(formulas.circle_tie_length, core_diameter(sheet, section))
    elif bar_geometry.faces(section):
        inset = 2 * bar_geometry.clear_cover(section) + ties.size.diameter
        deep, wide = section.shape.depth - inset, section.shape.width - inset
        length = sheet(formulas.rectangle_tie_length, section.legs(Axis.Y), deep, section.legs(Axis.X), wide)
    else:
        return [*findings, sheet.verdict("ties", Status.NOT_CHECKED, "ecp.tie_volume_unknown", clauses.TIE_VOLUME)]
    ratio = sheet(formulas.tie_ratio, ties.size.area, length, section.shape.area, ties.spacing)
    return [*findings, sheet.check(_TIE_VOLUME, ratio, _LEAST_TIE_VOLUME)]


def _check_spiral(sheet: Sheet, section: Section) -> list[Finding]:
    spiral, core = section.ties, spiral_core(sheet.quiet(), section)
    provided = sheet(formulas.spiral_ratio, core.spiral_volume, core.area)
    strengths = section.concrete.strength, section.tie_steel.strength
    needed = sheet(formulas.least_spiral_ratio, *strengths, section.shape.area, core.area)
    return [
        sheet.check(_SPIRAL_RATIO, provided, needed),
        sheet.check(_OPEN_SPIRAL, spiral.spacing, _LEAST_PITCH),
        sheet.check(_CLOSE_SPIRAL, spiral.spacing, _GREATEST_PITCH),
        sheet.check(_SPIRAL_SIZE, spiral.size.diameter, _LEAST_SPIRAL),
    ]


def _about_face(sheet: Sheet, face: bar_geometry.Face) -> Sheet:
    return sheet.about(Phrase("detailing.face_b" if face.side == "b" else "ecp.face_t"))


def _check_support(sheet: Sheet, section: Section) -> list[Finding]:
    if bar_geometry.lies_on_one_ring(section):
        return []
    faces = bar_geometry.faces(section)
    if not faces:
        return [sheet.verdict("ties", Status.NOT_CHECKED, "detailing.tie_layout_unknown", clauses.BARS)]
    findings: list[Finding] = []
    for face in faces:
        if (bars := len(face.bars)) > 2:
            view = _about_face(sheet, face)
            every_bar = view.compare(_FAR_APART, face.spacing, _REACH_OF_A_LEG)
            reached = 0 if every_bar else math.floor(_REACH_OF_A_LEG / face.spacing * (1 + NOISE))
            # Two legs serve the bars between them that lie within reach of either.
            findings.append(view.check(_LEGS, face.legs, math.ceil((bars - 1) / (2 * reached + 1)) + 1))
    return findings
