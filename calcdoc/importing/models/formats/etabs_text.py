"""An ETABS text model, .e2k or .$et, of version 9 or later: its storeys, sections and geometry."""

import re
from collections.abc import Iterator

from calcdoc.importing.models.formats.bars import bar_named, bar_of_area
from calcdoc.importing.models.formats.etabs_loads import read_loads
from calcdoc.importing.models.formats.etabs_records import EXPORT_AGAIN, Record, Records, unquoted
from calcdoc.importing.models.limits import MOST_CORNERS, MOST_LINES, too_many
from calcdoc.importing.models.structure import (
    FREEDOMS,
    TOP_CENTRE,
    BeamBars,
    Cage,
    FrameSection,
    Material,
    Member,
    Panel,
    Place,
    Point,
    Role,
    Structure,
    Support,
    beam_bars,
    form_of,
)
from calcdoc.importing.tables.faults import refusal
from calcdoc.parsing.quantities import unit_size
from calcdoc.parsing.spelling import Misread, fold, quoted
from calcdoc.sheet.units import Kind

_KEYWORDS = {
    **dict.fromkeys(("PROGRAM", "UNITS", "PREFERENCE", "ACTIVEDOF", "PDELTA", "CONCRETEPREFERENCE"), 0),
    **dict.fromkeys(("STORY", "MATERIAL", "REBARDEFINITION", "FRAMESECTION", "CONCRETESECTION", "SHELLPROP"), 1),
    **dict.fromkeys(("POINT", "LINE", "AREA", "LOADPATTERN", "LOADCASE", "RSCASE", "SEISMIC", "COMBO"), 1),
    **dict.fromkeys(("POINTASSIGN", "LINEASSIGN", "AREAASSIGN"), 2),
}
_ROLES: dict[str, Role] = {"COLUMN": "column", "BEAM": "beam", "BRACE": "brace"}
_PINNED = "M2I M3I M2J M3J"
_PATTERN = re.compile(r"R-([0-9]{1,3})-([0-9]{1,3})|C-([0-9]{1,3})")
_THICKNESSES = ("SLABTHICKNESS", "WALLTHICKNESS", "TB", "DECKSLABDEPTH", "SLABDEPTH")
_NONE = ("", "none", "disconnected")
# The program's ton is the metric one, whatever the unit of length.
_FORCES = {"ton": "tonf"}


def read_etabs_text(text: str, file: str) -> Structure:
    """Raises `TableError`."""
    if text.count("\n") > MOST_LINES:
        raise too_many("lines", MOST_LINES)
    lines = text.split("\n")
    records = Records(lines, _KEYWORDS)
    # Loads follow the geometry, so a file that has them has lost no member.
    if not records.has_end and (lines[-1].strip() or not (records.all("LOADPATTERN") or records.all("LOADCASE"))):
        raise refusal("The model is cut short: it has no END", EXPORT_AGAIN, None, len(lines))
    del lines
    structure = _Reader(records, file).structure
    read_loads(records, structure, file)
    return structure


def _units(record: Record) -> tuple[str, str]:
    if len(record.tokens) < 2:
        raise record.error("The model does not give its units of force and length")
    force, length = (fold(unquoted(token)) for token in record.tokens[:2])
    try:
        unit_size(force := _FORCES.get(force, force), Kind.FORCE), unit_size(length, Kind.LENGTH)
    except Misread as fault:
        raise record.error(fault.message, remedy="Export the model in other units") from None
    return force, length


class _Reader:
    def __init__(self, records: Records, file: str) -> None:
        self._records, self._file = records, file
        program, units = records.only("PROGRAM"), _units(records.only("UNITS"))
        self._length = float(unit_size(units[1], Kind.LENGTH))
        self._stress = float(unit_size(units[0], Kind.FORCE)) / self._length**2
        self._plan: dict[str, Point] = {}
        self._places: dict[str, int] = {}
        self._elevations: list[float] = []
        self._storeys: list[str] = []
        self.structure = found = Structure(f"ETABS {program.word('VERSION')[:20]}".strip(), units)
        found.is_cut_short = not records.has_end
        found.tolerance = records.only("PREFERENCE").number("MERGETOL", self._length, 1.0)
        found.code = records.only("CONCRETEPREFERENCE").word("CODE")
        active = " ".join(map(unquoted, records.only("ACTIVEDOF").tokens)).upper().split()
        found.freedoms = frozenset(active or FREEDOMS)
        self._read_storeys()
        found.materials = {fold(material.name): material for material in self._materials()}
        found.sections = {fold(record.name): self._section(record) for record in records.all("FRAMESECTION")}
        found.members = list(filter(None, map(self._member, records.all("LINEASSIGN"))))
        found.panels = list(filter(None, map(self._panel, records.all("AREAASSIGN"))))
        self._read_joints()

    def _read_storeys(self) -> None:
        storeys = self._records.all("STORY")[::-1]
        if not storeys:
            raise refusal("The model has no storeys", EXPORT_AGAIN)
        if "ELEV" not in storeys[0].values:
            raise storeys[0].error("The last storey is the base, and needs its ELEV")
        elevation = self.structure.base = storeys[0].number("ELEV", self._length)
        for place, record in enumerate(storeys):
            if place and "ELEV" in record.values and "HEIGHT" not in record.values:
                raise record.error("The model has several towers", remedy="Export each tower as a model of its own")
            if place:
                if (height := record.number("HEIGHT", self._length)) <= 0:
                    raise record.error("Its HEIGHT is missing, or is not positive")
                elevation = self.structure.levels[record.name] = elevation + height
            self._places[fold(record.name)] = place
            self._elevations.append(elevation)
            self._storeys.append(record.name)

    def _materials(self) -> Iterator[Material]:
        for record in self._records.all("MATERIAL"):
            kind = fold(record.word("DESIGNTYPE") or record.word("TYPE"))
            is_concrete = kind == "concrete"
            strength = record.number("FC" if is_concrete else "FY", self._stress)
            yield Material(record.name, is_concrete, strength or None, record.number("E", self._stress) or None)
            # Version 9 keeps the bars' strengths with the concrete.
            for key, use in (("FY", "bars"), ("FYS", "ties")) if is_concrete else ():
                if key in record.values:
                    yield Material(f"{record.name} {use}", is_concrete=False, strength=record.number(key, self._stress))

    def _section(self, record: Record) -> FrameSection:
        shape, material = record.word("SHAPE"), record.word("MATERIAL")
        form, depth = form_of(shape), record.number("D", self._length)
        width = record.number({"circle": "D", "flanged": "TW"}.get(form, "B"), self._length)
        if form in ("rectangle", "circle") and min(depth, width) <= 0:
            raise record.error("A side is missing, or is not positive")
        bars = self._records.named("CONCRETESECTION", record.name)
        cage = self._cage(bars, material) if bars else None
        modifier, of_beam = record.number("I3MOD", 1.0, 1.0), self._beam_bars(bars, material) if bars else None
        return FrameSection(record.name, material, shape, form, depth, width, modifier, cage, of_beam)

    def _beam_bars(self, record: Record, concrete: str) -> BeamBars | None:
        top, bottom = ([record.number(f"A{face}{end}", self._length**2) for end in "IJ"] for face in "TB")
        return beam_bars(record.word("LONGBARMATERIAL") or f"{concrete} bars", top, bottom)

    def _cage(self, record: Record, concrete: str) -> Cage:
        steel = record.word("LONGBARMATERIAL") or f"{concrete} bars"
        tie_steel = record.word("CONFINEBARMATERIAL") or f"{concrete} ties"
        if not (pattern := _PATTERN.fullmatch(record.word("PATTERN").upper())):
            return Cage(steel, tie_steel)
        along_2, along_3, ring = (int(count or 0) for count in pattern.groups())
        cover, is_old, area = record.number("COVER", self._length), "REBAR" in record.values, self._length**2
        listed = self._records.named("REBARDEFINITION", record.word("REBAR"))
        bar = bar_of_area(record.number("LONGBARAREA", area) or (listed.number("AREA", area) if listed else None))
        return Cage(
            steel=steel,
            tie_steel=tie_steel,
            cover=None if is_old else cover,
            edge=cover if is_old else None,
            bar=bar or bar_named(record.word("REBAR"), None),
            corner_bar=bar_of_area(record.number("CORNERBARAREA", area)),
            along_2=along_2,
            along_3=along_3,
            ring=ring,
            tie=bar_of_area(record.number("CONFINEBARAREA", area)),
            spacing=record.number("CONFINEBARSPACING", self._length),
            legs_2=int(record.number("NUMCONFINEBARS2")),
            legs_3=int(record.number("NUMCONFINEBARS3")),
            spiral="spiral" in fold(record.word("TRANSREINF")),
            designed=fold(record.word("DESIGNCHECK")) == "design",
        )

    def _template(self, keyword: str, assigned: Record, least_tokens: int) -> Record:
        found = self._records.named(keyword, assigned.name)
        if found is None:
            raise assigned.error(f"No {keyword} has this name")
        if len(found.tokens) < least_tokens:
            raise found.error("The record is cut short")
        return found

    def _storey(self, assigned: Record) -> int:
        if (place := self._places.get(fold(assigned.names[1]))) is None:
            raise assigned.error("No STORY has this name")
        return place

    def _point(self, token: str, storey: float, user: Record) -> Point:
        """A point's third number is its distance below the storey."""
        if token not in self._plan:
            record = self._records.named("POINT", unquoted(token))
            if record is None:
                raise user.error(f"No POINT is named {quoted(unquoted(token))}")
            if len(record.tokens) < 2:
                raise record.error("The record is cut short")
            x, y, below = (record.parsed(each) * self._length for each in [*record.tokens, "0"][:3])
            self._plan[token] = x, y, below
        if not 0 <= storey < len(self._elevations):
            raise user.error("It reaches below the base or above the top storey")
        x, y, below = self._plan[token]
        return x, y, self._elevations[int(storey)] - below

    def _member(self, record: Record) -> Member | None:
        line, storey, section = self._template("LINE", record, 4), self._storey(record), record.word("SECTION")
        if line.tokens[0] not in _ROLES or fold(section) in _NONE:
            return None
        if fold(section) not in self.structure.sections:
            if fold(section) not in self._records.other_sections:
                raise record.error(f"No FRAMESECTION is named {quoted(section)}", "SECTION")
            self.structure.sections[fold(section)] = FrameSection(section)
        releases, length = record.word("RELEASE").upper().replace("PINNED", _PINNED), self._length
        x, y, z = ((record.number(f"OFFSET{way}I") + record.number(f"OFFSET{way}J")) * length / 2 for way in "XYZ")
        return Member(
            storey=self._storeys[storey],
            label=line.name,
            start=self._point(line.tokens[1], storey - line.parsed(line.tokens[3]), line),
            end=self._point(line.tokens[2], storey, line),
            section=section,
            role=_ROLES[line.tokens[0]],
            angle=record.number("ANG"),
            releases=frozenset(releases.split()),
            offsets=(record.number("LENGTHOFFI", length), record.number("LENGTHOFFJ", length)),
            # A storey's level is the top of its floor.
            cardinal=int(record.number("CARDINALPT", 1.0, TOP_CENTRE if line.tokens[0] == "BEAM" else 10)),
            shift=(x, y, z),
            modifier=record.number("PROPMODI33", 1.0, 1.0),
            meshed=fold(record.word("AUTOMESH") or record.word("MESH")) not in ("no", "none"),
            place=Place(self._file, None, record.line),
        )

    def _panel(self, record: Record) -> Panel | None:
        area, storey = self._template("AREA", record, 2), self._storey(record)
        is_opening, count = fold(record.word("OPENING")) == "yes", int(area.parsed(area.tokens[1]))
        if not is_opening and fold(record.word("SECTION")) in _NONE:
            return None
        if not 0 <= count <= min(MOST_CORNERS, len(area.tokens) - 2):
            raise area.error(f"It lacks some of its corners, or has more than {MOST_CORNERS}")
        points, below = area.tokens[2 : 2 + count], [*area.tokens[2 + count :], *"0" * count]
        corners = tuple(self._point(point, storey - area.parsed(below[n]), area) for n, point in enumerate(points))
        if (shell := self._records.named("SHELLPROP", record.word("SECTION"))) is None:
            return Panel(corners, is_opening=is_opening)
        thickness = next((shell.number(key, self._length) for key in _THICKNESSES if key in shell.values), 0.0)
        return Panel(corners, thickness, shell.word("MATERIAL") or shell.word("CONCMATERIAL"), is_opening)

    def _read_joints(self) -> None:
        for record in self._records.all("POINTASSIGN"):
            restrained = frozenset(record.word("RESTRAINT").upper().split())
            has_springs = any(key.startswith("SPRING") for key in record.values)
            on_diaphragm = fold(record.word("DIAPH")) not in (*_NONE, "from area", "from shell")
            if restrained or has_springs or on_diaphragm:
                point = self._point('"' + record.name.replace('"', '""') + '"', self._storey(record), record)
                if restrained or has_springs:
                    self.structure.supports.append(Support(point, restrained, has_springs))
                if on_diaphragm:
                    self.structure.on_diaphragms.append(point)
