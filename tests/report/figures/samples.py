"""Realistic and awkward data for every figure, from the product's own mechanics."""

import math
from dataclasses import replace
from functools import cache

import numpy as np

from calcdoc.codes.common import figure_data as d
from calcdoc.codes.common.bar_geometry import cross_ties
from calcdoc.mechanics.effective_length import braced_factor, sway_factor
from calcdoc.mechanics.geometry import Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.section_strength import SectionSolver
from calcdoc.model.axis import Axis
from calcdoc.model.frame import AdjoiningColumn, Beam, Framing, Joint, StiffnessRatio
from calcdoc.model.loads import Ends
from calcdoc.model.sections import BarSize, Concrete, PerimeterBars, PointBars, RingBars, Section, Steel, Ties
from calcdoc.report.figures.sign_convention import SignConvention
from calcdoc.sheet.words import Text
from tests.support.solver_sections import at_planes

LAW = MaterialLaw(23.8, 0.85, 0.003, 420, 200_000)
LONG = "1.2D + 1.0E + 0.5L + 0.2S $x_1$ <b> 中 (envelope of every accidental torsion) 17"
ARABIC = "تركيب الزلازل (1.2D+E) رقم 3"
bar = BarSize.metric


def section(form, shape, layout, legs=(2, 2), spiral=False):
    steel = Steel("S", 420)
    ties = Ties(bar(10), 75 if spiral else 200, *legs)
    made = Section("S", form, shape, Concrete("C", 28, "fc"), steel, steel, layout, ties, spiral, 40)
    return d.SectionDrawing(made, cross_ties(made))


def rectangle(b, h, along_b, along_h, legs=(2, 2), size=25, corner=None):
    return section("rectangle", Shape.rectangle(b, h), PerimeterBars(bar(size), along_b, along_h, corner), legs)


def polygon(outline, holes, points):
    shape, (x, y) = Shape.polygon(outline, holes)
    return section("polygon", shape, PointBars(tuple((px - x, py - y, bar(20)) for px, py in points)))


SECTIONS = {
    "usual": rectangle(450, 600, 3, 5, (3, 3)),
    "small": rectangle(250, 250, 2, 2, size=16),
    "deep": rectangle(250, 1050, 2, 8, (2, 5), 16),
    "wide": rectangle(1200, 250, 9, 2, (5, 2), 16, bar(20)),
    "hoop": section("circle", Shape.circle(500), RingBars(bar(25), 8)),
    "spiral": section("circle", Shape.circle(900), RingBars(BarSize.us(9), 14), spiral=True),
    "ell": polygon(
        ((0, 0), (800, 0), (800, 250), (250, 250), (250, 700), (0, 700)),
        (),
        ((60, 60), (400, 60), (740, 60), (740, 190), (400, 190), (190, 190), (190, 640), (60, 640), (60, 350)),
    ),
    "hollow": polygon(
        ((0, 0), (900, 0), (900, 900), (0, 900)),
        (((200, 200), (700, 200), (700, 700), (200, 700)),),
        [(x, y) for x in (60, 320, 580, 840) for y in (60, 320, 580, 840) if {x, y} & {60, 840}],
    ),
}


def solver(drawing):
    return SectionSolver(drawing.section.shape, drawing.section.bars, LAW)


def block(name, degrees, depth):
    angle = math.radians(degrees)
    return d.StressBlock(SECTIONS[name], angle, depth, solver(SECTIONS[name]).equilibrium(angle, depth), "0.85 f'_c")


def curves(drawing, angle=math.pi / 2):
    """Nominal and design (Mx, My, P), and the cap."""
    found = at_planes(solver(drawing), angle, [math.inf, *np.geomspace(2000, 8, 58), 0])
    nominal = np.column_stack((found.moment_x, found.moment_y, found.axial))
    design = nominal * np.interp(found.tension_strain, (0.0021, 0.0051), (0.65, 0.9))[:, None]
    cap = 0.8 * design[0, 2]
    design[:, 2] = np.minimum(design[:, 2], cap)
    return nominal, design, cap


def plane(points):
    return tuple((m, p) for m, _, p in points.tolist())


def interaction(*loads):
    nominal, design, cap = curves(SECTIONS["usual"])
    titles = {
        14: Text("Zero tension", "انعدام الشد"),
        19: Text("Balanced", "الاتزان"),
        31: Text("Pure bending", "عزم صرف"),
    }
    controls = tuple(d.ControlPoint(title, *plane(design)[index]) for index, title in titles.items())
    points = tuple(d.LoadPoint(n, p * 1e3, m * 1e6, m2 and m2 * 1e6, *flags) for n, p, m, m2, *flags in loads)
    return d.InteractionDiagram(plane(nominal), plane(design), cap, controls, points, "P", "M_x", "phi_P_n_max")


def contour(name, axial, moment_x, moment_y):
    angles = np.linspace(0, math.tau, 72, endpoint=False)
    found = solver(SECTIONS[name]).at_axial_loads(axial, np.cos(angles), np.sin(angles))
    ring = tuple(zip((0.65 * found.moment_x).tolist(), (0.65 * found.moment_y).tolist(), strict=True))
    demands = ((moment_x, moment_y), (-0.6 * moment_x, 0.8 * moment_y))
    return d.MomentContour("U3", axial, ring, demands, demands[0], "P_u")


def surface(name, *demands):
    angles = np.linspace(0, math.tau, 48, endpoint=False)
    meridians = tuple(tuple(map(tuple, curves(SECTIONS[name], angle)[1].tolist())) for angle in angles)
    return d.DesignSurface(meridians, demands, demands[0], "P")


def chart(point):
    def curve(ratio):
        drawing = rectangle(450, 600, 3, 5, size=math.sqrt(ratio * 450 * 600 / 3 / math.pi))
        return plane(curves(drawing)[0] / (28 * 450 * 600 * np.array((600, 1, 1))))

    family = tuple((percent / 100, curve(percent / 100)) for percent in range(1, 9))
    symbols = (r"K_n = \frac{P_n}{f'_c A_g}", r"R_n = \frac{M_n}{f'_c A_g h}", "gamma")
    return d.DesignChart(family, 0.0218, curve(0.0218), 0.792, point, *symbols)


def elevation(framing, first=(210, -130), second=(260, -170), peak=260, name="U2", axial=2450e3):
    first, second = (ends and Ends(*(m * 1e6 for m in ends)) for ends in (first, second))
    peak = peak and peak * 1e6
    return d.Elevation(
        axis=Axis.X,
        storey_height=4200,
        depth=600,
        framing=framing,
        sways=True,
        combination=name,
        axial=axial,
        first_order=first,
        after_sway=second,
        design_moment=peak,
        axial_symbol="P_u",
        design_moment_symbol="M_c",
        clear_height_symbol=r"\ell_u",
    )


def drifts(count, names="Storey {}", worst=0.14):
    thetas = np.linspace(worst, 0.02, count).tolist()
    first = np.linspace(12, 4, count).tolist()
    second = tuple(drift / (1 - theta) if theta < 1 else None for drift, theta in zip(first, thetas, strict=True))
    storeys = tuple(names.format(index + 1) for index in range(count))
    return d.DriftProfile(
        Axis.X, storeys, (4500, *[3200] * (count - 1)), tuple(first), second, tuple(thetas), 0.1, 0.25
    )


@cache
def samples():
    joint = Joint(AdjoiningColumn("C45x60", 3600), (Beam(300, 600, 7200, count=2),))
    crowded = Joint(AdjoiningColumn(LONG, 3600), tuple(Beam(300, depth, 12500) for depth in (400, 900, 500, 600)))
    passing = interaction(
        ("U1", 3400, 90, 150, False, False),
        ("U2", 2450, 310, 420, True, False),
        ("U3", 900, 280, 300, False, False),
        ("U4", -300, 120, 120, False, False),
    )
    mirrored = tuple((-m, p) for m, p in passing.design[::-1])
    ratios = ((True, 1.6, 4.2), (False, 2.17, 0.4), (True, math.inf, 0), (False, 0, 0), (True, math.inf, math.inf))
    return {
        **{f"section_{name}": drawing for name, drawing in SECTIONS.items()},
        **{
            f"alignment_{index}": d.AlignmentChart(sways, a, b, (sway_factor if sways else braced_factor)(a, b))
            for index, (sways, a, b) in enumerate(ratios)
        },
        "interaction_usual": passing,
        "interaction_failing": interaction(
            (LONG, 3000, 9000, 25000, True, True),
            ("B", 4000, 400, 700, False, True),
            ("C", 5000, 100, None, False, True),
            ("D", 1000, 100, 200, False, False),
        ),
        "interaction_signed": replace(
            interaction((ARABIC, 2000, -200, -330, True, False)), nominal=(), design=passing.design + mirrored
        ),
        "contour_usual": contour("usual", 3000e3, 300e6, 150e6),
        "contour_far": replace(contour("deep", 2000e3, 9000e6, -800e6), combination=LONG),
        "contour_none": replace(contour("ell", 2000e3, 90e6, 80e6), contour=(), combination=ARABIC),
        "surface_usual": surface("usual", (300e6, 150e6, 2400e3), (-100e6, 90e6, 3300e3), (200e6, -50e6, 500e3)),
        "surface_far": surface("ell", (3000e6, -1500e6, 2400e3)),
        "chart_usual": chart((0.142, 0.5)),
        "chart_tension": chart((0.05, -0.1)),
        "block_usual": block("usual", 90, 310),
        "block_skew": block("ell", 215, 300),
        "block_wide": block("wide", 90, 40),
        "block_hollow": block("hollow", 30, 600),
        "block_deep": block("hoop", 0, 800),
        "block_squash": block("small", 90, math.inf),
        "block_tension": block("deep", -90, 0),
        "elevation_usual": elevation(Framing(3600, joint, joint)),
        "elevation_bowed": elevation(Framing(3900, Joint(None, joint.beams), "fixed"), (80, 50), (80, 50), 131.4),
        "elevation_crowded": elevation(Framing(3300, crowded, crowded, transverse_load=True), peak=300, name=LONG),
        "elevation_unstable": elevation(Framing(4200, "free", "partly_fixed"), (0, 90), None, None, ARABIC),
        "elevation_ratio": elevation(Framing(4000, StiffnessRatio(1.5), "pinned"), (-90, 0), (-90, 0), 95, axial=-2e5),
        "elevation_own": elevation(Framing(4000, k_braced=0.9, k_sway=1.45), (0, 0), (0, 0), 60),
        "elevation_restrained": elevation(None, (0, 0), (0, 0), 0),
        "drift_usual": drifts(6),
        "drift_tower": drifts(60, "الدور المتكرر فوق الميزانين والخدمات {}", 1.1),
        "drift_single": drifts(1),
        "signs": SignConvention(),
    }
