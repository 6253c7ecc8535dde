"""The branch of an expression that was taken: `max(x, 1)` is printed as `x` unless the 1 governs."""

import ast
from collections.abc import Mapping
from functools import cache
from types import CodeType
from typing import TypeGuard

from calcdoc.sheet.formula import ON_SCALARS


def without_idle_bounds(node: ast.expr, amounts: Mapping[str, float], constants: Mapping[str, float]) -> ast.expr:
    """A bound is a fixed number, or either end of a range that a value is held within.

    The least or greatest of several quantities is a choice among them, and is printed whole.
    """
    names = {**ON_SCALARS, **amounts, **constants}

    def is_fixed(part: ast.expr) -> bool:
        return not any(isinstance(each, ast.Name) and each.id in amounts for each in ast.walk(part))

    def pruned(part: ast.expr, *, in_range: bool = False) -> ast.expr:
        if isinstance(part, ast.BinOp):
            return ast.BinOp(pruned(part.left), part.op, pruned(part.right))
        if not isinstance(part, ast.Call):
            return part
        if _is_extreme(part):
            values = [eval(_compiled(each), names) for each in part.args]
            taken = part.args[values.index(eval(_compiled(part), names))]
            others = [each for each in part.args if each is not taken]
            is_range = _is_extreme(taken) and ast.unparse(taken.func) != ast.unparse(part.func)
            is_idle = all(is_fixed(each) or (in_range and isinstance(each, ast.Name)) for each in others)
            if is_idle and not is_fixed(taken) and not isinstance(taken, ast.Name):
                return pruned(taken, in_range=is_range)
        return ast.Call(part.func, [pruned(each) for each in part.args], [])

    return pruned(node)


def _is_extreme(node: ast.expr) -> TypeGuard[ast.Call]:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in ("min", "max")


@cache
def _compiled(node: ast.expr) -> CodeType:
    """Only the arithmetic that `syntax` admits comes here."""
    return compile(ast.unparse(node), "<formula>", "eval")
