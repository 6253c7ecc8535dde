"""The notation of drawings and books reads as the long forms do, and what is ambiguous is refused."""

import jsonschema
import pytest
import yaml

from calcdoc.design.calculation import calculate
from calcdoc.model.problems import InputError
from calcdoc.parsing.arabic_commas import with_latin_commas
from calcdoc.parsing.spelling import fold_arabic
from calcdoc.parsing.vocabulary import OTHER_WORDS
from calcdoc.parsing.yaml_document import compose
from calcdoc.reading.editor_schema import editor_schema
from calcdoc.reading.load import load_bytes
from calcdoc.reading.merging import merged, spell_out
from calcdoc.reading.rewriting import fill_in

BARS, TIES = "{size: 16 mm, along_b: 2, along_h: 7}", "{size: 8 mm, spacing: 200 mm}"
LOAD = "factored_loads: {U: {P: 900 kN, Mx: 20 kN.m}}"
PROJECT = f"""\
calcdoc: 1
project: {{name: Example}}
code: ACI 318-19
units: SI
materials:
  C: {{fc: 30 MPa}}
  S: {{fy: 420 MPa}}
sections:
  S1:
    shape: rectangle
    b: 250 mm
    h: 1050 mm
    concrete: C
    steel: S
    cover: 25 mm
    bars: {BARS}
    ties: {TIES}
storeys:
  G: {{height: 4 m, along_x: braced, along_y: braced}}
columns:
  C1:
    storey: G
    section: S1
    about_x: {{clear_height: 3.4 m, top: pinned, bottom: fixed}}
    about_y: {{clear_height: 3.5 m, k: {{braced: 0.75}}}}
    {LOAD}
"""
US = ("units: SI", "units: US")


def text(*edits):
    edited = PROJECT
    for old, new in edits:
        assert old in edited
        edited = edited.replace(old, new, 1)
    return edited


def load(*edits, **files):
    return load_bytes({"p.yaml": text(*edits).encode(), **{f"{n}.csv": rows.encode() for n, rows in files.items()}})


def problem(*edits):
    with pytest.raises(InputError) as raised:
        load(*edits)
    (only,) = raised.value.problems
    return only


def meaning(model):
    return repr((model.sections, model.columns, model.storeys))


SAME = [
    *((BARS, bars) for bars in ("14Ø16", "14 φ 16", "14T16", "14-16 mm", "١٤ Φ ١٦ مم", "14 قطر 16", "14%%c16")),
    *((BARS, bars) for bars in ("14-16Ø", "(14) Ø16 bars", "14 Nos. T16", "14 nos 16 mm", "14HA16", "14 سيخ قطر 16")),
    (BARS, "{size: Ø16, count: 14}"),
    *((TIES, ties) for ties in ("8Ø@200", "5Ø8/ml", "T8 links @ 200")),
    *((TIES, ties) for ties in ("5Ø8/m", "5Ø8/م", "5 φ 8 /m'", "٥Ø٨/م.ط", "Ø8@200", "Ø8 @ 20 cm c/c", "T8-200")),
    *((TIES, ties) for ties in ("Ø8/20", "Ø8 كل 20 سم", "8 mm at 0.2 m", "8mm@200")),
    (f"ties: {TIES}", "stirrups: {size: 8 mm, s: 200 mm}"),
    ("h: 1050", "t: 1050"),
    ("fc:", "f'c:"),
    ("fy:", "fyk:"),
    *(("clear_height: 3.4", f"{symbol}: 3.4") for symbol in ("Ho", "lu", "ln")),
    ("{braced: 0.75}", "0.75"),
    ("top: pinned, bottom: fixed", "top: case 3, bottom: الحالة ١"),
    ("top: pinned, bottom: fixed", "top: مفصل، bottom: وثاقة تامة"),
    ("along_x: braced", "along_x: مقيد"),
    ("shape: rectangle", "shape: مستطيل"),
    ("P: 900 kN, Mx:", "Nd: 900 kN, Mdx:"),
    ("900 kN, Mx: 20 kN.m", "٩٠٠ كيلو نيوتن، Mx: ٢٠ كن.م"),
    ("30 MPa", "30 نيوتن/مم مربع"),
    (LOAD, "Pu: 900 kN\n    Mux: 20 kN.m"),
]


@pytest.mark.parametrize("edit", SAME)
def test_a_short_form_means_what_the_long_one_does(edit):
    assert meaning(load(edit)) == meaning(load())


def test_editors_accept_the_short_forms_and_still_refuse_slips():
    validator = jsonschema.Draft202012Validator(editor_schema())
    validator.check_schema(validator.schema)
    for edit in [*SAME, ("shape: rectangle", "shape: square")]:
        if "،" not in edit[1] and "١ " not in edit[1] + " ":
            assert validator.is_valid(yaml.safe_load(text(edit))), edit
    for slip in (("clear_height: 3.4 m, ", ""), ("h: 1050", "hh: 1050"), (BARS, "many"), ("fixed", "stiff")):
        assert not validator.is_valid(yaml.safe_load(text(slip))), slip


@pytest.mark.parametrize(
    ("sides", "bars", "faces"),
    [((250, 1050), "14Ø16", (2, 7)), ((1050, 250), "14Ø16", (7, 2)), ((450, 450), "8-#20", (3, 3)),
     ((900, 900), "28Ø20", (8, 8)), ((250, 500), "6Ø16", (2, 3)), ((400, 400), "4Ø20 + 8Ø16", (4, 4))],
)  # fmt: skip
def test_the_plain_layout_is_taken_and_stated(sides, bars, faces):
    model = load(("b: 250", f"b: {sides[0]}"), ("h: 1050", f"h: {sides[1]}"), (BARS, bars))
    layout = model.sections["S1"].layout
    assert (layout.along_b, layout.along_h) == faces
    stated = next(dict(n.message.blanks) for n in model.notices if n.message.key == "notice.bars_laid_out")
    assert (stated["along_b"], stated["along_h"]) == faces
    assert model.sections["S1"].bars_label.replace(" ", "") == bars.replace("-#", "Ø").replace(" ", "")


@pytest.mark.parametrize(
    ("sides", "bars", "offered"),
    [
        ((400, 400), "6Ø16", ["2, along_h: 3", "3, along_h: 2"]),
        ((300, 600), "8Ø16", ["2, along_h: 4", "3, along_h: 3"]),
    ],
)
def test_rival_layouts_are_offered_and_none_is_taken(sides, bars, offered):
    found = problem(("b: 250", f"b: {sides[0]}"), ("h: 1050", f"h: {sides[1]}"), (BARS, bars))
    assert all(f"{{size: Ø16, along_b: {faces}}}" in found.remedy for faces in offered)


def test_a_square_and_a_circle():
    section = load(("rectangle", "square"), ("    h: 1050 mm\n", ""), (BARS, "4Ø16")).sections["S1"]
    assert section.shape.area == pytest.approx(250**2)
    edits = ("rectangle", "دائري"), ("b: 250 mm\n    h: 1050 mm", "D: 500 mm"), (BARS, "7Ø20")
    section = load(*edits, (f"ties: {TIES}", "spiral: Ø10@50")).sections["S1"]
    assert (section.layout.count, section.ties.spacing, section.spiral) == (7, 50, True)


@pytest.mark.parametrize(
    ("edits", "spacings"),
    [
        *(([(TIES, f"Ø10@{typed}")], (200, 100)) for typed in ("100/200", "200/100 mm", "100/200/100", "10/20")),
        *(([(TIES, f"Ø10/{typed}")], (200, 100)) for typed in ("20-10", "100,200", "100, 200")),
        ([(TIES, "Ø10/12,5")], (125, None)),
        ([(TIES, "Ø10@50/100")], (100, 50)),
        ([(TIES, "6Ø8/m")], (1000 / 6, None)),
        ([US, (TIES, "'#3@12'")], (304.8, None)),
        ([US, (TIES, "No. 3 @ 4 1/2 in")], (114.3, None)),
        ([US, (TIES, "No. 4 @ 4/6")], (152.4, 101.6)),
    ],
)
def test_spacings(edits, spacings):
    ties = load(*edits).sections["S1"].ties
    assert (ties.spacing, ties.end_spacing) == pytest.approx(spacings)


@pytest.mark.parametrize(("k", "factors"), [("1", (1, None)), ("2.1", (None, 2.1))])
def test_a_lone_k_of_one_is_not_taken_for_sway(k, factors):
    framing = load(("{braced: 0.75}", k)).columns["C1"].about["y"]
    assert (framing.k_braced, framing.k_sway) == factors


@pytest.mark.parametrize(
    ("edit", "said", "unsaid"),
    [
        (("size: 8 mm", "size: #10"), "Write Ø10 for 10 mm", "Write No. 10"),
        (("size: 16 mm", "size: #20"), "Write 20 mm", "No. 20"),
        ((BARS, "14-#14"), "may be 14 mm, or the US bar of 43.0 mm", "Write No."),
        ((TIES, "'#10@300'"), "ambiguous", "Write No."),
        ((TIES, "No. 10 @ 300 mm"), "ambiguous", "Write No."),
        ((TIES, "#3@12 in"), "Write '#3@12 in' in quotes", "empty"),
        ((BARS, "14 #5"), "starts a comment", "Write auto"),
        ((BARS, "13Ø16"), "symmetrically", "Write auto"),
        ((BARS, "4Ø16 + 10Ø20"), "where the bars of each size lie", "Write auto"),
        ((BARS, "plenty"), "like 8Ø20", "Write auto"),
        ((TIES, "Ø10@10,20 cm"), "Write 10/20 for two spacings", "Write auto"),
        ((TIES, "Ø10@150،75"), "Write 150/75 for two spacings", "Write auto"),
        ((TIES, "10@150"), "like Ø10@150 mm", "No. 8"),
        ((TIES, "Ø8/5/m"), "5Ø8/m", "in digits"),
        ((TIES, "Ø8@50"), "50 mm or 50 cm", "Write auto"),
        ((TIES, "2Ø8@150"), "legs_b", "Write auto"),
        ((TIES, "Ø8@150 (4 legs)"), "legs_b", "Write auto"),
        ((TIES, "Ø8@200/100/200"), "cannot be told apart", "Write auto"),
        (("rectangle", "square"), "sides of a square differ", "Remove"),
        (("3.4 m", "3.4"), "Write 3.4 m", "mm"),
        (("fy: 420 MPa", "fyd: 365 MPa"), "design strength", "'fy'"),
        (("fy: 420 MPa", "fy: 420 MPa, fyt: 280 MPa"), "tie_steel", "Remove"),
        (("Mx: 20", "Mu: 20"), "Name the axis", "if that is meant"),
        (("bottom: fixed", "bottom: not fixed"), "partly_fixed", "'fixed' if"),
        (("{clear_height: 3.5 m, k: {braced: 0.75}}", "مقيد"), "said of the storey", "if that is meant"),
        ((LOAD, f"{LOAD}\n    Pu: 5 kN"), "two ways", "Remove"),
        (("h: 1050 mm", "h: 1050 mm\n    t: 1 m"), "Duplicate", "Unknown"),
        (("fc: 30 MPa", "fcm: 38 MPa"), "another stress", "'fc'"),
        (("fy: 420 MPa", "fu: 600 MPa"), "another stress", "'fcu'"),
        (("fc: 30 MPa", "fc: 30 MPa, E: 25 GPa"), "Ec", "if that is meant"),
        *((("30 MPa", grade), "25 MPa on cylinders", "from 1 to") for grade in ("C25/30", "25/30 MPa", "C30")),
        (("30 MPa", "250"), "Write 250 kgf/cm2", "MPa"),
        (("420 MPa", "4.200 kg/cm2"), "Write 4200 kg/cm2", "from 10"),
        (("20 kN.m", "(20) kN.m"), "Write -20", "number first"),
        (("20 kN.m", "±20 kN.m"), "each sign", "number first"),
        (("900 kN", "900 kp"), "unit of force", "if that is meant"),
        (("P: 900", "Pw: 900"), "service load", "'P'"),
        (("Mx: 20", "Mxs: 20"), "Mx_sway", "if that is meant"),
        (("Mx: 20 kN.m", "V: 20 kN"), "Name the direction", "if that is meant"),
        (("20 kN.m", "20/-10 kN.m"), "{top, bottom}", "if that is meant"),
        (("spacing: 200 mm", "spacing: 5/m"), "5Ø8/m", "Write m"),
        (("spacing: 200 mm", "spacing: 200 mm, legs: 4"), "legs_b and legs_h", "if that is meant"),
        (("ACI 318-19", "ACI 318-11"), "no compliance", "if that is meant"),
        (("ACI 318-19", "SBC 304"), "its own combinations", "if that is meant"),
        (("storeys:", "combinations: ASCE 7-02\nstoreys:"), "differ in their factors", "if that is meant"),
    ],
)
def test_a_remedy_never_leads_to_a_wrong_reading(edit, said, unsaid):
    found = str(problem(edit))
    assert said in found
    assert unsaid not in found


@pytest.mark.parametrize(
    ("edit", "notice"),
    [
        *((("20 kN.m", f"{pair} t.m"), "read_as_fraction") for pair in ("50/30", "5/8")),
        (("spacing: 200 mm", "spacing: 20/10 cm"), "read_as_fraction"),
        (("Mx: 20 kN.m", "Vy: 1.200 kN"), "point_as_decimal"),
        (("20 kN.m", "12.500 kg.m"), "point_as_decimal"),
        ((TIES, "No. 6 @ 200"), "bar_number_as_us"),
        (("size: 16 mm", "size: No. 14"), "bar_number_as_us"),
        (("25 mm", "1 1/4 in"), None),
        (("900 kN, Mx: 20", "900.125 kN, Mx: 1.250"), None),
    ],
)
def test_a_spelling_with_a_second_reading_is_stated(edit, notice):
    assert [each.message.key for each in load(edit).notices] == ([f"notice.{notice}"] if notice else [])


def test_a_cell_with_two_values_is_stated():
    rows = "label,case,P (kN),Mx_top (kN.m),Mx_bottom (kN.m),My_top (kN.m),My_bottom (kN.m)\nC2,U,900,50/30,0,0,0\n"
    rule = "{section: S1, storey: G, about_x: restrained, about_y: restrained}"
    block = f"forces: {{file: f.csv, second_order: false, combinations: [U], columns: [{rule}]}}\ncolumns:"
    assert "notice.cells_as_fractions" in [each.message.key for each in load(("columns:", block), f=rows).notices]


def test_a_cube_strength_is_not_to_be_renamed():
    with pytest.raises(InputError, match="The number changes too"):
        calculate(load(("fc:", "fcu:")))


def test_a_load_case_does_not_take_a_factored_symbol():
    cases = ("storeys:", "load_cases: {D: ميت}\ncombinations: {U: 1.4D}\nstoreys:")
    assert "factored_loads" in problem(cases, (LOAD, "loads: {D: {Pu: 900 kN}}")).remedy


def test_a_fault_in_a_symbol_is_on_its_own_line():
    assert problem(("h: 1050 mm", "t: 1050 kN")).line == 12
    assert problem((LOAD, "Pu: 900 mm")).line == 26


def test_a_quoted_us_number_is_still_the_us_bar_and_is_stated():
    model = load(("size: 16 mm", "size: '#14'"))
    assert model.sections["S1"].layout.size.number == 14
    assert [notice.message.key for notice in model.notices] == ["notice.bar_number_as_us"]


def test_no_two_words_share_a_spelling():
    spellings = [spelling for others in OTHER_WORDS.values() for spelling in set(map(fold_arabic, others))]
    assert {spelling for spelling in spellings if spellings.count(spelling) > 1} == set()


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("a: {name: برج، القاهرة، b: 3،5 m،c: [1، 2]}", "a: {name: برج، القاهرة, b: 3،5 m,c: [1, 2]}"),
        ("a: [[0، 62،5 mm]، 'س، ص'] # [س، ص]", "a: [[0, 62،5 mm], 'س، ص'] # [س، ص]"),
        ("a: {f'c: 1،\n  b: 2}", "a: {f'c: 1,\n  b: 2}"),
        ("a: نص [س، ص]\nb: |\n  [س، ص]\nc: [س، ص]", "a: نص [س، ص]\nb: |\n  [س، ص]\nc: [س, ص]"),
    ],
)
def test_only_commas_between_items_are_changed(typed, read):
    assert with_latin_commas(typed) == read


def test_an_arabic_comma_parts_a_list_and_stays_in_a_name():
    edits = ("name: Example", "name: برج، القاهرة"), ("storeys:", "design: {bar_sizes: [16 mm، 20 mm]}\nstoreys:")
    model = load(*edits)
    assert [size.diameter for size in model.design.bar_sizes] == [16, 20]
    assert model.particulars.name.ar == "برج، القاهرة"


def test_design_writes_into_short_forms():
    edits = (BARS, "14Ø16"), (f"ties: {TIES}", "stirrups: تلقائي"), ("h: 1050", "t: 1050"), ("kN, Mx", "kN، Mx")
    model = load(*edits)
    chosen = calculate(model).model.sections["S1"]
    written = fill_in(model, {"S1": chosen})
    assert load_bytes({"p.yaml": written}).sections["S1"].ties == chosen.ties
    assert [line for line in text(*edits).splitlines() if line not in written.decode()] == ["    stirrups: تلقائي"]


def test_symbols_take_the_place_of_a_models_keys():
    root = compose("sections: {A: {t: 60 cm, stirrups: {s: 10 cm}}, B: {shape: square, b: 50 cm}}").root
    spell_out(root)
    given = {"b": "30 cm", "h": "40 cm", "ties": {"size": "8 mm", "spacing": "20 cm"}}
    assert merged(given, root["sections"]["A"]) == {
        "b": "30 cm",
        "h": "60 cm",
        "ties": given["ties"] | {"spacing": "10 cm"},
    }
    assert merged(given, root["sections"]["B"])["h"] == "50 cm"


OURS = "storey,label,case,P (kN),Mx_top (kN.m),Mx_bottom (kN.m),My_top (kN.m),My_bottom (kN.m)\n"
ARABIC = (
    "الدور,العمود,حالة التحميل,الحمل المحوري (كن),العزم حول س أعلى (كن.م),عزم x اسفل (كن.م),"
    "My علوي (كن.م),العزم السفلي حول ص (كن.م)\n"
)
SYMBOLS = "Story,Column,Combo,Pu kN,Mux top (kN.m),Mux bot (kN.m),Muy top (kN.m),Muy bot (kN.m)\n"


@pytest.mark.parametrize("heads", [ARABIC, SYMBOLS, ARABIC + OURS])
def test_table_heads(heads):
    forces = (
        "forces: {file: f.csv, second_order: false, columns: {section: S1, about_x: restrained, about_y: restrained}}"
    )
    forces = forces.replace("f.csv,", "f.csv, combinations: U1,")
    model = load((PROJECT[PROJECT.index("columns:") :], forces), f=heads + "G,C7,U1,900,10,20,30,40\n")
    (column,) = model.columns.values()
    found = column.factored_loads["U1"]
    assert (column.storey, found.axial, *found.moment_x, *found.moment_y) == ("G", 9e5, 1e7, 2e7, 3e7, 4e7)


SWAYING = ("along_y: braced", "along_y: sway"), (LOAD, "loads: {D: {P: 500 kN}, W: {Mx: 5 kN.m}}")
CASES = ("storeys:", "load_cases: {D: dead, W: wind}\ncombinations: ASCE 7-16\nstoreys:")


def test_combinations_that_the_engineer_did_not_name_are_spelt_out():
    with pytest.raises(InputError, match=r"U\d+ = 0.9D \+ 1.0W"):
        calculate(load(*SWAYING, CASES))


@pytest.mark.parametrize(("count", "told"), [(1, True), (200, False)])
def test_a_storey_that_fails_for_want_of_its_other_columns_says_so(count, told):
    edits = ("height: 4 m,", "height: 4 m, loads: {D: 100000 kN},"), ("storey: G", f"storey: G\n    count: {count}")
    notices = calculate(load(*SWAYING, CASES, *edits)).notices
    assert any(notice.message.key == "notice.storey_partly_listed" for notice in notices) == told
