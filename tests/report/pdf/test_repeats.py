import pytest

from calcdoc.report.document import compose
from calcdoc.report.pdf import repeats
from calcdoc.report.settings import ReportSettings
from tests.support.reports import built, calculated


@pytest.mark.parametrize("language", ["both", "ar"])
def test_the_pages_are_those_that_weasyprint_makes_unaided(monkeypatch, language):
    document = compose(calculated("aci-braced"), ReportSettings(language))
    spared = built(document).pdf
    monkeypatch.setattr(repeats, "_lines", lambda style: None)
    unaided = built(document).pdf
    assert spared.content != unaided.content
    assert spared.text == unaided.text
    assert [page.picture().tobytes() for page in spared.pages] == [page.picture().tobytes() for page in unaided.pages]
