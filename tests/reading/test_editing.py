import random
import re

import pytest
import yaml

from calcdoc.model.problems import InputError
from calcdoc.reading.editing.project_text import ProjectText
from tests.support.discovery import ROOT

GONE = object()
SHARED = """\
sections:
  S1: &section  # the usual one
    b: 400 mm  # along x
    cover: 40 mm
  S2:
    <<: *section
    b: 500 mm
columns:
  C1: {about_x: &frame {height: 3 m, top: fixed}, about_y: *frame}
  C2: {about_x: *frame}
"""


def put(tree, path, value):
    if not path:
        return value
    step, copy = path[0], list(tree) if isinstance(tree, list) else dict(tree)
    if isinstance(copy, list) and step == len(copy):
        return [*copy, value]
    if value is GONE and len(path) == 1:
        del copy[step]
    else:
        copy[step] = put(copy[step] if len(path) > 1 else None, path[1:], value)
    return copy


def edited(text, path, value):
    project = ProjectText(text.encode())
    path = [int(step) if step.isdigit() else step for step in path.split(".")]
    return project.changed(put(project.values, path, value)).content.decode()


@pytest.mark.parametrize(
    ("text", "path", "value", "expected"),
    [
        ("a: 1  # why\n# next\nb: 2\n", "a", "5 mm", "a: 5 mm  # why\n# next\nb: 2\n"),
        ("a:\n  x: 1  # why\n\n# next\nb: 2", "a.y", "it's: #3", "a:\n  x: 1  # why\n  y: 'it''s: #3'\n\n# next\nb: 2"),
        ("a:\r\n  # kept\r\n  x: 1\r\n  y: 2\r\n", "a.x", GONE, "a:\r\n  # kept\r\n  y: 2\r\n"),
        ("a: {x: 1, y: 2, z: 3}\n", "a.y", GONE, "a: {x: 1, z: 3}\n"),
        ("a: {x: 1, y: 2}\n", "a.y", GONE, "a: {x: 1}\n"),
        ("a: {x: 3,95 m, y: 2}\n", "a.y", "4", "a:\n  x: '3,95 m'\n  y: 4\n"),
        ("a:\n- x: 1\n  y: 2\nb: 1\n", "a.0.x", GONE, "a:\n- y: 2\nb: 1\n"),
        ("a:\n- 1  # one\nb: 1\n", "a.1", {"x": "2"}, "a:\n- 1  # one\n- {x: 2}\nb: 1\n"),
        ("a:  # kept\n- 1\nb: 1\n", "a", "auto", "a: auto  # kept\nb: 1\n"),
        ("a:\nb: >\n  long\n  text\nc: 1\n", "b", "short", "a:\nb: short\nc: 1\n"),
        ("a:\nb: 1\n", "a", "x", "a: x\nb: 1\n"),
        ("\u200fa: \u200fس\nb: 1\n", "b", "٢", "\u200fa: \u200fس\nb: ٢\n"),
    ],
)
def test_only_what_changes_is_touched(text, path, value, expected):
    assert edited(text, path, value) == expected


@pytest.mark.parametrize(
    ("path", "value", "replacements"),
    [
        ("sections.S1.b", "450 mm", {"400 mm": "450 mm"}),
        ("sections.S1.cover", "50 mm", {"40 mm": "50 mm", "500 mm": "500 mm\n    cover: 40 mm"}),
        ("sections.S2.cover", "50 mm", {"500 mm": "500 mm\n    cover: 50 mm"}),
        ("sections.S2.cover", GONE, {"    <<: *section\n": ""}),
        ("columns.C2.about_x.top", "free", {"{about_x: *frame": "{about_x: {<<: *frame, top: free}"}),
        (
            "columns.C1.about_x.top",
            "free",
            {"&frame {height: 3 m, top: fixed}": "{height: 3 m, top: free}"}
            | {"y: *frame": "y: &frame {height: 3 m, top: fixed}"},
        ),
    ],
)
def test_a_shared_value_changes_in_one_place_only(path, value, replacements):
    expected = SHARED
    for old, new in replacements.items():
        expected = expected.replace(old, new)
    assert edited(SHARED, path, value) == expected


def test_a_renamed_or_moved_entry_keeps_its_comments():
    project = ProjectText(b"s:\n  G: 1  # ground\n  F: 2  # first\n  R: 3\n")
    assert project.changed({"s": {"B": "1", "F": "2", "R": "3"}}).content == project.content.replace(b"G", b"B")
    moved = project.changed({"s": {name: project.values["s"][name] for name in "FGR"}})
    assert moved.content == b"s:\n  F: 2  # first\n  G: 1  # ground\n  R: 3\n"


@pytest.mark.parametrize(
    ("encoding", "value", "becomes"),
    [
        ("utf-8-sig", "س", "utf-8-sig"),
        ("utf-16", "س", "utf-16"),
        ("cp1256", "عمود", "cp1256"),
        ("cp1256", "Ø", "utf-8"),
    ],
)
def test_the_encoding_is_kept_if_it_has_the_letters(encoding, value, becomes):
    project = ProjectText("a: مبنى\nb: 1\n".encode(encoding))
    assert project.changed({**project.values, "b": value}).content == f"a: مبنى\nb: {value}\n".encode(becomes)


@pytest.mark.parametrize("text", ["", "a: [1\n", "a: 1\na: 2\n", "- 1\n"])
def test_a_text_that_is_not_sound_is_never_written(text):
    with pytest.raises(InputError, match="nothing was written"):
        ProjectText(text.encode()).changed({"a": "3"})


def paths(tree, above=()):
    steps = tree if isinstance(tree, dict) else range(len(tree)) if isinstance(tree, list) else ()
    for step in steps:
        yield (*above, step)
        yield from paths(tree[step], (*above, step))


@pytest.mark.parametrize("name", ["projects/demo.yaml", "projects/tower/tower.yaml", "tests/reading/every-key.yaml"])
def test_any_change_reads_as_asked_to_another_reader(name):
    dice, original = random.Random(name), (ROOT / name).read_bytes()
    texts = ["5 mm", "- x", "a, b", "#8", "{", "'", "x: y", "نص", "1.2D + L ± W", "*", "&a", "a\nb", "?1", "10 %"]
    for _ in range(30):
        project = ProjectText(original)
        for _ in range(4):
            values = project.values
            for _ in range(dice.choice([1, 1, 3])):
                path = dice.choice([path for path in paths(values) if len(path) > 1])
                path = (*path[:-1], "new") if isinstance(path[-1], str) and dice.random() < 0.2 else path
                choices = [dice.choice(texts), {"k": dice.choice(texts)}, [dice.choice(texts)], values["materials"]]
                values = put(values, path, dice.choice(choices + [GONE] * 2 * (path[-1] != "new")))
            project = project.changed(values)
            assert yaml.load(project.content, yaml.CBaseLoader if b"<<" not in project.content else _Merging) == values
        assert all(line in project.content for line in re.findall(rb"(?m)^#.*", original))


class _Merging(yaml.CSafeLoader):
    """Merges, but leaves every value as text."""

    yaml_implicit_resolvers = {"<": yaml.CSafeLoader.yaml_implicit_resolvers["<"]}  # noqa: RUF012
