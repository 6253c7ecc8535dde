"""A document as PDF, stage by stage: its HTML, the pages, then the equations on them."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from calcdoc.progress import OnProgress
from calcdoc.report.equations import PdfMathematics
from calcdoc.report.html.page import page_view, print_html
from calcdoc.report.html.pictures import Resources
from calcdoc.report.html.templating import firms_templates
from calcdoc.report.html.typefaces import faces_for
from calcdoc.report.pdf import rendering
from calcdoc.report.pdf.parallel.batches import is_long

if TYPE_CHECKING:
    from calcdoc.report.document import Document


def write_pdf(
    document: "Document",
    amend_body: Callable[[str], str],
    finisher: Callable[[Any, Any], None] | None,
    on_progress: OnProgress,
) -> bytes:
    bodies = None
    if is_long(document.chapters[document.front_chapters :]):
        from calcdoc.report.pdf.parallel.chapters import render_chapters

        bodies = render_chapters(document, on_progress)
    resources, mathematics, flush_right = Resources(), PdfMathematics(), document.wording.language != "ar"
    page_of = partial(mathematics.page_number, first_page=document.settings.first_page, flush_right=flush_right)
    rendered = (bodies.outlines, bodies.page_heads()) if bodies else None
    view = page_view(document, mathematics, resources.address, page_of, rendered)
    with firms_templates(document.appearance, document.source) as templates:
        body = amend_body(templates.get_template("body.html").render(view))
        html = print_html(templates, view, body, faces_for(body), resources.address)
    pages = rendering.lay_out(html, resources, bodies.by_address if bodies else None, is_built_in=document.is_built_in)
    if bodies:
        bodies.merge_into(pages)

    def finish(pages: Any, pdf: Any) -> None:
        mathematics.draw(pages, pdf)
        if bodies:
            bodies.finish(pdf)
        if finisher:
            finisher(pages, pdf)

    return rendering.write(pages, finish)
