"""What a calculation found: frozen data in N and mm, with stable keys and no sentences."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from calcdoc.codes.common.seismic.outcomes import SeismicOutcome, StoreyShare
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import BuildingBracing, Demand, Loading, Member, MemberAnalysis, Sway
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Storey
from calcdoc.model.problems import Notice
from calcdoc.model.project import Model
from calcdoc.sheet.entries import Entry, Finding, Status


class Occurrence(NamedTuple):
    """A finding at its worst, the combination and axis where that is, and every combination that shares its status."""

    finding: Finding
    combination: str | None = None
    axis: Axis | None = None
    combinations: tuple[str, ...] = ()


@dataclass(frozen=True)
class CheckResult:
    """Everything found under one check's name. It passes only if no part of it failed or went unchecked."""

    governing: Occurrence
    failures: tuple[Occurrence, ...] = ()
    omissions: tuple[Occurrence, ...] = ()

    @property
    def status(self) -> Status:
        return self.governing.finding.status


Checks = Mapping[str, CheckResult]
_CARRYING = ("strength", "stability", "shear", "floor_concrete")
# Limits that a design meets exactly as a matter of course, so that a ratio of 1 in them is no warning.
MET_BY_CHOICE = frozenset(
    ("steel_ratio", "steel_at_laps", "bar_count", "bar_size", "bar_spacing", "cover", "materials", "dimensions")
) | {"ties", "lap_length", "lap_links", "confinement"}
NEAR_TO_FAILING = 0.9


class CombinationResult(NamedTuple):
    """`demand` is the point with the greatest `utilisation`. Both are None when the column is unstable."""

    loading: Loading
    demand: Demand | None
    utilisation: float | None
    capacity_x: float | None
    capacity_y: float | None
    shear_x: float
    shear_y: float
    status: Status

    def capacity(self, axis: Axis) -> float | None:
        return self.capacity_x if axis is Axis.X else self.capacity_y


@dataclass(frozen=True)
class ColumnResult:
    """`governing` is the combination of greatest utilisation, or one in which the column is unstable.

    `second_opinion` is by combination, and bears on no status.
    """

    member: Member
    checks: Checks
    combinations: Mapping[str, CombinationResult] = field(default_factory=dict)
    governing: str | None = None
    lap_length: float | None = None
    notices: tuple[Notice, ...] = ()
    seismic: SeismicOutcome | None = None
    end_zone: float | None = None
    second_opinion: Mapping[str, MemberAnalysis] = field(default_factory=dict)

    @property
    def utilisation(self) -> float | None:
        return None if self.governing is None else self.combinations[self.governing].utilisation

    @property
    def status(self) -> Status:
        """A column does not pass while it is not known to carry its load, or a rule for earthquakes is not checked."""
        if not self.combinations:
            return Status.NOT_CHECKED
        status = _status_of([self.checks])
        unknown = any(self.checks[name].omissions for name in _CARRYING if name in self.checks)
        return Status.NOT_CHECKED if status is Status.PASS and (unknown or self._open_in_earthquake) else status

    @cached_property
    def _open_in_earthquake(self) -> bool:
        return bool(self.seismic and any(each.status is Status.NOT_CHECKED for each in self.seismic.findings))

    @property
    def deciding(self) -> Occurrence:
        """The check behind its status: the worst failure, what leaves it unchecked, or the one nearest to failing."""
        status = self.status

        def weight(name: str) -> tuple[bool, bool, float]:
            finding = self.checks[name].governing.finding
            counts = name in _CARRYING if status is Status.NOT_CHECKED else name not in MET_BY_CHOICE
            # A column that is unstable has no strength either, and the cause says more.
            return finding.status is status, counts, finding.ratio or 0.0

        return self.checks[max(self.checks, key=weight)].governing


@dataclass(frozen=True)
class StoreyStability:
    """The second-order values are None where the iteration diverges."""

    coefficient: float
    greatest_coefficient: float
    p_delta_required: bool
    drift: float
    second_order_drift: float | None
    second_order_shear: float | None


@dataclass(frozen=True)
class StoreyResult:
    storey: Storey
    members: tuple[Member, ...]
    sway: Mapping[Axis, Sway]
    stability: Mapping[Axis, StoreyStability]
    checks: Checks
    shares: Mapping[Axis, StoreyShare] = field(default_factory=dict)


@dataclass(frozen=True)
class SectionDesign:
    """How `auto` was chosen for a section. `findings` say so when nothing passes, and `steps` are for the report.

    `copy_of` is the project's section that this one repeats, where grouping into types has added it.
    """

    required_ratio: float | None
    findings: tuple[Finding, ...] = ()
    steps: tuple[Entry, ...] = ()
    copy_of: str | None = None


@dataclass(frozen=True)
class PreliminarySize:
    axial: float
    area: float
    width: float
    depth: float


Scope = Literal["project", "storey", "section", "column"]


class Item(NamedTuple):
    """An occurrence with what it belongs to. `owner` is empty for the project."""

    scope: Scope
    owner: str
    occurrence: Occurrence


@dataclass(frozen=True, eq=False)
class Calculation:
    """`model` is the `given` one with every `auto` and every estimate filled in. `checks` are the project's own."""

    given: Model
    model: Model
    code: DesignCode[Any]
    bracing: Mapping[Axis, BuildingBracing]
    storeys: Mapping[str, StoreyResult]
    columns: Mapping[str, ColumnResult]
    designs: Mapping[str, SectionDesign]
    section_checks: Mapping[str, Checks]
    sizes: Mapping[str, PreliminarySize]
    checks: Checks
    notices: tuple[Notice, ...]

    @cached_property
    def status(self) -> Status:
        return _status_of(checks for _, _, checks in self._all_checks())

    @property
    def every_check(self) -> Iterator[CheckResult]:
        return (check for _, _, checks in self._all_checks() for check in checks.values())

    @property
    def has_checks(self) -> bool:
        """Whether any check was made, to pass or to fail."""
        return any(check.status is not Status.NOT_CHECKED for check in self.every_check)

    @property
    def has_open_columns(self) -> bool:
        """Whether any loaded column neither passes nor fails."""
        return any(column.combinations and column.status is Status.NOT_CHECKED for column in self.columns.values())

    @cached_property
    def failures(self) -> tuple[Item, ...]:
        return self._items("failures")

    @cached_property
    def omissions(self) -> tuple[Item, ...]:
        """Everything that was not checked."""
        return self._items("omissions")

    def _items(self, kind: str) -> tuple[Item, ...]:
        return tuple(
            Item(scope, owner, occurrence)
            for scope, owner, checks in self._all_checks()
            for check in checks.values()
            for occurrence in getattr(check, kind)
        )

    def _all_checks(self) -> Iterator[tuple[Scope, str, Checks]]:
        yield "project", "", self.checks
        yield from (("storey", name, storey.checks) for name, storey in self.storeys.items())
        yield from (("section", name, checks) for name, checks in self.section_checks.items())
        yield from (("column", name, column.checks) for name, column in self.columns.items())


def _status_of(groups: Iterable[Checks]) -> Status:
    failed = any(check.status is Status.FAIL for checks in groups for check in checks.values())
    return Status.FAIL if failed else Status.PASS
