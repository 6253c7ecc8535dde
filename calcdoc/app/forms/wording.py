"""Problems and warnings in the words of the forms. The reader words them for a file, and so names its keys."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from markupsafe import Markup, escape

from calcdoc.app.forms.labels import Labels
from calcdoc.app.forms.references import defined_names
from calcdoc.app.forms.shapes import (
    PROJECT,
    Items,
    Keys,
    Names,
    OneOf,
    Shape,
    Single,
    all_shapes,
    block_for,
    is_gap,
    value_at,
)
from calcdoc.messages.direction import with_marks
from calcdoc.messages.problems import problem_text, translated
from calcdoc.model.problems import Notice, Problem, key_text
from calcdoc.parsing.schema.fields import GAP
from calcdoc.reading.editing.writing import Tree
from calcdoc.sheet.words import Phrase, phrase

_WORD = "[A-Za-z][A-Za-z0-9_]*"
# Whatever is in quotes or braces, or else one word.
_NAMING = re.compile(rf"`[^`]*`|(?<!\w)'[^']*'(?!\w)|\{{[^{{}}]*\}}|(?<![\w.]){_WORD}(?!\w|\.\w)")
_KEYS_ALONE = re.compile(rf"(?:{_WORD}|\.\.\.|[.:,{{}} ])+")
# A key alone among Arabic, in quotes, or of joined words. Tags are matched so that nothing in them is.
_KEY_IN_MARKUP = re.compile(
    r"""<span class="ltr">([a-z_]{4,})</span>|<[^>]*>|&#x27;([a-z_]+)&#x27;|\b([a-z]+(?:_[a-z]+)+)\b"""
)


def trail(values: Tree, labels: Labels, key: str) -> list[str]:
    """The labels and names that lead to a key."""
    return [
        labels.label(above, above.keys[text]) if isinstance(above, Keys) and text in above.keys else text.strip("[]")
        for above, text, _, _ in _steps(values, key)
    ]


def _steps(values: Tree, key: str) -> Iterator[tuple[Shape, str, Shape, Tree]]:
    """Each with the shape that it is in, and the shape and value that it leads to. A name may itself hold a stop."""
    shape: Shape = PROJECT
    value, rest = values, key.replace("[", ".[")
    while rest:
        above = block_for(shape, value) if isinstance(shape, OneOf) else shape
        names = [name for name in value if f"{rest}.".startswith(f"{name}.")] if isinstance(value, dict) else []
        text = max(names, key=len) if names and isinstance(above, Names) else rest.partition(".")[0]
        step = int(text[1:-1]) - 1 if isinstance(above, Items) and text[1:-1].isdecimal() else text
        (shape, value), rest = value_at(above, value, [step]), rest[len(text) + 1 :]
        yield above, text, shape, value


def notice_in_form(values: Tree, labels: Labels, notice: Notice) -> Phrase:
    blanks = dict(notice.message.blanks)
    if "key" in blanks and notice.path:
        blanks["key"] = " / ".join(trail(values, labels, key_text(notice.path)))
    return phrase(notice.message.key, **blanks)


class FormWording:
    def __init__(self, values: Tree, labels: Labels) -> None:
        self._values, self._labels = values, labels
        self._names = {name for names in defined_names(values, None).values() for name in names}
        self._within: dict[Shape, dict[str, str]] = {}

    def problem(self, problem: Problem) -> str:
        is_arabic, steps = self._labels.language == "ar", list(_steps(self._values, problem.key))
        shape, value = steps[-1][2:] if steps else (PROJECT, None)
        near = self._words_within(shape) if steps else {}
        for above, *_ in reversed(steps[1:]):
            near = self._words_within(above) | near
        known = {word: label for word, label in (self._words_within(PROJECT) | near).items() if word != value}
        said = translated(problem) if is_arabic else problem
        message, remedy = (self._with_labels(text, known, near) for text in (said.message, said.remedy))
        # A block's own fields, or a list of choices, say better what is wanted.
        is_choice = isinstance(shape, OneOf) or (isinstance(shape, Single) and not shape.is_free)
        if (is_gap(value) and isinstance(shape, Keys)) or (value == GAP and is_choice):
            return f"{message}."
        if is_arabic:
            return with_marks(f"{message}. {remedy}.".replace("», «", "»، «"))
        return problem_text(replace(problem, message=message, remedy=remedy), "en")

    def finding(self, said: Markup) -> Markup:
        """A sentence of the report, whose remedy may name keys."""

        def labelled(found: re.Match[str]) -> str:
            word = next(filter(None, found.groups()), "")
            label = word and word not in self._names and self._words_within(PROJECT).get(word)
            return escape(self._quoted(label)) if label else found[0]

        return Markup(_KEY_IN_MARKUP.sub(labelled, said))

    def _quoted(self, label: str) -> str:
        # The marks keep the quotes in their places round a label that starts or ends in Latin.
        return f"«\u200f{label}\u200f»" if self._labels.language == "ar" else f"“{label}”"

    def _words_within(self, shape: Shape) -> dict[str, str]:
        """The label of each key and choice. Of two that are spelt alike, the outer one counts."""
        if shape not in self._within:
            self._within[shape] = dict(reversed(list(self._words_by_depth(shape))))
        return self._within[shape]

    def _words_by_depth(self, shape: Shape) -> Iterator[tuple[str, str]]:
        for inner in dict.fromkeys(all_shapes(shape)):
            if isinstance(inner, Keys):
                yield from ((name, self._labels.label(inner, key)) for name, key in inner.keys.items())
            elif isinstance(inner, Single):
                yield from ((word, self._labels.choice("", word)) for word in inner.words)

    def _with_labels(self, text: str, known: dict[str, str], near: dict[str, str]) -> str:
        is_arabic = self._labels.language == "ar"
        comma = "، " if is_arabic else ", "

        def labelled(found: re.Match[str]) -> str:
            inner = found[0].strip("`'")
            # A bare word may be plain English, unless it is joined to another or stands among Arabic.
            is_bare = bool(re.fullmatch(_WORD, found[0]))
            is_key = not is_bare or "_" in inner or (is_arabic and inner in near and len(inner) > 2)
            if is_key and inner not in self._names and _KEYS_ALONE.fullmatch(inner):
                with suppress(KeyError):
                    plain = re.sub(r": \.\.\.|[{}]", "", inner)
                    worded = re.sub(_WORD, lambda word: known[word[0]], plain.replace(".", " / ").replace(", ", comma))
                    return found[0] if worded == plain else self._quoted(worded)
            return found[0]

        return _NAMING.sub(labelled, text)
