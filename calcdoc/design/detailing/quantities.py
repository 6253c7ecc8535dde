"""The bar list, and the concrete and steel of each storey. Masses are in kg, and all else in mm."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.design.detailing.column_types import ColumnType
from calcdoc.design.detailing.lifts import Lift
from calcdoc.design.detailing.tie_shapes import TieKind, tie_shapes
from calcdoc.model.project import Model
from calcdoc.model.sections import BarSize, Steel, ascending

STEEL_DENSITY = 7850e-9
# One and a half at each end, to anchor it.
EXTRA_TURNS = 3

PieceKind = Literal["bar", "starter"] | TieKind


class Piece(NamedTuple):
    """`number` like pieces in one column. `outside` are the sizes to which a tie is bent."""

    kind: PieceKind
    size: BarSize
    steel: Steel
    length: float
    number: int
    outside: tuple[float, ...] = ()

    @property
    def mass(self) -> float:
        return self.number * self.length * self.size.area * STEEL_DENSITY


class ListedBar(NamedTuple):
    """A line of the bar list: one piece of a type in a storey, and how many columns have it."""

    type: str
    lift: Lift
    piece: Piece
    columns: int
    above: Lift | None


@dataclass
class Quantities:
    """`concrete` has the volume of each grade, and `steel` the mass of each size."""

    columns: int = 0
    concrete: dict[str, float] = field(default_factory=dict)
    steel: dict[BarSize, float] = field(default_factory=dict)

    @property
    def volume(self) -> float:
        return sum(self.concrete.values())

    @property
    def mass(self) -> float:
        return sum(self.steel.values())

    def tree(self) -> dict[str, Any]:
        concrete = {grade: volume / 1e9 for grade, volume in self.concrete.items()}
        steel = {size.label: self.steel[size] for size in ascending(self.steel)}
        return {"columns": self.columns, "concrete": concrete, "steel": steel}

    def add(self, lift: Lift, pieces: Iterable[Piece], count: int) -> None:
        grade = lift.section.concrete.name
        self.columns += count
        self.concrete[grade] = self.concrete.get(grade, 0.0) + count * lift.section.shape.area * lift.height
        for piece in pieces:
            self.steel[piece.size] = self.steel.get(piece.size, 0.0) + count * piece.mass


@dataclass(frozen=True)
class TakeOff:
    """The counts are of columns as built: those left out, those whose laps are, and those with estimated ties."""

    storeys: dict[str, Quantities]
    total: Quantities
    bars: list[ListedBar]
    without_height: int
    without_laps: int
    with_estimated_ties: int

    @property
    def sizes(self) -> tuple[BarSize, ...]:
        return ascending(self.total.steel)

    def tree(self) -> dict[str, Any]:
        """With the released keys, and concrete in m³."""
        return {
            "storeys": {name: found.tree() for name, found in self.storeys.items()},
            "total": self.total.tree(),
            "without_height": self.without_height,
            "without_laps": self.without_laps,
            "with_estimated_ties": self.with_estimated_ties,
        }


def take_off(model: Model, types: Sequence[ColumnType], columns: Collection[str] | None = None) -> TakeOff:
    """Of these columns, or of all."""
    storeys, total = {name: Quantities() for name in model.storeys}, Quantities()
    bars, gaps = list[ListedBar](), Counter[str]()
    for kind in types:
        for below, lift, above in kind.with_neighbours():
            count = sum(model.columns[name].count for name in lift.columns if columns is None or name in columns)
            if not (count and lift.height):
                gaps["height"] += count
                continue
            pieces = pieces_of(below, lift, above)
            gaps["laps"] += count * (lift.splice.kind == "unknown")
            gaps["ties"] += count * any(piece.kind == "estimated" for piece in pieces)
            storeys[lift.storey].add(lift, pieces, count)
            total.add(lift, pieces, count)
            bars += (ListedBar(kind.name, lift, piece, count, above) for piece in pieces)
    filled = {name: found for name, found in storeys.items() if found.columns}
    return TakeOff(filled, total, bars, gaps["height"], gaps["laps"], gaps["ties"])


def bar_end(lift: Lift, above: Lift | None) -> float:
    """From the lift's foot: the end of the lap in the storey above, or else the cover below the top."""
    return lift.height + (above.splice.end if above else -clear_cover(lift.section))


def pieces_of(below: Lift | None, lift: Lift, above: Lift | None) -> list[Piece]:
    section, splice = lift.section, lift.splice
    length, gained = bar_end(lift, above) - splice.start, (above.splice.stagger if above else 0.0) - splice.stagger
    bars = (Piece("bar", size, section.steel, length, count) for size, count in section.bar_counts.items())
    starters = (each for starter in _starters(below, lift) for each in _staggered(starter, splice.stagger))
    return [*starters, *(each for bar in bars for each in _staggered(bar, gained)), *_ties(lift)]


def _staggered(piece: Piece, gained: float) -> list[Piece]:
    """Every other bar is longer by so much."""
    if not (gained and (half := piece.number // 2)):
        return [piece]
    return [piece._replace(number=piece.number - half), piece._replace(number=half, length=piece.length + gained)]


def _starters(below: Lift | None, lift: Lift) -> Iterator[Piece]:
    """For the bars that none comes up to meet. Only the part above the foot is known."""
    coming = len(below.section.bars) if below else 0
    for size, count in lift.section.bar_counts.items():
        if count > coming and lift.splice.end:
            yield Piece("starter", size, lift.section.steel, lift.splice.end, count - coming)
        coming = max(coming - count, 0)


def _ties(lift: Lift) -> Iterator[Piece]:
    section = lift.section
    size, sets = section.ties.size, sum(zone.ties for zone in lift.zones)
    alike = Counter((tie.kind, round(tie.length, 6), tie.outside) for tie in reversed(tie_shapes(section)))
    for (kind, length, outside), count in alike.items():
        if kind == "spiral":
            wound = sum((z.end - z.start) / z.spacing * math.hypot(length, z.spacing) for z in lift.zones)
            yield Piece(kind, size, section.tie_steel, wound + EXTRA_TURNS * length, 1, outside)
        else:
            yield Piece(kind, size, section.tie_steel, length, count * sets, outside)
