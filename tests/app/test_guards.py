"""Each guard, tried on the test's own server."""

import os

import pytest

from calcdoc.app import drivers, routes
from calcdoc.app.words import Refusal
from calcdoc.reading.starter.from_template import starter_text
from tests.support.commands import calcdoc
from tests.support.workbench import using

TEXT = starter_text("ACI 318-19", "SI", "en")
WIDTH = ["sections", "S1", "b"]


@pytest.fixture
def project(tmp_path):
    (tmp_path / "job").mkdir()
    (tmp_path / "job/column.yaml").write_text(TEXT, encoding="utf-8")
    return tmp_path / "job/column.yaml"


def test_nothing_is_served_without_the_token(project):
    with using(project) as client:
        token = client.address.path
        assert (client.address.hostname, len(token) > 32) == ("127.0.0.1", True)
        for path in (
            "/",
            "/screen",
            "/static/server.js",
            "/fonts/Amiri-Regular.ttf",
            f"{token[:-2]}/screen",
            "/%D8%B3/",
        ):
            assert client.request("GET", path)[0] == 403
        assert client.request("POST", "/do/undo")[0] == 403
        status, _, headers = client.request("GET", "")
        assert (status, "default-src 'none'" in headers["Content-Security-Policy"]) == (200, True)


@pytest.mark.parametrize(
    "header",
    [
        {"Host": "other.invalid"},
        {"Origin": "http://other.invalid"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "same-site"},
    ],
)
def test_another_site_is_refused_even_with_the_token(project, header):
    with using(project) as client:
        body = f'version={client.version}&path=["sections","S1","b"]&value=1 m'
        form = {"Content_Type": "application/x-www-form-urlencoded"}
        assert client.request("GET", "screen", **header)[0] == 403
        assert client.request("POST", "do/set", body, **form, **header)[0] == 403
        assert project.read_text(encoding="utf-8") == TEXT
        assert client.request("POST", "do/set", body, **form, Origin=f"http://{client.address.netloc}")[0] == 200


@pytest.mark.skipif(os.name == "nt", reason="a link needs a privilege there")
def test_it_stays_inside_its_folder(project, tmp_path):
    for name in ("outside.pdf", "outside.yaml"):
        (tmp_path / name).write_text(TEXT, encoding="utf-8")
    (project.parent / "link.pdf").symlink_to(tmp_path / "outside.pdf")
    (project.parent / "column-A.html").symlink_to(tmp_path / "outside.pdf")
    with using(project) as client:
        for name in ("../outside.pdf", str(tmp_path / "outside.pdf"), "link.pdf", "column.yaml", "..%5Coutside.pdf"):
            assert client.request("GET", f"file?name={name}")[0] == 404
        assert client.request("GET", "static/..%2Fpage.html")[0] == 404
        assert "no such file" in client.do("open", name="../outside.yaml")[1]
        client.done("write_report", format="html", detail="summary")
        client.done("attach", path=["report", "stylesheet"], file=("../firm.css", b"p {}"))
        client.done("set", path=["report", "stylesheet"], value="../outside.yaml")
        assert "outside the project" in client.screen("to_do")
        client.done("create", name="../../up", code="TS 500", units="SI", **{"in": "en"})
    assert sorted(path.name for path in tmp_path.iterdir()) == ["job", "outside.pdf", "outside.yaml"]
    assert (tmp_path / "outside.pdf").read_text(encoding="utf-8") == TEXT


def test_uploads_are_limited_and_replace_nothing(project, monkeypatch):
    monkeypatch.setattr(routes, "LARGEST_UPLOAD", 20_000)
    with using(project) as client:
        assert "too much" in client.do("bring_in", file=("forces.csv", b"0" * 21_000))[1]
        assert "too much" in client.do("bring_in", file=[(f"{n}.csv", b"0") for n in range(101)])[1]
        assert not client.do("bring_in", file=("forces.csv", b"no table"))[0]
        assert [path.name for path in project.parent.iterdir()] == ["column.yaml"]
        client.done("attach", path=["report", "stylesheet"], file=("column.yaml", b"p {}"))
    assert project.read_text(encoding="utf-8").startswith(TEXT[:200])
    assert (project.parent / "column-2.yaml").read_bytes() == b"p {}"


def test_a_change_made_outside_is_taken_and_never_overwritten(project):
    with using(project) as client:
        client.done("set", path=WIDTH, value="450", unit="mm")
        theirs = TEXT.replace("P: 900 kN", "P: 9000 kN")
        project.write_text(theirs, encoding="utf-8")
        assert "changed meanwhile" in client.do("set", path=WIDTH, value="500 mm")[1]
        assert "FAILS" in client.screen()
        client.done("undo")
        assert project.read_text(encoding="utf-8") == theirs


@pytest.mark.parametrize(
    ("text", "cause"), [(TEXT + "\tcode: x\n", "a tab"), (TEXT + "units: US\n", "Duplicate"), ("", "empty")]
)
def test_a_file_that_is_not_sound_is_explained_and_left_alone(project, text, cause):
    with using(project) as client:
        project.write_text(text, encoding="utf-8")
        shown = client.screen("column", name="C1")
        assert (cause in shown, "column.yaml:" in shown, "is-pass" in shown) == (True, True, False)
        assert not client.do("set", path=WIDTH, value="1 m")[0]
        assert project.read_text(encoding="utf-8") == text
        project.unlink()
        assert not client.do("add_column")[0]
        project.write_text(TEXT, encoding="utf-8")
        assert "Passes every check" in client.screen("column", name="C1")


def test_a_users_text_stays_text(project):
    project.write_text(TEXT.replace("C1:", "'<img src=x>\"':").replace("Project name", "<b>x</b>"), encoding="utf-8")
    with using(project) as client:
        client.done("set", path=WIDTH, value='"><script>')
        for screen in ("column", "building", "to_do", "project", "sections"):
            shown = client.screen(screen, name='<img src=x>"')
            assert [tag for tag in ("<img", "<b>", "<script") if tag in shown] == []
        client.done("undo")
        assert "sandbox" in client.request("GET", "pages/report?detail=summary")[2]["Content-Security-Policy"]


def test_a_wrong_name_is_explained(tmp_path):
    run = calcdoc("app", tmp_path / "missing" / "column.yaml", "--no-open")
    assert (run.code, "no such project or folder" in run.err) == (2, True)


def test_only_an_installed_driver_is_loaded(tmp_path, monkeypatch):
    programs = tmp_path / "programs"
    (programs / "job").mkdir(parents=True)
    monkeypatch.setattr(drivers, "_installed_folders", lambda: [programs])
    names = ("programs/akisp11.dll", "programs/job/given.dll", "programs/notes.txt", "elsewhere.dll")
    for name in names:
        (tmp_path / name).touch()
    assert drivers.usual_drivers() == [str(tmp_path / names[0])]
    assert drivers.installed_driver(f'"{tmp_path / names[0]}"', programs / "job") == tmp_path / names[0]
    for typed in (*(str(tmp_path / name) for name in (*names[1:], "programs/../elsewhere.dll")), "akisp11.dll", ""):
        with pytest.raises(Refusal):
            drivers.installed_driver(typed, programs / "job")
