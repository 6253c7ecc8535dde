"""The names of the editions, and the sets of combinations that came with the later ones."""

import pytest

import calcdoc
from calcdoc.reading.starter.from_model import _edition
from calcdoc.report.language import Wording
from calcdoc.sheet.units import SI

KINDS = {"D": "dead", "L": "live", "Lr": "roof_live", "S": "snow", "W": "wind", "E": "earthquake"}


def model(code="ACI 318-25", **keys):
    return calcdoc.Project({"calcdoc": 1, "project": {"name": "Test"}, "code": code, "units": "SI", **keys})._model


def factors(standard, *names):
    found = model(load_cases={name: KINDS[name] for name in names}, combinations=standard)
    return [dict(each.factors) for each in found.combinations.values()]


@pytest.mark.parametrize(
    ("typed", "edition"),
    [("ECP 203", "ECP 203-2007"), ("ECP 203/2020", "ECP 203-2020"), ("ACI 318M-25", "ACI 318-25")],
)
def test_a_name_means_one_edition_in_a_project_and_in_an_analysis_model(typed, edition):
    assert model(typed).code == _edition(typed) == edition


def test_a_model_of_an_edition_that_is_not_offered_names_none():
    assert [_edition(name) for name in ("ECP 203/2018", "ACI 318-25/IBC 2027")] == [None, "ACI 318-25"]


@pytest.mark.parametrize("name", ["ASCE 7-22", "ACI 318-25", "ACI 318M-25"])
def test_snow_at_strength_level(name):
    with_snow = [each for each in factors(name, "D", "L", "S", "W", "E") if "S" in each and "L" in each]
    assert with_snow == [
        {"D": 1.2, "L": 1.6, "S": 0.3},
        {"D": 1.2, "L": 1.0, "S": 1.0},
        *({"D": 1.2, "L": 1.0, "S": 0.3, "W": sign} for sign in (1, -1)),
        *({"D": 1.2, "L": 1.0, "S": 0.15, "E": sign} for sign in (1, -1)),
    ]


def test_without_snow_the_set_of_2022_is_that_of_2016():
    cases = "D", "L", "Lr", "W", "E"
    assert factors("ASCE 7-22", *cases) == factors("ASCE 7-16", *cases)


def test_the_bare_set_keeps_its_factors():
    assert {"D": 1.2, "S": 1.6} in factors("ACI 318", "D", "S")


def test_the_saudi_set_against_the_tests_of_civileg2():
    loads = {"D": 100, "L": 50, "W": 30}
    totals = {round(sum(loads[case] * each[case] for case in each)) for each in factors("SBC 301-2018", *loads)}
    assert totals >= {140, 225, 200, 60}
    assert (min(totals), max(totals)) == (60, 225)


def test_the_saudi_gravity_case_stands_without_live_load():
    assert factors("SBC 301-2018", "D", "Lr") == [{"D": 1.4}, {"D": 1.4, "Lr": 0.5}, {"D": 1.2, "Lr": 1.6}]


def test_the_saudi_set_has_no_snow():
    with pytest.raises(calcdoc.InputError, match="snow"):
        factors("SBC 301-2018", "D", "S")


@pytest.mark.parametrize("standard", ["ASCE 7-22", "SBC 301-2018"])
def test_every_note_of_a_set_has_words(standard):
    notes = model(load_cases={name: KINDS[name] for name in "DLWE"}, combinations=standard).combination_notes
    assert len(notes) == 5
    assert all(Wording("both", SI).has(note.key) for note in notes)
