"""The places where a procedure applies a rule: its calls on a sheet, and the entries that it makes itself."""

import inspect
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calcdoc.rules.forms import Form, FormKind, Number
from calcdoc.rules.tracing.terms import (
    ANYTHING,
    Conditions,
    Constant,
    Instance,
    Pattern,
    Term,
    Terms,
    cases_of,
    constants_of,
    is_number,
    known,
    together,
)
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Criterion, Given, Note, Reading, Requirement, Table, Total, Verdict
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

ENTRIES = (Verdict, Note, Table, Given, Total, Reading)
SHEET_METHODS = {
    name: tuple(inspect.signature(getattr(Sheet, name)).parameters)[1:]
    for name in ("check", "compare", "given", "state", "total", "note", "verdict", "reading")
}
SHEET_VIEWS = ("about", "renaming", "quiet", "heading", "add")
_NO_CLAUSE = known(None)


class Site(NamedTuple):
    """`number` is one that the form takes there, and `constants` are those that its other arguments rest on."""

    key: str | Pattern
    clause: Clause | None
    form: Form
    number: Number | None = None
    constants: frozenset[Constant] = frozenset()
    conditions: Conditions = ()


def part(term: Term, name: str) -> Terms:
    """A field of a record, whether that is known whole or not."""
    if isinstance(term.value, Instance):
        return term.value.attributes.get(name, ANYTHING)
    return known(getattr(term.value, name)) if term.is_known and hasattr(term.value, name) else ANYTHING


def is_a(term: Term, *types: type) -> bool:
    return issubclass(term.value.of if isinstance(term.value, Instance) else type(term.value), types)


def _keys(title: Terms) -> Terms:
    found = []
    for term in title:
        for key in part(term, "key") if is_a(term, Phrase) else (term._replace(conditions=()),):
            if isinstance(key.value, str | Pattern):
                found.append(key._replace(conditions=(*term.conditions, *key.conditions)))
    return tuple(found)


def _with_numbers(site: Site, arguments: Sequence[tuple[str, Kind, Terms]]) -> Iterator[Site]:
    """The site, and one more for each thing that an argument may be, if that is ever a number."""
    unknowns = (term for _, _, terms in arguments for term in terms if not is_number(term.value))
    yield site._replace(constants=constants_of(unknowns))
    is_an_input = site.form.kind == "formula" or len(arguments) > 1
    for symbol, kind, terms in arguments:
        numbers = {term.value for term in terms if is_number(term.value)}
        # Zero and one stand in for a load or a factor that does not apply.
        if symbol and not (numbers - {0, 1, math.inf} if is_an_input else numbers):
            continue
        for term in terms:
            if term.value is not None and (conditions := together(site.conditions, term.conditions)) is not None:
                amount = term.value if is_number(term.value) else None
                # A limit without a symbol has only its expression to show.
                expression = term.text if amount is None and not symbol else ""
                number = Number(symbol, kind, amount, expression)
                yield site._replace(number=number, conditions=conditions)


def formula_sites(formulas: Terms, arguments: Sequence[Terms], named: Mapping[str, Terms]) -> Iterator[Site]:
    for term in formulas:
        if isinstance(formula := term.value, Formula) and isinstance(formula.title, Phrase):
            given = dict(zip(formula.inputs, arguments, strict=False)) | dict(named)
            inputs = [
                (formula.symbols.get(name) or name, formula.kinds.get(name, Kind.NUMBER), terms)
                for name, terms in given.items()
            ]
            site = Site(formula.title.key, formula.clause, Form("formula", formula), conditions=term.conditions)
            yield from _with_numbers(site, inputs)


def comparison_sites(rules: Terms, left: Terms = (), right: Terms = ()) -> Iterator[Site]:
    for rule in rules:
        if not is_a(rule, Requirement, Criterion):
            continue
        is_limit = is_a(rule, Requirement)
        names = ("demand", "relation", "limit") if is_limit else ("left", "relation", "right")
        parts = [_keys(part(rule, "key")), *(part(rule, name) for name in ("clause", "kind", *names))]
        for (key, clause, kind, *sides), conditions in cases_of(*parts):
            met = together(rule.conditions, conditions)
            if met is not None and clause.is_known and kind.is_known:
                first, relation, second = (side.value if side.is_known else r"\ldots" for side in sides)
                form = Form("limit" if is_limit else "criterion", None, (first, second), relation)
                site = Site(key.value, clause.value, form, conditions=met)
                yield site._replace(constants=constants_of(left))
                yield from _with_numbers(site, [(second, kind.value, right)])


def statement_sites(kind: FormKind, title: Terms, clauses: Terms, values: Sequence[Terms] = ()) -> Iterator[Site]:
    """Each of the `values` is a Value. A statement without a clause is no rule, unless it is a reading."""
    stated = [
        (part(value, "symbol")[0], part(value, "kind")[0], part(value, "amount"))
        for each in values
        for value in each
        if is_a(value, tuple)
    ]
    for (key, clause), conditions in cases_of(_keys(title), clauses):
        if isinstance(clause.value, Clause) or kind == "reading":
            arguments = [
                (symbol.value if symbol.is_known else r"\ldots", of.value if of.is_known else Kind.NUMBER, amount)
                for symbol, of, amount in stated
            ]
            form = Form(kind, None, tuple(symbol for symbol, _, _ in arguments))
            yield from _with_numbers(Site(key.value, clause.value, form, conditions=conditions), arguments)


def sheet_sites(method: str, arguments: Sequence[Terms], named: Mapping[str, Terms]) -> Iterator[Site]:
    if not arguments:
        return iter(())
    if method == "state":
        return statement_sites("value", arguments[0], named.get("clause", _NO_CLAUSE), arguments[1:])
    given = dict(zip(SHEET_METHODS[method], arguments, strict=False)) | dict(named)
    clause = given.get("clause", _NO_CLAUSE)
    if method in ("check", "compare"):
        return comparison_sites(*[given.get(name, ANYTHING) for name in SHEET_METHODS[method]])
    if method in ("given", "total"):
        return statement_sites("value", arguments[0], clause, [(Term(Instance(tuple, given)),)])
    if method == "reading":
        return statement_sites("reading", arguments[0], _NO_CLAUSE)
    return _with_blanks(statement_sites("statement", given.get("reason", arguments[0]), clause), named)


def _with_blanks(sites: Iterator[Site], blanks: Mapping[str, Terms]) -> Iterator[Site]:
    constants = constants_of(term for terms in blanks.values() for term in terms)
    return (site._replace(constants=constants) for site in sites)


def entry_sites(entry: Term) -> Iterator[Site]:
    if is_a(entry, Reading):
        return statement_sites("reading", part(entry, "title"), _NO_CLAUSE)
    kind: FormKind = "statement" if is_a(entry, Verdict, Note) else "value"
    return statement_sites(kind, part(entry, "reason" if is_a(entry, Verdict) else "title"), part(entry, "clause"))


def bare_sites(value: Any) -> Iterator[Site]:
    """Of a rule that is named, wherever it may be applied."""
    if isinstance(value, Formula):
        yield from formula_sites(known(value), (), {})
    elif isinstance(value, Requirement | Criterion):
        yield from comparison_sites(known(value))
    elif isinstance(value, ENTRIES):
        yield from entry_sites(Term(value))
    elif type(value) is tuple:
        yield from (site for item in value for site in bare_sites(item))
