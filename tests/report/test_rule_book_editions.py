"""A rule book does not pass off other editions' examples as its own."""

import re

import calcdoc


def test_the_examples_of_other_editions_are_counted_apart(tmp_path):
    calcdoc.write_rules("ECP 203-2020", tmp_path / "rules.html", language="en")
    text = re.sub("<[^>]+>", "", (tmp_path / "rules.html").read_text(encoding="utf-8"))
    assert "Examples to ECP 203-2020 itself: 1." in text
    assert "ecp-slender, ECP 203-2007" in text
