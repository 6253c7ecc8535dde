"""What every screen starts from: the project at one moment, a language, and what the page asks for."""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from markupsafe import Markup

from calcdoc.app.forms.form import Form
from calcdoc.app.forms.labels import Labels
from calcdoc.app.forms.references import entries_of
from calcdoc.app.forms.shapes import PROJECT, Keys, Names
from calcdoc.app.forms.wording import FormWording, notice_in_form
from calcdoc.app.open_project import Outcome
from calcdoc.app.words import Words
from calcdoc.app.workbench import Workbench
from calcdoc.model.problems import Notice, Problem
from calcdoc.parsing.spelling import fold_word
from calcdoc.report.chapters.parts import Message
from calcdoc.report.language import Language
from calcdoc.sheet.words import Phrase

Shown = dict[str, Any]

_PLACED = {
    "project": ("project", "code", "units", "language", "options", "report", "calcdoc"),
    "materials": ("materials",),
    "sections": ("sections",),
    "loads": ("load_cases", "combinations"),
    "storeys": ("storeys",),
    "analysis": ("model", "forces"),
    "more": ("design", "seismic", "bracing", "p_delta", "sizing"),
    "rules": ("confirmations",),
    "building": ("columns",),
}
FORM_SCREENS = tuple(_PLACED)[:-2]


def screen_of_key(key: str) -> str:
    """A key that is new to the schema finds its own place."""
    name = next((name for name in PROJECT.keys if fold_word(name) == fold_word(key)), None)
    is_block = name is not None and isinstance(PROJECT.keys[name].shape, Keys | Names)
    return next((screen for screen, keys in _PLACED.items() if name in keys), "more" if is_block else "project")


def keys_on(screen: str) -> list[str]:
    return list(dict.fromkeys((*_PLACED[screen], *(name for name in PROJECT.keys if screen_of_key(name) == screen))))


def link(screen: str, **query: object) -> str:
    given = {name: value for name, value in query.items() if value}
    return f"#{screen}?{urlencode(given)}" if given else f"#{screen}"


class View:
    """`outcome` is empty while the files are being calculated, and only it may give a verdict."""

    def __init__(self, workbench: Workbench, query: Mapping[str, str], preferred: Language = "en") -> None:
        self.workbench, self.project, self.query = workbench, workbench.project, query
        project = self.project
        self.outcome = (project and project.outcome) or Outcome()
        self.is_busy = project is not None and not self.outcome.problems and self.outcome.whole is None
        self.values = project.values if project else None
        self.known = project.known if project else None
        self.problems = project.problems if project else ()
        self.version = project.version if project else 0
        asked = query.get("language") or ("ar" if self.known and self.known.language == "ar" else preferred)
        self.words = Words("ar" if asked == "ar" else "en", self.known, self.outcome.calculation)

    def form(self, problems: Iterable[Problem] | None = None) -> Form:
        found = self.problems if problems is None else problems
        held = self.query.get("typing", ""), self.query.get("unit", "")
        return Form(self.values, self.known, found, Labels(self.words), self.query.get("at", ""), held)

    @cached_property
    def wording(self) -> FormWording:
        return FormWording(self.values, Labels(self.words))

    def finding(self, message: Message) -> Markup:
        return self.wording.finding(self.words.say(message))

    def notice(self, notice: Notice) -> Phrase:
        return notice_in_form(self.values, Labels(self.words), notice)

    @cached_property
    def typed_columns(self) -> dict[str, Any]:
        return entries_of(self.values, "columns")

    @cached_property
    def columns(self) -> list[str]:
        """Those that are typed, and those that a table or a model gave when the project last loaded."""
        known = self.known.columns.values() if self.known else ()
        return list(dict.fromkeys((*self.typed_columns, *(each.name for each in known if each.mark))))

    def link_to(self, key: str) -> str:
        """To the field with this key."""
        screen = screen_of_key(re.split(r"[.\[]", key)[0])
        if screen == "building":
            rest = key.partition(".")[2]
            names = [name for name in self.typed_columns if f"{rest}.".startswith(f"{name}.")]
            return link("column", name=max(names, key=len), at=key) if names else link(screen)
        return link(screen, at=key)
