"""The two axes of a section, which are also the two directions of the building."""

from enum import StrEnum


class Axis(StrEnum):
    X = "x"
    Y = "y"

    # An enumeration's own hash is written in Python, and a building asks for it a million times.
    __hash__ = str.__hash__

    @property
    def other(self) -> "Axis":
        """Bending about one axis goes with sway and shear along the other."""
        return Axis.Y if self is Axis.X else Axis.X
