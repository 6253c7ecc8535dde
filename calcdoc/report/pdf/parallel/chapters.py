"""The chapters after a long report's contents, handed to the workers a batch at a time."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from typing import TYPE_CHECKING

from jinja2 import Environment

from calcdoc.progress import OnProgress
from calcdoc.report.equations import HtmlMathematics
from calcdoc.report.html import View
from calcdoc.report.html.page import chapter_renderers, page_view, print_html
from calcdoc.report.html.pictures import Resources, data_address
from calcdoc.report.html.templating import firms_templates
from calcdoc.report.html.typefaces import TEXT_FACES
from calcdoc.report.pdf.parallel.batches import in_batches
from calcdoc.report.pdf.parallel.page_bodies import Batch, PageBodies
from calcdoc.report.pdf.parallel.workers import render_batches

if TYPE_CHECKING:
    from calcdoc.report.document import Document

# All that the contents need of an entry that is not a heading.
_UNLISTED: View = {"kind": "other"}


def render_chapters(document: "Document", on_progress: OnProgress) -> PageBodies | None:
    """None if a firm's templates or stylesheet make pages that cannot be merged."""
    chapters, resources, bodies = document.chapters[document.front_chapters :], Resources(), PageBodies()
    view = page_view(replace(document, chapters=()), HtmlMathematics(), data_address)
    renderers = chapter_renderers(document, bodies.mathematics, resources.address)[document.front_chapters :]
    divided, outlines = list(in_batches(chapters)), bodies.outlines

    def batches(templates: Environment) -> Iterator[Batch]:
        for excerpts in divided:
            body = ""
            for at, entries, opens in excerpts:
                chapter = renderers[at].view(chapters[at]._replace(entries=entries), opens=opens)
                body += templates.get_template("chapter.html").render(view, chapter=chapter)
                if opens:
                    outlines.append({"heading": chapter["heading"], "entries": [], "page_head": chapter["page_head"]})
                outlines[-1]["entries"] += (e if e["kind"] == "heading" else _UNLISTED for e in chapter["entries"])
            html = print_html(templates, view | {"has_furniture": False}, body, TEXT_FACES, resources.address)
            yield Batch(html, dict(resources), bodies.mathematics.take_batch(), document.is_built_in)
            resources.clear()

    with (
        firms_templates(document.appearance, document.source) as templates,
        closing(render_batches(batches(templates))) as done,
    ):
        for number, rendered in enumerate(done, 1):
            if not rendered.can_merge:
                return None
            bodies.add(rendered)
            on_progress(number, len(divided) + 1)
    return bodies
