"""From a calculation's words to English or Arabic, through the catalogues. Nothing falls back in silence."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from calcdoc.assets import CATALOGUES
from calcdoc.report.plain_latex import WordingError, plain_latex
from calcdoc.sheet.numbers import quantity_latex, quantity_text
from calcdoc.sheet.symbols import symbol_latex
from calcdoc.sheet.units import UnitSystem
from calcdoc.sheet.words import Blank, Phrase, Text, Value, Words, as_words

Language = Literal["en", "ar"]
Translations = Mapping[str, str]
# What stands before a clause's number: in Arabic, and in a form that suits two languages at once.
_CITED_PARTS = {
    "Eq. ": ("report.cited.equation", "({})"),
    "Sec. ": ("report.cited.section", "§{}"),
    "Table ": ("report.cited.table", "Table {}"),
}
# A line that starts with a key, and the indented or empty lines after it.
_ENTRY = re.compile(r"^[^\s#].*(?:\n(?:[ \t].*|$))*", re.MULTILINE)


class Piece(NamedTuple):
    """`words` come from the catalogue and `latex` is inline mathematics. `user` text is never markup.

    A `number`, with its unit if it has one, runs left to right in any language.
    """

    kind: Literal["words", "latex", "user", "number"]
    text: str


@dataclass(frozen=True)
class Wording:
    language: Literal["en", "ar", "both"]
    units: UnitSystem
    arabic_terms: Literal["egypt_gulf", "levant"] = "egypt_gulf"
    catalogues: Path = CATALOGUES
    # A design code's catalogue prefix and its own spellings of shared symbols.
    code: str = ""
    spellings: tuple[tuple[str, str], ...] = ()

    def spell(self, symbol: str) -> str:
        return dict(self.spellings).get(symbol, symbol)

    @property
    def languages(self) -> tuple[Language, ...]:
        return ("en", "ar") if self.language == "both" else (self.language,)

    def clause_number(self, number: str) -> str:
        for start, (key, sign) in _CITED_PARTS.items() if self.language != "en" else ():
            if (bare := number.removeprefix(start)) != number:
                return f"{self.plain(key, 'ar')} {bare}" if self.language == "ar" else sign.format(bare)
        return number

    def has(self, key: str) -> bool:
        return key in read_catalogues(self.catalogues)

    def pieces(self, words: str | Words, language: Language) -> list[Piece]:
        """A bare string is a key. A Value that has a symbol reads as `symbol = quantity`."""
        words = as_words(words)
        if isinstance(words, Text):
            return [Piece("user", words.en if language == "en" else words.ar)]
        blanks, pieces = dict(words.blanks), []
        for token in re.split(r"(\$[^$]+\$|\{\w+\})", self._template(words.key, language)):
            if re.fullmatch(r"\$[^$]+\$", token):
                spelling = dict(self.spellings).get(token[1:-1])
                pieces.append(Piece("latex", symbol_latex(spelling) if spelling else token[1:-1]))
            elif re.fullmatch(r"\{\w+\}", token):
                if token[1:-1] not in blanks:
                    raise WordingError(f"nothing fills the blank {token} of {words.key!r}")
                pieces += self.blank_pieces(blanks[token[1:-1]], language)
            elif token:
                pieces.append(Piece("words", token))
        return pieces

    def plain(self, words: str | Words, language: Language) -> str:
        return "".join(plain_latex(text) if kind == "latex" else text for kind, text in self.pieces(words, language))

    def _template(self, key: str, language: Language) -> str:
        catalogue = read_catalogues(self.catalogues)
        entry = catalogue.get(f"{self.code}.own.{key}") or catalogue.get(key)
        if entry is None:
            raise WordingError(f"no catalogue has the key {key!r}")
        if language not in entry:
            raise WordingError(f"{key!r} has no {language!r} wording")
        is_levantine = language == "ar" and self.arabic_terms == "levant" and "levant" in entry
        return entry["levant" if is_levantine else language]

    def blank_pieces(self, blank: Blank, language: Language) -> list[Piece]:
        if isinstance(blank, Phrase | Text):
            return self.pieces(blank, language)
        if isinstance(blank, str):
            return [Piece("user", str(blank))]
        if not isinstance(blank, Value):
            return [Piece("number", str(blank).replace("-", "−"))]
        if blank.symbol:
            quantity = quantity_latex(blank.amount, blank.kind, self.units)
            return [Piece("latex", f"{symbol_latex(blank.symbol)} = {quantity}")]
        return [Piece("number", quantity_text(blank.amount, blank.kind, self.units))]


class _Catalogue(Mapping[str, Translations]):
    """A report uses few of the entries, so each is parsed when it is first asked for."""

    def __init__(self, folder: Path) -> None:
        self._written: dict[str, tuple[str, str]] = {}
        self._parsed: dict[str, Translations] = {}
        for path in sorted(folder.glob("*.yaml")):
            for text in _ENTRY.findall(path.read_text(encoding="utf-8")):
                key = text.partition(":")[0]
                if key in self._written:
                    raise WordingError(f"{path.name}: {key!r} is defined twice")
                self._written[key] = path.name, text

    def __getitem__(self, key: str) -> Translations:
        if key not in self._parsed:
            self._parsed[key] = _translations(key, *self._written[key])
        return self._parsed[key]

    def __contains__(self, key: object) -> bool:
        return key in self._written

    def __iter__(self) -> Iterator[str]:
        return iter(self._written)

    def __len__(self) -> int:
        return len(self._written)


def _translations(key: str, file: str, text: str) -> Translations:
    import yaml

    # Nodes show a repeated key, which a loaded dict hides, and keep words such as "no" as text.
    root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    node = root.value[0][1] if isinstance(root, yaml.MappingNode) else None
    pairs = node.value if isinstance(node, yaml.MappingNode) else []
    entry = {name.value: words.value for name, words in pairs if isinstance(words.value, str) and words.value}
    if not pairs or len(entry) < len(pairs) or not entry.keys() <= {"en", "ar", "levant"}:
        raise WordingError(f"{file}: {key!r} must give en, ar and perhaps levant, once each, as text")
    return entry


@cache
def read_catalogues(folder: Path = CATALOGUES) -> Mapping[str, Translations]:
    return _Catalogue(folder)
