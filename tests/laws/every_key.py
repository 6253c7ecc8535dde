"""Projects that between them hold every key of the schema, and another value for each."""

from calcdoc.codes.registry import EDITIONS
from calcdoc.reading.schema import json_schema
from tests.laws.projects import POLYGONS, Amount, MPa, bare_project, kN, kNm, mm, times
from tests.support.force_tables import as_csv, as_xlsx, etabs, member, titled
from tests.support.models import e2k, grid, plain_forces

HEADS = ["Code", "Units", "Rule", "Fingerprint", "Finding", "Checked by", "Date", "Printing"]
SCHEMA = json_schema()
BLOCKS = SCHEMA["$defs"] | {"": SCHEMA}
KEYS = {(block, key) for block, schema in BLOCKS.items() for key in schema.get("properties", ())}


def _alternatives(schema):
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        return [BLOCKS[name] | {"block": name}]
    return [each for part in schema["anyOf"] for each in _alternatives(part)] if "anyOf" in schema else [schema]


def places(data, schema=SCHEMA | {"block": ""}, path=()):
    """Each key in the data: its block and name in the schema, its path, and the words that it may take."""
    for option in _alternatives(schema):
        if isinstance(data, list) and isinstance(option.get("items"), dict):
            for index, item in enumerate(data):
                yield from places(item, option["items"], (*path, index))
        elif isinstance(data, dict) and "block" in option and data.keys() <= option["properties"].keys():
            for key, value in data.items():
                inner = option["properties"][key]
                yield (option["block"], key), (*path, key), [w for o in _alternatives(inner) for w in o.get("enum", ())]
                yield from places(value, inner, (*path, key))
        elif isinstance(data, dict) and isinstance(option.get("additionalProperties"), dict):
            for name, value in data.items():
                yield from places(value, option["additionalProperties"], (*path, name))
        else:
            continue
        return


def at(data, path):
    for key in path:
        data = data[key]
    return data


def replaced(project, path, value):
    """None removes the key."""
    other = times(project, 1)
    at(other, path[:-1])[path[-1]] = value
    if value is None:
        del at(other, path[:-1])[path[-1]]
    return other


_PORTAL = grid(levels=(0, 4))
_OTHER_NAMES = {
    "K": "Weak",
    "Weak": "K",
    "Y": "Mild",
    "Mild": "Y",
    "S": "T",
    "T": "S",
    "G": "H",
    "H": "G",
    "D": "SDL",
    "L": "L2",
    "C1": "C2",
    "L1": "L2",
    "W": "W2",
    "U": "V",
    "D + L": "D",
    "a.svg": "b.svg",
    "a.css": "b.css",
    "a": "b",
    "a.csv": "b.csv",
    "a.xlsx": "b.xlsx",
    "a.e2k": "b.e2k",
    "a-beams.csv": "b-beams.csv",
    "Sheet 1": "Sheet 2",
    "#112233": "#332211",
    "2025-03-31": "2025-04-01",
    "dead": "live",
    "Axial": "Other",
    "kN": "tf",
    "m": "ft",
    "kN.m": "tf.m",
}


def other_values(value, words):
    """The first that the project accepts is tried. A block is changed by its own keys, or else left out."""
    if isinstance(value, str) and value in words:
        return [word for word in words if word != value]
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int):
        return [value + 1, value - 1, value + 90]
    if isinstance(value, float | Amount):
        return [value * 0.8, value * 1.05]
    if isinstance(value, str):
        return [_OTHER_NAMES.get(value, f"{value} too")]
    if isinstance(value, dict) and all(isinstance(text, str) for text in value.values()):
        return [None, *(value | {key: other_values(text, ())[0]} for key, text in value.items())]
    return [None, times(value, 1.05), *words]


def _ends(top, bottom):
    return {"top": kNm(top), "bottom": kNm(bottom)}


def _rectangle(**more):
    bars = {"size": mm(20), "along_b": 3, "along_h": 4}
    ties = {"size": mm(10), "spacing": mm(150), "legs_b": 2, "legs_h": 3}
    common = {"concrete": "K", "steel": "Y", "cover": mm(40), "bars": bars, "ties": ties}
    return {"shape": "rectangle", "b": mm(400), "h": mm(500), **common, **more}


def _base(code, **more):
    key = EDITIONS[code].strength_key
    concrete = {key: MPa(35), "Ec": MPa(28000), "aggregate": mm(25)}
    materials = {"K": concrete, "Weak": {key: MPa(20), "density": Amount(2400, "kg/m3")}}
    materials |= {"Y": {"fy": MPa(400), "Es": MPa(200000)}, "Mild": {"fy": MPa(280)}}
    return bare_project(code) | {"materials": materials} | more


def _column(**more):
    return {"storey": "G", "section": "S", "about_x": "restrained", "about_y": "restrained", **more}


def _storeys(**more):
    braced = {"height": mm(6000), "along_x": "braced", "along_y": "braced"}
    return {"G": braced | more, "H": braced | {"height": mm(6500)}}


def _by_case(code):
    beam = {"b": mm(300), "h": mm(550), "span": mm(6000), "concrete": "Weak", "flange_factor": 1.5, "count": 2}
    joint = {"adjoining": {"section": "T", "length": mm(3500)}, "beams": [beam]}
    dead = {"P": kN(700), "Mx": _ends(30, 10) | {"middle": kNm(50)}, "My": _ends(20, -5), "Vx": kN(20), "Vy": kN(60)}
    column = _column(
        count=3,
        position="edge",
        about_x={"clear_height": mm(5400), "length": mm(6200), "top": joint, "bottom": "fixed"},
        about_y={"clear_height": mm(5400), "top": {"psi": 2.0}, "bottom": "fixed", "transverse_load": False},
        loads={"D": dead, "L": {"P": kN(200)}, "L2": {"P": kN(100)}, "W": {"Mx": _ends(40, -40)}},
        live_reduction=0.8,
        floor_concrete={"concrete": "Weak", "treatment": "confined"},
    )
    lateral = {"frame": "sway", "shear": kN(300), "drift": mm(8), "sustained_shear": kN(30)}
    return _base(
        code,
        annex="recommended",
        options={
            "stiffness": "reinforced",
            "sway_magnifier": "critical_load",
            "gyration": "approximate",
            "moment_signs": "diagram",
            "second_order_limit": "larger_end",
        },
        sections={
            "S": _rectangle(tie_steel="Mild", lap=mm(1000), splices="lapped", exposure="indoor"),
            "T": _rectangle(h=mm(600)),
        },
        load_cases={
            "D": "dead",
            "L": {"kind": "live", "sustained": 0.3, "one_of": "floors"},
            "L2": {"kind": "live", "one_of": "floors"},
            "W": {"kind": "wind"},
        },
        combinations={"standard": "ASCE 7-16", "live_factor": 0.7},
        storeys=_storeys(along_y=lateral, loads={"D": kN(2100), "L": kN(600), "L2": kN(300)}),
        columns={"C": column},
        p_delta={"load": "D + L", "Cd": 4.0, "beta": 0.9},
    )


def _factored(code):
    load = {"P": kN(900), "sustained": kN(500), "Vx": kN(30), "Vy": kN(40), "Mx": _ends(60, -30), "My": _ends(40, -20)}
    load |= {"Mx_sway": _ends(30, -30), "My_sway": _ends(20, -20)}
    own = {"clear_height": mm(5400), "k": {"braced": 0.9, "sway": 1.4}}
    fixed = {"clear_height": mm(5400), "top": "fixed", "bottom": "fixed"}
    storeys = _storeys(
        along_x={"shear": kN(100), "estimate": "cracked", "frame": "sway"},
        along_y={"frame": "sway", "critical_load": kN(9000), "bracing_stiffness": Amount(5, "kN/mm")},
        factored_loads={"U": kN(900)},
    )
    column = _column(about_x=own, about_y=fixed, factored_loads={"U": load})
    return _base(code, sections={"S": _rectangle()}, storeys=storeys, columns={"C": column})


def _with_section(code, section, **more):
    column = _column(factored_loads={"U": {"P": kN(900), "Mx": _ends(60, -30)}})
    section = {"concrete": "K", "steel": "Y"} | section
    return _base(code, sections={"S": section}, storeys=_storeys(), columns={"C": column}, **more)


def _sections(code):
    corners, bars = ([{"x": mm(x), "y": mm(y)} for x, y in points] for points in POLYGONS["ell"])
    bars[0]["size"] = mm(25)
    hole = [[mm(x), mm(y)] for x, y in ((105, 105), (145, 105), (145, 145))]
    polygon = {"shape": "polygon", "points": corners, "holes": [hole], "bars": {"size": mm(20), "at": bars}}
    circle = {"shape": "circle", "diameter": mm(500), "cover": mm(40), "bars": {"size": mm(20), "count": 8}}
    by_edge = {"size": mm(20), "corner_size": mm(25), "along_b": 3, "along_h": 3, "edge": mm(65)}
    yield _with_section(code, polygon | {"ties": {"size": mm(10), "spacing": mm(150)}})
    yield _with_section(code, circle | {"spiral": {"size": mm(10), "pitch": mm(60)}})
    yield _with_section(code, _rectangle(bars=by_edge))
    sizes = {"bar_sizes": [mm(18)], "tie_sizes": [mm(14)]}
    yield _with_section(code, _rectangle(bars="auto", ties="auto"), design=sizes)
    yield _with_section(code, _rectangle(), design={"types": 2, "extra_steel": 0.1})
    yield _with_section(code, circle | {"bars": "auto", "ties": "auto"})


def _building(code):
    per_area, carried = Amount(2, "kN/m2"), {"length": mm(6000)}
    tributary = {
        "floors": 4,
        "allowance": 1.1,
        "area": Amount(25, "m2"),
        "slab": mm(200),
        "finishes": per_area,
        "live": per_area,
        "dead_force": kN(10),
        "live_force": kN(5),
        "unit_weight": Amount(25, "kN/m3"),
        "beams": [{"b": mm(250), "h": mm(400), **carried}],
        "walls": [{"load": Amount(8, "kN/m"), **carried}],
        "dead_case": "D",
        "live_case": "L",
    }
    common = {"concrete": "K", "steel": "Y"}
    yield _base(
        code,
        load_cases={"D": "dead", "SDL": "dead", "L": "live", "L2": "live"},
        combinations={"U": "1.4 D + 1.2 SDL + 1.6 L + L2"},
        sizing={
            "A": common | {"steel_ratio": 0.015, "P": kN(3000), "b": mm(300), "step": mm(70)},
            "B": common | {"tributary": tributary},
        },
        sections={"S": _rectangle()},
        storeys=_storeys(),
        columns={"C": _column(tributary=tributary)},
    )
    wall = {"thickness": mm(250), "length": mm(4000), "along": "x", "count": 2}
    bracing = {"height": mm(20000), "storeys": 3, "load": kN(50000), "concrete": "K", "walls": [wall]}
    yield _with_section(code, _rectangle(), bracing=bracing)


def _imported(code):
    framing = {"clear_height": "from_table", "top": "fixed", "bottom": "fixed"}
    rule = {"section": "S", "about_x": framing, "about_y": framing, "position": "edge", "angle": 0, "drawn": "upwards"}
    rule |= {"live_reduction": 0.8, "floor_concrete": {"concrete": "Weak"}}
    skip = {"storey": "L1", "label": "C1", "skip": "Steel"}
    forces = {"file": "a.xlsx", "sheet": "Sheet 1", "second_order": False, "global_x": "y", "columns": [rule, skip]}
    storeys = {name: {"height": mm(3000), "along_x": "braced", "along_y": "braced"} for name in ("L1", "L2")}
    common = {"sections": {"S": _rectangle(), "T": _rectangle(h=mm(600))}, "storeys": storeys}
    by_case = {
        "load_cases": {"D": "dead", "L": "live", "W": "wind", "W2": "wind"},
        "combinations": {"U1": "1.2D + L + W", "U2": "D + W2"},
    }
    more = {"storey_loads": "from_table", "drift_cases": "W", "skip_cases": {"U": "Factored", "V": "Factored"}}
    yield _base(code, **common, **by_case, forces=forces | more)
    forces["columns"] = [{key: value for key, value in rule.items() if key != "live_reduction"}]
    forces |= {"combinations": "U", "skip_cases": {"*": "Not wanted"}}
    yield _base(code, **common, forces=forces)
    own = {"file": "bare.csv", "units": {"force": "kN", "length": "m", "moment": "kN.m"}, "headers": {"P": "Axial"}}
    forces = {key: value for key, value in forces.items() if key != "sheet"}
    yield _base(code, **common, forces=forces | own)


def _modelled(code):
    model = {"file": "a.e2k", "frame": "braced", "combinations": "U"}
    for keys in (model, model | {"along_x": "braced", "along_y": "braced"}):
        project = bare_project(code)
        yield project | {"model": keys, "forces": {"file": "model.csv", "storey_loads": "sum_of_columns"}}


def _particulars(code):
    revision = {"id": "A", "date": "2025-03-31", "description": "First"}
    revision |= {"prepared": "Engineer A", "checked": "Engineer B", "approved": "Engineer C"}
    project = {"name": "Test", "number": "No. 1", "client": {"en": "Client", "ar": "المالك"}, "location": "Site"}
    project |= {"firm": {"name": "Firm", "logo": "a.svg"}, "revisions": [revision], "notes": "A note"}
    appearance = {"paper": "A4", "arabic_terms": "egypt_gulf", "colour": "#112233", "tint": "#112233"}
    appearance |= {"stylesheet": "a.css", "templates": "a"}
    return _base(code, project=project, report=appearance, language="both", confirmations="a.csv")


def _shaken(code):
    """Under a code that has no rules for earthquakes, none is accepted."""
    frames = EDITIONS[code].seismic.frames or ("special",)
    steel = {
        key: Amount(area, "mm2") for key, area in (("top_steel", 1200), ("bottom_steel", 800), ("slab_steel", 200))
    }
    steel |= {
        "bar_size": mm(20),
        "steel": "Y",
        "edge": mm(60),
        "offset": mm(40),
        "flange_width": mm(900),
        "hooked": True,
    }
    role = {"frame": frames[0], "under_wall": False, "free_height": mm(4000), "within_strength": False}
    cases = {
        "D": "dead",
        "W": {"kind": "earthquake", "along": "x", "unsigned": False},
        "W2": {"kind": "earthquake", "along": "y"},
    }
    loads = {"D": {"P": kN(700)}, "W": {"P": kN(50), "My": _ends(40, -40)}, "W2": {"P": kN(70), "Mx": _ends(50, -50)}}

    def project(seismic, beam=(), **own):
        beams = [{"b": mm(300), "h": mm(550), "span": mm(6000), "count": 2, **dict(beam)}]
        framing = {"clear_height": mm(5400), "top": {"adjoining": {"column": "C1"}, "beams": beams}, "bottom": "fixed"}
        columns = {name: _column(storey="H", loads=times(loads, size)) for name, size in (("C1", 0.5), ("C2", 0.8))}
        columns["C"] = _column(about_x=framing, about_y=times(framing, 1), **(own or {"loads": loads}))
        section = _rectangle(lap_at="middle")
        section["ties"]["end_spacing"] = mm(100)
        storeys = _storeys(weight=kN(5000))
        common = {"sections": {"S": section}, "load_cases": cases, "combinations": "ASCE 7-16", "storeys": storeys}
        return times(_base(code, **common, columns=columns, seismic={"frame": frames[0]} | seismic), 1)

    factors = {
        "redundancy": 1.3,
        "overstrength": 3.0,
        "R": 8.0,
        "category": "D",
        "orthogonal": 0.4,
        "all_columns": True,
    }
    both_ways = {"frame": dict.fromkeys(("along_x", "along_y"), frames[0]), "SDS": 1.0}
    yield project(factors | both_ways, steel)
    yield project({"vertical": 0.2}, steel)
    strengths = {"Mn_hogging": kNm(260), "Mn_sagging": kNm(180), "Mpr_hogging": kNm(320), "Mpr_sagging": kNm(220)}
    yield project({}, strengths | {"side": "left"})
    yield project({"beams": [strengths | {"along": "y"}]})
    yield project({"beam_table": "a-beams.csv"})
    own = project({}, steel)
    own["columns"]["C"]["seismic"] = dict(role)
    yield own
    yield project({"beams": [steel | {"along": "x"}], "columns": [role | {"label": "C"}]})
    yield project({"columns": [{"under_wall": True, "storey": "H"}]})
    yield project({"columns": [{"under_wall": True, "label": "C1"}]})
    # Each of these keys chooses between the two columns' beams.
    for key, value in (("storey", "G"), ("label", "C1"), ("b", mm(300)), ("h", mm(550))):
        chosen = project({"beams": [steel | {key: value}]})
        first = chosen["columns"]["C1"] = times(chosen["columns"].pop("C"), 1)
        second = chosen["columns"]["C2"] = times(first, 0.8) | {"storey": "H"}
        for framing in (column[axis] for column in (first, second) for axis in ("about_x", "about_y")):
            del framing["top"]["adjoining"]
        yield chosen
    yield project({"combinations": "U"}, factored_loads={"U": {"P": kN(500)}, "V": {"P": kN(900)}})


def _to_eurocode(code):
    """Under another code, none is accepted."""
    annex = {"base": "recommended", "gamma_c": 1.4, "gamma_s": 1.1, "gamma_cE": 1.3, "alpha_cc": 0.9, "alpha_ct": 0.9}
    annex |= {"alpha_cc_shear": 0.9, "theta_0": 0.004, "least_imperfection": mm(20), "k_1": 0.5, "shear_fck": MPa(30)}
    annex |= {"least_bar": mm(10), "cover_deviation": mm(5), "structural_class": 5, "durability_cover": {"XC3": mm(30)}}
    framing = {"clear_height": mm(5400), "top": {"flexibility": 2.0}, "bottom": "pinned"}
    own = framing | {"imperfection": mm(25), "curvature_factor": 9.0}
    loads = {"U": {"P": kN(2500), "Mx": _ends(60, 30)}}
    columns = {"C": _column(about_x=own, factored_loads=loads, effective_creep=1.5)}
    columns["B"] = _column(about_y=framing, factored_loads=loads)
    project = _with_section(code, _rectangle(), annex=annex, options={"second_order": "nominal_curvature"})
    project["materials"]["K"]["creep"] = {"humidity": 0.6, "age": 20.0, "cement": "N"}
    yield project | {"columns": columns}
    if "creep" in EDITIONS[code].keys:
        imported = next(_imported(code))
        imported["forces"]["columns"][0]["effective_creep"] = 1.5
        yield imported


def designed_projects(code):
    """Their keys reach the design code, so each code must answer for them."""
    return [_by_case(code), _factored(code), *_sections(code)]


def other_projects(code):
    return [
        _particulars(code),
        *_building(code),
        *_imported(code),
        *_modelled(code),
        *_shaken(code),
        *_to_eurocode(code),
    ]


def _table(scale):
    cases = {"D": 500, "L": 100, "W": 10, "W2": 20, "U": 900, "V": 800}
    return etabs(
        *(
            member(place, case, 2.5, scale * axial, (30, -10), (8, -5), "Combination" if case in "UV" else "LinStatic")
            for case, axial in cases.items()
            for place in ("L1/C1", "L1/C2", "L2/C1")
        )
    )


def _findings(count):
    return [[code, "SI", "unknown", "fp-0000000000", "differs", "", "", ""] for code in EDITIONS] * count


def write_files(folder):
    forces = {"D": (3000, 0, 0), "L": (600, 0, 0), "W": (0, 80, 0), "W2": (0, 0, 90)}
    rows = [[storey, case, "Bottom", *each] for storey in ("L1", "L2") for case, each in forces.items()]
    drifts = [[storey, *each, 0.0002] for storey in ("L1", "L2") for each in (("W", "X"), ("W2", "Y"))]
    storeys = (
        titled("Story Forces", "Story,Output Case,Location,P,VX,VY", ",,,kN,kN,kN", *rows),
        titled("Story Drifts", "Story,Output Case,Direction,Drift", ",,,", *drifts),
    )
    for name, size in (("a", 1), ("b", 2)):
        (folder / f"{name}.xlsx").write_bytes(as_xlsx(_table(size), _table(1.1 * size), *storeys))
        text = e2k(_PORTAL).replace("FC 30000", f"FC {size}5000").replace('"U1"', '"U"').replace('"U2"', '"V"')
        (folder / f"{name}.e2k").write_text(text)
        (folder / f"{name}.css").write_text(f"h1 {{ margin: {size}em }}")
        (folder / f"{name}.csv").write_bytes(as_csv([HEADS, *_findings(size)]))
        picture = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="{size}"/></svg>'
        (folder / f"{name}.svg").write_text(picture)
        (folder / name).mkdir()
        (folder / name / "cover.html").write_text("{% block title %}" + name + "{% endblock %}")
    (folder / "model.csv").write_bytes(as_csv(plain_forces(_PORTAL)))
    title, heads, _, *data = _table(1)
    own_heads = ["Axial" if head == "P" else head for head in heads]
    (folder / "bare.csv").write_bytes(as_csv([title, [*own_heads, "Other"], *([*row, -100] for row in data)]))
    for name, bars in (("a", 4), ("b", 5)):
        (folder / f"{name}-beams.csv").write_text(f"label,top_steel,bottom_steel\nC,{bars}Ø20,3Ø20\n", "utf-8")
