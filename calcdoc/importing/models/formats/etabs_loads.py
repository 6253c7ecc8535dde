"""The load patterns, cases and combinations of an ETABS text model."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from calcdoc.importing.models.formats.etabs_records import Record, Records, unquoted
from calcdoc.importing.models.structure import Case, Combo, Pattern, Place, Structure, case_kind, one_direction
from calcdoc.model.axis import Axis
from calcdoc.parsing.spelling import fold, fold_word

_TERMS = ("LOADCASE", "LOADCOMBO", "LOAD", "SPEC", "COMBO", "NONLINEAR", "HIST", "STATICNL")
# Version 9 names the design and its purpose in one word.
_OLD_DESIGNS = {"concrete": "concrete", "steelstrength": "steel", "wall": "wall", "shearwall": "wall"}


def read_loads(records: Records, structure: Structure, file: str) -> None:
    preset = records.only("PDELTA")
    is_preset = fold(preset.word("METHOD")) not in ("", "none")
    structure.p_delta = (
        {fold(name): factor for name, factor in preset.terms(("LOAD",), "FACTOR")} if is_preset else None
    )
    # In version 9 a static case is its pattern.
    is_old = not records.all("LOADPATTERN")
    for record in records.all("LOADCASE" if is_old else "LOADPATTERN"):
        lateral = records.named("SEISMIC", record.name)
        ways = (way[:1] for way in lateral.word("DIR").split()) if lateral else ()
        structure.patterns[fold(record.name)] = Pattern(fold_word(record.word("TYPE")), one_direction(ways))
    for record in records.all("LOADCASE"):
        old = Case(record.name, "static", ((record.name, 1.0),), None, is_preset)
        structure.cases[fold(record.name)] = old if is_old else _case(record, records, is_preset=is_preset)
    for record in records.all("RSCASE"):
        along = _along(record, (key[-1] for key in record.values if key.startswith("FUNC")), "ANG")
        structure.cases[fold(record.name)] = Case(record.name, "spectrum", (), along, is_preset)
    for record in records.all("COMBO"):
        terms, designs = tuple(record.terms(_TERMS, "SF")), frozenset(_strength_designs(record))
        place = Place(file, None, record.line)
        structure.combos[fold(record.name)] = Combo(record.name, record.word("TYPE"), terms, designs, place)


def _case(record: Record, records: Records, *, is_preset: bool) -> Case:
    kind = case_kind(record.word("TYPE"))
    start = records.named("LOADCASE", record.word("MODALCASE")) or record
    second_order = is_preset and kind != "nonlinear" and fold(start.word("INITCOND")) in ("preset", "")
    second_order |= any("pdelta" in fold_word(value) for key, value in record.values.items() if "GEOM" in key)
    ways = (unquoted(way)[-1:] for key, way in pairwise(record.tokens) if key == "ACCEL")
    patterns, along = tuple(record.terms(("LOADPAT",), "SF")), _along(record, ways, "ANGLE")
    return Case(record.name, kind, patterns, along, second_order, start.word("INITCOND"))


def _along(record: Record, ways: Iterable[str], angle: str) -> Axis | None:
    return None if record.number(angle) % 180 else one_direction(ways)


def _strength_designs(record: Record) -> Iterator[str]:
    tokens = [*record.tokens, "-", "-", "-"]
    for place, key in enumerate(record.tokens):
        if key != "DESIGN":
            continue
        design = fold_word(unquoted(tokens[place + 1]))
        if tokens[place + 2] == "COMBOTYPE":
            yield from [design] if fold(unquoted(tokens[place + 3])) == "strength" else ()
        elif design in _OLD_DESIGNS:
            yield _OLD_DESIGNS[design]
