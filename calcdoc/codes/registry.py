"""Finds the design codes: every package beside this file but `common`. Procedures load only when they are used."""

import pkgutil
from importlib import import_module
from typing import TYPE_CHECKING, Any

from calcdoc import codes
from calcdoc.codes.definition import Definition

if TYPE_CHECKING:
    from calcdoc.codes.contract import DesignCode
    from calcdoc.model.project import Model

_FOUND: dict[str, Definition] = {
    module.name: import_module(module.name).DEFINITION
    for module in pkgutil.iter_modules(codes.__path__, "calcdoc.codes.")
    if module.ispkg and module.name != "calcdoc.codes.common"
}
_PACKAGES = {edition: package for package, definition in _FOUND.items() for edition in definition.editions}

DEFINITIONS = tuple(_FOUND.values())
EDITIONS = {edition: _FOUND[package] for edition, package in _PACKAGES.items()}
SPELLINGS = {typed: edition for definition in DEFINITIONS for typed, edition in definition.spellings.items()}
STANDARD_SETS = {name: each for definition in DEFINITIONS for name, each in definition.standard_sets.items()}
FRAME_CLASSES = tuple(dict.fromkeys(frame for definition in DEFINITIONS for frame in definition.seismic.frames))


def titles_using(strength_key: str) -> str:
    return " or ".join(definition.title for definition in DEFINITIONS if definition.strength_key == strength_key)


def code_class(edition: str) -> "type[DesignCode[Any]]":
    found: type[DesignCode[Any]] = import_module(f"{_PACKAGES[edition]}.code").Code
    return found


def design_code(model: "Model") -> "DesignCode[Any]":
    return code_class(model.code)(model)
