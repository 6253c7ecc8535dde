"""What the project gives and the calculation had no use for. The report lists each with its reason."""

from collections.abc import Collection, Iterator
from dataclasses import fields
from typing import NamedTuple
from weakref import WeakKeyDictionary

from calcdoc.checks.results import Calculation, StoreyResult
from calcdoc.checks.storeys.bracing_stiffness import checks_bracing
from calcdoc.codes.common.seismic.frames import frames_of
from calcdoc.codes.common.storeys import framing_as_checked
from calcdoc.codes.registry import EDITIONS
from calcdoc.model.axis import Axis
from calcdoc.model.frame import SIDES, Column, Framing, Joint, Lateral
from calcdoc.model.loads import LoadKind
from calcdoc.model.problems import KeyPath
from calcdoc.model.project import Model
from calcdoc.model.sections import PointBars
from calcdoc.model.seismic import SeismicRole
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value


class Unused(NamedTuple):
    """The catalogue has the `reason` at `unused.REASON`. `values` are the input's, where it has any."""

    path: KeyPath
    reason: str
    values: tuple[Value | str, ...] = ()


_FOUND = WeakKeyDictionary[Calculation, list[Unused]]()


def unused_inputs(calculation: Calculation) -> list[Unused]:
    """The columns of one rule of a table of forces are listed once. Each column's own report asks again."""
    if calculation not in _FOUND:
        _FOUND[calculation] = _find(calculation)
    return _FOUND[calculation]


def _find(calculation: Calculation) -> list[Unused]:
    found = [*_of_project(calculation), *_of_sections(calculation)]
    for result in calculation.storeys.values():
        found += _of_storey(calculation, result)
    for column in calculation.model.columns.values():
        found += _of_column(calculation, column)
    found += _for_earthquakes(calculation)
    found += _of_other_codes(calculation)
    return list(dict.fromkeys(found))


def _of_project(calculation: Calculation) -> Iterator[Unused]:
    model = calculation.given
    if not calculation.designs:
        for key in ("bar_sizes", "tie_sizes"):
            if sizes := getattr(model.design, key):
                yield Unused(("design", key), "nothing_automatic", tuple(size.label for size in sizes))
    yield from _of_grouping(calculation)
    yield from _of_options(calculation)
    if "density" in calculation.code.ignored_inputs:
        for concrete in model.concretes.values():
            if concrete.density is not None:
                yield Unused(
                    ("materials", concrete.name, "density"), "weight_alone", (Value(concrete.density, Kind.DENSITY),)
                )


def _of_grouping(calculation: Calculation) -> Iterator[Unused]:
    model = calculation.given
    if all(model.sections[column.section].layout for column in model.columns.values()):
        for key, kind in (("types", Kind.NUMBER), ("extra_steel", Kind.PERCENT)):
            if (amount := getattr(model.design, key)) is not None:
                yield Unused(("design", key), "no_automatic_bars", (Value(amount, kind),))


def _with_theta(calculation: Calculation) -> dict[Axis, Collection[str]]:
    """The storeys whose drift and weight the rules for earthquakes read, by direction."""
    if calculation.model.seismic is None:
        return {}
    rules = calculation.code.seismic_rules
    return {way: found.coefficients for way, found in calculation.code.once(rules.quiet, rules.second_order).items()}


def _for_earthquakes(calculation: Calculation) -> Iterator[Unused]:
    model, seismic = calculation.given, calculation.given.seismic
    if seismic is None:
        yield from _without_earthquakes(model)
        return
    read = EDITIONS[model.code].seismic.keys
    given = {"overstrength": seismic.overstrength, "R": seismic.behaviour_factor, "category": seismic.category}
    for key, value in (given | {"all_columns": "true" if seismic.all_columns else None}).items():
        if value is not None and key not in read:
            yield Unused(("seismic", key), "not_in_code", (value if isinstance(value, str) else Value(value),))
    if seismic.vertical is not None and not seismic.is_standard:
        key, factor = ("vertical", seismic.vertical) if seismic.acceleration is None else ("SDS", seismic.acceleration)
        yield Unused(("seismic", key), "own_combinations", (Value(factor),))
    for column in model.columns.values():
        if column.seismic.within_strength and set(frames_of(model, column).values()) != {"gravity"}:
            yield Unused((*column.path, "seismic", "within_strength"), "not_this_frame")


def _without_earthquakes(model: Model) -> Iterator[Unused]:
    for name, section in model.sections.items():
        if section.transverse and section.transverse.end_spacing and "end_spacing" not in EDITIONS[model.code].keys:
            spacing = Value(section.transverse.end_spacing, Kind.LENGTH)
            yield Unused(("sections", name, "ties", "end_spacing"), "not_seismic", (spacing,))
    for name, case in model.load_cases.items():
        if case.along:
            yield Unused(("load_cases", name, "along"), "not_seismic", (case.along.value,))
    for column in model.columns.values():
        if column.seismic != SeismicRole():
            yield Unused((*column.path, "seismic"), "not_seismic")
        for axis, framing in column.about.items():
            for side in SIDES:
                end = getattr(framing, side, None)
                if isinstance(end, Joint) and any(
                    beam.top_steel or beam.bottom_steel or beam.has_strengths for beam in end.beams
                ):
                    yield Unused((*column.path, f"about_{axis}", side, "beams"), "steel_not_seismic")


def _of_other_codes(calculation: Calculation) -> Iterator[Unused]:
    """A second opinion takes the creep and the imperfections that are given."""
    model, keys = calculation.given, EDITIONS[calculation.given.code].keys
    if model.annex and "annex" not in keys:
        yield Unused(("annex",), "not_in_code", (model.annex.name,))
    creeps = "creep" in keys or model.options.second_order == "general"
    for name, concrete in model.concretes.items():
        if concrete.creep is not None and not ("creep" in keys or (creeps and isinstance(concrete.creep, float))):
            yield Unused(("materials", name, "creep"), "not_in_code")
    by_curvature = "creep" in keys and model.options.second_order == "nominal_curvature"
    for column in model.columns.values():
        if column.effective_creep is not None and not creeps:
            yield Unused((*column.path, "effective_creep"), "not_in_code", (Value(column.effective_creep),))
        for axis, framing in column.about.items():
            for key, is_read in (("imperfection", creeps), ("curvature_factor", by_curvature)):
                if not is_read and getattr(framing, key, None) is not None:
                    yield Unused((*column.path, f"about_{axis}", key), "not_in_method")


def _of_options(calculation: Calculation) -> Iterator[Unused]:
    options, read = calculation.given.options, (*calculation.code.options, "moment_signs")
    sways = any(sway.sways for storey in calculation.storeys.values() for sway in storey.sway.values())
    for option in fields(options):
        chosen = getattr(options, option.name)
        # Any code may have the general method as a second opinion.
        if option.name not in read and chosen not in (
            option.default,
            "general",
            *EDITIONS[calculation.model.code].keys,
        ):
            yield Unused(("options", option.name), "not_in_code", (chosen,))
        elif option.name not in read and chosen == "general":
            if not any(column.second_opinion for column in calculation.columns.values()):
                yield Unused(("options", option.name), "nothing_slender", (chosen,))
        elif chosen == "stability_index" and not sways:
            yield Unused(("options", option.name), "no_sway", (chosen,))


def _of_sections(calculation: Calculation) -> Iterator[Unused]:
    used = {column.section for column in calculation.model.columns.values()}
    used.update(joint.adjoining.section for joint in _joints(calculation) if joint.adjoining)
    for name, section in calculation.given.sections.items():
        if name not in used and not section.is_auto and calculation.model.columns:
            yield Unused(("sections", name), "no_column")
        placed = isinstance(section.layout, PointBars) or getattr(section.layout, "edge", None)
        if placed and section.cover is not None and not calculation.model.seismic:
            yield Unused(("sections", name, "cover"), "bars_placed", (Value(section.cover, Kind.LENGTH),))


def _joints(calculation: Calculation) -> Iterator[Joint]:
    for column in calculation.model.columns.values():
        for framing in column.about.values():
            if isinstance(framing, Framing):
                yield from (end for end in (framing.top, framing.bottom) if isinstance(end, Joint))


def _of_storey(calculation: Calculation, result: StoreyResult) -> Iterator[Unused]:
    storey, path = result.storey, ("storeys", result.storey.name)
    loads_bracing = any(checks_bracing(storey, direction, sway) for direction, sway in result.sway.items())
    has_theta = any(storey.name in found for found in _with_theta(calculation).values())
    weighs = has_theta and not storey.weight
    if storey.weight and not has_theta:
        yield Unused(
            (*path, "weight"),
            "no_drift" if _with_theta(calculation) else "not_in_code",
            (Value(storey.weight, Kind.FORCE),),
        )
    if not (
        weighs or result.stability or loads_bracing or any(s.combinations or s.gravity for s in result.sway.values())
    ):
        for key in ("loads", "factored_loads"):
            if totals := getattr(storey, key):
                yield Unused(
                    (*path, key), "no_sway_effects", tuple(Value(load, Kind.FORCE) for load in totals.values())
                )
    for direction, lateral in storey.along.items():
        for key, reason, kind in _unused_of_direction(calculation, result, direction, lateral):
            if (amount := getattr(lateral, key)) is not None:
                yield Unused((*path, f"along_{direction}", key), reason, (Value(amount, kind),))


def _unused_of_direction(
    calculation: Calculation, result: StoreyResult, direction: Axis, lateral: Lateral
) -> Iterator[tuple[str, str, Kind]]:
    sway = result.sway.get(direction)
    has_totals = bool(sway and sway.combinations) or direction in result.stability
    has_totals = has_totals or result.storey.name in _with_theta(calculation).get(direction, ())
    by_critical_load = bool(sway and sway.critical_load is not None)
    takes_magnifiers = "stiffness" in calculation.code.options
    if lateral.drift and not has_totals:
        yield from ((key, "no_storey_load", kind) for key, kind in (("shear", Kind.FORCE), ("drift", Kind.LENGTH)))
    elif not lateral.drift and not (lateral.sustained_shear and by_critical_load):
        yield "shear", "no_drift", Kind.FORCE
    if not (sway and sway.sways and takes_magnifiers):
        yield "critical_load", "no_sway" if takes_magnifiers else "not_in_code", Kind.FORCE
    if not by_critical_load or (lateral.critical_load and "sway_magnifier" in calculation.code.options):
        yield "sustained_shear", "no_critical_load", Kind.FORCE
    if "sway_magnifier" not in calculation.code.options and (lateral.drift or not sway or sway.sways):
        yield "bracing_stiffness", "not_in_code", Kind.STIFFNESS


def _of_column(calculation: Calculation, column: Column) -> Iterator[Unused]:
    model = calculation.model
    if column.live_reduction is not None and not any(model.load_cases[c].kind is LoadKind.LIVE for c in column.loads):
        yield Unused((*column.path, "live_reduction"), "no_live_load", (Value(column.live_reduction),))
    for axis, framing in column.about.items():
        sway = calculation.storeys[column.storey].sway.get(axis.other) if column.storey else None
        sways, path = bool(sway and sway.sways), (*column.path, f"about_{axis}")
        if not (sways or (sway and sway.magnifiers)):
            yield from _sway_parts(column, axis, "no_sway")
        elif _takes_whole_moments(calculation, column, axis):
            yield from _sway_parts(column, axis, "whole_moment")
        if not isinstance(framing, Framing):
            continue
        checked, _ = framing_as_checked(framing, model.storey_of(column), axis, sways=sways)
        if framing.k_sway is not None and not sways and checked.cantilever_factor != framing.k_sway:
            yield Unused((*path, "k", "sway"), "no_sway", (Value(framing.k_sway),))
        if "joint_members" in calculation.code.ignored_inputs and not _is_estimated(calculation, column, axis):
            yield from (
                Unused((*path, end), "depth_alone")
                for end in ("top", "bottom")
                if isinstance(getattr(framing, end), Joint)
            )


def _takes_whole_moments(calculation: Calculation, column: Column, axis: Axis) -> bool:
    """About turned axes, either direction's magnifier may reach this moment."""
    is_rectangle = calculation.model.sections[column.section].form == "rectangle"
    by_direction = calculation.storeys[column.storey].sway
    sways = [by_direction[axis.other]] if is_rectangle else by_direction.values()
    return "sway_magnifier" not in calculation.code.options and not any(sway.magnifiers for sway in sways)


def _sway_parts(column: Column, axis: Axis, reason: str) -> Iterator[Unused]:
    for name, load in column.factored_loads.items() if column.mark is None else ():
        if ends := (load.sway_moment_x if axis is Axis.X else load.sway_moment_y):
            values = tuple(Value(moment, Kind.MOMENT) for moment in ends)
            yield Unused((*column.path, "factored_loads", name, f"M{axis}_sway"), reason, values)


def _is_estimated(calculation: Calculation, column: Column, axis: Axis) -> bool:
    return calculation.given.storey_of(column).along.get(axis.other, Lateral()).estimate is not None
