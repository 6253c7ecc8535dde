"""What became of each row of the table."""

from collections.abc import Iterator

import numpy as np

from calcdoc.importing.columns.cases import CaseChoice
from calcdoc.importing.columns.rules import RULES, Placing
from calcdoc.importing.schema import RuleEntry
from calcdoc.importing.tables.cells import Flags
from calcdoc.importing.tables.station_forces import NO_MOMENT, StationForces
from calcdoc.model.forces import SkipCause, SkippedRows, Torsion
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.schema.values import in_both_languages
from calcdoc.sheet.words import Text


def used_stations(found: StationForces, choice: CaseChoice, members: Flags) -> Flags:
    return np.asarray(choice.flags(found)[found.result] & members[found.member])


def skipped_rows(
    found: StationForces, choice: CaseChoice, placings: list[Placing], rules: list[RuleEntry], diagnostics: Diagnostics
) -> Iterator[SkippedRows]:
    """A row is counted once: for its case if that is skipped, and else for its column."""
    yield from found.unusable_rows()
    by_cause: dict[tuple[SkipCause, Text | None], list[str]] = {}
    for case, why in choice.skipped.items():
        by_cause.setdefault(why, []).append(case)
    for (cause, reason), cases in by_cause.items():
        results = np.array([result.case in cases and not result.modal for result in found.results])
        yield SkippedRows(cause, found.count_rows(results[found.result]), tuple(cases), reason)
    by_reason: dict[tuple[SkipCause, Text | None], list[int]] = {}
    for place, placing in enumerate(placings):
        if placing.is_skipped and placing.left_out and (placing.left_out == "beam" or "skip" not in placing.rules):
            by_reason.setdefault((placing.left_out, None), []).append(place)
        elif placing.is_skipped and (wording := rules[placing.rules["skip"]].skip):
            reason = in_both_languages(wording, (*RULES, placing.rules["skip"], "skip"), diagnostics)
            by_reason.setdefault(("column", reason), []).append(place)
    for (cause, reason), places in by_reason.items():
        rows = found.count_rows(used_stations(found, choice, np.isin(np.arange(len(placings)), places)))
        yield SkippedRows(cause, rows, tuple(placings[place].name for place in places), reason)


def largest_torsion(found: StationForces, used: Flags, placings: list[Placing]) -> Torsion | None:
    at = int(np.where(used, found.torsion, -1.0).argmax())
    if found.torsion[at] <= NO_MOMENT:
        return None
    return Torsion(float(found.torsion[at]), placings[found.member[at]].name, found.results[found.result[at]].case)
