"""What a project says of its design for earthquakes, in N and mm."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcdoc.model.axis import Axis

Category = Literal["A", "B", "C", "D", "E", "F"]


@dataclass(frozen=True, eq=False)
class Seismic:
    """The `seismic` block. `frames` has the code's class of frame along each direction of the building.

    `vertical` is the factor on dead load, as given or from `acceleration`, which is SDS. `orthogonal` is the share of
    the other direction's earthquake. `combinations` are the factored loads that hold an earthquake, and None where the
    project does not say. `is_standard` tells that a standard set applied these factors.
    """

    frames: Mapping[Axis, str]
    acceleration: float | None = None
    vertical: float | None = None
    redundancy: float = 1.0
    overstrength: float | None = None
    behaviour_factor: float | None = None
    category: Category | None = None
    orthogonal: float = 0.3
    combinations: frozenset[str] | None = None
    all_columns: bool = False
    is_standard: bool = False


@dataclass(frozen=True)
class SeismicRole:
    """What sets one column apart. `frames` is its own class along x and y, and `free_height` that of a short column."""

    frames: tuple[str, str] | None = None
    under_wall: bool | None = None
    free_height: float | None = None
    within_strength: bool | None = None


class BarLayer(NamedTuple):
    """The bars at one face of a beam. `diameter` is the largest, and None where only the area is given."""

    area: float
    diameter: float | None = None
