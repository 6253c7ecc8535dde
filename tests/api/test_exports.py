import ezdxf
import openpyxl
import pytest

import calcdoc
from tests.support.commands import calcdoc as run
from tests.support.stacks import SECTION, as_yaml, column, two_storeys


def result_of(project):
    return calcdoc.calculate(calcdoc.Project(project))


def with_lighter_foot():
    project = two_storeys({"lap_at": "middle"})
    project["sections"]["High"] = project["sections"]["S"] | {"bars": SECTION["bars"] | {"size": "22 mm"}}
    project["columns"]["L2-C1"]["section"] = "High"
    return project


def test_the_take_off_is_in_cubic_metres_and_kilograms():
    found = result_of(two_storeys()).take_off()
    assert found["storeys"]["L1"]["concrete"] == {"C30": pytest.approx(3 * 0.4 * 0.5 * 3.5)}
    assert found["total"]["steel"]["Ø20"] == pytest.approx(3 * 8 * (0.8 + 4.3 + 2.96) * 2.466, rel=2e-4)
    assert (found["total"]["columns"], found["without_laps"]) == (6, 0)


def test_the_workbook_says_what_the_drawn_schedule_warns_of(tmp_path):
    project = with_lighter_foot()
    project["columns"]["L1-C1"] = column("L1", "2.9 m", 9000)
    book = openpyxl.load_workbook(calcdoc.write_export(result_of(project), tmp_path / "a.xlsx"))
    assert [row[-1] for row in book["Schedule"].values] == ["Remarks on the type", "FAIL", "Lighter foot"]
    assert {(row[1], row[-1]) for row in list(book["Bar list"].values)[1:]} == {("L1", "FAIL"), ("L2", "Lighter foot")}


def test_a_lighter_foot_is_on_the_elevation_and_the_terminal_too(tmp_path):
    (tmp_path / "a.yaml").write_bytes(as_yaml(with_lighter_foot()))
    assert "less steel than was checked in L2-C1" in run("export", tmp_path / "a.yaml", "-o", tmp_path / "a.dxf").err
    texts = ezdxf.readfile(tmp_path / "a.dxf").modelspace().query("MTEXT[layer=='S-COLS-FAIL']")
    assert [text.text for text in texts].count("Lighter foot") == 2


@pytest.mark.parametrize(("name", "language"), [("a.pdf", "en"), ("a.csv", "fr")])
def test_a_wrong_format_or_language_is_refused(tmp_path, name, language):
    with pytest.raises(calcdoc.InputError):
        calcdoc.write_export(result_of(two_storeys()), tmp_path / name, language=language)
    assert not list(tmp_path.iterdir())
