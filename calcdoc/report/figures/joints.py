"""What holds the end of a column in elevation. The column's axis is x = 0."""

import numpy as np

from calcdoc.model.frame import End, Joint, StiffnessRatio
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import Box, Canvas
from calcdoc.report.figures.labels import Label, Lettering, name, row, run, shrunk, stack, symbol
from calcdoc.sheet.units import Kind

BEAM_LENGTH = 12.0
_STUB = 3.5
_NOTE_WIDTH = 40.0
_MOST_BEAMS = 3


def _support(canvas: Canvas, y: float, outwards: int, half_width: float, slides: bool) -> float:
    if slides:
        canvas.line(((-half_width, y), (half_width, y)), pens.OUTLINE)
        for share in (-0.7, 0, 0.7):
            canvas.circle((share * half_width, y + outwards * 0.7), 0.55, pens.HOLLOW)
        y += outwards * 1.4
    canvas.line(((-half_width, y), (half_width, y)), pens.OUTLINE)
    for start in np.arange(1.2 - half_width, half_width + 0.1, 1.2):
        canvas.line(((start, y), (start - 1.2, y + outwards * 1.5)))
    return y + outwards * 1.5


def draw_end(
    canvas: Canvas, end: End | None, face: float, outwards: int, half: float, scale: float, slides: bool = False
) -> float:
    """Draw it beyond the end of the clear height at `face`, and return how far it reaches."""
    if isinstance(end, Joint):
        return _joint(canvas, end, face, outwards, half, scale)
    if end == "fixed":
        return _support(canvas, face, outwards, 6.0, slides)
    canvas.line(((-half, face), (half, face)), pens.OUTLINE)
    if end in ("free", None):
        return face
    base = face + outwards * 3.2
    canvas.polygon(((0, face), (-1.9, base), (1.9, base)), pens.HOLLOW)
    if end != "pinned":
        # A rotational spring.
        angles = np.linspace(0, 3 * np.pi, 40)
        radii = 0.65 + 2.1 * angles / angles[-1]
        coil = np.column_stack((-radii * np.cos(angles), face - outwards * radii * np.sin(angles)))
        canvas.circle((0, face), 2.2, pens.PAPER)
        canvas.line(np.vstack((coil, (2.75, base))), pens.RESULT._replace(width=0.25))
    canvas.circle((0, face), 0.65, pens.HOLLOW)
    return _support(canvas, base, outwards, 4.2, slides)


def joint_depth(end: End | None, scale: float) -> float:
    if not isinstance(end, Joint):
        return 0.0
    return max((_beam_depth(beam.depth, scale) for beam in end.beams), default=0.0)


def _beam_depth(depth: float, scale: float) -> float:
    return min(max(depth * scale, 1.5), 5.5)


def _break_line(canvas: Canvas, start: tuple[float, float], end: tuple[float, float]) -> None:
    middle, along = np.add(start, end) / 2, np.subtract(end, start)
    way = along / np.hypot(*along)
    side = np.array((-way[1], way[0]))
    kink = [middle + 0.25 * step * way + 0.7 * offset * side for step, offset in ((-2, 0), (-1, 1), (1, -1), (2, 0))]
    canvas.line((start - 0.7 * way, *kink, end + 0.7 * way))


def _joint(canvas: Canvas, joint: Joint, face: float, outwards: int, half: float, scale: float) -> float:
    depths = [_beam_depth(beam.depth, scale) for beam in joint.beams for _ in range(min(beam.count, 2))]
    far = face + outwards * joint_depth(joint, scale)
    reach = far + outwards * _STUB * bool(joint.adjoining)
    # Beams hang from the floor.
    floor = max(face, far)
    beams = {side: (floor - depth, floor) for side, depth in zip((1, -1), depths, strict=False)}
    canvas.polygon(Box(-half, min(face, reach), half, max(face, reach)).corners, pens.NEIGHBOUR)
    for side, (low, high) in beams.items():
        left, right = sorted((side * half, side * BEAM_LENGTH))
        canvas.polygon(Box(left, low, right, high).corners, pens.NEIGHBOUR)
    for side in (1, -1):
        x, tip = side * half, side * BEAM_LENGTH
        if side in beams:
            near_edge, far_edge = beams[side][::outwards]
            canvas.line(((x, face), (x, near_edge), (tip, near_edge)), pens.OUTLINE)
            canvas.line(((tip, far_edge), (x, far_edge), (x, reach)), pens.OUTLINE)
        else:
            canvas.line(((x, face), (x, reach)), pens.OUTLINE)
    if not joint.adjoining:
        canvas.line(((-half, reach), (half, reach)), pens.OUTLINE)
    else:
        _break_line(canvas, (-half, reach), (half, reach))
    for side, (low, high) in beams.items():
        _break_line(canvas, (side * BEAM_LENGTH, low), (side * BEAM_LENGTH, high))
    return reach


def end_note(end: End, lettering: Lettering, named: str) -> Label:
    if isinstance(end, StiffnessRatio):
        if end.flexibility is not None:
            return lettering.quantity(end.flexibility, named="k_e")
        return lettering.quantity(end.psi, named=named)
    if not isinstance(end, Joint):
        return lettering.line(f"drawing.end.{end}", width=_NOTE_WIDTH, align="left")

    def length(amount: float) -> Label:
        return row(run(",  "), symbol(r"\ell"), run(" = "), lettering.number(amount, Kind.LENGTH))

    lines = [lettering.line("drawing.beams")] if end.beams else []
    for beam in end.beams[:_MOST_BEAMS]:
        width, depth = (lettering.number(size, Kind.LENGTH) for size in (beam.width, beam.depth))
        size = row(width, run(" × "), depth)
        lines.append(row(row(run(f"{beam.count} × ("), size, run(")")) if beam.count > 1 else size, length(beam.span)))
    if len(end.beams) > _MOST_BEAMS:
        lines[-1] = row(lines[-1], run(" …"))
    if end.adjoining:
        column = row(name(end.adjoining.section, 12), length(end.adjoining.length))
        lines.append(lettering.line("drawing.column", column))
    return stack(*(shrunk(line, _NOTE_WIDTH + 4) for line in lines), align="left")
