"""The sheet through which a procedure does its arithmetic. Recording is optional and changes no number."""

from collections.abc import Mapping, Sequence
from typing import ParamSpec

from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import (
    Check,
    Comparison,
    Criterion,
    Entry,
    Given,
    Heading,
    Note,
    Reading,
    Requirement,
    Status,
    Step,
    Table,
    Term,
    Total,
    Verdict,
    holds,
)
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.units import Kind, UnitSystem
from calcdoc.sheet.usage import current_usage
from calcdoc.sheet.words import Blank, Phrase, Value, Words, as_words, phrase

P = ParamSpec("P")
_PASS, _FAIL = Status.PASS, Status.FAIL


class Sheet:
    __slots__ = ("_evaluators", "_marks", "_subject", "_symbols", "entries", "recording", "units")

    def __init__(self, units: UnitSystem, *, recording: bool = False) -> None:
        self.units = units
        self.recording = recording
        self.entries: list[Entry] = []
        usage = current_usage()
        self._marks, self._evaluators = usage.marks, usage.evaluators.setdefault(units.name, {})
        self._subject: Words | None = None
        self._symbols: Mapping[str, str] = {}

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula on amounts in N and mm."""
        amounts: tuple[float, ...] = args  # type: ignore[assignment]
        if kwargs:
            amounts += tuple(kwargs[name] for name in formula.inputs[len(args) :])  # type: ignore[misc]
        try:
            evaluate = self._evaluators[formula]
        except KeyError:
            evaluate = self._evaluators[formula] = formula.evaluators[self.units.name]
            self._marks.add(formula)
        result = evaluate(*amounts)
        if self.recording:
            self.entries.append(Step(formula, amounts, result, self._symbols, self._subject))
        return result

    def about(self, subject: Words) -> "Sheet":
        """A view of this sheet whose entries and checks say what they concern, such as an axis or an end."""
        view = self._view()
        view._subject = subject
        return view

    def renaming(self, **symbols: str) -> "Sheet":
        """A view of this sheet on which formulas print these symbols in place of their own."""
        if not self.recording:
            return self
        view = self._view()
        view._symbols = {**self._symbols, **symbols}
        return view

    def quiet(self) -> "Sheet":
        """A view that records nothing, for work that is shown elsewhere or in a table."""
        if not self.recording:
            return self
        view = self._view()
        view.recording = False
        return view

    def _view(self) -> "Sheet":
        # A building makes millions of views, and __init__ would only be undone.
        view = Sheet.__new__(Sheet)
        view.units, view.recording, view._evaluators = self.units, self.recording, self._evaluators
        view.entries, view._subject, view._symbols = self.entries, self._subject, self._symbols
        view._marks = self._marks
        return view

    def add(self, entry: Entry) -> None:
        if isinstance(entry, Table) and entry.clause:
            self._marks.add((entry.title, entry.clause))
        if self.recording:
            self.entries.append(entry)

    def heading(self, key: str, level: int = 1, /, **blanks: Blank) -> None:
        if self.recording:
            self.entries.append(Heading(phrase(key, **blanks), level))

    def note(self, key: str, clause: Clause | None = None, /, **blanks: Blank) -> None:
        if clause:
            self._marks.add((key, clause))
        if self.recording:
            self.entries.append(Note(phrase(key, **blanks), clause))

    def reading(self, key: str) -> None:
        self._marks.add((key, None))
        if self.recording:
            self.entries.append(Reading(Phrase(key)))

    def given(self, title: str | Words, symbol: str, amount: float, kind: Kind, clause: Clause | None = None) -> float:
        if self.recording:
            self.state(title, Value(amount, kind, self._symbols.get(symbol, symbol)), clause=clause)
        elif clause:
            self._marks.add((title, clause))
        return amount

    def state(self, title: str | Words, *values: Value, clause: Clause | None = None) -> None:
        if clause:
            self._marks.add((title, clause))
        if self.recording:
            self.entries.append(Given(as_words(title), values, clause, self._subject))

    def total(self, title: str, symbol: str, terms: Sequence[Term], kind: Kind, clause: Clause | None = None) -> float:
        result = sum((term.factor * term.amount for term in terms), 0.0)
        if clause:
            self._marks.add((title, clause))
        if self.recording:
            self.entries.append(Total(Phrase(title), Value(result, kind, symbol), tuple(terms), clause, self._subject))
        return result

    def compare(self, criterion: Criterion, left: float, right: float) -> bool:
        outcome = holds(left, criterion.relation, right)
        self._marks.add(criterion)
        if self.recording:
            self.entries.append(Comparison(criterion, left, right, outcome, self._subject))
        return outcome

    def check(self, requirement: Requirement, demand: float, limit: float) -> Check:
        status = _PASS if holds(demand, requirement.relation, limit) else _FAIL
        check = Check(requirement, demand, limit, status, self._subject)
        self._marks.add(requirement)
        if self.recording:
            self.entries.append(check)
        return check

    def verdict(self, name: str, status: Status, reason: str | Words, clause: Clause | None = None) -> Verdict:
        verdict = Verdict(name, status, as_words(reason), clause, self._subject)
        if clause:
            self._marks.add((reason, clause))
        if self.recording:
            self.entries.append(verdict)
        return verdict
