"""The horizontal forces on a joint, and the shear that they leave across its middle."""

from calcdoc.codes.common.seismic.figure_data import JointFreeBody
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, LEFT, RIGHT, TOP, Box, Canvas
from calcdoc.report.figures.labels import Label, Lettering, row, run, symbol
from calcdoc.sheet.units import Kind

_LONGEST, _SHORTEST, _STUB, _ARROW, _INSET = 24.0, 14.0, 6.0, 9.0, 2.2


def joint_free_body(content: JointFreeBody, lettering: Lettering) -> Canvas:
    """The beam on the right hogs, and the one on the left sags."""
    canvas, forces = Canvas(), content.forces
    scale = _LONGEST / max(content.depth, content.beam_depth)
    x, y = (max(side * scale, _SHORTEST) / 2 for side in (content.depth, content.beam_depth))
    _members(canvas, content, x, y)
    level = y - _INSET

    def force(amount: float, named: str) -> Label:
        return lettering.quantity(amount, Kind.FORCE, named)

    if forces.top_pull:
        canvas.line(((-x + _INSET, level), (x, level)), pens.OUTLINE)
        canvas.arrows([((x, level), (x + _ARROW, level))], pens.RESULT)
        canvas.write(force(forces.top_pull, "T_top"), (x + _ARROW + 1, level), LEFT)
    if forces.bottom_pull:
        # The concrete's thrust in a sagging beam equals the pull of its bottom bars.
        canvas.line(((-x, -level), (x - _INSET, -level)), pens.OUTLINE)
        canvas.arrows([((-x, -level), (-x - _ARROW, -level)), ((-x - _ARROW, level), (-x, level))], pens.RESULT)
        canvas.write(force(forces.bottom_pull, "T_bot"), (-x - _ARROW - 1, -level), RIGHT)
        canvas.write(row(symbol("C"), run(" = "), symbol("T_bot")), (-x - _ARROW - 1, level), RIGHT)
    if forces.top_pull:
        canvas.arrows([((x + _ARROW, -level), (x, -level))], pens.RESULT)
        canvas.write(row(symbol("C"), run(" = "), symbol("T_top")), (x + _ARROW + 1, -level), LEFT)
    if forces.column_shear:
        reach = y + _STUB + 1.5
        canvas.arrows([((5, reach), (-5, reach)), ((-5, -reach), (5, -reach))], pens.RESULT)
        canvas.write(force(forces.column_shear, "V_col"), (0, reach + 1.2), BOTTOM)
    canvas.line(((-x - 2, 0), (x + 2, 0)), pens.DASHED)
    canvas.arrows([((4.5, -1.2), (-4.5, -1.2))], pens.RESULT)
    canvas.write(symbol("V_j"), (0, 0.8), BOTTOM)
    relation = run("  ≤  " if forces.shear <= forces.capacity else "  >  ")
    verdict = row(force(forces.shear, "V_j"), relation, force(forces.capacity, content.strength))
    canvas.write(verdict, (0, canvas.bounds.bottom - 2), TOP)
    return canvas


def _members(canvas: Canvas, content: JointFreeBody, x: float, y: float) -> None:
    stubs = [Box(-x, y, x, y + _STUB)] * content.has_above + [Box(-x, -y - _STUB, x, -y)] * content.has_below
    # A lone beam lies on the side where its bars pull.
    sides = (1, -1) if content.beams > 1 else (1,) if content.forces.top_pull else (-1,)
    stubs += [Box(min(side * x, side * (x + _STUB)), -y, max(side * x, side * (x + _STUB)), y) for side in sides]
    for stub in stubs:
        canvas.polygon(stub.corners, pens.NEIGHBOUR)
    canvas.polygon(Box(-x, -y, x, y).corners, pens.SHADE)
