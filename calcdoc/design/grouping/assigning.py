"""Moving columns to other sections."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise

from calcdoc.design.detailing.heights import upward_stacks
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, Joint, Side
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.reading.blocks.adjoining import with_joints


def reassigned(
    model: Model, sections: Mapping[str, Section], of_columns: Mapping[str, str], of_names: Mapping[str, str]
) -> Model:
    """With these sections, and the columns moved as `of_columns` says.

    A joint follows the column beyond it. One that only names a section takes that which `of_names` gives in its place.
    """
    beyond: dict[tuple[str, Side], str] = {}
    for lower, upper in (pair for stack in upward_stacks(model).values() for pair in pairwise(stack)):
        if model.columns[lower].mark:
            beyond |= {(lower, "top"): upper, (upper, "bottom"): lower}

    def moved(column: Column, axis: Axis, side: Side, joint: Joint) -> Joint:
        if not (adjoining := joint.adjoining):
            return joint
        other = model.columns.get(adjoining.column or beyond.get((column.name, side), ""))
        name = of_names.get(adjoining.section, adjoining.section)
        if other and other.section == adjoining.section:
            name = of_columns.get(other.name, other.section)
        return joint if name == adjoining.section else replace(joint, adjoining=replace(adjoining, section=name))

    columns = {
        name: replace(with_joints(column, partial(moved, column)), section=of_columns.get(name, column.section))
        for name, column in model.columns.items()
    }
    return replace(model, sections=dict(sections), columns=columns)
