"""The choices that a code leaves to each country, in N and mm."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

AnnexName = Literal["recommended", "UK"]


@dataclass(frozen=True, eq=False)
class Annex:
    """`overrides` replace single values of the named annex, by their keys. `covers` are by exposure class."""

    name: AnnexName = "recommended"
    overrides: Mapping[str, float] = field(default_factory=dict)
    covers: Mapping[str, float] = field(default_factory=dict)
