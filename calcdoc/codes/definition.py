"""What must be known of a design code to read a project. It is light, so that reading loads no procedure."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from calcdoc.codes.common.standard_sets import StandardSet
from calcdoc.model.loads import LoadKind


@dataclass(frozen=True)
class SeismicTerms:
    """`title` names the rules for earthquakes, and `frames` their classes of frame, from the most demanding.

    `keys` are those of the `seismic` block that only some codes read. `usual_redundancy` takes the classes and the
    category. `least_orthogonal` is the least share of the other direction's earthquake.
    """

    title: str = ""
    frames: tuple[str, ...] = ()
    keys: tuple[str, ...] = ()
    usual_redundancy: Callable[[Collection[str], str | None], float] = lambda frames, category: 1.0
    least_orthogonal: float = 0.0


@dataclass(frozen=True)
class Definition:
    """A code's package gives one as `DEFINITION`, and has its procedures in the class `Code` of its `code.py`.

    `title` names the code whatever its edition. `editions` holds each one's name, with its other spellings.
    `strength_key` is the concrete's strength in a project file. `standard_sets` are its load combinations by name; one
    that bears the code's title also answers to the spellings of each edition that has no set of its own.
    `starter_combinations` are those of the project that `init` writes, and `starter_values` replace its usual values in
    a unit system. `keys` are the inputs that it reads and other codes refuse or list as not used. `sustained` is the
    usual lasting share of a variable load.
    """

    title: str
    editions: Mapping[str, tuple[str, ...]]
    strength_key: str
    standard_sets: Mapping[str, StandardSet]
    starter_combinations: tuple[str, ...]
    starter_values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    seismic: SeismicTerms = field(default_factory=SeismicTerms)
    keys: frozenset[str] = frozenset()
    sustained: Mapping[LoadKind, float] = field(default_factory=dict)

    @property
    def spellings(self) -> dict[str, str]:
        return {typed: name for name, others in self.editions.items() for typed in (name, *others)}
