"""All the columns: a map and plans coloured by utilisation, a table to sort and filter, and a change to many."""

import math
import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from calcdoc.app.forms.labels import Labels
from calcdoc.app.forms.shapes import Keys, OneOf, Shape, Single
from calcdoc.app.forms.table_rules import RULE
from calcdoc.app.screens.verdicts import Ratio, ratio_of
from calcdoc.app.screens.view import Shown, View
from calcdoc.checks.causes import load_on
from calcdoc.checks.results import Calculation
from calcdoc.checks.schedule import stacks_of
from calcdoc.parsing.schema.frame import ColumnEntry
from calcdoc.parsing.spelling import fold
from calcdoc.report.figures.storey_plans import FILLS, SHADES, Shading, StoreyPlan, shading_of, storey_plans
from calcdoc.sheet.entries import Status

_MOST_ROWS, _MOST_CELLS = 1000, 3000
_SEVERITY = {Status.FAIL: 2, Status.NOT_CHECKED: 1}
_COLUMN = Keys(ColumnEntry)


class Row(NamedTuple):
    """`ratio` is that of the check behind the verdict. A row without a `status` has not been calculated."""

    name: str
    storey: str = ""
    section: str = ""
    bars: str = ""
    status: Status | None = None
    check: str = ""
    combination: str = ""
    ratio: Ratio | None = None
    shading: Shading | None = None
    utilisation: float = 0.0
    severity: tuple[int, float] = (0, 0.0)


def _naturally(text: str) -> list[str]:
    return [part.zfill(12) if part.isdecimal() else part for part in re.split(r"(\d+)", fold(text))]


@lru_cache(maxsize=1)
def _results(calculation: Calculation) -> dict[str, Row]:
    rows = {}
    for name, result in calculation.columns.items():
        status, (finding, combination, _, _), member = result.status, result.deciding, result.member
        unbounded = math.inf if status is Status.FAIL else 0.0
        rows[name] = Row(
            name=name,
            storey=member.storey.name,
            section=member.section.name,
            bars=member.section.bars_label,
            status=status,
            check=finding.name,
            combination=combination or "",
            ratio=ratio_of(finding),
            shading=shading_of(result),
            utilisation=load_on(result),
            severity=(_SEVERITY.get(status, 0), unbounded if finding.ratio is None else finding.ratio),
        )
    return rows


def _rows(view: View) -> dict[str, Row]:
    if view.outcome.whole:
        return _results(view.outcome.whole)
    known = view.known.columns if view.known else {}
    return {n: Row(n, known[n].storey, known[n].section) if n in known else Row(n) for n in view.columns}


def building_screen(view: View) -> Shown:
    query, rows, storeys = view.query, _rows(view), list(view.known.storeys) if view.known else []
    levels = {name: level for level, name in enumerate(storeys)}
    orders: dict[str, Callable[[Row], Any]] = {
        "name": lambda row: _naturally(row.name),
        "storey": lambda row: levels.get(row.storey, -1),
        "section": lambda row: _naturally(row.section),
        "utilisation": lambda row: row.utilisation,
        "check": lambda row: row.check,
        "verdict": lambda row: row.severity,
    }
    sort = query.get("sort", "")
    chosen = [row for row in rows.values() if _is_chosen(row, view)]
    if order := orders.get(sort.removeprefix("-")):
        chosen.sort(key=order, reverse=sort.startswith("-"))
    return {
        "rows": chosen[:_MOST_ROWS],
        "matching": len(chosen),
        "count": len(rows),
        "sort": sort,
        "storeys": storeys,
        "sections": list(dict.fromkeys(row.section for row in rows.values() if row.section)),
        "map": _map(view, rows, storeys),
        "plan": _plan(view.outcome.whole, query.get("storey", "")) if view.outcome.whole else None,
        "fills": FILLS,
        "shades": SHADES,
        **_change_to_many(view),
    }


def _is_chosen(row: Row, view: View) -> bool:
    query = view.query
    wanted = ((query.get("storey"), row.storey), (query.get("section"), row.section))
    has_status = row.status is None or query.get("status") in (None, row.status)
    return (
        has_status and all(one in (None, own) for one, own in wanted) and fold(query.get("find", "")) in fold(row.name)
    )


def _map(view: View, rows: dict[str, Row], storeys: list[str]) -> Shown | None:
    """Storeys down the side, from the top, and marks across."""
    if view.known is None or len(storeys) < 2:
        return None
    stacks = stacks_of(view.known, (name for name in rows if name in view.known.columns))
    if not stacks or len(stacks) * len(storeys) > _MOST_CELLS:
        return None
    lines = [(storey, [rows.get(stack.get(storey, "")) for stack in stacks.values()]) for storey in reversed(storeys)]
    return {"marks": list(stacks), "lines": lines}


@lru_cache(maxsize=1)
def _plans(calculation: Calculation) -> list[StoreyPlan]:
    return storey_plans(calculation, calculation.columns)


def _plan(calculation: Calculation, storey: str) -> Shown | None:
    """That of the storey chosen, or else of the worst. Lengths are in parts of the usual gap between columns."""
    plans = [plan for plan in _plans(calculation) if storey in ("", plan.storey)]
    if not plans:
        return None
    plan = max(plans, key=lambda each: each.severity)
    reach = max(column.reach for column in plan.columns)
    gap, (left, bottom, right, top) = max(plan.usual_gap, 4 * reach), plan.bounds
    scale, enlarged = 100 / gap, 14 / reach
    columns = [
        {
            "column": column,
            "at": f"{(column.place[0] - left) * scale:.1f} {(top - column.place[1]) * scale:.1f}",
            "outline": " ".join(
                "M" + " ".join(f"{x * enlarged:.1f},{-y * enlarged:.1f}" for x, y in ring) + "z"
                for ring in column.rings
            ),
        }
        for column in plan.columns
    ]
    size = (right - left) * scale + 100, (top - bottom) * scale + 100
    return {"storey": plan.storey, "columns": columns, "width": round(size[0]), "height": round(size[1])}


def shared_keys(labels: Labels | None = None) -> Iterator[tuple[tuple[str, ...], Shape, str]]:
    """The single values that both a typed column and a rule can have, each with its path and its label."""

    def within(block: Keys, names: list[str], above: tuple[str, ...], title: str) -> Iterator[Any]:
        for key in (block.keys[name] for name in names):
            path, label = (*above, key.name), title + (labels.label(block, key) if labels else "")
            inner = key.shape.blocks[0] if isinstance(key.shape, OneOf) else key.shape
            if isinstance(key.shape, Single | OneOf):
                yield path, key.shape, label
            if isinstance(inner, Keys) and not above:
                yield from within(inner, list(inner.keys), path, f"{label}: ")

    return within(_COLUMN, [name for name in _COLUMN.keys if name in RULE.keys and name != "storey"], (), "")


def _change_to_many(view: View) -> Shown:
    keys = {".".join(path): (shape, label) for path, shape, label in shared_keys(Labels(view.words))}
    key = view.query.get("key", "") if view.query.get("key") in keys else "section"
    value = view.form(()).single(keys[key][0], key.rpartition(".")[2])
    return {"keys": [(name, label) for name, (_, label) in keys.items()], "key": key, "value": value}
