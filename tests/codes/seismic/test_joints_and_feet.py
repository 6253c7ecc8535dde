"""What the floor and the storey below bring to the interior column of the validation tests. Worked by hand."""

import copy
import math

import pytest
from pytest import approx

import calcdoc
from tests.support.frames import special

ROOT = math.sqrt(35)
BEAM = {"b": "450 mm", "h": "600 mm", "span": "6 m", "top_steel": "4Ø22", "bottom_steel": "3Ø20"}


def close(expected):
    return approx(expected, rel=0.005)


def passing():
    return special().ties(end_spacing="90 mm").beams(bar_size="25 mm")


def with_material(frame, **keys):
    frame.data["materials"]["M"] = keys
    return frame


def standing_on(frame, size, column="C1", **keys):
    section = copy.deepcopy(frame.data["sections"]["S60"])
    section["bars"]["size"] = size
    frame.data["sections"]["Other"] = section | keys
    return frame.column(column, section="Other")


@pytest.mark.parametrize(
    "change",
    [
        lambda f: f.beams(bar_size=None),
        lambda f: f.framing(top={"psi": 1}),
        lambda f: f.column(about_x="restrained"),
        lambda f: f.seismic(SDS=None),
    ],
)
def test_a_column_that_lacks_data_does_not_pass(change):
    frame = passing()
    assert frame.run().column["status"] == "pass"
    assert change(frame).run().column["status"] == "not_checked"


def test_two_beams_on_one_side_hog_together_and_are_not_continuous():
    found = passing().joints("x", beams=BEAM | {"count": 2, "side": "left"}).joints(adjoining=None).run()
    assert found.x["top"]["joint_shear"] == close(2 * 0.525 * 1520.5)
    # Only the cross beams count about x, and only its own continuity about y.
    assert [about["top"]["joint_capacity"] for about in (found.x, found.y)] == close([0.85 * ROOT * 360] * 2)
    assert found.check("hooked_bars")


def test_hooked_beams_are_not_continuous_and_do_not_confine():
    found = passing().beams("x", hooked=True).run()
    assert [about["top"]["joint_capacity"] for about in (found.x, found.y)] == close([0.85 * 1.2 * ROOT * 360] * 2)


def test_a_lightweight_floor_as_strong_as_the_column_weakens_the_joint():
    found = with_material(passing(), fc="35 MPa", density="1800 kg/m3").beams(concrete="M").run()
    assert found.x["top"]["joint_capacity"] == close(0.75 * 0.85 * 1.7 * ROOT * 360)
    assert found.check("passing_bars").limit == close(20 / 0.75 * 25)


@pytest.mark.parametrize(("key", "material"), [("concrete", {"fc": "17 MPa"}), ("steel", {"fy": "550 MPa"})])
def test_the_floors_materials_have_a_special_frames_limits(key, material):
    frame = with_material(passing().top(code="ACI 318-14"), **material).beams(**{key: "M"})
    assert frame.run().status("materials") == "fail"


def test_a_joint_is_no_roof_if_a_column_stands_on_it():
    frame = passing().joints(sides=["top"], adjoining=None).load("D", P="300 kN").load("L", P="0 kN")
    assert frame.run().status("strong_column") == "pass"
    on_it = {"clear_height": "2.9 m", "top": "fixed", "bottom": {"adjoining": {"column": "C2"}, "beams": BEAM}}
    assert frame.column("C3", about_x=on_it).run().status("strong_column") == "not_checked"


def test_given_strengths_stand_for_the_bars_but_not_in_the_joints_shear():
    frame = passing().beams(top_steel=None, bottom_steel=None, Mn_hogging="600 kN.m", Mn_sagging="300 kN.m")
    found = frame.run()
    assert (found.x["top"]["sum_Mnb"], found.x["Ve"]) == close((900, 1.25 * 900 / 2.9))
    assert (found.status("strong_column"), found.status("joint_shear")) == ("pass", "not_checked")
    assert frame.beams(Mpr_hogging="700 kN.m", Mpr_sagging="350 kN.m").run().x["Ve"] == close(1050 / 2.9)
    with pytest.raises(calcdoc.InputError, match="less than the nominal"):
        frame.beams(Mpr_hogging="500 kN.m").run()


def test_a_lighter_foot_fails_where_the_bars_from_below_would():
    def bent(frame, top, bottom):
        return frame.load("Ey", Mx={"top": f"{top} kN.m", "bottom": f"{bottom} kN.m"})

    def with_size(size):
        return passing().section(bars={"size": size, "along_b": 4, "along_h": 4})

    assert [bent(with_size(size), 0, 600).run().status("strength") for size in ("32 mm", "20 mm")] == ["pass", "fail"]
    stepped = standing_on(with_size("32 mm"), "20 mm")
    assert bent(stepped, 0, 600).run().status("strength") == "fail"
    assert bent(stepped, 600, 0).run().status("strength") == "pass"
    assert bent(stepped.section(splices="couplers"), 0, 600).run().status("strength") == "pass"


def test_both_columns_at_a_joint_have_the_lower_ones_bars():
    assert standing_on(passing(), "32 mm", "C3").run().x["top"]["sum_Mnc"] == close(826.8 + 803.1)
    heavy = passing().section(bars={"size": "32 mm", "along_b": 4, "along_h": 4})
    assert standing_on(heavy, "25 mm").run().x["bottom"]["sum_Mnc"] == close(2 * 826.8)


def test_a_heavier_foot_raises_the_shear_unless_the_outline_changes():
    light = passing().section(bars={"size": "20 mm", "along_b": 4, "along_h": 4})
    found = standing_on(light, "25 mm").run()
    assert found.x["Ve_uncapped"] == close((found.x["Mpr"] + 1224.8) / 2.9)
    assert standing_on(light, "25 mm", b="700 mm").run().x["Ve_uncapped"] == close(2 * found.x["Mpr"] / 2.9)


def test_lighter_bars_from_another_shape_are_not_checked():
    frame = standing_on(passing(), "20 mm")
    below = frame.data["sections"]["Other"]
    del below["b"], below["h"]
    below |= {"shape": "circle", "diameter": "800 mm", "bars": {"size": "20 mm", "count": 16}}
    below["ties"] = {"size": "12 mm", "spacing": "75 mm"}
    assert frame.run().reasons("strength") == {"seismic.unknown_foot"}


def test_automatic_design_gives_a_foot_the_bars_that_it_needs():
    frame = standing_on(passing().load("Ey", Mx={"top": "0 kN.m", "bottom": "650 kN.m"}), "25 mm")
    frame.column("C1", loads={"D": {"P": "2400 kN"}, "Ey": {"P": "10 kN"}})
    for section in frame.data["sections"].values():
        section |= {"bars": "auto", "ties": "auto"}
    found = frame.run()
    assert (found.status("strength"), found.status("capacity_shear")) == ("pass", "pass")
    assert found.calculation.model.sections["Other"].steel_area > 0.012 * 600**2


def test_closer_hoops_along_a_lap_are_on_the_sheet(tmp_path):
    def sheet(frame):
        calcdoc.write_report(
            calcdoc.calculate(calcdoc.Project(frame.data)), tmp_path / "a.html", detail="sheet", columns=["C2"]
        )
        return (tmp_path / "a.html").read_text(encoding="utf-8")

    assert "Ties at laps" not in sheet(passing())
    assert "Ties at laps" in sheet(passing().section(b="500 mm"))
