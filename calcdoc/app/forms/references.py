"""The names that a project defines, and what has to follow when one of them changes."""

import re
from collections.abc import Callable

from calcdoc.app.forms.amounts import is_number
from calcdoc.app.forms.shapes import PROJECT, Items, Keys, Names, OneOf, Shape, Single, block_for, spelt, value_at
from calcdoc.model.project import Model
from calcdoc.parsing.spelling import fold
from calcdoc.reading.editing.writing import Tree

_TIMES = "*×·⋅"

NOUNS = {
    "materials": ("concrete", "steel"),
    "sections": ("section",),
    "storeys": ("storey",),
    "load_cases": ("load case",),
    "columns": ("column",),
}


def entries_of(values: Tree, block: str) -> dict[str, Tree]:
    entries = value_at(PROJECT, values, [block])[1]
    return entries if isinstance(entries, dict) else {}


def defined_names(values: Tree, known: Model | None) -> dict[str, list[str]]:
    """By noun. An analysis model defines some that the file does not."""
    names = {nouns[0]: list(entries_of(values, block)) for block, nouns in NOUNS.items()}
    materials = entries_of(values, "materials")
    names["steel"] = [name for name in materials if value_at(PROJECT, values, ["materials", name, "fy"])[1]]
    names["concrete"] = [name for name in names["concrete"] if name not in names["steel"]]
    if known and known.analysis:
        given = known.concretes, known.steels, known.sections, known.storeys, known.load_cases
        for noun, more in zip(("concrete", "steel", "section", "storey", "load case"), given, strict=True):
            names[noun] = list(dict.fromkeys((*names[noun], *more)))
    return names


def following(values: Tree, block: str, old: str, new: str) -> Tree:
    """With the new name wherever the old one of this block is used."""
    nouns = NOUNS.get(block, ())

    def follow(noun: str, text: str) -> str:
        if noun == "expression" and block == "load_cases":
            return _with_case_renamed(text, [old, *entries_of(values, block)], new)
        return new if noun in nouns and fold(text) == fold(old) else text

    return _followed(PROJECT, values, follow) if nouns else values


def _with_case_renamed(expression: str, cases: list[str], new: str) -> str:
    """The first of the cases. Whole names are taken as the reader takes them, the longest first."""
    names = "|".join(map(re.escape, sorted(cases, key=len, reverse=True)))

    def renamed(found: re.Match[str]) -> str:
        is_factor = is_number(found[0]) and expression[found.end() :].lstrip().startswith(tuple(_TIMES))
        if not found["case"] or fold(found[0]) != fold(cases[0]) or is_factor:
            return found[0]
        # A name that starts with a digit would run into its factor.
        return f"*{new}" if new[0].isdigit() and expression[: found.start()].rstrip()[-1:].isdigit() else new

    pattern = rf"(?P<case>{names})(?=\s*(?:$|[-+±/)\]{_TIMES}]))|[\d.,]+|\w+"
    return re.sub(pattern, renamed, expression, flags=re.IGNORECASE)


def _followed(shape: Shape, value: Tree, follow: Callable[[str, str], str], noun: str = "") -> Tree:
    """`noun` is what the text here names, where the schema does not say."""
    if isinstance(shape, OneOf):
        shape = shape.single if shape.single and isinstance(value, str) else block_for(shape, value)
    new = value
    if isinstance(shape, Single) and isinstance(value, str):
        new = follow(shape.noun or noun, value)
    elif isinstance(shape, Items):
        each = [_followed(shape.item, item, follow) for item in (value if isinstance(value, list) else [value])]
        new = each if isinstance(value, list) else each[0]
    elif isinstance(shape, Names) and isinstance(value, dict):
        new = {follow(shape.name.noun, k): _followed(shape.item, item, follow, noun) for k, item in value.items()}
    elif isinstance(shape, Keys) and isinstance(value, dict):
        new = dict(value)
        for name, key in shape.keys.items():
            if (typed := spelt(shape, value, name)) in value:
                new[typed] = _followed(key.shape, value[typed], follow, _noun_of(shape, name, value[typed]))
    return value if new == value else new


def _noun_of(block: Keys, key: str, value: Tree) -> str:
    if (block is PROJECT and key == "combinations" and isinstance(value, dict)) or (block.title, key) == (
        "PDelta",
        "load",
    ):
        return "expression"
    return "column" if key == "column" else ""
