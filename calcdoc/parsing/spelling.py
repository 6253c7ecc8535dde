"""Text as people type it: invisible marks, other digits, any letter case, and near misses."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable
from functools import lru_cache

_INVISIBLE = re.compile("[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_ODD_SPACE = re.compile("[\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PLAIN_SIGNS = str.maketrans(
    "٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹٫،٪−–‐‑‒’′”″",
    "01234567890123456789.,%-----''\"\"",
)
_ARTICLE = re.compile(r"(?<![^ _-])ال(?=\w\w)")
_ARABIC_LETTERS = str.maketrans("أإآةى", "اااهي", "ـ" + "".join(map(chr, range(0x64B, 0x653))))
_NEGATION = re.compile(r"(?:un|non|not|no|semi|partly|partially|غير)[ _-]?")
_LONGEST_SYMBOL = 3


class Misread(ValueError):
    """A value that cannot be read. Whoever knows its place turns this into a `Problem`."""

    def __init__(self, message: str, remedy: str) -> None:
        super().__init__(message, remedy)
        self.message, self.remedy = message, remedy


def visible(text: str) -> str:
    """Without direction marks, and with every kind of space made a plain one."""
    return text if text.isascii() else _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))


def plain(text: str) -> str:
    """With ASCII digits and signs, and single spaces."""
    return " ".join((text if text.isascii() else visible(text).translate(_PLAIN_SIGNS)).split())


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """What two spellings of one name have in common."""
    return unicodedata.normalize("NFC", plain(name)).casefold()


def fold_word(word: str) -> str:
    """As `fold`, for the format's own keys and choices, in which spaces, hyphens and underscores do not count."""
    return fold(word).replace("_", "").replace("-", "").replace(" ", "")


def fold_arabic(word: str) -> str:
    """As `fold_word`. Nor do the article, vowel marks and the letters that Arabic typists interchange count."""
    return fold_word(_ARTICLE.sub("", fold(word).translate(_ARABIC_LETTERS)))


def printable(text: str) -> str:
    """Safe on a terminal: one line, with control characters spelt out."""
    return "".join(
        letter if letter.isprintable() or letter in "\u200c\u200d" else ascii(letter)[1:-1] for letter in text
    )


def quoted(text: str) -> str:
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


def listed(words: Iterable[str], last: str = "or") -> str:
    *first, final = words
    if len(first) > 20:
        return f"{', '.join(first[:20])} and so on"
    return f"{', '.join(first)} {last} {final}" if first else final


def nearest(word: str, known: Collection[str]) -> str | None:
    by_spelling = {fold(name): name for name in known}
    typed = fold(word)[:100]
    if negation := _NEGATION.match(typed):
        # 'not fixed' is near 'fixed' only in its letters.
        by_spelling.pop(typed[negation.end() :], None)
    swapped = (name for spelling, name in by_spelling.items() if sorted(spelling) == sorted(typed))
    # People seldom get the first letter wrong.
    close = sorted(difflib.get_close_matches(typed, by_spelling, 2), key=lambda spelling: spelling[:1] != typed[:1])
    return next(swapped, by_spelling[close[0]] if close else None)


def nearest_symbol(word: str, known: Collection[str]) -> str | None:
    """As `nearest`, among keys or units. What is near a short symbol is another one, as fcm is to fc and kp to kip."""
    close = nearest(word, known)
    return close if close and (len(close) > _LONGEST_SYMBOL or set(fold_word(word)) == set(fold_word(close))) else None


def suggestion(word: str, known: Collection[str]) -> str:
    """A remedy for a word that is not among those known."""
    close = nearest(word, known)
    if close is None or len(known) == 1:
        return f"Write {listed(known)}"
    return f"Write {quoted(close)} if that is meant; the choices are {listed(known, 'and')}"


def unknown_name(name: str, noun: str, known: Collection[str], block: str) -> Misread:
    remedy = f"{suggestion(name, known)}. Or define it" if known else "Define it"
    return Misread(f"No {noun} is named {quoted(name)}", f"{remedy} under '{block}'")
