"""Matches a finished English message to its template, and fills the Arabic one.

In the Arabic, {0} is a name or a number and is kept as it is. {0+} is a phrase or a list, and is translated in its
turn. {0*} may also be a single word of ours, which {0+} would take for a key or a choice.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

import yaml

from calcdoc.assets import TEMPLATES

FOLDER = TEMPLATES / "messages"
BLANK = re.compile(r"\{([0-9])([+*]?)\}")

_QUOTED = r"(?<!\w)'.*?'(?!\w)|`[^`]*`|\"[^\"]*\""
_ENCLOSED = re.compile(rf"{_QUOTED}|\{{[^{{}}]*\}}|\([^()]*\)|\[[^\[\]]*\]")
_TWO_WORDS, _THREE_WORDS = (re.compile(rf"(?<![\w.-])[A-Za-z][a-z]*(?: [a-z]+){{{n}}}(?![\w:])") for n in (1, 2))
_SENTENCES, _ITEMS = {". ": ". ", "; ": "؛ ", ": ": ": "}, {" or ": " أو ", " and ": " و ", ", ": "، "}
# A template of fewer letters could match any sentence, so it counts only where its blanks leave no English.
_DISTINCTIVE = 10
_LONGEST, _MOST_CUTS, _MOST_PARTS = 3000, 3, 60


class _Template(NamedTuple):
    pieces: list[str]
    arabic: str
    letters: int


class _Reading(NamedTuple):
    """`judged` is the part that ought to hold no English. A reading that `is_sure` stands even if some is left."""

    arabic: str
    judged: str
    is_sure: bool


def read_catalogue(name: str) -> dict[str, str | None]:
    """None marks text that is never shown as a message."""
    text = (FOLDER / f"{name}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


@cache
def _whole_texts() -> Mapping[str, str]:
    both = read_catalogue("ar") | read_catalogue("ar-words")
    return {english: arabic for english, arabic in both.items() if arabic}


@cache
def _templates() -> list[_Template]:
    """The most particular first."""
    parted = ((BLANK.split(english)[::3], arabic) for english, arabic in _whole_texts().items())
    found = [_Template(pieces, arabic, len("".join(pieces))) for pieces, arabic in parted if len(pieces) > 1]
    return sorted(found, key=lambda template: -template.letters)


@lru_cache(maxsize=4096)
def in_arabic(text: str, *, words: bool = False) -> str:
    """What has no Arabic stays English. With `words`, a single word is translated too."""
    core = text.strip()
    if not core or len(core) > _LONGEST or re.fullmatch("'[^']*'", core):
        return text
    best = core
    for arabic, judged, is_sure in _readings(core, words=words):
        if not _has_english(judged, _THREE_WORDS if is_sure else _TWO_WORDS):
            best = arabic
            break
        if is_sure and best == core:
            best = arabic
    return text.replace(core, best, 1)


def _has_english(text: str, pattern: re.Pattern[str]) -> bool:
    return bool(pattern.search(re.sub(_QUOTED, "", text)))


def _readings(text: str, *, words: bool) -> Iterator[_Reading]:
    bare = text.removesuffix(".")
    forms = {bare: text[len(bare) :], text: ""}
    forms.setdefault(bare[:1].upper() + bare[1:], text[len(bare) :])
    for form, stop in forms.items():
        if (words or " " in form) and (whole := _whole_texts().get(form)) and not BLANK.search(form):
            yield _Reading(whole + stop, "", is_sure=True)
    for template in _templates():
        for form, stop in forms.items():
            if (blanks := _blanks(template.pieces, form)) is not None and not _swallows(template, blanks):
                yield _by_template(template, blanks, stop)
                break
    yield from _in_parts(text, words=words)


def _swallows(template: _Template, blanks: list[str]) -> bool:
    """Whether the subject of a sentence has taken in the sentence or the heading before it."""
    opens_with_subject = not template.pieces[0] and template.pieces[1].startswith(" ")
    return opens_with_subject and bool(re.search("[.:] ", re.sub(_QUOTED, "", blanks[0])))


def _by_template(template: _Template, blanks: list[str], stop: str) -> _Reading:
    arabic = _filled(template.arabic, blanks) + stop
    if template.letters < _DISTINCTIVE and not template.pieces[0][:1].isupper():
        return _Reading(arabic, arabic, is_sure=False)
    # A name may be English words, but a blank that holds the end of a sentence is no name.
    names = {int(blank[1]) for blank in BLANK.finditer(template.arabic) if not blank[2]}
    others = ["" if place in names and ". " not in text else text for place, text in enumerate(blanks)]
    return _Reading(arabic, _filled(template.arabic, others), is_sure=True)


def _blanks(pieces: list[str], text: str) -> list[str] | None:
    """Each blank is as short as it can be, and no piece is sought inside a quotation that a blank opens."""
    first, *middle, last = pieces
    if not (text.startswith(first) and text.endswith(last)):
        return None
    blanks, start, end = [], len(first), len(text) - len(last)
    for piece in middle:
        quoted = re.compile(_QUOTED).match(text, start) if piece else None
        place = text.find(piece, quoted.end() if quoted else start, end)
        if place < 0:
            return None
        blanks.append(text[start:place])
        start = place + len(piece)
    return [*blanks, text[start:end]] if start <= end else None


def _filled(arabic: str, blanks: list[str]) -> str:
    def fill(blank: re.Match[str]) -> str:
        text = blanks[int(blank[1])]
        return in_arabic(text, words=blank[2] == "*") if blank[2] else text

    return BLANK.sub(fill, arabic)


def _in_parts(text: str, *, words: bool) -> Iterator[_Reading]:
    """Sentences that were joined, and lists."""
    outside = _ENCLOSED.sub(lambda found: "_" * len(found[0]), text)
    for joint, arabic in (_SENTENCES | _ITEMS).items():
        places = [found.start() for found in re.finditer(re.escape(joint), outside)]
        for place in places[:_MOST_CUTS] if len(places) <= _MOST_PARTS else ():
            parts = text[:place], text[place + len(joint) :]
            before, after = (in_arabic(part, words=words) for part in parts)
            if (before, after) != parts or joint in (" or ", " and "):
                whole = before + arabic + after
                yield _Reading(whole, whole, is_sure=joint in _SENTENCES)
