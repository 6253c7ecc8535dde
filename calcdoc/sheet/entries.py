"""What a sheet records: frozen data with stable keys, and no sentences."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, Literal, NamedTuple

from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, Words

Relation = Literal["<=", "<", ">=", ">"]

# Only the noise of converting units is forgiven, so that 45 cm is no more than 450 mm.
NOISE = 1e-9


def holds(left: float, relation: Relation, right: float) -> bool:
    """False whenever either side is NaN."""
    size, other_size = abs(left), abs(right)
    slack = NOISE * (other_size if other_size < size else size)
    if relation == "<=":
        return left <= right + slack
    if relation == ">=":
        return left >= right - slack
    return left < right - slack if relation == "<" else left > right + slack


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_CHECKED = "not_checked"


@dataclass(frozen=True, eq=False)
class Criterion:
    """A comparison that chooses a branch. The catalogue has `key.yes` and `key.no`, the reason for each outcome."""

    key: str
    left: str
    relation: Relation
    right: str
    kind: Kind
    clause: Clause | None


@dataclass(frozen=True, eq=False)
class Requirement:
    """A limit that must be met. The catalogue has its title at `key`, and at `key.remedy` what to change.

    `name` is the check of the result that it counts towards. One that is not a `headline` gives that check its ratio
    only when it fails.
    """

    name: str
    key: str | Words
    demand: str
    relation: Relation
    limit: str
    kind: Kind
    clause: Clause | None
    headline: bool = True


class Check(NamedTuple):
    requirement: Requirement
    demand: float
    limit: float
    status: Status
    subject: Words | None = None

    @property
    def name(self) -> str:
        return self.requirement.name

    @property
    def clause(self) -> Clause | None:
        return self.requirement.clause

    @property
    def ratio(self) -> float | None:
        """Above 1 when the check fails, whichever way its sign points. None when it has no bound."""
        requirement, used, available, _, _ = self
        if requirement.relation[0] == ">":
            used, available = available, used
        if used <= 0 <= available:
            return 0.0
        return used / available if available > 0 and used < math.inf else None

    @property
    def remedy(self) -> Phrase | None:
        key = self.requirement.key
        return Phrase(f"{key}.remedy") if isinstance(key, str) else None


@dataclass(frozen=True)
class Verdict:
    """An outcome without numbers: a check that was not made, does not apply, or fails outright."""

    name: str
    status: Status
    reason: Words
    clause: Clause | None = None
    subject: Words | None = None
    ratio: None = None


@dataclass(frozen=True)
class PassWithWarning(Verdict):
    """A pass of which the engineer is warned. Its reason may have the blanks `column` and `combinations`."""

    reason: Phrase

    @staticmethod
    def of(name: str, reason: Phrase) -> "PassWithWarning":
        return PassWithWarning(name, Status.PASS, reason)


Finding = Check | Verdict


def any_fails(findings: Iterable[Finding]) -> bool:
    return any(finding.status is Status.FAIL for finding in findings)


@dataclass(frozen=True)
class Heading:
    """Level 1 is the highest within whatever chapter holds the sheet."""

    title: Words
    level: int = 1


@dataclass(frozen=True)
class Step:
    formula: Formula[Any]
    arguments: tuple[float, ...]
    result: float
    symbols: Mapping[str, str]
    subject: Words | None = None

    def symbol(self, name: str) -> str:
        return self.symbols.get(name, self.formula.symbols.get(name, name))

    @property
    def value(self) -> Value:
        target = self.formula.equation.target
        return Value(self.result, self.formula.kinds[target], self.symbol(target))

    @property
    def title(self) -> Words:
        return self.formula.title

    @property
    def clause(self) -> Clause | None:
        return self.formula.clause


class Term(NamedTuple):
    factor: float
    symbol: str
    amount: float


@dataclass(frozen=True)
class Total:
    """A sum of any number of factored terms, such as a load combination."""

    title: Words
    result: Value
    terms: tuple[Term, ...]
    clause: Clause | None = None
    subject: Words | None = None


@dataclass(frozen=True)
class Given:
    """Values that are stated and not worked out here: inputs, table readings, a solver's roots."""

    title: Words
    values: tuple[Value, ...]
    clause: Clause | None = None
    subject: Words | None = None


@dataclass(frozen=True)
class Stated(Given):
    """A rule in symbols, with no project's numbers. `values` only name its symbols."""

    latex: str = ""


@dataclass(frozen=True)
class Comparison:
    criterion: Criterion
    left: float
    right: float
    outcome: bool
    subject: Words | None = None

    @property
    def title(self) -> Phrase:
        return Phrase(f"{self.criterion.key}.{'yes' if self.outcome else 'no'}")

    @property
    def clause(self) -> Clause | None:
        return self.criterion.clause


@dataclass(frozen=True)
class Note:
    title: Words
    clause: Clause | None = None


@dataclass(frozen=True)
class Reading:
    """How a clause that leaves room was read. The report gathers these in its appendix."""

    title: Phrase


class TableColumn(NamedTuple):
    """A head in words, a symbol, or both. Its floats are amounts of `kind`, whose unit the head shows."""

    title: Words | None = None
    symbol: str = ""
    kind: Kind = Kind.NUMBER


class Failing(float):
    """A number in a table that breaks its limit."""


Cell = float | int | str | Words | Status | None


@dataclass(frozen=True)
class Table:
    """A `str` cell is a user's name for something. `footer` is a last row of totals."""

    title: Words
    columns: tuple[TableColumn, ...]
    rows: tuple[tuple[Cell, ...], ...]
    footer: tuple[Cell, ...] = ()
    clause: Clause | None = None

    def without_columns_of(self, *blanks: Cell) -> "Table":
        """Without the columns, after the first two, that hold nothing else."""
        kept = [i for i in range(len(self.columns)) if i < 2 or any(row[i] not in blanks for row in self.rows)]
        rows = tuple(tuple(row[i] for i in kept) for row in self.rows)
        footer = tuple(self.footer[i] for i in kept) if self.footer else ()
        return Table(self.title, tuple(self.columns[i] for i in kept), rows, footer, self.clause)


@dataclass(frozen=True)
class Figure:
    """`content` is data that the report knows how to draw."""

    title: Words
    content: object


Entry = Heading | Step | Total | Given | Comparison | Check | Verdict | Note | Reading | Table | Figure
