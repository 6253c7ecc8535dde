"""The creep coefficient of a section, and a column's effective creep ratio under its quasi-permanent load."""

import math
from typing import NamedTuple

from calcdoc.codes.common.demands import moments_about
from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.span import middle_moment
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.formulas import creep as formulas
from calcdoc.codes.outcomes import greatest_moment
from calcdoc.mechanics.geometry import sides
from calcdoc.mechanics.span_moment import free_moment
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column
from calcdoc.model.loads import Ends, Load, LoadKind
from calcdoc.model.project import Model
from calcdoc.model.sections import CreepConditions, Section
from calcdoc.sheet.entries import holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_PERMANENT = (LoadKind.DEAD, LoadKind.EARTH_PRESSURE)
_CEMENT_EXPONENTS = {"S": -1.0, "N": 0.0, "R": 1.0}


class Creep(NamedTuple):
    """`coefficient` is the section's, and None where the column has its own effective ratio."""

    model: Model
    column: Column
    coefficient: float | None


def creep_coefficient(sheet: Sheet, section: Section) -> float:
    """Annex B. The section dries all round its outline, and in its holes."""
    given = section.concrete.creep
    if isinstance(given, float):
        return sheet.given("ec2.given_creep", "phi_0", given, Kind.NUMBER)
    conditions, shape = given or CreepConditions(), section.shape
    values = Value(conditions.humidity, symbol="RH"), Value(conditions.age, symbol="t_load")
    sheet.state("ec2.creep_conditions" if given else "ec2.assumed_creep_conditions", *values)
    if section.form == "circle":
        perimeter = math.pi * shape.width
    else:
        perimeter = sum(math.dist(*side) for ring in shape.rings for side in sides(ring))
    size = sheet(formulas.notional_size, shape.area, perimeter)
    mean = materials.mean_strength(sheet.quiet(), section.concrete)
    if holds(mean, "<=", 35.0):
        by_humidity = sheet(formulas.humidity_factor, conditions.humidity, size)
    else:
        by_humidity = sheet(formulas.humidity_factor_of_strong_concrete, conditions.humidity, size, mean)
    age = sheet(formulas.age_by_cement, conditions.age, _CEMENT_EXPONENTS[conditions.cement])
    return sheet(formulas.coefficient, by_humidity, mean, age)


def effective_creep(
    sheet: Sheet, creep: Creep, load: FactoredLoad, axis: Axis, eccentricity: float, design_moment: float
) -> float:
    """5.8.4. `design_moment` is of first order, with the imperfection."""
    if creep.coefficient is None:
        return sheet.given("ec2.own_creep", "phi_ef", creep.column.effective_creep or 0.0, Kind.NUMBER)
    if not creep.column.loads:
        sheet.reading("ec2.reading.factored_creep")
        return sheet(formulas.by_axial_forces, creep.coefficient, max(load.sustained, 0.0), load.axial)
    sheet.reading("ec2.reading.creep")
    choices = [
        (
            max(sum(share * each.axial for share, each in cases), 0.0),
            _lasting_moment(sheet.quiet(), cases, axis, load.about(axis).turned),
        )
        for cases in _with_and_without_variable(creep, load.name)
    ]
    if not design_moment:
        return sheet(formulas.by_axial_forces, creep.coefficient, max(choices)[0], load.axial)
    axial, moment = max(choices, key=lambda each: (each[0] * eccentricity + each[1], each[0]))
    values = Value(axial, Kind.FORCE, "N_qp"), Value(moment, Kind.MOMENT, "M_qp")
    sheet.state("ec2.quasi_permanent", *values, clause=clauses.EFFECTIVE_CREEP)
    lasting = sheet(formulas.lasting_moment, moment, axial, eccentricity)
    return sheet(formulas.by_moments, creep.coefficient, lasting, design_moment)


def _with_and_without_variable(creep: Creep, combination: str) -> list[list[tuple[float, Load]]]:
    """Each case with its ψ2. A variable load cannot be relied on to relieve the permanent ones."""
    cases, loads = creep.model.load_cases, creep.column.loads
    lasting = [cases[name] for name in _lasting_cases(creep, combination) if name in loads]
    permanent = [case for case in lasting if case.kind in _PERMANENT]
    choices = (lasting, permanent) if len(permanent) < len(lasting) else (lasting,)
    return [[(case.sustained, loads[case.name]) for case in each] for each in choices]


def _lasting_cases(creep: Creep, combination: str) -> list[str]:
    """Of alternatives, the one in this combination counts, or else the heaviest."""
    model, loads = creep.model, creep.column.loads
    factors = model.combinations[combination].factors
    groups: dict[tuple[str | None, str], list[str]] = {}
    for case in model.load_cases.values():
        if case.sustained:
            groups.setdefault((case.one_of, "" if case.one_of else case.name), []).append(case.name)

    def rank(name: str) -> tuple[bool, float]:
        return name in factors, model.load_cases[name].sustained * loads.get(name, Load()).axial

    return [max(names, key=rank) for names in groups.values()]


def _lasting_moment(quiet: Sheet, cases: list[tuple[float, Load]], axis: Axis, angle: float) -> float:
    """The greatest magnitude anywhere along the column, about an axis that may be turned."""
    about_x, about_y = [0.0, 0.0, 0.0], [0.0, 0.0, 0.0]
    for share, load in cases:
        for total, ends, middle in ((about_x, load.moment_x, load.middle_x), (about_y, load.moment_y, load.middle_y)):
            for index, moment in enumerate((*ends, 0.0 if middle is None else free_moment(*ends, middle))):
                total[index] += share * moment
    top, bottom, free = (moments_about(angle, *pair)[axis is Axis.Y] for pair in zip(about_x, about_y, strict=True))
    return abs(greatest_moment(Ends(top, bottom), middle_moment(quiet, Ends(top, bottom), free)))
