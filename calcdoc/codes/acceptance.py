"""Whether a project's design code can use it."""

from collections.abc import Iterator
from typing import Any, get_args

from calcdoc.codes.common.storeys import unclassed_problem
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.registry import EDITIONS, design_code
from calcdoc.model.frame import SIDES, Framing
from calcdoc.model.problems import InputError, Problem
from calcdoc.model.project import Model
from calcdoc.model.sections import CONCRETE_STRENGTHS, ExposureClass


def accepting_code(model: Model) -> DesignCode[Any]:
    """Raises InputError."""
    code = design_code(model)
    if problems := _unsuitable(code):
        raise InputError([*problems, *_unclassed(model)])
    return code


def problems_under_code(model: Model) -> list[Problem]:
    """The model may hold only the sound parts of a project, so that all its faults are reported together."""
    return [*_unsuitable(design_code(model)), *_unclassed(model)]


def _unsuitable(code: DesignCode[Any]) -> list[Problem]:
    return [*_wrong_strengths(code.model), *_keys_of_other_codes(code.model), *code.problems()]


def _wrong_strengths(model: Model) -> list[Problem]:
    wanted = EDITIONS[model.code].strength_key
    return [
        model.source.problem(
            ("materials", concrete.name, given),
            f"{model.code} does not use {given}, the {CONCRETE_STRENGTHS[given]} strength",
            _how_to_convert(given, wanted),
        )
        for concrete in model.concretes.values()
        if (given := concrete.strength_key) != wanted
    ]


def _how_to_convert(given: str, wanted: str) -> str:
    remedy = f"Give {wanted}, the {CONCRETE_STRENGTHS[wanted]} strength"
    if "fcu" in (given, wanted):
        return f"{remedy}. The number changes too: a cylinder has about 0.8 of a cube's strength"
    return remedy


def _keys_of_other_codes(model: Model) -> Iterator[Problem]:
    """Those that stand in place of something that this code needs."""
    keys, problem = EDITIONS[model.code].keys, model.source.problem
    for section in () if "exposure_class" in keys else model.sections.values():
        if section.exposure in get_args(ExposureClass):
            remedy = "Write indoor, outdoor, wet, corrosive or against_ground"
            yield problem(("sections", section.name, "exposure"), f"{model.code} has no exposure classes", remedy)
    for column in () if "flexibility" in keys else model.columns.values():
        for axis, framing in column.about.items():
            for side in SIDES:
                if getattr(getattr(framing, side, None), "flexibility", None) is not None:
                    message, remedy = f"{model.code} does not use a flexibility", "Give the end's `psi` or its `beams`"
                    yield problem((*column.path, f"about_{axis}", side), message, remedy)


def _unclassed(model: Model) -> list[Problem]:
    """The code would find these only once nothing else is wrong."""
    framed = {
        (column.storey, axis.other): column.name
        for column in reversed(list(model.columns.values()))
        for axis, restraint in column.about.items()
        if column.is_loaded and isinstance(restraint, Framing) and model.bracing is None
    }
    return [
        unclassed_problem(model, storey, direction, column)
        for (storey, direction), column in framed.items()
        if storey in model.storeys and direction not in model.storeys[storey].along
    ]
