"""The subset of Python that handcalcs prints truly, enforced when a formula is defined."""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable
from typing import Any, NamedTuple

TRIGONOMETRY = ("sin", "cos", "tan", "asin", "acos", "atan")
FUNCTIONS = {"sqrt": (1, 1), "abs": (1, 1), "min": (2, 99), "max": (2, 99)} | dict.fromkeys(TRIGONOMETRY, (1, 1))
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)


class FormulaError(ValueError):
    """A function cannot be a formula, because its print would not be what it computes."""


class Equation(NamedTuple):
    target: str
    expression: ast.expr
    parameters: tuple[str, ...]


def read_equation(function: Callable[..., Any]) -> Equation:
    """The one assignment that is the function's body."""
    try:
        definition = ast.parse(textwrap.dedent(_source(function))).body[0]
    except (OSError, TypeError, SyntaxError) as error:
        raise FormulaError(f"{function!r}: its source cannot be read; define it in a file or a notebook") from error
    try:
        return _read_definition(definition)
    except FormulaError as error:
        code = function.__code__
        raise FormulaError(f"{code.co_filename}:{code.co_firstlineno}: {function.__name__}: {error}") from None


def _source(function: Callable[..., Any]) -> str:
    """`inspect` is slow to find where a function ends. A module's formula ends at its `return`."""
    lines, start = inspect.findsource(inspect.unwrap(function))
    end = max(line or 0 for _, _, line in function.__code__.co_lines())
    after = [*lines[end : end + 2], "", ""][:2]
    is_plain = lines[start].startswith("@formula") and not "".join(after).strip() and "return " in lines[end - 1]
    return "".join(lines[start:end]) if is_plain else inspect.getsource(function)


def _read_definition(definition: ast.stmt) -> Equation:
    if not isinstance(definition, ast.FunctionDef):
        raise FormulaError("write a formula with def")
    signature = definition.args
    if signature.vararg or signature.kwarg or signature.posonlyargs or signature.kwonlyargs:
        raise FormulaError("give each parameter a plain name, without * or /")
    parameters = tuple(argument.arg for argument in signature.args)
    match definition.body[1:] if ast.get_docstring(definition) is not None else definition.body:
        case [ast.Assign([ast.Name(target)], expression), ast.Return(ast.Name(returned))] if returned == target:
            pass
        case _:
            raise FormulaError("the body must be `name = expression` and then `return name`; branch outside it")
    if target in parameters:
        raise FormulaError(f"{target} is both a parameter and the result; rename one")
    for name in (target, *parameters):
        if not name.isascii() or name.startswith("_"):
            raise FormulaError(f"{name} cannot be printed; start with a Latin letter and spell Greek out, as in phi")
        if name == "pi" or name in FUNCTIONS:
            raise FormulaError(f"{name} has a meaning of its own in a formula; choose another name")
    check_expression(expression, parameters)
    return Equation(target, expression, parameters)


def check_expression(expression: ast.expr, parameters: tuple[str, ...]) -> None:
    _check(expression, parameters)
    if not isinstance(expression, ast.BinOp | ast.Call):
        raise FormulaError("a lone name, number or negation prints without its substitution; write -1 * x for -x")


def _check(node: ast.expr, parameters: tuple[str, ...]) -> None:
    match node:
        case ast.Constant(value) if type(value) in (int, float) and math.isfinite(value):  # type: ignore[arg-type]
            return
        case ast.Name(name):
            if name not in parameters and name != "pi":
                raise FormulaError(f"{name} is not a parameter, so its value would not be printed; pass it in")
        case ast.UnaryOp(ast.USub(), ast.Name() | ast.Constant() as operand):
            _check(operand, parameters)
        case ast.UnaryOp(ast.USub()):
            raise FormulaError(f"`{ast.unparse(node)}` can print with its sign misplaced; write -1 * (...)")
        case ast.BinOp(_, ast.Pow(), ast.BinOp(op=ast.Pow())):
            raise FormulaError(f"`{ast.unparse(node)}` is a tower of powers; work out the exponent in its own formula")
        case ast.BinOp(left, operator, right) if isinstance(operator, _OPERATORS):
            _check(left, parameters)
            _check(right, parameters)
        case ast.Call(ast.Name(name), arguments, []) if name in FUNCTIONS:
            _check_call(node, name, arguments, parameters)
        case _:
            allowed = ", ".join(FUNCTIONS)
            raise FormulaError(f"`{ast.unparse(node)}` would be printed wrongly; use + - * / **, pi, {allowed}")


def _check_call(call: ast.expr, name: str, arguments: list[ast.expr], parameters: tuple[str, ...]) -> None:
    fewest, most = FUNCTIONS[name]
    if not fewest <= len(arguments) <= most:
        raise FormulaError(f"`{ast.unparse(call)}` has the wrong number of arguments")
    for argument in arguments:
        _check(argument, parameters)
