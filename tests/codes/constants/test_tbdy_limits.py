"""TBDY 2018's limits from both sides, and its factors. They are those in N and mm, whatever the project's units."""

from math import pi, sqrt

from pytest import approx

import calcdoc
from tests.codes.constants.test_load_factors import as_set, spelt_out
from tests.support.any_code import TS, entry, framed, project
from tests.support.frames import Found, high
from tests.support.limits import ABOVE, AT_LEAST, AT_MOST, Count, alike, drifting, limits_test, side_for, values_test

# Ac fck in kN, of the square column and of the frame's. The square one's Vcr is that under 1000 kN.
SQUASH, FRAME_SQUASH = 400 * 400 * 30 / 1000, 400 * 600 * 30 / 1000
VCR = 0.65 * 0.35 * sqrt(30) / 1.5 * 400 * 340 * (1 + 0.07 * 1e6 / 400**2) / 1000
ANCHORAGE = 0.12 * (420 / 1.15) / (0.35 * sqrt(30) / 1.5) * 20
# Equation 7.1 for the square column, whose hoops are 320 mm over their outside and 150 mm apart.
ASH = 0.30 * (400**2 / 320**2 - 1) * 150 * 310 * 30 / 420
BEAMS = {"b": "250 mm", "h": "500 mm", "span": "6 m", "count": 2, "top_steel": "1000 mm2", "bottom_steel": "500 mm2"}


def tbdy(column, frame="high", block=None, **changes):
    return column(**{"fy": 420, "seismic": {"frame": frame} | (block or {})} | changes)


def hoops(column, **changes):
    return tbdy(column, **changes).column["seismic"]


def hoop_area(column, **changes):
    return hoops(column, **changes)["about_x"]["Ash_required"]


def limited(column, shear, **changes):
    """With D = 1, the design shear is the one given."""
    return tbdy(column, "limited", {"overstrength": 1}, Vy=shear, **changes)


def of_shear(found):
    return [check for check in found.checks("ts.shear_spacing") if check.name == "capacity_shear"]


def has_only_hoops(column, axial):
    of_hoops = 3 * 25 * pi / 150 * 420 / 1.15 * 340
    return tbdy(column, about_x=framed(3000), P=axial).limit("seismic.shear_at_ends") == approx(of_hoops)


def roof(column, beam_width=250, **changes):
    framing = framed(3000, {"beams": BEAMS | {"b": f"{beam_width} mm"}})
    return hoops(column, about_x=framing, about_y=framing, **changes)


def joint(column, **changes):
    return roof(column, **changes)["about_x"]["top"]


def is_confined(column, beam_width):
    return joint(column, beam_width=beam_width)["joint_capacity"] > 1.3 * 400**2 * sqrt(30) / 1000


def run(frame):
    return Found(calcdoc.calculate(calcdoc.Project(frame.data)), frame.name)


def loaded(below=2000, above=2000, beams=2000):
    """The frame with these axial forces, under beams whose strengths add up to `beams`."""
    frame = high().seismic(overstrength=None).beams("x", Mn_hogging=f"{beams / 2} kN.m", Mn_sagging=f"{beams / 2} kN.m")
    for name, axial in (("C1", below), ("C2", above)):
        frame.column(name, loads=None, factored_loads={"E": {"P": f"{axial} kN"}})
    return run(frame)


def stronger_by(ratio):
    return loaded(beams=loaded().x["top"]["sum_Mnc"] / ratio)


def beams_limit_the_shear(ratio):
    """The column above is in tension, so this one's hinge is stronger than the beams' even at a ratio of 1.2."""
    found = loaded(1500, -1500, loaded(1500, -1500).x["top"]["sum_Mnc"] / ratio).x
    return found["Ve"] < 0.9999 * found["Ve_uncapped"]


def with_share(share):
    """A weak column, and a strong one that takes this share of the storey's shear."""
    frame = high().seismic(all_columns=True)
    frame.data["columns"]["Strong"] = high().data["columns"]["C1"]
    frame.load("Ey", Vy=f"{400 * (1 - share)} kN").load("Ey", "Strong", Vy=f"{400 * share} kN")
    return run(frame.beams("x", top_steel="8Ø25", bottom_steel="6Ø25"))


def second_order(column, theta):
    along_y = drifting(theta, frame="braced")
    storeys = {"G": {"height": "7 m", "weight": "1000 kN", "along_x": "braced", "along_y": along_y}}
    found = tbdy(column, block={"R": 8, "overstrength": 3}, storeys=storeys)
    return found.json["seismic"]["along_y"]["second_order_factor"]


def is_accepted(column, **block):
    try:
        return bool(tbdy(column, block=block))
    except calcdoc.InputError:
        return False


SECTION = [
    ("least fck", AT_LEAST, alike(25), lambda c, x: tbdy(c, strength=x).passes("materials")),
    ("fck with TS 500's block", AT_MOST, 50, lambda c, x: tbdy(c, strength=x).passes("strength")),
    # Grade 420, with a margin that admits 4200 kgf/cm² and 60 ksi.
    ("least fyk", AT_LEAST, 410, lambda c, x: tbdy(c, fy=x, fyt=420).passes("materials")),
    ("least fywk", AT_LEAST, 410, lambda c, x: tbdy(c, fyt=x).passes("materials")),
    ("least side", AT_LEAST, alike(300), lambda c, x: tbdy(c, b=x).passes("dimensions")),
    ("least diameter", AT_LEAST, 350, lambda c, x: tbdy(c, diameter=x).passes("dimensions")),
    ("Ndm/(Ac fck)", AT_MOST, 0.40, lambda c, x: tbdy(c, P=x * SQUASH).passes("axial_limit")),
    ("least steel", AT_LEAST, 0.01, lambda c, x: tbdy(c, **side_for(x)).meets("seismic.least_steel")),
    ("greatest steel", AT_MOST, 0.04, lambda c, x: tbdy(c, **side_for(x)).meets("seismic.most_steel")),
    ("bar size", AT_LEAST, 14, lambda c, x: tbdy(c, bar=x).meets("ts.seismic.least_bar")),
    ("bars in a circle", AT_LEAST, Count(6), lambda c, n: tbdy(c, diameter=500, ring=n).meets("seismic.bars_in_ring")),
]
HOOPS = [
    ("hoop size", AT_LEAST, 8, lambda c, x: tbdy(c, tie=x).meets("ts.seismic.hoop_size")),
    ("least spacing", AT_LEAST, 50, lambda c, x: tbdy(c, spacing=x).meets("ts.seismic.least_spacing")),
    ("s/Ø, high", AT_MOST, 6, lambda c, x: tbdy(c, bar=16, spacing=16 * x).meets("seismic.end_spacing")),
    ("s/Ø, limited", AT_MOST, 8, lambda c, x: limited(c, 0, bar=16, spacing=16 * x).meets("seismic.end_spacing")),
    # The outer legs' centres are 45 mm from the faces.
    (
        "two legs, in hoop diameters",
        AT_MOST,
        25,
        lambda c, x: tbdy(c, b=90 + 10 * x, legs_b=2).meets("ts.seismic.leg_spacing"),
    ),
    (
        "three legs, in hoop diameters",
        AT_MOST,
        25,
        lambda c, x: tbdy(c, b=90 + 20 * x).meets("ts.seismic.leg_spacing"),
    ),
    ("Nd/(Ac fck) with two thirds", AT_MOST, 0.20, lambda c, x: hoop_area(c, P=x * SQUASH) < 0.8 * ASH),
    (
        "lb/ln",
        AT_MOST,
        1 / 3,
        lambda c, x: tbdy(c, about_x=framed(ANCHORAGE / x), splices="lapped").meets("seismic.lap_fit"),
    ),
]
SHEAR = [
    ("Nd/(Ac fck) without Vc", AT_MOST, 0.05, lambda c, x: has_only_hoops(c, x * SQUASH)),
    ("Ve/Vcr that limits the spacing", ABOVE, 1, lambda c, x: bool(of_shear(limited(c, x * VCR)))),
    ("Ve/Vcr that needs d/4", ABOVE, 3, lambda c, x: of_shear(limited(c, x * VCR))[0].limit < 340 / 3),
]
JOINTS = [
    ("ΣMr of columns over beams", AT_LEAST, 1.2, lambda _, x: stronger_by(x).status("strong_column") == "pass"),
    (
        "that ratio, for a strong joint",
        AT_LEAST,
        1.2,
        lambda _, x: "strong_column" not in stronger_by(x).tree["storeys"]["L1"]["checks"],
    ),
    ("that ratio, where the beams limit Ve", AT_LEAST, 1.2, lambda _, x: beams_limit_the_shear(x)),
    (
        "Nd/(Ac fck) below a waived joint",
        AT_MOST,
        0.10,
        lambda _, x: loaded(x * FRAME_SQUASH, 100).status("strong_column") == "pass",
    ),
    (
        "Nd/(Ac fck) above a waived joint",
        AT_MOST,
        0.10,
        lambda _, x: loaded(100, x * FRAME_SQUASH).status("strong_column") == "pass",
    ),
    ("α", AT_LEAST, 0.70, lambda _, x: with_share(x).status("strong_column") == "pass"),
    ("share of a face that confines", AT_LEAST, 3 / 4, lambda c, x: is_confined(c, 400 * x)),
]
LOADS = [
    ("θR/D that is magnified", ABOVE, 0.12 / 0.5, lambda c, x: second_order(c, x * 3 / 8) > 1),
    ("share of the other direction", AT_LEAST, 0.3, lambda c, x: is_accepted(c, orthogonal=x)),
]
VALUES = [
    ("Ash", alike(ASH), hoop_area),
    ("Ash under a light load", 2 / 3 * ASH, lambda c: hoop_area(c, P=100)),
    ("Ash of limited ductility", ASH / 2, lambda c: hoop_area(c, frame="limited")),
    ("Ash of limited ductility under a light load", ASH / 2, lambda c: hoop_area(c, frame="limited", P=100)),
    # Two legs of a ring, 410 mm across its centres, that gives the ρs of equation 7.2.
    (
        "Ash of a circle",
        2 * 0.45 * (500**2 / 420**2 - 1) * 30 / 420 * (pi * 210**2 * 100) / (pi * 410),
        lambda c: hoop_area(c, diameter=500, P=2000),
    ),
    ("s/d once cracked", 1 / 2, lambda c: of_shear(limited(c, 2 * VCR))[0].limit / 340),
    ("s/d in heavy shear", 1 / 4, lambda c: of_shear(limited(c, 4 * VCR))[0].limit / 340),
    (
        "Ve of limited ductility",
        2.5 * 40,
        lambda c: hoops(c, frame="limited", block={"overstrength": 2.5}, Vy=40)["about_x"]["Ve"],
    ),
    ("shear in a roof's joint", 1.25 * 420 * 1500 / 1000, lambda c: joint(c)["joint_shear"]),
    ("strength of a confined joint", 1.7 * 160 * sqrt(30), lambda c: joint(c, beam_width=400)["joint_capacity"]),
    ("strength of another joint", 1.0 * 160 * sqrt(30), lambda c: joint(c)["joint_capacity"]),
    ("hoops in a confined joint", 150, lambda c: roof(c, 400, spacing=200)["joint_spacing"]),
    ("hoops in another joint", 100, lambda c: roof(c, spacing=200)["joint_spacing"]),
    ("factor for a small θ", 1, lambda c: second_order(c, 0.01)),
    ("factor for a large θ", 0.88 + 0.5 * 8 * 0.1 / 3, lambda c: second_order(c, 0.1)),
]


test_section = limits_test(TS, SECTION)
test_hoops = limits_test(TS, HOOPS)
test_shear = limits_test(TS, SHEAR)
test_joints = limits_test(TS, JOINTS)
test_loads = limits_test(TS, LOADS)
test_values = values_test(TS, VALUES)


def test_the_combinations():
    """Those without an earthquake are TS 500's, with snow as a live load."""
    cases = {"D": "dead", "L": "live", "Lr": "roof_live", "S": "snow", "H": "earth_pressure"}
    cases |= {"W": "wind", "E": "earthquake", "T": "temperature"}
    vertical, earth = 0.3 * 2 / 3 * 1.5, {"H": 1.6}
    rules = [
        (1.4, {}, [{"L": 1.6}, {"Lr": 1.6, "S": 1.6}, earth]),
        (1.0, {"T": 1.2}, [{"L": 1.2}, {"Lr": 1.2, "S": 1.2}]),
        (1.0, {"W": 1.3}, [{"L": 1.3}, {"Lr": 1.3, "S": 1.3}]),
        (0.9, earth, []),
        (0.9, {"W": 1.3}, []),
        (1.0 + vertical, {"E": 1.0}, [{"L": 1.0}, {"Lr": 1.0}, {"S": 0.2}, {"H": 1.0}]),
        (0.9 - vertical, {"E": 1.0}, [{"H": 1.0}]),
    ]
    data = project(TS, entry(), load_cases=cases, combinations="TS 500", seismic={"frame": "high", "SDS": 1.5})
    found = calcdoc.calculate(calcdoc.Project(data))._calculation.model.combinations.values()
    assert as_set(each.factors for each in found) == as_set(spelt_out(rules))
