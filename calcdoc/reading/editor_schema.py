"""The JSON Schema that editors are given: the format's own, and the other spellings and short forms that are read."""

import re
from typing import Any

from calcdoc.parsing.schema.fields import Json
from calcdoc.parsing.vocabulary import FACTORED_KEYS, OTHER_WORDS, other_keys
from calcdoc.reading.schema import json_schema

_CALL_OUTS = {"bars": ["14Ø16", "8 No. 8"], "ties": ["Ø10@150 mm", "5Ø8/m"], "spiral": ["Ø10@60 mm"]}
_HAS_A_DIGIT = "[0-9\u0660-\u0669\u06f0-\u06f9]"


def editor_schema() -> Json:
    schema = json_schema()
    _add_words(schema)
    blocks = schema["$defs"]
    for key, examples in _CALL_OUTS.items():
        blocks["SectionEntry"]["properties"][key]["anyOf"].append(
            {"type": "string", "pattern": _HAS_A_DIGIT, "examples": examples}
        )
    factors = blocks["FramingEntry"]["properties"]["k"]
    factors["anyOf"] = [{"$ref": factors.pop("$ref")}, {"type": ["number", "string"]}]
    for name, block in blocks.items():
        _add_keys(block, other_keys(block["properties"], factored=name == "FactoredLoadEntry"))
    load = blocks["FactoredLoadEntry"]["properties"]
    blocks["ColumnEntry"].setdefault("patternProperties", {}).update(
        {_any_of(list(symbols)): load[key] for key, symbols in FACTORED_KEYS.items()}
    )
    return schema


def _add_words(node: Any) -> None:
    """An editor offers the format's own words, and lets the others pass."""
    for child in list(node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()):
        _add_words(child)
    if isinstance(node, dict) and isinstance(words := node.get("enum"), list):
        others = [other for word in words for other in OTHER_WORDS.get(word, ())]
        if others := others + [word.replace("_", " ") for word in words if "_" in word]:
            node["anyOf"] = [{"enum": node.pop("enum")}, {"type": "string", "pattern": _any_of(others)}]


def _add_keys(block: Json, others: dict[str, str]) -> None:
    for key in dict.fromkeys(others.values()):
        spellings = [spelling for spelling, meant in others.items() if meant == key]
        block.setdefault("patternProperties", {})[_any_of(spellings)] = block["properties"][key]
        if key in block.get("required", ()):
            block["required"].remove(key)
            block.setdefault("allOf", []).append({"anyOf": [{"required": [each]} for each in (key, *spellings)]})


def _any_of(words: list[str]) -> str:
    # Not re.escape, whose escaped spaces JavaScript's patterns refuse.
    return "^(" + "|".join(re.sub(r"[.()+*?\[\]]", r"\\\g<0>", word) for word in words) + ")$"
