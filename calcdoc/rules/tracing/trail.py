"""What following one function found at each of its expressions."""

import ast
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcdoc.rules.tracing.sites import Site
from calcdoc.rules.tracing.terms import Terms

# An argument's place or name, as the call is written. None for one that is not written there.
Slot = int | str | None


class Call(NamedTuple):
    """`choice` has the labels of the conditions that chose this function, where the call may be to several."""

    callee: "Trail"
    positional: Sequence[Slot]
    named: Mapping[str, Slot]
    choice: tuple[str, ...]


@dataclass(eq=False)
class Trail:
    """An expression that is not in `seen` is never reached in this edition. `of_class` are its class's own rules."""

    scope: dict[str, Any]
    function: ast.FunctionDef | ast.Lambda | None = None
    is_closure: bool = False
    of_class: Sequence[Site] = ()
    seen: dict[ast.AST, Terms] = field(default_factory=dict)
    sites: dict[ast.AST | None, list[Site]] = field(default_factory=lambda: defaultdict(list))
    calls: dict[ast.AST | None, list[Call]] = field(default_factory=lambda: defaultdict(list))
