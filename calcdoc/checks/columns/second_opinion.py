"""A slender column by nonlinear analysis, under a code that has no such method. It is information, not compliance."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from calcdoc.checks.columns.procedure import ColumnProcedure
from calcdoc.checks.results import ColumnResult
from calcdoc.codes.common.member_analysis import record_member, summary_of
from calcdoc.codes.common.span import support_of
from calcdoc.codes.common.strength import Floats, SectionStrength
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import Loading, MemberAnalysis, Sway, greatest_moment
from calcdoc.mechanics.member.analysis import (
    Bending,
    ConcreteCurve,
    MemberLoad,
    MemberMaterials,
    MemberResult,
    MemberSolver,
)
from calcdoc.model.axis import Axis
from calcdoc.model.problems import Notice
from calcdoc.sheet.entries import Table, TableColumn, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

_PEAK_STRAIN, _USUAL_CREEP = 0.002, 2.0
# The imperfection is the effective length over this.
_STRAIGHTNESS = 400


def with_second_opinion(
    code: DesignCode[Any], result: ColumnResult, sways: Mapping[str, Mapping[Axis, Sway]]
) -> ColumnResult:
    """In each combination in which it is slender and in compression. `sways` is by storey."""
    slender = [found.loading for found in result.combinations.values() if _is_slender(found.loading)]
    if not slender:
        return result
    procedure = _as_analysed(ColumnProcedure(code, result.member, sways.get(result.member.storey.name, {})))
    analysed = _analysed(procedure, slender)
    opinions = {each.load.name: _reduced(procedure, each, analysed[each.load.name]) for each in slender}
    doubted = [
        name
        for name, found in opinions.items()
        if not holds(found.utilisation, "<=", 1.0) and holds(result.combinations[name].utilisation or math.inf, "<=", 1)
    ]
    column, notices = result.member.column, result.notices
    if doubted:
        warning = phrase("opinion.caution", column=column.name, combinations=", ".join(doubted[:8]))
        notices += (Notice(warning, column.path),)
    return replace(result, second_opinion=opinions, notices=notices)


def record_second_opinion(sheet: Sheet, procedure: ColumnProcedure, result: ColumnResult) -> None:
    """The steps are those of the worst combination that converged."""
    opinions, given, procedure = result.second_opinion, procedure, _as_analysed(procedure)
    lost = [name for name, each in opinions.items() if math.isnan(each.utilisation)]
    name = max(opinions, key=lambda name: 0.0 if name in lost else opinions[name].utilisation)
    loading = result.combinations[name].loading
    found = _analysed(procedure, [loading])[name]
    sheet.heading("opinion.title", name=name)
    sheet.note("opinion.not_compliance")
    sheet.note("opinion.assumptions")
    if any(each.sway.sways for each in given.framed.values()):
        sheet.note("opinion.own_sway" if procedure is given else "opinion.sway_in_forces")
    _record_model(sheet, _materials(procedure, loading), found.load)
    if _strength(procedure).reduction:
        sheet.note("opinion.reduced")
    if found.converged:
        symbols = procedure.code.notation.axial, "P_lim", "f_peak"
        record_member(sheet, result.member.section, found, name, symbols)
    if lost:
        sheet.note("opinion.not_converged", combinations=", ".join(lost))
    sheet.add(_table(procedure, result))


def _record_model(sheet: Sheet, materials: MemberMaterials, load: MemberLoad) -> None:
    concrete = materials.concrete
    strains = Value(concrete.peak_strain, symbol="epsilon_peak"), Value(concrete.ultimate_strain, symbol="epsilon_lim")
    sheet.state("opinion.concrete", Value(concrete.peak_stress, Kind.STRESS, "f_peak"), *strains)
    sheet.state("opinion.creep", Value(load.creep, symbol="phi_ef"))
    steel = Value(materials.yield_stress, Kind.STRESS, "f_steel"), Value(materials.steel_modulus, Kind.STRESS, "E_s")
    sheet.state("opinion.steel", *steel)
    for axis, bending in zip(Axis, (load.about_x, load.about_y), strict=True):
        if bending.effective_length:
            lengths = (
                Value(bending.effective_length, Kind.LENGTH, "l_0"),
                Value(bending.imperfection, Kind.LENGTH, "e_i"),
            )
            sheet.about(Phrase(f"axis.about_{axis}")).state("opinion.lengths", *lengths)
        else:
            sheet.note("opinion.held", axis=Phrase(f"axis.about_{axis}"))


def _table(procedure: ColumnProcedure, result: ColumnResult) -> Table:
    reduces = _strength(procedure).reduction is not None
    heads = ("by_code", "factor", "by_analysis", "limit") if reduces else ("by_code", "by_analysis", "limit")
    rows = []
    for name, each in result.second_opinion.items():
        by_code = result.combinations[name]
        factor = (_strength_factor(procedure, by_code.loading),) if reduces else ()
        limit = Phrase(f"member.limit.{each.limit}")
        rows.append((name, by_code.utilisation, *factor, _number(each.utilisation), limit))
    columns = (TableColumn(Phrase(f"opinion.{head}")) for head in heads)
    return Table(Phrase("opinion.table"), (TableColumn(Phrase("table.combination")), *columns), tuple(rows))


def _as_analysed(procedure: ColumnProcedure) -> ColumnProcedure:
    """Forces that already hold the storey's sway must not take it a second time."""
    code = procedure.code
    has_sway = "sway_magnifier" in code.options and code.model.options.sway_magnifier == "second_order_forces"
    return procedure.braced if has_sway else procedure


def _number(utilisation: float) -> float | None:
    return None if math.isnan(utilisation) else utilisation


def _is_slender(loading: Loading) -> bool:
    """A mechanism has no effective length to analyse."""
    outcomes = loading.about_x, loading.about_y
    is_bounded = all(math.isfinite(each.length_factor or 0.0) for each in outcomes)
    return loading.load.axial > 0 and is_bounded and any(each.slender for each in outcomes)


def _strength(procedure: ColumnProcedure) -> SectionStrength:
    return procedure.code.strength(Sheet(procedure.code.model.units), procedure.member.section)


def _first_order(loading: Loading) -> tuple[Floats, Floats, Floats]:
    """The axial force and the greatest moments, as a batch of one."""
    x, y = (greatest_moment(loading.load.about(axis).total, loading.about(axis).middle) for axis in Axis)
    return np.array([loading.load.axial]), np.array([x]), np.array([y])


def _strength_factor(procedure: ColumnProcedure, loading: Loading) -> float:
    """For a code that reduces the strength and not the materials. Deflection only adds moment, so this errs low."""
    strength = _strength(procedure)
    return float(strength.along_rays(*_first_order(loading)).factor[0]) if strength.reduction else 1.0


def _reduced(procedure: ColumnProcedure, loading: Loading, result: MemberResult) -> MemberAnalysis:
    return summary_of(result)._replace(utilisation=result.utilisation / _strength_factor(procedure, loading))


def _analysed(procedure: ColumnProcedure, loadings: list[Loading]) -> dict[str, MemberResult]:
    section, alike = procedure.member.section, dict[MemberMaterials, list[Loading]]()
    for loading in loadings:
        alike.setdefault(_materials(procedure, loading), []).append(loading)
    found: dict[str, MemberResult] = {}
    for materials, some in alike.items():
        results = MemberSolver(section.shape, section.bars, materials).analyse(
            [_load(procedure, each) for each in some]
        )
        found |= {each.load.name: result for each, result in zip(some, results, strict=True)}
    return {loading.load.name: found[loading.load.name] for loading in loadings}


def _materials(procedure: ColumnProcedure, loading: Loading) -> MemberMaterials:
    """The code's own stresses, on a parabola that starts no stiffer than its modulus."""
    strength, code = _strength(procedure), procedure.code
    scales = strength.material_scales(*_first_order(loading))
    concrete, steel = (float(np.ravel(scale)[0]) for scale in scales)
    law, modulus = strength.law, code.concrete_modulus(Sheet(code.model.units), strength.section.concrete)
    peak = max(_PEAK_STRAIN, 2 * concrete * law.block_stress / modulus)
    curve = ConcreteCurve.parabola(concrete * law.block_stress, peak, max(law.ultimate_strain, peak))
    return MemberMaterials(curve, steel * law.yield_stress, law.steel_modulus)


def _load(procedure: ColumnProcedure, loading: Loading) -> MemberLoad:
    load, column, given = loading.load, procedure.member.column, procedure.member.section.concrete.creep
    creep = column.effective_creep
    if creep is None:
        creep = (given if isinstance(given, float) else _USUAL_CREEP) * min(max(load.sustained / load.axial, 0.0), 1.0)
    height = min(each.framing.clear_height for each in procedure.framed.values())
    about_x, about_y = (_bending(procedure, loading, axis) for axis in Axis)
    return MemberLoad(height, load.axial, about_x, about_y, creep)


def _bending(procedure: ColumnProcedure, loading: Loading, axis: Axis) -> Bending:
    moments = loading.load.about(axis)
    if (framed := procedure.framed.get(axis)) is None:
        return Bending(0.0, *moments.total, moments.free)
    # About turned axes, the loading's own x and y are only a summary.
    factor = framed.bending(Sheet(procedure.code.model.units), loading.load).length_factor
    framing, length = framed.framing, (factor or 1.0) * framed.framing.clear_height
    imperfection = length / _STRAIGHTNESS if framing.imperfection is None else framing.imperfection
    support = support_of(framing, free_to_sway=framed.sway.sways or framing.is_cantilever)
    return Bending(length, *moments.total, moments.free, imperfection, support)
