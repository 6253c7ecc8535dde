from dataclasses import replace

import pytest

from calcdoc.design.calculation import calculate
from calcdoc.reading.load import load_file
from calcdoc.report.chapters.plan import plan_report
from calcdoc.report.chapters.schedule import schedule_chapters
from calcdoc.report.figures import pens
from calcdoc.report.figures.drawing import to_canvas
from calcdoc.report.figures.labels import Lettering
from calcdoc.report.language import Wording
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Figure
from tests.support.buildings import write_building


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    """Of 14 storeys. One column of the top has the load of a low one, and one of the second has none."""
    model = load_file(write_building(tmp_path_factory.mktemp("plans"), 42, storeys=14))
    columns = {name: replace(c, place=(5000.0 * int(c.mark[1:]), 0.0)) for name, c in model.columns.items()}
    columns["L14/C1"] = replace(columns["L14/C1"], loads=columns["L1/C2"].loads)
    columns["L2/C1"] = replace(columns["L2/C1"], loads={})
    return calculate(replace(model, columns=columns))


def plans(calculation, **settings):
    chapters = schedule_chapters(calculation, plan_report(calculation, ReportSettings("en", **settings)))
    return {e.content.storey: e.content for chapter in chapters for e in chapter.entries if isinstance(e, Figure)}


def test_a_tall_buildings_plans_are_bounded_and_keep_the_worst_storeys(building):
    assert (len(plans(building)), len(plans(building, detail="full"))) == (12, 14)
    assert {"L14", "L2"} <= plans(building).keys()


def test_only_a_column_that_fails_or_is_not_checked_is_ringed(building):
    def rings(storey):
        canvas = to_canvas(plans(building, detail="full")[storey], Lettering(Wording("en", building.model.units)))
        assert len(canvas.writing) == 3 + 3
        return [pen == pens.FAILED for pen, _ in canvas.layers if pen == pens.FAILED or pen.dashes]

    assert (rings("L14"), rings("L2"), rings("L5")) == ([True], [False], [])
