"""A skew column in a storey that sways."""

import pytest
from pytest import approx

from calcdoc.design.calculation import calculate
from calcdoc.model.axis import Axis
from tests.support.force_tables import FRAMING, RULE, STOREY, etabs, load, member, statements

X, Y = Axis.X, Axis.Y
TABLE = etabs(member("L1/C1", "D", 3.9, 1500), member("L1/C1", "W", 3.9, 0, (40, -40), (20, -20)))


def calculated(angle, along_x="sway", along_y="sway", code="ACI 318-19"):
    framing = FRAMING | {"top": {"psi": 1}}
    rule = RULE | {"angle": angle, "about_x": framing, "about_y": framing}
    storey = STOREY | {"height": "4.4 m", "along_x": along_x, "along_y": along_y, "loads": {"D": "1500 kN"}}
    strength = {"ACI 318-19": "fc", "ECP 203": "fcu", "TS 500": "fck"}[code]
    blocks = {"code": code, "materials": {"C": {strength: "30 MPa"}, "Y": {"fy": "420 MPa"}}, "storeys": {"L1": storey}}
    blocks |= {"load_cases": {"D": "dead", "W": "wind"}, "combinations": {"U": "D + W"}}
    return calculate(load(TABLE, {"global_x": "x", "columns": [rule]}, **blocks))


def outcome(calculation, axis):
    return calculation.columns["L1/C1"].combinations["U"].loading.about(axis)


@pytest.mark.parametrize(("angle", "own", "same_as"), [(30, 30, 0), (-11, -11, 0), (48, -42, 90), (200, 20, 180)])
def test_it_keeps_its_own_axes(angle, own, same_as):
    skew, square = (calculated(each).model for each in (angle, same_as))
    assert (skew.columns["L1/C1"].angle, skew.columns["L1/C1"].loads) == (own, square.columns["L1/C1"].loads)
    assert "model.skew" in statements(skew)


@pytest.mark.parametrize("code", ["ACI 318-19", "ECP 203", "TS 500"])
def test_it_sways_about_both_axes_if_its_storey_sways_either_way(code):
    skew, square, swaying = (
        calculated(*each, code=code) for each in ((30, "sway", "braced"), (0, "sway", "braced"), (0,))
    )
    assert outcome(square, X).length_factor < 1 < outcome(skew, X).length_factor == outcome(swaying, X).length_factor


@pytest.mark.parametrize("code", ["ACI 318-19", "TS 500"])
def test_it_counts_with_its_lesser_critical_load(code):
    skew, square = (calculated(angle, code=code).storeys["L1"].sway for angle in (30, 0))
    assert square[X].critical_load < 0.5 * square[Y].critical_load
    assert skew[X].critical_load == skew[Y].critical_load == approx(square[X].critical_load)


def test_it_counts_with_its_greater_deflection_under_ecp():
    skew, square = (calculated(angle, code="ECP 203").storeys["L1"].sway for angle in (30, 0))
    assert skew[Y].mean_deflection == approx(square[X].mean_deflection)


def test_it_takes_the_greater_magnifier():
    soft, stiff = ({"shear": "100 kN", "drift": drift} for drift in ("120 mm", "20 mm"))
    assert outcome(calculated(30, stiff, soft), Y).sway_magnifier == approx(1 / (1 - 1500 * 120 / 440_000))


def test_an_estimated_drift_takes_its_lesser_stiffness():
    estimate = {"shear": "100 kN", "estimate": "cracked"}
    skew, square = (calculated(angle, estimate, estimate).model.storeys["L1"].along for angle in (30, 0))
    assert skew[X].drift == skew[Y].drift == approx(square[X].drift)
