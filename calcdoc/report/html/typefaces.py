"""The shipped faces: which letters they have, and about how wide a text is in them."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from fontTools.ttLib import TTFont

from calcdoc.assets import FONTS
from calcdoc.sheet.words import Text


class Face(NamedTuple):
    family: str
    file: str
    weight: int = 400
    style: str = "normal"


SANS = Face("Fira Sans", "FiraSans-Regular.ttf")
SERIF = Face("STIX Two Text", "STIXTwoText-Regular.ttf")
ARABIC = Face("Amiri", "Amiri-Regular.ttf")
MATHEMATICS = Face("STIX Two Math", "STIXTwoMath-Regular.ttf")
TEXT_FACES = (
    SANS,
    Face("Fira Sans", "FiraSans-SemiBold.ttf", 700),
    SERIF,
    Face("STIX Two Text", "STIXTwoText-Italic.ttf", style="italic"),
    ARABIC,
    Face("Amiri", "Amiri-Bold.ttf", 700),
)

ARABIC_LETTER = re.compile("[\u0600-\u06ff\u0750-\u077f\u0870-\u08ff\ufb50-\ufdff\ufe70-\ufefc]")
_JOINERS = "\N{ZERO WIDTH NON-JOINER}\N{ZERO WIDTH JOINER}"
_PLAIN = re.compile("[ -~\u0621-\u063a\u0640-\u0652،؛]*")
# In em of the Latin text beside it. Joined letters are narrower than the font's isolated ones.
_ARABIC_ADVANCE, _OTHER_ADVANCE = 0.52, 0.7


@cache
def advances(face: Face) -> dict[str, float]:
    with TTFont(FONTS / face.file, lazy=True) as font:
        # Numbered glyphs spare us reading their names.
        font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def visible(text: str) -> str:
    """One line with no control characters or direction overrides."""
    letters = (" " if letter.isspace() and letter != "\xa0" else letter for letter in text)
    kept = (c for c in letters if c in _JOINERS or unicodedata.category(c) not in ("Cc", "Cf", "Cs", "Cn"))
    return unicodedata.normalize("NFC", "".join(kept))


def printable(text: str) -> str:
    """A letter that no shipped face has is written as its code, so that different names stay different."""
    if _PLAIN.fullmatch(text):
        return text
    return "".join(
        letter if any(letter in advances(face) for face in (SANS, SERIF, ARABIC)) else f"[U+{ord(letter):04X}]"
        for letter in visible(text)
    )


def width_in_em(text: str) -> float:
    """An estimate, for sharing out room before the page is laid out."""
    known = advances(SANS)
    return sum(known.get(c) or (_ARABIC_ADVANCE if "\u0600" <= c <= "\u06ff" else _OTHER_ADVANCE) for c in text)


def faces_for(text: str) -> list[Face]:
    """The Arabic faces are left out where the Latin ones have every letter."""
    letters = set(text) - {"\N{LEFT-TO-RIGHT MARK}"}
    is_latin = all(letter.isascii() or letter in advances(SANS) or letter in advances(SERIF) for letter in letters)
    return [face for face in TEXT_FACES if not is_latin or face.family != ARABIC.family]


def shortened(text: Text, room_em: float) -> Text:
    """Each language is cut to about that width, and then ends in an ellipsis."""
    return Text(_shortened(text.en, room_em), _shortened(text.ar, room_em))


def _shortened(text: str, room_em: float) -> str:
    text = printable(text)
    if width_in_em(text) <= room_em:
        return text
    text = text[: int(room_em * 4)]
    while width_in_em(text) > room_em - 1:
        text = text[:-1]
    return text.rstrip() + "…"


def without_middle(text: str, room_em: float) -> str:
    """Cut to about that width. Names often differ only at the end."""
    whole = shown = visible(text)
    kept = min(len(whole), int(room_em * 4))
    while width_in_em(printable(shown)) > room_em and kept > 2:
        kept -= 1
        shown = f"{whole[: kept - kept // 3]}…{whole[len(whole) - kept // 3 :]}"
    return shown
