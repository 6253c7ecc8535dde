"""Every rule of one edition in one unit system, each with a fingerprint of what an engineer confirms in it."""

import ast
import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

import yaml

from calcdoc.assets import CATALOGUES
from calcdoc.codes.registry import code_class
from calcdoc.rules.cases import cases_and_constants
from calcdoc.rules.forms import Case, Form, Rule, RuleName
from calcdoc.rules.statements import in_stated_words
from calcdoc.rules.tables import tables
from calcdoc.rules.tracing.program import trace
from calcdoc.rules.tracing.sites import Site
from calcdoc.rules.tracing.terms import numbers_in
from calcdoc.rules.usage import rule_name
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.units import SYSTEMS

_FINGERPRINT_DIGITS = 10


@cache
def rule_book(code: str, units: str) -> Mapping[RuleName, Rule]:
    """In the order of the clauses."""
    by_name: dict[RuleName, list[Site]] = defaultdict(list)
    sites, grounds = trace(code, SYSTEMS[units])
    for site in sites:
        for key in _keys(site):
            by_name[rule_name(key, site.clause, code, units)].append(site)
    rules = []
    for name, own in by_name.items():
        forms = {Site(*site[:3]) for site in own}
        lines = [f"{_form_text(site.form, units)} {each}" for site in forms for each in grounds.get(site) or [""]]
        rules.append(_rule(name, *cases_and_constants(own), lines, code))
    for table in tables(code):
        cases = tuple(Case(Form("table", symbols=(row,))) for row in table.rows)
        name = rule_name(table.key, table.clause, code, units)
        rules.append(_rule(name, cases, (), (*table.rows, table.outcome), code, is_foreign=table.is_foreign))
    statements = {rule.name: _english(f"{rule.name.key}.statement", code) for rule in rules}
    ordered = sorted(in_stated_words(rules, statements), key=lambda rule: rule.name.order(code))
    return {rule.name: rule for rule in ordered}


@cache
def _entries() -> dict[str, str]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    catalogues = (yaml.load(path.read_text(encoding="utf-8"), loader) or {} for path in CATALOGUES.glob("*.yaml"))
    return {key: entry.get("en", "") for catalogue in catalogues for key, entry in catalogue.items()}


def _english(key: str, code: str) -> str:
    return _entries().get(f"{code_class(code).notation.catalogue}.own.{key}") or _entries().get(key, "")


def _keys(site: Site) -> list[str]:
    """A key with an unknown part is any in the catalogues that fits, unless a condition says which."""
    if isinstance(site.key, str):
        return [site.key]
    said = dict(
        condition.text.split(" = ") for condition in site.conditions if re.fullmatch(r"\S+ = \w+", condition.text)
    )
    return _matching(
        "".join(re.escape(part) if isinstance(part, str) else said.get(part[0], r"\w+") for part in site.key.parts)
    )


@cache
def _matching(expression: str) -> list[str]:
    return list(filter(re.compile(expression).fullmatch, _titles()))


@cache
def _titles() -> list[str]:
    return [key for key in _entries() if not key.endswith(".statement")]


def _rule(
    name: RuleName,
    cases: tuple[Case, ...],
    constants: tuple[str, ...],
    grounds: Iterable[str],
    code: str,
    *,
    is_foreign: bool = False,
) -> Rule:
    statement = _english(f"{name.key}.statement", code)
    lines = {f"{code} {name.identifier(code).partition('@')[2]}", _bare_words(statement), *grounds}
    lines |= {f"{case.number.symbol} {numbers_in(case.number.amount)}" for case in cases if case.number}
    kinds = {case.form.kind for case in cases}
    if kinds & {"statement", "reading"} or (kinds == {"value"} and len(cases) == 1):
        # Here the words are the rule.
        lines.add(_bare_words(_english(name.key, code)))
    # The letters keep a spreadsheet from taking it for a number.
    fingerprint = "fp-" + hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()[:_FINGERPRINT_DIGITS]
    return Rule(name, cases, constants, fingerprint, has_statement=bool(statement), is_foreign=is_foreign)


def _bare_words(words: str) -> str:
    return " ".join(re.sub(r"\{\w+\}(?![^$]*\$)|[,;:]|\.(?!\d)", " ", words).casefold().split())


def _form_text(form: Form, units: str) -> str:
    if form.formula is None:
        return f"{form.kind} {form.relation} {' '.join(form.symbols)}"
    formula = form.formula
    variant = formula.variants.get(units)
    names = (formula.equation.target, *formula.inputs)
    written_in = sorted({variant.units[formula.kinds[name]].symbol for name in names}) if variant else []
    constants = variant.constants if variant else {}
    return " ".join(
        (
            *_tokens(ast.Name(names[0]), formula, {}),
            *_tokens(formula.equation.expression, formula, constants),
            *written_in,
        )
    )


def _tokens(node: ast.AST, formula: Formula[Any], constants: Mapping[str, float]) -> Iterator[str]:
    """The equation as it is printed, in a notation that no release of Python changes."""
    match node:
        case ast.Constant(number):
            yield numbers_in(number)
        case ast.Name(name):
            yield numbers_in(constants[name]) if name in constants else formula.symbols.get(name, name)
        case _:
            yield f"{type(node).__name__}("
            yield from (token for child in ast.iter_child_nodes(node) for token in _tokens(child, formula, constants))
            yield ")"
