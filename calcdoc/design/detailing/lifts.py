"""A type of column through one storey: its levels, its zones of ties, and the splice at its foot."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from calcdoc.checks.results import ColumnResult
from calcdoc.codes.common.seismic.outcomes import Hoops
from calcdoc.model.frame import Framing
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import NOISE, Check, Status, Verdict
from calcdoc.sheet.units import INCH, UnitSystem

SpliceKind = Literal["lapped", "staggered", "couplers", "unknown"]


class Span(NamedTuple):
    """Where a column stands, from the base of the lowest storey. `height` is 0 if it has no storey."""

    base: float
    height: float


class Splice(NamedTuple):
    """Where the bars from below end, above the foot. `length` is 0 for couplers and where no lap is known.

    It `fits` unless it is longer than the part of the height that may hold it. `spacing` is that of the ties along it.
    """

    kind: SpliceKind
    start: float
    length: float
    spacing: float
    fits: bool = True

    @property
    def end(self) -> float:
        return self.start + self.length


class Confinement(NamedTuple):
    """The end zones above the foot and below the deepest beam, which are 0 where no rule asks for them."""

    bottom: float
    top: float
    spacing: float
    joint_spacing: float


class Stretch(NamedTuple):
    start: float
    end: float
    spacing: float


class Zone(NamedTuple):
    """A stretch of one spacing, from the column's foot. `ties` counts sets of ties."""

    start: float
    end: float
    spacing: float
    ties: int

    @property
    def levels(self) -> list[float]:
        """Of its ties, evenly spread, with those at its ends, which may count in its neighbours."""
        spaces = math.ceil((self.end - self.start) / self.spacing - NOISE)
        return [self.start + (self.end - self.start) * index / spaces for index in range(spaces + 1)]


@dataclass(frozen=True, eq=False)
class Lift:
    """`columns` are all detailed alike, for the worst of them. `status` is the worst of theirs, and `worst` have it.

    `clear` is the height to the underside of the deepest beam. `lighter_foot` is the section below, where its bars run
    on to a lap above the floor and are less steel than this one was checked with.
    """

    storey: str
    section: Section
    columns: tuple[str, ...]
    status: Status
    worst: tuple[str, ...]
    base: float
    height: float
    clear: float
    splice: Splice
    ends: Confinement
    zones: tuple[Zone, ...]
    lighter_foot: Section | None = None

    @property
    def top(self) -> float:
        return self.base + self.height

    def stands_on(self, other: "Lift") -> bool:
        return bool(self.height and other.height) and math.isclose(self.base, other.top, abs_tol=1.0)


def lift_of(results: Sequence[ColumnResult], span: Span, units: UnitSystem, lap_below: float) -> Lift:
    """The columns share a section and a storey. The bars that come up from below may need the longer lap."""
    section, statuses = results[0].member.section, {result.status for result in results}
    status = next(each for each in (Status.FAIL, Status.NOT_CHECKED, Status.PASS) if each in statuses)
    clear = span.height - min(max(_joint_depth(result) for result in results), span.height / 2) if span.height else 0.0
    splice, ends = _splice(results, clear, units, lap_below), _confinement(results, units)
    close = [Stretch(splice.start, splice.end, splice.spacing), Stretch(clear, span.height, ends.joint_spacing)]
    close += [Stretch(0.0, ends.bottom, ends.spacing), Stretch(clear - ends.top, clear, ends.spacing)]
    # Where the end zones have no known length, or beams meet the column between floors, the end spacing runs on.
    if not ends.top or any(_has_landing(result) for result in results):
        close.append(Stretch(0.0, span.height, ends.spacing))
    return Lift(
        storey=results[0].member.column.storey,
        section=section,
        columns=tuple(result.member.column.name for result in results),
        status=status,
        worst=tuple(result.member.column.name for result in results if result.status is status),
        base=span.base,
        height=span.height,
        clear=clear,
        splice=splice,
        ends=ends,
        zones=tie_zones(span.height, section.ties.spacing, close),
    )


def own_lap(results: Sequence[ColumnResult]) -> float:
    """The project's own lap, or else the longest that these columns need."""
    seismic = (hoops.lap.length for hoops in _hoops(results) if hoops.lap)
    return results[0].member.section.lap or max([*seismic, *(result.lap_length or 0.0 for result in results)])


def lap_band(result: ColumnResult) -> tuple[float, float] | None:
    """Where a seismic column's lap must lie, if it is kept away from the ends. It is empty if the lap was too long."""
    lap = result.seismic.hoops.lap if result.seismic else None
    if not (result.seismic and lap and lap.start > 0):
        return None
    middle = half = lap.start + lap.length / 2
    for finding in result.seismic.findings:
        if isinstance(finding, Check) and finding.requirement.key == "seismic.lap_fit":
            # A code may ask only a part of the lap to fit.
            half = max(finding.limit, lap.length) / 2 if finding.status is Status.PASS else 0.0
        elif isinstance(finding, Verdict) and getattr(finding.reason, "key", "") == "seismic.lap_too_long":
            half = 0.0
    return middle - half, middle + half


def tie_zones(height: float, widest: float, close: Sequence[Stretch]) -> tuple[Zone, ...]:
    """The least spacing holds where stretches overlap. A tie stands at each end of a zone, and counts in the closer."""
    close = [part for part in close if part.spacing < widest and part.end > part.start]
    levels = sorted({0.0, height, *(min(max(round(at, 6), 0.0), height) for part in close for at in part[:2])})

    def spacing(between: tuple[float, float]) -> float:
        start, end = between
        within = [part.spacing for part in close if part.start < (start + end) / 2 < part.end]
        # A gap too short for a tie of its own takes its neighbours' spacing.
        beside = [part.spacing for part in close if end - start <= widest and part.start <= end and start <= part.end]
        return min(within or beside, default=widest)

    runs = [(apart, list(parts)) for apart, parts in groupby(pairwise(levels), spacing)]
    zones = []
    for index, (apart, parts) in enumerate(runs):
        start, end = parts[0][0], parts[-1][1]
        closer = sum(runs[other][0] < apart for other in (index - 1, index + 1) if 0 <= other < len(runs))
        zones.append(Zone(start, end, apart, math.ceil((end - start) / apart - NOISE) + 1 - closer))
    return tuple(zones)


def length_step(units: UnitSystem) -> float:
    """Laps and end zones are rounded up to this."""
    return INCH if units.name == "US" else 50.0


def _framings(result: ColumnResult) -> list[Framing]:
    return [about for about in result.member.column.about.values() if isinstance(about, Framing)]


def _joint_depth(result: ColumnResult) -> float:
    storey = result.member.storey.height
    return max([0.0, *((about.length or storey) - about.clear_height for about in _framings(result))])


def _has_landing(result: ColumnResult) -> bool:
    return any(about.length and about.length < result.member.storey.height - 1 for about in _framings(result))


def _hoops(results: Sequence[ColumnResult]) -> list[Hoops]:
    return [result.seismic.hoops for result in results if result.seismic]


def _confinement(results: Sequence[ColumnResult], units: UnitSystem) -> Confinement:
    hoops, given = _hoops(results), results[0].member.section.ties.spacing_at_ends
    return Confinement(
        bottom=_rounded_up(max((each.bottom_zone or each.end_zone or 0.0 for each in hoops), default=0.0), units),
        top=_rounded_up(max((each.end_zone or 0.0 for each in hoops), default=0.0), units),
        spacing=min([given, *(each.end_spacing for each in hoops)]),
        joint_spacing=min((each.joint_spacing for each in hoops), default=given),
    )


def _splice(results: Sequence[ColumnResult], clear: float, units: UnitSystem, lap_below: float) -> Splice:
    section, own = results[0].member.section, own_lap(results)
    kind = _splice_kind(section, own)
    if kind in ("couplers", "unknown"):
        return Splice(kind, 0.0, 0.0, section.ties.spacing)
    spacing = min([section.ties.spacing, *(hoops.lap.spacing for hoops in _hoops(results) if hoops.lap)])
    needed = max(own, lap_below)
    length = needed if needed == section.lap else _rounded_up(needed, units)
    bands = [band for band in map(lap_band, results) if band]
    # A code that keeps laps in the middle gives no place to that of a column whose clear height it does not know.
    is_central = section.lap_at == "middle" or any(hoops.lap is None for hoops in _hoops(results))
    if not bands and not (is_central and clear):
        return Splice(kind, 0.0, length, spacing, not clear or length <= clear)
    low, high = max((low for low, _ in bands), default=0.0), min((high for _, high in bands), default=clear)
    length = max(needed, min(length, high - low))
    start = max((low + high - length) / 2, 0.0)
    rounded = length_step(units) * round(start / length_step(units))
    return Splice(kind, rounded if low <= rounded <= high - length else start, length, spacing, start >= low - 1e-6)


def _splice_kind(section: Section, lap: float) -> SpliceKind:
    if section.splices == "couplers" and not section.is_lapped:
        return "couplers"
    if not lap:
        return "unknown"
    return "staggered" if section.splices == "staggered" else "lapped"


def _rounded_up(length: float, units: UnitSystem) -> float:
    return length_step(units) * math.ceil(length / length_step(units) - NOISE)
