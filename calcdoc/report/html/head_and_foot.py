"""The head and foot of every page, for the template furniture.html. styles/pages.css places them."""

from calcdoc.model.project import Particulars
from calcdoc.report.chapters.parts import Message, joined
from calcdoc.report.html import View
from calcdoc.report.html.translator import Translated, Translator
from calcdoc.report.html.typefaces import shortened
from calcdoc.sheet.words import Phrase, Text, phrase


def labelled(key: str, value: Message, translator: Translator) -> Translated:
    """The value stands once, between its labels."""
    said = translator.say(joined("space", Phrase(key), value))
    return said._replace(second=translator.say(Phrase(key)).second)


def head_and_foot(particulars: Particulars, translator: Translator, short_hash: str, appendix: str | None) -> View:
    """Long names are cut short here; the cover has them whole."""
    revision = particulars.revision_id or "–"
    identity = [labelled("report.foot.revision", shortened(Text(revision, revision), 6), translator)]
    if short_hash:
        identity.append(labelled("report.foot.hash", short_hash, translator))
    number = translator.in_first_language(shortened(particulars.number, 10)) if particulars.number else None
    name = shortened(particulars.name, 22 if translator.bilingual else 44)
    page = [
        translator.plain(Phrase(f"report.page.{word}"), lang) for lang in translator.wording.languages for word in "nm"
    ]
    return {
        "project": translator.say(name),
        "reference": translator.neutral(joined("dot", number, translator.code or None)),
        "identity": identity,
        "appendix": translator.say(phrase("report.lettered", letter=appendix)) if appendix else None,
        "page_words": page,
        "draft": translator.say(Phrase("report.draft")),
        "draft_warning": translator.say(Phrase("report.draft.warning")),
    }
