import pytest
from pytest import approx

from calcdoc.mechanics.geometry import Bar, Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.plane_bending import moment_curve
from calcdoc.mechanics.unit_section import UnitSection

LAW = MaterialLaw(0.85 * 30, 0.85, 0.003, 400, 200_000)


@pytest.mark.parametrize("scale", [1.0, 1.25])
def test_a_singly_reinforced_beam(scale):
    curve = moment_curve(UnitSection(Shape.rectangle(300, 600), (Bar(0, -250, 20, 1000),), LAW), (0, 1), scale)
    pull = scale * 400 * 1000
    assert curve.at(0).moment == approx(pull * (550 - pull / (2 * 25.5 * 300)), rel=1e-4)
    assert curve.at(-1.01 * pull).moment == curve.at(1e9).moment == 0


def test_the_greatest_moment_is_at_the_balanced_point_or_an_end_of_the_range():
    bars = Bar(-250, 0, 20, 1000), Bar(250, 0, 20, 1000)
    curve = moment_curve(UnitSection(Shape.rectangle(600, 300), bars, LAW), (1, 0))
    block = 0.85 * 0.6 * 550
    balanced = 25.5 * 300 * block * (300 - block / 2) + (800 - 25.5) * 1000 * 250
    assert curve.greatest(0, 4e6).moment == approx(balanced, rel=1e-3)
    assert (curve.greatest(0, 1e6).axial, curve.greatest(3e6, 4e6).axial) == (1e6, 3e6)
