"""The section at its strength, turned so that its compressed side is uppermost, beside its strains and forces."""

import math
from itertools import groupby

import numpy as np

from calcdoc.codes.common.figure_data import StressBlock
from calcdoc.mechanics.geometry import Point
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, LEFT, TOP, Box, Canvas, box_of, polar, spread
from calcdoc.report.figures.labels import Lettering, row, run, shrunk, symbol
from calcdoc.report.figures.pens import Pen
from calcdoc.report.figures.reinforcement import Projection, draw_bars, draw_concrete, tie_paths
from calcdoc.sheet.units import Kind

_STRAIN_WIDTH = 24.0
_BLOCK_WIDTH = 9.0
_ARROW = 9.0


def stress_block(block: StressBlock, lettering: Lettering) -> Canvas:
    canvas, section, state = Canvas(), block.drawing.section, block.equilibrium
    turn = math.pi / 2 - block.angle
    to_page = Projection(float(np.min((50, 43) / np.ptp(Projection(1, turn)(section.shape.outline), axis=0))), turn)
    outline = to_page(section.shape.outline)
    box = Box(*outline.min(axis=0), *outline.max(axis=0))
    strain_left = box.right + 21
    stress_left = strain_left + _STRAIN_WIDTH + 22

    for y, corner in ((box.top, outline[:, 1].argmax()), (box.bottom, outline[:, 1].argmin())):
        canvas.line(((outline[corner, 0], y), (stress_left, y)), pens.GRID)
    draw_concrete(canvas, section, to_page, pens.NEIGHBOUR)
    for ring in state.block_rings:
        canvas.polygon(to_page(ring), Pen(fill=pens.SHADE.fill))
    draw_concrete(canvas, section, to_page, pens.OUTLINE)
    for path in tie_paths(block.drawing):
        canvas.line(to_page(path), Pen(pens.GREY, 0.2))
    draw_bars(canvas, section, to_page)

    _strains(canvas, lettering, block, to_page.scale, box, strain_left)
    _forces(canvas, lettering, block, to_page.scale, box, stress_left)
    _neutral_axis(canvas, lettering, block, to_page.scale, box, stress_left)
    for name, angle in (("x", turn), ("y", turn + math.pi / 2)):
        way = polar(angle)
        reach = min((box[2 + i] if way[i] > 0 else box[i]) / way[i] for i in (0, 1) if abs(way[i]) > 1e-9)
        reach = min(reach, float((outline @ way).max())) + 3.5
        while not canvas.is_free(box_of(symbol(name), tuple(way * (reach + 1.8)))):
            reach += 1
        canvas.line((0 * way, way * (reach - 2)), pens.CENTRE_LINE)
        canvas.arrows([(way * (reach - 2), way * reach)])
        canvas.polygon(canvas.write(symbol(name), tuple(way * (reach + 1.8))).grown(0.4).corners, pens.PAPER)

    titles = {"section": (box.left + box.right) / 2, "strain": strain_left + 12, "stress_and_forces": stress_left + 20}
    labels = [(lettering.line(f"drawing.{title}", width=44), x) for title, x in titles.items()]
    canvas.titles(labels, canvas.bounds.bottom - 2)
    return canvas


def _neutral_axis(
    canvas: Canvas, lettering: Lettering, block: StressBlock, scale: float, box: Box, right: float
) -> None:
    depth = block.neutral_axis_depth
    y = box.top - depth * scale
    label = lettering.quantity(depth, Kind.LENGTH, "c") if math.isfinite(depth) else symbol(r"c = \infty")
    if not box.bottom <= y <= box.top:
        canvas.write(label, (box.left - 9, (box.top + box.bottom) / 2), upwards=True)
        return
    x = box.left - 8
    canvas.line(((x - 1, y), (right, y)), pens.LIMIT._replace(width=0.18))
    if box.top - y > 0.5:
        canvas.dimension((box.left, box.top), (box.left, y), x, label)
    else:
        canvas.write(label, (x - 3, y - label.width / 2), upwards=True)
    # Here it is beyond the arrow of any axis, and above the strains in tension.
    canvas.write(lettering.block("drawing.neutral_axis", 15.5), (box.right + 15, y + 0.8), BOTTOM)


def _strains(canvas: Canvas, lettering: Lettering, block: StressBlock, scale: float, box: Box, left: float) -> None:
    state = block.equilibrium
    deepest = max(state.bars, key=lambda bar: bar.depth)
    slope = (deepest.strain - state.extreme_strain) / deepest.depth
    # The diagram stops at the last bar in tension, since cracked concrete has no strain to show.
    end = deepest.depth if deepest.strain < 0 else state.section_depth
    end_strain = state.extreme_strain + slope * end
    least, most = min(end_strain, 0.0), max(state.extreme_strain, 1e-12)
    per_strain = min(_STRAIN_WIDTH / (most - least), 14 / most)
    zero = left + (_STRAIN_WIDTH - (most + least) * per_strain) / 2

    def at(depth: float) -> tuple[float, float]:
        return zero + (state.extreme_strain + slope * depth) * per_strain, box.top - depth * scale

    def on_axis(depth: float) -> tuple[float, float]:
        return zero, box.top - depth * scale

    crossing = min(end, -state.extreme_strain / slope) if slope < 0 else end
    tension = pens.SHADE._replace(fill=pens.WHITE)
    if state.extreme_strain <= 0:
        canvas.polygon((on_axis(0), at(0), at(end), on_axis(end)), tension)
    else:
        canvas.polygon((on_axis(0), at(0), at(crossing), on_axis(crossing)), pens.SHADE)
        if crossing < end:
            canvas.polygon((at(crossing), at(end), on_axis(end)), tension)
    for depth in sorted({round(bar.depth, 1) for bar in state.bars}):
        canvas.line((on_axis(depth), at(depth)), pens.GUIDE)
    canvas.line(((zero, box.top), (zero, box.bottom)), pens.OUTLINE)
    middle = left + _STRAIN_WIDTH / 2
    canvas.write(lettering.quantity(state.extreme_strain, named="epsilon_c"), (middle, box.top + 1), BOTTOM)
    # Pure tension has no finite strain; the solver's is only a cap.
    strain = deepest.strain if block.neutral_axis_depth or state.extreme_strain <= 0 else -math.inf
    canvas.write(lettering.quantity(strain, named="epsilon_s"), (middle, box.bottom - 1), TOP)


def _uniform_stress(
    canvas: Canvas, lettering: Lettering, block: StressBlock, scale: float, box: Box, left: float
) -> None:
    state = block.equilibrium
    bottom = box.top - state.block_depth * scale
    canvas.polygon(Box(left, bottom, left + _BLOCK_WIDTH, box.top).corners, pens.SHADE)
    _name_stress(canvas, lettering, block.block_stress_symbol, state.block_force / state.block_area, (left, box.top))
    canvas.dimension((left, box.top), (left, bottom), left - 3, None)
    # A block cut short by the far face is less deep than the steps' a.
    named = "a" if state.block_depth < state.section_depth * (1 - 1e-9) else ""
    depth = shrunk(lettering.quantity(state.block_depth, Kind.LENGTH, named), 19)
    place = (left - 4.2, min((box.top + bottom) / 2, box.top - 1.8))
    if abs(place[1] - box.top + block.neutral_axis_depth * scale) < 1.8:
        place = (place[0], box.top + 1.8)
    canvas.write(depth, place, (1, 0.5))


def _curved_stress(
    canvas: Canvas, lettering: Lettering, block: StressBlock, scale: float, box: Box, left: float
) -> None:
    state = block.equilibrium
    peak, greatest = state.block_force / state.block_area, max(stress for _, stress in state.stresses)
    curve = [(left + _BLOCK_WIDTH * stress / greatest, box.top - depth * scale) for depth, stress in state.stresses]
    canvas.polygon(((left, box.top), *curve, (left, curve[-1][1])), pens.SHADE)
    # A member can buckle before its concrete reaches the peak.
    named, stress = (block.block_stress_symbol, peak) if greatest > 0.999 * peak else ("sigma_c", greatest)
    _name_stress(canvas, lettering, named, stress, (left, box.top))


def _name_stress(canvas: Canvas, lettering: Lettering, named: str, stress: float, corner: Point) -> None:
    label = shrunk(row(symbol(named), run(" = "), lettering.quantity(stress, Kind.STRESS)), 46)
    canvas.write(label, (corner[0], corner[1] + 2.2), (0, 0))


def _forces(canvas: Canvas, lettering: Lettering, block: StressBlock, scale: float, box: Box, left: float) -> None:
    state, right = block.equilibrium, left + _BLOCK_WIDTH
    resultants = []
    if state.block_area > 0:
        (_curved_stress if state.stresses else _uniform_stress)(canvas, lettering, block, scale, box, left)
        level = float(np.dot(state.block_centroid, polar(block.angle))) * scale
        resultants.append((level, "C_c", state.block_force))
    canvas.line(((left, box.top), (left, box.bottom)), pens.OUTLINE)

    for is_compressed, group in groupby(sorted(state.bars, key=lambda bar: bar.force), lambda bar: bar.force > 0):
        bars = list(group)
        if total := sum(bar.force for bar in bars):
            centre = sum(bar.force * bar.depth for bar in bars) / total
            resultants.append((box.top - centre * scale, "C_s" if is_compressed else "T_s", total))
    resultants.sort()
    tail = right + _ARROW
    levels = spread([level for level, _, _ in resultants], 3.6)
    drop = max(0.0, levels[-1] - box.top) if levels else 0.0
    for (y, name, force), level in zip(resultants, levels, strict=True):
        ends = ((tail, y), (right if name == "C_c" else left, y))
        canvas.arrows([ends if force > 0 else ends[::-1]], Pen(pens.ACCENT if name == "C_c" else pens.INK, 0.3), 2.0)
        if abs(level - drop - y) > 0.5:
            canvas.line(((tail + 0.4, y), (tail + 2.4, level - drop)), pens.GUIDE)
        canvas.write(shrunk(lettering.quantity(force, Kind.FORCE, name), 24), (tail + 3, level - drop), LEFT)
