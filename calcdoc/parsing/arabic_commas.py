"""The Arabic comma between items in brackets, where YAML knows only the Latin one."""

import re

COMMA = "،"

_BLOCK_TEXT = re.compile(r"^(?P<indent> *)(?:- +)?(?:[^#\n]*: +)?[|>][-+0-9]* *(?:#.*)?$(?:\n(?:(?P=indent) .*| *$))*")
_QUOTED = r"""'(?:[^']|'')*'|"(?:[^"\\]|\\[\s\S])*\""""
_TOKEN = re.compile(rf"(?m:{_BLOCK_TEXT.pattern})|(?<!\S)#.*|[\[\]{{}},:'\"{COMMA}]")
_QUOTE = re.compile(_QUOTED)
_VALUE_STARTS = re.compile(r"(?:^|[:-] ) *(?:&\S+ +)?$")
_ITEM_STARTS = re.compile(rf"(?:^|[\[{{,:{COMMA}]) *(?:&\S+ +)?$")
_KEY_FOLLOWS = re.compile(rf"\s*(?:#.*\s*)*(?:\}}|(?:{_QUOTED}|[^\[\]{{}},:{COMMA}\n]+) *:[\s\[{{])")
_LOOK_BACK = 200


def with_latin_commas(text: str) -> str:
    """Each letter keeps its place. Commas in quotes, in comments, in a number and within a key's text are kept."""
    if COMMA not in text:
        return text
    letters, brackets, place = list(text), list[str](), 0
    while found := _TOKEN.search(text, place):
        token, start, place = found[0], found.start(), found.end()
        if token in ("[", "{") and (brackets or _follows(_VALUE_STARTS, text, start)):
            brackets.append(token)
        elif token in ("]", "}"):
            del brackets[-1:]
        elif token in ("'", '"') and _follows(_ITEM_STARTS if brackets else _VALUE_STARTS, text, start):
            place = quote.end() if (quote := _QUOTE.match(text, start)) else place
        elif token == COMMA and brackets and _separates(text, start, brackets[-1]):
            letters[start] = ","
    return "".join(letters)


def _follows(pattern: re.Pattern[str], text: str, place: int) -> bool:
    return bool(pattern.search(text[max(place - _LOOK_BACK, 0) : place].rpartition("\n")[2]))


def _separates(text: str, place: int, bracket: str) -> bool:
    if bracket == "{":
        return bool(_KEY_FOLLOWS.match(text, place + 1))
    return not (text[place - 1].isdigit() and text[place + 1 : place + 2].isdigit())
