"""Designs a building as a few types of column, within the number or the extra steel that the engineer allows."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import fields, replace
from itertools import count
from typing import NamedTuple

from calcdoc.checks.results import SectionDesign
from calcdoc.codes.registry import design_code
from calcdoc.design.grouping.assigning import reassigned
from calcdoc.design.grouping.needs import steel_needs
from calcdoc.design.grouping.stacks import Stacks, column_lengths, stacks_in
from calcdoc.design.grouping.variants import Variants
from calcdoc.design.reinforcement.all_sections import choose_reinforcement
from calcdoc.design.reinforcement.candidates import Candidates
from calcdoc.design.reinforcement.search import Search
from calcdoc.design.reinforcement.steps import record_design
from calcdoc.design.reinforcement.trials import Trials
from calcdoc.model.problems import Notice
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.parsing.spelling import fold
from calcdoc.sheet.entries import NOISE, Note, Status
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

Designed = tuple[Model, dict[str, SectionDesign]]

# The shares of the allowed extra steel that are planned for in turn, until the steel really chosen is within it.
_PLANNED_SHARES = (1.0, 0.6, 0.3)


class _Choice(NamedTuple):
    """`volume` is that of the automatic columns' bars and ties, without laps and hooks."""

    variants: Variants
    volume: float


def choose_types(model: Model) -> Designed:
    """As `choose_reinforcement`, but a section may become several, each with some of its columns."""
    pooled, pools = _pooled(model)
    if not pools:
        return choose_reinforcement(model)
    if not any(column.is_loaded for column in model.columns.values()):
        return choose_reinforcement(_noticed(model, Phrase("types.no_loads")))
    reinforced, designs = choose_reinforcement(pooled)
    if _fails(designs) and len(pooled.sections) < len(model.sections):
        pooled, pools = model, {name: name for name in pools}
        reinforced, designs = choose_reinforcement(model)
    if _fails(designs):
        return _noticed(reinforced, Phrase("types.not_grouped")), designs

    code = design_code(reinforced)
    candidates = {name: Candidates(code, pooled.sections[name]) for name in dict.fromkeys(pools.values())}
    whole = _trials(reinforced, candidates)
    stacks = stacks_in(reinforced, steel_needs(whole, list(candidates)))
    chosen, note = _within_allowance(whole, candidates, stacks)
    named, origins = _named(model, chosen.variants, pools)
    if model.design.types and model.design.types < stacks.fewest_types:
        named = _noticed(named, phrase("types.too_few", asked=model.design.types, count=stacks.fewest_types))
    designs |= _recorded(
        named, {name: model.sections[origin] for name, origin in origins.items()}, note, chosen.variants.trials
    )
    return named, {name: designs[name] for name in named.sections if name in designs}


def _fails(designs: Mapping[str, SectionDesign]) -> bool:
    return any(finding.status is Status.FAIL for design in designs.values() for finding in design.findings)


def _noticed(model: Model, message: Phrase) -> Model:
    key = "types" if model.design.types else "extra_steel"
    return replace(model, notices=(*model.notices, Notice(message, ("design", key))))


def _pooled(model: Model) -> tuple[Model, dict[str, str]]:
    """Sections with automatic bars that differ only in name become the first of them, which is given for each."""
    used, firsts, pools = {column.section for column in model.columns.values()}, dict[object, str](), {}
    for name, section in model.sections.items():
        if section.layout is None and name in used:
            alike = tuple(getattr(section, each.name) for each in fields(section) if each.name != "name")
            pools[name] = firsts.setdefault(alike, name)
    sections = {name: section for name, section in model.sections.items() if pools.get(name, name) == name}
    moved = {name: pools[column.section] for name, column in model.columns.items() if column.section in pools}
    return reassigned(model, sections, moved, pools), pools


def _trials(model: Model, candidates: Mapping[str, Candidates]) -> Trials:
    combiner = design_code(model).combiner
    trials = Trials(model, model.sections, {name: combiner.column_loads(c) for name, c in model.columns.items()})
    trials.sections |= {name: found.provisional(0) for name, found in candidates.items()}
    trials.find_coupled_storeys(trials.sections | {name: found.provisional(-1) for name, found in candidates.items()})
    trials.sections |= model.sections
    return trials


def _within_allowance(whole: Trials, candidates: Mapping[str, Candidates], stacks: Stacks) -> tuple[_Choice, Phrase]:
    """No more types than are asked for, and fewer while the extra steel allows."""
    asked, lengths = whole.model.design, column_lengths(whole.model)

    def choice(mergers: int) -> _Choice:
        variants = Variants(whole, candidates, stacks.types(mergers))
        sections = variants.choose()
        weights = {
            name: candidates[whole.columns[c].section].weight(sections[name]) for c, name in variants.of_columns.items()
        }
        return _Choice(variants, sum(weights[name] * lengths[column] for column, name in variants.of_columns.items()))

    required = min(max(len(stacks.marks) - (asked.types or len(stacks.marks)), 0), len(stacks.mergers))
    if asked.extra_steel is None:
        return choice(required), Phrase("types.grouped")
    finest = choice(0)
    planned = [max(stacks.mergers_within(share * asked.extra_steel), required) for share in _PLANNED_SHARES]
    for mergers in dict.fromkeys((*planned, required)):
        chosen = choice(mergers) if mergers > stacks.mergers_within(0.0) else finest
        if chosen.volume <= finest.volume * (1 + asked.extra_steel + NOISE):
            break
    spent = Value(max(chosen.volume / finest.volume - 1, 0.0), Kind.PERCENT)
    return chosen, phrase("types.grouped_for", spent=spent)


def _named(model: Model, variants: Variants, pools: Mapping[str, str]) -> tuple[Model, dict[str, str]]:
    """Variants that came out alike become one section. Also gives the project's section from which each is made.

    A name of the project's stays with the variant that needs least, which a joint that names it has been tried with.
    """
    chosen, origins = variants.trials.sections, dict[str, str]()
    users: dict[object, Counter[str]] = {}
    arrangements: dict[object, Section] = {}

    def alike(origin: str, variant: str) -> object:
        key = pools[origin], chosen[variant].layout, chosen[variant].ties
        arrangements.setdefault(key, chosen[variant])
        return key

    keys = {column: alike(model.columns[column].section, variant) for column, variant in variants.of_columns.items()}
    for column, key in keys.items():
        users.setdefault(key, Counter())[model.columns[column].section] += 1
    names, sections, taken = dict[object, str](), dict[str, Section](), set(map(fold, model.sections))
    for origin in model.sections:
        if origin not in pools:
            sections[origin] = chosen[origin]
            continue
        least = alike(origin, variants.least[pools[origin]])
        own = [key for key, of in users.items() if of.most_common(1)[0][0] == origin and key not in (least, *names)]
        own.sort(key=lambda key: arrangements[key].steel_area)
        for name, key in zip(_names(origin, taken), (least, *own), strict=False):
            names.setdefault(key, name)
            sections[name], origins[name] = replace(arrangements[key], name=name), origin
    return reassigned(model, sections, {column: names[key] for column, key in keys.items()}, {}), origins


def _names(origin: str, taken: set[str]) -> Iterator[str]:
    yield origin
    yield from (name for number in count(2) if fold(name := f"{origin}-{number}") not in taken)


def _recorded(model: Model, given: Mapping[str, Section], note: Phrase, tried: Trials) -> dict[str, SectionDesign]:
    """A name that is left without columns repeats a section that has them, and needs no steps."""
    code, used = design_code(model), {column.section for column in model.columns.values()}
    candidates = {
        name: Candidates(code, replace(section, name=name)) for name, section in given.items() if name in used
    }
    trials, designs = _trials(model, candidates), dict.fromkeys(given, SectionDesign(None))
    trials.governing |= {name: cases for name, cases in tried.governing.items() if name in model.columns}
    for name, found in candidates.items():
        # Making a search finds the cases that govern, where none is known.
        Search(trials, found)
        design = record_design(trials, found, raised=bool(trials.neighbours(name)))
        copy_of = None if given[name].name == name else given[name].name
        designs[name] = replace(design, steps=(Note(note), *design.steps), copy_of=copy_of)
    return designs
