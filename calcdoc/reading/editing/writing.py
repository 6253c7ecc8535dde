"""Values as new YAML text: in brackets where they fit on a line, and otherwise a line for each."""

import json
import re
from typing import Any

# A value as the loader composes it: a mapping, a list, text, or None.
Tree = Any

WIDTH = 112

_NEEDS_NO_QUOTES = re.compile(r"(?:[\w(±+]|[-.](?=\w))(?:[\w ()±+./*·%'-]*[\w()./*%'])?")


def in_line(value: Tree) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{in_line(key)}: {in_line(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(in_line, value))}]"
    text: str = value or ""
    if _NEEDS_NO_QUOTES.fullmatch(text):
        return text
    return "'" + text.replace("'", "''") + "'" if text.isprintable() else json.dumps(text, ensure_ascii=False)


def after_key(value: Tree, indent: int) -> str:
    """What follows the colon of a key that is indented so far."""
    line = in_line(value)
    if not value or isinstance(value, str) or (indent and indent + len(line) < WIDTH - 12):
        return f" {line}"
    inner = indent + 2
    if isinstance(value, dict):
        entries = [pair(key, item, inner) for key, item in value.items()]
    else:
        entries = [list_item(item, inner) for item in value]
    return "".join(margin(inner) + entry for entry in entries)


def pair(key: str, value: Tree, indent: int) -> str:
    return f"{in_line(key)}:{after_key(value, indent)}"


def list_item(value: Tree, indent: int) -> str:
    line = in_line(value)
    if not isinstance(value, dict) or indent + len(line) < WIDTH:
        return f"- {line}"
    return "- " + margin(indent + 2).join(pair(key, item, indent + 2) for key, item in value.items())


def margin(indent: int) -> str:
    return "\n" + " " * indent
