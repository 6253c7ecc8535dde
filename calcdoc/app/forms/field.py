"""One field of a form, or a group of them, as the templates show it."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from calcdoc.model.problems import KeyPath, Problem, key_text

Widget = Literal["text", "choice", "block", "one_of", "entries", "grid", "instead", "closed"]


@dataclass
class Field:
    """`name` is an entry's own. A `rare` one shows only with "More". One that `stays` is a gap when it is cleared.

    `alternative` names the block that may stand in place of its text.
    """

    widget: Widget
    path: KeyPath
    label: str = ""
    help: str = ""
    value: str = ""
    unit: str = ""
    placeholder: str = ""
    options: Sequence[tuple[str, str]] = ()
    children: list["Field"] = field(default_factory=list)
    heads: list["Field"] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    name: str | None = None
    files: str = ""
    alternative: str = ""
    is_given: bool = False
    is_required: bool = False
    is_rare: bool = False
    is_asked_for: bool = False
    is_wide: bool = False
    is_prose: bool = False
    is_named: bool = False
    is_fixed: bool = False
    stays: bool = False

    @property
    def key(self) -> str:
        return key_text(self.path)

    @property
    def address(self) -> str:
        return json.dumps(self.path, ensure_ascii=False)

    @property
    def id(self) -> str:
        return "f" + hashlib.blake2s(repr(self.path).encode(errors="replace"), digest_size=6).hexdigest()

    @property
    def has_rare(self) -> bool:
        return any(inner.is_rare for inner in self.heads or self.children)

    def all_within(self) -> Iterator["Field"]:
        yield self
        for child in self.children:
            yield from child.all_within()
