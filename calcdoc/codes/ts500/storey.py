"""A storey's class in one direction, its limit, and its magnifier."""

from calcdoc.codes.common import storeys
from calcdoc.codes.common.sway import StoreyAssessment, SwayRules
from calcdoc.codes.outcomes import SwayCombination
from calcdoc.codes.ts500 import clauses
from calcdoc.codes.ts500.buckling import Buckling, buckling_load, work_out_buckling
from calcdoc.codes.ts500.formulas import slenderness as formulas
from calcdoc.model.problems import Problem
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

_WITHIN_LIMIT = Requirement(
    "stability", "ts.storey_limit", "sum_N_d", "<=", r"0.45\,\Sigma N_{k}", Kind.FORCE, clauses.STOREY_LIMIT
)


class StoreyDirection(StoreyAssessment[Buckling]):
    rules = SwayRules(
        buckling=work_out_buckling,
        index=formulas.stability_index,
        sways=Criterion("ts.sways", "phi", ">", "", Kind.NUMBER, clauses.STABILITY_INDEX),
        reading="ts.reading.storey_class",
        joint_ratio="alpha",
        critical_load="N_k",
        critical_load_clause=clauses.BUCKLING_LOAD,
        magnifier="beta_s",
    )

    def _is_stiffly_braced(self) -> bool:
        self.sheet.note("ts.bracing_stiffness_unused")
        return False

    def _unusable_input(self, indices: dict[str, float]) -> list[Problem]:
        problems = storeys.sustained_shear_ratio(self.model, self.storey, self.direction)[1] if self.groups else []
        if self._has_columns_to_check:
            needed = self.lateral_names or self.names
            problems += storeys.missing_storey_loads(self.model, self.code.combiner, self.storey, needed)
        return problems

    def _magnifiers(self, indices: dict[str, float]) -> dict[str, SwayCombination]:
        """The magnifier acts on whole moments, so gravity combinations have one too."""
        if not self.loads or (self.lateral.critical_load is None and not self.stiffening):
            return {name: SwayCombination(self.loads[name], index) for name, index in indices.items()}
        critical, heaviest, found = self._buckling_load(), self._shown(self.loads), {}
        for name, load in self.loads.items():
            sheet = storeys.combination_sheet(self.sheet, name, shown=name == heaviest)
            self._record_load(sheet, name)
            limit = sheet.check(_WITHIN_LIMIT, load, 0.45 * critical)
            within = limit.status is Status.PASS and critical > 0
            magnifier = sheet(formulas.storey_magnifier, load, critical) if within else None
            found[name] = SwayCombination(
                load, indices.get(name), critical_load=critical, magnifier=magnifier, findings=(limit,)
            )
        return found

    def _buckling_load(self) -> float:
        sheet = self.sheet
        if self.lateral.critical_load is not None:
            return sheet.given("storey.given_critical_load", "sum_N_k", self.lateral.critical_load, Kind.FORCE)
        creep, _ = storeys.sustained_shear_ratio(self.model, self.storey, self.direction)
        sheet.given("ts.sway_creep_ratio", "R_m", creep, Kind.NUMBER, clauses.BUCKLING_LOAD)
        return self._columns_critical_load(sheet, "", creep)

    def _columns_critical_load(self, sheet: Sheet, combination: str, creep_ratio: float) -> float:
        def work_out(view: Sheet, group: storeys.Group, buckling: Buckling) -> tuple[float, float]:
            view(formulas.effective_length, buckling.length_factor, group.framing.clear_height)
            return buckling_load(view, buckling, creep_ratio)

        return self._sum_critical_loads(sheet, self.stiffening, work_out)

    def _omissions(self, combinations: dict[str, SwayCombination]) -> tuple[Finding, ...]:
        sheet = self.sheet
        if self._has_columns_to_check:
            sheet.note("ts.beams_take_moments")
        if not any(found.findings for found in combinations.values()):
            return (sheet.verdict("stability", Status.NOT_CHECKED, "ts.storey_limit_unknown", clauses.STOREY_LIMIT),)
        if untested := [name for name in self.names if name not in combinations]:
            reason = phrase("ts.storey_limit_untested", combinations=", ".join(untested))
            return (sheet.verdict("stability", Status.NOT_CHECKED, reason, clauses.STOREY_LIMIT),)
        return ()
