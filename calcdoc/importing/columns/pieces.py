"""Columns that the analysis model has in pieces, inside a storey or through a floor.

Pieces in one storey that nothing meets are joined into one column. Other pieces stay columns of their own, and share a
run about each axis in which nothing holds the joint.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcdoc.importing.columns.orientation import DescribedMembers, warn_of
from calcdoc.importing.tables.cells import Floats
from calcdoc.importing.tables.continuity import Continuity, Link
from calcdoc.importing.tables.member_ends import MemberEnds, joined
from calcdoc.importing.tables.station_forces import MOMENTS, StationForces
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Storey
from calcdoc.parsing.diagnostics import Diagnostics

# In N·mm: what rounding, or a pin that is modelled as a weak spring, may leave.
_NO_MOMENT = 1e5


@dataclass(frozen=True)
class Run:
    """Members from the bottom up that bend as one about an axis. `gaps` lie between their stations.

    They are `alike` if one framing describes them all, and `uniform` if one section does too.
    """

    members: tuple[int, ...]
    gaps: tuple[float, ...]
    alike: bool = True
    uniform: bool = True


class JoinedPieces:
    """`joined` holds each joined column's pieces by the lowest, which is their `owner`.

    `beyond` has the member that meets each one's top or bottom, where the forces show it, and `inside` the
    members that stand on another in their own storey.
    """

    def __init__(self, ends: MemberEnds) -> None:
        self._ends, self.lengths = ends, ends.lengths
        self.beyond: dict[str, dict[int, int]] = {"top": {}, "bottom": {}}
        self.inside: set[int] = set()
        self.joined: dict[int, tuple[int, ...]] = {}
        self.owner: dict[int, int] = {}

    def applied(self, found: StationForces) -> StationForces:
        return joined(found, list(self.joined.values()))

    def owners(self, places: Iterable[int]) -> list[int]:
        return list(dict.fromkeys(self.owner.get(place, place) for place in places))

    def end_moments(self, place: int, axis: Axis) -> Floats:
        """The largest in any load, at the bottom and the top."""
        at = np.s_[place, :, :, MOMENTS[list(Axis).index(axis)]]
        return np.asarray((np.abs(self._ends.forces[at]) + self._ends.spread[at]).max(axis=0))


class Pieces(JoinedPieces):
    """As the forces show them.

    Each of `partial` meets another piece in its storey, at a joint that takes load and so may or may not be held.
    """

    def __init__(
        self, found: StationForces, ends: MemberEnds, described: DescribedMembers, diagnostics: Diagnostics
    ) -> None:
        super().__init__(ends)
        self._described, storeys = described, described.storeys
        if not found.has_lengths:
            self.lengths = np.array([storeys[p.storey].height if p.storey else 1.0 for p in described.placings])
        continuity = Continuity(
            ends._replace(lengths=self.lengths),
            has_shears=not found.is_plain,
            has_end_axials=not found.is_plain or "P_top" in found.table,
        )
        in_storey: dict[str, list[int]] = {name: [] for name in storeys}
        for place, placing in enumerate(described.placings):
            in_storey.get(placing.storey, []).append(place)
        met = _inside_storeys(continuity, self.lengths, storeys, in_storey)
        met += _through_floors(continuity, self.lengths, described, in_storey, met)
        self.beyond = {"top": {a.lower: a.upper for a in met}, "bottom": {a.upper: a.lower for a in met}}
        links = self._not_overruled(met, diagnostics)
        self.inside = {link.upper for link in met if self._storey(link.lower) == self._storey(link.upper)}
        self.partial = set(self._partial(continuity, in_storey))
        self.joined = {run[0]: run for run, _ in _chains(filter(self._may_join, links))}
        warn_of({"pieces_joined": [described.placings[lowest].name for lowest in self.joined]}, diagnostics)
        self.owner = {piece: lowest for lowest, pieces in self.joined.items() for piece in pieces}
        self.runs: dict[tuple[int, Axis], Run] = {}
        for side, axis in enumerate(Axis):
            for chain, gaps in _chains(link for link in links if link.axes[side]):
                run = Run(chain, gaps, self._are_alike(chain, axis), self._are_uniform(chain))
                self.runs |= {(member, axis): run for member in chain}

    def _storey(self, place: int) -> str:
        return self._described.placings[place].storey

    def _partial(self, continuity: Continuity, in_storey: Mapping[str, list[int]]) -> Iterator[int]:
        linked = self.inside | {self.beyond["bottom"][upper] for upper in self.inside}
        for name, places in in_storey.items():
            height, alone = self._described.storeys[name].height, [place for place in places if place not in linked]
            for piece in (place for place in alone if self.lengths[place] < height / 2):
                yield from (other for other in continuity.completing(piece, alone, height) if other != piece)

    def _not_overruled(self, links: list[Link], diagnostics: Diagnostics) -> list[Link]:
        """A typed length that stops at the joint is the engineer's word that something holds it."""
        kept, overruled = [], []
        for link in links:
            pair = [place for place in (link.lower, link.upper) if place in self._described.sections]
            both = self.lengths[link.lower] + self.lengths[link.upper]
            x, y = (
                unheld and not any(self._stops_short(place, axis, both) for place in pair)
                for axis, unheld in zip(Axis, link.axes, strict=True)
            )
            if (x, y) != link.axes:
                overruled.append(self._described.placings[pair[0]].name)
            kept.append(link._replace(axes=(x, y), whole=link.whole and x and y))
        warn_of({"length_stops_at_unheld_joint": overruled}, diagnostics)
        return kept

    def _stops_short(self, place: int, axis: Axis, length: float) -> bool:
        framing = self._described.restraint(place, axis)
        return isinstance(framing, Framing) and framing.length is not None and framing.length < 0.9 * length

    def _may_join(self, link: Link) -> bool:
        pair = link.lower, link.upper
        if not (link.whole and self._storey(link.lower) == self._storey(link.upper) and self._are_uniform(pair)):
            return False
        return all(self._are_alike(pair, axis) for axis in Axis)

    def _are_uniform(self, chain: tuple[int, ...]) -> bool:
        sections = [self._described.sections.get(place) for place in chain]
        return all(section is not None and section is sections[0] for section in sections)

    def _are_alike(self, chain: tuple[int, ...], axis: Axis) -> bool:
        if not all(place in self._described.sections for place in chain):
            return False
        restraints = [self._described.restraint(place, axis) for place in chain]
        framings = [restraint for restraint in restraints if isinstance(restraint, Framing)]
        if len(framings) < len(restraints):
            return len(set(restraints)) == 1
        # A code may have no rule for a cantilever whose other end is new to it, unless that end is fixed.
        whole = framings[-1].top, framings[0].bottom
        stands = "fixed" in whole or whole in {(framing.top, framing.bottom) for framing in framings}
        if self._has_hinge(chain, framings, axis) or ("free" in whole and not stands):
            return False
        return len({(framing.k_braced, framing.k_sway) for framing in framings}) == 1

    def _has_hinge(self, chain: tuple[int, ...], framings: list[Framing], axis: Axis) -> bool:
        """Ends that every piece shares describe the whole. Any other inner pin stands, unless it takes moment."""
        if len({(framing.top, framing.bottom) for framing in framings}) == 1:
            return False
        for place, (lower, upper) in zip(chain[1:], pairwise(framings), strict=True):
            inner = lower.top, upper.bottom
            if "free" in inner or ("pinned" in inner and self.end_moments(place, axis)[0] <= _NO_MOMENT):
                return True
        return False


def _inside_storeys(
    continuity: Continuity, lengths: Floats, storeys: Mapping[str, Storey], in_storey: Mapping[str, list[int]]
) -> list[Link]:
    inside: list[Link] = []
    for name, places in in_storey.items():
        height = storeys[name].height
        room = 1.01 * height - min(lengths[places], default=0.0)
        short = [place for place in places if lengths[place] <= room]
        inside += continuity.among(short, short, height, one_storey=True)
    return _without_loops(inside)


def _through_floors(
    continuity: Continuity,
    lengths: Floats,
    described: DescribedMembers,
    in_storey: Mapping[str, list[int]],
    inside: list[Link],
) -> Iterator[Link]:
    """Members meet if they share a label, or else if the forces of one run on into the other."""
    lowers, uppers = {link.lower for link in inside}, {link.upper for link in inside}
    pairs: list[tuple[int, int, bool]] = []
    heights: list[float] = []
    for below, above in pairwise(name for name, places in in_storey.items() if places):
        tops = {described.placings[place].member.label: place for place in in_storey[below] if place not in lowers}
        feet = {described.placings[place].member.label: place for place in in_storey[above] if place not in uppers}
        met = {tops.pop(label): feet.pop(label) for label in list(tops) if label in feet}
        rest, height = (list(tops.values()), list(feet.values())), described.storeys[below].height
        met |= {link.lower: link.upper for link in continuity.among(*rest, height, one_storey=False)}
        taken = set(met.values())
        rest = [place for place in rest[0] if place not in met], [place for place in rest[1] if place not in taken]
        pairs += [(*pair, True) for pair in met.items()]
        pairs += [(*pair, False) for pair in continuity.nearest(*rest, height)]
        heights += [height] * (len(pairs) - len(heights))
    lower, upper, known = np.array(pairs, np.intp).reshape(-1, 3).T
    return continuity.between(lower, upper, (np.array(heights) - lengths[lower]).clip(0), known > 0)


def _without_loops(links: list[Link]) -> list[Link]:
    """Under a uniform moment, each of two pieces seems to continue the other. The likelier link is kept."""
    above: dict[int, int] = {}
    kept = []
    for link in sorted(links, key=lambda link: not link.whole):
        place = link.upper
        while place in above:
            place = above[place]
        if place != link.lower:
            above[link.lower] = link.upper
            kept.append(link)
    return kept


def _chains(links: Iterable[Link]) -> Iterator[tuple[tuple[int, ...], tuple[float, ...]]]:
    """The members of each from the bottom up, and the gaps between them."""
    above = {link.lower: link for link in links}
    uppers = {link.upper for link in above.values()}
    for lowest in (place for place in above if place not in uppers):
        chain, gaps = [lowest], []
        while link := above.get(chain[-1]):
            chain.append(link.upper)
            gaps.append(link.gap)
        yield tuple(chain), tuple(gaps)
