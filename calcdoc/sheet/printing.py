"""Recorded entries as LaTeX: symbols = numbers with units = result."""

import ast
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from calcdoc.sheet.bounds import without_idle_bounds
from calcdoc.sheet.entries import NOISE, Check, Comparison, Given, Relation, Stated, Status, Step, Total
from calcdoc.sheet.formula import Formula, UnitVariant
from calcdoc.sheet.numbers import (
    DIGITS,
    MOST_DIGITS,
    digits_to_tell_apart,
    number_latex,
    number_text,
    quantity_latex,
    rounded,
)
from calcdoc.sheet.symbols import is_name, symbol_latex
from calcdoc.sheet.template import Filling, Template, template
from calcdoc.sheet.units import Kind, UnitSystem
from calcdoc.sheet.words import Phrase, Value

Mathematical = Step | Total | Given | Comparison | Check

# Inputs get more digits until redoing the line from the print lands this close to its result.
REDO_TOLERANCE = 1e-3
_SIGNS = {"<=": r"\le", "<": "<", ">=": r"\ge", ">": ">"}
_OPPOSITES: dict[Relation, Relation] = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}


class Printed(NamedTuple):
    """The parts of a step. An empirical formula has bare numbers in `substitution`, in the units `written_in`."""

    symbol: str
    symbolic: str
    substitution: str
    results: tuple[str, ...]
    written_in: tuple[str, ...] = ()

    @property
    def latex(self) -> str:
        parts = (self.symbol, self.symbolic, self.substitution, *self.results)
        return " = ".join(dict.fromkeys(part for part in parts if part))


def entry_latex(entry: Mathematical, units: UnitSystem) -> str:
    match entry:
        case Step():
            return print_step(entry, units).latex
        case Total():
            return print_total(entry, units).latex
        case Stated():
            return entry.latex
        case Given():
            return r" ,\quad ".join(value_latex(value, units) for value in entry.values)
        case Comparison(rule, left, right, outcome):
            sides = Value(left, rule.kind, rule.left), Value(right, rule.kind, rule.right)
            return _inequality(*sides, rule.relation if outcome else _OPPOSITES[rule.relation], units)
        case Check(needed, demand, limit, status):
            sides = Value(demand, needed.kind, needed.demand), Value(limit, needed.kind, needed.limit)
            return _inequality(*sides, needed.relation if status is Status.PASS else _OPPOSITES[needed.relation], units)


def brief_latex(check: Check, units: UnitSystem) -> str:
    """The demand by its symbol, and the limit by its value alone."""
    needed, demand, limit, status, _ = check
    digits = digits_to_tell_apart(units.convert(demand, needed.kind), units.convert(limit, needed.kind))
    sign = _SIGNS[needed.relation if status is Status.PASS else _OPPOSITES[needed.relation]]
    amount = number_latex(units.convert(demand, needed.kind), digits)
    if not needed.demand:
        return f"{amount} {sign} {value_latex(Value(limit, needed.kind, needed.limit), units, digits)}"
    return f"{symbol_latex(needed.demand)} = {amount} {sign} {quantity_latex(limit, needed.kind, units, digits)}"


def value_latex(value: Value, units: UnitSystem, digits: int = DIGITS) -> str:
    amount = quantity_latex(value.amount, value.kind, units, digits)
    return f"{symbol_latex(value.symbol)} = {amount}" if value.symbol else amount


def ratio_text(ratio: float) -> str:
    """Three decimals, and more where a ratio that is not 1 would look like 1."""
    if f"{ratio:.3f}" == "1.000" and not math.isclose(ratio, 1, rel_tol=NOISE):
        return number_text(ratio, digits_to_tell_apart(ratio, 1))
    return f"{ratio:.3f}" if ratio < 1000 else number_text(ratio)


def symbols_of(entry: Mathematical) -> list[str]:
    """The named symbols that an entry prints, for the list of symbols."""
    match entry:
        case Step():
            names = (entry.formula.equation.target, *entry.formula.inputs)
            symbols = [entry.symbol(name) for name in names]
        case Total():
            symbols = [entry.result.symbol, *(term.symbol for term in entry.terms)]
        case Given():
            symbols = [value.symbol for value in entry.values]
        case Comparison():
            symbols = [entry.criterion.left, entry.criterion.right]
        case Check():
            symbols = [entry.requirement.demand, entry.requirement.limit]
    return [symbol for symbol in symbols if is_name(symbol)]


def print_step(step: Step, units: UnitSystem) -> Printed:
    formula = step.formula
    target, kinds = formula.equation.target, formula.kinds
    variant = formula.variants.get(units.name)
    formula_units = variant.units if variant else units
    amounts = dict(zip(formula.inputs, step.arguments, strict=True))
    values = [Value(amount, kinds[name]) for name, amount in amounts.items()]
    digits = _digits_to_redo(formula.evaluators[units.name], values, step.result, formula_units)
    shape = template(_as_applied(step, variant))

    def numeric(name: str) -> Filling:
        if variant and kinds[name] not in (Kind.PERCENT, Kind.ANGLE):
            return _number(formula_units.convert(amounts[name], kinds[name]), digits)
        return _quantity(amounts[name], kinds[name], formula_units, digits)

    results = (quantity_latex(step.result, kinds[target], system) for system in (formula_units, units))
    written_in = (formula_units[kinds[name]].symbol for name in (*amounts, target)) if variant else ()
    return Printed(
        symbol_latex(step.symbol(target)),
        _fill(shape, variant, lambda name: _symbolic(step, name)),
        _fill(shape, variant, numeric),
        tuple(dict.fromkeys(results)),
        tuple(dict.fromkeys(unit for unit in written_in if unit not in ("", "%", "°"))),
    )


def _as_applied(step: Step, variant: UnitVariant | None) -> ast.expr:
    """A code's formula without the bounds that do not bind. A user's own is printed as it was written."""
    formula = step.formula
    if not isinstance(formula.title, Phrase):
        return formula.equation.expression
    amounts = dict(zip(formula.inputs, step.arguments, strict=True))
    if variant:
        sizes = {name: 1.0 if kind is Kind.ANGLE else variant.units[kind].size for name, kind in formula.kinds.items()}
        amounts = {name: amount / sizes[name] for name, amount in amounts.items()}
    return without_idle_bounds(formula.equation.expression, amounts, variant.constants if variant else {})


def symbolic_latex(formula: Formula[Any], units: UnitSystem | None = None) -> str:
    """The equation with no numbers but, given `units`, that variant's constants."""
    step, variant = Step(formula, (), math.nan, {}), formula.variants.get(units.name) if units else None
    symbolic = _fill(template(formula.equation.expression), variant, lambda name: _symbolic(step, name))
    return f"{symbol_latex(step.symbol(formula.equation.target))} = {symbolic}"


def relation_latex(left: str, relation: Relation, right: str) -> str:
    return rf"{left} \; {_SIGNS[relation]} \; {right}"


def print_total(total: Total, units: UnitSystem) -> Printed:
    kind, terms = total.result.kind, total.terms

    def add_up(*amounts: float) -> float:
        return sum(term.factor * amount for term, amount in zip(terms, amounts, strict=True))

    def join(parts: Sequence[str], times: str) -> str:
        text = ""
        for term, part in zip(terms, parts, strict=True):
            factor = "" if abs(term.factor) == 1 else f"{number_latex(abs(term.factor), 10)} {times} "
            text += f"{' - ' if term.factor < 0 else ' + '}{factor}{part}"
        return text.removeprefix(" + ").strip()

    digits = _digits_to_redo(add_up, [Value(term.amount, kind) for term in terms], total.result.amount, units)
    fillings = (_quantity(term.amount, kind, units, digits) for term in terms)
    alone = len(terms) == 1 and terms[0].factor == 1
    numbers = [rf"\left( {f.latex} \right)" if f.negative and not alone else f.latex for f in fillings]
    named = all(term.symbol for term in terms)
    return Printed(
        symbol_latex(total.result.symbol),
        join([symbol_latex(term.symbol) for term in terms], r"\,") if named else "",
        join(numbers, r"\cdot"),
        (quantity_latex(total.result.amount, kind, units),),
    )


def _symbolic(step: Step, name: str) -> Filling:
    symbol = step.symbol(name)
    return Filling(symbol_latex(symbol), compound=not is_name(symbol) or "prime" in symbol or "sum_" in symbol)


def _number(number: float, digits: int) -> Filling:
    latex = number_latex(number, digits)
    return Filling(latex, compound="times" in latex, negative=number < 0)


def _quantity(amount: float, kind: Kind, units: UnitSystem, digits: int) -> Filling:
    latex = quantity_latex(amount, kind, units, digits)
    return Filling(latex, compound="\\" in latex, negative=amount < 0)


def _fill(shape: Template, variant: UnitVariant | None, fill_name: Callable[[str], Filling]) -> str:
    def fill(operand: str | float) -> Filling:
        if not isinstance(operand, str):
            return _number(operand, MOST_DIGITS)
        if operand.startswith("-"):
            inner = fill(operand[1:])
            return Filling(rf"-\left( {inner.latex} \right)" if inner.negative else f"-{inner.latex}", negative=True)
        if variant and operand in variant.constants:
            return _number(variant.constants[operand], MOST_DIGITS)
        return Filling(r"\pi") if operand == "pi" else fill_name(operand)

    return shape.fill([fill(operand) for operand in shape.operands])


def _digits_to_redo(evaluate: Callable[..., float], values: Sequence[Value], result: float, units: UnitSystem) -> int:
    for digits in range(DIGITS, 10):
        typed = [rounded(units.convert(value.amount, value.kind), digits) * units[value.kind].size for value in values]
        try:
            if math.isclose(evaluate(*typed), result, rel_tol=REDO_TOLERANCE, abs_tol=1e-9):
                return digits
        except (ArithmeticError, ValueError, TypeError):
            continue
    return 10


def _inequality(left: Value, right: Value, relation: Relation, units: UnitSystem) -> str:
    digits = digits_to_tell_apart(units.convert(left.amount, left.kind), units.convert(right.amount, right.kind))
    return relation_latex(value_latex(left, units, digits), relation, value_latex(right, units, digits))
