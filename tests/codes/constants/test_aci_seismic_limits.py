"""The limits of ACI 318's chapter 18 from both sides, its tables in each edition, and the factors on its loads."""

from math import pi, sqrt

import pytest

import calcdoc
from calcdoc.sheet.entries import Verdict
from tests.codes.constants.test_aci_limits import ACI_14, ACI_19, GRADE_60, GRADE_80, GRADE_100, VC
from tests.codes.constants.test_aci_seismic_formulas import GAMMA
from tests.codes.constants.test_load_factors import KINDS, as_set, spelt_out
from tests.support.any_code import SQUARE, entry, framed, project
from tests.support.limits import (
    ABOVE,
    AT_LEAST,
    AT_MOST,
    BELOW,
    CM,
    INCH,
    KSC,
    PSI,
    STEEL,
    Count,
    limits_test,
    side_for,
    values_test,
)

ACI_25 = "ACI 318-25"
# Of the 400 mm square column, with f'c = 30 and fy = 400, in kN.
AG_FC, PO = 400**2 * 30 / 1000, (0.85 * 30 * (400**2 - STEEL) + 400 * STEEL) / 1000
LIGHTWEIGHT, WITHIN = {"density": 1800}, {"kind": "gravity", "role": {"within_strength": True}}
ABOVE_IT = {"section": "S", "length": "7 m"}


def frame(column, kind="special", code=ACI_19, lu=3000, top="fixed", across="fixed", role=None, block=None, **changes):
    """`top` is the joint in the plane of bending about x, and `across` the same joint in the other plane."""
    seismic = {"frame": kind} | ({"columns": [role]} if role else {}) | (block or {})
    return column(code, seismic=seismic, about_x=framed(lu, top), about_y=framed(lu, across), **changes)


def beams(count=2, width=300, depth=500, above=True, **keys):
    beam = {"b": f"{width} mm", "h": f"{depth} mm", "span": "6 m", "count": count}
    steel = {} if "Mn_hogging" in keys else {"top_steel": "3Ø16", "bottom_steel": "2Ø16"}
    return {"beams": beam | steel | keys} | ({"adjoining": ABOVE_IT} if above else {})


def both_ways(column, joint, **changes):
    return frame(column, top=joint, across=joint, **changes)


def about_x(found):
    return found.column["seismic"]["about_x"]


def gives_reason(found, key):
    return any(isinstance(step, Verdict) and step.reason.key == key for step in found.steps)


def with_end_spacing(spacing):
    ties = SQUARE["ties"] | {"end_spacing": f"{spacing} mm"}
    return {"sections": {"S": SQUARE | {"concrete": "K", "steel": "Y", "ties": ties}}}


def held_at(column, hx, **changes):
    """Only the corner bars of side b are held. Their centres are 60 mm from the faces."""
    return frame(column, b=hx + 120, along_b=2, legs_b=2, **changes).meets("aci.seismic.held_spacing")


def is_high_demand(found):
    return bool(found.checks("aci.seismic.every_bar_held"))


def warns_of_gravity(column, share):
    """The hoops meet the table's first two expressions, and not the third at 0.27 Ag f'c."""
    loads = {"factored_loads": {"U": {"P": "100 kN"}, "G": {"P": f"{share * 1000**2 * 30} N"}}}
    columns = {"C": entry(about_x=framed(3000), about_y=framed(3000), **loads)}
    hoops = {"b": 1000, "h": 1000, "along_b": 2, "along_h": 2, "legs_b": 2, "legs_h": 2, "tie": 16, "spacing": 60}
    return frame(column, block={"combinations": "U"}, others=columns, **hoops).warns("aci.seismic.more_for_gravity")


def stronger_by(column, ratio, **joint):
    def with_beams(total):
        strengths = dict.fromkeys(("Mn_hogging", "Mn_sagging"), f"{total / 2} N.mm")
        return both_ways(column, beams(**strengths, **joint))

    return with_beams(with_beams(1e6).value("M_nc") / ratio).status("strong_column")


def sheared(column, shear):
    """With Ω0 = 1, the design shear is that of the analysis. These are the checks of the ties' spacing for it."""
    found = frame(column, "intermediate", ACI_14, lu=500, block={"overstrength": 1}, P=0, Vy=shear)
    return [check for check in found.checks("aci.shear_spacing") if check.requirement.name == "capacity_shear"]


def is_brittle(column, ratio):
    """`ratio` is Vn over the shear at the nominal moments. φ is the design strength over Vn."""
    first = frame(column)
    found = frame(column, lu=ratio * 2 * first.value("M_n") / first.value("V_n"))
    return {0.6: True, 0.75: False}[round(found.limit("seismic.shear_at_ends") / found.value("V_n"), 9)]


def gamma(column, top, across="fixed", **changes):
    return frame(column, top=top, across=across, **changes).value("v_j") / sqrt(30)


def in_mpa(psi):
    """A joint's coefficient in each edition, for √f'c in MPa."""
    return tuple(printed * sqrt(unit) for printed, unit in zip(GAMMA[psi], (1, KSC, PSI), strict=True))


def weakest_is_lightweight(column, strength):
    """A lightweight column of 30 MPa, under a floor of normal weight."""
    found = frame(column, top=beams(concrete="Weak"), floor=strength, **LIGHTWEIGHT)
    return found.value("v_j") == pytest.approx(1.2 * 0.75 * sqrt(30))


MATERIALS_AND_SIZE = [
    ("least f'c", AT_LEAST, (21, 210 * KSC, 3000 * PSI), lambda c, x: frame(c, strength=x).passes("materials")),
    (
        "greatest lightweight f'c",
        AT_MOST,
        (35, 350 * KSC, 5000 * PSI),
        lambda c, x: frame(c, strength=x, **LIGHTWEIGHT).passes("materials"),
    ),
    ("greatest fy", AT_MOST, GRADE_80, lambda c, x: frame(c, fy=x).passes("materials")),
    ("greatest fy, 318-14", AT_MOST, GRADE_60, lambda c, x: frame(c, code=ACI_14, fy=x).passes("materials")),
    ("least side", AT_LEAST, (300, 30 * CM, 12 * INCH), lambda c, x: frame(c, b=x).passes("dimensions")),
    ("ratio of the sides", AT_LEAST, 0.4, lambda c, x: frame(c, h=400 / x).passes("dimensions")),
    ("least steel", AT_LEAST, 0.01, lambda c, x: frame(c, **side_for(x)).meets("seismic.least_steel")),
    ("greatest steel", AT_MOST, 0.06, lambda c, x: frame(c, **side_for(x)).meets("seismic.most_steel")),
    ("bars in circular hoops", AT_LEAST, Count(6), lambda c, n: frame(c, diameter=400, ring=n).passes("bar_count")),
]
HOOPS = [
    ("hx", AT_MOST, (350, 35 * CM, 14 * INCH), held_at),
    ("hx at high demand", AT_MOST, (200, 20 * CM, 8 * INCH), lambda c, x: held_at(c, x, P=3000)),
    ("Pu/(Ag f'c) of high demand", ABOVE, 0.3, lambda c, x: is_high_demand(frame(c, P=x * AG_FC))),
    ("f'c of high demand", ABOVE, (70, 700 * KSC, 10_000 * PSI), lambda c, x: is_high_demand(frame(c, strength=x))),
    ("gravity load over Ag f'c that is warned of", ABOVE, 0.3, warns_of_gravity),
    ("fy that closes the hoops", ABOVE, GRADE_60, lambda c, x: frame(c, fy=x).value("n_d") == 5),
    (
        "cover that needs ties of its own",
        ABOVE,
        (100, 10 * CM, 4 * INCH),
        lambda c, x: gives_reason(frame(c, cover=x), "aci.seismic.deep_cover"),
    ),
    (
        "gap between hoops over the aggregate",
        AT_LEAST,
        4 / 3,
        lambda c, x: frame(c, aggregate=30, **with_end_spacing(10 + 30 * x)).meets("aci.seismic.hoop_gap"),
    ),
    (
        "Pu/(Ag f'c) under a wall",
        ABOVE,
        0.1,
        lambda c, x: frame(c, role={"under_wall": True}, P=x * AG_FC).column["seismic"]["end_zone"] == 3000 / 2,
    ),
    (
        "Pu/Po that confines a column within its strength",
        ABOVE,
        0.35,
        lambda c, x: about_x(frame(c, **WITHIN, P=x * PO))["Ash_required"] is not None,
    ),
    (
        "Ktr/db that secures bond, 318-25",
        AT_LEAST,
        1.2,
        lambda c, x: bool(frame(c, code=ACI_25, spacing=40 * 25 * pi / (x * 20)).checks("aci.bond_by_ties")),
    ),
    # (cb + Ktr)/db is at its cap of 2.5.
    ("lu/ld", AT_LEAST, 2 * 1.25, lambda c, x: frame(c, lu=x * 400 * 20 / (1.1 * sqrt(30) * 2.5)).passes("bond")),
    (
        "lu over the lap",
        AT_LEAST,
        2,
        lambda c, x: frame(c, lu=x * 1.3 * 400 * 20 / (1.1 * sqrt(30) * 2.5), splices="lapped").passes("lap_length"),
    ),
]
SHEAR = [
    ("lu/h of an ordinary column", AT_MOST, 5, lambda c, x: bool(about_x(frame(c, "ordinary", lu=400 * x))["Ve"])),
    ("Pu/(Ag f'c) without Vc", BELOW, 1 / 20, lambda c, x: frame(c, P=x * AG_FC).value("V_c") == 0),
    ("Vn over the shear at Mn that lowers φ", BELOW, 1, is_brittle),
    ("Ve/φVc that needs ties", ABOVE, 0.5, lambda c, x: bool(sheared(c, x * 0.75 * VC))),
    (
        "Vs/(√f'c b d) that halves the spacing",
        ABOVE,
        0.33,
        lambda c, x: sheared(c, 0.75 * (VC + x * sqrt(30) * 400 * 340 / 1000))[0].limit == pytest.approx(340 / 4),
    ),
]
JOINTS = [
    ("ΣMnc/ΣMnb", AT_LEAST, 1.2, lambda c, x: stronger_by(c, x, above=False) == "pass"),
    ("ΣMnc/ΣMnb that needs the column above", BELOW, 1.2, lambda c, x: stronger_by(c, x) == "not_checked"),
    (
        "Pu/(Ag f'c) of a roof that is waived",
        BELOW,
        0.1,
        lambda c, x: both_ways(c, beams(above=False, top_steel="8Ø25"), P=x * AG_FC).passes("strong_column"),
    ),
    (
        "share of a face that confines",
        AT_LEAST,
        0.75,
        lambda c, x: gamma(c, beams(), beams(width=400 * x)) == pytest.approx(1.7),
    ),
    (
        "offset of a 360 mm beam that covers 300 mm of its face",
        AT_MOST,
        400 / 2 + 360 / 2 - 300,
        lambda c, x: gamma(c, beams(), beams(width=360, offset=f"{x} mm")) == pytest.approx(1.7),
    ),
    (
        "share of the effective width that confines, 318-14",
        AT_LEAST,
        0.75,
        lambda c, x: gamma(c, beams(width=400 * x, offset="20 mm"), code=ACI_14, b=440) == pytest.approx(1.2),
    ),
    (
        "offset of a 500 mm beam that covers the column",
        AT_MOST,
        50,
        lambda c, x: frame(c, top=beams(width=500, offset=f"{x} mm")).value("b_j") == 400,
    ),
    ("floor that is stronger than λ²f'c", AT_LEAST, 0.75**2 * 30, weakest_is_lightweight),
    ("beam's depth over h", AT_MOST, 2, lambda c, x: frame(c, top=beams(depth=400 * x)).passes("joint_anchorage")),
    (
        "beam's depth over h, intermediate",
        AT_MOST,
        2,
        lambda c, x: both_ways(c, beams(depth=400 * x), kind="intermediate").passes("joint_shear"),
    ),
    (
        "fy that deepens a joint",
        ABOVE,
        GRADE_60,
        lambda c, x: frame(c, top=beams(), fy=x).limit("aci.seismic.passing_bars") == 26 * 16,
    ),
]

# Whether the column is continuous, the beam is continuous, and the joint is confined. Each count has one row that
# is tried in every edition.
CONDITIONS = [(column, beam, confined) for column in (0, 1) for beam in (0, 1) for confined in (0, 1)]
COEFFICIENTS = [
    *(
        (
            f"γ, {kind}, conditions {held}",
            in_mpa(table[sum(held)])[: 3 if sorted(held) == list(held) else 1],
            lambda c, kind=kind, held=held: gamma(
                c, beams(1 + held[1], above=held[0]), beams(1 + held[2], above=held[0]), kind=kind
            ),
        )
        for kind, table in (("special", (8, 12, 15, 20)), ("ordinary", (12, 15, 20, 24)))
        for held in CONDITIONS
    ),
    ("γ, intermediate", 1.7, lambda c: gamma(c, beams(), beams(), kind="intermediate")),
    *(
        (
            f"γ, 318-14, {own} and {other} faces",
            in_mpa(psi),
            lambda c, own=own, other=other: gamma(c, beams(own), beams(other), code=ACI_14),
        )
        for own, other, psi in ((2, 2, 20), (2, 1, 15), (1, 2, 15), (1, 1, 12))
    ),
    *(
        (
            f"φ of a joint, {kind}",
            phi * coefficient * sqrt(30) * 400**2 / 1000,
            lambda c, kind=kind: about_x(frame(c, kind, top=beams()))["top"]["joint_capacity"],
        )
        for kind, phi, coefficient in (("special", 0.85, 1.2), ("intermediate", 0.75, 1.2), ("ordinary", 0.75, 1.7))
    ),
    *(
        (
            f"h/db of passing bars, {name}",
            multiple,
            lambda c, changes=changes: frame(c, top=beams(), **changes).limit("aci.seismic.passing_bars") / 16,
        )
        for name, multiple, changes in (
            ("normal weight", 20, {}),
            ("lightweight", 20 / 0.75, LIGHTWEIGHT),
            ("lightweight, 318-14", 26, LIGHTWEIGHT | {"code": ACI_14}),
        )
    ),
]


def hogging(stress):
    """In N·mm, of 1000 mm² at the usual 40 mm from the top of the 300 × 500 beam."""
    return 1000 * stress * (460 - 1000 * stress / (0.85 * 30 * 300) / 2)


def spacing_limit(found):
    return found.limit("seismic.end_spacing")


def quoted(found, key, blank):
    reasons = (getattr(step, name, None) for step in found.steps for name in ("title", "reason"))
    return next(dict(each.blanks)[blank].amount for each in reasons if getattr(each, "key", None) == key)


TOP_ONLY = beams(1, top_steel="1000 mm2", bottom_steel="0 mm2")
# A 320 mm core, hoops at 150 mm, and the table's first expression.
ASH = 0.3 * (400**2 / 320**2 - 1) * 150 * 320 * 30
VALUES = [
    ("f'c of normal weight has no cap", True, lambda c: frame(c, strength=50).passes("materials")),
    ("s/db in an end zone", 6, lambda c: spacing_limit(frame(c, bar=16)) / 16),
    ("s/db in an end zone, Grade 550", 5, lambda c: spacing_limit(frame(c, bar=16, fy=550)) / 16),
    ("s/db in an end zone, Grade 550, 318-14", 6, lambda c: spacing_limit(frame(c, code=ACI_14, bar=16, fy=550)) / 16),
    ("s/db beyond it", 6, lambda c: frame(c).limit("seismic.middle_spacing") / 20),
    ("s/db beyond it, Grade 550", 5, lambda c: frame(c, fy=550).limit("seismic.middle_spacing") / 20),
    ("s/db within strength", 6, lambda c: frame(c, **WITHIN, fy=550).limit("aci.seismic.spacing_throughout") / 20),
    ("s/db, intermediate", 8, lambda c: spacing_limit(frame(c, "intermediate")) / 20),
    ("s/db, intermediate, Grade 550", 6, lambda c: spacing_limit(frame(c, "intermediate", fy=550)) / 20),
    ("s over the hoop, intermediate, 318-14", 24, lambda c: spacing_limit(frame(c, "intermediate", ACI_14, tie=6)) / 6),
    ("fyt that counts in confinement", GRADE_100, lambda c: ASH / frame(c, fyt=800).value("A_sh_req")),
    *(
        (
            f"fyt that counts in shear, {kind}, {code}",
            grade,
            lambda c, kind=kind, code=code: frame(c, kind, code, fyt=600).value("V_s") * 150 / (75 * pi * 340),
        )
        for kind, code, grade in (
            ("special", ACI_19, GRADE_80),
            ("special", ACI_14, GRADE_60),
            ("intermediate", ACI_19, GRADE_60),
        )
    ),
    ("Ash within strength", ASH / 400 / 2, lambda c: about_x(frame(c, **WITHIN, P=2000))["Ash_required"]),
    ("the whole table is not called half", False, lambda c: frame(c).shows("aci.seismic.half_ratio")),
    ("kn of eight held bars", 8 / 6, lambda c: frame(c, P=2000).value("k_n")),
    (
        # Two legs of a ring of 410 mm, in a core of 420 mm, at 100 mm.
        "Ash of circular hoops",
        2 * (0.45 * (500**2 / 420**2 - 1) * 30 / 400) * 420**2 * 100 / (4 * 410),
        lambda c: about_x(frame(c, diameter=500))["Ash_required"],
    ),
    ("Ktr that secures bond", 1.2 * 20, lambda c: frame(c, code=ACI_25, spacing=100).limit("aci.bond_by_ties")),
    (
        "hoops into a footing",
        (300, 30 * CM, 12 * INCH),
        lambda c: quoted(frame(c), "aci.seismic.hoops_continue", "depth"),
    ),
    (
        "widest ties in a joint",
        (200, 20 * CM, 8 * INCH),
        lambda c: frame(c, "ordinary", spacing=300).calculation.columns["C"].seismic.hoops.joint_spacing,
    ),
    ("Mpr is Mn at 1.25 fy", 1, lambda c: frame(c).value("M_pr") / frame(c, fy=500).value("M_n")),
    ("Mn in shear is Mn at a joint", 1, lambda c: frame(c).value("M_n") / frame(c, top=beams()).value("M_nc")),
    ("Mnb", hogging(400) / 1e6, lambda c: about_x(frame(c, top=TOP_ONLY))["top"]["sum_Mnb"]),
    *(
        (
            f"joint's shear, {kind}",
            (1000 * stress - hogging(stress) / 7000) / 1000,
            lambda c, kind=kind: about_x(frame(c, kind, top=TOP_ONLY))["top"]["joint_shear"],
        )
        for kind, stress in (("special", 1.25 * 400), ("intermediate", 400), ("ordinary", 400))
    ),
]

test_materials_and_size = limits_test(ACI_19, MATERIALS_AND_SIZE)
test_hoops = limits_test(ACI_19, HOOPS)
test_shear = limits_test(ACI_19, SHEAR)
test_joints = limits_test(ACI_19, JOINTS)
test_joint_coefficients = values_test(ACI_19, COEFFICIENTS)
test_values = values_test(ACI_19, VALUES)


# A rule is the dead load's factor, the leading load, and companions. The loads of one term act one at a time.
def asce_22(f):
    roof = {"Lr": 0.5, "S": 0.3, "R": 0.5}
    return [
        (1.4, {}, []),
        (1.2, {"L": 1.6}, [roof]),
        (1.2, {"Lr": 1.6, "S": 1.0, "R": 1.6}, [{"L": f, "W": 0.5}]),
        (1.2, {"W": 1.0}, [{"L": f}, roof]),
        (1.2, {"E": 1.0}, [{"L": f}, {"S": 0.15}]),
        (0.9, {"W": 1.0}, []),
        (0.9, {"E": 1.0}, []),
    ]


def sbc(f):
    roof = {"Lr": 0.5, "R": 0.5}
    return [
        (1.4, {}, [{"L": 1.7}, roof]),
        (1.2, {"Lr": 1.6, "R": 1.6}, [{"L": f, "W": 0.5}]),
        (1.2, {"W": 1.0}, [{"L": f}, roof]),
        (1.2, {"E": 1.0}, [{"L": f}]),
        (0.9, {"W": 1.0}, []),
        (0.9, {"E": 1.0}, []),
    ]


def calculated(cases, combinations, **top):
    column = entry(loads={"D": {"P": "100 kN"}})
    return calcdoc.calculate(
        calcdoc.Project(project(ACI_19, column, load_cases=cases, combinations=combinations, **top))
    )


def factors_of(result):
    return [combination.factors for combination in result._calculation.model.combinations.values()]


def shaken(**seismic):
    cases = {"D": "dead"} | {f"E{axis}": {"kind": "earthquake", "along": axis} for axis in "xy"}
    return calculated(cases, "ASCE 7-16", seismic={"frame": "special", "SDS": 0.75} | seismic)


@pytest.mark.parametrize("live", [1.0, 0.5])
@pytest.mark.parametrize(
    ("standard", "cases", "rules"),
    [
        ("ASCE 7-22", "D L Lr S R W E", asce_22),
        ("ACI 318-25", "D L Lr S R W E", asce_22),
        ("SBC 301-2018", "D L Lr R W E", sbc),
    ],
)
def test_a_set_holds_its_rules_and_no_others(standard, cases, rules, live):
    result = calculated({case: KINDS[case] for case in cases.split()}, {"standard": standard, "live_factor": live})
    assert as_set(factors_of(result)) == as_set(spelt_out(rules(live)))


@pytest.mark.parametrize(
    ("seismic", "rho"),
    [
        *(({"category": category}, 1.0) for category in "BC"),
        *(({"category": category}, 1.3) for category in "DEF"),
        ({}, 1.3),
        ({"frame": "intermediate"}, 1.0),
    ],
)
def test_the_earthquake_has_its_redundancy_its_vertical_part_and_the_other_direction(seismic, rho):
    expected = [
        {"D": dead, main: rho * first, other: 0.3 * rho * second}
        for dead in (1.2 + 0.2 * 0.75, 0.9 - 0.2 * 0.75)
        for main, other in (("Ex", "Ey"), ("Ey", "Ex"))
        for first in (1, -1)
        for second in (1, -1)
    ]
    assert as_set(each for each in factors_of(shaken(**seismic)) if len(each) > 1) == as_set(expected)


@pytest.mark.parametrize(
    ("category", "share", "is_enough"), [("C", 0.3, True), ("C", 0.299, False), ("B", 0.299, True)]
)
def test_the_least_share_of_the_other_direction(category, share, is_enough):
    check = shaken(category=category, orthogonal=share).to_dict()["checks"].get("seismic_loads", {})
    assert (check.get("status") != "not_checked") == is_enough


@pytest.mark.parametrize(("kind", "allowed"), [("ordinary", "AB"), ("intermediate", "ABC"), ("special", "ABCDEF")])
def test_the_categories_of_each_class(kind, allowed):
    checks = {category: shaken(frame=kind, category=category).to_dict()["checks"] for category in "ABCDEF"}
    assert "".join(c for c in checks if checks[c].get("frame_class", {}).get("status") != "fail") == allowed
