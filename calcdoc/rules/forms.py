"""A rule, and the forms in which it is stated."""

import re
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from calcdoc.sheet.clauses import Citation
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.units import Kind

FormKind = Literal["formula", "limit", "criterion", "value", "statement", "reading", "table"]


class Form(NamedTuple):
    """`symbols` are the two sides of a limit or a criterion, the values that are stated, or a table's row in LaTeX."""

    kind: FormKind
    formula: Formula[Any] | None = None
    symbols: tuple[str, ...] = ()
    relation: str = ""


class Number(NamedTuple):
    """What a symbol stands for: an amount in N and mm, or else an expression in the procedure's words."""

    symbol: str
    kind: Kind
    amount: float | None
    expression: str = ""


class Case(NamedTuple):
    """A form, or a number that it takes. It holds when all of any one group of `conditions` do; with none, always."""

    form: Form
    number: Number | None = None
    conditions: tuple[tuple[str, ...], ...] = ()


class RuleName(NamedTuple):
    """A catalogue key and a citation. Statics, geometry and readings have no citation."""

    key: str
    citation: Citation | None

    def identifier(self, code: str) -> str:
        """As a file of confirmations spells it."""
        if self.citation is None:
            return self.key
        return f"{self.key}@{self.citation.number if self.citation.standard == code else self.citation}"

    def order(self, code: str) -> tuple[object, ...]:
        """The code's own clauses come first."""
        if self.citation is None:
            return (2, self.key)
        standard, number, sourcing = self.citation
        numbers = [int(digits) for digits in re.findall(r"\d+", number)]
        return int(standard != code), standard, numbers, number, sourcing, self.key


@dataclass(frozen=True)
class Rule:
    """`constants` are the other numbers that it rests on, as the procedures use them.

    One that `is_foreign` is another code's, which a project may borrow.
    """

    name: RuleName
    cases: tuple[Case, ...]
    constants: tuple[str, ...]
    fingerprint: str
    has_statement: bool = False
    is_foreign: bool = False

    @property
    def is_reading(self) -> bool:
        return any(case.form.kind == "reading" for case in self.cases)
