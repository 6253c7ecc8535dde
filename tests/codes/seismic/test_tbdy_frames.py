"""TBDY's branches, on the ground-storey column of the validation tests. Expected values are worked by hand."""

import math

import pytest
from pytest import approx

from tests.support.frames import high


def close(expected):
    return approx(expected, rel=0.005)


def test_limited_ductility():
    found = high().seismic(frame="limited").run()
    assert (found.x["Ash_required"], found.y["Ash_required"], found.x["Ve"]) == close((108.6, 174.4, 387))
    assert found.seismic["end_spacing_limit"] == close(400 / 3)
    assert (found.status("strong_column"), found.status("joint_shear")) == (None, None)
    assert high().seismic(frame="limited", overstrength=None).run().status("capacity_shear") == "not_checked"


def test_the_shear_is_cut_by_overstrength():
    assert high().seismic(overstrength=2).run().x["Ve"] == close(12 + 2 * 125)


def test_a_light_column_needs_two_thirds_of_the_hoops_and_loses_its_concrete():
    found = high().load("G", P="600 kN").run()
    assert found.x["Ash_required"] == close(217.2 * 2 / 3)
    assert found.check("shear_at_ends").limit == close(235.6 / 100 * 420 / 1.15 * 500)


@pytest.mark.parametrize(("dead", "status"), [(1750, "pass"), (1775, "fail")])
def test_the_axial_limit(dead, status):
    assert high().load("G", P=f"{dead} kN").run().status("axial_limit") == status


def test_a_short_column_has_neither_cap_nor_cut():
    found = high().column(seismic={"free_height": "1.2 m"}).run()
    assert (found.x["Ve"], found.x["Ash_required"]) == close((2 * 708.3 / 1.2, 2 * 217.2))


def test_a_short_column_of_limited_ductility_has_the_spacing_of_high():
    found = high().seismic(frame="limited").column(seismic={"free_height": "2.4 m"}).ties(spacing="125 mm").run()
    assert found.check("end_spacing")[1:4] == (125, 6 * 20, "fail")


@pytest.mark.parametrize(("across", "expected"), [("Ey", 3 * 125 * math.sqrt(2)), ("Ex", 3 * 125 * math.hypot(1, 0.3))])
def test_overstrength_multiplies_a_circles_resultant_shear(across, expected):
    frame = high().circle("600 mm").ties(legs_b=None, legs_h=None).seismic(frame="limited")
    assert frame.load(across, Vx="125 kN").load("Q", Vy=None).run().x["Ve"] == close(expected)


def test_concrete_above_c50_does_not_pass():
    found = high().material(0, fck="55 MPa").run()
    assert (found.status("materials"), found.status("strength")) == ("fail", "not_checked")


def test_wide_beams_confine_the_joint():
    found = high().beams(b="450 mm").ties(end_spacing="120 mm").run()
    assert (found.x["top"]["joint_capacity"], found.seismic["joint_spacing"]) == close((1.7 * 1314.5, 120))
    assert high().ties(end_spacing="120 mm").run().seismic["joint_spacing"] == 100


def test_a_weak_roof_joint_is_waived_and_the_column_hinges():
    found = high().joints(adjoining=None).seismic(overstrength=None).run()
    assert (found.status("strong_column"), found.x["Ve"]) == ("pass", close(2 * 708.3 / 2.6))
    assert found.x["top"]["joint_shear"] == close(955.5 + 105)


def test_a_cantilever_has_a_longer_zone_at_its_base():
    found = high().framing(top="free").run()
    assert (found.seismic["end_zone"], found.seismic["bottom_zone"]) == (900, 1200)


def test_a_spiral():
    found = high().circle("600 mm", ties=None, spiral={"size": "10 mm", "pitch": "90 mm"}).run()
    assert found.check("hoop_amount").limit == close(0.12 * 30 / 420)
    assert found.check("end_spacing")[1:4] == (90, 80, "fail")
    assert found.x["top"]["joint_capacity"] == close(math.pi * 0.09 * math.sqrt(30) * 1000)


def test_the_hoops_along_the_lap_are_closer_than_the_middles():
    assert high().run().seismic["lap"]["spacing"] == 100


def test_a_wall_may_not_stand_on_columns():
    assert high().column(seismic={"under_wall": True}).run().status("frame_class") == "fail"


def with_a_weak_column(strong_columns, **seismic):
    frame = high().seismic(**seismic)
    frame.data["columns"]["Strong"] = high().data["columns"]["C1"] | {"count": strong_columns}
    return frame.beams("x", top_steel="8Ø25", bottom_steel="6Ø25")


@pytest.mark.parametrize(("strong", "share", "status"), [(3, 0.75, "pass"), (2, 2 / 3, "fail")])
def test_strong_columns_may_stand_in_for_a_weak_one(strong, share, status):
    found = with_a_weak_column(strong, all_columns=True).run()
    assert found.tree["storeys"]["L1"]["seismic"]["along_y"]["alpha"] == approx(share)
    assert found.status("strong_column") == found.tree["storeys"]["L1"]["checks"]["strong_column"]["status"] == status


def test_those_that_stand_in_carry_more():
    found = with_a_weak_column(3, all_columns=True, overstrength=2).run()
    assert found.tree["columns"]["Strong"]["seismic"]["about_x"]["Ve"] == close(262 / 0.75)
    assert found.x["Ve"] == close(262)
    larger = high().load("Ey", Mx={"top": f"{110 / 0.75} kN.m", "bottom": f"{-215 / 0.75} kN.m"}).run()
    assert found.tree["columns"]["Strong"]["checks"]["strength"]["ratio"] == close(larger.column["utilisation"])


def test_the_share_needs_every_column():
    found = with_a_weak_column(9).run()
    assert (found.status("strong_column"), found.tree["storeys"]["L1"]["checks"]["strong_column"]["status"]) == (
        "fail",
        "not_checked",
    )


def test_factored_loads_cannot_take_the_second_order_factor():
    frame = high().column(loads=None, factored_loads={"E": {"P": "1000 kN"}})
    soft = {"frame": "braced", "shear": "100 kN", "drift": "10 mm"}
    frame.data["storeys"]["L2"] |= {
        "weight": "4000 kN",
        "along_x": soft,
        "loads": {"G": "100 kN"},
        "factored_loads": {"E": "100 kN"},
    }
    assert frame.run().column["status"] == "not_checked"


def test_a_heavy_design_shear_closes_the_hoops():
    assert high().column(seismic={"free_height": "1.2 m"}).run().check("shear_spacing").limit == close(500 / 4)
