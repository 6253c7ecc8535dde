"""A file's values as the fields of a form, each with its label, its help and the problems found in it."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from calcdoc.app.forms import amounts, hints
from calcdoc.app.forms.changes import BLOCK
from calcdoc.app.forms.field import Field, Widget
from calcdoc.app.forms.grids import GridColumn, column_unit, grid_columns
from calcdoc.app.forms.labels import Labels, word_for
from calcdoc.app.forms.model_values import BLOCKS_OF_MODEL, model_values
from calcdoc.app.forms.references import NOUNS, defined_names, entries_of
from calcdoc.app.forms.shapes import (
    ANY_TEXT,
    PROJECT,
    Items,
    Key,
    Keys,
    Names,
    OneOf,
    Shape,
    Single,
    block_for,
    is_gap,
    opened,
    spelt,
    value_at,
    word_at,
    word_of,
)
from calcdoc.model.problems import KeyPath, Problem, key_text
from calcdoc.model.project import Model
from calcdoc.parsing.schema.frame import FROM_TABLE
from calcdoc.parsing.spelling import fold
from calcdoc.reading.editing.writing import Tree, in_line
from calcdoc.sheet.units import SI, SYSTEMS

_MOST_OPEN, _MOST_OPEN_FOR_PROBLEMS, _LONGEST_OUTLINE, _LONGEST_IN_ONE_CELL = 12, 40, 110, 14
_LAST_STEP = re.compile(r"(?:\.[^.]*|\[[0-9]+\])$")


class _Place(NamedTuple):
    """`section_form` is the shape of the section that it lies in."""

    path: KeyPath
    section_form: str = ""

    def then(self, *steps: str | int) -> "_Place":
        return self._replace(path=(*self.path, *steps))


class Form:
    """`known` is the last model that loaded. `at` is the key that the user was led to.

    `held` is the key that is being typed in, with the unit that its field showed. That stays until it is left.
    """

    def __init__(
        self,
        values: Tree,
        known: Model | None,
        problems: Iterable[Problem],
        labels: Labels,
        at: str = "",
        held: tuple[str, str] = ("", ""),
    ) -> None:
        self._held = dict([held] if all(held) else [])
        self._values, self._names, self._labels, self._at = values, defined_names(values, known), labels, at.casefold()
        self._problems = list(problems)
        self._faulty = {key for problem in self._problems for key in _keys_above(problem.key)}
        self._first_faulty = {key for each in self._problems[:_MOST_OPEN_FOR_PROBLEMS] for key in _keys_above(each.key)}
        self._units = SYSTEMS.get(word_at(values, ["units"]), SI)
        is_seismic = value_at(PROJECT, values, ["seismic"])[1] is not None
        self._setting = hints.Setting(word_at(values, ["code"]), is_seismic)
        self._of_model, self._has_model = model_values(known, self._setting.strength), bool(known and known.analysis)

    def top_level(self, keys: Collection[str], *, with_unknown: bool = False) -> list[Field]:
        """Each as a field, in the order given."""
        shown = {each.path[0]: each for each in self._keys(PROJECT, self._values, _Place(()), keys, with_unknown)}
        fields = [*(shown.pop(key) for key in keys if key in shown), *shown.values()]
        return [self._with_problems(each) for each in fields]

    def entry(self, block: str, name: str) -> Field:
        """One entry of a block of names, whether or not the file has it."""
        shape, value = value_at(PROJECT, self._values, [block, name])
        return self.block(shape, value, (block, name))

    def block(self, shape: Shape, value: Tree, path: KeyPath, without: Collection[str] = ()) -> Field:
        whole = self._field(shape, value, _Place(path))
        whole.children = [child for child in whole.children if child.path[-1] not in without]
        return self._with_problems(whole)

    def single(self, shape: Shape, key: str) -> Field:
        """An empty one, for a value that is not in the file."""
        return self._field(shape.single or ANY_TEXT if isinstance(shape, OneOf) else shape, None, _Place((key,)))

    def _with_problems(self, whole: Field) -> Field:
        """Each goes to its own field, or to the nearest above it."""
        if whole.key.casefold() in self._faulty:
            fields = {each.key.casefold(): each for each in whole.all_within()}
            for problem in self._problems:
                if nearest := next((fields[key] for key in _keys_above(problem.key) if key in fields), None):
                    nearest.problems.append(problem)
        return whole

    def _field(self, shape: Shape, value: Tree, place: _Place) -> Field:
        match shape:
            case Single():
                made = self._single(shape, value, place)
            case Keys(has_short_form=False) if isinstance(value, str) and not is_gap(value):
                made = self._single(ANY_TEXT, value, place)
            case Keys():
                made = Field("block", place.path, children=self._keys(shape, opened(shape, value), place))
                made.is_fixed = shape.has_short_form
            case OneOf():
                made = self._one_of(shape, value, place)
            case _ if len(place.path) > 1 and (columns := grid_columns(shape)):
                made = self._grid(shape, opened(shape, value), columns, place)
            case Items(item=Single() as item) if all(_fits_a_line(each) for each in opened(shape, value)):
                made = self._in_one_line(item, opened(shape, value), place)
            case _:
                made = self._entries(shape, opened(shape, value), place)
        made.is_given = value is not None
        return made

    def _keys(
        self, shape: Keys, block: Tree, place: _Place, only: Collection[str] | None = None, with_unknown: bool = True
    ) -> list[Field]:
        typed = {name: spelt(shape, block, name) for name in shape.keys}
        given = {name: block[key] for name, key in typed.items() if key in block}
        if "shape" in shape.keys:
            form = given.get("shape") or self._of_model.get((*place.path, "shape"))
            place = place._replace(section_form=word_of(shape.keys["shape"].shape, form))
        keys = [key for key in shape.keys.values() if only is None or key.name in only]
        made = [each for key in keys if (each := self._key(shape, key, given, place))]
        for name in (name for name in block if with_unknown and name not in typed.values()):
            made.append(replace(self._single(ANY_TEXT, block[name], place.then(name)), label=name, is_given=True))
        # Keys that a block takes over from another come first in the schema, but matter less.
        own = vars(shape.entry).get("__annotations__", ())
        return sorted(
            made, key=lambda each: each.path[-1] not in own and each.path[-1] in shape.keys and not each.is_required
        )

    def _key(self, block: Keys, key: Key, given: Mapping[str, Tree], place: _Place) -> Field | None:
        inner, setting = place.then(key.name), self._setting._replace(section_form=place.section_form)
        is_asked = self._is_asked_for(place.path, key.name)
        is_needed = key.name in given or key_text(inner.path).casefold() in self._faulty
        known = [*given, *(name for name in block.keys if (*place.path, name) in self._of_model)]
        if not is_needed and not hints.applies(block, key, known, setting):
            return None
        if not is_needed and any(rival in given for rival in hints.rivals(block, key.name)):
            if not hints.leads_side(block, key.name):
                return None
            made = Field("instead", inner.path)
        else:
            made = self._field(key.shape, given.get(key.name), inner)
        made.label, made.help = self._labels.label(block, key), self._labels.help(block, key)
        made.is_required, made.files = key.is_required, hints.FILES.get(key.name, "")
        is_usual = hints.is_usual(block, key, setting)
        made.is_rare, made.is_asked_for = not (is_needed or is_asked or is_usual), is_asked
        made.placeholder = self._if_left_empty(key, made)
        if hints.is_of_other_code(block, key, setting) and made.widget == "choice":
            made.options = [each for each in made.options if each[0] in (made.value, hints.GENERAL_METHOD)]
            made.placeholder = ""
        return made

    def _is_asked_for(self, block: KeyPath, name: str) -> bool:
        """Whether the remedy for a problem of the block names this key."""
        key = key_text(block).casefold()
        own = (each.remedy for each in self._problems if each.key.casefold() == key) if key in self._faulty else ()
        return any(re.search(f"[`']{name}[`':]", remedy) for remedy in own)

    def _if_left_empty(self, key: Key, made: Field) -> str:
        if self._has_model and key.name in BLOCKS_OF_MODEL and made.path[0] in BLOCKS_OF_MODEL[key.name]:
            return self._labels.of_model
        value = self._of_model.get(made.path, key.default)
        if not isinstance(key.shape, Single) or value is None:
            return ""
        if isinstance(value, bool | str):
            word = str(value).lower() if isinstance(value, bool) else value
            return dict(made.options).get(word, word)
        size = float(amounts.size_of(key.shape, made.unit) or 1)
        return f"{value / size:.5g}" if isinstance(value, int | float) else ""

    def _single(self, shape: Single, value: Tree, place: _Place) -> Field:
        text = "" if value is None or is_gap(value) else value if isinstance(value, str) else in_line(value)
        key = next(step for step in reversed(place.path) if isinstance(step, str))
        options = [(word, self._labels.choice(key, word)) for word in shape.words if _is_offered(word, place)]
        if shape.noun:
            options, words = [(name, name) for name in self._names.get(shape.noun, ())], self._names.get(shape.noun, ())
            text = next((name for name in words if fold(name) == fold(text)), text)
        elif shape.is_free:
            number, unit = amounts.split(shape, dict(options).get(text, text))
            shown = self._held.get(key_text(place.path)) or unit or amounts.usual_unit(shape, key, self._units)
            made = Field("text", place.path, value=number if unit in ("", shown) else text, unit=shown, options=options)
            made.is_wide = made.is_prose = shape.scalar.wanted == "text"
            return made
        else:
            text = word_of(shape, text)
        unknown = [(text, text)] if text and text not in dict(options) else []
        is_wide = any(len(label) > _LONGEST_IN_ONE_CELL for _, label in options)
        return Field("choice", place.path, value=text, options=[*options, *unknown], is_wide=is_wide)

    def _one_of(self, shape: OneOf, value: Tree, place: _Place) -> Field:
        key, is_block = str(place.path[-1]), isinstance(value, dict | list)
        made = self._single(shape.single or ANY_TEXT, None if is_block else value, place)
        blocks = [(f"{BLOCK}{n}", self._labels.block_choice(key, each)) for n, each in enumerate(shape.blocks)]
        options = [*made.options, *blocks]
        word = word_for(shape, made.value)
        if shape.single and shape.single.is_free and not is_block:
            return replace(made, alternative=blocks[0][1])
        if word and word not in (shape.single.words if shape.single else ()):
            # Text that stands for the block, as a drawing would write it.
            return Field("text", place.path, value=made.value, options=[o for o in made.options if o[0] != word])
        if not is_block:
            return Field("one_of", place.path, value=word, options=options, is_wide=made.is_wide)
        block = block_for(shape, value)
        inner = self._field(block, value, place)
        chosen = f"{BLOCK}{shape.blocks.index(block)}"
        return Field("one_of", place.path, value=chosen, options=options, children=[inner])

    def _in_one_line(self, item: Single, items: list[Tree], place: _Place) -> Field:
        unit = amounts.usual_unit(item, "", self._units)
        shown = (number if own == unit else text for text in items for number, own in [amounts.split(item, text)])
        return Field("text", place.path, value=", ".join(shown), unit=unit, is_wide=True)

    def _rows(self, shape: Items | Names, entries: Tree) -> list[tuple[str | int, Tree]]:
        """A block whose names are those of something else has a row for each of those."""
        if isinstance(shape, Items):
            return list(enumerate(entries))
        names = [spelt(shape, entries, name) for name in self._names.get(shape.name.noun, ())]
        return [(name, entries.get(name)) for name in dict.fromkeys((*names, *entries))]

    def _row(self, made: Field, shape: Items | Names, step: str | int) -> Field:
        made.label = step if isinstance(step, str) else str(step + 1)
        known = self._names.get(shape.name.noun, ()) if isinstance(shape, Names) else ()
        is_fixed = fold(made.label) in map(fold, known)
        made.name = None if is_fixed else made.label if isinstance(step, str) else ""
        made.stays, made.is_prose = not is_fixed, False
        return made

    def _entries(self, shape: Items | Names, entries: Tree, place: _Place) -> Field:
        rows, children = self._rows(shape, entries), []
        rows += [(name, None) for name in self._given_elsewhere(shape, place)]
        for step, value in rows:
            key = key_text((*place.path, step)).casefold()
            is_short = isinstance(value, str) or isinstance(shape.item, Single)
            is_open = len(rows) <= _MOST_OPEN or is_short or key in self._first_faulty
            if is_open or key in _keys_above(self._at):
                made = self._field(shape.item, value, place.then(step))
            else:
                made = Field("closed", (*place.path, step), value=_outline(value), is_given=value is not None)
            children.append(self._row(made, shape, step))
        return self._gathering("entries", shape, place, children)

    def _given_elsewhere(self, shape: Items | Names, place: _Place) -> list[str]:
        """The entries that a model gives, or that a problem names. Typing in one adds it to the file."""
        if len(place.path) > 1 or not isinstance(shape, Names) or not isinstance(shape.item, Keys):
            return []
        block, keys = str(place.path[0]), "|".join(map(re.escape, shape.item.keys))
        found = (re.match(rf"{block}\.(.+?)(?:\.(?:{keys})\b|$)", problem.key) for problem in self._problems)
        defined = (name for noun in NOUNS.get(block, ()) for name in self._names.get(noun, ()))
        typed = set(map(fold, entries_of(self._values, block)))
        return [
            name for name in dict.fromkeys((*defined, *(each[1] for each in found if each))) if fold(name) not in typed
        ]

    def _gathering(self, widget: Widget, shape: Items | Names, place: _Place, children: list[Field]) -> Field:
        is_fixed = isinstance(shape, Names) and bool(shape.name.noun)
        return Field(widget, place.path, children=children, is_named=isinstance(shape, Names), is_fixed=is_fixed)

    def _grid(self, shape: Items | Names, entries: Tree, columns: list[GridColumn], place: _Place) -> Field:
        rows = self._rows(shape, entries)
        lines = [self._row(Field("block", (*place.path, step)), shape, step) for step, _ in rows]
        grid = self._gathering("grid", shape, place, lines)
        for column in columns:
            texts = [value_at(shape.item, value, column.path)[1] for _, value in rows]
            is_usual = all(hints.is_usual(*each, self._setting) for each in column.keys)
            held = (self._held.get(key_text((*line.path, *column.path))) for line in lines)
            unit = next(filter(None, held), None) or column_unit(column, texts, self._units)
            head = Field("text", column.path, unit=unit)
            head.label = " ".join(self._labels.label(*each) for each in column.keys)
            head.help = self._labels.help(*column.keys[0])
            head.is_rare = not is_usual and not any(texts)
            grid.heads.append(head)
            for line, text in zip(lines, texts, strict=True):
                cell = self._single(column.shape, text, _Place((*line.path, *column.path)))
                sizes = (amounts.size_of(column.shape, each.unit) or each.unit for each in (cell, head))
                value = cell.value if len(set(sizes)) == 1 or not isinstance(text, str) or is_gap(text) else text
                line.children.append(replace(head, path=cell.path, value=value, problems=[]))
        return grid


def _is_offered(word: str, place: _Place) -> bool:
    return word != FROM_TABLE or place.path[0] != "columns"


def _fits_a_line(item: Tree) -> bool:
    return isinstance(item, str) and not is_gap(item) and not re.search("[,،;\n]", item)


def _keys_above(key: str) -> list[str]:
    """Itself, and each that it lies in."""
    keys = [key.casefold()]
    while (shorter := _LAST_STEP.sub("", keys[-1])) != keys[-1]:
        keys.append(shorter)
    return keys


def _outline(value: Tree) -> str:
    def texts(inner: Tree) -> Iterator[str]:
        if isinstance(inner, dict | list):
            yield from (text for each in (inner.values() if isinstance(inner, dict) else inner) for text in texts(each))
        elif inner:
            yield inner

    line = " · ".join(texts(value))
    return line if len(line) <= _LONGEST_OUTLINE else line[:_LONGEST_OUTLINE] + "…"
