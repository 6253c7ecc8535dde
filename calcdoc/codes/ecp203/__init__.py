"""ECP 203-2007 and 203-2020, the Egyptian code for concrete structures. `code.py` is the way in."""

from calcdoc.codes.definition import Definition, SeismicTerms
from calcdoc.codes.ecp203.combinations import STANDARD_SET
from calcdoc.codes.ecp203.editions import EDITIONS

# Projects that name no year were written for 2007.
_BARE_NAMES = {"ECP 203-2007": ("ECP 203",)}


def _spellings(name: str) -> tuple[str, ...]:
    return *_BARE_NAMES.get(name, ()), f"ECP 203-{name[-2:]}", f"ECP 203/{name[-4:]}"


DEFINITION = Definition(
    title="ECP 203",
    editions={name: _spellings(name) for name in EDITIONS},
    strength_key="fcu",
    standard_sets={"ECP 203": STANDARD_SET},
    starter_combinations=("1.4D", "1.4D + 1.6L"),
    starter_values={
        "SI": {"steel": "400 MPa"},
        "MKS": {"steel": "4000 kgf/cm2"},
        "US": {"concrete": "4500 psi", "steel": "58 ksi"},
    },
    seismic=SeismicTerms("ECP 203", frames=("adequate", "limited")),
)
