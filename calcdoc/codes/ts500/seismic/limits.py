"""7.2, 7.3.1 and 7.3.2: materials, size, axial force and longitudinal steel. Both classes have the same."""

from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.seismic.column import SeismicColumn
from calcdoc.codes.common.seismic.hoops import core_of
from calcdoc.codes.ts500.seismic import clauses, formulas
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

# B420C is the weakest steel named. The margin admits Grade 60 and 4200 kgf/cm².
_WEAKEST_STEEL = 410.0

_CONCRETE = Requirement("materials", "seismic.least_concrete", "f_ck", ">=", "", Kind.STRESS, clauses.MATERIALS)
_STEEL = Requirement(
    "materials", "ts.seismic.least_yield", "f_yk", ">=", "", Kind.STRESS, clauses.MATERIALS, headline=False
)
_SIDE = Requirement("dimensions", "seismic.least_side", "b_min", ">=", "", Kind.LENGTH, clauses.SIZE)
_LEAST_STEEL = Requirement("steel_ratio", "seismic.least_steel", "rho_t", ">=", "", Kind.PERCENT, clauses.STEEL)
_MOST_STEEL = Requirement("steel_ratio", "seismic.most_steel", "rho_t", "<=", "", Kind.PERCENT, clauses.STEEL)
_BAR_SIZE = Requirement("bar_size", "ts.seismic.least_bar", "phi_min", ">=", "", Kind.LENGTH, clauses.STEEL)
_BARS = Requirement("bar_count", "seismic.bars_in_ring", "n_b", ">=", "", Kind.NUMBER, clauses.STEEL)
_AXIAL = Requirement("axial_limit", "ts.seismic.axial", "N_d_most", "<=", "N_max", Kind.FORCE, clauses.SIZE)


def check_section(sheet: Sheet, section: Section) -> list[Finding]:
    """The limit of 6 % at laps is that of TS 500 too, and is checked there."""
    core, is_round = core_of(sheet, section), section.form == "circle"
    ratio = sheet.quiet()(shared.steel_ratio, section.steel_area, section.shape.area)
    findings: list[Finding] = [
        sheet.check(_LEAST_STEEL, ratio, 0.01),
        sheet.check(_MOST_STEEL, ratio, 0.04),
        sheet.check(_CONCRETE, section.concrete.strength, 25.0),
        sheet.check(_STEEL, min(section.steel.strength, section.tie_steel.strength), _WEAKEST_STEEL),
        sheet.check(_SIDE, core.least_side, 350.0 if is_round else 300.0),
        sheet.check(_BAR_SIZE, core.smallest_bar, 14.0),
    ]
    if is_round:
        findings.append(sheet.check(_BARS, len(section.bars), 6))
    if holds(section.concrete.strength, ">", 50.0):
        findings.append(
            sheet.verdict("strength", Status.NOT_CHECKED, "ts.seismic.strong_concrete", clauses.STRESS_BLOCK)
        )
    sheet.note("ts.seismic.ductile_bars", clauses.MATERIALS)
    return findings


def check_load(sheet: Sheet, column: SeismicColumn) -> list[Finding]:
    section = column.section
    limit = sheet(formulas.axial_limit, section.shape.area, section.concrete.strength)
    findings: list[Finding] = [sheet.check(_AXIAL, column.forces.greatest_axial, limit)]
    if column.column.seismic.under_wall:
        findings.append(sheet.verdict("frame_class", Status.FAIL, "ts.seismic.under_wall", clauses.WALLS_ON_COLUMNS))
    return findings
