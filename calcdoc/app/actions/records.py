"""Signs and verifies reports. A key and its passphrase last only as long as the request that brings them."""

import warnings
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from calcdoc.app.actions.request import Answer, Given, Note
from calcdoc.app.actions.writing import has_pango
from calcdoc.app.drivers import installed_driver
from calcdoc.app.folder import for_writing, keep, unused
from calcdoc.app.screens.view import link
from calcdoc.app.words import Refusal
from calcdoc.app.workbench import Workbench
from calcdoc.files import write_atomically
from calcdoc.report.chapters.parts import joined
from calcdoc.report.html.cover import ROLES
from calcdoc.sheet.entries import Status
from calcdoc.sheet.words import Phrase, phrase

if TYPE_CHECKING:
    from calcdoc.record.verifying.verify import Verification

_VERDICTS = {"sound": "pass", "unproven": "not_checked", "unsound": "fail"}


async def add_report(workbench: Workbench, given: Given) -> Answer:
    name = workbench.folder.name_of(keep(workbench.opened.file.path.parent, *given.file("file")))
    return Answer(link("records", report=name))


async def sign_report(workbench: Workbench, given: Given) -> Answer:
    report = workbench.folder.find(given.get("report"), (".pdf",))
    name = workbench.folder.name_of(await workbench.worker.run(lambda: _signed(report, given, workbench.folder.path)))
    return Answer(link("records", report=name), files=[name])


def _signed(report: Path, given: Given, work_folder: Path) -> Path:
    # pyHanko imports a class that cryptography has deprecated, which is nothing to a user.
    with warnings.catch_warnings(action="ignore"):
        from calcdoc.record.opening import open_record
        from calcdoc.record.signing.sign import Signing, check_request, check_signable, sign

    record = open_record(report)
    signer = _token_signer(given, work_folder) if given.get("with") == "token" else _file_signer(given)
    if not has_pango():
        raise Refusal("no_pango")
    if record.manifest.draft or record.manifest.settings.get("paper_stamps"):
        raise Refusal("not_for_signing")
    if record.manifest.status == "fail" and not given.get("allow_failed"):
        raise Refusal("has_failed")
    # Only this user can open the folder, and it is gone before the answer is sent.
    with TemporaryDirectory() as scratch:
        signing = Signing(
            role=given.get("role"),
            name=given.get("name").strip() or None,
            licence=given.get("licence").strip() or None,
            seal=next((keep(Path(scratch), *seal) for seal in given.files("seal")), None),
            timestamp_url=given.get("timestamp_url").strip() or None,
            allow_failed=bool(given.get("allow_failed")),
            allow_other_version=True,
        )
        check_request(record, signing)
        found = check_signable(record, signing)
        if (found.verdict != "sound" or found.reproduction.other_versions) and not given.get("allow_unproven"):
            raise Refusal("unproven")
        with signer as unlocked:
            content = sign(found, unlocked, signing)
    signed = report if report.stem.endswith("-signed") else report.with_stem(f"{report.stem}-signed")
    # A further signature takes the place of the file that it adds to.
    is_taken = signed.exists() and not (signed.is_file() and content.startswith(signed.read_bytes()))
    signed = unused(signed) if is_taken else for_writing(signed)
    write_atomically(signed, content)
    return signed


@contextmanager
def _file_signer(given: Given) -> Iterator[Any]:
    from calcdoc.record.signing.keys import unlock

    with TemporaryDirectory() as scratch:
        signer = unlock(keep(Path(scratch), *given.file("key")), given.get("passphrase").encode())
    yield signer


def _token_signer(given: Given, work_folder: Path) -> AbstractContextManager[Any]:
    """The PIN is not tried until it is entered."""
    driver = installed_driver(given.get("driver"), work_folder)
    try:
        from calcdoc.record.signing.tokens import TokenKey, token_signer
    except ImportError:
        raise Refusal("no_pkcs11") from None
    key = TokenKey(driver, given.get("token").strip() or None, given.get("certificate").strip() or None)
    return token_signer(key, lambda: given.get("pin"))


async def verify_report(workbench: Workbench, given: Given) -> Answer:
    report = workbench.folder.find(given.get("report"), (".pdf",))

    def verified() -> "Verification":
        with warnings.catch_warnings(action="ignore"):
            from calcdoc.record.opening import open_record
            from calcdoc.record.verifying.certificates import read_certificates
            from calcdoc.record.verifying.verify import verify

        with TemporaryDirectory() as scratch:
            files = [keep(Path(scratch), *upload) for upload in given.files("trust")]
            return verify(open_record(report), [each for file in files for each in read_certificates(file)])

    found = await workbench.worker.run(verified)
    verdict = Note(_VERDICTS[found.verdict], joined("colon", report.name, Phrase(f"app.verify.{found.verdict}")))
    return Answer(notes=[verdict, *_calculation_notes(found), *_signature_notes(found), *_answer_notes(found)])


def _calculation_notes(found: "Verification") -> Iterator[Note]:
    manifest, recheck = found.record.manifest, found.reproduction.results.recheck
    if Status.FAIL in (found.calculation, manifest.status):
        yield Note("fail", Phrase("app.records.failed"))
    yield from (Note("fail", phrase("app.verify.fails_now", owner=each.owner)) for each in recheck.newly_failing)
    yield from (Note("not_checked", phrase("app.verify.not_rechecked", name=name)) for name in recheck.not_rechecked)
    if manifest.draft:
        yield Note("not_checked", Phrase("app.records.draft"))


def _signature_notes(found: "Verification") -> Iterator[Note]:
    if not found.signatures:
        yield Note("not_checked", Phrase("app.verify.unsigned"))
    for signature in found.signatures:
        state = "trusted" if signature.trusted else "untrusted" if signature.intact else "broken"
        status = {"trusted": "pass", "untrusted": "not_checked"}.get(state, "fail")
        role = Phrase(f"app.role.{signature.role}") if signature.role in ROLES else signature.role
        message = joined("colon", role, phrase(f"app.verify.{state}", signer=signature.signer or "?"))
        # The message has already said that no certificate was given, without naming a flag.
        reason = "" if (signature.reason or "").endswith("--trust") else signature.reason
        facts = reason, signature.certificate_sha256 and f"SHA-256 {signature.certificate_sha256}"
        yield Note(status, message, "\n".join(filter(None, facts)))


def _answer_notes(found: "Verification") -> Iterator[Note]:
    for name, answer in found.answers.items():
        if answer.cause != "unsigned":
            detail = "" if answer.status is Status.PASS else "\n".join(f"{message}." for message in answer.messages)
            message = joined("colon", Phrase(f"app.verify.{name}"), Phrase(f"app.verify.{answer.status.value}"))
            yield Note(answer.status.value, message, detail)
