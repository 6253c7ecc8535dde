"""The two simplified methods for a slender column: nominal curvature and nominal stiffness."""

import math
from typing import NamedTuple

from calcdoc.codes.common.properties import depth_named
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.buckling import Buckling, Length
from calcdoc.codes.ec2.formulas import second_order as formulas
from calcdoc.codes.ec2.formulas.materials import yield_strain
from calcdoc.sheet.entries import Finding, Requirement, any_fails
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

# The share of the imperfection's moment below which analysed moments count for less and less.
_TRACE = 0.1
_BELOW_SQUASH = Requirement(
    "stability", "ec2.below_squash", "n", "<", r"1 + \omega", Kind.NUMBER, clauses.CURVATURE, headline=False
)
_BELOW_ELASTIC = Requirement("stability", "ec2.below_elastic", "N_Ed", "<", "N_E", Kind.FORCE, None)
_STABLE = Requirement("stability", "ec2.stable", "N_Ed", "<", "N_B", Kind.FORCE, clauses.MAGNIFIER)


class FirstOrder(NamedTuple):
    """The analysed moments, the `larger` made positive, and what the imperfection adds to each.

    The column is `bowed` where load acts between its ends. `greatest` and `other` have the imperfection.
    """

    larger: float
    smaller: float
    imperfection: float
    greatest: float
    other: float
    bowed: bool

    @property
    def end_ratio(self) -> float:
        """Of the analysed moments. The imperfection bends the column evenly, and a trace of moment cannot undo that."""
        if self.bowed or not self.larger:
            return 1.0
        ratio, trace = self.smaller / self.larger, _TRACE * self.imperfection
        return max(ratio, 1 - self.larger / trace) if self.larger < trace else ratio

    def without_imperfection(self) -> "FirstOrder":
        return self._replace(imperfection=0.0, greatest=self.larger, other=self.smaller)


class Slender(NamedTuple):
    """A slender column under one load."""

    buckling: Buckling
    length: Length
    axial: float
    relative_axial: float
    creep: float
    first: FirstOrder


class SecondOrder(NamedTuple):
    """`moments` are with the imperfection and without it, and None where the column buckles.

    `by_deflection` is what the method adds to the moment that it starts from.
    """

    findings: tuple[Finding, ...]
    moments: tuple[float, float] | None = None
    added_moment: float | None = None
    critical_load: float | None = None
    magnifier: float | None = None
    by_deflection: float = 0.0


def by_curvature(sheet: Sheet, column: Slender) -> SecondOrder:
    """5.8.8. Its moment stays finite at any load, so the elastic buckling load bounds it."""
    buckling, first = column.buckling, column.first
    sheet.reading("ec2.reading.curvature")
    concrete = buckling.concrete_modulus, buckling.gross_inertia, column.creep
    steel = buckling.steel_modulus, buckling.steel_inertia
    elastic = sheet(formulas.elastic_buckling_load, *concrete, *steel, column.length.effective)
    findings = (
        sheet.check(_BELOW_ELASTIC, column.axial, elastic),
        sheet.check(_BELOW_SQUASH, column.relative_axial, 1 + buckling.mechanical_ratio),
    )
    if any_fails(findings):
        return SecondOrder(findings)
    added = sheet(formulas.added_moment, column.axial, _deflection(sheet, column))
    moment = _with_added(sheet, buckling, first, added)
    plain = _with_added(sheet.quiet(), buckling, first.without_imperfection(), added)
    return SecondOrder(findings, (moment, plain), added_moment=added, by_deflection=added)


def _deflection(sheet: Sheet, column: Slender) -> float:
    buckling, section = column.buckling, column.buckling.section
    spread = sheet(formulas.bar_gyration, buckling.steel_inertia, section.steel_area)
    depth = depth_named(sheet, section, buckling.axis)(formulas.effective_depth, section.depth(buckling.axis), spread)
    by_axial = sheet(formulas.axial_correction, buckling.mechanical_ratio, column.relative_axial)
    strength = materials.strength_of(section.concrete)
    by_creep = sheet(formulas.creep_correction, strength, column.length.slenderness, column.creep)
    if buckling.framing.curvature_factor:
        shape = sheet.given("ec2.own_curvature_factor", "c_r", buckling.framing.curvature_factor, Kind.NUMBER)
    else:
        shape = sheet(formulas.curvature_factor, column.first.end_ratio)
    strain = sheet.quiet()(yield_strain, buckling.steel_strength, buckling.steel_modulus)
    return sheet(formulas.deflection, by_axial, by_creep, strain, depth, column.length.effective, shape)


def _with_added(sheet: Sheet, buckling: Buckling, first: FirstOrder, added: float) -> float:
    if buckling.free_to_sway or first.bowed:
        return sheet(formulas.with_added_moment, first.greatest, added)
    equivalent = sheet(formulas.equivalent_moment, first.greatest, first.other)
    return sheet(formulas.braced_envelope, first.greatest, equivalent, added, first.smaller, first.imperfection)


def by_stiffness(sheet: Sheet, column: Slender) -> SecondOrder:
    """5.8.7."""
    buckling, first = column.buckling, column.first
    sheet.reading("ec2.reading.stiffness")
    critical = _buckling_load(sheet, column)
    findings = (sheet.check(_STABLE, column.axial, critical),)
    if any_fails(findings):
        return SecondOrder(findings, critical_load=critical)
    magnifier = _magnifier(sheet, column, critical)
    moment, start = _magnified(sheet, buckling, first, magnifier)
    plain, _ = _magnified(sheet.quiet(), buckling, first.without_imperfection(), magnifier)
    added = (magnifier - 1) * start
    return SecondOrder(findings, (moment, plain), critical_load=critical, magnifier=magnifier, by_deflection=added)


def growth_by_stiffness(quiet: Sheet, column: Slender) -> float:
    """The greatest moment with second-order effects, over that without. Infinite where the column would buckle."""
    critical, first = _buckling_load(quiet, column), column.first
    if column.axial >= critical:
        return math.inf
    moment, _ = _magnified(quiet, column.buckling, first, _magnifier(quiet, column, critical))
    return moment / first.greatest if first.greatest else 1.0


def _buckling_load(sheet: Sheet, column: Slender) -> float:
    buckling, length = column.buckling, column.length
    strength = materials.strength_of(buckling.section.concrete)
    share = sheet(formulas.concrete_share, strength, column.relative_axial, length.slenderness, column.creep)
    steel = buckling.steel_modulus, buckling.steel_inertia
    rigidity = sheet(formulas.rigidity, share, buckling.concrete_modulus, buckling.gross_inertia, *steel)
    return sheet(formulas.buckling_load, rigidity, length.effective)


def _magnifier(sheet: Sheet, column: Slender, critical: float) -> float:
    if column.buckling.free_to_sway:
        shape = sheet(formulas.sway_shape_factor, column.first.end_ratio)
    else:
        shape = sheet.given("ec2.even_moment", "c_0", 8.0, Kind.NUMBER, clauses.MAGNIFIER)
    return sheet(formulas.magnifier, shape, critical, column.axial)


def _magnified(sheet: Sheet, buckling: Buckling, first: FirstOrder, magnifier: float) -> tuple[float, float]:
    """The moment with second-order effects, and the one that was magnified."""
    if buckling.free_to_sway or first.bowed:
        return sheet(formulas.magnified_moment, magnifier, first.greatest), first.greatest
    equivalent = sheet(formulas.equivalent_moment, first.greatest, first.other)
    return sheet(formulas.magnified_between_ends, first.greatest, magnifier, equivalent), equivalent
