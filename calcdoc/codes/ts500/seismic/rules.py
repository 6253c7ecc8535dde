"""The way into TBDY: each step of the rules for earthquakes, and the procedure that answers it."""

from collections.abc import Mapping, Sequence

from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.hoops import Confinement
from calcdoc.codes.common.seismic.outcomes import (
    CapacityShear,
    Hoops,
    JointForces,
    JointOutcome,
    SecondOrder,
    SeismicAxis,
    StoreyShare,
)
from calcdoc.codes.common.seismic.rules import SeismicRules
from calcdoc.codes.ts500.seismic import clauses, joints
from calcdoc.codes.ts500.seismic.hoops import check_hoops
from calcdoc.codes.ts500.seismic.limits import check_load, check_section
from calcdoc.codes.ts500.seismic.second_order import second_order
from calcdoc.codes.ts500.seismic.shear import PlaneShear
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import Finding, Requirement
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_BESIDE_WEAK = Requirement("strength", "ts.seismic.beside_weak", "U", "<=", "", Kind.NUMBER, clauses.WEAK_COLUMNS)


class Rules(SeismicRules):
    column_moment, beam_moment = "M_rc", "M_rb"
    overstrength, strong_column_frames = "D_o", ("high",)
    beside_weak_columns = _BESIDE_WEAK

    def project(self, sheet: Sheet) -> Sequence[Finding]:
        sheet.note("ts.seismic.vertical_spectrum", clauses.VERTICAL_SPECTRUM)
        return ()

    def second_order(self, sheet: Sheet) -> Mapping[Axis, SecondOrder]:
        return {direction: second_order(sheet, self.code.model, self.seismic, direction) for direction in Axis}

    def limits(self, sheet: Sheet, column: SeismicColumn) -> Sequence[Finding]:
        return [*self.code.once(sheet, check_section, column.section), *check_load(sheet, column)]

    def confinement(self, sheet: Sheet, column: SeismicColumn) -> Confinement:
        return check_hoops(sheet, column, self.core(column.section))

    def capacity_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, hoops: Hoops
    ) -> tuple[CapacityShear, Sequence[Finding]]:
        return PlaneShear(self, sheet, column, plane).check(hoops)

    def strong_column(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointOutcome, Sequence[Finding]]:
        return joints.strong_column(self, sheet, column, plane, end)

    def joint_shear(
        self, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
    ) -> tuple[JointForces | None, Sequence[Finding]]:
        return joints.joint_shear(sheet, column, plane, end)

    def storey_share(
        self, sheet: Sheet, planes: Sequence[tuple[SeismicColumn, Plane, SeismicAxis]], *, is_complete: bool
    ) -> StoreyShare | None:
        return joints.storey_share(sheet, planes, is_complete=is_complete)

    def stands_in(self, column: SeismicColumn, plane: Plane) -> bool:
        return joints.stands_in(self, column, plane)
