"""What the report's figures show: data in N and mm, complete enough that drawing it takes no engineering.

Symbols are names or LaTeX, as `sheet.symbols.symbol_latex` reads them. A `str` label is a user's name for something.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcdoc.mechanics.equilibrium import Equilibrium
from calcdoc.mechanics.geometry import Bar, Point
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.loads import Ends
from calcdoc.model.sections import Section
from calcdoc.sheet.words import Words

Curve = tuple[Point, ...]


@dataclass(frozen=True)
class SectionDrawing:
    """`cross_ties` join the bars that each holds. The perimeter tie's path is not known for bars at given points."""

    section: Section
    cross_ties: tuple[tuple[Bar, Bar], ...] = ()
    is_small: bool = False


@dataclass(frozen=True)
class StressBlock:
    """The section at its strength. `angle` points to the compressed side, anticlockwise from +x."""

    drawing: SectionDrawing
    angle: float
    neutral_axis_depth: float
    equilibrium: Equilibrium
    block_stress_symbol: str


@dataclass(frozen=True)
class AlignmentChart:
    """A stiffness ratio may be 0 or infinite."""

    sways: bool
    psi_top: float
    psi_bottom: float
    length_factor: float


@dataclass(frozen=True)
class Elevation:
    """A column between its joints, seen in the plane in which it bends about `axis`, and one combination's moments.

    `framing` is None for a restrained axis. `after_sway` and `design_moment` are None when the column is unstable.
    The design moment is a magnitude. Where it exceeds both ends', `peak` says why: it acts somewhere along the
    `length`, or at the larger `end`, or it is the code's `minimum`. `free_moment` is what load between the ends adds
    at mid-height, and `middle` the first-order peak there.
    `storey_height` is infinite for a column without a storey.
    """

    axis: Axis
    storey_height: float
    depth: float
    framing: Framing | None
    sways: bool
    combination: str
    axial: float
    first_order: Ends
    after_sway: Ends | None
    design_moment: float | None
    axial_symbol: str
    design_moment_symbol: str
    clear_height_symbol: str
    peak: Literal["length", "end", "minimum"] = "length"
    free_moment: float = 0.0
    middle: float | None = None


class ControlPoint(NamedTuple):
    """A named point of the design curve."""

    title: Words
    moment: float
    axial: float


class LoadPoint(NamedTuple):
    """`design_moment` is None when the column is unstable in this combination."""

    combination: str
    axial: float
    first_order_moment: float
    design_moment: float | None
    governs: bool
    fails: bool


@dataclass(frozen=True)
class InteractionDiagram:
    """Curves are (moment, axial force) from compression to tension, and `design` is already cut by `axial_cap`.

    For an unsymmetrical section they go on round the negative side and the points' moments have signs; otherwise all
    moments are magnitudes. `nominal` is empty where a code has only design strengths.
    """

    nominal: Curve
    design: Curve
    axial_cap: float | None
    control_points: tuple[ControlPoint, ...]
    points: tuple[LoadPoint, ...]
    axial_symbol: str
    moment_symbol: str
    cap_symbol: str
    is_small: bool = False


@dataclass(frozen=True)
class MomentContour:
    """The closed design contour of (Mx, My) at one combination's axial force, and that combination's demands."""

    combination: str
    axial: float
    contour: Curve
    demands: Curve
    governing: Point
    axial_symbol: str


@dataclass(frozen=True)
class DesignSurface:
    """Meridians of (Mx, My, P), all of one length, in order round the axis; and each combination's worst demand."""

    meridians: tuple[tuple[tuple[float, float, float], ...], ...]
    demands: tuple[tuple[float, float, float], ...]
    governing: tuple[float, float, float]
    axial_symbol: str


@dataclass(frozen=True)
class DesignChart:
    """The handbook's non-dimensional chart: a (moment, axial) curve for each steel ratio, and the section's own.

    `spread` is gamma, the distance between the outer bars over the depth.
    """

    family: tuple[tuple[float, Curve], ...]
    steel_ratio: float
    provided: Curve
    spread: float
    point: Point
    axial_symbol: str
    moment_symbol: str
    spread_symbol: str


@dataclass(frozen=True)
class DriftProfile:
    """Storeys from the bottom up, each with its own height, drifts and stability coefficient.

    A second-order drift is None where the iteration diverges.
    """

    direction: Axis
    storeys: tuple[str, ...]
    heights: tuple[float, ...]
    first_order: tuple[float, ...]
    second_order: tuple[float | None, ...]
    coefficients: tuple[float, ...]
    negligible: float
    greatest: float
