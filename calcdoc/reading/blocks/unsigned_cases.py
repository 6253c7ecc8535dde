"""Load cases whose forces have no signs, as a response spectrum gives them.

Each is split into its axial force and its two bendings, and a combination is repeated with every sign of the three.
"""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

from calcdoc.model.frame import Column
from calcdoc.model.loads import Combination, Ends, Load
from calcdoc.model.problems import InputError
from calcdoc.model.project import Model
from calcdoc.sheet.words import phrase

_PARTS = ("Mx", "My")


def with_every_sign(model: Model) -> Model:
    _refuse_combined_with_signs(model)
    carried = {case for column in model.columns.values() for case in column.loads}
    unsigned = [name for name, case in model.load_cases.items() if case.unsigned and name in carried]
    if not unsigned:
        return model
    cases = {
        part: replace(case, name=part)
        for name, case in model.load_cases.items()
        for part in (name, *(_part(name, bending) for bending in _PARTS if name in unsigned))
    }
    written = [combination.factors for combination in model.combinations.values()]
    variants = {name: _variants(combination, unsigned, written) for name, combination in model.combinations.items()}
    storeys = {}
    for name, storey in model.storeys.items():
        totals = {each.name: load for U, load in storey.factored_loads.items() for each in variants.get(U, ())}
        storeys[name] = replace(storey, factored_loads={**storey.factored_loads, **totals})
    return replace(
        model,
        load_cases=cases,
        combinations={each.name: each for of_one in variants.values() for each in of_one},
        combination_notes=(*model.combination_notes, phrase("combinations.unsigned", cases=", ".join(unsigned))),
        storeys=storeys,
        columns={name: _split(column, unsigned) for name, column in model.columns.items()},
    )


def _refuse_combined_with_signs(model: Model) -> None:
    """A table's column whose cases were combined on reading has every sign only of those that the table showed."""
    forces = model.forces
    combined = [column.name for column in model.columns.values() if column.mark and column.factored_loads]
    if forces is None or forces.factored or not combined:
        return
    message = f"The table does not show that it lacks signs, so column {combined[0]} cannot take both"
    remedy = "Give only its end moments, and one step of each case; or export it with its type of case"
    missed = (name for name in forces.cases if name not in (*forces.unsigned, *forces.envelopes))
    paths = [("load_cases", name, "unsigned") for name in missed if model.load_cases[name].unsigned]
    if paths:
        raise InputError([model.source.problem(path, message, remedy) for path in paths])


def _part(case: str, bending: str) -> str:
    return f"{case}[{bending}]"


def _variants(combination: Combination, unsigned: list[str], written: list[Mapping[str, float]]) -> list[Combination]:
    """A sign of the axial force that another of the `written` combinations has is left to that one."""
    factors = combination.factors
    sizes = {case: abs(factor) for case, factor in factors.items() if case in unsigned}
    if not sizes:
        return [combination]
    signed = ({**factors, **{case: sign * size for case, size in sizes.items()}} for sign in (1, -1))
    found: list[Combination] = []
    axials = [factors, *(each for each in signed if each not in written)]
    for axial, signs in product(axials, product((1, -1), repeat=len(_PARTS))):
        parts = {
            _part(case, bending): sign * size
            for case, size in sizes.items()
            for bending, sign in zip(_PARTS, signs, strict=True)
        }
        found.append(Combination(combination.name + (f" #{len(found) + 1}" if found else ""), {**axial, **parts}))
    return found


def _split(column: Column, unsigned: list[str]) -> Column:
    loads = dict(column.loads)
    for case in (case for case in unsigned if case in loads):
        load = loads[case]
        loads[case] = Load(abs(load.axial), axial_other_end=_size(load.axial_other_end))
        loads[_part(case, "Mx")] = Load(
            moment_x=_swaying(load.moment_x), shear_y=_size(load.shear_y), middle_x=_size(load.middle_x)
        )
        loads[_part(case, "My")] = Load(
            moment_y=_swaying(load.moment_y), shear_x=_size(load.shear_x), middle_y=_size(load.middle_y)
        )
    return replace(column, loads=loads)


def _swaying(moments: Ends) -> Ends:
    """Sway bends a column in double curvature."""
    return Ends(abs(moments.top), 0.0 - abs(moments.bottom))


def _size(force: float | None) -> float | None:
    return None if force is None else abs(force)
