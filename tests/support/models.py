"""Frames of our own making, written as ETABS and SAP2000 write their models, in kN and m, and analysed with PyNite."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import yaml

from calcdoc.reading.load import load_bytes
from tests.support.force_tables import as_csv, as_xlsx, etabs, titled

FIXED, PINNED = "UX UY UZ RX RY RZ", "UX UY UZ"
# Depth along local 2, and width.
SECTIONS = {"K60": (0.6, 0.4), "K40": (0.4, 0.4), "G60": (0.6, 0.3), "G50": (0.5, 0.3)}
COMBOS = {"U1": {"Permanent": 1.2, "L": 1.6}, "U2": {"Permanent": 1.2, "L": 1, "EX": 1}, "U3": {"D": 0.9, "EY": -1}}
PATTERNS = {"D": "Dead", "L": "Live", "EX": "Seismic", "EY": "Seismic"}
RELEASES = [f"{force}{end}" for end in "IJ" for force in ("P", "V2", "V3", "T", "M2", "M3")]


@dataclass
class Bar:
    """`more` is added to its LINEASSIGN."""

    label: str
    start: tuple
    end: tuple
    section: str
    angle: float = 0
    releases: str = ""
    more: str = ""

    @property
    def kind(self):
        return "COLUMN" if self.label[0] == "C" else "BEAM"

    @property
    def length(self):
        return math.dist(self.start, self.end)


@dataclass
class Building:
    """`levels` run from the base up. `areas` are lists of corners, each with its section."""

    levels: list
    bars: list = field(default_factory=list)
    supports: dict = field(default_factory=dict)
    areas: list = field(default_factory=list)
    extra: str = ""
    beams_drawn: int = 0

    def storey(self, z):
        return next((number for number, level in enumerate(self.levels) if z <= level + 1e-9), len(self.levels) - 1)

    def name(self, z):
        return f"L{self.storey(z)}" if self.storey(z) else "Base"

    def column(self, label, x, y, section="K60", angle=0, support=FIXED):
        self.bars += [Bar(label, (x, y, low), (x, y, high), section, angle) for low, high in pairwise(self.levels)]
        self.supports[x, y, self.levels[0]] = support

    def beam(self, start, end, z, section="G60", releases="", more=""):
        self.beams_drawn += 1
        self.bars.append(Bar(f"B{self.beams_drawn}", (*start, z), (*end, z), section, 0, releases, more))

    def find(self, name):
        storey, label = name.split("/")
        return next(
            bar for bar in self.bars if bar.label == label and self.name(max(bar.start[2], bar.end[2])) == storey
        )


def grid(xs=(0, 6), ys=(0, 5), levels=(0, 4, 7)):
    """Beams 600 deep along X and 500 deep along Y. Columns are numbered along X first."""
    building = Building(list(levels))
    for number, (x, y) in enumerate(((x, y) for y in ys for x in xs), 1):
        building.column(f"C{number}", x, y)
    for z in levels[1:]:
        for y in ys:
            for left, right in pairwise(xs):
                building.beam((left, y), (right, y), z)
        for x in xs:
            for near, far in pairwise(ys):
                building.beam((x, near), (x, far), z, "G50")
    return building


def without_beams(building, test):
    building.bars = [bar for bar in building.bars if not (bar.kind == "BEAM" and test(bar))]
    return building


def e2k(building, method="NONE"):
    points, lines, assigns = {}, {}, []

    def point(place):
        below = round(building.levels[building.storey(place[2])] - place[2], 9)
        return points.setdefault((*place[:2], below), len(points) + 1)

    for bar in building.bars:
        top, drop = building.storey(bar.end[2]), building.storey(bar.end[2]) - building.storey(bar.start[2])
        lines[bar.label] = f'LINE "{bar.label}" {bar.kind} "{point(bar.start)}" "{point(bar.end)}" {drop}'
        releases = f' RELEASE "{bar.releases}"' if bar.releases else " "
        storey = building.name(building.levels[top])
        assigns.append(
            f'LINEASSIGN "{bar.label}" "{storey}" SECTION "{bar.section}"{releases}ANG {bar.angle} {bar.more}'
        )
    for number, (corners, section) in enumerate(building.areas):
        top = max(corner[2] for corner in corners)
        names = " ".join(f'"{point(corner)}"' for corner in corners)
        drops = " ".join(str(building.storey(top) - building.storey(corner[2])) for corner in corners)
        lines[number] = f'AREA "A{number}" {"PANEL" if section == "W" else "FLOOR"} {len(corners)} {names} {drops}'
        what = f'SECTION "{section}"' if section else 'OPENING "Yes"'
        assigns.append(f'AREAASSIGN "A{number}" "{building.name(top)}" {what}')
    assigns += [
        f'POINTASSIGN "{point(at)}" "{building.name(at[2])}" RESTRAINT "{how}"' for at, how in building.supports.items()
    ]
    storeys = [f'STORY "{building.name(top)}" HEIGHT {top - low:.6g}' for low, top in pairwise(building.levels)]
    rows = [
        *(
            'PROGRAM "ETABS" VERSION "21.0.0"',
            'UNITS "KN" "M" "C"',
            *storeys[::-1],
            f'STORY "Base" ELEV {building.levels[0]}',
        ),
        *(
            'MATERIAL "C30" TYPE "Concrete"',
            'MATERIAL "C30" FC 30000',
            'MATERIAL "Y" TYPE "Rebar"',
            'MATERIAL "Y" FY 420000',
        ),
        *('MATERIAL "A36" TYPE "Steel"', 'FRAMESECTION "I" MATERIAL "A36" SHAPE "Steel I/Wide Flange" D 0.3 B 0.15'),
        *(
            f'FRAMESECTION "{name}" MATERIAL "C30" SHAPE "Concrete Rectangular" D {d} B {b}'
            for name, (d, b) in SECTIONS.items()
        ),
        *(
            f'CONCRETESECTION "{name}" LONGBARMATERIAL "Y" CONFINEBARMATERIAL "Y" TYPE "Column" PATTERN "{pattern}"'
            ' TRANSREINF "TIES" DESIGNCHECK "CHECK" COVER 0.04 LONGBARAREA 0.0003142 CONFINEBARAREA 7.85E-05'
            f" CONFINEBARSPACING 0.15 NUMCONFINEBARS3 {legs} NUMCONFINEBARS2 3"
            for name, pattern, legs in (("K60", "R-4-3", 4), ("K40", "R-3-3", 3))
        ),
        'SHELLPROP "S" PROPTYPE "Slab" MATERIAL "C30" SLABTHICKNESS 0.2',
        'SHELLPROP "W" PROPTYPE "Wall" MATERIAL "C30" WALLTHICKNESS 0.25',
        *(f'POINT "{name}" {x} {y} {below or ""}' for (x, y, below), name in points.items()),
        *lines.values(),
        *assigns,
        *(f'LOADPATTERN "{name}" TYPE "{kind}"' for name, kind in PATTERNS.items()),
        *(f'SEISMIC "E{way}" "User Coefficient" DIR "{way}"' for way in "XY"),
        f'PDELTA METHOD "{method}"',
        *(f'LOADCASE "{name}" TYPE "Linear Static" INITCOND "PRESET"' for name in PATTERNS),
        *(f'LOADCASE "{name}" LOADPAT "{name}" SF 1' for name in PATTERNS),
        *('COMBO "Permanent" TYPE "Linear Add"', 'COMBO "Permanent" LOADCASE "D" SF 1'),
        *(f'COMBO "{name}" TYPE "Linear Add" DESIGN "Concrete" COMBOTYPE "Strength"' for name in COMBOS),
        *(
            f'COMBO "{name}" {"LOADCASE" if term in PATTERNS else "LOADCOMBO"} "{term}" SF {factor}'
            for name, terms in COMBOS.items()
            for term, factor in terms.items()
        ),
        'CONCRETEPREFERENCE CODE "ACI 318-19"',
        *building.extra.splitlines(),
    ]
    log = "$ LOG\n  STARTCOMMENTS\nSaved as D:\\Private\\tower.EDB\n  ENDCOMMENTS\n  END\n$ END OF MODEL FILE\n"
    return "$ File D:\\Private\\tower.e2k saved\n$ CONTROLS\n" + "".join(f"  {row}\n" for row in rows) + log


def _joints(building):
    places = [end for bar in building.bars for end in (bar.start, bar.end)]
    places += [corner for corners, _ in building.areas for corner in corners]
    return {place: number for number, place in enumerate(dict.fromkeys(places), 1)}


def _yes(names, given):
    return ["Yes" if name in given.split() else "No" for name in names]


def _terms(first):
    return [
        [name, *(first if not place else [""] * len(first)), *term]
        for name, terms in {"Permanent": {"D": 1}, **COMBOS}.items()
        for place, term in enumerate(terms.items())
    ]


def sap_tables(building):
    joints, bars = _joints(building), list(enumerate(building.bars, 1))
    cage = "SectionName,RebarMatL,RebarMatC,Cover,NumBars3Dir,NumBars2Dir"
    cage += ",BarSizeL,BarSizeC,SpacingC,NumCBars2,NumCBars3,ReinfType"
    combos = [
        [*row[:2], "None" if row[0] == "Permanent" else row[2], *row[3:]] for row in _terms(["Linear Add", "Strength"])
    ]
    return [
        titled(
            "Joint Coordinates",
            "Joint,CoordSys,XorR,Y,Z",
            "Text,Text,m,m,m",
            *([n, "GLOBAL", *at] for at, n in joints.items()),
        ),
        titled(
            "Connectivity - Frame",
            "Frame,JointI,JointJ",
            "Text,Text,Text",
            *([n, joints[bar.start], joints[bar.end]] for n, bar in bars),
        ),
        titled(
            "Frame Section Assignments",
            "Frame,AnalSect,MatProp",
            "Text,Text,Text",
            *([n, bar.section, "Default"] for n, bar in bars),
        ),
        titled(
            "Frame Local Axes Assignments 1 - Typical",
            "Frame,Angle",
            "Text,Degrees",
            *([n, bar.angle] for n, bar in bars if bar.angle),
        ),
        titled(
            "Frame Release Assignments 1 - General",
            ",".join(["Frame", *RELEASES]),
            "Text" + ",Yes/No" * 12,
            *([n, *_yes(RELEASES, bar.releases)] for n, bar in bars if bar.releases),
        ),
        titled(
            "Frame Insertion Point Assignments",
            "Frame,CardinalPt",
            "Text,Text",
            *([n, "8 (top center)"] for n, bar in bars if bar.kind == "BEAM"),
        ),
        titled(
            "Joint Restraint Assignments",
            "Joint,U1,U2,U3,R1,R2,R3",
            "Text" + ",Yes/No" * 6,
            *([joints[at], *_yes(FIXED.split(), how)] for at, how in building.supports.items()),
        ),
        titled(
            "Frame Section Properties 01 - General",
            "SectionName,Material,Shape,t3,t2",
            "Text,Text,Text,m,m",
            *([name, "C30", "Rectangular", *sides] for name, sides in SECTIONS.items()),
        ),
        titled(
            "Frame Section Properties 02 - Concrete Column",
            cage,
            ",,,m,,,,,m,,,",
            ["K60", "Y", "Y", 0.04, 3, 4, "20d", "10d", 0.15, 3, 4, "Check"],
        ),
        titled("Material Properties 03B - Concrete Data", "Material,Fc", "Text,KN/m2", ["C30", 30000]),
        titled("Material Properties 03E - Rebar Data", "Material,Fy", "Text,KN/m2", ["Y", 420000]),
        titled(
            "Load Pattern Definitions",
            "LoadPat,DesignType",
            "Text,Text",
            *([name, kind.replace("Seismic", "Quake")] for name, kind in PATTERNS.items()),
        ),
        titled(
            "Load Case Definitions",
            "Case,Type,InitialCond",
            "Text,Text,Text",
            *([name, "LinStatic", "Zero"] for name in PATTERNS),
        ),
        titled(
            "Case - Static 1 - Load Assignments",
            "Case,LoadName,LoadSF",
            "Text,Text,Unitless",
            *([name, name, 1] for name in PATTERNS),
        ),
        titled(
            "Combination Definitions",
            "ComboName,ComboType,ConcDesign,CaseName,ScaleFactor",
            "Text,Text,Text,Text,Unitless",
            *combos,
        ),
    ]


def s2k(*tables):
    """Rows are continued after their third key, and the units come last."""
    text = "File D:\\Private\\tower.s2k was saved on a day\n"
    for (title,), heads, _, *rows in tables:
        text += f'\nTABLE:  "{title.removeprefix("TABLE:  ").upper()}"\n'
        for row in rows:
            pairs = [
                f'{head}="{cell}"' if " " in str(cell) else f"{head}={cell}"
                for head, cell in zip(heads, row, strict=True)
                if cell != ""
            ]
            text += "   " + " _\n        ".join(filter(None, ("   ".join(pairs[:3]), "   ".join(pairs[3:])))) + "\n"
    control = 'ProgramName=SAP2000   Version=24.0.0   LicenseNum=12345   CurrUnits="KN, m, C"   ConcCode="ACI 318-19"'
    return text + f'\nTABLE:  "PROGRAM CONTROL"\n   {control}\n\nEND TABLE DATA\n'


def etabs_tables(building):
    """Coordinates are in m, and sections in mm."""
    joints = _joints(building)
    bars = [([building.name(bar.end[2]), bar.label, number], bar) for number, bar in enumerate(building.bars, 1)]
    named = "Story,Label,UniqueName"
    cage = "Name,Longitudinal Bar Material,Tie Bar Material,Is Designed?,Clear Cover to Ties"
    cage += ",Number Bars 3-Dir,Number Bars 2-Dir"
    cage += ",Longitudinal Bar Size,Tie Bar Size,Tie Bar Spacing,Number Ties 3-Dir,Number Ties 2-Dir"
    return [
        titled(
            "Story Definitions",
            "Name,Height",
            ",m",
            *[[building.name(top), top - low] for low, top in pairwise(building.levels)][::-1],
        ),
        titled(
            "Point Object Connectivity",
            "UniqueName,Story,X,Y,Z",
            ",,m,m,m",
            *([n, building.name(at[2]), *at] for at, n in joints.items()),
        ),
        *(
            titled(
                f"{kind} Object Connectivity",
                f"Story,{kind}Bay,Unique Name,UniquePtI,UniquePtJ",
                ",,,,",
                *([*keys, joints[bar.start], joints[bar.end]] for keys, bar in bars if bar.kind == kind.upper()),
            )
            for kind in ("Column", "Beam")
        ),
        titled(
            "Frame Assignments - Section Properties",
            f"{named},Section Property",
            ",,,",
            *([*keys, bar.section] for keys, bar in bars),
        ),
        titled(
            "Frame Assignments - Local Axes",
            f"{named},Angle",
            ",,,deg",
            *([*keys, bar.angle] for keys, bar in bars if bar.angle),
        ),
        titled(
            "Frame Assignments - Releases and Partial Fixity",
            ",".join([named, *RELEASES]),
            "," * 14,
            *([*keys, *_yes(RELEASES, bar.releases)] for keys, bar in bars if bar.releases),
        ),
        titled(
            "Joint Assignments - Restraints",
            "Story,UniqueName,UX,UY,UZ,RX,RY,RZ",
            "," * 7,
            *(["Base", joints[at], *_yes(FIXED.split(), how)] for at, how in building.supports.items()),
        ),
        titled(
            "Frame Section Property Definitions - Concrete Rectangular",
            "Name,Material,Depth,Width",
            ",,mm,mm",
            *([name, "C30", 1000 * d, 1000 * b] for name, (d, b) in SECTIONS.items()),
        ),
        titled(
            "Frame Section Property Definitions - Concrete Column Reinforcing",
            cage,
            ",,,,mm,,,,,mm,,",
            ["K60", "Y", "Y", "No", 40, 3, 4, 20, 10, 150, 4, 3],
        ),
        titled("Material Properties - Concrete Data", "Material,Fc", ",MPa", ["C30", 30]),
        titled("Material Properties - Rebar Data", "Material,Fy", ",MPa", ["Y", 420]),
        titled("Program Control", "ProgramName,Version,ConcFrmCode", ",,", ["ETABS", "21.0.0", "ACI 318-19"]),
        titled("Load Pattern Definitions", "Name,Type", ",", *PATTERNS.items()),
        titled("P-Delta Option Definition", "Automation Method,Load Pattern", ",", ["None", ""]),
        titled(
            "Load Case Definitions - Linear Static",
            "Name,Load Name,Load SF",
            ",,",
            *([name, name, 1] for name in PATTERNS),
        ),
        titled("Load Combination Definitions", "Name,Type,Load Name,SF", ",,,", *_terms(["Linear Add"])),
        titled(
            "Concrete Frame Design Load Combination Data",
            "Combo Type,Combo Name",
            ",",
            *(["Strength", name] for name in COMBOS),
        ),
    ]


def local_axes(bar):
    """As CSI's reference manual defines them."""
    one = (np.array(bar.end) - bar.start) / bar.length
    two = np.array([1.0, 0, 0]) if math.hypot(*one[:2]) < 1e-3 else np.array([0, 0, 1.0]) - one[2] * one
    two /= np.linalg.norm(two)
    two = math.cos(math.radians(bar.angle)) * two + math.sin(math.radians(bar.angle)) * np.cross(one, two)
    return one, two, np.cross(one, two)


class Analysis:
    """Each column is pushed at the roof by 10 kN along X and along Y, and the beams carry 20 and 8 kN/m."""

    def __init__(self, building):
        from Pynite import FEModel3D

        self.building, self.joints, self.model = building, _joints(building), FEModel3D()
        model = self.model
        model.add_material("C", 25e6, 10e6, 0.25, 0)
        for name, (d, b) in SECTIONS.items():
            model.add_section(name, d * b, d * b**3 / 12, b * d**3 / 12, 0.2 * max(d, b) * min(d, b) ** 3)
        for at, number in self.joints.items():
            model.add_node(str(number), *at)
            if at in building.supports:
                model.def_support(str(number), *(way in building.supports[at] for way in FIXED.split()))
        for number, bar in enumerate(building.bars):
            self._add(str(number), bar)
        for case in PATTERNS:
            model.add_load_combo(case, {case: 1})
        model.analyze_linear(check_stability=False, sparse=False)

    def _add(self, name, bar):
        model, (_, two, _) = self.model, local_axes(bar)
        model.add_member(name, str(self.joints[bar.start]), str(self.joints[bar.end]), "C", bar.section)
        _, y, z = model.members[name].T()[:3, :3]
        model.members[name].rotation = math.degrees(math.atan2(two @ z, two @ y))
        assert np.allclose(model.members[name].T()[1, :3], two)
        model.def_releases(name, Rzi="M3I" in bar.releases, Rzj="M3J" in bar.releases)
        for case, load in (("D", -20), ("L", -8)) if bar.kind == "BEAM" else ():
            model.add_member_dist_load(name, "FZ", load, load, case=case)
        top = max(bar.start, bar.end, key=lambda end: end[2])
        for way in "XY" if bar.kind == "COLUMN" and top[2] == self.building.levels[-1] else ():
            model.add_node_load(str(self.joints[top]), f"F{way}", 10, f"E{way}")

    def reaction(self, at, case):
        node = self.model.nodes[str(self.joints[at])]
        return {part: getattr(node, f"Rxn{part}")[case] for part in ("FX", "FY", "FZ", "MX", "MY")}

    def stations(self, bar, case, offset=0.0):
        """Station, P, V2, V3, T, M2 and M3 at the ends and the middle of each element, up to the end offset."""
        axes, start, rows = np.array(local_axes(bar)), 0.0, []
        for element in self.model.members[str(self.building.bars.index(bar))].sub_members.values():
            force, moment = element.F(case)[:6, 0].reshape(2, 3)
            for along in np.linspace(0, min(element.L(), bar.length - offset - start), 3):
                inner = axes @ -(moment - np.cross(along * axes[0], force)) * [1, -1, 1]
                rows.append([round(float(amount), 5) for amount in (start + along, *(axes @ -force), *inner)])
            start += element.L()
        return rows

    def etabs_forces(self):
        building, runs = self.building, []
        for bar in (bar for bar in building.bars if bar.kind == "COLUMN"):
            met = [beam for beam in building.bars if beam.kind == "BEAM" and _passes(beam, bar.end)]
            offset = max((SECTIONS[beam.section][0] for beam in met), default=0.0)
            keys = [building.name(bar.end[2]), bar.label, building.bars.index(bar) + 1]
            runs += [
                [[*keys, case, "LinStatic", "", "", *row] for row in self.stations(bar, case, offset)]
                for case in PATTERNS
            ]
        return etabs(*runs)

    def sap_forces(self):
        bars = enumerate(self.building.bars, 1)
        rows = (
            [n, case, "LinStatic", *row] for n, bar in bars for case in PATTERNS for row in self.stations(bar, case)
        )
        heads, units = "Frame,OutputCase,CaseType,Station,P,V2,V3,T,M2,M3", "Text,Text,Text,m,KN,KN,KN,KN-m,KN-m,KN-m"
        return titled("Element Forces - Frames", heads, units, *rows)


def _passes(bar, point):
    return math.isclose(math.dist(bar.start, point) + math.dist(point, bar.end), bar.length)


def plain_forces(building, cases=tuple(PATTERNS), kind="LinStatic"):
    """Axial force alone, from joint to joint: enough for what does not depend on an analysis."""
    columns = [(building.name(bar.end[2]), bar) for bar in building.bars if bar.kind == "COLUMN"]
    return etabs(
        *(
            [
                [
                    storey,
                    bar.label,
                    f"{storey}{bar.label}",
                    case,
                    kind,
                    "",
                    "",
                    at,
                    0 if case[0] == "E" else -300,
                    0,
                    0,
                    0,
                    0,
                    0,
                ]
                for at in (0, bar.length)
            ]
            for storey, bar in columns
            for case in cases
        )
    )


def load(model, table=None, keys=None, forces=None, **blocks):
    """`model` is a building, text, or a list of tables."""
    model = e2k(model) if isinstance(model, Building) else model
    files = {
        "model": model.encode() if isinstance(model, str) else model if isinstance(model, bytes) else as_xlsx(*model)
    }
    whole = {"calcdoc": 1, "project": {"name": "Test"}, "code": "ACI 318-19", "units": "SI"}
    whole["model"] = {"file": "model", "frame": "braced", **(keys or {})}
    if table or forces:
        files["table"], whole["forces"] = as_csv(table or []), {"file": "table", **(forces or {})}
    return load_bytes({"p.yaml": yaml.safe_dump(whole | blocks, sort_keys=False).encode(), **files})


def assumed(model):
    return {reading.key.removeprefix("model.assumed."): set(names) for reading, names in model.analysis.assumed.items()}


def cautions(model):
    """The keys of the warnings about the model as a whole."""
    reasons = (
        dict(notice.message.blanks)["reason"] for notice in model.notices if notice.message.key == "notice.model"
    )
    return {reason.key.removeprefix("model.") for reason in reasons}
