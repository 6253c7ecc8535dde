"""What the report says of an automatic design."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.checks.results import SectionDesign
from calcdoc.codes.common import formulas, properties
from calcdoc.design.reinforcement.candidates import Candidates
from calcdoc.design.reinforcement.required_steel import RequiredSteel, least_ratio, required_steel
from calcdoc.design.reinforcement.resizing import GREATEST_GROWTH, smallest_size
from calcdoc.design.reinforcement.search import NEARLY_EQUAL, Search
from calcdoc.design.reinforcement.trials import TrialFinding, Trials
from calcdoc.model.sections import BarSize, PerimeterBars, PointBars, Section
from calcdoc.sheet.entries import Check, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, Words, as_words, phrase

_REQUIRED_RATIO, _REQUIRED_AREA = r"\rho_{\mathrm{req}}", r"A_{s,\mathrm{req}}"
_LEAST_RATIO = r"\rho_{\mathrm{min}}"
_CAUSES_SHOWN = 3
_OF_ALL_SEISMIC_COMBINATIONS = (
    "confinement",
    "strong_column",
    "capacity_shear",
    "joint_shear",
    "joint_anchorage",
    "axial_limit",
    "bond",
)


def record_design(trials: Trials, candidates: Candidates, *, raised: bool) -> SectionDesign:
    section = trials.sections[candidates.section.name]
    cases, sheet = trials.cases_of(section.name), Sheet(trials.model.units, recording=True)
    loaded = [column for column, combinations in cases.items() if combinations]
    failures = trials.failures(cases) if any(trials.unattainable.get(column) for column in cases) else []

    _record_search(sheet, candidates, len(loaded))
    required = required_steel(trials, section) if loaded else None
    if required:
        ratio = Value(required.ratio, Kind.PERCENT, _REQUIRED_RATIO)
        sheet.state("design.required", ratio, Value(required.ratio * section.shape.area, Kind.AREA, _REQUIRED_AREA))
    if raised and not failures and (helped := _helped(trials, candidates, section)):
        sheet.note(
            "design.helps_neighbour" if helped.finding.name == "strong_column" else "design.stiffens_storey",
            cause=_cause(helped),
        )
    elif candidates.section.layout is None and (required or not loaded):
        _record_governing(sheet, required, least_ratio(trials, section))
    shown = "design.chosen"
    if failures:
        overloaded = candidates.section.layout is None and section.name in trials.overloaded
        shown = "design.shown_strongest" if overloaded else "design.shown_otherwise"
    sheet.note(shown, arrangement=arrangement(section))
    sheet(formulas.steel_ratio, properties.steel_area(sheet, section), section.shape.area)
    if failures:
        reason = phrase("design.failed", causes=_causes(failures), advice=_advice(trials, candidates))
        verdict = sheet.verdict("design", Status.FAIL, reason)
    else:
        _record_tie_limit(sheet, trials, candidates, section)
        verdict = sheet.verdict("design", Status.PASS, "design.passed" if loaded else "design.minimum_only")
    return SectionDesign(required.ratio if required else None, (verdict,), tuple(sheet.entries))


def arrangement(section: Section) -> Phrase:
    layout, ties = section.layout, section.ties
    bars = phrase("design.bars", bars=section.bars_label)
    if isinstance(layout, PerimeterBars):
        bars = phrase("design.bars_on_faces", bars=section.bars_label, along_b=layout.along_b, along_h=layout.along_h)
    transverse = phrase(
        "design.spiral" if section.spiral else "design.ties" if ties.legs_b == ties.legs_h == 2 else "design.tie_legs",
        size=ties.size.label,
        spacing=Value(ties.spacing, Kind.LENGTH),
        legs_b=ties.legs_b,
        legs_h=ties.legs_h,
    )
    if ties.end_spacing:
        transverse = phrase("design.hoops", ties=transverse, spacing=Value(ties.end_spacing, Kind.LENGTH))
    return phrase("design.arrangement", bars=bars, ties=transverse)


def _record_search(sheet: Sheet, candidates: Candidates, columns: int) -> None:
    def listed(sizes: Sequence[BarSize]) -> str:
        return ", ".join(size.label for size in sizes)

    section, spacings = candidates.section, candidates.spacings
    if section.layout is None:
        widest = Value(candidates.round_sizes.widest_bar_spacing, Kind.LENGTH)
        sheet.note("design.bars_searched", sizes=listed(candidates.bar_sizes), widest=widest)
    if section.transverse is None:
        key = "design.spirals_searched" if section.spiral else "design.ties_searched"
        sheet.note(key, sizes=listed(candidates.tie_sizes), step=Value(spacings[1] - spacings[0], Kind.LENGTH))
    if columns:
        sheet.note("design.aim", margin=Value(NEARLY_EQUAL - 1, Kind.PERCENT))


def _helped(trials: Trials, candidates: Candidates, section: Section) -> TrialFinding | None:
    """What would fail in another section's column if this one had only the steel that its own columns need."""
    alone = Search(trials, candidates).lightest(verified=section)
    if alone is None or alone.steel_area >= section.steel_area:
        return None
    faults = trials.faults(trials.worst_findings(trials.governing_of(trials.neighbours(section.name)), alone))
    return max(faults, key=lambda fault: fault.severity, default=None)


def _record_governing(sheet: Sheet, required: RequiredSteel | None, least: float | None) -> None:
    if least and (required is None or required.ratio <= least):
        sheet.given("design.minimum_governs" if required else "design.minimum", _LEAST_RATIO, least, Kind.PERCENT)
    elif required and required.governing:
        sheet.note(
            "design.governs", cause=_placed(Phrase(f"check.{required.governing.finding.name}"), required.governing)
        )


def _record_tie_limit(sheet: Sheet, trials: Trials, candidates: Candidates, section: Section) -> None:
    wider = next((spacing for spacing in candidates.spacings if spacing > section.ties.spacing), None)
    if wider:
        trial = replace(section, transverse=replace(section.ties, spacing=wider))
        seen = trials.worst_findings(trials.governing_of(trials.cases_of(section.name)), trial)
        if fault := next(trials.faults(seen), None):
            sheet.note("design.spacing_governs", spacing=Value(wider, Kind.LENGTH), cause=_cause(fault))


def _causes(failures: list[TrialFinding]) -> Words:
    """One for each check. Where a column is unstable, its strength fails only because of that."""
    worst: dict[str, TrialFinding] = {}
    for seen in sorted(failures, key=lambda seen: (not isinstance(seen.finding, Check), -seen.severity)):
        worst.setdefault(seen.finding.name, seen)
    unstable = "stability" in worst
    causes = [o for name, o in worst.items() if not unstable or name == "stability" or isinstance(o.finding, Check)]
    words, *others = (_cause(seen) for seen in causes[:_CAUSES_SHOWN])
    for other in others:
        words = phrase("design.both", first=words, second=other)
    return words


def _cause(seen: TrialFinding) -> Words:
    finding = seen.finding
    return _placed(as_words(finding.requirement.key if isinstance(finding, Check) else f"check.{finding.name}"), seen)


def _placed(title: Words, seen: TrialFinding) -> Words:
    if seen.combination is None or seen.finding.name in _OF_ALL_SEISMIC_COMBINATIONS:
        return phrase("design.rule", rule=title)
    return phrase("design.rule_in_case", rule=title, column=seen.column, combination=seen.combination)


def _advice(trials: Trials, candidates: Candidates) -> Phrase:
    given = candidates.section
    if isinstance(given.layout, PointBars):
        return Phrase("design.bars_are_given")
    larger = smallest_size(trials, candidates)
    if larger is None:
        key = "design.no_size_as_given" if given.layout or given.transverse else "design.no_size"
        return phrase(key, times=GREATEST_GROWTH)
    return phrase(
        f"design.larger_{larger.form}",
        width=Value(larger.shape.width, Kind.LENGTH),
        depth=Value(larger.shape.depth, Kind.LENGTH),
        growth=Value(larger.shape.width / given.shape.width - 1, Kind.PERCENT),
        arrangement=arrangement(larger),
    )
