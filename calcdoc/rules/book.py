"""Every rule of one edition in one unit system, each with a fingerprint of what an engineer confirms in it."""

import ast
import hashlib
import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from calcdoc.assets import CATALOGUES
from calcdoc.codes.registry import code_class
from calcdoc.rules.forms import Case, Form, Number, Rule, RuleName
from calcdoc.rules.tracing.program import trace
from calcdoc.rules.tracing.sites import Site
from calcdoc.rules.tracing.terms import UNNAMED, Condition, Conditions, Constant, numbers_in
from calcdoc.rules.usage import rule_name
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.units import SYSTEMS

_FINGERPRINT_DIGITS, _MOST_WAYS_SHOWN = 10, 2
# These count in the fingerprint, and would only puzzle a reader.
_COUNTING = re.compile(r"^(… [×/] )?[1-4]$|^1 ×|^(len|round)\(|^max\((1, \w+|\w+, 1)\)$")
_Variant = tuple[Form, Number | None]


@cache
def rule_book(code: str, units: str) -> Mapping[RuleName, Rule]:
    """In the order of the clauses."""
    prefix = code_class(code).notation.catalogue
    words = _english()
    by_name: dict[RuleName, list[Site]] = {}
    for site in trace(code, SYSTEMS[units]):
        for key in _keys(site):
            by_name.setdefault(rule_name(key, site.clause, code, units), []).append(site)
    return {
        name: _rule(name, by_name[name], code, units, words.get(f"{prefix}.own.{name.key}") or words.get(name.key, ""))
        for name in sorted(by_name, key=lambda name: name.order(code))
    }


@cache
def _english() -> dict[str, str]:
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    catalogues = (yaml.load(path.read_text(encoding="utf-8"), loader) or {} for path in CATALOGUES.glob("*.yaml"))
    return {key: entry.get("en", "") for catalogue in catalogues for key, entry in catalogue.items()}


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
    return list(filter(re.compile(expression).fullmatch, _english()))


def _rule(name: RuleName, sites: Sequence[Site], code: str, units: str, words: str) -> Rule:
    cases = _cases(sites)
    shown = tuple(
        Case(form, number, _texts(groups))
        for (form, number), groups in cases.items()
        if not number or number.amount is not None or number.expression.strip(UNNAMED)
    )
    said = " ".join(text for case in shown for group in case.conditions for text in group)
    said += " ".join(number.expression for _, number in cases if number)
    constants = {each.text for site in sites for each in site.constants - _tested(cases)}
    others = sorted(text for text in constants if text not in said and not _COUNTING.search(text))
    cited = f"{code} {name.identifier(code).partition('@')[2]}"
    return Rule(name, shown, tuple(others), _fingerprint(cited, sites, units, words))


def _tested(cases: Mapping[_Variant, list[Conditions]]) -> set[Constant]:
    return {each for groups in cases.values() for group in groups for test in group for each in test.constants}


def _fingerprint(cited: str, sites: Sequence[Site], units: str, words: str) -> str:
    cases = _cases([site._replace(number=site.number and site.number._replace(expression="")) for site in sites])
    constants = _tested(cases).union(*(site.constants for site in sites))
    lines = {cited, *(f"{each.use} {each.number}" for each in constants)}
    for (form, number), groups in cases.items():
        amount = f"{number.symbol} {numbers_in(number.amount)} {number.shape}" if number else ""
        labels = {" & ".join(sorted({condition.label for condition in group})) for group in _shortest(groups)}
        lines.add(f"{_form_text(form, units)} | {amount} | {' or '.join(sorted(labels))}")
        if form.kind in ("statement", "reading") or (form.kind == "value" and len(cases) == 1):
            # Here the words are the rule.
            lines.add(" ".join(re.sub(r"\{\w+\}(?![^$]*\$)|[,;:]|\.(?!\d)", " ", words).casefold().split()))
    # The letters keep a spreadsheet from taking it for a number.
    return "fp-" + hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()[:_FINGERPRINT_DIGITS]


def _cases(sites: Sequence[Site]) -> dict[_Variant, list[Conditions]]:
    """Of the conditions on the way to a site, those count that hold a constant or that choose among the cases."""
    found: dict[_Variant, dict[Conditions, None]] = {}
    for site in sites:
        found.setdefault((site.form, site.number), {})[site.conditions] = None
    cases = {}
    for variant, groups in found.items():
        rivals = (c for other in found if _are_rivals(variant, other) for group in found[other] for c in group)
        elsewhere: dict[Hashable, set[Hashable]] = {}
        for condition in rivals:
            elsewhere.setdefault(condition.test, set()).add(condition.outcome)
        own = {(condition.test, condition.outcome) for group in groups for condition in group}
        always = {test for test, _ in own if len({outcome for each, outcome in own if each == test}) == 1}
        kept = (tuple(c for c in group if _counts(c, elsewhere, always)) for group in groups)
        cases[variant] = _simplest(kept)
    return cases


def _are_rivals(one: _Variant, other: _Variant) -> bool:
    (form, number), (other_form, other_number) = one, other
    if number and other_number:
        return number.symbol == other_number.symbol and one != other
    return not number and not other_number and form != other_form


def _counts(condition: Condition, elsewhere: Mapping[Hashable, set[Hashable]], always: set[Hashable]) -> bool:
    chooses = bool(elsewhere.get(condition.test, set()) - {condition.outcome})
    return chooses or (bool(condition.constants) and condition.test in always)


def _simplest(groups: Iterable[Conditions]) -> list[Conditions]:
    """A group that asks for all that another does, and more, adds nothing."""
    distinct = {frozenset((c.text, c.label) for c in group): group for group in groups}
    return [group for texts, group in distinct.items() if not any(other < texts for other in distinct)]


def _texts(groups: Iterable[Conditions]) -> tuple[tuple[str, ...], ...]:
    # Groups that test for the same words and numbers differ only in what their callers call things.
    alike: dict[Hashable, Conditions] = {}
    for group in sorted(groups, key=len):
        alike.setdefault(frozenset(each.label for each in group if each.label[:1] != " ") or group, group)
    texts = [tuple(_worth_saying([condition.text for condition in group])) for group in alike.values()]
    if not all(texts):
        return ()
    first, *others = sorted(dict.fromkeys(texts), key=len)
    return (first, *others) if len(others) < _MOST_WAYS_SHOWN else (first, (UNNAMED,))


def _shortest(groups: Sequence[Conditions]) -> list[Conditions]:
    """A longer way to the same case mostly says who the caller is."""
    return [group for group in groups if len(group) == min(map(len, groups))]


def _worth_saying(texts: Sequence[str]) -> Iterator[str]:
    settled = {text.partition(" = ")[0] for text in texts if " = " in text}
    for text in dict.fromkeys(texts):
        if (
            text.removeprefix("not ") != UNNAMED
            and "isinstance" not in text
            and text.partition(" ≠ ")[0] not in settled - {text}
        ):
            yield text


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
