"""Strong column and weak beam, the shear in a joint, and the beams' bars in it."""

from collections.abc import Iterator, Sequence

from calcdoc.codes.aci318 import clauses, constants, materials
from calcdoc.codes.aci318.editions import Edition
from calcdoc.codes.aci318.seismic import formulas
from calcdoc.codes.aci318.seismic.limits import check_concrete, check_steel
from calcdoc.codes.aci318.seismic.shear import OVERSTRESS
from calcdoc.codes.common.seismic import formulas as shared
from calcdoc.codes.common.seismic import joints
from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.joints import JointSize
from calcdoc.codes.common.seismic.outcomes import JointForces, JointOutcome
from calcdoc.codes.common.seismic.rules import NO_JOINT, SeismicRules
from calcdoc.codes.common.seismic.strengths import Sense, senses
from calcdoc.model.frame import Beam
from calcdoc.model.sections import Concrete
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status, holds
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_LIGHT_ROOF = Criterion(
    "aci.seismic.light_roof", "P_u_most", "<", r"0.1\,A_{g}\,f'_{c}", Kind.FORCE, clauses.ROOF_JOINTS
)
_STRONG_COLUMN = Requirement(
    "strong_column",
    "seismic.strong_column",
    "sum_M_nc",
    ">=",
    r"1.2\,\Sigma M_{nb}",
    Kind.MOMENT,
    clauses.STRONG_COLUMN,
)
_SPECIAL = Requirement("joint_shear", "seismic.joint_check", "V_j", "<=", "phi_V_n", Kind.FORCE, clauses.SPECIAL_JOINT)
_INTERMEDIATE = Requirement(
    "joint_shear", "seismic.joint_check", "V_j", "<=", "phi_V_n", Kind.FORCE, clauses.INTERMEDIATE_JOINT
)
_ORDINARY = Requirement(
    "joint_shear", "seismic.joint_check", "V_j", "<=", "phi_V_n", Kind.FORCE, clauses.ORDINARY_JOINT
)
_DEPTH = Requirement(
    "joint_anchorage", "aci.seismic.joint_depth", "h_j", ">=", r"0.5\,h_{b}", Kind.LENGTH, clauses.JOINT_DEPTH
)
_PASSING = Requirement(
    "joint_anchorage", "aci.seismic.passing_bars", "h_j", ">=", r"n_{d}\,d_{b}", Kind.LENGTH, clauses.JOINT_DEPTH
)
_HOOKED = Requirement(
    "joint_anchorage", "aci.seismic.hooked_bars", "l_dh", "<=", r"h_{j} - c_{c}", Kind.LENGTH, clauses.HOOKED_BARS
)

_REQUIREMENTS = {"special": _SPECIAL, "intermediate": _INTERMEDIATE, "ordinary": _ORDINARY}
_STRESSES: tuple[Formula[...], ...] = (
    formulas.joint_stress_8,
    formulas.joint_stress_12,
    formulas.joint_stress_15,
    formulas.joint_stress_20,
    formulas.joint_stress_24,
)


class JointAtEnd:
    """One end of one column, in one plane."""

    def __init__(
        self, rules: SeismicRules, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd, edition: Edition
    ) -> None:
        self._rules, self._sheet, self._edition = rules, sheet, edition
        self._column, self._section, self._plane, self._end = column, column.section, plane, end

    def strong_column(self) -> tuple[JointOutcome, list[Finding]]:
        """18.7.3."""
        sheet, end = self._sheet, self._end
        if self._plane.frame != "special":
            return NO_JOINT, []
        sums = self._rules.joint_sums(sheet, self._column, self._plane, end) if end.has_beam_strengths else None
        is_strong = sums and holds(sums.columns, ">=", 1.2 * sums.beams)
        outcome = JointOutcome(sums.columns if sums.is_whole else None, sums.beams) if sums else NO_JOINT
        if not is_strong and self._is_waived():
            waived = sheet.verdict("strong_column", Status.PASS, "seismic.waived", clauses.ROOF_JOINTS)
            return outcome._replace(is_waived=True), [waived]
        if sums is None:
            return outcome, joints.lacking_beams(sheet, end, "strong_column", clauses.STRONG_COLUMN)
        if not (is_strong or sums.is_whole):
            return outcome, [
                sheet.verdict("strong_column", Status.NOT_CHECKED, "seismic.no_forces_beyond", clauses.STRONG_COLUMN)
            ]
        return outcome._replace(is_strong=bool(is_strong)), [
            sheet.check(_STRONG_COLUMN, sums.columns, 1.2 * sums.beams)
        ]

    def _is_waived(self) -> bool:
        end, section = self._end, self._section
        if not (self._edition.waives_roof_joints and end.side == "top" and end.kind == "joint" and end.beyond is None):
            return False
        threshold = section.shape.area * section.concrete.strength / 10
        return self._sheet.compare(_LIGHT_ROOF, self._column.forces.greatest_axial, threshold)

    def shear(self) -> tuple[JointForces | None, list[Finding]]:
        """18.8, 18.4.4 and 18.3.4."""
        sheet, end, frame = self._sheet, self._end, self._plane.frame
        if frame == "gravity" or (frame != "special" and not self._edition.checks_every_joint):
            sheet.note("seismic.no_joint_rule")
            return None, []
        requirement = _REQUIREMENTS[frame]
        lacking = joints.lacking_size(sheet, self._section, clauses.JOINT_STRESS)
        if lacking := lacking or joints.lacking_beams(sheet, end, "joint_shear", requirement.clause):
            return None, lacking
        size = joints.joint_size(sheet, self._section, self._plane.axis)
        if lacking := joints.lacking_width(sheet, size, end, clauses.JOINT_STRESS):
            return None, lacking
        sheet.reading("aci.seismic.reading.joints")
        concretes = joints.joint_concretes(self._column, end)
        concrete = min(concretes, key=lambda each: self._lightweight_factor(each) ** 2 * each.strength)
        worst = max(senses(end.beams), key=lambda sense: self._forces(sheet.quiet(), sense)[-1])
        top, bottom, of_column, shear = self._forces(sheet, worst)
        strength = self._strength(size, concrete)
        findings: list[Finding] = [sheet.check(requirement, shear, strength)]
        if frame == "special":
            findings += *self._check_materials(concretes), *self._check_bars(size, concrete, concretes)
        elif holds(max(beam.depth for beam in end.beams), ">", 2 * size.depth):
            findings.append(
                sheet.verdict("joint_shear", Status.NOT_CHECKED, "aci.seismic.deep_beam", requirement.clause)
            )
        return JointForces(top, bottom, of_column, shear, strength), findings

    def _lightweight_factor(self, concrete: Concrete) -> float:
        return materials.lightweight_factor(self._sheet.quiet(), concrete)

    def _check_materials(self, concretes: Sequence[Concrete]) -> Iterator[Finding]:
        """18.2.5 and 18.2.6, of what the floor brings into the joint."""
        for concrete in concretes[1:]:
            yield from check_concrete(self._sheet, concrete)
        for steel in dict.fromkeys(beam.steel for beam in self._end.beams if beam.steel):
            yield check_steel(self._sheet, steel, self._edition)

    def _forces(self, sheet: Sheet, sense: Sense) -> tuple[float, float, float, float]:
        """The columns bend about their mid-heights. Without a second column, none of its shear is taken off."""
        is_special, beyond, of_column = self._plane.frame == "special", self._end.beyond, 0.0
        scale, symbol = (OVERSTRESS, "sum_M_pr") if is_special else (1.0, "sum_M_nb")
        top, bottom = joints.pulls(sheet, self._section, sense, scale)
        if beyond:
            moments = self._rules.beam_sum(sheet, self._section, sense, symbol, scale)
            of_column = sheet.renaming(sum_M_b=symbol)(shared.column_shear, moments, self._plane.length, beyond.length)
        return top, bottom, of_column, sheet(shared.joint_shear, top, bottom, of_column)

    def _strength(self, size: JointSize, concrete: Concrete) -> float:
        sheet, frame = self._sheet, self._plane.frame
        width = joints.effective_width(sheet, size, self._end.beams)
        rank = (
            self._rank_by_continuity(size)
            if self._edition.rates_joints_by_continuity
            else self._rank_by_faces(size, width)
        )
        stress = sheet(
            _STRESSES[rank + (frame == "ordinary")], materials.lightweight_factor(sheet, concrete), concrete.strength
        )
        return sheet(formulas.joint_strength, 0.85 if frame == "special" else 0.75, stress, width, size.depth)

    def _rank_by_continuity(self, size: JointSize) -> int:
        end = self._end
        holding = {
            "column": end.beyond is not None,
            "beam": joints.is_continuous(end.beams),
            "confined": joints.confined_faces(end.across, size.depth) == 2 and joints.is_continuous(end.across),
        }
        count = sum(holding.values())
        self._sheet.note("aci.seismic.joint_conditions", clauses.JOINT_STRESS, count=count)
        return count

    def _rank_by_faces(self, size: JointSize, width: float) -> int:
        end, turned = self._end, JointSize(size.width, size.depth)
        other_width = joints.effective_width(self._sheet.quiet(), turned, end.across) if end.across else None
        pairs = (
            joints.confined_faces(end.beams, size.width, width),
            joints.confined_faces(end.across, size.depth, other_width),
        )
        self._sheet.note("aci.seismic.joint_faces", clauses.JOINT_STRESS, count=sum(pairs))
        return 1 + pairs.count(2)

    def _check_bars(self, size: JointSize, concrete: Concrete, concretes: Sequence[Concrete]) -> list[Finding]:
        """18.8.2.3 and 18.8.5.1."""
        sheet, beams = self._sheet, self._end.beams
        findings: list[Finding] = [sheet.check(_DEPTH, size.depth, max(beam.depth for beam in beams) / 2)]
        is_lightweight = min(map(self._lightweight_factor, concretes)) < 1
        for beam in dict.fromkeys(beams):
            diameter, is_known = _largest_bar(beam)
            if not is_known:
                findings.append(
                    sheet.verdict("joint_anchorage", Status.NOT_CHECKED, "aci.seismic.no_bar_size", clauses.JOINT_DEPTH)
                )
            stress = (beam.steel or self._section.steel).strength
            if diameter and joints.is_hooked(beam, beams):
                equation = formulas.lightweight_hook_length if is_lightweight else formulas.hook_length
                length = sheet(equation, stress, diameter, materials.rooted_strength(sheet, concrete))
                findings.append(sheet.check(_HOOKED, length, size.depth - self._rules.core(self._section).cover))
            elif diameter:
                findings.append(self._check_passing(size, diameter, stress, is_lightweight=is_lightweight))
        return findings

    def _check_passing(self, size: JointSize, diameter: float, stress: float, *, is_lightweight: bool) -> Finding:
        sheet = self._sheet
        is_strong = holds(stress, ">", constants.GRADE_60.of(sheet.units))
        if is_strong and is_lightweight:
            return sheet.verdict(
                "joint_anchorage", Status.FAIL, "aci.seismic.strong_in_lightweight", clauses.JOINT_DEPTH
            )
        multiple = self._edition.lightweight_joint_depth if is_lightweight else 26 if is_strong else 20
        return sheet.check(_PASSING, size.depth, multiple * diameter)


def _largest_bar(beam: Beam) -> tuple[float | None, bool]:
    """The largest that is known, and whether all are."""
    sizes = [layer.diameter for layer in (beam.top_steel, beam.bottom_steel) if layer and layer.area]
    given = beam.bar_size.diameter if beam.bar_size else None
    return max(filter(None, (*sizes, given)), default=None), bool(given) or all(sizes)
