"""A column's effective length and imperfection about one axis, and all else there that no load changes."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.codes.common import properties
from calcdoc.codes.common.joints import JointRules, stiffness_ratios
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.formulas import slenderness as formulas
from calcdoc.model.axis import Axis
from calcdoc.model.frame import End, Framing, StiffnessRatio
from calcdoc.model.project import Model
from calcdoc.model.sections import RingBars, Section
from calcdoc.sheet.entries import Finding, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_LEAST_FLEXIBILITY = 0.1
_JOINTS = JointRules(
    materials.concrete_modulus,
    formulas.column_stiffness,
    formulas.beam_stiffness,
    formulas.stiffness_ratio,
    states_plain_ends=False,
)


class Length(NamedTuple):
    """`factor` is the effective length over the clear height. All are infinite for a mechanism."""

    factor: float
    effective: float
    slenderness: float
    imperfection: float


@dataclass(frozen=True)
class Buckling:
    """A column is `free_to_sway` in a sway storey, and as a cantilever in a braced one."""

    annex: Parameters
    section: Section
    axis: Axis
    framing: Framing
    free_to_sway: bool
    length: Length
    findings: tuple[Finding, ...]
    gyration: float
    gross_inertia: float
    steel_inertia: float
    is_symmetric: bool
    concrete_strength: float
    concrete_modulus: float
    steel_strength: float
    steel_modulus: float
    mechanical_ratio: float


def work_out_buckling(
    sheet: Sheet,
    model: Model,
    annex: Parameters,
    section: Section,
    axis: Axis,
    framing: Framing,
    storey_height: float,
    sways: bool,
) -> Buckling:
    sheet, quiet = sheet.renaming(A_g="A_c", I_g="I_c", r="i"), sheet.quiet()
    inertia = properties.gross_inertia(sheet, section, axis)
    steel_inertia = properties.steel_inertia(sheet, section, axis, "I_s")
    radius = properties.gyration(sheet, section, axis, approximate=False)
    ratios = stiffness_ratios(sheet, _JOINTS, model, section, axis, framing, storey_height)
    factor = _length_factor(sheet, framing, ratios, sways=sways)
    findings: tuple[Finding, ...] = ()
    if factor == math.inf:
        length = Length(math.inf, math.inf, math.inf, math.inf)
        findings = (sheet.verdict("stability", Status.FAIL, "slenderness.mechanism", clauses.EFFECTIVE_LENGTH),)
    else:
        effective = sheet(formulas.effective_length, factor, framing.clear_height)
        slenderness = sheet(formulas.slenderness, effective, radius)
        length = Length(factor, effective, slenderness, _imperfection(sheet, annex, framing, effective))
    concrete = materials.design_strength(quiet, annex, section.concrete)
    steel = materials.design_yield(quiet, annex, section.steel)
    return Buckling(
        annex=annex,
        section=section,
        axis=axis,
        framing=framing,
        free_to_sway=sways or framing.is_cantilever,
        length=length,
        findings=findings,
        gyration=radius,
        gross_inertia=inertia,
        steel_inertia=steel_inertia,
        is_symmetric=isinstance(section.layout, RingBars) or properties.is_doubly_symmetric(section),
        concrete_strength=concrete,
        concrete_modulus=materials.design_modulus(quiet, annex, section.concrete),
        steel_strength=steel,
        steel_modulus=materials.steel_modulus(quiet, section.steel),
        mechanical_ratio=sheet(formulas.mechanical_ratio, section.steel_area, steel, section.shape.area, concrete),
    )


def with_leaning_load(sheet: Sheet, buckling: Buckling, leaning: float) -> Length:
    """The column sways with `leaning` times its own load, and all of that load is out of plumb."""
    if holds(leaning, "<=", 1.0):
        return buckling.length
    sheet.reading("ec2.reading.leaning")
    sheet.given("ec2.leaning_factor", "eta_s", leaning, Kind.NUMBER)
    factor = sheet(formulas.factor_with_leaning, buckling.length.factor, leaning)
    effective = sheet.renaming(k="k_s")(formulas.effective_length, factor, buckling.framing.clear_height)
    slenderness = sheet(formulas.slenderness, effective, buckling.gyration)
    imperfection = sheet(formulas.imperfection_with_leaning, leaning, buckling.length.imperfection)
    return Length(factor, effective, slenderness, imperfection)


def _imperfection(sheet: Sheet, annex: Parameters, framing: Framing, effective_length: float) -> float:
    """5.2, for one member."""
    if framing.imperfection is not None:
        return sheet.given("ec2.own_imperfection", "e_i", framing.imperfection, Kind.LENGTH)
    by_height = sheet(formulas.height_factor, framing.clear_height)
    eccentricity = sheet(formulas.imperfection, annex.theta_0, by_height, effective_length)
    if eccentricity < annex.least_imperfection:
        return sheet.given("ec2.least_imperfection", "e_i", annex.least_imperfection, Kind.LENGTH)
    return eccentricity


def _length_factor(sheet: Sheet, framing: Framing, ratios: tuple[float, float] | None, *, sways: bool) -> float:
    """5.8.3.2."""
    free_to_sway = sways or framing.is_cantilever
    if free_to_sway and not sways:
        sheet.note("ec2.cantilever")
    if ratios is None:
        return _own_factor(sheet, framing, sways=sways)
    sheet.reading("ec2.reading.flexibility")
    top, bottom = (sheet.about(Phrase(f"end.{end}")) for end in ("top", "bottom"))
    first = _flexibility(top.renaming(k_e="k_1", psi="psi_A"), framing.top, ratios[0], free_to_sway=free_to_sway)
    second = _flexibility(bottom.renaming(k_e="k_2", psi="psi_B"), framing.bottom, ratios[1], free_to_sway=free_to_sway)
    if first == second == math.inf:
        if free_to_sway:
            return math.inf
        return sheet.given("ec2.both_ends_hinged", "k", 1.0, Kind.NUMBER, clauses.EFFECTIVE_LENGTH)
    if math.inf in (first, second):
        named = sheet.renaming(k_e="k_1" if first < second else "k_2")
        return named(formulas.sway_hinged_factor if free_to_sway else formulas.braced_hinged_factor, min(first, second))
    if free_to_sway and first == second == 0:
        return sheet.given("ec2.sway_factor", "k", 1.0, Kind.NUMBER, clauses.EFFECTIVE_LENGTH)
    return sheet(formulas.sway_factor if free_to_sway else formulas.braced_factor, first, second)


def _flexibility(sheet: Sheet, end: End | None, ratio: float, *, free_to_sway: bool) -> float:
    if isinstance(end, StiffnessRatio) and end.flexibility is not None:
        if holds(end.flexibility, "<", _LEAST_FLEXIBILITY):
            sheet.note("ec2.rigid_end", clauses.EFFECTIVE_LENGTH)
        return sheet.given("ec2.own_flexibility", "k_e", end.flexibility, Kind.NUMBER)
    if ratio == math.inf:
        return sheet.given("ec2.hinged_end", "k_e", math.inf, Kind.NUMBER)
    if end == "fixed":
        return sheet.given("ec2.fixed_end", "k_e", _LEAST_FLEXIBILITY, Kind.NUMBER, clauses.EFFECTIVE_LENGTH)
    return sheet(formulas.sway_flexibility if free_to_sway else formulas.braced_flexibility, ratio)


def _own_factor(sheet: Sheet, framing: Framing, *, sways: bool) -> float:
    if sways:
        assert framing.k_sway is not None, "the storey asks for it before any column is worked out"
        return sheet.given("frame.own_sway_factor", "k", max(framing.k_sway, framing.k_braced or 0.0), Kind.NUMBER)
    if framing.cantilever_factor:
        return sheet.given("frame.own_cantilever_factor", "k", framing.cantilever_factor, Kind.NUMBER)
    if framing.k_braced is None:
        return sheet.given("ec2.unit_length_factor", "k", 1.0, Kind.NUMBER)
    return sheet.given("frame.own_braced_factor", "k", framing.k_braced, Kind.NUMBER)
