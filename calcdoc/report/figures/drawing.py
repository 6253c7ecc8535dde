"""Draws whichever figure some content calls for."""

import pickle
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from importlib import import_module

from calcdoc.codes.common.figure_data import SectionDrawing
from calcdoc.report.figures.canvas import Canvas
from calcdoc.report.figures.labels import Lettering
from calcdoc.report.figures.svg import Drawn, to_svg
from calcdoc.report.language import Wording

# For each kind of content, its module and the function of that name. A report imports only those that it needs.
_DRAWN_BY = {
    "AlignmentChart": "alignment_chart",
    "DeflectedShape": "deflected_shape",
    "DesignChart": "design_chart",
    "DesignSurface": "design_surface",
    "DriftProfile": "drift_profile",
    "Elevation": "elevation",
    "HoopElevation": "hoop_elevation",
    "InteractionDiagram": "interaction_diagram",
    "JointFreeBody": "joint_free_body",
    "LoadDeflection": "load_deflection",
    "MomentContour": "moment_contour",
    "ScheduledSection": "scheduled_section",
    "SectionDrawing": "section.section_drawing",
    "SignConvention": "sign_convention",
    "StoreyPlan": "key_plan",
    "StressBlock": "stress_block",
}
_Store = dict[bytes, Drawn]
_EARLIER_AND_USED: ContextVar[tuple[_Store, _Store] | None] = ContextVar("figures", default=None)


def draw(content: object, wording: Wording) -> Drawn:
    """`content` is a figure's data, or a user's picture that is Drawn."""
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


def to_canvas(content: object, lettering: Lettering) -> Canvas:
    if (name := _DRAWN_BY.get(type(content).__name__)) is None:
        raise TypeError(f"no figure shows a {type(content).__name__}")
    module, _, function = name.partition(".")
    canvas: Canvas = getattr(import_module(f"{__package__}.{module}"), function or module)(content, lettering)
    return canvas
