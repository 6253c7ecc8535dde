"""HTML to PDF through WeasyPrint, which sees no font, file or address but those handed to it."""

import base64
import logging
import os
import re
import threading
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree

from calcdoc.report.html.pictures import FigurePicture, Picture, PictureError
from calcdoc.report.pdf.figure_painting import PaintedFigure
from calcdoc.report.pdf.pango import fix_language, require_pango

require_pango()

import pydyf  # noqa: E402
import weasyprint  # noqa: E402
from weasyprint.formatting_structure.boxes import TextBox  # noqa: E402
from weasyprint.pdf.stream import Stream  # noqa: E402
from weasyprint.text import ffi as native  # noqa: E402
from weasyprint.urls import URLFetcher, URLFetcherResponse  # noqa: E402

from calcdoc.report.pdf.fonts import ShippedFonts, without_controls  # noqa: E402
from calcdoc.report.pdf.rasters import fit_for_pdf  # noqa: E402
from calcdoc.report.pdf.repeats import spare_repeats  # noqa: E402
from calcdoc.report.pdf.user_svg import LoadedPictures  # noqa: E402

fix_language(native)
spare_repeats()

_VARIANT = "pdf/a-3u"
_COMPRESSION = 5
_CMYK_COLOUR = re.compile(rb"/DeviceCMYK (?:cs|CS)\n((?:\S+ ){4})(scn|SCN)")
_VOID_ELEMENT = re.compile(r"<((?:col|img|meta|br)\b[^<>]*)>")


class Fetcher(URLFetcher):  # type: ignore[misc]
    """It has none of its parent's handlers, so it cannot open a file or a connection."""

    _fail_on_errors = False

    def __init__(self, resources: Mapping[str, Picture]) -> None:
        self.resources = resources

    def fetch(self, url: str, headers: object = None) -> Any:
        if url.startswith("data:"):
            # A picture inside an SVG drawing, or in a firm's template or stylesheet.
            head, _, body = url.removeprefix("data:").partition(",")
            content = unquote_to_bytes(body)
            found = Picture(head.split(";")[0], base64.b64decode(content) if head.endswith(";base64") else content)
            found = fit_for_pdf(found)
        elif url in self.resources:
            found = self.resources[url]
        else:
            raise ValueError("the report reads nothing outside itself")
        return URLFetcherResponse(url, found.content, {"Content-Type": found.media_type})


def lay_out(
    html: str,
    resources: Mapping[str, Picture],
    ready: Mapping[str, object] | None = None,
    *,
    is_built_in: bool = False,
    fonts: ShippedFonts | None = None,
) -> Any:
    """`ready` pictures draw themselves. HTML `is_built_in` if it uses no template or stylesheet of a firm's."""
    images, fonts = LoadedPictures(ready or {}), fonts or ShippedFonts()
    if is_built_in and fonts.shaped_lines is None:
        # A firm's stylesheet may style text in ways that `repeats` does not tell apart.
        fonts.shaped_lines = {}
    for url, resource in resources.items():
        if isinstance(resource, FigurePicture):
            # What `PaintedFigure` does not know is left to WeasyPrint.
            with suppress(ValueError):
                images[url] = PaintedFigure(resource.content)
    page = _parsed(html, Fetcher(resources), is_built_in)
    with _no_lost_picture():
        document = page.render(font_config=fonts, pdf_variant=_VARIANT, cache=images)
        if not is_built_in:
            # Only the layout knows what a stylesheet adds, in `content` or as a list's numbers.
            if fonts.cover("".join(box.text for box in _texts(document))):
                document = page.render(font_config=fonts, pdf_variant=_VARIANT, cache=images)
            for box in _texts(document):
                if not box.text.isprintable():
                    box.pango_layout.text = without_controls(box.pango_layout.text)
    return document


def _texts(document: Any) -> Iterator[Any]:
    boxes = [page._page_box for page in document.pages]
    for box in boxes:
        boxes += box.all_children()
        if isinstance(box, TextBox):
            yield box


def _parsed(html: str, fetcher: Fetcher, is_built_in: bool) -> Any:
    """The built-in HTML is XML but for its void elements, and is read as that many times faster."""
    if is_built_in:
        with suppress(ElementTree.ParseError):
            root = ElementTree.fromstring(_VOID_ELEMENT.sub(r"<\1/>", html).replace("&nbsp;", "\xa0"))
            page = weasyprint.HTML(string="", url_fetcher=fetcher)
            page.wrapper_element, page.etree_element = type(page.wrapper_element).from_html_root(root), root
            return page
    return weasyprint.HTML(string=html, url_fetcher=fetcher)


def write(document: Any, finisher: Callable[[Any, Any], None]) -> bytes:
    def finish(pages: Any, pdf: Any) -> None:
        finisher(pages, pdf)
        for item in pdf.objects:
            if isinstance(item, pydyf.Stream):
                _finish_stream(item)

    with _fixed_font_dates(), _no_lost_picture():
        return bytes(document.write_pdf(finisher=finish, pdf_variant=_VARIANT))


def _finish_stream(stream: Any) -> None:
    """PDF/A forbids smoothing a picture, and CMYK beside an sRGB intent."""
    if "Interpolate" in stream.extra:
        stream.extra["Interpolate"] = "false"
    if not stream.compress:
        return
    content = b"\n".join(map(pydyf._to_bytes, stream.stream))
    if isinstance(stream, Stream):
        content = _CMYK_COLOUR.sub(_as_rgb, content)
    # pydyf would compress each stream twice, at the slowest level.
    stream.stream = [zlib.compress(content, _COMPRESSION)]
    stream.extra["Filter"], stream.compress = "/FlateDecode", False


def _as_rgb(colour: re.Match[bytes]) -> bytes:
    """As CSS converts `device-cmyk()` when it has no profile."""
    *inks, black = (min(max(float(amount), 0), 1) for amount in colour[1].split())
    channels = (b"%.4f" % ((1 - ink) * (1 - black)) for ink in inks)
    return b" ".join((*channels, b"RG" if colour[2].isupper() else b"rg"))


@contextmanager
def _no_lost_picture() -> Iterator[None]:
    """WeasyPrint only logs a picture that it cannot draw, and leaves a gap."""
    thread, lost = threading.get_ident(), []

    def watch(record: logging.LogRecord) -> bool:
        is_ours = record.thread == thread and re.match("Failed to (load|render SVG) image", str(record.msg))
        if is_ours:
            lost.append(record.getMessage())
        return not is_ours

    weasyprint.LOGGER.addFilter(watch)
    try:
        yield
    except NotImplementedError as error:
        raise PictureError("a gradient has a colour that cannot be turned into RGB") from error
    finally:
        weasyprint.LOGGER.removeFilter(watch)
    if lost:
        raise PictureError(lost[0])


@contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Without HarfBuzz's subsetter, fontTools dates each font by the clock unless this variable is set."""
    needed = native.harfbuzz_subset is None and "SOURCE_DATE_EPOCH" not in os.environ
    if needed:
        os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        if needed:
            os.environ.pop("SOURCE_DATE_EPOCH", None)
