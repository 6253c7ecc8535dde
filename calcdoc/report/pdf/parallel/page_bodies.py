"""A batch rendered as page bodies, and those merged into pages that already have their heads and feet."""

import zlib
from collections.abc import Mapping
from types import SimpleNamespace
from typing import Any, NamedTuple

from calcdoc.report.equations.between_processes import EquationBatch, ParentMathematics, WorkerMathematics
from calcdoc.report.html import View
from calcdoc.report.html.pictures import Picture, PictureError
from calcdoc.report.html.translator import Translated
from calcdoc.report.pdf import rendering
from calcdoc.report.pdf.objects import POINTS_PER_PIXEL, page_resources

# isort: split
from weasyprint.formatting_structure.boxes import MarginBox
from weasyprint.pdf.fonts import Font
from weasyprint.pdf.stream import Stream
from weasyprint.text import ffi as native

from calcdoc.report.pdf.fonts import ShippedFonts

_UNMERGEABLE = ("XObject", "Pattern", "Shading")


class Batch(NamedTuple):
    html: str
    resources: Mapping[str, Picture]
    mathematics: EquationBatch
    is_built_in: bool


class PageBody:
    """One page's content. To WeasyPrint it is a picture, which draws the whole page wherever on it it is put."""

    def __init__(self, page: Any, operators: bytes, equations: Mapping[str, object]) -> None:
        # A thousand pages wait to be merged, and their operators pack to a fifth.
        self.operators, self.bookmarks, self.is_drawn = zlib.compress(operators, 1), page.bookmarks, False
        self.anchors = {name: place for name, place in page.anchors.items() if name not in equations}
        self.links = [(*link[:3], SimpleNamespace()) for link in page.links if link[0] != "attachment"]

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return 1, 1, 1

    def draw(self, stream: Any, width: float, height: float, style: object) -> None:
        across, _, _, down, x, y = stream.ctm.values
        undone = f"q\n{1 / across:.9f} 0 0 {1 / down:.9f} {-x / across:.6f} {-y / down:.6f} cm\n"
        stream.stream.append(undone.encode("ascii") + zlib.decompress(self.operators) + b"\nQ\n")
        self.operators, self.is_drawn = b"", True


class RenderedBatch(NamedTuple):
    """It cannot be merged if it uses pictures, patterns or further fonts, which only a user's files bring."""

    bodies: list[PageBody]
    fonts: dict[int, dict[str, Any]]
    states: dict[str, Any]
    can_merge: bool


def render_batch(batch: Batch, loaded: ShippedFonts) -> RenderedBatch:
    """Batches of one report have the same fonts, which need be `loaded` only once."""
    document = rendering.lay_out(batch.html, batch.resources, is_built_in=batch.is_built_in, fonts=loaded)
    mathematics, bodies = WorkerMathematics(batch.mathematics, document.pages), []
    resources: dict[str, Any] = {name: {} for name in (*_UNMERGEABLE, "ExtGState", "ColorSpace")}
    for page in document.pages:
        box = page._page_box
        box.children = [child for child in box.children if not isinstance(child, MarginBox)]
        box.background = box.canvas_background = None
        area = 0, 0, page.width, page.height
        stream = Stream(document.fonts, area, resources, {}, None, document.color_profiles, document.output_intent)
        stream.transform(d=-1, f=page.height * POINTS_PER_PIXEL)
        page.paint(stream, POINTS_PER_PIXEL)
        bodies.append(PageBody(page, mathematics.operators(page, stream), batch.mathematics.equations))
    if any(resources[name] for name in _UNMERGEABLE) or loaded.has_additions:
        return RenderedBatch([], {}, {}, can_merge=False)
    fonts = {key: vars(font) | {"hb_font": None, "hb_face": None} for key, font in document.fonts.items()}
    return RenderedBatch(bodies, fonts, resources["ExtGState"], can_merge=True)


class PageBodies:
    """The batches so far. Glyphs keep their numbers in the font's file, so one subset of each font serves them all."""

    def __init__(self) -> None:
        self.by_address: dict[str, PageBody] = {}
        # The chapters' views, with only their headings filled in.
        self.outlines: list[View] = []
        self.mathematics = ParentMathematics()
        self._fonts: dict[int, dict[str, Any]] = {}
        self._states: dict[str, Any] = {}

    def add(self, rendered: RenderedBatch) -> None:
        for body in rendered.bodies:
            self.by_address[f"calcdoc:page-{len(self.by_address)}"] = body
        for key, font in rendered.fonts.items():
            known = self._fonts.setdefault(key, font)
            for table in ("widths", "to_unicode"):
                known[table] = font[table] | known[table]
        self._states |= rendered.states

    def page_heads(self) -> dict[str, Translated | None]:
        """By address. A chapter that has one starts a page, and names the page on which it ends too."""
        chapters = {outline["heading"]["anchor"]: outline for outline in self.outlines}
        heads, current = {}, None
        for address, body in self.by_address.items():
            opened = [chapters[anchor] for anchor in body.anchors if anchor in chapters]
            heads[address] = opened[0]["page_head"] if opened and opened[0]["heading"]["starts_page"] else current
            current = opened[-1]["page_head"] if opened else current
        return heads

    def merge_into(self, document: Any) -> None:
        """Each body's picture has its address for an id."""
        for page in document.pages:
            for address in [name for name in page.anchors if name in self.by_address]:
                body = self.by_address[address]
                del page.anchors[address]
                page.anchors.update(body.anchors)
                page.bookmarks[:0] = body.bookmarks
                page.links += body.links
        document.fonts.update((key, _restored_font(font)) for key, font in self._fonts.items())

    def finish(self, pdf: Any) -> None:
        if not all(body.is_drawn for body in self.by_address.values()):
            raise PictureError("a page of a chapter is hidden")
        page_resources(pdf)["ExtGState"].update(self._states)
        self.mathematics.embed(pdf)


def _restored_font(state: Mapping[str, Any]) -> Any:
    native.ffi.cdef(
        "hb_blob_t * hb_blob_create (const char *, unsigned int, int, void *, void *);"
        "hb_face_t * hb_face_create (hb_blob_t *, unsigned int);",
        override=True,
    )
    font, harfbuzz, copied = Font.__new__(Font), native.harfbuzz, 0
    vars(font).update(state)
    blob = harfbuzz.hb_blob_create(font.file_content, len(font.file_content), copied, native.ffi.NULL, native.ffi.NULL)
    font.hb_face = native.ffi.gc(harfbuzz.hb_face_create(blob, font.index), harfbuzz.hb_face_destroy)
    harfbuzz.hb_blob_destroy(blob)
    return font
