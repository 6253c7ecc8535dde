"""What a firm's engineers found when they held calcdoc's rules against the standard."""

import datetime
from dataclasses import dataclass
from typing import Literal

# The columns of a firm's file, in English and Arabic. They are part of its format, so no catalogue may reword them.
HEADS = {
    "number": ("No.", "رقم"),
    "clause": ("Clause", "البند"),
    "title": ("Title", "العنوان"),
    "statement": ("Statement", "النص"),
    "sourcing": ("Sourcing", "المصدر"),
    "standing": ("Standing", "الحالة"),
    "finding": ("Finding", "النتيجة"),
    "by": ("Checked by", "راجعها"),
    "date": ("Date", "التاريخ"),
    "printing": ("Printing", "الطبعة"),
    "remark": ("Remark", "ملاحظة"),
    "code": ("Code", "الكود"),
    "units": ("Units", "الوحدات"),
    "rule": ("Rule", "القاعدة"),
    "fingerprint": ("Fingerprint", "البصمة"),
}


@dataclass(frozen=True)
class Confirmation:
    """One row of the firm's file. With no `finding` it is only begun, and counts for nothing.

    `fingerprint` is that of the rule as it was checked. `printing` says which copy of the standard was used.
    `others` are the row's other cells, by their fields or else their heads in brackets, for a new workbook.
    """

    rule: str
    code: str
    units: str
    fingerprint: str
    finding: Literal["confirmed", "differs"] | None = None
    by: str = ""
    date: datetime.date | None = None
    printing: str = ""
    remark: str = ""
    others: tuple[tuple[str, str], ...] = ()
    row: int = 0
