"""A table's case that the project calls unsigned, though the table does not show it."""

import pytest
import yaml

from calcdoc.design.calculation import calculate
from calcdoc.model.problems import InputError
from calcdoc.reading.load import load_bytes
from tests.support.frames import high


def load(middle):
    rule = {"section": "S", "about_x": "restrained", "about_y": "restrained"}
    data = high().top(columns=None, forces={"file": "f.csv", "second_order": False, "columns": [rule]}).data
    data["load_cases"]["Ey"]["unsigned"] = True
    table = f"""storey,label,case,clear_height,P,Mx_top,Mx_bottom,My_top,My_bottom,Mx_middle
,,,m,kN,kN.m,kN.m,kN.m,kN.m,kN.m
L1,C1,G,2.6,1000,0,0,0,0,
L1,C1,Q,2.6,0,0,0,0,0,
L1,C1,Ex,2.6,0,0,0,0,0,
L1,C1,Ey,2.6,300,100,60,0,0,{middle}
"""
    return load_bytes({"p.yaml": yaml.safe_dump(data).encode(), "f.csv": table.encode()})


def test_end_moments_take_every_sign():
    loads = calculate(load("")).columns["L1/C1"].member.loads.values()
    found = {(round(load.axial / 1e3), round(load.about_x.total.top / 1e6)) for load in loads}
    assert found >= {(660 + axial, moment) for axial in (300, -300) for moment in (100, -100)}


def test_it_is_never_combined_as_if_it_had_signs():
    with pytest.raises(InputError, match=r"load_cases\.Ey\.unsigned: .* column L1/C1 cannot take both"):
        load("10")
