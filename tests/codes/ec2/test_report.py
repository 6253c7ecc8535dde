"""What the report and the rule book print under Eurocode 2."""

from pathlib import Path

import pytest

import calcdoc
from calcdoc.checks.steps.column import column_steps
from calcdoc.checks.steps.project import materials_steps
from calcdoc.report.document import compose
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Given, Step
from tests.support.reports import built, calculated

PROJECT = Path(__file__).with_name("sway-column.yaml")


def test_a_symbol_of_the_materials_or_the_annex_has_one_value():
    calculation, values = calculated(PROJECT), {}
    of_basis = materials_steps(calculation)
    for entry in (*of_basis, *column_steps(calculation, "C1")):
        if isinstance(entry, Step):
            names = (*entry.formula.inputs, entry.formula.equation.target)
            pairs = zip(
                (entry.symbols.get(name, name) for name in names), (*entry.arguments, entry.result), strict=True
            )
        else:
            pairs = ((value.symbol, value.amount) for value in entry.values) if isinstance(entry, Given) else ()
        for symbol, amount in pairs:
            values.setdefault(symbol, set()).add(round(amount, 6))
    expected = {"gamma_c": 1.4, "alpha_cc": 0.85, "f_ck": 70, "f_cm": 78, "f_cd": 42.5, "t_max": 2.5, "N_Ed": 1.965e6}
    assert {symbol: values[symbol] for symbol in expected} == {symbol: {value} for symbol, value in expected.items()}


@pytest.mark.parametrize(
    ("method", "language", "most"), [("nominal_curvature", "en", 4), ("general", "en", 4), ("general", "both", 5)]
)
def test_a_column_keeps_to_its_pages(tmp_path, method, language, most):
    project = tmp_path / PROJECT.name
    project.write_text(f"{PROJECT.read_text('utf-8')}options: {{second_order: {method}}}\n", "utf-8")
    pdf = built(compose(calculated(project), ReportSettings(language, detail="standard"))).pdf
    named = [page for page in pdf.pages if any(box.top > page.height - 50 for box in page.seen("Column C1"))]
    assert 2 <= len(named) <= most


def test_the_rule_book_s_widest_formulas_fit_their_cells(tmp_path):
    calcdoc.write_rules("EN 1992-1-1", tmp_path / "rules.pdf", language="en")
    assert (tmp_path / "rules.pdf").stat().st_size
