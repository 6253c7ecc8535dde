"""Ordinary columns that the letter of a clause would pass. Each file's first lines derive its answer."""

from pathlib import Path

import pytest

import calcdoc
from calcdoc.report.rule_book.validation import run_example
from tests.support.columns import assert_printable

EXPECTED = sorted(Path(__file__).with_name("situations").glob("*.expected.yaml"))


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.name.partition(".")[0])
def test_situation(path):
    project = path.with_name(path.name.replace(".expected", ""))
    assert_printable(calcdoc.calculate(calcdoc.load(project))._calculation)
    compared = run_example(project, path).independent
    assert compared
    assert [each for each in compared if not each.agrees] == []
