"""The general method (5.8.6): the whole member about both axes, with its real curves of stress and its deflection."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from calcdoc.codes.common.demands import about_x_and_y
from calcdoc.codes.common.member_analysis import record_member, summary_of
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.outcomes import AxisOutcome, Demand, Loading, Member, MemberAnalysis
from calcdoc.mechanics.geometry import in_axes_at
from calcdoc.mechanics.member.analysis import (
    Bending,
    ConcreteCurve,
    Limit,
    MemberLoad,
    MemberMaterials,
    MemberResult,
    MemberSolver,
)
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.sections import PointBars, Section
from calcdoc.sheet.entries import Finding, Requirement, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_STABLE = Requirement("stability", "ec2.member_stable", "N_Ed", "<=", "N_Rd_m", Kind.FORCE, clauses.GENERAL_METHOD)
_STRONG = Requirement("strength", "ec2.member_strong", "N_Ed", "<=", "N_Rd_m", Kind.FORCE, clauses.GENERAL_METHOD)


def analysed(
    code: DesignCode[Any], sheet: Sheet, annex: Parameters, member: Member, loadings: list[Loading]
) -> list[Loading]:
    """A column in tension, or one that is a mechanism, is left as it is."""
    own = [each for each in loadings if _is_wanted(each) and not each.turned]
    loads = [_member_load(member, each) for each in own]
    results = code.once(sheet.quiet(), _solver, annex, member.section).analyse(loads) if own else []
    found = {
        each.load.name: _concluded(code, sheet, annex, member.section, each, result)
        for each, result in zip(own, results, strict=True)
    }
    for loading in loadings:
        if loading.turned and _is_wanted(loading):
            found[loading.load.name] = _about_turned_axes(code, sheet, annex, member, loading)
    return [found.get(loading.load.name, loading) for loading in loadings]


def _is_wanted(loading: Loading) -> bool:
    own = loading.about_own_axes[0]
    return loading.is_stable and bool(own.about_x.to_analyse or own.about_y.to_analyse)


def _materials(sheet: Sheet, annex: Parameters, section: Section) -> MemberMaterials:
    quiet, curve = sheet.quiet(), ConcreteCurve(*materials.curve_for_analysis(sheet, annex, section.concrete))
    steel = materials.design_yield(quiet, annex, section.steel), materials.steel_modulus(quiet, section.steel)
    return MemberMaterials(curve, *steel)


def _solver(sheet: Sheet, annex: Parameters, section: Section) -> MemberSolver:
    return MemberSolver(section.shape, section.bars, _materials(sheet, annex, section))


def _member_load(member: Member, loading: Loading) -> MemberLoad:
    """One curve of stress serves both axes, so it takes the greater creep."""
    load, x, y, _ = loading
    about_x = x.to_analyse or Bending(0.0, *load.about_x.total, load.about_x.free)
    about_y = y.to_analyse or Bending(0.0, *load.about_y.total, load.about_y.free)
    height = min(each.clear_height for each in member.column.about.values() if isinstance(each, Framing))
    return MemberLoad(height, load.axial, about_x, about_y, max(x.effective_creep or 0.0, y.effective_creep or 0.0))


def _about_turned_axes(
    code: DesignCode[Any], sheet: Sheet, annex: Parameters, member: Member, loading: Loading
) -> Loading:
    """Once for each framing that the column has. The worst is shown, and stands for the loading about x and y."""
    assert loading.turned is not None
    quiet, (angle, framed) = sheet.quiet(), loading.turned
    section = _turned(member.section, angle)
    results = _solver(quiet, annex, section).analyse([_member_load(member, each) for each in framed])
    worst = max(range(len(results)), key=lambda index: np.nan_to_num(results[index].utilisation, nan=math.inf))
    found = [
        _concluded(code, sheet if index == worst else quiet, annex, section, each, results[index])
        for index, each in enumerate(framed)
    ]
    for other in (each for index, each in enumerate(found) if index != worst):
        _state_design_moments(sheet, "ec2.moments_with_other_framing", other)
    analysis = found[worst].about_x.analysis
    assert analysis is not None
    analysis = analysis._replace(critical=about_x_and_y(analysis.critical, angle), end=None)
    moment_x, moment_y = _greatest_moments(results, -angle)
    about_x, about_y = _raised(loading.about_x, moment_x, analysis), _raised(loading.about_y, moment_y, analysis)
    return Loading(loading.load, about_x, about_y, loading.turned._replace(loadings=tuple(found)))


def _turned(section: Section, angle: float) -> Section:
    bars = tuple((*in_axes_at(angle, x, y), size) for x, y, size in section.placed_bars)
    shape = section.shape if section.form == "circle" else section.shape.about_axes_at(angle)
    return replace(section, shape=shape, layout=PointBars(bars))


def _concluded(
    code: DesignCode[Any], sheet: Sheet, annex: Parameters, section: Section, loading: Loading, result: MemberResult
) -> Loading:
    sheet.heading("ec2.general_method", 2)
    sheet.reading("ec2.reading.general_method")
    if sheet.recording:
        _materials(sheet, annex, section)
        sheet.given("ec2.creep_in_analysis", "phi_ef", result.load.creep, Kind.NUMBER, clauses.GENERAL_METHOD)
    analysis = summary_of(result)._replace(end=_worst_end(code, sheet.quiet(), section, result))
    moment_x, moment_y = _greatest_moments([result], 0.0)
    loading = loading._replace(
        about_x=_raised(loading.about_x, moment_x, analysis), about_y=_raised(loading.about_y, moment_y, analysis)
    )
    if sheet.recording and result.converged:
        record_member(sheet, section, result, loading.load.name, ("N_Ed", "N_Rd_m", "f_cd"))
        _state_design_moments(sheet, "ec2.analysed_moments" if result.at_load else "ec2.scaled_moments", loading)
    findings, (x, y) = _findings(sheet, result), loading[1:3]
    # They count against the axis about which the column deflects most.
    deflection_x, deflection_y = np.abs(result.at_limit.deflections).max(axis=1)
    if x.to_analyse and (deflection_x >= deflection_y or not y.to_analyse):
        return loading._replace(about_x=x._replace(findings=x.findings + findings))
    return loading._replace(about_y=y._replace(findings=y.findings + findings))


def _findings(sheet: Sheet, result: MemberResult) -> tuple[Finding, ...]:
    if not result.converged:
        return (sheet.verdict("stability", Status.FAIL, "ec2.not_converged", clauses.GENERAL_METHOD),)
    axial, resistance = result.load.axial, result.at_limit.axial
    if result.limit is Limit.INSTABILITY:
        return (sheet.check(_STABLE, axial, resistance),)
    strong = sheet.check(_STRONG, axial, resistance)
    return strong, sheet.verdict("stability", Status.PASS, "ec2.stable_to_the_limit", clauses.GENERAL_METHOD)


def _state_design_moments(sheet: Sheet, title: str, loading: Loading) -> None:
    moments = {axis: loading.about(axis).design_moment for axis in Axis}
    sheet.state(title, *(Value(moment, Kind.MOMENT, f"M_Ed_{axis}") for axis, moment in moments.items() if moment))


def _raised(outcome: AxisOutcome, moment: float, analysis: MemberAnalysis) -> AxisOutcome:
    """`larger` stays of first order, as the sections' checks take it."""
    return outcome._replace(design_moment=max(outcome.design_moment or 0.0, moment), analysis=analysis)


def _greatest_moments(results: Sequence[MemberResult], angle: float) -> tuple[float, float]:
    """About axes turned by this angle. A member that cannot carry its load has those at its limit, in proportion."""
    moments = [state.moments for result in results for state in result.at_load]
    moments += [r.at_limit.moments / r.load_factor for r in results if not r.at_load and r.load_factor]
    if not moments:
        return 0.0, 0.0
    moment_x, moment_y = np.concatenate(moments, axis=1)
    cos, sin = math.cos(angle), math.sin(angle)
    about_x, about_y = np.abs((moment_x * cos - moment_y * sin, moment_y * cos + moment_x * sin)).max(axis=1).tolist()
    # Round-off would otherwise pass for a moment.
    noise = 1e-6 * (about_x + about_y) + 1.0
    return about_x * (about_x > noise), about_y * (about_y > noise)


def _worst_end(code: DesignCode[Any], quiet: Sheet, section: Section, result: MemberResult) -> Demand | None:
    """Sway bends the ends, and creep's stretched strains flatter them, so they are checked as sections too."""
    load = result.load
    if not result.at_load or load.about_x.support == load.about_y.support == "braced":
        return None
    pairs = (state.moments[:, end].round(0).tolist() for state in result.at_load for end in (0, -1))
    ends = [Demand(load.axial, moment_x, moment_y, "swayed_end") for moment_x, moment_y in pairs]
    return ends[int(np.nan_to_num(code.strength(quiet, section).utilisations(ends), nan=math.inf).argmax())]
