"""Anything that the report says, in the report's one or two languages."""

from typing import NamedTuple

from markupsafe import Markup

from calcdoc.report.chapters.parts import Joined, Latex, Lengths, Message, Name
from calcdoc.report.html.direction import markup
from calcdoc.report.html.typefaces import printable, visible, width_in_em, without_middle
from calcdoc.report.language import Language, Piece, Wording
from calcdoc.report.plain_latex import plain_latex
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.numbers import number_text
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Text, Value


class Translated(NamedTuple):
    """`main` is in the report's first language. `second` is the Arabic of a bilingual report, where it differs."""

    main: Markup
    second: Markup


class Translator:
    def __init__(self, wording: Wording, code: str = "") -> None:
        self.wording, self.units, self.code = wording, wording.units, code
        self.first, self.bilingual = wording.languages[0], wording.language == "both"
        self._said: dict[Message, Translated] = {}

    def say(self, message: Message) -> Translated:
        if message not in self._said:
            main = markup(self._pieces(message, self.first), right_to_left=self.first == "ar")
            second = markup(self._pieces(message, "ar"), right_to_left=True) if self.differs(message) else Markup()
            self._said[message] = Translated(main, second)
        return self._said[message]

    def say_with_aside(self, message: Message, aside: Message) -> Translated:
        form = Markup('{}<span> </span><span class="aside">{}</span>')
        pairs = zip(self.say(message), self.say(aside), strict=True)
        return Translated(*(form.format(said, added) if added else said for said, added in pairs))

    def differs(self, message: Message) -> bool:
        """Whether it needs saying twice. A list of names does not, though Arabic has its own comma."""
        if isinstance(message, Joined):
            return any(map(self.differs, message.parts))
        return self.bilingual and self._pieces(message, "en") != self._pieces(message, "ar")

    def in_first_language(self, text: Text) -> str:
        return text.ar if self.first == "ar" else text.en

    def neutral(self, message: Message) -> Markup:
        """For a place that runs left to right in every language."""
        return markup(self._pieces(message, "en"), right_to_left=False)

    def plain(self, message: Message, language: Language) -> str:
        pieces = self._pieces(message, language)
        return visible("".join(plain_latex(text) if kind == "latex" else text for kind, text in pieces))

    def label(self, message: Message) -> str:
        """Plain text in every language, for bookmarks and metadata."""
        languages = self.wording.languages if self.differs(message) else (self.first,)
        return " | ".join(self.plain(message, language) for language in languages)

    def extent(self, message: Message, language: Language) -> tuple[float, float]:
        """In em: the longest word and the whole."""
        text = printable(self.plain(message, language))
        return max(map(width_in_em, text.split(" "))), width_in_em(text)

    def citation(self, clause: Clause | None) -> str:
        """The standard is named only if it is not the project's code."""
        if clause is None:
            return ""
        cited = clause.cite(self.code, self.units.name)
        number = self.wording.clause_number(cited.number)
        return number if cited.standard == self.code else str(cited._replace(number=number))

    def _pieces(self, message: Message, language: Language) -> list[Piece]:
        match message:
            case Latex(source):
                return [Piece("latex", source)]
            case Name(text, room):
                message = without_middle(text, room)
            case Value(symbol=symbol):
                message = message._replace(symbol=self.wording.spell(symbol))
            case Lengths(amounts, between):
                numbers = (number_text(self.units.convert(amount, Kind.LENGTH)) for amount in amounts)
                return [Piece("number", f"{between.join(numbers)} {self.units[Kind.LENGTH].symbol}")]
            case Joined(parts, separator):
                gap = [] if separator.endswith(".nothing") else self.wording.pieces(Phrase(separator), language)
                return [piece for part in parts for piece in (*gap, *self._pieces(part, language))][len(gap) :]
        return self.wording.blank_pieces(message, language)
