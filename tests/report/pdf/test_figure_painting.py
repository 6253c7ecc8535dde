import pytest

from calcdoc.report.chapters.parts import flattened
from calcdoc.report.document import compose
from calcdoc.report.figures.drawing import draw
from calcdoc.report.pdf.figure_painting import PaintedFigure
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Figure
from tests.support.reports import calculated


def test_the_painter_knows_every_figure():
    document = compose(calculated("aci-biaxial"), ReportSettings(detail="full"))
    figures = {
        type(e.content): e.content for c in document.chapters for e in flattened(c.entries) if isinstance(e, Figure)
    }
    assert len(figures) > 6
    for content in figures.values():
        drawn = draw(content, document.wording)
        *_, ratio = PaintedFigure(drawn.svg.encode()).get_intrinsic_size(1, 1)
        assert ratio == pytest.approx(drawn.width_mm / drawn.height_mm)
