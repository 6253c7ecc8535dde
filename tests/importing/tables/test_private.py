"""No path on the engineer's machine reaches a report, in whatever file the model comes."""

import io
import zipfile

import pytest

from calcdoc.importing.tables import workbook
from calcdoc.importing.tables.private import without_private
from calcdoc.reading.load import load_bytes
from tests.support.force_tables import as_csv, as_xls, as_xlsx, titled
from tests.support.models import e2k, grid, plain_forces, s2k, sap_tables

PATHS = [r"Saved as D:\Private\my tower.sdb"], [r"\\server\Private\a.sdb"], ["C:/Private/عمود.txt"]
LOG = titled("Analysis Messages", "Message,Case", "Text,Text", *([*path, "1.2D/L"] for path in PATHS))


def unpacked(content):
    if not content.startswith(b"PK"):
        return content.replace(b"\0", b"")
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return b"".join(map(archive.read, archive.namelist()))


@pytest.mark.parametrize("write", [as_xlsx, as_xls, as_csv])
def test_tables_lose_their_paths_and_nothing_else(write):
    kept = without_private(write(LOG))
    assert (b"Private" in unpacked(write(LOG)), b"Private" in unpacked(kept)) == (True, False)
    assert without_private(kept) == kept
    if write is not as_csv:
        rows = [row for sheet in workbook.sheets(kept) for row in sheet.rows][3:]
        assert [(row[0].strip(), row[1]) for row in rows] == [("Saved as", "1.2D/L"), ("", "1.2D/L"), ("", "1.2D/L")]


@pytest.mark.parametrize("write", [as_xlsx, as_xls, as_csv])
def test_a_file_without_paths_keeps_its_bytes(write):
    content = write(plain_forces(grid()))
    assert without_private(content) == content


def test_the_folder_that_excel_notes():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("xl/workbook.xml", '<x15ac:absPath url="/Users/Private/" xmlns:x15ac="http://a.example/b"/>')
    assert unpacked(without_private(stream.getvalue())) == b'<x15ac:absPath url="" xmlns:x15ac="http://a.example/b"/>'


def recorded(model, table):
    project = "{calcdoc: 1, project: {name: T}, code: ACI 318-19, units: SI, model: {file: m, frame: braced}"
    files = {"p.yaml": (project + ", forces: {file: t}}").encode(), "m": model, "t": table}
    return b"".join(map(unpacked, load_bytes(files).source.files.values()))


def test_the_forces_beside_a_model_lose_theirs_too():
    assert b"Private" not in recorded(e2k(grid()).encode(), as_xlsx(plain_forces(grid()), LOG))
    rows = ([1, case, at, -300, 0, 0, 0, 0, 0] for case in ("D", "L", "EX", "EY") for at in (0, 4))
    forces = titled("Element Forces - Frames", "Frame,OutputCase,Station,P,V2,V3,T,M2,M3", "," * 8, *rows)
    assert b"Private" not in recorded(as_xlsx(*sap_tables(grid()), LOG), s2k(forces).encode())
