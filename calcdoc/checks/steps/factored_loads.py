"""The steps from a column's load cases to the forces of one combination."""

from collections.abc import Mapping, Sequence

from calcdoc.codes.common.loading import case_term
from calcdoc.codes.common.properties import about
from calcdoc.codes.contract import Notation
from calcdoc.codes.outcomes import Loading, Member
from calcdoc.model.axis import Axis
from calcdoc.model.loads import Load
from calcdoc.model.project import Model
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase


class FactoredLoadSteps:
    """Unless `in_full`, the table of loads stands for all but the sums of axial force."""

    def __init__(self, model: Model, member: Member, notation: Notation, *, in_full: bool) -> None:
        self.model, self.by_case, self.notation, self.in_full = model, member.column.loads, notation, in_full

    def record(self, sheet: Sheet, loading: Loading, axes: Sequence[Axis]) -> None:
        if self.in_full:
            sheet.heading("column.factored_loads", 2)
        if self.by_case:
            self._sums(sheet, loading, axes)
        elif self.in_full:
            self._as_given(sheet, loading, axes)
        for axis in axes:
            if free := loading.load.about(axis).free:
                sheet.about(about(axis)).given("span.free_moment", "M_f", free, Kind.MOMENT)

    def _as_given(self, sheet: Sheet, loading: Loading, axes: Sequence[Axis]) -> None:
        load = loading.load
        sustained = [Value(load.sustained, Kind.FORCE, self.notation.sustained)] if _creeps(loading) else []
        sheet.state("loads.given_axial", Value(load.axial, Kind.FORCE, self.notation.axial), *sustained)
        for axis in axes:
            top, bottom = load.about(axis).total
            ends = Value(top, Kind.MOMENT, "M_top"), Value(bottom, Kind.MOMENT, "M_bot")
            sheet.about(about(axis)).state("loads.given_moments", *ends)

    def _sums(self, sheet: Sheet, loading: Loading, axes: Sequence[Axis]) -> None:
        factors = {case: f for case, f in self.model.combinations[loading.load.name].factors.items() if f}
        cases = {case: self.by_case.get(case, Load()) for case in factors}

        def total(view: Sheet, title: str, symbol: str, kind: Kind, amounts: Mapping[str, float]) -> None:
            letter = self.notation.spell("P") if kind is Kind.FORCE else "M"
            if terms := [case_term(factors[case], letter, case, amount) for case, amount in amounts.items() if amount]:
                view.total(title, symbol, terms, kind)

        axials = {case: given.axial for case, given in cases.items()}
        others = {case: g.axial if g.axial_other_end is None else g.axial_other_end for case, g in cases.items()}
        heavier = max(axials, others, key=lambda end: sum(factors[case] * amount for case, amount in end.items()))
        total(sheet, "loads.axial", self.notation.axial, Kind.FORCE, heavier)
        if not self.in_full:
            return
        if _creeps(loading):
            lasting = {case: self.model.load_cases[case].sustained * amount for case, amount in axials.items()}
            total(sheet, "loads.sustained", self.notation.sustained, Kind.FORCE, lasting)
        for axis in axes:
            split = loading.about(axis).sway_magnifier not in (None, 1.0)
            for index, (end, symbol) in enumerate((("top", "M_top"), ("bottom", "M_bot"))):
                view = sheet.about(phrase("axis.at_end", axis=about(axis), end=Phrase(f"end.{end}")))
                moments = {case: (g.moment_x if axis is Axis.X else g.moment_y)[index] for case, g in cases.items()}
                if not split:
                    total(view, "loads.moment", symbol, Kind.MOMENT, moments)
                    continue
                lateral = {case: moments.pop(case) for case in cases if self.model.load_cases[case].kind.causes_sway}
                total(view, "loads.non_sway_moment", "M_ns", Kind.MOMENT, moments)
                total(view, "loads.sway_moment", "M_s", Kind.MOMENT, lateral)


def _creeps(loading: Loading) -> bool:
    return loading.about_x.critical_load is not None or loading.about_y.critical_load is not None
