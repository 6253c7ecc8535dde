"""Seeded projects under any code. `CALCDOC_SEEDS=20 pytest tests/laws` tries twenty times as many."""

import copy
import math
import os
import random
from dataclasses import dataclass

import pytest

import calcdoc
from calcdoc.codes.registry import EDITIONS, code_class

CODES = {edition: code_class(edition) for edition in EDITIONS}
# The top-level keys without which a code refuses a project, by the code's name.
NEEDED = {"EN 1992-1-1": {"annex": "recommended"}}
every_code = pytest.mark.parametrize("code", CODES)

OPTIONS = {
    "stiffness": ("reinforced", "reinforced", "gross", "refined"),
    "sway_magnifier": ("critical_load", "critical_load", "stability_index"),
    "gyration": ("exact", "approximate"),
    "second_order": ("nominal_curvature", "nominal_curvature", "nominal_stiffness"),
}
COMBINATIONS = {
    "U1": {"D": 1.4, "L": 1.6},
    "U2": {"D": 1.2, "L": 1.0, "W": 1.3},
    "U3": {"D": 0.9, "W": -1.3},
}
POLYGONS = {
    "ell": (
        [(0, 0), (600, 0), (600, 250), (250, 250), (250, 500), (0, 500)],
        [(60, 60), (300, 60), (540, 60), (540, 190), (190, 190), (190, 440), (60, 440), (60, 250)],
    ),
    "tee": (
        [(-125, 0), (125, 0), (125, 250), (300, 250), (300, 500), (-300, 500), (-300, 250), (-125, 250)],
        [(-65, 60), (65, 60), (65, 310), (240, 310), (240, 440), (0, 440), (-240, 440), (-240, 310), (-65, 310)],
    ),
}
SHAPES = ("rectangle", "rectangle", "circle", *POLYGONS)
AXES, DIRECTIONS = ("about_x", "about_y"), ("along_x", "along_y")


@dataclass(frozen=True)
class Amount:
    value: float
    unit: str

    def __mul__(self, factor):
        return Amount(self.value * factor, self.unit)

    def __add__(self, other):
        return Amount(self.value + other.value, self.unit)

    def __repr__(self):
        return f"{self.value + 0.0:.13g} {self.unit}"


def mm(value):
    return Amount(value, "mm")


def kN(value):
    return Amount(value, "kN")


def kNm(value):
    return Amount(value, "kN.m")


def MPa(value):
    return Amount(value, "MPa")


def each_amount(data, change):
    """A copy that shares no block, with every amount changed."""
    if isinstance(data, dict):
        return {key: each_amount(value, change) for key, value in data.items()}
    if isinstance(data, list):
        return [each_amount(value, change) for value in data]
    return change(data) if isinstance(data, Amount) else data


def times(data, factor):
    return each_amount(data, lambda amount: amount * factor)


def changed(project, change, *arguments):
    """`change` works in place."""
    other = times(project, 1)
    change(other, *arguments)
    return other


def calculated(project, folder=None):
    return calcdoc.calculate(calcdoc.Project(each_amount(project, repr), folder=folder))


def result_of(project):
    return calculated(project).to_dict()


def loads_of(column):
    return column.get("loads") or column.get("factored_loads") or {}


def expression(factors):
    return " ".join(f"{factor:+g} {case}" for case, factor in factors.items()).removeprefix("+")


def projects(code, count, **fixed):
    """Each seed's first draw that the code accepts, with its result. Column C is the one to watch."""
    for seed in range(count * int(os.environ.get("CALCDOC_SEEDS", "1"))):
        dice = random.Random(f"{code} {seed} {fixed}")
        for attempts_left in reversed(range(30)):
            project = _project(dice, code, **fixed) | {"project": {"name": f"Seed {seed}"}}
            try:
                result = result_of(project)
            except calcdoc.InputError:
                if not attempts_left:
                    raise
            else:
                yield project, result
                break


def bare_project(code):
    return {
        "calcdoc": 1,
        "project": {"name": "Test"},
        "code": code,
        "units": "SI",
        **copy.deepcopy(NEEDED.get(code, {})),
    }


def _project(dice, code, shapes=SHAPES, *, alike=False, factored=None):
    """`alike` frames both axes and both directions in the same way."""
    rules, height, shape = CODES[code], dice.uniform(2800, 6500), dice.choice(shapes)
    alike = alike or dice.random() < 0.25
    about, along = [_framing(dice, height) for _ in AXES], [_lateral(dice) for _ in DIRECTIONS]
    column = {"storey": "G", "section": "S", "count": dice.choice((2, 6))}
    column |= {"about_x": about[0], "about_y": about[not alike], "loads": _loads(dice)}
    stiff = {"clear_height": mm(height - 500), "top": "fixed", "bottom": "fixed"}
    other = {"storey": "G", "section": "T", "count": dice.choice((1, 3)), "about_x": stiff, "about_y": stiff}
    other["loads"] = {"D": {"P": kN(500)}, "L": {"P": kN(150)}}
    totals = {
        case: column["loads"][case]["P"] * column["count"] + other["loads"][case]["P"] * other["count"] for case in "DL"
    }
    storey = {"height": mm(height), "along_x": along[0], "along_y": along[not alike], "loads": totals}
    project = bare_project(code) | {
        "options": {key: dice.choice(values) for key, values in OPTIONS.items() if key in rules.options},
        "materials": {"K": {EDITIONS[code].strength_key: MPa(dice.uniform(25, 45))}, "Y": {"fy": MPa(400)}},
        "sections": {"S": _section(dice, shape), "T": _rectangle(450, 450, 3, 3, 20)},
        "load_cases": {"D": "dead", "L": {"kind": "live", "sustained": dice.choice((0, 0.3))}, "W": "wind"},
        "combinations": {name: expression(factors) for name, factors in COMBINATIONS.items()},
        "storeys": {"G": storey},
        "columns": {"C": column, "B": other},
    }
    return changed(project, factor_loads if (dice.random() < 0.3 if factored is None else factored) else len)


def _rectangle(b, h, along_b, along_h, size):
    return {
        "shape": "rectangle",
        "b": mm(b),
        "h": mm(h),
        "concrete": "K",
        "steel": "Y",
        "cover": mm(40),
        "bars": {"size": mm(size), "along_b": along_b, "along_h": along_h},
        "ties": {"size": mm(10), "spacing": mm(150), "legs_b": along_b, "legs_h": along_h},
    }


def _section(dice, shape):
    size = dice.choice((16, 20, 25))
    if shape == "rectangle":
        sides = dice.uniform(280, 550), dice.uniform(280, 650)
        return _rectangle(*sides, dice.randint(2, 4), dice.randint(2, 4), size)
    common = {"concrete": "K", "steel": "Y", "ties": {"size": mm(10), "spacing": mm(150)}}
    if shape == "circle":
        bars = {"size": mm(size), "count": dice.choice((8, 12))}
        return {"shape": shape, "diameter": mm(dice.uniform(350, 600)), "cover": mm(40), "bars": bars, **common}
    corners, bars = ([[mm(x), mm(y)] for x, y in points] for points in POLYGONS[shape])
    return {"shape": "polygon", "points": corners, "bars": {"size": mm(size), "at": bars}, **common}


def _framing(dice, height):
    def ratio():
        return {"psi": round(math.exp(dice.uniform(-1.5, 1.7)), 2)}

    def joint():
        beam = {"b": mm(300), "h": mm(dice.uniform(350, 700)), "span": mm(dice.uniform(4000, 8000)), "count": 2}
        return {"adjoining": {"section": "T", "length": mm(3500)}, "beams": [beam]}

    ends = dice.choice(
        [
            None,
            *({"top": top, "bottom": "fixed"} for top in ("fixed", "pinned", "free", ratio(), joint())),
            *({"top": ratio(), "bottom": bottom} for bottom in (ratio(), ratio(), "pinned")),
            {"top": joint(), "bottom": joint()},
            {"top": "pinned", "bottom": "pinned"},
            {"k": {"braced": round(dice.uniform(0.6, 1), 2), "sway": round(dice.uniform(1.1, 2.2), 2)}},
        ]
    )
    return {"clear_height": mm(height - dice.choice((400, 600))), **ends} if ends else "restrained"


def _lateral(dice):
    by_drift = {"shear": kN(400), "drift": mm(math.exp(dice.uniform(0.5, 3.6)))}
    return dice.choice(("braced", "braced", "braced", "sway", "sway", by_drift, by_drift | {"frame": "sway"}))


def _loads(dice):
    axial, eccentricity = dice.uniform(500, 1100), math.exp(dice.uniform(-4.5, -1.3))
    bent = dice.choice((("Mx",), ("My",), ("Mx", "My"), ("Mx", "My"), ("Mx", "My")))
    loads = {"D": {"P": kN(axial)}, "L": {"P": kN(0.35 * axial)}, "W": {"P": kN(dice.uniform(-0.15, 0.15) * axial)}}
    for key in bent:
        for case, share in (("D", 1), ("L", 0.4), ("W", dice.choice((0.2, 1)))):
            top, bottom = (share * axial * eccentricity * dice.uniform(-1, 1) for _ in range(2))
            bottom = -top * dice.uniform(0.6, 1.4) if case == "W" else bottom
            loads[case][key] = {"top": kNm(top), "bottom": kNm(bottom)}
    if dice.random() < 0.2:
        middle = dice.choice((-1.2, 1.2)) * axial * eccentricity
        loads["D"][bent[0]]["middle"] = kNm(middle)
        loads["D"]["Vy" if bent[0] == "Mx" else "Vx"] = kN(abs(middle) * 2)
    return loads


def _combined(factors, by_case):
    """The sum of like blocks of amounts, each times its case's factor."""
    present = {case: value for case, value in by_case.items() if case in factors}
    if all(isinstance(value, Amount) for value in present.values()):
        first, *others = (value * factors[case] for case, value in present.items())
        return sum(others, first)
    keys = dict.fromkeys(key for block in present.values() for key in block)
    return {key: _combined(factors, {case: b[key] for case, b in present.items() if key in b}) for key in keys}


def factor_loads(project):
    """The same loads, typed by combination."""
    lasting = {"D": 1, "L": project["load_cases"]["L"]["sustained"], "W": 0}
    for column in project["columns"].values():
        loads, column["factored_loads"] = column.pop("loads"), {}
        for name, factors in COMBINATIONS.items():
            load = column["factored_loads"][name] = _combined(factors, loads)
            load["sustained"] = _combined(factors, {case: each["P"] * lasting[case] for case, each in loads.items()})
            for key in ("Mx", "My"):
                if key in load and "W" in factors:
                    load[f"{key}_sway"] = times(loads["W"][key], factors["W"])
    storey = project["storeys"]["G"]
    totals = storey.pop("loads")
    storey["factored_loads"] = {name: _combined(factors, totals) for name, factors in COMBINATIONS.items()}


def scale_loads(project, factor):
    for block in (*project["columns"].values(), project["storeys"]["G"]):
        for key in block.keys() & {"loads", "factored_loads"}:
            block[key] = times(block[key], factor)
