"""What lets one storey's bars follow from those below: a bar to lap with each, a like size, and no more steel."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

from calcdoc.codes.contract import DesignCode
from calcdoc.design.reinforcement.candidates import Cage, Candidates
from calcdoc.model.sections import BarLayout, PerimeterBars, Section
from calcdoc.sheet.entries import NOISE

# Two steps of the usual sizes, as from 25 to 16.
GREATEST_SIZE_RATIO = 1.6
# The rules, from the last to be given up to the first.
COUNT, STEEL, SIZE = 1, 2, 3


class Bars(NamedTuple):
    """`faces` has the bars on each face of a rectangle, and is empty for any other layout."""

    number: int
    faces: tuple[int, ...]
    area: float


def bars_of(arrangement: Section | Cage) -> Bars:
    layout: BarLayout | None = arrangement.layout
    faces = (layout.along_b, layout.along_h) if isinstance(layout, PerimeterBars) else ()
    if isinstance(arrangement, Cage):
        return Bars(arrangement.count, faces, arrangement.area)
    return Bars(len(arrangement.bars), faces, arrangement.steel_area)


def follows(upper: Bars, lower: Bars, rules: int, *, needs_more: bool) -> bool:
    """Under the first so many rules. The upper may have more steel if it `needs_more`."""
    sizes = math.sqrt(upper.area / upper.number * lower.number / lower.area)
    held = (
        upper.number <= lower.number and all(up <= low for up, low in zip(upper.faces, lower.faces, strict=False)),
        needs_more or upper.area <= lower.area * (1 + NOISE),
        max(sizes, 1 / sizes) <= GREATEST_SIZE_RATIO * (1 + NOISE),
    )
    return all(held[:rules])


class NarrowedCandidates(Candidates):
    """Only those of a section's cages that are `allowed`."""

    def __init__(
        self, code: DesignCode[Any], section: Section, every: Candidates, allowed: Callable[[Bars], bool]
    ) -> None:
        super().__init__(code, section)
        self._every, self._allowed = every, allowed

    @cached_property
    def cages(self) -> list[Cage]:
        return [cage for cage in self._every.cages if self._allowed(bars_of(cage))]
