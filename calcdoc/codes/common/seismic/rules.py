"""What a code's rules for earthquakes must answer, and the statics that they all use."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

from calcdoc.codes.common.properties import about
from calcdoc.codes.common.seismic import formulas
from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.foot import foot_of, may_lap_in_middle
from calcdoc.codes.common.seismic.hoops import Confinement, Core, core_of
from calcdoc.codes.common.seismic.joints import state_beams
from calcdoc.codes.common.seismic.outcomes import (
    CapacityShear,
    Hoops,
    JointForces,
    JointOutcome,
    SecondOrder,
    SeismicAxis,
    SeismicOutcome,
    StoreyShare,
)
from calcdoc.codes.common.seismic.strengths import ColumnStrengths, Sense, beam_strength, column_strengths, senses
from calcdoc.codes.contract import DesignCode
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Beam, Column, Side
from calcdoc.model.sections import Section
from calcdoc.model.seismic import Seismic
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Finding, Requirement, Status, Term
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value, phrase

_OPPOSITE = {"top": "bottom", "bottom": "top"}
NO_JOINT = JointOutcome()


class JointSums(NamedTuple):
    """Unless it `is_whole`, the sum of the columns lacks the one beyond the joint."""

    columns: float
    beams: float
    is_whole: bool


class SeismicRules(ABC):
    """One project under one code's rules. Like all procedures, each runs quietly and again for the report."""

    # The symbols of a column's and a beam's strength at a joint.
    column_moment: ClassVar[str] = "M_nc"
    beam_moment: ClassVar[str] = "M_nb"
    # The symbol of the overstrength factor, and the classes of frame whose columns must be stronger than their beams.
    overstrength: ClassVar[str] = "Omega_0"
    strong_column_frames: ClassVar[tuple[str, ...]] = ()
    # Whether its combinations have a vertical component.
    has_vertical: ClassVar[bool] = True
    # The strength of a column under a discontinued wall with overstrength, and of one that stands in for weak ones.
    under_wall: ClassVar[Requirement | None] = None
    beside_weak_columns: ClassVar[Requirement | None] = None

    def __init__(self, code: DesignCode[Any], seismic: Seismic) -> None:
        self.code, self.seismic, self.quiet = code, seismic, Sheet(code.model.units)

    @abstractmethod
    def project(self, sheet: Sheet) -> Sequence[Finding]:
        """What concerns the whole building."""

    @abstractmethod
    def limits(self, sheet: Sheet, column: SeismicColumn) -> Sequence[Finding]:
        """On materials, size, longitudinal steel and axial force."""

    @abstractmethod
    def confinement(self, sheet: Sheet, column: SeismicColumn) -> Confinement: ...

    @abstractmethod
    def capacity_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, hoops: Hoops
    ) -> tuple[CapacityShear, Sequence[Finding]]: ...

    @abstractmethod
    def strong_column(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointOutcome, Sequence[Finding]]: ...

    @abstractmethod
    def joint_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointForces | None, Sequence[Finding]]: ...

    def laps_in_tension(self, column: Column) -> bool:
        """Whether its laps must be those of bars in tension, whatever its loads."""
        return False

    def laps_in_middle(self, column: Column) -> bool:
        """Whether the code keeps its laps at mid-height."""
        return True

    def has_bars_from_below(self, column: Column, section: Section) -> bool:
        return may_lap_in_middle(section) and (section.lap_at == "middle" or self.laps_in_middle(column))

    def foot(self, column: SeismicColumn) -> Section | None:
        """Its section at the floor. None where the bars from below are less steel, and their place is not known."""
        below, section = column.below, column.section
        if below is None:
            return section
        foot = self._foot(section, column.section_of(below), is_turned=below.is_turned)
        return foot if foot is section or self.has_bars_from_below(column.column, section) else section

    def _foot(self, section: Section, below: Section, *, is_turned: bool) -> Section | None:
        if below is section and not is_turned:
            return section
        return self.code.once(self.quiet, foot_of, section, below, int(is_turned))

    def second_order(self, sheet: Sheet) -> Mapping[Axis, SecondOrder]:
        """By direction, where the code magnifies the earthquake for the whole building."""
        return {}

    def storey_share(
        self, sheet: Sheet, planes: Sequence[tuple[SeismicColumn, Plane, SeismicAxis]], *, is_complete: bool
    ) -> StoreyShare | None:
        """For a storey's columns in one direction, where the code lets strong columns stand in for weak ones."""
        return None

    def stands_in(self, column: SeismicColumn, plane: Plane) -> bool:
        """Whether this column's forces grow to make up for the weak columns of its storey."""
        return False

    def check(self, sheet: Sheet, column: SeismicColumn) -> SeismicOutcome:
        forces, symbol = column.forces, self.code.notation.axial
        bounds = (
            Value(forces.least_axial, Kind.FORCE, f"{symbol}_least"),
            Value(forces.greatest_axial, Kind.FORCE, f"{symbol}_most"),
        )
        sheet.heading("seismic.limits", 2)
        sheet.state("seismic.axial_range", *bounds)
        findings = list(self.limits(sheet, column))
        if not forces.combinations:
            findings.append(sheet.verdict("seismic_loads", Status.NOT_CHECKED, "seismic.no_seismic_load"))
        sheet.heading("seismic.hoops", 2)
        hoops, areas, of_hoops = self.confinement(sheet, column)
        findings += of_hoops
        planes = {}
        for plane in column.planes:
            joints = dict(self._joints(sheet, column, plane, findings))
            sheet.heading("seismic.shear_about", 2, axis=about(plane.axis))
            shear, of_shear = self.capacity_shear(sheet.about(about(plane.axis)), column, plane, hoops)
            findings += of_shear
            planes[plane.axis] = SeismicAxis(plane.frame, shear, areas.get(plane.axis), joints)
        return SeismicOutcome(forces.least_axial, forces.greatest_axial, hoops, planes, tuple(findings))

    def _joints(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, findings: list[Finding]
    ) -> Iterator[tuple[Side, JointOutcome]]:
        for end in joints_of(plane):
            view = sheet.about(end.place)
            sheet.heading("seismic.joint_at", 2, place=end.place)
            state_beams(view, end)
            outcome, of_strength = self.strong_column(view, column, plane, end)
            forces, of_shear = self.joint_shear(view, column, plane, end)
            findings += (*of_strength, *of_shear)
            yield end.side, outcome._replace(forces=forces)

    def core(self, section: Section) -> Core:
        return self.code.once(self.quiet, core_of, section)

    def strengths(self, section: Section) -> ColumnStrengths:
        return self.code.once(self.quiet, self._strengths, section)

    def _strengths(self, _: Sheet, section: Section) -> ColumnStrengths:
        return column_strengths(section, self.code.strength(self.quiet, section).law)

    def _law(self, _: Sheet, section: Section, beam: Beam) -> MaterialLaw:
        if beam.concrete or beam.steel:
            section = replace(section, concrete=beam.concrete or section.concrete, steel=beam.steel or section.steel)
        return self.code.strength(self.quiet, section).law

    def beam_sum(self, sheet: Sheet, section: Section, sense: Sense, symbol: str, scale: float = 1.0) -> float:
        """The hogging strengths and then the sagging ones. `scale` multiplies the yield stress."""
        terms = [
            Term(1, "", beam_strength(beam, self.code.once(self.quiet, self._law, section, beam), scale, hogging=hogs))
            for beams, hogs in ((sense.hogging, True), (sense.sagging, False))
            for beam in beams
        ]
        sheet.reading("seismic.reading.beams")
        return sheet.total(
            "seismic.beam_sum" if scale == 1 else "seismic.probable_beam_sum", symbol, terms, Kind.MOMENT
        )

    def greatest_beam_sum(
        self, sheet: Sheet, section: Section, end: ColumnEnd, symbol: str, scale: float = 1.0
    ) -> float:
        total, sense = max(
            ((self.beam_sum(self.quiet, section, sense, symbol, scale), sense) for sense in senses(end.beams)),
            key=lambda found: found[0],
        )
        return self.beam_sum(sheet, section, sense, symbol, scale) if sheet.recording else total

    def joint_sums(self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd) -> JointSums:
        """Each column at its weakest, with the bars at its foot too, against the beams in their stronger sense."""
        sheet.reading("seismic.reading.strong_column")
        own = self.foot(column) if end.side == "bottom" else None
        meeting, beyond = [("seismic.least_own", (column.section, own), plane.axis, column.forces)], end.beyond
        if beyond and beyond.forces:
            other, foot = column.section_of(beyond), None
            if end.side == "top" and may_lap_in_middle(other):
                foot = self._foot(other, column.section, is_turned=beyond.axis is not plane.axis)
            meeting.append(("seismic.least_beyond", (other, foot), beyond.axis, beyond.forces))
        terms = []
        for title, sections, axis, forces in meeting:
            moment, axial = min(
                self.strengths(section).least(axis, forces.least_axial, forces.greatest_axial)
                for section in dict.fromkeys(filter(None, sections))
            )
            sheet.state(
                title,
                Value(moment, Kind.MOMENT, self.column_moment),
                Value(axial, Kind.FORCE, self.code.notation.axial),
            )
            terms.append(Term(1, "", moment))
        view = sheet if len(terms) > 1 else sheet.quiet()
        columns = view.total("seismic.column_sum", f"sum_{self.column_moment}", terms, Kind.MOMENT)
        beams = self.greatest_beam_sum(sheet, column.section, end, f"sum_{self.beam_moment}")
        return JointSums(columns, beams, beyond.forces is not None if beyond else end.kind == "joint")

    def greatest_moment(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, symbol: str, scale: float = 1.0
    ) -> float:
        forces = column.forces
        moment, axial = self.strengths(column.section).greatest(
            plane.axis, forces.least_axial, forces.greatest_axial, scale
        )
        title = "seismic.greatest_moment" if scale == 1 else "seismic.probable_moment"
        sheet.state(title, Value(moment, Kind.MOMENT, symbol), Value(axial, Kind.FORCE, self.code.notation.axial))
        return moment

    def foot_moment(self, sheet: Sheet, column: SeismicColumn, plane: Plane, own: float, scale: float = 1.0) -> float:
        """The greater of its `own` greatest moment and that with the bars from below."""
        foot, forces = self.foot(column), column.forces
        if foot is None or foot is column.section:
            return own
        moment, axial = self.strengths(foot).greatest(plane.axis, forces.least_axial, forces.greatest_axial, scale)
        if moment > own:
            at = Value(axial, Kind.FORCE, self.code.notation.axial)
            sheet.state(phrase("seismic.foot_moment", bars=foot.bars_label), Value(moment, Kind.MOMENT, "M_foot"), at)
        return max(moment, own)

    def hinge_shear(self, sheet: Sheet, plane: Plane, moments: Sequence[float], length: float, symbol: str) -> float:
        """A free end has no hinge."""
        top, bottom = (0.0 if end.kind == "free" else moment for end, moment in zip(plane.ends, moments, strict=True))
        return sheet.renaming(V_e=symbol, l_u=self.code.notation.clear_height)(
            formulas.hinge_shear, top, bottom, length
        )


def joints_of(plane: Plane) -> list[ColumnEnd]:
    """The ends at which there is a joint, or may be one."""
    return [end for end in plane.ends if end.kind in ("joint", "unknown")]


def capped_moment(sheet: Sheet, plane: Plane, end: ColumnEnd, own: float, of_beams: float) -> float:
    """The columns share the beams' moment as they do the earthquake's. Unless both are known, this takes all."""
    beyond, share = end.beyond, 1.0
    sheet.reading("seismic.reading.share")
    if beyond and beyond.forces:
        mine = getattr(plane.forces.earthquake_moments, end.side)
        other = getattr(beyond.forces.about[beyond.axis].earthquake_moments, _OPPOSITE[end.side])
        share = sheet(formulas.share_of_beams, mine, other) if mine and other else 1.0
    return sheet.renaming(M_end="M_top" if end.side == "top" else "M_bot")(formulas.end_moment, own, share, of_beams)


def without_length(sheet: Sheet, clause: Clause) -> tuple[CapacityShear, list[Finding]]:
    return CapacityShear(), [sheet.verdict("capacity_shear", Status.NOT_CHECKED, "seismic.no_height", clause)]
