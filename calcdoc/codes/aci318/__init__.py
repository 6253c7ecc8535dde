"""ACI 318-14, 318-19 and 318-25, in SI, MKS and inch-pound units. `code.py` is the way in."""

from calcdoc.codes.aci318.combinations import STANDARD_SETS, usual_redundancy
from calcdoc.codes.aci318.editions import EDITIONS
from calcdoc.codes.definition import Definition, SeismicTerms


def _spellings(year: str) -> tuple[str, ...]:
    return f"ACI 318-20{year}", f"ACI 318M-{year}", f"ACI 318M-20{year}"


DEFINITION = Definition(
    title="ACI 318",
    editions={name: _spellings(year=name[-2:]) for name in EDITIONS},
    strength_key="fc",
    standard_sets=STANDARD_SETS,
    starter_combinations=("1.4D", "1.2D + 1.6L"),
    seismic=SeismicTerms(
        "ACI 318",
        frames=("special", "gravity", "intermediate", "ordinary"),
        keys=("overstrength", "category"),
        usual_redundancy=usual_redundancy,
    ),
)
