"""The words for the schema's keys and choices. One that the catalogue lacks still gets the schema's own."""

import re
from collections.abc import Iterator

from calcdoc.app.forms.shapes import Key, Keys, Names, OneOf, Shape, Single, all_shapes
from calcdoc.app.words import Words
from calcdoc.report.language import read_catalogues

# Names of codes and standards, axes, and the like are the same in every language.
_NEEDS_WORDS = re.compile("[a-z][a-z_]+")


def _key_entry(block: Keys, key: Key) -> str | None:
    """The block's own, that of a block that it extends, or that of every key of this name."""
    titles = [each.__name__.removesuffix("Entry") for each in block.entry.__mro__]
    wanted = [*(f"app.key.{title}.{key.name}" for title in titles), f"app.key.{key.name}"]
    return next((entry for entry in wanted if entry in read_catalogues()), None)


def _choice_entry(key: str, word: str) -> str | None:
    return next(
        (each for each in (f"app.choice.{key}.{word}", f"app.choice.{word}") if each in read_catalogues()), None
    )


def word_for(shape: Shape, typed: str) -> str:
    """A field of text shows a choice by its label, in any language."""
    single = shape.single if isinstance(shape, OneOf) else shape
    words = single.words if isinstance(single, Single) else ()
    return next((w for w in words if typed.strip() in read_catalogues().get(f"app.choice.{w}", {}).values()), typed)


class Labels:
    def __init__(self, words: Words) -> None:
        self._words, self.language, self.of_model = words, words.language, words.plain("app.of_model")

    def label(self, block: Keys, key: Key) -> str:
        entry = _key_entry(block, key)
        spaced = key.name.replace("_", " ")
        return self._words.plain(entry) if entry else spaced[0].upper() + spaced[1:]

    def help(self, block: Keys, key: Key) -> str:
        entry = f"{_key_entry(block, key)}.help"
        return self._words.plain(entry) if entry in read_catalogues() else key.description

    def choice(self, key: str, word: str) -> str:
        entry = _choice_entry(key, word)
        return self._words.plain(entry) if entry else word.replace("_", " ")

    def block_choice(self, key: str, block: Shape) -> str:
        title = block.title if isinstance(block, Keys) else "names" if isinstance(block, Names) else "list"
        entry = f"app.choice.block.{title}"
        return self._words.plain(entry if entry in read_catalogues() else "app.choice.block")


def missing_words() -> list[str]:
    """The entries that the catalogue should gain."""

    def of_block(block: Keys) -> Iterator[str]:
        for key in block.keys.values():
            entry = _key_entry(block, key) or f"app.key.{block.title}.{key.name}"
            yield from (each for each in (entry, f"{entry}.help") if each not in read_catalogues())
            singles = (each for each in all_shapes(key.shape) if isinstance(each, Single))
            words = next(singles).words if not isinstance(key.shape, Keys) else ()
            unsaid = (word for word in words if _NEEDS_WORDS.fullmatch(word) and not _choice_entry(key.name, word))
            yield from (f"app.choice.{word}" for word in unsaid)

    blocks = {shape.entry: shape for shape in all_shapes() if isinstance(shape, Keys)}
    return sorted({entry for block in blocks.values() for entry in of_block(block)})
