"""Load cases, combinations, and the forces on a column, in N and mm."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from calcdoc.model.axis import Axis


class LoadKind(StrEnum):
    DEAD = "dead"
    LIVE = "live"
    ROOF_LIVE = "roof_live"
    SNOW = "snow"
    RAIN = "rain"
    WIND = "wind"
    EARTHQUAKE = "earthquake"
    EARTH_PRESSURE = "earth_pressure"
    TEMPERATURE = "temperature"

    @property
    def causes_sway(self) -> bool:
        return self in (LoadKind.WIND, LoadKind.EARTHQUAKE, LoadKind.EARTH_PRESSURE)

    @property
    def is_permanent(self) -> bool:
        return self in (LoadKind.DEAD, LoadKind.EARTH_PRESSURE)


@dataclass(frozen=True)
class LoadCase:
    """`sustained` is the share of the case that stays on the column. Cases that share `one_of` never act together.

    An earthquake acts `along` a direction, and is `unsigned` where it comes from a response spectrum.
    """

    name: str
    kind: LoadKind
    sustained: float
    one_of: str | None = None
    along: Axis | None = None
    unsigned: bool = False


@dataclass(frozen=True)
class Combination:
    name: str
    factors: Mapping[str, float]

    @property
    def expression(self) -> str:
        sizes = {case: float(f"{abs(factor):g}") for case, factor in self.factors.items()}
        terms = (f"{'−' if factor < 0 else '+'} {sizes[case]}{case}" for case, factor in self.factors.items())
        return " ".join(terms).removeprefix("+ ")


class Ends(NamedTuple):
    """Diagram values: equal signs mean single curvature, whatever `moment_signs` the file used."""

    top: float = 0.0
    bottom: float = 0.0


class Load(NamedTuple):
    """One load case or one factored combination. Compression is positive.

    A shear that is None follows from the end moments. `sustained` and the sway parts of the moments belong to factored
    loads alone, and are None where the file did not give them. Where an analysis gave both ends' forces, a
    load case has the bottom's in `axial` and the top's in `axial_other_end`; a factored load has the more and the less
    compressive. `middle_x` and `middle_y` are the greatest moments between the ends, where load acts there.
    """

    axial: float = 0.0
    moment_x: Ends = Ends()
    moment_y: Ends = Ends()
    shear_x: float | None = None
    shear_y: float | None = None
    sustained: float | None = None
    sway_moment_x: Ends | None = None
    sway_moment_y: Ends | None = None
    axial_other_end: float | None = None
    middle_x: float | None = None
    middle_y: float | None = None
