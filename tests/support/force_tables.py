"""Small exports of our own making, in the layouts of ETABS and SAP2000, and a project that reads them."""

import io

import openpyxl
import pytest
import xlwt
import yaml

from calcdoc.checks.steps.forces import forces_steps
from calcdoc.design.calculation import calculate
from calcdoc.importing.tables.conventions import Conventions
from calcdoc.importing.tables.exported_files import read_exports
from calcdoc.model.problems import InputError
from calcdoc.reading.load import load_bytes
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Note

HEADS = "Story,Column,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3"
UNITS = ",,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m"
FRAMING = {"clear_height": "from_table", "top": "fixed", "bottom": "fixed"}
RULE = {"section": "S", "about_x": FRAMING, "about_y": FRAMING}
SECTION = {
    "shape": "rectangle",
    "b": "400 mm",
    "h": "600 mm",
    "concrete": "C",
    "steel": "Y",
    "cover": "40 mm",
    "bars": {"size": "20 mm", "along_b": 3, "along_h": 4},
    "ties": {"size": "10 mm", "spacing": "150 mm", "legs_b": 3, "legs_h": 4},
}
STOREY = {"height": "3 m", "along_x": "braced", "along_y": "braced"}


def rows(case, P, M3=(0, 0), M2=(0, 0), *, kind="LinStatic", step="", number="", at="L1/C1", V2=0, V3=0, T=0):
    """Raw values from the bottom up, at even stations of a column 2.5 m long. Two values stand for a straight line."""
    count = max(len(values) for values in (P, M3, M2) if isinstance(values, tuple))

    def along(values, place):
        values = values if isinstance(values, tuple) else (values, values)
        return values[place] if len(values) == count else values[0] + (values[1] - values[0]) * place / (count - 1)

    keys = [*at.split("/"), at, case, kind, step, number]
    return [
        [*keys, 2.5 * place / (count - 1), *(along(values, place) for values in (P, V2, V3, T, M2, M3))]
        for place in range(count)
    ]


def member(at, case, length, P, M3=(0, 0), M2=(0, 0), kind="LinStatic", step=""):
    """Three stations in balance: P is the compression, and each pair runs from the first station to the last."""
    P = P if isinstance(P, tuple) else (P, P)
    V2, V3 = ((first - last) / length for first, last in (M3, M2))
    return [
        [
            *(*at.split("/"), at, case, kind, step, "", share * length, -(P[0] + (P[1] - P[0]) * share), V2, V3, 0),
            *(first + (last - first) * share for first, last in (M2, M3)),
        ]
        for share in (0, 0.5, 1)
    ]


def etabs(*runs):
    return [["TABLE:  Element Forces - Columns"], HEADS.split(","), UNITS.split(","), *(r for run in runs for r in run)]


def titled(title, heads, units, *data):
    return [[f"TABLE:  {title}"], heads.split(","), units.split(","), *data]


def as_csv(table):
    return "".join(",".join(map(str, row)) + "\n" for row in table).encode()


def as_xls(*tables):
    book, stream = xlwt.Workbook(), io.BytesIO()
    for number, table in enumerate(tables):
        sheet = book.add_sheet(f"Sheet {number}")
        for row, cells in enumerate(table):
            for place, cell in enumerate(cells):
                sheet.write(row, place, cell)
    book.save(stream)
    return stream.getvalue()


def as_xlsx(*tables):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for number, table in enumerate(tables):
        sheet = book.create_sheet(f"Sheet {number + 1}")
        for row in table:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(stream)
    return stream.getvalue()


def project(forces=None, **blocks):
    """A block given as None is left out."""
    whole = {
        "calcdoc": 1,
        "project": {"name": "Test"},
        "code": "ACI 318-19",
        "units": "SI",
        "materials": {"C": {"fc": "30 MPa"}, "Y": {"fy": "420 MPa"}},
        "sections": {"S": SECTION},
        "load_cases": {"D": "dead"},
        "combinations": {"U": "1.4D"},
        "storeys": {"L1": STOREY},
        "forces": {"file": "table", "second_order": False, "columns": [RULE], **(forces or {})},
        **blocks,
    }
    return yaml.safe_dump({key: block for key, block in whole.items() if block is not None}, sort_keys=False).encode()


def load(table, forces=None, **blocks):
    """A mapping holds several files by name."""
    tables = table if isinstance(table, dict) else {"table": table}
    files = {name: given if isinstance(given, bytes) else as_csv(given) for name, given in tables.items()}
    listed = {"file": list(files)} if isinstance(table, dict) else {}
    return load_bytes({"p.yaml": project(listed | (forces or {}), **blocks), **files})


def statements(model):
    """The keys of what the report says of the table, once each has been put into words."""
    notes = [entry.title for entry in forces_steps(calculate(model)) if isinstance(entry, Note)]
    for language in ("en", "ar"):
        assert all(Wording(language, model.units).plain(note, language) for note in notes)
    return [note.key.removeprefix("forces.") for note in notes]


def load_factored(table, forces=None, **blocks):
    return load(table, {"combinations": "*", **(forces or {})}, load_cases=None, combinations=None, **blocks)


def problems(table, forces=None, loader=load, **blocks):
    with pytest.raises(InputError) as raised:
        loader(table, forces, **blocks)
    return raised.value.problems


def notices(model):
    """Their names, once each has been put into words."""
    for language in ("en", "ar"):
        assert all(Wording(language, model.units).plain(notice.message, language) for notice in model.notices)
    return [notice.message.key.removeprefix("notice.") for notice in model.notices]


def read_export(content, sheet=None):
    return read_exports({"": content}, sheet, Conventions())
