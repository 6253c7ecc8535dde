"""From nothing to a signed report, in a real Chromium. The English one is the tutorial's."""

import os
import signal

import pytest
from playwright.sync_api import expect

from calcdoc.reading.load import load_file
from tests.record.support import PASSPHRASE, make_key
from tests.support.commands import calcdoc
from tests.support.discovery import ROOT
from tests.support.previews import chromium_page, previewing, save_by_renaming

PATIENCE = 60_000
PASTE = """(cell, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""

pytestmark = pytest.mark.skipif(os.name == "nt", reason="Ctrl-C cannot be sent to one process there")


@pytest.fixture
def job(tmp_path):
    (tmp_path / "job").mkdir()
    return tmp_path / "job"


@pytest.fixture
def page(job, monkeypatch):
    """It also holds the page to asking only its own server, and the terminal to saying nothing more."""
    expect.set_options(timeout=PATIENCE)
    (job.parent / "temporary").mkdir()
    with chromium_page() as page:
        monkeypatch.setenv("TMPDIR", str(job.parent / "temporary"))
        with previewing(job, command="app") as (process, address):
            asked, faults = [], []
            page.on("request", lambda request: asked.append(request.url))
            page.on("pageerror", lambda error: faults.append(error))
            page.set_viewport_size({"width": 1440, "height": 900})
            page.set_default_timeout(PATIENCE)
            page.goto(address)
            yield page
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 0
            assert (process.stdout.read(), len(process.stderr.read().splitlines())) == ("", 1)
            expect(page.locator("#stopped")).to_be_visible()
            expect(page.locator("#overall")).to_be_hidden()
    assert (faults, [url for url in asked if not url.startswith((address, "data:"))]) == ([], [])
    assert list((job.parent / "temporary").iterdir()) == []


def field(page, key):
    return page.locator(f':is(input, select)[data-key="{key}"]')


def verdict(page):
    return page.locator("#verdict .banner:visible")


def test_a_column_in_english(page, job):
    page.get_by_label("Project name").fill("Office building")
    page.get_by_label("Language of the report").select_option("en")
    page.get_by_role("button", name="Create the project").click()
    expect(verdict(page)).to_contain_text("Passes every check")
    project = job / "Office building.yaml"
    started = project.read_text(encoding="utf-8")

    field(page, "columns.C1.loads.D.P").evaluate(PASTE, "1800\t40\t-20\r\n700\t30\t-15\r\n")
    expect(verdict(page)).to_contain_text("FAILS")
    # 1.2 × 1800 + 1.6 × 700
    expect(field(page, "columns.C1.loads.L.P")).to_have_value("700")
    page.get_by_role("link", name="Strength", exact=True).click()
    expect(page.frame_locator("dialog iframe").locator("body")).to_contain_text("3280")
    expect(page.frame_locator("dialog iframe").locator("#check")).to_be_in_viewport()
    page.keyboard.press("Escape")

    page.get_by_label("Width b", exact=True).fill("40 kg")
    assert not page.locator("#check-cover .badge").is_visible()
    expect(page.locator(".field.faulty")).to_contain_text("length")
    expect(verdict(page)).to_contain_text("No verdict")
    page.keyboard.press("Control+z")
    expect(page.get_by_label("Width b", exact=True)).to_have_value("400")
    expect(page.get_by_label("Width b", exact=True)).to_be_focused()

    page.get_by_role("button", name="Choose the bars").click()
    expect(verdict(page)).to_contain_text("Passes every check")
    expect(page.locator("#strength-figures:not([aria-busy]) svg")).to_have_count(2)
    comments = [line for line in started.splitlines() if "#" in line]
    assert [line for line in project.read_text(encoding="utf-8").splitlines() if "#" in line] == comments
    assert calcdoc("check", project).code == 0

    page.get_by_role("link", name="Report", exact=True).click()
    page.get_by_label("One page for each column").check()
    expect(page.frame_locator("#preview iframe").locator("body")).to_contain_text("Office building")
    page.get_by_role("button", name="Write the PDF").click()
    with page.expect_download() as download:
        page.locator("#written a").click()
    assert download.value.path().read_bytes() == (job / "Office building-A-sheet.pdf").read_bytes()

    key = make_key(job.parent, "Engineer")
    page.get_by_role("link", name="Sign and verify").click()
    expect(page.locator("#report-state")).to_contain_text("as it now is")
    page.locator("[name=key]").set_input_files(key.p12)
    for passphrase, answer in (("wrong", "passphrase is wrong"), (PASSPHRASE, "sheet-signed.pdf")):
        page.get_by_label("Passphrase").fill(passphrase)
        page.get_by_role("button", name="Stamp and sign").click()
        expect(page.locator("#signed")).to_contain_text(answer)
        expect(page.get_by_label("Passphrase")).to_have_value("")
    page.locator("[name=trust]").set_input_files(key.pem)
    page.get_by_role("button", name="Verify the report").click()
    expect(page.locator("#verify")).to_contain_text("signed.pdf: The record is sound")
    expect(page.locator("#verify")).to_contain_text("intact and trusted")
    signed = job / "Office building-A-sheet-signed.pdf"
    sound = signed.read_bytes()
    signed.write_bytes(sound + b"% Added.")
    expect(page.locator("#verify")).not_to_contain_text("sound")
    signed.write_bytes(sound)
    secrets = PASSPHRASE.encode(), key.p12.read_bytes()
    assert [path for path in job.iterdir() if any(secret in path.read_bytes() for secret in secrets)] == []

    save_by_renaming(project, project.read_text(encoding="utf-8").replace("1800 kN", "2800 kN"))
    expect(page.locator("#overall")).to_contain_text("FAILS")
    expect(page.locator("#report-state")).to_contain_text("other inputs")
    page.get_by_role("button", name="Show the changes").click()
    expect(page.frame_locator("dialog iframe").locator("body")).to_contain_text("2800")
    page.get_by_role("button", name="Close").click()

    page.get_by_role("link", name="Start or open").click()
    page.locator("#bring-in [type=file]").set_input_files(job / "Office building-A-sheet-signed.pdf")
    expect(field(page, "columns.C1.loads.D.P")).to_have_value("1800")


def test_a_building_in_arabic(page, job):
    rows = (ROOT / "projects/tower/forces.csv").read_text(encoding="utf-8").splitlines()
    kept = [row for row in rows[2:] if row.startswith(("L7,A", "L8,A")) and row.split(",")[2] in ("D", "L")]
    table = {"name": "قوى.csv", "mimeType": "text/csv", "buffer": "\n".join([*rows[:2], *kept]).encode()}
    page.get_by_role("button", name="العربية").click()
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    page.locator("#bring-in [type=file]").set_input_files(table)
    expect(verdict(page)).to_contain_text("لا نتيجة")
    assert page.locator("#menu").bounding_box()["x"] > page.locator("main").bounding_box()["x"]

    # Each gap is a link to its field, which is then filled in from the keyboard.
    page.locator("#problems a").first.click()
    expect(field(page, "project.name.en")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("مبنى إداري")
    field(page, "code").select_option("ACI 318-19")
    answers = {
        "materials": {"materials.Concrete.fc": "٣٠", "materials.Steel.fy": "420"},
        "sections": {"sections.S1.shape": "rectangle", "sections.S1.bars": "auto", "sections.S1.ties": "auto"}
        | {"sections.S1.b": "40 cm", "sections.S1.h": "400", "sections.S1.cover": "40"},
        "loads": {"load_cases.D": "dead", "load_cases.L": "live", "combinations": "ASCE 7-16"},
        "storeys": {
            f"storeys.{storey}.{key}": value
            for storey in ("L7", "L8")
            for key, value in (("height", "3.5"), ("along_x", "braced"), ("along_y", "braced"))
        },
        "analysis": {"forces.second_order": "false", "forces.columns[2].section": "S1"}
        | {f"forces.columns[1].about_{axis}.{end}": "fixed" for axis in "xy" for end in ("top", "bottom")},
    }
    for screen, of_screen in answers.items():
        page.click(f"#menu-{screen}")
        for key, value in of_screen.items():
            is_choice = field(page, key).evaluate("each => each.nodeName") == "SELECT"
            (field(page, key).select_option if is_choice else field(page, key).fill)(value)
    page.click("#menu-building")
    expect(verdict(page)).to_contain_text("آمن في")
    expect(page.locator(".map td a")).to_have_count(8)

    page.get_by_label("الكل", exact=True).check()
    page.get_by_role("button", name="اختر التسليح").click()
    expect(page.locator("#said")).to_contain_text("S1")

    # A section that is too small, for the columns of one storey.
    page.click("#menu-sections")
    page.get_by_role("button", name="تكرار: S1").click()
    field(page, "sections.S2.b").fill("200")
    page.click("#menu-building")
    page.select_option("#filter-storey", "L7")
    expect(page.locator(".columns tbody tr")).to_have_count(4)
    page.get_by_label("الكل", exact=True).check()
    page.get_by_label("القيمة الجديدة").select_option("S2")
    page.get_by_role("button", name="تطبيق").click()
    expect(page.locator(".map .failed")).to_have_count(4)
    page.click("#menu-to_do")
    page.locator("#failures .chips a").first.click()
    expect(verdict(page)).to_contain_text("غير آمن")
    expect(page.get_by_label("العرض b")).to_have_value("200")
    page.get_by_role("button", name="تراجع").click()
    expect(page.locator("#overall")).to_contain_text("آمن في")
    expect(page.locator("#overall")).not_to_contain_text("غير")

    page.click("#menu-report")
    page.get_by_label("لغة التقرير").select_option("ar")
    expect(page.frame_locator("#preview iframe").locator("body")).to_contain_text("مبنى إداري")
    for button, ending in (("جدول Excel", "xlsx"), ("DXF", "dxf")):
        page.get_by_role("button", name=button).click()
        expect(page.locator("#written a")).to_have_text(f"قوى/قوى-schedule.{ending}")
    model = load_file(job / "قوى/قوى.yaml")
    assert (model.concretes["Concrete"].strength, model.sections["S1"].is_auto, len(model.columns)) == (30, False, 8)


def tab_to(page, target, key="Tab"):
    expect(target).to_be_visible()
    for _ in range(150):
        if target.evaluate("each => each === document.activeElement"):
            return
        page.keyboard.press(key)
    raise AssertionError(f"The keyboard does not reach {target}")


def test_by_keyboard_alone(page, job):
    keys, project = page.keyboard, job / "Keys.yaml"
    tab_to(page, page.get_by_label("Project name"))
    keys.type("Keys\n")
    expect(verdict(page)).to_contain_text("Passes every check")
    started = project.read_bytes()

    # The arrows pass through choices that have other keys.
    tab_to(page, field(page, "sections.S1.shape"))
    keys.press("ArrowDown")
    expect(field(page, "sections.S1.diameter")).to_be_visible()
    keys.press("ArrowUp")
    expect(field(page, "sections.S1.b")).to_have_value("400")
    assert project.read_bytes() == started

    # A field that is emptied keeps its unit for what is typed next.
    tab_to(page, field(page, "storeys.Ground.height"))
    keys.type("360 cm")
    keys.press("Tab")
    expect(field(page, "storeys.Ground.height")).to_have_value("360")
    keys.press("Shift+Tab")
    keys.press("Backspace")
    expect(verdict(page)).to_contain_text("No verdict")
    keys.type("380")
    expect(verdict(page)).to_contain_text("Passes every check")
    assert "height: 380 cm" in project.read_text(encoding="utf-8")

    # An empty cell at the start of a paste keeps the other in its place.
    tab_to(page, field(page, "columns.C1.loads.D.P"), "Shift+Tab")
    field(page, "columns.C1.loads.D.Mx.top").evaluate(PASTE, "\t-25\r\n")
    expect(field(page, "columns.C1.loads.D.Mx.bottom")).to_have_value("-25")
    field(page, "sections.S1.b").evaluate(PASTE, "400\t500\r\n")
    expect(page.locator("#said")).to_contain_text("takes one cell")

    keys.press("Control+a")
    keys.type("1800\n1200\n")
    expect(verdict(page)).to_contain_text("FAILS")
    tab_to(page, page.get_by_role("button", name="Choose the bars"))
    keys.press("Enter")
    expect(verdict(page)).to_contain_text("Passes every check")
    strength = page.get_by_role("link", name="Strength", exact=True)
    tab_to(page, strength)
    keys.press("Enter")
    # 1.2 × 1800 + 1.6 × 1200
    expect(page.frame_locator("dialog iframe").locator("body")).to_contain_text("4080")
    keys.press("Escape")
    expect(strength).to_be_focused()

    tab_to(page, page.locator("#menu-report"), "Shift+Tab")
    keys.press("Enter")
    tab_to(page, page.get_by_role("button", name="Excel workbook"))
    keys.press("Enter")
    expect(page.locator("#written a")).to_have_text("Keys-A-schedule.xlsx")
