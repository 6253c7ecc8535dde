"""Two storeys of one column, small enough for its quantities to be worked by hand."""

from dataclasses import replace

import yaml

from calcdoc.design.calculation import calculate
from calcdoc.reading.load import load_bytes

SECTION = {
    "shape": "rectangle",
    "b": "400 mm",
    "h": "500 mm",
    "concrete": "C30",
    "steel": "S420",
    "cover": "40 mm",
    "lap": "800 mm",
    "bars": {"size": "20 mm", "along_b": 3, "along_h": 3},
    "ties": {"size": "10 mm", "spacing": "200 mm", "legs_b": 3, "legs_h": 3},
}


def column(storey, clear_height, load=1000, **keys):
    about = {"clear_height": clear_height, "k": {"braced": 0.7}}
    loads = {"U": {"P": f"{load} kN"}}
    return {"storey": storey, "section": "S", "about_x": about, "about_y": about, "factored_loads": loads} | keys


def two_storeys(section=(), **keys):
    """A key of the section that is given as None is removed."""
    braced = {"along_x": "braced", "along_y": "braced"}
    return {
        "calcdoc": 1,
        "project": {"name": "Stack"},
        "code": "ACI 318-19",
        "units": "SI",
        "materials": {"C30": {"fc": "30 MPa"}, "S420": {"fy": "420 MPa"}},
        "sections": {"S": {key: value for key, value in (SECTION | dict(section)).items() if value is not None}},
        "storeys": {"L1": {"height": "3.5 m", **braced}, "L2": {"height": "3 m", **braced}},
        "columns": {"L1-C1": column("L1", "2.9 m", count=3), "L2-C1": column("L2", "2.4 m", count=3)},
    } | keys


def as_yaml(project):
    return yaml.safe_dump(project, sort_keys=False, allow_unicode=True).encode()


def calculation_of(project, places=()):
    """`places` are in plan, by column, with an angle."""
    model = load_bytes({"stack.yaml": as_yaml(project)})
    moved = {name: replace(model.columns[name], place=at[:2], angle=at[2]) for name, at in dict(places).items()}
    return calculate(replace(model, columns={**model.columns, **moved}))
