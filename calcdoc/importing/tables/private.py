"""What a program writes of its user's machine into a file, and a report must not carry."""

import io
import re
import zipfile
from contextlib import suppress

from calcdoc.importing.tables import workbook
from calcdoc.importing.tables.faults import TableError
from calcdoc.parsing.decoding import Undecodable, decode

_LOG = re.compile(rb"(?ms)^(?:[ \t]*STARTCOMMENTS|\$ LOG).*?(?=^[ \t]*END(?:COMMENTS)?[ \t\r]*$|^\$ END OF MODEL|\Z)")
_LINE_OF_LOG = re.compile(rb"(?m)^(?![ \t]*STARTCOMMENTS[ \t\r]*$|\$ LOG[ \t\r]*$)[^\r\n]+")
_FIRST_LINE = re.compile(rb"(?i)\A(\xef\xbb\xbf)?(\s*\$? ?File) [^\r\n]*")
_QUOTED_PATH = re.compile(rb'"(?:[A-Za-z]:[\\/]|\\\\)[^"\r\n]*"')
_BARE_PATH = re.compile(rb'(?<==)(?:[A-Za-z]:[\\/]|\\\\)[^\s"]*')
_LICENCE = re.compile(rb"(?<=LicenseNum=)[^\s]+")
# A drive or a share. No name of a case or a section starts so.
_START = r"(?:(?<![A-Za-z0-9])[A-Za-z]:[\\/](?![/ ])|\\\\(?=[A-Za-z0-9]))"
_IN_A_CELL = re.compile(_START + ".*")
_IN_TEXT = re.compile(_START.encode() + rb'[^",;\t\r\n]*')
_IN_XML = re.compile(_START.encode() + rb'[^"<>\r\n]*')
_SIGN_OF_A_PATH = re.compile(rb":[\\/][^/]")
# Excel notes the folder in which it saved the workbook.
_FOLDER = re.compile(rb'(absPath url=")[^"]+')


def without_private(content: bytes) -> bytes:
    """A file without its paths; and text without its log and its licence's number. Lines and rows keep their numbers.

    A second pass changes nothing, so a report's own copy is read as it stands.
    """
    if not workbook.is_workbook(content):
        return _text(content)
    # A workbook that cannot be read is refused by its reader.
    with suppress(TableError):
        return _workbook(content) if content.startswith(b"PK") else _old_workbook(content)
    return content


def _may_have_paths(content: bytes) -> bool:
    return b"\\\\" in content or bool(_SIGN_OF_A_PATH.search(content))


def _text(content: bytes) -> bytes:
    if b"\0" in content[:4096]:
        with suppress(Undecodable):
            content = decode(content).text.encode()
    if b"\n" not in content:
        content = content.replace(b"\r", b"\n")
    content = _FIRST_LINE.sub(rb"\1\2", content)
    if b"STARTCOMMENTS" in content or b"$ LOG" in content:
        content = _LOG.sub(lambda log: _LINE_OF_LOG.sub(b"", log[0]), content)
    if b"LicenseNum=" in content:
        content = _LICENCE.sub(b'""', content)
    if _may_have_paths(content):
        content = _IN_TEXT.sub(b"", _BARE_PATH.sub(b'""', _QUOTED_PATH.sub(b'""', content)))
    return content


def _workbook(content: bytes) -> bytes:
    """The very same bytes, unless it has something to lose."""
    workbook.refuse_absurd_size(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        changed = {}
        for part in archive.infolist():
            if part.filename.endswith((".xml", ".rels")) and part.filename != "xl/styles.xml":
                before = archive.read(part)
                after = _FOLDER.sub(rb"\1", _IN_XML.sub(b"", before) if _may_have_paths(before) else before)
                if after != before:
                    changed[part.filename] = after
        if not changed:
            return content
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as copy:
            for part in archive.infolist():
                copy.writestr(part, changed.get(part.filename) or archive.read(part))
    return stream.getvalue()


def _old_workbook(content: bytes) -> bytes:
    """Its records give their own lengths, so a path is overwritten with as many blanks."""
    cells = (cell for sheet in workbook.sheets(content) for row in sheet.rows for cell in row if isinstance(cell, str))
    paths = {path for cell in cells for path in _IN_A_CELL.findall(cell)}
    for path in sorted(paths, key=lambda path: (-len(path), path)):
        for encoding in ("latin-1", "utf-16-le"):
            with suppress(UnicodeEncodeError):
                stored, blank = path.encode(encoding), " ".encode(encoding)
                content = content.replace(stored, blank * (len(stored) // len(blank)))
    return content
