"""The block `annex`."""

from typing import Annotated

from calcdoc.model.annex import AnnexName
from calcdoc.model.sections import ExposureClass
from calcdoc.parsing.schema.fields import BlockEntry, Either, Named, optional
from calcdoc.parsing.schema.values import literal, number, quantity, whole_number
from calcdoc.sheet.units import Kind

_NAME = literal(AnnexName, {"GB": "UK", "British": "UK"})

PartialFactor = Annotated[float, number(1, 3, (1, 1.7))]
LongTerm = Annotated[float, number(0.5, 1, (0.8, 1))]
SmallLength = Annotated[float, quantity(Kind.LENGTH, 0, 200)]


class AnnexEntry(BlockEntry):
    base: Annotated[AnnexName, _NAME] = optional("The annex whose other values hold.", "recommended")
    gamma_c: PartialFactor | None = optional("The partial factor of concrete.")
    gamma_s: PartialFactor | None = optional("The partial factor of steel.")
    gamma_cE: PartialFactor | None = optional("The partial factor of the concrete's modulus.")
    alpha_cc: LongTerm | None = optional("The factor on the concrete's strength in compression and bending.")
    alpha_cc_shear: LongTerm | None = optional("The same in shear. The recommended annex takes alpha_cc.")
    alpha_ct: LongTerm | None = optional("The factor on the concrete's tensile strength.")
    theta_0: Annotated[float, number(0.001, 0.05, (0.0025, 0.01))] | None = optional("The basic inclination.")
    least_imperfection: SmallLength | None = optional("The least eccentricity that an imperfection gives.")
    k_1: Annotated[float, number(0.1, 0.62)] | None = optional("The factor of the whole building's criterion.")
    shear_fck: Annotated[float, quantity(Kind.STRESS, 12, 90)] | None = optional("The most fck that counts in shear.")
    least_bar: SmallLength | None = optional("The least diameter of a longitudinal bar.")
    cover_deviation: SmallLength | None = optional("The allowance that is added to the least cover.")
    structural_class: Annotated[int, whole_number(1, 6)] | None = optional(
        "The class for cover, before any relief for strong concrete: 4 for 50 years, and 6 for 100."
    )
    durability_cover: Annotated[dict[str, SmallLength], Named(literal(ExposureClass))] | None = optional(
        "The least cover for durability, before the allowance, by exposure class."
    )


AnnexChoice = Annotated[AnnexName | AnnexEntry, Either(_NAME, AnnexEntry)]
