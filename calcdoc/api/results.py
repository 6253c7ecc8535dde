"""Calculating a project."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from calcdoc.api.projects import Project
from calcdoc.checks.result_tree import ResultTree, as_quantities
from calcdoc.checks.results import Calculation
from calcdoc.design import calculation
from calcdoc.model.problems import InputError, Problem
from calcdoc.sheet.entries import Status


class Result(Mapping[str, Any]):
    """What `calculate` found. It has the keys of the JSON result, with forallpeople quantities for values."""

    def __init__(self, found: Calculation, /) -> None:
        self._calculation = found

    @property
    def passed(self) -> bool:
        """No check failed. `result["not_checked"]` lists those that were not made."""
        return self._calculation.status is Status.PASS

    def to_dict(self) -> dict[str, Any]:
        """The JSON result: plain numbers in kN, mm, MPa and kN·m."""
        return ResultTree(self._calculation).tree()

    def take_off(self) -> dict[str, Any]:
        """The quantities of each storey and their total: concrete in m³ by grade, and steel in kg by bar size."""
        from calcdoc.design.detailing.column_types import column_types
        from calcdoc.design.detailing.quantities import take_off

        return take_off(self._calculation.model, column_types(self._calculation)).tree()

    @cached_property
    def _quantities(self) -> dict[str, Any]:
        return ResultTree(self._calculation, as_quantities).tree()

    def __getitem__(self, key: str) -> Any:
        return self._quantities[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._quantities)

    def __len__(self) -> int:
        return len(self._quantities)

    def __bool__(self) -> bool:
        raise TypeError("a Result is neither true nor false; use result.passed")

    def _repr_html_(self) -> str:
        from calcdoc.api.notebook import result_frame

        return result_frame(self._calculation)

    def __repr__(self) -> str:
        return f"<calcdoc.Result {self._calculation.status.value}>"


def calculate(project: Project) -> Result:
    """Check every storey and column, and design whatever is `auto`. Raises InputError for input its code cannot use."""
    if not isinstance(project, Project):
        raise InputError([Problem("calculate takes a Project", "Call calcdoc.load or calcdoc.Project first")])
    return Result(calculation.calculate(project._model))
