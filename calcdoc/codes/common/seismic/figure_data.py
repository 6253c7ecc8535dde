"""What the figures of a column in an earthquake show, in N and mm."""

from dataclasses import dataclass

from calcdoc.codes.common.seismic.outcomes import Hoops, JointForces
from calcdoc.model.frame import End


@dataclass(frozen=True)
class HoopElevation:
    """`size` is the label of the hoops' bar."""

    hoops: Hoops
    height: float
    size: str
    top: End | None
    bottom: End | None


@dataclass(frozen=True)
class JointFreeBody:
    """`beams` is the number of sides that have one. `strength` is the symbol of the joint's."""

    forces: JointForces
    depth: float
    beam_depth: float
    beams: int
    has_above: bool
    has_below: bool
    strength: str
