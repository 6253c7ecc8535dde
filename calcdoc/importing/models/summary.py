"""What was derived from a model, as a tree with released keys, in mm and degrees."""

from typing import Any

from calcdoc.importing.models import loads
from calcdoc.importing.models.blocks import has_plain_shape
from calcdoc.importing.models.frame.derivation import Frame
from calcdoc.importing.models.frame.pieces import End, Piece, Run
from calcdoc.importing.models.matching import Matched
from calcdoc.importing.tables.station_forces import StationForces, TableMember
from calcdoc.importing.tables.summary import Tree, summarise
from calcdoc.model.axis import Axis
from calcdoc.parsing.spelling import fold


def summarise_model(frame: Frame, matched: Matched | None) -> Tree:
    """The table's tree, if there is one, with the model's columns in place of its members. Raises `TableError`."""
    tree: Tree = {"layout": None, "sheet": None, "rows": None, "cases": {}, "columns": {}}
    if matched:
        tree = summarise(matched.export.results, [bool(piece and piece.downward) for piece in matched.pieces])
    columns = {}
    for piece in frame.all_pieces():
        bare = {"storey": piece.storey, "label": piece.label, "length": round(piece.length, 3), "loads": {}}
        columns[piece.name] = tree["columns"].get(piece.name, bare) | _column(piece)
    return tree | {"model": _model(frame), "columns": columns}


def summarise_table(frame: Frame, matched: Matched, found: StationForces) -> Tree:
    """The tree of a table that holds its own model, which keeps its members and their names. Raises `TableError`."""
    tree, pieces = summarise(found), dict[str, list[Piece]]()
    for number, own in frame.pieces.items():
        member = frame.structure.members[number]
        pieces[fold(TableMember(member.storey, member.label).name)] = own
    for name, column in tree["columns"].items():
        if len(own := pieces.get(fold(name), [])) == 1:
            column |= _column(own[0]) | column
    return tree | {"model": _model(frame) | {"columns": summarise_model(frame, matched)["columns"]}}


def _model(frame: Frame) -> Tree:
    structure = frame.structure
    wanted, basis = loads.strength_combinations(structure)
    levels = zip(frame.levels.heights.items(), frame.levels.tops, strict=True)
    return {
        "program": structure.program,
        "code": structure.code or None,
        "second_order": loads.is_second_order(structure, ()),
        "storeys": {name: {"height": height, "level": round(level, 3)} for (name, height), level in levels},
        "load_cases": {
            case.name: loads.kind_of(structure, case.name) for case in structure.cases.values() if case.kind != "other"
        },
        "combinations": loads.plan_loads(structure, wanted, basis, None).spelt,
    }


def _column(piece: Piece) -> Tree:
    """M3 bends it along local 2, which is its x unless it is turned by a right angle."""
    section, major = piece.section, Axis.X if piece.turns % 2 else Axis.Y
    is_plain, notes = has_plain_shape(section), dict(piece.notes)
    for run in piece.about.values():
        notes |= dict.fromkeys(
            (*run.top.notes, *run.bottom.notes, *filter(None, [run.doubt])) if run.modelled else ["plane_frame"]
        )
    return {
        "section": section.name,
        "material": section.material or None,
        "concrete": piece.is_concrete,
        "depth": round(section.depth, 3) if is_plain else None,
        "width": round(section.width, 3) if is_plain else None,
        "place": list(piece.place),
        "angle": round((piece.bearing + 180) % 360 - 180, 6),
        "about_3": _run(piece.about[major]),
        "about_2": _run(piece.about[major.other]),
        "assumed": list(notes),
        **({"drawn": "downwards"} if piece.downward else {}),
    }


def _run(run: Run) -> Tree | None:
    if not run.modelled:
        return None
    return {"length": run.length, "clear_height": run.clear_height, "top": _end(run.top), "bottom": _end(run.bottom)}


def _end(end: End) -> Any:
    beams = [{"b": beam.width, "h": beam.depth, "span": beam.span, "factor": beam.factor} for beam in end.beams]
    return end.word or {"adjoining": end.adjoining and end.adjoining.name, "beams": beams}
