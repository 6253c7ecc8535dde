"""Each formula of ACI 318's chapter 18, and the statics of hinges and joints, against the rule written out here.

A keyword gives a constant for SI (N, mm), MKS (kgf, cm) and US (lb, in).
"""

from math import pi, sqrt

import pytest

from calcdoc.codes.aci318.seismic import formulas
from calcdoc.codes.common.seismic import formulas as statics
from calcdoc.sheet.formula import Formula
from tests.codes.constants import test_formulas as table
from tests.codes.constants.test_formulas import within

# By the coefficient in psi. Where no MKS printing is known, it is 0.265 times that, as 5.3 is of 20.
GAMMA = {24: (2.0, 0.265 * 24, 24), 20: (1.7, 5.3, 20), 15: (1.2, 4.0, 15), 12: (1.0, 3.2, 12), 8: (0.7, 0.265 * 8, 8)}
SIX_INCHES, HOOK = (150, 15, 6), (5.4, 17.2, 65)

ACI = {
    "end_zone": lambda depth, lu, least=(450, 45, 18): max(depth, lu / 6, least),
    "intermediate_end_zone": lambda side, lu, least=(450, 45, 18): max(lu / 6, side, least),
    "spacing_by_legs": lambda hx, least=(100, 10, 4), c=(350, 35, 14), most=SIX_INCHES: within(
        least, least + (c - hx) / 3, most
    ),
    "end_spacing_limit": lambda side, n, db, so: min(side / 4, n * db, so),
    "middle_spacing_limit": lambda n, db, most=SIX_INCHES: min(n * db, most),
    "intermediate_spacing_2014": lambda db, hoop, side, most=(300, 30, 12): min(8 * db, 24 * hoop, side / 2, most),
    "intermediate_spacing": lambda db, side, most=(200, 20, 8): min(8 * db, most, side / 2),
    "intermediate_spacing_of_strong_bars": lambda db, side, most=SIX_INCHES: min(6 * db, most, side / 2),
    "strength_factor": lambda fc, c=(175, 1750, 25_000): max(fc / c + 0.6, 1),
    "held_bars_factor": lambda nl: nl / (nl - 2),
    "hoop_ratio": lambda Ag, Ach, fc, fyt: max(0.3 * (Ag / Ach - 1) * fc / fyt, 0.09 * fc / fyt),
    "hoop_ratio_under_load": lambda kf, kn, Pu, fyt, Ach: 0.2 * kf * kn * Pu / fyt / Ach,
    "ring_ratio": lambda Ag, Ach, fc, fyt: max(0.45 * (Ag / Ach - 1) * fc / fyt, 0.12 * fc / fyt),
    "ring_ratio_under_load": lambda kf, Pu, fyt, Ach: 0.35 * kf * Pu / fyt / Ach,
    "hoop_area": lambda ratio, s, bc: ratio * s * bc,
    "tie_index": lambda Atr, s, n: 40 * Atr / s / n,
    "bond_confinement": lambda cb, Ktr, db: min(cb / db + Ktr / db, 2.5),
    "design_shear": lambda at_hinging, analysed: max(at_hinging, analysed),
    "shear_within_overstrength": lambda at_hinging, amplified, analysed: max(analysed, min(at_hinging, amplified)),
    "nominal_shear": lambda Vc, Vs, greatest: min(Vc + Vs, Vc + greatest),
    "reduced_shear": lambda phi, Vn: phi * Vn,
    **{f"joint_stress_{psi}": lambda light, fc, c=gamma: c * light * sqrt(fc) for psi, gamma in GAMMA.items()},
    "joint_strength": lambda phi, stress, bj, h: phi * stress * bj * h,
    "hook_length": lambda fy, db, fc, c=HOOK, least=SIX_INCHES: max(fy * db / c / sqrt(fc), 8 * db, least),
    "lightweight_hook_length": lambda fy, db, fc, c=HOOK, least=(190, 19, 7.5): max(
        fy * db / c / 0.75 / sqrt(fc), 10 * db, least
    ),
}
STATICS = {
    "core_side": lambda b, cover: b - cover - cover,
    "core_area": lambda b, h, cover: (b - cover - cover) * (h - cover - cover),
    "side_ratio": lambda least, other: least / other,
    "share_of_beams": lambda own, other: 1 / (1 + other / own),
    "end_moment": lambda column, share, beams: min(column, share * beams),
    "hinge_shear": lambda top, bottom, lu: top / lu + bottom / lu,
    "equivalent_side": lambda D: sqrt(pi * D * D / 4),
    # Twice the distance from the beam's axis to the nearer side, which is never more than the column's width.
    "joint_width": lambda column, bw, h, offset: min(column, bw + h, 2 * (column / 2 - offset)),
    "bars_pull": lambda factor, fy, As: factor * fy * As,
    # Over the distance between the columns' mid-heights.
    "column_shear": lambda beams, below, above: beams / (below / 2 + above / 2),
    "joint_shear": lambda top, bottom, column: top + bottom - column,
}
RULES = {
    **{f"codes.aci318.seismic.formulas:{name}": (rule, (0, 1, 2)) for name, rule in ACI.items()},
    **{f"codes.common.seismic.formulas:{name}": (rule, (0, 0, 0)) for name, rule in STATICS.items()},
}


@pytest.mark.parametrize("name", RULES)
def test_a_formula_is_its_rule(name, monkeypatch):
    monkeypatch.setitem(table.RULES, name, RULES[name])
    table.test_a_formula_is_its_rule(name)


@pytest.mark.parametrize(("units", "size", "hx", "so"), [("SI", 1, 260, 130), ("MKS", 10, 26, 13), ("US", 25.4, 11, 5)])
def test_the_spacing_by_legs_between_its_bounds(units, size, hx, so):
    """Random arguments seldom fall there."""
    assert formulas.spacing_by_legs.evaluators[units](hx * size) == pytest.approx(so * size)


@pytest.mark.parametrize(("module", "rules"), [(formulas, ACI), (statics, STATICS)])
def test_every_formula_has_a_rule(module, rules):
    assert {name for name, value in vars(module).items() if isinstance(value, Formula)} == set(rules)
