"""The rules that are applied as a project is read, and so pass through no sheet: combinations, and sizes of bars."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from calcdoc.codes.common.standard_sets import LR, D, E, H, L, R, Rule, S, StandardSet, T, W
from calcdoc.codes.registry import EDITIONS, STANDARD_SETS
from calcdoc.model.axis import Axis
from calcdoc.model.loads import LoadCase, LoadKind
from calcdoc.model.project import Model
from calcdoc.model.sections import US_BARS
from calcdoc.model.seismic import Seismic
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.schema.seismic import SeismicEntry
from calcdoc.parsing.yaml_document import Document
from calcdoc.reading.blocks.seismic import read_seismic
from calcdoc.sheet.clauses import Clause, Sourcing

_SET, _SEISMIC_SET, _ADDITIONS = "rules.standard_set", "rules.seismic_set", "rules.seismic_additions"
_BARS = "rules.us_bars", Clause("", Sourcing.MEMORY, "ASTM A615")
# Each has the sourcing of its weakest line. What is not listed cites its standard as a whole, from memory.
_SET_CLAUSES = {
    "ACI 318": Clause("5.3.1", Sourcing.CONFIRMED),
    "ASCE 7-05": Clause("2.3.2", Sourcing.CONFIRMED),
    "ASCE 7-10": Clause("2.3.2", Sourcing.CONFIRMED),
    "ASCE 7-16": Clause("2.3.1", Sourcing.MEMORY),
    "ECP 203": Clause("3-2-1-1", Sourcing.MEMORY),
    "TS 500": Clause("6.2.6", Sourcing.MEMORY),
}
_SEISMIC_SET_CLAUSES = {"TS 500": Clause("4.4.4", Sourcing.MEMORY, "TBDY 2018")}
_ADDITION_CLAUSES = {
    "ACI 318": Clause("12.3.4, 12.4.2, 12.5.3", Sourcing.MEMORY, "ASCE 7"),
    "TBDY 2018": Clause("4.4.2, 4.4.3", Sourcing.CONFIRMED, "TBDY 2018"),
}
_SYMBOLS = {D: "D", L: "L", LR: "L_{r}", S: "S", R: "R", W: "W", E: "E", T: "T", H: "H"}
# No set has this factor, so it shows where the project's own goes.
_LIVE_FACTOR, _MOST_COMBINATIONS, _AND = 0.4321, 10_000, r" ,\quad "


class Table(NamedTuple):
    """`rows` are in LaTeX. `outcome` is what it makes of sample loads, and counts in its fingerprint."""

    key: str
    clause: Clause
    rows: list[str]
    outcome: str = ""
    is_foreign: bool = False


def tables_used(model: Model) -> Iterator[tuple[str, Clause]]:
    notes = {note.key: dict(note.blanks) for note in model.combination_notes}
    if name := str(notes.get("combinations.standard", {}).get("standard", "")):
        is_replaced = model.seismic and STANDARD_SETS[name].seismic_rules
        yield (_SEISMIC_SET, _seismic_set_clause(name)) if is_replaced else (_SET, _set_clause(name, model.code))
    if "combinations.seismic" in notes:
        yield _ADDITIONS, _additions_clause(model.code)
    sections = (section for section in model.sections.values() if not section.is_auto)
    if any(each.ties.size.number or any(size.number for *_, size in each.placed_bars) for each in sections):
        yield _BARS


def tables(code: str) -> Iterator[Table]:
    for name, standard in STANDARD_SETS.items():
        is_foreign = name not in EDITIONS[code].standard_sets
        yield Table(_SET, _set_clause(name, code), _rows(standard), _spelt_out(standard), is_foreign)
        if standard.seismic_rules:
            replaced = replace(standard, rules=standard.seismic_rules)
            yield Table(_SEISMIC_SET, _seismic_set_clause(name), _rows(replaced), _spelt_out(replaced), is_foreign)
    if EDITIONS[code].seismic.frames:
        yield _additions(code)
    sizes = (
        rf"\text{{No. {number}}}:\ {diameter:.3f}\,\mathrm{{in}},\ {area:.2f}\,\mathrm{{in}}^{{2}}"
        for number, (diameter, area) in US_BARS.items()
    )
    yield Table(*_BARS, list(sizes), str(list(US_BARS.values())))


def _set_clause(name: str, code: str) -> Clause:
    clause = _SET_CLAUSES.get(name, Clause("", Sourcing.MEMORY))
    return clause if name == EDITIONS[code].title and clause.number else replace(clause, standard=name)


def _seismic_set_clause(name: str) -> Clause:
    return _SEISMIC_SET_CLAUSES.get(name, Clause("", Sourcing.MEMORY, name))


def _additions_clause(code: str) -> Clause:
    title = EDITIONS[code].seismic.title
    return _ADDITION_CLAUSES.get(title, Clause("", Sourcing.MEMORY, title))


def _rows(standard: StandardSet) -> list[str]:
    rows = [_combination(rule) for rule in standard.rules(_LIVE_FACTOR)]
    if standard.least_live_factor is not None:
        rows.append(rf"f_{{L}} = {standard.live_factor:g}{_AND}f_{{L}} \ge {standard.least_live_factor:g}")
    return rows


def _combination(rule: Rule) -> str:
    return " + ".join(map(_term, filter(None, ({D: rule.dead}, rule.leading, *rule.companions))))


def _term(factors: Mapping[LoadKind, float]) -> str:
    def factored(kind: LoadKind) -> str:
        factor = "f_{L}" if factors[kind] == _LIVE_FACTOR else f"{factors[kind]:g}"
        return rf"{factor}\,{_SYMBOLS.get(kind, kind.name[0])}"

    loads = r"\ |\ ".join(map(factored, factors))
    return f"({loads})" if len(factors) > 1 else loads


def _spelt_out(standard: StandardSet) -> str:
    """With a case of each kind, and an earthquake along each direction."""
    cases = [LoadCase(str(kind), kind, 0.0) for kind in standard.kinds if kind is not E]
    cases += [LoadCase(f"E{axis}", E, 0.0, along=axis) for axis in Axis]
    combinations = standard.combinations(cases, standard.live_factor, _MOST_COMBINATIONS).values()
    return str(sorted(sorted((case, round(f, 9)) for case, f in each.factors.items()) for each in combinations))


def _additions(code: str) -> Table:
    terms = EDITIONS[code].seismic
    seismic = _as_read(code, terms.frames[0])
    redundancies = [terms.usual_redundancy([frame], each) for frame in terms.frames for each in (None, *"ABCDEF")]
    rows = [
        r"E = \rho\,(\pm E_{1} \pm k_{E}\,E_{2})",
        rf"k_{{E}} = {seismic.orthogonal:g}{_AND}k_{{E}} \ge {terms.least_orthogonal:g}",
        rf"E_{{v}} = {seismic.vertical:g}\,S_{{DS}}\,D",
        _AND.join(rf"\rho = {each:g}" for each in sorted(set(redundancies))),
    ]
    # One line of each kind, so that a change to a set lapses only that set.
    sample = StandardSet(lambda _: [Rule(1.0, {E: 1.0}), Rule(0.9, {E: 1.0}), Rule(1.0, {W: 1.0})], "", "")
    return Table(_ADDITIONS, _additions_clause(code), rows, f"{redundancies} {_spelt_out(sample.under(seismic))}")


def _as_read(code: str, frame: str) -> Seismic:
    """Of a project that gives only its class of frame, and an SDS of 1."""
    entry = SeismicEntry.model_construct(frame=frame, SDS=1.0)
    return read_seismic(entry, code, Diagnostics(Document(), None), is_standard=False)
