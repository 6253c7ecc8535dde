"""Holds a table of forces against a model, and gives each of its members the model's piece."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcdoc.importing.columns.rules import some
from calcdoc.importing.models.frame.derivation import Frame
from calcdoc.importing.models.frame.pieces import Piece
from calcdoc.importing.models.loads import Flattener, TooManyAlternatives, is_of_model
from calcdoc.importing.models.structure import Structure
from calcdoc.importing.tables import definitions, layouts, storey_tables
from calcdoc.importing.tables.cells import Flags
from calcdoc.importing.tables.exported_files import Export
from calcdoc.importing.tables.faults import TableError, raise_any
from calcdoc.importing.tables.station_forces import SAME_LENGTH, SHEAR_X, StationForces, TableMember
from calcdoc.parsing.spelling import fold, quoted

# In mm: what rounding may leave between a station and a joint, and between an end offset and its beam.
_AT_A_JOINT, _SLACK = 5.0, 25.0
# A beam that slopes is deeper at the joint.
_SLOPE = 1.15
# Of a combination's largest force; and in N and N·mm, what a table's rounding may leave.
_SAME_FORCE, _ROUNDING = 0.02, np.array([500.0, 5e5, 5e5])
_FOR_DESIGN = re.compile("u?d(con|stl|wal|cmp|slb)", re.IGNORECASE)
_EXPORT_BOTH = "Export the model and its forces from one analysis"


class Matched(NamedTuple):
    """`pieces` is by each member's place in `export`, and None for a beam or brace.

    The stations of those `unreached` stop short of their ends. In `odd_storeys` they pass the beams' soffits.
    """

    export: Export
    pieces: list[Piece | None]
    unreached: set[Piece]
    odd_storeys: list[str]


def match(frame: Frame, export: Export, own_cases: Iterable[str] = ()) -> Matched:
    """`own_cases` are those of the table that the project accounts for itself. Raises `TableError`."""
    found = export.results
    if found.is_plain:
        message = "A plain table is in the project's own axes, and cannot be joined to a model"
        raise TableError([found.table.fault(message, "Export the program's own table of forces, or remove 'model'")])
    members = _members(frame, found)
    _refuse(found, _other_cases(frame.structure, found, set(map(fold, own_cases))))
    _refuse(found, _other_definitions(frame, export, members))
    _refuse(found, _other_factors(frame.structure, found))
    found, pieces = _divided(frame, found, members)
    return Matched(replace(export, results=found), pieces, *_judge_stations(frame, found, pieces))


def _refuse(found: StationForces, differences: Iterable[str]) -> None:
    opening = "The model and the forces do not belong together"
    raise_any(found.table.fault(f"{opening}: {difference}", _EXPORT_BOTH) for difference in differences)


def _members(frame: Frame, found: StationForces) -> list[int]:
    """A label that is shared has its unique name beside it."""
    known: dict[tuple[str, str], int] = {}
    for number, member in enumerate(frame.structure.members):
        for label in (member.label, f"{member.label} ({member.unique})")[: 2 if member.role and member.unique else 1]:
            known.setdefault((fold(member.storey), fold(label)), number)
    numbers = [known.get((fold(member.storey), fold(member.label)), -1) for member in found.members]
    foreign = [member.name for member, number in zip(found.members, numbers, strict=True) if number < 0]
    _refuse(found, [f"the table has {some(foreign)}, which the model lacks"] if foreign else [])
    return numbers


def _other_cases(structure: Structure, found: StationForces, accounted: set[str]) -> Iterator[str]:
    """A file may lack the combinations that the program makes for its own design."""
    others = (case for case in found.cases if fold(case) not in accounted and not _FOR_DESIGN.match(case))
    foreign = [quoted(case) for case in others if not is_of_model(structure, case)]
    if foreign and structure.is_whole and structure.cases:
        yield f"the table has the cases {some(foreign)}, which the model lacks"


def _other_definitions(frame: Frame, export: Export, numbers: list[int]) -> Iterator[str]:
    """A workbook of forces may hold some tables of its own model too."""
    heights = storey_tables.heights(export)
    for name, height in frame.levels.heights.items():
        if abs(heights.get(fold(name), height) - height) > _AT_A_JOINT:
            yield f"{quoted(name)} is {heights[fold(name)]:g} mm high in the table and {height:g} mm in the model"
    assigned, defined = (
        definitions.by_member(export, layouts.ASSIGNED_SECTIONS),
        definitions.by_name(export, layouts.SECTIONS),
    )
    angles = definitions.angles(export) if export.tables(layouts.LOCAL_AXES) else None
    for member, number in zip(export.results.members, numbers, strict=True):
        own = frame.structure.members[number]
        if angles is not None and abs((angles.get(member, 0.0) - own.angle + 180) % 360 - 180) > 0.05:
            yield f"{member.name} is at {angles.get(member, 0.0):g}° in the table and {own.angle:g}° in the model"
        elif number in frame.pieces and member in assigned:
            section, name = frame.structure.section_of(own), assigned[member].words.get("section", own.section)
            sides = definitions.sides(definitions.outline_of(assigned[member], defined))
            is_resized = (
                sides and section.depth and not np.allclose(sides, (section.depth, section.width), 0, SAME_LENGTH)
            )
            if fold(name) != fold(own.section) or is_resized:
                yield f"{member.name} has another section in the table than the model's {quoted(own.section)}"


def _other_factors(structure: Structure, found: StationForces) -> Iterator[str]:
    """Where the table has both a combination and its cases, the model's factors must make the one of the others."""
    steps = Counter(result.case for result in found.results)
    lone = {
        fold(result.case): place
        for place, result in enumerate(found.results)
        if steps[result.case] == 1 and not (result.step or result.is_spectrum)
    }
    sums = dict(_plain_sums(structure, lone))
    if not sums:
        return
    first = found.starts[:-1]
    forces = np.full((len(found.results), len(found.members), SHEAR_X), np.nan)
    forces[found.result[first], found.member[first]] = found.forces[first, :SHEAR_X]
    for name, factors in sums.items():
        given, made = (
            forces[lone[fold(name)]],
            sum(factor * forces[lone[fold(case)]] for case, factor in factors.items()),
        )
        if (np.abs(given - made) > _SAME_FORCE * np.nan_to_num(np.abs(given)).max(axis=0) + _ROUNDING).any():
            yield f"the table's {quoted(name)} is not what the model's factors make of its cases"


def _plain_sums(structure: Structure, lone: Mapping[str, int]) -> Iterator[tuple[str, dict[str, float]]]:
    flattener = Flattener(structure)
    spectra = {key for key, case in structure.cases.items() if case.kind == "spectrum"}
    for key, combo in structure.combos.items():
        with suppress(TooManyAlternatives):
            alternatives = flattener.alternatives(combo.name) if key in lone else []
            if len(alternatives) == 1 and (cases := set(map(fold, alternatives[0]))) and cases <= lone.keys() - spectra:
                yield combo.name, alternatives[0]


def _divided(frame: Frame, found: StationForces, numbers: list[int]) -> tuple[StationForces, list[Piece | None]]:
    """A member that passes a floor becomes one for each storey."""
    pieces: list[Piece | None] = []
    names, member = list[TableMember](), np.empty_like(found.member)
    bounds = np.searchsorted(found.member, np.arange(len(numbers) + 1)).tolist()
    for place, number in enumerate(numbers):
        own = sorted(frame.pieces.get(number, ()), key=lambda piece: piece.stations)
        rows = slice(bounds[place], bounds[place + 1])
        member[rows] = len(pieces)
        for piece in own[1:]:
            member[rows] += _are_beyond(found, rows, piece.stations[0])
        pieces += own or [None]
        names += [TableMember(piece.storey, piece.label) for piece in own] or [found.members[place]]
    divided = replace(found, members=names, member=member)
    if len(pieces) == len(numbers):
        return divided, pieces
    divided = divided.in_order(np.arange(len(member), dtype=float))
    first, last = divided.extents()
    raise_any(
        found.table.fault(
            f"The table has too few stations for the part {names[place].name} of a member that passes a floor",
            "Export stations on both sides of each floor, or divide the member there",
        )
        for place in np.flatnonzero(~(last > first)).tolist()
    )
    return divided, pieces


def _are_beyond(found: StationForces, rows: slice, cut: float) -> Flags:
    """Of the rows at the joint itself, the first ends the piece before it."""
    station, result = found.station[rows], found.result[rows]
    at_joint = np.abs(station - cut) <= _AT_A_JOINT
    repeats = np.r_[False, at_joint[:-1] & (result[1:] == result[:-1])]
    return np.asarray(np.where(at_joint, repeats, station > cut))


def _judge_stations(frame: Frame, found: StationForces, pieces: list[Piece | None]) -> tuple[set[Piece], list[str]]:
    """Stations reach from joint to joint, or stop at the faces of what meets the column."""
    counts, odd = Counter[str](), Counter[str]()
    long, short = list[str](), list[Piece]()
    for piece, first, last in zip(pieces, *(ends.tolist() for ends in found.extents()), strict=True):
        if piece is None:
            continue
        member = frame.structure.members[piece.member]
        slack = _SLACK + 0.005 * piece.length + 2 * abs(member.shift[2])
        before, after = first - piece.stations[0], piece.stations[1] - last
        counts[piece.storey] += 1
        if after < -slack:
            long.append(piece.name)
        elif (
            before > _SLOPE * piece.offsets[0] + slack or after > _SLOPE * piece.offsets[1] + slack + member.offsets[0]
        ):
            short.append(piece)
        elif member.role and not any(member.offsets):
            odd[piece.storey] += all(abs(after - share * piece.offsets[1]) > slack for share in (0, 0.5, 1))
    whole = [piece for piece in short if len(frame.pieces[piece.member]) == 1]
    storeys = {
        storey for storey, count in Counter(piece.storey for piece in whole).items() if 2 * count > counts[storey]
    }
    _refuse(found, [f"the stations of {some(long)} run past their length in the model"] if long else [])
    names = [piece.name for piece in whole if piece.storey in storeys]
    _refuse(found, [f"the stations of {some(names)} stop well short of their beams in the model"] if names else [])
    return set(short), [storey for storey, count in odd.items() if 2 * count > counts[storey]]
