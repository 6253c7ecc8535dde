"""The formula decorator: one small function gives the number, the symbols and the substitution."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce
from types import FunctionType
from typing import Any, Generic, ParamSpec, get_args, get_type_hints

from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.syntax import TRIGONOMETRY, Equation, FormulaError, read_equation
from calcdoc.sheet.units import SYSTEMS, Kind, UnitSystem
from calcdoc.sheet.usage import current_usage
from calcdoc.sheet.words import Words, as_words

P = ParamSpec("P")

pi = math.pi
# The default of a parameter that each variant of an empirical formula fills in.
BY_EDITION = math.nan


def sqrt(value: float) -> float:
    """A root that also suits forallpeople quantities, which math.sqrt would strip of their prefix."""
    if value < 0:
        raise ValueError("the square root of a negative number")
    return value**0.5  # type: ignore[no-any-return]


# A formula runs with these names alone, so a module's own `max` or `sqrt` cannot differ from the print.
ON_SCALARS = {"pi": pi, "sqrt": sqrt, "abs": abs, "min": min, "max": max}
ON_SCALARS |= {name: getattr(math, name) for name in TRIGONOMETRY}


@dataclass(frozen=True)
class UnitVariant:
    """The units that an empirical formula is written in, and its constants as that variant prints them."""

    units: UnitSystem
    constants: Mapping[str, float] = field(default_factory=dict)


def written_in(units: UnitSystem, **constants: float) -> UnitVariant:
    return UnitVariant(units, constants)


@dataclass(frozen=True, eq=False)
class Formula(Generic[P]):
    source: Callable[P, float]
    equation: Equation
    title: Words
    clause: Clause | None
    kinds: Mapping[str, Kind]
    symbols: Mapping[str, str]
    variants: Mapping[str, UnitVariant]

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The parameters that a caller gives: all but a variant's constants."""
        constants = next(iter(self.variants.values())).constants if self.variants else {}
        return tuple(name for name in self.equation.parameters if name not in constants)

    @cached_property
    def function(self) -> Callable[..., Any]:
        """The bare equation, on floats or forallpeople quantities."""
        return FunctionType(self.source.__code__, dict(ON_SCALARS), argdefs=self.source.__defaults__)

    @cached_property
    def evaluators(self) -> Mapping[str, Callable[..., float]]:
        """For each unit system, the formula on floats in N and mm."""
        return {name: self._in_units(self.function, name) for name in SYSTEMS}

    def on_arrays(self, units: UnitSystem) -> Callable[..., Any]:
        import numpy as np  # Reading a project needs the formulas' constants, and must not wait for numpy.

        current_usage().marks.add(self)
        names = ON_SCALARS | {name: getattr(np, name) for name in ("sqrt", *TRIGONOMETRY)}
        names |= {"min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values)}
        return self._in_units(FunctionType(self.source.__code__, names), units.name)

    def _in_units(self, function: Callable[..., Any], system: str) -> Callable[..., Any]:
        if not self.variants:
            return function
        variant = self.variants[system]
        kinds = (self.kinds[name] for name in (*self.inputs, self.equation.target))
        *sizes, result_size = (1.0 if kind is Kind.ANGLE else variant.units[kind].size for kind in kinds)
        constants = tuple(variant.constants[name] for name in self.equation.parameters[len(sizes) :])
        bound = FunctionType(function.__code__, function.__globals__, argdefs=constants)
        if result_size == 1 and all(size == 1 for size in sizes):
            return bound
        return lambda *amounts: result_size * bound(*[a / size for a, size in zip(amounts, sizes, strict=True)])


def formula(
    title: str | Words,
    clause: Clause | None = None,
    *,
    empirical: UnitVariant | Mapping[str, UnitVariant] | None = None,
    symbols: Mapping[str, str] | None = None,
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Make a formula of a function whose body is `name = expression` and `return name`.

    Annotations give each quantity's kind. `title` is a catalogue key. `empirical` declares the units of a formula
    whose dimensions do not hold, once or for each unit system; its constants are the last parameters, with the default
    BY_EDITION. `symbols` gives LaTeX for names that do not spell their symbol; an empty one hides the result's.
    """
    variants = dict.fromkeys(SYSTEMS, empirical) if isinstance(empirical, UnitVariant) else dict(empirical or {})

    def define(function: Callable[P, float]) -> Formula[P]:
        equation = read_equation(function)
        hints = get_type_hints(function, include_extras=True)
        hints[equation.target] = hints.pop("return", None)
        kinds = {name: _kind(function, name, hints.get(name)) for name in (*equation.parameters, equation.target)}
        _check_variants(function, equation.parameters, variants)
        return Formula(function, equation, as_words(title), clause, kinds, symbols or {}, variants)

    return define


def _kind(function: Callable[..., float], name: str, hint: object) -> Kind:
    for mark in get_args(hint):
        if isinstance(mark, Kind):
            return mark
    raise FormulaError(f"{function.__name__}: annotate {name} with its kind, such as Force or Number")


def _check_variants(function: Callable[..., float], names: Sequence[str], variants: Mapping[str, UnitVariant]) -> None:
    if variants and variants.keys() != SYSTEMS.keys():
        raise FormulaError(f"{function.__name__}: give a variant for each of {', '.join(SYSTEMS)}")
    defaulted = set(names[len(names) - len(function.__defaults__ or ()) :])
    if any(variant.constants.keys() != defaulted for variant in variants.values()) or (defaulted and not variants):
        raise FormulaError(f"{function.__name__}: only a variant's constants have defaults, and each must give all")
