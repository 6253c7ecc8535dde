"""A 400 mm square column with eight 20 mm bars, under any code."""

import calcdoc
from tests.support.columns import assert_printable

ACI, ECP, TS = CODES = ("ACI 318-19", "ECP 203-2007", "TS 500")
STRENGTH_KEYS = {"ACI": "fc", "ECP": "fcu", "TS": "fck", "EN": "fck"}
SQUARE = {
    "shape": "rectangle",
    "b": "400 mm",
    "h": "400 mm",
    "cover": "40 mm",
    "bars": {"size": "20 mm", "along_b": 3, "along_h": 3},
    "ties": {"size": "10 mm", "spacing": "150 mm", "legs_b": 3, "legs_h": 3},
}
CIRCLE = {
    "shape": "circle",
    "diameter": "500 mm",
    "cover": "40 mm",
    "bars": {"size": "20 mm", "count": 12},
    "ties": {"size": "10 mm", "spacing": "100 mm"},
}


def ends(top, bottom, **more):
    return {end: f"{moment} kN.m" for end, moment in {"top": top, "bottom": bottom, **more}.items()}


def framed(height, top="fixed", bottom="fixed", **more):
    return {"clear_height": f"{height} mm", "top": top, "bottom": bottom, **more}


def own_k(height, **k):
    return {"clear_height": f"{height} mm", "k": k}


def entry(load=None, about_x="restrained", about_y="restrained", **more):
    loads = {"factored_loads": {"U": load}} if load else {}
    column = {"storey": "G", "section": "S", "about_x": about_x, "about_y": about_y, **loads, **more}
    return {key: value for key, value in column.items() if value is not None}


def project(code, columns, section=None, storey=None, strength=30, **top):
    """`columns` is one column's entry, which is named C, or several by name."""
    shape = section if "shape" in (section or {}) else SQUARE | (section or {})
    key = STRENGTH_KEYS[code.split()[0]]
    return {
        "calcdoc": 1,
        "project": {"name": "Test"},
        "code": code,
        "units": "SI",
        "materials": {"K": {key: f"{strength} MPa"}, "Weak": {key: "20 MPa"}, "Y": {"fy": "400 MPa"}},
        "sections": {"S": {"concrete": "K", "steel": "Y"} | shape},
        "storeys": {"G": {"height": "7 m", "along_x": "braced", "along_y": "braced"} | (storey or {})},
        "columns": {"C": columns} if "section" in columns else columns,
    } | top


def run(*arguments, **more):
    """The JSON result, with column C, its combination U and that one's moments about x at hand."""
    result = calcdoc.calculate(calcdoc.Project(project(*arguments, **more)))
    assert_printable(result._calculation)
    tree = result.to_dict()
    column = tree["columns"]["C"]
    combination = column["combinations"].get("U", {})
    statuses = {name: check["status"] for name, check in column["checks"].items()}
    return tree | {"C": column, "U": combination, "x": combination.get("about_x"), "is": statuses}
