"""What a report carries, and the manifest that lists it. Format 1 must stay readable for ever."""

import hashlib
import json
import posixpath
from collections.abc import Mapping
from typing import Any, Literal

from pydantic import BaseModel, Field

from calcdoc.record.pdf.attachments import MOST_ATTACHMENTS, Attachment
from calcdoc.record.versions import versions

FORMAT = 1
MANIFEST_NAME, RESULTS_NAME = "calcdoc-manifest.json", "calcdoc-results.json"

_JSON = "application/json"
# Not the mimetypes module, whose answers depend on the machine.
_MEDIA_TYPES = {
    **dict.fromkeys((".yaml", ".yml"), "application/yaml"),
    **dict.fromkeys((".jpg", ".jpeg"), "image/jpeg"),
    **dict.fromkeys((".txt", ".s2k", ".$2k", ".e2k", ".$et"), "text/plain"),
    ".json": _JSON,
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".css": "text/css",
    ".html": "text/html",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".xls": "application/vnd.ms-excel",
    ".xlsm": "application/vnd.ms-excel.sheet.macroEnabled.12",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class ListedFile(BaseModel):
    attachment: str
    media_type: str
    size: int = Field(ge=0, lt=2**63)
    sha256: str


class ListedInput(ListedFile):
    path: str


class Manifest(BaseModel):
    inputs: list[ListedInput] = Field(max_length=MOST_ATTACHMENTS)
    results: ListedFile | None
    status: Literal["pass", "fail"]
    draft: bool
    revision: str | None
    arabic_terms: Literal["egypt_gulf", "levant"]
    python_chapters: int = Field(ge=0)
    settings: dict[str, Any]
    input_hash: str | None
    changes: dict[str, Any] | None
    versions: dict[str, str]

    @property
    def listed(self) -> list[ListedFile]:
        return [*self.inputs, *([self.results] if self.results else [])]


def attachments(files: Mapping[str, bytes], results: bytes | None, facts: Mapping[str, Any]) -> list[Attachment]:
    """The inputs, the results, and last the manifest, which also states `facts`."""
    carried = named_attachments(files, results)
    manifest = {
        "format": FORMAT,
        "inputs": [{"path": path, **_listing(each)} for path, each in zip(files, carried, strict=False)],
        "results": None if results is None else _listing(carried[-1]),
        **facts,
        "versions": versions(),
    }
    return [*carried, manifest_attachment(json.dumps(manifest, indent=1, allow_nan=False).encode("ascii"))]


def named_attachments(files: Mapping[str, bytes], results: bytes | None) -> list[Attachment]:
    """The inputs and the results, under the names that a viewer shows."""
    carried: list[Attachment] = []
    taken = {MANIFEST_NAME, RESULTS_NAME}
    for path, content in files.items():
        # Viewers save an attachment under its name, so that has no folder in it.
        name = plain = "".join(c if c.isprintable() and c not in "\\:" else "_" for c in posixpath.basename(path))
        while name.casefold() in taken:
            name = f"{len(taken)}-{plain}" if name == plain else f"_{name}"
        taken.add(name.casefold())
        unknown = "application/octet-stream" if carried else _MEDIA_TYPES[".yaml"]
        media_type = _MEDIA_TYPES.get(posixpath.splitext(name)[1].lower(), unknown)
        carried.append(Attachment(name, content, media_type, "Source"))
    if results is not None:
        carried.append(Attachment(RESULTS_NAME, results, _JSON, "Data"))
    return carried


def manifest_attachment(content: bytes) -> Attachment:
    return Attachment(MANIFEST_NAME, content, _JSON, "Supplement")


def _listing(attachment: Attachment) -> dict[str, Any]:
    return {
        "attachment": attachment.name,
        "media_type": attachment.media_type,
        "size": len(attachment.content),
        "sha256": hashlib.sha256(attachment.content).hexdigest(),
    }
