"""Each storey's columns where they stand, and how a column's utilisation is shown at a glance."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calcdoc.checks.causes import load_on
from calcdoc.checks.results import Calculation, ColumnResult
from calcdoc.checks.schedule import marks_of
from calcdoc.mechanics.geometry import Point, Ring, Shape
from calcdoc.sheet.entries import NOISE, Status

SHADES = (0.5, 0.75, 0.9, 1.0)
# As in the map's style sheet: each is darker than the last in grey too.
FILLS = {
    "shade-0": "#f5f7f9",
    "shade-1": "#dae3ed",
    "shade-2": "#b7c7d9",
    "shade-3": "#8fa7c2",
    "failed": "#7d1511",
    "unchecked": "#ffffff",
}


class Shading(NamedTuple):
    """`shade` is `failed`, `unchecked`, or `shade-` and the place of the utilisation among `SHADES`."""

    text: str
    shade: str


class PlacedColumn(NamedTuple):
    name: str
    mark: str
    place: Point
    angle: float
    shape: Shape
    shading: Shading

    @property
    def reach(self) -> float:
        """From its centroid to its furthest corner."""
        return max(math.hypot(*corner) for corner in self.shape.outline)

    @property
    def rings(self) -> list[Ring]:
        """About its own place, turned to the building's axes."""
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return [tuple((x * cos - y * sin, x * sin + y * cos) for x, y in ring) for ring in self.shape.rings]


@dataclass(frozen=True)
class StoreyPlan:
    """`bounds` hold the places of every storey, so that all plans are drawn alike. `severity` ranks the worst last."""

    storey: str
    columns: tuple[PlacedColumn, ...]
    bounds: tuple[float, float, float, float]
    severity: tuple[bool, bool, float]

    @property
    def usual_gap(self) -> float:
        """The median distance from a column to the nearest other, and 0 for a lone one."""
        places = np.unique([complex(*column.place) for column in self.columns])
        sample = places[:: len(places) // 200 + 1]
        return float(np.median([np.partition(abs(places - at), 1)[1] for at in sample])) if len(places) > 1 else 0.0


def shading_of(column: ColumnResult) -> Shading:
    if column.utilisation is None:
        return Shading("×", "failed") if column.combinations else Shading("?", "unchecked")
    # Rounded up, 1.001 cannot look like a pass.
    shown = math.ceil(100 * column.utilisation * (1 - NOISE)) / 100
    if column.status is Status.FAIL:
        return Shading(f"×{shown:.2f}" if shown < 10 else f"×{math.ceil(shown)}", "failed")
    if column.status is Status.NOT_CHECKED:
        return Shading(f"?{shown:.2f}", "unchecked")
    return Shading(f"{shown:.2f}", f"shade-{sum(shown > limit for limit in SHADES[:-1])}")


def storey_plans(calculation: Calculation, columns: Iterable[str]) -> list[StoreyPlan]:
    """From the lowest, for the storeys in which some of these columns have a place."""
    model, marks = calculation.model, marks_of(calculation.model)
    placed: dict[str, list[PlacedColumn]] = {name: [] for name in model.storeys}
    for name in columns:
        column, result = model.columns[name], calculation.columns[name]
        if column.place and column.storey:
            shape, shading = result.member.section.shape, shading_of(result)
            placed[column.storey].append(PlacedColumn(name, marks[name], column.place, column.angle, shape, shading))
    if not any(placed.values()):
        return []
    xs, ys = zip(*(column.place for some in placed.values() for column in some), strict=True)

    def severity(some: list[PlacedColumn]) -> tuple[bool, bool, float]:
        shades = {column.shading.shade for column in some}
        return "failed" in shades, "unchecked" in shades, max(load_on(calculation.columns[c.name]) for c in some)

    bounds = min(xs), min(ys), max(xs), max(ys)
    return [StoreyPlan(storey, tuple(some), bounds, severity(some)) for storey, some in placed.items() if some]
