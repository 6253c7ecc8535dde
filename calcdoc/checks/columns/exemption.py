"""Columns that a simplified rule exempts from second-order effects which are not small.

A limit that grows as the axial force falls lets a long, lightly reinforced column pass that cannot carry its load.
"""

import math
from collections.abc import Sequence

from calcdoc.checks.columns.procedure import ColumnProcedure, worst_demands
from calcdoc.codes.outcomes import AxisOutcome, Loading
from calcdoc.sheet.sheet import Sheet

# By whether the column is slender. Such a limit is meant to neglect a tenth; a method for slender columns, nothing.
ALLOWANCES = {False: 1.1, True: 1.0}
_MOST_ANALYSED = 3


def analysed_anyway(
    quiet: Sheet, procedure: ColumnProcedure, loadings: Sequence[Loading], *, slender: bool
) -> list[Loading]:
    """Of these loadings, the worst of those that would fail by the code's own cautious estimate."""
    allowance = ALLOWANCES[slender]
    doubted = [each for each in loadings if _growth(each, (slender,)) > allowance]
    if not doubted or not (analysing := procedure.code.analysing):
        return []
    bounded = [each for each in doubted if _growth(each, (False, True)) < math.inf]
    strength = procedure.code.strength(quiet, procedure.member.section)
    solved = worst_demands(procedure.code, quiet, strength, [_grown(each) for each in bounded])
    estimates = {each.load.name: found or math.inf for each, (_, found) in zip(bounded, solved, strict=True)}
    failing = [each for each in doubted if estimates.get(each.load.name, math.inf) > allowance]
    failing.sort(key=lambda each: (estimates.get(each.load.name, math.inf), each.load.axial), reverse=True)
    return [
        ColumnProcedure(analysing, procedure.member, procedure.sways).loading(each.load)
        for each in failing[:_MOST_ANALYSED]
    ]


def _growth(loading: Loading, slender: tuple[bool, ...]) -> float:
    outcomes = (outcome for each in loading.about_own_axes for outcome in (each.about_x, each.about_y))
    return max((outcome.neglected for outcome in outcomes if outcome.slender in slender), default=1.0)


def _grown(loading: Loading) -> Loading:
    def grown(outcome: AxisOutcome) -> AxisOutcome:
        if outcome.neglected <= 1:
            return outcome
        plain = (outcome.without_imperfection or 0.0) * outcome.neglected
        return outcome._replace(larger=outcome.larger * outcome.neglected, without_imperfection=plain, magnified=True)

    if loading.turned:
        return loading._replace(turned=loading.turned._replace(loadings=tuple(map(_grown, loading.turned.loadings))))
    return loading._replace(about_x=grown(loading.about_x), about_y=grown(loading.about_y))
