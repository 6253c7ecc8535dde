"""What the schema does not say of its keys: which are usual, and which exclude each other. A new key needs none."""

from collections.abc import Collection
from typing import get_args

from calcdoc.app.forms.shapes import Key, Keys
from calcdoc.model.sections import CONCRETE_STRENGTHS, Form

# By block, the optional keys that show before "More" is chosen. A block that is not named shows them all.
_USUAL = {
    "Material": "fy",
    "Section": "b h diameter points cover ties spiral",
    "Bars": "size along_b along_h count edge",
    "Ties": "legs_b legs_h",
    "Column": "storey loads factored_loads",
    "Framing": "top bottom k",
    "Beam": "flange_factor count",
    "BeamRule": "storey label along top_steel bottom_steel",
    "Storey": "along_x along_y",
    "Lateral": "shear drift estimate",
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
# Each block has the keys of one side or of the other.
_RIVALS = {
    "Section": ("ties", "spiral"),
    "Column": ("loads", "factored_loads"),
    "Framing": ("top bottom", "k"),
    "End": ("adjoining beams", "psi"),
    "Adjoining": ("section length", "column"),
    "Lateral": ("drift", "estimate"),
    "Bars": ("along_b along_h corner_size count edge", "at"),
    "Rule": ("section", "skip"),
    "Sizing": ("P", "tributary"),
}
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


def is_usual(block: Keys, key: Key, *, section_form: str, strength: str) -> bool:
    if key.name == "at":
        return section_form == "polygon"
    usual = _USUAL.get(block.title)
    return key.is_required or usual is None or key.name in usual.split() or key.name == strength


def applies(block: Keys, key: Key, given: Collection[str], *, section_form: str) -> bool:
    """`given` are the keys that the block has."""
    if block.title == "Material" and "fy" in given:
        return key.name in _OF_STEEL
    if block.title == "Material" and any(name in given for name in CONCRETE_STRENGTHS):
        return key.name not in _OF_STEEL
    own = form_of(block, key)
    return not own or section_form not in get_args(Form) or own == section_form


def form_of(block: Keys, key: Key) -> str:
    """The one shape of section for which a form offers the key. A rectangle's bars are counted by face."""
    return "circle" if (block.title, key.name) == ("Bars", "count") else key.section_form


def rivals(block: Keys, name: str) -> list[str]:
    first, second = (side.split() for side in _RIVALS.get(block.title, ("", "")))
    return second if name in first else first if name in second else []


def leads_side(block: Keys, name: str) -> bool:
    """Whether it is the key by which its side is offered in place of the other."""
    return any(side.split()[0] == name for side in _RIVALS.get(block.title, ()))
