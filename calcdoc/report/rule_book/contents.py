"""What a rule book holds, and how each rule is put, for the pages and the workbook alike."""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, cast

from calcdoc.model.confirmations import Confirmation
from calcdoc.report.chapters.parts import Message, joined
from calcdoc.report.language import Wording
from calcdoc.report.plain_latex import plain_latex
from calcdoc.rules.book import rule_book
from calcdoc.rules.forms import Case, Form, Number, Rule, RuleName
from calcdoc.rules.standing import Standing, standings
from calcdoc.sheet.entries import Relation
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.numbers import quantity_latex
from calcdoc.sheet.printing import relation_latex, symbolic_latex
from calcdoc.sheet.symbols import symbol_latex
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_DIGITS, _VALUES_IN_A_LINE, _AND = 5, 4, r" ,\quad "


class Line(NamedTuple):
    """An equation or a value, and when it holds, in the procedure's own words. An input is one that it may be given."""

    latex: str
    when: str = ""
    written_in: str = ""
    is_input: bool = False


@dataclass(frozen=True)
class Contents:
    """`used` is None for the whole code. `rows` are all the firm's, of any code."""

    code: str
    wording: Wording
    rows: Sequence[Confirmation] = ()
    used: Collection[RuleName] | None = None

    @cached_property
    def rules(self) -> Mapping[int, Rule]:
        """Numbered in the whole code's book, so that a project's book and workbook agree with it."""
        every = rule_book(self.code, self.wording.units.name).values()
        in_order = sorted(every, key=lambda rule: (rule.is_foreign, not rule.name.citation, _is_statics(rule)))
        wanted = {rule.name for rule in every if not rule.is_foreign} if self.used is None else self.used
        return {number: rule for number, rule in enumerate(in_order, 1) if rule.name in wanted}

    @cached_property
    def standings(self) -> Mapping[RuleName, Standing]:
        every = standings(self.rows, self.code, self.wording.units.name)
        return {rule.name: every[rule.name] for rule in self.rules.values() if rule.name in every}

    def lines(self, rule: Rule) -> list[Line]:
        """A condition that they all share comes once, in a last line with no equation."""
        ways = [set(group) for case in rule.cases for group in case.conditions or [()]]
        shared = [text for group in rule.cases[0].conditions[:1] for text in group if all(text in way for way in ways)]
        cases = [
            case._replace(conditions=tuple(tuple(t for t in group if t not in shared) for group in case.conditions))
            for case in rule.cases
        ]
        forms = dict.fromkeys(case.form for case in cases)
        found = [
            line for form in forms for line in self._lines([case for case in cases if case.form == form]) if line.latex
        ]
        whole = [line for line in found if not line.latex.endswith(r"\ldots")] or found
        return [*dict.fromkeys(whole), *([Line("", in_words(", ".join(shared)))] if shared else [])]

    def _lines(self, cases: Sequence[Case]) -> Iterator[Line]:
        form, plain = cases[0].form, next((case for case in cases if not case.number), cases[0])
        numbers = [(case.number, _when(case, plain if form.formula else None)) for case in cases if case.number]
        if form.kind == "table":
            yield Line(form.symbols[0])
            return
        if form.kind in ("limit", "criterion"):
            yield from self._comparisons(form, numbers, _when(plain))
            return
        if form.formula:
            yield self._formula(form.formula)._replace(when=_when(plain))
        elif not numbers:
            yield Line(_AND.join(map(symbol_latex, form.symbols)), _when(plain))
        always = [self._value(number) for number, when in numbers if not when]
        for start in range(0, len(always), _VALUES_IN_A_LINE):
            yield Line(_AND.join(always[start : start + _VALUES_IN_A_LINE]), is_input=bool(form.formula))
        yield from (Line(self._value(number), when) for number, when in numbers if when)

    def _formula(self, formula: Formula[Any]) -> Line:
        units = self.wording.units
        variant, names = formula.variants.get(units.name), (*formula.inputs, formula.equation.target)
        written_in = dict.fromkeys(variant.units[formula.kinds[name]].symbol for name in names) if variant else {}
        latex = symbolic_latex(formula, units).removeprefix(" = ")
        return Line(latex, "", ", ".join(unit for unit in written_in if unit not in ("", "%", "°")))

    def _comparisons(self, form: Form, numbers: Sequence[tuple[Number, str]], when: str) -> Iterator[Line]:
        left, right = (symbol_latex(symbol) for symbol in form.symbols)
        relation = cast("Relation", form.relation)
        if right or not numbers:
            yield Line(relation_latex(left, relation, right or r"\ldots"), when)
        for number, condition in numbers:
            value = self._value(number)
            yield Line(value if right else relation_latex(left, relation, value), condition)

    def _value(self, number: Number) -> str:
        if number.amount is None:
            words = re.sub(r"[{}\\$%&#^~]", "", in_words(number.expression))
            return rf"\text{{{words}}}"
        kind = number.kind if math.isfinite(number.amount) else Kind.NUMBER
        amount = quantity_latex(number.amount, kind, self.wording.units, _DIGITS)
        return f"{symbol_latex(number.symbol)} = {amount}" if number.symbol else amount


def _is_statics(rule: Rule) -> bool:
    return not rule.name.citation and not rule.is_reading


def statement_of(rule: Rule) -> Phrase | None:
    return Phrase(f"{rule.name.key}.statement") if rule.has_statement else None


def _when(case: Case, already_said: Case | None = None) -> str:
    said = set(already_said.conditions[0]) if already_said and len(already_said.conditions) == 1 else set()
    groups = [[text for text in group if text not in said] for group in case.conditions]
    return in_words("; or ".join(", ".join(group) for group in groups)) if all(groups) else ""


def in_words(text: str) -> str:
    """A procedure's expression without the marks of its language."""
    parts = re.split(r"\$([^$]*)\$", text)
    parts[::2] = (
        re.sub(r"\b(\w+) \1s\b", r"\1s", re.sub(r"(?<=[a-z]{2})[._](?=[a-z])", " ", part)).replace("//", "÷")
        for part in parts[::2]
    )
    parts[1::2] = (plain_latex(symbol_latex(part)) for part in parts[1::2])
    return "".join(parts)


def sourcing_of(rule: Rule) -> Phrase:
    if rule.name.citation:
        return Phrase(f"report.sourcing.{rule.name.citation.sourcing.name.lower()}")
    return Phrase("rules.sourcing.reading" if rule.is_reading else "rules.sourcing.statics")


def standing_words(standing: Standing) -> Message:
    state, row, _ = standing
    who = joined("comma", *filter(None, (row.by, str(row.date or ""), row.printing)))
    said = joined("colon", Phrase(f"rules.state.{state}"), who if who.parts else None)
    return joined("dash", said, row.remark[:300] or None)
