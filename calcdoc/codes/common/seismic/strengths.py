"""The moment strengths of a column and of its beams, without any reduction factor."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calcdoc.codes.common.properties import is_doubly_symmetric
from calcdoc.mechanics.geometry import Bar, Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.plane_bending import CurvePoint, MomentCurve, moment_curve
from calcdoc.mechanics.section_strength import SectionSolver
from calcdoc.mechanics.unit_section import UnitSection
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Beam
from calcdoc.model.sections import PointBars, Section

# Less than most beams have, so that a beam whose edge distance is not given is not taken for weaker than it is.
USUAL_EDGE = 40.0
# It only spreads the concrete that a layer of bars displaces.
_LAYER_THICKNESS = 20.0
_MOST_KEPT = 2000


class ColumnStrengths:
    """Of both signs of moment. `scale` multiplies the steel's yield stress."""

    def __init__(self, section: Section, law: MaterialLaw) -> None:
        self._unit, self._curves = UnitSection(section.shape, section.bars, law), dict[object, list[MomentCurve]]()
        self._solver = None if is_doubly_symmetric(section) else SectionSolver(section.shape, section.bars, law)

    def greatest(self, axis: Axis, low: float, high: float, scale: float = 1.0) -> CurvePoint:
        return max(curve.greatest(low, high) for curve in self._about(axis, scale))

    def least(self, axis: Axis, low: float, high: float) -> CurvePoint:
        """It lies at an end of the range. An unsymmetrical section is weaker if its neutral axis is free to turn."""
        points = [curve.at(axial) for curve in self._about(axis, 1.0) for axial in (low, high)]
        if self._solver:
            axial, signs = np.array([low, low, high, high]), np.array([1.0, -1.0, 1.0, -1.0])
            found = self._solver.at_axial_loads(axial, signs * (axis is Axis.X), signs * (axis is Axis.Y))
            points += map(CurvePoint, np.hypot(found.moment_x, found.moment_y).tolist(), axial.tolist())
        return min(points)

    def _about(self, axis: Axis, scale: float) -> list[MomentCurve]:
        if (axis, scale) not in self._curves:
            signs = (1.0, -1.0) if self._solver else (1.0,)
            faces = ((0.0, sign) if axis is Axis.X else (sign, 0.0) for sign in signs)
            self._curves[axis, scale] = [moment_curve(self._unit, face, scale) for face in faces]
        return self._curves[axis, scale]


@dataclass(frozen=True)
class _Alike:
    """Equal for sections whose bars lie alike."""

    section: Section = field(compare=False)
    geometry: tuple[object, ...]


def column_strengths(section: Section, law: MaterialLaw) -> ColumnStrengths:
    """Sections that differ only in the spacing or legs of their ties share them, as automatic design tries many."""
    ties = None if isinstance(section.layout, PointBars) else section.ties.size
    return _shared_strengths(_Alike(section, (section.shape, section.layout, section.cover, ties)), law)


@lru_cache(maxsize=_MOST_KEPT)
def _shared_strengths(alike: _Alike, law: MaterialLaw) -> ColumnStrengths:
    return ColumnStrengths(alike.section, law)


def top_area(beam: Beam) -> float:
    return sum(layer.area for layer in (beam.top_steel, beam.slab_steel) if layer)


def bottom_area(beam: Beam) -> float:
    return beam.bottom_steel.area if beam.bottom_steel else 0.0


@lru_cache(maxsize=_MOST_KEPT)
def beam_strength(beam: Beam, law: MaterialLaw, scale: float, *, hogging: bool) -> float:
    """As given, or with both layers of bars. A flange is taken to be as deep as the stress block."""
    nominal, probable = (beam.Mn_hogging, beam.Mpr_hogging) if hogging else (beam.Mn_sagging, beam.Mpr_sagging)
    if probable is not None and scale != 1:
        return probable
    if nominal is not None:
        return scale * nominal
    arm = beam.depth / 2 - min(beam.edge or USUAL_EDGE, beam.depth / 2)
    layers = (arm, top_area(beam)), (-arm, bottom_area(beam))
    if not (bars := tuple(Bar(0.0, level, _LAYER_THICKNESS, area) for level, area in layers if area)):
        return 0.0
    shape = Shape.rectangle(beam.width if hogging else beam.flange_width or beam.width, beam.depth)
    return moment_curve(UnitSection(shape, bars, law), (0.0, -1.0 if hogging else 1.0), scale).at(0.0).moment


class Sense(NamedTuple):
    """A sense of sway, in which the beams on one side of a joint hog and those on the other sag."""

    hogging: tuple[Beam, ...]
    sagging: tuple[Beam, ...]


def sides(beams: Sequence[Beam]) -> tuple[tuple[Beam, ...], tuple[Beam, ...]]:
    """Beams without a side even out the two, and those of them that gain most by hogging are put together."""
    if len(beams) <= 2 and not (beams and (beams[0].side or beams[-1].side)):
        return tuple(beams[:1]), tuple(beams[1:])
    left, right, loose = (tuple(beam for beam in beams if beam.side == side) for side in ("left", "right", None))
    ranked = tuple(sorted(loose, key=lambda beam: bottom_area(beam) - top_area(beam)))
    taken = max((len(beams) + 1) // 2 - len(left), 0)
    return left + ranked[:taken], right + ranked[taken:]


def senses(beams: Sequence[Beam]) -> list[Sense]:
    left, right = sides(beams)
    return list(dict.fromkeys((Sense(left, right), Sense(right, left))))
