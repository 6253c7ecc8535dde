"""Cover to the links and to the bars, for bond and for the exposure class (4.4.1)."""

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.ec2 import clauses
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.formulas import detailing as formulas
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

# By class: the cover in structural class 4, and the strength from which the structural class is one lower.
_CLASSES = {
    "X0": (10.0, 30.0),
    "XC1": (15.0, 30.0),
    "XC2": (25.0, 35.0),
    "XC3": (25.0, 35.0),
    "XC4": (30.0, 40.0),
    "XD1": (35.0, 40.0),
    "XS1": (35.0, 40.0),
    "XD2": (40.0, 40.0),
    "XS2": (40.0, 45.0),
    "XD3": (45.0, 45.0),
    "XS3": (45.0, 45.0),
}
_MILDEST_CLASS = {"indoor": "X0", "outdoor": "XC3", "wet": "XC2", "corrosive": "XD1", "against_ground": "XC2"}
_TO_LINKS = Requirement("cover", "detailing.cover", "c_c", ">=", "c_nom", Kind.LENGTH, clauses.COVER)
_TO_BARS = Requirement("cover", "detailing.cover_to_bars", "c_l", ">=", "c_nom", Kind.LENGTH, clauses.COVER)
_ON_GROUND = Requirement("cover", "ec2.cover_on_ground", "c_c", ">=", "", Kind.LENGTH, clauses.COVER_AGAINST_GROUND)


def check_cover(sheet: Sheet, annex: Parameters, section: Section, aggregate: float) -> list[Finding]:
    """A word in place of a class is held to the mildest class that it can mean, and is not yet a pass."""
    exposure, cover = _MILDEST_CLASS.get(section.exposure, section.exposure), bar_geometry.clear_cover(section)
    view = sheet.about(Phrase(f"exposure.{exposure}"))
    durability, link = _for_durability(view, annex, section, exposure), section.ties.size.diameter
    extra = 5.0 if holds(aggregate, ">", 32.0) else 0.0
    to_links = sheet(formulas.nominal_cover, link + extra, durability, annex.cover_deviation)
    findings: list[Finding] = [view.check(_TO_LINKS, cover, to_links)]
    bar = bar_geometry.bar_diameters(section)[1] + extra
    if bar > durability:
        to_bars = sheet(formulas.nominal_cover, bar, durability, annex.cover_deviation)
        findings.append(sheet.check(_TO_BARS, cover + link, to_bars))
    if section.exposure == "against_ground":
        findings.append(sheet.check(_ON_GROUND, cover, 75.0))
    if section.exposure in _MILDEST_CLASS:
        findings.append(sheet.verdict("cover", Status.NOT_CHECKED, "ec2.no_exposure_class", clauses.COVER))
    elif annex.has_own_cover_tables and exposure not in annex.covers:
        reason = phrase("ec2.national_cover", exposure=exposure)
        findings.append(sheet.verdict("cover", Status.NOT_CHECKED, reason, clauses.UK_COVER))
    return findings


def _for_durability(sheet: Sheet, annex: Parameters, section: Section, exposure: str) -> float:
    if exposure in annex.covers:
        return sheet.given("ec2.own_durability_cover", "c_dur", annex.covers[exposure], Kind.LENGTH)
    usual, strong = _CLASSES[exposure]
    level = max(annex.structural_class - holds(section.concrete.strength, ">=", strong), 1)
    sheet.given("ec2.structural_class", "S", level, Kind.NUMBER, clauses.STRUCTURAL_CLASS)
    cover = max(usual + 5.0 * (level - 4), 10.0)
    return sheet.given("ec2.durability_cover", "c_dur", cover, Kind.LENGTH, clauses.DURABILITY)
