import pytest

from calcdoc.codes.registry import STANDARD_SETS
from calcdoc.parsing.expressions import read_expression
from calcdoc.reading.load import load_data
from calcdoc.report.language import read_catalogues


def generate(combinations, code="ACI 318-19", **cases):
    head = {"calcdoc": 1, "project": {"name": "Sets"}, "code": code, "units": "SI"}
    return load_data(head | {"load_cases": cases, "combinations": combinations})


def assert_set(model, expressions):
    expected = [
        factors for text in expressions.split(";") for factors in read_expression(text, model.load_cases).values()
    ]
    found = [combination.factors for combination in model.combinations.values()]
    assert sorted(sorted(factors.items()) for factors in found) == sorted(
        sorted(factors.items()) for factors in expected
    )
    assert list(model.combinations) == [f"U{number + 1}" for number in range(len(expected))]


def test_asce_7_05_with_half_the_live_load():
    assert_set(
        generate({"standard": "ASCE 7-05", "live_factor": 0.5}, D="dead", L="live", Lr="roof_live", W="wind"),
        """1.4D; 1.2D + 1.6L + 0.5Lr; 1.2D + 0.5L + 1.6Lr; 1.2D + 1.6Lr ± 0.8W; 1.2D + 0.5L + 0.5Lr ± 1.6W; 0.9D ± 1.6W;
        1.2D + 1.6L; 1.2D + 1.6Lr; 1.2D + 0.5L ± 1.6W; 1.2D + 0.5Lr ± 1.6W; 1.2D ± 1.6W""",
    )


def test_gravity_cases_act_together_and_lateral_cases_alone():
    assert_set(
        generate("aci 318-19", D="dead", SD="dead", L="live", Wx="wind", Wy="wind"),
        """1.4(D + SD); 1.2(D + SD) + 1.6L; 1.2(D + SD) + L ± Wx; 1.2(D + SD) + L ± Wy; 1.2(D + SD) ± Wx;
        1.2(D + SD) ± Wy; 0.9(D + SD) ± Wx; 0.9(D + SD) ± Wy""",
    )


def test_roof_loads_are_alternatives():
    assert_set(
        generate("ASCE 7-16", D="dead", S="snow", R="rain", E="earthquake"),
        "1.4D; 1.2D + 1.6S; 1.2D + 1.6R; 1.2D ± E + 0.2S; 1.2D ± E; 0.9D ± E",
    )


def test_ecp():
    model = generate("ECP 203", "ECP 203", D="dead", L="live", W="wind", S="earthquake")
    assert_set(
        model,
        """1.4D; 1.4D + 1.6L; 0.9D + 1.6L; 0.8(1.4D + 1.6L ± 1.6W); 0.8(1.4D ± 1.6W); 0.9D ± 1.3W;
        1.12D + 0.25L ± S; 1.12D ± S; 0.9D ± S""",
    )
    assert [notice.message.key for notice in model.notices] == ["notice.live_share_assumed"]
    stated = generate({"standard": "ECP 203", "live_factor": 0.5}, "ECP 203", D="dead", L="live", S="earthquake")
    assert {"D": 1.12, "L": 0.5, "S": -1} in [combination.factors for combination in stated.combinations.values()]
    assert stated.notices == ()


def test_ts_500():
    assert_set(
        generate("TS 500", "TS 500", G="dead", Q="live", W="wind", E="earthquake", T="temperature"),
        """1.4G; 1.4G + 1.6Q; G + 1.2Q ± 1.2T; G ± 1.2T; G + 1.3Q ± 1.3W; G ± 1.3W; 0.9G ± 1.3W;
        G + Q ± E; G ± E; 0.9G ± E""",
    )


@pytest.mark.parametrize("name", STANDARD_SETS)
def test_every_case_is_used_and_every_note_is_worded(name):
    model = generate(name, **{kind.value: kind for kind in STANDARD_SETS[name].kinds})
    assert {case for combination in model.combinations.values() for case in combination.factors} == {*model.load_cases}
    keys = {note.key for note in model.combination_notes}
    assert keys <= read_catalogues().keys()
    level = "strength" if name.startswith(("ASCE", "ACI", "SBC")) and name != "ASCE 7-05" else "service"
    assert f"combinations.wind.{level}" in keys
