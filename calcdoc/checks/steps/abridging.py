"""Chooses, from every step that was recorded, those that the standard report prints.

A step is left out only if it is known to be minor. Its result then appears in a later substitution.
"""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calcdoc.checks.results import NEAR_TO_FAILING
from calcdoc.codes.common.figure_data import AlignmentChart
from calcdoc.codes.common.properties import about
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import (
    Check,
    Comparison,
    Entry,
    Figure,
    Given,
    Heading,
    Note,
    Reading,
    Status,
    Step,
    Table,
    Total,
    Verdict,
)
from calcdoc.sheet.words import Phrase, Value

# By their titles' keys: plain geometry, each member's stiffness, and the section's equilibrium.
MINOR = frozenset(
    (
        *("section.gross_area", "section.gross_inertia", "section.steel_area", "section.steel_inertia"),
        *("section.gyration", "slenderness.minimum_eccentricity", "aci.end_ratio", "ts.end_ratio"),
        *("frame.column_stiffness", "frame.beam_inertia", "frame.beam_stiffness", "ts.beam_stiffness"),
        *("frame.columns_at_joint", "frame.beams_at_joint", "frame.given_ratio", "ts.ratios_in_order"),
        *("aci.tied_factor", "aci.spiral_factor", "strength.resultant_moment", "strength.design_axial"),
        *("strength.block_depth", "strength.block_stress", "strength.block_area", "strength.block_force"),
        *("strength.equilibrium", "strength.equilibrium_key", "strength.governing_demand", "figure.stress_block"),
        *("ecp.beta_method", "ecp.effective_depths", "ecp.load_level", "ecp.beta", "ecp.x_leads.yes", "ecp.x_leads.no"),
        *("ecp.equivalent_moment", "ecp.beta_utilisation"),
        *("ec2.humidity_factor", "ec2.notional_size", "ec2.age_by_cement", "ec2.height_factor", "ec2.bar_gyration"),
        *("ec2.beam_stiffness", "ec2.mechanical_ratio", "ec2.end_moments", "ec2.quasi_permanent"),
        *("ec2.unbraced_ratio", "ec2.bowed_ratio", "ec2.curvature_depth", "ec2.initial_modulus"),
        *("ec2.effective_length", "ec2.creep_coefficient", "ec2.imperfection_moment", "ec2.smaller_moment"),
        *("ec2.relative_axial_force", "ec2.curvature_factor", "ec2.without_imperfection", "ec2.lasting_moment"),
        *("ec2.analysis_peak_strain", "ec2.analysis_ultimate_strain", "member.equilibrium", "member.equilibrium_key"),
    )
)
# Of the section or the load, and so the same about both axes.
_OF_BOTH_AXES = frozenset(
    ("ec2.creep_conditions", "ec2.assumed_creep_conditions", "ec2.given_creep", "ec2.own_creep", "ec2.axial_correction")
)
# Bounds on a method, each with the step that serves it alone. They are printed once they are half used.
_BOUNDS: dict[object, str | None] = {"ec2.below_elastic": "ec2.elastic_buckling_load", "ec2.below_squash": None}
_ANALYSED_ANYWAY = Reading(Phrase("ec2.reading.limit_in_analysis"))
# A limit that is used this far shows the steps that give its two sides.
_HALF_USED = 0.5
_NEAREST_LEVELS = 3
_AXES = tuple(map(about, Axis))
_FACTOR = re.compile(r"\d*\.?\d+")


def abridged(entries: Iterable[Entry]) -> list[Entry]:
    return [_as_line(entry) for entry in entries if _key(entry) not in MINOR]


def abridged_about_axis(entries: Sequence[Entry]) -> list[Entry]:
    bounds = (entry for entry in entries if isinstance(entry, Check) and entry.requirement.key in _BOUNDS)
    distant = [check for check in bounds if (check.ratio or 0.0) < _HALF_USED]
    steps = {_BOUNDS[check.requirement.key] for check in distant} - {None}
    if _ANALYSED_ANYWAY in entries:
        steps.add("ec2.slenderness_limit")
    return abridged(entry for entry in entries if entry not in distant and _key(entry) not in steps)


def worst_at_each_place(demands: Table) -> Table:
    """Of a table whose rows run from a point's name to its utilisation."""
    worst = {
        row[0]: row for row in sorted(demands.rows, key=lambda row: row[-1] if isinstance(row[-1], float) else math.inf)
    }
    return replace(demands, rows=tuple(row for row in demands.rows if row is worst[row[0]]))


def not_said_before(entries: Sequence[Entry], before: Sequence[Entry]) -> list[Entry]:
    return [entry for entry in entries if _key(entry) not in _OF_BOTH_AXES or entry not in before]


def _key(entry: Entry) -> str | None:
    title = entry.title if isinstance(entry, Step | Total | Given | Comparison | Note | Table | Figure) else None
    return title.key if isinstance(title, Phrase) else None


def _as_line(entry: Entry) -> Entry:
    """A table of one row, whose first cell names it and whose others are numbers."""
    if not isinstance(entry, Table) or len(entry.rows) != 1 or entry.footer:
        return entry
    (subject, *cells), heads = entry.rows[0], entry.columns[1:]
    values = [Value(cell, h.kind, h.symbol) for cell, h in zip(cells, heads, strict=True) if isinstance(cell, float)]
    if not isinstance(subject, Phrase) or len(values) < len(cells) or not all(value.symbol for value in values):
        return entry
    return Given(entry.title, tuple(values), entry.clause, subject)


def one_row_a_rule(entries: Sequence[Entry], *, by_choice: bool, results: Iterable[float | None] = ()) -> list[Entry]:
    """The checks, with the steps behind those that fail or nearly do, and the steps that give these `results`.

    A limit that is met `by_choice`, such as a tie spacing, is often met exactly without being in any danger.
    """
    kept = {index for result in results if result for index in _sources(entries, len(entries), [result], levels=1)}
    for index, entry in enumerate(entries):
        if isinstance(entry, Check | Verdict | Note | Reading):
            kept.add(index)
        if isinstance(entry, Check) and (levels := _levels(entry, by_choice=by_choice)):
            own, sources = (
                _since_last_check(entries, index),
                _sources(entries, index, _named_sides(entry), levels=levels),
            )
            if levels == 1:
                kept.update(each for each in sources if each in own or not by_choice)
            else:
                kept.update(sources, (each for each in own if isinstance(entries[each], Comparison | Given)))
    return [entries[index] for index in sorted(kept)]


def leading_to(entries: Sequence[Entry], name: str) -> list[Entry]:
    """The checks of that name, with the steps nearest to them. A chain that was shown whole before is not repeated."""
    kept = set()
    for index, entry in enumerate(entries):
        if isinstance(entry, Reading) or (isinstance(entry, Verdict) and entry.name == name):
            kept.add(index)
        elif isinstance(entry, Check) and entry.name == name:
            kept |= {index, *_sources(entries, index, _named_sides(entry), levels=_NEAREST_LEVELS)}
    return [entries[index] for index in sorted(kept)]


def _named_sides(check: Check) -> list[float]:
    """A limit with no symbol is a fixed number, which no step gives. `0.75 Pc` comes from the step of `Pc`."""
    sides = (check.requirement.demand, check.demand), (check.requirement.limit, check.limit)
    return [amount / float(factor[0] if (factor := _FACTOR.match(symbol)) else 1) for symbol, amount in sides if symbol]


def _levels(check: Check, *, by_choice: bool) -> int:
    used, every = check.ratio or 0.0, 99
    if check.status is Status.FAIL:
        return every
    if used >= NEAR_TO_FAILING:
        return 1 if by_choice else every
    return int(used >= _HALF_USED and not by_choice)


def _since_last_check(entries: Sequence[Entry], end: int) -> range:
    starts = (index for index in reversed(range(end)) if isinstance(entries[index], Heading | Check))
    return range(next(starts, -1) + 1, end)


def _sources(entries: Sequence[Entry], end: int, amounts: Iterable[float], *, levels: int) -> Iterator[int]:
    """The steps before `end` that give these amounts, and those that they rest on, to so many levels."""
    wanted = dict.fromkeys(map(_size, amounts), levels)
    for index in reversed(range(end)):
        match entries[index]:
            case Step(_, arguments, result):
                pass
            case Total(_, Value(result), terms):
                arguments = tuple(term.amount for term in terms)
            case _:
                continue
        if left := wanted.pop(_size(result), 0):
            yield index
            wanted |= dict.fromkeys(map(_size, arguments), left - 1) if left > 1 else {}


def _size(amount: float) -> str:
    return f"{abs(amount):.11g}"


def without_charted(entries: Sequence[Entry]) -> list[Entry]:
    """Without the line that only states what an alignment chart shows, unless a second k stands beside it."""
    charts = (entry.content for entry in entries if isinstance(entry, Figure))
    ratios = [(chart.psi_top, chart.psi_bottom) for chart in charts if isinstance(chart, AlignmentChart)]
    stated = [e for e in entries if isinstance(e, Given) and tuple(v.amount for v in e.values[:-1]) in ratios]
    return [entry for entry in entries if [entry] != stated]


def are_alike(one: Sequence[Entry], other: Sequence[Entry]) -> bool:
    """Whether two axes would print the same lines."""

    def bare(entry: Entry) -> Entry:
        if isinstance(entry, Step | Total | Given | Comparison | Verdict) and entry.subject in _AXES:
            return replace(entry, subject=None)
        return entry._replace(subject=None) if isinstance(entry, Check) and entry.subject in _AXES else entry

    return list(map(bare, one)) == list(map(bare, other))
