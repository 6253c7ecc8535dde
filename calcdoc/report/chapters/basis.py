"""The design basis: what every later chapter takes for granted."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from calcdoc.checks.results import Calculation
from calcdoc.checks.steps.project import materials_steps
from calcdoc.checks.unused_inputs import unused_inputs
from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.model.problems import key_text
from calcdoc.model.project import Model, Options
from calcdoc.report.chapters.inputs import dimensions, ties
from calcdoc.report.chapters.parts import Chapter, Listing, Part, Remark, joined, listing
from calcdoc.report.chapters.plan import Plan
from calcdoc.report.figures.sign_convention import SignConvention
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Entry, Figure, Given, Heading, Note, Step, TableColumn
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

_MOST_UNUSED = 40


def design_basis(calculation: Calculation, plan: Plan, wording: Wording) -> Chapter:
    model = calculation.model
    materials = [
        Heading(entry.title, entry.level + 1) if isinstance(entry, Heading) else entry
        for entry in materials_steps(calculation)
    ]
    drawn: list[Part] = [Figure(Phrase("report.signs"), SignConvention()), Note(Phrase("report.signs.text"))]
    signs = drawn if plan.has_every_step else [Note(Phrase("report.signs.senses"))]
    sections: dict[str, Sequence[Part]] = {
        "report.materials": materials if plan.has_every_step else list(_values_alone(materials)),
        "report.sections": list(_sections(model, plan)),
        "report.loading": list(_loading(model)),
        "report.signs": signs if model.columns else [],
        "report.options": list(_options(calculation, plan, wording)) if model.columns else [],
        "report.unused": list(_unused(calculation)),
        "report.notes": [Remark(note) for note in model.particulars.notes],
    }
    units = ", ".join(model.units[kind].symbol for kind in (Kind.FORCE, Kind.LENGTH, Kind.STRESS, Kind.MOMENT))
    parts: list[Part] = [Note(phrase("report.basis.text", code=model.code, edition=model.units.name, units=units))]
    for title, content in sections.items():
        if content:
            parts += [Heading(Phrase(title)), *content]
    return Chapter(Phrase("report.basis"), [replace(p, dense=True) if isinstance(p, Listing) else p for p in parts])


def _values_alone(materials: Sequence[Entry]) -> Iterator[Part]:
    """A line for each material, followed by whatever else is said of it."""
    starts = [index for index, entry in enumerate(materials) if isinstance(entry, Heading)]
    for start, end in pairwise([*starts, len(materials)]):
        heading, *entries = materials[start:end]
        assert isinstance(heading, Heading)
        values = [e.values if isinstance(e, Given) else (e.value,) for e in entries if isinstance(e, Given | Step)]
        yield Given(heading.title, tuple(value for some in values for value in some))
        yield from (entry for entry in entries if not isinstance(entry, Given | Step))


def _sections(model: Model, plan: Plan) -> Iterator[Part]:
    """Unless the report is full, none if the columns' sheets have them all."""
    drawn = set() if plan.has_every_step else {model.columns[name].section for name in plan.columns_in_full}
    cover = TableColumn(Phrase("drawing.cover"), kind=Kind.LENGTH)
    heads = ("report.section", "drawing.dimensions", "report.concrete", "report.steel", "report.bars", "report.ties")
    rows = []
    for name, s in model.sections.items():
        reinforcement = (None, None, s.cover) if s.is_auto else (s.bars_label, ties(s), clear_cover(s))
        rows.append((name, dimensions(s), s.concrete.name, s.steel.name, *reinforcement))
    if model.sections.keys() - drawn:
        yield listing((*heads, cover), rows)


def _loading(model: Model) -> Iterator[Part]:
    if model.load_cases:
        heads = ("table.load_case", TableColumn(Phrase("report.sustained"), kind=Kind.PERCENT), "report.kind")
        cases = model.load_cases.values()
        yield listing(heads, ((c.name, float(c.sustained), Phrase(f"report.kind.{c.kind.value}")) for c in cases))
    if model.combinations:
        rows = ((name, combination.expression) for name, combination in model.combinations.items())
        yield replace(listing(("table.combination", "report.factors"), rows), folded=True)
    yield from map(Remark, model.combination_notes)


def _unused(calculation: Calculation) -> Iterator[Part]:
    rows = [
        (key_text(path), joined("comma", *values) if values else None, Phrase(f"unused.{reason}"))
        for path, reason, values in unused_inputs(calculation)
    ]
    if rows:
        yield listing(("report.unused.key", "report.unused.value", "report.unused.reason"), rows[:_MOST_UNUSED])
    if len(rows) > _MOST_UNUSED:
        yield Note(phrase("report.unused.more", count=len(rows) - _MOST_UNUSED))


def _options(calculation: Calculation, plan: Plan, wording: Wording) -> Iterator[Part]:
    """A code may word an option in its own way, at `PREFIX.option.NAME.VALUE`. Only `full` lists defaults."""
    rows = []
    sways = any(sway.sways for storey in calculation.storeys.values() for sway in storey.sway.values())
    for name in calculation.code.options:
        value = getattr(calculation.model.options, name)
        # That the forces are of second order is worth saying of any storey.
        if name == "sway_magnifier" and not sways and value != "second_order_forces":
            continue
        if value == getattr(Options, name) and not plan.has_every_step:
            continue
        code_key = f"{calculation.code.notation.catalogue}.option.{name}.{value}"
        rows.append((f"{name}: {value}", Phrase(code_key if wording.has(code_key) else f"option.{name}.{value}")))
    if rows:
        yield listing(("report.option", "report.meaning"), rows)
