"""What the report and the warnings say of a model: what was taken from it, assumed of it and left out."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from calcdoc.importing.models import blocks, loads
from calcdoc.importing.models.linking import MODEL, Linked
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.station_forces import TableMember
from calcdoc.model.forces import AnalysisModel, ImportedForces
from calcdoc.model.loads import LoadKind
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.spelling import fold, printable
from calcdoc.sheet.words import Phrase, phrase

# These follow from the model by rule. The report states them, and nobody need be warned.
_BY_RULE = ("skew_beams", "far_end_turns", "equivalent_adjoining", "unheld", "leaning", "idle_beams", "beam_steel")
# The least factor on dead load with which a preset P-delta analysis covers the combinations.
_FACTORED_DEAD = 1.2


def account_for(
    linked: Linked,
    supplied: Mapping[str, Any],
    statements: Iterable[Phrase],
    assumed: Mapping[str, Iterable[str]],
    forces: ImportedForces | None,
    diagnostics: Diagnostics,
) -> AnalysisModel:
    readings = {key: tuple(names) for key, names in assumed.items()}
    omissions, structure = tuple(_omissions(linked)), linked.structure
    for reason in (*omissions, *_file_cautions(linked), *_load_cautions(linked, forces)):
        diagnostics.warn(MODEL, "model", reason=reason)
    for key, names in readings.items():
        if key not in _BY_RULE:
            diagnostics.warn(
                MODEL, "model_assumed", reading=Phrase(f"model.assumed.{key}"), count=len(names), column=names[0]
            )
    if forces and forces.storey_loads == "sum_of_columns" and (carrier := _other_carriers(linked)):
        diagnostics.warn(("forces", "storey_loads"), "partial_export", reason=carrier)
    return AnalysisModel(
        files=linked.files,
        program=printable(structure.program),
        members=len(structure.members),
        columns=len(linked.frame.pieces),
        blocks=supplied,
        statements=tuple(statements),
        assumed={Phrase(f"model.assumed.{key}"): names for key, names in readings.items()},
        omissions=omissions,
    )


def _counted(key: str, names: list[str]) -> Iterator[Phrase]:
    if names:
        yield phrase(f"model.{key}", count=len(names), name=names[0])


def _omissions(linked: Linked) -> Iterator[Phrase]:
    skipped = [placing for placing in linked.placings if placing.is_skipped and "skip" not in placing.rules]
    for cause in ("not_concrete", "shape"):
        yield from _counted(f"left_out.{cause}", [placing.name for placing in skipped if placing.left_out == cause])
    if linked.source is None:
        yield Phrase("model.no_forces")
    else:
        in_table = set(linked.pieces)
        lacking = (piece.name for piece in linked.frame.all_pieces() if piece.is_concrete and piece not in in_table)
        yield from _counted("left_out.no_forces", list(lacking))
        yield from _counted("absent_combinations", linked.plan.absent)
        yield from _counted("absent_cases", linked.plan.absent_cases)
    yield from _counted("left_out.struts", [TableMember(each.storey, each.label).name for each in linked.frame.struts])


def _file_cautions(linked: Linked) -> Iterator[Phrase]:
    structure = linked.structure
    if structure.absent:
        yield phrase("model.absent_tables", names=", ".join(structure.absent))
    if structure.is_cut_short:
        yield Phrase("model.cut_short")
    if structure.guessed_encoding:
        yield phrase("model.encoding_guessed", encoding=structure.guessed_encoding)
    if linked.matched and linked.matched.odd_storeys:
        yield phrase("model.odd_stations", names=", ".join(linked.matched.odd_storeys[:12]))
    if blocks.has_cube_strengths(structure):
        yield phrase("model.cube_strengths", code=printable(structure.code[:60]))


def _load_cautions(linked: Linked, forces: ImportedForces | None) -> Iterator[Phrase]:
    structure, plan = linked.structure, linked.plan
    if forces is None:
        return
    if plan.basis in ("other_designs", "unflagged"):
        yield Phrase(f"model.basis.{plan.basis}")
    if plan.spelt and not any(loads.is_factored(structure, factors) for factors in plan.spelt.values()):
        yield Phrase("model.nothing_factored")
    if plan.basis in ("concrete", "other_designs"):
        yield from _counted("factored_but_unflagged", list(_factored_but_unflagged(linked)))
    if forces.second_order:
        yield from _p_delta_cautions(linked)


def _p_delta_cautions(linked: Linked) -> Iterator[Phrase]:
    structure = linked.structure
    columns = ((structure.members[piece.member], piece.section) for piece, _ in linked.checked() if piece.is_concrete)
    if all(member.modifier * section.modifier >= 1 for member, section in columns):
        yield Phrase("model.uncracked_p_delta")
    if structure.p_delta is not None:
        dead = [key for key in structure.patterns if loads.kind_of(structure, key) is LoadKind.DEAD]
        if not structure.p_delta or any(structure.p_delta.get(key, 0.0) < _FACTORED_DEAD for key in dead):
            yield Phrase("model.light_p_delta")


def _factored_but_unflagged(linked: Linked) -> Iterator[str]:
    structure, flattener = linked.structure, loads.Flattener(linked.structure)
    flagged = set(map(fold, loads.strength_combinations(structure)[0]))
    checked = {frozenset(factors.items()) for factors in linked.plan.spelt.values()}
    for key, combo in structure.combos.items():
        with suppress(loads.TooManyAlternatives, TableError):
            others = (each for each in flattener.alternatives(combo.name) if frozenset(each.items()) not in checked)
            if key not in flagged and any(loads.is_factored(structure, factors) for factors in others):
                yield combo.name


def _other_carriers(linked: Linked) -> Phrase | None:
    """What the model shows to carry load beside the table's columns."""
    if linked.frame.has_walls_or_braces:
        return Phrase("model.walls_carry_load")
    in_table = set(linked.pieces)
    lacking = next((piece.name for piece in linked.frame.all_pieces() if piece not in in_table), None)
    return phrase("forces.partial.absent_column", column=lacking) if lacking else None
