"""A member's nonlinear analysis as a result and as steps, for any code."""

from calcdoc.codes.common.bar_geometry import cross_ties
from calcdoc.codes.common.equilibrium import StrengthPoint, equilibrium_table
from calcdoc.codes.common.figure_data import SectionDrawing, StressBlock
from calcdoc.codes.common.member_figures import DeflectedShape, LoadDeflection
from calcdoc.codes.outcomes import Demand, MemberAnalysis
from calcdoc.mechanics.member.analysis import MemberResult
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Figure
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase


def summary_of(result: MemberResult) -> MemberAnalysis:
    """The critical section is under the load, or else that at the limit in proportion to the load."""
    state = result.at_load[0] if result.at_load else result.at_limit
    moments = state.moments[:, state.critical_station] / (1.0 if result.at_load else state.load_factor or 1.0)
    # Round-off would otherwise pass for a moment.
    moment_x, moment_y = (moments * (abs(moments) > 1e-6 * abs(moments).sum() + 1.0) + 0.0).tolist()
    return MemberAnalysis(
        result.utilisation, result.limit.value, Demand(result.load.axial, moment_x, moment_y, "member")
    )


def record_member(
    sheet: Sheet, section: Section, result: MemberResult, combination: str, symbols: tuple[str, str, str]
) -> None:
    """Of a result that converged. `symbols` are of the axial force, its resistance, and the concrete's peak stress."""
    axial, resistance, stress = symbols
    critical, limit = result.at_limit.critical_section, Phrase(f"member.limit.{result.limit.value}")
    state = critical.equilibrium
    sheet.add(Figure(Phrase("member.figure.load_deflection"), LoadDeflection.of(result, combination, resistance)))
    sheet.add(
        Figure(Phrase("member.figure.deflected_shape"), DeflectedShape.of(result, combination, resistance, "l_0"))
    )
    if state.block_area > 0:
        block = StressBlock(SectionDrawing(section, cross_ties(section)), critical.angle, critical.depth, state, stress)
        sheet.add(Figure(Phrase("member.figure.critical_section"), block))
        about_x, about_y = (each * (abs(each) > 1.0) for each in (critical.moment_x, critical.moment_y))
        plane = critical.angle, critical.depth, critical.tension_strain
        point = StrengthPoint(
            critical.axial, about_x, about_y, *plane, 1.0, state.block_force / state.block_area, state
        )
        sheet.add(equilibrium_table("member.equilibrium", section, point))
        sheet.note("member.equilibrium_key")
    found = Value(result.load_factor, symbol="lambda_P"), Value(critical.axial, Kind.FORCE, resistance)
    sheet.state(phrase("member.first_limit", limit=limit), *found, Value(result.utilisation, symbol="U_m"))
    if result.at_load:
        _, moment_x, moment_y, _ = summary_of(result).critical
        moments = (Value(m, Kind.MOMENT, symbol) for m, symbol in ((moment_x, "M_x"), (moment_y, "M_y")) if m)
        sheet.state("member.under_load", Value(result.load.axial, Kind.FORCE, axial), *moments)
