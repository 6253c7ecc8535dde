"""How each member of the table stands in the project: which way up, how turned, and with what section."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from calcdoc.importing.columns.rules import RULES, Placing, some
from calcdoc.importing.schema import RuleEntry
from calcdoc.importing.tables import definitions, layouts
from calcdoc.importing.tables.cells import Flags, Floats, Indices
from calcdoc.importing.tables.exported_files import Export
from calcdoc.importing.tables.member_axes import drawn_downwards, nearest_turns
from calcdoc.importing.tables.station_forces import SAME_LENGTH
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Restraint, Storey
from calcdoc.model.sections import Section
from calcdoc.parsing.diagnostics import Diagnostics, look_up
from calcdoc.parsing.spelling import fold, printable


class DescribedMembers:
    """What the rules say of the table's members, by their places. `sections` has those that are not skipped."""

    def __init__(
        self,
        rules: list[RuleEntry],
        placings: list[Placing],
        restraints: Mapping[tuple[int, Axis], Restraint],
        sections: Mapping[str, Section],
        storeys: Mapping[str, Storey],
    ) -> None:
        self.rules, self.placings, self.restraints, self.storeys = rules, placings, restraints, storeys
        self.used: Flags = np.array([not placing.is_skipped for placing in placings])
        places: list[int] = np.flatnonzero(self.used).tolist()
        names = {place: self.setting(place, "section") or placings[place].section or "" for place in places}
        self.sections = {place: look_up(sections, name) for place, name in names.items()}

    def setting(self, place: int, key: str) -> Any:
        """From the last rule that gives it, or None."""
        number = self.placings[place].rules.get(key)
        return None if number is None else getattr(self.rules[number], key)

    def restraint(self, place: int, axis: Axis) -> Restraint:
        return look_up(self.restraints, (self.placings[place].rules[f"about_{axis}"], axis))

    def is_unchecked(self, place: int, axis: Axis) -> bool:
        return self.restraint(place, axis) == "not_checked"


def downward_members(export: Export, described: DescribedMembers, diagnostics: Diagnostics) -> Flags:
    """What a rule says stands."""
    shown = drawn_downwards(export.results)
    downward = shown.copy()
    unasked, contrary = [], []
    for place in described.sections:
        if drawn := described.setting(place, "drawn"):
            downward[place] = drawn == "downwards"
        if shown[place] and not downward[place]:
            contrary.append(described.placings[place].name)
        elif shown[place] and not drawn:
            unasked.append(described.placings[place].name)
    warn_of({"drawn_downwards": unasked, "seems_drawn_downwards": contrary}, diagnostics)
    return downward


def warn_of(notices: Mapping[str, list[str]], diagnostics: Diagnostics) -> None:
    """Gives each notice that names any columns."""
    for notice, names in notices.items():
        if names:
            diagnostics.warn(RULES, notice, count=len(set(names)), column=names[0])


def quarter_turns(export: Export, described: DescribedMembers, diagnostics: Diagnostics) -> tuple[Indices, Floats]:
    """With the degrees that are left over, by which a skew column keeps its own axes.

    The section must be described to suit, so a turn that the workbook shows is never taken unasked.
    """
    in_model, unstated, contrary = definitions.angles(export), [], []
    listed, turns = bool(export.tables(layouts.LOCAL_AXES)), np.zeros(len(described.placings), np.intp)
    skews = np.zeros(len(turns))
    for place in described.sections:
        placing, angle = described.placings[place], described.setting(place, "angle")
        found = in_model.get(placing.member, 0.0)
        if angle is None and found:
            unstated.append(f"{placing.name} ({found:g}°)")
        elif listed and round((angle or 0.0) % 360, 2) != found:
            contrary.append(f"{placing.name} ({found:g}°)")
        turns[place], skews[place] = nearest_turns(angle or 0.0)
    warn_of({"angle_differs": contrary}, diagnostics)
    if unstated:
        remedy = "Give each its 'angle' in a rule, with a section that is described as it stands in plan"
        diagnostics.stop(RULES, f"The analysis model turns {some(unstated)}", remedy)
    return turns, skews


def compare_sections(export: Export, described: DescribedMembers, across: Flags, diagnostics: Diagnostics) -> None:
    """`across` flags the members whose Depth is the section's b."""
    assigned = definitions.by_member(export, layouts.ASSIGNED_SECTIONS)
    defined = definitions.by_name(export, layouts.SECTIONS)
    different: dict[str, list[str]] = {}
    foreign: dict[str, list[str]] = {}
    ways: dict[str, set[bool]] = {}
    for place, section in described.sections.items():
        placing = described.placings[place]
        sides = None
        if placing.member in assigned:
            outline = definitions.outline_of(assigned[placing.member], defined)
            shape, sides = outline.words.get("shape", ""), definitions.sides(outline)
            if not definitions.is_concrete(shape):
                foreign.setdefault(shape, []).append(placing.name)
            elif _differs(section, outline, across=bool(across[place])):
                different.setdefault(section.name, []).append(placing.name)
        if not sides and abs(section.shape.depth - section.shape.width) > SAME_LENGTH:
            ways.setdefault(section.name, set()).add(bool(across[place]))
    for shape, columns in foreign.items():
        diagnostics.warn(RULES, "not_concrete", shape=printable(shape[:60]), count=len(columns), column=columns[0])
    for name, columns in different.items():
        diagnostics.warn(("sections", name), "section_differs", count=len(columns), column=columns[0])
    for name in (name for name, found in ways.items() if len(found) > 1):
        diagnostics.warn(("sections", name), "section_both_ways")


def _differs(section: Section, outline: definitions.Record, *, across: bool) -> bool:
    own, sides = (section.shape.depth, section.shape.width), definitions.sides(outline)
    is_known = sides or definitions.is_circle(outline) or "rectangular" in fold(outline.words.get("shape", ""))
    if is_known and definitions.is_circle(outline) != (section.form == "circle"):
        return True
    return sides is not None and not np.allclose(sides, own[::-1] if across else own, 0, SAME_LENGTH)
