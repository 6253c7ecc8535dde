"""The report's figures as PDF operators. They are only paths, which WeasyPrint's general SVG reader is slow to draw."""

import re
from functools import lru_cache
from typing import Any
from xml.etree import ElementTree

_PIXELS_PER_MM = 96 / 25.4
_OPERATORS = {"M": "m", "L": "l", "C": "c", "z": "h"}
_KNOWN = {"d", "transform", "fill", "stroke", "stroke-width", "stroke-dasharray"}
_PLAIN_PATH = re.compile(r"[MLCz\d .-]*")
_SEGMENT = re.compile(r"([MLCz])([^MLCz]*)")
_PLACEMENT = re.compile(r"translate\((\S+) (\S+)\)( rotate\(-90\))?")


class PaintedFigure:
    """An image as WeasyPrint expects one. Raises ValueError for SVG that has more than plain paths."""

    def __init__(self, svg: bytes) -> None:
        root = ElementTree.fromstring(svg)
        self._size = [float(root.get(side, "").removesuffix("mm")) * _PIXELS_PER_MM for side in ("width", "height")]
        _, _, self._width, self._height = map(float, root.get("viewBox", "").split())
        self._operators = "".join(_path(element.tag, *element.items()) for element in root)

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self._size[0], self._size[1], self._size[0] / self._size[1]

    def draw(self, stream: Any, width: float, height: float, style: object) -> None:
        scale = f"{width / self._width:.7f} 0 0 {height / self._height:.7f} 0 0 cm"
        stream.stream.append(f"q\n{scale}\n1 j\n{self._operators}Q\n".encode("ascii"))


def _colour(value: str) -> str:
    if not re.fullmatch("#[0-9a-f]{6}", value):
        raise ValueError(f"not a plain colour: {value}")
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(value[1:]))


@lru_cache(maxsize=256)
def _path(tag: str, *attributes: tuple[str, str]) -> str:
    """One column's sheet shares most of its labels with the next."""
    given = dict(attributes)
    if not tag.endswith("}path") or given.keys() - _KNOWN or not _PLAIN_PATH.fullmatch(given.get("d", "")):
        raise ValueError(f"not a plain path: {tag}")
    lines = ["q"]
    if "transform" in given:
        if not (placement := _PLACEMENT.fullmatch(given["transform"])):
            raise ValueError(f"not a plain placement: {given['transform']}")
        lines.append(f"{'0 -1 1 0' if placement[3] else '1 0 0 1'} {placement[1]} {placement[2]} cm")
    fill, stroke = given.get("fill", "#000000"), given.get("stroke", "none")
    if fill != "none":
        lines.append(f"{_colour(fill)} rg")
    if stroke != "none":
        lines.append(f"{_colour(stroke)} RG {given.get('stroke-width', 1)} w")
    if "stroke-dasharray" in given:
        lines.append(f"[{given['stroke-dasharray'].replace(',', ' ')}] 0 d")
    lines += (f"{numbers} {_OPERATORS[letter]}" for letter, numbers in _SEGMENT.findall(given.get("d", "")))
    painting = ("n", "S", "f", "B")[2 * (fill != "none") + (stroke != "none")]
    return "\n".join([*lines, painting, "Q\n"])
