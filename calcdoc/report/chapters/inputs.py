"""What the engineer gave for a column, in words and tables."""

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.codes.common.properties import about
from calcdoc.codes.outcomes import Member
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, End, Framing, Joint, Restraint, StiffnessRatio
from calcdoc.model.sections import PointBars, Section
from calcdoc.report.chapters.parts import Lengths, Message, Part, joined, listing
from calcdoc.report.tie_notation import spaced_ties
from calcdoc.sheet.entries import Cell, Table, TableColumn
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

_ADJOINING, _BEAMS = Phrase("report.adjoining"), Phrase("report.beams")
_COORDINATES = tuple(TableColumn(symbol=axis.value, kind=Kind.LENGTH) for axis in Axis)


def _length(amount: float) -> Value:
    return Value(amount, Kind.LENGTH)


def dimensions(section: Section) -> Message:
    if section.form == "circle":
        return joined("nothing", "Ø", _length(section.shape.width))
    overall = Lengths((section.shape.width, section.shape.depth))
    form = Phrase("report.hollow" if section.shape.holes else "report.polygon")
    return overall if section.form == "rectangle" else joined("space", form, overall)


def ties(section: Section) -> Message:
    size, spacing, at_ends = section.ties.size, section.ties.spacing, section.ties.end_spacing
    if at_ends and at_ends != spacing:
        spaced: Message = joined("space", size.label, "@", Lengths((at_ends, spacing), "/"))
    else:
        spaced = spaced_ties(size, spacing, is_spiral=section.spiral)
    return joined("space", Phrase("report.spiral"), spaced) if section.spiral else spaced


def column_inputs(member: Member, *, in_full: bool) -> Iterator[Part]:
    """Unless `in_full`, only those that the column's sheet does not have."""
    about_x, about_y = member.column.about.values()
    axes = [(Axis.X, Phrase("axis.about_both"))] if about_x == about_y else [(axis, about(axis)) for axis in Axis]
    rows = [
        *(_sheet_rows(member) if in_full else ()),
        *_section_rows(member),
        *_load_and_floor_rows(member.column),
        *(row for axis, name in axes for row in _restraint_rows(member.column.about[axis], name, in_full=in_full)),
    ]
    if rows:
        yield replace(listing(("", ""), rows), dense=True)
    yield from _coordinates(member)


def _coordinates(member: Member) -> Iterator[Part]:
    section = member.section
    x0, y0 = section.origin
    if section.form == "polygon":
        rings = [(Phrase("report.outline"), section.shape.outline)]
        rings += [(phrase("report.hole", number=n), hole) for n, hole in enumerate(section.shape.holes, 1)]
        points: list[tuple[Cell, ...]] = [
            (name, number, x + x0, y + y0) for name, ring in rings for number, (x, y) in enumerate(ring, 1)
        ]
        heads = TableColumn(Phrase("strength.part")), TableColumn(Phrase("demand.place")), *_COORDINATES
        title = phrase("report.polygon_points", x=_length(x0), y=_length(y0))
        yield Table(title, heads, tuple(points))
    if isinstance(section.layout, PointBars):
        bars = tuple((n, size.label, x + x0, y + y0) for n, (x, y, size) in enumerate(section.placed_bars, 1))
        heads = TableColumn(Phrase("report.bar")), TableColumn(Phrase("check.bar_size")), *_COORDINATES
        yield Table(Phrase("report.bar_positions"), heads, bars)


def _sheet_rows(member: Member) -> Iterator[tuple[Message, Message]]:
    column, section = member.column, member.section
    if column.storey:
        yield Phrase("report.storey_and_height"), joined("colon", member.storey.name, _length(member.storey.height))
    if column.count > 1:
        yield Phrase("report.count"), str(column.count)
    yield Phrase("report.section"), joined("colon", section.name, dimensions(section))
    yield Phrase("report.concrete"), section.concrete.name
    yield Phrase("detailing.bars"), joined("comma", section.bars_label, section.steel.name)
    yield Phrase("report.ties"), joined("comma", ties(section), section.tie_steel.name)
    if section.form != "circle" and not section.spiral:
        yield Phrase("report.legs"), joined("comma", str(section.ties.legs_b), str(section.ties.legs_h))
    yield Phrase("report.cover"), _length(clear_cover(section))


def _section_rows(member: Member) -> Iterator[tuple[Message, Message]]:
    section = member.section
    if member.column.position:
        yield Phrase("report.position"), Phrase(f"report.position.{member.column.position}")
    if (edge := getattr(section.layout, "edge", None)) is not None:
        yield Phrase("report.edge"), _length(edge)
    if section.lap is not None:
        yield Phrase("report.lap_given"), _length(section.lap)
    if section.splices:
        yield Phrase("report.splices"), Phrase(f"report.splices.{section.splices}")
    if section.exposure != "indoor":
        yield Phrase("report.exposure"), Phrase(f"exposure.{section.exposure}")


def _load_and_floor_rows(column: Column) -> Iterator[tuple[Message, Message]]:
    if column.live_reduction is not None:
        yield Phrase("report.live_reduction"), Value(column.live_reduction, symbol="k_L")
    if floor := column.floor_concrete:
        treatment = Phrase(f"report.treatment.{floor.treatment}") if floor.treatment else None
        concrete = floor.concrete.name if floor.concrete else None
        yield Phrase("check.floor_concrete"), joined("comma", concrete, treatment)


def _restraint_rows(framing: Restraint, axis: Phrase, *, in_full: bool) -> Iterator[tuple[Message, Message]]:
    def label(key: str) -> Phrase:
        return phrase(f"report.{key}", axis=axis)

    if not isinstance(framing, Framing):
        yield from [(label("buckling"), Phrase(f"report.restraint.{framing}"))] * in_full
        return
    yield from [(label("clear_height"), _length(framing.clear_height))] * in_full
    if framing.length:
        yield label("length"), _length(framing.length)
    alike = framing.top == framing.bottom
    for key, end in [("both_ends", framing.top)] if alike else [("top", framing.top), ("bottom", framing.bottom)]:
        if end is None:
            continue
        parts = list(_end(end))
        if not in_full and [what for what, _ in parts] == [_ADJOINING, _BEAMS]:
            yield (
                joined("colon", label(key), Phrase("report.adjoining_and_beams")),
                joined("semicolon", *(how for _, how in parts)),
            )
        else:
            yield from ((joined("colon", label(key), what), how) for what, how in parts)
    for key, factor in (("own_k_braced", framing.k_braced), ("own_k_sway", framing.k_sway)):
        if factor is not None:
            yield label(key), Value(factor, symbol="k")
    if framing.transverse_load:
        yield label("transverse_load"), Phrase("report.present")


def _end(end: End) -> Iterator[tuple[Message | None, Message]]:
    if isinstance(end, StiffnessRatio):
        yield None, Value(end.psi, symbol="psi") if end.flexibility is None else Value(end.flexibility, symbol="k_e")
    elif not isinstance(end, Joint):
        yield None, Phrase(f"drawing.end.{end}")
    else:
        if end.adjoining:
            yield _ADJOINING, joined("comma", end.adjoining.section, _length(end.adjoining.length))
        for beam in end.beams:
            size = joined("nothing", f"{beam.count} × (", Lengths((beam.width, beam.depth)), ")")
            flange = Value(beam.flange_factor, symbol="f_T") if beam.flange_factor != 1 else None
            concrete = beam.concrete.name if beam.concrete else None
            yield _BEAMS, joined("comma", size, Value(beam.span, Kind.LENGTH, "l_b"), flange, concrete)
        if not end.beams:
            yield None, Phrase("frame.no_beams")
