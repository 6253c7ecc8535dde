"""The smallest size at which a section that cannot be reinforced could be."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace
from functools import cache

from calcdoc.checks.storeys.drift_estimate import with_estimated_drifts
from calcdoc.codes.registry import design_code
from calcdoc.design.reinforcement.candidates import Candidates
from calcdoc.design.reinforcement.search import Search
from calcdoc.design.reinforcement.trials import Trials
from calcdoc.mechanics.geometry import Shape
from calcdoc.model.problems import InputError
from calcdoc.model.sections import PointBars, Section

GREATEST_GROWTH = 3
_POLYGON_STEP = 0.05
_MOST_OBLONG = 3.0


def smallest_size(trials: Trials, candidates: Candidates) -> Section | None:
    """The designed section of least area, in round steps and nowhere smaller, whose columns pass under their loads."""
    section, step = candidates.section, candidates.round_sizes.side_step
    shape = section.shape
    if isinstance(section.layout, PointBars):
        return None

    @cache
    def will_do(larger: Shape) -> bool:
        return _designed(trials, section, larger, any_will_do=True) is not None

    def sides(side: float) -> list[float]:
        first, last = math.floor(side / step + 1e-6) + 1, math.ceil(GREATEST_GROWTH * side / step - 1e-6)
        return [side, *(count * step for count in range(first, last + 1))]

    if section.form == "rectangle":
        found = _smallest_rectangle(sides(shape.width), sides(shape.depth), will_do)
    elif section.form == "circle":
        found = _first([Shape.circle(diameter) for diameter in sides(shape.width)[1:]], will_do)
    else:
        steps = range(1, round((GREATEST_GROWTH - 1) / _POLYGON_STEP) + 1)
        found = _first([_scaled(shape, 1 + count * _POLYGON_STEP) for count in steps], will_do)
    return _designed(trials, section, found, any_will_do=False) if found else None


def _smallest_rectangle(widths: list[float], depths: list[float], will_do: Callable[[Shape], bool]) -> Shape | None:
    steps = range(1, max(len(widths), len(depths)))
    best = _first([Shape.rectangle(widths[: step + 1][-1], depths[: step + 1][-1]) for step in steps], will_do)
    if best is None:
        return None
    oblong = max(_MOST_OBLONG, widths[0] / depths[0], depths[0] / widths[0]) + 1e-9
    for width in widths:
        shapes = [Shape.rectangle(width, depth) for depth in depths if 1 / oblong <= depth / width <= oblong]
        shapes = [shape for shape in shapes if widths[0] * depths[0] + 1 < shape.area < best.area - 1]
        if shapes and will_do(shapes[-1]):
            best = shapes[bisect_left(shapes, x=True, key=will_do)]
    return best


def _first(shapes: list[Shape], will_do: Callable[[Shape], bool]) -> Shape | None:
    """By growing strides, as a far larger section is slower to try, and may fail for want of steel."""
    start, stride = 0, 1
    while start < len(shapes):
        end = min(start + stride, len(shapes)) - 1
        if will_do(shapes[end]):
            return shapes[bisect_left(shapes, x=True, lo=start, hi=end, key=will_do)]
        start, stride = end + 1, stride + 1 + stride // 2
    return None


def _scaled(shape: Shape, factor: float) -> Shape:
    outline, *holes = (tuple((x * factor, y * factor) for x, y in ring) for ring in shape.rings)
    return Shape(outline, tuple(holes))


def _designed(trials: Trials, section: Section, shape: Shape, *, any_will_do: bool) -> Section | None:
    candidates = Candidates(trials.code, replace(section, shape=shape))
    if not candidates.cages:
        return None
    sections = trials.sections | {section.name: candidates.provisional(0)}
    model = with_estimated_drifts(design_code(replace(trials.model, sections=sections)))
    resized = Trials(model, sections, trials.loads, trials.seismic)
    resized.governing = trials.governing
    # A smaller estimated drift can change how a storey is classed, and so whether it feels the steel.
    if model.storeys == trials.model.storeys:
        resized.coupled = trials.coupled
    try:
        search = Search(resized, candidates)
        return None if search.unattainable_rules() else search.lightest(any_will_do=any_will_do)
    except InputError:
        return None
