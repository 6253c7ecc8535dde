"""From a model and its forces to a verified report."""

import json
import re

import pytest

from tests.support.commands import calcdoc
from tests.support.force_tables import as_csv, as_xlsx, titled
from tests.support.models import Analysis, e2k, etabs_tables, grid, plain_forces, s2k, sap_tables


def filled(folder, frame="braced"):
    project = folder / "project.yaml"
    text = project.read_text(encoding="utf-8")
    assert re.findall(r"(\w+): FILL IN", text) == ["name", "frame"]
    project.write_text(re.sub(r"FILL IN.*", frame, text).replace("# storey_loads", "storey_loads"), encoding="utf-8")
    return project


def written(folder, **files):
    for name, content in files.items():
        (folder / name.replace("_", ".")).write_bytes(content if isinstance(content, bytes) else content.encode())
    return [folder / name.replace("_", ".") for name in files]


@pytest.fixture(scope="module")
def analysis():
    return Analysis(grid())


def test_every_layout_gives_the_same_result_in_any_order(tmp_path, analysis):
    building, found = analysis.building, []
    control = titled("Program Control", "ProgramName,ConcCode", "Text,Text", ["SAP2000", "ACI 318-19"])
    sets = [
        {"a_csv": as_csv(analysis.etabs_forces()), "a_e2k": e2k(building)},
        {"b_xlsx": as_xlsx(analysis.etabs_forces(), *etabs_tables(building))},
        {"c_xlsx": as_xlsx(*etabs_tables(building)), "c_csv": as_csv(analysis.etabs_forces())},
        {"d_s2k": s2k(*sap_tables(building), analysis.sap_forces())},
        {"e_csv": as_csv(analysis.sap_forces()), "e_xlsx": as_xlsx(*sap_tables(building), control)},
    ]
    for number, files in enumerate(sets):
        assert calcdoc("import", *written(tmp_path, **files), "-o", tmp_path / str(number)).code == 0
        run = calcdoc("check", filled(tmp_path / str(number), "sway"), "--json")
        found.append([column["utilisation"] for column in json.loads(run.out)["columns"].values()])
    assert len(found[0]) == 8
    # SAP2000's stations go on to the beams' centres.
    assert (found[1:3], found[4]) == ([found[0]] * 2, found[3])
    assert all(at_face <= at_centre + 1e-6 for at_face, at_centre in zip(found[0], found[3], strict=True))


def test_json_has_each_column_by_storey_and_label(tmp_path, analysis):
    files = written(tmp_path, a_s2k=s2k(*sap_tables(analysis.building)), a_csv=as_csv(analysis.sap_forces()))
    alone, both = (json.loads(calcdoc("import", *some, "--json").out) for some in (files[:1], files))
    assert list(alone["columns"]) == list(both["columns"]) == [f"L{1 + (n - 1) % 2}/{n}" for n in range(1, 9)]
    column = both["columns"]["L1/1"]
    assert (column["about_3"]["clear_height"], column["about_2"]["clear_height"], column["depth"]) == (3400, 3500, 600)
    assert (list(column["loads"]), alone["columns"]["L1/1"]["loads"]) == (["D", "L", "EX", "EY"], {})


def test_files_that_do_not_belong_together_write_nothing(tmp_path):
    files = written(tmp_path, a_e2k=e2k(grid()), a_csv=as_csv(plain_forces(grid(xs=(0, 6, 12)))))
    run = calcdoc("import", *files, "-o", tmp_path / "out")
    assert (run.code, "do not belong together" in run.err, (tmp_path / "out").exists()) == (2, True, False)


def test_a_workbook_with_too_few_tables_still_gives_its_forces(tmp_path):
    files = written(tmp_path, a_xlsx=as_xlsx(plain_forces(grid()), *etabs_tables(grid())[:3]))
    run = calcdoc("import", *files, "-o", tmp_path / "out")
    assert (run.code, "only the forces are read" in run.err) == (0, True)
    assert "model:" not in (tmp_path / "out/project.yaml").read_text(encoding="utf-8")


def test_design_writes_the_bars_that_the_model_leaves_open(tmp_path):
    building = grid(levels=(0, 4))
    building.find("L1/C2").angle = 90
    files = written(tmp_path, a_e2k=e2k(building).replace('"CHECK"', '"DESIGN"'), a_csv=as_csv(plain_forces(building)))
    calcdoc("import", *files, "-o", tmp_path)
    assert calcdoc("design", filled(tmp_path), "-o", tmp_path / "designed.yaml").code == 0
    assert "auto" not in (tmp_path / "designed.yaml").read_text(encoding="utf-8")


def test_the_report_is_reproduced_without_the_models_log(tmp_path):
    building = grid(levels=(0, 4))
    calcdoc("import", *written(tmp_path, a_e2k=e2k(building), a_csv=as_csv(plain_forces(building))), "-o", tmp_path)
    report = tmp_path / "report.pdf"
    assert calcdoc("build", filled(tmp_path), "-o", report, "--detail", "summary", "--language", "en").code == 0
    assert json.loads(calcdoc("verify", report, "--json").out)["reproduction"]["status"] == "same"
    assert calcdoc("extract", report, "-o", tmp_path / "out").code == 0
    assert b"Private" in (tmp_path / "a.e2k").read_bytes()
    assert b"Private" not in (tmp_path / "out/a.e2k").read_bytes()
    assert calcdoc("diff", report, tmp_path / "project.yaml").code == 0


def test_a_workbook_with_its_own_model_keeps_the_tables_json(tmp_path, analysis):
    forces = analysis.sap_forces()
    files = written(tmp_path, a_xlsx=as_xlsx(forces), b_xlsx=as_xlsx(forces, *sap_tables(analysis.building)))
    alone, both = (json.loads(calcdoc("import", file, "--json").out) for file in files)
    assert list(both["columns"]) == list(alone["columns"])
    assert all(both["columns"][name].items() >= column.items() for name, column in alone["columns"].items())
    assert both["columns"]["1"]["about_3"] == both["model"]["columns"]["L1/1"]["about_3"]


def test_too_few_tables_in_a_second_file_still_leave_the_forces(tmp_path):
    files = written(tmp_path, a_csv=as_csv(plain_forces(grid())), a_xlsx=as_xlsx(*etabs_tables(grid())[:3]))
    run = calcdoc("import", *files, "-o", tmp_path / "out")
    assert (run.code, "only the forces are read" in run.err) == (0, True)
