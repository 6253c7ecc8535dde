"""Where imported forces came from, what became of each row, and what was assumed of them."""

from collections.abc import Sequence

from calcdoc.checks.results import Calculation
from calcdoc.checks.steps.analysis_model import record_model, record_skew
from calcdoc.model.forces import ImportedForces
from calcdoc.sheet.entries import Cell, Entry, Table, TableColumn
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase, phrase

_NAMES_SHOWN = 12


def forces_steps(calculation: Calculation) -> list[Entry]:
    """Empty for a project with no table of forces and no model. Its title is the catalogue's `forces.title`."""
    forces, sheet = calculation.model.forces, Sheet(calculation.model.units, recording=True)
    if calculation.model.analysis:
        record_model(sheet, calculation.model, calculation.model.analysis)
    record_skew(sheet, calculation.model)
    if forces is None:
        return sheet.entries
    has_model, order = calculation.model.analysis is not None, "second_order" if forces.second_order else "first_order"
    of_model = calculation.model.analysis.statements if calculation.model.analysis else ()
    layout, units = Phrase(f"forces.layout.{forces.layout}"), ", ".join(forces.units)
    for file in forces.files:
        if not file.has_forces:
            sheet.note("forces.source_other", file=file.name)
        elif file.sheet:
            sheet.note("forces.source_sheet", file=file.name, sheet=file.sheet, layout=layout, units=units)
        else:
            sheet.note("forces.source", file=file.name, layout=layout, units=units)
    sheet.add(_account(forces))
    statements: dict[str, bool | tuple[str, ...]] = {
        "units_stated": forces.units_stated,
        "headers": tuple(f"{ours} = {theirs}" for ours, theirs in forces.headers.items()),
        f"axes.{forces.global_x}": forces.global_x is not None,
        "stations": forces.global_x is not None,
        "downward": forces.downward,
        "turned": forces.turned,
        "pieces" if has_model else "joined": tuple(
            f"{name} ({' + '.join(pieces)})" for name, pieces in forces.joined.items()
        ),
        "unheld": () if has_model else forces.unheld,
        "both_ends": True,
        order: Phrase(f"model.{order}") not in of_model,
        "factored": forces.factored,
        "all_sustained": forces.factored and not forces.sustained_given,
        "identical_pairs": forces.identical_pairs,
        "envelopes": forces.envelopes,
        "unsigned": forces.unsigned,
        "permutations": bool(forces.envelopes or forces.unsigned),
        "stepped": forces.stepped,
        "interpolated": forces.interpolated,
        "reduced": tuple(f"{name} × {factor:g}" for name, factor in forces.reduced.items()),
        "peaked": forces.peaked,
        "bowed": forces.bowed,
        "clear_heights": forces.clear_heights_from_table and not (forces.heightened or forces.unheld),
        "heightened": forces.heightened,
        f"storey_loads.{forces.storey_loads}": forces.storey_loads is not None,
        "drifts": forces.drift_cases,
        "typed_storeys": forces.typed_storeys,
        "no_torsion_check": True,
    }
    for key, applies in statements.items():
        if applies is True:
            sheet.note(f"forces.{key}")
        elif applies:
            sheet.note(f"forces.{key}", names=_some(applies))
    return sheet.entries


def _some(names: Sequence[str]) -> str | Phrase:
    shown = ", ".join(names[:_NAMES_SHOWN])
    return phrase("forces.and_more", names=shown, count=len(names) - _NAMES_SHOWN) if names[_NAMES_SHOWN:] else shown


def _account(forces: ImportedForces) -> Table:
    rows: list[tuple[Cell, ...]] = [(Phrase("forces.rows.used"), _some(forces.cases), None, forces.used_rows)]
    rows += [
        (Phrase(f"forces.rows.{skipped.cause}"), _some(skipped.names) or None, skipped.reason, skipped.rows)
        for skipped in forces.skipped
    ]
    heads, footer = ("fate", "names", "reason", "rows"), (Phrase("table.sum"), None, None, forces.rows)
    kept = [place for place in range(len(heads)) if any(row[place] is not None for row in rows)]
    return Table(
        Phrase("forces.account"),
        tuple(TableColumn(Phrase(f"forces.account.{heads[place]}")) for place in kept),
        tuple(tuple(row[place] for place in kept) for row in rows),
        tuple(footer[place] for place in kept),
    )
