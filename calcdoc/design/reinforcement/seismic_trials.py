"""The rules for earthquakes in a trial: those that bars can mend, those that ties can, and those that neither can."""

from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from calcdoc.checks.columns.procedure import ColumnProcedure
from calcdoc.checks.seismic.columns import at_foot, check_column, under_wall
from calcdoc.checks.seismic.frame import SeismicFrame
from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.seismic.column import Plane, SeismicColumn
from calcdoc.codes.common.seismic.frames import frames_of
from calcdoc.codes.common.seismic.outcomes import CapacityShear, SeismicAxis
from calcdoc.codes.common.seismic.rules import SeismicRules, joints_of
from calcdoc.codes.contract import DesignCode
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, Framing, Joint
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Status


class SeismicTrials:
    """Each finding comes with a combination, so that a column that governs by it is not loaded with all of them."""

    def __init__(self, code: DesignCode[Any], loads: Mapping[str, Mapping[str, FactoredLoad]]) -> None:
        self._frame, self._loads = SeismicFrame(code, loads.__getitem__), loads
        self._failing_joints: dict[Hashable, list[tuple[Finding, str]]] = {}
        # The sections of the columns beyond each column's joints, where their strength counts.
        loaded = (column for column in code.model.columns.values() if column.is_loaded)
        self.beyond = {column.name: self._linked(code, column) for column in loaded}
        # By storey and direction, the share of the shear in strong columns, where they stand in for weak ones.
        self._shares: dict[tuple[str, Axis], float] = {}

    def _linked(self, code: DesignCode[Any], column: Column) -> list[str]:
        """The section below gives its bars to a foot."""
        below, found = self._frame.stacking.below(column), _sections_beyond(code, column)
        has_foot = code.seismic_rules.has_bars_from_below(column, code.model.sections[column.section])
        return [*found, below.section] if below and has_foot and below.section not in found else found

    def lower_shares(self, rules: SeismicRules, sections: Mapping[str, Section]) -> bool:
        """Takes in the weak columns that these sections leave, and tells whether the strong must now carry more."""
        if not (rules.seismic.all_columns and rules.beside_weak_columns):
            return False
        storeys: dict[tuple[str, Axis], list[tuple[SeismicColumn, Plane, SeismicAxis]]] = {}
        for given in (each for each in rules.code.model.columns.values() if each.is_loaded and each.storey):
            column = self._frame.column(given.name, sections[given.section], sections)
            for plane in column.planes:
                joints = {end.side: rules.strong_column(rules.quiet, column, plane, end)[0] for end in joints_of(plane)}
                found = SeismicAxis(plane.frame, CapacityShear(), None, joints)
                storeys.setdefault((given.storey, given.direction_of(plane.axis)), []).append((column, plane, found))
        shares = ((key, rules.storey_share(rules.quiet, planes, is_complete=True)) for key, planes in storeys.items())
        allowed = {key: each.share for key, each in shares if each and each.allows and each.share}
        lower = {key: share for key, share in allowed.items() if share < self._shares.get(key, 1.0)}
        self._shares |= lower
        return bool(lower)

    def _with_shares(self, column: SeismicColumn) -> SeismicColumn:
        if not self._shares:
            return column
        keys = {axis: (column.column.storey, column.column.direction_of(axis)) for axis in Axis}
        return column._replace(shares={axis: self._shares[key] for axis, key in keys.items() if key in self._shares})

    def of_bars(
        self, rules: SeismicRules, procedure: ColumnProcedure, sections: Mapping[str, Section]
    ) -> Iterator[tuple[Finding, str | None]]:
        """No joint is let off for its storey's share of strong columns, but those columns carry what it asks."""
        member = procedure.member
        column, first = self._frame.column(member.column.name, member.section, sections), next(iter(member.loads))
        for plane in column.planes:
            for end in joints_of(plane):
                yield from ((each, first) for each in rules.strong_column(rules.quiet, column, plane, end)[1])
        yield from ((each, first) for each in under_wall(rules.quiet, self._frame, procedure))
        yield from ((each, first) for each in at_foot(rules.quiet, procedure, column))
        if (column := self._with_shares(column)).shares:
            findings = check_column(rules.quiet, self._frame, procedure, column).findings
            yield from ((each, None) for each in findings if each.name == "strength")

    def of_joints(
        self, rules: SeismicRules, name: str, section: Section, sections: Mapping[str, Section]
    ) -> list[tuple[Finding, str]]:
        """Only the failures, which follow the section's size and not its steel."""
        if (key := (name, section.shape)) not in self._failing_joints:
            column, first = self._frame.column(name, section, sections), next(iter(self._loads[name]))
            ends = ((plane, end) for plane in column.planes for end in joints_of(plane))
            findings = (each for plane, end in ends for each in rules.joint_shear(rules.quiet, column, plane, end)[1])
            self._failing_joints[key] = [(each, first) for each in findings if each.status is Status.FAIL]
        return self._failing_joints[key]

    def of_ties(
        self,
        rules: SeismicRules,
        name: str,
        sections: tuple[Section, Mapping[str, Section]],
        shears: Mapping[str, tuple[float, float]],
        lap_length: float | None,
    ) -> Iterator[tuple[Finding, str]]:
        """`sections` are the column's own, and all the others."""
        column = self._with_shares(self._frame.column(name, *sections, shears, lap_length))
        first = next(iter(self._loads[name]))
        yield from ((each, first) for each in rules.limits(rules.quiet, column) if each.status is Status.FAIL)
        hoops, _, findings = rules.confinement(rules.quiet, column)
        yield from ((each, first) for each in findings)
        for plane in column.planes:
            worst = _most_sheared(column, plane.axis, shears) or first
            yield from ((each, worst) for each in rules.capacity_shear(rules.quiet, column, plane, hoops)[1])

    def hoop_count(
        self, rules: SeismicRules, name: str, sections: tuple[Section, Mapping[str, Section]], lap_length: float | None
    ) -> float:
        """In the clear height, as they would lie."""
        column = self._frame.column(name, *sections, lap_length=lap_length)
        hoops = rules.confinement(rules.quiet, column).hoops
        height, low, lap = hoops.clear_height or 0.0, hoops.bottom_zone or 0.0, hoops.lap
        high = max(height - (hoops.end_zone or 0.0), low)
        count = (height - (high - low)) / hoops.end_spacing + (high - low) / hoops.spacing
        if lap is None:
            return count
        lapped = max(min(lap.start + lap.length, high) - max(lap.start, low), 0.0)
        return count + lapped * (1 / lap.spacing - 1 / hoops.spacing)


def _most_sheared(column: SeismicColumn, axis: Axis, shears: Mapping[str, tuple[float, float]]) -> str | None:
    names = (name for name in shears if name in column.forces.combinations)
    return max(names, key=lambda name: shears[name][axis is Axis.X], default=None)


def _sections_beyond(code: DesignCode[Any], column: Column) -> list[str]:
    model, counted = code.model, code.seismic_rules.strong_column_frames
    framings = (column.about[axis] for axis, frame in frames_of(model, column).items() if frame in counted)
    ends = (end for each in framings if isinstance(each, Framing) for end in (each.top, each.bottom))
    joints = (end for end in ends if isinstance(end, Joint) and all(beam.has_strengths for beam in end.beams))
    names = (joint.adjoining.column or "" for joint in joints if joint.adjoining)
    return list(dict.fromkeys(model.columns[name].section for name in names if name in model.columns))
