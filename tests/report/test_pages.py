"""Whole reports, read back from the PDF."""

import hashlib
import re
from pathlib import Path

import pytest

from calcdoc.report.document import compose
from calcdoc.report.settings import ReportSettings
from tests.support.pdf import in_order
from tests.support.reports import PROJECTS, built, calculated

AWKWARD = Path(__file__).parent / "data" / "awkward.yaml"
SIDE_MARGIN = 45.6
SHIPPED = re.compile("Fira-?Sans|STIX-?Two|Amiri")


@pytest.fixture(scope="module")
def braced():
    return built(compose(calculated("aci-braced"), ReportSettings(detail="full")))


@pytest.fixture(scope="module")
def awkward():
    return built(compose(calculated(AWKWARD), ReportSettings("ar", draft=True)))


@pytest.fixture(params=["braced", "awkward"])
def report(request):
    return request.getfixturevalue(request.param)


def test_weasyprint_logs_no_warning(report):
    assert report.log == []


def test_every_font_is_ours_and_embedded(report):
    assert len(report.pdf.fonts) >= 5
    assert all(SHIPPED.match(name) and embedded for name, embedded in report.pdf.fonts.items())


def test_nothing_leaves_the_margins(report):
    for page in report.pdf.pages:
        for letter in page.letters:
            assert SIDE_MARGIN - 3 < letter.left <= letter.right < page.width - SIDE_MARGIN + 3, page.text
            assert 20 < letter.bottom <= letter.top < page.height - 10


def test_it_is_pdf_a_and_small(braced):
    xmp = braced.pdf.reader.trailer["/Root"]["/Metadata"].get_data().decode()
    assert re.search(r"pdfaid:part\W+3", xmp)
    assert re.search(r"pdfaid:conformance\W+U", xmp)
    assert len(braced.pdf.content) < 500_000


def test_every_page_says_whose_it_is(braced):
    digest = hashlib.sha256((PROJECTS / "aci-braced.yaml").read_bytes()).hexdigest()
    input_hash = hashlib.sha256(f"{digest}\n".encode()).hexdigest()
    pages = braced.pdf.pages
    for number, page in enumerate(pages, 1):
        assert page.seen("Interior column of a braced frame")
        assert in_order(page.text, "Rev.", input_hash[:12], f"Page {number} of {len(pages)}")
    assert input_hash in pages[-1].text


def test_the_summary_gives_the_verdict_and_what_was_left_out(braced):
    cover, summary = braced.pdf.pages[:2]
    assert cover.seen("Passes every check that was made")
    assert in_order(summary.text, "C3", "450 × 450 mm", "8 Ø30", "U2")
    assert "0.960" in summary.text
    assert summary.seen("excluded by the engineer")


def test_numbers_extract_in_the_order_of_the_calculation(braced):
    # The published example's loads, factored by hand.
    axial, moment = "1.2 · 990 kN + 1.6 · 745 kN = 2380 kN", "1.2 · 30 kN·m + 1.6 · 126 kN·m = 237.6 kN·m"
    assert in_order(braced.pdf.text.replace("⋅", "·"), axial, moment, "= 28.5 mm", "= 67.83 kN·m")


def test_arabic_is_searchable_and_in_order(braced):
    assert in_order(braced.pdf.text, "الملخص", "المحتويات", "المواد", "النحافة", "الانبعاج", "الكانات", "الرموز")
    assert braced.pdf.pages[0].seen("نوتة حسابية", arabic=True)


def test_english_is_on_the_left_and_arabic_on_the_right(braced):
    page = braced.pdf.pages[1]
    assert page.seen("Summary")[0].right < page.width / 2 < page.seen("الملخص", arabic=True)[0].left


def test_the_contents_and_bookmarks_lead_to_the_headings(braced):
    bookmarks = [
        (*title.split(" | ")[0].split(maxsplit=1), at) for title, at in braced.pdf.bookmarks if title[0].isdigit()
    ]
    listed = 0
    for number, title, index in bookmarks:
        assert braced.pdf.pages[index].seen(number + title.split(" about")[0])
        contents = braced.pdf.pages[1]
        is_listed = number.count(".") < 2 and not number.startswith("1") and index > 1
        if is_listed and (lines := contents.seen(number + title)):
            line = lines[-1]
            beside = (each for each in contents.letters if each.left > 520 and abs(each.top - line.top) < 5)
            assert "".join(letter.text for letter in beside) == str(index + 1), title
            listed += 1
    assert listed > 10


def test_the_appendix_lists_symbols_and_unconfirmed_rules(braced):
    appendix = braced.pdf.text[braced.pdf.text.rindex("Symbols") :]
    assert in_order(appendix, "Clear height", "No standard was read directly", "ACI 318-14", "19.2.1.1")
    assert "6.2.6" not in appendix
    assert "written by a language model" in appendix


def test_the_stamp_boxes_are_clear_rectangles_on_the_cover(braced):
    assert list(braced.stamp_boxes) == ["prepared", "checked", "approved"]
    cover = braced.pdf.pages[0]
    for role, (page, (left, bottom, right, top)) in braced.stamp_boxes.items():
        assert page == 0
        assert right - left > 140
        assert top - bottom > 90
        label = cover.seen(f"{role.title()} by")[0]
        assert left <= label.left < right
        assert top < label.bottom < top + 45
        room = cover.picture().convert("L").crop((left, cover.height - top, right, cover.height - bottom))
        assert room.getextrema() == (255, 255)
    assert "not signed" not in cover.text


def test_a_full_cover_is_still_one_page(awkward):
    assert {box.page for box in awkward.stamp_boxes.values()} == {0}
    assert awkward.stamp_boxes["prepared"].rectangle[0] > awkward.stamp_boxes["approved"].rectangle[0]


@pytest.mark.parametrize("run", ["−56.78 kN·m", "450 × 600 mm", "2026-02-09"])
def test_latin_runs_read_left_to_right_inside_arabic(awkward, run):
    page = next(page for page in awkward.pdf.pages if page.seen("القاعدة", arabic=True))
    before = page.seen("القاعدة", arabic=True)[0]
    assert [box for box in page.seen(run) if abs(box.bottom - before.bottom) < 6 and box.right < before.left]


def test_latin_runs_follow_one_another_from_the_right(awkward):
    page = next(page for page in awkward.pdf.pages if page.seen("−56.78 kN·m"))
    moment = page.seen("−56.78 kN·m")[0]
    size = next(box for box in page.seen("450 × 600 mm") if abs(box.bottom - moment.bottom) < 3)
    assert page.seen("2026-02-09")[0].right < size.left < size.right < moment.left


def test_a_long_latin_run_wraps_inside_arabic(awkward):
    page = next(page for page in awkward.pdf.pages if page.seen("the geotechnical report"))
    assert page.seen("foundations")[0].top < page.seen("the geotechnical report")[0].bottom
    assert awkward.pdf.text.count("x" * 20) >= 7


def test_a_column_that_buckles_fails_with_its_cause_and_remedy(awkward):
    cover, summary = awkward.pdf.pages[:2]
    assert cover.seen("غير آمن", arabic=True)
    # 1.2 × 600 + 1.6 × 300
    assert summary.seen("1200 kN")
    assert summary.seen("المعالجة", arabic=True)
    assert not re.search(r"\b(nan|inf|None)\b", awkward.pdf.text)


def test_users_text_stays_text(awkward):
    assert awkward.pdf.pages[1].seen("$U_2$ <i>")
    assert any('<b>"x"</b>' in title for title, _ in awkward.pdf.bookmarks)
    assert awkward.pdf.reader.metadata.title == "برج النيل (Block B-2) بمقاس 450 × 600 mm"


def test_a_polygon_is_given_in_its_own_coordinates(awkward):
    # Arabic tables run from the right: y, then x.
    assert any(page.seen("250 230 Ø20 6") for page in awkward.pdf.pages)


def test_a_draft_is_marked_on_every_page(awkward):
    assert all(page.seen("مسودة", arabic=True) for page in awkward.pdf.pages)


def test_dates_come_from_the_revision(awkward, braced):
    assert awkward.pdf.reader.metadata.creation_date.date().isoformat() == "2026-02-09"
    assert braced.pdf.reader.metadata.creation_date.year == 2000
