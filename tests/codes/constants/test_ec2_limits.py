"""Eurocode 2's limits from both sides, its tables, and the factors of its annexes and of EN 1990."""

from math import log, pi, radians, sqrt, tan

import pytest

import calcdoc
from calcdoc.sheet.entries import Verdict
from tests.codes.constants.test_load_factors import KINDS, as_set, spelt_out
from tests.support.any_code import ends, entry, framed, own_k, project
from tests.support.limits import (
    ABOVE,
    BELOW,
    FIVE_BARS,
    FROM_ABOUT,
    RADIUS,
    STEEL,
    UP_TO_ABOUT,
    Column,
    Count,
    alike,
    box,
    drifting,
    limits_test,
    side_for,
    values_test,
)

EC2 = "EN 1992-1-1"
# Each is tried at its limit and just beyond it, which is enough to fix the limit.
AT_LEAST, AT_MOST = (False, True, None), (None, True, False)
FYD, AREA = 400 / 1.15, 400**2
PINNED, SWAY = framed(6000, "pinned", "pinned"), {"along_y": "sway", "total": 1000}
GENERAL = {"options": {"second_order": "general"}, "about_x": framed(2000), "P": 100}
STIFFNESS = {"options": {"second_order": "nominal_stiffness"}}


def with_annex(rows):
    """Each row's project takes the recommended values, unless it names an annex."""

    def adapted(find):
        return lambda c, *amount: find(lambda annex="recommended", **more: c(annex=annex, **more), *amount)

    return [(*row[:-1], adapted(row[-1])) for row in rows]


def is_accepted(column, **changes):
    try:
        return bool(column(**changes))
    except calcdoc.InputError:
        return False


def flexible(k):
    return framed(3000, {"flexibility": k}, {"flexibility": k})


def walls(column, total):
    """A building whose service load is 1000 kN."""
    wall = {"thickness": "200 mm", "length": "6 m", "along": "y"}
    bracing = {"height": "20 m", "storeys": 6, "load": "1000 kN", "concrete": "K", "walls": [wall]}
    return column(bracing=bracing, total=total)


def creep(column, strength=30, **conditions):
    concrete = {"fck": f"{strength} MPa"} | ({"creep": {"humidity": "80 %"} | conditions} if conditions else {})
    return column(materials={"K": concrete, "Y": {"fy": "400 MPa"}}, about_x=PINNED).value("phi_0")


def annex_b(fck, humidity, age, cement=0):
    """h0 is 200 mm."""
    a, age = min(35 / (fck + 8), 1), age * (9 / (2 + age**1.2) + 1) ** cement
    return (
        (1 + a**0.7 * (1 - humidity / 100) / (0.1 * 200 ** (1 / 3))) * a**0.2 * 16.8 / sqrt(fck + 8) / (0.1 + age**0.2)
    )


def lap(fctm, bar=20):
    return 1.5 * bar * FYD / (4 * 2.25 * min(1, (132 - bar) / 100) * 0.7 * fctm / 1.5)


def added_links(column):
    reasons = (step.reason for step in column.steps if isinstance(step, Verdict))
    return next(dict(reason.blanks)["count"] for reason in reasons if reason.key == "ec2.more_lap_links")


def ridge(column, degrees):
    """The top face has a bend in its middle, and no bar near it."""
    top = (0, 200 + 200 * tan(radians(degrees / 2)))
    return column(outline=[(200, 200), top, *box(200, 200)[1:]], at=box(160, 160))


FCTM = 0.30 * 30 ** (2 / 3)
MATERIALS = [
    ("least fck", AT_LEAST, 12, lambda c, x: c(strength=x).passes("materials")),
    ("greatest fck", AT_MOST, 90, lambda c, x: c(strength=x).passes("materials")),
    ("least fyk", AT_LEAST, 400, lambda c, x: c(fy=x).passes("materials")),
    ("greatest fyk", AT_MOST, 600, lambda c, x: c(fy=x).passes("materials")),
    ("εcu2 is 3.5 ‰", AT_MOST, 50, lambda c, x: c(strength=x).value("epsilon_cu2") == 0.0035),
    ("normal-weight concrete", AT_LEAST, 2000, lambda c, x: is_accepted(c, density=x)),
    (
        "fcm that leaves φRH alone",
        AT_MOST,
        35,
        lambda c, x: creep(c, x - 8) == pytest.approx(annex_b(27, 50, 28) * sqrt(35 / x)),
    ),
]
STABILITY = [
    (
        "θ that is magnified",
        ABOVE,
        0.1,
        lambda c, x: c(about_x=PINNED, along_y=drifting(x, frame="braced"), total=1000).finds("ec2.sway_matters"),
    ),
    (
        "θ of a stable storey",
        BELOW,
        1,
        lambda c, x: c(about_x=framed(3000), along_y=drifting(x), total=1000).meets("ec2.storey_stable"),
    ),
    ("load that leans", ABOVE, 1000, lambda c, x: c(about_x=flexible(0), along_y="sway", total=x).x["k"] > 1),
    (
        "unlisted load that is warned of",
        ABOVE,
        1100,
        lambda c, x: c(about_x=flexible(0), along_y="sway", total=x).warns("ec2.caution.unlisted_load"),
    ),
    (
        "storey's total that is the building's",
        AT_LEAST,
        1250,
        lambda c, x: walls(c, x).shows("ec2.greatest_storey_load"),
    ),
    # ei is l0/400 up to 4 m, so N·ei is 10 kN·m.
    (
        "end moment that gives rm",
        ABOVE,
        10,
        lambda c, x: c(about_x=own_k(4000, braced=1), Mx=ends(x, 0)).value("r_m") < 1,
    ),
    (
        "n/(1 + ω)",
        UP_TO_ABOUT,
        1,
        lambda c, x: c(about_x=own_k(3000, braced=1), P=x * (20 * AREA + FYD * STEEL) / 1000).passes("stability"),
    ),
    # Without creep, and with n = 0.25 and C = 0.7.
    (
        "λ/λlim",
        FROM_ABOUT,
        1,
        lambda c, x: c(
            about_x=own_k(x * 20 * sqrt(1 + 2 * STEEL * FYD / AREA / 20) * 0.7 / 0.5 * RADIUS, braced=1),
            P=800,
            sustained=0,
        ).x["slender"],
    ),
]
SHEAR = [
    (
        "s/d where links carry shear",
        AT_MOST,
        0.75,
        lambda c, x: c(P=0, Vy=200, spacing=340 * x).meets("ec2.shear_spacing"),
    ),
    (
        "σcp/fcd that weakens the struts",
        ABOVE,
        0.6,
        lambda c, x: c(P=x * 20 * AREA / 1000, Vy=100).value("alpha_cw") != 1,
    ),
]
DETAILING = [
    ("h/b", AT_MOST, 4, lambda c, x: c(h=400 * x).passes("dimensions")),
    ("least steel", AT_LEAST, 0.002, lambda c, x: c(**side_for(x)).passes("steel_ratio")),
    ("greatest steel", AT_MOST, 0.04, lambda c, x: c(**side_for(x)).passes("steel_ratio")),
    (
        "greatest steel at laps",
        AT_MOST,
        0.08,
        lambda c, x: c(**side_for(x / 2), splices="lapped").passes("steel_at_laps"),
    ),
    ("a bar in each corner", AT_LEAST, Count(4), lambda c, n: c(at=FIVE_BARS[:n]).passes("bar_count")),
    (
        "bars in a circle",
        AT_LEAST,
        Count(4),
        lambda c, n: is_accepted(c, diameter=500, ring=n) and c(diameter=500, ring=n).passes("bar_count"),
    ),
    ("bend that is a corner", UP_TO_ABOUT, 31, lambda c, x: ridge(c, x).passes("bar_count")),
    # The other three bars are 60 mm from both faces.
    (
        "corner bar's inset",
        UP_TO_ABOUT,
        120,
        lambda c, x: c(at=[(200 - x, 200 - x), *box(140, 140)[1:]]).passes("bar_count"),
    ),
    ("bar size", AT_LEAST, 8, lambda c, x: c(bar=x).passes("bar_size")),
    ("bar size, UK", AT_LEAST, 12, lambda c, x: c("UK", bar=x).passes("bar_size")),
    ("from a held bar", AT_MOST, 150, lambda c, x: c(b=120 + 2 * x, legs_b=2).passes("ties")),
    (
        "cover against the ground",
        AT_LEAST,
        75,
        lambda c, x: c(cover=x, exposure="against_ground").status("cover") != "fail",
    ),
    ("aggregate that adds cover", ABOVE, 32, lambda c, x: c(aggregate=x).value("c_nom") > 20),
    ("bar that may be lapped", AT_MOST, 32, lambda c, x: c(bar=x, lap=5000).passes("lap_length")),
    ("bar whose lap is worked out", AT_MOST, 60, lambda c, x: c(bar=x).lap is not None),
    ("bar whose lap needs links", AT_LEAST, 20, lambda c, x: c(bar=x).status("lap_links") is not None),
]
# Tables 4.4N and 4.3N: cmin,dur in class S4, and the strength that takes one class off.
DURABILITY = {"X0": 10, "XC1": 15, "XC2 XC3": 25, "XC4": 30, "XD1 XS1": 35, "XD2 XS2": 40, "XD3 XS3": 45}
STRONG = {"X0 XC1": 30, "XC2 XC3": 35, "XC4 XD1 XD2 XS1": 40, "XD3 XS2 XS3": 45}
COVER = [
    (f"fck that lowers {name}", AT_LEAST, fck, lambda c, x, name=name: c(strength=x, exposure=name).value("S") == 3)
    for names, fck in STRONG.items()
    for name in names.split()
]
COVERS = [
    *(
        (f"cdur, {name}", cover, lambda c, name=name: c(strength=25, exposure=name).value("c_dur"))
        for names, cover in DURABILITY.items()
        for name in names.split()
    ),
    ("cdur, X0 in S6", 20, lambda c: c({"structural_class": 6}, strength=25, exposure="X0").value("c_dur")),
    ("cdur, XC1 in S2", 10, lambda c: c({"structural_class": 2}, strength=25, exposure="XC1").value("c_dur")),
    ("cdur, XD3 in S1", 30, lambda c: c({"structural_class": 1}, strength=50, exposure="XD3").value("c_dur")),
    ("cover to links, with Δcdev", 25 + 10, lambda c: c(exposure="XC3").limit("detailing.cover")),
    ("cover to bars, with large aggregate", 20 + 5 + 10, lambda c: c(aggregate=40).limit("detailing.cover_to_bars")),
]
ANNEXES = [
    ("ν of C90", 0.6 * (1 - 90 / 250), lambda c: c(strength=90, Vy=100).value("nu")),
    ("ν of C90, UK", 0.6 * (1 - 50 / 250), lambda c: c("UK", strength=90, Vy=100).value("nu")),
    ("VRd,max, UK", 400 * 0.9 * 340 * 0.6 * (1 - 30 / 250) * 20 / 2.9, lambda c: c("UK", Vy=100).value("V_Rd_max")),
    ("cot θ", 2.5, lambda c: c(Vy=100, spacing=250).value("t")),
    ("cot θ without axial force, UK", 2.5, lambda c: c("UK", P=0, Vy=100, spacing=250).value("t")),
    ("cot θ in tension", 2.5, lambda c: c(P=-1, Vy=100, spacing=250).value("t")),
    ("cot θ in tension, UK", 1.25, lambda c: c("UK", P=-1, Vy=100, spacing=250).value("t")),
]
VALUES = [
    ("Es", 200_000, lambda c: c().value("E_s")),
    ("εc2", 0.002, lambda c: c().value("epsilon_c2")),
    ("εcu2", 0.0035, lambda c: c().value("epsilon_cu2")),
    ("exponent of the parabola", 2, lambda c: c().value("n_c")),
    ("εcu1", 0.0035, lambda c: c(**GENERAL).value("epsilon_cu1")),
    ("usual aggregate", 20, lambda c: c().value("d_agg")),
    ("φ, for 50 % and 28 days", annex_b(30, 50, 28), creep),
    ("φ of C20", annex_b(20, 80, 7), lambda c: creep(c, 20, age=7)),
    ("φ, cement S", annex_b(30, 80, 7, -1), lambda c: creep(c, age=7, cement="S")),
    ("φ, cement R", annex_b(30, 80, 7, 1), lambda c: creep(c, age=7, cement="R")),
    ("k with two hinges", 1, lambda c: c(about_x=PINNED).x["k"]),
    ("k with fixed ends", 0.5 * (1 + 0.1 / 0.55), lambda c: c(about_x=framed(6000)).x["k"]),
    ("k with rigid ends that sway", 1, lambda c: c(**SWAY, about_x=flexible(0)).x["k"]),
    ("rm if unbraced", 1, lambda c: c(**SWAY, about_x=framed(6000), Mx=ends(50, -50)).value("r_m")),
    ("rm with load between the ends", 1, lambda c: c(about_x=PINNED, Mx=ends(50, -50, middle=80)).value("r_m")),
    ("c without moments", 8, lambda c: c(about_x=PINNED).value("c_r")),
    ("c with one end moment", 10, lambda c: c(about_x=PINNED, Mx=ends(5, 0)).value("c_r")),
    # N·ei is 1000 kN × 6 m/400 × 2/√6, and the moment is a twentieth of that.
    ("c with a trace of moment", 9, lambda c: c(about_x=PINNED, Mx=ends(30 / sqrt(6) / 20, 0)).value("c_r")),
    ("c0 if braced", 8, lambda c: c(**STIFFNESS, about_x=PINNED).value("c_0")),
    ("αcw", 1, lambda c: c(Vy=100).value("alpha_cw")),
    ("VRd,c in high tension", 0, lambda c: c(P=-800, Vy=10).value("V_Rd_c")),
    ("bw of a circle", 0.8 * 500, lambda c: c(diameter=500, Vy=100).value("b_w")),
    ("Asw of a circle", pi / 2 * 25 * pi, lambda c: c(diameter=500, Vy=100).value("A_sw")),
    ("lap", alike(lap(FCTM)), lambda c: c().lap),
    # Ø40 has the area of 44.4 links of Ø6, half of them at each end.
    ("links at each end of a lap", 23, lambda c: added_links(c(bar=40, tie=6))),
    ("lap of a large bar", lap(FCTM, 40), lambda c: c(bar=40).lap),
    ("lap in C50", lap(0.30 * 50 ** (2 / 3)), lambda c: c(strength=50).lap),
    ("lap in C55", lap(2.12 * log(1 + 63 / 10)), lambda c: c(strength=55).lap),
    ("lap in C90, as in C60", lap(2.12 * log(1 + 68 / 10)), lambda c: c(strength=90).lap),
]

test_materials = limits_test(EC2, with_annex(MATERIALS))
test_stability = limits_test(EC2, with_annex(STABILITY))
test_shear = limits_test(EC2, with_annex(SHEAR))
test_detailing = limits_test(EC2, with_annex(DETAILING))
test_structural_class = limits_test(EC2, with_annex(COVER))
test_cover = values_test(EC2, with_annex(COVERS))
test_annexes = values_test(EC2, with_annex(ANNEXES))
test_values = values_test(EC2, with_annex(VALUES))


@pytest.mark.parametrize(
    ("annex", "own"), [("recommended", {"alpha_cc": 1}), ("UK", {"alpha_cc": 0.85, "alpha_cc_V": 1})]
)
def test_the_factors_of_an_annex(annex, own):
    expected = {"gamma_c": 1.5, "gamma_s": 1.15, "gamma_cE": 1.2, "alpha_ct": 1, "theta_0": 1 / 200, "k_V": 0.31} | own
    column = Column(EC2, "SI", annex=annex)
    assert {symbol: column.value(symbol) for symbol in expected} == pytest.approx(expected)


def test_automatic_design_tries_stock_sizes():
    rules = Column(EC2, "SI", annex="recommended").calculation.code
    assert (rules.bar_diameters, rules.tie_diameters) == ((12, 14, 16, 20, 25, 32), (8, 10, 12))


PSI_0 = {"L": 0.7, "Lr": 0, "S": 0.5, "W": 0.6, "T": 0.6}
PSI_0_UK = PSI_0 | {"Lr": 0.7, "W": 0.5}


def en_1990(psi, xi=None):
    """(6.10), or with ξ the pair (6.10a) and (6.10b). Then (6.12b)."""

    def beside(leading):
        return [{case: 1.5 * share} for case, share in psi.items() if share and case != leading]

    led = [(dead, {case: 1.5}, beside(case)) for dead in (1.35 * (xi or 1), 1) for case in psi]
    return [(1.35, {}, beside(None) if xi else []), (1, {}, []), *led, (1, {"E": 1}, [{"L": 0.3}])]


def combinations_of(annex, cases, **choice):
    data = project(EC2, entry(), annex=annex, load_cases=cases, combinations=choice)
    model = calcdoc.calculate(calcdoc.Project(data))._calculation.model
    return [combination.factors for combination in model.combinations.values()]


@pytest.mark.parametrize(
    ("annex", "choice", "rules"),
    [
        ("recommended", {"standard": "EN 1990"}, en_1990(PSI_0)),
        ("recommended", {"standard": "EN 1990", "live_factor": 1}, en_1990(PSI_0 | {"L": 1})),
        ("recommended", {"standard": "EN 1990 6.10ab"}, en_1990(PSI_0, 0.85)),
        ("UK", {"standard": "EN 1990"}, en_1990(PSI_0_UK)),
        ("UK", {"standard": "EN 1990 6.10ab"}, en_1990(PSI_0_UK, 0.925)),
    ],
)
def test_a_set_holds_its_rules_and_no_others(annex, choice, rules):
    cases = {case: KINDS[case] for case in ("D", "E", *PSI_0)}
    assert as_set(combinations_of(annex, cases, **choice)) == as_set(spelt_out(rules))


def test_earth_pressure_is_factored_as_permanent_load():
    found = combinations_of("recommended", {"D": "dead", "H": "earth_pressure", "E": "earthquake"}, standard="EN 1990")
    assert {("E" in each, each["H"]) for each in found if "H" in each} == {(False, 1.35), (True, 1)}
