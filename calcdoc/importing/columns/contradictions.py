"""Notices where a table's forces contradict what the project says of them."""

from dataclasses import replace
from itertools import compress, pairwise

import numpy as np

from calcdoc.importing.columns.cases import CaseChoice
from calcdoc.importing.columns.gathering_loads import LoadGatherer
from calcdoc.importing.columns.lengths import Spans
from calcdoc.importing.columns.orientation import DescribedMembers, warn_of
from calcdoc.importing.columns.source_files import FILE
from calcdoc.importing.tables.cells import Flags
from calcdoc.importing.tables.diagrams import unsigned_cases
from calcdoc.importing.tables.member_ends import MemberEnds, member_ends
from calcdoc.importing.tables.station_forces import AXIAL, MAX, MIN, MOMENTS, NO_MOMENT, SHEAR_X, SHEARS, StationForces
from calcdoc.model.axis import Axis
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.spelling import fold
from calcdoc.sheet.words import phrase

# In N·mm: a moment that is plainly meant.
_SOME_MOMENT = 5e6
# In N.
_SOME_SHEAR = 2000.0
# The share of the columns or loads that must agree before the whole table is warned of.
_MOST = 0.8
# A shear and the moments may be taken at different places: at a beam's face, or at its centre.
_LOOSELY = 0.3
# Of a combination's largest force of a kind.
_UNEXPLAINED = 0.1


def note_ends(ends: MemberEnds, described: DescribedMembers, lengths: Spans, diagnostics: Diagnostics) -> None:
    """An end that takes no moment in any load, while the other does, is a pin in the model."""
    moments = np.abs(ends.forces[..., MOMENTS]).max(axis=1, initial=0.0).tolist()
    notices: dict[str, list[str]] = {"ends_reversed": [], "fixed_end_without_moment": []}
    for (place, axis), (framing, lowest, highest) in lengths.spans.items():
        side = 0 if axis is Axis.X else 1
        both = (framing.bottom, moments[lowest][0][side]), (framing.top, moments[highest][1][side])
        for (end, moment), (other, other_moment) in (both, both[::-1]):
            if moment > NO_MOMENT or other_moment < _SOME_MOMENT or end in ("pinned", "free"):
                continue
            if other in ("pinned", "free"):
                notices["ends_reversed"].append(described.placings[place].name)
            elif end == "fixed":
                notices["fixed_end_without_moment"].append(described.placings[place].name)
    warn_of(notices, diagnostics)


def note_storey_order(ends: MemberEnds, described: DescribedMembers, diagnostics: Diagnostics) -> None:
    """Load gathers downwards."""
    axial = ends.forces[:, :, 0, AXIAL].max(axis=1, initial=0.0).tolist()
    loads: dict[str, dict[str, float]] = {name: {} for name in described.storeys}
    for place in described.sections:
        loads[described.placings[place].storey][described.placings[place].member.label] = axial[place]
    rising = [
        above[label] > 1.05 * below[label]
        for below, above in pairwise(filter(None, loads.values()))
        for label in below.keys() & above.keys()
    ]
    if rising and sum(rising) > _MOST * len(rising):
        diagnostics.warn(("storeys",), "storeys_seem_reversed")


def note_missing_cases(found: StationForces, choice: CaseChoice, members: Flags, diagnostics: Diagnostics) -> None:
    """A combination that is skipped for the project's own should be some sum of the table's load cases."""
    kinds = np.array([fold(result.case_type).startswith("comb") for result in found.results])
    skipped = kinds & np.array([result.case in choice.skipped for result in found.results])
    if choice.factored or not skipped.any():
        return
    parts = ~skipped & ~found.modal
    cases, sums = (member_ends(found, flags, unsigned_cases(found)) for flags in (parts, skipped))
    # Moments over the length are forces, so that one fit serves all three.
    scale = np.stack([np.ones(len(members)), *[1 / cases.lengths.clip(1)] * 2], axis=1)[members, None, None]
    basis, given = (np.moveaxis(ends.forces[members, :, :, :SHEAR_X] * scale, 1, -1) for ends in (cases, sums))
    fitted = basis @ np.linalg.lstsq(basis.reshape(-1, basis.shape[-1]), given.reshape(-1, given.shape[-1]), None)[0]
    size = np.abs(given).max(axis=(0, 1))
    beyond = (np.abs(given) - np.abs(fitted)).max(axis=(0, 1)) > _UNEXPLAINED * size + 0.001 * size[AXIAL]
    single = (np.abs(sums.forces).max(axis=2) == sums.largest)[members].all(axis=(0, 2))
    complete = sums.largest[members].any(axis=2).all(axis=0)
    if names := dict.fromkeys(compress(sums.cases, beyond.any(axis=0) & single & complete)):
        diagnostics.warn(("forces", "skip_cases"), "combinations_hold_more", cases=", ".join(list(names)[:12]))


def note_load_between_ends(
    found: StationForces,
    ends: MemberEnds,
    described: DescribedMembers,
    lengths: Spans,
    loads: LoadGatherer,
    diagnostics: Diagnostics,
) -> None:
    """A table of end forces does not give the moment that such a load makes."""
    if not found.is_plain:
        lone = set(found.member[found.starts[:-1][np.diff(found.starts) == 2]].tolist())
        estimated = (place for place, own in loads.columns.items() if own.interpolated and place in lone)
        warn_of({"only_end_stations": [described.placings[place].name for place in estimated]}, diagnostics)
        return
    shown, lacking = _shears_beyond_moments(found, ends, diagnostics), []
    for (place, axis), span in lengths.spans.items():
        is_shown = shown[place, int(axis is Axis.Y)]
        if (span.framing.transverse_load or is_shown) and f"M{axis}_middle" not in found.table:
            lacking.append(described.placings[place].name)
            if is_shown:
                lengths.unknown.setdefault(place, phrase("forces.length.no_middle_moment", axis=str(axis)))
    warn_of({"no_middle_moment": lacking}, diagnostics)


def with_enough_shear(
    found: StationForces, choice: CaseChoice, described: DescribedMembers, diagnostics: Diagnostics
) -> StationForces:
    """A plain table's shears may be zeros or magnitudes, which would cancel where in truth they add.

    Those of such a column take the sign and the least size that its end moments call for.
    """
    if not found.is_plain:
        return found
    first, last = found.starts[:-1], found.starts[1:] - 1
    owner, forces, raised = found.member[first], found.forces.copy(), np.zeros(len(found.members), bool)
    heights = np.array([described.storeys[p.storey].height if not p.is_skipped else np.inf for p in described.placings])
    counts = choice.flags(found) & np.array([result.step not in (MAX, MIN) for result in found.results])
    for moment, shear, head in zip(MOMENTS, SHEARS, ("Vy", "Vx"), strict=True):
        due = (forces[first, moment] - forces[last, moment]) / np.maximum(heights[owner], found.station[last])
        given = forces[first, shear]
        telling = counts[found.result[first]] & (np.abs(due) > _SOME_SHEAR) & (head in found.table)
        short, along, against = (
            np.bincount(owner[telling & which], minlength=len(raised)) > 0
            for which in (np.abs(given) < (1 - _LOOSELY) * np.abs(due), given * due > 0, given * due < 0)
        )
        raised |= (wrong := short | (along & against))
        mended = np.where(telling & wrong[owner], np.copysign(np.maximum(np.abs(given), np.abs(due)), due), given)
        if wrong.any():
            forces[:, shear] = np.repeat(mended, last - first + 1)
    warn_of({"shears_contradict_moments": [described.placings[p].name for p in np.flatnonzero(raised)]}, diagnostics)
    return replace(found, forces=forces)


def _shears_beyond_moments(found: StationForces, ends: MemberEnds, diagnostics: Diagnostics) -> Flags:
    """By member and axis, whether a shear is more than the end moments explain.

    That shows a load between the ends, unless the table's moments have the signs of a member's ends.
    """
    if not found.has_lengths:
        return np.zeros((len(ends.lengths), 2), bool)
    bottom, top = (ends.forces[:, :, end][..., MOMENTS] for end in (0, 1))
    couple = np.abs(ends.forces[:, :, 0][..., SHEARS]) * ends.lengths[:, None, None]
    rise, total = np.abs(top - bottom), np.abs(top + bottom)
    single = np.abs(ends.forces[..., MOMENTS]).max(axis=2) == ends.largest[..., MOMENTS]
    telling = single & (couple > _SOME_MOMENT) & (np.abs(rise - total) > 2 * _LOOSELY * couple)
    if (telling & (np.abs(couple - total) < _LOOSELY * couple)).sum() > _MOST * telling.sum():
        diagnostics.warn(FILE, "member_end_signs")
        return np.zeros((len(ends.lengths), 2), bool)
    return np.asarray((single & (couple > (1 + _LOOSELY) * rise + _SOME_MOMENT)).any(axis=1))
