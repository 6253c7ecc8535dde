"""What each depth of report says of a column in an earthquake."""

import pytest

from calcdoc.checks.steps.seismic import seismic_column_steps
from calcdoc.report.document import compose
from calcdoc.report.figures.drawing import draw
from calcdoc.report.language import Wording
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Check, Figure, Reading, Status, Step
from tests.support.frames import high, special


def steps(frame, *, in_full):
    found = frame.run()
    return found.calculation, seismic_column_steps(found.calculation, frame.name, in_full=in_full)


@pytest.mark.parametrize("frame", [special, high])
def test_the_standard_report_is_short_and_hides_no_fault(frame):
    calculation, entries = steps(frame().ties(legs_b=2), in_full=False)
    assert len([entry for entry in entries if not isinstance(entry, Reading)]) <= 26
    assert any(isinstance(entry, Step) for entry in entries)
    faults = {
        (f.name, f.status) for f in calculation.columns[frame().name].seismic.findings if f.status is not Status.PASS
    }
    assert faults
    assert faults <= {(getattr(entry, "name", None), getattr(entry, "status", None)) for entry in entries}


@pytest.mark.parametrize("frame", [special, high])
def test_the_full_report_has_every_check(frame):
    calculation, entries = steps(frame(), in_full=True)
    found = calculation.columns[frame().name].seismic.findings
    assert [(e.requirement, e.demand, e.limit) for e in entries if isinstance(e, Check)] == [
        (f.requirement, f.demand, f.limit) for f in found if isinstance(f, Check)
    ]


@pytest.mark.parametrize(
    ("frame", "count"),
    [
        (special, 2),
        (lambda: special().beams(count=1).joints(sides=["top"], adjoining=None), 2),
        (lambda: special().seismic(frame="ordinary").section(splices="couplers").framing(top="free"), 2),
        (lambda: high().column(seismic={"free_height": "1 m"}).beams(top_steel=None), 1),
    ],
)
def test_the_figures_fit_side_by_side(frame, count):
    calculation, entries = steps(frame(), in_full=False)
    wording = Wording("both", calculation.model.units)
    drawn = [draw(entry.content, wording) for entry in entries if isinstance(entry, Figure)]
    assert len(drawn) == count
    assert sum(each.width_mm for each in drawn) < 170
    assert max(each.height_mm for each in drawn) < 75


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (lambda: high().seismic(R=None, SDS=None), "second-order effects"),
        (lambda: special().seismic(frame={"along_x": "ordinary", "along_y": "intermediate"}, category="D"), "category"),
    ],
)
def test_what_concerns_the_whole_building_reaches_the_summary(frame, words):
    assert words in compose(frame().run().calculation, ReportSettings("en", detail="summary")).html("/")
