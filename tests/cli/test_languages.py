"""The terminal speaks Arabic on request, and nothing that a script reads changes."""

import re
from pathlib import Path

import pytest

from calcdoc.cli.application import main

PROJECT = """\
calcdoc: 1
project: {name: Example}
code: ACI 318-19
units: SI
materials: {C: {fc: 30 MPa}, S: {fy: 420 MPa}}
sections:
  S1: {shape: square, b: 400 mm, concrete: C, steel: S, cover: 40 mm, bars: 8Ø20, ties: auto}
columns:
  C1: {section: S1, about_x: restrained, about_y: restrained, Pu: 900 kN}
"""


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("CALCDOC_LANGUAGE", raising=False)

    def run(call, old="", new=""):
        Path("p.yaml").write_text(PROJECT.replace(old, new), encoding="utf-8")
        with pytest.raises(SystemExit) as stopped:
            main(call.split())
        return stopped.value.code, *(re.sub("[\u200e\u2067\u2069]", "", text) for text in capsys.readouterr())

    return run


def english(text):
    return re.findall(r"\b(?!calcdoc)[A-Za-z][a-z]+ [a-z]{2,}\b", text)


def test_an_error_keeps_its_place_and_exit_code(run):
    code, _, said = run("check p.yaml --language ar", "400 mm", "400 kN")
    assert code == 2
    assert said.startswith("خطأ: p.yaml:7: sections.S1.b: 'kN' وحدة قوة وليست وحدة طول. استخدم وحدة طول")
    assert run("check p.yaml", "400 mm", "400 kN")[2].startswith("error: p.yaml:7: sections.S1.b: 'kN' is a unit")


@pytest.mark.parametrize(("load", "exit_code", "verdict"), [("900", 0, "محقق"), ("9000", 1, "غير محقق")])
def test_a_summary_and_its_warnings(run, load, exit_code, verdict):
    code, summary, warned = run("check p.yaml --language=AR", "900", load)
    assert (code, summary.splitlines()[-1]) == (exit_code, f"ACI 318-19: {verdict}")
    assert warned.startswith("تنبيه: p.yaml:7: sections.S1.bars: ")
    assert english(summary + warned) == []


def test_json_is_the_same(run):
    assert run("check p.yaml --json --language ar")[:2] == run("check p.yaml --json")[:2]


@pytest.mark.parametrize(
    "call",
    ["design p.yaml -o q.yaml", "export p.yaml -o p.txt", "check", "check no.yaml", "check p.yaml --jsn", "chek",
     "diff p.yaml p.yaml", "verify p.yaml", "import p.yaml", "build p.yaml --detail all"],
)  # fmt: skip
def test_the_variable_serves_every_command(run, monkeypatch, call):
    in_english = run(call)
    monkeypatch.setenv("CALCDOC_LANGUAGE", "ar_EG")
    code, *said = run(call)
    assert code == in_english[0]
    assert re.search("[\u0621-\u064a]", "".join(said))
    assert english("".join(said)) == []


def test_which_of_the_flag_and_the_variable_counts(run, monkeypatch):
    assert "تمت كتابة p.html" in run("build p.yaml -o p.html --detail summary --language ar")[2]
    monkeypatch.setenv("CALCDOC_LANGUAGE", "ar")
    assert run("check no.yaml --language en")[2].startswith("error: ")
    assert run("build no.yaml --language en")[2].startswith("خطأ: ")
    assert run("check p.yaml --language fr")[0] == 2
