"""What every code asks of a storey before it judges its sway."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calcdoc.codes.common.loading import Combiner, case_term
from calcdoc.codes.outcomes import Member
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing, Lateral, Storey
from calcdoc.model.problems import Notice, Problem
from calcdoc.model.project import Model
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

_NAMES_SHOWN = 3
_MOST_DESCRIBED = 24
_TIED = 1 - 1e-4
_NEARLY_FIXED_SWAY, _PARTLY_FIXED = 1.05, 0.7
# No column with an end that turns freely has a smaller sway k.
LEAST_CANTILEVER_FACTOR = 2.0


class Group(NamedTuple):
    """Columns of one storey that have the same section and framing about an axis.

    Skew columns sway about their other axis too, and `across` is then their framing about that.
    """

    members: tuple[Member, ...]
    framing: Framing
    across: Framing | None = None

    @property
    def number(self) -> int:
        return sum(member.column.count for member in self.members)

    @property
    def label(self) -> str | Phrase:
        """An ellipsis would read as every column in between."""
        names = [member.column.name for member in self.members]
        if len(names) <= _NAMES_SHOWN:
            return ", ".join(names)
        return phrase("storey.and_alike", name=names[0], count=len(names) - 1)


def framed_groups(members: Iterable[Member], axis: Axis) -> list[Group]:
    """The columns that can buckle about an axis."""
    groups: dict[tuple[str, Framing, Framing | None], list[Member]] = {}
    for member in members:
        framing = member.column.about[axis]
        if isinstance(framing, Framing):
            groups.setdefault((member.section.name, framing, member.column.across(axis)), []).append(member)
    return [Group(tuple(alike), framing, across) for (_, framing, across), alike in groups.items()]


def stiffening_groups(members: Sequence[Member], axis: Axis) -> list[Group]:
    """A piece of a longer column would count as far too stiff, so it is left out unless nothing else is listed."""
    known = [member for member in members if member.column.unknown_length is None]
    return (len(known) < len(members) and framed_groups(known, axis)) or framed_groups(members, axis)


def combination_names(model: Model, storey: Storey, members: Iterable[Member]) -> list[str]:
    on_columns = (name for member in members for name in member.column.factored_loads)
    return list(dict.fromkeys((*model.combinations, *storey.factored_loads, *on_columns)))


def combination_sheet(sheet: Sheet, combination: str, *, shown: bool) -> Sheet:
    """A storey's steps are the same in every combination, so only one shows them."""
    return (sheet if shown else sheet.quiet()).about(phrase("combination.named", name=combination))


def worst_combination(severities: Mapping[str, float], members: Sequence[Member], direction: Axis) -> str | None:
    """Of those that tie, as wind along x and along y do in vertical load, the one that pushes the storey this way."""

    def push(name: str) -> float:
        moments = (member.loads[name].about(direction.other).split[1] for member in members if name in member.loads)
        return sum(abs(ends.top - ends.bottom) for ends in moments)

    worst = max(severities.values(), default=0.0)
    tied = [name for name, severity in severities.items() if severity >= worst * _TIED]
    return max(tied, key=push) if len(tied) > 1 else max(severities, key=severities.__getitem__, default=None)


def record_storey_load(sheet: Sheet, model: Model, storey: Storey, combination: str, symbol: str) -> None:
    """`symbol` is a name such as `sum_P_u`, whose letter the terms share."""
    if combination in storey.factored_loads:
        sheet.given("storey.total_load", symbol, storey.factored_loads[combination], Kind.FORCE)
        return
    factors = model.combinations[combination].factors
    letter = rf"\Sigma {symbol.removeprefix('sum_')[0]}"
    terms = [case_term(factors[case], letter, case, storey.loads[case]) for case in factors if case in storey.loads]
    if terms:
        sheet.total("storey.total_load", symbol, terms, Kind.FORCE)


def first_framed_column(members: Sequence[Member], direction: Axis) -> str | None:
    """A loaded column that can buckle in this direction, and so needs its storey to be classed."""
    framed = (member for group in framed_groups(members, direction.other) for member in group.members)
    return next((member.column.name for member in framed if member.loads), None)


def unclassed_problem(model: Model, storey: str, direction: Axis, column: str) -> Problem:
    message = f"along_{direction} is missing, and column {column} needs it to buckle about {direction.other}"
    remedy = f"Add `along_{direction}: braced`, `sway`, or the `shear` and `drift` of a first-order analysis"
    return model.source.problem(("storeys", storey), message, remedy)


def missing_storey_loads(model: Model, combiner: Combiner, storey: Storey, names: Iterable[str]) -> list[Problem]:
    missing = [name for name in names if combiner.storey_load(storey, name) is None]
    if not missing:
        return []
    known = model.combinations
    described = [f"{name} = {known[name].expression}" if name in known else name for name in missing]
    described[_MOST_DESCRIBED:] = missing[_MOST_DESCRIBED:]
    message = f"its sway depends on its total vertical load, which is not given for {', '.join(described)}"
    remedy = "Add the storey's `loads` by case, or its `factored_loads` by combination"
    return [model.source.problem(("storeys", storey.name), message, remedy)]


def missing_sway_factors(model: Model, storey: Storey, direction: Axis, groups: Iterable[Group]) -> list[Problem]:
    message = f"storey {storey.name} sways along {direction}, and k has no sway value"
    return [
        model.source.problem(
            (*group.members[0].column.path, f"about_{direction.other}", "k"),
            message,
            "Add `sway:` to k, or give the ends",
        )
        for group in groups
        if group.framing.top is None and group.framing.k_sway is None
    ]


def unsplit_moments(model: Model, members: Iterable[Member], axis: Axis) -> list[Problem]:
    """Problems for factored moments whose sway part is unknown, in a storey whose sway moments must be magnified."""
    problems = []
    for group in framed_groups(members, axis):
        for member in () if group.framing.is_pin_ended else group.members:
            unknown = [name for name, load in member.loads.items() if load.about(axis).sway is None]
            if unknown:
                message = (
                    f"storey {member.storey.name} sways along {axis.other}, but the part of M{axis} that sway causes"
                    f" is not known in {', '.join(unknown)}"
                )
                remedy = (
                    "Export load cases, or set `second_order: true` if the analysis included P-delta"
                    if member.column.mark
                    else f"Add `M{axis}_sway` (0 for gravity alone), give `loads` by case, or set `sway_magnifier:"
                    " second_order_forces` if the moments come from a second-order analysis"
                )
                problems.append(model.source.problem((*member.column.path, "factored_loads"), message, remedy))
    return problems


def sustained_shear_ratio(model: Model, storey: Storey, direction: Axis) -> tuple[float, list[Problem]]:
    """The share of the storey's shear that is sustained, and a problem if a lasting lateral load leaves it unknown."""
    lateral = storey.along[direction]
    if lateral.sustained_shear is not None and lateral.shear:
        return min(lateral.sustained_shear / lateral.shear, 1.0), []
    lasting = [case.name for case in model.load_cases.values() if case.kind.causes_sway and case.sustained]
    if not lasting or lateral.sustained_shear == 0:
        return 0.0, []
    message = f"load case {lasting[0]} is lateral and sustained, which lowers the stiffness of a sway storey"
    remedy = "Give the storey's `shear` and, of that, its `sustained_shear` (0 if none)"
    return 0.0, [model.source.problem(("storeys", storey.name, f"along_{direction}"), message, remedy)]


def listed_load(members: Iterable[Member], combination: str) -> tuple[float, float]:
    """What the listed columns carry together, and the lasting part of it."""
    loads = [(member.column.count, member.loads[combination]) for member in members if combination in member.loads]
    return sum(count * load.axial for count, load in loads), sum(count * load.sustained for count, load in loads)


def stiffness_notices(storey: Storey, axis: Axis, groups: Iterable[Group]) -> list[Notice]:
    """A sway k of 1 belongs to a column fixed at both ends, but is often typed for a pin-ended one."""
    return [
        Notice(
            phrase("caution.own_k_counts_as_stiffness", column=group.label, storey=storey.name),
            (*group.members[0].column.path, f"about_{axis}", "k"),
        )
        for group in groups
        if (group.framing.k_sway or math.inf) <= _NEARLY_FIXED_SWAY and (group.framing.k_braced or 1) > _PARTLY_FIXED
    ]


def framing_as_checked(framing: Framing, storey: Storey, axis: Axis, *, sways: bool) -> tuple[Framing, bool]:
    """The framing that a code is given, and whether it is to sway with the storey."""
    if sways:
        return framing, not framing.is_pin_ended
    declared = storey.along.get(axis.other, Lateral()).declared == "braced"
    if not declared and framing.k_braced is None and (framing.k_sway or math.inf) < LEAST_CANTILEVER_FACTOR:
        # The engineer could not know that the storey would prove braced, and no cantilever has so small a k.
        return framing.braced(), False
    return framing, False
