"""A type of column through one storey: its levels, its zones of ties, and the splice at its foot."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from calcdoc.checks.results import ColumnResult
from calcdoc.model.frame import Framing
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import NOISE, Status
from calcdoc.sheet.units import INCH, UnitSystem

Splice = Literal["lapped", "staggered", "couplers", "unknown"]


class Span(NamedTuple):
    """Where a column stands, from the base of the lowest storey. `height` is 0 if it has no storey."""

    base: float
    height: float


class Needs(NamedTuple):
    """What one column asks of its detailing. Heights are from its foot.

    `clear` reaches the underside of the deepest beam. `lap_band` is where the lap must lie, if a rule says so.
    """

    clear: float
    lap: float | None
    end_zone: float = 0.0
    lap_band: tuple[float, float] | None = None


class Zone(NamedTuple):
    """A stretch of one spacing, from the column's foot. `ties` counts sets of ties, or a spiral's turns."""

    start: float
    end: float
    spacing: float
    ties: int


@dataclass(frozen=True, eq=False)
class Lift:
    """`columns` are all detailed alike, for the worst of them. `count` is how many are built.

    The bars from below are lapped from `lap_start` above the foot. `lap` is 0 for couplers and where it is unknown.
    `lap_fits` is false where the lap is longer than the part of the height that may hold it.
    """

    storey: str
    section: Section
    columns: tuple[str, ...]
    count: int
    status: Status
    base: float
    height: float
    clear: float
    splice: Splice
    lap: float
    lap_start: float
    lap_fits: bool
    end_zone: float
    zones: tuple[Zone, ...]

    @property
    def top(self) -> float:
        return self.base + self.height

    @property
    def lap_end(self) -> float:
        return self.lap_start + self.lap

    def stands_on(self, other: "Lift") -> bool:
        return bool(self.height and other.height) and math.isclose(self.base, other.top, abs_tol=1.0)


def needs_of(result: ColumnResult, span: Span) -> Needs:
    section = result.member.section
    framings = [about for about in result.member.column.about.values() if isinstance(about, Framing)]
    storey = result.member.storey.height if span.height else 0.0
    joint = max(((about.length or storey) - about.clear_height for about in framings), default=0.0)
    clear = span.height - min(max(joint, 0.0), span.height / 2)
    return Needs(clear, section.lap or result.lap_length)


def lift_of(results: Sequence[ColumnResult], span: Span, units: UnitSystem, lap_below: float) -> Lift:
    """The columns share a section and a storey. The bars that come up from below may need the longer lap."""
    section, needs = results[0].member.section, [needs_of(result, span) for result in results]
    clear, splice = min(need.clear for need in needs), _splice(section, needs)
    lap = max(own_lap(results, units), lap_below) if splice in ("lapped", "staggered") else 0.0
    end_zone = _rounded_up(max(need.end_zone for need in needs), units)
    bands = [need.lap_band for need in needs if need.lap_band and lap]
    low, high = max((low for low, _ in bands), default=0.0), min((high for _, high in bands), default=clear)
    lap_start = _centred(lap, low, high, units) if bands else 0.0
    close = [(0.0, end_zone), (clear - end_zone, span.height)] if end_zone else []
    close += [(lap_start, lap_start + lap)] if bands else []
    statuses = {result.status for result in results}
    return Lift(
        storey=results[0].member.column.storey,
        section=section,
        columns=tuple(result.member.column.name for result in results),
        count=sum(result.member.column.count for result in results),
        status=next(each for each in (Status.FAIL, Status.NOT_CHECKED, Status.PASS) if each in statuses),
        base=span.base,
        height=span.height,
        clear=clear,
        splice=splice,
        lap=lap,
        lap_start=lap_start,
        lap_fits=not span.height or lap <= (high - low) * (1 + NOISE),
        end_zone=end_zone,
        zones=tie_zones(section, span.height, close),
    )


def own_lap(results: Sequence[ColumnResult], units: UnitSystem) -> float:
    """The project's own lap, or else the longest that these columns need, rounded up."""
    needed = max(result.lap_length or 0.0 for result in results)
    return results[0].member.section.lap or _rounded_up(needed, units)


def end_spacing(section: Section) -> float:
    return getattr(section.ties, "end_spacing", None) or section.ties.spacing


def tie_zones(section: Section, height: float, close: Sequence[tuple[float, float]]) -> tuple[Zone, ...]:
    """The end spacing holds within the `close` stretches. A tie stands at each end of a zone, and counts in the closer."""
    wide, narrow = section.ties.spacing, end_spacing(section)
    levels = sorted({0.0, height, *(min(max(level, 0.0), height) for stretch in close for level in stretch)})

    def spacing(stretch: tuple[float, float]) -> float:
        start, end = stretch
        # Where no rule gives the end zones a length, or there is no room between two, the closer spacing runs on.
        is_close = not close or end - start <= wide or any(low <= start and end <= high for low, high in close)
        return min(narrow, wide) if is_close or narrow > wide else wide

    runs = [(apart, list(parts)) for apart, parts in groupby(pairwise(levels), spacing)]
    zones = []
    for index, (apart, parts) in enumerate(runs):
        start, end = parts[0][0], parts[-1][1]
        closer = sum(runs[other][0] < apart for other in (index - 1, index + 1) if 0 <= other < len(runs))
        zones.append(Zone(start, end, apart, math.ceil((end - start) / apart - NOISE) + 1 - closer))
    return tuple(zones)


def tie_levels(zone: Zone) -> list[float]:
    """Evenly spread, with those at the zone's ends, which may count in its neighbours."""
    spaces = math.ceil((zone.end - zone.start) / zone.spacing - NOISE)
    return [zone.start + (zone.end - zone.start) * index / spaces for index in range(spaces + 1)]


def length_step(units: UnitSystem) -> float:
    """Laps and end zones are rounded up to this."""
    return INCH if units.name == "US" else 50.0


def _splice(section: Section, needs: Sequence[Needs]) -> Splice:
    if section.splices == "couplers" and not section.is_lapped:
        return "couplers"
    if not any(need.lap for need in needs):
        return "unknown"
    return "staggered" if section.splices == "staggered" else "lapped"


def _rounded_up(length: float, units: UnitSystem) -> float:
    return length_step(units) * math.ceil(length / length_step(units) - NOISE)


def _centred(lap: float, low: float, high: float, units: UnitSystem) -> float:
    """The start of a lap in the middle of a band, at a round height if there is one that keeps it within."""
    exact = max((low + high - lap) / 2, 0.0)
    rounded = length_step(units) * round(exact / length_step(units))
    return rounded if low <= rounded <= high - lap else exact
