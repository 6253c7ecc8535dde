import pytest
import yaml

from calcdoc.app.forms import changes
from calcdoc.app.forms.amounts import size_of, usual_unit
from calcdoc.app.forms.form import Form
from calcdoc.app.forms.labels import Labels, missing_words
from calcdoc.app.forms.pasting import Grid, Target, pasting, pasting_lines
from calcdoc.app.forms.references import following
from calcdoc.app.forms.shapes import PROJECT, Key, Single, all_shapes, value_at
from calcdoc.app.words import Refusal, Words
from calcdoc.model.problems import key_text
from calcdoc.reading.editing.project_text import ProjectText
from calcdoc.sheet.units import SYSTEMS
from tests.support.discovery import ROOT

LOADS = ["columns", "C1", "loads"]
GRID = Grid(
    ["D", "L"],
    [Target(("P",), "kN"), Target(("Mx", "top"), "kN.m", "Mx علوي"), Target(("Mx", "bottom"), "kN.m")],
    [Target(("Vy",), "kN")],
)


def after(text, path, change):
    return changes.changed(PROJECT, yaml.load(text, yaml.BaseLoader) or {}, path, change)


def test_every_key_has_its_words():
    assert missing_words() == [], "templates/catalogues/app_keys.yaml lacks these"
    labels, new = Labels(Words("ar")), Key("new_key", PROJECT, False, None, "What it is for.", "")  # noqa: FBT003
    assert (labels.label(PROJECT, new), labels.help(PROJECT, new)) == ("New key", "What it is for.")
    assert labels.label(PROJECT, PROJECT.keys["code"]) == "كود التصميم"


@pytest.mark.parametrize("units", SYSTEMS.values(), ids=SYSTEMS)
def test_each_unit_that_a_field_offers_can_be_read(units):
    shapes = [shape for shape in all_shapes() if isinstance(shape, Single) and shape.kind]
    assert all(size_of(shape, usual_unit(shape, key, units)) for shape in shapes for key in ("b", "height"))


def leaves(tree, path=()):
    if isinstance(tree, dict | list):
        for step in tree if isinstance(tree, dict) else range(len(tree)):
            yield from leaves(tree[step], (*path, step))
    else:
        yield path


@pytest.mark.parametrize("name", ["every-key.yaml", "every-seismic-key.yaml"])
def test_every_value_has_a_field_and_retyping_it_changes_nothing(name):
    values = ProjectText((ROOT / "tests/reading" / name).read_bytes()).values
    form = Form(values, None, (), Labels(Words("en")))
    fields = [each for top in form.top_level(list(PROJECT.keys)) for each in top.all_within()]
    assert len({each.id for each in fields if each.widget == "text"}) == sum(each.widget == "text" for each in fields)
    typed = [each for each in fields if each.widget == "text" and each.value]
    assert len([each for each in fields if each.value]) >= 0.9 * len(list(leaves(values)))
    for each in typed:
        again = changes.changed(PROJECT, values, each.path, changes.typing(each.value, each.unit))
        before, now = (str(value_at(PROJECT, tree, each.path)[1]).replace("·", ".") for tree in (values, again))
        assert now in (before, f"{before} {each.unit}".replace("·", ".")), key_text(each.path)


@pytest.mark.parametrize(
    ("before", "path", "typed", "expected"),
    [
        ("{}", "sections.S.b", ("٤٥٠", "mm"), "sections: {S: {b: ٤٥٠ mm}}"),
        ("{}", "sections.S.b", ("45 cm", "mm"), "sections: {S: {b: 45 cm}}"),
        ("{}", "sections.S.bars.size", ("8", "No."), "sections: {S: {bars: {size: No. 8}}}"),
        ("Sections: {s: {B: 1}}", "sections.S.b", ("2",), "Sections: {s: {B: 2}}"),
        ("materials: {C: {f'c: 1}}", "materials.C.fc", ("2",), "materials: {C: {f'c: 2}}"),
        ("sections: {S: {bars: 8Ø16}}", "sections.S.bars", ("10Ø16",), "sections: {S: {bars: 10Ø16}}"),
        ("project: {name: Tower}", "project.name.en", ("Hall",), "project: {name: Hall}"),
        ("project: {name: Tower}", "project.name.ar", ("برج",), "project: {name: {en: Tower, ar: برج}}"),
        ("project: {firm: {en: A}}", "project.firm.logo", ("a.png",), "project: {firm: {name: {en: A}, logo: a.png}}"),
        (
            "columns: {C: {loads: {D: {Mx: 4}}}}",
            "columns.C.loads.D.Mx.top",
            ("5",),
            "columns: {C: {loads: {D: {Mx: {top: 5, bottom: 4}}}}}",
        ),
        ("columns: {C: {loads: {D: {Mx: {top: 4}}}}}", "columns.C.loads.D.Mx.top", ("",), "columns: {C: {}}"),
        ("bracing: {walls: {count: 1}}", "bracing.walls.0.count", ("2",), "bracing: {walls: {count: 2}}"),
        ("sections: {S: {points: [[1, 2]]}}", "sections.S.points.0.y", ("3",), "sections: {S: {points: [[1, 3]]}}"),
        ("load_cases: {E: earthquake}", "load_cases.E", ("@0",), "load_cases: {E: {kind: earthquake}}"),
        (
            "{}",
            "columns.C.about_x.clear_height",
            ("من الجدول", "m"),
            "columns: {C: {about_x: {clear_height: from_table}}}",
        ),
        ("{}", "design.bar_sizes", ("16، 20", "mm"), "design: {bar_sizes: [16 mm, 20 mm]}"),
        ("sections: {S: {ties: auto}}", "sections.S.spiral", ("auto",), "sections: {S: {spiral: auto}}"),
        (
            "sections: {S: {shape: rectangle, b: 1, cover: 4, bars: {size: 2, along_b: 3}}}",
            "sections.S.shape",
            ("circle",),
            "sections: {S: {shape: circle, cover: 4, bars: {size: 2}}}",
        ),
    ],
)
def test_what_typing_does(before, path, typed, expected):
    steps = [int(step) if step.isdigit() else step for step in path.split(".")]
    assert after(before, steps, changes.typing(*typed)) == yaml.load(expected, yaml.BaseLoader)


@pytest.mark.parametrize(
    ("text", "row", "column", "expected"),
    [
        (
            "900\t40\t-20\r\n400\t\t5\r\n",
            0,
            0,
            "{D: {P: 900 kN, Mx: {top: 40 kN.m, bottom: -20 kN.m}}, L: {P: 400 kN, Mx: {bottom: 5 kN.m}}}",
        ),
        ("7\t8", 1, 1, "{L: {Mx: {top: 7 kN.m, bottom: 8 kN.m}}}"),
        ("L\t400\nD\t900", 0, 0, "{L: {P: 400 kN}, D: {P: 900 kN}}"),
        ("Case\tVy\tMx علوي (tf.m)\nD\t3\t4", 0, 0, "{D: {Vy: 3 kN, Mx: {top: 4 tf.m}}}"),
        ("Mx_top\tP\ntf.m\ttf\n4\t90", 0, 0, "{D: {P: 90 tf, Mx: {top: 4 tf.m}}}"),
        ("900\n\n", 0, 0, "{D: {P: 900 kN}}"),
        ("\t\r\n400\t3", 0, 0, "{L: {P: 400 kN, Mx: {top: 3 kN.m}}}"),
    ],
)
def test_a_paste_from_a_spreadsheet(text, row, column, expected):
    assert after("{}", LOADS, pasting(text, GRID, row, column))["columns"]["C1"]["loads"] == yaml.safe_load(expected)


@pytest.mark.parametrize("text", ["1\n2\n3", "1\t2\t3\t4", "M3\tP\n1\t2", "P (kN.m)\tVy\n1\t2", "P\tP\n1\t2", "P\tVy"])
def test_a_paste_that_would_need_a_guess_is_refused(text):
    with pytest.raises(Refusal):
        after("{}", LOADS, pasting(text, GRID, 0, 0))


@pytest.mark.parametrize(
    ("text", "column", "reason"),
    [
        ("D\t900\t40\nd\t880\t-20", 0, "paste_name_repeated"),
        ("Dead\t900\nLive\t400", 0, "paste_unknown_case"),
        ("D\t40\t-20", 1, "paste_names_elsewhere"),
        ("Case\tP\nD\t900\n\t880", 0, "paste_name_missing"),
    ],
)
def test_names_that_would_misplace_a_load_are_refused(text, column, reason):
    with pytest.raises(Refusal, match=reason):
        after("{}", LOADS, pasting(text, GRID, 0, column))


@pytest.mark.parametrize(
    ("text", "names"), [("1.4D\t9\n1.2D+1.6L\t8", ["1.4D", "1.2D+1.6L"]), ("Combo\tP\n1\t9\n2\t8", ["1", "2"])]
)
def test_combinations_named_by_numbers_take_the_place_of_the_blank_row(text, names):
    before, path = "columns: {C: {factored_loads: {U1: {P: FILL IN}}}}", ["columns", "C", "factored_loads"]
    pasted = after(before, path, pasting(text, GRID._replace(rows=["U1"]), 0, 0))["columns"]["C"]["factored_loads"]
    assert pasted == dict(zip(names, ({"P": "9 kN"}, {"P": "8 kN"}), strict=True))


@pytest.mark.parametrize(
    ("path", "text", "first", "expected"),
    [
        ("storeys.G.loads", "895\n991\n", "A", "{A: 895 kN, B: 991 kN}"),
        ("storeys.G.loads", "\t991", "A", "{B: 991 kN}"),
        ("storeys.G.loads", "B\t991", "A", "{B: 991 kN}"),
        ("combinations", "1.4D\nD + L", "B", "{A: D, B: 1.4D, B2: D + L}"),
        ("combinations", "1\t1.4D\nA\tD + L", "", "{A: D + L, B: L, '1': 1.4D}"),
    ],
)
def test_a_paste_into_a_list_of_names(path, text, first, expected):
    change = pasting_lines(text, ["A", "B"], first, "" if path == "combinations" else "kN")
    values = after("combinations: {A: D, B: L}", path.split("."), change)
    assert value_at(PROJECT, values, path.split("."))[1] == yaml.safe_load(expected)


def test_several_cells_are_not_run_together_in_one_field():
    with pytest.raises(Refusal, match="paste_one_value"):
        after("{}", ["sections", "S"], pasting_lines("400\t500", [], "", "mm"))


def fields_of(text, held=("", "")):
    form = Form(ProjectText(text.encode()).values, None, (), Labels(Words("en")), held=held)
    return {each.key: each for top in form.top_level(list(PROJECT.keys)) for each in top.all_within()}


def test_a_unit_does_not_change_under_the_users_hands():
    text = "units: MKS\nload_cases: {D: dead, L: live}\ncolumns: {C: {loads: {D: {P: 1800 kN}, L: {P: 70 tf}}}}"
    cells = [fields_of(text)[f"columns.C.loads.{case}.P"] for case in "DL"]
    assert [(each.value, each.unit) for each in cells] == [("1800 kN", "tf"), ("70", "tf")]
    for key in ("columns.C.loads.D.Vx", "columns.C.tributary.live_force"):
        assert (fields_of(text)[key].unit, fields_of(text, (key, "kip"))[key].unit) == ("tf", "kip")


@pytest.mark.parametrize(
    ("code", "offered"),
    [
        ("ACI 318-19", "fc options.stiffness overstrength"),
        ("ECP 203-2020", "fcu"),
        ("EN 1992-1-1", "fck annex flexibility"),
        ("TS 500", "fck options.stiffness overstrength .R"),
    ],
)
def test_a_form_offers_only_what_its_code_reads(code, offered):
    keys = fields_of(f"code: {code}\nmaterials: {{M: {{}}}}\ncolumns: {{C: {{about_x: {{top: {{}}}}}}}}")
    some = ("fc", "fcu", "fck", "annex", "flexibility", "options.stiffness", "overstrength", ".R")
    assert [each for each in some if any(key.endswith(each) for key in keys)] == offered.split()


def test_a_number_or_its_block_can_each_be_reached():
    assert fields_of("materials: {M: {fck: 1}}")["materials.M.creep"].widget == "text"
    values = after("materials: {M: {creep: 2}}", ["materials", "M", "creep"], changes.adding())
    assert values["materials"]["M"]["creep"] == {}


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("D", "2", "1.2*2 + Super D + 1.6E - 0.3E-Y + 1*1"),
        ("E", "Q", "1.2D + Super D + 1.6Q - 0.3E-Y + 1*1"),
        ("1", "W", "1.2D + Super D + 1.6E - 0.3E-Y + 1*W"),
    ],
)
def test_a_new_name_changes_no_factor_and_no_other_case(old, new, expected):
    cases = {new if name == old else name: "dead" for name in ("D", "Super D", "E", "E-Y", "1")}
    values = {"load_cases": cases, "combinations": {"U": "1.2D + Super D + 1.6E - 0.3E-Y + 1*1"}}
    assert following(values, "load_cases", old, new)["combinations"]["U"] == expected


def test_a_drawings_short_forms_are_shown_as_they_were_typed():
    text = "sections: {S: {bars: 8Ø20, ties: auto}}\ncolumns: {C: {about_x: {k: 1.2}, factored_loads: {U: {Pu: 9 kN}}}}"
    form = Form(ProjectText(text.encode()).values, None, (), Labels(Words("en")))
    fields = (each for top in form.top_level(["sections", "columns"]) for each in top.all_within())
    assert {each.key: (each.widget, each.value) for each in fields if each.value} == {
        "sections.S.bars": ("text", "8Ø20"),
        "sections.S.ties": ("one_of", "auto"),
        "columns.C.about_x": ("one_of", "@0"),
        "columns.C.about_x.k": ("text", "1.2"),
        "columns.C.factored_loads.U.P": ("text", "9"),
    }


def test_a_new_name_is_followed_wherever_it_is_used():
    text = "combinations: {U: 1.2D + 1.6L + Lr}\nstoreys: {G: {loads: {L: 1}}}\n"
    text += "columns: {L: {section: L, loads: {l: {}}}}"
    expected = text.replace("1.6L", "1.6Q").replace("{L: 1", "{Q: 1").replace("{l:", "{Q:")
    assert following(yaml.load(text, yaml.BaseLoader), "load_cases", "L", "Q") == yaml.load(expected, yaml.BaseLoader)
