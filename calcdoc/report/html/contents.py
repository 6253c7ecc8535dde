"""The table of contents."""

from collections.abc import Callable, Sequence

from markupsafe import Markup

from calcdoc.report.html import View
from calcdoc.report.html.translator import Translator
from calcdoc.sheet.words import Phrase

_MOST_CONTENTS_LINES, _MOST_ENTRIES_UNLISTED = 40, 14


def contents(
    chapters: Sequence[View], translator: Translator, page_of: Callable[[str], Markup], *, with_sections: bool
) -> View:
    """The sections of long chapters may be listed too, while the list stays short."""
    lines = []
    for chapter in chapters:
        sections = [entry for entry in chapter["entries"] if entry["kind"] == "heading" and entry["level"] == 2]
        lines += [chapter["heading"], *(sections if len(chapter["entries"]) > _MOST_ENTRIES_UNLISTED else [])]
    if not with_sections or len(lines) > _MOST_CONTENTS_LINES:
        lines = [line for line in lines if line["level"] == 1]
    title = Phrase("report.contents")
    heading = {
        "level": 1,
        "number": "",
        "anchor": "contents",
        "title": translator.say(title),
        "bookmark": translator.label(title),
    }
    return {"heading": heading, "lines": [line | {"page": page_of(line["anchor"])} for line in lines]}
