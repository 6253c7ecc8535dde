"""Changes to a project's values. Each gives new values, and shares with the old whatever it leaves alone.

A path is written out in full, as a problem's key is, whichever short form the file uses.
"""

import re
from collections.abc import Callable, Sequence
from itertools import count

from calcdoc.app.forms import hints
from calcdoc.app.forms.amounts import cleaned, with_unit
from calcdoc.app.forms.labels import word_for
from calcdoc.app.forms.shapes import (
    Items,
    Keys,
    Names,
    OneOf,
    Shape,
    Single,
    block_for,
    closed,
    inner_shape,
    opened,
    spelt,
)
from calcdoc.app.words import Refusal
from calcdoc.parsing.schema.fields import GAP
from calcdoc.parsing.schema.loads import FactoredLoadEntry
from calcdoc.parsing.spelling import fold, fold_word
from calcdoc.reading.editing.writing import Tree

Path = Sequence[str | int]
# From the shape and the value at a place to its new value, or to None for removing it.
Change = Callable[[Shape, Tree], Tree]

# Among the choices of a `OneOf`, this and a number stands for a block.
BLOCK = "@"
_SEPARATOR = re.compile("[,،;\n]")


def changed(shape: Shape, value: Tree, path: Path, change: Change) -> Tree:
    if not path:
        return change(shape, value)
    shape = block_for(shape, value) if isinstance(shape, OneOf) else shape
    if isinstance(shape, Single | OneOf) or isinstance(shape, Items) != isinstance(path[0], int):
        raise Refusal("no_such_place")
    inner = opened(shape, value)
    if isinstance(shape, Items):
        new = _in_list(shape, inner, int(path[0]), path[1:], change)
    else:
        new = _in_block(shape, inner, str(path[0]), path[1:], change)
    return value if new is inner else closed(shape, value, new)


def _in_list(shape: Items, items: list[Tree], number: int, rest: Path, change: Change) -> list[Tree]:
    if not 0 <= number < len(items):
        raise Refusal("no_such_place")
    new = changed(shape.item, items[number], rest, change)
    return items if new is items[number] else [*items[:number], *([] if new is None else [new]), *items[number + 1 :]]


def _in_block(shape: Keys | Names, block: Tree, name: str, rest: Path, change: Change) -> Tree:
    key, inner = spelt(shape, block, name), inner_shape(shape, name)
    old = block.get(key)
    new = changed(inner, old, rest, change)
    # A block that is there only for what was typed in it goes with the last of that.
    is_implied = not isinstance(inner, OneOf) if isinstance(shape, Keys) else bool(shape.name.noun)
    if new is None or (rest and is_implied and old and not new):
        return {typed: value for typed, value in block.items() if typed != key} if key in block else block
    if new is old:
        return block
    if isinstance(shape, Names):
        return {**block, key: new}
    if key not in block:
        return _with_key(shape, block, name, new)
    return _fitting_form({**block, key: new}, shape, new) if name == "shape" else {**block, key: new}


def _with_key(shape: Keys, block: Tree, name: str, value: Tree) -> Tree:
    """After those that the schema lists before it, and in place of any that it excludes."""
    excluded = {spelt(shape, block, rival) for rival in hints.rivals(shape, name)}
    pairs = [(typed, item) for typed, item in block.items() if typed not in excluded]
    order = list(map(fold_word, shape.keys))
    earlier = order[: order.index(fold_word(name))] if name in shape.keys else order
    place = max((number + 1 for number, (typed, _) in enumerate(pairs) if fold_word(typed) in earlier), default=0)
    return dict([*pairs[:place], (name, value), *pairs[place:]])


def _fitting_form(block: Tree, shape: Shape, form: str) -> Tree:
    """A section without the keys that belong to other shapes."""
    shape = block_for(shape, block) if isinstance(shape, OneOf) else shape
    if not isinstance(shape, Keys) or not isinstance(block, dict):
        return block
    keys = {spelt(shape, block, name): key for name, key in shape.keys.items()}
    return {
        typed: _fitting_form(value, keys[typed].shape, form) if typed in keys else value
        for typed, value in block.items()
        if typed not in keys or hints.form_of(shape, keys[typed]) in ("", form)
    }


def blank(shape: Shape) -> Tree:
    if isinstance(shape, Items):
        return [blank(shape.item) for _ in range(max(shape.fewest, 1))]
    if isinstance(shape, Keys) and shape.entry is FactoredLoadEntry:
        # An empty row is a load of nothing, which any column would pass.
        return {"P": GAP}
    return {} if isinstance(shape, Keys | Names) else GAP


def typing(text: str, unit: str = "", *, stays: bool = False) -> Change:
    """One that `stays` is left as a gap when it is cleared."""

    def change(shape: Shape, value: Tree) -> Tree:
        if isinstance(shape, Items):
            items = [with_unit(part, unit) for part in _SEPARATOR.split(text) if cleaned(part)]
            return closed(shape, value, items) if items else None
        if isinstance(shape, OneOf) and text.startswith(BLOCK):
            return _as_block(shape, value, text.removeprefix(BLOCK))
        return with_unit(word_for(shape, text), unit) or (GAP if stays else None)

    return change


def _as_block(shape: OneOf, value: Tree, number: str) -> Tree:
    """The word that stood there goes to each required key that takes the same words."""
    block = {str(place): each for place, each in enumerate(shape.blocks)}.get(number)
    if block is None:
        return GAP
    if isinstance(value, dict) and block_for(shape, value) is block:
        return value
    if not isinstance(block, Keys):
        return blank(block)
    word, scalar = value if isinstance(value, str) else GAP, shape.single and shape.single.scalar
    alike = (key for key in block.keys.values() if isinstance(key.shape, Single) and key.shape.scalar is scalar)
    return {key.name: word for key in alike if key.is_required}


def adding(name: str = "") -> Change:
    """An item, an entry of this name, or the key itself."""

    def change(shape: Shape, value: Tree) -> Tree:
        if isinstance(shape, OneOf) and shape.single and shape.single.is_free:
            return blank(shape.blocks[0])
        shape = block_for(shape, value) if isinstance(shape, OneOf) and value is not None else shape
        if isinstance(shape, Items) and (items := opened(shape, value)):
            return [*items, blank(shape.item)]
        if isinstance(shape, Names) and (name or not shape.name.noun):
            entries = opened(shape, value)
            return {**entries, _new_name(name or next_name(entries), entries): blank(shape.item)}
        return blank(shape)

    return change


def next_name(entries: Tree, like: str = "") -> str:
    stem = re.sub("[0-9]+$", "", like or next(reversed(entries), "U"))
    taken = set(map(fold, entries))
    return next(name for n in count(1 + (stem in entries)) if fold(name := f"{stem}{n}") not in taken)


def _new_name(typed: str, entries: Tree, but: str = "") -> str:
    name = " ".join(cleaned(typed).split())
    if not name or name == "<<":
        raise Refusal("name_needed")
    if any(fold(other) == fold(name) for other in entries if other != but):
        raise Refusal("name_taken", name=name)
    return name


def _entries(shape: Shape, value: Tree, step: str | int) -> tuple[list[tuple[str | int, Tree]], int]:
    """Those of a list or of a block of names, and the place of one among them."""
    shape = block_for(shape, value) if isinstance(shape, OneOf) else shape
    inner = opened(shape, value) if isinstance(shape, Items | Names) else {}
    entries = list(inner.items() if isinstance(inner, dict) else enumerate(inner))
    places = [place for place, (key, _) in enumerate(entries) if key == step]
    if not places:
        raise Refusal("no_such_place")
    return entries, places[0]


def _gathered(entries: Sequence[tuple[str | int, Tree]]) -> Tree:
    return dict(entries) if isinstance(entries[0][0], str) else [item for _, item in entries]


def copying(step: str | int) -> Change:
    def change(shape: Shape, value: Tree) -> Tree:
        entries, place = _entries(shape, value, step)
        name = next_name(dict(entries), step) if isinstance(step, str) else step
        return _gathered([*entries, (name, entries[place][1])])

    return change


def moving_up(step: str | int) -> Change:
    def change(shape: Shape, value: Tree) -> Tree:
        entries, place = _entries(shape, value, step)
        entries.insert(max(place - 1, 0), entries.pop(place))
        return _gathered(entries)

    return change


def renaming(old: str, typed: str) -> Change:
    def change(shape: Shape, value: Tree) -> Tree:
        entries, place = _entries(shape, value, old)
        entries[place] = _new_name(typed, dict(entries), but=old), entries[place][1]
        return _gathered(entries)

    return change
