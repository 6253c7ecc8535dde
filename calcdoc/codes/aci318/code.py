"""The way into this code: each step of the contract, and the procedure that answers it."""

from collections.abc import Iterable, Sequence

from calcdoc.codes.aci318 import clauses, materials
from calcdoc.codes.aci318.buckling import Buckling, work_out_buckling
from calcdoc.codes.aci318.detailing import check_detailing
from calcdoc.codes.aci318.editions import EDITIONS, Edition
from calcdoc.codes.aci318.formulas.materials import yield_strain
from calcdoc.codes.aci318.formulas.strength import sizing_area
from calcdoc.codes.aci318.laps import check_laps
from calcdoc.codes.aci318.magnification import LEAST_LIMIT, magnify
from calcdoc.codes.aci318.second_order_limit import RESTRAINED
from calcdoc.codes.aci318.shear import check_shear
from calcdoc.codes.aci318.steel_ratio import check_steel_ratio
from calcdoc.codes.aci318.storey import StoreyDirection
from calcdoc.codes.aci318.strength import Strength, squash_yield
from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.properties import may_crack
from calcdoc.codes.common.suitability import unsupported_bracing, unsupported_ends
from calcdoc.codes.contract import DesignCode, Notation
from calcdoc.codes.outcomes import AxisOutcome, Detailing, Loading, Member, Sway
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Storey
from calcdoc.model.problems import Problem
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.entries import Finding
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind


class Code(DesignCode[Buckling]):
    options = ("stiffness", "sway_magnifier", "gyration", "moment_signs", "second_order_limit")
    magnifies_between_ends = True
    floor_clause = clauses.WEAKER_FLOOR
    notation = Notation(
        catalogue="aci",
        axial="P_u",
        sustained="P_sus",
        shear="V_u",
        design_moment="M_c",
        clear_height="l_u",
        axis_columns=(
            ("sway_magnifier", "delta_s", Kind.NUMBER),
            ("moment_factor", "C_m", Kind.NUMBER),
            ("critical_load", "P_c", Kind.FORCE),
            ("magnifier", "delta", Kind.NUMBER),
            ("minimum_moment", "M_min", Kind.MOMENT),
            ("second_order_ratio", "R", Kind.NUMBER),
        ),
    )

    @property
    def _edition(self) -> Edition:
        return EDITIONS[self.model.code]

    def problems(self) -> Iterable[Problem]:
        remedy = "Give `{psi: ...}`, or the `beams` at the joint"
        return [*unsupported_ends(self.model, "partly_fixed", remedy), *unsupported_bracing(self.model)]

    def concrete_modulus(self, sheet: Sheet, concrete: Concrete) -> float:
        return materials.concrete_modulus(sheet, concrete)

    def record_concrete(self, sheet: Sheet, concrete: Concrete) -> None:
        sheet.given("material.cylinder_strength", "f_prime_c", concrete.strength, Kind.STRESS)
        materials.concrete_modulus(sheet, concrete)
        materials.block_ratio(sheet, concrete)

    def record_steel(self, sheet: Sheet, steel: Steel) -> None:
        sheet.given("material.yield_strength", "f_y", steel.strength, Kind.STRESS)
        sheet(yield_strain, steel.strength, materials.steel_modulus(sheet, steel))

    def sizing_area(self, sheet: Sheet, axial: float, concrete: Concrete, steel: Steel, steel_ratio: float) -> float:
        return sheet(sizing_area, axial, concrete.strength, steel_ratio, squash_yield(sheet, steel, self._edition))

    def storey(self, sheet: Sheet, storey: Storey, direction: Axis, members: Sequence[Member]) -> Sway | None:
        return StoreyDirection(self, sheet, storey, direction, members).assess()

    def buckling(self, sheet: Sheet, member: Member, axis: Axis, framing: Framing, sway: Sway) -> Buckling:
        height = member.storey.height
        return self.once(sheet, work_out_buckling, self.model, member.section, axis, framing, height, sway.sways)

    def is_always_short(self, buckling: Buckling) -> bool:
        return buckling.slenderness <= LEAST_LIMIT

    def bending(self, sheet: Sheet, buckling: Buckling, load: FactoredLoad, sway: Sway) -> AxisOutcome:
        return magnify(sheet, buckling, load, sway)

    def restrained_bending(self, sheet: Sheet, section: Section, axis: Axis, load: FactoredLoad) -> AxisOutcome:
        return super().restrained_bending(sheet, section, axis, load)._replace(findings=(RESTRAINED,))

    def strength(self, sheet: Sheet, section: Section) -> Strength:
        return self.once(sheet, Strength, section, self._edition)

    def shear(
        self, sheet: Sheet, section: Section, load: FactoredLoad, along_x: float, along_y: float
    ) -> Sequence[Finding]:
        return check_shear(self, sheet, section, load.least_axial, along_x, along_y)

    def detailing(self, sheet: Sheet, member: Member, loadings: Sequence[Loading]) -> Detailing:
        sheet.heading("detailing.bars", 2)
        ratios = check_steel_ratio(self, sheet, member.section, loadings)
        findings = self.once(sheet, check_detailing, member.section, self._edition)
        is_seismic = self.model.seismic is not None and self.seismic_rules.laps_in_tension(member.column)
        in_tension = is_seismic or may_crack(member.section, loadings)
        laps = self.once(sheet, check_laps, member.section, in_tension, is_seismic, self._edition)
        return Detailing((*ratios, *findings, *laps.findings), laps.lap_length)
