"""End zones, the spacing of hoops and of their legs, and laps, in each class of frame."""

from calcdoc.codes.aci318 import clauses, constants
from calcdoc.codes.aci318.editions import Edition
from calcdoc.codes.aci318.formulas.shear import wide_spacing
from calcdoc.codes.aci318.laps import development_length
from calcdoc.codes.aci318.seismic import formulas
from calcdoc.codes.aci318.seismic.confinement import Amount, check_amount
from calcdoc.codes.aci318.strength import squash_load
from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common.materials import aggregate_size_or
from calcdoc.codes.common.seismic.column import SeismicColumn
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
from calcdoc.codes.common.seismic.outcomes import Hoops
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Criterion, Finding, PassWithWarning, Requirement, Status, any_fails, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value

_HEAVY = Criterion("aci.seismic.heavy_load", "P_u_most", ">", r"0.3\,A_{g}\,f'_{c}", Kind.FORCE, clauses.HELD_BARS)
_STRONG = Criterion("aci.seismic.strong_concrete", "f_prime_c", ">", "", Kind.STRESS, clauses.HELD_BARS)
_CARRIES_WALL = Criterion(
    "aci.seismic.carries_wall", "P_u_most", ">", r"0.1\,A_{g}\,f'_{c}", Kind.FORCE, clauses.UNDER_WALLS
)
_HEAVY_GRAVITY = Criterion("aci.seismic.heavy_gravity", "P_u", ">", r"0.35\,P_{o}", Kind.FORCE, clauses.WITHIN_STRENGTH)

_END_SPACING = Requirement(
    "confinement", "seismic.end_spacing", "s_end", "<=", "s_max", Kind.LENGTH, clauses.HOOP_SPACING
)
_MIDDLE_SPACING = Requirement(
    "confinement", "seismic.middle_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.MIDDLE_HOOPS, headline=False
)
_HELD_SPACING = Requirement(
    "confinement", "aci.seismic.held_spacing", "h_x", "<=", "", Kind.LENGTH, clauses.HELD_BARS, headline=False
)
_EVERY_BAR = Requirement(
    "confinement", "aci.seismic.every_bar_held", "n_t", ">=", "n_b", Kind.NUMBER, clauses.HELD_BARS, headline=False
)
_GAP = Requirement(
    "confinement", "aci.seismic.hoop_gap", "s_clear", ">=", "", Kind.LENGTH, clauses.TIE_SPACING, headline=False
)
_BOND_BY_TIES = Requirement("bond", "aci.bond_by_ties", "K_tr", ">=", r"1.2\,d_{b}", Kind.LENGTH, clauses.BOND_LENGTH)
_BOND = Requirement("bond", "aci.seismic.bond", r"1.25\,l_{d}", "<=", r"0.5\,l_{u}", Kind.LENGTH, clauses.BOND_LENGTH)
_LAP_FIT = Requirement(
    "lap_length", "seismic.lap_fit", "l_lap", "<=", r"0.5\,l_{u}", Kind.LENGTH, clauses.SPECIAL_LAPS, headline=False
)
_INTERMEDIATE_ENDS = Requirement(
    "confinement", "seismic.end_spacing", "s_end", "<=", "s_max", Kind.LENGTH, clauses.INTERMEDIATE_HOOPS
)
_INTERMEDIATE_MIDDLE = Requirement(
    "confinement", "seismic.middle_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.SHEAR_SPACING, headline=False
)
_GRAVITY_SPACING = Requirement(
    "confinement", "aci.seismic.spacing_throughout", "s", "<=", "s_max", Kind.LENGTH, clauses.WITHIN_STRENGTH
)
_LAPS = LapRule(0.5, _LAP_FIT)
_MORE_FOR_GRAVITY = PassWithWarning.of("confinement", Phrase("aci.seismic.more_for_gravity"))


def special_hoops(sheet: Sheet, column: SeismicColumn, core: Core, edition: Edition) -> Confinement:
    """18.7.4 and 18.7.5."""
    section = column.section
    hoops = _zones(sheet, column, sheet(formulas.end_zone, core.greatest_side, column.height or 0.0))
    is_high = _is_high_demand(sheet, column)
    findings = _check_legs(sheet, section, core, is_high=is_high)
    bars = _bar_multiple(sheet, section, edition), core.smallest_bar
    limit = sheet(formulas.end_spacing_limit, core.least_side, *bars, _spacing_by_legs(sheet, core))
    findings += sheet.check(_END_SPACING, hoops.end_spacing, limit), *_check_gap(sheet, section, hoops)
    amount = Amount(axial=column.forces.greatest_axial if is_high else None)
    areas, of_amount = check_amount(sheet, section, core, hoops.end_spacing, amount)
    findings += of_amount
    if not any_fails(of_amount) and _gravity_needs_more(sheet.quiet(), column, core, hoops):
        findings.append(_MORE_FOR_GRAVITY)
    if has_middle(hoops):
        findings.append(sheet.check(_MIDDLE_SPACING, hoops.spacing, sheet(formulas.middle_spacing_limit, *bars)))
    if holds(core.cover, ">", constants.DEEPEST_PLAIN_COVER.of(sheet.units)):
        findings.append(sheet.verdict("confinement", Status.NOT_CHECKED, "aci.seismic.deep_cover", clauses.DEEP_COVER))
    findings += (
        *unknown_layout(sheet, section, core, clauses.HELD_BARS),
        *unknown_height(sheet, column, clauses.END_ZONE),
    )
    sheet.note(
        "aci.seismic.hoops_continue",
        clauses.JOINT_HOOPS,
        depth=Value(constants.INTO_FOOTING.of(sheet.units), Kind.LENGTH),
    )
    findings += _check_bond(sheet, column, core, edition)
    lap, of_lap = _LAPS.check(sheet, column, hoops, column.lap_length, limit)
    return Confinement(hoops._replace(end_spacing_limit=limit, lap=lap), areas, findings + of_lap)


def intermediate_hoops(sheet: Sheet, column: SeismicColumn, core: Core, edition: Edition) -> Confinement:
    """18.4.3."""
    section = column.section
    hoops = _zones(sheet, column, sheet(formulas.intermediate_end_zone, core.greatest_side, column.height or 0.0))
    hoops = hoops._replace(lap=free_lap(column, hoops))
    if section.spiral:
        return Confinement(
            hoops,
            {},
            [sheet.verdict("confinement", Status.PASS, "aci.seismic.spiral_exempt", clauses.INTERMEDIATE_HOOPS)],
        )
    if not edition.spaces_hoops_by_grade:
        limit = sheet(
            formulas.intermediate_spacing_2014, core.smallest_bar, section.ties.size.diameter, core.least_side
        )
    else:
        equation = (
            formulas.intermediate_spacing_of_strong_bars
            if _is_strong(sheet, section)
            else formulas.intermediate_spacing
        )
        limit = sheet(equation, core.smallest_bar, core.least_side)
    findings = [sheet.check(_INTERMEDIATE_ENDS, hoops.end_spacing, limit), *_check_gap(sheet, section, hoops)]
    if has_middle(hoops):
        depth = min(bar_geometry.web(section, direction).effective_depth for direction in Axis)
        findings.append(sheet.check(_INTERMEDIATE_MIDDLE, hoops.spacing, sheet(wide_spacing, depth)))
    sheet.note("seismic.first_hoop", clauses.INTERMEDIATE_HOOPS)
    findings += unknown_height(sheet, column, clauses.INTERMEDIATE_HOOPS)
    return Confinement(hoops._replace(end_spacing_limit=limit), {}, findings)


def hoops_within_strength(sheet: Sheet, column: SeismicColumn, core: Core, edition: Edition) -> Confinement:
    """18.14.3.2."""
    section, forces = column.section, column.forces
    hoops = _zones(sheet, column, sheet(formulas.end_zone, core.greatest_side, column.height or 0.0))
    limit = sheet(formulas.middle_spacing_limit, 6, core.smallest_bar)
    findings = [sheet.check(_GRAVITY_SPACING, hoops.spacing, limit), *_check_gap(sheet, section, hoops)]
    is_high = edition.gravity_columns_have_high_demand and _is_high_demand(sheet, column)
    findings += _check_legs(sheet, section, core, is_high=is_high)
    areas: dict[Axis, float] = {}
    if sheet.compare(_HEAVY_GRAVITY, forces.heaviest_axial, 0.35 * squash_load(sheet, section, edition)):
        amount = Amount(0.5, forces.greatest_axial if is_high else None)
        areas, of_amount = check_amount(sheet, section, core, hoops.end_spacing, amount)
        findings += of_amount
    findings += (
        *unknown_layout(sheet, section, core, clauses.HELD_BARS),
        *unknown_height(sheet, column, clauses.END_ZONE),
    )
    return Confinement(hoops._replace(end_spacing_limit=limit, lap=free_lap(column, hoops)), areas, findings)


def ordinary_hoops(sheet: Sheet, column: SeismicColumn, core: Core, edition: Edition) -> Confinement:
    """18.3 adds nothing to the ties of any column. Those in the joint follow chapter 15."""
    spacing = column.section.ties.spacing
    sheet.note("aci.seismic.ordinary_ties", clauses.JOINT_TIES)
    hoops = Hoops(
        column.height, None, None, spacing, spacing, min(spacing, constants.WIDEST_JOINT_TIES.of(sheet.units))
    )
    return Confinement(hoops._replace(lap=free_lap(column, hoops)), {}, [])


def _zones(sheet: Sheet, column: SeismicColumn, length: float) -> Hoops:
    """18.7.5.6."""
    section, throughout = column.section, column.is_short
    if column.column.seismic.under_wall:
        threshold = 0.1 * section.shape.area * section.concrete.strength
        throughout |= sheet.compare(_CARRIES_WALL, column.forces.greatest_axial, threshold)
    hoops = zones(sheet, column, length, length, throughout=throughout)
    return hoops._replace(joint_spacing=min(hoops.end_spacing, constants.WIDEST_JOINT_TIES.of(sheet.units)))


def _is_high_demand(sheet: Sheet, column: SeismicColumn) -> bool:
    """18.7.5.2(f)."""
    section = column.section
    strength, limit = section.concrete.strength, constants.HIGH_STRENGTH.of(sheet.units)
    if sheet.compare(_HEAVY, column.forces.greatest_axial, 0.3 * section.shape.area * strength):
        return True
    return (sheet if strength > limit else sheet.quiet()).compare(_STRONG, strength, limit)


def _check_legs(sheet: Sheet, section: Section, core: Core, *, is_high: bool) -> list[Finding]:
    """18.7.5.2."""
    limit = (constants.HELD_BARS_UNDER_LOAD if is_high else constants.HELD_BARS).of(sheet.units)
    findings: list[Finding] = []
    for face in core.faces:
        view = sheet.about(face.place)
        findings.append(view.check(_HELD_SPACING, face.held_spacing, limit))
        if is_high and face.bars:
            findings.append(view.check(_EVERY_BAR, face.legs, face.bars))
    return findings


def _spacing_by_legs(sheet: Sheet, core: Core) -> float:
    """A ring holds every bar, so it takes the upper bound."""
    held = max((face.held_spacing for face in core.faces), default=0.0)
    return (sheet if core.faces else sheet.quiet())(formulas.spacing_by_legs, held)


def _is_strong(sheet: Sheet, section: Section) -> bool:
    return holds(section.steel.strength, ">", constants.GRADE_60.of(sheet.units))


def _bar_multiple(sheet: Sheet, section: Section, edition: Edition) -> float:
    return 5 if edition.spaces_hoops_by_grade and _is_strong(sheet, section) else 6


def _check_gap(sheet: Sheet, section: Section, hoops: Hoops) -> list[Finding]:
    """The ties' own check covers the wider spacing."""
    if hoops.end_spacing == hoops.spacing:
        return []
    aggregate = aggregate_size_or(sheet.quiet(), section.concrete, constants.USUAL_AGGREGATE.of(sheet.units))
    return [sheet.check(_GAP, hoops.end_spacing - section.ties.size.diameter, 4 * aggregate / 3)]


def _gravity_needs_more(quiet: Sheet, column: SeismicColumn, core: Core, hoops: Hoops) -> bool:
    """Some read the table's axial force as that of any combination."""
    section, forces = column.section, column.forces
    threshold = max(0.3 * section.shape.area * section.concrete.strength, forces.greatest_axial)
    if forces.heaviest_axial <= threshold:
        return False
    return any_fails(check_amount(quiet, section, core, hoops.end_spacing, Amount(axial=forces.heaviest_axial))[1])


def _check_bond(sheet: Sheet, column: SeismicColumn, core: Core, edition: Edition) -> list[Finding]:
    """18.7.4.3. The ties count only where their legs are known."""
    section, ties = column.section, column.section.ties
    if not edition.limits_development_length:
        return []
    if (height := column.least_clear_height) is None:
        return [sheet.verdict(_BOND.name, Status.NOT_CHECKED, "seismic.no_height", clauses.BOND_LENGTH)]
    faces = [(face.legs * ties.size.area, ties.spacing, face.bars) for face in core.faces if face.bars]
    index = sheet(formulas.tie_index, *min(faces, key=lambda face: face[0] / face[2])) if faces else 0.0
    diameter = bar_geometry.bar_diameters(section)[1]
    if edition.ties_may_secure_bond and holds(index, ">=", 1.2 * diameter):
        return [sheet.check(_BOND_BY_TIES, index, 1.2 * diameter)]
    confinement = sheet(formulas.bond_confinement, bar_geometry.bar_clearance(section), index, diameter)
    length = development_length(sheet, section, diameter, confinement, edition)
    return [sheet.check(_BOND, 1.25 * length, height / 2)]
