"""The drawn schedule as a view."""

from functools import cache, lru_cache

from calcdoc.report.chapters.parts import Grid, GridCell, Joined, Message
from calcdoc.report.chapters.schedule_lines import has_words, in_one_direction
from calcdoc.report.figures.drawing import draw
from calcdoc.report.html import View
from calcdoc.report.html.pictures import Address, FigurePicture
from calcdoc.report.html.translator import Translator

# A section is drawn once, however many tables show it.
_draw = lru_cache(maxsize=128)(draw)


def schedule_view(grid: Grid, translator: Translator, address: Address) -> View:
    """A row of figures opens a band, and is headed by its storeys and levels. A head is a type's name and its marks."""

    @cache
    def picture(figure: object) -> View:
        drawn = _draw(figure, translator.wording)
        source = address(FigurePicture("image/svg+xml", drawn.svg.encode()))
        return {"source": source, "width": drawn.width_mm, "height": drawn.height_mm}

    @cache
    def lines(message: Message) -> list[View]:
        """Names and numbers run left to right in every language."""
        if not has_words(message, translator):
            return [{"text": translator.neutral(message), "style": ""}]
        said = zip(translator.say(message), translator.wording.languages, strict=False)
        return [{"text": text, "style": "ar" if language == "ar" else ""} for text, language in said if text]

    def cell_view(cell: GridCell) -> View:
        parts = (part for message in cell.lines for part in in_one_direction(message, translator))
        return {"lines": [line for part in parts for line in lines(part)], "style": cell.style}

    bands: list[View] = []
    for head, cells in grid.rows:
        if isinstance(head, Joined) and any(cell.figure for cell in cells):
            pictures = [cell.figure and picture(cell.figure) for cell in cells]
            bands.append({"head": [translator.neutral(part) for part in head.parts], "pictures": pictures, "rows": []})
        else:
            bands[-1]["rows"].append({"head": translator.say(head), "cells": [cell_view(cell) for cell in cells]})
    heads = [[translator.neutral(part) for part in head.split(": ", 1)] for head in grid.heads]
    return {"kind": "schedule", "corner": translator.say(grid.corner), "heads": heads, "bands": bands}
