"""The alignment chart, on which the straight line between the two stiffness ratios crosses the middle scale at k.

Three straight, parallel scales need f(psi_A) + f(psi_B) = 2 g(k). Neither chart equation separates exactly so, and
the handbooks' charts are approximate too. Here g is exact where the two ratios are equal, and f is fitted by minimax
to the exact roots everywhere else: the line misses k by under 0.35 % of the height, or half its own width.
"""

import math
from collections.abc import Callable

from calcdoc.codes.common.figure_data import AlignmentChart
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, LEFT, RIGHT, Canvas, Mark, box_of
from calcdoc.report.figures.labels import Lettering, run, symbol
from calcdoc.sheet.numbers import number_text

HEIGHT = 42.0
HALF_WIDTH = 25.0

# The ratio near the middle of the scale, then the coefficients of the quadratic correction.
_FITS = {True: (4.1525, -0.0714, -0.1438, 0.0792), False: (0.4933, -0.0305, -0.1818, -0.1409)}


def _steps(start: float, stop: float, step: float) -> list[float]:
    return [round(start + index * step, 3) for index in range(round((stop - start) / step))]


# The numbered graduations, then the plain ones.
_PSI_TICKS = {
    True: ((0, 1, 2, 3, 4, 6, 10, 20, 50, math.inf), (0.5, 1.5, 2.5, 5, 7, 8, 9, 15, 30, 100)),
    False: ((0, 0.1, 0.2, 0.3, 0.5, 1, 2, 5, math.inf), (0.05, 0.15, 0.4, 0.6, 0.7, 0.8, 0.9, 1.5, 3, 4, 10)),
}
_K_TICKS = {
    True: ((1, 1.2, 1.5, 2, 3, 5, math.inf), (*_steps(1.1, 2, 0.1), 2.25, 2.5, 2.75, 3.5, 4, 10)),
    False: ((0.5, 0.6, 0.7, 0.8, 0.9, 1), tuple(_steps(0.52, 1, 0.02))),
}


def psi_height(psi: float, sways: bool) -> float:
    """From 0 at a fixed end to 1 at a pinned one."""
    middle, second, first, constant = _FITS[sways]
    share = 1 - middle / (psi + middle)
    side = 1 - 2 * share
    return share + share * (1 - share) * (second * side * side + first * side + constant)


def k_height(k: float, sways: bool) -> float:
    """The height of the equal ratios that give this k, for which the chart equations have a closed form."""
    least, greatest = (1.0, math.inf) if sways else (0.5, 1.0)
    if not least < k < greatest:
        return float(k >= greatest)
    x = math.pi / k
    return psi_height(6 / (x * math.tan(x / 2)) if sways else -2 * math.tan(x / 2) / x, sways)


def alignment_chart(chart: AlignmentChart, lettering: Lettering) -> Canvas:
    canvas, sways = Canvas(), chart.sways
    top = (-HALF_WIDTH, HEIGHT * psi_height(chart.psi_top, sways))
    bottom = (HALF_WIDTH, HEIGHT * psi_height(chart.psi_bottom, sways))
    middle = (0.0, HEIGHT * k_height(chart.length_factor, sways))

    def graduate(x: float, side: int, ticks: tuple[tuple[float, ...], ...], height: Callable[..., float]) -> None:
        numbered, plain = ticks
        canvas.line(((x, 0), (x, HEIGHT)), pens.OUTLINE)
        for value in sorted({*numbered, *plain}):
            y = HEIGHT * height(value, sways)
            canvas.line(((x, y), (x + side * (1.8 if value in numbered else 1.0), y)))
        for value in numbered:
            label, y = run(number_text(value)), HEIGHT * height(value, sways)
            place, anchor = (x + side * 2.5, y), LEFT if side > 0 else RIGHT
            box = box_of(label, place, anchor).grown(0.3)
            crossings = [middle[1] + (bottom[1] - top[1]) * edge / (2 * HALF_WIDTH) for edge in (box.left, box.right)]
            if x == 0 and min(crossings) < box.top and max(crossings) > box.bottom:
                # The line would strike this number out: try the other side of the scale.
                if abs(y - middle[1]) < 1.5:
                    continue
                place, anchor = (-side * 1.2, y), RIGHT if side > 0 else LEFT
            canvas.write(label, place, anchor)

    graduate(-HALF_WIDTH, -1, _PSI_TICKS[sways], psi_height)
    graduate(0, 1, _K_TICKS[sways], k_height)
    graduate(HALF_WIDTH, 1, _PSI_TICKS[sways], psi_height)
    canvas.line((top, bottom), pens.RESULT)
    for end in (top, bottom):
        canvas.mark(end, Mark("dot", pens.SOLID_ACCENT, 0.7))
    canvas.mark(middle, Mark("dot", pens.RESULT._replace(width=0.3, fill=pens.WHITE), 0.85))

    scales = (
        (-HALF_WIDTH, "psi_A", chart.psi_top, "drawing.top"),
        (0.0, "k", chart.length_factor, "drawing.sway" if sways else "drawing.braced"),
        (HALF_WIDTH, "psi_B", chart.psi_bottom, "drawing.bottom"),
    )
    canvas.titles([(lettering.line(words, width=24), x) for x, _, _, words in scales], -7.3)
    for x, name, value, _ in scales:
        canvas.write(symbol(name), (x, HEIGHT + 3.8))
        label = lettering.quantity(value, named=name)
        canvas.write(label, (x, -5.4 + label.bottom), BOTTOM, colour=pens.ACCENT)
    return canvas
