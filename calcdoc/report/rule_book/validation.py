"""Runs the validation examples afresh, and holds their results against the published and the independent values."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from calcdoc.assets import PROJECTS, VALIDATION
from calcdoc.checks.result_tree import ResultTree
from calcdoc.codes.registry import EDITIONS
from calcdoc.design.calculation import calculate
from calcdoc.reading.load import load_file
from calcdoc.sheet.words import Text

KeyPath = tuple[str, ...]

# A publication reads charts, and rounds as it goes.
PUBLISHED_TOLERANCE = 0.02
# Strengths depend a little on how a bar that the block's edge cuts is treated.
_STRENGTHS = {"utilisation", "M_capacity", "Mpr", "Ve", "Ve_uncapped"}
# For formulas and for strengths. A situation's answer is worked by hand to three figures.
_OF_EXAMPLES, _OF_SITUATIONS = (2e-4, 2e-3), (5e-3, 1e-2)
_LEFT_OUT_BY_THE_PROJECT = {"lap_length", "about_x", "about_y"}
_UNIT_SIZES = {"kip": 4.4482216152605, "kip·ft": 1.3558179483314, "tf": 9.80665, "tf·m": 9.80665, "cm": 10.0}


class Compared(NamedTuple):
    """`explanation` says why a publication differs. Such a value agrees only if the independent one does."""

    label: str
    expected: Any
    found: Any
    agrees: bool
    explanation: Text | None = None

    @property
    def difference(self) -> float | None:
        are_numbers = all(type(each) in (int, float) for each in (self.expected, self.found))
        return self.found / self.expected - 1 if are_numbers and self.expected else None


class Example(NamedTuple):
    name: str
    code: str
    source: str
    published: list[Compared]
    independent: list[Compared]

    @property
    def agrees(self) -> bool:
        return all(each.agrees for each in (*self.published, *self.independent))


def examples() -> Iterator[tuple[Path, Path]]:
    """Each project, and the file of its independent values."""
    yield from ((PROJECTS / path.name, path) for path in sorted((VALIDATION / "expected").glob("*.yaml")))
    for path in sorted((VALIDATION / "situations").glob("*.expected.yaml")):
        yield path.with_name(path.name.replace(".expected", "")), path


def run_examples(code: str) -> list[Example]:
    """Those of any edition of this code."""
    return [run_example(*files) for files in examples() if EDITIONS[load_file(files[0]).code] is EDITIONS[code]]


def run_example(project: Path, expected: Path) -> Example:
    tree = ResultTree(calculate(load_file(project))).tree()
    omitted = [item for item in tree["not_checked"] if item["check"] not in _LEFT_OUT_BY_THE_PROJECT]
    found = dict(leaves(tree | {"remarks": len(tree["failures"]) + len(tree["warnings"]) + len(omitted)}))
    tolerances = _OF_EXAMPLES if project.parent == PROJECTS else _OF_SITUATIONS
    independent = {
        path: Compared(
            "/".join(path), value, found.get(path), _agrees(found.get(path), value, tolerances[path[-1] in _STRENGTHS])
        )
        for path, value in leaves(_read(expected))
    }
    file = VALIDATION / "published" / project.name
    publication: Any = _read(file) if file.is_file() and project.parent == PROJECTS else {"source": "", "values": []}
    published = [_published(each, found, independent) for each in publication["values"]]
    return Example(project.stem, tree["code"], publication["source"], published, list(independent.values()))


def leaves(tree: Mapping[str, Any], path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    for key, value in tree.items():
        yield from leaves(value, (*path, key)) if isinstance(value, dict) else [((*path, key), value)]


def _read(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def _agrees(found: Any, expected: Any, tolerance: float) -> bool:
    """A list gives the answers allowed, and text such as `>= 1` a bound."""
    is_number = type(found) in (int, float)
    if isinstance(expected, list):
        return found in expected
    if isinstance(expected, str) and expected.startswith(">="):
        return is_number and found >= float(expected[2:])
    if type(expected) in (int, float):
        return is_number and abs(found - expected) <= max(tolerance * abs(expected), 1e-4)
    return bool(found == expected)


def _published(
    row: Mapping[str, Any], found: Mapping[KeyPath, Any], independent: Mapping[KeyPath, Compared]
) -> Compared:
    path = tuple(row["at"].split("/"))
    value = found.get(path)
    value = math.nan if value is None else value / _UNIT_SIZES.get(row["label"].rpartition(", ")[2], 1.0)
    if "because" not in row:
        return Compared(row["label"], row["value"], value, _agrees(value, row["value"], PUBLISHED_TOLERANCE))
    return Compared(
        row["label"], row["value"], value, path in independent and independent[path].agrees, Text(**row["because"])
    )
