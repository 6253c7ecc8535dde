"""What a model gives to the project's blocks, written as a project would type it, and so read and checked alike."""

import math
import re
from typing import Any

from calcdoc.importing.models.frame.pieces import Piece
from calcdoc.importing.models.loads import Factors, direction_of
from calcdoc.importing.models.structure import Cage, FrameSection, Structure
from calcdoc.model.loads import LoadKind
from calcdoc.model.sections import BarSize
from calcdoc.parsing.spelling import fold

Keys = dict[str, Any]

TURNED = " turned"
AUTO = "auto"
# In mm: the cover where the model has none, and what usually lies between a cover and the bars' centre.
_USUAL_COVER, _TIE_AND_HALF_A_BAR = 40.0, 22.0
# Codes whose concrete is named by its cube strength.
_CUBE_CODES = re.compile(r"bs ?8110|is ?456|indian|chinese|gb ?500|hong ?kong|cp ?65|ecp|egypt")
_CYLINDER_SHARE = 0.8
# Of the modulus that the strength implies. A lower one is of lightweight concrete, and would be unsafe to pass over.
_LOW_MODULUS = 0.85
_SWAPPED = {"b": "h", "along_b": "along_h", "legs_b": "legs_h"}
_SWAPPED |= {second: first for first, second in _SWAPPED.items()}


def length_text(length: float) -> str:
    return f"{round(length, 3):.10g} mm"


def _stress_text(stress: float) -> str:
    return f"{round(stress, 4):.10g} MPa"


def _bar_text(bar: BarSize) -> str:
    return bar.label if bar.number else length_text(bar.diameter)


def section_name(structure: Structure, section: FrameSection) -> str:
    """A member of SAP2000 may have a material other than its section's."""
    own = structure.sections[fold(section.name)].material
    return section.name if fold(own) == fold(section.material) else f"{section.name} in {section.material}"


def standing_name(structure: Structure, piece: Piece) -> str:
    """That of its section as it stands in plan. One that is alike both ways is never turned."""
    section, cage = piece.section, piece.section.cage or Cage()
    is_alike = section.depth == section.width and (
        is_automatic(section) or (cage.along_2, cage.legs_2) == (cage.along_3, cage.legs_3)
    )
    is_turned = piece.turns % 2 and section.form != "circle" and not (is_alike and section.form == "rectangle")
    return section_name(structure, section) + (TURNED if is_turned else "")


def has_plain_shape(section: FrameSection) -> bool:
    return section.form in ("rectangle", "circle")


def is_automatic(section: FrameSection) -> bool:
    """Whether its bars are to be chosen, since the model has none or has only a pattern for its own design."""
    cage = section.cage or Cage()
    has_counts = cage.ring > 2 if section.form == "circle" else min(cage.along_2, cage.along_3) > 1
    return cage.designed or not (cage.bar and has_counts and (cage.cover or cage.edge))


def has_unread_bars(section: FrameSection) -> bool:
    """Whether the model checks bars of its own which cannot be taken, such as a ring in a rectangle."""
    cage = section.cage or Cage()
    return bool(cage.ring or cage.along_2) and not cage.designed and is_automatic(section)


def has_ties(section: FrameSection) -> bool:
    return bool(not is_automatic(section) and section.cage and section.cage.tie and section.cage.spacing)


def ties_key(section: FrameSection) -> str:
    return "spiral" if section.form == "circle" and section.cage and section.cage.spiral else "ties"


def section_keys(structure: Structure, section: FrameSection) -> Keys:
    """With local 2 along x. A shape that is not plain is the engineer's to describe."""
    cage = section.cage or Cage()
    keys: Keys = {"concrete": section.material}
    if steel := cage.steel or _weakest_steel(structure):
        keys |= {"steel": steel} | ({"tie_steel": cage.tie_steel} if cage.tie_steel not in ("", steel) else {})
    if section.form == "circle":
        keys |= {"shape": "circle", "diameter": length_text(section.depth)}
    elif section.form == "rectangle":
        keys |= {"shape": "rectangle", "b": length_text(section.depth), "h": length_text(section.width)}
    else:
        return keys
    keys["bars"] = AUTO if is_automatic(section) else _bars(section, cage)
    keys[ties_key(section)] = _ties(section, cage) if has_ties(section) else AUTO
    if cage.cover or is_automatic(section):
        from_edge = cage.edge and cage.edge > _TIE_AND_HALF_A_BAR and cage.edge - _TIE_AND_HALF_A_BAR
        keys["cover"] = length_text(cage.cover or from_edge or _USUAL_COVER)
    return keys


def _weakest_steel(structure: Structure) -> str:
    """Of those that the other sections have."""
    steels = (structure.material(section.cage.steel) for section in structure.sections.values() if section.cage)
    return min(((steel.strength, steel.name) for steel in steels if steel.strength), default=(0.0, ""))[1]


def _bars(section: FrameSection, cage: Cage) -> Keys:
    assert cage.bar
    keys = {"size": _bar_text(cage.bar)} | ({"edge": length_text(cage.edge)} if cage.edge else {})
    if section.form == "circle":
        return keys | {"count": str(cage.ring)}
    corners = {"corner_size": _bar_text(cage.corner_bar)} if cage.corner_bar and cage.corner_bar != cage.bar else {}
    return keys | corners | {"along_b": str(cage.along_2), "along_h": str(cage.along_3)}


def _ties(section: FrameSection, cage: Cage) -> Keys:
    """A leg along local 2 ends on a face of side h."""
    assert cage.tie
    keys = {
        "size": _bar_text(cage.tie),
        "pitch" if ties_key(section) == "spiral" else "spacing": length_text(cage.spacing or 0.0),
    }
    legs = {"legs_b": str(max(cage.legs_3, 2)), "legs_h": str(max(cage.legs_2, 2))}
    return keys if section.form == "circle" else keys | legs


def turned(keys: Keys) -> Keys:
    """A rectangle's keys for the same section turned by a right angle."""
    return {
        _SWAPPED.get(fold(key), key): turned(value) if isinstance(value, dict) else value for key, value in keys.items()
    }


def has_cube_strengths(structure: Structure) -> bool:
    return bool(_CUBE_CODES.search(fold(structure.code)))


def material_keys(structure: Structure, name: str, strength_key: str) -> Keys | None:
    """A cylinder's strength serves as a cube's, which is the greater. None where the model has no strength."""
    material = structure.material(name)
    if not material.strength or material.strength <= 0:
        return None
    if not material.is_concrete:
        return {"fy": _stress_text(material.strength)}
    cylinder = material.strength * (_CYLINDER_SHARE if has_cube_strengths(structure) else 1.0)
    keys = {strength_key: _stress_text(material.strength if strength_key == "fcu" else cylinder)}
    if material.modulus and 0 < material.modulus < _LOW_MODULUS * 4700 * math.sqrt(cylinder):
        keys["Ec"] = _stress_text(material.modulus)
    return keys


def case_keys(structure: Structure, name: str, kind: LoadKind) -> Keys:
    along = direction_of(structure, name) if kind is LoadKind.EARTHQUAKE else None
    return {"kind": kind.value} | ({"along": along.value} if along else {})


def expression(factors: Factors) -> str:
    sizes = {case: f"{abs(factor):.9f}".rstrip("0").rstrip(".") for case, factor in factors.items()}
    terms = (f"{'-' if factor < 0 else '+'} {sizes[case]} * {case}" for case, factor in factors.items())
    return " ".join(terms).removeprefix("+ ")
