import copy
import random

import pytest
import yaml

from calcdoc.model.problems import InputError
from calcdoc.parsing import yaml_document
from calcdoc.reading.load import load_bytes, load_data, load_file

HOLE = "[[200 mm, 200 mm], [600 mm, 200 mm], [600 mm, 600 mm], [200 mm, 600 mm]]"
EXPRESSIONS = "\n  U1: 1.2D + 1.6L\n  U2: 1.2D + L ± W"

# What is typed, what replaces it, the key blamed, and words of the message or remedy.
FAULTS = [
    ("b: 400 mm", "b: 400", "sections.R.b", "no unit"),
    ("b: 400 mm", "b: 400 kN", "sections.R.b", "force, not of length"),
    ("b: 400 mm", "b: -400 mm", "sections.R.b", "not positive"),
    ("b: 400 mm", "b: 1e-300 mm", "sections.R.b", "out of range"),
    ("b: 400 mm", "b: [400 mm]", "sections.R.b", "not a list"),
    ("b: 400 mm", "b:", "sections.R.b", "empty"),
    ("P: 900 kN", "P: .nan", "columns.C1.loads.D.P", "finite"),
    ("P: 900 kN", "P: 1e999 kN", "columns.C1.loads.D.P", "finite"),
    ("P: 900 kN", "P: 1e200 kN", "columns.C1.loads.D.P", "out of range"),
    ("P: 900 kN", "P: 1,250 kN", "columns.C1.loads.D.P", "1250 or 1.250"),
    ("P: 900 kN", "P:900 kN", "columns.C1.loads.D.P:900 kN", "space after the colon"),
    ("P: 900 kN", "P: 900 kN, Mx_sway: 1 kN.m", "columns.C1.loads.D.Mx_sway", "Unknown key"),
    ("count: 4", "count: 2.5", "columns.C1.count", "whole number"),
    ("count: 4", "count: 1e30", "columns.C1.count", "out of range"),
    ("clear_height: 3.4", "clear_hieght: 3.4", "columns.C1.about_x.clear_hieght", "'clear_height'"),
    ("cover:", "covre:", "sections.R.covre", "'cover'"),
    ("sections:", "sectons:", "sectons", "'sections'"),
    ("load_cases:", "load_case:", "load_case", "'load_cases'"),
    ("combinations:", "combination:", "combination", "'combinations'"),
    ("fc:", "fcc:", "materials.C30.fcc", "'fc'"),
    ("client: Client", "client: {en: Client, Cairo}", "project.client.Cairo", "quotes"),
    ("refined", "refind", "options.stiffness", "'refined'"),
    ("W: wind", "W: wnid", "load_cases.W", "'wind'"),
    ("ACI 318-19", "ACI 318-11", "code", "ACI 318-14"),
    ("section: Box", "section: Bx", "columns.C2.section", "'Box'"),
    ("concrete: C30", "concrete: S420", "sections.R.concrete", "is a steel, not a concrete"),
    ("L: {P: 300", "LL: {P: 300", "columns.C1.loads.LL", "No load case"),
    ("1.6L", "1.6Q", "combinations.U1", "No load case is named 'Q'"),
    ("F1: 12000", "F2: 12000", "storeys.G.factored_loads.F2", "No combination"),
    ("count: 4", "count: 4\n    count: 5", "columns.C1.count", "Duplicate"),
    ("  U2: 1.2D", "  u1: D\n  U2: 1.2D", "combinations.u1", "letter case"),
    ("  U2: 1.2D", "  U2+: D\n  U2: 1.2D", "combinations.U2", "Two combinations"),
    ("Client", "!!python/name:os.getcwd Client", "project.client", "tag"),
    ("2025-03-31", "01/02/2025", "project.revisions[1].date", "2025-01-02 or 2025-02-01"),
    ("size: 20 mm, count", "size: #8, count", "sections.O.bars.size", "No. 8"),
    ("[10 mm]", "[10 mm, #4]", "design.tie_sizes[2]", "No. 4"),
    ("{fck: 25 MPa}", "{fck: 25 MPa, fy: 400 MPa}", "materials.Cylinder", "one strength"),
    ("Es:", "Ec: 30 GPa, Es:", "materials.S420.Ec", "a steel"),
    ("edge: 60 mm", "edge: 5 mm", "sections.O.bars", "outside the concrete"),
    ("edge: 60 mm", "edge: 15 mm", "sections.O.bars", "ties would be outside"),
    ("edge: 60 mm", "edge: 400 mm", "sections.O.bars.edge", "no room"),
    ("cover: 40 mm", "cover: 40 cm", "sections.R.cover", "no room"),
    ("count: 8", "count: 80", "sections.O.bars", "overlap"),
    ("count: 8", "count: 8, along_b: 3", "sections.O.bars.along_b", "a circle"),
    (", edge: 60 mm", "", "sections.O.cover", "neither a cover nor an edge"),
    ("    diameter: 500 mm\n", "", "sections.O.diameter", "missing"),
    ("[940 mm, 60 mm]", "[400 mm, 400 mm]", "sections.Box.bars.at[2]", "outside the concrete"),
    ("[940 mm, 60 mm]", "[70 mm, 60 mm]", "sections.Box.bars.at[2]", "overlaps bar 1"),
    ("[940 mm, 60 mm]", "[940 mm, 60,5 mm]", "sections.Box.bars.at[2]", "decimal comma"),
    ("[1 m, 0], [1 m, 800 mm]", "[1 m, 800 mm], [1 m, 0]", "sections.Box.points", "crosses"),
    ("[1 m, 800 mm], [0, 800 mm]", "[2 m, 0]", "sections.Box.points", "no area"),
    ("[600 mm, 600 mm]", "[600 mm, 900 mm]", "sections.Box.holes[1]", "inside the outline"),
    (HOLE, "[[2 m, 0], [3 m, 0], [3 m, 1 m]]", "sections.Box.holes[1]", "inside the outline"),
    (HOLE, f"{HOLE}, [[30 cm, 30 cm], [40 cm, 30 cm], [40 cm, 40 cm]]", "sections.Box.holes[2]", "overlaps"),
    ("ties: {size: 12 mm, spacing", "spiral: {size: 12 mm, pitch", "sections.Box.spiral", "needs a circle"),
    ("    ties: {size: 12 mm, spacing: 250 mm}\n", "", "sections.Box.ties", "no ties"),
    ("pitch: 50 mm", "pitch: 5 mm", "sections.O.spiral.pitch", "own diameter"),
    ("Mx: 10 kN.m", "My: {top: 1 kN.m}", "columns.C1.loads.L.My", "not_checked"),
    ("3.4 m", "4.4 m", "columns.C1.about_x.clear_height", "storey 'G'"),
    (", k: {braced: 0.8, sway: 1.4}", "", "columns.C2.about_x", "Neither"),
    ("k: {", "top: fixed, bottom: fixed, k: {", "columns.C2.about_x.k", "Both"),
    ("      bottom: {psi: 1.5}\n", "", "columns.C1.about_x.bottom", "missing"),
    ("sway: 1.4", "sway: 0.9", "columns.C2.about_x.k.sway", "from 1 to"),
    ("braced: 0.8", "braced: 0.4", "columns.C2.about_x.k.braced", "from 0.5 to"),
    ("psi: 1.5", "psi: -1", "columns.C1.about_x.bottom.psi", "negative"),
    ("    about_y: restrained\n", "", "columns.C2.about_y", "missing"),
    ("y: restrained", "y: restrained\n    loads: {D: {P: 1 kN}}", "columns.C2.factored_loads", "both"),
    ("sustained: 0.25", "sustained: 25", "load_cases.L.sustained", "from 0 to 1"),
    ("1200 kN", "-1200 kN", "columns.C2.factored_loads.F1.sustained", "tension"),
    ("Mx: 80 kN.m, ", "", "columns.C2.factored_loads.F1.Mx_sway", "not given"),
    ("drift: 8 mm", "drift: 0", "storeys.G.along_y.drift", "not positive"),
    ("shear: 300 kN, ", "", "storeys.G.along_y.shear", "'drift' needs it"),
    ("D + 0.25L", "U2", "p_delta.load", "several"),
    (EXPRESSIONS, " ASCE 7-61", "combinations", "'ASCE 7-16'"),
    (EXPRESSIONS, " {standard: ASCE 7-05, live_factor: 0.2}", "combinations.live_factor", "below 0.5"),
]


@pytest.mark.parametrize(("old", "new", "key", "words"), FAULTS)
def test_one_fault_gives_one_problem(sample, old, new, key, words):
    (problem,) = sample.problems((old, new))
    assert (problem.file, problem.key) == ("p.yaml", key)
    assert words in str(problem)
    assert ".." not in str(problem)
    if "missing" not in words and "\n" not in old + new and not key.endswith(("cover", "shear")):
        assert problem.line == sample.line(old)


def test_all_faults_come_together_even_within_one_entry(sample):
    problems = sample.problems(
        ("language: en", "language: en\nlanguage: ar"),
        ("fy: 240 MPa", "fy: 240"),
        (
            "concrete: C30\n    steel: S420\n    bars: {size: 20 mm, count: 8",
            "concrete: C3\n    steel: S420\n    bars: {size: 20 mm, count: 80",
        ),
        ("section: R", "section: Q"),
        ("3.4 m", "5 m"),
        ("P: 900 kN", "P: 900, My: 5 kN.m"),
    )
    assert [problem.key for problem in problems] == [
        *("language", "materials.S240.fy", "sections.O.concrete", "sections.O.bars", "columns.C1.section"),
        *("columns.C1.about_x.clear_height", "columns.C1.loads.D.P", "columns.C1.loads.D.My"),
    ]


def test_loads_by_case_need_combinations(sample):
    problems = sample.problems((f"combinations:{EXPRESSIONS}\n", ""), ("U2: 13800 kN, ", ""))
    assert [problem.key for problem in problems] == ["columns.C1.loads", "sizing.Floors.tributary"]
    assert all("no combinations" in problem.message for problem in problems)


def test_a_standard_set_drops_no_case(sample):
    (problem,) = sample.problems((EXPRESSIONS, " ASCE 7-16"), ("W: wind", "W: earth_pressure"))
    assert (problem.key, "earth_pressure" in problem.message) == ("load_cases.W", True)


def test_of_a_newer_format_nothing_else_is_said(sample):
    (problem,) = sample.problems(("calcdoc: 1", "calcdoc: 2\nfuture: !new 1"), ("400 mm", "400"))
    assert (problem.line, problem.remedy) == (2, "Upgrade calcdoc")


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize("loader", [yaml_document.Loader, yaml.SafeLoader])
@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (b"", 1, "empty"),
        (b"# a comment\n", 1, "empty"),
        (b"- a\n- b\n", 1, "not a project"),
        (b"a: 1\n---\nb: 2\n", 3, "several YAML documents"),
        (b"a:\n\tb: 1\n", 2, "tab"),
        (b"a: 1\nb: {c: 1\nd: 2\n", 2, "Close the bracket"),
        (b"a: 1\nb: c: d\n", 2, "not valid YAML"),
        (b'a: "C:\\logos\\x.png"\n', 1, "single quotes"),
        (b"a: 1\nb: \x1b[31m\n", 2, "U+001B"),
        (b'a: 1\n"\\e[31m": 1\n', 2, "U+001B"),
        (b"a: *b\n", 1, "anchor"),
        (b"a: &a [*a]\n", 1, "anchor"),
        (b"a: {<<: text}\n", 1, "merged"),
        (b"a: {[b]: 1}\n", 1, "plain text"),
        pytest.param(b"a: " + b"[" * 100_000, 1, "nested", id="deep"),
        pytest.param(LAUGHS.encode(), 9, "Aliases", id="aliases"),
        ("a: عمود\n".encode() + b"b: \xff\n", 2, "damaged"),
        (b"PK\x03\x04\x14\0\0\0\x08\0", None, "not a plain text file"),
    ],
)
def test_files_that_cannot_be_read(content, line, words, loader, monkeypatch):
    monkeypatch.setattr(yaml_document, "Loader", loader)
    with pytest.raises(InputError) as raised:
        load_bytes({"p.yaml": content})
    (problem,) = raised.value.problems
    assert (problem.line, words in str(problem), str(problem).isprintable()) == (line, True, True)


@pytest.mark.parametrize(("name", "words"), [("none.yaml", "does not exist"), ("", "folder"), ("a\0\x1b", "not valid")])
def test_paths_that_cannot_be_read(tmp_path, name, words):
    with pytest.raises(InputError, match=words) as raised:
        load_file(tmp_path / name)
    assert str(raised.value).isprintable()


def _slots(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if isinstance(value, dict | list):
            yield from _slots(value)


def test_damaged_projects_give_a_whole_model_or_problems(sample):
    chance, original = random.Random(1), yaml.safe_load(sample.text)
    junk = [None, "", "x", 0, -1, "0 mm", "1e308 m", "1 kN", [], {}, [[]], {"a": None}, "auto", True]
    junk += [node[key] for node, key in _slots(original)]
    outcomes = set()
    for _ in range(300):
        data = copy.deepcopy(original)
        for _ in range(chance.choice((1, 1, 2, 6))):
            node, key = chance.choice(list(_slots(data)))
            if chance.random() < 0.3:
                del node[key]
            else:
                node[key] = copy.deepcopy(chance.choice(junk))
        try:
            model = load_data(data)
        except InputError as error:
            outcomes.add("refused" if all(found.message and found.remedy for found in error.problems) else "mute")
        else:
            outcomes.add("read")
            assert list(model.columns) == list(data.get("columns") or ())
            assert (model.p_delta is None, model.bracing is None) == ("p_delta" not in data, "bracing" not in data)
    assert outcomes == {"read", "refused"}
