"""The strength step's equilibrium as a table and a figure, for any code."""

import math
from itertools import groupby
from typing import NamedTuple

import numpy as np

from calcdoc.codes.common import formulas
from calcdoc.codes.common.bar_geometry import cross_ties
from calcdoc.codes.common.figure_data import SectionDrawing, StressBlock
from calcdoc.codes.common.strength import SectionStrength
from calcdoc.codes.outcomes import Demand
from calcdoc.mechanics.equilibrium import BarState, Equilibrium
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Cell, Figure, Table, TableColumn
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase


class StrengthPoint(NamedTuple):
    """Where a demand's ray meets the nominal surface, and the code's reduction factor there."""

    axial: float
    moment_x: float
    moment_y: float
    angle: float
    depth: float
    tension_strain: float
    factor: float
    block_stress: float
    equilibrium: Equilibrium

    @property
    def has_neutral_axis(self) -> bool:
        return 0 < self.depth < math.inf


def strength_point(strength: SectionStrength, demand: Demand) -> StrengthPoint:
    ray = np.array([demand.axial]), np.array([demand.moment_x]), np.array([demand.moment_y])
    found, factor = strength.along_rays(*ray)
    concrete, steel = (float(np.ravel(scale)[0]) for scale in strength.material_scales(*ray))
    fields = (found.axial, found.moment_x, found.moment_y, found.angle, found.depth, found.tension_strain, factor)
    axial, moment_x, moment_y, angle, depth, strain, reduction = (float(field[0]) for field in fields)
    state = strength.solver.equilibrium(angle, depth, concrete_scale=concrete, steel_scale=steel)
    stress = strength.law.block_stress * concrete
    return StrengthPoint(axial, moment_x, moment_y, angle, depth, strain, reduction, stress, state)


def record_neutral_axis(sheet: Sheet, point: StrengthPoint) -> None:
    values = [Value(point.depth, Kind.LENGTH, "c")]
    if abs(math.sin(2 * point.angle)) > 1e-6:
        values.append(Value((point.angle + math.pi / 2) % math.pi, Kind.ANGLE, "theta_NA"))
    sheet.state("strength.neutral_axis", *values)


def record_equilibrium(sheet: Sheet, strength: SectionStrength, point: StrengthPoint) -> None:
    """The concrete block, each layer of bars, and their sums, which are the point's forces."""
    state, block_symbol = point.equilibrium, strength.notation.block_stress
    sheet.given("strength.block_area", "A_cc", state.block_area, Kind.AREA)
    sheet.renaming(f_b=block_symbol)(formulas.block_force, point.block_stress, state.block_area)
    drawing = SectionDrawing(strength.section, cross_ties(strength.section))
    block = StressBlock(drawing, point.angle, point.depth, state, block_symbol)
    sheet.add(Figure(Phrase("figure.stress_block"), block))
    sheet.add(equilibrium_table("strength.equilibrium", strength.section, point))
    sheet.note("strength.equilibrium_key")
    sheet.reading("reading.bars_displace_concrete")


def equilibrium_table(title: str, section: Section, point: StrengthPoint) -> Table:
    state = point.equilibrium
    # Each entry is the index of a lever arm in (x, y), its symbol, and the moment that it gives.
    levers = [lever for lever in ((1, "y", "M_x", point.moment_x), (0, "x", "M_y", point.moment_y)) if lever[3]]

    def moments(force: float, place: tuple[float, float]) -> list[Cell]:
        arms = (0.0 if abs(place[index]) < 1e-6 else place[index] for index, *_ in levers)
        return [cell for arm in arms for cell in (arm, force * arm)]

    concrete: list[Cell] = [Phrase("strength.concrete"), None, state.block_area, None, point.block_stress, None]
    rows = [(*concrete, state.block_force, *moments(state.block_force, state.block_centroid))]
    labels = {size.diameter: size.label for size in section.bar_counts}
    for layer in _layers(state):
        area, force = sum(bar.bar.area for bar in layer), sum(bar.force for bar in layer)
        centre = (sum(s.bar.x * s.bar.area for s in layer) / area, sum(s.bar.y * s.bar.area for s in layer) / area)
        displaced, first = sum(bar.displaced_area for bar in layer), layer[0]
        bars = phrase("strength.bars", count=len(layer), size=labels[first.bar.diameter])
        rows.append((bars, first.depth, area, first.strain, first.stress, displaced, force, *moments(force, centre)))
    columns = [
        TableColumn(Phrase("strength.part")),
        TableColumn(symbol="d_i", kind=Kind.LENGTH),
        TableColumn(symbol="A_i", kind=Kind.AREA),
        TableColumn(symbol="epsilon_i"),
        TableColumn(symbol="f_i", kind=Kind.STRESS),
        TableColumn(symbol="A_d", kind=Kind.AREA),
        TableColumn(symbol="F_i", kind=Kind.FORCE),
    ]
    footer: list[Cell] = [Phrase("table.sum"), *[None] * 5, point.axial]
    for _, arm, symbol, moment in levers:
        columns += [TableColumn(symbol=arm, kind=Kind.LENGTH), TableColumn(symbol=symbol, kind=Kind.MOMENT)]
        footer += [None, moment]
    return Table(Phrase(title), tuple(columns), tuple(rows), tuple(footer))


def record_resultants(
    sheet: Sheet, demand: Demand, point: StrengthPoint, applied_symbol: str, resisted_symbol: str
) -> float:
    """Shows how two moments become one, and gives the point's."""
    if demand.moment_x and demand.moment_y:
        sheet.renaming(M=applied_symbol)(formulas.resultant_moment, demand.moment_x, demand.moment_y)
        sheet.renaming(M=resisted_symbol)(formulas.resultant_moment, point.moment_x, point.moment_y)
    return math.hypot(point.moment_x, point.moment_y)


def record_ratio_along_ray(sheet: Sheet, demand: Demand, axial_strength: float, moment_strength: float) -> None:
    view = sheet.about(Phrase("strength.along_ray"))
    if moment := math.hypot(demand.moment_x, demand.moment_y):
        view(formulas.moment_ratio, moment, moment_strength)
    else:
        view(formulas.axial_ratio, demand.axial, axial_strength)


def record_ratio_to_cap(
    sheet: Sheet, strength: SectionStrength, demand: Demand, title: str = "strength.against_cap"
) -> None:
    if demand.axial > 0 and strength.axial_cap:
        view = sheet.about(Phrase(title)).renaming(P_r=strength.notation.cap)
        view(formulas.axial_ratio, demand.axial, strength.axial_cap)


def _layers(state: Equilibrium) -> list[list[BarState]]:
    def layer_of(bar: BarState) -> tuple[float, float]:
        return round(bar.depth, 3), bar.bar.diameter

    return [list(layer) for _, layer in groupby(sorted(state.bars, key=layer_of), layer_of)]
