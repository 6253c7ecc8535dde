"""The second opinion against closed forms, and what its chapter says."""

import json
import math

import pytest
from pytest import approx

import calcdoc
from calcdoc.mechanics.member import analysis
from calcdoc.mechanics.member.path import Limit

PINNED = {"clear_height": "6.5 m", "top": "pinned", "bottom": "pinned"}


def calculate(load, framing=PINNED, along_y="braced", **options):
    section = {"shape": "square", "b": "400 mm", "concrete": "C", "steel": "S", "ties": "Ø10@150"}
    section["bars"] = {"size": "20 mm", "along_b": 2, "along_h": 2, "edge": "60 mm"}
    column = {"storey": "G", "section": "S", "about_x": framing, "about_y": "restrained", "factored_loads": {"U": load}}
    project = {
        "calcdoc": 1,
        "project": {"name": "Opinion"},
        "code": "ACI 318-19",
        "units": "SI",
        "options": {"second_order": "general", **options},
        "materials": {"C": {"fc": "30 MPa"}, "S": {"fy": "420 MPa"}},
        "sections": {"S": section},
        "storeys": {"G": {"height": "7 m", "along_y": along_y}},
        "columns": {"C": column},
    }
    return calcdoc.calculate(calcdoc.Project(project))


def opinion(result):
    return result.to_dict()["columns"]["C"]["second_opinion"]["U"]


def page(result, folder):
    calcdoc.write_report(result, folder / "report.html", language="en")
    return (folder / "report.html").read_text(encoding="utf-8")


def test_a_column_in_bending_takes_the_factor_of_a_beam():
    """0.9 As fy (d - a/2), to which the bars near the neutral axis add a few per cent."""
    tension = 2 * math.pi * 10**2 * 420
    strength = 0.9 * tension * (340 - tension / (0.85 * 30 * 400) / 2)
    result = calculate({"P": "2 kN", "Mx": "70 kN.m", "sustained": 0})
    assert opinion(result)["utilisation"] == approx(70e6 / strength, rel=0.1)
    assert "opinion.caution" not in result.to_dict()["warnings"]


def test_sway_that_the_forces_hold_is_not_added_again(tmp_path):
    load, framing = {"P": "900 kN", "Mx": "90 kN.m"}, {"clear_height": "6.5 m", "k": {"braced": 0.9, "sway": 1.6}}
    swayed = calculate(load, framing, "sway", sway_magnifier="second_order_forces")
    assert opinion(swayed) == opinion(calculate(load, framing))
    assert "analysed as braced" in page(swayed, tmp_path)


def test_a_request_that_no_column_needs_is_listed_as_not_used():
    assert "options.second_order" in calculate({"P": "900 kN"}, PINNED | {"clear_height": "2.4 m"})["not_used"]


@pytest.fixture
def never_converging(monkeypatch):
    follow = analysis.follow

    def lost(*arguments):
        groups = follow(*arguments)
        for path in (path for group in groups for path in group):
            path.limit = Limit.NOT_CONVERGED
        return groups

    monkeypatch.setattr(analysis, "follow", lost)


def test_an_analysis_that_does_not_converge_says_so(never_converging, tmp_path):
    result = calculate({"P": "500 kN", "Mx": "50 kN.m"})
    assert opinion(result) == {"utilisation": None, "limit": "not_converged"}
    assert "opinion.caution" in json.dumps(result.to_dict(), allow_nan=False)
    assert result["columns"]["C"]["checks"]["strength"]["status"] == "pass"
    assert "did not converge in U" in page(result, tmp_path)
