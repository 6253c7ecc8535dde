"""The formulas of TBDY 2018, ECP 203's seismic detailing and ECP 203-2020, against the rules written out here."""

from math import pi, sqrt

import pytest

from tests.codes.constants import test_formulas as formulas

CH = 0.5
# All are in N and mm, whatever the project's units. `share` is the part of (7.1) or (7.2) that a column needs.
TBDY = {
    "stability_coefficient": lambda drift, W, V, h: drift * W / (V * h),
    "coefficient_limit": lambda D, R: 0.12 * D / (CH * R),
    # It is 1 at the limit on θ, and is used only above it.
    "second_order_factor": lambda R, theta, D: 0.88 + CH * R * theta / D,
    "axial_limit": lambda Ac, fck: 0.40 * Ac * fck,
    "end_zone": lambda ln, bmax: max(ln / 6, 1.5 * bmax, 500),
    "cantilever_zone": lambda zone, bmax: max(zone, 2 * bmax),
    "end_spacing_limit": lambda bmin, bar: min(bmin / 3, 150, 6 * bar),
    "limited_spacing_limit": lambda bmin, bar: min(bmin / 3, 8 * bar, 150),
    "pitch_limit": lambda core: min(core / 5, 80),
    "middle_spacing_limit": lambda bmin: min(bmin / 2, 200),
    "lap_spacing_limit": lambda bmin: min(bmin / 3, 150),
    "hoop_side": lambda b, cover, hoop: b - 2 * (cover + hoop / 2),
    "hoop_ratio": lambda share, Ac, Ack, fck, fywk: share * max(0.30 * (Ac / Ack - 1), 0.075) * fck / fywk,
    "hoop_area": lambda rho, s, bk: rho * s * bk,
    "ring_core_area": lambda D: pi * (D / 2) ** 2,
    "ring_ratio": lambda share, Ac, Ack, fck, fywk: share * max(0.45 * (Ac / Ack - 1), 0.12) * fck / fywk,
    "ring_provided": lambda At, D, hoop, s: At * pi * (D - hoop) / (pi * (D / 2) ** 2 * s),
    "hinge_moment": lambda Mr: 1.4 * Mr,
    "design_shear": lambda Vp, Vd: max(Vp, Vd),
    "shear_within_overstrength": lambda Vp, VD, Vd: max(min(Vp, VD), Vd),
    "greatest_shear": lambda Aw, fck: 0.85 * Aw * sqrt(fck),
    "joint_strength": lambda gamma, bj, h, fck: gamma * bj * h * sqrt(fck),
    "strong_share": lambda Vis, Vik: Vis / Vik,
}
ECP = {
    "seismic.formulas:end_zone": lambda Ho, side: max(Ho / 6, side, 500),
    "seismic.formulas:end_spacing_limit": lambda n, bar, tie, b: min(n * bar, 24 * tie, b / 2, 150),
    "seismic.formulas:middle_spacing_limit": lambda So: min(2 * So, 200),
    "seismic.formulas:hoop_ratio": lambda Ag, Ak, fcu, fyst: (
        max(0.313 * (Ag / Ak - 1), 0.1) * (fcu / 1.5) / (fyst / 1.15)
    ),
    "seismic.formulas:hoop_area": lambda rho, s, y1: rho * s * y1,
    "formulas.slenderness:storey_magnifier": lambda P, Pc: Pc / (Pc - P),
    "formulas.shear:cracked_resistance": lambda uncracked, cracked, ties, greatest: min(
        max(uncracked, cracked + ties), greatest
    ),
}
RULES = {
    **{f"codes.ts500.seismic.formulas:{name}": rule for name, rule in TBDY.items()},
    **{f"codes.ecp203.{name}": rule for name, rule in ECP.items()},
}


@pytest.mark.parametrize("name", RULES)
def test_a_formula_is_its_rule(name, monkeypatch):
    monkeypatch.setitem(formulas.RULES, name, (RULES[name], (0, 0, 0)))
    formulas.test_a_formula_is_its_rule(name)
