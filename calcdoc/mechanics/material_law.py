"""What concrete and steel do at failure, in MPa."""

import math
from dataclasses import astuple, dataclass
from typing import Self


@dataclass(frozen=True)
class MaterialLaw:
    """A rectangular stress block, or a parabola and a rectangle, and elastic-plastic steel.

    With `squash_strain`, a section wholly in compression pivots about the point at depth
    (1 - squash_strain / ultimate_strain) times its own, so that uniform compression has that strain.
    With `exponent`, the stress rises on a curve to `block_stress` at that strain: see `parabola_rectangle`.
    """

    block_stress: float
    block_depth_ratio: float
    ultimate_strain: float
    yield_stress: float
    steel_modulus: float
    squash_strain: float | None = None
    exponent: float | None = None

    @classmethod
    def parabola_rectangle(
        cls,
        peak_stress: float,
        peak_strain: float,
        ultimate_strain: float,
        exponent: float,
        yield_stress: float,
        steel_modulus: float,
    ) -> Self:
        """The stress is peak_stress (1 - (1 - strain / peak_strain) ** exponent), and constant beyond that strain."""
        return cls(peak_stress, 1.0, ultimate_strain, yield_stress, steel_modulus, peak_strain, exponent)

    def __post_init__(self) -> None:
        if not all(value is None or 0 < value < math.inf for value in astuple(self)):
            raise ValueError(f"every value must be positive and finite: {self}")
        if self.block_depth_ratio > 1 or self.uniform_strain > self.ultimate_strain:
            raise ValueError(f"the block cannot pass the neutral axis, nor the squash strain the ultimate: {self}")
        if self.exponent and (self.exponent <= 1 or self.block_depth_ratio != 1):
            raise ValueError(f"a parabola starts at the neutral axis, and its exponent exceeds 1: {self}")

    @property
    def yield_strain(self) -> float:
        return self.yield_stress / self.steel_modulus

    @property
    def uniform_strain(self) -> float:
        """The strain in pure compression."""
        return self.squash_strain or self.ultimate_strain

    @property
    def fullness(self) -> float:
        """The mean stress from the neutral axis to a fibre at the ultimate strain, over `block_stress`."""
        if self.exponent:
            return 1 - self.uniform_strain / self.ultimate_strain / (self.exponent + 1)
        return self.block_depth_ratio

    @property
    def pivot_ratio(self) -> float:
        """The pivot's depth over the section's."""
        return 1 - self.uniform_strain / self.ultimate_strain
