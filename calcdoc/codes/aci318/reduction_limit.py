"""21.2.2.3: between a light load and the balanced one, φ is at most a straight line in the nominal axial force."""

import numpy as np

from calcdoc.codes.aci318 import clauses
from calcdoc.codes.aci318.formulas import strength as formulas
from calcdoc.codes.common.equilibrium import StrengthPoint
from calcdoc.codes.common.strength import Floats
from calcdoc.mechanics.section_strength import SectionSolver
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Criterion
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_APPLIES = Criterion("aci.above_light_load", "P_n", ">", "P_n_low", Kind.FORCE, clauses.REDUCTION_BY_LOAD)


class ReductionLimit:
    def __init__(self, sheet: Sheet, section: Section, compression_factor: float, share: float) -> None:
        """Only a `share` of the concrete counts."""
        self._concrete, self._compression_factor = (
            (section.concrete.strength, share * section.shape.area),
            compression_factor,
        )
        self.light_load = sheet.quiet()(formulas.light_load, *self._concrete)
        self._line = formulas.greatest_reduction.on_arrays(sheet.units)

    def ceiling(self, axial: Floats, balanced: Floats) -> Floats:
        """Beyond the balanced load φ is already at its least, so holding the line's end there changes nothing."""
        light = self.light_load
        applies = balanced > light
        end = np.where(applies, balanced, 2 * light)
        return np.asarray(
            self._line(self._compression_factor, np.where(applies, axial, light).clip(light, end), light, end)
        )

    def record_applies(self, sheet: Sheet, point: StrengthPoint) -> bool:
        """For a point whose extreme bar has yielded, and which so lies below the balanced load."""
        return sheet.compare(_APPLIES, point.axial, sheet(formulas.light_load, *self._concrete))

    def record(self, sheet: Sheet, solver: SectionSolver, point: StrengthPoint, by_strain: float) -> float:
        sheet.reading("aci.reading.balanced_load")
        deepest, law = max(bar.depth for bar in point.equilibrium.bars), solver.law
        depth = sheet(formulas.balanced_depth, deepest, law.yield_stress / law.steel_modulus)
        state = solver.equilibrium(point.angle, depth)
        balanced = state.block_force + sum(bar.force for bar in state.bars)
        sheet.given("aci.balanced_load", "P_n_bal", balanced, Kind.FORCE, clauses.REDUCTION_BY_LOAD)
        limit = sheet(formulas.greatest_reduction, self._compression_factor, point.axial, self.light_load, balanced)
        return sheet(formulas.lesser_reduction, by_strain, limit)
