"""What follows a change of the design code. One code's load factors would pass unnoticed under another."""

from calcdoc.app.forms.changes import changed
from calcdoc.app.forms.shapes import PROJECT, value_at, word_at
from calcdoc.codes.registry import EDITIONS
from calcdoc.reading.editing.writing import Tree
from calcdoc.sheet.words import Phrase, phrase


def under_other_code(before: Tree, values: Tree) -> tuple[Tree, Phrase | None]:
    """The values, and what to tell the user. Only combinations that are still the template's are replaced."""
    old, new = (EDITIONS.get(word_at(each, ["code"])) for each in (before, values))
    combinations = value_at(PROJECT, values, ["combinations"])[1]
    if not (old and new and combinations) or old is new:
        return values, None
    if not isinstance(combinations, dict) or tuple(combinations.values()) != old.starter_combinations:
        return values, phrase("app.code.check_factors", old=old.title, new=new.title)
    fresh = {f"U{number}": text for number, text in enumerate(new.starter_combinations, 1)}
    return changed(PROJECT, values, ["combinations"], lambda *_: fresh), phrase("app.code.new_factors", new=new.title)
