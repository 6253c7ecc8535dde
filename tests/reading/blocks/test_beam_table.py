"""The table of beams' steel."""

import openpyxl
import pytest
import yaml
from pytest import approx

import calcdoc
from calcdoc.model.axis import Axis
from calcdoc.reading.load import load_file
from tests.support.frames import special

ROWS = [
    ["Story", "Label", "Along", "Top steel (mm2)", "bottom_steel", "edge (mm)", "Note"],
    ["L1..L3", "*", None, "4Ø20", "3Ø20", 60, "typical"],
    ["L2", "C2", "x", 1900.5, None, None, None],
]


def text(rows, delimiter=","):
    return "\n".join(delimiter.join("" if cell is None else str(cell) for cell in row) for row in rows)


def load(folder, content, name="beams.csv"):
    frame = special().beams(top_steel=None, bottom_steel=None, edge=None)
    frame.seismic(beam_table=name, beams=[{"top_steel": "2Ø12", "slab_steel": "200 mm2"}])
    (folder / "p.yaml").write_text(yaml.safe_dump(frame.data, sort_keys=False), encoding="utf-8")
    if content is not None:
        (folder / name).write_text(content, encoding="utf-8")
    return load_file(folder / "p.yaml")


def assert_read(model):
    beams = [model.columns["C2"].about[axis].top.beams[0] for axis in Axis]
    found = [(beam.top_steel.area, beam.bottom_steel.area, beam.slab_steel.area, beam.edge) for beam in beams]
    assert found == [approx((1256.6, 942.5, 200, 60), abs=0.1), approx((1900.5, 942.5, 200, 60), abs=0.1)]


UNITS_BENEATH = [[head.split(" (")[0] for head in ROWS[0]], [None, None, None, "mm2", None, "mm", None], *ROWS[1:]]


@pytest.mark.parametrize("content", [text(ROWS), text(ROWS, ";").replace("0.5", "0,5"), text(UNITS_BENEATH, "\t")])
def test_rows_override_the_rules_and_the_file_is_kept(tmp_path, content):
    assert_read(model := load(tmp_path, content))
    assert "beams.csv" in model.source.files


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Beam schedule"], *ROWS]:
        book.active.append(row)
    book.save(tmp_path / "beams.xlsx")
    assert_read(load(tmp_path, None, "beams.xlsx"))


@pytest.mark.parametrize(
    ("old", "new", "row", "message"),
    [
        ("Label", "Lable", 1, "Unknown header"),
        ("C2", "C9", 3, "No column matches"),
        ("L2,C2", ",", 3, "no storey and no label"),
        (" (mm2)", "", 3, "unit"),
        ("60", "400", 2, "pass each other"),
        ("L2,C2", "L3,C3", 3, "covers no beam"),
        ("L2,C2,x,1900.5,,,", "L2;C2;x;1900.5;;;", 3, "No storey matches"),
        ("steel", "bars", None, "no table of beams"),
    ],
)
def test_faults_name_the_file_and_row(tmp_path, old, new, row, message):
    with pytest.raises(calcdoc.InputError, match=message) as caught:
        load(tmp_path, text(ROWS).replace(old, new))
    assert (caught.value.problems[0].file, caught.value.problems[0].line) == ("beams.csv", row)
