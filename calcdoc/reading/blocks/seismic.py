"""The block `seismic`, and the keys that beams and columns have for it."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calcdoc.codes.registry import EDITIONS
from calcdoc.importing.tables.name_patterns import Names
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Beam
from calcdoc.model.problems import KeyPath
from calcdoc.model.sections import Steel
from calcdoc.model.seismic import Seismic, SeismicRole
from calcdoc.parsing.diagnostics import Broken, Diagnostics, look_up
from calcdoc.parsing.schema.fields import forbid
from calcdoc.parsing.schema.seismic import BeamSteelKeys, FrameClassesEntry, SeismicEntry, SeismicRoleEntry
from calcdoc.parsing.spelling import listed, quoted, suggestion
from calcdoc.sheet.words import Value

PATH = ("seismic",)
_VERTICAL_SHARE = 0.2


def read_seismic(entry: SeismicEntry, code: str, diagnostics: Diagnostics, *, is_standard: bool) -> Seismic:
    terms = EDITIONS[code].seismic
    frames = read_frames(entry.frame, code, (*PATH, "frame"), diagnostics)
    if entry.given("SDS"):
        forbid(entry, ("vertical",), PATH, "a project that gives SDS", diagnostics)
    if entry.orthogonal < terms.least_orthogonal:
        message = f"{terms.title} adds at least {terms.least_orthogonal:g} of the other direction"
        diagnostics.error((*PATH, "orthogonal"), message, "Remove the key")
    redundancy = entry.redundancy or terms.usual_redundancy(frames, entry.category)
    if entry.redundancy is None and redundancy > 1 and is_standard:
        diagnostics.warn(PATH, "redundancy_assumed", factor=Value(redundancy))
    return Seismic(
        frames=dict(zip(Axis, frames, strict=True)),
        acceleration=entry.SDS,
        vertical=entry.vertical if entry.SDS is None else _VERTICAL_SHARE * entry.SDS,
        redundancy=redundancy,
        overstrength=entry.overstrength,
        behaviour_factor=entry.R,
        category=entry.category,
        orthogonal=entry.orthogonal,
        all_columns=entry.all_columns,
        is_standard=is_standard,
    )


def read_frames(entry: str | FrameClassesEntry, code: str, path: KeyPath, diagnostics: Diagnostics) -> tuple[str, str]:
    """Along x and y."""
    frames = (entry, entry) if isinstance(entry, str) else (entry.along_x, entry.along_y)
    known = EDITIONS[code].seismic.frames
    for frame in frames:
        if frame not in known:
            remedy = f"Write {listed(known)}" if known else "Remove 'seismic'"
            diagnostics.stop(path, f"{code} has no frame of class {quoted(frame)} here", remedy)
    return frames


def read_role(entry: SeismicRoleEntry, code: str | None, path: KeyPath, diagnostics: Diagnostics) -> SeismicRole:
    frames = read_frames(entry.frame, code, (*path, "frame"), diagnostics) if entry.frame and code else None
    return SeismicRole(frames, entry.under_wall, entry.free_height, entry.within_strength)


def read_beam_steel(entry: BeamSteelKeys, steels: Mapping[str, Steel]) -> dict[str, Any]:
    """The fields of a `Beam` that the entry gives."""
    given = {key: getattr(entry, key) for key in entry.given(*BeamSteelKeys.model_fields)}
    return given | ({"steel": look_up(steels, entry.steel)} if entry.steel else {})


def check_beam(beam: Beam, path: KeyPath, diagnostics: Diagnostics) -> None:
    if beam.edge and 2 * beam.edge >= beam.depth:
        diagnostics.error((*path, "edge"), "The beam's top and bottom bars pass each other", "Check 'edge' and 'h'")
    if beam.flange_width and beam.flange_width < beam.width:
        diagnostics.error((*path, "flange_width"), "The flange is narrower than the web", "Give its whole width")
    for sense in ("hogging", "sagging"):
        nominal, probable = getattr(beam, f"Mn_{sense}"), getattr(beam, f"Mpr_{sense}")
        if None not in (nominal, probable) and probable < nominal:
            diagnostics.error((*path, f"Mpr_{sense}"), "The probable strength is less than the nominal", "Check both")


def with_named_combinations(
    seismic: Seismic, entry: SeismicEntry, names: Collection[str], diagnostics: Diagnostics
) -> Seismic:
    """`names` are those of every combination and factored load."""
    with suppress(Broken):
        if entry.combinations:
            path = (*PATH, "combinations")
            named = matching(entry.combinations, Names(names), list(names), "combination", path, diagnostics)
            return replace(seismic, combinations=frozenset(named))
    return seismic


def matching(
    patterns: list[str], names: Names, known: list[str], noun: str, path: KeyPath, diagnostics: Diagnostics
) -> set[str]:
    found: set[str] = set()
    for place, pattern in enumerate(patterns):
        if not (matched := names.matching(pattern)):
            diagnostics.error((*path, place), f"No {noun} matches {quoted(pattern)}", suggestion(pattern, known[:1000]))
        found.update(matched)
    return found
