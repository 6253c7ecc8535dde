"""EN 1992-1-1:2004, Eurocode 2. `code.py` is the way in."""

from calcdoc.codes.definition import Definition
from calcdoc.codes.ec2.combinations import QUASI_PERMANENT_LIVE, STANDARD_SETS
from calcdoc.model.loads import LoadKind

DEFINITION = Definition(
    title="EN 1992-1-1",
    editions={"EN 1992-1-1": ("EN 1992-1-1:2004", "BS EN 1992-1-1", "Eurocode 2", "Eurocode 2-2004", "EC2")},
    strength_key="fck",
    standard_sets=STANDARD_SETS,
    starter_combinations=("1.35D + 1.5L", "1.0D + 1.5L"),
    starter_values={
        "SI": {"concrete": "25 MPa", "steel": "500 MPa"},
        "MKS": {"concrete": "250 kgf/cm2", "steel": "5000 kgf/cm2"},
        "US": {"concrete": "3500 psi"},
    },
    keys=frozenset(("annex", "creep", "flexibility", "exposure_class", "end_spacing", "second_order_forces")),
    sustained={LoadKind.LIVE: QUASI_PERMANENT_LIVE},
)
