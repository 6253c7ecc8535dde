"""The way into this code: each step of the contract, and the procedure that answers it."""

from collections.abc import Iterable, Sequence

from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.properties import may_crack
from calcdoc.codes.common.storeys import sustained_shear_ratio
from calcdoc.codes.contract import DesignCode, Notation
from calcdoc.codes.outcomes import AxisOutcome, Detailing, Loading, Member, Sway
from calcdoc.codes.ts500 import materials, suitability
from calcdoc.codes.ts500.buckling import work_out_buckling
from calcdoc.codes.ts500.detailing import LEAST_SIDE, check_detailing
from calcdoc.codes.ts500.formulas.slenderness import minimum_eccentricity
from calcdoc.codes.ts500.laps import check_laps
from calcdoc.codes.ts500.magnification import LEAST_LIMIT, FramedAxis, magnify, unmagnified
from calcdoc.codes.ts500.shear import check_shear
from calcdoc.codes.ts500.storey import StoreyDirection
from calcdoc.codes.ts500.strength import Strength, sizing_area
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Storey
from calcdoc.model.problems import Problem
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.entries import Finding
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind


class Code(DesignCode[FramedAxis]):
    options = ("stiffness", "gyration", "moment_signs")
    bar_diameters = (14, 16, 18, 20, 22, 25, 28, 32)
    tie_diameters = (8, 10, 12, 14)
    least_side = LEAST_SIDE
    ignored_inputs = frozenset({"density"})
    notation = Notation(
        catalogue="ts",
        axial="N_d",
        sustained="N_gd",
        shear="V_d",
        design_moment="M_d",
        clear_height="l_n",
        axis_columns=(
            ("minimum_moment", "M_min", Kind.MOMENT),
            ("moment_factor", "C_m", Kind.NUMBER),
            ("critical_load", "N_k", Kind.FORCE),
            ("magnifier", "beta", Kind.NUMBER),
            ("sway_magnifier", "beta_s", Kind.NUMBER),
        ),
        spellings=(("P", "N"), ("psi", "alpha"), ("psi_A", "alpha_A"), ("psi_B", "alpha_B")),
    )

    def problems(self) -> Iterable[Problem]:
        return suitability.problems(self.model)

    def concrete_modulus(self, sheet: Sheet, concrete: Concrete) -> float:
        return materials.concrete_modulus(sheet, concrete)

    def record_concrete(self, sheet: Sheet, concrete: Concrete) -> None:
        materials.record_concrete(sheet, concrete)

    def record_steel(self, sheet: Sheet, steel: Steel) -> None:
        materials.record_steel(sheet, steel)

    def sizing_area(self, sheet: Sheet, axial: float, concrete: Concrete, steel: Steel, steel_ratio: float) -> float:
        return sizing_area(sheet, axial, concrete, steel, steel_ratio)

    def storey(self, sheet: Sheet, storey: Storey, direction: Axis, members: Sequence[Member]) -> Sway | None:
        return StoreyDirection(self, sheet, storey, direction, members).assess()

    def buckling(self, sheet: Sheet, member: Member, axis: Axis, framing: Framing, sway: Sway) -> FramedAxis:
        storey = member.storey
        buckling = self.once(
            sheet, work_out_buckling, self.model, member.section, axis, framing, storey.height, sway.sways
        )
        return FramedAxis(buckling, sustained_shear_ratio(self.model, storey, axis.other)[0] if sway.sways else None)

    def is_always_short(self, buckling: FramedAxis) -> bool:
        return buckling.buckling.slenderness <= LEAST_LIMIT

    def bending(self, sheet: Sheet, buckling: FramedAxis, load: FactoredLoad, sway: Sway) -> AxisOutcome:
        return magnify(sheet, buckling, load, sway)

    def restrained_bending(self, sheet: Sheet, section: Section, axis: Axis, load: FactoredLoad) -> AxisOutcome:
        return unmagnified(sheet, section, axis, load, sheet.quiet()(minimum_eccentricity, section.depth(axis)))

    def strength(self, sheet: Sheet, section: Section) -> Strength:
        return self.once(sheet, Strength, section)

    def shear(
        self, sheet: Sheet, section: Section, load: FactoredLoad, along_x: float, along_y: float
    ) -> Sequence[Finding]:
        return check_shear(self, sheet, section, load.least_axial, along_x, along_y)

    def detailing(self, sheet: Sheet, member: Member, loadings: Sequence[Loading]) -> Detailing:
        findings = self.once(sheet, check_detailing, member.section)
        if any(loading.load.least_axial < 0 for loading in loadings):
            action = "tension"
        else:
            action = "bending" if may_crack(member.section, loadings) else "compression"
        laps = self.once(sheet, check_laps, member.section, action)
        return Detailing((*findings, *laps.findings), laps.lap_length)
