"""Proportions, bars and links (9.5)."""

import math

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.materials import aggregate_size_or
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.cover import check_cover
from calcdoc.codes.ec2.formulas import detailing as formulas
from calcdoc.mechanics.geometry import sides
from calcdoc.model.sections import PointBars, Section
from calcdoc.sheet.entries import Check, Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_USUAL_AGGREGATE = 20.0
# An outline that turns by less is a curve, and has no corner there.
_LEAST_CORNER = math.radians(31)

_PROPORTIONS = Requirement(
    "dimensions", "ec2.proportions", "h_max", "<=", r"4\,b_{min}", Kind.LENGTH, clauses.PROPORTIONS
)
_LEAST_STEEL = Requirement("steel_ratio", "ec2.enough_steel", "A_s", ">=", "A_s_min", Kind.AREA, clauses.BARS)
_MOST_STEEL = Requirement("steel_ratio", "detailing.most_steel", "rho", "<=", "", Kind.PERCENT, clauses.BARS)
_BAR_COUNT = Requirement("bar_count", "detailing.bar_count", "n_b", ">=", "", Kind.NUMBER, clauses.BARS)
_CORNERS = Requirement("bar_count", "ec2.corner_bars", "", ">=", "", Kind.NUMBER, clauses.BARS)
_BAR_SIZE = Requirement("bar_size", "ec2.least_bar", "phi_min", ">=", "phi_l_min", Kind.LENGTH, clauses.BARS)
_BAR_GAP = Requirement("bar_spacing", "detailing.bar_gap", "s_clear", ">=", "s_min", Kind.LENGTH, clauses.BAR_SPACING)
_SPACING = Requirement("ties", "detailing.tie_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.LINKS)
_END_SPACING = Requirement("ties", "ec2.end_spacing", "s_end", "<=", "s_end_max", Kind.LENGTH, clauses.LINKS)
_LINK_SIZE = Requirement(
    "ties", "detailing.tie_size", "phi_w", ">=", "phi_w_min", Kind.LENGTH, clauses.LINKS, headline=False
)
_HELD_BARS = Requirement("ties", "ec2.held_bars", "a_h", "<=", "", Kind.LENGTH, clauses.LINKS, headline=False)


def larger_side(section: Section) -> float:
    return max(section.shape.width, section.shape.depth)


def check_section(sheet: Sheet, section: Section) -> tuple[Finding, ...]:
    sheet.heading("ec2.section_and_materials", 2)
    longest, limit = larger_side(section), 4 * bar_geometry.least_dimension(section)
    if holds(longest, "<=", limit):
        return (sheet.check(_PROPORTIONS, longest, limit), *materials.check_classes(sheet, section))
    is_wall = sheet.verdict("dimensions", Status.NOT_CHECKED, "ec2.wall", clauses.PROPORTIONS)
    return (is_wall, *materials.check_classes(sheet, section))


def check_least_steel(sheet: Sheet, annex: Parameters, section: Section, axial: float) -> Check:
    sheet.heading("detailing.bars", 2)
    steel = materials.design_yield(sheet.quiet(), annex, section.steel)
    least = sheet.renaming(N_Ed="N_Ed_max")(formulas.least_steel, axial, steel, section.shape.area)
    return sheet.check(_LEAST_STEEL, section.steel_area, least)


def check_bars(sheet: Sheet, annex: Parameters, section: Section) -> tuple[Finding, ...]:
    smallest, largest = bar_geometry.bar_diameters(section)
    ratio = sheet.renaming(A_g="A_c", A_st="A_s")(shared.steel_ratio, section.steel_area, section.shape.area)
    findings = [sheet.check(_MOST_STEEL, ratio, 0.04), _check_count(sheet, section)]
    findings.append(sheet.check(_BAR_SIZE, smallest, annex.least_bar))
    aggregate = aggregate_size_or(sheet, section.concrete, _USUAL_AGGREGATE)
    least_gap = sheet(formulas.least_gap, largest, aggregate)
    findings.append(sheet.check(_BAR_GAP, bar_geometry.least_clear_spacing(section), least_gap))
    return (*findings, *check_cover(sheet, annex, section, aggregate))


def _check_count(sheet: Sheet, section: Section) -> Check:
    if section.form != "circle" and isinstance(section.layout, PointBars) and (corners := _corners(section)):
        return sheet.check(_CORNERS, sum(corners), len(corners))
    return sheet.check(_BAR_COUNT, len(section.bars), 4)


def _corners(section: Section) -> list[bool]:
    """For each outer corner, whether a bar stands within twice the distance that the least cover would give it."""
    shape = section.shape
    inset, edges, found = min(shape.distance_inside(bar.x, bar.y) for bar in section.bars), sides(shape.outline), []
    for ((x0, y0), (x1, y1)), (_, (x2, y2)) in zip(edges, edges[1:] + edges[:1], strict=True):
        turn = math.remainder(math.atan2(y2 - y1, x2 - x1) - math.atan2(y1 - y0, x1 - x0), math.tau)
        if turn > _LEAST_CORNER:
            found.append(any(math.hypot(b.x - x1, b.y - y1) <= 2 * inset / math.cos(turn / 2) for b in section.bars))
    return found


def check_links(sheet: Sheet, section: Section) -> tuple[Finding, ...]:
    sheet.heading("detailing.spiral" if section.spiral else "detailing.ties", 2)
    sheet.reading("ec2.reading.links")
    ties, (smallest, largest) = section.ties, bar_geometry.bar_diameters(section)
    widest = sheet(formulas.link_spacing_limit, smallest, bar_geometry.least_dimension(section))
    findings: list[Finding] = [
        sheet.check(_END_SPACING, ties.spacing_at_ends, sheet(formulas.end_spacing_limit, widest)),
        sheet.check(_SPACING, ties.spacing, widest),
        sheet.check(_LINK_SIZE, ties.size.diameter, sheet(formulas.least_link, largest)),
    ]
    if faces := bar_geometry.faces(section):
        for face in faces:
            held = [face.bars[index] for index in face.held]
            furthest = max(min(bar_geometry.centre_distance(bar, other) for other in held) for bar in face.bars)
            view = sheet if furthest else sheet.quiet()
            findings.append(view.about(Phrase(f"detailing.face_{face.side}")).check(_HELD_BARS, furthest, 150.0))
    elif not bar_geometry.lies_on_one_ring(section):
        findings.append(sheet.verdict("ties", Status.NOT_CHECKED, "detailing.tie_layout_unknown", clauses.LINKS))
    return tuple(findings)
