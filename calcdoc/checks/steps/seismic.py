"""The steps of the design for earthquakes: of the building, of a storey and of a column.

Short of full depth, a column has its figures, the rules that it uses most, and the steps of the one that governs.
"""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from calcdoc.checks.results import Calculation
from calcdoc.checks.seismic.building import SeismicBuilding, project_findings
from calcdoc.checks.steps.abridging import leading_to
from calcdoc.codes.common.seismic.column import SeismicColumn
from calcdoc.codes.common.seismic.figure_data import HoopElevation, JointFreeBody
from calcdoc.codes.common.seismic.joints import joint_size
from calcdoc.codes.common.seismic.outcomes import SeismicOutcome
from calcdoc.codes.common.seismic.strengths import sides
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.sheet.entries import (
    Check,
    Comparison,
    Entry,
    Figure,
    Finding,
    Given,
    Heading,
    Note,
    Reading,
    Status,
    Verdict,
)
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase, Value, phrase

# The checks of which the one that governs shows its steps. Spacings are often met exactly, by choice.
_ARGUED = ("seismic.hoop_amount", "seismic.strong_column", "seismic.joint_check", "seismic.shear_")
# Notes that are only steps of a check, and the branches that a checker must see when they are taken.
_MINOR_NOTES = ("aci.seismic.joint_conditions", "aci.seismic.joint_faces", "seismic.no_joint_rule")
_TELLING = ("seismic.light_load", "aci.seismic.brittle", "aci.seismic.heavy_load", "ts.seismic.two_thirds")
_GEOMETRY = ("seismic.end_zone", "seismic.core_side", "seismic.core_area", "ts.seismic.hoop_side", "shear.tie_area")
# As many as fit on one page with the figures.
_MOST_ROWS, _MOST_STEPS = 12, 3


def seismic_building_steps(calculation: Calculation) -> list[Entry]:
    """Empty without `seismic`. It includes each storey's share of strong columns, where some joints are weak."""
    if (seismic := calculation.model.seismic) is None:
        return []
    sheet = Sheet(calculation.model.units, recording=True)
    sheet.heading("seismic.title")
    sheet.note("seismic.frames", **{f"along_{way}": _named(frame) for way, frame in seismic.frames.items()})
    if seismic.category:
        sheet.note("seismic.category", category=seismic.category)
    factors = (seismic.acceleration, "S_DS"), (seismic.overstrength, calculation.code.seismic_rules.overstrength)
    if given := [Value(factor, symbol=symbol) for factor, symbol in factors if factor is not None]:
        sheet.state("seismic.factors", *given)
    project_findings(calculation.code, sheet)
    for name, storey in calculation.storeys.items():
        if storey.shares:
            sheet.heading("seismic.weak_columns", 2, storey=name)
            names = [member.column.name for member in storey.members]
            outcomes = {each: found for each in names if (found := calculation.columns[each].seismic)}
            _building(calculation).shares(sheet, names, outcomes)
    return sheet.entries


def seismic_column_steps(calculation: Calculation, name: str, *, in_full: bool) -> list[Entry]:
    """Empty without `seismic`."""
    result = calculation.columns[name]
    if result.seismic is None:
        return []
    storey, building = calculation.storeys.get(result.member.storey.name), _building(calculation)
    shares, sheet = storey.shares if storey else {}, Sheet(calculation.model.units, recording=True)
    outcome, column = building.check(sheet, name, shares), building.column(name, shares)
    frames = [_named(outcome.about[axis].frame) for axis in Axis]
    title = phrase("seismic.column_frames", about_x=frames[0], about_y=frames[1])
    heading = Heading(phrase("seismic.column_frame", frame=frames[0]) if frames[0] == frames[1] else title)
    figures = [*_elevation(column, outcome), *_free_body(sheet.quiet(), column, outcome, sheet.entries)]
    on_sheet = [check.governing.finding for check in result.checks.values()]
    return [heading, *figures, *(sheet.entries if in_full else _argument(sheet.entries, on_sheet))]


def _named(frame: str) -> Phrase:
    return Phrase(f"seismic.frame.{frame}")


def _building(calculation: Calculation) -> SeismicBuilding:
    sways = {name: storey.sway for name, storey in calculation.storeys.items()}
    return SeismicBuilding(calculation.code, calculation.columns, sways)


def _elevation(column: SeismicColumn, outcome: SeismicOutcome) -> Iterator[Figure]:
    framings = [each for each in column.column.about.values() if isinstance(each, Framing)]
    if (height := outcome.hoops.clear_height) and framings:
        framing = max(framings, key=lambda each: each.clear_height)
        content = HoopElevation(outcome.hoops, height, column.section.ties.size.label, framing.top, framing.bottom)
        yield Figure(Phrase("seismic.figure.hoops"), content)


def _free_body(
    quiet: Sheet, column: SeismicColumn, outcome: SeismicOutcome, entries: Sequence[Entry]
) -> Iterator[Figure]:
    """Of the joint that is most used."""
    worst = _worst_joint(entries)
    for plane, end in ((each, end) for each in column.planes for end in each.ends):
        if worst and end.place == worst.subject and (forces := outcome.about[plane.axis].joints[end.side].forces):
            content = JointFreeBody(
                forces=forces,
                depth=joint_size(quiet, column.section, plane.axis).depth,
                beam_depth=max(beam.depth for beam in end.beams),
                beams=sum(map(bool, sides(end.beams))),
                has_above=end.side == "bottom" or end.beyond is not None,
                has_below=end.side == "top" or end.beyond is not None,
                strength=worst.requirement.limit,
            )
            yield Figure(phrase("seismic.figure.joint", place=end.place), content)


def _use(check: Check) -> float:
    return math.inf if check.ratio is None else check.ratio


def _argument(entries: Sequence[Entry], on_sheet: Sequence[Finding]) -> list[Entry]:
    """Whatever the column's sheet quotes must be found here."""
    rules: dict[Hashable, Check] = {}
    said: dict[Hashable, Entry] = {}
    for entry in entries:
        if isinstance(entry, Check):
            rules[entry.requirement] = max(rules.get(entry.requirement, entry), entry, key=_use)
        elif isinstance(entry, Verdict):
            # The same reason in several places is given once.
            known = (entry.name, entry.reason) in said
            said[entry.name, entry.reason] = replace(entry, subject=None) if known else entry
        elif isinstance(entry, Note | Reading) and _key(entry) not in _MINOR_NOTES:
            said.setdefault(entry.title, entry)
    branches = {
        e.criterion: e for e in entries if isinstance(e, Comparison) and e.outcome and e.criterion.key in _TELLING
    }
    bounds = [entry for entry in entries if isinstance(entry, Given) and _key(entry) == "seismic.axial_range"]
    return [
        *bounds,
        *_beams_of_worst_joint(entries),
        *branches.values(),
        *_rows(entries, list(rules.values()), on_sheet),
        *said.values(),
    ]


def _beams_of_worst_joint(entries: Sequence[Entry]) -> list[Given]:
    """Those of the joint that is drawn."""
    worst = _worst_joint(entries)
    beams = (entry for entry in entries if isinstance(entry, Given) and _key(entry) == "seismic.beam")
    return [beam for beam in beams if worst and beam.subject == worst.subject]


def _worst_joint(entries: Sequence[Entry]) -> Check | None:
    checks = (entry for entry in entries if isinstance(entry, Check) and entry.name == "joint_shear")
    return max(checks, key=_use, default=None)


def _rows(entries: Sequence[Entry], checks: Sequence[Check], on_sheet: Sequence[Finding]) -> list[Entry]:
    """The rule that governs comes first, after its steps. Those that are least used share a line."""
    argued = [c for c in checks if str(c.requirement.key).startswith(_ARGUED) or c.status is Status.FAIL]
    others = sorted((c for c in checks if c not in argued and c not in on_sheet), key=_use, reverse=True)
    unlisted = others[max(_MOST_ROWS - (len(checks) - len(others)), 0) :]
    worst = max(argued, key=_use, default=None)
    rows: list[Entry] = [*_steps_to(entries, worst), worst] if worst else []
    rows += (check for check in checks if check is not worst and check not in unlisted)
    if unlisted:
        rows.append(Note(phrase("seismic.other_rules", count=len(unlisted), ratio=Value(round(_use(unlisted[0]), 2)))))
    return rows


def _key(entry: Entry) -> str:
    title = getattr(entry, "title", None)
    return title.key if isinstance(title, Phrase) else ""


def _steps_to(entries: Sequence[Entry], check: Check) -> list[Entry]:
    end = entries.index(check)
    start = max(index for index in range(end) if isinstance(entries[index], Heading))
    steps = [entry for entry in entries[start:end] if not isinstance(entry, Check | Verdict | Reading)]
    nearest = [entry for entry in leading_to([*steps, check], check.name)[:-1] if _key(entry) not in _GEOMETRY]
    return nearest[-_MOST_STEPS:]
