"""A column as the rules for earthquakes see it: its forces, its two planes of bending and their ends, in N and mm."""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

from calcdoc.codes.common.seismic.foot import Below
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Beam, Column, Side
from calcdoc.model.loads import Ends
from calcdoc.model.sections import Section
from calcdoc.sheet.words import Phrase

EndKind = Literal["joint", "foundation", "free", "unknown"]


class PlaneForces(NamedTuple):
    """First-order magnitudes, each the greatest of the seismic combinations.

    `amplified_shear` has the earthquake times the overstrength factor. The `earthquake_` forces are its part alone.
    """

    shear: float
    amplified_shear: float | None
    earthquake_shear: float
    earthquake_moments: Ends


class SeismicForces(NamedTuple):
    """`combinations` are the seismic ones. If there are none, the bounds are those of all the column's loads.

    `heaviest_axial` is the greatest of any combination.
    """

    combinations: frozenset[str]
    least_axial: float
    greatest_axial: float
    heaviest_axial: float
    about: Mapping[Axis, PlaneForces]


class Beyond(NamedTuple):
    """The column beyond a joint. `axis` is its own for this plane, and `forces` is None where they are not known."""

    section: str
    length: float
    axis: Axis
    forces: SeismicForces | None


class ColumnEnd(NamedTuple):
    """`beams` lie in the plane and `across` square to it, each as often as its count. `place` names it in findings.

    An end that has beams is `unknown` if it names no column above, although the project has one.
    """

    side: Side
    place: Phrase
    kind: EndKind
    beams: tuple[Beam, ...] = ()
    across: tuple[Beam, ...] = ()
    beyond: Beyond | None = None

    @property
    def has_beam_steel(self) -> bool:
        return bool(self.beams) and all(beam.has_steel for beam in self.beams)

    @property
    def has_beam_strengths(self) -> bool:
        return bool(self.beams) and all(beam.has_strengths for beam in self.beams)


class Plane(NamedTuple):
    """Bending about one axis. `clear_height` is None where the axis has no framing; `length` is between centres."""

    axis: Axis
    frame: str
    clear_height: float | None
    length: float
    is_cantilever: bool
    forces: PlaneForces
    ends: tuple[ColumnEnd, ColumnEnd]


class SeismicColumn(NamedTuple):
    """`frame` is the stricter of the planes' classes, and `height` the greater of their clear heights.

    `sections` holds those of the columns beyond. `shears` are the analysis shears with any sway effects, by axis of
    bending. `shares` is the storey's α about each axis, where weak joints are allowed by it.
    """

    column: Column
    frame: str
    height: float | None
    forces: SeismicForces
    planes: tuple[Plane, Plane]
    section: Section
    sections: Mapping[str, Section]
    shears: Mapping[Axis, float]
    lap_length: float | None = None
    shares: Mapping[Axis, float] = {}
    below: Below | None = None

    def section_of(self, beyond: Beyond | Below) -> Section:
        return self.section if beyond.section == self.section.name else self.sections[beyond.section]

    def analysis_shear(self, plane: Plane) -> float:
        return max(plane.forces.shear, self.shears.get(plane.axis, 0.0))

    def amplified_shear(self, plane: Plane, overstrength: float | None) -> float | None:
        """With what sway adds to the analysis shear.

        A circle takes the resultant, which is at most that of the planes' greatest, and at most the whole amplified.
        """
        if plane.forces.amplified_shear is None:
            return None
        shear = plane.forces.amplified_shear + self.analysis_shear(plane) - plane.forces.shear
        if overstrength is None or self.section.form != "circle":
            return shear
        of_planes = math.hypot(*(each.forces.amplified_shear or 0.0 for each in self.planes))
        return max(shear, min(of_planes, overstrength * self.analysis_shear(plane)))

    def shear_length(self, plane: Plane) -> float | None:
        """The length between the hinges."""
        lengths = [length for length in (plane.clear_height, self.column.seismic.free_height) if length]
        return min(lengths, default=None)

    @property
    def least_clear_height(self) -> float | None:
        return min((plane.clear_height for plane in self.planes if plane.clear_height), default=None)

    @property
    def is_short(self) -> bool:
        return self.column.seismic.free_height is not None
