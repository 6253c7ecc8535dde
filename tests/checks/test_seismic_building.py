"""Columns in an earthquake that come from a table of forces, or stand askew."""

from dataclasses import replace

import pytest
from pytest import approx

import calcdoc
from calcdoc.design.calculation import calculate
from calcdoc.model.axis import Axis
from tests.support.discovery import example
from tests.support.frames import special


def test_the_tower_passes_with_no_remark_and_each_joint_has_its_beams_and_columns():
    tower = calculate(example("tower/tower"))
    assert (tower.status, tower.omissions, tower.notices) == ("pass", (), ())
    inner, roof = (tower.columns[name].seismic.about[Axis.X].joints for name in ("L6/B2", "L8/B2"))
    # 4Ø20 and 3Ø18 up to the top of L5, and 3Ø18 and 3Ø16 above it.
    pulls = [joint.forces.top_pull + joint.forces.bottom_pull for joint in (inner["bottom"], inner["top"])]
    assert pulls == approx([420 * (1256.6 + 763.4), 420 * (763.4 + 603.2)], rel=1e-4)
    assert (roof["top"].forces.column_shear, roof["bottom"].forces.column_shear > 0) == (0, True)
    assert tower.model.columns["L6/B2"].about[Axis.X].top.adjoining.column == "L7/B2"


@pytest.mark.parametrize(
    ("angle", "frames"),
    [(0, ("intermediate", "special")), (90, ("special", "intermediate")), (30, ("special", "special"))],
)
def test_a_turned_column_takes_the_class_of_the_frames_that_bend_it(angle, frames):
    model = calcdoc.Project(special().seismic(frame={"along_x": "special", "along_y": "intermediate"}).data)._model
    turned = replace(model, columns={name: replace(column, angle=angle) for name, column in model.columns.items()})
    assert tuple(found.frame for found in calculate(turned).columns["C2"].seismic.about.values()) == frames
