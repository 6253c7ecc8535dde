"""An analysis model as either program holds it, in N, mm and degrees. Names are keyed by their folded spelling."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calcdoc.importing.tables.faults import Fault
from calcdoc.model.axis import Axis
from calcdoc.model.sections import BarSize
from calcdoc.parsing.spelling import fold, fold_word

Point = tuple[float, float, float]
Role = Literal["column", "beam", "brace"]
CaseKind = Literal["static", "nonlinear", "spectrum", "other"]
# A flanged beam is known by its web.
Form = Literal["rectangle", "circle", "flanged", "other"]

FREEDOMS = ("UX", "UY", "UZ", "RX", "RY", "RZ")
TOP_CENTRE, CENTROID = 8, 10
# The sine of the lean up to which the programs take a member for vertical.
VERTICAL = 1e-3


class Place(NamedTuple):
    """Where the file defines something."""

    file: str = ""
    sheet: str | None = None
    row: int | None = None

    def fault(self, message: str, remedy: str) -> Fault:
        return Fault(message, remedy, self.sheet, self.row, self.file)


class Material(NamedTuple):
    """`strength` is a concrete's Fc or a bar's Fy. `is_concrete` is None where the file does not say."""

    name: str
    is_concrete: bool | None = None
    strength: float | None = None
    modulus: float | None = None


class Cage(NamedTuple):
    """A column's bars. `along_2` lie on a face that runs along local 2, and so do `legs_2`. `ring` lie in a circle.

    `cover` is clear to the ties, and `edge` runs to the bars' centre. Bars that are `designed` are only a pattern.
    """

    steel: str = ""
    tie_steel: str = ""
    cover: float | None = None
    edge: float | None = None
    bar: BarSize | None = None
    corner_bar: BarSize | None = None
    along_2: int = 0
    along_3: int = 0
    ring: int = 0
    tie: BarSize | None = None
    spacing: float | None = None
    legs_2: int = 0
    legs_3: int = 0
    spiral: bool = False
    designed: bool = False


class BeamBars(NamedTuple):
    """The areas that a beam's section is given, each the greater of its two ends'."""

    steel: str
    top: float
    bottom: float


class FrameSection(NamedTuple):
    """`depth` lies along local 2, and `width` along local 3. `modifier` multiplies its inertia about local 3."""

    name: str
    material: str = ""
    shape: str = ""
    form: Form = "other"
    depth: float = 0.0
    width: float = 0.0
    modifier: float = 1.0
    cage: Cage | None = None
    beam_bars: BeamBars | None = None

    @property
    def largest_side(self) -> float:
        return max(self.depth, self.width)


class Member(NamedTuple):
    """From its I end to its J end. `storey` is empty and `role` None where the program has neither.

    `releases` are such as M3I. `offsets` are the typed end offsets, and `shift` moves it off its joints. It is
    `meshed` if it is connected to the joints that it passes.
    """

    storey: str
    label: str
    start: Point
    end: Point
    section: str
    role: Role | None = None
    unique: str = ""
    angle: float = 0.0
    releases: frozenset[str] = frozenset()
    offsets: tuple[float, float] = (0.0, 0.0)
    cardinal: int = CENTROID
    shift: Point = (0.0, 0.0, 0.0)
    modifier: float = 1.0
    meshed: bool = True
    material: str = ""
    place: Place = Place()


class Panel(NamedTuple):
    """A floor, a wall, or an opening in one."""

    corners: tuple[Point, ...]
    thickness: float = 0.0
    material: str = ""
    is_opening: bool = False


class Support(NamedTuple):
    point: Point
    restrained: frozenset[str] = frozenset()
    has_springs: bool = False


class Pattern(NamedTuple):
    """`kind` is the program's own word, folded."""

    kind: str
    along: Axis | None = None


class Case(NamedTuple):
    """`patterns` has the factor on each. `second_order` is None where the file does not say.

    `start` names the case from whose end it goes on, if any.
    """

    name: str
    kind: CaseKind
    patterns: tuple[tuple[str, float], ...] = ()
    along: Axis | None = None
    second_order: bool | None = None
    start: str = ""


class Combo(NamedTuple):
    """`method` is the program's word for how its terms combine, and `strength_of` has the designs that take it."""

    name: str
    method: str
    terms: tuple[tuple[str, float], ...]
    strength_of: frozenset[str] = frozenset()
    place: Place = Place()


@dataclass(eq=False)
class Structure:
    """`levels` has the top of each storey from the bottom up, and is empty where the program has no storeys.

    `p_delta` has the load patterns whose P-delta stiffness the linear cases take. A text file `is_whole`, unless it
    `is_cut_short` of its closing line. Of other files, `absent` names the tables that would matter and are missing.
    """

    program: str
    units: tuple[str, str]
    tolerance: float = 1.0
    base: float = 0.0
    levels: dict[str, float] = field(default_factory=dict)
    materials: dict[str, Material] = field(default_factory=dict)
    sections: dict[str, FrameSection] = field(default_factory=dict)
    members: list[Member] = field(default_factory=list)
    panels: list[Panel] = field(default_factory=list)
    supports: list[Support] = field(default_factory=list)
    on_diaphragms: list[Point] = field(default_factory=list)
    freedoms: frozenset[str] = frozenset(FREEDOMS)
    patterns: dict[str, Pattern] = field(default_factory=dict)
    cases: dict[str, Case] = field(default_factory=dict)
    combos: dict[str, Combo] = field(default_factory=dict)
    code: str = ""
    p_delta: dict[str, float] | None = None
    absent: list[str] = field(default_factory=list)
    is_whole: bool = True
    is_cut_short: bool = False
    guessed_encoding: str | None = None

    def section_of(self, member: Member) -> FrameSection:
        section = self.sections[fold(member.section)]
        return section._replace(material=member.material) if member.material else section

    def material(self, name: str) -> Material:
        return self.materials.get(fold(name)) or Material(name)

    def is_concrete(self, section: FrameSection) -> bool:
        """By its material, since a timber stud may have a concrete's shape. Failing that, by its shape."""
        known = self.material(section.material).is_concrete
        return ("concrete" in fold(section.shape) or section.cage is not None) if known is None else known


def form_of(shape: str) -> Form:
    forms: dict[str, Form] = {"rectangular": "rectangle", "circle": "circle", "tee": "flanged", "l": "flanged"}
    return forms.get(fold_word(shape).removeprefix("concrete"), "other")


def beam_bars(steel: str, top: Iterable[float], bottom: Iterable[float]) -> BeamBars | None:
    """None unless both ends have both layers, since the programs write zero for what they are left to design."""
    top, bottom = list(top), list(bottom)
    return BeamBars(steel, max(top), max(bottom)) if min(*top, *bottom) > 0 else None


def case_kind(word: str) -> CaseKind:
    word = fold_word(word)
    if "static" in word:
        return "nonlinear" if word.startswith("non") else "static"
    return "spectrum" if "spec" in word and "power" not in word else "other"


def one_direction(ways: Iterable[str]) -> Axis | None:
    """Of letters and digits such as X or 1. None unless the horizontal ones agree."""
    axes = {"x": Axis.X, "1": Axis.X, "y": Axis.Y, "2": Axis.Y}
    found = {axes[way] for way in map(fold, ways) if way in axes}
    return found.pop() if len(found) == 1 else None
