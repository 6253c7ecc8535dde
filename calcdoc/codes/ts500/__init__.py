"""TS 500:2000, the Turkish requirements for reinforced concrete. `code.py` is the way in."""

from calcdoc.codes.definition import Definition, SeismicTerms
from calcdoc.codes.ts500.combinations import STANDARD_SET

DEFINITION = Definition(
    title="TS 500",
    editions={"TS 500": ("TS 500-2000", "TS 500:2000")},
    strength_key="fck",
    standard_sets={"TS 500": STANDARD_SET},
    starter_combinations=("1.4D", "1.4D + 1.6L"),
    seismic=SeismicTerms(
        "TBDY 2018",
        frames=("high", "limited"),
        keys=("overstrength", "R", "all_columns"),
        least_orthogonal=0.3,
    ),
)
