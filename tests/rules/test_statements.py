"""What the book says in words, and the rules that are tables."""

import calcdoc
from calcdoc.report.language import read_catalogues
from calcdoc.report.plain_latex import plain_latex
from calcdoc.rules.forms import Case, Form, Rule, RuleName
from calcdoc.rules.statements import in_stated_words
from calcdoc.rules.usage import rules_used
from tests.support.confirmations import CODE, STRENGTH, by_identifier
from tests.support.discovery import ROOT


def rows(rule):
    return [plain_latex(case.form.symbols[0]).replace(" ", "") for case in rule.cases]


def test_a_statement_replaces_only_the_conditions_and_constants_whose_numbers_it_gives():
    name, form = RuleName("a.rule", None), Form("value")
    rule = Rule(name, (Case(form, None, (("size > 36",),)),), ("0.003",), "fp-0123456789")
    (agreeing,) = in_stated_words([rule], {name: "Over 36 mm, at a strain of 0.003."})
    assert (agreeing.cases, agreeing.constants) == ((Case(form),), ())
    assert list(in_stated_words([rule], {name: "Over 32 mm, at a strain of 0.0035."})) == [rule]


def test_the_rules_that_no_formula_shows_are_stated():
    book = by_identifier()
    for name in (STRENGTH, "aci.sway_length_factor@6.6.4.4.3", "aci.end_ratio@6.6.4.5.3"):
        assert (book[name].has_statement, book[name].constants) == (True, ())


def test_every_statement_belongs_to_a_title():
    catalogue = read_catalogues()
    keys = {key.removesuffix(".statement").split(".own.")[-1] for key in catalogue if key.endswith(".statement")}
    assert [key for key in keys if key not in catalogue and f"{key}.yes" not in catalogue] == []


def test_the_standard_combinations_are_rules():
    assert {"1.4D", "0.9D+1W", "1.2D+1E+fLL+0.2S"} <= set(rows(by_identifier()["rules.standard_set@5.3.1"]))
    assert "0.9D+1.6W" in rows(by_identifier()["rules.standard_set@ASCE 7-05 2.3.2"])
    assert "Ev=0.2SDSD" in rows(by_identifier()["rules.seismic_additions@ASCE 7 12.3.4, 12.4.2, 12.5.3"])


def test_a_project_uses_the_set_that_it_names_and_no_other():
    def tables(path):
        used = rules_used(calcdoc.calculate(calcdoc.load(path))._calculation)
        return {name.identifier(CODE) for name in used if name.key.startswith("rules.")}

    assert tables(ROOT / "projects" / "aci-braced.yaml") == set()
    assert "rules.us_bars@ASTM A615" in tables(ROOT / "projects" / "aci-sway-us.yaml")
    assert {name.partition("@")[0] for name in tables(ROOT / "projects" / "aci-special-frame.yaml")} == {
        "rules.standard_set",
        "rules.seismic_additions",
    }
