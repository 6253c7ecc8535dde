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
    MemberState,
)
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.sections import PointBars, Section
from calcdoc.sheet.entries import Finding, Requirement, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

# Round-off would otherwise pass for a moment.
_NOISE = 1.0
# Creep has not been seen to add more than 6 % to a resistance, so below this utilisation it cannot hide a failure.
_CLOSE = 0.85
_STABLE = Requirement("stability", "ec2.member_stable", "N_Ed", "<=", "N_Rd_m", Kind.FORCE, clauses.GENERAL_METHOD)
_STRONG = Requirement("strength", "ec2.member_strong", "N_Ed", "<=", "N_Rd_m", Kind.FORCE, clauses.GENERAL_METHOD)


def analysed(
    code: DesignCode[Any], sheet: Sheet, annex: Parameters, member: Member, loadings: list[Loading]
) -> list[Loading]:
    """A column in tension, or one that is a mechanism, is left as it is."""
    own = [each for each in loadings if _is_wanted(each) and not each.turned]
    loads = [_member_load(member, each) for each in own]
    results = _analyse(code.once(sheet.quiet(), _solver, annex, member.section), loads) if own else []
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


def _analyse(solver: MemberSolver, loads: Sequence[MemberLoad]) -> list[MemberResult]:
    """Creep lets the bars of a stocky column take more load, but the load may come before any creep."""
    results = solver.analyse(loads)
    close = [index for index, each in enumerate(results) if each.load.creep and each.utilisation > _CLOSE]
    for index, early in zip(close, solver.analyse([replace(loads[index], creep=0.0) for index in close]), strict=True):
        if not early.utilisation <= results[index].utilisation:
            results[index] = early
    return results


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
    results = _analyse(_solver(quiet, annex, section), [_member_load(member, each) for each in framed])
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
    sheet.reading("ec2.reading.before_creep")
    if sheet.recording:
        _materials(sheet, annex, section)
        sheet.given("ec2.creep_in_analysis", "phi_ef_m", result.load.creep, Kind.NUMBER, clauses.GENERAL_METHOD)
    analysis = summary_of(result)._replace(end=_worst_end(code, sheet.quiet(), section, result))
    moment_x, moment_y = _greatest_moments([result], 0.0)
    about_x, about_y = _deflected(loading, Axis.X, result), _deflected(loading, Axis.Y, result)
    loading = loading._replace(
        about_x=_raised(about_x, moment_x, analysis), about_y=_raised(about_y, moment_y, analysis)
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
    return strong, sheet.quiet().verdict("stability", Status.PASS, "ec2.stable_to_the_limit", clauses.GENERAL_METHOD)


def _state_design_moments(sheet: Sheet, title: str, loading: Loading) -> None:
    moments = {axis: loading.about(axis).design_moment for axis in Axis}
    sheet.state(title, *(Value(moment, Kind.MOMENT, f"M_Ed_{axis}") for axis, moment in moments.items() if moment))


def _deflected(loading: Loading, axis: Axis, result: MemberResult) -> AxisOutcome:
    """With what deflection adds to the shear, and to the moment beside which the other axis takes its least."""
    outcome, other, row = loading.about(axis), loading.about(axis.other), int(axis is Axis.Y)
    states = _under_load(result)
    if bow := outcome.bow:
        moments = (np.abs(state.moments - state.first_order)[row].max() for state in result.at_load)
        added = bow.moment + float(max(moments, default=0.0))
        outcome = outcome._replace(bow=bow._replace(moment=added) if added > _NOISE else None)
    # Where the other axis's moment reaches its least, the analysis has had the two together.
    if outcome.to_analyse and other.least > _greatest_moments([result], 0.0)[1 - row]:
        plumb = [each for each in states if not each[0].arrangement.eccentricities[row]] or states
        # A state that has the imperfection about this axis stands in without it.
        moments = (
            np.abs(state.moments[row] - state.axial * state.arrangement.eccentricities[row]).max() * scale
            for state, scale in plumb
        )
        plain = max(outcome.without_imperfection or 0.0, float(max(moments, default=0.0)))
        outcome = outcome._replace(without_imperfection=plain * (plain > _NOISE))
    return outcome


def _under_load(result: MemberResult) -> list[tuple[MemberState, float]]:
    """Each with a factor on its moments: a member that cannot carry its load has those at its limit, scaled."""
    if result.at_load or not result.load_factor:
        return [(state, 1.0) for state in result.at_load]
    return [(result.at_limit, 1 / result.load_factor)]


def _raised(outcome: AxisOutcome, moment: float, analysis: MemberAnalysis) -> AxisOutcome:
    """`larger` stays of first order, as the sections' checks take it."""
    return outcome._replace(design_moment=max(outcome.design_moment or 0.0, moment), analysis=analysis)


def _greatest_moments(results: Sequence[MemberResult], angle: float) -> tuple[float, float]:
    """About axes turned by this angle."""
    moments = [state.moments * scale for result in results for state, scale in _under_load(result)]
    if not moments:
        return 0.0, 0.0
    moment_x, moment_y = np.concatenate(moments, axis=1)
    cos, sin = math.cos(angle), math.sin(angle)
    about_x, about_y = np.abs((moment_x * cos - moment_y * sin, moment_y * cos + moment_x * sin)).max(axis=1).tolist()
    noise = 1e-6 * (about_x + about_y) + _NOISE
    return about_x * (about_x > noise), about_y * (about_y > noise)


def _worst_end(code: DesignCode[Any], quiet: Sheet, section: Section, result: MemberResult) -> Demand | None:
    """Sway bends the ends, and creep's stretched strains flatter them, so they are checked as sections too."""
    load = result.load
    if not result.at_load or load.about_x.support == load.about_y.support == "braced":
        return None
    pairs = (state.moments[:, end].round(0).tolist() for state in result.at_load for end in (0, -1))
    ends = [Demand(load.axial, moment_x, moment_y, "swayed_end") for moment_x, moment_y in pairs]
    return ends[int(np.nan_to_num(code.strength(quiet, section).utilisations(ends), nan=math.inf).argmax())]
