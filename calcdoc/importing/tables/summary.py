"""What was read from an export, as a tree with released keys, in kN, kN·m and mm."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from calcdoc.importing.tables import diagrams
from calcdoc.importing.tables.cells import Floats
from calcdoc.importing.tables.member_axes import drawn_downwards, upright
from calcdoc.importing.tables.station_forces import AXIAL, MOMENTS, SHEAR_X, SHEAR_Y, SUSTAINED, StationForces
from calcdoc.model.forces import account_tree

Tree = dict[str, Any]

_UNITS = np.array([1e3, 1e6, 1e6, 1e3, 1e3])


def summarise(found: StationForces, drawn_down: Sequence[bool] | None = None) -> Tree:
    """A model says which members are `drawn_down`, and without one the forces show it. Raises `TableError`."""
    unsigned, skipped = diagrams.unsigned_cases(found), tuple(found.unusable_rows())
    wanted = ~found.modal
    downward = drawn_downwards(found) if drawn_down is None else np.array(drawn_down)
    found = upright(found, downward)
    columns: list[Tree] = [
        {"storey": member.storey or None, "label": member.label, "length": None, "loads": {}}
        for member in found.members
    ]
    for member in np.flatnonzero(downward).tolist():
        columns[member]["drawn"] = "downwards"
    for stack in diagrams.stacks(found, np.ones(len(columns), bool), wanted):
        forces = stack.forces[..., :SUSTAINED] / _UNITS + 0.0
        for case, places in diagrams.steps_by_case(found, stack.results).items():
            of_case = forces[:, list(places.values())]
            loads = _loads(np.abs(of_case) if case in unsigned else of_case, found.given)
            differing = np.flatnonzero((of_case != of_case[:, :1]).any(axis=(1, 2, 3))).tolist()
            for step, place in places.items() if differing else ():
                for member, load in zip(differing, _loads(forces[differing][:, [place]], found.given), strict=True):
                    loads[member].setdefault("steps", {})[step] = load
            for member, load in zip(stack.members, loads, strict=True):
                columns[member]["loads"][case] = load
        for member, length in zip(stack.members, np.ptp(stack.stations, axis=1).tolist(), strict=True):
            columns[member]["length"] = round(length, 6) if found.has_lengths else None
    return {
        "layout": found.table.layout.name,
        "sheet": found.table.sheet,
        "rows": account_tree(found.rows, found.rows - sum(some.rows for some in skipped), skipped),
        "cases": {
            case: {"type": result.case_type or None, "unsigned": case in unsigned}
            for case, result in found.cases.items()
        },
        "columns": {member.name: column for member, column in zip(found.members, columns, strict=True)},
    }


def _loads(forces: Floats, given: frozenset[int]) -> list[Tree]:
    """For each member: of all its steps, the most compression at an end and the other forces of greatest magnitude."""

    def largest(amounts: Floats) -> list[float]:
        flat = amounts.reshape(len(amounts), -1)
        return flat[np.arange(len(flat)), np.abs(flat).argmax(axis=1)].tolist()  # type: ignore[no-any-return]

    axial = forces[:, :, [0, -1], AXIAL].max(axis=(1, 2)).tolist()
    moments = [largest(forces[:, :, end, part]) for part in MOMENTS for end in (-1, 0)]
    shears = [largest(forces[..., part]) if part in given else [None] * len(axial) for part in (SHEAR_X, SHEAR_Y)]
    return [
        {"P": P, "Mx": {"top": xt, "bottom": xb}, "My": {"top": yt, "bottom": yb}, "Vx": Vx, "Vy": Vy}
        for P, xt, xb, yt, yb, Vx, Vy in zip(axial, *moments, *shears, strict=True)
    ]
