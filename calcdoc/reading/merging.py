"""A project's own keys laid over those that its analysis model gives."""

from collections.abc import Callable, Mapping
from typing import Any

from calcdoc.parsing.schema.fields import BlockEntry, key_meant
from calcdoc.parsing.schema.frame import FROM_TABLE, FramingEntry
from calcdoc.parsing.schema.sections import MaterialEntry, SectionEntry, SpiralEntry, TiesEntry
from calcdoc.parsing.schema.short_forms import with_square
from calcdoc.parsing.spelling import fold, fold_word
from calcdoc.parsing.yaml_document import Block

_NAMED_BLOCKS = ("materials", "sections", "storeys", "loadcases")
# Bars or ties that have one of these beside their size are whole, and take nothing from the model.
_WITH_A_SIZE = {"alongb", "count", "at", "spacing", "pitch"}
# A key that the project types takes the place of these others too.
_REPLACES = {
    "ties": ("spiral",),
    "spiral": ("ties",),
    "diameter": ("b", "h"),
    "points": ("b", "h", "diameter"),
    "b": ("diameter",),
    "size": ("corner_size",),
    "steel": ("tie_steel",),
    "kind": ("along",),
    **dict.fromkeys(("fc", "fcu", "fck"), ("fc", "fcu", "fck")),
    # The engineer's own figures class the storey, and the word for all storeys does not.
    **dict.fromkeys(("drift", "estimate", "criticalload", "bracingstiffness"), ("frame",)),
}


def find(block: object, key: str, spelling: Callable[[str], str] = fold_word) -> Any:
    """The value of a key however it is spelt. None if there is none, or no block."""
    if not isinstance(block, Mapping):
        return None
    if key in block:
        return block[key]
    return next((value for typed, value in block.items() if spelling(typed) == spelling(key)), None)


def spell_out(root: object) -> None:
    """Gives symbols such as t and f'c their keys' own names, so that they take the place of the model's."""
    for material in _blocks_in(find(root, "materials")):
        _respell(material, MaterialEntry)
    for section in _blocks_in(find(root, "sections")):
        _respell(section, SectionEntry)
        _respell(find(section, "ties"), TiesEntry)
        _respell(find(section, "spiral"), SpiralEntry)
        sides = with_square({key: side for key in ("shape", "b", "h") if (side := find(section, key)) is not None})
        section.update({key: side for key, side in sides.items() if isinstance(side, str) and not find(section, key)})
    rules = find(find(root, "forces"), "columns")
    for rule in rules if isinstance(rules, list) else [rules]:
        _respell(find(rule, "about_x"), FramingEntry)
        _respell(find(rule, "about_y"), FramingEntry)


def _blocks_in(named: object) -> list[Block]:
    return [block for block in named.values() if isinstance(block, Block)] if isinstance(named, dict) else []


def _respell(block: object, entry: type[BlockEntry]) -> None:
    if not isinstance(block, Block):
        return
    for typed in list(block):
        key = key_meant(entry, typed)
        if key and all(fold_word(other) != fold_word(key) for other in block):
            block[key] = block.pop(typed)
            block.places[fold(key)] = key, *block.places.pop(fold(typed))[1:]


def merged(given: Any, typed: Any) -> Any:
    if not (isinstance(given, dict) and isinstance(typed, dict)):
        return typed
    own = {fold_word(key): key for key in typed}
    if "size" in own and not _WITH_A_SIZE.isdisjoint(own):
        return typed
    replaced = {other for key in own for other in _REPLACES.get(key, ())}
    kept = {key: value for key, value in given.items() if fold_word(key) not in own and key not in replaced}
    return kept | {key: merged(find(given, key), value) for key, value in typed.items()}


def _merged_by_name(given: Mapping[str, Any], typed: Any) -> Any:
    """Names keep the model's order and spelling. One that is given as None is left out."""
    if not isinstance(typed, dict | None):
        return typed
    own = {fold(name): name for name in typed or {}}
    whole = {}
    for name, keys in given.items():
        spelt = own.pop(fold(name), None)
        if keys is not None:
            whole[name] = keys if spelt is None else merged(keys, (typed or {})[spelt])
    return whole | {name: (typed or {})[name] for name in own.values()}


def with_defaults(root: dict[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    whole, keys = dict(root), {fold_word(key): key for key in root}
    for key, block in given.items():
        spelt = keys.get(fold_word(key), key)
        if fold_word(key) in _NAMED_BLOCKS:
            whole[spelt] = _merged_by_name(block, root.get(spelt))
        else:
            whole[spelt] = block if root.get(spelt) is None else merged(block, root[spelt])
    if isinstance(forces := whole.get(keys.get("forces", "")), dict):
        whole[keys["forces"]] = _with_rules(forces)
    return whole


def _with_rules(forces: dict[str, Any]) -> dict[str, Any]:
    """A project with a model needs no rule, and a rule's framing needs no clear height."""

    def with_heights(rule: Any) -> Any:
        if not isinstance(rule, dict):
            return rule
        framings = [
            key for key, value in rule.items() if fold_word(key) in ("aboutx", "abouty") and isinstance(value, dict)
        ]
        return rule | {key: merged({"clear_height": FROM_TABLE}, rule[key]) for key in framings}

    key = next((key for key in forces if fold_word(key) == "columns"), "columns")
    rules = {} if forces.get(key) is None else forces[key]
    return forces | {key: list(map(with_heights, rules)) if isinstance(rules, list) else with_heights(rules)}


def place_at_model(root: object, given: Mapping[str, Any]) -> None:
    """So that a fault in what the model gave is reported at the key `model`, and apart from every other."""
    if not isinstance(root, Block):
        return
    line = next(place[1] for key, place in root.places.items() if fold_word(key) == "model")
    for key, block in given.items():
        spelt = next((typed for typed in root if fold_word(typed) == fold_word(key)), key)
        if root.get(spelt) is None:
            added = root[spelt] = Block()
            added.places, root.places[fold(spelt)] = {}, (spelt, line, 0)
        if isinstance(names := root[spelt], Block) and fold_word(key) in (*_NAMED_BLOCKS, "combinations"):
            for column, name in enumerate((name for name in block if fold(name) not in names.places), 1000):
                names[name], names.places[fold(name)] = None, (name, line, column)
