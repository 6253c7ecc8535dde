"""Calculation reports for reinforced concrete columns.

The names in `__all__` are the public API. Every submodule is internal and may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from calcdoc.version import __version__

if TYPE_CHECKING:
    from calcdoc.api.exports import write_export
    from calcdoc.api.projects import Project, load
    from calcdoc.api.reports import write_report
    from calcdoc.api.results import Result, calculate
    from calcdoc.api.rules import write_rules
    from calcdoc.api.worksheet import Worksheet
    from calcdoc.model.problems import InputError, Problem
    from calcdoc.worksheets.formulas import formula
    from calcdoc.worksheets.functions import acos, asin, atan, cos, pi, sin, sqrt, tan
    from calcdoc.worksheets.quantities import quantity

__all__ = [
    "InputError",
    "Problem",
    "Project",
    "Result",
    "Worksheet",
    "__version__",
    "acos",
    "asin",
    "atan",
    "calculate",
    "cos",
    "formula",
    "load",
    "pi",
    "quantity",
    "sin",
    "sqrt",
    "tan",
    "write_export",
    "write_report",
    "write_rules",
]

_NAMES_BY_MODULE = {
    "api.exports": ("write_export",),
    "api.projects": ("Project", "load"),
    "api.reports": ("write_report",),
    "api.results": ("Result", "calculate"),
    "api.rules": ("write_rules",),
    "api.worksheet": ("Worksheet",),
    "model.problems": ("InputError", "Problem"),
    "worksheets.formulas": ("formula",),
    "worksheets.functions": ("acos", "asin", "atan", "cos", "pi", "sin", "sqrt", "tan"),
    "worksheets.quantities": ("quantity",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        # Imported on first use, so that `calcdoc --help` and worker processes load only what they need.
        for module, names in _NAMES_BY_MODULE.items():
            if name in names:
                return getattr(import_module(f"calcdoc.{module}"), name)
        raise AttributeError(f"module 'calcdoc' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
