"""What a design code finds, in N and mm. The same types serve every code; what a code lacks is None."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, Storey
from calcdoc.model.loads import Ends
from calcdoc.model.problems import Notice
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Status

if TYPE_CHECKING:
    from calcdoc.mechanics.member.loading import Bending


@dataclass(frozen=True, eq=False)
class Member:
    """A column with its section, its storey and its factored loads by combination."""

    column: Column
    section: Section
    storey: Storey
    loads: Mapping[str, FactoredLoad]


@dataclass(frozen=True)
class BuildingBracing:
    index: float
    braced: bool


class SwayCombination(NamedTuple):
    """A storey in one combination. `findings` count against each of its columns too.

    `magnifier` is None where there is nothing to magnify, and where the storey is unstable.
    `by_drift` is the magnifier that the storey's own drift gives, where that is greater and yet not the one used.
    """

    total_load: float | None = None
    stability_index: float | None = None
    critical_load: float | None = None
    magnifier: float | None = None
    findings: tuple[Finding, ...] = ()
    is_lateral: bool = True
    by_drift: float | None = None


@dataclass(frozen=True)
class Sway:
    """A storey in one direction. `findings` are the storey's alone.

    `gravity` is its stability under the vertical load of each combination, and counts against its columns too.
    """

    sways: bool
    critical_load: float | None = None
    combinations: Mapping[str, SwayCombination] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()
    notices: tuple[Notice, ...] = ()
    gravity: Mapping[str, Finding] = field(default_factory=dict)

    @cached_property
    def magnifiers(self) -> dict[str, float]:
        """Those above 1, by combination."""
        return {name: factor for name, found in self.combinations.items() if (factor := found.magnifier or 1.0) > 1}

    @cached_property
    def drift_magnifiers(self) -> dict[str, float]:
        return {name: found.by_drift for name, found in self.combinations.items() if found.by_drift}

    @cached_property
    def as_drift_shows(self) -> "Sway":
        softer = {name: self.combinations[name]._replace(magnifier=by) for name, by in self.drift_magnifiers.items()}
        return replace(self, combinations={**self.combinations, **softer})

    @cached_property
    def gravity_failures(self) -> dict[str, Finding]:
        return {name: finding for name, finding in self.gravity.items() if finding.status is Status.FAIL}


BRACED = Sway(sways=False)


class MemberAnalysis(NamedTuple):
    """A nonlinear analysis of the whole member. `utilisation` is NaN if it did not converge.

    The catalogue names its `limit` at `member.limit.LIMIT`. `critical` is its most strained section, and `end` the
    worst of those ends that deflection bends.
    """

    utilisation: float
    limit: str
    critical: "Demand"
    end: "Demand | None" = None


class Bow(NamedTuple):
    """The moment that a column's deflection adds, as half a sine wave of this length. Its slope is a shear."""

    moment: float
    length: float


class AxisOutcome(NamedTuple):
    """One column, combination and axis.

    `larger` is the greatest moment with its sign, after every second-order effect but before any minimum, and
    `magnified` says that an effect along the length raised it. `least` is the magnitude at which the minimum moment is
    checked, magnified where the code says so. `design_moment` is a magnitude, and None when the column is unstable.
    `middle` is the moment between the ends where load acts there, before any effect along the length.
    Where a code adds an `imperfection_moment`, `larger` holds it, and `without_imperfection` is that moment otherwise.
    `to_analyse` asks for an analysis of the whole member, whose answer both axes then have as `analysis`.
    `neglected` is a cautious estimate of the factor on `larger` from deflection that a simplified rule leaves out.
    """

    first_order: Ends
    after_sway: Ends | None
    design_moment: float | None
    larger: float = 0.0
    magnified: bool = False
    least: float = 0.0
    findings: tuple[Finding, ...] = ()
    slender: bool = False
    length_factor: float | None = None
    slenderness: float | None = None
    slenderness_limit: float | None = None
    sway_magnifier: float | None = None
    critical_load: float | None = None
    moment_factor: float | None = None
    magnifier: float | None = None
    minimum_moment: float | None = None
    added_moment: float | None = None
    second_order_ratio: float | None = None
    middle: float | None = None
    imperfection_moment: float | None = None
    without_imperfection: float | None = None
    effective_creep: float | None = None
    to_analyse: "Bending | None" = None
    analysis: MemberAnalysis | None = None
    bow: Bow | None = None
    neglected: float = 1.0


class Slenderness(NamedTuple):
    """Whether a column is slender about one axis, by its `ratio` against the `limit`."""

    slender: bool
    length_factor: float
    ratio: float
    limit: float

    def applied_to(self, outcome: AxisOutcome, findings: tuple[Finding, ...]) -> AxisOutcome:
        return outcome._replace(
            findings=findings,
            slender=self.slender,
            length_factor=self.length_factor,
            slenderness=self.ratio,
            slenderness_limit=self.limit,
        )


def larger_end(ends: Ends) -> float:
    return ends.top if abs(ends.top) >= abs(ends.bottom) else ends.bottom


def greatest_moment(ends: Ends, middle: float | None) -> float:
    larger = larger_end(ends)
    return middle if middle is not None and abs(middle) > abs(larger) else larger


def first_order_outcome(ends: Ends, middle: float | None = None) -> AxisOutcome:
    larger = greatest_moment(ends, middle)
    return AxisOutcome(first_order=ends, after_sway=ends, design_moment=abs(larger), larger=larger, middle=middle)


def short_outcome(
    ends: Ends, middle: float | None, findings: tuple[Finding, ...], slenderness: Slenderness
) -> AxisOutcome:
    larger = greatest_moment(ends, middle)
    return AxisOutcome(
        first_order=ends,
        after_sway=ends,
        design_moment=abs(larger),
        larger=larger,
        findings=findings,
        length_factor=slenderness.length_factor,
        slenderness=slenderness.ratio,
        slenderness_limit=slenderness.limit,
        middle=middle,
    )


def outcome_with_minimum(ends: Ends, middle: float | None, design: float, minimum: float) -> AxisOutcome:
    """No second-order effect, under a code whose minimum moment applies to every column."""
    return AxisOutcome(
        first_order=ends,
        after_sway=ends,
        design_moment=design,
        larger=greatest_moment(ends, middle),
        least=minimum,
        minimum_moment=minimum,
        middle=middle,
    )


def unstable_outcome(ends: Ends, findings: Iterable[Finding], slenderness: Slenderness) -> AxisOutcome:
    return slenderness.applied_to(AxisOutcome(ends, after_sway=None, design_moment=None), tuple(findings))


class Turned(NamedTuple):
    """A combination about axes turned anticlockwise by `angle`, once for each framing that the column has."""

    angle: float
    loadings: tuple["Loading", ...]


class Loading(NamedTuple):
    """A combination on a column, with its second-order effects.

    Where those were found about `turned` axes, `about_x` and `about_y` only sum them up.
    """

    load: FactoredLoad
    about_x: AxisOutcome
    about_y: AxisOutcome
    turned: Turned | None = None

    def about(self, axis: Axis) -> AxisOutcome:
        return self.about_x if axis is Axis.X else self.about_y

    @property
    def is_stable(self) -> bool:
        return self.about_x.design_moment is not None and self.about_y.design_moment is not None

    @property
    def about_own_axes(self) -> tuple["Loading", ...]:
        return self.turned.loadings if self.turned else (self,)

    @property
    def turned_findings(self) -> list[Finding]:
        loadings = self.turned.loadings if self.turned else ()
        return [finding for each in loadings for finding in (*each.about_x.findings, *each.about_y.findings)]


class Demand(NamedTuple):
    """A point at which strength is checked. The catalogue names its `place` at `demand.PLACE`."""

    axial: float
    moment_x: float
    moment_y: float
    place: str


class Detailing(NamedTuple):
    """`lap_length` is the lap that the bars need, or None where they may not be lapped or the code gives no rule.

    The ties' closer spacing holds along the laps and over an `end_zone` at each end, where the code has one.
    """

    findings: tuple[Finding, ...]
    lap_length: float | None = None
    end_zone: float | None = None
