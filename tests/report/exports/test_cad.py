import math

import ezdxf
import pytest
from ezdxf.bbox import extents
from ezdxf.path import make_path
from ezdxf.tools.text import plain_mtext
from pytest import approx

from calcdoc.api.exports import save_export
from tests.support.stacks import calculation_of, column, two_storeys

PLACES = {"L1-C1": (0, 0, 0), "L2-C1": (0, 0, 0), "L1-F": (6000, 0, 90), "L1-U": (6000, 5000, 0)}


def exported(tmp_path, calculation, language="en"):
    warnings = save_export(calculation, tmp_path / "out.dxf", language)
    document = ezdxf.readfile(tmp_path / "out.dxf")
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    return document, warnings


def texts(document, query="MTEXT"):
    return [line for entity in document.modelspace().query(query) for line in plain_mtext(entity.text, split=True)]


@pytest.mark.parametrize(("units", "code", "unit"), [("SI", 4, 1), ("MKS", 5, 10), ("US", 1, 25.4)])
def test_dimensions_measure_the_column_in_the_projects_unit(tmp_path, units, code, unit):
    document, _ = exported(tmp_path, calculation_of(two_storeys(units=units)))
    measured = {round(each.get_measurement() * unit) for each in document.modelspace().query("DIMENSION")}
    # The sides, the cover, the ties' outsides, the storeys, the beams and the lap.
    assert (document.units, measured) == (code, {400, 500, 40, 320, 420, 3500, 3000, 600, 800})
    bars = document.blocks["COLUMN-SECTION-1"].query("CIRCLE[layer=='S-COLS-BARS']")
    found = {(round(bar.dxf.center.x * unit), round(bar.dxf.center.y * unit)) for bar in bars}
    assert found == {(x, y) for x in (-140, 0, 140) for y in (-190, 0, 190)} - {(0, 0)}
    assert [bar.dxf.radius * unit for bar in bars] == approx([10] * 8)


def test_the_drawn_tie_is_as_long_as_its_caption_says_and_the_elevation_has_every_tie(tmp_path):
    document, _ = exported(tmp_path, calculation_of(two_storeys()))
    hoop = document.blocks["COLUMN-SECTION-1"].query("LWPOLYLINE[layer=='S-COLS-TIES']")[-1]
    points = list(make_path(hoop).flattening(0.01))
    assert sum(map(math.dist, points, points[1:])) == approx(1621.4, abs=0.2)
    assert "cut length 1622 mm" in " ".join(texts(document))
    assert len(document.modelspace().query("LINE[layer=='S-COLS-TIES']")) == 19 + 16
    assert {"19 Ø10 @ 200 mm", "16 Ø10 @ 200 mm", "8 Ø20 (b: 3, h: 3)", "+6.50", "40 mm"} <= set(texts(document))
    assert not document.modelspace().query("*[layer=='0']")


def test_users_text_stays_text(tmp_path):
    names = [r"{\C1;a}\Pb", "%%d 5%%%u", "a^Jb^", r"\U+0041", r"%<\AcVar Date>%", "عمود ١"]
    project = two_storeys(project={"name": "first\nsecond"})
    project["columns"] = {name: column("L1", "2.9 m") for name in names}
    places = {name: (5000 * number, 0, 0) for number, name in enumerate(names)}
    document, _ = exported(tmp_path, calculation_of(project, places), "both")
    assert texts(document, "MTEXT[layer=='S-COLS-IDEN']") == [f"{name} (T1)" for name in names]
    written = "".join(entity.text for entity in document.modelspace().query("MTEXT[layer=='S-COLS-IDEN']"))
    assert not any(code in written for code in ("%%", "%<", r"\U+"))
    assert {"first second", "Cover", "الغطاء", "8 Ø20 (b: 3, h: 3)"} <= set(texts(document))


def test_key_plans_turn_each_column_and_mark_those_that_fail_or_are_not_checked(tmp_path):
    project = two_storeys()
    project["columns"] |= {"L1-F": column("L1", "2.9 m", 9000), "L1-U": column("L1", "2.9 m")}
    del project["columns"]["L1-U"]["factored_loads"]
    document, warnings = exported(tmp_path, calculation_of(project, PLACES))
    space = document.modelspace()
    first, turned, *_ = space.query("LWPOLYLINE[layer=='S-COLS-CONC']")
    boxes = [extents([outline]) for outline in (first, turned)]
    assert [tuple(box.size.vec2) for box in boxes] == [approx((400, 500)), approx((500, 400))]
    # The first of each layer's rings is in the key.
    rings = [space.query(f"CIRCLE[layer=='S-COLS-{name}']")[1:] for name in ("FAIL", "UNCHECKED")]
    assert [tuple((ring.dxf.center - boxes[0].center).vec2) for (ring,) in rings] == [
        approx((6000, 0)),
        approx((6000, 5000)),
    ]
    assert any(line.startswith("NOT FOR CONSTRUCTION") for line in texts(document))
    assert ({"Key plan of L1", "Key plan of L2"} <= set(texts(document)), warnings) == (True, [])


@pytest.mark.parametrize(
    ("places", "words"), [({}, "There is no key plan"), ({"L1-C1": (0, 0, 0)}, "no place in plan")]
)
def test_what_the_key_plans_lack_is_said(tmp_path, places, words):
    document, (warning,) = exported(tmp_path, calculation_of(two_storeys(), places))
    assert words in warning
    assert words in " ".join(texts(document))
    assert not any("NOT FOR CONSTRUCTION" in line for line in texts(document))
