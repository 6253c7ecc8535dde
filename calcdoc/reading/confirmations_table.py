"""A firm's filled-in workbook of rules, or a CSV file saved from it."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Literal

from calcdoc.codes.registry import EDITIONS, SPELLINGS
from calcdoc.importing.tables.faults import Fault, raise_any, refusal
from calcdoc.importing.tables.workbook import is_workbook, sheets
from calcdoc.model.confirmations import HEADS, Confirmation
from calcdoc.parsing.decoding import Undecodable, decode
from calcdoc.parsing.files import MEGABYTE
from calcdoc.parsing.schema.fields import Scope
from calcdoc.parsing.schema.values import Date
from calcdoc.parsing.spelling import CONTROL, Misread, fold, fold_word, listed, quoted, suggestion, visible
from calcdoc.sheet.units import SYSTEMS

LARGEST_CONFIRMATIONS = 20 * MEGABYTE

_ROWS_ABOVE_HEADS, _LONGEST_NAME = 30, 200
_TYPED = ("finding", "by", "date", "printing", "remark")
_REQUIRED = ("rule", "code", "units", "fingerprint", "finding", "by", "date", "printing")
_FIELDS = {fold_word(head): field for field, heads in HEADS.items() for head in heads}
_FIELDS |= {"who": "by", "by": "by", "confirmedby": "by", "when": "date", "remarks": "remark", "verdict": "finding"}
_AGREES = (
    "confirmed",
    "confirm",
    "yes",
    "y",
    "ok",
    "agrees",
    "correct",
    "true",
    "✓",
    "✔",
    "مطابق",
    "مطابقة",
    "نعم",
    "صحيح",
)
_DIFFERS = ("differs", "different", "no", "n", "wrong", "incorrect", "not correct", "false", "✗", "✘")
_DIFFERS_IN_ARABIC = ("مختلف", "مختلفة", "يختلف", "غير مطابق", "غير مطابقة", "غير صحيح", "لا", "خطأ")
_FINDINGS: dict[str, Literal["confirmed", "differs"]] = {}
for _word in (*_AGREES, *_DIFFERS, *_DIFFERS_IN_ARABIC):
    _FINDINGS[fold_word(_word)] = "confirmed" if _word in _AGREES else "differs"
_DISSENT = re.compile(
    r"\b(wrong|differs?|incorrect|mistaken?|disagrees?|should (be|read)|not (correct|right|confirmed)"
    r"|does not (agree|match))\b"
    r"|خطأ|خاطئ|[يت]ختلف|مختلف|غير (مطابق|صحيح)"
)
_FIRST_DAY_OF_EXCEL, _DAYS_OF_OUR_TIME = datetime.date(1899, 12, 30), range(36_526, 73_051)
_START_AGAIN = "Fill in the workbook that `calcdoc rules -o rules.xlsx` writes, and keep its heads"

_Table = tuple[str | None, Iterable[tuple[int, Sequence[object]]]]


def confirmations_in(content: bytes) -> tuple[Confirmation, ...]:
    """Every row in which anything was typed, from every sheet that has the heads. Raises TableError."""
    found: list[Confirmation] = []
    faults: list[Fault] = []
    has_heads = False
    for sheet, rows in _tables(content):
        remaining = iter(rows)
        if heads := _heads(remaining, sheet):
            has_heads = True
            for number, cells in remaining:
                try:
                    found += _read_row(heads, cells, number)
                except Misread as fault:
                    faults.append(Fault(fault.message, fault.remedy, sheet, number))
    if not has_heads:
        raise refusal("This is not a table of confirmations: no row has the heads Rule and Fingerprint", _START_AGAIN)
    raise_any(faults)
    return tuple(found)


def _tables(content: bytes) -> Iterator[_Table]:
    if is_workbook(content):
        yield from ((grid.sheet, enumerate(grid.rows, grid.start)) for grid in sheets(content))
        return
    try:
        text = decode(content).text
    except Undecodable as fault:
        raise refusal(fault.message, "Save it as .xlsx, or as CSV in UTF-8", None, fault.line) from None
    heads = next(
        (line for line in text.split("\n", _ROWS_ABOVE_HEADS) if re.search("(?i)fingerprint|البصمة", line)), ""
    )
    # A bar also stands between the two languages of a head.
    yield None, _delimited(text, max(",;\t", key=heads.count) if re.search("[,;\t]", heads) else "|")


def _delimited(text: str, delimiter: str) -> Iterator[tuple[int, Sequence[object]]]:
    """Rows are numbered as a spreadsheet shows them."""
    number = 0
    try:
        for number, row in enumerate(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True), 1):
            yield number, row
    except csv.Error:
        raise refusal("A cell is far too long", "Close the quote that opens in this row", None, number + 1) from None


def _heads(rows: Iterator[tuple[int, Sequence[object]]], sheet: str | None) -> list[str] | None:
    """A field's name for each head that is ours. Any other stands in brackets."""
    for number, cells in islice(rows, _ROWS_ABOVE_HEADS):
        heads = [_field(_text(cell)) for cell in cells]
        if "fingerprint" not in heads and not {"rule", "finding"} <= set(heads):
            continue
        if missing := [HEADS[field][0] for field in _REQUIRED if field not in heads]:
            raise refusal(f"No column is headed {listed(missing)}", _START_AGAIN, sheet, number)
        if twice := [HEADS[field][0] for field in _REQUIRED if heads.count(field) > 1]:
            raise refusal(f"Two columns are headed {twice[0]}", "Give a second finding a row of its own", sheet, number)
        return heads
    return None


def _field(head: str) -> str:
    """A head may be in both languages, and a code page may have lost one of them."""
    return next((_FIELDS[word] for word in map(fold_word, head.split("|")) if word in _FIELDS), f"[{head}]")


def _text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    return " ".join(CONTROL.sub(" ", visible("" if cell is None else str(cell))).split())


def _read_row(heads: Sequence[str], cells: Sequence[object], number: int) -> list[Confirmation]:
    texts = [_text(cell) for cell in cells]
    # Cells beyond the heads are somebody's notes too.
    named = list(zip([*heads, *["[]"] * len(texts)], texts, strict=False))
    row = dict.fromkeys(HEADS, "") | dict(named)
    row["remark"] = "; ".join(text for head, text in named if text and head == "remark")
    others = tuple((head, text) for head, text in named if text and head not in (*_REQUIRED, "remark"))
    is_typed = any(row[field] for field in _TYPED) or any(head[0] == "[" for head, _ in others)
    if (
        not is_typed
        or _field(row["fingerprint"]) == "fingerprint"
        or not (row["finding"] or row["rule"] or row["fingerprint"])
    ):
        return []
    finding = _finding(row)
    _require(row, finding)
    return [
        Confirmation(
            rule=row["rule"],
            code=_choice(row["code"], "code", SPELLINGS, EDITIONS),
            units=_choice(row["units"], "unit system", {name: name for name in SYSTEMS}, SYSTEMS),
            fingerprint=fold(row["fingerprint"]),
            finding=finding,
            by=row["by"],
            date=_date(row["date"]) if row["date"] else None,
            printing=row["printing"],
            remark=row["remark"],
            others=others,
            row=number,
        )
    ]


def _finding(row: Mapping[str, str]) -> Literal["confirmed", "differs"] | None:
    if not row["finding"]:
        # Whoever writes that a rule is wrong has not left it unchecked.
        return "differs" if _DISSENT.search(fold(row["remark"])) else None
    finding = _FINDINGS.get(fold_word(row["finding"]).rstrip("."))
    if finding is None:
        raise Misread(f"{quoted(row['finding'])} is not a finding", "Write confirmed or differs, or leave it empty")
    if finding == "confirmed" and (dissent := _DISSENT.search(fold(row["remark"]))):
        message = f"The finding confirms the rule, but the remark says {quoted(dissent[0])}"
        raise Misread(message, "Make the finding differs, or reword the remark")
    return finding


def _require(row: Mapping[str, str], finding: str | None) -> None:
    if not row["rule"] or not re.fullmatch(r"fp-[0-9a-f]{10}", fold(row["fingerprint"])):
        message = "The row does not say which rule was checked: its Rule or Fingerprint is missing or altered"
        raise Misread(message, "Copy both from the workbook that `calcdoc rules` wrote")
    if finding == "confirmed" and (missing := [HEADS[each][0] for each in ("by", "date", "printing") if not row[each]]):
        remedy = "Say who checked the rule, when, and against which printing of the standard"
        raise Misread(f"The confirmation has nothing under {listed(missing, 'and')}", remedy)
    for field in ("by", "printing"):
        if len(row[field]) > _LONGEST_NAME:
            raise Misread(f"{HEADS[field][0]} is longer than {_LONGEST_NAME} characters", "Move the rest to the remark")
        if re.search(r"\?{3}", row[field]):
            raise Misread(
                f"{HEADS[field][0]} has lost its letters: {quoted(row[field])}",
                "Save the workbook as .xlsx, or as CSV in UTF-8",
            )


def _choice(typed: str, noun: str, spellings: Mapping[str, str], names: Iterable[str]) -> str:
    for spelling, name in spellings.items():
        if fold_word(spelling) == fold_word(typed):
            return name
    if noun == "code" and typed:
        # The firm's file may have rows of a code that only a later release knows.
        return typed
    raise Misread(f"{quoted(typed)} is not a {noun}", suggestion(typed, list(names)))


def _date(typed: str) -> datetime.date:
    if typed.isdecimal() and len(typed) == 5 and int(typed) in _DAYS_OF_OUR_TIME:
        return _FIRST_DAY_OF_EXCEL + datetime.timedelta(int(typed))
    for form in ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y"):
        try:
            return datetime.datetime.strptime(re.sub(r"[-, ]+", " ", typed), form).date()
        except ValueError:
            continue
    read: datetime.date = Date.__metadata__[0].read(typed, Scope())  # type: ignore[attr-defined]
    return read
