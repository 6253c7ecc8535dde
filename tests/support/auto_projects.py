"""Small projects with automatic sections, as data that `load_data` takes."""

import random

from calcdoc.design.calculation import calculate
from calcdoc.reading.load import load_data
from calcdoc.report.language import Wording

STRENGTH_KEYS = {
    "ACI 318-14": "fc",
    "ACI 318-19": "fc",
    "ACI 318-25": "fc",
    "ECP 203-2007": "fcu",
    "ECP 203-2020": "fcu",
    "TS 500": "fck",
}
CODES = tuple(STRENGTH_KEYS)


def section(**keys):
    transverse = {} if "spiral" in keys else {"ties": "auto"}
    return {"concrete": "C", "steel": "S", "cover": "40 mm", "bars": "auto", **transverse, **keys}


def rectangle(b=400, h=400, **keys):
    return section(shape="rectangle", b=f"{b} mm", h=f"{h} mm", **keys)


def circle(diameter=500, **keys):
    return section(shape="circle", diameter=f"{diameter} mm", **keys)


def polygon(points, *holes, **keys):
    def ring(corners):
        return [[f"{x} mm", f"{y} mm"] for x, y in corners]

    return section(shape="polygon", points=ring(points), **({"holes": list(map(ring, holes))} if holes else {}), **keys)


def ends(top, bottom):
    return {"top": f"{top} kN.m", "bottom": f"{bottom} kN.m"}


def column(name="A", axial=1000, mx=0, my=0, wind=0, height=None, count=1, **more):
    """Loads in kN and kN·m. Without a height it cannot buckle; without an axial force it has no loads."""
    about = {"clear_height": f"{height} m", "top": "fixed", "bottom": "fixed"} if height else "restrained"
    loads = {"D": {"P": f"{axial} kN", "Mx": ends(mx, -mx / 2), "My": ends(my, my / 2), **more}}
    loads["W"] = {"Mx": ends(wind, -wind)}
    found = {"storey": "L1", "section": name, "count": count, "about_x": about, "about_y": about}
    return found if axial is None else found | {"loads": loads}


def project(sections, columns, code="ACI 318-19", sway_load=None, **keys):
    storey = {"height": "6 m", "along_x": "braced", "along_y": "braced"}
    if sway_load:
        storey |= {"along_y": {"shear": "300 kN", "drift": "15 mm"}, "loads": {"D": f"{sway_load} kN"}}
    return {
        "calcdoc": 1,
        "project": {"name": "Test"},
        "code": code,
        "units": "SI",
        "materials": {"C": {STRENGTH_KEYS[code]: "30 MPa"}, "S": {"fy": "420 MPa"}},
        "sections": sections,
        "load_cases": {"D": "dead", "W": "wind"},
        "combinations": {"U1": "1.4D", "U2": "1.2D + W", "U3": "0.9D + W"},
        "storeys": {"L1": storey},
        "columns": {f"C{index}": found for index, found in enumerate(columns, 1)},
        **keys,
    }


def random_project(seed, code, **keys):
    chance = random.Random(seed)
    b, h = chance.choice((300, 350, 400)), chance.choice((350, 400, 500))
    area = b * h if seed % 4 < 2 else 0.6 * (h + 50) ** 2
    shape = (rectangle(b, h), rectangle(b, h), circle(h + 50), circle(h + 50, spiral="auto"))[seed % 4]
    columns = [
        column(
            axial=round(chance.uniform(3, 11) * area / 1e3),
            mx=round(chance.uniform(1.2, 2.8) * area * h / 1e6),
            my=round(chance.uniform(0, 1.4) * area * b / 1e6),
            wind=round(chance.uniform(0, 1) * b * h * h / 1e6),
            height=chance.choice((None, 3, 5)),
            Vy=f"{round(chance.uniform(0, 1.1) * b * h / 1e3)} kN",
        )
        for _ in range(2)
    ]
    return project({"A": shape}, columns, code, **keys)


def designed(data):
    return calculate(load_data(data))


def said(calculation, name="A"):
    """The design's verdict and notes, in English."""
    wording = Wording("en", calculation.model.units)
    words = (getattr(entry, "reason", None) or entry.title for entry in calculation.designs[name].steps)
    return " ".join(wording.plain(found, "en") for found in words)
