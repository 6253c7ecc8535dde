"""Everything that the workbench says, in one language."""

from pathlib import PurePath

from markupsafe import Markup

from calcdoc.checks.results import Calculation
from calcdoc.messages.catalogue import in_arabic
from calcdoc.messages.direction import with_marks
from calcdoc.messages.problems import problem_text
from calcdoc.model.problems import Problem
from calcdoc.model.project import Model
from calcdoc.report.chapters.parts import Message
from calcdoc.report.html.direction import markup
from calcdoc.report.html.translator import Translator
from calcdoc.report.language import Language, Piece, Wording
from calcdoc.sheet.units import SI
from calcdoc.sheet.words import Blank, phrase

_MARKS = dict.fromkeys(map(ord, "\N{LEFT-TO-RIGHT MARK}\N{RIGHT-TO-LEFT MARK}"))


class Refusal(Exception):
    """Why something was not done, as the catalogue's `app.refusal.NAME` says it."""

    def __init__(self, name: str, /, **blanks: Blank) -> None:
        super().__init__(name)
        self.reason = phrase(f"app.refusal.{name}", **blanks)


class Words:
    """In the project's units and Arabic terms, and with its code's own words once it has been calculated."""

    def __init__(self, language: Language, model: Model | None = None, calculation: Calculation | None = None) -> None:
        units, terms = (model.units, model.appearance.arabic_terms) if model else (SI, "egypt_gulf")
        notation = calculation.code.notation if calculation else None
        code, spellings = (notation.catalogue, notation.spellings) if notation else ("", ())
        self.language, self.wording = language, Wording(language, units, terms, code=code, spellings=spellings)
        self.translator = Translator(self.wording, model.code if model else "")
        self._plain: dict[str, str] = {}

    def __call__(self, key: str, /, **blanks: Blank) -> Markup:
        """The catalogue's `app.KEY`."""
        return self.say(phrase(f"app.{key}", **blanks))

    def say(self, message: Message) -> Markup:
        # The marks are for the PDF's lines, and would keep a browser from finding the words.
        return Markup(self.translator.say(message).main.translate(_MARKS))

    def directed(self, text: str) -> Markup:
        """Plain words of the catalogue, with each date, sign and formula in its own direction."""
        return Markup(markup([Piece("words", text)], right_to_left=self.language == "ar").translate(_MARKS))

    def plain(self, key: str) -> str:
        if key not in self._plain:
            self._plain[key] = self.wording.plain(key, self.language)
        return self._plain[key]

    def problem(self, problem: Problem) -> str:
        return problem_text(problem, self.language)

    def remark(self, text: str) -> str:
        """Lines that calcdoc words in English."""
        if self.language != "ar":
            return text
        return "\n".join(with_marks(in_arabic(line)) for line in text.splitlines())

    @staticmethod
    def place(problem: Problem) -> str:
        """Its file, by its last name, and line."""
        return ":".join(str(part) for part in (problem.file and PurePath(problem.file).name, problem.line) if part)
