"""What is derived of a column: its pieces, and about each axis the run that buckles as one."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.importing.models.frame.holding import JointBeam
from calcdoc.importing.models.structure import FrameSection, Panel
from calcdoc.model.axis import Axis
from calcdoc.model.frame import EndWord


@dataclass(eq=False)
class Piece:
    """A member of the model, or the part of one that lies between two floors.

    `stations` are its ends, measured from the member's I end, and `offsets` the most by which a table's stations may
    stop short of them. `bearing` is the direction of local 2 in plan, which is `turns` right angles and `angle`, in
    degrees. `column` has the pieces of its storey that nothing parts it from, from the bottom up, itself among them.
    It is `inside` if it stands on another piece of its own storey. `storeys` are all that it passes through.
    """

    member: int
    storey: str
    label: str
    section: FrameSection
    is_concrete: bool
    stations: tuple[float, float]
    offsets: tuple[float, float]
    downward: bool
    bearing: float
    turns: int
    angle: float
    place: tuple[float, float]
    storeys: tuple[str, ...]
    inside: bool = False
    column: list["Piece"] = field(default_factory=list, repr=False)
    about: dict[Axis, "Run"] = field(default_factory=dict, repr=False)
    notes: dict[str, None] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.storey}/{self.label}"

    @property
    def length(self) -> float:
        return self.stations[1] - self.stations[0]

    def inertia(self, axis: Axis, angle: float) -> float:
        """In proportion to its gross inertia about an axis of a column that stands at this angle."""
        depth, width = self.section.depth, self.section.width
        if self.section.form == "circle":
            return 12 * math.pi * depth**4 / 64
        along_2 = math.cos(math.radians(angle + 90 * (axis is Axis.X) - self.bearing)) ** 2
        return along_2 * width * depth**3 + (1 - along_2) * depth * width**3


class End(NamedTuple):
    """`word` is None where `beams` restrain it. A pin that is `assumed` stands for a restraint that is not known.

    `adjoining` is the column beyond, which runs on for `reach`. `intrusion` is what the floor takes from the height.
    `idle` beams restrain nothing, but load the joint in an earthquake.
    """

    word: EndWord | None
    assumed: bool = False
    beams: tuple[JointBeam, ...] = ()
    adjoining: Piece | None = None
    reach: float = 0.0
    intrusion: float = 0.0
    floor: Panel | None = None
    notes: tuple[str, ...] = ()
    idle: tuple[JointBeam, ...] = ()


class Run(NamedTuple):
    """The pieces, from the bottom up, between two joints that hold them for bending about one axis.

    `doubt` is the catalogue's key for why the model does not settle its ends. It is `regular` if it stands from floor
    to floor of its `storeys`, with a piece in each, and `modelled` unless the analysis is of the other plane alone.
    `free_height` is the least between two beams, where a landing or a deep beam leaves much less than its clear height.
    """

    pieces: tuple[Piece, ...]
    length: float
    bottom: End
    top: End
    storeys: tuple[str, ...]
    regular: bool
    modelled: bool
    doubt: str | None
    free_height: float | None = None

    @property
    def clear_height(self) -> float:
        """A stub that lies within the depth of its beams keeps a tenth of its length."""
        return round(max(self.length - self.bottom.intrusion - self.top.intrusion, self.length / 10), 3)
