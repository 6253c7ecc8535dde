"""A storey's class in one direction, and its sway magnifiers."""

import math

from calcdoc.codes.aci318 import clauses, materials
from calcdoc.codes.aci318.buckling import Buckling, rigidity, work_out_buckling
from calcdoc.codes.aci318.formulas import slenderness as formulas
from calcdoc.codes.common import storeys
from calcdoc.codes.common.sway import StoreyAssessment, SwayRules
from calcdoc.codes.outcomes import SwayCombination, larger_end
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.problems import InputError, Notice, Problem
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status, Term, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

# Walls carry some of a braced storey, but rarely more than this.
_LEAST_LISTED_SHARE = 0.5

_STIFFLY_BRACED = Criterion(
    "aci.stiff_bracing", "K_br", ">=", r"12\,\Sigma K_{\mathrm{col}}", Kind.STIFFNESS, clauses.STIFF_BRACING
)
_STABLE = Requirement(
    "stability", "aci.stable_storey", "sum_P_u", "<", r"0.75\,\Sigma P_{c}", Kind.FORCE, clauses.SWAY_MAGNIFIER
)
_INDEX_APPLIES = Requirement("stability", "aci.index_applies", "delta_s", "<=", "", Kind.NUMBER, clauses.SWAY_MAGNIFIER)


class StoreyDirection(StoreyAssessment[Buckling]):
    rules = SwayRules(
        buckling=work_out_buckling,
        index=formulas.stability_index,
        sways=Criterion("aci.sways", "Q", ">", "", Kind.NUMBER, clauses.NON_SWAY_STOREY),
        reading="aci.reading.storey_class",
        joint_ratio="psi",
        critical_load="P_c",
        critical_load_clause=clauses.CRITICAL_LOAD,
        magnifier="delta_s",
    )

    def _is_stiffly_braced(self) -> bool:
        """Each column counts as fixed at both ends, the stiffest that it can be."""
        if not self.members:
            message, remedy = "bracing_stiffness is compared with the columns, and there are none", "List them all"
            raise InputError([self.model.source.problem(self.path, message, remedy)])
        axis, quiet, counts = self.direction.other, self.sheet.quiet(), dict[tuple[str, float, Axis], int]()
        for member in self.members:
            framing = member.column.about[axis]
            height = framing.clear_height if isinstance(framing, Framing) else self.storey.height
            kind = member.section.name, height, max(Axis, key=member.section.inertia) if member.column.is_skew else axis
            counts[kind] = counts.get(kind, 0) + member.column.count
        terms = []
        for (name, height, about), count in counts.items():
            section, view = self.model.sections[name], self.sheet.about(phrase("section.named", name=name))
            modulus = materials.concrete_modulus(quiet, section.concrete)
            terms.append(Term(count, "", view(formulas.lateral_stiffness, modulus, section.inertia(about), height)))
        total = self.sheet.total("aci.columns_lateral_stiffness", "sum_K_col", terms, Kind.STIFFNESS)
        braced = self.sheet.compare(_STIFFLY_BRACED, self.lateral.bracing_stiffness or 0.0, 12 * total)
        if braced and all(member.loads for member in self.members):
            carried = (storeys.listed_load(self.members, name)[0] for name in self.loads)
            if sum(carried) < _LEAST_LISTED_SHARE * sum(self.loads.values()):
                self.notices.append(Notice(phrase("aci.few_columns_listed", storey=self.storey.name), self.path))
        return braced

    def _unusable_input(self, indices: dict[str, float]) -> list[Problem]:
        method, axis, problems = self.model.options.sway_magnifier, self.direction.other, list[Problem]()
        if method != "second_order_forces" and self._has_columns_to_check:
            problems += storeys.unsplit_moments(self.model, self.members, axis)
            problems += storeys.missing_storey_loads(self.model, self.code.combiner, self.storey, self.lateral_names)
            if method == "stability_index" and not indices:
                message = "`sway_magnifier: stability_index` needs the storey's shear and drift"
                remedy = "Give `{shear: ..., drift: ...}`, or use `sway_magnifier: critical_load`"
                problems.append(self.model.source.problem(self.path, message, remedy))
        return problems

    def _magnifiers(self, indices: dict[str, float]) -> dict[str, SwayCombination]:
        method = self.model.options.sway_magnifier
        if method == "second_order_forces":
            self.sheet.note("aci.second_order_forces", clauses.SWAY_MAGNIFIER)
            names = dict.fromkeys((*self.lateral_names, *indices))
            return {name: SwayCombination(self.loads.get(name), indices.get(name), magnifier=1.0) for name in names}
        if method == "stability_index":
            return self._by_stability_index(indices)
        if self.lateral.critical_load is None and not self.stiffening:
            self.sheet.note("aci.no_columns_for_critical_load")
            return {name: SwayCombination(self.loads[name], index) for name, index in indices.items()}
        return self._by_critical_load(indices)

    def _by_stability_index(self, indices: dict[str, float]) -> dict[str, SwayCombination]:
        heaviest, found = self._shown(indices), {}
        for name, index in indices.items():
            sheet = storeys.combination_sheet(self.sheet, name, shown=name == heaviest)
            if not holds(index, "<", 1.0):
                found[name] = SwayCombination(self.loads[name], index)
                continue
            magnifier = sheet(formulas.sway_magnifier_by_index, index)
            findings: list[Finding] = [sheet.check(_INDEX_APPLIES, magnifier, 1.5)]
            if findings[0].status is Status.FAIL:
                findings.append(sheet.quiet().verdict("strength", Status.NOT_CHECKED, "aci.index_not_permitted"))
            found[name] = SwayCombination(self.loads[name], index, magnifier=magnifier, findings=tuple(findings))
        return found

    def _by_critical_load(self, indices: dict[str, float]) -> dict[str, SwayCombination]:
        """Gravity combinations have no sway moments to magnify, yet the storey can buckle sideways under them."""
        if not self.loads:
            return {}
        quiet = self.sheet.quiet()
        if self._stiffness_follows_load:
            critical = {name: self._critical_load(quiet, name) for name in self.loads}
        else:
            critical = dict.fromkeys(self.loads, self._critical_load(quiet, next(iter(self.loads))))

        def closeness(name: str) -> float:
            return self.loads[name] / critical[name] if critical[name] else math.inf

        worst = self._shown({name: closeness(name) for name in self.loads})
        worst_lateral = self._shown({name: closeness(name) for name in self.lateral_names if name in self.loads})
        if worst:
            self._critical_load(self.sheet, worst)
        found = {}
        for name, load in self.loads.items():
            stable = storeys.combination_sheet(self.sheet, name, shown=name == worst).check(
                _STABLE, load, 0.75 * critical[name]
            )
            magnifier = None
            if stable.status is Status.PASS and name in self.lateral_names:
                sheet = storeys.combination_sheet(self.sheet, name, shown=name == worst_lateral)
                magnifier = sheet(formulas.sway_magnifier_by_critical_load, load, critical[name])
            found[name] = SwayCombination(
                total_load=load,
                stability_index=indices.get(name),
                critical_load=critical[name],
                magnifier=magnifier,
                findings=(stable,),
                is_lateral=name in self.lateral_names,
            )
        return found

    def _critical_load(self, sheet: Sheet, combination: str) -> float:
        if self.lateral.critical_load is not None:
            return sheet.given("storey.given_critical_load", "sum_P_c", self.lateral.critical_load, Kind.FORCE)
        sustained, problems = storeys.sustained_shear_ratio(self.model, self.storey, self.direction)
        if problems:
            raise InputError(problems)
        sheet.given("aci.sustained_shear_ratio", "beta_ds", sustained, Kind.NUMBER, clauses.RIGIDITY)
        return self._columns_critical_load(sheet, combination, sustained)

    @property
    def _stiffness_follows_load(self) -> bool:
        return self.model.options.stiffness == "refined"

    @property
    def _magnifies_by_critical_load(self) -> bool:
        return self.model.options.sway_magnifier == "critical_load"

    def _columns_critical_load(self, sheet: Sheet, combination: str, creep_ratio: float) -> float:
        groups = self.stiffening
        if self._stiffness_follows_load:
            groups = [group._replace(members=(member,)) for group in groups for member in group.members]

        def work_out(view: Sheet, group: storeys.Group, buckling: Buckling) -> tuple[float, float]:
            loads = group.members[0].loads
            load = loads.get(combination) or loads.get(self.code.combiner.origin(combination))
            axial, moment = (load.axial, abs(larger_end(load.about(buckling.axis).total))) if load else (0.0, 0.0)
            stiffness = rigidity(view.renaming(beta_dns="beta_ds"), buckling, creep_ratio, axial, moment)
            length = buckling.length_factor, group.framing.clear_height
            return stiffness, view(formulas.critical_load, stiffness, *length)

        return self._sum_critical_loads(sheet, groups, work_out)

    def _omissions(self, combinations: dict[str, SwayCombination]) -> tuple[Finding, ...]:
        if self._has_columns_to_check:
            self.sheet.note("aci.beams_take_moments", clauses.BEAMS_TAKE_MOMENTS)
        return ()
