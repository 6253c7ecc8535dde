"""The data of a column's strength figures. Only those that inform the case are made."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from calcdoc.checks.results import ColumnResult, CombinationResult
from calcdoc.codes.common.figure_data import (
    Curve,
    DesignChart,
    DesignSurface,
    InteractionDiagram,
    LoadPoint,
    MomentContour,
)
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.span import middle_moment
from calcdoc.codes.common.strength import Floats, SectionStrength, about_axis
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import Demand, greatest_moment
from calcdoc.mechanics.section_strength import SectionSolver
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import Entry, Figure, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import SI
from calcdoc.sheet.words import Phrase, phrase

_CURVE_RAYS, _CHART_RAYS, _CONTOUR_RAYS = 121, 31, 72
_MERIDIANS, _MERIDIAN_RAYS = 24, 25


class _Plane(NamedTuple):
    """The direction of a moment, as the shares of it about x and y."""

    x: float
    y: float

    def moment(self, moment_x: float, moment_y: float) -> float:
        return self.x * moment_x + self.y * moment_y


_PLANES = {Axis.X: _Plane(1.0, 0.0), Axis.Y: _Plane(0.0, 1.0)}


def side_by_side(recorded: Mapping[Axis, Sequence[Entry]]) -> list[Figure]:
    """The charts among each axis's entries, named for it. Two that are the same are drawn once."""
    charts = {axis: [entry for entry in entries if isinstance(entry, Figure)] for axis, entries in recorded.items()}
    shared = charts.get(Axis.X) == charts.get(Axis.Y)
    named = {Phrase("axis.about_both"): charts.get(Axis.X, [])} if shared else {about(a): f for a, f in charts.items()}
    return [
        replace(figure, title=phrase("figure.about", title=figure.title, axis=axis))
        for axis, figures in named.items()
        for figure in figures
    ]


def governing_diagram(strength: SectionStrength, result: ColumnResult) -> Figure:
    """The cut through the failure surface in which the governing point lies, so that it shows the utilisation."""
    found = result.combinations[result.governing or ""]
    demand = found.demand
    if demand and demand.moment_x and demand.moment_y:
        moment = math.hypot(demand.moment_x, demand.moment_y)
        plane = _Plane(demand.moment_x / moment, demand.moment_y / moment)
        # A member may fail while its section holds.
        used = strength.utilisations([demand])[0] if found.loading.about_x.analysis else found.utilisation
        fails = not holds(used or 0.0, "<=", 1.0)
        point = LoadPoint(found.loading.load.name, demand.axial, moment, moment, governs=True, fails=fails)
        return Figure(Phrase("figure.interaction_resultant"), _diagram(strength, plane, "", (point,), is_small=True))
    checked = [axis for axis, how in result.member.column.about.items() if how != "not_checked"] or list(Axis)
    axis = max(checked, key=lambda axis: _prominence(result, found, axis))
    diagram = _diagram(strength, _PLANES[axis], axis, _load_points(strength, result, axis), is_small=True)
    return Figure(phrase("figure.interaction", axis=about(axis)), diagram)


def _prominence(result: ColumnResult, found: CombinationResult, axis: Axis) -> tuple[bool, bool, float]:
    greatest = max(each.loading.about(axis).design_moment or 0.0 for each in result.combinations.values())
    bent = bool(found.demand and _PLANES[axis].moment(*found.demand[1:3]))
    return found.loading.about(axis).design_moment is None, bent, greatest / result.member.section.depth(axis)


def strength_figures(
    code: DesignCode[Any], strength: SectionStrength, result: ColumnResult, axes: list[Axis]
) -> Iterator[Figure]:
    loadings = [found.loading for found in result.combinations.values()]
    bent = [axis for axis in axes if any(loading.about(axis).design_moment != 0 for loading in loadings)]
    for axis in bent or axes[:1]:
        diagram = _diagram(strength, _PLANES[axis], axis, _load_points(strength, result, axis), is_small=False)
        diagram = replace(diagram, control_points=strength.control_points(axis))
        yield Figure(phrase("figure.interaction", axis=about(axis)), diagram)
    governing = result.combinations[result.governing or ""]
    demand = governing.demand
    if demand is None:
        return
    if demand.moment_x and demand.moment_y:
        if contour := _contour(code, strength, governing, demand):
            yield Figure(phrase("figure.contour", name=contour.combination), contour)
        yield Figure(Phrase("figure.surface"), _surface(code, strength, result, demand))
    elif any(demand[1:3]) and demand.axial > 0 and strength.is_symmetric and strength.section.form != "polygon":
        yield Figure(Phrase("figure.design_chart"), _design_chart(code, strength, demand))


def _sweep(strength: SectionStrength, depth: float, rays: int, turn: float = math.pi) -> tuple[Floats, Floats]:
    """Axial forces and moments on rays from pure compression round to pure tension, and on if `turn` is greater."""
    angles = np.linspace(0, turn, rays)
    moments = 0.25 * depth * np.sin(angles)
    return np.cos(angles), np.where(np.abs(moments) < 1e-9, 0.0, moments)


def _curve(moments: Floats, axials: Floats) -> Curve:
    return tuple(point for point in zip(moments.tolist(), axials.tolist(), strict=True) if math.isfinite(sum(point)))


def _diagram(
    strength: SectionStrength, plane: _Plane, axis: str, points: tuple[LoadPoint, ...], *, is_small: bool
) -> InteractionDiagram:
    notation = strength.notation
    return InteractionDiagram(
        *_curves(strength, plane),
        axial_cap=strength.axial_cap,
        control_points=(),
        points=points,
        axial_symbol=notation.axial,
        moment_symbol=f"{notation.moment}_{axis}" if axis else notation.moment,
        cap_symbol=notation.cap,
        is_small=is_small,
    )


@lru_cache(maxsize=64)
def _curves(strength: SectionStrength, plane: _Plane) -> tuple[Curve, Curve]:
    """Nominal and design. Every column of a section shares those about x and y."""
    symmetric, section = strength.is_symmetric, strength.section
    depth = math.hypot(plane.x * section.depth(Axis.X), plane.y * section.depth(Axis.Y))
    axial, moment = _sweep(strength, depth, _CURVE_RAYS, math.pi if symmetric else 2 * math.pi)
    # The curve has corners at its control points, which even rays would cut.
    controls = [point for axis in Axis if plane == _PLANES[axis] for point in strength.control_points(axis)]
    axial, moment = np.append(axial, [c.axial for c in controls]), np.append(moment, [c.moment for c in controls])
    order = np.argsort(np.arctan2(moment / depth, axial) % (2 * math.pi), kind="stable")
    order = order if symmetric else np.append(order, order[0])
    axial, moment = axial[order], moment[order]
    ray = axial, plane.x * moment, plane.y * moment
    ratios, nominal = strength.ray_utilisations(*ray), Curve()
    if strength.reduction:
        found = strength.along_rays(*ray).nominal
        reached = plane.x * found.moment_x + plane.y * found.moment_y
        nominal = _curve(reached[found.converged], found.axial[found.converged])
    return nominal, _curve(moment / ratios, axial / ratios)


def _load_points(strength: SectionStrength, result: ColumnResult, axis: Axis) -> tuple[LoadPoint, ...]:
    """A point fails here only if it fails in this plane."""
    points = [_load_point(found, axis, symmetric=strength.is_symmetric) for found in result.combinations.values()]
    axial, moment = np.array([(point.axial, point.design_moment or 0.0) for point in points]).T
    ratios = strength.ray_utilisations(axial, *about_axis(axis, moment)).tolist()

    def judged(point: LoadPoint, ratio: float) -> LoadPoint:
        failed = not holds(result.combinations[point.combination].utilisation or math.inf, "<=", 1.0)
        fails = point.design_moment is None or (failed and ratio > 1)
        return point._replace(governs=point.governs and point.combination == result.governing, fails=fails)

    return tuple(map(judged, points, ratios))


def _load_point(found: CombinationResult, axis: Axis, *, symmetric: bool) -> LoadPoint:
    """The combination's worst point if it lies in this plane, and then `governs` is set; else its design moment."""
    load, outcome, demand = found.loading.load, found.loading.about(axis), found.demand
    moments = load.about(axis)
    first = greatest_moment(moments.total, middle_moment(Sheet(SI), moments.total, moments.free))
    axial, design = load.axial, outcome.design_moment
    checked = _PLANES[axis].moment(*demand[1:3]) if demand else 0.0
    is_here = not _PLANES[axis.other].moment(*demand[1:3]) if demand else design is None
    if demand and is_here:
        axial, design, first = demand.axial, checked, first if checked else 0.0
    elif design is not None:
        design = math.copysign(design, checked if math.isclose(abs(checked), design) else outcome.larger)
    if symmetric:
        first, design = abs(first), design and abs(design)
    return LoadPoint(load.name, axial, first, design, governs=is_here, fails=False)


def _directions(strength: SectionStrength, count: int) -> tuple[Floats, Floats]:
    """Directions of (Mx, My), spread evenly round a contour as oblong as the section."""
    angles, section = np.arange(count) * 2 * math.pi / count, strength.section
    return section.depth(Axis.X) * np.cos(angles).round(12), section.depth(Axis.Y) * np.sin(angles).round(12)


def _contour(
    code: DesignCode[Any], strength: SectionStrength, found: CombinationResult, demand: Demand
) -> MomentContour | None:
    toward_x, toward_y = _directions(strength, _CONTOUR_RAYS)
    capacities = strength.moment_capacities(np.full(_CONTOUR_RAYS, demand.axial), toward_x, toward_y, like=demand)
    if np.isnan(capacities).any():
        return None
    reach = capacities / np.hypot(toward_x, toward_y)
    demands = code.demands(Sheet(code.model.units), strength, found.loading)
    return MomentContour(
        combination=found.loading.load.name,
        axial=demand.axial,
        contour=_curve(*(np.append(side, side[0]) for side in (toward_x * reach, toward_y * reach))),
        demands=tuple((other.moment_x, other.moment_y) for other in demands if other.axial == demand.axial),
        governing=(demand.moment_x, demand.moment_y),
        axial_symbol=code.notation.axial,
    )


def _surface(code: DesignCode[Any], strength: SectionStrength, result: ColumnResult, demand: Demand) -> DesignSurface:
    axial, lever = _sweep(strength, 1.0, _MERIDIAN_RAYS)
    moment_x, moment_y = (np.outer(toward, lever).ravel() for toward in _directions(strength, _MERIDIANS))
    axial = np.tile(axial, _MERIDIANS)
    points = np.nan_to_num(np.array([moment_x, moment_y, axial]) / strength.ray_utilisations(axial, moment_x, moment_y))
    meridians = points.T.reshape(_MERIDIANS, _MERIDIAN_RAYS, 3).tolist()
    worst = (found.demand for found in result.combinations.values() if found.demand)
    return DesignSurface(
        meridians=tuple(tuple((x, y, p) for x, y, p in meridian) for meridian in meridians),
        demands=tuple((other.moment_x, other.moment_y, other.axial) for other in worst),
        governing=(demand.moment_x, demand.moment_y, demand.axial),
        axial_symbol=code.notation.axial,
    )


def _design_chart(code: DesignCode[Any], strength: SectionStrength, demand: Demand) -> DesignChart:
    section, notation = strength.section, strength.notation
    axis = Axis.X if demand.moment_x else Axis.Y
    depth, force = section.depth(axis), strength.chart_stress * section.shape.area
    provided = section.steel_area / section.shape.area
    axial, moment = _sweep(strength, depth, _CHART_RAYS, math.pi / 2)

    def curve(ratio: float) -> Curve:
        growth = ratio / provided
        bars = tuple(replace(bar, area=bar.area * growth) for bar in section.bars)
        solver = SectionSolver(section.shape, bars, strength.law)
        found = strength.along_rays(axial, *about_axis(axis, moment), solver).nominal
        return _curve(
            (found.moment_x + found.moment_y)[found.converged] / (force * depth), found.axial[found.converged] / force
        )

    ray = np.array([demand.axial]), np.array([demand.moment_x]), np.array([demand.moment_y])
    reduced = float(strength.along_rays(*ray).factor[0]) * force
    levels = [bar.y if axis is Axis.X else bar.x for bar in section.bars]
    spread = 2 * max(math.hypot(bar.x, bar.y) for bar in section.bars) if section.form == "circle" else 2 * max(levels)
    depth_symbol = "D" if section.form == "circle" else code.notation.spell("h" if axis is Axis.X else "b")
    return DesignChart(
        family=tuple((ratio, curve(ratio)) for ratio in notation.chart_ratios),
        steel_ratio=provided,
        provided=curve(provided),
        spread=spread / depth,
        point=(abs(demand.moment_x + demand.moment_y) / (reduced * depth), demand.axial / reduced),
        axial_symbol=notation.chart_axial,
        moment_symbol=notation.chart_moment.replace("DEPTH", depth_symbol),
        spread_symbol=notation.chart_spread,
    )
