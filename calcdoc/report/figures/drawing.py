"""Draws whichever figure some content calls for."""

import pickle
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache, singledispatch

from calcdoc.codes.common.figure_data import SectionDrawing
from calcdoc.report.figures.alignment_chart import alignment_chart
from calcdoc.report.figures.canvas import Canvas
from calcdoc.report.figures.deflected_shape import deflected_shape
from calcdoc.report.figures.design_chart import design_chart
from calcdoc.report.figures.design_surface import design_surface
from calcdoc.report.figures.drift_profile import drift_profile
from calcdoc.report.figures.elevation import elevation
from calcdoc.report.figures.hoop_elevation import hoop_elevation
from calcdoc.report.figures.interaction_diagram import interaction_diagram
from calcdoc.report.figures.joint_free_body import joint_free_body
from calcdoc.report.figures.key_plan import key_plan
from calcdoc.report.figures.labels import Lettering
from calcdoc.report.figures.load_deflection import load_deflection
from calcdoc.report.figures.moment_contour import moment_contour
from calcdoc.report.figures.scheduled_section import scheduled_section
from calcdoc.report.figures.section import section_drawing
from calcdoc.report.figures.sign_convention import sign_convention
from calcdoc.report.figures.stress_block import stress_block
from calcdoc.report.figures.svg import Drawn, to_svg
from calcdoc.report.language import Wording

_Store = dict[bytes, Drawn]
_EARLIER_AND_USED: ContextVar[tuple[_Store, _Store] | None] = ContextVar("figures", default=None)


def draw(content: object, wording: Wording) -> Drawn:
    """`content` is a SignConvention, a figure of `codes.common.figure_data`, or a user's picture that is Drawn."""
    if isinstance(content, Drawn):
        return content
    if isinstance(content, SectionDrawing):
        return _drawn_once(content, wording)
    if (stores := _EARLIER_AND_USED.get()) is None:
        return to_svg(to_canvas(content, Lettering(wording)))
    earlier, used = stores
    key = pickle.dumps((content, wording))
    used[key] = used.get(key) or earlier.get(key) or to_svg(to_canvas(content, Lettering(wording)))
    return used[key]


@lru_cache(maxsize=128)
def _drawn_once(section: SectionDrawing, wording: Wording) -> Drawn:
    """Many columns share a section."""
    return to_svg(to_canvas(section, Lettering(wording)))


@contextmanager
def reusing_figures(store: dict[bytes, Drawn]) -> Iterator[None]:
    """A figure that is in the store is not drawn again. The store is left with those that were used."""
    earlier = dict(store)
    store.clear()
    token = _EARLIER_AND_USED.set((earlier, store))
    try:
        yield
    finally:
        _EARLIER_AND_USED.reset(token)


@singledispatch
def to_canvas(content: object, lettering: Lettering) -> Canvas:
    raise TypeError(f"no figure shows a {type(content).__name__}")


_CHARTS = (alignment_chart, design_chart, design_surface, drift_profile, interaction_diagram, moment_contour)
for _figure in (*_CHARTS, elevation, section_drawing, sign_convention, stress_block):
    to_canvas.register(_figure)
for _building_figure in (key_plan, scheduled_section):
    to_canvas.register(_building_figure)
for _member_figure in (deflected_shape, load_deflection):
    to_canvas.register(_member_figure)
for _seismic_figure in (hoop_elevation, joint_free_body):
    to_canvas.register(_seismic_figure)
