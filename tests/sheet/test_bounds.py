import ast

import pytest

from calcdoc.sheet.bounds import without_idle_bounds


@pytest.mark.parametrize(
    ("written", "amounts", "printed"),
    [
        ("max(a / b, 1)", {"a": 3, "b": 2}, "a / b"),
        ("max(a / b, 1)", {"a": 1, "b": 2}, "max(a / b, 1)"),
        ("min(max(a * b, c), 0.9)", {"a": 1, "b": 0.7, "c": 0.65}, "a * b"),
        ("min(max(a * b, c), 0.9)", {"a": 1, "b": 0.6, "c": 0.65}, "max(a * b, c)"),
        ("2 * min(a + b, limit)", {"a": 1, "b": 2}, "2 * (a + b)"),
        ("min(16 * a, 48 * b, 300)", {"a": 10, "b": 8}, "min(16 * a, 48 * b, 300)"),
        ("max(a * b, c)", {"a": 2, "b": 2, "c": 1}, "max(a * b, c)"),
    ],
)
def test_only_a_bound_that_does_not_bind_is_left_out(written, amounts, printed):
    expression = ast.parse(written, mode="eval").body
    assert ast.unparse(without_idle_bounds(expression, amounts, {"limit": 40})) == printed
