"""The headers of the tables that describe a model, in ETABS and in SAP2000. Each is known by its title."""

from calcdoc.importing.tables import layouts
from calcdoc.importing.tables.layouts import Layout
from calcdoc.sheet.units import Kind

RELEASES = tuple(f"{force}{end}" for end in "IJ" for force in ("P", "V2", "V3", "T", "M2", "M3"))
CORNERS = tuple(f"corner_{number}" for number in range(1, 33))

_STOREY = {"storey": "Story|Storey"}
_FRAME = {**_STOREY, "label": "Label", "unique": "Unique Name|Frame"}
_JOINT = {**_STOREY, "label": "Label", "unique": "Unique Name|Joint"}
_AREA = {"unique": "Unique Name|Area"}
_CASE = {"name": "Name|Case"}


def _lengths(**headers: str) -> dict[str, tuple[str, Kind]]:
    return {name: (header, Kind.LENGTH) for name, header in headers.items()}


def _ratios(**headers: str) -> dict[str, tuple[str, Kind]]:
    return {name: (header, Kind.NUMBER) for name, header in headers.items()}


def _objects(role: str) -> Layout:
    words = {**_FRAME, "label": f"{role}Bay|Label", "start": "UniquePtI", "end": "UniquePtJ"}
    return Layout(f"{role} Object Connectivity", "unique start end", words, title=f"^{role.lower()}objectconn")


def _bays(role: str) -> Layout:
    words = {"label": "Label", "start": "PointBayI", "end": "PointBayJ", "below": "IEndStory"}
    return Layout(f"{role} Bays", "label start end", words, title=f"^{role.lower()}bays")


POINTS = Layout(
    "Point Object Connectivity",
    "unique x y z",
    {**_JOINT, "label": "PointBay", "system": "CoordSys", "kind": "CoordType"},
    _lengths(x="X|XorR", y="Y", z="Z", global_x="GlobalX", global_y="GlobalY", global_z="GlobalZ"),
    "^pointobjectconn|^jointcoordinates",
)
POINT_BAYS = Layout(
    "Point Bays", "label x y", {"label": "Label"}, _lengths(x="X", y="Y", below="DZBelow"), "^pointbays"
)
COLUMNS, BEAMS, BRACES = map(_objects, ("Column", "Beam", "Brace"))
COLUMN_BAYS, BEAM_BAYS, BRACE_BAYS = map(_bays, ("Column", "Beam", "Brace"))
FRAMES = Layout(
    "Connectivity - Frame",
    "unique start end",
    {"unique": "Frame", "start": "JointI", "end": "JointJ"},
    title="^connectivityframe",
)
ASSIGNED_SECTIONS = Layout(
    "Frame Assignments - Section Properties",
    "section",
    {**_FRAME, "section": "Section Property|Analysis Section|AnalSect", "shape": "Shape", "material": "MatProp"},
    _ratios(angle="Axis Angle"),
    "^frame(assign.*(sec|summary)|sectionassign)",
)
LOCAL_AXES = Layout("Frame Assignments - Local Axes", "angle", _FRAME, _ratios(angle="Angle"), "^frame.*localax")
RELEASED = Layout(
    "Frame Assignments - Releases and Partial Fixity",
    "",
    _FRAME | {name: name for name in RELEASES},
    title="^frame(assign.*release|releaseassign(?!.*partial))",
)
END_OFFSETS = Layout(
    "Frame Assignments - End Length Offsets",
    "",
    _FRAME,
    _lengths(start="Offset I|LengthI", end="Offset J|LengthJ"),
    "^frame.*(endlengthoff|endlenoff|offsetalong)",
)
INSERTION = Layout(
    "Frame Assignments - Insertion Point",
    "cardinal",
    {**_FRAME, "cardinal": "Cardinal Point|CardinalPt", "system": "CoordSys|Offset CSys"},
    _lengths(**{f"{way}_{end}": f"{way}{end}|JtOffset{way}{end}" for way in "XYZ" for end in "IJ"}),
    "^frame.*insert",
)
OWN_MATERIALS = Layout(
    "Frame Assignments - Material Overwrites",
    "material",
    {**_FRAME, "material": "Material"},
    {},
    "^frame.*materialover",
)
MODIFIERS = Layout(
    "Frame Assignments - Property Modifiers",
    "modifier",
    _FRAME,
    _ratios(modifier="I33 Modifier|I33Mod|I3Mod"),
    "^frame.*modif",
)
MESHING = Layout(
    "Frame Assignments - Auto Mesh",
    "meshed",
    {**_FRAME, "meshed": "Auto Mesh", "at_joints": "AtJoints"},
    {},
    "^frame.*automesh",
)
SECTIONS = Layout(
    "Frame Section Property Definitions",
    "name material",
    {"name": "Name|SectionName", "material": "Material", "shape": "Shape"},
    _lengths(depth="Depth|t3|Total Depth|Diameter", width="Width|t2", web="tw|Web Thickness at Flange")
    | _ratios(modifier="I33 Modifier|I3Mod"),
    "^frame(sec(tion)?)?(prop|def)",
)
BEAM_BARS = Layout(
    "Concrete Beam Reinforcing",
    "name steel top_I top_J bottom_I bottom_J",
    {"name": "Name|SectionName", "steel": "Longitudinal Bar Material|RebarMatL"},
    {
        "top_I": ("Top I-End Area|TopLeftArea", Kind.AREA),
        "top_J": ("Top J-End Area|TopRghtArea", Kind.AREA),
        "bottom_I": ("Bottom I-End Area|BotLeftArea", Kind.AREA),
        "bottom_J": ("Bottom J-End Area|BotRghtArea", Kind.AREA),
    },
    "^frame.*concretebeam",
)
RESTRAINTS = Layout(
    "Joint Assignments - Restraints",
    "",
    _JOINT | {"UX": "UX|U1", "UY": "UY|U2", "UZ": "UZ|U3", "RX": "RX|R1", "RY": "RY|R2", "RZ": "RZ|R3"},
    title="^joint.*restraint",
)
SPRINGS = Layout("Joint Assignments - Springs", "unique", _JOINT, title="^joint(assign.*spring|springassign)")
JOINT_AXES = Layout("Joint Local Axes Assignments", "unique", _JOINT, title="^joint.*localax")
DIAPHRAGMS = Layout(
    "Joint Assignments - Diaphragms",
    "name",
    {**_JOINT, "name": "Diaphragm|Constraint"},
    title="^joint(assign.*diaph|constraintassign)",
)
DIAPHRAGM_NAMES = Layout("Constraint Definitions - Diaphragm", "name", {"name": "Name"}, title="^constraintdef.*diaph")
PANELS = Layout(
    "Floor Object Connectivity",
    "unique corner_1",
    _AREA | {name: f"UniquePt{number}|Joint{number}" for number, name in enumerate(CORNERS, 1)},
    title="^(floor|wall|nullarea)objectconn|^connectivityarea",
)
PANEL_SECTIONS = Layout(
    "Area Assignments - Section Properties",
    "unique",
    {**_AREA, "section": "Section Property|Section", "opening": "Is Opening|Opening"},
    title="^area(assign.*(sec|summary|opening)|sectionassign)",
)
SHELLS = Layout(
    "Slab Property Definitions",
    "name thickness",
    {"name": "Name|Section", "material": "Material|Slab Material"},
    _lengths(thickness="Slab Thickness|Wall Thickness|Thickness|Slab Depth"),
    "^(slab|wall|deck)propertydef|^areasectionproperties$",
)
MATERIALS = Layout(
    "Material Properties - General", "name kind", {"name": "Material", "kind": "Type"}, {}, "^mat.*general"
)
MODULI = Layout(
    "Material Properties - Basic Mechanical Properties",
    "name modulus",
    {"name": "Material"},
    {"modulus": ("E1", Kind.STRESS)},
    "^mat.*basicmech",
)
CASES = Layout(
    "Load Case Definitions",
    "name kind",
    {**_CASE, "kind": "Type", "start": "InitialCond", "modes": "ModalCase"},
    title="^loadcasedefinitions(summary)?$",
)
_LOADS = {**_CASE, "load": "Load Name", "geometry": "Geometric Nonlinearity|GeoNonLin"}
_FACTOR = _ratios(factor="Load SF", angle="Angle")
STATIC_LOADS = Layout(
    "Load Case Definitions - Linear Static", "name load", _LOADS, _FACTOR, "^loadcase.*slinearstatic|^casestatic1"
)
NONLINEAR = Layout(
    "Load Case Definitions - Nonlinear Static", "name", _LOADS, _FACTOR, "^loadcase.*nonlinearstatic|^casestatic4"
)
SPECTRA = Layout(
    "Load Case Definitions - Response Spectrum",
    "name load",
    _LOADS,
    _ratios(angle="Angle"),
    "^(load)?case.*responsespec",
)
SEISMIC = Layout(
    "Load Pattern Definitions - Auto Seismic",
    "name",
    {"name": "Name|LoadPat", "way": "Dir", "x": "X Dir?", "y": "Y Dir?"},
    title="autoseismic",
)
COMBINATIONS = Layout(
    "Load Combination Definitions",
    "name load",
    {
        "name": "Name|ComboName",
        "method": "Type|ComboType",
        "load": "Load Name|CaseName",
        "concrete": "ConcDesign",
        "steel": "SteelDesign",
    },
    _ratios(factor="SF|Scale Factor"),
    "^(load)?combinationdef",
)
DESIGN_COMBINATIONS = Layout(
    "Concrete Frame Design Load Combination Data",
    "name",
    {"name": "Combo Name", "concrete": "Combo Type"},
    title="^concreteframedesignloadcomb",
)
P_DELTA = Layout(
    "P-Delta Option Definition",
    "method",
    {"method": "Automation Method|AutoMethod", "load": "Load Pattern"},
    _ratios(factor="Scale Factor"),
    "^pdeltaoption",
)
PROGRAM = Layout(
    "Program Control",
    "name",
    {"name": "ProgramName", "version": "Version", "code": "ConcCode|ConcFrmCode"},
    title="^programcontrol",
)
FREEDOMS = Layout(
    "Active Degrees of Freedom",
    "UX UY",
    {name: name for name in ("UX", "UY", "UZ", "RX", "RY", "RZ")},
    title="activedegrees",
)
LAYOUTS = (
    *(POINTS, POINT_BAYS, COLUMNS, BEAMS, BRACES, COLUMN_BAYS, BEAM_BAYS, BRACE_BAYS, FRAMES),
    *(LOCAL_AXES, RELEASED, END_OFFSETS, INSERTION, MESHING, OWN_MATERIALS, ASSIGNED_SECTIONS, MODIFIERS),
    *(
        layouts.REINFORCEMENT,
        BEAM_BARS,
        SECTIONS,
        layouts.BAR_SIZES,
        layouts.CONCRETES,
        layouts.STEELS,
        MATERIALS,
        MODULI,
    ),
    *(layouts.STOREYS, RESTRAINTS, SPRINGS, JOINT_AXES, DIAPHRAGMS, DIAPHRAGM_NAMES, PANELS, PANEL_SECTIONS, SHELLS),
    *(SEISMIC, layouts.PATTERNS, CASES, STATIC_LOADS, NONLINEAR, SPECTRA, COMBINATIONS, DESIGN_COMBINATIONS),
    *(P_DELTA, PROGRAM, FREEDOMS),
)
