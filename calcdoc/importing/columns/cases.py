"""Which of a table's output cases are used, and why the others are not."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from calcdoc.importing.columns.rules import some
from calcdoc.importing.schema import ForcesEntry
from calcdoc.importing.tables.cells import Flags
from calcdoc.importing.tables.diagrams import gravity_cases
from calcdoc.importing.tables.name_patterns import Names
from calcdoc.importing.tables.station_forces import SUSTAINED, CaseStep, StationForces
from calcdoc.model.forces import SkipCause
from calcdoc.model.loads import LoadCase
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.schema.values import in_both_languages
from calcdoc.parsing.spelling import fold, fold_word, quoted, suggestion
from calcdoc.sheet.words import Text


@dataclass
class CaseChoice:
    """`used` holds the project's name for each, by the table's."""

    factored: bool
    used: dict[str, str] = field(default_factory=dict)
    skipped: dict[str, tuple[SkipCause, Text | None]] = field(default_factory=dict)

    def flags(self, found: StationForces) -> Flags:
        """Whether each result is used."""
        return np.array([result.case in self.used and not result.modal for result in found.results])


def choose_cases(
    found: StationForces,
    entry: ForcesEntry,
    declared: Collection[str],
    spellings: dict[str, str],
    diagnostics: Diagnostics,
    unneeded: Iterable[str] = (),
) -> CaseChoice:
    """`spellings` gathers one spelling for each name of a combination. A model accounts for the cases `unneeded`."""
    cases, choice = found.cases, CaseChoice(entry.combinations is not None)
    names = Names(cases)
    in_project = {fold(name): name for name in declared}
    for pattern, wording in (entry.skip_cases or {}).items():
        path = ("forces", "skip_cases", pattern)
        if not names.matching(pattern) and all(fold(result.case) != fold(pattern) for result in found.results):
            diagnostics.warn(path, "skip_matches_nothing")
        choice.skipped |= dict.fromkeys(
            names.matching(pattern), ("case", in_both_languages(wording, path, diagnostics))
        )
    sound = _choose_combinations(choice, cases, entry, spellings, diagnostics)
    for case in cases:
        if fold(case) in in_project and not choice.factored:
            choice.used[case] = in_project[fold(case)]
        elif fold(case) in in_project and case not in choice.used:
            choice.skipped.setdefault(case, ("unfactored", None))
    choice.skipped = dict.fromkeys(unneeded, ("unneeded", None)) | choice.skipped
    # What is asked for by name is used, whatever pattern of 'skip_cases' it matches too.
    choice.skipped = {case: why for case, why in choice.skipped.items() if case not in choice.used}
    choice.used = {case: choice.used[case] for case in cases if case in choice.used}
    if not (_all_accounted_for(found, choice, declared, diagnostics) and sound):
        raise Broken
    return choice


def _choose_combinations(
    choice: CaseChoice,
    cases: Mapping[str, CaseStep],
    entry: ForcesEntry,
    spellings: dict[str, str],
    diagnostics: Diagnostics,
) -> bool:
    """Whether every pattern matches."""
    names, sound = Names(cases), True
    for place, pattern in enumerate(entry.combinations or ()):
        # A pattern must not take service loads for factored ones, nor undo a skip.
        exact = pattern in names
        matched = [case for case in names.matching(pattern) if exact or _may_be_factored(cases[case])]
        if not matched:
            message = f"No combination in the table of forces matches {quoted(pattern)}"
            remedy = suggestion(pattern, cases) if cases else "Export the combinations"
            diagnostics.error(("forces", "combinations", place), message, remedy)
            sound = False
        for case in matched:
            if exact or case not in choice.skipped:
                choice.used[case] = spellings.setdefault(fold(case), case)
    return sound


def note_case_types(
    found: StationForces, choice: CaseChoice, declared: Mapping[str, LoadCase], diagnostics: Diagnostics
) -> None:
    """Where the table's type for a case does not suit the use that the project makes of it."""
    cases, path = found.cases, ("forces", "file")
    if choice.factored:
        if linear := [case for case in choice.used if not _may_be_factored(cases[case])]:
            diagnostics.warn(("forces", "combinations"), "load_cases_as_combinations", cases=", ".join(linear))
        return
    if nonlinear := [case for case in choice.used if cases[case].is_nonlinear]:
        diagnostics.warn(path, "nonlinear_cases_added", cases=", ".join(nonlinear))
    whole = [case for case in choice.used if cases[case].case_type and _may_be_factored(cases[case])]
    lateral = [case for case in whole if declared[choice.used[case]].kind.causes_sway]
    if lateral and (heavy := list(filter(gravity_cases(found).__contains__, lateral))):
        diagnostics.warn(path, "lateral_cases_hold_gravity", cases=", ".join(heavy))


def _may_be_factored(result: CaseStep) -> bool:
    return not (fold_word(result.case_type).startswith("lin") or result.is_spectrum)


def _all_accounted_for(
    found: StationForces, choice: CaseChoice, declared: Collection[str], diagnostics: Diagnostics
) -> bool:
    faults = []
    if loose := [quoted(case) for case in found.cases if case not in choice.used and case not in choice.skipped]:
        message = f"The table has {some(loose)}, which the project neither uses nor skips"
        remedy = (
            "Name each under 'load_cases' if it is unfactored, under 'forces.combinations' if it is factored, or under"
            " 'forces.skip_cases' with a reason"
        )
        faults.append((("forces", "file"), message, remedy))
    for case in () if choice.factored else declared:
        if case not in choice.used.values():
            remedy = "Export it too, or spell it as the table does, or remove it"
            faults.append((("load_cases", case), f"The table of forces has no case {quoted(case)}", remedy))
    if not choice.used and not faults:
        faults.append((("forces", "file"), "No case of the table is used", "Add 'load_cases' or 'forces.combinations'"))
    if not choice.factored and max(found.given) >= SUSTAINED:
        message = "The table gives sustained or sway parts, which only factored combinations have"
        faults.append((("forces", "file"), message, "Remove them, or name its rows under 'forces.combinations'"))
    for fault in faults:
        diagnostics.error(*fault)
    return not faults
