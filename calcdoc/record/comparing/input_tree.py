"""A project's inputs as a tree under the file's own keys, in which two spellings of one value are equal."""

import hashlib
import math
import posixpath
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import astuple
from typing import Any, NamedTuple

from calcdoc.model.frame import Column, End, Framing, Joint, Storey
from calcdoc.model.loads import Combination, Ends, Load
from calcdoc.model.project import Model
from calcdoc.model.sections import BarSize
from calcdoc.parsing.decoding import Undecodable, decode
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.schema.fields import BlockEntry
from calcdoc.parsing.schema.loads import LoadEntry
from calcdoc.parsing.schema.particulars import LookEntry, OptionsEntry
from calcdoc.parsing.schema.values import Bilingual
from calcdoc.parsing.spelling import fold, fold_word
from calcdoc.parsing.yaml_document import compose
from calcdoc.reading.merging import with_defaults
from calcdoc.reading.schema import read_entries
from calcdoc.sheet.entries import NOISE
from calcdoc.sheet.numbers import quantity_text
from calcdoc.sheet.units import Kind, UnitSystem


class Leaf(NamedTuple):
    """`typed` is how the file has it, and None for a default. An amount from a table has a `kind` instead."""

    value: Any
    typed: str | None = None
    kind: Kind | None = None

    def text(self, units: UnitSystem, digits: int = 6) -> str:
        if self.typed is not None:
            return self.typed
        if self.kind:
            return quantity_text(self.value, self.kind, units, digits)
        return f"{self.value:g}" if isinstance(self.value, float) else str(self.value).lower()


# A list is a dict whose keys count from 0.
Node = Leaf | dict[Any, Any]

_LOAD_KEYS = {
    "axial": "P",
    "axial_other_end": "P_top",
    "moment_x": "Mx",
    "moment_y": "My",
    "shear_x": "Vx",
    "shear_y": "Vy",
    "sway_moment_x": "Mx_sway",
    "sway_moment_y": "My_sway",
}
# A word that is short for a block with this one key.
_SHORT_FOR = {"along_x": "frame", "along_y": "frame", "firm": "name"}


def same(left: Any, right: Any) -> bool:
    if left == right:
        return True
    if isinstance(left, float) and isinstance(right, float):
        return math.isclose(left, right, rel_tol=NOISE)
    both_tuples = isinstance(left, tuple) and isinstance(right, tuple)
    return both_tuples and len(left) == len(right) and all(map(same, left, right))


def leaves(node: Node, path: tuple[Any, ...] = ()) -> Iterator[tuple[tuple[Any, ...], Leaf]]:
    if isinstance(node, Leaf):
        yield path, node
    else:
        for key, child in node.items():
            yield from leaves(child, (*path, key))


def input_tree(model: Model) -> dict[Any, Any]:
    """`model` is as it was given, before any design."""
    project, *others = model.source.files.items()
    document = compose(decode(project[1])[0])
    assert isinstance(document.root, dict)
    root = with_defaults(document.root, model.analysis.blocks) if model.analysis else document.root
    entries, _ = read_entries(root, Diagnostics(document, None))
    defaults = {"options": entries.options or OptionsEntry.model_construct()}
    defaults |= {"report": entries.report or LookEntry.model_construct()}  # type: ignore[dict-item]
    tree = _block(entries.model_copy(update=defaults), root)

    tree["load_cases"] = {
        name: {"kind": Leaf(case.kind, case.kind.value), "sustained": Leaf(float(case.sustained))}
        for name, case in model.load_cases.items()
    }
    standard = {} if isinstance(entries.combinations, dict) else tree["combinations"]
    tree["combinations"] = {"standard": standard} if isinstance(standard, Leaf) else standard
    tree["combinations"] |= {name: _factors(combination) for name, combination in model.combinations.items()}
    if model.p_delta:
        tree["p_delta"]["load"] = _factors(model.p_delta.load)
    if model.forces or model.analysis:
        _add_imported(tree, model)
    # A table or a model counts by what was read from it, whatever its order or encoding.
    named = (
        str(leaf.value).replace("\\", "/")
        for _, leaf in leaves({key: tree.get(key, {}) for key in ("forces", "model")})
    )
    tables = set(map(posixpath.basename, named))
    tree["files"] = {name: _file(content) for name, content in others if posixpath.basename(name) not in tables}
    return tree


def _node(value: Any, raw: Any, key: object = None) -> Node:
    if key in _SHORT_FOR and isinstance(value, str | Bilingual):
        return {_SHORT_FOR[str(key)]: _node(value, raw)}
    if isinstance(value, Bilingual):
        words = tuple(dict.fromkeys(filter(None, (value.en, value.ar))))
        return Leaf(words if len(words) > 1 else "".join(words), " | ".join(words))
    if isinstance(value, BlockEntry):
        if isinstance(raw, list):
            raw = dict(zip("xy", raw, strict=False))
        return _block(value, raw)
    if isinstance(value, dict):
        typed = {fold(name): item for name, item in raw.items()} if isinstance(raw, dict) else {}
        return {name: _node(item, typed.get(fold(name))) for name, item in value.items()}
    if isinstance(value, list):
        items = raw if isinstance(raw, list) and len(raw) == len(value) else [raw] * len(value)
        return {index: _node(item, items[index]) for index, item in enumerate(value)}
    return Leaf(astuple(value) if isinstance(value, BarSize) else value, raw if isinstance(raw, str) else None)


def _block(entry: BlockEntry, raw: Any) -> dict[Any, Any]:
    typed = {fold_word(key): item for key, item in raw.items()} if isinstance(raw, dict) else {}
    block: dict[Any, Any] = {}
    for key in type(entry).model_fields:
        value = getattr(entry, key)
        if isinstance(entry, LoadEntry) and value is None and key in ("Mx", "My"):
            value = 0.0
        if value is not None:
            node = block[key] = _node(value, typed.get(fold_word(key)), key)
            if isinstance(entry, LoadEntry) and key[0] == "M" and isinstance(node, Leaf):
                block[key] = {"top": node, "bottom": node}
    return block


def _factors(combination: Combination) -> Leaf:
    return Leaf(tuple(sorted(combination.factors.items())), combination.expression)


def _file(content: bytes) -> Leaf:
    shown = hashlib.sha256(content).hexdigest()[:12]
    if not content.startswith((b"\x89PNG", b"\xff\xd8")):
        with suppress(Undecodable):
            return Leaf(decode(content)[0].replace("\r\n", "\n"), f"sha256 {shown}")
    return Leaf(content, f"sha256 {shown}")


def _add_imported(tree: dict[Any, Any], model: Model) -> None:
    """What the table gave joins what was typed, under the keys that would give it by hand."""
    forces = model.forces
    for name, column in model.columns.items():
        if name not in tree["columns"]:
            tree["columns"][name] = _column(column, with_heights=bool(forces and forces.clear_heights_from_table))
            _fill(tree["columns"][name], _derived(column) if model.analysis else {})
    for name, storey in model.storeys.items():
        _fill(
            tree["storeys"].setdefault(name, {}),
            _storey(storey, with_loads=bool(forces and forces.storey_loads == "from_table")),
        )


def _fill(block: dict[Any, Any], more: Mapping[Any, Any]) -> None:
    for key, node in more.items():
        if isinstance(node, Leaf):
            block.setdefault(key, node)
        elif node and isinstance(block.setdefault(key, {}), dict):
            _fill(block[key], node)


def _amounts(amounts: Mapping[str, float | None], kind: Kind) -> dict[str, Leaf]:
    return {key: Leaf(amount, kind=kind) for key, amount in amounts.items() if amount is not None}


def _storey(storey: Storey, *, with_loads: bool) -> dict[str, Any]:
    block: dict[str, Any] = _amounts({"height": storey.height}, Kind.LENGTH)
    for axis, lateral in storey.along.items():
        shear, drift = _amounts({"shear": lateral.shear}, Kind.FORCE), _amounts({"drift": lateral.drift}, Kind.LENGTH)
        block[f"along_{axis}"] = shear | drift
    if with_loads:
        block["loads"] = _amounts(storey.loads, Kind.FORCE)
        block["factored_loads"] = _amounts(storey.factored_loads, Kind.FORCE)
    return block


def _column(column: Column, *, with_heights: bool) -> dict[str, Any]:
    block: dict[str, Any] = {"section": Leaf(column.section, column.section)}
    for axis, framing in column.about.items():
        if isinstance(framing, Framing):
            heights = _amounts({"clear_height": framing.clear_height if with_heights else None}, Kind.LENGTH)
            block[f"about_{axis}"] = heights | {"transverse_load": Leaf(framing.transverse_load)}
    for key, loads in (("loads", column.loads), ("factored_loads", column.factored_loads)):
        block[key] = {case: _load(load) for case, load in loads.items()}
    return block


def _derived(column: Column) -> dict[str, Any]:
    block: dict[str, Any] = {"angle": Leaf(column.angle)}
    block["place"] = _amounts(dict(zip("xy", column.place or (), strict=False)), Kind.LENGTH)
    for axis, framing in column.about.items():
        if isinstance(framing, Framing):
            own: dict[str, Any] = _amounts(
                {"clear_height": framing.clear_height, "length": framing.length}, Kind.LENGTH
            )
            block[f"about_{axis}"] = own | {"top": _end(framing.top), "bottom": _end(framing.bottom)}
        else:
            block[f"about_{axis}"] = Leaf(framing, framing)
    return block


def _end(end: End | None) -> Node:
    """Empty for one that a rule types, and so is compared there."""
    if not isinstance(end, Joint):
        return Leaf(end, end) if isinstance(end, str) else {}
    beams: dict[int, Node] = {}
    for place, beam in enumerate(end.beams):
        sides = _amounts({"b": beam.width, "h": beam.depth, "span": beam.span}, Kind.LENGTH)
        concrete = {"concrete": Leaf(beam.concrete.name, beam.concrete.name)} if beam.concrete else {}
        beams[place] = sides | {"flange_factor": Leaf(beam.flange_factor)} | concrete
    if (beyond := end.adjoining) is None:
        return {"beams": beams}
    length = _amounts({"length": beyond.length}, Kind.LENGTH)
    return {"adjoining": {"section": Leaf(beyond.section, beyond.section)} | length, "beams": beams}


def _load(load: Load) -> dict[str, Node]:
    block: dict[str, Node] = {}
    if load.axial_other_end == load.axial:
        load = load._replace(axial_other_end=None)
    for name, value in load._asdict().items():
        if isinstance(value, Ends):
            block[_LOAD_KEYS.get(name, name)] = _amounts(value._asdict(), Kind.MOMENT)
        elif value is not None:
            block[_LOAD_KEYS.get(name, name)] = Leaf(value, kind=Kind.FORCE if isinstance(value, float) else None)
    return block
