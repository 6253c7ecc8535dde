"""The example projects against values worked out independently of calcdoc."""

import math
import re
from pathlib import Path

import pytest

import calcdoc
from calcdoc.reading.load import load_bytes
from calcdoc.report.rule_book.validation import leaves, run_example
from tests.support.discovery import ROOT
from tests.validation.comparison import tables

EXPECTED = sorted(Path(__file__).with_name("expected").glob("*.yaml"))


def result_of(name):
    return dict(leaves(calcdoc.calculate(calcdoc.load(ROOT / "projects" / name)).to_dict()))


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.stem)
def test_example_agrees(path):
    example = run_example(ROOT / "projects" / path.name, path)
    assert example.independent
    assert [each for each in (*example.published, *example.independent) if not each.agrees] == []


@pytest.mark.parametrize("name", ["aci-braced.yaml", "aci-biaxial.yaml", "aci-sway-critical-load.yaml"])
def test_the_units_of_the_input_do_not_matter(name):
    others = {
        "kN.m": ("kip.ft", 1.3558179483314),
        "kN": ("tf", 9.80665),
        "mm": ("in", 25.4),
        "MPa": ("psi", 6.894757293168e-3),
    }

    def converted(quantity):
        unit, size = others[quantity[2]]
        return f"{float(quantity[1]) / size:.12g} {unit}"

    text = re.sub(r"([\d.]+) (kN\.m|kN|mm|MPa)", converted, (ROOT / "projects" / name).read_text(encoding="utf-8"))
    project = calcdoc.Project.__new__(calcdoc.Project)
    project._model = load_bytes({name: text.encode()})
    found = dict(leaves(calcdoc.calculate(project).to_dict()))
    for key, expected in result_of(name).items():
        # Two combinations or limits that tie may swap; their numbers may not.
        if key[-1] not in ("combination", "clause"):
            same = (
                math.isclose(found[key], expected, rel_tol=1e-7, abs_tol=1e-9)
                if type(expected) is float
                else found[key] == expected
            )
            assert same, key


def test_the_validation_page_shows_todays_results():
    page = (ROOT / "docs" / "developing" / "validation.md").read_text(encoding="utf-8")
    shown = dict(tables())
    assert len(shown) >= 7
    assert [name for name, table in shown.items() if table not in page] == []
