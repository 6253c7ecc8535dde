"""A column's own report holds that column's results, and is still a whole record."""

import json

import calcdoc
from calcdoc.record.opening import open_record
from tests.support.buildings import write_building
from tests.support.commands import calcdoc as run


def test_it_stores_one_column_and_verifies_and_compares(tmp_path):
    project, folder = write_building(tmp_path, 45), tmp_path / "columns"
    result = calcdoc.calculate(calcdoc.load(project))
    calcdoc.write_report(result, folder, per_column=True, columns="L1/C2", detail="sheet", language="en")
    report = folder / "L1_C2.pdf"
    stored = open_record(report).results()
    assert (stored["only_column"], list(stored["storeys"])) == ("L1/C2", ["L1"])
    assert stored["columns"] == {"L1/C2": result.to_dict()["columns"]["L1/C2"]}

    reproduction = json.loads(run("verify", report, "--json").out)["reproduction"]
    assert (reproduction["results"], reproduction["pages"], reproduction["newly_failing"]) == ("same", "same", [])
    differences = json.loads(run("diff", report, project, "--json").out)
    assert (differences["inputs"], differences["results"]) == ([], [])
