"""What concrete and steel do on the way to failure, in MPa. Compression is positive."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from calcdoc.mechanics.stress_block import Floats


@dataclass(frozen=True)
class ConcreteCurve:
    """The stress is peak_stress (k r - r²) / (1 + (k - 2) r), where r is the strain over `peak_strain`.

    k is `modulus`, the slope at the origin, over the secant to the peak. Past the peak the stress falls along the
    same curve if it `softens`, and otherwise stays. There is no tension.
    """

    peak_stress: float
    peak_strain: float
    ultimate_strain: float
    modulus: float
    softens: bool = True

    @classmethod
    def parabola(cls, peak_stress: float, peak_strain: float, ultimate_strain: float, *, softens: bool = False) -> Self:
        """The curve with k = 2: by default, a parabola and a rectangle."""
        return cls(peak_stress, peak_strain, ultimate_strain, 2 * peak_stress / peak_strain, softens)

    def __post_init__(self) -> None:
        _require_positive(self, self.peak_stress, self.peak_strain, self.ultimate_strain, self.modulus)
        if self.shape_factor <= self.curve_end or self.shape_factor <= 1:
            raise ValueError(f"the modulus is too low for the curve to reach its peak and its ultimate strain: {self}")

    @property
    def shape_factor(self) -> float:
        """k."""
        return self.modulus * self.peak_strain / self.peak_stress

    @property
    def curve_end(self) -> float:
        """The r beyond which the stress is constant."""
        return self.ultimate_strain / self.peak_strain if self.softens else 1.0

    def share_and_slope(self, ratio: Floats) -> tuple[Floats, Floats]:
        """The stress over the peak stress at each r, and its slope by r."""
        k, kept = self.shape_factor, np.minimum(np.maximum(ratio, 0.0), self.curve_end)
        inverse = 1 / (1 + (k - 2) * kept)
        share = (k - kept) * kept * inverse
        return share, (k - 2 * kept - (k - 2) * share) * inverse * (kept == ratio)


@dataclass(frozen=True)
class MemberMaterials:
    """Steel is elastic, then plastic up to `steel_strain_limit` in tension: without it, a pull would never end."""

    concrete: ConcreteCurve
    yield_stress: float
    steel_modulus: float
    steel_strain_limit: float = 0.045
    bars_displace_concrete: bool = True

    def __post_init__(self) -> None:
        _require_positive(self, self.yield_stress, self.steel_modulus, self.steel_strain_limit)


def _require_positive(owner: object, *values: float) -> None:
    if not all(0 < value < math.inf for value in values):
        raise ValueError(f"every value must be positive and finite: {owner}")
