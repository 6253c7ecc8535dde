"""A rule's statement takes the place of the conditions and constants that were read from the source.

It does so only for those whose numbers it gives. If a number changes and the statement does not, the book shows both.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from calcdoc.rules.forms import Case, Rule, RuleName
from calcdoc.rules.tracing.terms import UNNAMED

# A condition that so many rules stand under is the scope of their procedure, and one statement of it will do.
_RULES_IN_A_SCOPE = 4
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?:e-\d+)?")
# A source's number may be a statement's in per cent, in kgf/cm² or in kg/m³.
_SCALES = (1, 100, 1 / 0.0980665, 1e12)


def in_stated_words(rules: Collection[Rule], statements: Mapping[RuleName, str]) -> Iterator[Rule]:
    """`statements` are in English."""
    stated = {
        text
        for rule in rules
        for text in (*rule.constants, *(text for case in rule.cases for text in _conditions(case)))
        if statements[rule.name] and _gives(statements[rule.name], text)
    }
    under = Counter(text for rule in rules for text in _common(rule))
    scopes = {text for text in stated if under[text] >= _RULES_IN_A_SCOPE and re.search(rf"\d|{UNNAMED}", text)}
    for rule in rules:
        printed = " ".join(symbol for case in rule.cases for symbol in case.form.symbols)
        constants = tuple(text for text in rule.constants if text not in stated and not _gives(printed, text))
        if statement := statements[rule.name]:
            cases = [case._replace(conditions=()) if _conditions(case) <= stated else case for case in rule.cases]
            cases = [_without(case, stated & _common(rule)) for case in cases if not _is_put(case, statement)]
        else:
            cases = [_without(case, scopes & _common(rule)) for case in rule.cases]
        yield replace(rule, cases=tuple(dict.fromkeys(cases)), constants=constants)


def _gives(words: str, text: str) -> bool:
    given = [float(number) for number in _NUMBER.findall(words)]
    needed = {float(number) for number in _NUMBER.findall(text)} - {0, 1, 2}
    return all(
        any(abs(each * scale - other) <= 1e-3 * other for scale in _SCALES for other in given) for each in needed
    )


def _is_put(case: Case, statement: str) -> bool:
    """Whether it is a limit in the source's words, which the statement puts better."""
    return bool(case.number and case.number.amount is None and _gives(statement, case.number.expression))


def _conditions(case: Case) -> set[str]:
    return {text for group in case.conditions for text in group}


def _common(rule: Rule) -> set[str]:
    return set.intersection(*(set(group) for case in rule.cases for group in case.conditions or [()]))


def _without(case: Case, texts: Collection[str]) -> Case:
    groups = tuple(tuple(text for text in group if text not in texts) for group in case.conditions)
    return case._replace(conditions=groups if all(groups) else ())
