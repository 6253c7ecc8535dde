"""Embedding files in a PDF as pydyf writes it, and finding them again in what pypdf has read."""

import hashlib
import re
import zlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from calcdoc.parsing.spelling import quoted
from calcdoc.record.pdf.syntax import KNOWN_FILTERS, unpacked

MOST_ATTACHMENTS = 1000


class Attachment(NamedTuple):
    """`relationship` is PDF/A's word for how the file bears on the document."""

    name: str
    content: bytes
    media_type: str
    relationship: str


def attach(pdf: Any, files: Sequence[Attachment]) -> None:
    import pydyf

    date, listed = pdf.info.get("ModDate", pydyf.String("D:20000101000000Z")), {}
    for name, content, media_type, relationship in files:
        checksum = hashlib.md5(content, usedforsecurity=False).hexdigest()
        parameters = {"Size": len(content), "CheckSum": f"<{checksum}>", "CreationDate": date, "ModDate": date}
        extra = {
            "Type": "/EmbeddedFile",
            "Subtype": "/" + re.sub(r"[^\w.+-]", lambda sign: f"#{ord(sign[0]):02x}", media_type),
            "Params": pydyf.Dictionary(parameters),
            "Filter": "/FlateDecode",
        }
        # pydyf would compress it twice over, at the slowest level.
        stream = pydyf.Stream([_compressed(content)], extra)
        pdf.add_object(stream)
        specification = pydyf.Dictionary(
            {
                "Type": "/Filespec",
                "F": pydyf.String(_ascii_name(name).encode("ascii")),
                "UF": pydyf.String(name),
                "AFRelationship": f"/{relationship}",
                "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
            }
        )
        pdf.add_object(specification)
        listed[name] = specification.reference
    # A name tree is in the order of its keys' bytes, and a key that is not ASCII starts with a byte-order mark.
    keys = sorted(listed, key=lambda name: (not name.isascii(), name.encode("utf-16-be")))
    tree = pydyf.Dictionary({"Names": pydyf.Array([item for key in keys for item in (pydyf.String(key), listed[key])])})
    pdf.add_object(tree)
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = tree.reference
    pdf.catalog["AF"] = pydyf.Array(listed.values())


@lru_cache(maxsize=8)
def _compressed(content: bytes) -> bytes:
    """Every column's report has the same inputs."""
    return zlib.compress(content)


def _ascii_name(name: str) -> str:
    return name.encode("ascii", "replace").decode("ascii").replace("?", "_")


def find_attachments(catalog: Any) -> tuple[dict[str, Any], list[str]]:
    """Each file specification by name, and what would make viewers disagree about them."""
    found: dict[str, Any] = {}
    faults, references = [], []
    names = catalog["/Names"] if "/Names" in catalog else {}  # noqa: SIM401, since `get` follows no reference.
    nodes = [names["/EmbeddedFiles"]] if "/EmbeddedFiles" in names else []
    for node in nodes:
        if len(nodes) + len(found) > MOST_ATTACHMENTS:
            raise ValueError("the tree of attachments has no end")
        nodes += [kid.get_object() for kid in _items(node, "/Kids")]
        pairs = _items(node, "/Names")
        if "/Kids" in node and "/Names" in node:
            faults.append("The list of attachments is not the same in every viewer")
        for key, reference in zip(pairs[::2], pairs[1::2], strict=True):
            name, specification = str(key.get_object()), reference.get_object()
            if name in found:
                faults.append(f"Two attachments are named {quoted(name)}")
            elif not _is_named(specification, name):
                faults.append(f"The attachment {quoted(name)} goes by another name in a viewer")
            found[name] = specification
            references.append(reference.idnum if hasattr(reference, "idnum") else -1)
    if sorted(references) != sorted(getattr(each, "idnum", 0) for each in _items(catalog, "/AF")):
        faults.append("The PDF's two lists of its attachments disagree")
    return found, faults


def _is_named(specification: Any, name: str) -> bool:
    """Each viewer has its own favourite among the entries that can name a file."""
    stated = specification.get("/UF"), specification.get("/F")
    return stated == (name, _ascii_name(name)) and not specification.keys() & {"/DOS", "/Mac", "/Unix", "/FS"}


def _items(dictionary: Any, key: str) -> list[Any]:
    return list(dictionary[key]) if key in dictionary else []


def content_of(specification: Any, limit: int) -> bytes:
    """Raises ValueError, whose text completes a sentence about the attachment."""
    try:
        streams = [specification["/EF"][key] for key in specification["/EF"]]
        first = streams[0]
        plain = first.get("/Filter") in KNOWN_FILTERS and not first.keys() & {"/DecodeParms", "/DP", "/F"}
        sound = plain and isinstance(first._data, bytes) and all(stream is first for stream in streams)
    except Exception:
        sound = False
    if not sound:
        raise ValueError("is damaged")
    # pypdf's own decoding forgives damage and takes no limit.
    return unpacked(first._data, first.get("/Filter"), limit)
