"""A bar's size, from what a model says of it."""

import math
import re

from calcdoc.model.sections import US_BARS, BarSize
from calcdoc.parsing.spelling import fold

_NUMBERED, _METRIC = re.compile(r"#([0-9]{1,2})"), re.compile(r"[ndt]?([6-9]|[1-5][0-9])d?")
# Tables of bars round an area to three digits. A No. 5 and a bar of 16 mm differ by a little more.
_SAME_AREA = 0.003


def bar_of_area(area: float | None) -> BarSize | None:
    if not area or area <= 0:
        return None
    diameter = math.sqrt(4 * area / math.pi)
    known = [BarSize.metric(float(round(diameter))), *map(BarSize.us, US_BARS)]
    nearest = min(known, key=lambda bar: abs(bar.area - area))
    return nearest if abs(nearest.area - area) <= _SAME_AREA * area else BarSize.metric(round(diameter, 2))


def bar_named(name: str, diameter: float | None) -> BarSize | None:
    """`diameter` is from the model's own list of bars, and outranks the name."""
    numbered, metric = _NUMBERED.fullmatch(fold(name)), _METRIC.fullmatch(fold(name))
    if numbered and int(numbered[1]) in US_BARS:
        bar = BarSize.us(int(numbered[1]))
        if not diameter or math.isclose(diameter, bar.diameter, rel_tol=0.01):
            return bar
    if diameter and diameter > 0:
        return BarSize.metric(round(diameter, 2))
    return BarSize.metric(float(metric[1])) if metric else None
