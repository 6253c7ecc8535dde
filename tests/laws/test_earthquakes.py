"""The laws of the other modules, for the checks that `seismic` adds."""

import random

import pytest

from calcdoc.codes.registry import EDITIONS
from tests.laws.comparing import as_file, differences
from tests.laws.projects import AXES, CODES, Amount, changed, kN, kNm, mm, projects, result_of, times
from tests.laws.test_symmetry import mirror_x, mirror_y, swap_axes

SEISMIC_CODES = [code for code in CODES if EDITIONS[code].seismic.frames]
every_code = pytest.mark.parametrize("code", SEISMIC_CODES)
CHECKS = ("confinement", "strong_column", "capacity_shear", "joint_shear", "joint_anchorage", "axial_limit", "bond")


def _shake(project, dice):
    """The wind becomes two earthquakes, and column B stands on C."""
    frames = EDITIONS[project["code"]].seismic.frames
    classes = {"along_x": dice.choice(frames), "along_y": frames[0]}
    project["seismic"] = {"frame": classes, "SDS": 0.8, "redundancy": 1.0, "overstrength": 2.5}
    project["load_cases"] |= {"W": {"kind": "earthquake", "along": "x"}, "E": {"kind": "earthquake", "along": "y"}}
    project["combinations"] = next(iter(EDITIONS[project["code"]].standard_sets))
    project["sections"]["S"]["ties"]["end_spacing"] = mm(100)
    column, storey = project["columns"]["C"], project["storeys"]["G"]
    column["loads"]["E"] = {"P": kN(60), "Mx": {"top": kNm(50), "bottom": kNm(-70)}}
    project["columns"]["B"]["loads"]["E"] = {"Mx": {"top": kNm(30), "bottom": kNm(-40)}}
    for axis in AXES:
        beam = {"b": mm(dice.uniform(250, 450)), "h": mm(500), "span": mm(6000), "count": dice.choice((1, 2))}
        beam |= {key: Amount(dice.uniform(400, 1500), "mm2") for key in ("top_steel", "bottom_steel")}
        beam |= {"bar_size": mm(20), "offset": mm(dice.choice((0, 40)))}
        top = {"beams": [beam]} | dice.choice(({"adjoining": {"column": "B"}}, {"adjoining": {"column": "B"}}, {}))
        column[axis] = {"clear_height": storey["height"] + mm(-500), "top": top, "bottom": "fixed"}


def seismic_projects(code, count=4):
    for seed, (drawn, _) in enumerate(projects(code, count, factored=False)):
        project = changed(drawn, _shake, random.Random(f"{code} {seed}"))
        yield project, result_of(project)


def ratios(result):
    checks = result["columns"]["C"]["checks"]
    return {name: {key: checks[name][key] for key in ("status", "ratio")} for name in CHECKS if name in checks}


def swap_directions(project):
    swap_axes(project)
    frame, cases = project["seismic"]["frame"], project["load_cases"]
    frame["along_x"], frame["along_y"] = frame["along_y"], frame["along_x"]
    cases["W"], cases["E"] = cases["E"], cases["W"]


def _beams(project):
    return [beam for axis in AXES for beam in project["columns"]["C"][axis]["top"]["beams"]]


def list_the_beams(project):
    for axis in AXES:
        (beam,) = beams = project["columns"]["C"][axis]["top"]["beams"]
        beams *= beam.pop("count")


def give_the_steel_by_rules(project):
    keys = ("top_steel", "bottom_steel", "bar_size", "offset")
    rules = zip("yx", _beams(project), strict=True)
    project["seismic"]["beams"] = [{"along": way} | {key: beam.pop(key) for key in keys} for way, beam in rules]


def give_the_vertical_factor(project):
    project["seismic"]["vertical"] = 0.2 * project["seismic"].pop("SDS")


def reverse_an_earthquake(project):
    for column in project["columns"].values():
        column["loads"]["E"] = times(column["loads"]["E"], -1)


@every_code
def test_another_way_to_type_the_frame_changes_no_check(code):
    changes = (
        swap_directions,
        mirror_x,
        mirror_y,
        list_the_beams,
        give_the_steel_by_rules,
        give_the_vertical_factor,
        reverse_an_earthquake,
    )
    for project, result in seismic_projects(code):
        assert len(ratios(result)) >= 4
        for change in changes:
            other = ratios(result_of(changed(project, change)))
            assert not differences(ratios(result), other, 1e-5), f"{change.__name__}\n{as_file(project)}"


def strengthen_the_beams(project):
    for beam in _beams(project):
        beam["top_steel"] *= 1.3


def open_the_hoops(project):
    project["sections"]["S"]["ties"] |= {"end_spacing": mm(130), "spacing": mm(180)}


def shake_harder(project):
    project["seismic"] |= {"SDS": 1.3, "overstrength": 3.0}


def shorten(project):
    project["columns"]["C"]["seismic"] = {"free_height": mm(1200)}


WORSE = {
    strengthen_the_beams: ("strong_column", "joint_shear", "capacity_shear"),
    open_the_hoops: ("confinement", "capacity_shear"),
    shake_harder: ("confinement", "strong_column", "capacity_shear", "axial_limit"),
    shorten: ("confinement", "capacity_shear"),
}


@every_code
def test_a_worse_frame_never_looks_better(code):
    for project, result in seismic_projects(code):
        before = ratios(result)
        for change, names in WORSE.items():
            after = ratios(result_of(changed(project, change)))
            for name in before.keys() & set(names):
                was, now = before[name], after[name]
                assert was["status"] != "fail" or now["status"] == "fail", (
                    f"{change.__name__} {name}\n{as_file(project)}"
                )
                if was["status"] == now["status"] and was["ratio"] and now["ratio"]:
                    assert now["ratio"] >= was["ratio"] * (1 - 1e-9), f"{change.__name__} {name}\n{as_file(project)}"
