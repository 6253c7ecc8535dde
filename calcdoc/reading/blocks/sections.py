"""The blocks `materials` and `sections`, and whether bars and ties fit."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calcdoc.codes.registry import titles_using
from calcdoc.mechanics.geometry import Bar, Point, Shape
from calcdoc.model.problems import KeyPath
from calcdoc.model.sections import (
    CONCRETE_STRENGTHS,
    BarLayout,
    BarSize,
    Concrete,
    CreepConditions,
    PerimeterBars,
    PointBars,
    RingBars,
    Section,
    Steel,
    Ties,
)
from calcdoc.parsing.diagnostics import Broken, Diagnostics, look_up, present
from calcdoc.parsing.schema.fields import forbid, need
from calcdoc.parsing.schema.sections import BarsEntry, CreepEntry, MaterialEntry, SectionEntry, SpiralEntry, TiesEntry
from calcdoc.parsing.spelling import listed
from calcdoc.reading.blocks.bar_faces import Faces, bars_on_faces
from calcdoc.reading.blocks.outlines import read_polygon
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_SHAPE_KEYS = {"rectangle": ("b", "h"), "circle": ("diameter",), "polygon": ("points",)}
_BAR_KEYS = {"rectangle": ("size", "along_b", "along_h"), "circle": ("size", "count"), "polygon": ("at",)}
_TOLERANCE = 1e-6
# Bars are placed to the millimetre, so a smaller shortfall of cover is only rounding.
_COVER_TOLERANCE = 1.0
# A count of bars is laid out round a usual tie, so that choosing the ties cannot move a bar to another face.
_USUAL_TIE = 10.0
_NO_TIES = Ties(BarSize.metric(0.0), math.inf)


def read_section(
    name: str,
    entry: SectionEntry,
    concretes: Mapping[str, Concrete],
    steels: Mapping[str, Steel],
    diagnostics: Diagnostics,
) -> Section:
    path = ("sections", name)
    for check in (_check_shape_keys, _check_bar_keys, _check_tie_keys):
        with suppress(Broken):
            check(entry, path, diagnostics)
    shape, origin = _shape(entry, path, diagnostics)
    ties = None
    with suppress(Broken):
        ties = _ties(entry)
    # The fit does not depend on the materials, so it is checked even where their names are wrong.
    steel = Steel("", 0.0)
    section = Section(
        name=name,
        form=entry.shape,
        shape=shape,
        concrete=Concrete("", 0.0, "fc"),
        steel=steel,
        tie_steel=steel,
        layout=_layout(entry, origin, path, diagnostics),
        transverse=ties,
        spiral=bool(entry.given("spiral")),
        cover=entry.cover,
        origin=origin,
    )
    _check_ties_fit(section, path, diagnostics)
    if not diagnostics.has_fault_in(*path, "bars"):
        _check_bars_fit(section if ties else replace(section, transverse=_NO_TIES), path, diagnostics)
    return replace(
        section,
        concrete=look_up(concretes, entry.concrete),
        steel=look_up(steels, entry.steel),
        tie_steel=look_up(steels, entry.tie_steel or entry.steel),
        lap=entry.lap,
        exposure=entry.exposure,
        splices=entry.splices,
        lap_at=entry.lap_at,
    )


def _check_shape_keys(entry: SectionEntry, path: KeyPath, diagnostics: Diagnostics) -> None:
    form = entry.shape
    own = (*_SHAPE_KEYS[form], "holes") if form == "polygon" else _SHAPE_KEYS[form]
    need(entry, _SHAPE_KEYS[form], path, f"a {form}", diagnostics)
    others = [key for key in ("b", "h", "diameter", "points", "holes") if key not in own]
    forbid(entry, others, path, f"a {form}", diagnostics)


def _check_bar_keys(entry: SectionEntry, path: KeyPath, diagnostics: Diagnostics) -> None:
    bars, place = entry.bars, (*path, "bars")
    if isinstance(bars, str):
        need(entry, ("cover",), path, "'bars: auto'", diagnostics)
    elif bars.given("at"):
        forbid(bars, ("along_b", "along_h", "corner_size", "count", "edge"), place, "bars at given points", diagnostics)
        if any(not point.given("size") for point in bars.at or ()):
            need(bars, ("size",), place, "a bar without a size of its own", diagnostics)
    else:
        form = entry.shape
        own = (*_BAR_KEYS[form], "corner_size") if form == "rectangle" else _BAR_KEYS[form]
        needed = _BAR_KEYS[form]
        if form == "rectangle" and bars.given("along_b", "along_h", "count") == ["count"]:
            needed, own = ("size",), ("count", "corner_size")
        need(bars, needed, place, f"a {form}", diagnostics)
        others = [key for key in ("along_b", "along_h", "corner_size", "count") if key not in own]
        forbid(bars, others, place, f"a {form}", diagnostics)
        if form != "polygon" and not entry.given("cover") and not bars.given("edge"):
            diagnostics.error(
                (*path, "cover"),
                "The section has neither a cover nor an edge distance",
                "Add 'cover', clear to the ties, or 'edge' under 'bars', from the face to a bar's centre",
            )


def _check_tie_keys(entry: SectionEntry, path: KeyPath, diagnostics: Diagnostics) -> None:
    given = entry.given("ties", "spiral")
    if not given:
        diagnostics.error(
            (*path, "ties"), "The section has no ties or spiral", "Add ties: {size, spacing}, or ties: auto"
        )
    elif len(given) == 2:
        if not any(diagnostics.has_fault_in(*path, key) for key in given):
            diagnostics.error((*path, "spiral"), "The section has both ties and a spiral", "Keep one of the two")
    elif given == ["spiral"] and entry.shape != "circle":
        diagnostics.error((*path, "spiral"), f"A spiral needs a circle, not a {entry.shape}", "Use 'ties' instead")


def _shape(entry: SectionEntry, path: KeyPath, diagnostics: Diagnostics) -> tuple[Shape, Point]:
    if entry.shape == "rectangle":
        return Shape.rectangle(present(entry.b), present(entry.h)), (0.0, 0.0)
    if entry.shape == "circle":
        return Shape.circle(present(entry.diameter)), (0.0, 0.0)
    return read_polygon(present(entry.points), entry.holes or [], path, diagnostics)


def _ties(entry: SectionEntry) -> Ties | None:
    if isinstance(ties := entry.ties, TiesEntry):
        return Ties(ties.size, ties.spacing, ties.legs_b, ties.legs_h, ties.end_spacing)
    return Ties(entry.spiral.size, entry.spiral.pitch) if isinstance(entry.spiral, SpiralEntry) else None


def _layout(entry: SectionEntry, origin: Point, path: KeyPath, diagnostics: Diagnostics) -> BarLayout | None:
    bars = entry.bars
    if not isinstance(bars, BarsEntry):
        return None
    if bars.at:
        return PointBars(tuple((at.x - origin[0], at.y - origin[1], at.size or present(bars.size)) for at in bars.at))
    present(bars.edge or entry.cover)
    if entry.shape == "circle":
        return RingBars(present(bars.size), present(bars.count), bars.edge)
    if bars.given("along_b", "along_h"):
        faces = present(bars.along_b), present(bars.along_h)
    else:
        faces = _counted_faces(entry, bars, (*path, "bars"), diagnostics)
    return PerimeterBars(present(bars.size), *faces, bars.corner_size, bars.edge)


def _counted_faces(entry: SectionEntry, bars: BarsEntry, path: KeyPath, diagnostics: Diagnostics) -> Faces:
    size, count, sides = present(bars.size), present(bars.count), (present(entry.b), present(entry.h))
    inset = bars.edge or present(entry.cover) + _USUAL_TIE + size.diameter / 2
    if 2 * inset >= min(sides):
        inset = 0.0  # The check of fit reports it.
    sizes = f"size: {size.label}" + (f", corner_size: {bars.corner_size.label}" if bars.corner_size else "")
    with diagnostics.reading(path):
        along_b, along_h = bars_on_faces(count, sides[0] - 2 * inset, sides[1] - 2 * inset, sizes)
    if count > 4:
        diagnostics.warn(path, "bars_laid_out", count=count, along_b=along_b, along_h=along_h)
        if bars.corner_size:
            diagnostics.warn(path, "corner_bars", size=bars.corner_size.label)
    return along_b, along_h


def _check_ties_fit(section: Section, path: KeyPath, diagnostics: Diagnostics) -> None:
    ties, shape = section.transverse, section.shape
    if ties is None:
        return
    place = (*path, "spiral", "pitch") if section.spiral else (*path, "ties", "spacing")
    if ties.spacing < ties.size.diameter:
        diagnostics.error(place, f"The {place[-1]} is less than the bar's own diameter", "Check its unit")
    if ties.end_spacing and not ties.size.diameter <= ties.end_spacing <= ties.spacing + _TOLERANCE:
        message = "The end spacing is wider than 'spacing', or less than the bar's own diameter"
        diagnostics.error((*path, "ties", "end_spacing"), message, "Give the closer of the two spacings here")
    for key, legs, side in (("legs_b", ties.legs_b, shape.width), ("legs_h", ties.legs_h, shape.depth)):
        if legs > 2 and legs * ties.size.diameter > side:
            diagnostics.error((*path, "ties", key), f"{legs} legs do not fit side by side", "Use fewer legs")


def _check_bars_fit(section: Section, path: KeyPath, diagnostics: Diagnostics) -> None:
    layout, shape, tie = section.layout, section.shape, section.ties.size.diameter
    at_points = isinstance(layout, PointBars)
    edge = layout.edge if isinstance(layout, PerimeterBars | RingBars) else None
    if not isinstance(layout, PointBars):
        inset = edge or (section.cover or 0.0) + tie + (layout.size.diameter / 2 if layout else 0.0)
        if 2 * inset >= min(shape.width, shape.depth):
            diagnostics.stop(
                (*path, "bars", "edge") if edge else (*path, "cover"),
                f"The bars lie outside the section: the {'edge distance' if edge else 'cover'} leaves them no room"
                f" in a side of {min(shape.width, shape.depth):g} mm",
                "Reduce it, or enlarge the section; check the units of both",
            )
    if layout is None:
        return
    bars = section.bars
    places = [(*path, "bars", "at", index) if at_points else (*path, "bars") for index in range(len(bars))]
    clear = [shape.distance_inside(bar.x, bar.y) - bar.diameter / 2 for bar in bars]
    subject = "The bar lies" if at_points else "The bars lie"
    frame = "the polygon's own coordinates" if section.form == "polygon" else "the centre of the section"
    remedy = f"Move it inwards; points are measured from {frame}" if at_points else "Increase 'edge'"
    for place, room in zip(places, clear, strict=True):
        if room < -_TOLERANCE:
            diagnostics.error(place, f"{subject} outside the concrete, wholly or in part", remedy)
        elif room < tie - _TOLERANCE:
            diagnostics.error(place, f"{subject} so near the face that the ties would be outside the concrete", remedy)
    for first, second in _overlapping(bars):
        if at_points:
            diagnostics.error(places[second], f"The bar overlaps bar {first + 1}", "Move one of the two")
        else:
            diagnostics.error(places[0], "The bars overlap", "Use fewer or smaller bars, or enlarge the section")
    if (at_points or edge) and section.cover and min(clear) - tie < section.cover - _COVER_TOLERANCE:
        diagnostics.warn((*path, "cover"), "cover_not_kept", cover=Value(min(clear) - tie, Kind.LENGTH))


def _overlapping(bars: tuple[Bar, ...]) -> Iterator[tuple[int, int]]:
    """For each bar that overlaps an earlier one, the indices of both. Bundled bars may touch."""
    for index, bar in enumerate(bars):
        for earlier, other in enumerate(bars[:index]):
            if math.hypot(bar.x - other.x, bar.y - other.y) < (bar.diameter + other.diameter) / 2 - _TOLERANCE:
                yield earlier, index
                break


def read_material(name: str, entry: MaterialEntry, diagnostics: Diagnostics) -> Concrete | Steel:
    path = ("materials", name)
    strengths: list[Any] = entry.given(*CONCRETE_STRENGTHS, "fy")
    if len(strengths) != 1 and diagnostics.has_fault_in(*path):
        raise Broken
    if len(strengths) != 1:
        of_concrete = listed(f"{key} ({titles_using(key)})" for key in CONCRETE_STRENGTHS)
        diagnostics.stop(
            path,
            f"The material has {listed(strengths, 'and') if strengths else 'no strength'}",
            f"Give one strength: {of_concrete} for a concrete, or fy for a steel",
        )
    if entry.fy is not None:
        forbid(entry, ("Ec", "density", "aggregate", "creep"), path, "a steel", diagnostics)
        return Steel(name, entry.fy, entry.Es)
    forbid(entry, ("Es",), path, "a concrete", diagnostics)
    given = entry.creep
    creep = CreepConditions(given.humidity, given.age, given.cement) if isinstance(given, CreepEntry) else given
    return Concrete(name, getattr(entry, strengths[0]), strengths[0], entry.Ec, entry.density, entry.aggregate, creep)
