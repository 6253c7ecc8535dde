"""What the figures of a member's nonlinear analysis show, in N and mm."""

import math
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from calcdoc.codes.common.figure_data import Curve
from calcdoc.mechanics.member.analysis import Limit, MemberResult, MemberState
from calcdoc.model.axis import Axis


@dataclass(frozen=True)
class LoadDeflection:
    """For each axis that bends, (greatest deflection, load factor) up to the limit, where the force is `axial`."""

    combination: str
    curves: tuple[tuple[Axis, Curve], ...]
    limit: Limit
    load_factor: float
    axial: float
    axial_symbol: str

    @classmethod
    def of(cls, result: MemberResult, combination: str, axial_symbol: str) -> Self:
        states = [state for state in result.curve if math.isfinite(state.load_factor)]
        curves = tuple(
            (axis, tuple((float(np.abs(state.deflections[row]).max()), state.load_factor) for state in states))
            for row, axis in _bending_axes(result)
        )
        return cls(combination, curves, result.limit, result.load_factor, result.at_limit.axial, axial_symbol)


class BentAxis(NamedTuple):
    """Values at even stations from the bottom up. Displacements run along the other axis, from the supports."""

    axis: Axis
    effective_length: float
    is_cantilever: bool
    displacements: tuple[float, ...]
    first_order: tuple[float, ...]
    moments: tuple[float, ...]


@dataclass(frozen=True)
class DeflectedShape:
    """The equivalent column in one state. `critical_place` runs from 0 at the bottom to 1 at the top."""

    combination: str
    axes: tuple[BentAxis, ...]
    critical_place: float
    load_factor: float
    axial: float
    axial_symbol: str
    length_symbol: str

    @classmethod
    def of(
        cls,
        result: MemberResult,
        combination: str,
        axial_symbol: str,
        length_symbol: str,
        state: MemberState | None = None,
    ) -> Self:
        """At the limit, unless another of the result's states is given."""
        state = state or result.at_limit
        axes = []
        for row, axis in _bending_axes(result):
            fixed_end, deflections = state.arrangement.fixed_ends[row], state.deflections[row]
            displacements = deflections[-1 if fixed_end == "top" else 0] - deflections
            values = (
                tuple(each.round(6).tolist()) for each in (displacements, state.first_order[row], state.moments[row])
            )
            length = (result.load.about_x, result.load.about_y)[row].effective_length
            axes.append(BentAxis(axis, length, fixed_end is not None, *values))
        place = state.critical_section.place
        return cls(combination, tuple(axes), place, state.load_factor, state.axial, axial_symbol, length_symbol)


def _bending_axes(result: MemberResult) -> list[tuple[int, Axis]]:
    """Those about which any state of the result has a moment worth drawing, or x alone if there is none."""
    sizes = np.abs([state.moments for state in (result.at_limit, *result.at_load[:1])]).max(axis=(0, 2))
    bending = [(row, axis) for row, axis in enumerate((Axis.X, Axis.Y)) if sizes[row] > 1e-6 * sizes.max() + 1.0]
    return bending or [(0, Axis.X)]
