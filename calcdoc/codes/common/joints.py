"""The stiffness ratios at a column's ends, for any code that finds k from them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calcdoc.codes.common import formulas, properties
from calcdoc.model.axis import Axis
from calcdoc.model.frame import End, Framing, Joint, StiffnessRatio
from calcdoc.model.project import Model
from calcdoc.model.sections import Concrete, Section
from calcdoc.sheet.entries import Term
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase


@dataclass(frozen=True)
class JointRules:
    """A member's stiffness takes its modulus, gross inertia and length. `ratio` takes the columns' and the beams'."""

    concrete_modulus: Callable[[Sheet, Concrete], float]
    column_stiffness: Formula[...]
    beam_stiffness: Formula[...]
    ratio: Formula[...]
    # False where the code has its own step for an end that is fixed, pinned or free.
    states_plain_ends: bool = True

    @property
    def symbol(self) -> str:
        return self.ratio.equation.target


def stiffness_ratios(
    sheet: Sheet, rules: JointRules, model: Model, section: Section, axis: Axis, framing: Framing, storey_height: float
) -> tuple[float, float] | None:
    """At the top and the bottom, and infinite where an end can turn freely. None where the engineer gives k."""
    top, bottom, quiet = framing.top, framing.bottom, sheet.quiet()
    if top is None or bottom is None:
        return None
    modulus, inertia = rules.concrete_modulus(quiet, section.concrete), _inertia(quiet, section, axis)
    has_joint = isinstance(top, Joint) or isinstance(bottom, Joint)
    own_stiffness = (sheet if has_joint else quiet)(
        rules.column_stiffness, modulus, inertia, framing.length or storey_height
    )

    def at(end: End, name: str, symbol: str) -> float:
        view = sheet.about(Phrase(f"end.{name}"))
        if isinstance(end, StiffnessRatio):
            view = view if end.flexibility is None else quiet
            return view.given("frame.given_ratio", symbol, end.psi, Kind.NUMBER)
        if not isinstance(end, Joint):
            view = view if rules.states_plain_ends else quiet
            return view.given(f"frame.{end}_end", symbol, 0.0 if end == "fixed" else math.inf, Kind.NUMBER)
        if not end.beams:
            return view.given("frame.no_beams", symbol, math.inf, Kind.NUMBER)
        return _joint_ratio(view.renaming(**{rules.symbol: symbol}), rules, model, section, axis, end, own_stiffness)

    if top == bottom:
        ratio = at(top, "both", rules.symbol)
        return ratio, ratio
    return at(top, "top", f"{rules.symbol}_A"), at(bottom, "bottom", f"{rules.symbol}_B")


def _inertia(sheet: Sheet, section: Section, axis: Axis) -> float:
    """A skew section buckles about its weakest axis, but it is its full stiffness that the beams must restrain."""
    if properties.is_skew(section):
        return sheet.given("section.gross_inertia", "I_g", section.inertia(axis), Kind.INERTIA)
    return properties.gross_inertia(sheet, section, axis)


def _joint_ratio(
    sheet: Sheet, rules: JointRules, model: Model, section: Section, axis: Axis, joint: Joint, own_stiffness: float
) -> float:
    quiet, columns, beams = sheet.quiet(), [Term(1, "", own_stiffness)], []
    if joint.adjoining:
        other = model.sections[joint.adjoining.section]
        view = sheet.about(phrase("frame.adjoining", section=other.name))
        inertia = _inertia(quiet if other.name == section.name else view, other, axis)
        modulus = rules.concrete_modulus(quiet, other.concrete)
        columns.append(Term(1, "", view(rules.column_stiffness, modulus, inertia, joint.adjoining.length)))
    for beam in dict.fromkeys(joint.beams):
        inertia = sheet(formulas.beam_inertia, beam.flange_factor, beam.width, beam.depth)
        modulus = rules.concrete_modulus(quiet, beam.concrete or section.concrete)
        stiffness = sheet(rules.beam_stiffness, modulus, inertia, beam.span)
        beams.append(Term(beam.count * joint.beams.count(beam), "", stiffness))

    def add_up(title: str, symbol: str, terms: list[Term]) -> float:
        lone = len(terms) == 1 and terms[0].factor == 1
        return (quiet if lone else sheet).total(title, symbol, terms, Kind.MOMENT)

    of_columns = add_up("frame.columns_at_joint", "sum_K_c", columns)
    return sheet(rules.ratio, of_columns, add_up("frame.beams_at_joint", "sum_K_b", beams))
