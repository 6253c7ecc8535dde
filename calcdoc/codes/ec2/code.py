"""The way into this code: each step of the contract, and the procedure that answers it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.strength import SectionStrength
from calcdoc.codes.contract import DesignCode, Notation
from calcdoc.codes.ec2 import clauses, detailing, general_method, materials, suitability
from calcdoc.codes.ec2.annex import parameters_of, record_annex
from calcdoc.codes.ec2.buckling import Buckling, work_out_buckling
from calcdoc.codes.ec2.building import classify_building
from calcdoc.codes.ec2.creep import Creep, creep_coefficient
from calcdoc.codes.ec2.demands import strength_demands
from calcdoc.codes.ec2.laps import check_laps
from calcdoc.codes.ec2.moments import FramedAxis, design_moments, restrained
from calcdoc.codes.ec2.shear import check_shear
from calcdoc.codes.ec2.storey import StoreyDirection
from calcdoc.codes.ec2.strength import Strength, sizing_area
from calcdoc.codes.outcomes import AxisOutcome, BuildingBracing, Demand, Detailing, Loading, Member, Sway
from calcdoc.model.annex import Annex
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Storey
from calcdoc.model.problems import Problem
from calcdoc.model.project import Model
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.entries import Finding, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind


class Code(DesignCode[FramedAxis]):
    options = ("second_order", "moment_signs")
    bar_diameters = (12, 14, 16, 20, 25, 32)
    tie_diameters = (8, 10, 12)
    magnifies_moments = False
    # An unbraced column is longer than the same one braced, and takes its second-order moment at the worst section.
    magnifies_between_ends = True
    ignored_inputs = frozenset({"density"})
    notation = Notation(
        catalogue="ec2",
        axial="N_Ed",
        sustained="N_sus",
        sustains_factored_cases=False,
        shear="V_Ed",
        design_moment="M_Ed",
        clear_height="l_cl",
        axis_columns=(
            ("sway_magnifier", "delta_s", Kind.NUMBER),
            ("imperfection_moment", "M_i", Kind.MOMENT),
            ("effective_creep", "phi_ef", Kind.NUMBER),
            ("slenderness_limit", "lambda_lim", Kind.NUMBER),
            ("added_moment", "M_2", Kind.MOMENT),
            ("critical_load", "N_B", Kind.FORCE),
            ("magnifier", "delta", Kind.NUMBER),
            ("minimum_moment", "M_min", Kind.MOMENT),
        ),
        spellings=(("P", "N"), ("P_ray", "N_ray")),
    )

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.annex = parameters_of(model.annex or Annex())

    def problems(self) -> Iterable[Problem]:
        return suitability.problems(self.model, self.annex)

    def omissions(self, sheet: Sheet) -> Sequence[Finding]:
        return (
            sheet.verdict("fire", Status.NOT_CHECKED, "ec2.fire", clauses.FIRE),
            sheet.verdict("seismic_detailing", Status.NOT_CHECKED, "ec2.earthquakes", clauses.EARTHQUAKES),
        )

    def record_parameters(self, sheet: Sheet) -> None:
        record_annex(sheet, self.model.annex or Annex())

    def concrete_modulus(self, sheet: Sheet, concrete: Concrete) -> float:
        return materials.concrete_modulus(sheet, concrete)

    def record_concrete(self, sheet: Sheet, concrete: Concrete) -> None:
        materials.record_concrete(sheet, self.annex, concrete)

    def record_steel(self, sheet: Sheet, steel: Steel) -> None:
        materials.record_steel(sheet, self.annex, steel)

    def sizing_area(self, sheet: Sheet, axial: float, concrete: Concrete, steel: Steel, steel_ratio: float) -> float:
        return sizing_area(sheet, self.annex, axial, concrete, steel, steel_ratio)

    def bracing(self, sheet: Sheet) -> Mapping[Axis, BuildingBracing]:
        return self.once(sheet, classify_building, self.model, self.annex)

    def storey(self, sheet: Sheet, storey: Storey, direction: Axis, members: Sequence[Member]) -> Sway | None:
        def unbraced(member: Member, axis: Axis, framing: Framing) -> Buckling:
            return self._buckling(sheet.quiet(), member, axis, framing, sways=True)

        return StoreyDirection(self, sheet, storey, direction, members, unbraced).assess()

    def buckling(self, sheet: Sheet, member: Member, axis: Axis, framing: Framing, sway: Sway) -> FramedAxis:
        buckling, column = self._buckling(sheet, member, axis, framing, sways=sway.sways), member.column
        coefficient = self.once(sheet, creep_coefficient, member.section) if column.effective_creep is None else None
        return FramedAxis(buckling, Creep(self.model, column, coefficient), self.model.options.second_order)

    def _buckling(self, sheet: Sheet, member: Member, axis: Axis, framing: Framing, *, sways: bool) -> Buckling:
        height = member.storey.height
        return self.once(sheet, work_out_buckling, self.model, self.annex, member.section, axis, framing, height, sways)

    def bending(self, sheet: Sheet, buckling: FramedAxis, load: FactoredLoad, sway: Sway) -> AxisOutcome:
        return design_moments(sheet, buckling, load, sway)

    def restrained_bending(self, sheet: Sheet, section: Section, axis: Axis, load: FactoredLoad) -> AxisOutcome:
        return restrained(sheet, section, axis, load)

    def analysed(self, sheet: Sheet, member: Member, loadings: list[Loading]) -> list[Loading]:
        if self.model.options.second_order != "general":
            return loadings
        return general_method.analysed(self, sheet, self.annex, member, loadings)

    @cached_property
    def analysing(self) -> "Code":
        return Code(replace(self.model, options=replace(self.model.options, second_order="general")))

    def own_demands(
        self, sheet: Sheet, strength: SectionStrength, loading: Loading, *, symmetric: bool
    ) -> list[Demand]:
        sheet.reading("ec2.reading.demands")
        return strength_demands(loading, symmetric=symmetric)

    def strength(self, sheet: Sheet, section: Section) -> Strength:
        return self.once(sheet, Strength, self.annex, section)

    def shear(
        self, sheet: Sheet, section: Section, load: FactoredLoad, along_x: float, along_y: float
    ) -> Sequence[Finding]:
        return check_shear(self, sheet, self.annex, section, (load.least_axial, load.axial), (along_x, along_y))

    def detailing(self, sheet: Sheet, member: Member, loadings: Sequence[Loading]) -> Detailing:
        section, axial = member.section, max((loading.load.axial for loading in loadings), default=0.0)
        findings = (
            *self.once(sheet, detailing.check_section, section),
            detailing.check_least_steel(sheet, self.annex, section, axial),
            *self.once(sheet, detailing.check_bars, self.annex, section),
            *self.once(sheet, detailing.check_links, section),
        )
        laps = self.once(sheet, check_laps, self.annex, section)
        return Detailing((*findings, *laps.findings), laps.lap_length, detailing.larger_side(section))
