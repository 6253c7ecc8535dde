"""Strength under axial force and bending, with the parabola and rectangle. The surface is a design one."""

from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common import properties
from calcdoc.codes.common.equilibrium import (
    record_equilibrium,
    record_neutral_axis,
    record_ratio_along_ray,
    record_resultants,
    strength_point,
)
from calcdoc.codes.common.strength import SectionStrength, StrengthNotation
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.formulas import materials as formulas
from calcdoc.codes.outcomes import Demand
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.entries import Requirement
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value


def sizing_area(sheet: Sheet, annex: Parameters, axial: float, concrete: Concrete, steel: Steel, ratio: float) -> float:
    quiet = sheet.quiet()
    strength, yield_stress = (
        materials.design_strength(sheet, annex, concrete),
        materials.design_yield(sheet, annex, steel),
    )
    strain = materials.parabola(quiet, concrete)[0]
    stress = sheet(formulas.squash_stress, strain, materials.steel_modulus(quiet, steel), yield_stress)
    return sheet(formulas.sizing_area, axial, strength, ratio, stress)


class Strength(SectionStrength):
    notation = StrengthNotation(
        axial="N",
        moment="M",
        cap="N_Rd",
        block_stress="f_cd",
        chart_axial=r"N_{Ed}/(A_{c}\,f_{ck})",
        chart_moment=r"M_{Ed}/(A_{c}\,DEPTH\,f_{ck})",
        chart_spread=r"d_{s}/h",
        chart_ratios=(0.005, 0.01, 0.015, 0.02, 0.025, 0.03, 0.04),
    )
    requirement = Requirement("strength", "strength.check", "U", "<=", "", Kind.NUMBER, clauses.SECTION_MODEL)

    def __init__(self, sheet: Sheet, annex: Parameters, section: Section) -> None:
        quiet, concrete, steel = sheet.quiet(), section.concrete, section.steel
        properties.gross_area(sheet.renaming(A_g="A_c"), section)
        properties.steel_area(sheet, section, "A_s")
        sheet.reading("ec2.reading.section")
        law = MaterialLaw.parabola_rectangle(
            materials.design_strength(quiet, annex, concrete),
            *materials.parabola(quiet, concrete),
            materials.design_yield(quiet, annex, steel),
            materials.steel_modulus(quiet, steel),
        )
        super().__init__(section, law, concrete.strength)

    def record(self, sheet: Sheet, demand: Demand) -> None:
        applied = "M_Ed_r" if demand.moment_x and demand.moment_y else "M_Ed"
        sheet = sheet.renaming(P_u="N_Ed", P_r="N_ray", N_Rd="N_ray", M_u=applied, M_r="M_ray")
        point = strength_point(self, demand)
        if point.has_neutral_axis:
            record_neutral_axis(sheet, point)
            record_equilibrium(sheet, self, point)
            resisted = record_resultants(sheet, demand, point, applied, "M_ray")
            values = Value(point.axial, Kind.FORCE, "N_ray"), Value(resisted, Kind.MOMENT, "M_ray")
            sheet.state("ec2.strength_on_ray", *values)
            record_ratio_along_ray(sheet, demand, point.axial, resisted)
        elif demand.axial < 0:
            strength = sheet(formulas.tension_strength, self.law.yield_stress, self.section.steel_area)
            sheet(shared.axial_ratio, demand.axial, strength)
        elif demand.axial > 0:
            sheet(shared.axial_ratio, demand.axial, sheet.given("ec2.squash_load", "N_Rd", point.axial, Kind.FORCE))
