"""Which way the axes point, and which end is the top, makes no difference to a column."""

import math

import pytest

from tests.laws.comparing import as_file, differences, verdicts
from tests.laws.projects import AXES, DIRECTIONS, changed, every_code, kN, kNm, loads_of, mm, projects, result_of, times

_SWAPPED = [
    *(("b", "h"), ("along_b", "along_h"), ("legs_b", "legs_h"), ("about_x", "about_y"), ("along_x", "along_y")),
    *(("Mx", "My"), ("Mx_sway", "My_sway"), ("Vx", "Vy")),
]


def _swap(block, pairs):
    names = dict(pairs) | {second: first for first, second in pairs}
    swapped = {names.get(key, key): value for key, value in block.items()}
    block.clear()
    block.update(swapped)


def _loads(project):
    return [load for column in project["columns"].values() for load in loads_of(column).values()]


def _points(project):
    section = project["sections"]["S"]
    return [*section.get("points", ()), *section["bars"].get("at", ())] if section["shape"] == "polygon" else []


def swap_axes(project):
    sections = project["sections"].values()
    parts = [section[key] for section in sections for key in ("bars", "ties") if section[key] != "auto"]
    for block in (*sections, *parts, *project["columns"].values(), project["storeys"]["G"], *_loads(project)):
        _swap(block, _SWAPPED)
    for point in _points(project):
        point.reverse()


def _mirror(project, index, keys):
    for load in _loads(project):
        load.update({key: times(load[key], -1) for key in keys if key in load})
    for point in _points(project):
        point[index] *= -1


def mirror_x(project):
    _mirror(project, 0, ("My", "My_sway", "Vx"))


def mirror_y(project):
    _mirror(project, 1, ("Mx", "Mx_sway", "Vy"))


def upside_down(project):
    moments = [value for load in _loads(project) for value in load.values() if isinstance(value, dict)]
    framings = [column[axis] for column in project["columns"].values() for axis in AXES]
    for block in (*moments, *(framing for framing in framings if isinstance(framing, dict))):
        _swap(block, [("top", "bottom")])


def move_origin(project):
    for point in _points(project):
        point[:] = point[0] + mm(1234), point[1] + mm(-567)


def _turned(x, y, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return x * cos + y * -sin, x * sin + y * cos


def turn(project, degrees):
    """My and Mx are the axial force times an offset along x and y, and turn as a point does."""
    zero = {"top": kNm(0), "bottom": kNm(0)}
    for load in _loads(project):
        for about_y, about_x in (("My", "Mx"), ("My_sway", "Mx_sway")):
            if about_x in load or about_y in load:
                ends = {
                    end: _turned(load.get(about_y, zero)[end], load.get(about_x, zero)[end], degrees) for end in zero
                }
                load[about_y], load[about_x] = ({end: pair[index] for end, pair in ends.items()} for index in (0, 1))
    for point in _points(project):
        point[:] = _turned(*point, degrees)


def round_columns(code, count, **fixed):
    """Not with ACI's refined stiffness, which follows the moment about each of x and y."""
    for project, _ in projects(code, count, shapes=("circle",), alike=True, **fixed):
        if project["options"].get("stiffness") != "refined":
            yield project


def load_the_ends_only(project):
    """A `middle` moment is the peak about one axis, which does not turn as a vector."""
    for load in _loads(project):
        for key in ("Vx", "Vy"):
            load.pop(key, None)
        for key in load.keys() & {"Mx", "My"}:
            load[key].pop("middle", None)


def may_stand_on_its_base(project):
    """Such a column is bent over by an eccentric load at its top, so its two ends are not alike."""
    framings = [project["columns"]["C"][axis] for axis in AXES]
    return any(
        "pinned" in (framing.get("top"), framing.get("bottom")) or framing.get("k", {}).get("sway", 0) >= 2
        for framing in framings
        if isinstance(framing, dict)
    )


@every_code
def test_swapping_mirroring_or_upending_changes_nothing(code):
    for project, result in projects(code, 5):
        changes = [swap_axes, mirror_x, mirror_y, move_origin]
        for change in changes if may_stand_on_its_base(project) else [*changes, upside_down]:
            other = result_of(changed(project, change))
            assert not differences(verdicts(result), verdicts(other)), f"{change.__name__}\n{as_file(project)}"


@every_code
def test_turning_a_round_column_s_loads_from_bar_to_bar_changes_nothing(code):
    for drawn in round_columns(code, 6):
        project = changed(drawn, load_the_ends_only)
        turned = changed(project, turn, 360 / project["sections"]["S"]["bars"]["count"])
        assert not differences(verdicts(result_of(project)), verdicts(result_of(turned)), 1e-5), as_file(project)


def load_between_the_ends(project, degrees):
    """A case with no end moments, whose `middle` moments do turn as a vector."""
    about_y, about_x = _turned(kNm(40), kNm(15), degrees)
    project["load_cases"]["Q"] = "dead"
    project["combinations"] = {name: f"{typed} + Q" for name, typed in project["combinations"].items()}
    project["columns"]["C"]["loads"]["Q"] = {"Mx": {"middle": about_x}, "My": {"middle": about_y}}
    project["storeys"]["G"]["loads"]["Q"] = kN(0)


def _utilisations(project, degrees, *, between_ends):
    """In the combinations where the column is slender or round."""
    project = changed(changed(project, load_the_ends_only), turn, degrees)
    if between_ends and "loads" in project["columns"]["C"]:
        load_between_the_ends(project, degrees)
    is_round = project["sections"]["S"]["shape"] == "circle"
    return {
        name: found["utilisation"]
        for name, found in result_of(project)["columns"]["C"]["combinations"].items()
        if is_round or found["about_x"]["slender"] or found["about_y"]["slender"]
    }


@every_code
def test_load_between_a_round_column_s_ends_turns_too(code):
    for project in round_columns(code, 4, factored=False):
        angles = 0, 360 / project["sections"]["S"]["bars"]["count"]
        first, second = (_utilisations(project, angle, between_ends=True) for angle in angles)
        assert not differences(first, second, 1e-5), as_file(project)


def make_slender_and_braced(project):
    column = project["columns"]["C"]
    ends = {"top": "pinned", "bottom": "pinned"} if column["about_x"] == "restrained" else column["about_x"]
    column |= dict.fromkeys(AXES, ends | {"clear_height": mm(7500), "length": mm(8000)})
    project["storeys"]["G"] |= dict.fromkeys(DIRECTIONS, "braced")


# ECP's safety factors follow e/t, and t is the overall depth along x or y.
TOLERANCES = {"ECP 203-2007": 0.025, "ECP 203-2020": 0.025}


@every_code
@pytest.mark.parametrize("between_ends", [False, True])
def test_turning_a_slender_polygon_with_its_loads_changes_no_utilisation(code, between_ends):
    compared = 0
    for drawn, _ in projects(code, 3, shapes=("ell", "tee"), alike=True):
        project = changed(drawn, make_slender_and_braced)
        first, second = (_utilisations(project, angle, between_ends=between_ends) for angle in (0, 25))
        compared += len(first)
        assert not differences(first, second, TOLERANCES.get(code, 1e-5)), as_file(project)
    assert compared


def bend_by_wind_alone(project):
    """A greater magnifier lowers a moment that the wind opposes, and with it the utilisation."""
    for case in "DL":
        load = project["columns"]["C"]["loads"][case]
        project["columns"]["C"]["loads"][case] = {"P": load["P"]}


@every_code
def test_a_polygon_at_an_angle_does_not_stiffen_its_storey(code):
    """The storey sways along x or y, and counts a skew section with its least inertia. That may only be safer."""
    for drawn, _ in projects(code, 3, shapes=("tee",), alike=True, factored=False):
        project = changed(drawn, bend_by_wind_alone)
        principal, skew = (_utilisations(project, angle, between_ends=False) for angle in (0, 25))
        for name, utilisation in principal.items():
            least = (utilisation or math.inf) * (1 - TOLERANCES.get(code, 1e-5))
            assert (skew[name] or math.inf) >= least, as_file(project)


def design_automatically(project):
    project["sections"]["S"] |= {"bars": "auto", "ties": "auto"}


@every_code
def test_automatic_design_chooses_the_same_steel_either_way_round(code):
    for drawn, _ in projects(code, 1, shapes=("rectangle", "circle")):
        project = changed(drawn, design_automatically)
        chosen = result_of(project)["sections"]["S"]
        # A ring of six or ten bars is another ring once the axes are swapped.
        for change in (mirror_x, swap_axes if "b" in project["sections"]["S"] else mirror_y):
            other = result_of(changed(project, change))["sections"]["S"]
            assert other["As"] == pytest.approx(chosen["As"]), f"{change.__name__}\n{as_file(project)}"
