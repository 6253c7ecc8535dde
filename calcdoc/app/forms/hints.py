"""What the schema does not say of its keys: which are usual, and which exclude each other. A new key needs none."""

from collections.abc import Collection
from typing import NamedTuple, get_args

from calcdoc.app.forms.shapes import Key, Keys
from calcdoc.codes.definition import Definition
from calcdoc.codes.registry import DEFINITIONS, EDITIONS, code_class
from calcdoc.model.sections import CONCRETE_STRENGTHS, Form

# By block, the optional keys that show before "More" is chosen. A block that is not named shows them all.
_USUAL = {
    "Material": "fy",
    "Section": "b h diameter points cover ties spiral",
    "Bars": "size along_b along_h count edge",
    "Ties": "legs_b legs_h",
    "Column": "storey loads factored_loads",
    "Framing": "top bottom k",
    "Beam": "concrete flange_factor count",
    "BeamRule": "storey label along top_steel bottom_steel",
    "Storey": "along_x along_y",
    "Lateral": "shear drift estimate critical_load",
    "LoadCase": "along",
    "Load": "P Mx My",
    "FactoredLoad": "P Mx My sustained",
    "Ends": "top bottom",
    "Revision": "date description",
    "Look": "paper arabic_terms",
    "Rule": "storey label section about_x about_y",
    "Forces": "second_order storey_loads columns",
    "Seismic": "SDS redundancy overstrength R category beams",
    "Tributary": "area slab finishes live",
    "Sizing": "steel_ratio P tributary",
}
# Those that show too in earthquake design, and under a code that reads creep.
_USUAL_FOR_EARTHQUAKES = {"Beam": "top_steel bottom_steel edge", "Ties": "end_spacing"}
_USUAL_WITH_CREEP = {"Column": "effective_creep", "Section": "exposure"}
# Each block has the keys of one side alone.
_RIVALS: dict[str, tuple[str, ...]] = {
    "Section": ("ties", "spiral"),
    "Column": ("loads", "factored_loads"),
    "Framing": ("top bottom", "k"),
    "End": ("beams adjoining", "psi", "flexibility"),
    "Material": tuple(CONCRETE_STRENGTHS),
    "Adjoining": ("section length", "column"),
    "Lateral": ("drift", "estimate"),
    "Bars": ("along_b along_h corner_size count edge", "at"),
    "Rule": ("section", "skip"),
    "Sizing": ("P", "tributary"),
}
# Keys that a code reads only if its definition names the other.
_OF_ONE_CODE = {"annex": "annex", "flexibility": "flexibility", "curvature_factor": "creep"}
# Any code takes the general method beside its own.
_SECOND_OPINION, GENERAL_METHOD = "second_order", "general"
_OF_STEEL = ("fy", "Es")

# Lengths that drawings give in metres or feet.
LONG = frozenset(("height", "clear_height", "free_height", "length", "span"))
# The endings of the files that a key may name.
FILES = {
    "file": ".xlsx,.xls,.xlsm,.csv,.txt,.s2k,.$2k,.e2k,.$et",
    "logo": ".png,.jpg,.jpeg,.svg",
    "stylesheet": ".css",
    "confirmations": ".xlsx,.csv",
}


class Setting(NamedTuple):
    """What bears on the keys that a block is offered. `section_form` is the shape of the section that it lies in."""

    edition: str = ""
    is_seismic: bool = False
    section_form: str = ""

    @property
    def code(self) -> Definition | None:
        return EDITIONS.get(self.edition)

    @property
    def strength(self) -> str:
        return self.code.strength_key if self.code else "fc"


def is_usual(block: Keys, key: Key, setting: Setting) -> bool:
    if key.name == "at":
        return setting.section_form == "polygon"
    if key.is_required or key.name == setting.strength or block.title not in _USUAL:
        return True
    has_creep = setting.code and "creep" in setting.code.keys
    tables = _USUAL, _USUAL_FOR_EARTHQUAKES if setting.is_seismic else {}, _USUAL_WITH_CREEP if has_creep else {}
    return any(key.name in table.get(block.title, "").split() for table in tables)


def applies(block: Keys, key: Key, given: Collection[str], setting: Setting) -> bool:
    """`given` are the keys that the block has."""
    if is_of_other_code(block, key, setting) and key.name != _SECOND_OPINION:
        return False
    if block.title == "Material" and "fy" in given:
        return key.name in _OF_STEEL
    if block.title == "Material" and any(name in given for name in CONCRETE_STRENGTHS):
        return key.name not in _OF_STEEL
    own = form_of(block, key)
    return not own or setting.section_form not in get_args(Form) or own == setting.section_form


def is_of_other_code(block: Keys, key: Key, setting: Setting) -> bool:
    """Whether the project's code would refuse it, or have no use for it."""
    if (code := setting.code) is None:
        return False
    if block.title == "Options":
        return key.name not in code_class(setting.edition).options
    if block.title == "Seismic":
        return key.name not in code.seismic.keys and any(key.name in each.seismic.keys for each in DEFINITIONS)
    if key.name in CONCRETE_STRENGTHS:
        return key.name != code.strength_key
    return key.name in _OF_ONE_CODE and _OF_ONE_CODE[key.name] not in code.keys


def form_of(block: Keys, key: Key) -> str:
    """The one shape of section for which a form offers the key. A rectangle's bars are counted by face."""
    return "circle" if (block.title, key.name) == ("Bars", "count") else key.section_form


def rivals(block: Keys, name: str) -> list[str]:
    sides = [side.split() for side in _RIVALS.get(block.title, ())]
    is_on_one = any(name in side for side in sides)
    return [rival for side in sides if is_on_one and name not in side for rival in side]


def leads_side(block: Keys, name: str) -> bool:
    """Whether it is the key by which its side is offered in place of the other."""
    return any(side.split()[0] == name for side in _RIVALS.get(block.title, ()))
