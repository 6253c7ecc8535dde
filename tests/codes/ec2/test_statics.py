"""Where statics asks more than the clauses' letter. Utilisations are from a separate fibre model."""

import math

import pytest
from pytest import approx

import calcdoc
from calcdoc.checks.steps.column import column_steps
from calcdoc.sheet.entries import Check
from tests.codes.ec2.test_eurocode import CANTILEVER, MATERIALS, PINNED, SWAY, about_x, run, square
from tests.support import columns

METHODS = ("nominal_curvature", "nominal_stiffness", "general")
RING = {"shape": "circle", "b": None, "h": None, "diameter": "450 mm", "bars": {"size": "20 mm", "count": 8}}
RING |= {"ties": {"size": "10 mm", "spacing": "150 mm"}}


def combination(result):
    return result["columns"]["C1"]["combinations"]["U1"]


def test_an_eccentric_load_shears_the_cantilever_that_it_bends():
    """Roux's column, whose second-order moment is 59.6 kN·m over an effective length of 12 m."""
    framing = CANTILEVER | {"imperfection": "30 mm", "curvature_factor": 10}
    result = run(
        {"P": "300 kN", "Mx": "28.8 kN.m"},
        materials=MATERIALS | {"C": {"fck": "25 MPa"}},
        section=square(400, 16, 2, 2),
        column={"about_x": framing, "effective_creep": 2},
    )
    assert combination(result)["Vy"] == approx(math.pi * 59.6 / 12, rel=1e-3)


@pytest.mark.parametrize("method", METHODS)
def test_the_shear_of_a_swaying_column_balances_its_design_moments(method):
    fixed = {"clear_height": "6 m", "top": "fixed", "bottom": "fixed", "imperfection": 0}
    load = {"P": "1800 kN", "Mx": {"top": "150 kN.m", "bottom": "-150 kN.m"}}
    result = run(load, method, storey=SWAY, column={"about_x": fixed})
    balancing = 2 * about_x(result)["M_design"] / 6
    assert 1.05 * 50 < balancing <= combination(result)["Vy"] < 1.15 * balancing


@pytest.mark.parametrize("method", METHODS)
def test_a_slender_round_column_has_the_same_shear_from_bar_to_bar(method):
    def resultant(moments):
        loads = {key: {"top": f"{moment} kN.m"} for key, moment in moments.items()}
        framing = PINNED | {"clear_height": "6.4 m"}
        found = combination(
            run({"P": "1600 kN", **loads}, method, section=RING, column={"about_x": framing, "about_y": framing})
        )
        return math.hypot(found["Vx"], found["Vy"])

    one, other = resultant({"Mx": 100}), resultant(dict.fromkeys(("Mx", "My"), 100 / math.sqrt(2)))
    assert one == approx(other, rel=5e-3)
    assert one > 1.2 * 100 / 6.4


def light_cantilever(axial, **section):
    return run(
        {"P": f"{axial} kN", "Mx": f"{0.3 * axial} kN.m"},
        materials=MATERIALS | {"C": {"fck": "50 MPa"}},
        section=square(300, 12, 2, 2) | section,
        column={"about_x": CANTILEVER | {"clear_height": "2.5 m"}, "about_y": "not_checked", "effective_creep": 1},
    )


@pytest.mark.parametrize(("axial", "by_the_code", "status"), [(100, 0.709, "pass"), (110, 0.780, "not_checked")])
def test_the_slenderness_limit_does_not_pass_a_column_that_cannot_stand(axial, by_the_code, status):
    """With its deflection, the column carries 94.6 kN. The code allows 10 % to be neglected."""
    result = light_cantilever(axial)
    assert not about_x(result)["slender"]
    assert combination(result)["utilisation"] == approx(by_the_code, rel=3e-3)
    assert result["columns"]["C1"]["checks"]["strength"]["status"] == status


def test_automatic_design_makes_such_a_column_stand():
    result = light_cantilever(120, bars="auto", cover="36 mm")
    assert result["sections"]["S1"]["As"] > 4 * math.pi * 36
    assert result["columns"]["C1"]["checks"]["strength"]["status"] == "pass"


def test_the_least_eccentricity_meets_the_other_axis_s_analysed_moment():
    column = {"about_x": PINNED | {"clear_height": "3 m", "imperfection": 0}, "effective_creep": 0}
    found = combination(
        run({"P": "809.1 kN", "Mx": "121.365 kN.m"}, "general", section=square(300, 20, 3, 3), column=column)
    )
    assert (found["member"]["utilisation"], found["utilisation"]) == approx((1.0, 1.046), rel=3e-3)


def test_creep_does_not_strengthen_a_stocky_column():
    def member(creep):
        column = {"about_x": PINNED | {"clear_height": "2 m"}, "about_y": "not_checked", "effective_creep": creep}
        materials = MATERIALS | {"C": {"fck": "70 MPa"}}
        load = {"P": "4500 kN", "Mx": "540 kN.m"}
        return combination(run(load, "general", materials=materials, section=square(400, 32, 3, 3), column=column))

    assert member(2)["member"]["utilisation"] >= member(0)["member"]["utilisation"] > 0.85


def test_live_load_that_opposes_the_dead_load_does_not_lessen_creep():
    loads = {"D": {"P": "500 kN", "Mx": "100 kN.m"}, "L": {"Mx": "-100 kN.m"}}
    column = {"factored_loads": None, "loads": loads, "about_x": PINNED | {"imperfection": 0}}
    result = run(load_cases={"D": "dead", "L": "live"}, combinations={"U1": "1.35D"}, column=column)
    assert about_x(result)["creep"] == approx(2 / 1.35)


def test_an_analysis_that_does_not_converge_fails_and_says_so(monkeypatch):
    monkeypatch.setattr("calcdoc.mechanics.member.path._MOST_STEPS", 1)
    found = run(method="general")["columns"]["C1"]
    assert found["combinations"]["U1"]["member"] == {"utilisation": None, "limit": "not_converged"}
    assert {found["checks"][name]["status"] for name in ("strength", "stability")} == {"fail"}


def test_a_short_axis_takes_its_imperfection_both_ways_beside_a_slender_one():
    def utilisation(sign):
        places = [(x, sign * y, size) for x in (-75, 75) for y, size in ((350, 32), (-350, 12))]
        bars = {"at": [{"x": f"{x} mm", "y": f"{y} mm", "size": f"{size} mm"} for x, y, size in places]}
        section = {"b": "250 mm", "h": "800 mm", "bars": bars, "ties": {"size": "8 mm", "spacing": "100 mm"}}
        column = {"about_x": PINNED | {"clear_height": "2 m", "imperfection": "90 mm"}, "about_y": PINNED}
        load = {"P": "1200 kN", "Mx": f"{sign * 5} kN.m"}
        return combination(run(load, section=section, column=column))["utilisation"]

    assert utilisation(1) == approx(utilisation(-1))


def test_automatic_links_are_closer_only_at_the_ends():
    """20 bar diameters, and 0.6 of that, in steps of 25 mm."""
    result = run({"P": "500 kN"}, section=square(400, 16, 2, 2) | {"ties": "auto"})
    ties = result["sections"]["S1"]["ties"]
    assert (ties["spacing"], ties["end_spacing"], result["status"]) == (300, 175, "pass")


def test_a_lap_s_length_is_judged_apart_from_its_links():
    checks = run(section=square(400, 25, 2, 2) | {"lap": "1400 mm"})["columns"]["C1"]["checks"]
    assert checks["lap_length"]["ratio"] == approx(53.6 * 25 / 1400, rel=1e-3)
    assert (checks["lap_length"]["status"], checks["lap_links"]["status"]) == ("pass", "not_checked")


def nearly_axial(axial, moment, method="nominal_curvature"):
    column = {"about_x": PINNED, "effective_creep": 1.5}
    load = {"P": f"{axial} kN", "Mx": {"top": f"{moment} kN.m"}}
    return run(load, method, section=square(300, 20, 3, 3), column=column)


def test_a_trace_of_moment_does_not_pass_a_column_that_fails_without_it():
    without, traced = (combination(nearly_axial(1550, moment))["utilisation"] for moment in (0, 0.01))
    assert traced == approx(without, rel=2e-3)
    assert traced > 1


@pytest.mark.parametrize(("axial", "status"), [(1400, "pass"), (1600, "not_checked")])
def test_a_small_end_moment_does_not_pass_a_column_that_its_imperfection_fails(axial, status):
    """By the general method, the column carries about 1,475 kN."""
    result = nearly_axial(axial, 4)
    assert combination(result)["utilisation"] < 1
    assert result["columns"]["C1"]["checks"]["strength"]["status"] == status


def test_the_more_compressed_end_can_be_the_weaker_in_shear(tmp_path):
    """At σcp = 0.9·fcd the struts keep a quarter of their strength, and stand at 45°."""
    heads = "label,case,P,P_top,Mx_top,Mx_bottom,My_top,My_bottom\n,,kN,kN,kN.m,kN.m,kN.m,kN.m\n"
    (tmp_path / "forces.csv").write_text(heads + "C1,U1,2880,1600,100,-100,0,0\n")
    rule = {"storey": "L1", "section": "S1", "about_x": PINNED | {"clear_height": "1 m"}, "about_y": "restrained"}
    data = columns.BASE | {"code": "EN 1992-1-1", "annex": "recommended", "materials": MATERIALS}
    section = data["sections"]["S1"] | square(400, 20, 3, 3) | {"ties": {"size": "8 mm", "spacing": "75 mm"}}
    forces = {"file": "forces.csv", "second_order": False, "combinations": "*", "columns": [rule]}
    data |= {"sections": {"S1": section}, "forces": forces}
    del data["columns"]
    result = calcdoc.calculate(calcdoc.Project(data, folder=tmp_path))
    ((name, column),) = result.to_dict()["columns"].items()
    checks = [entry for entry in column_steps(result._calculation, name) if isinstance(entry, Check)]
    assert [check.requirement.key for check in checks].count("shear.check") == 1
    struts = 0.25 * 400 * 0.9 * 350 * 0.6 * (1 - 30 / 250) * 20 / 2
    assert column["checks"]["shear"]["ratio"] == approx(200e3 / struts, rel=1e-3)


def test_storage_is_told_that_it_accompanies_with_too_little():
    def warnings(**factor):
        cases = {"D": "dead", "L": {"kind": "live", "sustained": 0.8}}
        column = {"factored_loads": None, "loads": {"D": {"P": "500 kN"}, "L": {"P": "300 kN"}}}
        result = run(load_cases=cases, combinations={"standard": "EN 1990", **factor}, column=column)
        return set(result["warnings"])

    assert warnings() - warnings(live_factor=1) == {"notice.live_factor_below_sustained"}
