"""The way into this code: each step of the contract, and the procedure that answers it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar

from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.strength import SectionStrength
from calcdoc.codes.contract import DesignCode, Notation
from calcdoc.codes.ecp203 import materials, moments
from calcdoc.codes.ecp203.bracing import classify_building
from calcdoc.codes.ecp203.buckling import Buckling, work_out_buckling
from calcdoc.codes.ecp203.demands import strength_demands
from calcdoc.codes.ecp203.detailing import check_detailing
from calcdoc.codes.ecp203.editions import EDITIONS
from calcdoc.codes.ecp203.formulas.strength import required_area
from calcdoc.codes.ecp203.laps import check_laps
from calcdoc.codes.ecp203.shear import check_shear
from calcdoc.codes.ecp203.steel_ratio import check_steel_ratio
from calcdoc.codes.ecp203.storey import StoreySway, class_storey
from calcdoc.codes.ecp203.strength import Strength
from calcdoc.codes.outcomes import (
    AxisOutcome,
    BuildingBracing,
    Demand,
    Detailing,
    Loading,
    Member,
    Sway,
    SwayCombination,
)
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Storey
from calcdoc.model.problems import Problem
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.entries import Finding
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_BRACED, _NO_SWAY = StoreySway(sways=False), SwayCombination()


class Code(DesignCode[Buckling]):
    options = ("moment_signs",)
    bar_diameters: ClassVar[tuple[float, ...]] = (12.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0)
    tie_diameters: ClassVar[tuple[float, ...]] = (8.0, 10.0, 12.0)
    magnifies_moments = False
    ignored_inputs = frozenset({"density", "joint_members"})
    notation = Notation(
        catalogue="ecp",
        axial="P_u",
        sustained="",
        shear="Q_u",
        design_moment="M_des",
        clear_height="H_o",
        axis_columns=(("added_moment", "M_add", Kind.MOMENT), ("minimum_moment", "M_min", Kind.MOMENT)),
        spellings=(("h", "t"), ("rho", "mu"), ("k", "K")),
    )

    def problems(self) -> Iterable[Problem]:
        """Ends that have no K are refused with their storey, as its class decides which those are."""
        return ()

    def concrete_modulus(self, sheet: Sheet, concrete: Concrete) -> float:
        return materials.concrete_modulus(sheet, concrete)

    def record_concrete(self, sheet: Sheet, concrete: Concrete) -> None:
        sheet.given("ecp.cube_strength", "f_cu", concrete.strength, Kind.STRESS)
        materials.concrete_modulus(sheet, concrete)

    def record_steel(self, sheet: Sheet, steel: Steel) -> None:
        sheet.given("material.yield_strength", "f_y", steel.strength, Kind.STRESS)
        materials.steel_modulus(sheet, steel)

    def sizing_area(self, sheet: Sheet, axial: float, concrete: Concrete, steel: Steel, steel_ratio: float) -> float:
        """The concrete area that the tied axial formula asks for."""
        return sheet(required_area, axial, concrete.strength, steel.strength, steel_ratio)

    def bracing(self, sheet: Sheet) -> Mapping[Axis, BuildingBracing]:
        return self.once(sheet, classify_building, self.model.bracing) if self.model.bracing else {}

    def storey(self, sheet: Sheet, storey: Storey, direction: Axis, members: Sequence[Member]) -> Sway | None:
        return class_storey(self, sheet, storey, direction, members)

    def buckling(self, sheet: Sheet, member: Member, axis: Axis, framing: Framing, sway: Sway) -> Buckling:
        return self.once(sheet, work_out_buckling, member.section, axis, framing, sway.sways)

    def is_always_short(self, buckling: Buckling) -> bool:
        return not buckling.slender

    def bending(self, sheet: Sheet, buckling: Buckling, load: FactoredLoad, sway: Sway) -> AxisOutcome:
        storey = sway if isinstance(sway, StoreySway) else _BRACED
        combination = storey.combinations.get(load.name, _NO_SWAY)
        effects = moments.StoreyEffects(combination, storey.mean_deflection, storey.leaning_factors.get(load.name, 1.0))
        return moments.design_moments(sheet, buckling, load, effects)

    def restrained_bending(self, sheet: Sheet, section: Section, axis: Axis, load: FactoredLoad) -> AxisOutcome:
        return moments.moments_without_buckling(sheet, section, axis, load)

    def own_demands(
        self, sheet: Sheet, strength: SectionStrength, loading: Loading, *, symmetric: bool
    ) -> list[Demand]:
        return strength_demands(
            sheet,
            loading,
            symmetric=symmetric,
            concentric=strength.is_concentric,
            is_round=strength.section.form == "circle",
        )

    def strength(self, sheet: Sheet, section: Section) -> Strength:
        return self.once(sheet, Strength, section)

    def shear(
        self, sheet: Sheet, section: Section, load: FactoredLoad, along_x: float, along_y: float
    ) -> Sequence[Finding]:
        return check_shear(self, sheet, section, load.least_axial, along_x, along_y)

    def detailing(self, sheet: Sheet, member: Member, loadings: Sequence[Loading]) -> Detailing:
        sheet.heading("detailing.bars", 2)
        ratios = check_steel_ratio(sheet, member, loadings)
        edition = EDITIONS[self.model.code]
        findings = self.once(sheet, check_detailing, member.section, edition)
        laps = self.once(sheet, check_laps, member.section) if edition.has_known_laps else Detailing(())
        return Detailing((*ratios, *findings, *laps.findings), laps.lap_length)
