"""The moment strength of a section that bends in one plane, over its whole range of axial force, in N and mm."""

from typing import NamedTuple

import numpy as np

from calcdoc.mechanics.stress_block import Floats
from calcdoc.mechanics.unit_section import UnitSection

# Between this many depths of the neutral axis, straight lines are within 0.1 % of the curve.
_SHARES = np.linspace(1e-9, 1 - 1e-9, 400)


class CurvePoint(NamedTuple):
    moment: float
    axial: float


class MomentCurve(NamedTuple):
    """The axial forces ascend. Beyond them there is no strength."""

    axial: Floats
    moment: Floats

    def at(self, axial: float) -> CurvePoint:
        return CurvePoint(float(np.interp(axial, self.axial, self.moment, 0.0, 0.0)), axial)

    def greatest(self, low: float, high: float) -> CurvePoint:
        """The curve has one peak."""
        peak = float(self.axial[self.moment.argmax()])
        return self.at(min(max(peak, low), high))


def moment_curve(section: UnitSection, towards: tuple[float, float], steel_scale: float = 1.0) -> MomentCurve:
    """`towards` is the unit vector to the compressed face, with which the neutral axis stays square."""
    direction = np.array(towards, dtype=float)
    x, y = section.to_real @ direction
    angle = np.full_like(_SHARES, np.arctan2(y, x))
    depth = section.depth_at_share(np.array((np.cos(angle), np.sin(angle))), _SHARES, steel_scale)
    scales = np.array((np.ones_like(angle), np.full_like(angle, steel_scale)))
    forces = section.respond(angle, depth, scales).forces * section.force_unit
    return MomentCurve(np.maximum.accumulate(forces[0]), np.maximum(direction @ section.to_real @ forces[1:], 0.0))
