"""A whole document as one HTML page, for the screen or for print."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from jinja2 import Environment
from markupsafe import Markup

from calcdoc.assets import FONTS
from calcdoc.model.project import Particulars
from calcdoc.report.equations import HtmlMathematics, Mathematics
from calcdoc.report.html import View, cover
from calcdoc.report.html.contents import contents
from calcdoc.report.html.entries import ChapterRenderer, banner_view
from calcdoc.report.html.head_and_foot import head_and_foot
from calcdoc.report.html.logo import read_logo
from calcdoc.report.html.pictures import Address, Picture, data_address
from calcdoc.report.html.templating import firms_templates
from calcdoc.report.html.translator import Translated, Translator
from calcdoc.report.html.typefaces import MATHEMATICS, Face, faces_for
from calcdoc.report.html.web_fonts import subset_font
from calcdoc.version import __version__

if TYPE_CHECKING:
    from calcdoc.report.document import Document

# The date of a document whose revision has none. The clock would make every build different.
_UNDATED = datetime.date(2000, 1, 1)


def screen_html(document: "Document", fonts_at: str | None) -> str:
    view = page_view(document, HtmlMathematics(), data_address)

    def font_address(face: Face, body: str) -> str:
        if fonts_at is not None:
            return fonts_at + face.file
        return data_address(Picture("font/woff2", subset_font(FONTS / face.file, body)))

    with firms_templates(document.appearance, document.source) as templates:
        body = templates.get_template("body.html").render(view)
        fonts = [{**face._asdict(), "source": font_address(face, body)} for face in (*faces_for(body), MATHEMATICS)]
        page = templates.get_template("document.html")
        return page.render(view, body=Markup(body), fonts=fonts, medium="screen", sealed=fonts_at is None)


def print_html(templates: Environment, view: View, body: str, faces: Sequence[Face], address: Address) -> str:
    fonts = [
        {**face._asdict(), "source": address(Picture("font/ttf", (FONTS / face.file).read_bytes()))} for face in faces
    ]
    page = templates.get_template("document.html")
    return page.render(view, body=Markup(body), fonts=fonts, medium="print", sealed=False)


def chapter_renderers(document: "Document", mathematics: Mathematics, address: Address) -> list[ChapterRenderer]:
    prefix = f"{document.settings.appendix}." if document.settings.appendix else ""
    translator = Translator(document.wording, document.code)
    return [
        ChapterRenderer(f"{prefix}{n + 1}", translator, mathematics, address) for n in range(len(document.chapters))
    ]


def page_view(
    document: "Document",
    mathematics: Mathematics,
    address: Address,
    page_of: Callable[[str], Markup] = lambda anchor: Markup(),
    rendered: tuple[list[View], Mapping[str, Translated | None]] | None = None,
) -> View:
    """Chapters after the contents that are already `rendered` come as outlines, and page heads by address."""
    particulars, settings, appearance = document.particulars, document.settings, document.appearance
    translator, front = Translator(document.wording, document.code), document.front_chapters
    logo = address(read_logo(document.source, particulars.logo)) if particulars.logo else None
    remaining = document.chapters[:front] if rendered else document.chapters
    chapters = list(map(ChapterRenderer.view, chapter_renderers(document, mathematics, address), remaining))
    listed = later = chapters[front:]
    if rendered:
        listed, page_bodies = rendered
        later = [{"heading": None, "entries": [], "leaves": page_bodies, "page_heads": list(page_bodies.values())}]
    return {
        "language": document.wording.language,
        "main": translator.first,
        "paper": appearance.paper,
        "colours": {"accent": appearance.colour, "tint": appearance.tint},
        # As a CSS escape, "<" cannot end the style element.
        "stylesheet": Markup((appearance.stylesheet or "").replace("<", "\\3c ")),
        "has_furniture": True,
        "draft": settings.draft,
        "paper_stamps": settings.paper_stamps,
        "has_cover": settings.appendix is None,
        "first_page": settings.first_page,
        "generator": f"calcdoc {__version__}",
        "metadata": _metadata(particulars, translator),
        "furniture": head_and_foot(particulars, translator, document.short_hash, settings.appendix),
        "logo": logo,
        "title": cover.title_block(particulars, translator, mathematics, document.subject),
        "verdict": banner_view(document.verdict, translator) if document.verdict else None,
        "stamps": cover.stamps(particulars, translator),
        "front_chapters": chapters[:front],
        "contents": contents(listed, translator, page_of, with_sections=settings.detail == "full"),
        "chapters": later,
    }


def _metadata(particulars: Particulars, translator: Translator) -> View:
    dated = particulars.current_revision.date if particulars.current_revision else None
    return {
        "title": translator.label(particulars.name),
        "author": translator.label(particulars.firm) if particulars.firm else "",
        "date": f"{(dated or _UNDATED).isoformat()}T00:00:00Z",
    }
