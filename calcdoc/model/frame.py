"""Storeys, columns and what restrains them, in N and mm."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Literal

from calcdoc.model.axis import Axis
from calcdoc.model.loads import Combination, Load
from calcdoc.model.problems import KeyPath
from calcdoc.model.sections import BarSize, Concrete, Steel
from calcdoc.model.seismic import BarLayer, SeismicRole
from calcdoc.model.sizing import Tributary
from calcdoc.sheet.words import Phrase

EndWord = Literal["fixed", "pinned", "free", "partly_fixed"]
RestraintWord = Literal["restrained", "not_checked"]
FrameWord = Literal["braced", "sway"]
Estimate = Literal["cracked", "gross"]
Position = Literal["interior", "edge", "corner"]

BeamPlace = Literal["left", "right"]
Side = Literal["top", "bottom"]
SIDES: tuple[Side, Side] = ("top", "bottom")

# In degrees. A column that is turned by less stands square to the building.
LEAST_SKEW = 2.0

FloorTreatment = Literal["puddled", "dowels", "confined", "none"]


@dataclass(frozen=True)
class Beam:
    """`concrete` and `steel` are None where they are the column's own. Its bars count only in earthquakes.

    `edge` runs from a face to the bars' centre, and `offset` from its axis to the column's. The moments are strengths
    that the engineer gives. It `is_skew` where a model has it at an angle to the plane of bending.
    """

    width: float
    depth: float
    span: float
    concrete: Concrete | None = None
    flange_factor: float = 1.0
    count: int = 1
    top_steel: BarLayer | None = None
    bottom_steel: BarLayer | None = None
    slab_steel: BarLayer | None = None
    bar_size: BarSize | None = None
    steel: Steel | None = None
    edge: float | None = None
    offset: float | None = None
    flange_width: float | None = None
    hooked: bool | None = None
    side: BeamPlace | None = None
    is_skew: bool = False
    Mn_hogging: float | None = None
    Mn_sagging: float | None = None
    Mpr_hogging: float | None = None
    Mpr_sagging: float | None = None

    @property
    def has_steel(self) -> bool:
        return bool(self.top_steel and self.bottom_steel)

    @property
    def has_strengths(self) -> bool:
        return self.has_steel or None not in (self.Mn_hogging, self.Mn_sagging)


@dataclass(frozen=True)
class AdjoiningColumn:
    """`column` names it, where it is one of the project's and so has forces."""

    section: str
    length: float
    # Columns that differ only in this name are framed alike, and share their effective length.
    column: str | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Joint:
    adjoining: AdjoiningColumn | None
    beams: tuple[Beam, ...]


@dataclass(frozen=True)
class StiffnessRatio:
    """Where the engineer gives Eurocode's `flexibility`, `psi` is its equivalent in a frame that sways."""

    psi: float
    flexibility: float | None = None


End = EndWord | StiffnessRatio | Joint


@dataclass(frozen=True)
class Framing:
    """A column's length and restraint about one axis: either both ends, or the engineer's own k.

    `length` is between joint centres about this axis, and None where that is the storey's height.
    `imperfection` and `curvature_factor` are the engineer's own, in place of the code's.
    """

    clear_height: float
    top: End | None = None
    bottom: End | None = None
    k_braced: float | None = None
    k_sway: float | None = None
    transverse_load: bool = False
    length: float | None = None
    imperfection: float | None = None
    curvature_factor: float | None = None

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Design groups columns by their framing at every trial, and hashing each joint's beams is slow."""
        return hash(tuple(getattr(self, each.name) for each in fields(self)))

    @property
    def has_free_end(self) -> bool:
        return "free" in (self.top, self.bottom)

    @property
    def is_pin_ended(self) -> bool:
        return self.top == self.bottom == "pinned"

    @property
    def cantilever_factor(self) -> float | None:
        """An own k which says that bracing does not hold the column: one above 1, or a sway value alone."""
        if self.k_braced is None:
            return self.k_sway
        return self.k_braced if self.k_braced > 1 else None

    @property
    def is_cantilever(self) -> bool:
        """Whether the column sways by itself even in a braced storey."""
        return self.has_free_end or self.cantilever_factor is not None

    def braced(self) -> "Framing":
        """The same column with its ends held against sway."""
        top, bottom = ("pinned" if end == "free" else end for end in (self.top, self.bottom))
        return replace(self, top=top, bottom=bottom, k_sway=None)


Restraint = Framing | RestraintWord


@dataclass(frozen=True)
class FloorConcrete:
    """The floor through which a column passes. `concrete` is None where the beams give it."""

    concrete: Concrete | None = None
    treatment: FloorTreatment | None = None


@dataclass(frozen=True, eq=False)
class Column:
    """`path` is the place in the project file to which an error about this column points.

    `storey` is empty for a column that has none.
    `mark` is the label of a column that comes from a table of forces, which it shares with those above and below.
    `unknown_length` says why its length cannot be relied on. Whatever rests on that length is then not checked.
    `place` is where it stands in plan, if a model says so. `angle` turns the building's x to its own, anticlockwise,
    in degrees.
    """

    name: str
    storey: str
    section: str
    about: Mapping[Axis, Restraint]
    count: int = 1
    loads: Mapping[str, Load] = field(default_factory=dict)
    factored_loads: Mapping[str, Load] = field(default_factory=dict)
    position: Position | None = None
    path: KeyPath = ()
    tributary: Tributary | None = None
    mark: str | None = None
    unknown_length: Phrase | None = None
    live_reduction: float | None = None
    floor_concrete: FloorConcrete | None = None
    place: tuple[float, float] | None = None
    angle: float = 0.0
    seismic: SeismicRole = field(default_factory=SeismicRole)
    effective_creep: float | None = None

    @property
    def is_skew(self) -> bool:
        return abs((self.angle + 45) % 90 - 45) > LEAST_SKEW

    def across(self, axis: Axis) -> Framing | None:
        """A skew column's framing about its other axis, which sway in one direction bends too."""
        other = self.about.get(axis.other) if self.angle and self.is_skew else None
        return other if isinstance(other, Framing) else None

    def direction_of(self, axis: Axis) -> Axis:
        """The building's direction that is nearest to the plane of its bending about an axis."""
        return axis if round(self.angle / 90) % 2 else axis.other

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or self.factored_loads or self.tributary)


@dataclass(frozen=True)
class Lateral:
    """What is known of a storey in one direction. `declared` is the engineer's own word for it, if any.

    `shear` and `drift` come from one first-order analysis, and `sustained_shear` is the lasting part of that shear.
    `bracing_stiffness` is that of the walls and braces alone. `estimate` asks that the drift be found here.
    """

    declared: FrameWord | None = None
    shear: float | None = None
    drift: float | None = None
    critical_load: float | None = None
    sustained_shear: float | None = None
    bracing_stiffness: float | None = None
    estimate: Estimate | None = None


@dataclass(frozen=True, eq=False)
class Storey:
    """`loads` and `factored_loads` are the total vertical loads, by case and by combination.

    `weight` is the seismic weight of this storey and all above it.
    """

    name: str
    height: float
    along: Mapping[Axis, Lateral] = field(default_factory=dict)
    loads: Mapping[str, float] = field(default_factory=dict)
    factored_loads: Mapping[str, float] = field(default_factory=dict)
    weight: float | None = None


# Stands for the storey of a column that cannot buckle and names none.
NO_STOREY = Storey("", math.inf)


@dataclass(frozen=True)
class Wall:
    thickness: float
    length: float
    along: Axis
    count: int = 1


@dataclass(frozen=True)
class Bracing:
    """The building as a code's criterion for its bracing sees it. `load` is its whole service load."""

    height: float
    storeys: int
    load: float
    concrete: Concrete
    walls: tuple[Wall, ...]


@dataclass(frozen=True)
class PDeltaSettings:
    load: Combination
    deflection_amplification: float
    shear_demand_ratio: float = 1.0
