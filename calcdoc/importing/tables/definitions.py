"""What an export says of its model: sections, bars, materials and the turn of each column."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calcdoc.importing.tables import layouts
from calcdoc.importing.tables.exported_files import Export
from calcdoc.importing.tables.layouts import Layout
from calcdoc.importing.tables.station_forces import TableMember
from calcdoc.model.loads import LoadKind
from calcdoc.parsing.spelling import fold

PATTERN_KINDS = {
    **dict.fromkeys(("dead", "superdead"), LoadKind.DEAD),
    **dict.fromkeys(("live", "reduciblelive", "reducelive"), LoadKind.LIVE),
    **dict.fromkeys(("seismic", "quake"), LoadKind.EARTHQUAKE),
    "rooflive": LoadKind.ROOF_LIVE,
    "snow": LoadKind.SNOW,
    "wind": LoadKind.WIND,
    "temperature": LoadKind.TEMPERATURE,
}
_NOT_CONCRETE = re.compile(r"steel|wide flange|encase|cold formed|^(channel|angle|double|box/tube|tube|pipe)")


class Record(NamedTuple):
    """One row, without its blank cells. Amounts are in N and mm."""

    words: dict[str, str]
    amounts: dict[str, float]


def records(export: Export, layout: Layout) -> Iterator[Record]:
    for table in export.tables(layout):
        words = {name: table.labels(name).each() for name in layout.words}
        amounts = {name: found.tolist() for name, found in table.numbers(*layout.numbers, may_be_blank=True).items()}
        for row in range(len(table.rows)):
            yield Record(
                {name: cells[row] for name, cells in words.items() if cells[row]},
                {name: cells[row] for name, cells in amounts.items() if not math.isnan(cells[row])},
            )


def by_name(export: Export, layout: Layout) -> dict[str, Record]:
    """By folded name."""
    return {fold(record.words["name"]): record for record in records(export, layout) if "name" in record.words}


def by_member(export: Export, layout: Layout) -> dict[TableMember, Record]:
    """What several tables say of one member is put together."""
    found: dict[tuple[str, str], Record] = {}
    for record in records(export, layout):
        storey, label, unique = (fold(record.words.get(field, "")) for field in ("storey", "label", "unique"))
        # A label that is shared has its unique name beside it.
        for key in ((storey, label), (storey, f"{label} ({unique})")):
            earlier = found.get(key, record)
            found[key] = Record(earlier.words | record.words, earlier.amounts | record.amounts)
    keys = ((member, (fold(member.storey), fold(member.label))) for member in export.results.members)
    return {member: found[key] for member, key in keys if key in found}


def angles(export: Export) -> dict[TableMember, float]:
    """In degrees from 0 up to 360, for the members that are turned."""
    found = by_member(export, layouts.LOCAL_AXES)
    turns = {member: round(record.amounts.get("angle", 0.0), 2) % 360 for member, record in found.items()}
    return {member: angle for member, angle in turns.items() if angle}


def outline_of(assigned: Record | None, defined: Mapping[str, Record]) -> Record:
    """A member's section as it is defined, with the shape that its assignment names."""
    words = assigned.words if assigned else {}
    outline = defined.get(fold(words.get("section", "")), Record({}, {}))
    return outline._replace(words={"shape": words["shape"]} | outline.words) if "shape" in words else outline


def sides(section: Record) -> tuple[float, float] | None:
    """The depth along local 2 and the width along local 3 of a solid rectangle or circle."""
    shape, amounts = fold(section.words.get("shape", "")), section.amounts
    if diameter := amounts.get("diameter") or (amounts.get("depth") if "circ" in shape else None):
        return diameter, diameter
    if (not shape or "rectangular" in shape) and "depth" in amounts and "width" in amounts:
        return amounts["depth"], amounts["width"]
    return None


def is_circle(section: Record) -> bool:
    return "diameter" in section.amounts or "circ" in fold(section.words.get("shape", ""))


def is_concrete(shape: str) -> bool:
    """Whether a shape, as the program names it, may be of reinforced concrete alone."""
    return not _NOT_CONCRETE.search(fold(shape))


def foreign_shapes(export: Export) -> list[str]:
    """Those of the table's members that are not concrete."""
    defined, assigned = by_name(export, layouts.SECTIONS), by_member(export, layouts.ASSIGNED_SECTIONS)
    shapes = dict.fromkeys(outline_of(record, defined).words.get("shape", "") for record in assigned.values())
    return [shape for shape in shapes if not is_concrete(shape)]
