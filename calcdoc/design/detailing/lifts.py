"""A type of column through one storey: its levels, its zones of ties, and the splice at its foot."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from calcdoc.checks.results import ColumnResult
from calcdoc.codes.common.seismic.outcomes import Hoops
from calcdoc.design.detailing.heights import ClearHeight, Span
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import NOISE, Check, Status, Verdict
from calcdoc.sheet.units import INCH, UnitSystem

SpliceKind = Literal["lapped", "staggered", "couplers", "unknown"]
UNSOUND = (Status.FAIL, Status.NOT_CHECKED)


class Standing(NamedTuple):
    """A column in its place. `clear` is empty if nothing is known of its beams."""

    result: ColumnResult
    span: Span
    clear: Sequence[ClearHeight]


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

    @property
    def stagger(self) -> float:
        """How much higher every other bar is lapped."""
        return self.length if self.kind == "staggered" else 0.0

    @property
    def top(self) -> float:
        return self.end + self.stagger


class Confinement(NamedTuple):
    """The end zones above the foot and below the deepest beam, which are 0 where no rule asks for them.

    Their `spacing` runs `throughout` where their length or their place is not known.
    """

    bottom: float
    top: float
    spacing: float
    joint_spacing: float
    throughout: bool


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
    """`columns` are all detailed alike, for the worst of them. `unsound` has those that do not pass, by status.

    `clear` is the height to the underside of the deepest beam. `lighter_foot` is the section below, where its bars run
    on to a lap above the floor and are less steel than this one was checked with.
    """

    storey: str
    section: Section
    columns: tuple[str, ...]
    unsound: Mapping[Status, tuple[str, ...]]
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


def lift_of(columns: Sequence[Standing], units: UnitSystem, lap_below: float) -> Lift:
    """The columns share a section and a storey. The bars that come up from below may need the longer lap."""
    first, span, _ = columns[0]
    section, statuses = first.member.section, {c.result.member.column.name: c.result.status for c in columns}
    clear = max(min([span.height, *(each.underside for column in columns for each in column.clear)]), 0.0)
    splice, ends = _splice(columns, clear, units, lap_below), _confinement(columns, clear, units)
    close = [Stretch(splice.start, splice.top, splice.spacing), Stretch(clear, span.height, ends.joint_spacing)]
    close.append(Stretch(0.0, span.height if ends.throughout else ends.bottom, ends.spacing))
    close.append(Stretch(clear - ends.top, clear, ends.spacing))
    unsound = {status: tuple(name for name in statuses if statuses[name] is status) for status in UNSOUND}
    return Lift(
        storey=first.member.column.storey,
        section=section,
        columns=tuple(statuses),
        unsound={status: names for status, names in unsound.items() if names},
        base=span.base,
        height=span.height,
        clear=clear,
        splice=splice,
        ends=ends,
        zones=tie_zones(span.height, section.ties.spacing, close),
    )


def own_lap(columns: Sequence[Standing]) -> float:
    """The project's own lap, or else the longest that these columns need."""
    seismic = (hoops.lap.length for hoops in _hoops(columns) if hoops.lap)
    return columns[0].result.member.section.lap or max([*seismic, *(c.result.lap_length or 0.0 for c in columns)])


def lap_band(column: Standing) -> tuple[float, float] | None:
    """Where a seismic column's lap must lie, if it is kept away from the ends. It is empty if the lap is too long.

    It is in the middle of the clear height about each axis.
    """
    seismic = column.result.seismic
    if not (seismic and (lap := seismic.hoops.lap) and lap.start > 0 and column.clear):
        return None
    share, needed = 1.0, lap.length
    for finding in seismic.findings:
        if isinstance(finding, Check) and finding.requirement.key == "seismic.lap_fit":
            share, needed = finding.limit / min(each.height for each in column.clear), finding.demand
        elif isinstance(finding, Verdict) and getattr(finding.reason, "key", "") == "seismic.lap_too_long":
            share = 0.0
    lows, highs = zip(*(each.middle(share) for each in column.clear), strict=True)
    middle, room = (max(lows) + min(highs)) / 2, min(highs) - max(lows)
    # A code may ask only a part of the lap to fit.
    half = max(room, lap.length) / 2 if room >= needed * (1 - NOISE) else 0.0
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


def _hoops(columns: Sequence[Standing]) -> list[Hoops]:
    return [column.result.seismic.hoops for column in columns if column.result.seismic]


def _confinement(columns: Sequence[Standing], clear: float, units: UnitSystem) -> Confinement:
    hoops, given = _hoops(columns), columns[0].result.member.section.ties.spacing_at_ends
    least = max(column.result.end_zone or 0.0 for column in columns)
    top = _rounded_up(max((each.end_zone or 0.0 for each in hoops), default=least), units)
    spacing = min([given, *(each.end_spacing for each in hoops)])
    return Confinement(
        bottom=_rounded_up(max((each.bottom_zone or each.end_zone or 0.0 for each in hoops), default=least), units),
        top=top,
        spacing=spacing,
        joint_spacing=min([spacing, *(each.joint_spacing for each in hoops)]),
        throughout=not top or not all(_has_known_ends(column, clear) for column in columns),
    )


def _has_known_ends(column: Standing, clear: float) -> bool:
    """What leaves less than half the height clear may be a wall below as well as a beam above."""
    return bool(column.clear) and clear >= column.span.height / 2 and not any(c.has_landing for c in column.clear)


def _splice(columns: Sequence[Standing], clear: float, units: UnitSystem, lap_below: float) -> Splice:
    section, own = columns[0].result.member.section, own_lap(columns)
    kind = _splice_kind(section, own)
    if kind in ("couplers", "unknown"):
        return Splice(kind, 0.0, 0.0, section.ties.spacing)
    own_spacing = section.ties.spacing_at_ends if columns[0].result.end_zone else section.ties.spacing
    spacing = min([own_spacing, *(hoops.lap.spacing for hoops in _hoops(columns) if hoops.lap)])
    needed, laps = max(own, lap_below), 2 if kind == "staggered" else 1
    length = needed if needed == section.lap else _rounded_up(needed, units)
    if (place := _lap_place(columns, clear)) is None:
        return Splice(kind, 0.0, length, spacing, not clear or laps * length <= clear)
    low, high = place
    length = max(needed, min(length, (high - low) / laps))
    extent = laps * length
    start = max(min((low + high - extent) / 2, (clear or math.inf) - extent), 0.0)
    rounded = length_step(units) * round(start / length_step(units))
    start = rounded if low <= rounded <= high - extent else start
    return Splice(kind, start, length, spacing, extent <= high - low + 1e-6)


def _lap_place(columns: Sequence[Standing], clear: float) -> tuple[float, float] | None:
    """The heights between which it suits all these columns, or None if it starts at the floor."""
    bands = [band for band in map(lap_band, columns) if band]
    # A code that keeps laps in the middle gives no place to that of a column whose clear height it does not know.
    is_central = columns[0].result.member.section.lap_at == "middle" or any(h.lap is None for h in _hoops(columns))
    if clear and (bands or is_central):
        bands.append((0.0, clear))
    return (max(low for low, _ in bands), min(high for _, high in bands)) if bands else None


def _splice_kind(section: Section, lap: float) -> SpliceKind:
    if section.splices == "couplers" and not section.is_lapped:
        return "couplers"
    if not lap:
        return "unknown"
    return "staggered" if section.splices == "staggered" else "lapped"


def _rounded_up(length: float, units: UnitSystem) -> float:
    return length_step(units) * math.ceil(length / length_step(units) - NOISE)
