"""Which combinations hold an earthquake, and the forces that the rules take from them."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from calcdoc.codes.common.loading import AxisLoad, Combiner, FactoredLoad
from calcdoc.codes.common.seismic.column import PlaneForces, SeismicForces
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, Framing
from calcdoc.model.loads import Combination, Ends, LoadKind
from calcdoc.model.project import Model
from calcdoc.model.seismic import Seismic
from calcdoc.sheet.entries import holds

# A typed shear this far under what the moments call for is more than rounding.
_SHORTFALL = 0.95


class SeismicLoads:
    def __init__(self, model: Model, seismic: Seismic, combiner: Combiner) -> None:
        self._model, self._seismic, self._combiner = model, seismic, combiner
        self._quakes = {name for name, case in model.load_cases.items() if case.kind is LoadKind.EARTHQUAKE}
        self._held = {name: each for name, each in model.combinations.items() if self._quakes & each.factors.keys()}
        alone = {tuple((c, f) for c, f in each.factors.items() if c in self._quakes) for each in self._held.values()}
        self._alone = self._combining(Combination(str(n), dict(terms)) for n, terms in enumerate(sorted(alone)))
        self._amplified = self._combining(map(self._with_overstrength, self._held.values()))

    def _combining(self, combinations: Iterable[Combination]) -> Combiner:
        return Combiner(replace(self._model, columns={}, combinations={each.name: each for each in combinations}))

    def _with_overstrength(self, combination: Combination) -> Combination:
        """Overstrength takes the place of redundancy, in a combination that shows that it holds it."""
        seismic, factors = self._seismic, combination.factors
        leading = max(abs(factor) for case, factor in factors.items() if case in self._quakes)
        scale = (seismic.overstrength or 1.0) / (
            seismic.redundancy if holds(leading, ">=", seismic.redundancy) else 1.0
        )
        return replace(combination, factors={c: f * scale if c in self._quakes else f for c, f in factors.items()})

    def is_seismic(self, name: str) -> bool:
        """A factored load that is known only by its name is seismic, unless the project lists others."""
        origin, named = self._combiner.origin(name), self._seismic.combinations
        if origin in self._held or (named and (name in named or origin in named)):
            return True
        return named is None and origin not in self._model.combinations

    def amplified(self, column: Column) -> dict[str, FactoredLoad] | None:
        """The seismic combinations with overstrength. None unless it is given, and the loads are by case."""
        return (
            self._amplified.column_loads(column) if self._seismic.overstrength and column.loads and self._held else None
        )

    def forces(self, column: Column, loads: Mapping[str, FactoredLoad]) -> SeismicForces:
        names = [name for name in loads if self.is_seismic(name)]
        seismic = [loads[name] for name in names] or list(loads.values())
        alone = self._alone.column_loads(column).values() if column.loads and self._held else None
        amplified = self.amplified(column)
        return SeismicForces(
            combinations=frozenset(names),
            least_axial=min(load.least_axial for load in seismic),
            greatest_axial=max(load.axial for load in seismic),
            heaviest_axial=max(load.axial for load in loads.values()),
            about={
                axis: self._in_plane(column, axis, seismic, alone, amplified, is_seismic=bool(names)) for axis in Axis
            },
        )

    def _in_plane(
        self,
        column: Column,
        axis: Axis,
        seismic: Collection[FactoredLoad],
        alone: Collection[FactoredLoad] | None,
        amplified: Mapping[str, FactoredLoad] | None,
        *,
        is_seismic: bool,
    ) -> PlaneForces:
        """Factored loads do not tell the earthquake's part, so all their shear is taken for it."""
        framing, height = column.about[axis], self._model.storey_of(column).height
        lengths = (framing.clear_height, framing.length or height) if isinstance(framing, Framing) else (height, height)

        def greatest_shear(loads: Collection[FactoredLoad]) -> float:
            return max(_shear(load.about(axis), *lengths, is_typed=column.mark is None) for load in loads)

        shear, overstrength = greatest_shear(seismic), self._seismic.overstrength
        if alone is None:
            moments = [_swaying(load.about(axis)) for load in seismic]
        else:
            moments = [load.about(axis).total for load in alone]
        with_overstrength = overstrength * shear if overstrength and is_seismic else None
        return PlaneForces(
            shear=shear,
            amplified_shear=greatest_shear(amplified.values()) if amplified else with_overstrength,
            earthquake_shear=shear if alone is None else greatest_shear(alone),
            earthquake_moments=Ends(*(max(map(abs, at_end)) for at_end in zip(*moments, strict=True))),
        )


def _swaying(moments: AxisLoad) -> Ends:
    return moments.sway if moments.sway and any(moments.sway) else moments.total


def _shear(moments: AxisLoad, clear_height: float, length: float, *, is_typed: bool) -> float:
    shear = abs(moments.shear) + abs(moments.gradient) / clear_height
    least = abs(moments.total.top - moments.total.bottom) / length
    return least if is_typed and shear < _SHORTFALL * least else shear
