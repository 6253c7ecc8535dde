"""Chapter 18's branches, on the interior column of the validation tests. Expected values are worked by hand."""

import math

import pytest
from pytest import approx

from tests.support.frames import special

ROOT = math.sqrt(35)
# The beams' probable moments, hogging and sagging, in kN·m, and the pull of their top and bottom bars, in kN.
HOGGING, SAGGING, TOP, BOTTOM = 729.2, 402.6, 0.525 * 2854, 0.525 * 1520.5


def close(expected):
    return approx(expected, rel=0.005)


def light(frame):
    for name in ("C1", "C2", "C3"):
        frame.load("D", name, P="900 kN").load("L", name, P="100 kN")
    return frame


def test_a_light_column_needs_less_confinement_and_loses_its_concrete_in_shear():
    found = light(special()).run()
    assert found.x["Ash_required"] == close(430.8)
    assert found.check("every_bar_held") is None
    assert found.check("shear_at_ends").limit == close(0.75 * 1017.5e3)


def test_a_heavy_column_must_have_every_bar_held():
    found = special().ties(legs_b=3, size="16 mm").run()
    assert (found.check("every_bar_held").status, found.check("held_spacing").limit) == ("fail", 200)


def test_a_gravity_combination_that_would_need_more_hoops_is_a_warning():
    found = special().ties(end_spacing="90 mm").load("L", P="1400 kN").load("Ey", P="0 kN").load("Ex", P="0 kN").run()
    assert found.status("confinement") == "pass"
    assert "aci.seismic.more_for_gravity" in found.tree["warnings"]


def test_phi_falls_where_shear_would_fail_before_bending():
    found = special().ties(spacing="150 mm", end_spacing="150 mm", size="10 mm", legs_b=2).run()
    assert found.check("shear_at_ends").limit == close(0.6 * (474.4e3 + 157.08 * 420 * 537.5 / 150))


@pytest.mark.parametrize(("code", "limit", "materials"), [("ACI 318-14", 150, "fail"), ("ACI 318-19", 125, "pass")])
def test_grade_550(code, limit, materials):
    found = special().top(code=code).material(1, fy="550 MPa").run()
    assert (found.seismic["end_spacing_limit"], found.status("materials")) == (limit, materials)
    assert found.check("passing_bars").limit == 26 * 22


@pytest.mark.parametrize(
    ("units", "limit", "gamma"), [("MKS", 150, 5.3 * math.sqrt(0.0980665)), ("US", 150, 20 * math.sqrt(0.00689476))]
)
def test_other_unit_editions(units, limit, gamma):
    found = special().top(units=units).material(1, fy="410 MPa").run()
    assert found.seismic["end_spacing_limit"] == close(limit)
    assert found.x["top"]["joint_capacity"] == close(0.85 * gamma * ROOT * 360)


def test_an_exterior_joint():
    found = special().beams("x", count=1, top_steel="6Ø25").beams("y").run()
    assert found.x["top"]["joint_capacity"] == close(0.85 * 1.2 * ROOT * 360)
    assert found.y["top"]["joint_capacity"] == close(0.85 * 1.2 * ROOT * 360)
    assert found.check("hooked_bars")[1:3] == close((420 * 25 / (5.4 * ROOT), 560))
    alone = special().beams(count=1).run()
    assert alone.x["top"]["joint_shear"] == close(TOP - HOGGING / 3.5)
    assert alone.x["Ve"] == close(max(HOGGING / 2.9, 1.3 * 210))


def test_two_unlike_beams_take_the_worse_sense():
    strong = {"b": "450 mm", "h": "600 mm", "span": "6 m", "top_steel": "2854 mm2", "bottom_steel": "500 mm2"}
    weak = strong | {"top_steel": "500 mm2", "bottom_steel": "4Ø22"}
    shears = [special().joints(beams=beams).run().x["top"]["joint_shear"] for beams in ([strong, weak], [weak, strong])]
    assert shears == approx([TOP + BOTTOM - (HOGGING + SAGGING) / 3.5] * 2, rel=0.02)


def test_an_offset_beam_narrows_the_joint_and_confines_less():
    found = special().beams("x", offset="150 mm").run()
    assert found.x["top"]["joint_capacity"] == close(0.85 * 1.7 * ROOT * 300 * 0.6)
    assert found.y["top"]["joint_capacity"] == close(0.85 * 1.2 * ROOT * 360)


def test_a_joint_has_the_floors_concrete():
    frame = special().beams(concrete="C25")
    frame.data["materials"]["C25"] = {"fc": "25 MPa"}
    assert frame.run().x["top"]["joint_capacity"] == close(0.85 * 1.7 * 5 * 360)


@pytest.mark.parametrize(
    ("code", "dead", "status"), [("ACI 318-19", 300, "pass"), ("ACI 318-19", 900, "fail"), ("ACI 318-14", 300, "fail")]
)
def test_a_roof(code, dead, status):
    frame = special().top(code=code).joints(sides=["top"], adjoining=None).load("D", P=f"{dead} kN").load("L", P="0 kN")
    found = frame.run()
    assert found.status("strong_column") == status
    assert found.x["top"]["joint_shear"] == close(TOP + BOTTOM)


@pytest.mark.parametrize("bottom", ["fixed", "pinned"])
def test_a_foundation_caps_nothing(bottom):
    found = special().framing(bottom=bottom).run()
    assert (found.x["Ve"], found.x["bottom"]) == (close((1224.8 + (HOGGING + SAGGING) / 2) / 2.9), None)


def test_a_cantilever_has_one_hinge():
    found = special().framing(top="free", bottom="fixed").load("Ey", Mx=0).run()
    assert (found.x["Ve"], found.status("strong_column")) == (close(1224.8 / 2.9), None)


def test_without_the_beams_steel_the_shear_is_not_capped():
    found = special().beams(top_steel=None).run()
    assert found.x["Ve"] == close(844.7)
    assert found.reasons("strong_column") == found.reasons("joint_shear") == {"seismic.no_beam_steel"}


def test_a_column_beyond_whose_forces_are_not_known_counts_for_nothing():
    frame = special().joints(adjoining={"section": "S60", "length": "3.5 m"})
    found = frame.run()
    assert (found.status("strong_column"), found.x["Ve"]) == ("not_checked", close((HOGGING + SAGGING) * 2 / 2.9))
    assert frame.beams(top_steel="3Ø20", bottom_steel="3Ø20").run().status("strong_column") == "pass"


@pytest.mark.parametrize(
    "transverse",
    [{"ties": {"size": "12 mm", "spacing": "75 mm"}}, {"ties": None, "spiral": {"size": "12 mm", "pitch": "75 mm"}}],
)
def test_a_circle(transverse):
    found = special().circle("700 mm", **transverse).run()
    core = math.pi * 620**2 / 4
    assert found.check("hoop_amount")[1:3] == close((4 * 113.1 * 608 / (620**2 * 75), 0.35 * 4373e3 / (420 * core)))
    assert found.x["top"]["joint_capacity"] == close(0.85 * 1.2 * ROOT * math.pi * 0.35**2 * 1000)


def test_a_polygon_says_what_is_not_checked():
    corners = [[0, 0], ["800 mm", 0], ["800 mm", "400 mm"], ["400 mm", "400 mm"], ["400 mm", "800 mm"], [0, "800 mm"]]
    found = special().section(shape="polygon", b=None, h=None, points=corners, bars="auto", ties="auto").run()
    assert (found.reasons("confinement"), found.reasons("joint_shear")) == (
        {"seismic.polygon_hoops"},
        {"seismic.polygon_joint"},
    )
    assert found.x["Mpr"] == close(found.y["Mpr"])


@pytest.mark.parametrize(
    ("code", "limit", "joint"), [("ACI 318-14", 200, None), ("ACI 318-19", 200, 0.75 * 1.7 * ROOT * 360)]
)
def test_an_intermediate_frame(code, limit, joint):
    found = special().top(code=code).seismic(frame="intermediate", redundancy=1, overstrength=2, category="C").run()
    assert (found.seismic["end_spacing_limit"], found.x["Ve"]) == close((limit, 2 * 210))
    assert found.x["top"]["joint_capacity"] == (joint and close(joint))
    assert joint is None or found.x["top"]["joint_shear"] == close((TOP + BOTTOM) / 1.25 - 918.4 / 3.5)
    assert (found.status("strong_column"), found.tree["checks"]["frame_class"]["status"]) == (None, "pass")


def test_overstrength_multiplies_a_circles_resultant_shear():
    frame = special().circle("800 mm").ties(legs_b=None, legs_h=None)
    frame.seismic(frame="intermediate", redundancy=1, overstrength=2, category="C")
    # All of one earthquake, with 30 % of the other.
    assert frame.run().x["Ve"] == close(2 * 210 * math.hypot(1, 0.3))


def test_overstrength_takes_the_place_of_redundancy():
    assert special().seismic(frame="intermediate", overstrength=3).run().x["Ve"] == close(3 * 210)


@pytest.mark.parametrize(("category", "status"), [("B", "pass"), ("C", "fail"), (None, "not_checked")])
def test_an_ordinary_frame(category, status):
    frame = special().seismic(frame="ordinary", category=category)
    found = frame.run()
    assert found.tree["checks"]["frame_class"]["status"] == status
    assert (found.seismic["end_zone"], found.x["Ve"]) == (None, close(3 * 210))
    assert found.x["top"]["joint_capacity"] == close(0.75 * 2.0 * ROOT * 360)
    assert frame.framing(clear_height="3.1 m").run().x["Ve"] is None


def test_each_direction_has_its_own_class_and_the_hoops_the_stricter():
    found = special().seismic(frame={"along_x": "special", "along_y": "intermediate"}).run()
    assert (found.x["frame"], found.y["frame"]) == ("intermediate", "special")
    assert (found.x["Ash_required"], found.x["top"]["sum_Mnc"], found.y["Ve"]) == (close(480.6), None, close(390.3))


@pytest.mark.parametrize(("code", "area"), [("ACI 318-14", 480.6 * 4623 / 4373 / 2), ("ACI 318-19", 430.8 / 2)])
def test_a_column_outside_the_lateral_system(code, area):
    frame = special().top(code=code).column(seismic={"frame": "gravity"})
    found = frame.run()
    assert (found.x["Ash_required"], found.x["Ve"]) == close((480.6, 390.3))
    assert (found.status("strong_column"), found.status("joint_shear")) == (None, None)
    frame.column(seismic={"frame": "gravity", "within_strength": True})
    assert frame.run().x["Ash_required"] is None
    assert frame.load("L", P="1200 kN").run().x["Ash_required"] == close(area)


def test_a_column_under_a_wall_is_confined_throughout_and_carries_overstrength():
    found = special().column(seismic={"under_wall": True}).run()
    assert (found.x["Ash_required"], found.seismic["end_zone"]) == close((1.5 * 480.6, 1450))
    assert (found.check("under_wall").status, found.status("strength")) == ("fail", "fail")


def test_a_short_column_hinges_at_the_ends_of_its_free_height():
    assert special().column(seismic={"free_height": "1 m"}).run().x["Ve"] == close(2 * 1224.8)


def test_laps():
    found = special().run()
    length = 1.3 * 420 * 25 / (1.1 * ROOT * 2.5)
    assert found.seismic["lap"] == close({"start": (2900 - length) / 2, "length": length, "spacing": 150})
    assert special().section(lap_at="bottom").run().status("lap_length") == "fail"
    low = special().framing(clear_height="1.5 m")
    assert (low.run().status("lap_length"), low.run().status("bond")) == ("not_checked", "fail")
    assert low.section(splices="lapped").run().status("lap_length") == "fail"


def test_factored_loads_are_seismic_unless_others_are_named():
    frame = special().column(
        loads=None, factored_loads={"G": {"P": "5000 kN"}, "E1": {"P": "1017 kN"}, "E2": {"P": "4373 kN"}}
    )
    found = frame.run()
    assert (found.seismic["Pu_greatest"], "notice.all_loads_seismic" in found.tree["warnings"]) == (5000, True)
    assert frame.seismic(combinations="E*").run().x["Mpr"] == close(1224.8)


@pytest.mark.parametrize(
    "change",
    [
        lambda f: f.seismic(SDS=None),
        lambda f: f.seismic(orthogonal=0),
        lambda f: f.data["load_cases"].update(Ex="earthquake"),
    ],
)
def test_combinations_that_lack_a_part_say_so(change):
    change(frame := special())
    assert frame.run().tree["checks"]["seismic_loads"]["status"] == "not_checked"
