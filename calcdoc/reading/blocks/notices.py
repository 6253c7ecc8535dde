"""Notices about a sound model whose parts, taken together, suggest a slip."""

from collections.abc import Iterator

from calcdoc.model.frame import Column, Framing
from calcdoc.model.loads import Load, LoadKind
from calcdoc.model.problems import KeyPath
from calcdoc.model.project import Model
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

# A column's own weight gives several times this stress, in MPa.
_LEAST_USUAL_STRESS = 0.01


def add_notices(model: Model, diagnostics: Diagnostics) -> None:
    _note_unused_cases(model, diagnostics)
    _note_incomplete_totals(model, diagnostics)
    _note_unnamed_earthquakes(model, diagnostics)
    imported: dict[str, list[str]] = {}
    for column in model.columns.values():
        for path, notice, blanks in _column_notices(column, model):
            if column.mark is None:
                diagnostics.warn(path, notice, **blanks)
            else:
                imported.setdefault(notice, []).append(column.name)
    for notice, names in imported.items():
        diagnostics.warn(("forces", "file"), f"imported_{notice}", count=len(set(names)), column=names[0])


def _carries(load: Load) -> bool:
    return any((load.axial, *load.moment_x, *load.moment_y, load.shear_x, load.shear_y, load.middle_x, load.middle_y))


def _note_unused_cases(model: Model, diagnostics: Diagnostics) -> None:
    combined = {case for combination in model.combinations.values() for case in combination.factors}
    on_columns = {case for column in model.columns.values() for case, load in column.loads.items() if _carries(load)}
    if model.forces and not model.forces.factored:
        on_columns.update(model.forces.cases)
    floors = [column.tributary for column in model.columns.values() if column.tributary]
    on_columns.update(case for floor in floors for case in (floor.dead_case, floor.live_case) if case)
    on_storeys = {case for storey in model.storeys.values() for case, load in storey.loads.items() if load}
    unused = (on_columns | on_storeys.difference(model.p_delta.load.factors if model.p_delta else ())) - combined
    for case in model.load_cases:
        if case in unused:
            diagnostics.warn(("load_cases", case), "case_in_no_combination")


def _note_unnamed_earthquakes(model: Model, diagnostics: Diagnostics) -> None:
    if model.seismic and model.seismic.combinations is None:
        origins = model.forces.variants if model.forces else {}
        names = {origins.get(name, name) for column in model.columns.values() for name in column.factored_loads}
        if names - model.combinations.keys():
            diagnostics.warn(("seismic",), "all_loads_seismic")


def _note_incomplete_totals(model: Model, diagnostics: Diagnostics) -> None:
    carried: dict[tuple[str, str], float] = {}
    for column in model.columns.values():
        for case, load in column.loads.items():
            carried[column.storey, case] = carried.get((column.storey, case), 0.0) + column.count * load.axial
    for (storey, case), axial in carried.items():
        totals = model.storeys[storey].loads if storey else {}
        if totals and axial > 0 and case not in totals and not model.load_cases[case].kind.causes_sway:
            diagnostics.warn(("storeys", storey, "loads"), "total_omits_case", case=case)


def _column_notices(column: Column, model: Model) -> Iterator[tuple[KeyPath, str, dict[str, Value]]]:
    dead = [load.axial for case, load in column.loads.items() if model.load_cases[case].kind is LoadKind.DEAD]
    factored = [load.axial for load in column.factored_loads.values()]
    path = (*column.path, "loads" if column.loads else "factored_loads")
    if sum(dead) < 0 or max(factored, default=0.0) < 0:
        yield path, "always_in_tension", {}
    largest = max((abs(load.axial) for load in (column.loads or column.factored_loads).values()), default=0.0)
    if 0 < largest < _LEAST_USUAL_STRESS * model.sections[column.section].shape.area:
        yield path, "tiny_load", {"load": Value(largest, Kind.FORCE)}
    storey_height = model.storey_of(column).height
    for axis, framing in column.about.items():
        if isinstance(framing, Framing) and framing.clear_height < (framing.length or storey_height) / 3:
            yield (*column.path, f"about_{axis}", "clear_height"), "short_clear_height", {}
