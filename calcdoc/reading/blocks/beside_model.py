"""A project's blocks completed from its analysis model. What the project types stands, key by key."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from calcdoc.codes.registry import EDITIONS
from calcdoc.importing.models import blocks, loads
from calcdoc.importing.models.blocks import Keys
from calcdoc.importing.models.linking import MODEL, Linked, Typed, link
from calcdoc.importing.models.structure import FrameSection
from calcdoc.importing.schema import ForcesEntry, ModelEntry
from calcdoc.model.axis import Axis
from calcdoc.model.loads import LoadKind
from calcdoc.parsing.diagnostics import Broken, Diagnostics, present
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.quantities import read_quantity
from calcdoc.parsing.schema.fields import Scope, report_faults
from calcdoc.parsing.spelling import Misread, fold, fold_word, quoted, suggestion
from calcdoc.reading.merging import find, merged, with_defaults
from calcdoc.reading.schema import ProjectFile
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

_SHAPE_KEYS = ("shape", "b", "h", "diameter")


@dataclass
class Completed:
    """`root` is the project with the blocks that the model `supplied`. `statements` say what those rest on."""

    linked: Linked
    root: dict[str, Any]
    supplied: dict[str, Any]
    statements: list[Phrase] = field(default_factory=list)


def complete_from_model(root: dict[str, Any], files: ProjectFiles, diagnostics: Diagnostics) -> Completed:
    """Raises `InputError` if the model or its forces cannot be read, since every other block then lacks its names."""
    try:
        entry, forces, code = _first_entries(root, diagnostics)
        sections = _block(root, "sections")
        shapes = {fold(name) for name, keys in sections.items() if find(keys, "shape") is not None}
        typed = Typed(
            shapes=shapes,
            cases=list(_block(root, "load_cases")),
            has_combinations=find(root, "combinations") is not None,
            seismic_keys=_keys_of_rules(_block(root, "seismic")) if find(root, "seismic") else None,
            has_end_cases=code.startswith("ECP"),
        )
        supplier = _Supplier(link(entry, forces, typed, files, diagnostics), root, forces, code, diagnostics)
        supplied = supplier.blocks()
    except Broken:
        diagnostics.raise_problems()
        raise
    return Completed(supplier.linked, with_defaults(root, supplied), supplied, supplier.statements)


def _block(root: Mapping[str, Any], key: str) -> dict[str, Any]:
    found = find(root, key)
    return found if isinstance(found, dict) else {}


def _keys_of_rules(block: Mapping[str, Any]) -> set[str]:
    listed = (rule for rules in block.values() for rule in (rules if isinstance(rules, list) else [rules]))
    keys = {fold_word(key) for rule in listed if isinstance(rule, dict) for key in rule}
    return keys | ({fold_word("top_steel")} if fold_word("beam_table") in map(fold_word, block) else set())


def _first_entries(root: dict[str, Any], diagnostics: Diagnostics) -> tuple[ModelEntry, ForcesEntry | None, str]:
    """The blocks that say what to read. Their names are checked later, against the whole project."""
    first = with_defaults(root, {"forces": {"second_order": "false", "global_x": "x"}} if find(root, "forces") else {})
    kept = {
        key: value
        for key, value in first.items()
        if fold_word(key) in ("calcdoc", "project", "code", "units", "model", "forces")
    }
    scope = Scope(us_project=fold_word(str(find(root, "units"))) == "us")
    entries: ProjectFile = report_faults(ProjectFile.model_validate(kept, context=scope), (), diagnostics)
    if diagnostics.has_fault_in("forces", "columns"):
        raise Broken
    code = "" if diagnostics.has_fault_in("code") else entries.code
    return present(entries.model), entries.forces, code


def _is_same_size(typed: object, given: object) -> bool:
    with suppress(Misread):
        if isinstance(typed, str) and isinstance(given, str) and given[0].isdigit():
            return abs(read_quantity(typed, Kind.LENGTH) - read_quantity(given, Kind.LENGTH)) <= 1
    return fold(str(typed)) == fold(str(given))


class _Supplier:
    def __init__(
        self, linked: Linked, root: dict[str, Any], forces: ForcesEntry | None, code: str, diagnostics: Diagnostics
    ) -> None:
        self.linked, self._structure, self._root, self._forces = linked, linked.structure, root, forces
        self._diagnostics, self._strength_key = diagnostics, EDITIONS[code].strength_key if code else "fc"
        self.statements: list[Phrase] = []

    def blocks(self) -> dict[str, Any]:
        sections = self._sections()
        found = {"materials": self._materials(sections), "sections": sections, "storeys": self._storeys()}
        found |= self._loads()
        if self._forces:
            found["forces"] = self._forces_keys()
        if self.linked.frame.levels.are_found:
            self.statements.append(Phrase("model.storeys_found"))
        return found

    def _state(self, key: str, names: list[str]) -> None:
        if names:
            self.statements.append(phrase(f"model.{key}", count=len(names), name=names[0]))

    def _wanted_sections(self) -> dict[str, FrameSection]:
        """Those of the columns that are checked, and any other of the model's that the project names."""
        structure, wanted = self._structure, dict[str, FrameSection]()
        for piece, placing in self.linked.checked():
            if placing.section and "section" not in placing.rules:
                wanted[placing.section] = piece.section
        taken, rules = set(map(fold, wanted)), self._forces.columns if self._forces else []
        named = [name for name in _block(self._root, "sections") if fold(name + blocks.TURNED) not in taken]
        named += [rule.section for rule in rules if rule.section]
        for name in (name for name in named if fold(name) not in taken):
            stem = fold(name).removesuffix(blocks.TURNED)
            if stem in structure.sections:
                section = structure.sections[stem]
                wanted[section.name + (blocks.TURNED if stem != fold(name) else "")] = section
        return wanted

    def _sections(self) -> dict[str, Keys | None]:
        """None takes out one that the project only overrides, and no column has as it stands."""
        typed, wanted, found = _block(self._root, "sections"), self._wanted_sections(), dict[str, Keys | None]()
        for name, section in wanted.items():
            keys, stem = blocks.section_keys(self._structure, section), blocks.section_name(self._structure, section)
            if name != stem:
                keys = self._turned(name, stem, merged(keys, find(typed, stem, fold) or {}))
            found[name] = keys
        for name, keys in typed.items():
            if find(found, name, fold) is None and isinstance(keys, dict) and find(keys, "shape") is None:
                found[name] = None
                if find(found, name + blocks.TURNED, fold) is None:
                    self._diagnostics.warn(("sections", name), "model_lacks_section")
        own = {name: section for name, section in wanted.items() if blocks.has_plain_shape(section)}
        chosen = {name: merged(found[name], find(typed, name, fold) or {}) for name in own}
        self._state(
            "automatic",
            [name for name in own if blocks.is_automatic(own[name]) and find(chosen[name], "bars") == blocks.AUTO],
        )
        self._note_sections(own, chosen)
        return found

    def _turned(self, name: str, stem: str, keys: Any) -> Keys:
        """What the project says of a section holds for the same one turned."""
        is_placed = find(keys, "points") is not None or find(find(keys, "bars"), "at") is not None
        if is_placed and find(find(_block(self._root, "sections"), name, fold), "bars") is None:
            remedy = f"Describe {quoted(name)} too, as it stands in plan"
            self._diagnostics.stop(("sections", stem), "Some columns have this section turned by a right angle", remedy)
        return blocks.turned(keys) if isinstance(keys, dict) else {}

    def _note_sections(self, sections: Mapping[str, FrameSection], chosen: Mapping[str, Keys]) -> None:
        for name, section in sections.items():
            model_keys, keys = blocks.section_keys(self._structure, section), chosen[name]
            given = blocks.turned(model_keys) if name.endswith(blocks.TURNED) else model_keys
            if not all(_is_same_size(find(keys, key), given.get(key)) for key in _SHAPE_KEYS):
                self._diagnostics.warn(("sections", name), "section_resized")
            if blocks.has_unread_bars(section) and keys.get("bars") == blocks.AUTO:
                self._diagnostics.warn(MODEL, "model", reason=phrase("model.bars_not_read", name=name))
            has_cover = section.cage and (section.cage.cover or section.cage.edge)
            if not has_cover and find(keys, "cover") == model_keys["cover"]:
                self._diagnostics.warn(MODEL, "model", reason=phrase("model.cover_assumed", name=name))
            if not (section.cage and section.cage.steel) and find(keys, "steel") == model_keys.get("steel", ""):
                self._diagnostics.warn(MODEL, "model", reason=phrase("model.steel_assumed", name=name))

    def _materials(self, sections: Mapping[str, Keys | None]) -> dict[str, Keys]:
        typed = _block(self._root, "sections")
        whole = [
            *(merged(keys, find(typed, name, fold) or {}) for name, keys in sections.items() if keys),
            *typed.values(),
        ]
        names = [find(keys, key) for keys in whole for key in ("concrete", "steel", "tie_steel")]
        named = (*names, *self._floor_materials(), *_block(self._root, "materials"))
        materials = {self._structure.material(name).name for name in named if isinstance(name, str)}
        found = {name: blocks.material_keys(self._structure, name, self._strength_key) for name in sorted(materials)}
        if self._strength_key == "fcu" and not blocks.has_cube_strengths(self._structure):
            own = _block(self._root, "materials")
            untyped = [
                name
                for name, keys in found.items()
                if keys and "fcu" in keys and find(find(own, name, fold), "fcu") is None
            ]
            if untyped:
                self._diagnostics.warn(MODEL, "model", reason=phrase("model.fc_as_fcu", name=untyped[0]))
        return {name: keys for name, keys in found.items() if keys}

    def _floor_materials(self) -> Iterator[str]:
        ends = (
            end for piece, _ in self.linked.checked() for run in piece.about.values() for end in (run.top, run.bottom)
        )
        names = {part.material for end in ends for part in (*end.beams, end.floor) if part}
        return (name for name in names if self._structure.material(name).is_concrete)

    def _storeys(self) -> dict[str, Keys]:
        entry, levels = self.linked.entry, self.linked.frame.levels
        words = {}
        with suppress(Broken):
            words = {f"along_{axis}": getattr(entry, f"along_{axis}") or entry.frame for axis in Axis}
        used = {name for piece in self.linked.frame.all_pieces() for name in (piece.storey, *piece.storeys)}
        for name, keys in _block(self._root, "storeys").items():
            if find(levels.heights, name, fold) is None and find(keys, "height") is None:
                message = f"The model has no storey {quoted(name)}"
                self._diagnostics.stop(("storeys", name), message, suggestion(name, levels.names))
        typed = set(map(fold, _block(self._root, "storeys")))
        frames = {key: {"frame": word} for key, word in words.items() if word}
        heights = {name: height for name, height in levels.heights.items() if name in used or fold(name) in typed}
        return {name: {"height": blocks.length_text(height), **frames} for name, height in heights.items()}

    def _loads(self) -> dict[str, Any]:
        structure, plan, typed = self._structure, self.linked.plan, _block(self._root, "load_cases")
        names = [*plan.cases, *(name for name in typed if fold(name) not in set(map(fold, plan.cases)))]
        kinds = {name: loads.kind_of(structure, name) for name in names}
        unknown = [name for name in plan.cases if not kinds[name] and find(typed, name, fold) is None]
        if unknown and self.linked.source is None:
            return {}
        if unknown:
            kinds |= dict.fromkeys(self._taken_as_dead(unknown), LoadKind.DEAD)
        cases = {name: blocks.case_keys(structure, name, kind) if kind else {} for name, kind in kinds.items()}
        found: dict[str, Any] = {"load_cases": cases}
        if plan.combinations:
            found["combinations"] = {name: blocks.expression(factors) for name, factors in plan.combinations.items()}
        if plan.basis in ("chosen", "concrete") and (plan.combinations or plan.factored):
            self.statements.append(Phrase(f"model.basis.{plan.basis}"))
        if plan.factored and find(self._root, "seismic") and plan.spelt and (seismic := self._with_earthquakes()):
            found["seismic"] = {"combinations": seismic}
        return found

    def _taken_as_dead(self, names: list[str]) -> list[str]:
        """A case of no known kind that loads the columns as gravity does is safest taken as wholly sustained."""
        vertical = loads.vertical_cases(present(self.linked.source).export.results)
        for name in names:
            if fold(name) in vertical:
                self._diagnostics.warn(MODEL, "model", reason=phrase("model.taken_as_dead", name=name))
            else:
                remedy = f"Give it under 'load_cases', like {name}: wind"
                self._diagnostics.error(MODEL, f"The model does not say what kind of load {quoted(name)} is", remedy)
        if not all(fold(name) in vertical for name in names):
            raise Broken
        return names

    def _with_earthquakes(self) -> list[str]:
        """A case of no known kind may be one."""
        flattener, structure = loads.Flattener(self._structure), self._structure
        cases = {
            name: {case for each in flattener.alternatives(name) for case in each} for name in self.linked.plan.factored
        }
        return [
            name
            for name, own in cases.items()
            if any(loads.kind_of(structure, case) in (None, LoadKind.EARTHQUAKE) for case in own)
        ]

    def _forces_keys(self) -> Keys:
        plan, structure = self.linked.plan, self._structure
        keys: Keys = {"global_x": "x"} | ({"combinations": plan.factored} if plan.factored else {})
        cases = plan.cases or [case for factors in plan.spelt.values() for case in factors]
        second_order = loads.is_second_order(structure, cases)
        is_typed = find(find(self._root, "forces"), "second_order") is not None
        is_typed = is_typed and not self._diagnostics.has_fault_in("forces", "second_order")
        if second_order is not None:
            keys["second_order"] = str(second_order).lower()
        if second_order is not None and not is_typed:
            self.statements.append(Phrase("model.second_order" if second_order else "model.first_order"))
        if is_typed and present(self._forces).second_order and second_order is False:
            if not any(case.second_order for case in structure.cases.values()):
                message = "The model's analysis has no P-delta"
                self._diagnostics.stop(("forces", "second_order"), message, "Remove this key, or analyse with P-delta")
            self._diagnostics.warn(MODEL, "model", reason=Phrase("model.partly_second_order"))
        return keys
