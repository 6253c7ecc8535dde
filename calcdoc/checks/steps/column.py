"""One column's argument: the combination that governs strength, and any that governs a check that fails or nearly does.

At full depth it has every step, and otherwise those that `abridging` keeps.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence

from calcdoc.checks.columns.further_checks import CheckedColumn, further_findings
from calcdoc.checks.columns.procedure import ColumnProcedure, check_strength
from calcdoc.checks.loads.live_reduction import reduced_loads
from calcdoc.checks.loads.tributary import with_tributary_load
from calcdoc.checks.results import NEAR_TO_FAILING, Calculation, Occurrence
from calcdoc.checks.steps import diagrams, tables
from calcdoc.checks.steps.abridging import (
    abridged,
    abridged_about_axis,
    are_alike,
    leading_to,
    not_said_before,
    one_row_a_rule,
    without_charted,
    worst_at_each_place,
)
from calcdoc.checks.steps.elevations import elevations
from calcdoc.checks.steps.factored_loads import FactoredLoadSteps
from calcdoc.codes.common.properties import about
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import Check, Entry, Figure, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase, phrase

# The checks whose steps are those of bending about an axis.
_OF_BENDING = ("stability", "second_order_limit")


def column_steps(calculation: Calculation, name: str, *, in_full: bool = True) -> list[Entry]:
    """Empty for a column without loads."""
    entries = _Chapter(calculation, name, in_full=in_full).entries() if calculation.columns[name].governing else []
    if calculation.model.seismic:
        from calcdoc.checks.steps.seismic import seismic_column_steps

        entries += seismic_column_steps(calculation, name, in_full=in_full)
    return entries


class _Chapter:
    def __init__(self, calculation: Calculation, name: str, *, in_full: bool) -> None:
        self.model, self.code, self.result = calculation.model, calculation.code, calculation.columns[name]
        self.member, self.notation, self.in_full = self.result.member, calculation.code.notation, in_full
        self.given = calculation.given.columns[name]
        self.sheet = Sheet(self.model.units, recording=True)
        storey = calculation.storeys.get(self.member.storey.name)
        self.procedure = ColumnProcedure(self.code, self.member, storey.sway if storey else {})
        self.strength = self.code.strength(self.sheet.quiet(), self.member.section)
        self.axes = [axis for axis, how in self.member.column.about.items() if how != "not_checked"]
        self.loadings = [found.loading for found in self.result.combinations.values()]
        self.loads = FactoredLoadSteps(self.model, self.member, self.notation, in_full=in_full)
        assert self.result.governing is not None
        self.governing = self.result.governing

    def entries(self) -> list[Entry]:
        sheet, others = self.sheet, self._other_combinations()
        if self.in_full and (figures := list(elevations(self.procedure, self.result.combinations[self.governing]))):
            sheet.heading("column.drawings")
            self._add(figures)
        sheet.heading("column.loads")
        reduced_loads(sheet, self.model, with_tributary_load(sheet, self.given))
        shown = None if self.in_full else [self.governing, *others]
        self._add(tables.load_tables(sheet.quiet(), self.member, self.notation, shown))
        self._effective_lengths()
        self._governing_combination()
        for name, occurrences in others.items():
            self._other_combination(name, occurrences)
        self._all_combinations()
        self._governing_elsewhere()
        utilisations = [found.utilisation for found in self.result.combinations.values()]
        list(further_findings(sheet, [CheckedColumn(self.procedure, self.loadings, utilisations)]))
        self._second_opinion()
        self._shear()
        self._detailing()
        return sheet.entries if self.in_full else abridged(sheet.entries)

    def _add(self, entries: Iterable[Entry]) -> None:
        self.sheet.entries += entries

    def _recorded(self, work: Callable[[Sheet], object]) -> list[Entry]:
        sheet = Sheet(self.model.units, recording=True)
        work(sheet)
        return sheet.entries

    def _for_each_axis(self, title: str, level: int, recorded: Mapping[Axis, Sequence[Entry]]) -> None:
        """Two axes with the same numbers share their lines."""
        if not self.in_full:
            recorded = {axis: abridged_about_axis(entries) for axis, entries in recorded.items()}
        if len(recorded) == len(Axis) and are_alike(*recorded.values()):
            self.sheet.heading(title, level, axis=Phrase("axis.about_both"))
            self._add(recorded[Axis.X])
            return
        before: Sequence[Entry] = ()
        for axis, entries in recorded.items():
            if entries:
                self.sheet.heading(title, level, axis=about(axis))
                self._add(entries if self.in_full else not_said_before(entries, before))
                before = entries

    def _other_combinations(self) -> dict[str, list[Occurrence]]:
        """Those that govern a check of bending which fails or nearly does."""
        others: dict[str, list[Occurrence]] = {}
        for check in (self.result.checks[name] for name in _OF_BENDING if name in self.result.checks):
            found = check.governing
            is_close = check.failures or (found.finding.ratio or 0.0) >= NEAR_TO_FAILING
            if is_close and found.combination and found.combination != self.governing:
                others.setdefault(found.combination, []).append(found)
        return others

    def _other_combination(self, name: str, occurrences: list[Occurrence]) -> None:
        finding, _, axis, _ = occurrences[0]
        title = "column.failing_combination" if finding.status is Status.FAIL else "column.close_combination"
        check = Phrase(f"check.{finding.name}")
        self.sheet.heading(
            title, name=name, check=phrase("check.about", check=check, axis=about(axis)) if axis else check
        )
        if self.in_full or self.result.combinations[name].loading.turned:
            self._bending(name)
            return
        for finding, _, axis, _ in occurrences:
            steps = leading_to(self._about(axis, name), finding.name) if axis else []
            # A storey's check counts against its columns, and has its steps in the storey's chapter.
            self._add(steps if finding in steps else [finding])

    def _effective_lengths(self) -> None:
        if not all(loading.turned for loading in self.loadings):
            recorded = {axis: self._recorded(each.record_buckling) for axis, each in self.procedure.framed.items()}
            if not self.in_full:
                recorded = {axis: without_charted(entries) for axis, entries in recorded.items()}
            steps = {axis: [e for e in entries if not isinstance(e, Figure)] for axis, entries in recorded.items()}
            self._for_each_axis("column.effective_length", 1, steps)
            self._add(diagrams.side_by_side(recorded))
        if self.procedure.turned and any(loading.turned for loading in self.loadings):
            self.procedure.turned.record_buckling(self.sheet)

    def _bending(self, name: str) -> None:
        loading = self.result.combinations[name].loading
        self.loads.record(self.sheet, loading, self.axes)
        if self.procedure.turned and loading.turned:
            self.procedure.turned.record(self.sheet, loading)
        else:
            self._for_each_axis("column.second_order", 2, {axis: self._about(axis, name) for axis in self.axes})
        self.code.analysed(self.sheet, self.member, [loading])

    def _about(self, axis: Axis, name: str) -> list[Entry]:
        sheet = Sheet(self.model.units, recording=True)
        if self.member.column.about[axis] == "restrained":
            sheet.note("slenderness.restrained")
        self.procedure.bending(sheet, axis, self.member.loads[name])
        return sheet.entries

    def _governing_combination(self) -> None:
        sheet, found = self.sheet, self.result.combinations[self.governing]
        sheet.heading("column.governing_combination", name=self.governing)
        self._bending(self.governing)
        sheet.heading("column.strength", 2)
        self.code.strength(sheet, self.member.section)
        if found.demand:
            demands = list(dict.fromkeys(self.code.demands(sheet, self.strength, found.loading)))
            utilisations = self.strength.utilisations(demands).tolist()
            axes = list(Axis if found.loading.turned else self.axes)
            table = tables.demand_table(demands, utilisations, self.notation, axes)
            sheet.add(table if self.in_full else worst_at_each_place(table))
            # An analysis of the whole member may govern, and has had its steps.
            worst = found.demand if found.demand in demands else demands[utilisations.index(max(utilisations))]
            sheet.note("strength.governing_demand", place=Phrase(f"demand.{worst.place}"))
            sheet.reading("reading.utilisation")
            self.strength.record(sheet if self.in_full or worst is found.demand else sheet.quiet(), worst)
            if worst is not found.demand:
                sheet.note("member.governs")
        check_strength(sheet, self.strength, found.utilisation, found.loading.is_stable)

    def _all_combinations(self) -> None:
        sheet, result = self.sheet, self.result
        if not self.in_full and len(result.combinations) == 1:
            return
        sheet.heading("column.all_combinations")
        if self.in_full:
            self._add(tables.axis_tables(result, self.notation, self.axes))
        sheet.add(tables.strength_table(result, self.notation, self.axes))
        if self.in_full:
            if any(loading.turned for loading in self.loadings):
                sheet.note("turned.tables")
            self._add(diagrams.strength_figures(self.code, self.strength, result, self.axes))

    def _governing_elsewhere(self) -> None:
        """A check of bending that is far from failing takes one line, in the combination that governs it."""
        for name in (name for name in _OF_BENDING if name in self.result.checks):
            finding, combination, axis, _ = self.result.checks[name].governing
            if isinstance(finding, Check) and combination and finding not in self.sheet.entries:
                place = phrase("combination.named", name=combination)
                self.sheet.add(
                    finding._replace(subject=phrase("axis.at_end", axis=about(axis), end=place) if axis else place)
                )

    def _second_opinion(self) -> None:
        if self.result.second_opinion:
            from calcdoc.checks.columns.second_opinion import record_second_opinion

            record_second_opinion(self.sheet, self.procedure, self.result)

    def _shear(self) -> None:
        check, found = self.result.checks["shear"], self.result.combinations
        greatest = max(
            found, key=lambda name: (math.hypot(found[name].shear_x, found[name].shear_y), name == self.governing)
        )
        for name in dict.fromkeys(outcome.combination or greatest for outcome in (check.governing, *check.failures)):
            self.sheet.heading("column.shear", name=name)
            entries = self._recorded(lambda sheet: self.procedure.shear(sheet, found[name].loading))  # noqa: B023
            self._add(entries if self.in_full else one_row_a_rule(entries, by_choice=False))

    def _detailing(self) -> None:
        self.sheet.heading("column.detailing")
        entries = self._recorded(lambda sheet: self.code.detailing(sheet, self.member, self.loadings))
        lap = [self.result.lap_length]
        self._add(entries if self.in_full else one_row_a_rule(entries, by_choice=True, results=lap))
