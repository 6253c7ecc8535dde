"""The way into chapter 18: each step of the rules for earthquakes, and the procedure that answers it."""

from collections.abc import Iterable, Sequence

from calcdoc.codes.aci318 import clauses
from calcdoc.codes.aci318.editions import EDITIONS, Edition
from calcdoc.codes.aci318.seismic import hoops as of_class
from calcdoc.codes.aci318.seismic.joints import JointAtEnd
from calcdoc.codes.aci318.seismic.limits import check_category, check_section
from calcdoc.codes.aci318.seismic.shear import PlaneShear
from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.frames import frames_in, frames_of
from calcdoc.codes.common.seismic.hoops import Confinement
from calcdoc.codes.common.seismic.outcomes import CapacityShear, Hoops, JointForces, JointOutcome
from calcdoc.codes.common.seismic.rules import SeismicRules
from calcdoc.model.frame import Column
from calcdoc.sheet.entries import Finding, Requirement
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_UNDER_WALL = Requirement("strength", "aci.seismic.under_wall", "U", "<=", "", Kind.NUMBER, clauses.OVERSTRENGTH)
_HOOPS = {
    "special": of_class.special_hoops,
    "gravity": of_class.special_hoops,
    "within_strength": of_class.hoops_within_strength,
    "intermediate": of_class.intermediate_hoops,
    "ordinary": of_class.ordinary_hoops,
}


class Rules(SeismicRules):
    strong_column_frames = ("special",)
    under_wall = _UNDER_WALL

    @property
    def _edition(self) -> Edition:
        return EDITIONS[self.code.model.code]

    def project(self, sheet: Sheet) -> Sequence[Finding]:
        return check_category(sheet, self.seismic, frames_in(self.code.model))

    def laps_in_tension(self, column: Column) -> bool:
        return _detailing(column, frames_of(self.code.model, column).values()) in ("special", "gravity")

    def laps_in_middle(self, column: Column) -> bool:
        return self.laps_in_tension(column)

    def limits(self, sheet: Sheet, column: SeismicColumn) -> Sequence[Finding]:
        detailing = _detailing(column.column, (plane.frame for plane in column.planes))
        if detailing == "gravity":
            sheet.note("aci.seismic.strength_exceeded", clauses.BEYOND_STRENGTH)
        return self.code.once(sheet, check_section, column.section, detailing, self._edition)

    def confinement(self, sheet: Sheet, column: SeismicColumn) -> Confinement:
        procedure = _HOOPS[_detailing(column.column, (plane.frame for plane in column.planes))]
        return procedure(sheet, column, self.core(column.section), self._edition)

    def capacity_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, hoops: Hoops
    ) -> tuple[CapacityShear, Sequence[Finding]]:
        return PlaneShear(self, sheet, column, plane, self._edition).check(hoops)

    def strong_column(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointOutcome, Sequence[Finding]]:
        return JointAtEnd(self, sheet, column, plane, end, self._edition).strong_column()

    def joint_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointForces | None, Sequence[Finding]]:
        return JointAtEnd(self, sheet, column, plane, end, self._edition).shear()


def _detailing(column: Column, frames: Iterable[str]) -> str:
    """The stricter class. 18.14.3.2 is only for a column that is outside the lateral system both ways."""
    classes, role = set(frames), column.seismic
    if classes == {"gravity"} and role.within_strength and not role.under_wall:
        return "within_strength"
    return next(frame for frame in _HOOPS if frame in classes)
