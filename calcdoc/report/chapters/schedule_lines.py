"""What the schedule says of each type of column, for the report and the CAD drawing alike."""

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.design.detailing.column_types import ColumnType
from calcdoc.design.detailing.lifts import UNSOUND, Lift, Splice, length_step
from calcdoc.design.detailing.tie_shapes import TAIL_DIAMETERS, shortest_tail, tie_shapes
from calcdoc.model.axis import Axis
from calcdoc.model.project import Model
from calcdoc.model.sections import PerimeterBars, Section
from calcdoc.report.chapters.parts import Joined, Lengths, Message, joined
from calcdoc.report.html.translator import Translator
from calcdoc.report.tie_notation import spaced_ties
from calcdoc.sheet.units import Kind, UnitSystem
from calcdoc.sheet.words import Phrase, Value, phrase

_SAID_ONCE_IF_ALIKE = ("concrete", "steel", "tie_steel", "cover")
_NAMES_SHOWN = 3


class Band(NamedTuple):
    """Storeys through which no type changes its section. `lines` has, by key, the lines of text for each type."""

    storeys: str
    levels: str | None
    sections: tuple[Section | None, ...]
    lines: dict[str, tuple[tuple[Message, ...], ...]]


def line_title(key: str) -> Phrase:
    return Phrase(f"report.status.{key}" if key in UNSOUND else f"schedule.line.{key}")


def level_text(level: float, units: UnitSystem) -> str:
    text = f"{units.convert(level, Kind.SPAN):+.3f}".removesuffix("0")
    return text if level else text.replace("+", "±")


def bands(model: Model, types: Sequence[ColumnType], without: Collection[str] = ()) -> Iterator[Band]:
    """From the top down. A line that is empty for every type is left out."""
    by_storey = [{lift.storey: lift for lift in kind.lifts} for kind in types]
    rows = [[lifts.get(storey) for lifts in by_storey] for storey in (*reversed(list(model.storeys)), "")]
    for (sections, _), group in groupby(rows, _sections_in):
        run = list(group)
        if lifts := [lift for row in run for lift in row if lift]:
            said = [[(lift.storey, lines_of(lift)) for lift in of if lift] for of in zip(*run, strict=True)]
            keys = (key for key in lines_of(lifts[0]) if key not in without)
            lines = {key: tuple(_by_storey([(name, found[key]) for name, found in of]) for of in said) for key in keys}
            ends = min(lift.base for lift in lifts), max(lift.top for lift in lifts)
            levels = " … ".join(level_text(end, model.units) for end in ends) if ends[1] else None
            filled = {key: cells for key, cells in lines.items() if any(cells)}
            yield Band(_range([lift.storey for lift in lifts]), levels, sections, filled)


def common_lines(types: Sequence[ColumnType]) -> dict[str, Message]:
    """Materials and cover that are the same throughout."""
    said = [section_lines(section) for section in dict.fromkeys(lift.section for kind in types for lift in kind.lifts)]
    alike = {key: {lines[key] for lines in said} for key in _SAID_ONCE_IF_ALIKE}
    return {key: value for key, values in alike.items() if len(values) == 1 and (value := values.pop())}


def lines_of(lift: Lift) -> dict[str, Message | None]:
    section, said, ends, splice = lift.section, section_lines(lift.section), lift.ends, lift.splice
    is_zoned = bool(ends.top) or ends.spacing != section.ties.spacing
    return {
        **{key: said[key] for key in ("section", "bars", "ties")},
        "end_ties": tie_text(section, ends.spacing) if is_zoned else None,
        "end_zone": _end_zone(lift) if is_zoned else None,
        "joint_ties": tie_text(section, ends.joint_spacing) if ends.joint_spacing != ends.spacing else None,
        "lap": _lap(splice),
        "lap_start": _length(splice.start) if splice.start else None,
        "lap_ties": tie_text(section, splice.spacing) if splice.spacing != section.ties.spacing else None,
        "lighter_foot": lift.lighter_foot.bars_label if lift.lighter_foot else None,
        **{key: said[key] for key in _SAID_ONCE_IF_ALIKE},
        **{status.value: _some(lift.unsound.get(status, ())) or None for status in UNSOUND},
    }


def cautions(lift: Lift) -> list[Message]:
    """What must be settled before it is built."""
    found: list[Message] = [line_title(status.value) for status in lift.unsound]
    if not lift.splice.fits:
        found.append(joined("colon", line_title("lap"), Phrase("schedule.splice.too_long")))
    return [*found, line_title("lighter_foot")] if lift.lighter_foot else found


def tie_text(section: Section, spacing: float) -> Message:
    return spaced_ties(section.ties.size, spacing, is_spiral=section.spiral)


def detailing_notes(types: Sequence[ColumnType], units: UnitSystem) -> Iterator[Phrase]:
    lifts = [lift for kind in types for lift in kind.lifts]
    if tied := [lift.section.ties.size for lift in lifts if not lift.section.spiral]:
        yield phrase("schedule.note.hooks", diameters=TAIL_DIAMETERS, least=_length(min(map(shortest_tail, tied))))
    if any(lift.ends.top for lift in lifts):
        yield Phrase("schedule.note.zones")
    if any(lift.ends.throughout and lift.ends.spacing < lift.section.ties.spacing for lift in lifts):
        yield Phrase("schedule.note.throughout")
    if any(lift.splice.length for lift in lifts):
        yield phrase("schedule.note.laps", step=_length(length_step(units)))
    if any(lift.splice.start for lift in lifts):
        yield Phrase("schedule.note.foot")
    if any(lift.lighter_foot for lift in lifts):
        yield Phrase("schedule.note.lighter_foot")
    if any(lift.splice.kind == "staggered" for lift in lifts):
        yield Phrase("schedule.note.staggered")
    yield Phrase("schedule.note.anchorage")


def has_words(message: Message, translator: Translator) -> bool:
    """Whether its Arabic is asked for, and is more than the same names and numbers."""
    if isinstance(message, Joined):
        return any(has_words(part, translator) for part in message.parts)
    return translator.plain(message, "en") != translator.plain(message, translator.wording.languages[-1])


def in_one_direction(message: Message, translator: Translator) -> Iterator[Message]:
    """Arabic words are parted from sizes such as Ø10 @ 200, which they would put out of order."""
    if not isinstance(message, Joined):
        yield message
        return
    for are_words, parts in groupby(message.parts, lambda part: has_words(part, translator)):
        if are_words:
            yield from (each for part in parts for each in in_one_direction(part, translator))
        else:
            yield Joined(tuple(parts), message.separator)


def _sections_in(row: Sequence[Lift | None]) -> tuple[tuple[Section | None, ...], bool]:
    return tuple(lift.section if lift else None for lift in row), any(lift and lift.storey for lift in row)


def _range(downwards: Sequence[str]) -> str:
    return " – ".join(dict.fromkeys((downwards[-1], downwards[0]))) or "–"


def _by_storey(said: Sequence[tuple[str, Message | None]]) -> tuple[Message, ...]:
    """Once if every storey has the same, and otherwise under the storeys' names."""
    runs = [(text, [storey for storey, _ in run]) for text, run in groupby(said, lambda pair: pair[1])]
    return tuple(text if len(runs) == 1 else joined("colon", _range(storeys), text) for text, storeys in runs if text)


def _length(amount: float) -> Value:
    return Value(round(amount, 6), Kind.LENGTH)


@lru_cache(maxsize=256)
def section_lines(section: Section) -> dict[str, Message | None]:
    layout, concrete, steel, tie_steel = section.layout, section.concrete, section.steel, section.tie_steel
    faces = legs = None
    if isinstance(layout, PerimeterBars):
        faces = phrase("schedule.on_faces", b=layout.along_b, h=layout.along_h)
    if not section.spiral and section.form != "circle":
        legs = phrase("schedule.on_faces", b=section.legs(Axis.Y), h=section.legs(Axis.X))
    spiral = Phrase("schedule.spiral") if section.spiral else None
    missing = None if all(tie.path for tie in tie_shapes(section)) else Phrase("schedule.not_drawn")
    return {
        "section": joined("dot", section.name, _size(section)),
        "bars": joined("space", section.bars_label, faces),
        "ties": joined("space", tie_text(section, section.ties.spacing), spiral, legs, missing),
        "concrete": joined("dot", concrete.name, Value(concrete.strength, Kind.STRESS)),
        "steel": joined("dot", steel.name, Value(steel.strength, Kind.STRESS)),
        "tie_steel": None
        if tie_steel == steel
        else joined("dot", tie_steel.name, Value(tie_steel.strength, Kind.STRESS)),
        "cover": _length(clear_cover(section)),
    }


def _size(section: Section) -> Message:
    if section.form == "circle":
        return joined("nothing", "Ø", _length(section.shape.width))
    overall = Lengths((section.shape.width, section.shape.depth))
    return overall if section.form == "rectangle" else joined("space", overall, Phrase("schedule.polygon"))


def _end_zone(lift: Lift) -> Message:
    ends = lift.ends
    if ends.throughout and (not ends.top or ends.spacing < lift.section.ties.spacing):
        return Phrase("schedule.whole_height")
    top, bottom = _length(ends.top), _length(ends.bottom)
    return top if top == bottom else phrase("schedule.zones", top=top, bottom=bottom)


def _lap(splice: Splice) -> Message:
    if not splice.length:
        return Phrase(f"schedule.splice.{splice.kind}")
    staggered = Phrase("schedule.splice.staggered") if splice.kind == "staggered" else None
    return joined(
        "comma", _length(splice.length), staggered, None if splice.fits else Phrase("schedule.splice.too_long")
    )


def _some(names: Sequence[str]) -> str:
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" (+{more})" if more > 0 else "")
