"""The records of an ETABS text model: a keyword, quoted names, then keys and values."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from calcdoc.importing.models.limits import LONGEST_LINE, LONGEST_NAME
from calcdoc.importing.models.structure import Place
from calcdoc.importing.tables.faults import TableError
from calcdoc.parsing.spelling import CONTROL, fold, quoted

# A name may hold an inch mark, doubled or not, and the next key may follow its closing quote without a space.
_TOKEN = re.compile(r'"(?:[^"]++|""|"(?=[^\sA-Z"]))*+"|[^\s"]+|"')
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_DECIMAL_MARKS = str.maketrans(",٫", "..")
_OF_SECTIONS = re.compile("SEC|AUTO|PRISM")
_LARGEST = 1e18
EXPORT_AGAIN = "Export the model again"


def unquoted(token: str) -> str:
    return token[1:-1].replace('""', '"').strip() if token[0] == '"' else token


class Record:
    """All that the lines of one keyword say of one object. `tokens` follow its names, and keep their quotes."""

    __slots__ = ("keyword", "line", "more_lines", "names", "tokens", "values")

    def __init__(self, keyword: str, names: list[str], tokens: list[str], line: int) -> None:
        self.keyword, self.names, self.tokens, self.line = keyword, names, tokens, line
        self.values = dict(pairwise(tokens))
        self.more_lines: dict[str, int] | None = None

    def add(self, tokens: list[str], line: int) -> None:
        self.tokens += tokens
        self.values.update(pairwise(tokens))
        if self.more_lines is None:
            self.more_lines = {}
        self.more_lines.update(dict.fromkeys(tokens, line))

    @property
    def name(self) -> str:
        return self.names[0]

    def word(self, key: str) -> str:
        return unquoted(self.values[key]) if key in self.values else ""

    def number(self, key: str, unit: float = 1.0, default: float = 0.0) -> float:
        if key in self.values:
            return self.parsed(self.values[key], key) * unit
        if self.tokens[-1:] == [key]:
            raise self.error(f"{key} has no value", key)
        return default

    def parsed(self, token: str, key: str = "") -> float:
        """The writer's locale may give a decimal comma, but never a separator of thousands."""
        text = token.translate(_DECIMAL_MARKS)
        if not (_NUMBER.fullmatch(text) and math.fabs(number := float(text)) < _LARGEST):
            raise self.error(f"{quoted(token)} is not a number", key)
        return number

    def terms(self, names: tuple[str, ...], factor: str) -> Iterator[tuple[str, float]]:
        """Each name that follows one of these keys, with the factor after it."""
        tokens = [*self.tokens, "", ""]
        for place, key in enumerate(self.tokens[:-1]):
            if key in names and tokens[place + 1][0] == '"':
                if tokens[place + 2] != factor:
                    raise self.error(f"{tokens[place + 1]} has no factor", tokens[place + 1])
                yield unquoted(tokens[place + 1]), self.parsed(tokens[place + 3], tokens[place + 1])

    def error(self, message: str, key: str = "", remedy: str = EXPORT_AGAIN) -> TableError:
        subject = " ".join((self.keyword, *map(quoted, self.names)))
        line = (self.more_lines or {}).get(key, self.line)
        return TableError([Place(row=line).fault(f"{subject}: {message}", remedy)])


class Records:
    """`wanted` has the number of names that each keyword takes. Others are passed over.

    `other_sections` are the folded names of the sections that those define, such as lists to select from.
    """

    def __init__(self, lines: list[str], wanted: Mapping[str, int]) -> None:
        self._found: dict[str, dict[tuple[str, ...], Record]] = {keyword: {} for keyword in wanted}
        self.other_sections: set[str] = set()
        self.has_end, in_comments = False, False
        for number, line in enumerate(lines, 1):
            keyword = "".join(line.split(None, 1)[:1])
            if in_comments or keyword == "STARTCOMMENTS":
                in_comments = keyword != "ENDCOMMENTS"
            elif keyword in wanted:
                self._take(keyword, line, wanted[keyword], number)
            elif keyword == "END" or line.startswith("$ END OF MODEL"):
                self.has_end = True
            elif _OF_SECTIONS.search(keyword):
                self.other_sections.update(fold(unquoted(name)) for name in _TOKEN.findall(line[:500])[1:2])

    def _take(self, keyword: str, line: str, count: int, number: int) -> None:
        tokens = _TOKEN.findall(line) if len(line) <= LONGEST_LINE else ['"']
        names = [unquoted(token) for token in tokens[1 : 1 + count] if token[0] == '"']
        if '"' in tokens or len(names) < count:
            message = f"The {keyword} record lacks a name, has an unclosed quote, or is far too long"
            raise TableError([Place(row=number).fault(message, EXPORT_AGAIN)])
        key, found = tuple(map(fold, names)), self._found[keyword]
        if key in found:
            found[key].add(tokens[1 + count :], number)
            return
        record = found[key] = Record(keyword, names, tokens[1 + count :], number)
        if not all(0 < len(name) <= LONGEST_NAME and not CONTROL.search(name) for name in names):
            raise record.error("This cannot be a name", remedy=f"Use 1 to {LONGEST_NAME} printable characters")

    def all(self, keyword: str) -> list[Record]:
        return list(self._found[keyword].values())

    def named(self, keyword: str, *names: str) -> Record | None:
        return self._found[keyword].get(tuple(map(fold, names)))

    def only(self, keyword: str) -> Record:
        """Of a keyword that takes no name. It is empty if the file has none."""
        return self.named(keyword) or Record(keyword, [], [], 1)
