"""The book has every rule of its edition, with the numbers of its unit system."""

import pytest

import calcdoc
from calcdoc.codes.registry import DEFINITIONS, EDITIONS, code_class
from calcdoc.report.chapters.parts import Located
from calcdoc.report.document import compose
from calcdoc.report.language import Wording
from calcdoc.report.rule_book.contents import Contents
from calcdoc.report.rule_book.pages import rule_book_document
from calcdoc.report.rule_book.validation import examples
from calcdoc.report.settings import ReportSettings
from calcdoc.rules.book import rule_book
from calcdoc.rules.cases import cases_and_constants
from calcdoc.rules.tracing.program import trace
from calcdoc.rules.tracing.source import modules_of
from calcdoc.rules.usage import rule_name, rules_used
from calcdoc.sheet.entries import Criterion, Requirement
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.units import SI
from tests.support.confirmations import by_identifier
from tests.support.discovery import ROOT

PROJECTS = sorted({*(ROOT / "projects").rglob("*.yaml"), *(project for project, _ in examples())})
PSI = 0.006894757293168


def numbers(rule):
    return sorted({case.number.amount for case in rule.cases if case.number and case.number.amount is not None})


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_no_rule_that_an_example_cites_is_missing(path):
    calculation = calcdoc.calculate(calcdoc.load(path))._calculation
    code, units = calculation.model.code, calculation.model.units.name
    detail = "full" if len(calculation.columns) < 20 else "standard"
    chapters = compose(calculation, ReportSettings(detail=detail)).chapters
    entries = [each.finding if isinstance(each, Located) else each for chapter in chapters for each in chapter.entries]
    assert rules_used(calculation, entries) - rule_book(code, units).keys() == set()
    # The disclosure of a report that prints no steps names the same clauses.
    cited = {each.clause.cite(code, units) for each in entries if getattr(each, "clause", None)}
    assert cited - {name.citation for name in rules_used(calculation)} == set()


@pytest.mark.parametrize("definition", DEFINITIONS, ids=lambda definition: definition.title)
def test_every_rule_that_a_package_defines_is_in_the_book_of_some_edition(definition):
    package = code_class(next(iter(definition.editions))).__module__.rpartition(".")[0]
    missing = []
    for module in modules_of(package):
        for label, rule in vars(module).items():
            if isinstance(rule, Formula | Requirement | Criterion):
                key = rule.title.key if isinstance(rule, Formula) else rule.key
                if not any(
                    rule_name(key, rule.clause, code, "SI") in rule_book(code, "SI") for code in definition.editions
                ):
                    missing.append(f"{module.__name__}.{label}")
    assert missing == []


@pytest.mark.parametrize("code", EDITIONS)
def test_every_rule_can_be_set_in_both_languages(code):
    notation = code_class(code).notation
    contents = Contents(code, Wording("both", SI, code=notation.catalogue, spellings=notation.spellings))
    page = rule_book_document(contents, [], None).html("/")
    assert [number for number in contents.rules if f"[{number}]" not in page] == []
    assert len(contents.rules) == sum(not rule.is_foreign for rule in rule_book(code, "SI").values())


def test_an_edition_has_only_its_own_rules_and_limits():
    old, new = by_identifier("ACI 318-14"), by_identifier("ACI 318-19")
    assert "aci.size_effect@22.5.5.1.3" in new.keys() - old.keys()
    assert "shear.concrete@22.5.7.1" in old.keys() - new.keys()
    assert [numbers(book["aci.greatest_yield@20.2.2.4"]) for book in (old, new)] == [[550], [690]]


def test_a_limit_has_the_constants_of_its_unit_system():
    metric, us = by_identifier(), by_identifier(units="US")
    least = "aci.least_concrete@19.2.1.1"
    assert (numbers(metric[least]), numbers(us[least])) == ([17], [pytest.approx(2500 * PSI)])
    assert metric[least].fingerprint != us[least].fingerprint
    assert metric["aci.squash_load@22.4.2.2"].fingerprint == us["aci.squash_load@22.4.2.2"].fingerprint


def test_a_value_comes_with_its_condition():
    sites, _ = trace("ECP 203-2007", SI)
    cases, _ = cases_and_constants([site for site in sites if site.key == "detailing.bar_count"])
    found = {case.number.amount: case.conditions for case in cases if case.number}
    assert found == {6: (("section.form = circle",),), 4: (("section.form ≠ circle",),)}


def test_a_table_is_listed_whole_and_apart_from_its_neighbour():
    book = by_identifier("ECP 203-2007")
    assert numbers(book["ecp.braced_table@6-4-5-1"]) == [0.75, 0.8, 0.85, 0.9, 0.95, 1.0]
    assert numbers(book["ecp.unbraced_table@6-4-5-1"]) == [1.2, 1.3, 1.5, 1.6, 1.8, 2.2]


def test_a_project_uses_the_rules_of_combinations_that_do_not_govern_and_no_others():
    calculation = calcdoc.calculate(calcdoc.load(ROOT / "projects" / "aci-braced.yaml"))._calculation
    used = {name.key for name in rules_used(calculation)}
    # U2 governs, and is slender. Only U1 is short.
    assert {"aci.reading.short_column", "slenderness.magnifier", "aci.reduction", "aci.tension_strain"} <= used
    assert not {"aci.sway_magnifier", "aci.spiral_check", "stability.coefficient"} & used
