"""Two ways to type the same building give the same result."""

import pytest

from calcdoc.codes.registry import EDITIONS
from tests.laws.comparing import as_file, differences, verdicts
from tests.laws.projects import (
    COMBINATIONS,
    Amount,
    changed,
    each_amount,
    every_code,
    expression,
    factor_loads,
    loads_of,
    mm,
    projects,
    result_of,
    times,
)
from tests.laws.test_symmetry import design_automatically, load_the_ends_only

_POUND, _INCH = 4.4482216152605, 25.4
_US = {
    "mm": Amount(1 / _INCH, "in"),
    "kN": Amount(1 / _POUND, "kip"),
    "kN.m": Amount(1000 / (_POUND * 12 * _INCH), "kip.ft"),
    "MPa": Amount(_INCH**2 / _POUND, "psi"),
}


def _by_case(project):
    return [block["loads"] for block in (*project["columns"].values(), project["storeys"]["G"])]


def split_the_dead_load(project):
    project["load_cases"]["SDL"] = "dead"
    for loads in _by_case(project):
        loads["D"], loads["SDL"] = times(loads["D"], 0.7), times(loads["D"], 0.3)
    project["combinations"] = {name: expression(each | {"SDL": each["D"]}) for name, each in COMBINATIONS.items()}


def reverse_the_wind_and_its_factors(project):
    loads = project["columns"]["C"]["loads"]
    loads["W"] = times(loads["W"], -1)
    for name in ("U2", "U3"):
        project["combinations"][name] = expression(COMBINATIONS[name] | {"W": -COMBINATIONS[name]["W"]})


def nest_combinations(project):
    project["combinations"]["U2"] = "0.625 U1 + 0.325 D + 1.3 W"


def reorder(project):
    for block in (project, *project.values(), *_by_case(project), *project["columns"].values()):
        for key in reversed(list(block)) if isinstance(block, dict) else ():
            block[key] = block.pop(key)


def rename(project):
    project["sections"]["A"] = project["sections"].pop("S")
    project["columns"]["C"]["section"] = "A"
    project["columns"]["Z"] = project["columns"].pop("B")
    project["load_cases"]["Gust"] = project["load_cases"].pop("W")
    project["columns"]["C"]["loads"]["Gust"] = project["columns"]["C"]["loads"].pop("W")
    project["combinations"] = {name: typed.replace("W", "Gust") for name, typed in project["combinations"].items()}


def copy_instead_of_counting(project):
    for name, column in list(project["columns"].items()):
        project["columns"] |= {f"{name}{number}": column for number in range(1, column.pop("count"))}


def type_in_us_units(project):
    """Bars keep their metric sizes, which are names as well as lengths."""
    sizes = {name: (section["bars"]["size"], section["ties"]["size"]) for name, section in project["sections"].items()}
    project |= each_amount(project, lambda amount: _US[amount.unit] * amount.value)
    for name, section in project["sections"].items():
        section["bars"]["size"], section["ties"]["size"] = sizes[name]


def type_member_end_moments(project):
    project["options"]["moment_signs"] = "member_end"
    for load in loads_of(project["columns"]["C"]).values():
        for key in load.keys() & {"Mx", "My"}:
            load[key]["bottom"] *= -1


def add_an_empty_case(project):
    project["load_cases"]["S"] = "snow"
    project["combinations"]["U1"] += " + 0.5 S"
    project["columns"]["C"]["loads"]["S"] = {"P": Amount(0, "kN")}
    project["storeys"]["G"]["loads"]["S"] = Amount(0, "kN")


def add_another_storey(project):
    project["storeys"]["H"] = times(project["storeys"]["G"], 1.1)
    project["columns"]["D"] = project["columns"]["B"] | {"storey": "H", "section": "S"}


RETYPINGS = (
    *(split_the_dead_load, reverse_the_wind_and_its_factors, nest_combinations, reorder, rename),
    *(copy_instead_of_counting, type_in_us_units, type_member_end_moments, add_an_empty_case, add_another_storey),
)


@every_code
def test_retyping_changes_nothing(code):
    for project, result in projects(code, 2, factored=False):
        for change in RETYPINGS:
            other = result_of(changed(project, change))
            assert not differences(verdicts(result), verdicts(other)), f"{change.__name__}\n{as_file(project)}"


@every_code
def test_factored_loads_give_what_their_cases_give(code):
    for drawn, _ in projects(code, 4, factored=False):
        project = changed(drawn, load_the_ends_only)
        # A creep ratio of quasi-permanent to design moments needs the unfactored cases, which factored loads have lost.
        for column in project["columns"].values() if "creep" in EDITIONS[code].keys else ():
            column["effective_creep"] = 1.5
        by_case, factored = result_of(project), result_of(changed(project, factor_loads))
        assert not differences(verdicts(by_case), verdicts(factored)), as_file(project)


def write_out(project, chosen):
    bars, ties, section = chosen["bars"], chosen["ties"], project["sections"]["S"]
    section["ties"] = {"size": mm(ties["size"]), "spacing": mm(ties["spacing"])}
    if "end_spacing" in ties:
        section["ties"]["end_spacing"] = mm(ties["end_spacing"])
    if section["shape"] == "circle":
        section["bars"] = {"size": mm(bars["size"]), "count": bars["count"]}
    else:
        section["bars"] = {"size": mm(bars["size"]), "along_b": bars["along_b"], "along_h": bars["along_h"]}
        section["ties"] |= {"legs_b": ties["legs_b"], "legs_h": ties["legs_h"]}


@every_code
def test_an_automatic_design_checks_as_it_does_written_out(code):
    for drawn, _ in projects(code, 1, shapes=("rectangle", "circle")):
        project = changed(drawn, design_automatically)
        designed = result_of(project)
        written = result_of(changed(project, write_out, designed["sections"]["S"]))
        assert written["sections"]["S"]["As"] == pytest.approx(designed["sections"]["S"]["As"])
        assert not differences(verdicts(designed), verdicts(written)), as_file(project)
