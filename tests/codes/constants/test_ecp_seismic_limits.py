"""The limits of ECP 203's seismic detailing, and those that its edition of 2020 changes, from both sides."""

from math import sqrt

from tests.codes.constants.test_ecp_limits import stress
from tests.support.any_code import framed
from tests.support.limits import ABOVE, AT_LEAST, AT_MOST, Count, alike, limits_test, side_for, values_test

ECP = "ECP 203-2020"
# The cover where fcu is at most 25 MPa, and where it is more.
COVER = {"indoor": (25, 20), "outdoor": (30, 25), "wet": (35, 30), "corrosive": (45, 40)}
LAP = 1.3 * 0.75 * (400 / 1.15) * 20 / (4 * 0.30 * sqrt(30 / 1.5))


def adequate(column, **changes):
    return column(seismic={"frame": "adequate"}, **changes)


def limited(column, **changes):
    return column(seismic={"frame": "limited"}, **changes)


def end_spacing(column, **changes):
    return limited(column, bar=16, **changes).column["seismic"]["end_spacing_limit"]


def has_few_legs(column, width, legs):
    return column(b=width, along_b=legs, legs_b=legs, Vy=600).warns("ecp.caution.wide_web")


SEISMIC = [
    ("least side", AT_LEAST, alike(300), lambda c, x: adequate(c, b=x).passes("dimensions")),
    ("ratio of the sides", AT_LEAST, 0.4, lambda c, x: adequate(c, h=400 / x).passes("dimensions")),
    ("least steel", AT_LEAST, 0.01, lambda c, x: adequate(c, position="corner", **side_for(x)).passes("steel_ratio")),
    ("greatest steel", AT_MOST, 0.04, lambda c, x: adequate(c, position="corner", **side_for(x)).passes("steel_ratio")),
    (
        "bars on a face",
        AT_LEAST,
        Count(3),
        lambda c, n: limited(c, along_b=n, legs_b=2).passes("bar_count"),
    ),
    ("fy that closes the hoops", AT_LEAST, stress(500), lambda c, x: end_spacing(c, fy=x) < 7 * 16),
    (
        "lap over the clear height",
        AT_MOST,
        1 / 2,
        lambda c, x: adequate(c, about_x=framed(3000), lap=3000 * x).passes("lap_length"),
    ),
    (
        "needed lap over the clear height",
        AT_MOST,
        1 / 2,
        lambda c, x: adequate(c, about_x=framed(LAP / x), splices="lapped").passes("lap_length"),
    ),
]
EDITION = [
    ("fy is capped in shear", ABOVE, stress(420), lambda c, x: c(fyt=x, Vy=50).shows("ecp.capped_yield")),
    ("greatest grade", AT_MOST, 500, lambda c, x: c(fy=x).status("materials") is None),
    ("grade in any concrete", AT_MOST, 420, lambda c, x: c(fy=x, strength=25).status("materials") is None),
    ("fcu for grade 500", AT_LEAST, stress(30), lambda c, x: c(fy=500, strength=x).status("materials") is None),
    ("fy of bars that lap as ribbed", ABOVE, 280, lambda c, x: c(fy=x, lap=5000).passes("lap_length")),
    ("bar that may be lapped", AT_MOST, 28, lambda c, x: c(bar=x, lap=5000).passes("lap_length")),
    ("wide web", AT_LEAST, 400, lambda c, x: c(b=x, Vy=200).warns("ecp.caution.wide_web")),
    (
        "legs in a wide web",
        AT_LEAST,
        Count(4),
        lambda c, n: not c(along_b=n, legs_b=n, Vy=200).warns("ecp.caution.wide_web"),
    ),
    # The outer legs' centres are 45 mm from the faces.
    ("legs' centres", AT_MOST, 250, lambda c, x: not has_few_legs(c, 90 + 3 * x, 4)),
    *(
        (
            f"cover, {exposure}, fcu {fcu}",
            AT_LEAST,
            least,
            lambda c, x, fcu=fcu, exposure=exposure: (
                c(cover=x, strength=fcu, exposure=exposure).status("cover") != "fail"
            ),
        )
        for exposure, covers in COVER.items()
        for fcu, least in zip((25, 30), covers, strict=True)
    ),
]
VALUES = [
    ("start of a lap", (3000 - LAP) / 2, lambda c: adequate(c, about_x=framed(3000)).column["seismic"]["lap"]["start"]),
    ("So/Ø", alike(8), lambda c: end_spacing(c) / 16),
    ("So/Ø for grade 500", 6, lambda c: end_spacing(c, fy=500) / 16),
    (
        "Ast of equation 6-63",
        alike(0.313 * (400**2 / 320**2 - 1) * 150 * 320 * (30 / 1.5) / (400 / 1.15)),
        lambda c: adequate(c).column["seismic"]["about_x"]["Ash_required"],
    ),
]

test_seismic = limits_test(ECP, SEISMIC)
test_edition = limits_test(ECP, EDITION)
test_values = values_test(ECP, VALUES)
