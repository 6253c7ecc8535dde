"""A calculation as a tree with the released keys. Every key here must keep its meaning."""

import json
import math
from collections.abc import Callable, Collection, Iterator
from typing import Any

from calcdoc.checks.results import Calculation, Checks, ColumnResult, CombinationResult, Item, StoreyResult
from calcdoc.checks.schedule import marks_of
from calcdoc.checks.seismic.result_tree import SeismicTree
from calcdoc.checks.unused_inputs import unused_inputs
from calcdoc.codes.outcomes import AxisOutcome, MemberAnalysis
from calcdoc.codes.registry import EDITIONS
from calcdoc.model.axis import Axis
from calcdoc.model.forces import ImportedForces, account_tree
from calcdoc.model.frame import Lateral
from calcdoc.model.problems import key_text
from calcdoc.model.sections import BarSize, PerimeterBars, Section
from calcdoc.sheet.units import Kind, to_quantity

Tree = dict[str, Any]
ONLY_COLUMN = "only_column"
Converter = Callable[[float | None], Any]


def in_json_units(kind: Kind) -> Converter:
    """kN, mm, MPa and kN·m. What has no finite value is None."""
    size = {Kind.FORCE: 1e3, Kind.MOMENT: 1e6, Kind.STIFFNESS: 1e3}.get(kind, 1.0)
    return lambda amount: amount / size + 0.0 if amount is not None and math.isfinite(amount) else None


def as_quantities(kind: Kind) -> Converter:
    return lambda amount: to_quantity(amount, kind) if amount is not None and math.isfinite(amount) else None


class ResultTree:
    def __init__(self, calculation: Calculation, converter: Callable[[Kind], Converter] = in_json_units) -> None:
        self.calculation = calculation
        kinds = Kind.NUMBER, Kind.LENGTH, Kind.AREA, Kind.FORCE, Kind.MOMENT
        self.number, self.length, self.area, self.force, self.moment = map(converter, kinds)
        self.stiffness = converter(Kind.STIFFNESS)
        self._has_creep = "creep" in EDITIONS[calculation.model.code].keys
        self._marks = marks_of(calculation.model)
        self._seismic = SeismicTree(calculation, converter) if calculation.model.seismic else None

    def tree(self) -> Tree:
        columns = {name: self._column(column) for name, column in self.calculation.columns.items()}
        return self._all_but_columns() | {"columns": columns}

    def excerpt(self, name: str) -> Tree:
        """With one column and its storey in place of them all. The status and the failures are still the project's."""
        column = self.calculation.columns[name]
        own = self._all_but_columns([column.member.storey.name])
        return own | {"columns": {name: self._column(column)}, ONLY_COLUMN: name}

    def json_pieces(self) -> Iterator[str]:
        """The tree as compact JSON, a column at a time, so that a building's is never whole in memory."""
        encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":")).encode
        yield encode(self._all_but_columns()).removesuffix("}") + ',"columns":{'
        for index, (name, column) in enumerate(self.calculation.columns.items()):
            yield f"{',' if index else ''}{encode(name)}:{encode(self._column(column))}"
        yield "}}"

    def _all_but_columns(self, only: Collection[str] | None = None) -> Tree:
        calculation = self.calculation
        storeys = {name: storey for name, storey in calculation.storeys.items() if only is None or name in only}
        return {
            "status": calculation.status.value,
            "code": calculation.model.code,
            "checks": self._checks(calculation.checks),
            "failures": [self._item(item) for item in calculation.failures],
            "not_checked": [self._item(item) for item in calculation.omissions],
            "warnings": [notice.message.key for notice in calculation.notices],
            "not_used": [key_text(unused.path) for unused in unused_inputs(calculation)],
            "bracing": {
                f"along_{direction}": {"alpha": self.number(bracing.index), "braced": bracing.braced}
                for direction, bracing in calculation.bracing.items()
            },
            "sizing": {
                name: {
                    "Pu": self.force(size.axial),
                    "Ac": self.area(size.area),
                    "b": self.length(size.width),
                    "h": self.length(size.depth),
                }
                for name, size in calculation.sizes.items()
            },
            "storeys": {name: self._storey(storey) for name, storey in storeys.items()},
            "sections": {name: self._section(section) for name, section in calculation.model.sections.items()},
            "forces": calculation.model.forces and self._forces(calculation.model.forces),
        } | ({"seismic": self._seismic.building()} if self._seismic else {})

    def _forces(self, forces: ImportedForces) -> Tree:
        return {
            "file": forces.file,
            "files": [each.name for each in forces.files],
            "sheet": forces.sheet,
            "layout": forces.layout,
            "rows": account_tree(forces.rows, forces.used_rows, forces.skipped),
        }

    def _item(self, item: Item) -> Tree:
        outcome = item.occurrence
        return {
            "scope": item.scope,
            "name": item.owner or None,
            "check": outcome.finding.name,
            "combinations": list(outcome.combinations),
        }

    def _checks(self, checks: Checks) -> Tree:
        model, tree = self.calculation.model, {}
        for name, check in checks.items():
            finding = check.governing.finding
            tree[name] = {
                "status": check.status.value,
                "ratio": self.number(finding.ratio),
                "clause": finding.clause and str(finding.clause.cite(model.code, model.units.name)),
                "combination": check.governing.combination,
            }
        return tree

    def _storey(self, storey: StoreyResult) -> Tree:
        tree: Tree = {"checks": self._checks(storey.checks)}
        if self._seismic:
            tree["seismic"] = self._seismic.storey(storey)
        for direction in Axis:
            sway, stability = storey.sway.get(direction), storey.stability.get(direction)
            if sway or stability:
                tree[f"along_{direction}"] = {
                    "sway": sway and sway.sways,
                    "sum_Pc": self.force(sway.critical_load) if sway else None,
                    "theta": stability and stability.coefficient,
                    "theta_max": stability and stability.greatest_coefficient,
                    "p_delta_required": stability and stability.p_delta_required,
                    "drift": self.length(storey.storey.along[direction].drift)
                    if direction in storey.storey.along
                    else None,
                    "stiffness": self._stiffness(storey.storey.along.get(direction)),
                    "drift_second_order": stability and self.length(stability.second_order_drift),
                    "shear_second_order": stability and self.force(stability.second_order_shear),
                    "combinations": {
                        name: {
                            "sum_Pu": self.force(found.total_load),
                            "Q": self.number(found.stability_index),
                            "sum_Pc": self.force(found.critical_load),
                            "delta_s": self.number(found.magnifier),
                        }
                        for name, found in (sway.combinations if sway else {}).items()
                    },
                }
        return tree

    def _stiffness(self, lateral: Lateral | None) -> Any:
        return self.stiffness(lateral.shear / lateral.drift) if lateral and lateral.shear and lateral.drift else None

    def _section(self, section: Section) -> Tree:
        design, layout, ties = self.calculation.designs.get(section.name), section.layout, section.ties
        bars = {
            "label": section.bars_label,
            "count": len(section.bars),
            "size": self._size(next(iter(section.bar_counts))),
        }
        if isinstance(layout, PerimeterBars):
            bars |= {"along_b": layout.along_b, "along_h": layout.along_h}
        return {
            "Ag": self.area(section.shape.area),
            "As": self.area(section.steel_area),
            "steel_ratio": section.steel_area / section.shape.area,
            "required_steel_ratio": design and design.required_ratio,
            "bars": bars,
            "ties": {
                "spiral": section.spiral,
                "size": self._size(ties.size),
                "spacing": self.length(ties.spacing),
                "legs_b": ties.legs_b,
                "legs_h": ties.legs_h,
            }
            | ({"end_spacing": self.length(ties.spacing_at_ends)} if self._seismic or ties.end_spacing else {}),
            "checks": self._checks(self.calculation.section_checks.get(section.name, {})),
        }

    def _size(self, size: BarSize) -> Any:
        return self.length(size.diameter)

    def _column(self, column: ColumnResult) -> Tree:
        about = column.member.column.about
        checked = [about[axis] != "not_checked" for axis in Axis]
        return {
            "status": column.status.value,
            "storey": column.member.storey.name or None,
            "mark": self._marks[column.member.column.name],
            "section": column.member.section.name,
            "utilisation": self.number(column.utilisation),
            "governing": column.governing,
            "lap_length": self.length(column.lap_length),
            "checks": self._checks(column.checks),
            "combinations": {name: self._combination(found, *checked) for name, found in column.combinations.items()},
        } | self._asked_for(column)

    def _asked_for(self, column: ColumnResult) -> Tree:
        tree: Tree = {"seismic": self._seismic.column(column.seismic)} if self._seismic else {}
        if column.second_opinion:
            tree["second_opinion"] = {name: self._analysis(found) for name, found in column.second_opinion.items()}
        return tree

    def _analysis(self, analysis: MemberAnalysis) -> Tree:
        return {"utilisation": self.number(analysis.utilisation), "limit": analysis.limit}

    def _combination(self, found: CombinationResult, has_x: bool, has_y: bool) -> Tree:
        load, about_x, about_y, _ = found.loading
        return {
            "status": found.status.value,
            "Pu": self.force(load.axial),
            "Vx": self.force(found.shear_x),
            "Vy": self.force(found.shear_y),
            "utilisation": self.number(found.utilisation),
            "about_x": self._axis(about_x, found.capacity_x) if has_x else None,
            "about_y": self._axis(about_y, found.capacity_y) if has_y else None,
        } | ({"member": self._analysis(about_x.analysis)} if about_x.analysis else {})

    def _axis(self, outcome: AxisOutcome, capacity: float | None) -> Tree:
        number, moment = self.number, self.moment
        top, bottom = outcome.after_sway or (None, None)
        tree = {
            "k": number(outcome.length_factor),
            "slenderness": number(outcome.slenderness),
            "slenderness_limit": number(outcome.slenderness_limit),
            "slender": outcome.slender,
            "Pc": self.force(outcome.critical_load),
            "Cm": number(outcome.moment_factor),
            "delta": number(outcome.magnifier),
            "M_min": moment(outcome.minimum_moment),
            "M_add": moment(outcome.added_moment),
            "M_top": moment(top),
            "M_bottom": moment(bottom),
            "M_design": moment(outcome.design_moment),
            "M_capacity": moment(capacity),
            "second_order_ratio": number(outcome.second_order_ratio),
        }
        if self._has_creep:
            tree |= {"M_imperfection": moment(outcome.imperfection_moment), "creep": number(outcome.effective_creep)}
        return tree
