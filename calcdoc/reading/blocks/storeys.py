"""The blocks `storeys`, `bracing` and `p_delta`."""

from collections.abc import Collection, Mapping
from contextlib import suppress

from calcdoc.model.axis import Axis
from calcdoc.model.frame import Bracing, FrameWord, Lateral, PDeltaSettings, Storey, Wall
from calcdoc.model.loads import Combination
from calcdoc.model.problems import KeyPath
from calcdoc.model.sections import Concrete
from calcdoc.parsing.diagnostics import Broken, Diagnostics, look_up
from calcdoc.parsing.schema.fields import forbid, need
from calcdoc.parsing.schema.frame import BracingEntry, LateralEntry, PDeltaEntry, StoreyEntry
from calcdoc.parsing.spelling import fold, quoted, unknown_name
from calcdoc.reading.blocks.combinations import CombinationSet, read_factors


def read_storey(
    name: str, entry: StoreyEntry, combinations: Mapping[str, list[str]] | None, diagnostics: Diagnostics
) -> Storey:
    """`combinations` holds what each folded name stands for, and is None where a fault hides some of the names."""
    path = ("storeys", name)
    along = {}
    for axis in Axis:
        with suppress(Broken):
            if (lateral := getattr(entry, f"along_{axis}")) is not None:
                along[axis] = _lateral(lateral, (*path, f"along_{axis}"), diagnostics)
    factored: dict[str, float] = {}
    for typed, load in (entry.factored_loads or {}).items():
        if combinations is None:
            break
        place = (*path, "factored_loads", typed)
        if fold(typed) not in combinations:
            known = dict.fromkeys(known for names in combinations.values() for known in names)
            fault = unknown_name(typed, "combination", known, "combinations")
            diagnostics.error(place, fault.message, fault.remedy)
        for combination in combinations.get(fold(typed), ()):
            if combination in factored:
                diagnostics.error(place, f"The load of {quoted(combination)} is given twice", "Remove one of the two")
            factored[combination] = load
    return Storey(name, entry.height, along, entry.loads or {}, factored, entry.weight)


def _lateral(entry: FrameWord | LateralEntry, path: KeyPath, diagnostics: Diagnostics) -> Lateral:
    if isinstance(entry, str):
        return Lateral(entry)
    if not entry.model_fields_set:
        diagnostics.stop(path, "Nothing is said of this direction", "Write braced, sway or {shear, drift}")
    if dependent := entry.given("drift", "estimate", "sustained_shear"):
        need(entry, ("shear",), path, f"'{dependent[0]}'", diagnostics)
    if entry.shear and entry.sustained_shear and entry.sustained_shear > entry.shear:
        diagnostics.error((*path, "sustained_shear"), "The sustained shear is more than the shear", "Give a part of it")
    if entry.given("drift"):
        forbid(entry, ("estimate",), path, "a storey whose drift is given", diagnostics)
    declared = entry.frame or ("sway" if entry.critical_load and not (entry.drift or entry.estimate) else None)
    return Lateral(
        declared=declared,
        shear=entry.shear,
        drift=entry.drift,
        critical_load=entry.critical_load,
        sustained_shear=entry.sustained_shear,
        bracing_stiffness=entry.bracing_stiffness,
        estimate=entry.estimate,
    )


def read_bracing(entry: BracingEntry, concretes: Mapping[str, Concrete], diagnostics: Diagnostics) -> Bracing:
    for index, wall in enumerate(entry.walls):
        with suppress(Broken):
            if wall.thickness > wall.length:
                diagnostics.error(
                    ("bracing", "walls", index), "The wall is thicker than it is long", "Check both sizes"
                )
    walls = tuple(Wall(wall.thickness, wall.length, wall.along, wall.count) for wall in entry.walls)
    return Bracing(entry.height, entry.storeys, entry.load, look_up(concretes, entry.concrete), walls)


def read_p_delta(
    entry: PDeltaEntry, combinations: CombinationSet, case_names: Collection[str] | None, diagnostics: Diagnostics
) -> PDeltaSettings:
    path, text = ("p_delta", "load"), entry.load
    if names := combinations.expansions.get(fold(text)):
        loads = [combinations.combinations[name] for name in names]
    elif diagnostics.has_fault_in("combinations") and text.isidentifier():
        raise Broken
    else:
        loads = [Combination(text, factors) for factors in read_factors(text, case_names, path, diagnostics).values()]
    if len(loads) > 1:
        diagnostics.stop(path, f"{quoted(text)} stands for several loads", "Give one, without ±")
    return PDeltaSettings(loads[0], entry.Cd, entry.beta)
