"""Layers, lettering and dimensions in a DXF document. Places are given in mm, and written in the project's unit."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from copy import copy
from typing import Literal, NamedTuple

from ezdxf import colors
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout

from calcdoc.mechanics.geometry import Point
from calcdoc.report.chapters.parts import Message
from calcdoc.report.chapters.schedule_lines import has_words, in_one_direction
from calcdoc.report.html.translator import Translator
from calcdoc.sheet.units import Kind, UnitSystem


class Layer(NamedTuple):
    """`colour` is CAD's index, and `weight` is in hundredths of a mm."""

    name: str
    colour: int
    weight: int
    description: str
    linetype: str = "Continuous"


CONCRETE = Layer("S-COLS-CONC", 7, 35, "Concrete outlines")
BARS = Layer("S-COLS-BARS", 1, 50, "Longitudinal bars")
TIES = Layer("S-COLS-TIES", 5, 25, "Ties, hoops and spirals")
DIMENSIONS = Layer("S-ANNO-DIMS", 7, 13, "Dimensions")
TEXT = Layer("S-ANNO-TEXT", 7, 18, "Text")
TITLES = Layer("S-ANNO-TITL", 7, 35, "Titles")
TABLE = Layer("S-ANNO-SCHD", 8, 18, "The schedule's rules")
LEVELS = Layer("S-ANNO-LEVL", 8, 13, "Floor levels and the undersides of beams", "CALCDOC-DASHED")
GRID = Layer("S-GRID", 9, 9, "Lines through the columns", "CALCDOC-DASHED")
MARKS = Layer("S-COLS-IDEN", 7, 18, "Marks and types in plan")
UTILISATION = Layer("S-COLS-UTIL", 8, 13, "Shading and figures of utilisation, which may be frozen for issue")
FAILED = Layer("S-COLS-FAIL", 1, 50, "Columns that fail a check")
UNCHECKED = Layer("S-COLS-UNCHECKED", 30, 25, "Columns that are not checked", "CALCDOC-DASHED")
_LAYERS = (CONCRETE, BARS, TIES, DIMENSIONS, TEXT, TITLES, TABLE, LEVELS, GRID, MARKS, UTILISATION, FAILED, UNCHECKED)

# In mm on paper. A line of text takes `LINE` times the height of its capitals, and a letter about `LETTER` times.
SIZE, HEADING, TITLE = 2.5, 3.5, 5.0
LINE, LETTER = 5 / 3, 0.8
_STYLE = "CALCDOC"
_UNITS = {"mm": (InsertUnits.Millimeters, 0), "cm": (InsertUnits.Centimeters, 1), "in": (InsertUnits.Inches, 2)}
_ANCHORS = {"nw": 1, "n": 2, "ne": 3, "w": 4, "c": 5, "e": 6, "sw": 7, "s": 8, "se": 9}
# An empty group parts what CAD would read as one code: %%d, %<field>% and \U+0041.
_ESCAPES = {"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ ", "%": "%{}"}
_CODE = re.compile(r"[\\{}^]|%(?=[%<])")

Anchor = Literal["nw", "n", "ne", "w", "c", "e", "sw", "s", "se"]


def as_mtext(line: str) -> str:
    """Shows as it is written, whatever codes it holds."""
    shown = "".join(" " if unicodedata.category(c) in ("Cc", "Cs", "Cn", "Zl", "Zp") else c for c in line)
    return _CODE.sub(lambda code: _ESCAPES[code[0]], shown)


def said(message: Message, translator: Translator) -> list[str]:
    """A line for each language in which it differs."""
    return [
        translator.plain(part, language)
        for part in in_one_direction(message, translator)
        for language in (translator.wording.languages if has_words(part, translator) else ("en",))
    ]


def wrapped(lines: Iterable[str], width: float, size: float = SIZE) -> list[str]:
    """To a width on paper."""
    return [part for line in lines for part in textwrap.wrap(line, max(1, int(width / (LETTER * size))))]


def new_document(units: UnitSystem) -> Drawing:
    length = units[Kind.LENGTH]
    document = new("R2010", units=_UNITS[length.symbol][0])
    document.header["$MEASUREMENT"] = int(units.name != "US")
    document.header["$LWDISPLAY"] = 1
    document.styles.add(_STYLE, font="arial.ttf")
    document.linetypes.add(LEVELS.linetype, [part / length.size for part in (150.0, 100.0, -50.0)], description="- - -")
    for name, colour, weight, description, linetype in _LAYERS:
        document.layers.add(name, color=colour, lineweight=weight, linetype=linetype).description = description
    return document


class Board:
    """A part of the drawing with its own origin. All is full size, and lettered to be plotted at 1 to `scale`."""

    def __init__(self, document: Drawing, units: UnitSystem, scale: float) -> None:
        self.document, self.units, self.scale = document, units, scale
        self.layout: BaseLayout = document.modelspace()
        self._unit, self._origin = units[Kind.LENGTH].size, (0.0, 0.0)

    def moved(self, x: float, y: float, scale: float | None = None) -> "Board":
        board = copy(self)
        board._origin, board.scale = (self._origin[0] + x, self._origin[1] + y), scale or self.scale
        return board

    def new_block(self, name: str) -> "Board":
        board = copy(self)
        board.layout, board._origin = self.document.blocks.new(name), (0.0, 0.0)
        return board

    def place(self, point: Sequence[float]) -> Point:
        return round((self._origin[0] + point[0]) / self._unit, 6), round((self._origin[1] + point[1]) / self._unit, 6)

    def insert(self, block: str, at: Point) -> None:
        self.layout.add_blockref(block, self.place(at), dxfattribs={"layer": CONCRETE.name})

    def line(self, start: Point, end: Point, layer: Layer) -> None:
        self.layout.add_line(self.place(start), self.place(end), dxfattribs={"layer": layer.name})

    def polyline(self, points: Iterable[Point], layer: Layer, *, closed: bool = False) -> None:
        self.layout.add_lwpolyline(map(self.place, points), "xy", close=closed, dxfattribs={"layer": layer.name})

    def bent(
        self, points: Iterable[tuple[float, float, float]], layer: Layer, width: float, *, closed: bool = False
    ) -> None:
        """A bar of its true thickness. Each point has the bulge of the arc that starts there."""
        vertices = [(*self.place(point), point[2]) for point in points]
        attributes = {"layer": layer.name, "const_width": width / self._unit}
        self.layout.add_lwpolyline(vertices, "xyb", close=closed, dxfattribs=attributes)

    def circle(self, centre: Point, radius: float, layer: Layer) -> None:
        self.layout.add_circle(self.place(centre), radius / self._unit, dxfattribs={"layer": layer.name})

    def fill(self, rings: Iterable[Iterable[Point]], layer: Layer, colour: str | None = None) -> None:
        hatch = self.layout.add_hatch(colors.BYLAYER, dxfattribs={"layer": layer.name})
        if colour:
            hatch.rgb = colors.RGB.from_hex(colour)
        for number, ring in enumerate(rings):
            hatch.paths.add_polyline_path([self.place(point) for point in ring], flags=0 if number else 1)

    def disc(self, centre: Point, radius: float, layer: Layer) -> None:
        self.circle(centre, radius, layer)
        hatch = self.layout.add_hatch(colors.BYLAYER, dxfattribs={"layer": layer.name})
        hatch.paths.add_polyline_path([(*self.place((centre[0] + side, centre[1])), 1) for side in (radius, -radius)])

    def write(
        self, lines: Sequence[str], at: Point, anchor: Anchor = "c", layer: Layer = TEXT, size: float = SIZE
    ) -> float:
        """Gives the height that the lines take."""
        attributes = {
            "layer": layer.name,
            "style": _STYLE,
            "char_height": size * self.scale / self._unit,
            "insert": self.place(at),
            "attachment_point": _ANCHORS[anchor],
        }
        if lines:
            self.layout.add_mtext("\\P".join(map(as_mtext, lines)), dxfattribs=attributes)
        return len(lines) * LINE * size * self.scale

    def dimension(
        self, start: Point, end: Point, at: float, *, upright: bool = False, text: str = "<>", beside: bool = False
    ) -> None:
        """Its line is at the level `at`, or at that x if it is upright. In the text, <> stands for what it measures.

        The text of a short upright one may stand `beside` it.
        """
        base = (at, start[1]) if upright else (start[0], at)
        self.layout.add_linear_dim(
            self.place(base),
            self.place(start),
            self.place(end),
            location=self.place((at + 4 * self.scale, (start[1] + end[1]) / 2)) if beside else None,
            text=text,
            angle=90 * upright,
            text_rotation=0 if beside else None,
            dimstyle=self._dimension_style(),
            dxfattribs={"layer": DIMENSIONS.name},
        ).render()

    def _dimension_style(self) -> str:
        name = f"CALCDOC-{self.scale:g}"
        if name not in self.document.dimstyles:
            on_paper = {"dimtxt": 2.0, "dimasz": 1.2, "dimtsz": 0.8, "dimexo": 0.8, "dimexe": 1.0, "dimgap": 0.6}
            attributes = {key: size / self._unit for key, size in on_paper.items()}
            attributes |= {"dimscale": self.scale, "dimdec": _UNITS[self.units[Kind.LENGTH].symbol][1], "dimlfac": 1}
            # Text above its line and along it, with a decimal point and no trailing zeros.
            attributes |= {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimdsep": ord("."), "dimzin": 8}
            attributes |= dict.fromkeys(("dimlwd", "dimlwe"), DIMENSIONS.weight)
            self.document.dimstyles.new(name, dxfattribs={**attributes, "dimtxsty": _STYLE})
        return name
