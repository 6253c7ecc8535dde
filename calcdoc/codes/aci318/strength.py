"""Strength under axial force and bending."""

import math

from calcdoc.codes.aci318 import clauses, materials
from calcdoc.codes.aci318.editions import Edition
from calcdoc.codes.aci318.formulas import materials as material_formulas
from calcdoc.codes.aci318.formulas import strength as formulas
from calcdoc.codes.aci318.reduction_limit import ReductionLimit
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common import properties
from calcdoc.codes.common.equilibrium import (
    StrengthPoint,
    record_equilibrium,
    record_neutral_axis,
    record_ratio_along_ray,
    record_ratio_to_cap,
    record_resultants,
    strength_point,
)
from calcdoc.codes.common.strength import SectionStrength, StrengthNotation, rays_through
from calcdoc.codes.outcomes import Demand
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section, Steel
from calcdoc.sheet.entries import Criterion, Requirement
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value

_ULTIMATE_STRAIN = 0.003
_COMPRESSION_CONTROLLED = Criterion(
    "aci.compression_controlled", "epsilon_t", "<=", "epsilon_ty", Kind.NUMBER, clauses.REDUCTION
)
_TENSION_CONTROLLED = Criterion(
    "aci.tension_controlled", "epsilon_t", ">=", "epsilon_tc", Kind.NUMBER, clauses.REDUCTION
)


def squash_yield(sheet: Sheet, steel: Steel, edition: Edition) -> float:
    greatest = edition.greatest_squash_yield.of(sheet.units) if edition.greatest_squash_yield else math.inf
    if steel.strength > greatest:
        return sheet.given("aci.capped_yield", "f_y", greatest, Kind.STRESS, clauses.AXIAL_CAP)
    return steel.strength


def squash_load(sheet: Sheet, section: Section, edition: Edition, share: float = 1.0) -> float:
    yield_stress, area = squash_yield(sheet, section.steel, edition), share * section.shape.area
    return sheet(formulas.squash_load, section.concrete.strength, area, section.steel_area, yield_stress)


class Strength(SectionStrength):
    notation = StrengthNotation(
        axial="P",
        moment="M",
        cap="phi_P_n_max",
        block_stress="f_b",
        chart_axial=r"K_{n} = P_{n}/(f'_{c}\,A_{g})",
        chart_moment=r"R_{n} = M_{n}/(f'_{c}\,A_{g}\,DEPTH)",
        chart_spread="gamma",
        chart_ratios=(0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08),
    )
    requirement = Requirement("strength", "strength.check", "U", "<=", "", Kind.NUMBER, clauses.DESIGN_STRENGTH)

    def __init__(self, sheet: Sheet, section: Section, edition: Edition, share: float = 1.0) -> None:
        """Only a `share` of the concrete counts, spread evenly over the section."""
        quiet, concrete, steel = sheet.quiet(), section.concrete, section.steel
        modulus = materials.steel_modulus(quiet, steel)
        self.yield_strain = quiet(material_formulas.yield_strain, steel.strength, modulus)
        fixed = edition.tension_controlled_strain
        # A fixed limit would come before yield in a steel far stronger than its edition allows.
        self._fixed_strain = fixed if fixed and self.yield_strain < fixed else None
        self.controlled_strain = self._controlled_strain(quiet)

        properties.gross_area(sheet, section)
        properties.steel_area(sheet, section)
        title, factor = ("aci.spiral_factor", 0.75) if section.spiral else ("aci.tied_factor", 0.65)
        self.compression_factor = sheet.given(title, "phi_c", factor, Kind.NUMBER, clauses.REDUCTION)
        cap_formula = formulas.spiral_axial_cap if section.spiral else formulas.tied_axial_cap
        cap = sheet(cap_formula, factor, squash_load(sheet, section, edition, share))

        block = share * quiet(formulas.block_stress, concrete.strength), materials.block_ratio(quiet, concrete)
        law = MaterialLaw(*block, _ULTIMATE_STRAIN, steel.strength, modulus)
        reduction, limits = formulas.reduction.on_arrays(sheet.units), (self.yield_strain, self.controlled_strain)
        self._edition, self._limit = edition, None
        if edition.limits_reduction_by_load:
            self._limit = ReductionLimit(sheet, section, factor, share)
        ceiling = self._limit.ceiling if self._limit else None
        super().__init__(
            section, law, concrete.strength, cap, lambda strain: reduction(factor, strain, *limits), ceiling
        )

    def control_strains(self) -> dict[str, float]:
        return super().control_strains() | {"aci.control.tension_controlled": self.controlled_strain}

    def control_rays(self, axis: Axis) -> list[tuple[Phrase, float, float]]:
        """The curve has one more corner where the limit on φ begins."""
        rays = super().control_rays(axis)
        if self._limit is None:
            return rays
        found = self.solver.at_axial_loads([self._limit.light_load], float(axis is Axis.X), float(axis is Axis.Y))
        if not found.converged[0] or found.tension_strain[0] <= self.yield_strain:
            return rays
        corner = rays_through(["aci.control.light_load"], found, axis)[0]
        return sorted([*rays, corner], key=lambda ray: math.atan2(ray[2], ray[1]))

    def record(self, sheet: Sheet, demand: Demand) -> None:
        point = strength_point(self, demand)
        if point.has_neutral_axis:
            self._record_ray(sheet, demand, point)
        elif demand.axial < 0:
            nominal = -sheet(formulas.tension_strength, self.section.steel.strength, self.section.steel_area)
            factor = sheet.given("aci.reduction", "phi", point.factor, Kind.NUMBER, clauses.REDUCTION)
            sheet.renaming(P_r="phi_P_n")(
                shared.axial_ratio, demand.axial, sheet(formulas.design_axial, factor, nominal)
            )
        else:
            sheet.note("strength.concentric")
        record_ratio_to_cap(sheet, self, demand)

    def _record_ray(self, sheet: Sheet, demand: Demand, point: StrengthPoint) -> None:
        record_neutral_axis(sheet, point)
        sheet(formulas.block_depth, self.law.block_depth_ratio, point.depth)
        sheet(formulas.block_stress, self.section.concrete.strength)
        record_equilibrium(sheet, self, point)
        factor = self._record_factor(sheet, point)
        nominal = record_resultants(sheet, demand, point, "M_u", "M_n")
        sheet.state("strength.nominal", Value(point.axial, Kind.FORCE, "P_n"), Value(nominal, Kind.MOMENT, "M_n"))
        axial = sheet(formulas.design_axial, factor, point.axial)
        moment = sheet(formulas.design_moment, factor, nominal) if demand.moment_x or demand.moment_y else 0.0
        record_ratio_along_ray(sheet.renaming(P_r="phi_P_n", M_r="phi_M_n"), demand, axial, moment)

    def _record_factor(self, sheet: Sheet, point: StrengthPoint) -> float:
        deepest = max(bar.depth for bar in point.equilibrium.bars)
        strain = sheet(formulas.tension_strain, deepest, point.depth)
        if not sheet.compare(_COMPRESSION_CONTROLLED, strain, self.yield_strain):
            if self._edition.limits_reduction_by_load and self._limit and self._limit.record_applies(sheet, point):
                by_strain = self._record_by_strain(sheet.renaming(phi="phi_t"), strain)
                return self._limit.record(sheet, self.solver, point, by_strain)
            limit = self._controlled_strain(sheet)
            if not sheet.compare(_TENSION_CONTROLLED, strain, limit):
                return sheet(formulas.reduction, self.compression_factor, strain, self.yield_strain, limit)
        return sheet.given("aci.reduction", "phi", point.factor, Kind.NUMBER, clauses.REDUCTION)

    def _record_by_strain(self, sheet: Sheet, strain: float) -> float:
        return sheet(
            formulas.reduction, self.compression_factor, strain, self.yield_strain, self._controlled_strain(sheet)
        )

    def _controlled_strain(self, sheet: Sheet) -> float:
        return self._fixed_strain or sheet(formulas.tension_controlled_strain, self.yield_strain)
