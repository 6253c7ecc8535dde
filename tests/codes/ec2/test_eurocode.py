"""Against published examples, OpenSees, and the clauses worked by hand."""

import math

import pytest
from pytest import approx

import calcdoc
from tests.support import columns
from tests.support.discovery import ROOT

MATERIALS = {"C": {"fck": "30 MPa", "creep": 2}, "S": {"fy": "500 MPa"}}
PINNED = {"clear_height": "6 m", "top": "pinned", "bottom": "pinned"}
CANTILEVER = {"clear_height": "6 m", "top": "free", "bottom": {"flexibility": 0}}
SWAY = {"along_y": "sway"}


def run(load=None, method="nominal_curvature", **changes):
    given = {"code": "EN 1992-1-1", "annex": "recommended", "materials": MATERIALS, "options": {"second_order": method}}
    return columns.run(load, **given | changes)


def about_x(result):
    return result["columns"]["C1"]["combinations"]["U1"]["about_x"]


def square(side, size, along_b, along_h):
    bars = {"size": f"{size} mm", "along_b": along_b, "along_h": along_h, "edge": "50 mm"}
    return {"b": f"{side} mm", "h": f"{side} mm", "bars": bars, "ties": {"size": "8 mm", "spacing": "150 mm"}}


def test_the_design_moments_of_the_uk_columns():
    found = calcdoc.calculate(calcdoc.load(ROOT / "projects" / "ec2-uk.yaml")).to_dict()["columns"]
    moments = [found[name]["combinations"]["U"][f"about_{axis}"]["M_design"] for name in "ABC" for axis in "xy"]
    assert moments == approx([202.9, 187.1, 150.5, 114.9, 81.7, 97.8], rel=1e-3)


@pytest.mark.parametrize(
    ("method", "own", "moment", "expected"),
    [("nominal_curvature", {"curvature_factor": 10}, 28.8, 97.4), ("nominal_stiffness", {}, 35, 56.6)],
)
def test_the_cantilever_of_roux(method, own, moment, expected):
    result = run(
        {"P": "300 kN", "Mx": f"{moment} kN.m"},
        method,
        materials=MATERIALS | {"C": {"fck": "25 MPa"}},
        section=square(400, math.sqrt(2426 * 4 / 3 / math.pi), 3, 2),
        column={"about_x": CANTILEVER | own | {"imperfection": "30 mm"}, "effective_creep": 2},
    )
    assert about_x(result)["M_design"] == approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("height", "creep", "eccentricity", "resistance", "limit"),
    [(6, 1, 0.06, 932.1, "instability"), (3, 0, 0.15, 809.1, "concrete_strain")],
)
@pytest.mark.parametrize("share", [0.8, 1.2])
def test_the_general_method(height, creep, eccentricity, resistance, limit, share):
    load = {"P": f"{share * resistance} kN", "Mx": f"{share * resistance * eccentricity} kN.m"}
    framing = PINNED | {"clear_height": f"{height} m", "imperfection": 0}
    column = {"about_x": framing, "about_y": "not_checked", "effective_creep": creep}
    found = run(load, "general", section=square(300, 20, 3, 3), column=column)["columns"]["C1"]
    assert found["combinations"]["U1"]["member"] == {"utilisation": approx(share, rel=5e-3), "limit": limit}
    assert found["checks"]["strength"]["status"] == ("pass" if share < 1 else "fail")


@pytest.mark.parametrize("method", ["nominal_curvature", "nominal_stiffness", "general"])
def test_a_round_column_is_the_same_from_bar_to_bar(method):
    ring = {"shape": "circle", "b": None, "h": None, "diameter": "450 mm", "bars": {"size": "20 mm", "count": 8}}
    changes = {"section": ring | {"ties": {"size": "10 mm", "spacing": "150 mm"}}, "storey": SWAY | {"along_x": "sway"}}
    fixed = {"clear_height": "5 m", "top": "fixed", "bottom": "fixed"}
    changes["column"] = {"about_x": fixed, "about_y": fixed}
    loads = {"Mx": "100 kN.m"}, dict.fromkeys(("Mx", "My"), f"{100 / math.sqrt(2)} kN.m")
    one, other = (run({"P": "1500 kN", **load}, method, **changes)["columns"]["C1"]["utilisation"] for load in loads)
    assert one == approx(other, rel=2e-3)


def test_load_that_leans_lengthens_the_column_that_holds_it():
    result = run(storey=SWAY | {"factored_loads": {"U1": "2250 kN"}}, column={"about_x": CANTILEVER})
    assert about_x(result)["k"] == approx(2 * 1.5)
    assert "ec2.caution.unlisted_load" in result["warnings"]


def test_a_storey_of_leaning_columns_fails():
    assert run(storey=SWAY)["columns"]["C1"]["checks"]["stability"]["status"] == "fail"


def test_a_soft_braced_storey_magnifies_its_sway_moments():
    lateral = {"frame": "braced", "shear": "100 kN", "drift": "13 mm"}
    load = {"P": "1000 kN", "Mx": {"top": "80 kN.m"}, "Mx_sway": {"top": "40 kN.m"}}
    result = run(load, storey={"along_y": lateral, "factored_loads": {"U1": "10000 kN"}})
    assert about_x(result)["M_top"] == approx(40 + 40 / (1 - 0.2))


def test_the_criterion_of_the_building():
    wall = {"thickness": "200 mm", "length": "6 m", "along": "y"}
    result = run(bracing={"height": "20 m", "storeys": 6, "load": "30000 kN", "concrete": "C", "walls": [wall]})
    limit = 0.31 * 6 / 7.6 * 22000 * 3.8**0.3 / 1.2 * 200 * 6000**3 / 12 / 20000**2
    assert result["bracing"]["along_y"] == {"alpha": approx(4.5e7 / limit / 10), "braced": True}


@pytest.mark.parametrize(("annex", "wind"), [("recommended", 0.9), ("UK", 0.75)])
def test_the_combinations_follow_the_annex(annex, wind):
    loads = {"D": {"P": "1000 kN"}, "L": {"P": "100 kN"}, "W": {"P": "10 kN"}}
    cases = {"load_cases": {"D": "dead", "L": "live", "W": "wind"}, "combinations": "EN 1990"}
    found = run(annex=annex, column={"factored_loads": None, "loads": loads}, **cases)["columns"]["C1"]["combinations"]
    worst = max(found.values(), key=lambda each: each["Pu"])
    assert (worst["Pu"], worst["about_x"]["creep"]) == approx((1500 + 10 * wind, 2 * 1030 / (1500 + 10 * wind)))


def test_shear_cover_and_laps_by_hand():
    section = square(400, 20, 2, 2) | {"exposure": "XC3"}
    result = run({"P": "0 kN", "Vy": "200 kN"}, section=section, annex={"gamma_s": 1.15})
    found, links = result["columns"]["C1"], 2 * 16 * math.pi / 150 * 0.9 * 350 * 500 / 1.15 * 2.5
    assert found["checks"]["shear"]["ratio"] == approx(200e3 / links)
    assert (found["checks"]["cover"]["ratio"], found["lap_length"]) == approx((35 / 32, 53.6 * 20), rel=1e-3)
    assert {"fire", "seismic_detailing", "shear_tension"} <= {each["check"] for each in result["not_checked"]}


def test_the_annex_must_be_given_and_other_codes_refuse_its_keys():
    with pytest.raises(calcdoc.InputError, match="annex"):
        columns.run(code="EN 1992-1-1", materials=MATERIALS)
    with pytest.raises(calcdoc.InputError, match="flexibility"):
        columns.run(column={"about_x": CANTILEVER})


@pytest.mark.parametrize(("code", "key"), [("ACI 318-19", "fc"), ("ECP 203-2007", "fcu"), ("TS 500", "fck")])
def test_a_second_opinion_changes_nothing(code, key):
    given = {"code": code, "materials": {"C": {key: "28 MPa"}, "S": {"fy": "400 MPa"}}, "section": {"h": "380 mm"}}
    plain, asked = columns.column(**given), columns.column(**given, options={"second_order": "general"})
    assert asked.pop("second_opinion")["U1"]["utilisation"] == approx(plain["utilisation"], rel=0.3)
    assert asked == plain
