"""What verifying and comparing found, as lines for the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from calcdoc.cli.terminal import Worded, worded
from calcdoc.parsing.spelling import quoted

if TYPE_CHECKING:
    from calcdoc.record.comparing.differences import ResultChange
    from calcdoc.record.verifying.answers import Answer
    from calcdoc.record.verifying.signatures import DocumentTimeStamp, Signature
    from calcdoc.record.verifying.verify import Verification

_CHECKS = {"pass": "pass", "fail": "FAIL", "not_checked": "not checked"}
_PARTS = _CHECKS | {"pass": "ok"}
_AS_SIGNED = {"pass": "yes", "fail": "NO", "not_checked": "not signed"}
_REPRODUCED = {"same": "yes", "differs": "no", "not_checked": "not checked"}
_VERDICTS = {
    "sound": "The record is sound",
    "unproven": "The record is NOT FULLY VERIFIED: no fault was found, but not everything could be checked",
    "unsound": "The record is NOT SOUND",
}
_MOST_CHANGES, _MOST_OWNERS = 10, 3


def change_text(before: str | None, after: str | None) -> str:
    if before is None or after is None:
        return f"added ({after})" if before is None else f"removed (was {before})"
    return f"{before} -> {after}"


def result_line(change: "ResultChange") -> str:
    texts = [
        " ".join(filter(None, (side.value, ratio, side.status and _CHECKS[side.status]))) if side else None
        for side, ratio in zip((change.before, change.after), change.ratio_texts(), strict=True)
    ]
    item = change.item or ("utilisation" if change.scope == "column" else "verdict")
    return f"{' '.join(filter(None, (change.scope, change.name)))}, {item}: {change_text(*texts)}"


def verification_lines(found: "Verification") -> Iterator[str]:
    yield f"Is this what was signed? {_AS_SIGNED[found.as_signed.status]}"
    yield from (f"  {line}" for line in _integrity_lines(found))
    yield f"Does this release reproduce it? {_reproduced(found)}"
    yield from (f"  {line}" for line in _reproduction_lines(found))
    yield ""
    yield from _recheck_warnings(found)
    yield from _conclusions(found)


def _reproduced(found: "Verification") -> str:
    if found.reproduction.results.agreement == "same" != found.reproduction.agreement:
        return "results only"
    return _REPRODUCED[found.reproduction.agreement]


def _answer_lines(name: str, answer: "Answer") -> Iterator[str]:
    yield f"{name}: {'not confirmed' if answer.cause == 'version' else _PARTS[answer.status]}"
    yield from (f"  {message}." for message in answer.messages)


def _integrity_lines(found: "Verification") -> Iterator[str]:
    if not found.signatures:
        yield "Signatures: none found"
    for signature in found.signatures:
        yield from _signature_lines(signature)
    if found.signatures:
        yield from (f"Signature {role}: not signed" for role in found.unsigned_roles)
    for stamp in found.integrity.time_stamps:
        yield f"Document time-stamp: {_trust_text(stamp)}"
        if stamp.authority:
            yield f"  {stamp.timestamp}, by {stamp.authority}"
    yield from _answer_lines("Changes", found.integrity.changes)
    yield from _answer_lines("Attachments", found.attachments)


def _trust_text(signed: "Signature | DocumentTimeStamp") -> str:
    state = "intact, trusted" if signed.trusted else "intact, NOT trusted" if signed.intact else "BROKEN"
    return state + (f" ({signed.reason})" if signed.reason else "")


def _signature_lines(signature: "Signature") -> Iterator[str]:
    yield f"Signature {signature.role}: {_trust_text(signature)}"
    if signature.signer:
        yield f"  Certificate: {signature.signer}"
        yield f"  SHA-256: {signature.certificate_sha256}"
        stated = signature.name, signature.licence and f"licence {signature.licence}", signature.signed_at
        yield f"  The signer states: {', '.join(filter(None, stated))}"
    if signature.timestamp:
        state = "trusted" if signature.timestamp_trusted else f"NOT trusted ({signature.timestamp_reason})"
        yield f"  Time-stamp: {signature.timestamp}, {state}"


def _reproduction_lines(found: "Verification") -> Iterator[str]:

    other, changes = found.reproduction.other_versions, found.reproduction.results.changes
    if other:
        yield "Versions: others made it"
        yield from (f"  {name} {quoted(its)} (here {ours})" for name, (its, ours) in other.items() if its is not None)
    if unnamed := [name for name, (its, _) in other.items() if its is None]:
        yield f"  It does not name {len(unnamed)} of the versions that this release records."
    answer = found.recalculation
    if changes and answer.cause == "version":
        # The list below says the same as the other messages, in an engineer's words.
        answer = answer._replace(messages=answer.messages[:1])
    yield from _answer_lines("Recalculation", answer)
    if changes:
        yield "  From the report to this release:"
        yield from (f"    {result_line(change)}" for change in changes[:_MOST_CHANGES])
    if changes[_MOST_CHANGES:]:
        yield f"    and {len(changes) - _MOST_CHANGES} more; --json lists them all"
    yield from _answer_lines("Pages", found.pages)
    if found.changes != found.integrity.changes:
        yield from _answer_lines("Bytes", found.changes)


def _recheck_warnings(found: "Verification") -> Iterator[str]:
    from calcdoc.sheet.printing import ratio_text

    recheck = found.reproduction.results.recheck
    for each in recheck.newly_failing:
        ratio = "" if each.ratio is None else f", at a ratio of {ratio_text(each.ratio)}"
        yield f"PASSED THEN, FAILS NOW: {each.owner} ({', '.join(each.checks)}{ratio})."
    if recheck.newly_failing:
        yield "Do not rely on the report for these. Run 'calcdoc extract' and 'calcdoc check', and issue it again."
    for name in recheck.not_rechecked:
        yield f"NOT RECHECKED: section {name}. This release chooses other bars; type in the report's, and check them."


def _conclusions(found: "Verification") -> Iterator[str]:
    manifest = found.record.manifest
    if found.calculation == "fail" or manifest.status == "fail":
        yield "The calculation has FAILED checks."
    elif found.calculation and not any(found.reproduction.results.recheck):
        yield "The attached project fails no check."
    if manifest.draft:
        yield "The report is a DRAFT."
    yield f"{_VERDICTS[found.verdict]}."
    if found.trusted:
        yield "Every signer is trusted."
    elif found.verdict == "unsound":
        yield "Do not rely on this copy or sign it. Ask its author for the original."
    elif found.signatures:
        yield "A signer is not trusted, so the names above are not proved."
        if not any(signature.trusted for signature in found.signatures):
            yield "To prove a name, get the certificate from the signer or its issuer, and give it with --trust."
    else:
        yield "It is not signed, so nothing shows who made it and no certificate can vouch for it."


def signing_warnings(found: "Verification") -> Iterator[str]:
    unconfirmed = [(name, found.answers[name]) for name in ("recalculation", "pages")]
    unconfirmed = [(name, answer) for name, answer in unconfirmed if answer.status != "pass"]
    yield from (f"{name}: {_unconfirmed_text(name, answer, found)}." for name, answer in unconfirmed)
    if unconfirmed and found.signatures:
        names = ", ".join(str(signature.signer) for signature in found.signatures)
        yield f"it is what was signed under the name of {names}. 'calcdoc verify --trust' proves a name."
    yield from _recheck_warnings(found)


def _unconfirmed_text(name: str, answer: "Answer", found: "Verification") -> str:
    if name == "pages":
        why = "Not compared: it says that other versions made it" if answer.cause == "version" else answer.messages[0]
        return f"{why}. Read them before you sign"
    if answer.cause != "version":
        return ". ".join(answer.messages)
    if found.reproduction.results.agreement == "same":
        return answer.messages[0]
    return f"{answer.messages[0]}. 'calcdoc verify' says how"


class Row(NamedTuple):
    """One report in the closing table. The file comes last, where its width and direction disturb nothing."""

    verdict: str
    as_signed: str = "-"
    trusted: str = "-"
    reproduced: str = "-"
    checks: str = "-"
    file: str = ""
    newly_failing: Sequence[str] = ()


def row_of(found: "Verification") -> Row:
    recheck, manifest = found.reproduction.results.recheck, found.record.manifest
    if recheck.newly_failing:
        checks = "FAILS NOW"
    elif "fail" in (manifest.status, found.calculation):
        checks = "FAIL"
    else:
        checks = "NOT RECHECKED" if recheck.not_rechecked or not found.calculation else "none fails"
    return Row(
        verdict="UNSOUND" if found.verdict == "unsound" else found.verdict,
        as_signed=_AS_SIGNED[found.as_signed.status],
        trusted="yes" if found.trusted else "no",
        reproduced=_reproduced(found),
        checks=checks + (", draft" if manifest.draft else ""),
        file=found.record.label,
        newly_failing=[each.owner for each in recheck.newly_failing],
    )


def table_lines(rows: Sequence[Row]) -> Iterator[str]:
    heads = Row("Verdict", "As signed", "Trusted", "Reproduced", "Checks", "File")
    cells = [[worded(str(cell)) for cell in row[:5]] for row in (heads, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for line, file in zip(cells, (worded(heads.file), *(row.file for row in rows)), strict=True):
        yield Worded("  ".join([*(cell.ljust(width) for cell, width in zip(line, widths, strict=True)), file]))
    yield ""
    counts = Counter(row.verdict for row in rows)
    yield f"Files: {len(rows)} ({', '.join(f'{count} {verdict}' for verdict, count in counts.items())})."
    for row in rows:
        if owners := row.newly_failing:
            more = f" and {len(owners) - _MOST_OWNERS} more" if owners[_MOST_OWNERS:] else ""
            yield f"PASSED THEN, FAILS NOW: {', '.join(owners[:_MOST_OWNERS])}{more}, in {row.file}"
