"""The least and the greatest ratio of longitudinal steel, and the reduced area of an oversized column."""

from collections.abc import Sequence
from typing import Any

from calcdoc.codes.aci318 import clauses
from calcdoc.codes.aci318.editions import EDITIONS
from calcdoc.codes.aci318.formulas import detailing as formulas
from calcdoc.codes.aci318.laps import may_be_lapped
from calcdoc.codes.aci318.strength import Strength
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.splices import check_steel_at_laps, steel_at_laps_requirement
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import Loading
from calcdoc.model.loads import LoadKind
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value, phrase

_LEAST_RATIO, _GREATEST_RATIO, _LEAST_SHARE = 0.01, 0.08, 0.5
_LEAST = Requirement("steel_ratio", "detailing.least_steel", "rho", ">=", "", Kind.PERCENT, clauses.STEEL_RATIO)
_MOST = Requirement("steel_ratio", "detailing.most_steel", "rho", "<=", "", Kind.PERCENT, clauses.STEEL_RATIO)
_AT_LAPS = steel_at_laps_requirement(clauses.STEEL_RATIO)
_ON_REDUCED_AREA = Requirement("steel_ratio", "aci.on_reduced_area", "U", "<=", "", Kind.NUMBER, clauses.REDUCED_AREA)


def check_steel_ratio(
    code: DesignCode[Any], sheet: Sheet, section: Section, loadings: Sequence[Loading]
) -> list[Finding]:
    ratio = sheet(shared.steel_ratio, section.steel_area, section.shape.area)
    findings = [_check_least(code, sheet, section, ratio, loadings), sheet.check(_MOST, ratio, _GREATEST_RATIO)]
    if may_be_lapped(section):
        findings += check_steel_at_laps(sheet, section, _AT_LAPS, _GREATEST_RATIO)
    return findings


def _check_least(
    code: DesignCode[Any], sheet: Sheet, section: Section, ratio: float, loadings: Sequence[Loading]
) -> Finding:
    """Automatic design keeps to the full minimum."""
    oversized = holds(ratio, "<", _LEAST_RATIO) and holds(ratio, ">=", _LEAST_SHARE * _LEAST_RATIO)
    if oversized and not section.has_chosen_bars and all(loading.is_stable for loading in loadings):
        if code.model.seismic or any(case.kind is LoadKind.EARTHQUAKE for case in code.model.load_cases.values()):
            sheet.note("aci.no_reduced_area", clauses.REDUCED_AREA)
        else:
            utilisation = _on_reduced_area(code, sheet, section, loadings)
            if holds(utilisation, "<=", 1.0):
                return sheet.check(_ON_REDUCED_AREA, utilisation, 1.0)
            sheet.note("aci.reduced_area_too_weak", clauses.REDUCED_AREA)
    return sheet.check(_LEAST, ratio, _LEAST_RATIO)


def _on_reduced_area(code: DesignCode[Any], sheet: Sheet, section: Section, loadings: Sequence[Loading]) -> float:
    """The utilisation with only as much concrete as makes the bars 1 % of it."""
    sheet.reading("aci.reading.reduced_area")
    share = sheet(formulas.reduced_area, section.steel_area) / section.shape.area
    quiet = sheet.quiet()
    strength = code.once(quiet, Strength, section, EDITIONS[code.model.code], share)
    points = [(each.load.name, point) for each in loadings for point in code.demands(quiet, strength, each)]
    utilisations = strength.utilisations([point for _, point in points])
    name, (axial, moment_x, moment_y, _) = points[utilisations.argmax()]
    forces = Value(axial, Kind.FORCE, "P_u"), Value(moment_x, Kind.MOMENT, "M_x"), Value(moment_y, Kind.MOMENT, "M_y")
    sheet.state(phrase("aci.worst_on_reduced_area", name=name), *forces, Value(float(utilisations.max()), symbol="U"))
    return float(utilisations.max())
