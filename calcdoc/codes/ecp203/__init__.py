"""ECP 203-2007, the Egyptian code for concrete structures. `code.py` is the way in."""

from calcdoc.codes.definition import Definition, SeismicTerms
from calcdoc.codes.ecp203.combinations import STANDARD_SET

DEFINITION = Definition(
    title="ECP 203",
    editions={"ECP 203-2007": ("ECP 203", "ECP 203-07", "ECP 203/2007")},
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
