import pytest

from calcdoc.report.document import compose
from calcdoc.report.settings import ReportSettings
from tests.support.previews import chromium_page
from tests.support.reports import PROJECTS, calculated

TOWER = PROJECTS / "tower" / "tower.yaml"


@pytest.mark.parametrize(("project", "language", "detail"), [("demo", "both", "full"), (TOWER, "ar", "standard")])
def test_the_page_does_not_scroll_sideways_on_a_phone(project, language, detail):
    html = compose(calculated(project), ReportSettings(language, draft=True, detail=detail)).html()
    with chromium_page() as page:
        page.set_viewport_size({"width": 360, "height": 740})
        page.set_content(html)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
