"""Bracing, K, slenderness and design moments, against the code's tables and formulas worked here by hand."""

import math

import pytest
from pytest import approx

from calcdoc import InputError

CIRCLE = {"shape": "circle"}
BOX = {
    "shape": "polygon",
    "points": [["-200 mm", "-200 mm"], ["200 mm", "-200 mm"], ["200 mm", "200 mm"], ["-200 mm", "200 mm"]],
    "bars": {"size": "25 mm", "at": [[f"{x} mm", f"{y} mm"] for x in (-150, 150) for y in (-150, 150)]},
}


def ends(top, bottom, height=3000):
    return {"clear_height": f"{height} mm", "top": top, "bottom": bottom}


def length(effective, **more):
    return {"clear_height": f"{effective} mm", "k": {"braced": 1, "sway": 1}, **more}


def moments(top, bottom, axial=1000):
    return {"P": f"{axial} kN", "Mx": {"top": f"{top} kN.m", "bottom": f"{bottom} kN.m"}}


def building(storeys, alpha):
    """One wall along x, under the load that gives this index."""
    load = (alpha / 12_000) ** 2 * 4400 * 5 * (250 * 3000**3 / 12)
    walls = [{"thickness": "250 mm", "length": "3 m", "along": "x"}]
    return {"height": "12 m", "storeys": storeys, "load": f"{load!r} N", "concrete": "C", "walls": walls}


@pytest.mark.parametrize(("storeys", "limit"), [(1, 0.3), (2, 0.4), (3, 0.5), (4, 0.6), (9, 0.6)])
@pytest.mark.parametrize(("share", "braced"), [(0.999, True), (1, False), (1.001, False)])
def test_bracing_index_classes_the_storey(project, solve, storeys, limit, share, braced):
    found = solve(project(y=ends("fixed", "fixed"), frame=None, bracing=building(storeys, share * limit)))
    assert found["bracing"]["along_x"] == {"alpha": approx(share * limit), "braced": braced}
    assert found["bracing"]["along_y"] == {"alpha": None, "braced": False}
    assert found["columns"]["C"]["combinations"]["U"]["about_y"]["k"] == (0.75 if braced else 1.2)


@pytest.mark.parametrize(("frame", "alpha", "warned"), [("braced", 0.7, True), ("sway", 0.3, False)])
def test_a_storey_overrides_the_index(project, solve, frame, alpha, warned):
    found = solve(project(y=ends("fixed", "fixed"), frame=frame, bracing=building(5, alpha)))
    assert found["storeys"]["G"]["along_x"]["sway"] is (frame == "sway")
    assert ("ecp.caution.declared_braced" in found["warnings"]) is warned


def test_drift_alone_does_not_make_a_storey_braced(project, solve):
    found = solve(project(x=length(3000), frame={"shear": "900 kN", "drift": "0.1 mm"}))
    assert found["storeys"]["G"]["along_y"]["sway"] is True
    assert "ecp.caution.taken_as_unbraced" in found["warnings"]


def test_an_unclassed_storey_is_refused(column):
    with pytest.raises(InputError, match="along_y is missing"):
        column(x=length(3000), frame=None)


def test_options_of_other_codes_are_reported_and_change_nothing(project, solve):
    plain = solve(project(x=length(9000)))
    other = solve(project(x=length(9000), options={"gyration": "approximate", "stiffness": "gross"}))
    assert other["columns"] == plain["columns"]
    assert other["warnings"] == ["ecp.caution.unread"] * 2
    assert "ecp.caution.unread" not in solve(project(x=length(9000), options={"second_order": "general"}))["warnings"]


NAMES = ("fixed", "partly_fixed", "pinned", "free")
# A free end sways in a braced storey too, and a pin-ended column leans in an unbraced one.
TABLES = {
    "braced": [(0.75, 0.80, 0.90), (0.80, 0.85, 0.95), (0.90, 0.95, 1.00), (2.20, None, None)],
    "sway": [(1.20, 1.30, 1.60), (1.30, 1.50, 1.80), (1.60, 1.80, 1.00), (2.20, None, None)],
}


@pytest.mark.parametrize("frame", TABLES)
@pytest.mark.parametrize("top", range(4))
@pytest.mark.parametrize("bottom", range(3))
def test_length_factor_tables(column, frame, top, bottom):
    factor, given = TABLES[frame][top][bottom], ends(NAMES[top], NAMES[bottom])
    if factor is None:
        with pytest.raises(InputError, match=r"columns\.C\.about_x"):
            column(x=given, frame=frame)
    else:
        assert column(x=given, frame=frame)["x"]["k"] == factor


@pytest.mark.parametrize(
    ("depths", "about_x", "about_y"),
    [([500], 0.75, 0.75), ([499], 0.8, 0.75), ([299], 0.8, 0.8), ([700, 400], 0.8, 0.75)],
)
def test_end_case_from_beam_depths(column, depths, about_x, about_y):
    given = ends({"beams": [{"b": "250 mm", "h": f"{depth} mm", "span": "5 m"} for depth in depths]}, "fixed")
    found = column(x=given, y=given)
    assert (found["x"]["k"], found["y"]["k"]) == (about_x, about_y)


@pytest.mark.parametrize(
    ("frame", "top", "bottom", "factor"),
    [
        ("braced", {"psi": 2}, "fixed", 0.85),
        ("braced", {"psi": 0.4}, "pinned", 0.87),
        ("braced", {"psi": 6}, {"psi": 8}, 1.0),
        ("sway", {"psi": 2}, "fixed", 1.45),
        ("sway", {"psi": 1}, "pinned", 2.3),
    ],
)
def test_length_factor_from_stiffness_ratios(column, frame, top, bottom, factor):
    assert column(x=ends(top, bottom), frame=frame)["x"]["k"] == approx(factor)


@pytest.mark.parametrize(
    ("framing", "message"),
    [(ends({"psi": 1}, "partly_fixed"), "one of each"), ({"clear_height": "3 m", "k": {"braced": 0.8}}, "no sway")],
)
def test_ends_without_a_factor_are_refused(column, framing, message):
    with pytest.raises(InputError, match=message):
        column(x=framing, frame="sway")


@pytest.mark.parametrize(
    ("section", "size", "frame", "short", "greatest"),
    [
        (None, 500, "braced", 15, 30),
        (None, 500, "sway", 10, 23),
        (CIRCLE, 500, "braced", 12, 25),
        (CIRCLE, 500, "sway", 8, 18),
        (BOX, 400 / math.sqrt(12), "braced", 50, 100),
        (BOX, 400 / math.sqrt(12), "sway", 35, 70),
    ],
)
def test_slenderness_limits(column, section, size, frame, short, greatest):
    def at(slenderness):
        return column({"P": "100 kN"}, x=length(slenderness * size), frame=frame, section=section)

    assert (at(short)["x"]["slender"], at(short)["x"]["M_add"]) == (False, 0)
    assert at(short * 1.001)["x"]["slender"]
    deflection = greatest**2 * (400 / 30_000 if section is BOX else 500 / 2000)
    assert (at(greatest)["stability"], at(greatest)["x"]["M_add"]) == ("pass", approx(100 * deflection / 1000))
    beyond = at(greatest * 1.001)
    assert (beyond["stability"], beyond["strength"], beyond["U"]) == ("fail", "fail", None)


@pytest.mark.parametrize(
    ("top", "bottom", "design"),
    [
        (0, 0, 100),
        (80, 40, 0.4 * 40 + 0.6 * 80 + 100),
        (-40, -80, 0.4 * 40 + 0.6 * 80 + 100),
        (80, -20, -0.4 * 20 + 0.6 * 80 + 100),
        (80, -60, 0.4 * 80 + 100),
        (120, -115, 115 + 100 / 2),
        (-100, 250, 250),
    ],
)
def test_braced_design_moment(column, top, bottom, design):
    found = column(moments(top, bottom), x=length(10_000))["x"]
    assert (found["M_add"], found["M_design"]) == (approx(1000 * 20**2 * 0.5 / 2000), approx(design))


def test_transverse_load_takes_the_larger_end_moment_at_mid_height(column):
    assert column(moments(80, -60), x=length(10_000, transverse_load=True))["x"]["M_design"] == approx(180)


def test_minimum_moment_uses_each_axis_s_own_depth(column):
    found = column()
    assert (found["x"]["M_design"], found["y"]["M_design"]) == (approx(25), approx(20))


def test_tension_takes_no_additional_or_minimum_moment(column):
    found = column(moments(5, 2, axial=-200), x=length(10_000))["x"]
    assert (found["M_add"], found["M_min"], found["M_design"]) == (0, 0, approx(5))


@pytest.mark.parametrize(("count", "mean"), [(1, (100 + 25) / 2), (2, (100 + 2 * 25) / 3), (3, 25)])
def test_unbraced_storey_s_average_leaves_out_more_than_twice_itself(project, solve, count, mean):
    data = project(moments(60, -70), x=length(10_000) | {"k": {"braced": 0.5, "sway": 1}}, frame="sway")
    data["columns"]["Other"] = {"storey": "G", "section": "S1", "count": count}
    data["columns"]["Other"] |= {"about_x": length(5000), "about_y": "restrained"}
    found = solve(data)["columns"]["C"]["combinations"]["U"]["about_x"]
    assert (found["M_add"], found["M_design"]) == (approx(mean), approx(70 + mean))


def test_a_cantilever_keeps_its_own_larger_deflection(project, solve):
    data = project(x=ends("free", "fixed", 5000), frame="sway")
    data["columns"]["Other"] = {"storey": "G", "section": "S1", "about_x": length(6000), "about_y": "restrained"}
    assert solve(data)["columns"]["C"]["combinations"]["U"]["about_x"]["M_add"] == approx(22**2 * 500 / 2000)


def test_the_sway_part_of_a_moment_makes_no_difference(column):
    whole, split = moments(60, -70), moments(60, -70) | {"Mx_sway": "40 kN.m"}
    assert column(whole, x=length(8000), frame="sway")["x"] == column(split, x=length(8000), frame="sway")["x"]
