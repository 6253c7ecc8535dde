"""The keys that a project with `seismic` adds to the result. Every key here must keep its meaning."""

from collections.abc import Callable
from typing import Any

from calcdoc.checks.results import Calculation, StoreyResult
from calcdoc.codes.common.seismic.outcomes import JointOutcome, SeismicAxis, SeismicOutcome
from calcdoc.model.axis import Axis
from calcdoc.model.frame import SIDES
from calcdoc.sheet.units import Kind

Tree = dict[str, Any]


class SeismicTree:
    def __init__(self, calculation: Calculation, converter: Callable[[Kind], Callable[[float | None], Any]]) -> None:
        self._length, self._area, self._force, self._moment = map(
            converter, (Kind.LENGTH, Kind.AREA, Kind.FORCE, Kind.MOMENT)
        )
        self._rules = calculation.code.seismic_rules
        self._second_order = self._rules.second_order(self._rules.quiet)

    def building(self) -> Tree:
        tree = {}
        for direction, frame in self._rules.seismic.frames.items():
            found = self._second_order.get(direction)
            tree[f"along_{direction}"] = {
                "frame": frame,
                "theta_limit": found and found.limit,
                "second_order_factor": found.factor if found and found.limit else None,
            }
        return tree

    def storey(self, storey: StoreyResult) -> Tree:
        tree = {}
        for direction in Axis:
            found, share = self._second_order.get(direction), storey.shares.get(direction)
            theta = found and found.coefficients.get(storey.storey.name)
            tree[f"along_{direction}"] = {"theta": theta, "alpha": share and share.share}
        return tree

    def column(self, outcome: SeismicOutcome | None) -> Tree | None:
        if outcome is None:
            return None
        hoops, length = outcome.hoops, self._length
        return {
            "Pu_least": self._force(outcome.least_axial),
            "Pu_greatest": self._force(outcome.greatest_axial),
            "end_zone": length(hoops.end_zone),
            "bottom_zone": length(hoops.bottom_zone),
            "end_spacing_limit": length(hoops.end_spacing_limit),
            "joint_spacing": length(hoops.joint_spacing),
            "lap": hoops.lap and {key: length(value) for key, value in hoops.lap._asdict().items()},
            **{f"about_{axis}": self._axis(found) for axis, found in outcome.about.items()},
        }

    def _axis(self, found: SeismicAxis) -> Tree:
        return {
            "frame": found.frame,
            "Mpr": self._moment(found.shear.moment),
            "Ve_uncapped": self._force(found.shear.uncapped),
            "Ve": self._force(found.shear.shear),
            "Ash_required": self._area(found.hoop_area),
            **{side: self._joint(found.joints[side]) if side in found.joints else None for side in SIDES},
        }

    def _joint(self, joint: JointOutcome) -> Tree:
        return {
            "sum_Mnc": self._moment(joint.columns),
            "sum_Mnb": self._moment(joint.beams),
            "joint_shear": self._force(joint.forces.shear if joint.forces else None),
            "joint_capacity": self._force(joint.forces.capacity if joint.forces else None),
        }
