"""A starter's materials and sections."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from calcdoc.codes.registry import titles_using
from calcdoc.importing.tables import definitions, layouts
from calcdoc.importing.tables.definitions import Record
from calcdoc.importing.tables.exported_files import Export
from calcdoc.model.sections import CONCRETE_STRENGTHS
from calcdoc.parsing.bar_sizes import read_bar_size
from calcdoc.parsing.spelling import Misread, fold, listed
from calcdoc.reading.starter.lines import amount, comment, gap, name
from calcdoc.sheet.units import Kind, UnitSystem

_NOTHING = Record({}, {})
# The programs name metric bars by their diameter, with or without a d.
_METRIC_BAR = re.compile(r"([6-9]|[1-5][0-9])d?")
_PLAIN_CONCRETE = re.compile("concrete (rectangular|circle)")
_STRENGTHS = listed(f"{key} for {titles_using(key)}" for key in CONCRETE_STRENGTHS)
CONCRETE_STRENGTH = f"its strength with a unit, in braces after {_STRENGTHS}"
_BAR = "a bar size such as 20 mm or No. 8"


class SectionWriter:
    """Gathers the lines of each section that is asked for, and the materials that they name."""

    def __init__(self, export: Export, units: UnitSystem) -> None:
        self._units = units
        read = partial(definitions.by_name, export)
        self._outlines, self._cages = read(layouts.SECTIONS), read(layouts.REINFORCEMENT)
        self._bars, self._concretes, self._steels = map(read, (layouts.BAR_SIZES, layouts.CONCRETES, layouts.STEELS))
        self._sections: dict[str, list[str]] = {}
        self._materials: dict[str, list[str]] = {}

    def shape(self, assigned: Record | None) -> str:
        return definitions.outline_of(assigned, self._outlines).words.get("shape", "")

    def add(self, assigned: Record | None, *, turned: bool) -> str:
        """The name of a member's section as it stands in plan."""
        section, shape = assigned.words.get("section", "S1") if assigned else "S1", self.shape(assigned)
        outline, cage = definitions.outline_of(assigned, self._outlines), self._cages.get(fold(section), _NOTHING)
        turned = turned and not definitions.is_circle(outline)
        title = f"{section} turned" if turned else section
        if title not in self._sections:
            lines = self._sections[title] = [f"  {name(title)}:"]
            if shape and not (definitions.sides(outline) or _PLAIN_CONCRETE.fullmatch(fold(shape))):
                lines += comment(f"In the model this is '{shape}'. If it is not concrete, skip its columns.", "    ")
            lines += [f"    {line}" for line in self._describe(outline, cage, turned)]
        return title

    def lines(self) -> Iterator[str]:
        yield "materials:"
        yield from (line for lines in self._materials.values() for line in lines)
        yield from ("", "# Each section as it stands in plan: b along x, and h along y.", "sections:")
        yield from (line for lines in self._sections.values() for line in lines)

    def _length(self, size: float | None, what: str) -> str:
        return amount(size, Kind.LENGTH, self._units, what)

    def _describe(self, outline: Record, cage: Record, turned: bool) -> Iterator[str]:
        sides, circle = definitions.sides(outline), definitions.is_circle(outline)
        depth, width = (sides[::-1] if turned else sides) if sides else (None, None)
        if circle:
            yield from ("shape: circle", f"diameter: {self._length(depth, 'the diameter')}")
        else:
            known = sides or "rectangular" in fold(outline.words.get("shape", ""))
            yield f"shape: {'rectangle' if known else gap('rectangle; or circle, with diameter in place of b and h')}"
            yield f"b: {self._length(width, 'the side along x')}"
            yield f"h: {self._length(depth, 'the side along y, which Mx bends')}"
        yield f"concrete: {self._concrete(outline.words.get('material', 'Concrete') if sides else 'Concrete')}"
        steel = cage.words.get("steel", "Steel")
        yield f"steel: {self._steel(steel)}"
        if (tie_steel := cage.words.get("tie_steel", steel)) != steel:
            yield f"tie_steel: {self._steel(tie_steel)}"
        yield f"cover: {self._length(cage.amounts.get('cover'), 'the clear cover to the ties')}"
        if cage is _NOTHING:
            yield f"bars: {gap('auto, or size with along_b and along_h, or with count in a circle')}"
            yield f"ties: {gap('auto, or size, spacing, legs_b and legs_h')}"
        else:
            yield from self._reinforcement(cage, circle, turned)

    def _reinforcement(self, cage: Record, circle: bool, turned: bool) -> Iterator[str]:
        words = cage.words

        def count(key: str, field: str) -> str:
            typed = words.get(field, "")
            return f"  {key}: {typed if typed.isdecimal() and int(typed) > 1 else gap('their number')}"

        # Local 3 runs along b, so a 3-direction face is a side b, and a leg in that direction ends on a side h.
        along_b, along_h = "23" if turned else "32"
        if fold(words.get("designed", "")) in ("yes", "design"):
            yield "# The model designs these bars, so they are only its pattern. Confirm them, or write 'bars: auto'."
        yield from ("bars:", f"  size: {self._bar(words.get('bar', ''))}")
        if circle:
            yield count("count", "bars_round")
        else:
            yield from (count("along_b", f"bars_{along_b}"), count("along_h", f"bars_{along_h}"))
            if words.get("corner_bar", words.get("bar")) != words.get("bar"):
                yield f"  corner_size: {self._bar(words['corner_bar'])}"
        spiral = circle and "spiral" in fold(words.get("confinement", ""))
        yield from ("spiral:" if spiral else "ties:", f"  size: {self._bar(words.get('tie', ''))}")
        yield f"  {'pitch' if spiral else 'spacing'}: {self._length(cage.amounts.get('spacing'), 'their spacing')}"
        if not circle:
            yield from (count("legs_b", f"ties_{along_h}"), count("legs_h", f"ties_{along_b}"))

    def _bar(self, typed: str) -> str:
        size = None
        with suppress(Misread):
            size = read_bar_size(typed)
        if size and size.number:
            return size.label
        metric = _METRIC_BAR.fullmatch(fold(typed))
        diameter = self._bars.get(fold(typed), _NOTHING).amounts.get("diameter")
        diameter = diameter or (size.diameter if size else float(metric[1]) if metric else None)
        return f"{diameter:.6g} mm" if diameter else gap(_BAR)

    def _concrete(self, material: str) -> str:
        lines = [f"  {name(material)}: {gap(CONCRETE_STRENGTH)}"]
        if strength := self._concretes.get(fold(material), _NOTHING).amounts.get("fc"):
            lines = [
                "  # The model's Fc. TS 500 calls it fck; for ECP 203, give the cube strength as fcu.",
                f"  {name(material)}: {{fc: {amount(strength, Kind.STRESS, self._units)}}}",
            ]
        self._materials.setdefault(fold(material), lines)
        return name(material)

    def _steel(self, material: str) -> str:
        strength = self._steels.get(fold(material), _NOTHING).amounts.get("fy")
        lines = [f"  {name(material)}:", f"    fy: {amount(strength, Kind.STRESS, self._units, 'the yield strength')}"]
        self._materials.setdefault(fold(material), lines)
        return name(material)
