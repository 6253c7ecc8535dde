"""Does this release reproduce it? A difference is a fault only if the report names this very calcdoc and machine."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import Any, Literal

from calcdoc.checks.result_tree import ONLY_COLUMN, ResultTree
from calcdoc.checks.results import Calculation
from calcdoc.design.calculation import calculate
from calcdoc.model.problems import InputError
from calcdoc.parsing.spelling import quoted
from calcdoc.reading.load import load_bytes
from calcdoc.record.archive import pdf_with_attachments
from calcdoc.record.comparing.chapter import chapter_of
from calcdoc.record.comparing.differences import SOLVER_NOISE, ResultChange, result_changes
from calcdoc.record.comparing.summary import ChangeSummary, importance
from calcdoc.record.manifest import MANIFEST_NAME, manifest_attachment, named_attachments
from calcdoc.record.opening import Record
from calcdoc.record.pdf import pages
from calcdoc.record.pdf.attachments import Attachment
from calcdoc.record.pdf.revisions import Revision, read_revisions
from calcdoc.record.pdf.syntax import Malformed
from calcdoc.record.verifying.answers import Answer, failed, first_few, passed, unchecked
from calcdoc.record.verifying.rechecking import Recheck, recheck
from calcdoc.record.versions import versions, versions_without_pango
from calcdoc.report.document import compose
from calcdoc.report.pdf.pango import require_pango
from calcdoc.report.settings import ReportSettings

Agreement = Literal["same", "differs", "not_checked"]
# The report's, if it names one, and this machine's.
OtherVersions = dict[str, tuple[str | None, str]]


@dataclass(frozen=True)
class Recalculation:
    """`calculation` is None where it could not be made."""

    answer: Answer
    agreement: Agreement = "not_checked"
    calculation: Calculation | None = None
    changes: list[ResultChange] = field(default_factory=list)
    recheck: Recheck = field(default_factory=lambda: Recheck([], []))


@dataclass(frozen=True)
class Comparison:
    """`rebuilt` is kept where the pages are the same."""

    answer: Answer
    agreement: Agreement = "not_checked"
    rebuilt: bytes | None = None


@dataclass(frozen=True)
class Reproduction:
    results: Recalculation
    pages: Comparison
    other_versions: OtherVersions

    @property
    def agreement(self) -> Agreement:
        both = {self.results.agreement, self.pages.agreement}
        return "differs" if "differs" in both else "same" if both == {"same"} else "not_checked"

    def tree(self) -> dict[str, Any]:
        other = {name: {"report": its, "here": ours} for name, (its, ours) in self.other_versions.items()}
        return {
            "status": self.agreement,
            "results": self.results.agreement,
            "pages": self.pages.agreement,
            "other_versions": other,
            "newly_failing": [each._asdict() for each in self.results.recheck.newly_failing],
            "not_rechecked": self.results.recheck.not_rechecked,
            "differences": [each.model_dump(mode="json") for each in self.results.changes],
        }


def reproduce(record: Record, shown: Revision | None, signed_fields: set[str]) -> Reproduction:
    """`shown` holds the pages to compare, and is None if the file cannot be read strictly."""
    no_pango = _lack_of_pango()
    ours, theirs = versions_without_pango() if no_pango else versions(), record.manifest.versions
    other = {name: (theirs.get(name), ours[name]) for name in ours if theirs.get(name) != ours[name]}
    results = _recalculated(record, is_other=bool(other))
    if not_compared := _why_not_compared(record, results) or no_pango:
        return Reproduction(results, Comparison(not_compared), other)
    if shown is None or results.calculation is None:
        return Reproduction(results, Comparison(failed("They are damaged")), other)
    return Reproduction(results, _compared_pages(record, results.calculation, shown, signed_fields, other), other)


def _lack_of_pango() -> Answer | None:
    try:
        require_pango()
    except OSError as error:
        return unchecked("pango", f"Not compared: {str(error).removesuffix('.')}")
    return None


def _difference(*messages: str, is_other: bool) -> Answer:
    if is_other:
        return unchecked("version", "It says that other versions made it, and this release differs", *messages)
    return failed(*messages)


def _recalculated(record: Record, *, is_other: bool) -> Recalculation:
    if not record.has_project:
        message = "It says that it was calculated in Python, which is never run from a PDF"
        return Recalculation(unchecked("python", message))
    if len(record.files) < len(record.manifest.inputs):
        return Recalculation(unchecked("inputs", "Its inputs cannot all be read"))
    try:
        calculation = calculate(load_bytes(record.files))
    except Exception as error:
        # Whatever stops this release must not hide the answer about the signatures.
        if not is_other and not isinstance(error, InputError):
            raise
        problems = error.problems if isinstance(error, InputError) else [repr(error)]
        reasons = first_few([str(problem).removesuffix(".") for problem in problems])
        return Recalculation(_difference("Its project cannot be calculated", *reasons, is_other=is_other))
    fresh = ResultTree(calculation).tree()
    try:
        stored = record.results()
        if ONLY_COLUMN in stored:
            fresh = ResultTree(calculation).excerpt(record.manifest.settings["column"])
        changes = sorted(result_changes(stored, fresh), key=importance)
        rechecked = recheck(stored, calculation, fresh)
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError):
        answer = _difference("The stored results cannot be read", is_other=is_other)
        return Recalculation(answer, "differs", calculation)
    if misleading := list(_misleading_attachments(record, calculation)):
        answer = _difference(*first_few(misleading), is_other=is_other)
        return Recalculation(answer, "differs", calculation, changes, rechecked)
    answer, agreement = _compared_results(record, stored, fresh, is_other=is_other)
    return Recalculation(answer, agreement, calculation, changes, rechecked)


def _misleading_attachments(record: Record, calculation: Calculation) -> Iterator[str]:
    """A reader takes each attachment for an input, and for the one that its name says."""
    for given in record.manifest.inputs:
        if given.path not in calculation.model.source.files:
            yield f"The attachment {quoted(given.attachment)} is not a file that the project reads"
    for each, wanted in zip(record.manifest.listed, named_attachments(record.files, b""), strict=True):
        if each.attachment != wanted.name:
            yield f"The file {quoted(wanted.name)} is attached under the name {quoted(each.attachment)}"


def _compared_results(
    record: Record, stored: dict[str, Any], fresh: dict[str, Any], *, is_other: bool
) -> tuple[Answer, Agreement]:
    manifest, found = record.manifest, list(_mismatches(stored, fresh, ""))
    if manifest.status != stored.get("status") and not (manifest.python_chapters and manifest.status == "fail"):
        return failed(f"The manifest's status is {manifest.status}, and that of the stored results is not"), "differs"
    # A later release may add keys to the result.
    if wrong := [message for message, is_absent in found if not (is_absent and is_other)]:
        return _difference(*first_few(wrong), is_other=is_other), "differs"
    if manifest.python_chapters:
        message = f"Its chapters in Python ({manifest.python_chapters}) cannot be recalculated"
        return unchecked("python", "The project gives the stored results", message), "not_checked"
    if found:
        absent = first_few([message for message, _ in found])
        return unchecked("version", "The results that are stored agree, and this release gives more", *absent), "same"
    return passed("The attached project gives the stored results"), "same"


def _mismatches(stored: Any, fresh: Any, path: str) -> Iterator[tuple[str, bool]]:
    """Each with whether the value is merely absent from what is stored."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in fresh | stored:
            place = f"{path}/{key}".removeprefix("/")
            if key in stored and key in fresh:
                yield from _mismatches(stored[key], fresh[key], place)
            elif key in fresh:
                yield f"{place} is not stored", True
            else:
                yield f"{quoted(place)} is stored, and recalculating does not give it", False
    elif isinstance(stored, list) and isinstance(fresh, list) and len(stored) == len(fresh):
        for index, item in enumerate(stored):
            yield from _mismatches(item, fresh[index], f"{path}/{index}")
    elif not _agree(stored, fresh):
        yield f"{path} is stored as {quoted(str(stored))}, and recalculating gives {quoted(str(fresh))}", False


def _agree(stored: Any, fresh: Any) -> bool:
    if isinstance(stored, float) and isinstance(fresh, float):
        return math.isclose(stored, fresh, rel_tol=SOLVER_NOISE, abs_tol=SOLVER_NOISE**1.5)
    return bool(stored == fresh) and isinstance(stored, bool) == isinstance(fresh, bool)


def _why_not_compared(record: Record, results: Recalculation) -> Answer | None:
    if results.calculation is None:
        return unchecked(results.answer.cause or "inputs", "Not compared: there is no calculation to rebuild them from")
    if results.calculation.model.appearance.templates:
        return unchecked("templates", "Not compared: the project has templates, which are never run from a PDF")
    if record.manifest.python_chapters:
        return unchecked("python", "Not compared: it says that some chapters were written in Python")
    return None


def _compared_pages(
    record: Record, calculation: Calculation, shown: Revision, signed_fields: set[str], other: OtherVersions
) -> Comparison:
    is_other = bool(other)
    try:
        rebuilt = _rebuilt(record, calculation)
    except Exception as error:
        if not is_other and not isinstance(error, ValueError | TypeError):
            raise
        message = "They cannot be rebuilt from the manifest and the attachments"
        return Comparison(_difference(message, is_other=is_other))
    try:
        is_as_built = shown.end <= len(rebuilt) and record.content.startswith(rebuilt)
        faults = [] if is_as_built else pages.differences(read_revisions(rebuilt)[0], shown, signed_fields)
    except Malformed:
        faults = ["They are damaged"]
    if faults and is_other:
        reason = "A rebuild here differs, for that reason or because it was edited before it was signed"
        named = [f"{name} {quoted(its)} (here {ours})" for name, (its, ours) in other.items() if its is not None]
        made = ": ".join(filter(None, ("Not compared: it says that other versions made it", ", ".join(named))))
        return Comparison(unchecked("version", made, reason), "differs")
    if faults:
        return Comparison(failed(*first_few(faults)), "differs")
    notes = ["They are the same as a rebuild from the attached project"]
    if calculation.model.appearance.stylesheet:
        notes.append("The project has its own style sheet, which can hide or add text")
    if record.manifest.changes:
        notes.append("The page of changes is the manifest's word; 'calcdoc diff' checks it against the earlier report")
    return Comparison(passed(*notes), "same", rebuilt)


def _rebuilt(record: Record, calculation: Calculation) -> bytes:
    """With the file's own attachments, so that only the pages can differ."""
    manifest = record.manifest
    known = {each.name for each in fields(ReportSettings)}
    settings = ReportSettings(**{key: value for key, value in manifest.settings.items() if key in known})
    if (settings.draft, calculation.model.particulars.revision_id) != (manifest.draft, manifest.revision):
        raise ValueError("the manifest contradicts itself")
    chapters = [chapter_of(ChangeSummary.model_validate(manifest.changes))] if manifest.changes else []
    carried = [
        Attachment(
            each.attachment,
            record.attached.get(each.attachment, b""),
            each.media_type,
            "Data" if each is manifest.results else "Source",
        )
        for each in manifest.listed
    ]
    carried.append(manifest_attachment(record.attached[MANIFEST_NAME]))
    return pdf_with_attachments(compose(calculation, settings, chapters), carried)
