import math

import pytest
from pytest import approx

from calcdoc.design.detailing.column_types import column_types
from calcdoc.design.detailing.quantities import take_off
from calcdoc.design.detailing.tie_shapes import flattened, tie_shapes
from calcdoc.report.chapters.schedule_lines import lines_of
from tests.support.stacks import SECTION, calculation_of, column, two_storeys

# Round a 20 mm bar, a 10 mm tie bends to a radius of 15. A hook turns 135 degrees and has a tail of 80.
HOOKS = 2 * (15 * math.radians(135) + 80)
HOOP = 2 * (280 + 380) + 15 * math.radians(270) + HOOKS
# From a table of bars, in kg/m.
PER_METRE = {"Ø10": 0.6165, "Ø20": 2.466}
ROUND = {"shape": "circle", "b": None, "h": None, "diameter": "500 mm", "bars": {"size": "20 mm", "count": 8}}


def taken_off(project):
    calculation = calculation_of(project)
    return take_off(calculation.model, column_types(calculation))


def pieces(found, storey):
    return [(b.piece.kind, b.piece.number, approx(b.piece.length)) for b in found.bars if b.lift.storey == storey]


def test_the_bar_list_and_the_masses_are_those_worked_by_hand():
    found = taken_off(two_storeys())
    # 3500 / 200 makes 18 spaces, and 3000 / 200 makes 15.
    ties = [("hoop", HOOP), ("cross_tie", 280 + HOOKS), ("cross_tie", 380 + HOOKS)]
    assert pieces(found, "L1") == [("starter", 8, 800), ("bar", 8, 4300), *((kind, 19, cut) for kind, cut in ties)]
    assert pieces(found, "L2") == [("bar", 8, 2960), *((kind, 16, cut) for kind, cut in ties)]
    metres = {"Ø20": 3 * 8 * (0.8 + 4.3 + 2.96), "Ø10": 3 * 35 * (1.6214 + 0.5107 + 0.6107)}
    masses = {size.label: mass for size, mass in found.total.steel.items()}
    assert masses == approx({size: length * PER_METRE[size] for size, length in metres.items()}, rel=2e-4)
    assert [(of.columns, of.volume / 1e9) for of in found.storeys.values()] == [(3, approx(2.1)), (3, approx(1.8))]
    assert sum(of.mass for of in found.storeys.values()) == approx(found.total.mass)
    assert found.bars[2].piece.outside == approx((320, 420))


def test_a_lap_is_rounded_up_and_serves_the_larger_bars_below():
    project = two_storeys({"lap": None})
    project["sections"]["Low"] = project["sections"]["S"] | {"bars": {"size": "28 mm", "along_b": 3, "along_h": 3}}
    project["columns"]["L1-C1"]["section"] = "Low"
    project["columns"]["L2-C2"] = column("L2", "2.4 m")
    stacked, alone = column_types(calculation_of(project))
    # 0.071 fy db is 835 for the 28 mm bars, and 596 for the 20 mm.
    assert [lift.splice.length for lift in (*stacked.lifts, *alone.lifts)] == [850, 850, 600]


def test_bars_that_none_comes_up_to_meet_have_starters():
    project = two_storeys()
    project["sections"]["High"] = SECTION | {"bars": {"size": "20 mm", "along_b": 3, "along_h": 5}}
    project["columns"]["L2-C1"]["section"] = "High"
    assert pieces(taken_off(project), "L2")[:2] == [("starter", 4, 800), ("bar", 12, 2960)]


def test_couplers_need_no_lap_and_an_unknown_lap_is_counted_as_left_out():
    coupled = taken_off(two_storeys({"lap": None, "splices": "couplers"}))
    assert (pieces(coupled, "L1")[0], coupled.without_laps) == (("bar", 8, 3500), 0)
    materials = {"C30": {"fcu": "30 MPa"}, "S420": {"fy": "420 MPa"}}
    project = two_storeys({"lap": None}, code="ECP 203-2007", materials=materials)
    for each in project["columns"].values():
        each |= {"about_x": "restrained", "about_y": "restrained"}
    del project["columns"]["L2-C1"]["storey"]
    unknown = taken_off(project)
    assert (unknown.without_laps, unknown.without_height, list(unknown.storeys)) == (3, 3, ["L1"])


def test_a_spiral_is_a_helix_with_three_more_turns():
    found = taken_off(two_storeys(ROUND | {"ties": None, "spiral": {"size": "10 mm", "pitch": "50 mm"}}))
    turn = math.pi * 410
    assert pieces(found, "L2")[1] == ("spiral", 1, 60 * math.hypot(turn, 50) + 3 * turn)


def test_a_circular_tie_overlaps_as_far_as_the_next_bar():
    found = taken_off(two_storeys(ROUND | {"ties": {"size": "10 mm", "spacing": "200 mm"}}))
    assert pieces(found, "L2")[1] == ("ring", 16, math.pi * 410 * 9 / 8 + HOOKS)


@pytest.mark.parametrize(
    ("outline", "bars", "kind", "length"),
    [
        (
            [(0, 0), (400, 0), (400, 500), (0, 500)],
            [(60, 60), (200, 60), (340, 60), (340, 440), (60, 440)],
            "hoop",
            HOOP,
        ),
        # One tie round an L would leave the concrete. Its faces, 45 mm in, are 2400 - 8 * 45 long.
        (
            [(0, 0), (600, 0), (600, 250), (250, 250), (250, 600), (0, 600)],
            [(60, 60), (540, 60), (540, 190), (190, 190), (190, 540), (60, 540)],
            "estimated",
            2040 + HOOKS,
        ),
    ],
)
def test_a_polygon_has_one_tie_round_its_bars_only_if_that_keeps_its_cover(outline, bars, kind, length):
    def points(some):
        return [[f"{x} mm", f"{y} mm"] for x, y in some]

    polygon = {"shape": "polygon", "b": None, "h": None, "points": points(outline), "cover": None}
    polygon |= {"bars": {"size": "20 mm", "at": points(bars)}, "ties": {"size": "10 mm", "spacing": "200 mm"}}
    found = taken_off(two_storeys(polygon))
    assert (pieces(found, "L2")[1], found.with_estimated_ties) == ((kind, 16, length), 6 * (kind == "estimated"))


def test_a_tie_touches_corner_bars_of_unlike_sizes():
    corners = [(-140, -190, 32), (140, -190, 16), (140, 190, 25), (-140, 190, 16)]
    at = [{"x": f"{x} mm", "y": f"{y} mm", "size": f"{size} mm"} for x, y, size in corners]
    project = two_storeys({"bars": {"at": at}, "cover": None, "ties": {"size": "10 mm", "spacing": "200 mm"}})
    (tie,) = tie_shapes(calculation_of(project).model.sections["S"])
    points = flattened(tie.path, 0.001)
    assert [min(math.dist(p, (x, y)) for p in points) for x, y, _ in corners] == approx([21, 13, 17.5, 13])
    assert sum(map(math.dist, points, points[1:])) == approx(tie.length, abs=0.05)


def test_a_column_longer_than_its_storey_reaches_down_only_where_its_mark_has_no_other():
    project = two_storeys()
    tall = {"length": "6.5 m", "clear_height": "5.9 m", "k": {"braced": 0.7}}
    project["columns"]["L2-C2"] = column("L2", "2.4 m")
    for each in project["columns"].values():
        each |= {"about_x": tall, "about_y": tall}
    pieced, whole = column_types(calculation_of(project))
    spans = [(lift.base, lift.height, lift.clear) for lift in (*pieced.lifts, *whole.lifts)]
    assert spans == [(0, 3500, 3500), (3500, 3000, 2400), (0, 6500, 5900)]


def confined(project):
    """In a special frame, whose end zones are 500 mm long up to a clear height of 3 m."""
    project["sections"]["S"]["ties"] = SECTION["ties"] | {"end_spacing": "100 mm"}
    return column_types(calculation_of(project | {"seismic": {"frame": "special", "combinations": ["U"]}}))


def test_end_zones_the_joint_and_a_lap_in_the_middle_have_the_closer_ties():
    ((_, _, (low, high)),) = confined(two_storeys())
    assert low.zones == (
        *((0, 500, 100, 6), (500, 1050, 200, 2), (1050, 1850, 100, 9)),
        *((1850, 2400, 200, 2), (2400, 3500, 100, 12)),
    )
    assert len({level for zone in low.zones for level in zone.levels}) == 31
    assert (high.splice.start, high.splice.end, high.splice.fits) == (800, 1600, True)


def test_a_lap_longer_than_the_middle_half_does_not_fit():
    # Bars of 32 mm need a tension lap of about 1400, and the middle halves are 1450 and 1200.
    ((_, _, lifts),) = confined(two_storeys({"lap": None, "bars": SECTION["bars"] | {"size": "32 mm"}}))
    assert [lift.splice.fits for lift in lifts] == [True, False]


def test_marks_whose_middle_halves_share_no_room_for_the_lap_are_not_one_type():
    project = two_storeys(columns={"A": column("L1", "3.4 m"), "B": column("L1", "1.9 m")})
    assert len(column_types(calculation_of(project))) == 1
    assert [(kind.marks, kind.lifts[0].splice.start) for kind in confined(project)] == [(("A",), 1300), (("B",), 550)]


def test_without_end_zones_the_end_spacing_runs_throughout():
    ((_, _, lifts),) = column_types(calculation_of(two_storeys({"ties": SECTION["ties"] | {"end_spacing": "100 mm"}})))
    assert lifts[0].zones == ((0, 3500, 100, 36),)


def test_columns_in_one_place_are_one_mark_where_each_has_a_label_of_its_own():
    columns = {"7": column("L2", "2.4 m"), "3": column("L1", "2.9 m"), "8": column("L2", "2.4 m")}
    places = {"7": (0, 0.4, 0), "3": (0, 0, 0), "8": (5000, 0, 0)}
    types = column_types(calculation_of(two_storeys(columns=columns), places))
    assert [(kind.marks, [lift.columns for lift in kind.lifts]) for kind in types] == [
        (("3",), [("3",), ("7",)]),
        (("8",), [("8",)]),
    ]


def test_less_steel_from_below_is_marked_only_where_it_reinforces_the_foot():
    project = two_storeys()
    project["sections"]["High"] = SECTION | {"bars": SECTION["bars"] | {"size": "22 mm"}}
    project["columns"]["L2-C1"]["section"] = "High"
    ((_, _, at_floor),), ((_, _, in_middle),) = column_types(calculation_of(project)), confined(project)
    assert [lift.lighter_foot and lift.lighter_foot.name for lift in (*at_floor, *in_middle)] == [None, None, None, "S"]


def test_a_weaker_grade_from_below_is_a_lighter_foot():
    project = two_storeys()
    project["materials"]["S280"] = {"fy": "280 MPa"}
    project["sections"]["Low"] = SECTION | {"steel": "S280"}
    project["columns"]["L1-C1"]["section"] = "Low"
    assert confined(project)[0].lifts[1].lighter_foot.name == "Low"


@pytest.mark.parametrize("about", [{"clear_height": "1.2 m", "k": {"braced": 0.7}}, "restrained"])
def test_end_ties_run_throughout_where_the_place_of_the_ends_is_not_known(about):
    project = two_storeys()
    project["columns"]["L1-C1"] |= {"about_x": about, "about_y": about}
    ((_, _, (low, high)),) = confined(project)
    assert low.zones == ((0, 3500, 100, 36),)
    assert (lines_of(low)["end_zone"].key, lines_of(high)["end_zone"].amount) == ("schedule.whole_height", 500)


def test_a_lap_is_in_the_middle_half_about_both_axes():
    project = two_storeys()
    project["columns"]["L1-C1"]["about_x"] = {"clear_height": "2.2 m", "k": {"braced": 0.7}}
    splice = confined(project)[0].lifts[0].splice
    assert splice.fits
    assert 2900 / 4 <= splice.start < splice.end <= 2200 * 3 / 4


def test_the_pieces_of_a_tall_column_are_lapped_in_the_middle_half_of_the_whole():
    project = two_storeys()
    tall = {"length": "6.5 m", "clear_height": "5.9 m", "k": {"braced": 0.7}}
    for each in project["columns"].values():
        each |= {"about_x": tall, "about_y": tall}
    ((_, _, lifts),) = confined(project)
    assert [lift.splice.fits for lift in lifts] == [True, True]
    assert all(5900 / 4 <= each.base + each.splice.start <= 5900 * 3 / 4 - 800 for each in lifts)


def test_both_levels_of_staggered_laps_need_room_and_close_ties():
    ((_, _, (low, high)),) = confined(two_storeys({"splices": "staggered", "lap": "700 mm"}))
    # The middle halves are 725 to 2175, and 600 to 1800.
    assert (low.splice.start, low.splice.top, low.splice.fits, high.splice.fits) == (750, 2150, True, False)
    assert not any(zone.spacing > 100 and zone.start < 2150 and zone.end > 750 for zone in low.zones)


def test_every_other_staggered_bar_starts_and_ends_one_lap_higher():
    found = taken_off(two_storeys({"splices": "staggered"}))
    assert pieces(found, "L1")[:3] == [("starter", 4, 800), ("starter", 4, 1600), ("bar", 8, 4300)]
    assert pieces(found, "L2")[:2] == [("bar", 4, 2960), ("bar", 4, 2160)]


def test_a_failing_column_does_not_hide_one_of_its_type_that_is_not_checked():
    columns = {"A": column("L1", "2.9 m"), "B": column("L1", "2.9 m", 9000), "C": column("L1", "2.9 m")}
    del columns["C"]["factored_loads"]
    ((_, _, (lift,)),) = column_types(calculation_of(two_storeys(columns=columns)))
    assert (lines_of(lift)["fail"], lines_of(lift)["not_checked"]) == ("B", "C")
