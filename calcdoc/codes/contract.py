"""The contract that a design code meets.

Every procedure takes a Sheet and runs twice: quietly for all columns and combinations, and recording for those that
the report shows. Input that a code cannot use raises InputError.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar, TypeVarTuple

from calcdoc.codes.common.demands import about_x_and_y, strength_demands
from calcdoc.codes.common.loading import Combiner, FactoredLoad
from calcdoc.codes.common.span import middle_moment
from calcdoc.codes.common.strength import SectionStrength
from calcdoc.codes.outcomes import (
    AxisOutcome,
    BuildingBracing,
    Demand,
    Detailing,
    Loading,
    Member,
    Sway,
    first_order_outcome,
)
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Storey
from calcdoc.model.problems import Problem
from calcdoc.model.project import Model
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.clauses import Clause, Sourcing
from calcdoc.sheet.entries import Finding
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

if TYPE_CHECKING:
    from calcdoc.codes.common.seismic.rules import SeismicRules

BucklingT = TypeVar("BucklingT")
Answer = TypeVar("Answer")
Arguments = TypeVarTuple("Arguments")


@dataclass(frozen=True)
class Notation:
    """A code's own symbols, for the tables and figures that all codes share.

    `catalogue` is the prefix of its catalogue keys; a symbol's meaning is at `PREFIX.symbol.NAME`, or else at
    `symbol.NAME`. `axis_columns` are the fields of AxisOutcome in the table of all combinations, with their symbols.
    `sustained` is empty if the code has no use for it. `spellings` replace the shared symbols, and the catalogue's
    `PREFIX.own.KEY` replaces the shared `KEY`.
    """

    catalogue: str
    axial: str
    sustained: str
    shear: str
    design_moment: str
    clear_height: str
    axis_columns: tuple[tuple[str, str, Kind], ...]
    spellings: tuple[tuple[str, str], ...] = ()
    # Whether loads by case have a factored sustained part, or creep comes from the unfactored cases.
    sustains_factored_cases: bool = True

    def spell(self, symbol: str) -> str:
        return dict(self.spellings).get(symbol, symbol)


class DesignCode(ABC, Generic[BucklingT]):
    """One project under one code. BucklingT is whatever the code works out once for a column's axis."""

    notation: ClassVar[Notation]
    # The options that it reads. The report lists these.
    options: ClassVar[tuple[str, ...]]
    # The metric sizes that automatic design tries, and the smallest side that preliminary sizing gives, in mm.
    bar_diameters: ClassVar[tuple[float, ...]] = (12, 14, 16, 18, 20, 22, 25, 28, 32)
    tie_diameters: ClassVar[tuple[float, ...]] = (10, 12, 14, 16)
    least_side: ClassVar[float] = 200
    # Whether second-order effects multiply the moments, rather than add to them.
    magnifies_moments: ClassVar[bool] = True
    # Whether its own procedure for a sway storey goes on to magnify between the ends, as for a braced column.
    magnifies_between_ends: ClassVar[bool] = False
    # The rule for a column's load through a weaker floor. A code that has none here borrows ACI's.
    floor_clause: ClassVar[Clause] = Clause("15.5", Sourcing.MEMORY, "ACI 318-19")
    # What a project may give and this code makes no use of, by the keys of checks/unused_inputs.py.
    ignored_inputs: ClassVar[frozenset[str]] = frozenset()

    def __init__(self, model: Model) -> None:
        self.model = model
        self.combiner = Combiner(model)
        self._remembered: dict[tuple[Any, ...], Any] = {}

    def once(self, sheet: Sheet, work: Callable[[Sheet, *Arguments], Answer], *arguments: *Arguments) -> Answer:
        """Do work that many columns or combinations share only once, unless it is being recorded."""
        if sheet.recording:
            return work(sheet, *arguments)
        key = (work, *arguments)
        try:
            return self._remembered[key]  # type: ignore[no-any-return]
        except KeyError:
            answer = self._remembered[key] = work(sheet, *arguments)
            return answer

    @cached_property
    def seismic_rules(self) -> "SeismicRules":
        """The class `Rules` of its package's `seismic/rules.py`, which only a project with `seismic` loads."""
        package = type(self).__module__.rpartition(".")[0]
        rules: SeismicRules = import_module(f"{package}.seismic.rules").Rules(self, self.model.seismic)
        return rules

    @abstractmethod
    def problems(self) -> Iterable[Problem]:
        """What is valid in a project file but not under this code."""

    def omissions(self, sheet: Sheet) -> Sequence[Finding]:
        """What the code asks of every project, and is not checked."""
        return ()

    def record_parameters(self, sheet: Sheet) -> None:
        """The values that it leaves to each country, under a heading, for the design basis."""

    @abstractmethod
    def concrete_modulus(self, sheet: Sheet, concrete: Concrete) -> float: ...

    @abstractmethod
    def record_concrete(self, sheet: Sheet, concrete: Concrete) -> None:
        """The material's part of the design basis."""

    @abstractmethod
    def record_steel(self, sheet: Sheet, steel: Steel) -> None: ...

    @abstractmethod
    def sizing_area(self, sheet: Sheet, axial: float, concrete: Concrete, steel: Steel, steel_ratio: float) -> float:
        """The concrete area that a short tied column needs for a factored axial load."""

    def bracing(self, sheet: Sheet) -> Mapping[Axis, BuildingBracing]:
        """The building's bracing in each direction, where the code judges it as a whole."""
        return {}

    @abstractmethod
    def storey(self, sheet: Sheet, storey: Storey, direction: Axis, members: Sequence[Member]) -> Sway | None:
        """Class a storey in one direction. None where the project does not say and no column needs to know."""

    @abstractmethod
    def buckling(self, sheet: Sheet, member: Member, axis: Axis, framing: Framing, sway: Sway) -> BucklingT:
        """Effective length and all else about an axis that no load changes."""

    def is_always_short(self, buckling: BucklingT) -> bool:
        """Whether no load can make the column slender. Saying so only saves work."""
        return False

    @abstractmethod
    def bending(self, sheet: Sheet, buckling: BucklingT, load: FactoredLoad, sway: Sway) -> AxisOutcome:
        """Slenderness and second-order moments in one combination."""

    def restrained_bending(self, sheet: Sheet, section: Section, axis: Axis, load: FactoredLoad) -> AxisOutcome:
        """The moments about an axis that cannot buckle."""
        moments = load.about(axis)
        return first_order_outcome(moments.total, middle_moment(sheet, moments.total, moments.free))

    def analysed(self, sheet: Sheet, member: Member, loadings: list[Loading]) -> list[Loading]:
        """With an `analysis` of the whole member about both axes at once, where the code makes one."""
        return loadings

    @property
    def analysing(self) -> "DesignCode[Any] | None":
        """The same project with every member `analysed`, where the code offers that."""
        return None

    def demands(self, sheet: Sheet, strength: SectionStrength, loading: Loading) -> list[Demand]:
        """The points at which a stable column's strength is checked."""
        if loading.turned is None:
            return self.own_demands(sheet, strength, loading, symmetric=strength.is_symmetric)
        angle, loadings = loading.turned
        turned = (self.own_demands(sheet.quiet(), strength, each, symmetric=False) for each in loadings)
        return [about_x_and_y(demand, angle) for demands in turned for demand in demands]

    def own_demands(
        self, sheet: Sheet, strength: SectionStrength, loading: Loading, *, symmetric: bool
    ) -> list[Demand]:
        """About the loading's own axes. Unless the section is `symmetric` about them, signs matter."""
        sheet.reading("reading.demands")
        return strength_demands(loading, symmetric)

    @abstractmethod
    def strength(self, sheet: Sheet, section: Section) -> SectionStrength:
        """The section's failure surface. Records the limits that no load changes."""

    @abstractmethod
    def shear(
        self, sheet: Sheet, section: Section, load: FactoredLoad, along_x: float, along_y: float
    ) -> Sequence[Finding]:
        """Check shears, as magnitudes of which at least one is not zero, at the end whose axial force is the worse."""

    @abstractmethod
    def detailing(self, sheet: Sheet, member: Member, loadings: Sequence[Loading]) -> Detailing: ...
