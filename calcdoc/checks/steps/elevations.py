"""The data of a column's elevations, each with one combination's moments."""

from collections.abc import Iterator

from calcdoc.checks.columns.procedure import ColumnProcedure
from calcdoc.checks.results import CombinationResult
from calcdoc.codes.common.figure_data import Elevation
from calcdoc.codes.common.properties import about
from calcdoc.codes.common.span import middle_moment
from calcdoc.model.frame import Framing
from calcdoc.sheet.entries import Figure
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import phrase


def elevations(procedure: ColumnProcedure, found: CombinationResult) -> Iterator[Figure]:
    member, notation, loading = procedure.member, procedure.code.notation, found.loading
    quiet = Sheet(procedure.code.model.units)
    for axis, restraint in member.column.about.items():
        outcome, framing = loading.about(axis), restraint if isinstance(restraint, Framing) else None
        if restraint == "not_checked" or not (framing or any(outcome.first_order) or outcome.middle):
            continue
        sways = framing is not None and procedure.sways[axis.other].sways
        moments = loading.load.about(axis)
        at_minimum = outcome.least > abs(outcome.larger)
        elevation = Elevation(
            axis=axis,
            storey_height=(framing and framing.length) or member.storey.height,
            depth=member.section.depth(axis),
            framing=framing,
            sways=sways,
            combination=loading.load.name,
            axial=loading.load.axial,
            first_order=outcome.first_order,
            after_sway=outcome.after_sway,
            design_moment=outcome.design_moment,
            axial_symbol=notation.axial,
            design_moment_symbol=notation.design_moment,
            clear_height_symbol=notation.clear_height,
            peak="minimum" if at_minimum else "end" if sways and outcome.added_moment else "length",
            free_moment=moments.free,
            middle=middle_moment(quiet, moments.total, moments.free),
        )
        yield Figure(phrase("figure.elevation", axis=about(axis), name=loading.load.name), elevation)
