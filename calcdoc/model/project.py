"""A validated project. Everything is frozen, and amounts are floats in N and mm."""

import datetime
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from calcdoc.model.annex import Annex
from calcdoc.model.confirmations import Confirmation
from calcdoc.model.forces import AnalysisModel, ImportedForces
from calcdoc.model.frame import NO_STOREY, Bracing, Column, PDeltaSettings, Storey
from calcdoc.model.loads import Combination, LoadCase
from calcdoc.model.problems import KeyPath, Notice, Problem, key_text
from calcdoc.model.sections import BarSize, Concrete, Section, Steel
from calcdoc.model.seismic import Seismic
from calcdoc.model.sizing import SizingRequest
from calcdoc.sheet.units import UnitSystem
from calcdoc.sheet.words import Phrase, Text

FORMAT_VERSION = 1

Language = Literal["en", "ar", "both"]


@dataclass(frozen=True)
class Options:
    stiffness: Literal["reinforced", "gross", "refined"] = "reinforced"
    sway_magnifier: Literal["critical_load", "stability_index", "second_order_forces"] = "critical_load"
    gyration: Literal["exact", "approximate"] = "exact"
    moment_signs: Literal["diagram", "member_end"] = "diagram"
    second_order_limit: Literal["larger_end", "each_end", "peak"] = "larger_end"
    second_order: Literal["nominal_curvature", "nominal_stiffness", "general"] = "nominal_curvature"


@dataclass(frozen=True)
class Revision:
    id: str
    date: datetime.date | None = None
    description: Text | None = None
    prepared: Text | None = None
    checked: Text | None = None
    approved: Text | None = None


@dataclass(frozen=True)
class Particulars:
    """The `project` block. `logo` names one of the project's files."""

    name: Text
    number: Text | None = None
    client: Text | None = None
    location: Text | None = None
    firm: Text | None = None
    logo: str | None = None
    revisions: tuple[Revision, ...] = ()
    notes: tuple[Text, ...] = ()

    @property
    def current_revision(self) -> Revision | None:
        return self.revisions[-1] if self.revisions else None

    @property
    def revision_id(self) -> str | None:
        return self.current_revision.id if self.current_revision else None


@dataclass(frozen=True)
class Appearance:
    """The `report` block. Colours are `#rrggbb`. The stylesheet and the templates, by file name, are text."""

    paper: Literal["A4", "Letter"] = "A4"
    arabic_terms: Literal["egypt_gulf", "levant"] = "egypt_gulf"
    colour: str | None = None
    tint: str | None = None
    stylesheet: str | None = None
    templates: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class DesignChoices:
    """The `design` block: the sizes that automatic design may use. Empty means the usual ones of the unit system.

    `types` is the most types of column, and `extra_steel` the share of steel that may be spent on having fewer.
    """

    bar_sizes: tuple[BarSize, ...] = ()
    tie_sizes: tuple[BarSize, ...] = ()
    types: int | None = None
    extra_steel: float | None = None

    @property
    def asks_for_types(self) -> bool:
        return self.types is not None or self.extra_steel is not None


def _nowhere(path: KeyPath) -> int | None:
    return None


@dataclass(frozen=True)
class Source:
    """Where a project came from.

    `files` holds the bytes of everything read, by POSIX path from the project's folder, with the project file first
    (for a project built in Python, the same project written as YAML). `label` names that file in messages, and
    `line_of` gives the line of a key, or of the nearest key above it that exists. `paths` are the files on
    disk, which no output may replace.
    """

    files: Mapping[str, bytes] = field(default_factory=dict)
    label: str | None = None
    line_of: Callable[[KeyPath], int | None] = _nowhere
    paths: tuple[Path, ...] = ()

    def problem(self, path: KeyPath, message: str, remedy: str) -> Problem:
        return Problem(message, remedy, key_text(path), self.label, self.line_of(path))


@dataclass(frozen=True, eq=False)
class Model:
    """`combination_notes` say which standard set the combinations came from and what it assumes."""

    particulars: Particulars
    code: str
    units: UnitSystem
    language: Language = "both"
    options: Options = Options()
    appearance: Appearance = field(default_factory=Appearance)
    design: DesignChoices = DesignChoices()
    concretes: Mapping[str, Concrete] = field(default_factory=dict)
    steels: Mapping[str, Steel] = field(default_factory=dict)
    sections: Mapping[str, Section] = field(default_factory=dict)
    load_cases: Mapping[str, LoadCase] = field(default_factory=dict)
    combinations: Mapping[str, Combination] = field(default_factory=dict)
    combination_notes: tuple[Phrase, ...] = ()
    storeys: Mapping[str, Storey] = field(default_factory=dict)
    columns: Mapping[str, Column] = field(default_factory=dict)
    bracing: Bracing | None = None
    p_delta: PDeltaSettings | None = None
    sizing: Mapping[str, SizingRequest] = field(default_factory=dict)
    forces: ImportedForces | None = None
    confirmations: tuple[Confirmation, ...] = ()
    analysis: AnalysisModel | None = None
    notices: tuple[Notice, ...] = ()
    source: Source = field(default_factory=Source)
    seismic: Seismic | None = None
    annex: Annex | None = None

    def storey_of(self, column: Column) -> Storey:
        return self.storeys[column.storey] if column.storey else NO_STOREY
