"""What changed between two projects or reports: inputs by value, then verdicts and utilisations."""

import math
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict

from calcdoc.checks.result_tree import ONLY_COLUMN, ResultTree
from calcdoc.checks.results import Calculation
from calcdoc.design.calculation import calculate
from calcdoc.model.problems import key_text
from calcdoc.model.project import Model
from calcdoc.reading.load import load_bytes, load_file
from calcdoc.record.comparing.input_tree import Leaf, Node, input_tree, leaves, same
from calcdoc.sheet.entries import Status
from calcdoc.sheet.numbers import digits_to_tell_apart, number_text
from calcdoc.sheet.units import UnitSystem

# Solvers stop near a root, and not at the same place on every machine.
SOLVER_NOISE = 1e-6
_UNORDERED = ("at", "bar_sizes", "beams", "combinations", "drift_cases", "label", "storey", "tie_sizes", "walls")
_LONGEST_TEXT = 160

Scope = Literal["project", "storey", "section", "column"]
_BLOCKS: dict[Scope, str] = {"storey": "storeys", "section": "sections", "column": "columns"}


class Side(NamedTuple):
    """A report's `results` are those that it stores, which are what was submitted."""

    model: Model
    results: dict[str, Any]
    python_chapters: int = 0


class InputChange(NamedTuple):
    """`before` is None for what was added, and `after` for what was removed. `size` is that of a change in amount."""

    path: tuple[str | int, ...]
    before: str | None
    after: str | None
    size: float = 0.0


class Conclusion(BaseModel):
    """`ratio` is a column's utilisation or a check's ratio. `value` is chosen bars, or a class such as sway."""

    model_config = ConfigDict(allow_inf_nan=False)

    status: Status | None = None
    ratio: float | None = None
    value: str | None = None


class ResultChange(BaseModel):
    """`item` is a check's name or another key of the result, and None for the verdict of the whole."""

    scope: Scope
    name: str | None
    item: str | None
    before: Conclusion | None
    after: Conclusion | None

    @property
    def verdict_changed(self) -> bool:
        """Whether a verdict changed, or a failure came or went with its owner."""
        statuses = [side and side.status for side in (self.before, self.after)]
        return statuses[0] != statuses[1] and (None not in statuses or Status.FAIL in statuses)

    def ratio_texts(self) -> list[str | None]:
        """With enough digits to differ from each other, and from 1."""
        ratios = [side.ratio if side else None for side in (self.before, self.after)]
        given = [ratio for ratio in ratios if ratio is not None]
        pairs = [(ratio, 1.0) for ratio in given] + list(pairwise(given))
        digits = max((digits_to_tell_apart(*pair) for pair in pairs), default=0)
        return [None if ratio is None else number_text(ratio, digits) for ratio in ratios]


class Differences(NamedTuple):
    inputs: list[InputChange]
    results: list[ResultChange]


def side_of(calculation: Calculation) -> Side:
    return Side(calculation.given, ResultTree(calculation).tree())


def read_side(path: Path, allowed_folders: tuple[Path, ...] = ()) -> Side:
    """A project file or a report. Raises InputError."""
    if not _is_pdf(path):
        return side_of(calculate(load_file(path, allowed_folders=allowed_folders)))
    from calcdoc.files import refusal
    from calcdoc.record.opening import ANOTHER_COPY, open_record

    record = open_record(path)
    record.require_whole()
    if not record.has_project:
        raise refusal(path, "The report was made in Python, with no project", "Compare reports of project files")
    try:
        results = record.results()
        _outcomes(results)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise refusal(path, "The report's stored results are damaged", ANOTHER_COPY) from error
    model = load_bytes(record.files, str(path))
    if ONLY_COLUMN in results:
        # One column's report stores no other's results, so those are as this release finds them.
        whole = side_of(calculate(model)).results
        results |= {key: whole[key] | results[key] for key in ("columns", "storeys")}
    return Side(model, results, record.manifest.python_chapters)


def _is_pdf(path: Path) -> bool:
    if path.suffix.lower() == ".pdf":
        return True
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        return stream.read(5) == b"%PDF-"


def compare(before: Side, after: Side) -> Differences:
    old, new = input_tree(before.model), input_tree(after.model)
    inputs = list(_input_changes(old, new, (), (before.model.units, after.model.units)))
    # Storeys are listed from the bottom up, so theirs is an order that means something.
    shared = before.model.storeys.keys() & after.model.storeys.keys()
    orders = [", ".join(name for name in side.model.storeys if name in shared) for side in (before, after)]
    if orders[0] != orders[1]:
        inputs.append(InputChange(("storeys",), orders[0], orders[1]))
    return Differences(inputs, result_changes(before.results, after.results))


def _input_changes(
    old: Node | None, new: Node | None, path: tuple[Any, ...], units: tuple[UnitSystem, UnitSystem]
) -> Iterator[InputChange]:
    if old == new or not (old or new):
        return
    if isinstance(old, Leaf) and isinstance(new, Leaf):
        if not same(old.value, new.value):
            amounts = isinstance(old.value, float) and isinstance(new.value, float)
            digits = max(6, digits_to_tell_apart(old.value, new.value)) if amounts else 6
            size = abs(new.value - old.value) if amounts else 0.0
            yield InputChange(path, old.text(units[0], digits), new.text(units[1], digits), size)
    elif isinstance(old, dict) and isinstance(new, dict):
        if path and path[-1] in _UNORDERED and 0 in old and 0 in new:
            new = _paired(old, new)
        for key in old | new:
            yield from _input_changes(old.get(key), new.get(key), (*path, key), units)
    else:
        yield InputChange(path, _described(old, units[0]), _described(new, units[1]))


def _paired(old: dict[int, Node], new: dict[int, Node]) -> dict[int, Node]:
    """The new list, with each item that the old one has too at its old place."""

    def values(node: Node) -> tuple[Any, ...]:
        return tuple((path, leaf.value) for path, leaf in leaves(node))

    free, paired, left = {index: values(node) for index, node in old.items()}, {}, []
    for node in new.values():
        wanted = values(node)
        index = next((index for index, found in free.items() if same(found, wanted)), None)
        if index is None:
            left.append(node)
        else:
            paired[index] = node
            del free[index]
    return paired | dict(zip([*free, *range(len(old), len(new))], left, strict=False))


def _described(node: Node | None, units: UnitSystem) -> str | None:
    if not node:
        return None
    if isinstance(node, Leaf):
        return node.text(units)
    text = ""
    for path, leaf in leaves(node):
        if leaf.typed is not None or (leaf.kind and leaf.value):
            text += f"{', ' if text else ''}{key_text(path)}: {leaf.text(units)}"
            if len(text) > _LONGEST_TEXT:
                break
    return shortened(text or "{}")


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"


def owners(results: dict[str, Any]) -> dict[tuple[Scope, str | None], Any]:
    """The parts of a JSON result that have checks."""
    parts = {(scope, name): tree for scope, key in _BLOCKS.items() for name, tree in results[key].items()}
    return {("project", None): results, **parts}


def _outcomes(results: dict[str, Any]) -> dict[tuple[Scope, str | None, str | None], Conclusion]:
    found: dict[tuple[Scope, str | None, str | None], Conclusion] = {}
    for (scope, name), tree in owners(results).items():
        if "status" in tree:
            found[scope, name, None] = Conclusion(status=tree["status"], ratio=tree.get("utilisation"))
        for check, stated in tree["checks"].items():
            # The ratio of strength is the column's utilisation, said once above.
            ratio = None if check == "strength" and "utilisation" in tree else stated["ratio"]
            found[scope, name, check] = Conclusion(status=stated["status"], ratio=ratio)
        for key in ("along_x", "along_y"):
            if (sways := tree.get(key, {}).get("sway")) is not None:
                found[scope, name, key] = Conclusion(value="sway" if sways else "braced")
            if bracing := tree.get("bracing", {}).get(key):
                found[scope, name, key] = Conclusion(value="braced" if bracing["braced"] else "sway")
        if scope == "section":
            found[scope, name, "bars"] = Conclusion(value=tree["bars"]["label"])
    return found


def _is_same_ratio(before: float | None, after: float | None) -> bool:
    if before is None or after is None:
        return before is after
    return math.isclose(before, after, rel_tol=SOLVER_NOISE, abs_tol=SOLVER_NOISE**2)


def result_changes(before: dict[str, Any], after: dict[str, Any]) -> list[ResultChange]:
    old, new, changes = _outcomes(before), _outcomes(after), []
    for scope, name, item in old | new:
        was, now = old.get((scope, name, item)), new.get((scope, name, item))
        change = ResultChange(scope=scope, name=name, item=item, before=was, after=now)
        if was and now:
            if _is_same_ratio(was.ratio, now.ratio) and (was.status, was.value) == (now.status, now.value):
                continue
        elif (
            item
            and name
            and not change.verdict_changed
            and any(name not in side[_BLOCKS[scope]] for side in (before, after))
        ):
            continue  # What came or went with its owner goes without saying.
        changes.append(change)
    return changes
