"""Each column in its frame: its class, its ends, its beams, and the columns beyond."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from calcdoc.checks.seismic.forces import SeismicLoads
from calcdoc.checks.seismic.stacking import Stacking, is_turned
from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.seismic.column import Beyond, ColumnEnd, EndKind, Plane, SeismicColumn, SeismicForces
from calcdoc.codes.common.seismic.frames import frames_of, strictest
from calcdoc.codes.contract import DesignCode
from calcdoc.model.axis import Axis
from calcdoc.model.frame import SIDES, AdjoiningColumn, Beam, Column, End, Framing, Joint, Side
from calcdoc.model.sections import Section
from calcdoc.sheet.words import Phrase, phrase

_PLACES = {
    (axis, side): phrase("axis.at_end", axis=about(axis), end=Phrase(f"end.{side}")) for axis in Axis for side in SIDES
}
# Two axes whose lengths differ by more than this share end at different floors.
_SAME_FLOOR = 0.1


class SeismicFrame:
    """`loads_of` gives a column's factored loads by its name. No section's steel matters here."""

    def __init__(self, code: DesignCode[Any], loads_of: Callable[[str], Mapping[str, FactoredLoad]]) -> None:
        self._model, self._loads_of = code.model, loads_of
        self.loads = SeismicLoads(code.model, code.seismic_rules.seismic, code.combiner)
        self.stacking = Stacking(code.model)
        self._forces: dict[str, SeismicForces | None] = {}
        self._columns: dict[str, SeismicColumn] = {}

    def column(
        self,
        name: str,
        section: Section,
        sections: Mapping[str, Section],
        shears: Mapping[str, Sequence[float]] | None = None,
        lap_length: float | None = None,
    ) -> SeismicColumn:
        """A loaded column. `shears` has those along x and y, by combination. A circle takes their resultant."""
        placed = self.placed(name)
        seismic = [pair for combination, pair in (shears or {}).items() if combination in placed.forces.combinations]
        if section.form == "circle":
            seismic = [(math.hypot(*pair),) * 2 for pair in seismic]
        greatest = dict(zip((Axis.Y, Axis.X), map(max, zip(*seismic, strict=True)), strict=False))
        return placed._replace(section=section, sections=sections, shears=greatest, lap_length=lap_length)

    def placed(self, name: str) -> SeismicColumn:
        if name not in self._columns:
            model, column, forces = self._model, self._model.columns[name], self._forces_of(name)
            if forces is None:
                raise ValueError(f"column {name} has no loads")
            frames = frames_of(model, column)
            planes = self._plane(column, Axis.X, frames, forces), self._plane(column, Axis.Y, frames, forces)
            known = [plane.clear_height for plane in planes if plane.clear_height]
            height = max(known, default=model.storey_of(column).height)
            self._columns[name] = SeismicColumn(
                column=column,
                frame=strictest(model, *frames.values()),
                height=height if height < math.inf else None,
                forces=forces,
                planes=planes,
                section=model.sections[column.section],
                sections=model.sections,
                shears={},
                below=self.stacking.below(column),
            )
        return self._columns[name]

    def _forces_of(self, name: str) -> SeismicForces | None:
        if name not in self._forces:
            column, loads = self._model.columns[name], self._loads_of(name)
            self._forces[name] = self.loads.forces(column, loads) if loads else None
        return self._forces[name]

    def _length(self, column: Column, axis: Axis) -> float:
        framing = column.about[axis]
        return (isinstance(framing, Framing) and framing.length) or self._model.storey_of(column).height

    def _plane(self, column: Column, axis: Axis, frames: Mapping[Axis, str], forces: SeismicForces) -> Plane:
        framing = column.about[axis]
        is_framed = isinstance(framing, Framing) and column.unknown_length is None
        return Plane(
            axis=axis,
            frame=frames[axis],
            clear_height=framing.clear_height if isinstance(framing, Framing) and is_framed else None,
            length=self._length(column, axis),
            is_cantilever=isinstance(framing, Framing) and framing.is_cantilever,
            forces=forces.about[axis],
            ends=(self._end(column, axis, "top"), self._end(column, axis, "bottom")),
        )

    def _end(self, column: Column, axis: Axis, side: Side) -> ColumnEnd:
        end, place = _end_of(column, axis, side), _PLACES[axis, side]
        if not (isinstance(end, Joint) and end.beams):
            return ColumnEnd(side, place, _kind(end, side))
        other = _end_of(column, axis.other, side)
        is_level = math.isclose(self._length(column, axis), self._length(column, axis.other), rel_tol=_SAME_FLOOR)
        across = _one_by_one(other.beams) if isinstance(other, Joint) and is_level else ()
        beyond = self._beyond(column, axis, end.adjoining) if end.adjoining else None
        is_false_roof = side == "top" and beyond is None and self.stacking.goes_on(column)
        return ColumnEnd(side, place, "unknown" if is_false_roof else "joint", _one_by_one(end.beams), across, beyond)

    def _beyond(self, column: Column, axis: Axis, adjoining: AdjoiningColumn) -> Beyond:
        other = self._model.columns.get(adjoining.column or "")
        if other is None:
            return Beyond(adjoining.section, adjoining.length, axis, None)
        own_axis = axis.other if is_turned(column, other) else axis
        forces = self._forces_of(other.name)
        return Beyond(other.section, adjoining.length, own_axis, forces if forces and forces.combinations else None)


def _end_of(column: Column, axis: Axis, side: Side) -> End | None:
    framing = column.about[axis]
    return (framing.top if side == "top" else framing.bottom) if isinstance(framing, Framing) else None


def _kind(end: End | None, side: Side) -> EndKind:
    """A footing that the analysis takes as pinned can still develop a hinge."""
    if end == "free":
        return "free"
    return "foundation" if side == "bottom" and isinstance(end, str) else "unknown"


def _one_by_one(beams: Sequence[Beam]) -> tuple[Beam, ...]:
    return tuple(beam for beam in beams for _ in range(beam.count))
