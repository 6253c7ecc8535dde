"""A report that carries its inputs, its results and a manifest, with an empty signature field for each role."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from calcdoc.checks.result_tree import ResultTree
from calcdoc.checks.results import Calculation
from calcdoc.record.manifest import attachments
from calcdoc.record.pdf.attachments import Attachment, attach
from calcdoc.report.chapters.parts import Chapter
from calcdoc.report.document import Document, compose
from calcdoc.report.fingerprint import input_hash
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Finding, Status


def compose_with_changes(
    calculation: Calculation, settings: ReportSettings, chapters: Sequence[Chapter], previous: Path | None
) -> tuple[Document, object]:
    """`previous` adds a chapter of the changes since that report, which are also given as the manifest keeps them."""
    if not previous:
        return compose(calculation, settings, chapters), None
    from calcdoc.record.comparing.chapter import changes_since, chapter_of

    changes = changes_since(calculation, previous)
    return compose(calculation, settings, [*chapters, chapter_of(changes)]), changes.model_dump(mode="json")


def archived_pdf(
    calculation: Calculation, settings: ReportSettings, chapters: Sequence[Chapter] = (), previous: Path | None = None
) -> bytes:
    """`chapters` are those of worksheets."""
    document, changes = compose_with_changes(calculation, settings, chapters, previous)
    results = _results(calculation, settings.column)
    return _archived(document, chapters, failed=calculation.status is Status.FAIL, results=results, changes=changes)


def _results(calculation: Calculation, column: str | None) -> bytes:
    """Were each column's report to hold every column's results, a building's reports would grow as the square."""
    tree = ResultTree(calculation)
    pieces = (
        [json.dumps(tree.excerpt(column), allow_nan=False, separators=(",", ":"))] if column else tree.json_pieces()
    )
    return b"".join(piece.encode("ascii") for piece in pieces)


def archived_document(document: Document) -> bytes:
    """A report of worksheets alone. It has no project, so nothing in it can be recalculated."""
    failed = document.verdict is not None and document.verdict.status is Status.FAIL
    return _archived(document, document.chapters[document.front_chapters :], failed=failed, results=None, changes=None)


def _archived(
    document: Document, chapters: Sequence[Chapter], *, failed: bool, results: bytes | None, changes: object
) -> bytes:
    entries = (entry for chapter in chapters for entry in chapter.entries)
    failed = failed or any(isinstance(entry, Finding) and entry.status is Status.FAIL for entry in entries)
    files = document.source.files
    facts = {
        "status": "fail" if failed else "pass",
        "draft": document.settings.draft,
        "revision": document.particulars.revision_id,
        "arabic_terms": document.wording.arabic_terms,
        "python_chapters": len(chapters),
        "settings": asdict(document.settings),
        "input_hash": input_hash(files) if files else None,
        "changes": changes,
    }
    return pdf_with_attachments(document, attachments(files, results, facts))


def pdf_with_attachments(document: Document, carried: Sequence[Attachment]) -> bytes:
    from calcdoc.record.pdf import fields

    has_fields = not document.settings.paper_stamps

    def amend(body: str) -> str:
        return fields.with_unsigned_label(body, document.wording) if has_fields else body

    def finish(pages: Any, pdf: Any) -> None:
        attach(pdf, carried)
        if has_fields:
            fields.add_fields(pages, pdf)

    return document.pdf(amend, finish)
