"""Whether the walls are stiff enough for the whole building's second-order effects to be neglected (5.8.3.3)."""

import math

from calcdoc.codes.common.loading import Combiner
from calcdoc.codes.common.properties import along
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.formulas import building as formulas
from calcdoc.codes.outcomes import BuildingBracing
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Bracing
from calcdoc.model.project import Model
from calcdoc.sheet.entries import Criterion, Term
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_STIFF = Criterion("ec2.stiff_walls", "F_V", "<=", "F_lim", Kind.FORCE, clauses.BUILDING)


def classify_building(sheet: Sheet, model: Model, annex: Parameters) -> dict[Axis, BuildingBracing]:
    """The index is the vertical load over the walls' buckling load."""
    if (bracing := model.bracing) is None:
        return {}
    sheet.heading("ec2.building")
    sheet.reading("ec2.reading.walls")
    size = Value(bracing.height, Kind.LENGTH, "L"), Value(bracing.storeys, symbol="n_s")
    sheet.state("ec2.building_size", *size, Value(bracing.load, Kind.FORCE, "F_k"))
    load, modulus = _design_load(sheet, model, bracing), materials.design_modulus(sheet, annex, bracing.concrete)
    return {direction: _along(sheet, annex, bracing, direction, load, modulus) for direction in Axis}


def _design_load(sheet: Sheet, model: Model, bracing: Bracing) -> float:
    """A storey's total that is less than the service load cannot be the whole building's."""
    combiner, storeys = Combiner(model), model.storeys.values()
    totals = (combiner.storey_load(s, name) for s in storeys for name in (*model.combinations, *s.factored_loads))
    greatest = max(filter(None, totals), default=0.0)
    if greatest >= 1.25 * bracing.load:
        return sheet.given("ec2.greatest_storey_load", "F_V", greatest, Kind.FORCE)
    return sheet(formulas.design_load, bracing.load)


def _along(
    sheet: Sheet, annex: Parameters, bracing: Bracing, direction: Axis, load: float, modulus: float
) -> BuildingBracing:
    sheet.heading("ec2.walls", 2, direction=along(direction))
    walls = [wall for wall in bracing.walls if wall.along is direction]
    if not walls:
        sheet.note("ec2.no_walls")
        return BuildingBracing(math.inf, braced=False)
    terms = [Term(wall.count, "", sheet(formulas.wall_inertia, wall.thickness, wall.length)) for wall in walls]
    inertia = sheet.total("ec2.walls_inertia", "sum_I_w", terms, Kind.INERTIA)
    limit = sheet(formulas.negligible_load, annex.k_1, bracing.storeys, modulus, inertia, bracing.height)
    braced = sheet.compare(_STIFF, load, limit)
    return BuildingBracing(sheet(formulas.walls_ratio, load, limit), braced)
