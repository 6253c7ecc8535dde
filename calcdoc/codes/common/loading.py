"""Load combinations, split into their sway, non-sway and sustained parts."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.mechanics.span_moment import free_moment
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, Framing, Storey
from calcdoc.model.loads import Ends, Load
from calcdoc.model.project import Model
from calcdoc.sheet.entries import Term

_NO_MOMENT = Ends()
_X = Axis.X
_CANCELLED = 1e-12


class AxisLoad(NamedTuple):
    """The factored moments about one axis, and the shear that goes with them.

    `sway` is the part of `total` that lateral load causes, or None where the input does not tell. `shear` is the sum of
    the shears given. Loads that gave none leave `gradient`, their top less their bottom moment.
    `free` is the free moment of load between the ends, and `free_without_shear` its part from loads that gave no shear.
    `turned` is the axis's angle from the section's own.
    """

    total: Ends
    sway: Ends | None
    shear: float
    gradient: float
    free: float = 0.0
    free_without_shear: float = 0.0
    turned: float = 0.0

    @property
    def non_sway(self) -> Ends:
        sway = self.sway or _NO_MOMENT
        return Ends(self.total.top - sway.top, self.total.bottom - sway.bottom)

    @property
    def split(self) -> tuple[Ends, Ends]:
        """The non-sway and sway parts. Where the input does not tell, the whole may be from sway."""
        return (_NO_MOMENT, self.total) if self.sway is None else (self.non_sway, self.sway)


class FactoredLoad(NamedTuple):
    """`axial` is the more compressive end's force, and `least_axial` the other's."""

    name: str
    axial: float
    least_axial: float
    sustained: float
    about_x: AxisLoad
    about_y: AxisLoad

    def about(self, axis: Axis) -> AxisLoad:
        return self.about_x if axis is _X else self.about_y


class Combiner:
    """Applies a project's combinations to its columns and storeys."""

    def __init__(self, model: Model) -> None:
        self._model = model
        combinations = model.combinations.values()
        rows = [[combination.factors.get(case, 0.0) for case in model.load_cases] for combination in combinations]
        self._factors = np.array(rows).reshape(len(rows), len(model.load_cases))
        self._gravity_only = {
            combination.name
            for combination in combinations
            if not any(
                factor and model.load_cases[case].kind.causes_sway for case, factor in combination.factors.items()
            )
        }
        # A sway part given for a column says that the combination sways, whatever its expression.
        self._gravity_only -= {
            name
            for column in model.columns.values()
            for name, load in column.factored_loads.items()
            if any((*(load.sway_moment_x or ()), *(load.sway_moment_y or ())))
        }

    def origin(self, combination: str) -> str:
        """The combination for which a further load from a table, such as `U2 #mid`, stands."""
        return self._model.forces.variants.get(combination, combination) if self._model.forces else combination

    def may_sway(self, combination: str) -> bool:
        """A combination known only by its name may hold a lateral case."""
        return self.origin(combination) not in self._gravity_only

    def column_loads(self, column: Column) -> dict[str, FactoredLoad]:
        if not column.loads:
            return {name: self._as_given(name, load) for name, load in column.factored_loads.items()}
        by_case = np.array([self._parts(name, column.loads.get(name, Load())) for name in self._model.load_cases])
        combined = self._factors @ by_case
        # What is left when equal terms cancel would otherwise pass for a moment with a sign.
        combined[np.abs(combined) < _CANCELLED * (np.abs(self._factors) @ np.abs(by_case))] = 0.0
        names, ends, rows = self._model.combinations, combined[:, :2], combined.T.tolist()
        axial = ends.max(axis=1).tolist(), ends.min(axis=1).tolist(), rows[2]
        loads = map(FactoredLoad, names, *axial, _axis_loads(*rows[3:9]), _axis_loads(*rows[9:]))
        if any(load.middle_x is not None or load.middle_y is not None for load in column.loads.values()) or any(
            _is_flagged(column, axis) for axis in Axis
        ):
            free = np.array([_free_moments(column.loads.get(name, Load())) for name in self._model.load_cases])
            shears = (self._reversing_shears(column, axis).tolist() for axis in Axis)
            bowed = map(_with_shears, map(_with_free_moments, loads, (self._factors @ free).tolist()), *shears)
            return dict(zip(names, bowed, strict=True))
        return dict(zip(names, loads, strict=True))

    def _reversing_shears(self, column: Column, axis: Axis) -> NDArray[np.float64]:
        """By combination. The shear of load between the ends changes sign along the column, so nothing cancels it."""
        loads = [column.loads.get(name, Load()) for name in self._model.load_cases]
        shears = np.array([(load.shear_y if axis is _X else load.shear_x) or 0.0 for load in loads])
        reverses = np.array([(load.middle_x if axis is _X else load.middle_y) is not None for load in loads])
        if _is_flagged(column, axis) and not reverses.any():
            reverses = ~reverses
        steady = np.abs(self._factors @ (shears * ~reverses))
        return np.asarray(steady + np.abs(self._factors) @ np.abs(shears * reverses))

    def storey_load(self, storey: Storey, combination: str) -> float | None:
        """The total factored vertical load, where the storey gives it."""
        if combination in storey.factored_loads:
            return storey.factored_loads[combination]
        if not storey.loads or combination not in self._model.combinations:
            return None
        factors = self._model.combinations[combination].factors
        return sum(factor * storey.loads.get(case, 0.0) for case, factor in factors.items())

    def sustained_storey_load(self, storey: Storey, combination: str) -> float | None:
        """The lasting part of that total, where the storey gives its loads by case."""
        if combination in storey.factored_loads or not storey.loads or combination not in self._model.combinations:
            return None
        factors, cases = self._model.combinations[combination].factors, self._model.load_cases
        return sum(factor * cases[case].sustained * storey.loads.get(case, 0.0) for case, factor in factors.items())

    def _parts(self, name: str, load: Load) -> list[float]:
        case = self._model.load_cases[name]
        swaying = float(case.kind.causes_sway)
        other_end = load.axial if load.axial_other_end is None else load.axial_other_end
        parts = [load.axial, other_end, case.sustained * load.axial]
        for (top, bottom), shear in ((load.moment_x, load.shear_y), (load.moment_y, load.shear_x)):
            gradient = top - bottom if shear is None else 0.0
            parts += [top, bottom, swaying * top, swaying * bottom, shear or 0.0, gradient]
        return parts

    def _as_given(self, name: str, load: Load) -> FactoredLoad:
        def about(total: Ends, sway: Ends | None, shear: float | None) -> AxisLoad:
            if sway is None and (total == _NO_MOMENT or not self.may_sway(name)):
                sway = _NO_MOMENT
            return AxisLoad(total, sway, shear or 0.0, total.top - total.bottom if shear is None else 0.0)

        other_end = load.axial if load.axial_other_end is None else load.axial_other_end
        factored = FactoredLoad(
            name,
            max(load.axial, other_end),
            min(load.axial, other_end),
            load.axial if load.sustained is None else load.sustained,
            about(load.moment_x, load.sway_moment_x, load.shear_y),
            about(load.moment_y, load.sway_moment_y, load.shear_x),
        )
        if load.middle_x is None and load.middle_y is None:
            return factored
        return _with_free_moments(factored, _free_moments(load))


def _is_flagged(column: Column, axis: Axis) -> bool:
    """Typed as carrying load between its ends, without saying in which case. A table gives its own greatest shears."""
    framing = column.about[axis]
    return column.mark is None and isinstance(framing, Framing) and framing.transverse_load


def _with_shears(load: FactoredLoad, with_x: float, with_y: float) -> FactoredLoad:
    return load._replace(about_x=load.about_x._replace(shear=with_x), about_y=load.about_y._replace(shear=with_y))


def _free_moments(load: Load) -> list[float]:
    """About x and then y: the free moment, and the same again if no shear is given."""
    parts = []
    for ends, middle, shear in (
        (load.moment_x, load.middle_x, load.shear_y),
        (load.moment_y, load.middle_y, load.shear_x),
    ):
        free = 0.0 if middle is None else free_moment(*ends, middle)
        parts += [free, free if shear is None else 0.0]
    return parts


def _with_free_moments(load: FactoredLoad, free: list[float]) -> FactoredLoad:
    return load._replace(
        about_x=load.about_x._replace(free=free[0], free_without_shear=free[1]),
        about_y=load.about_y._replace(free=free[2], free_without_shear=free[3]),
    )


def _axis_loads(*parts: list[float]) -> Iterator[AxisLoad]:
    top, bottom, sway_top, sway_bottom, shear, gradient = parts
    return map(AxisLoad, map(Ends, top, bottom), map(Ends, sway_top, sway_bottom), shear, gradient)


def case_term(factor: float, letter: str, case: str, amount: float) -> Term:
    """A term of a combination. It has a symbol only where the case's name can be set as mathematics."""
    printable = re.fullmatch(r"[A-Za-z0-9]{1,8}", case)
    return Term(factor, rf"{letter}_{{\mathrm{{{case}}}}}" if printable else "", amount)
