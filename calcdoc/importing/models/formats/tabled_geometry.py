"""The storeys, members, floors and supports in a model's tables."""

import math
import re
from collections import Counter
from collections.abc import Iterator

import numpy as np

from calcdoc.importing.models.formats import model_layouts as layouts
from calcdoc.importing.models.formats.model_tables import ModelTables, Row, rows_of
from calcdoc.importing.models.limits import MOST_CORNERS
from calcdoc.importing.models.structure import (
    CENTROID,
    FREEDOMS,
    TOP_CENTRE,
    VERTICAL,
    FrameSection,
    Member,
    Panel,
    Point,
    Role,
    Structure,
    Support,
)
from calcdoc.importing.tables.layouts import STOREYS, Layout
from calcdoc.parsing.spelling import fold, fold_word, quoted

_OBJECTS: dict[Layout, Role | None] = {
    layouts.COLUMNS: "column",
    layouts.BEAMS: "beam",
    layouts.BRACES: "brace",
    layouts.FRAMES: None,
}
_BAYS: dict[Layout, Role] = {layouts.COLUMN_BAYS: "column", layouts.BEAM_BAYS: "beam", layouts.BRACE_BAYS: "brace"}
_LEADING_NUMBER = re.compile(r"[0-9]{1,3}")
_NONE = ("", "none", "disconnected", "from area", "from shell")


class GeometryReader:
    """Fills in a structure that has its sections."""

    def __init__(self, tables: ModelTables, structure: Structure) -> None:
        self._tables, self._structure = tables, structure
        self._points: dict[str, Point] = {}
        self._labelled: dict[tuple[str, str], Point] = {}
        for row in tables.rows(layouts.POINTS):
            point = self._points[row.word("unique").casefold()] = _coordinates(row)
            self._labelled[fold(row.word("storey")), fold(row.word("label"))] = point
        self._bays = {fold(row.word("label")): row for row in tables.rows(layouts.POINT_BAYS)}
        # ETABS lists storeys from the top down, and may list the base with no height.
        rows = [row for row in tables.rows(STOREYS) if row.amounts.get("height", 0.0) > 0][::-1]
        self._heights = {row.word("name"): row.amounts["height"] for row in rows}
        self._order = {fold(name): place for place, name in enumerate(self._heights, 1)}
        self._elevations = [0.0]
        for height in self._heights.values():
            self._elevations.append(self._elevations[-1] + height)

    def read(self) -> None:
        found = self._structure
        found.members = list(self._assigned(self._objects() if self._points else self._from_bays()))
        found.panels = list(self._panels())
        self._read_joints()
        if not self._tables.of(layouts.FRAMES):
            self._read_levels()

    def _point(self, row: Row, name: str) -> Point:
        if (point := self._points.get(name.casefold())) is None:
            raise row.error(f"No joint is named {quoted(name)}")
        return point

    def _objects(self) -> Iterator[Member]:
        for layout, role in _OBJECTS.items():
            for row in self._tables.rows(layout):
                start, end = (self._point(row, row.word(key)) for key in ("start", "end"))
                unique, storey = row.word("unique"), row.word("storey")
                if not unique or (role and not storey):
                    raise row.error("The member has no name or no storey")
                yield Member(storey, row.word("label") or unique, start, end, "", role, unique, place=row.place)

    def _from_bays(self) -> Iterator[Member]:
        """A bay is a template, and a member exists where a section is assigned to it."""
        rows = ((row, role) for layout, role in _BAYS.items() for row in self._tables.rows(layout))
        bays, seen = {fold(row.word("label")): (row, role) for row, role in rows}, set()
        for row in self._tables.rows(layouts.ASSIGNED_SECTIONS):
            storey, label = row.word("storey"), row.word("label")
            if fold(label) in bays and (key := (fold(storey), fold(label))) not in seen:
                seen.add(key)
                bay, role = bays[fold(label)]
                if (place := self._order.get(fold(storey), 0 if role == "beam" else None)) is None:
                    raise row.error(f"'Story Definitions' has no storey {quoted(storey)}")
                start = self._bay_point(bay, bay.word("start"), place - _storeys_below(bay))
                end = self._bay_point(bay, bay.word("end"), place)
                yield Member(storey, label, start, end, "", role, row.word("unique"), place=row.place)

    def _bay_point(self, user: Row, label: str, storey: int) -> Point:
        if fold(label) not in self._bays or storey < 0:
            raise user.error(f"No point is named {quoted(label)}, or it lies below the base")
        bay = self._bays[fold(label)]
        return bay.amount("x"), bay.amount("y"), self._elevations[storey] - bay.amounts.get("below", 0.0)

    def _assigned(self, members: Iterator[Member]) -> Iterator[Member]:
        kinds = [layouts.ASSIGNED_SECTIONS, layouts.LOCAL_AXES, layouts.RELEASED, layouts.END_OFFSETS]
        kinds += [layouts.INSERTION, layouts.MODIFIERS, layouts.MESHING, layouts.OWN_MATERIALS]
        tables, sections = [self._tables.by_object(layout) for layout in kinds], self._structure.sections
        for member in members:
            assigned, axes, released, offsets, insertion, modifiers, mesh, overwrite = (
                table.of(member.unique, member.storey, member.label) for table in tables
            )
            if not assigned.words:
                raise Row({}, {}, member.place).error(f"No section is assigned to {quoted(member.label)}")
            if fold(section := assigned.word("section")) in _NONE:
                continue
            if fold(section) not in sections:
                sections[fold(section)] = FrameSection(section, shape=assigned.word("shape"))
            cardinal = _LEADING_NUMBER.match(insertion.word("cardinal"))
            material = overwrite.word("material") or assigned.word("material")
            angle = axes.amounts.get("angle", assigned.amounts.get("angle", 0.0))
            yield member._replace(
                section=section,
                angle=angle,
                releases=frozenset(filter(released.says_yes, layouts.RELEASES) if released.words else ()),
                offsets=(offsets.amounts.get("start", 0.0), offsets.amounts.get("end", 0.0)),
                cardinal=int(cardinal[0]) if cardinal else TOP_CENTRE if member.role == "beam" else CENTROID,
                shift=_shift(member, angle, insertion) if insertion.amounts else member.shift,
                modifier=modifiers.amounts.get("modifier", 1.0),
                meshed="no" not in (fold(mesh.word("meshed")), fold(mesh.word("at_joints"))),
                material="" if fold(material) == "default" else material,
            )

    def _panels(self) -> Iterator[Panel]:
        assigned, shells = self._tables.by_object(layouts.PANEL_SECTIONS), self._tables.by_name(layouts.SHELLS)
        for table in self._tables.of(layouts.PANELS) if self._points else ():
            for name, corners in self._outlines(rows_of(table)).items():
                row = assigned.of(name)
                section = fold(row.word("section"))
                is_null = "null" in fold_word(table.title) or section == "none"
                # A null area may be an opening that no table marks as one.
                if row.says_yes("opening") or section == "opening" or (is_null and not row.words):
                    yield Panel(tuple(corners), is_opening=True)
                elif not is_null:
                    shell = shells.get(section, row)
                    yield Panel(tuple(corners), shell.amounts.get("thickness", 0.0), shell.word("material"))

    def _outlines(self, rows: Iterator[Row]) -> dict[str, list[Point]]:
        """Corners past the fourth go on in the rows below."""
        outlines: dict[str, list[Point]] = {}
        name = ""
        for row in rows:
            corners = outlines.setdefault(name := row.word("unique") or name, [])
            corners += [self._point(row, row.words[key]) for key in layouts.CORNERS if key in row.words]
            if len(corners) > MOST_CORNERS:
                raise row.error(f"The area has more than {MOST_CORNERS} corners", "Divide it")
        return outlines

    def _joint(self, row: Row) -> Point:
        storey, label = fold(row.word("storey")), row.word("label")
        if not self._points:
            return self._bay_point(row, label, self._order.get(storey, 0))
        if "unique" not in row.words and (storey, fold(label)) in self._labelled:
            return self._labelled[storey, fold(label)]
        return self._point(row, row.word("unique") or label)

    def _read_joints(self) -> None:
        tables, found = self._tables, self._structure
        turned = set(map(self._joint, tables.rows(layouts.JOINT_AXES)))
        for row in tables.rows(layouts.RESTRAINTS):
            point, restrained = self._joint(row), frozenset(filter(row.says_yes, FREEDOMS))
            if point in turned:
                # In the joint's own axes, only a whole set means the same as in the model's.
                sets = (FREEDOMS[:3], FREEDOMS[3:])
                restrained = frozenset(way for ways in sets if restrained.issuperset(ways) for way in ways)
            found.supports.append(Support(point, restrained))
        found.supports += [Support(self._joint(row), has_springs=True) for row in tables.rows(layouts.SPRINGS)]
        names = tables.by_name(layouts.DIAPHRAGM_NAMES) if tables.of(layouts.FRAMES) else None
        for row in tables.rows(layouts.DIAPHRAGMS):
            if (name := fold(row.word("name"))) not in _NONE and (names is None or name in names):
                found.on_diaphragms.append(self._joint(row))

    def _read_levels(self) -> None:
        """No table gives the base's elevation, so it is found from where most of each storey's members end."""
        found = self._structure
        tops: dict[str, Counter[float]] = {}
        for member in found.members:
            tops.setdefault(member.storey, Counter())[round(max(member.start[2], member.end[2]), 1)] += 1
        feet = [min(member.start[2], member.end[2]) for member in found.members if member.role == "column"]
        bases = Counter[float]()
        for storey, counts in tops.items():
            for top, count in counts.items() if fold(storey) in self._order else ():
                bases[round(top - self._elevations[self._order[fold(storey)]], 1)] += count
        if bases:
            found.base = bases.most_common(1)[0][0]
            found.levels = {name: found.base + self._elevations[self._order[fold(name)]] for name in self._heights}
        elif feet:
            found.base = min(feet)
            levels = sorted((counts.most_common(1)[0][0], storey) for storey, counts in tops.items())
            found.levels = {storey: level for level, storey in levels if level > found.base + 1}


def _coordinates(row: Row) -> Point:
    if "global_x" in row.amounts:
        return row.amount("global_x"), row.amount("global_y"), row.amount("global_z")
    if fold(row.word("system")) not in ("", "global") or fold(row.word("kind")) not in ("", "cartesian"):
        raise row.error("The joint is in a coordinate system of its own", "Export GlobalX, GlobalY and GlobalZ too")
    return row.amount("x"), row.amount("y"), row.amount("z")


def _shift(member: Member, angle: float, row: Row) -> Point:
    """The mean of its two joint offsets. In its own axes, X, Y and Z stand for 1, 2 and 3."""
    shift = np.array([(row.amounts.get(f"{way}_I", 0.0) + row.amounts.get(f"{way}_J", 0.0)) / 2 for way in "XYZ"])
    if fold(row.word("system")) == "local" and member.start != member.end:
        one, turn = np.subtract(member.end, member.start) / math.dist(member.start, member.end), math.radians(angle)
        two = np.array([1.0, 0.0, 0.0]) if math.hypot(*one[:2]) < VERTICAL else np.array([0.0, 0.0, 1.0]) - one[2] * one
        two = (math.cos(turn) * two + math.sin(turn) * np.cross(one, two)) / np.linalg.norm(two)
        shift = shift @ np.array([one, two, np.cross(one, two)])
    x, y, z = shift.tolist()
    return x, y, z


def _storeys_below(bay: Row) -> int:
    word = fold(bay.word("below"))
    if number := _LEADING_NUMBER.match(word):
        return int(number[0])
    if word not in ("", "same", "below"):
        raise bay.error(
            f"{quoted(word)} does not say how many storeys lower the I end lies", "Export the objects' connectivity"
        )
    return int(word == "below")
