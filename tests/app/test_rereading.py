"""A reading that is spared some work by the one before it gives what a fresh one does."""

import copy

import pytest

from calcdoc.model.problems import InputError
from calcdoc.reading.editing.project_text import ProjectText
from calcdoc.reading.load import load_file
from calcdoc.reading.schema import EarlierReading
from tests.support.buildings import write_building
from tests.support.discovery import ROOT


def read(project, earlier=None):
    try:
        model = load_file(project, earlier=earlier)
    except InputError as error:
        return error.problems
    return repr(model.columns), model.notices


def test_after_each_kind_of_change(tmp_path):
    project, earlier = write_building(tmp_path, 8, storeys=2, loads="cases"), EarlierReading()
    text, outcomes = project.read_text(encoding="utf-8"), set()
    changes = [
        ("", ""),
        ("clear_height: 3.6 m", "clear_height: 3.5 m"),
        ("clear_height: 3.6 m", "clear_height: 3 kN"),
        ("b: 300 mm, h: 600 mm", "b: 30 mm, h: 600 mm"),
        ("  L1-C2:", "  L1   C9:"),
        ("  S7:", "  Other:"),
        ("  S7:", "  s7:"),
        ("units: SI", "units: US"),
    ]
    for old, new in changes:
        assert old in text
        for changed in (text.replace(old, new, 1), text.replace(old, new, 1), text):
            project.write_text(changed, encoding="utf-8")
            assert read(project, earlier) == read(project), new
            outcomes.add(repr(read(project)))
    assert (len(earlier.entries), len(outcomes) > 6) == (8, True)


@pytest.mark.parametrize("name", ["tests/reading/every-key.yaml", "projects/tower/tower.yaml", "projects/demo.yaml"])
def test_reading_leaves_the_values_of_the_forms_as_they_are(name):
    text = ProjectText((ROOT / name).read_bytes())
    before = copy.deepcopy(text.values)
    assert read(ROOT / name, EarlierReading(composed=text.composed)) == read(ROOT / name)
    assert text.values == before
