"""Every input is used, or the report says that it was not; and what it says was not used changes nothing."""

from functools import cache, partial

import pytest

import calcdoc
from calcdoc.checks.result_tree import ResultTree
from calcdoc.checks.unused_inputs import unused_inputs
from calcdoc.codes.registry import EDITIONS
from calcdoc.report.document import compose
from calcdoc.report.settings import ReportSettings
from tests.laws.comparing import as_file, differences
from tests.laws.every_key import (
    KEYS,
    at,
    designed_projects,
    other_projects,
    other_values,
    places,
    replaced,
    write_files,
)
from tests.laws.projects import (
    CODES,
    DIRECTIONS,
    OPTIONS,
    Amount,
    calculated,
    changed,
    every_code,
    kN,
    mm,
    projects,
    times,
)

# These have no other value that a file could take with all else unchanged.
WITH_ONE_VALUE = {("", "calcdoc"), ("", "code"), ("SectionEntry", "shape")}
_ON_THE_COVER = {("", "project"), ("ParticularsEntry", "name")}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    write_files(folder)
    return folder


@pytest.fixture(scope="module", autouse=True)
def _no_input_hash():
    """It is printed in the report, and changes with every key."""
    with pytest.MonkeyPatch.context() as patch:
        for module in ("document", "chapters.appendix"):
            patch.setattr(f"calcdoc.report.{module}.input_hash", lambda files: "0" * 64)
        yield


def report_of(calculation):
    """The page itself where it is short, and otherwise what is set on it."""
    document = compose(calculation, ReportSettings())
    return repr(document.chapters) if calculation.columns or calculation.sizes else document.html("/")


def accepted(project, folder=None):
    try:
        return calculated(project, folder)._calculation
    except calcdoc.InputError:
        return None


def variants(project, path, words, folder=None):
    for value in other_values(at(project, path), words):
        other = replaced(project, path, value)
        if other != project and (result := accepted(other, folder)):
            yield result


@pytest.fixture(scope="module")
def shared_keys(folder):
    """Those of the projects that one code may answer for, each with whether it made a difference."""
    found = {}
    designed = {key for code in CODES for project in designed_projects(code) for key, _, _ in places(project)}
    designed -= _ON_THE_COVER
    for code in CODES:
        found |= _effects(other_projects(code), folder, found.keys() | designed)
    return found


def _effects(of_projects, folder, known=()):
    found = {}
    for project in of_projects:
        wanted = [place for place in places(project) if place[0] not in known]
        if not wanted or not (before := accepted(project, folder)):
            continue
        tree, report = ResultTree(before).tree(), cache(partial(report_of, before))
        for key, path, words in wanted:
            for after in () if key in found else variants(project, path, words, folder):
                found[key] = ResultTree(after).tree() != tree or report_of(after) != report()
                if found[key]:
                    break
            # A block that cannot be left out is changed through its own keys.
            if key not in found and any(inner[: len(path)] == path != inner for _, inner, _ in places(project)):
                found[key] = True
    return found


def test_a_report_stays_the_same_while_its_project_does(folder):
    """Else the next test would pass for any key."""
    code = next(iter(CODES))
    for project in (*designed_projects(code)[:3], *other_projects(code)[:2]):
        if first := accepted(project, folder):
            assert report_of(first) == report_of(accepted(project | {"units": "si"}, folder))


@pytest.mark.parametrize("code", {rules: code for code, rules in CODES.items()}.values())
def test_changing_any_key_changes_the_result_or_the_report(code, folder, shared_keys):
    own = _effects(designed_projects(code), folder, _ON_THE_COVER)
    assert not [key for key, has_effect in (*shared_keys.items(), *own.items()) if not has_effect]
    untried = KEYS - shared_keys.keys() - own.keys() - WITH_ONE_VALUE
    assert not sorted(untried - _refused(code)), "give these a place and another value in every_key.py"


def _refused(code):
    """The keys that only other codes take."""
    strengths = {each.strength_key for each in EDITIONS.values()} - {EDITIONS[code].strength_key}
    options = {key for block, key in KEYS if block == "OptionsEntry"} - set(CODES[code].options)
    return {("MaterialEntry", key) for key in strengths} | {("OptionsEntry", key) for key in options}


def add_spare_inputs(project):
    storey = project["storeys"]["G"]
    spare = {"critical_load": kN(60_000), "sustained_shear": kN(40), "bracing_stiffness": Amount(90, "kN/mm")}
    number = int(project["project"]["name"].split()[-1])
    for index, direction in enumerate(DIRECTIONS):
        lateral = storey[direction] if isinstance(storey[direction], dict) else {"frame": storey[direction]}
        chosen = {key: value for bit, (key, value) in enumerate(spare.items()) if (number + 3 * index) >> bit & 1}
        storey[direction] = {"shear": kN(400)} | lateral | chosen
    project["design"] = {"bar_sizes": [mm(20)], "tie_sizes": [mm(10)]}
    project["materials"]["K"]["density"] = Amount(2400, "kg/m3")
    project["sections"]["S"].setdefault("cover", mm(40))
    project["sections"]["Spare"] = times(project["sections"]["T"], 1)
    project["columns"]["C"]["live_reduction"] = 0.8


def _otherwise(value, reason):
    if reason == "depth_alone":
        other = times(value, 0.8)
        other["beams"][0]["h"] = value["beams"][0]["h"]
        return other
    if isinstance(value, str):
        return next(word for words in OPTIONS.values() if value in words for word in words if word != value)
    return 0.9 * value if isinstance(value, float) else times(value, 1.2)


def _engineering(calculation):
    """Without what only repeats the input."""
    tree = ResultTree(calculation).tree()
    for storey in tree["storeys"].values():
        for direction in storey.keys() & set(DIRECTIONS):
            del storey[direction]["drift"], storey[direction]["stiffness"]
    return {key: tree[key] for key in ("status", "checks", "failures", "not_checked", "storeys", "columns")}


@every_code
def test_an_input_listed_as_not_used_changes_no_result(code):
    compared = 0
    for drawn, _ in projects(code, 7):
        project = changed(drawn, add_spare_inputs)
        if not (before := accepted(project)):
            continue
        for unused in unused_inputs(before):
            other = _otherwise(at(project, unused.path), unused.reason)
            if after := accepted(replaced(project, unused.path, other)):
                compared += 1
                assert not differences(_engineering(before), _engineering(after)), f"{unused}\n{as_file(project)}"
    assert compared > 10
