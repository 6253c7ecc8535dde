"""How a field is read.

Reading never stops at a fault: the `Misread` takes the value's place. `report_faults` then reports each with its path
and removes the field, so that touching it raises `Broken` while its sound neighbours can still be checked. Every field
must therefore be a `BlockEntry`, or be annotated with one of the readers here.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema, core_schema

from calcdoc.model.problems import KeyPath
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.spelling import Misread, fold_word, listed, nearest_symbol, quoted
from calcdoc.parsing.vocabulary import false_friend, other_keys
from calcdoc.sheet.words import Blank

Json = dict[str, Any]

# Marks what a starter project leaves to the engineer. What to write follows it in brackets.
GAP = "FILL IN"


@dataclass
class Scope:
    """What reading one value needs to know of the rest of the file.

    `names` holds the names of each noun by folded spelling; a noun is missing where its block is broken.
    """

    us_project: bool = False
    names: dict[str, dict[str, str]] = field(default_factory=dict)


class Unusual(NamedTuple):
    """A legal value that deserves a notice."""

    value: object
    notice: str
    blanks: Mapping[str, Blank]


def _reported_elsewhere() -> Misread:
    return Misread("", "")


def _misshapen(value: object, wanted: str, remedy: str) -> Misread:
    if isinstance(value, Misread):
        return value
    if value is None:
        return Misread("The value is empty", remedy)
    if isinstance(value, str) and value.startswith(GAP):
        return Misread("This is still to be filled in", f"Write {value.removeprefix(GAP).strip(' ()') or wanted}")
    found = quoted(value) if isinstance(value, str) else "a list" if isinstance(value, list) else "a block of keys"
    if isinstance(value, str) and ":" in value:
        remedy = "Put a space after each colon"
    return Misread(f"Expected {wanted}, not {found}", remedy)


def required(description: str) -> Any:
    return Field(description=description)


def optional(description: str, default: object = None) -> Any:
    return Field(default, description=description)


class BlockEntry(BaseModel):
    """A block with fixed keys, which may be typed in any letter case."""

    model_config = ConfigDict(extra="allow", defer_build=True, json_schema_extra={"additionalProperties": False})
    may_be_empty: ClassVar[tuple[str, ...]] = ()
    is_factored: ClassVar[bool] = False

    @model_validator(mode="before")
    @classmethod
    def _tidy(cls, data: object) -> dict[str, object]:
        return tidy_keys(cls, data)

    @classmethod
    def take_short_forms(cls, keys: dict[str, object], unknown: dict[str, object]) -> None:
        """Moves into `keys` whatever among the `unknown` ones stands for some of them."""

    def given(self, *keys: str) -> list[str]:
        """Those of the keys that the file has, sound or not."""
        present = self.__pydantic_fields_set__
        return [key for key in keys if key in present and key in _keys(type(self)).names]

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            if name in type(self).model_fields:
                raise Broken
            return super().__getattr__(name)


class _Keys(NamedTuple):
    names: frozenset[str]
    needed: frozenset[str]
    by_spelling: dict[str, str]


@cache
def _keys(entry: type[BlockEntry]) -> _Keys:
    fields = entry.model_fields
    needed = frozenset(name for name, info in fields.items() if info.is_required())
    others = {fold_word(typed): name for typed, name in other_keys(fields, factored=entry.is_factored).items()}
    return _Keys(frozenset(fields), needed, {fold_word(name): name for name in fields} | others)


def key_meant(entry: type[BlockEntry], typed: str) -> str | None:
    return _keys(entry).by_spelling.get(fold_word(typed))


# Stands for the block itself among its keys; no file can hold it.
_ITSELF = "\0"


def tidy_keys(entry: type[BlockEntry], data: object) -> dict[str, object]:
    """The block with its keys spelt as the schema spells them, and a `Misread` for each unknown or missing one."""
    names, needed, by_spelling = _keys(entry)
    if not isinstance(data, dict):
        fault = _misshapen(data, "a block of keys", f"Give its keys: {listed(entry.model_fields, 'and')}")
        return {_ITSELF: fault, **dict.fromkeys(names, _reported_elsewhere())}
    if needed <= data.keys() <= names and None not in data.values():
        return data
    tidy: dict[str, object] = {}
    unknown: dict[str, object] = {}
    for typed, value in data.items():
        name = by_spelling.get(fold_word(typed))
        if name is None:
            unknown[typed] = value
        elif name in tidy:
            tidy[name] = Misread(f"Duplicate key: it is also given as {quoted(typed)}", "Remove one of the two")
        elif value is not None:
            tidy[name] = value
        elif name not in entry.may_be_empty:
            tidy[name] = Misread("The value is empty", "Fill it in" + ("" if name in needed else ", or remove the key"))
    entry.take_short_forms(tidy, unknown)
    _mark_unknown(tidy, unknown, entry.model_fields)
    for name in needed - tidy.keys():
        tidy[name] = Misread(f"The key {quoted(name)} is missing", _how_to_add(entry, name))
    return tidy


def _mark_unknown(tidy: dict[str, object], unknown: Mapping[str, object], names: Collection[str]) -> None:
    for typed, value in unknown.items():
        close = _mistyped(typed.partition(":")[0], [name for name in names if name not in tidy])
        remedy = f"The keys here are {listed(names, 'and')}"
        if ":" in typed:
            remedy = "Put a space after the colon"
        elif warning := false_friend(typed, names):
            remedy, close = warning, None
        elif close:
            remedy = f"Write {quoted(close)} if that is meant"
        elif value is None:
            remedy = f"Put quotes round text that holds a comma. {remedy}"
        tidy[typed] = Misread(f"Unknown key {quoted(typed)}", remedy)
        if close:
            tidy[close] = _reported_elsewhere()


def _mistyped(typed: str, names: Collection[str]) -> str | None:
    """None where it starts several keys, as legs does."""
    return None if sum(name.startswith(f"{typed}_") for name in names) > 1 else nearest_symbol(typed, names)


def _how_to_add(entry: type[BlockEntry], key: str) -> str:
    description = (entry.model_fields[key].description or key).rstrip(".")
    return f"Add it ({description[0].lower()}{description[1:]})"


@dataclass(frozen=True, eq=False)
class Scalar:
    """Reads one piece of text. `wanted` names it in messages, and `json` describes it to editors."""

    read: Callable[[str, Scope], object]
    wanted: str
    json: Json

    def validate(self, value: object, info: Any) -> object:
        if not isinstance(value, str) or value.startswith(GAP):
            return _misshapen(value, self.wanted, f"Write {self.wanted} here")
        try:
            return self.read(value, info.context)
        except Misread as fault:
            return fault.with_traceback(None)

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.validate)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        return dict(self.json)


@dataclass(frozen=True, eq=False)
class Either:
    """Text, read by `scalar`, or else a `block`."""

    scalar: Scalar
    block: object

    def _validate(self, value: object, inner: Callable[[object], object], info: Any) -> object:
        return self.scalar.validate(value, info) if isinstance(value, str | Misread) else inner(value)

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_wrap_validator_function(self._validate, handler.generate_schema(self.block))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        return {"anyOf": [dict(self.scalar.json), handler(schema)]}


@dataclass(frozen=True, eq=False)
class Listed:
    """A list. Where one item may stand for the list, `lone_item` is True."""

    fewest: int = 0
    most: int = 1000
    lone_item: bool = True

    def _validate(self, value: object, inner: Callable[[object], object]) -> object:
        if not isinstance(value, list):
            if isinstance(value, Misread) or value is None or not self.lone_item:
                return _misshapen(value, "a list", "Write the items in square brackets")
            value = [value]
        if not self.fewest <= len(value) <= self.most:
            return Misread(f"The list has {len(value)} items", f"Give from {self.fewest} to {self.most}")
        return inner(value)

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_wrap_validator_function(self._validate, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        whole = handler(schema) | {"minItems": self.fewest, "maxItems": self.most}
        return {"anyOf": [whole, whole["items"]]} if self.lone_item else whole


@dataclass(frozen=True, eq=False)
class Named:
    """A mapping whose keys are the user's names, each read by `key`."""

    key: Scalar
    most: int = 100_000

    def _validate(self, value: object, inner: Callable[[object], dict[str, object]], info: Any) -> object:
        if not isinstance(value, dict):
            return _misshapen(value, "a block of names", "Write each name, a colon, and then its value")
        if len(value) > self.most:
            return Misread(f"There are {len(value)} entries", f"Give at most {self.most}")
        named: dict[Any, object] = {}
        for typed, item in inner(value).items():
            name = self.key.validate(typed, info)
            if isinstance(name, Misread):
                named[typed] = _BadName(name, item)
            else:
                named[name] = item
        return named

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_wrap_validator_function(self._validate, handler(source))


class _BadName(NamedTuple):
    fault: Misread
    value: object


@dataclass(frozen=True, eq=False)
class Chosen:
    """One of two blocks: `first` where the mapping has any of `keys`, else `second`."""

    keys: Collection[str]
    first: object
    second: object

    def _choose(self, value: object) -> str:
        return "first" if isinstance(value, dict) and any(fold_word(key) in self.keys for key in value) else "second"

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        choices = {"first": handler.generate_schema(self.first), "second": handler.generate_schema(self.second)}
        return core_schema.tagged_union_schema(choices, self._choose)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        return {"anyOf": handler(schema)["oneOf"]}


def report_faults(value: Any, path: KeyPath, diagnostics: Diagnostics) -> Any:
    """Reports the faults and notices within a value, and gives it back without them; or a `Misread`, if it is lost."""
    if type(value) in (float, int, str) or value is None:
        return value
    # Most are blocks, for which `isinstance` would ask pydantic's metaclass.
    if BlockEntry in type(value).__mro__:
        _remove_faulty(value.__pydantic_extra__ or {}, path, diagnostics)
        _remove_faulty(value.__dict__, path, diagnostics)
    elif isinstance(value, Misread):
        diagnostics.mark_faulty(path)
        if value.message:
            diagnostics.error(path, value.message, value.remedy)
    elif isinstance(value, dict):
        _remove_faulty(value, path, diagnostics)
    elif isinstance(value, list):
        items = [report_faults(item, (*path, index), diagnostics) for index, item in enumerate(value)]
        return next((item for item in items if isinstance(item, Misread)), items)
    elif isinstance(value, Unusual):
        diagnostics.warn(path, value.notice, **value.blanks)
        return report_faults(value.value, path, diagnostics)
    elif isinstance(value, _BadName):
        if not (isinstance(value.value, Misread) and value.value.message == "The value is empty"):
            report_faults(value.value, path, diagnostics)
        return report_faults(value.fault, path, diagnostics)
    return value


def _remove_faulty(block: dict[str, Any], path: KeyPath, diagnostics: Diagnostics) -> None:
    for key, item in list(block.items()):
        if item is not None and type(item) is not float:
            block[key] = item = report_faults(item, path if key == _ITSELF else (*path, key), diagnostics)
            if isinstance(item, Misread):
                del block[key]


def need(entry: BlockEntry, keys: Iterable[str], path: KeyPath, owner: str, diagnostics: Diagnostics) -> None:
    for key in keys:
        if not entry.given(key):
            remedy = _how_to_add(type(entry), key)
            diagnostics.error((*path, key), f"The key '{key}' is missing, and {owner} needs it", remedy)


def forbid(entry: BlockEntry, keys: Iterable[str], path: KeyPath, owner: str, diagnostics: Diagnostics) -> None:
    for key in entry.given(*keys):
        if not diagnostics.has_fault_in(*path, key):
            diagnostics.error((*path, key), f"The key '{key}' does not apply to {owner}", "Remove it")
