"""The class of frame to which each of a column's axes belongs."""

from calcdoc.codes.registry import EDITIONS
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column
from calcdoc.model.project import Model


def frames_of(model: Model, column: Column) -> dict[Axis, str]:
    """By axis of bending. Each axis of a skew column serves both directions, and takes the stricter class."""
    if model.seismic is None:
        return {}
    own = column.seismic.frames
    along = dict(zip(Axis, own, strict=True)) if own else model.seismic.frames
    if column.is_skew:
        return dict.fromkeys(Axis, strictest(model, *along.values()))
    return {axis: along[column.direction_of(axis)] for axis in Axis}


def strictest(model: Model, *frames: str) -> str:
    return min(frames, key=EDITIONS[model.code].seismic.frames.index)


def frames_in(model: Model) -> list[str]:
    """Every class that the project or one of its columns names."""
    own = (frame for column in model.columns.values() for frame in column.seismic.frames or ())
    return list(dict.fromkeys((*(model.seismic.frames.values() if model.seismic else ()), *own)))
