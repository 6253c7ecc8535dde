"""The steps of the materials, of the building as a whole, and of each storey."""

from calcdoc.checks.results import Calculation
from calcdoc.checks.storeys.bracing_stiffness import check_bracing_stiffness
from calcdoc.checks.storeys.drift_estimate import estimate_drift
from calcdoc.checks.storeys.p_delta import check_p_delta
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import Entry
from calcdoc.sheet.sheet import Sheet


def materials_steps(calculation: Calculation) -> list[Entry]:
    model, sheet = calculation.model, Sheet(calculation.model.units, recording=True)
    calculation.code.record_parameters(sheet)
    for concrete in model.concretes.values():
        sheet.heading("material.concrete", name=concrete.name)
        calculation.code.record_concrete(sheet, concrete)
    for steel in model.steels.values():
        sheet.heading("material.steel", name=steel.name)
        calculation.code.record_steel(sheet, steel)
    return sheet.entries


def building_steps(calculation: Calculation) -> list[Entry]:
    """Empty when the project asks for nothing at the level of the building."""
    sheet = Sheet(calculation.model.units, recording=True)
    calculation.code.bracing(sheet)
    check_p_delta(sheet, calculation.model)
    if calculation.model.seismic:
        from calcdoc.checks.steps.seismic import seismic_building_steps

        sheet.entries += seismic_building_steps(calculation)
    return sheet.entries


def storey_steps(calculation: Calculation, name: str) -> list[Entry]:
    """Empty for a storey that is not classed in either direction."""
    sheet, result = Sheet(calculation.model.units, recording=True), calculation.storeys[name]
    for direction in Axis:
        estimated = direction in result.storey.along and result.storey.along[direction].estimate
        if estimated or direction in result.sway:
            sheet.heading(f"storey.along_{direction}")
        if estimated:
            estimate_drift(sheet, calculation.code, result.storey, direction)
        if direction in result.sway:
            calculation.code.storey(sheet, result.storey, direction, result.members)
            sway = result.sway[direction]
            check_bracing_stiffness(calculation.code, sheet, result.storey, direction, result.members, sway)
    return sheet.entries
