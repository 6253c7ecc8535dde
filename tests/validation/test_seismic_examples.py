"""Published examples of design for earthquakes, and two that were model-computed with concreteproperties.

Where a book reads a chart or makes its own choice, the recomputed value is expected, and a comment has its own.
"""

import pytest
from pytest import approx

from calcdoc.codes.ts500.formulas.shear import steel
from calcdoc.codes.ts500.seismic.formulas import greatest_shear
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import SI
from tests.support.frames import high, special

KIP, KIP_FT, INCH, TONNE = 4.4482216, 1.3558179, 25.4, 9806.65


def close(expected):
    return approx(expected, rel=0.005)


def in_inches(frame, side, height, bars, ties, loads):
    frame.top(units="US", code="ACI 318-14").material(0, fc="4 ksi").material(1, fy="60 ksi")
    frame.section(b=side, h=side, cover="1.5 in", bars=bars, ties=ties).seismic(SDS=0, redundancy=1)
    frame.top(
        storeys={name: {"height": "14 ft", "along_x": "braced", "along_y": "braced"} for name in ("L1", "L2", "L3")}
    )
    for name in ("C1", "C2", "C3"):
        frame.column(name, loads=loads)
    return frame.framing(clear_height=height)


def test_wight_and_macgregor_example_19_2():
    """Reinforced Concrete: Mechanics and Design, 7th edition. Read at second hand."""
    bars = {"size": "No. 8", "along_b": 4, "along_h": 4, "edge": "2.5 in"}
    ties = {"size": "No. 5", "spacing": "6 in", "legs_b": 4, "legs_h": 4}
    quake = {"P": "5 kip", "Vy": "40 kip", "Mx": {"top": "200 kip.ft", "bottom": "-200 kip.ft"}}
    found = in_inches(
        special(), "24 in", "120 in", bars, ties, {"D": {"P": "560 kip"}, "L": {"P": "154 kip"}, "Ey": quake}
    ).run()
    assert [found.seismic[key] / KIP for key in ("Pu_least", "Pu_greatest")] == close([499, 754])
    assert [found.seismic[key] / INCH for key in ("end_zone", "end_spacing_limit")] == close([24, 6])
    assert found.check("held_spacing").demand / INCH == close(6.33)
    # The book has 0.175, from the axial force of a gravity combination.
    assert found.x["Ash_required"] / INCH**2 / 6 == close(0.1436)
    # 835 and 167, from a chart.
    assert (found.x["Mpr"] / KIP_FT, found.x["Ve_uncapped"] / KIP) == close((841.5, 168.3))
    assert found.x["top"]["sum_Mnc"] / KIP_FT == close(2 * 734.8)
    # Vc is 93.5 kip and Vs 261.1 kip, at the book's depth.
    assert found.check("shear_at_ends").limit / 1000 / KIP == close(0.75 * (93.5 + 261.1))


@pytest.mark.parametrize(("frame", "moment", "shear"), [("intermediate", 231.0, 38.5), ("special", 269.1, 44.84)])
def test_mccormac_and_brown_example_d_2(frame, moment, shear):
    """Design of Reinforced Concrete, 9th edition. Its Problem D.3 answers 38.3 kip. The bars' layout is inferred."""
    bars = {"size": "No. 9", "along_b": 3, "along_h": 2, "edge": "2.5 in"}
    project = in_inches(special(), "16 in", "12 ft", bars, {"size": "No. 3", "spacing": "6 in"}, {})
    project.seismic(frame=frame, overstrength=None).column(loads=None, factored_loads={"E": {"P": "120 kip"}})
    found = project.framing(top="fixed", bottom="fixed").run()
    assert (found.x["Mpr"] / KIP_FT, found.x["Ve"] / KIP) == close((moment, shear))


@pytest.mark.parametrize(
    ("code", "width", "strength", "status"),
    [("ACI 318-14", 450, 2752.6, "pass"), ("ACI 318-14", 400, 1619.2, "fail"), ("ACI 318-19", 400, 1943.0, "pass")],
)
def test_a_design_offices_interior_joint(code, width, strength, status):
    """The note takes 2753 kN for beams of 400 mm, which are too narrow to confine the joint."""
    frame = special().top(code=code).material(0, fc="28 MPa")
    found = frame.beams(b=f"{width} mm", top_steel="4Ø25", bottom_steel="4Ø25", edge="60 mm").run()
    assert (found.x["top"]["joint_shear"], found.x["top"]["joint_capacity"]) == close((1775.5, strength))
    assert found.status("joint_shear") == status


def test_idecads_column_shear():
    """help.idecad.com, "Column shear design force example". Its Ve is in projects/tbdy-column-shear.yaml."""
    sheet = Sheet(SI)
    assert sheet(steel, 150, 80, 420 / 1.15, 575) / TONNE == close(40.15)
    assert sheet(greatest_shear, 300 * 600, 30) / TONNE == close(85.45)


@pytest.mark.parametrize(("code", "concrete"), [("ACI 318-14", 388.4), ("ACI 318-19", 474.4)])
def test_the_interior_column_of_a_special_frame(code, concrete):
    found = special().top(code=code).run()
    assert (found.seismic["Pu_least"], found.seismic["Pu_greatest"]) == close((1017, 4373))
    assert [found.x[key] for key in ("Mpr", "Ve_uncapped", "Ve", "Ash_required")] == close(
        [1224.8, 844.7, 390.3, 480.6]
    )
    assert list(found.x["top"].values()) == close([1629.9, 918.4, 1973.4, 3077.5])
    strengths = [found.check(key).limit / 750 for key in ("shear_at_ends", "shear_between")]
    assert strengths == close([concrete + 1017.5, concrete + 678.3])
    statuses = [found.status(name) for name in ("confinement", "strong_column", "capacity_shear", "joint_shear")]
    assert statuses == ["fail", "pass", "pass", "pass"]


def test_the_ground_storey_column_of_a_frame_of_high_ductility():
    found = high().run()
    assert [found.seismic[key] for key in ("Pu_least", "Pu_greatest", "end_zone", "end_spacing_limit")] == close(
        [513, 2307, 900, 120]
    )
    assert (found.x["Mpr"], found.x["Ve"]) == close((708.3, 366.5))
    assert (found.x["Ash_required"], found.y["Ash_required"]) == close((217.2, 348.9))
    assert list(found.x["top"].values()) == close([831.2, 381.2, 955.5, 1314.5])
    assert found.check("shear_section").limit == close(1117.4e3)


def test_the_second_order_factor_of_three_storeys():
    rows = {"L1": (6.0, 42_000, 900, 3200), "L2": (7.2, 35_000, 820, 3000), "L3": (6.1, 28_000, 720, 3000)}
    storeys = {
        name: {
            "height": f"{height} mm",
            "weight": f"{weight} kN",
            "loads": {"G": "1000 kN"},
            "along_x": "braced",
            "along_y": {"shear": f"{shear} kN", "drift": f"{drift} mm"},
        }
        for name, (drift, weight, shear, height) in rows.items()
    }
    found = high().top(storeys=storeys).run()
    assert [each["seismic"]["along_y"]["theta"] for each in found.tree["storeys"].values()] == close(
        [0.0875, 0.1024, 0.0791]
    )
    assert found.tree["seismic"]["along_y"] == {
        "frame": "high",
        "theta_limit": close(0.09),
        "second_order_factor": approx(1.0166, abs=1e-4),
    }
    assert found.seismic["Pu_greatest"] == approx(1.24 * 1300 + 350 + 1.0166 * 300 + 0.3 * 150, abs=0.1)


def test_another_programs_egyptian_column():
    """It is also the only source of the rules, so it confirms only the arithmetic."""
    frame = high().top(code="ECP 203-2007", combinations="ECP 203", seismic={"frame": "adequate"})
    frame.material(0, fck=None, fcu="30 MPa").material(1, fy="400 MPa").framing(clear_height="3 m")
    frame.section(cover="40 mm", bars={"size": "20 mm", "along_b": 3, "along_h": 3}).ties(
        end_spacing="150 mm", legs_h=3
    )
    found = frame.run()
    assert (found.seismic["end_zone"], found.seismic["end_spacing_limit"], found.check("middle_spacing").limit) == (
        600,
        150,
        200,
    )
    assert found.y["Ash_required"] == close(620.9)
    assert {found.status(name) for name in ("capacity_shear", "strong_column", "joint_shear")} == {"not_checked"}
