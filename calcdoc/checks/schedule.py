"""Where each column stands in a building's schedule: its mark and its storey."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from calcdoc.model.frame import Column
from calcdoc.model.project import Model

_BETWEEN = r"[-_/@.: ]+"
_NUMBERED = re.compile(r"(.*?)([1-9][0-9]{0,8})")
_SHORTEST_RUN = 4
_SAME_PLACE = 10.0


def marks_of(model: Model) -> dict[str, str]:
    """A typed column's mark is its name without its storey's, as in L3-C1 or C1@L3. None repeats within a storey."""

    def mark(column: Column) -> str:
        if not column.storey:
            return column.name
        storey = re.escape(column.storey)
        return (
            column.mark or re.sub(f"^{storey}{_BETWEEN}|{_BETWEEN}{storey}$", "", column.name, count=1) or column.name
        )

    marks = {name: mark(column) for name, column in model.columns.items()}
    marks |= _marks_by_place(model, marks)
    places = Counter((column.storey, marks[name]) for name, column in model.columns.items())
    clashing = {storey for (storey, _), count in places.items() if count > 1}
    return {name: name if column.storey in clashing else marks[name] for name, column in model.columns.items()}


def _marks_by_place(model: Model, marks: Mapping[str, str]) -> dict[str, str]:
    """Where each member has a label of its own, as in SAP2000, those that stand in one place take the lowest's."""
    uses, levels = Counter(marks.values()), {name: level for level, name in enumerate(model.storeys)}
    stacks: dict[tuple[int, int], list[Column]] = {}
    for name, column in model.columns.items():
        if column.place and column.storey and uses[marks[name]] == 1:
            x, y = (round(each / _SAME_PLACE) for each in column.place)
            stacks.setdefault((x, y), []).append(column)
    sound = (stack for stack in stacks.values() if len({column.storey for column in stack}) == len(stack))
    upwards = (sorted(stack, key=lambda column: levels[column.storey]) for stack in sound)
    return {column.name: marks[stack[0].name] for stack in upwards for column in stack}


def stacks_of(model: Model, columns: Iterable[str]) -> dict[str, dict[str, str]]:
    """The names of these columns by mark and storey. Marks are in natural order, with C2 before C10."""
    marks, stacks = marks_of(model), dict[str, dict[str, str]]()
    for name in columns:
        stacks.setdefault(marks[name], {})[model.columns[name].storey] = name
    levels = {name: level for level, name in enumerate(model.storeys)}

    def order(mark: str) -> tuple[int, list[str]]:
        # Where marks do not run through the storeys, those of one storey stay together.
        level = levels.get(next(iter(stacks[mark])), -1) if len(stacks[mark]) == 1 and len(levels) > 1 else -1
        return level, [part.zfill(12) if part.isdigit() else part for part in re.split("([0-9]+)", mark)]

    return {mark: stacks[mark] for mark in sorted(stacks, key=order)}


def in_runs(names: Sequence[str]) -> list[str]:
    """C1, C2, C3, C4 and C7 become C1…C4 and C7."""

    def run(placed: tuple[int, str]) -> tuple[str | None, int]:
        numbered = _NUMBERED.fullmatch(placed[1])
        return (numbered[1], int(numbered[2]) - placed[0]) if numbered else (None, placed[0])

    runs = ([name for _, name in group] for _, group in groupby(enumerate(names), run))
    return [name for r in runs for name in (r if len(r) < _SHORTEST_RUN else [f"{r[0]}…{r[-1]}"])]
