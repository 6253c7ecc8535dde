"""The schema as a form needs it: what may stand at each place in a project file."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

from calcdoc.parsing.schema.fields import (
    GAP,
    BlockEntry,
    Chosen,
    Either,
    Listed,
    Named,
    Scalar,
    Scope,
    Unusual,
    key_meant,
)
from calcdoc.parsing.schema.frame import LengthFactorsEntry
from calcdoc.parsing.schema.loads import EndsEntry
from calcdoc.parsing.schema.particulars import FirmEntry
from calcdoc.parsing.schema.short_forms import lone_factor
from calcdoc.parsing.schema.values import TEXT, Bilingual
from calcdoc.parsing.spelling import Misread, fold, fold_word
from calcdoc.reading.editing.writing import Tree
from calcdoc.reading.schema import ProjectFile
from calcdoc.report.html.direction import starts_in_arabic
from calcdoc.sheet.units import Kind

_KINDS = {f"a {kind.noun} with its unit": kind for kind in Kind}
_SECTION_FORM = re.compile("(Rectangle|Circle|Polygon): ")


@dataclass(frozen=True, eq=False)
class Single:
    """One piece of text."""

    scalar: Scalar

    @cached_property
    def words(self) -> tuple[str, ...]:
        if self.scalar.json.get("type") == "boolean":
            return "true", "false"
        return tuple(word for way in self._ways for word in way.get("enum", ()))

    @cached_property
    def is_free(self) -> bool:
        """Whether it takes more than its words."""
        return any("enum" not in way and way.get("type") != "boolean" for way in self._ways)

    @property
    def _ways(self) -> list[dict[str, Any]]:
        return list(self.scalar.json.get("anyOf", [self.scalar.json]))

    @property
    def kind(self) -> Kind | None:
        return _KINDS.get(self.scalar.wanted)

    @property
    def is_bar(self) -> bool:
        return self.scalar.wanted == "a bar size"

    @property
    def noun(self) -> str:
        """What it names, if it names something that is defined elsewhere in the project."""
        return self.scalar.wanted.partition("the name of a ")[2]


class Key(NamedTuple):
    """`section_form` is the one shape of section to which it applies, if there is one."""

    name: str
    shape: "Shape"
    is_required: bool
    default: object
    description: str
    section_form: str


@dataclass(frozen=True, eq=False)
class Keys:
    """A block with fixed keys. If it `has_short_form`, one text may stand for it, but a form shows the keys."""

    entry: type[BlockEntry]
    has_short_form: bool = False

    @property
    def keys(self) -> dict[str, Key]:
        return _keys_of(self.entry)

    @property
    def title(self) -> str:
        return self.entry.__name__.removesuffix("Entry")


@dataclass(frozen=True, eq=False)
class Items:
    item: "Shape"
    fewest: int = 0
    takes_lone_item: bool = True


@dataclass(frozen=True, eq=False)
class Names:
    """A block whose keys are the user's."""

    name: Single
    item: "Shape"


@dataclass(frozen=True, eq=False)
class OneOf:
    """Text or a block. Of two blocks, it is the first that has any of the keys in `signs`."""

    single: Single | None
    blocks: tuple["Shape", ...]
    signs: Collection[str] = ()


Shape = Single | Keys | Items | Names | OneOf
PROJECT = Keys(ProjectFile)
ANY_TEXT = Single(TEXT)


@cache
def _keys_of(entry: type[BlockEntry]) -> dict[str, Key]:
    keys = {}
    for name, info in entry.model_fields.items():
        description, shape = info.description or "", _shape_of(info.annotation, info.metadata)
        form = _SECTION_FORM.match(description)
        default = None if info.is_required() else info.default
        keys[name] = Key(name, shape, info.is_required(), default, description, form[1].lower() if form else "")
    return keys


def _shape_of(annotation: Any, marks: Collection[object] = ()) -> Shape:
    if get_origin(annotation) is Annotated:
        inner, *more = get_args(annotation)
        return _shape_of(inner, [*more, *marks])
    if shape := next(filter(None, (_marked(annotation, mark) for mark in marks)), None):
        return shape
    if get_origin(annotation) in (Union, UnionType):
        return _shape_of(next(each for each in get_args(annotation) if each is not NoneType))
    return Keys(annotation) if isinstance(annotation, type) and issubclass(annotation, BlockEntry) else ANY_TEXT


def _marked(annotation: Any, mark: object) -> Shape | None:
    match mark:
        case Scalar():
            return Single(mark)
        case Listed():
            return Items(_shape_of(get_args(annotation)[0]), mark.fewest, mark.lone_item)
        case Named():
            return Names(Single(mark.key), _shape_of(get_args(annotation)[1]))
        case Chosen():
            return OneOf(None, (_shape_of(mark.first), _shape_of(mark.second)), mark.keys)
        case Either():
            return _either(Single(mark.scalar), _shape_of(mark.block))
    return None


def _either(single: Single, block: Shape) -> Shape:
    blocks = block.blocks if isinstance(block, OneOf) else (block,)
    if isinstance(last := blocks[-1], Keys) and last.entry in (Bilingual, EndsEntry, FirmEntry):
        return Keys(last.entry, has_short_form=True)
    if isinstance(block, Items) and not single.words:
        return block
    return OneOf(single, blocks, block.signs if isinstance(block, OneOf) else ())


def is_gap(value: Tree) -> bool:
    return isinstance(value, str) and value.startswith(GAP)


def block_for(shape: OneOf, value: Tree) -> Shape:
    is_first = isinstance(value, dict) and any(fold_word(key) in shape.signs for key in value)
    return shape.blocks[0 if is_first else -1]


def opened(shape: Keys | Items | Names, value: Tree) -> Tree:
    """The value written out in full: a list for `Items`, and otherwise a mapping."""
    if value is None or is_gap(value):
        return [] if isinstance(shape, Items) else {}
    if isinstance(shape, Items):
        return value if isinstance(value, list) else [value]
    if isinstance(shape, Keys) and shape.has_short_form:
        return _long_form(shape, value)
    if isinstance(shape, Keys) and isinstance(value, list) and len(value) == 2:
        return {"x": value[0], "y": value[1]}
    if isinstance(shape, Keys) and shape.entry is LengthFactorsEntry:
        value = lone_factor(value)
    return value if isinstance(value, dict) else {}


def _long_form(shape: Keys, value: Tree) -> Tree:
    if shape.entry is FirmEntry and (isinstance(value, str) or {"en", "ar"} & set(map(fold_word, value))):
        return {"name": value}
    if not isinstance(value, str):
        return value if isinstance(value, dict) else {}
    if shape.entry is EndsEntry:
        return {"top": value, "bottom": value}
    return {"ar" if starts_in_arabic(value) else "en": value}


def closed(shape: Keys | Items | Names, before: Tree, value: Tree) -> Tree:
    """In the short way in which the file had it, if that can still say it."""
    if isinstance(shape, Items):
        was_lone = before is not None and not isinstance(before, list) and not is_gap(before)
        return value[0] if shape.takes_lone_item and was_lone and len(value) == 1 else value
    if isinstance(before, list) and value.keys() == {"x", "y"}:
        return [value["x"], value["y"]]
    first = next(iter(value.values()), None)
    is_short = isinstance(shape, Keys) and shape.has_short_form and before is not None and first
    return first if is_short and opened(shape, first) == value else value


def spelt(shape: Keys | Names, block: Tree, key: str) -> str:
    """As the file spells it, if it has it."""
    if key in block:
        return key
    if isinstance(shape, Keys):
        return next((typed for typed in block if key_meant(shape.entry, typed) == key), key)
    return next((typed for typed in block if fold(typed) == fold(key)), key)


def inner_shape(shape: Keys | Items | Names, step: str | int) -> Shape:
    if not isinstance(shape, Keys):
        return shape.item
    return shape.keys[str(step)].shape if step in shape.keys else ANY_TEXT


def value_at(shape: Shape, value: Tree, path: Collection[str | int]) -> tuple[Shape, Tree]:
    for step in path:
        shape = block_for(shape, value) if isinstance(shape, OneOf) else shape
        if isinstance(shape, Single | OneOf):
            return ANY_TEXT, None
        inner = opened(shape, value)
        if isinstance(shape, Items):
            value = inner[step] if isinstance(step, int) and step < len(inner) else None
        else:
            value = inner.get(spelt(shape, inner, str(step)))
        shape = inner_shape(shape, step)
    return shape, value


def word_of(shape: Shape, value: Tree) -> str:
    """The choice that a text stands for, or else the text."""
    if not isinstance(value, str):
        return ""
    with suppress(Misread):
        read = shape.scalar.read(value, Scope()) if isinstance(shape, Single) else value
        read = read.value if isinstance(read, Unusual) else read
        if isinstance(read, bool | str):
            return str(read).lower() if isinstance(read, bool) else str(read)
    return value


def word_at(values: Tree, path: Collection[str | int]) -> str:
    return word_of(*value_at(PROJECT, values, path))


def all_shapes(shape: Shape = PROJECT) -> Iterator[Shape]:
    """Every shape within this one, with repeats."""
    yield shape
    match shape:
        case Keys():
            inner = [key.shape for key in shape.keys.values()]
        case OneOf():
            inner = [*filter(None, [shape.single]), *shape.blocks]
        case Items() | Names():
            inner = [shape.item]
        case _:
            inner = []
    for each in inner:
        yield from all_shapes(each)
