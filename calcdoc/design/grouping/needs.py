"""About how much steel each automatic column needs by itself."""

import math
from collections.abc import Mapping, Sequence

from calcdoc.design.reinforcement.required_steel import least_ratio, with_ratio
from calcdoc.design.reinforcement.trials import Trials
from calcdoc.model.sections import Section

_LEAST_STEP, _MOST_STEPS = 1.12, 8


def steel_needs(trials: Trials, names: Sequence[str]) -> dict[str, float]:
    """An area for each column of these sections, one of a few steps from the code's least to what the section has.

    All of a section's columns are tried with less steel at once, so none counts on the others' stiffness.
    """
    needs: dict[str, float] = {}
    for name in names:
        section, cases = trials.sections[name], trials.cases_of(name)
        steps = _steps(section.shape.area * (least_ratio(trials, section) or 0.0), section.steel_area)
        needs |= {column.name: steps[0] for column in trials.model.columns.values() if column.section == name}
        loaded = {column: combinations for column, combinations in cases.items() if combinations}
        needs |= _sorted_into(trials, section, {column: list(of) for column, of in loaded.items()}, steps, first=0)
    return needs


def _steps(least: float, most: float) -> list[float]:
    if not least or most < least * _LEAST_STEP:
        return [most]
    count = min(math.floor(math.log(most / least, _LEAST_STEP)), _MOST_STEPS)
    return [least * (most / least) ** (step / count) for step in range(count + 1)]


def _sorted_into(
    trials: Trials, section: Section, cases: Mapping[str, list[str]], steps: Sequence[float], first: int | None = None
) -> dict[str, float]:
    """By bisection, but for a `first` try. The last step is known to be enough."""
    if len(steps) == 1 or not cases:
        return dict.fromkeys(cases, steps[-1])
    at = (len(steps) - 1) // 2 if first is None else first
    failures = trials.failures(cases, with_ratio(section, steps[at] / section.shape.area), only_bending=True)
    failing: dict[str, list[str]] = {}
    for failure in failures:
        # With more steel, the combination that fails worst is most likely still the worst.
        failing.setdefault(failure.column, []).extend(
            [failure.combination] if failure.combination else cases[failure.column]
        )
    passing = {column: combinations for column, combinations in cases.items() if column not in failing}
    return _sorted_into(trials, section, passing, steps[: at + 1]) | _sorted_into(
        trials, section, failing, steps[at + 1 :]
    )
