"""What a code finds of one column under earthquakes, in N and mm. What does not apply, or is not known, is None."""

from collections.abc import Mapping
from typing import NamedTuple

from calcdoc.model.axis import Axis
from calcdoc.model.frame import Side
from calcdoc.sheet.entries import Finding


class Lap(NamedTuple):
    """`start` is measured from the bottom of the clear height. `spacing` is that of the hoops along it."""

    start: float
    length: float
    spacing: float


class Hoops(NamedTuple):
    """The hoops up the column. `end_spacing` holds over `end_zone` at the top and `bottom_zone` at the bottom.

    `spacing` holds between them, and `joint_spacing` through the joint above. A frame without end zones has None.
    `clear_height` is the greater of the two axes'.
    """

    clear_height: float | None
    end_zone: float | None
    bottom_zone: float | None
    end_spacing: float
    spacing: float
    joint_spacing: float
    end_spacing_limit: float | None = None
    lap: Lap | None = None


class JointForces(NamedTuple):
    """The free body in the worse sense of sway. The top bars pull on one side, and the bottom bars opposite."""

    top_pull: float
    bottom_pull: float
    column_shear: float
    shear: float
    capacity: float


class JointOutcome(NamedTuple):
    """The sums of the columns' and the beams' strengths. `is_strong` is None unless their ratio was checked."""

    columns: float | None = None
    beams: float | None = None
    is_strong: bool | None = None
    forces: JointForces | None = None
    is_waived: bool = False


class CapacityShear(NamedTuple):
    """`moment` is the column's greatest at its ends, and `uncapped` the shear that it alone would give."""

    moment: float | None = None
    uncapped: float | None = None
    shear: float | None = None


class SeismicAxis(NamedTuple):
    """Bending about one axis. `hoop_area` is required of the legs that resist its shear, at the end zones' spacing."""

    frame: str
    shear: CapacityShear
    hoop_area: float | None
    joints: Mapping[Side, JointOutcome]


class SeismicOutcome(NamedTuple):
    """The axial forces bound those of the seismic combinations."""

    least_axial: float
    greatest_axial: float
    hoops: Hoops
    about: Mapping[Axis, SeismicAxis]
    findings: tuple[Finding, ...]


class SecondOrder(NamedTuple):
    """The building in one direction. `coefficients` are by storey, and `factor` multiplies the earthquake."""

    coefficients: Mapping[str, float]
    limit: float | None
    factor: float
    findings: tuple[Finding, ...]


class StoreyShare(NamedTuple):
    """The `share` of a storey's shear that its strong columns carry, and whether that `allows` the weak ones."""

    share: float | None
    allows: bool
    findings: tuple[Finding, ...]
