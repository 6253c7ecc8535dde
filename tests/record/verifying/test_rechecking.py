import copy
from pathlib import Path

import pytest
import yaml

from calcdoc.checks.result_tree import ResultTree
from calcdoc.record.verifying.rechecking import recheck
from tests.support.stacks import calculation_of, column, two_storeys

AUTO = {"bars": "auto", "ties": "auto", "lap": None}


def grouped(types, heavy=4200):
    columns = {mark: column("L1", "2.4 m", load) for mark, load in {"A": 1500, "B": 3600, "C": heavy}.items()}
    design = {"bar_sizes": ["16 mm", "20 mm", "25 mm"], "tie_sizes": ["10 mm"], "types": types}
    calculation = calculation_of(two_storeys(AUTO, columns=columns, design=design))
    return calculation, ResultTree(calculation).tree()


@pytest.mark.parametrize(("then", "now"), [(3, 1), (1, 3), (3, 2), (3, 3)])
def test_another_grouping_raises_no_failure(then, now):
    assert recheck(grouped(then)[1], *grouped(now)) == ([], [])


def test_too_little_steel_in_a_section_that_grouping_added_is_found():
    calculation, fresh = grouped(3)
    stored = copy.deepcopy(fresh)
    stored["columns"]["C"]["section"] = stored["columns"]["B"]["section"]
    assert [(each.name, each.checks) for each in recheck(stored, calculation, fresh).newly_failing] == [
        ("C", ["strength"])
    ]


def test_stored_hoops_keep_their_end_spacing():
    project = yaml.safe_load((Path(__file__).parents[3] / "projects" / "aci-special-frame.yaml").read_bytes())
    project["sections"]["S55"]["ties"]["end_spacing"] = "90 mm"
    stored = ResultTree(calculation_of(project)).tree()
    project["sections"]["S55"]["ties"] = "auto"
    calculation = calculation_of(project)
    assert stored["status"] == "pass"
    assert recheck(stored, calculation, ResultTree(calculation).tree()) == ([], [])
