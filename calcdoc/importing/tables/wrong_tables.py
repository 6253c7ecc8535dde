"""What a file holds when it is not the column forces, so that the message can name it."""

import re
from collections.abc import Iterable

from calcdoc.importing.tables.faults import Fault
from calcdoc.importing.tables.keyed_text import is_keyed
from calcdoc.importing.tables.layouts import PLAIN
from calcdoc.parsing.spelling import fold, fold_word, listed, quoted

WHAT_TO_EXPORT = "'Element Forces - Columns' from ETABS or 'Element Forces - Frames' from SAP2000"

_MOST_TITLES = 4
_ETABS_TEXT = re.compile(r'^\$ (PROGRAM INFORMATION|CONTROLS|STORIES)|^[ \t]*PROGRAM[ \t]+"ETABS', re.MULTILINE)
_GEOMETRY = re.compile("columnobjectconn|columnbays|connectivityframe")
_SAVED_MODELS = {".edb": "an ETABS model", ".ebk": "an ETABS model", ".sdb": "a SAP2000 model"}
# By a part of the title, and by the headers that only such a table has.
_OTHER_FORCES = (
    ("the forces of wall piers", "pierforces", {"pier"}),
    ("the forces of spandrels", "spandrelforces", {"spandrel"}),
    ("the forces at joints, in the joints' own axes", "jointforces", {"joint", "f1"}),
    ("the reactions of the supports", "reactions", {"fx", "fz"}),
    ("the forces of beams", "beamforces|forcesbeams", {"beam"}),
    ("the forces of braces", "braceforces|forcesbraces", {"brace"}),
)


def is_etabs_text(text: str) -> bool:
    return bool(_ETABS_TEXT.search(text, 0, 20_000))


def has_geometry(titles: Iterable[str]) -> bool:
    return any(_GEOMETRY.match(fold_word(title)) for title in titles)


def model_in(text: str, file: str) -> Fault | None:
    """Judged by the start of its text, or by the name of a file that is not text."""
    remedy = f"Run the analysis, and export {WHAT_TO_EXPORT} to Excel"
    if is_etabs_text(text) or is_keyed(text):
        found = "a SAP2000 file without forces" if is_keyed(text) else "an ETABS model"
        return Fault(f"This is {found}, not a table of forces", f"{remedy}. A model belongs under 'model'")
    if saved := _SAVED_MODELS.get(fold(file)[-4:]):
        return Fault(f"This is {saved}, not a table of forces", f"{remedy}, and the model as .e2k or .s2k")
    return None


def other_forces(title: str, heads: Iterable[object]) -> str | None:
    words = {fold_word(head) for head in heads if isinstance(head, str)}
    found = (what for what, titled, own in _OTHER_FORCES if re.search(titled, fold_word(title)) or own <= words)
    return next(found, None)


def nothing_found(titles: Iterable[str], others: Iterable[str], sheet: str | None) -> Fault:
    """`others` says what the file's tables of other forces hold."""
    message = "No table of column forces is found" + (f" on a sheet named {quoted(sheet)}" if sheet else "")
    names = [quoted(title) for title in dict.fromkeys(titles) if title]
    if len(names) > _MOST_TITLES + 1:
        names[_MOST_TITLES:] = [f"{len(names) - _MOST_TITLES} more"]
    if held := list(dict.fromkeys(others)):
        message += f": the file holds {listed(held, 'and')}" + (f" ({', '.join(names)})" if names else "")
    elif names:
        message += f": the file has only {listed(names, 'and')}"
    return Fault(
        message,
        f"Export {WHAT_TO_EXPORT}, or write a table with the headers storey, {listed(PLAIN.needed.split(), 'and')}",
    )
