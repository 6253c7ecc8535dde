"""What 203-2020 changes. The web of 250 by 550 mm and its figures are from the tests of civileg2, another program."""

import math

import pytest

import calcdoc
from calcdoc.sheet.entries import Step
from tests.support.columns import all_working, assert_printable

OLD, NEW = "ECP 203-2007", "ECP 203-2020"
ROOT = math.sqrt(20)


@pytest.fixture
def web(project):
    def check(shear, *, code=NEW, axial=0, fcu=30, fy=400, tie=10, spacing=200, legs=2, bar=20, **section):
        section = {"b": "250 mm", "h": "600 mm"} | section
        section["bars"] = {"size": f"{bar} mm", "along_b": max(legs, 2), "along_h": 2, "edge": "50 mm"}
        section["ties"] = {"size": f"{tie} mm", "spacing": f"{spacing} mm", "legs_b": legs}
        materials = {"C": {"fcu": f"{fcu} MPa"}, "S": {"fy": f"{fy} MPa"}}
        data = project({"P": f"{axial} kN", "Vy": f"{shear} kN"}, section=section, code=code, materials=materials)
        result = calcdoc.calculate(calcdoc.Project(data))
        assert_printable(result._calculation)
        tree, working = result.to_dict(), all_working(result._calculation)
        values = [each.value for each in working if isinstance(each, Step)]
        resistance = next((value.amount for value in values if value.symbol == "q_r"), None)
        return tree["columns"]["C"]["checks"] | {
            "resistance": resistance,
            "lap": tree["columns"]["C"]["lap_length"],
            "warnings": str(tree["warnings"]),
        }

    return check


@pytest.mark.parametrize(("fy", "needed"), [(400, 659.73), (600, 628.32)])
def test_the_ties_that_a_shear_needs(web, fy, needed):
    assert web(200, fy=fy, spacing=50e3 * math.pi / needed)["shear"]["ratio"] == pytest.approx(1, abs=1e-4)


def test_the_concrete_alone(web):
    assert web(90, tie=8, spacing=1000)["resistance"] * 250 * 550 == pytest.approx(98_387, abs=1)


def test_the_greatest_stress(web):
    assert web(600, fcu=60, spacing=50)["shear"]["ratio"] == pytest.approx(0.99174, abs=1e-5)
    assert web(600, fcu=60, spacing=50, code=OLD)["shear"]["status"] == "fail"


@pytest.mark.parametrize(("fy", "least"), [(400, 250), (240, 416.67), (280, 375), (420, 250)])
def test_the_least_ties_hold_under_a_light_shear(web, fy, least):
    spacing = 32e3 * math.pi / least
    assert [web(90, fy=fy, tie=8, spacing=share * spacing)["shear"]["status"] for share in (0.99, 1.01)] == [
        "pass",
        "fail",
    ]


def test_a_shear_between_the_two_thresholds_passes_only_in_2007(web):
    assert [web(140, code=code, tie=8, spacing=350)["shear"]["status"] for code in (OLD, NEW)] == ["pass", "fail"]


@pytest.mark.parametrize(("axial", "factor"), [(750, 1.35), (1500, 1.5), (-150, 0.7)])
def test_axial_force_changes_the_cracked_share(web, axial, factor):
    ties = 50 * math.pi * 400 / 1.15 / (250 * 200)
    assert web(100, axial=axial)["resistance"] == pytest.approx(0.12 * factor * ROOT + ties)


@pytest.mark.parametrize(("axial", "factor"), [(150, 1), (-150, 0.7)])
def test_only_tension_changes_the_uncracked_strength(web, axial, factor):
    assert web(50, axial=axial, tie=8, spacing=2000)["resistance"] == pytest.approx(0.16 * factor * ROOT)


@pytest.mark.parametrize(
    ("code", "width", "legs", "shear", "warns"),
    [
        (NEW, 400, 3, 250, True),
        (NEW, 400, 4, 250, False),
        (NEW, 900, 4, 450, True),
        (NEW, 390, 2, 250, False),
        (NEW, 400, 2, 100, False),
        (OLD, 400, 2, 250, False),
    ],
)
def test_a_wide_web_with_few_legs_is_pointed_out(web, code, width, legs, shear, warns):
    assert ("ecp.caution.wide_web" in web(shear, code=code, b=f"{width} mm", legs=legs)["warnings"]) is warns


@pytest.mark.parametrize(("fcu", "anchorage"), [(30, 972.2), (60, 800)])
def test_laps(web, fcu, anchorage):
    found = [web(50, fcu=fcu, lap=f"{share * 1.3 * anchorage} mm") for share in (1.01, 0.99)]
    assert found[0]["lap"] == pytest.approx(1.3 * anchorage, abs=0.1)
    assert [each["lap_length"]["status"] for each in found] == ["pass", "fail"]


@pytest.mark.parametrize("changes", [{"code": OLD}, {"fy": 240}, {"bar": 32}])
def test_laps_without_a_known_rule_are_not_checked(web, changes):
    assert web(50, lap="3 m", **changes)["lap_length"]["status"] == "not_checked"


@pytest.mark.parametrize(
    ("code", "fcu", "fy", "is_open"),
    [(NEW, 30, 500, False), (NEW, 25, 500, True), (NEW, 30, 520, True), (OLD, 30, 500, True)],
)
def test_grades(web, code, fcu, fy, is_open):
    assert ("materials" in web(50, code=code, fcu=fcu, fy=fy)) is is_open
