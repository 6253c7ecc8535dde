"""The steel ratio at which a pattern of bars just satisfies strength and the second-order checks."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from calcdoc.design.reinforcement.trials import TrialFinding, Trials
from calcdoc.model.sections import BarSize, PerimeterBars, PointBars, RingBars, Section

_LEAST_RATIO, _GREATEST_RATIO = 1e-5, 0.16
_PRECISION = 2e-6


class RequiredSteel(NamedTuple):
    """`governing` is what fails with any less steel, and None if the concrete alone would do."""

    ratio: float
    governing: TrialFinding | None


def required_steel(trials: Trials, section: Section) -> RequiredSteel | None:
    """None if no ratio would do. The bars keep their places, and the other sections their steel."""
    cases = trials.cases_of(section.name)

    def faults(ratio: float, *, everywhere: bool = False, among: Iterable[TrialFinding] = ()) -> list[TrialFinding]:
        """A column that holds with less steel is not `among` those worth trying with more."""
        tried = cases if everywhere else trials.governing_of(cases)
        tried = {seen.column: tried[seen.column] for seen in among if seen.column in tried} or tried
        # Unattainable rules count here: more steel than the section can hold may still meet them.
        return trials.failures(tried, with_ratio(section, ratio), only_bending=True)

    low, low_faults = _LEAST_RATIO, faults(_LEAST_RATIO)
    while True:
        high = low
        if low_faults:
            provided = section.steel_area / section.shape.area
            high = provided if low < provided and not faults(provided) else _GREATEST_RATIO
            if high == _GREATEST_RATIO and faults(high):
                return None
        while high - low > _PRECISION:
            middle = (low + high) / 2
            if found := faults(middle, among=low_faults):
                low, low_faults = middle, found
            else:
                high = middle
        missed = faults(high, everywhere=True)
        if not missed:
            return RequiredSteel(
                high if low_faults else 0.0, max(low_faults, key=lambda seen: seen.severity, default=None)
            )
        trials.add_governing(missed)
        low, low_faults = high, missed


def least_ratio(trials: Trials, section: Section) -> float | None:
    """The code's minimum, read from the check that a trace of steel fails."""
    cases = trials.cases_of(section.name)
    if trials.seismic:
        # Only a section that nothing bends has a minimum that follows its loads.
        cases = {**{column: list(islice(names, 1)) for column, names in cases.items()}, **trials.governing_of(cases)}
    loaded = trials.load(cases)
    # The minimum for earthquakes follows the class of frame alone, so one column of each role is enough for it.
    of_each_role = {(found.member.column.seismic, found.member.column.angle): found for found in loaded}
    bare = [found._replace(shears=[], procedure=None) for found in loaded]
    bare += (found._replace(shears=[]) for found in of_each_role.values() if trials.seismic)
    seen = trials.detailing_and_shear(bare, with_ratio(section, _LEAST_RATIO))
    shortfalls = (found.finding.ratio for found in seen if found.finding.name == "steel_ratio")
    return max((_LEAST_RATIO * shortfall for shortfall in shortfalls if shortfall), default=None)


def with_ratio(section: Section, ratio: float) -> Section:
    factor = ratio * section.shape.area / section.steel_area

    def scaled(size: BarSize) -> BarSize:
        return replace(size, area=size.area * factor)

    match layout := section.layout:
        case PerimeterBars():
            corner = layout.corner_size and scaled(layout.corner_size)
            return replace(section, layout=replace(layout, size=scaled(layout.size), corner_size=corner))
        case RingBars():
            return replace(section, layout=replace(layout, size=scaled(layout.size)))
    return replace(section, layout=PointBars(tuple((x, y, scaled(size)) for x, y, size in section.placed_bars)))
