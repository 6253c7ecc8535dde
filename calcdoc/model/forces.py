"""What was taken from a table of forces or an analysis model, and what became of each row."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from calcdoc.model.axis import Axis
from calcdoc.sheet.words import Phrase, Text

StoreyLoads = Literal["from_table", "sum_of_columns"]
SkipCause = Literal["modal", "case", "unfactored", "column", "heading", "unneeded", "beam", "not_concrete", "shape"]


@dataclass(frozen=True)
class SkippedRows:
    """`names` are the cases or columns concerned, and `reason` is the engineer's own."""

    cause: SkipCause
    rows: int
    names: tuple[str, ...] = ()
    reason: Text | None = None


@dataclass(frozen=True)
class Torsion:
    """The largest in any row that is used."""

    moment: float
    column: str
    case: str


@dataclass(frozen=True)
class TableFile:
    """`sheet` is that of its forces. A file may instead hold only other tables, such as those of storeys."""

    name: str
    sheet: str | None
    has_forces: bool


@dataclass(frozen=True, eq=False)
class ImportedForces:
    """`file` and `sheet` are those of the first table of forces, and `files` has every file.

    `rows` is `used_rows` and those `skipped`. Rows at the same station and in an identical pair count as used.

    `cases` are those used, of which some are `envelopes`, `identical_pairs` of Max and Min, `unsigned` or `stepped`.
    `variants` gives the combination for which each further load stands. `peaked` columns have such a load for a moment
    between the ends, and `bowed` ones are taken to carry a transverse load. `global_x` is None for a plain table.

    `headers` has the table's own header for each of ours. `joined` names the pieces of each column that was put
    together, and `unheld` the columns that are checked over a greater length about some axis. The clear height of
    those `heightened` allows for shallower beams, and the moments of those `interpolated` follow from their shears.
    `reduced` has the factor on live load of each column whose cases were combined on reading.
    Unless the table `has_storeys`, a rule's storey does not select columns but places them.
    """

    file: str
    sheet: str | None
    layout: str
    units: tuple[str, ...]
    rows: int
    used_rows: int
    skipped: tuple[SkippedRows, ...]
    cases: tuple[str, ...]
    factored: bool
    second_order: bool
    global_x: Axis | None
    sustained_given: bool
    envelopes: tuple[str, ...]
    identical_pairs: tuple[str, ...]
    unsigned: tuple[str, ...]
    stepped: tuple[str, ...]
    variants: Mapping[str, str]
    peaked: tuple[str, ...]
    bowed: tuple[str, ...]
    turned: tuple[str, ...]
    clear_heights_from_table: bool
    storey_loads: StoreyLoads | None
    drift_cases: tuple[str, ...]
    typed_storeys: tuple[str, ...]
    torsion: Torsion | None
    files: tuple[TableFile, ...]
    units_stated: bool
    headers: Mapping[str, str]
    downward: tuple[str, ...]
    joined: Mapping[str, tuple[str, ...]]
    unheld: tuple[str, ...]
    heightened: tuple[str, ...]
    interpolated: tuple[str, ...]
    reduced: Mapping[str, float]
    has_storeys: bool


@dataclass(frozen=True, eq=False)
class AnalysisModel:
    """The model that gave the project its columns. `blocks` has what it gave to the project's other blocks, as typed.

    `statements` say what was taken from it. `assumed` has the columns concerned by each reading that it left open, and
    `omissions` what it holds that is not checked.
    """

    files: tuple[str, ...]
    program: str
    members: int
    columns: int
    blocks: Mapping[str, Any]
    statements: tuple[Phrase, ...]
    assumed: Mapping[Phrase, tuple[str, ...]]
    omissions: tuple[Phrase, ...]


def account_tree(rows: int, used: int, skipped: tuple[SkippedRows, ...]) -> dict[str, Any]:
    return {
        "total": rows,
        "used": used,
        "skipped": [
            {
                "cause": some.cause,
                "rows": some.rows,
                "names": list(some.names),
                "reason": some.reason and some.reason.en,
            }
            for some in skipped
        ],
    }
