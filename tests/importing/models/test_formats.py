"""The ways in which the programs write a model, and damaged files."""

import random

import pytest
from pytest import approx

from calcdoc.importing.models.formats.model_files import read_structure
from calcdoc.importing.models.frame.derivation import derive
from calcdoc.importing.models.summary import summarise_model
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.private import without_private
from calcdoc.model.problems import InputError
from tests.support.force_tables import as_csv, as_xls, as_xlsx, read_export, titled
from tests.support.models import cautions, e2k, etabs_tables, grid, load, plain_forces, s2k, sap_tables

TEXT, KEYED = e2k(grid()), s2k(*sap_tables(grid()))
VERSION_9 = """$ PROGRAM INFORMATION
  PROGRAM  "ETABS"  VERSION "9.7.4"
  UNITS  "TON"  "CM"
  STORY "R F"  HEIGHT 350,5
  STORY "BASE"  ELEV -50
  MATERIAL  "C"  M 1  TYPE "ISOTROPIC"  E 2,5E+02
  MATERIAL  "C"  DESIGNTYPE "CONCRETE"  FY 4,2  FC 0,28  FYS 2,8
  FRAMESECTION  "K 20"" <=*"  MATERIAL "C"  SHAPE "Rectangular"  D 50  B 30
  REBARDEFINITION  "#8"  AREA 5,096764  DIA 2,54
  CONCRETESECTION  "K 20"" <=*"  TYPE "COLUMN"  PATTERN "R-4-2"  COVER 6,5  REBAR "#8"  DESIGNCHECK "CHECK"
  POINT "1"  100 200
  POINT "1-1"  100 200 150
  LINE  "C1"  COLUMN  "1"  "1-1"  1
  LINE  "C2"  COLUMN  "1-1"  "1"  0
  POINTASSIGN  "1"  "BASE"  RESTRAINT "UX UY UZ RX RY RZ"
  LINEASSIGN  "C1"  "R F"  SECTION "K 20"" <=*"
  LINEASSIGN  "C2"  "R F"  SECTION "K 20"" <=*"UNKNOWN 3
  LOADCASE "DL"  TYPE  "DEAD"
  RSCASE "0S"  FUNC2 "F"  SF2 1
  COMBO "SL+1"  TYPE "ADD"  DESIGN "STEELDEFLECTION"
  COMBO "SL+1"  LOAD "DL"  SF 1
  COMBO "U"  TYPE "ADD"  DESIGN "STEELSTRENGTH"  DESIGN "CONCRETE"
  COMBO "U"  COMBO "SL+1"  SF 1,2
  COMBO "U"  SPEC "0S"  SF 1
  END
"""


def tree(*contents):
    files = {
        str(place): without_private(each if isinstance(each, bytes) else each.encode())
        for place, each in enumerate(contents)
    }
    return summarise_model(derive(read_structure(files)), None)


def test_version_9():
    model = load(VERSION_9)
    (section,), (column,) = model.sections.values(), model.columns.values()
    assert (section.name, section.shape.width, section.layout.edge, section.layout.size.number) == (
        'K 20" <=*',
        500,
        65,
        8,
    )
    strengths = section.concrete.strength, section.steel.strength, section.tie_steel.strength
    assert strengths == approx([98.0665 * each for each in (0.28, 4.2, 2.8)], rel=1e-5)
    assert (column.name, column.place, column.about["x"].clear_height) == ("R F/C1", (1000, 2000), 3505)
    assert {name: dict(each.factors) for name, each in model.combinations.items()} == {"U": {"DL": 1.2, "0S": 1}}
    assert model.load_cases["0S"].along == "y"


@pytest.mark.parametrize("text", [TEXT, KEYED], ids=["e2k", "s2k"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1256"])
def test_encodings_and_line_ends(text, encoding):
    content = text.replace("K60", "عمود").replace("\n", "\r\n").encode(encoding)
    assert tree(content) == tree(text.replace("K60", "عمود"))
    assert b"Private" not in without_private(content)
    assert b"12345" not in without_private(content)


def test_decimal_commas_in_keys_and_values():
    assert tree(KEYED.replace("=0.", "=0,")) == tree(KEYED)


def test_the_same_tables_in_any_file():
    tables = etabs_tables(grid())
    expected = tree(as_xlsx(*tables))
    assert expected["columns"] == tree(TEXT)["columns"]
    assert tree(as_xls(*tables)) == tree(*map(as_csv, tables)) == expected


def test_forces_in_an_xls_file():
    table = plain_forces(grid())
    assert (read_export(as_xls(table)).results.forces == read_export(as_csv(table)).results.forces).all()


def test_bays_stand_for_the_objects():
    building = grid()
    points = {place: f"P{n}" for n, place in enumerate(dict.fromkeys(bar.start[:2] for bar in building.bars))}
    bays = {
        kind: {
            bar.label: [bar.label, points[bar.start[:2]], points[bar.end[:2]], below]
            for bar in building.bars
            if bar.kind == kind
        }
        for kind, below in (("COLUMN", "Below"), ("BEAM", "Same"))
    }
    tables = [
        table
        for table in etabs_tables(building)
        if not any(word in table[0][0] for word in ("Connectivity", "Restraints"))
    ]
    tables += [
        titled("Point Bays", "Label,X,Y,DZBelow", ",m,m,m", *([name, *place, 0] for place, name in points.items())),
        *(
            titled(f"{kind.title()} Bays", "Label,PointBayI,PointBayJ,IEndStory", ",,,", *rows.values())
            for kind, rows in bays.items()
        ),
        titled(
            "Joint Assignments - Restraints",
            "Story,Label,UX,UY,UZ,RX,RY,RZ",
            "," * 7,
            *(["Base", name, *["Yes"] * 6] for name in points.values()),
        ),
    ]
    assert tree(as_xlsx(*tables))["columns"] == tree(TEXT)["columns"]


def test_a_floor_in_tables_goes_on_in_the_row_below():
    tables = [table for table in sap_tables(grid(levels=(0, 4))) if "Insertion" not in table[0][0]]
    tables[1] = tables[1][:7]
    tables += [
        titled("Connectivity - Area", "Area,Joint1,Joint2,Joint3", "Text,Text,Text,Text", [1, 2, 4, 8], [1, 6, "", ""]),
        titled("Area Section Assignments", "Area,Section", "Text,Text", [1, "S"]),
        titled("Area Section Properties", "Section,Material,Thickness", "Text,Text,m", ["S", "C30", 0.2]),
    ]
    columns = tree(s2k(*tables))["columns"].values()
    assert [(each["about_3"]["clear_height"], each["assumed"]) for each in columns] == [(3900, ["slab"])] * 4


@pytest.mark.parametrize(
    ("text", "old", "new", "words"),
    [
        (TEXT, "D 0.6 B 0.4", "D 0.6.1 B 0.4", "is not a number"),
        (TEXT, "D 0.6 B 0.4", "D 0.6 B nan", "is not a number"),
        (TEXT, 'SECTION "K60" ANG', 'SECTION "K61" ANG', "No FRAMESECTION is named 'K61'"),
        (TEXT, 'COLUMN "1" "1" 1', 'COLUMN "1" "77" 1', "No POINT is named '77'"),
        (TEXT, 'COLUMN "1" "1" 1', 'COLUMN "1" "1" 5', "below the base"),
        (TEXT, '"C1" "L1"', '"C1" "L7"', "No STORY"),
        (TEXT, '"KN" "M"', '"KN" "YD"', "not a known unit"),
        (TEXT, 'STORY "L1" HEIGHT 4', 'STORY "L1 HEIGHT 4', "unclosed quote"),
        (TEXT, 'STORY "L1" HEIGHT 4', 'STORY "L1" ELEV 4', "several towers"),
        (KEYED, "JointI=1 ", "JointI=99 ", "No joint is named '99'"),
        (KEYED, "XorR=6", "XorR=six", "XorR"),
        (KEYED, "CoordSys=GLOBAL", "CoordSys=OWN", "coordinate system"),
        (KEYED, "Frame=1 ", "Frame 1 ", "Key=value"),
    ],
    ids=lambda value: value[:24],
)
def test_a_fault_names_its_file_and_line(text, old, new, words):
    with pytest.raises(InputError) as raised:
        load(text.replace(old, new, 1))
    problem = raised.value.problems[0]
    assert (problem.file, problem.line) == ("model", text[: text.index(old)].count("\n") + 1)
    assert words in problem.message


def test_a_file_that_is_cut_short():
    for text in (
        TEXT[: TEXT.index("  POINTASSIGN")],
        TEXT[: TEXT.index("SF 1.6")],
        KEYED[: KEYED.index("END TABLE") + 2],
    ):
        with pytest.raises(InputError, match="cut short"):
            load(text)
    assert "cut_short" in cautions(load(TEXT[: TEXT.index("$ LOG")]))


def test_members_that_are_heaped_together_are_refused():
    building = grid()
    for _ in range(120):
        building.beam((0, 0), (6, 0), 4)
    with pytest.raises(TableError, match="More than 100 members"):
        tree(e2k(building))


_ODD = [
    '"',
    '""',
    "0",
    "-1",
    "1e308",
    "1e-30",
    "1e9",
    "2,5",
    "",
    "=",
    "\n",
    " _\n",
    "é",
    "\x1b",
    '"Base"',
    '"L2"',
    "Yes",
    "NONE",
]


def damaged(text, dice):
    lines = text.split("\n")
    for _ in range(dice.randint(1, 3)):
        place, way = dice.randrange(len(lines)), dice.random()
        words = lines[place].replace("=", "= ").split(" ")
        words[dice.randrange(len(words))] = dice.choice(
            _ODD if way < 0.6 else dice.choice(lines).replace("=", " ").split(" ")
        )
        lines[place] = " ".join(words).replace("= ", "=") if way < 0.85 else dice.choice(["", dice.choice(lines)])
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(4))
def test_a_damaged_model_is_read_or_refused_in_plain_words(seed):
    dice, building, refusals = random.Random(seed), grid(), []
    building.areas = [([(0, 0, 4), (6, 0, 4), (6, 5, 4)], "S"), ([(0, 0, 0), (3, 0, 0), (3, 0, 4), (0, 0, 4)], "W")]
    text, table = (e2k(building), plain_forces(building)) if seed % 2 else (KEYED, None)
    for _ in range(60):
        try:
            load(damaged(text, dice), table)
        except InputError as error:
            refusals += error.problems
    assert refusals
    assert all(problem.file and problem.remedy and str(problem).isprintable() for problem in refusals)


def test_a_damaged_xls_file_is_read_or_refused():
    dice, content, refused = random.Random(1), as_xls(plain_forces(grid(levels=(0, 4)))), 0
    for _ in range(40):
        changed = bytearray(content)
        for place in dice.sample(range(8, len(content)), 20):
            changed[place] = dice.randrange(256)
        try:
            read_export(bytes(changed))
        except TableError:
            refused += 1
    assert refused


def test_a_material_that_etabs_overwrites():
    overwrites = titled("Frame Assignments - Material Overwrites", "UniqueName,Material", ",", [1, "C20"])
    concretes = titled("Material Properties - Concrete Data", "Material,Fc", ",MPa", ["C20", 20])
    model = load([*etabs_tables(grid()), overwrites, concretes])
    assert [model.sections[model.columns[name].section].concrete.strength for name in ("L1/C1", "L1/C2")] == [20, 30]


@pytest.mark.parametrize(("system", "offsets"), [("GLOBAL", (0, 0, 0.4, 0.4)), ("Local", (0.4, 0.4, 0, 0))])
def test_joint_offsets_raise_a_beam(system, offsets):
    tables = [table for table in sap_tables(grid()) if "Insertion" not in table[0][0]]
    heads = "Frame,CardinalPt,CoordSys,JtOffsetYI,JtOffsetYJ,JtOffsetZI,JtOffsetZJ"
    raised = titled("Frame Insertion Point Assignments", heads, "," * 6, [9, "8 (top center)", system, *offsets])
    # Of its 600 mm, 200 now lie below the joint.
    assert tree(s2k(*tables, raised))["columns"]["L1/1"]["about_3"]["clear_height"] == 3800
