"""Keeps Latin names, keys and numbers whole within a line of Arabic."""

import re

LEFT_MARK = "\u200e"

_ARABIC = "\u0600-\u06ff\u0750-\u077f\ufb50-\ufdff\ufe70-\ufefc"
_LATIN_RUN = re.compile(f"[^{_ARABIC}]+")
_PARTNERS = {"(": ")", "[": "]", "{": "}", ")": "(", "]": "[", "}": "{"}


def has_arabic(text: str) -> bool:
    return bool(re.search(f"[{_ARABIC}]", text))


def with_marks(text: str) -> str:
    """Without a mark at each end, the sign of -5 and the brackets of {b, h} would go to the wrong side."""
    return _LATIN_RUN.sub(lambda run: _marked(run[0]), text) if has_arabic(text) else text


def right_to_left(text: str) -> str:
    """For a terminal, whose lines run from the left whatever they hold."""
    if not has_arabic(text):
        return text
    core = text.lstrip(" ")
    return f"{text[: len(text) - len(core)]}\u2067{with_marks(core)}\u2069"


def _marked(run: str) -> str:
    """The sentence's own stops, and brackets that enclose Arabic, stay outside."""
    core, before = run, ""
    while core != before:
        before = core
        core = re.sub(r"^[.:,;]?\s+|[\s.:,;]+$", "", core)
        if core and _is_unpaired(core[0], core):
            core = core[1:]
        if core and _is_unpaired(core[-1], core):
            core = core[:-1]
    if core.isdigit() or not any(map(str.isalnum, core)):
        return run
    return run.replace(core, LEFT_MARK + core + LEFT_MARK, 1)


def _is_unpaired(letter: str, text: str) -> bool:
    if letter in "'\"":
        return len(re.findall(rf"(?<!\w){letter}|{letter}(?!\w)", text)) % 2 == 1
    return letter in _PARTNERS and text.count(letter) > text.count(_PARTNERS[letter])
