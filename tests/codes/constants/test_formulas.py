"""Each formula that holds a constant, against the rule written out here in the units of each edition.

A keyword gives a constant for SI (N, mm), MKS (kgf, cm) and US (lb, in). The arguments range over many orders of
magnitude, so that each side of every bound governs somewhere.
"""

import inspect
import random
from functools import cache
from math import hypot, pi, sqrt
from pkgutil import resolve_name

import pytest

from tests.support.limits import EDITIONS, KGF, POUND


def within(least, value, most):
    return min(max(value, least), most)


ACI = {
    "materials:modulus": lambda fc, c=(4700, 15_100, 57_000): c * sqrt(fc),
    "materials:modulus_by_density": lambda wc, fc, c=(0.043, 0.14, 33): c * wc**1.5 * sqrt(fc),
    "materials:block_ratio": lambda fc, up_to=(28, 280, 4000), per=(7, 70, 1000): 0.85 - 0.05 * (fc - up_to) / per,
    "strength:squash_load": lambda fc, Ag, Ast, fy: 0.85 * fc * (Ag - Ast) + fy * Ast,
    "strength:tied_axial_cap": lambda phi, Po: 0.80 * phi * Po,
    "strength:spiral_axial_cap": lambda phi, Po: 0.85 * phi * Po,
    "strength:block_stress": lambda fc: 0.85 * fc,
    "strength:tension_strain": lambda dt, c: 0.003 * (dt / c - 1),
    "strength:tension_controlled_strain": lambda ety: ety + 0.003,
    "strength:reduction": lambda least, et, ety, etc: within(
        least, least + (0.9 - least) * (et - ety) / (etc - ety), 0.9
    ),
    "strength:light_load": lambda fc, Ag: fc * Ag / 10,
    "strength:balanced_depth": lambda dt, ety: dt / (1 + ety / 0.003),
    "strength:greatest_reduction": lambda least, Pn, low, bal: least + (0.9 - least) * (bal - Pn) / (bal - low),
    "strength:sizing_area": lambda Pu, fc, rho, fy: Pu / (0.80 * 0.65) / (0.85 * fc * (1 - rho) + fy * rho),
    "slenderness:column_stiffness": lambda E, Ig, length: 0.70 * E * Ig / length,
    "slenderness:beam_stiffness": lambda E, Ig, length: 0.35 * E * Ig / length,
    "slenderness:braced_limit": lambda ratio: min(34 + 12 * ratio, 40),
    "slenderness:sustained_ratio": lambda sustained, Pu: within(0, sustained / Pu, 1),
    "slenderness:reinforced_rigidity": lambda Ec, Ig, Es, Ise, beta: (0.2 * Ec * Ig + Es * Ise) / (1 + beta),
    "slenderness:gross_rigidity": lambda Ec, Ig, beta: 0.4 * Ec * Ig / (1 + beta),
    "slenderness:refined_share": lambda Ast, Ag, M, P, h, Po: (0.80 + 25 * Ast / Ag) * (1 - M / P / h - 0.5 * P / Po),
    "slenderness:refined_inertia": lambda share, Ig: within(0.35, share, 0.875) * Ig,
    "slenderness:refined_rigidity": lambda Ec, Ie, beta: Ec * Ie / (1 + beta),
    "slenderness:critical_load": lambda EI, k, lu: EI * (pi / k / lu) ** 2,
    "slenderness:moment_factor": lambda ratio: 0.6 - 0.4 * ratio,
    "slenderness:magnifier": lambda Cm, Pu, Pc: max(Cm / (1 - Pu / 0.75 / Pc), 1),
    "slenderness:minimum_eccentricity": lambda h, c=(15, 1.5, 0.6): c + 0.03 * h,
    "slenderness:sway_magnifier_by_index": lambda Q: max(1 / (1 - Q), 1),
    "slenderness:sway_magnifier_by_critical_load": lambda Pu, Pc: max(1 / (1 - Pu / 0.75 / Pc), 1),
    "slenderness:cantilever_magnifier": lambda Pu, Pc: 1 / (1 - Pu / 0.75 / Pc),
    "slenderness:lateral_stiffness": lambda E, Ig, lu: 12 * E * Ig / lu**3,
    "shear:basic_stress": lambda light, fc, c=(0.17, 0.53, 2): c * light * sqrt(fc),
    "shear:concrete_in_compression_2014": lambda v, N, Ag, b, d, c=(14, 140, 2000): v * (1 + N / c / Ag) * b * d,
    "shear:concrete_in_tension_2014": lambda v, N, Ag, b, d, c=(3.5, 35, 500): v * max(1 + N / c / Ag, 0) * b * d,
    "shear:size_effect": lambda d, c=(250, 25, 10): min(sqrt(2 / (1 + d / c)), 1),
    "shear:steel_ratio_stress": lambda size, light, rho, fc, c=(0.66, 2.1, 8): (
        c * size * light * rho ** (1 / 3) * sqrt(fc)
    ),
    "shear:greatest_stress": lambda light, fc, c=(0.42, 1.33, 5): c * light * sqrt(fc),
    "shear:least_stress": lambda light, fc, c=(0.083, 0.265, 1): c * light * sqrt(fc),
    "shear:shear_depth": lambda d, h: max(d, 0.8 * h),
    "shear:axial_stress": lambda N, Ag, fc: min(N / 6 / Ag, 0.05 * fc),
    "shear:greatest_steel": lambda fc, b, d, c=(0.66, 2.1, 8): c * sqrt(fc) * b * d,
    "shear:design_strength": lambda Vc, Vs, greatest: 0.75 * (Vc + min(Vs, greatest)),
    "shear:steel_needed": lambda Vu, Vc: max(Vu / 0.75 - Vc, 0),
    "shear:minimum_steel": lambda fc, b, s, fy, c=(0.062, 0.2, 0.75), least=(0.35, 3.5, 50): (
        max(c * sqrt(fc), least) * b * s / fy
    ),
    "shear:wide_spacing": lambda d, most=(600, 60, 24): min(d / 2, most),
    "shear:close_spacing": lambda d, most=(300, 30, 12): min(d / 4, most),
    "detailing:reduced_area": lambda Ast: 100 * Ast,
    "detailing:least_gap": lambda db, aggregate, least=(40, 4, 1.5): max(least, 1.5 * db, 4 / 3 * aggregate),
    "detailing:tie_spacing_limit": lambda db, tie, side: min(16 * db, 48 * tie, side),
    "detailing:least_spiral_gap": lambda aggregate, least=(25, 2.5, 1): max(least, 4 / 3 * aggregate),
    "detailing:core_diameter": lambda D, cover: D - 2 * cover,
    "detailing:core_area": lambda D: pi / 4 * D * D,
    "detailing:spiral_ratio": lambda At, D, tie, s: At * pi * (D - tie) / (pi / 4 * D * D * s),
    "detailing:least_spiral_ratio": lambda Ag, Ach, fc, fy: 0.45 * (Ag / Ach - 1) * fc / fy,
    "detailing:compression_lap": lambda fy, db, c=(0.071, 0.0071, 0.0005), least=(300, 30, 12): max(c * fy * db, least),
    "detailing:strong_compression_lap": lambda fy, db, c=(0.13, 0.013, 0.0009), least=(300, 30, 12): max(
        (c * fy - 24) * db, least
    ),
    "detailing:lap_in_weak_concrete": lambda lap: 4 / 3 * lap,
    "detailing:confinement": lambda cb, db: min(cb / db, 2.5),
    "detailing:development_length": lambda fy, size, grade, light, fc, k, db, c=(1 / 1.1, 1 / 3.5, 3 / 40): (
        c * fy / (light * sqrt(fc)) * size * grade / k * db
    ),
    "detailing:tension_lap": lambda ld, least=(300, 30, 12): max(1.3 * ld, least),
}
# A project in US units takes the constants in N and mm.
ECP = {
    "strength:modulus": lambda fcu, c=(4400, 14_000): c * sqrt(fcu),
    "strength:tied_capacity": lambda fcu, Ac, fy, Asc: 0.35 * fcu * Ac + 0.67 * fy * Asc,
    "strength:required_area": lambda Pu, fcu, fy, mu: Pu / (0.35 * fcu + 0.67 * fy * mu),
    "strength:core_diameter": lambda D, cover, tie: D - 2 * cover - tie,
    "strength:core_area": lambda D: pi / 4 * D * D,
    "strength:core_capacity": lambda fcu, Ak, fy, Asc, fyp, Vsp: 0.35 * fcu * Ak + 0.67 * fy * Asc + 1.38 * fyp * Vsp,
    "strength:whole_capacity": lambda fcu, Ac, fy, Asc: 0.40 * fcu * Ac + 0.76 * fy * Asc,
    "strength:biaxial_eccentricity": lambda Mx, My, P, t, b: hypot(Mx / P / t, My / P / b),
    "strength:concrete_factor": lambda e_t: 1.5 * (7 / 6 - e_t / 3),
    "strength:steel_factor": lambda e_t: 1.15 * (7 / 6 - e_t / 3),
    "strength:block_stress": lambda fcu, gamma: 0.67 * fcu / gamma,
    "strength:block_depth": lambda c: 0.8 * c,
    "strength:beta_factor": lambda Rb: 0.80 - 0.05 * (within(0.2, Rb, 0.6) - 0.2) / 0.1,
    "slenderness:wall_inertia": lambda t, length: t * length**3 / 12,
    "slenderness:low_building_limit": lambda n: 0.2 + 0.1 * n,
    "slenderness:braced_factor": lambda a1, a2: min(0.7 + 0.05 * (a1 + a2), 0.85 + 0.05 * min(a1, a2), 1),
    "slenderness:unbraced_factor": lambda a1, a2: min(1 + 0.15 * (a1 + a2), 2 + 0.3 * min(a1, a2)),
    "slenderness:deflection": lambda ratio, b: ratio**2 * b / 2000,
    "slenderness:circle_deflection": lambda ratio, D: ratio**2 * D / 2000,
    "slenderness:polygon_deflection": lambda ratio, t: ratio**2 * t / 30_000,
    "slenderness:leaning_factor": lambda leaning, others: (leaning + others) / others,
    "slenderness:rigidity": lambda Ec, Ig, Es, Ise: 0.2 * Ec * Ig + Es * Ise,
    "slenderness:critical_load": lambda EI, He: EI * (pi / He) ** 2,
    "slenderness:minimum_eccentricity": lambda t, least=(20, 2): max(0.05 * t, least),
    "slenderness:initial_moment": lambda M1, M2: max(0.4 * M1 + 0.6 * M2, 0.4 * M2),
    "slenderness:braced_moment": lambda M2, Mi, Madd, M1: max(M2, Mi + Madd, abs(M1) + Madd / 2),
    "shear:compression_factor": lambda P, Ac, c=(0.07, 0.007): min(1 + c * P / Ac, 1.5),
    "shear:tension_factor": lambda T, Ac, c=(0.3, 0.03): max(1 - c * T / Ac, 0),
    "shear:concrete_stress": lambda factor, fcu, gamma, c=(0.24, 0.75): c * factor * sqrt(fcu / gamma),
    "shear:greatest_stress": lambda fcu, gamma, c=(0.7, 2.2), most=(4, 40): min(c * sqrt(fcu / gamma), most),
    "shear:resistance": lambda qcu, qsu, greatest: within(qcu, qcu / 2 + qsu, greatest),
    "shear:minimum_steel": lambda b, s, fy, c=(0.4, 4): c * b * s / fy,
    "shear:uncracked_stress": lambda fcu, gamma, c=(0.16, 0.5): c * sqrt(fcu / gamma),
    "shear:uncracked_stress_in_tension": lambda factor, fcu, gamma, c=(0.16, 0.5): c * factor * sqrt(fcu / gamma),
    "shear:cracked_stress": lambda factor, fcu, gamma, c=(0.12, 0.375): c * factor * sqrt(fcu / gamma),
    "shear:greatest_stress_2020": lambda fcu, gamma, c=(0.7, 2.2), most=(4.4, 44): min(c * sqrt(fcu / gamma), most),
    "shear:minimum_ribbed_steel": lambda b, s, fy, c=(0.4, 4): max(c * b * s / fy, 0.10 / 100 * b * s),
    "shear:minimum_plain_steel": lambda b, s, fy, c=(0.4, 4): max(c * b * s / fy, 0.15 / 100 * b * s),
    "detailing:bond_stress": lambda fcu, gamma, c=(0.3, 0.95): c * sqrt(fcu / gamma),
    "detailing:anchorage": lambda fy, gamma, fbu, bar, least=(300, 30): max(
        0.75 * (fy / gamma) / (4 * fbu) * bar, 40 * bar, least
    ),
    "detailing:tension_lap": lambda Ld: 1.3 * Ld,
    "detailing:least_short_ratio": lambda required, Ac: within(0.006, 0.008 * required / Ac, 0.008),
    "detailing:least_slender_ratio": lambda ratio: (0.25 + 0.052 * ratio) / 100,
    "detailing:least_ratio_by_gyration": lambda ratio: (0.25 + 0.015 * ratio) / 100,
    "detailing:circle_slenderness": lambda ratio: 4 * ratio,
    "detailing:least_spiral_column_ratio": lambda Ak, Ac: max(0.01 * Ac, 0.012 * Ak) / Ac,
    "detailing:least_gap": lambda bar, aggregate: max(bar, 1.5 * aggregate),
    "detailing:tie_spacing_limit": lambda bar, most=(200, 20): min(15 * bar, most),
    "detailing:least_tie": lambda bar, least=(8, 0.8): max(bar / 4, least),
    "detailing:least_spiral_ratio": lambda fcu, fyp, Ac, Ak: 0.36 * fcu / fyp * (Ac / Ak - 1),
}
# In N and mm, whatever the project's units.
TS = {
    "materials:concrete_design_strength": lambda fck: fck / 1.5,
    "materials:tensile_design_strength": lambda fck: 0.35 * sqrt(fck) / 1.5,
    "materials:steel_design_strength": lambda fyk: fyk / 1.15,
    "materials:modulus": lambda fck: 3250 * sqrt(fck) + 14_000,
    "materials:block_ratio": lambda fck: 0.85 - 0.03 * (min(fck, 50) - 25) / 5,
    "strength:axial_limit": lambda fcd, Ac: 0.9 * fcd * Ac,
    "strength:tension_strength": lambda fyd, Ast: -fyd * Ast,
    "strength:block_stress": lambda fcd: 0.85 * fcd,
    "strength:area_for_strength": lambda Nd, fcd, rho, fyd: Nd / (0.85 * fcd * (1 - rho) + rho * fyd),
    "strength:area_for_limit": lambda Nd, fcd: Nd / 0.9 / fcd,
    "slenderness:stability_index": lambda Nd, drift, V, length: 1.5 * drift * Nd / length / V,
    "slenderness:beam_stiffness": lambda E, Ib, length: E * Ib / 2 / length,
    "slenderness:braced_factor": lambda a1, a2: min(0.7 + 0.05 * (a1 + a2), 0.85 + 0.05 * a1, 1),
    "slenderness:braced_hinged_factor": lambda a1: min(0.85 + 0.05 * a1, 1),
    "slenderness:mean_ratio": lambda a1, a2: (a1 + a2) / 2,
    "slenderness:stiff_sway_factor": lambda am: (20 - am) * sqrt(1 + am) / 20,
    "slenderness:flexible_sway_factor": lambda am: 0.9 * sqrt(1 + am),
    "slenderness:sway_hinged_factor": lambda a: 2 + 0.3 * a,
    "slenderness:braced_limit": lambda ratio: min(34 - 12 * ratio, 40),
    "slenderness:creep_ratio": lambda dead, Nd: within(0, dead / Nd, 1),
    "slenderness:reinforced_rigidity": lambda Ec, Ic, Es, Is, Rm: (0.2 * Ec * Ic + Es * Is) / (1 + Rm),
    "slenderness:gross_rigidity": lambda Ec, Ic, Rm: 0.4 * Ec * Ic / (1 + Rm),
    "slenderness:buckling_load": lambda EI, lk: EI * (pi / lk) ** 2,
    "slenderness:moment_factor": lambda ratio: max(0.6 + 0.4 * ratio, 0.4),
    "slenderness:magnifier": lambda Cm, Nd, Nk: max(Cm / (1 - 1.3 * Nd / Nk), 1),
    "slenderness:storey_magnifier": lambda Nd, Nk: max(1 / (1 - 1.3 * Nd / Nk), 1),
    "slenderness:minimum_eccentricity": lambda h: 15 + 0.03 * h,
    "slenderness:product_limit": lambda Nd, fck, Ac: 35 / sqrt(Nd / fck / Ac),
    "shear:cracking_in_compression": lambda fctd, b, d, N, Ac: 0.65 * fctd * b * d * (1 + 0.07 * N / Ac),
    "shear:cracking_in_tension": lambda fctd, b, d, N, Ac: 0.65 * fctd * b * d * max(1 - 0.3 * abs(N) / Ac, 0),
    "shear:concrete": lambda Vcr: 0.8 * Vcr,
    "shear:greatest_shear": lambda fcd, b, d: 0.22 * fcd * b * d,
    "shear:minimum_steel": lambda fctd, fywd, b, s: 0.3 * b * s * fctd / fywd,
    "detailing:least_gap": lambda bar, aggregate: max(40, 1.5 * bar, 4 / 3 * aggregate),
    "detailing:tie_spacing_limit": lambda bar: min(12 * bar, 200),
    "detailing:least_tie": lambda bar: bar / 3,
    "detailing:anchorage": lambda fyd, fctd, bar: max(0.12 * fyd / fctd * bar, 20 * bar),
    "detailing:lap": lambda action, closeness, anchorage: max(action * closeness * anchorage, 300),
}
STATICS = {
    "codes.common.formulas:share_of_deflection_shear": lambda part, added, whole: part + added * part / whole,
    "codes.common.formulas:resultant_of_parts": lambda x, y: hypot(x, y),
    "codes.common.formulas:base_moment_with_gravity_sway": lambda swayed, delta, M: swayed - M + delta * M,
    "codes.common.formulas:circle_area": lambda D: pi * (D / 2) ** 2,
    "codes.common.formulas:rectangle_inertia": lambda b, h: b * h**3 / 12,
    "codes.common.formulas:circle_inertia": lambda D: pi / 4 * (D / 2) ** 4,
    "codes.common.formulas:bars_inertia": lambda n, area, y: n * area * y * y,
    "codes.common.formulas:rectangle_gyration": lambda h: 0.30 * h,
    "codes.common.formulas:circle_gyration": lambda D: 0.25 * D,
    "codes.common.formulas:beam_inertia": lambda flange, b, h: flange * b * h**3 / 12,
    # A uniform load w has M = wl²/8 and V = wl/2. A point load at mid-height, the least, has M = Pl/4 and V = P/2.
    "codes.common.formulas:shear_with_span_load": lambda V, M, length: V + 8 * abs(M) / length / 2,
    "codes.common.formulas:least_shear": lambda top, bottom, M, length: (
        abs(top - bottom) / length + 4 * abs(M) / length / 2
    ),
    "codes.common.formulas:peak_moment": lambda top, bottom, M: parabola(
        top, bottom, M, 1 / 2 + (top - bottom) / (8 * M)
    ),
    "codes.common.formulas:mid_height_moment": lambda top, bottom, M: parabola(top, bottom, M, 1 / 2),
    "codes.common.formulas:resultant_shear": lambda x, y: hypot(x, y),
    "codes.common.formulas:resultant_moment": lambda x, y: hypot(x, y),
    # A held top carries over half its moment, reversed. The rest of the base's moment is sway.
    "codes.common.formulas:swaying_gravity_moment": lambda top, base: min(abs(base - -0.5 * top), abs(base)),
    "codes.common.formulas:magnifier_by_drift": lambda theta: 1 / (1 - theta),
    "codes.common.formulas:steel_at_laps": lambda lapped, rho: rho + lapped * rho,
    "codes.common.gravity_stability:critical_load_with_creep": lambda Pc, beta: Pc / (1 + beta),
    "codes.common.gravity_stability:gravity_magnifier": lambda P, Pc: 1 / (1 - P / 0.75 / Pc),
    "checks.columns.floor_concrete:confined_strength": lambda own, floor: min(
        0.75 * min(own, 2.5 * floor) + 0.35 * floor, own
    ),
    "checks.storeys.formulas:greatest_coefficient": lambda beta, Cd: min(0.5 / beta / Cd, 0.25),
    "checks.storeys.formulas:fixed_stiffness": lambda share, E, Ig, h: 12 * share * E * Ig / h**3,
    # Twice the column's EI/h, which is Kh²/12, over the beams' EI/L.
    "checks.storeys.formulas:end_flexibility": lambda K, h, beams: 2 * (K * h * h / 12) / beams,
    "checks.storeys.formulas:restrained_stiffness": lambda K, a, b: K * (6 + a + b) / (6 + 4 * (a + b) + 2 * a * b),
    "checks.storeys.formulas:pinned_stiffness": lambda K, psi: K / 4 / (1 + psi / 2),
}


def parabola(top, bottom, free, x):
    return bottom + (top - bottom) * x + 4 * free * x * (1 - x)


# Each formula's rule, and the edition whose constants a project in SI, MKS and US units takes.
RULES = {
    **{f"codes.aci318.formulas.{name}": (rule, (0, 1, 2)) for name, rule in ACI.items()},
    **{f"codes.ecp203.formulas.{name}": (rule, (0, 1, 0)) for name, rule in ECP.items()},
    **{f"codes.ts500.formulas.{name}": (rule, (0, 0, 0)) for name, rule in TS.items()},
    **{name: (rule, (0, 0, 0)) for name, rule in STATICS.items()},
}
# An edition's force, length and density (kg/m³ or lb/ft³), in N, mm and t/mm³.
UNITS = ((1, 1, 1e-12), (KGF, 10, 1e-12), (POUND, 25.4, 0.45359237e-3 / 304.8**3))


@cache
def size(kind, edition):
    (force, length, density), (mass_power, length_power) = UNITS[edition], kind.value[1:3]
    return density if kind.name == "DENSITY" else force**mass_power * length ** (length_power - mass_power)


def arguments(formula, generator):
    for name in formula.inputs:
        has_sign = name in ("N_u", "M_1", "M_top", "M_bot", "M_ns_top", "M_f", "P_sus", "N_gd", "ratio")
        yield 10 ** generator.uniform(-2, generator.choice((2, 6))) * generator.choice((1, -1) if has_sign else (1,))


@pytest.mark.parametrize("name", RULES)
def test_a_formula_is_its_rule(name):
    formula, (rule, editions), generator = resolve_name(f"calcdoc.{name}"), RULES[name], random.Random(name)
    constants = {p.name: p.default for p in inspect.signature(rule).parameters.values() if p.default is not p.empty}
    for units, edition in zip(EDITIONS, editions, strict=True):
        *sizes, result = (size(formula.kinds[each], edition) for each in (*formula.inputs, formula.equation.target))
        printed = {constant: values[edition] for constant, values in constants.items()}
        for _ in range(100):
            amounts = list(arguments(formula, generator))
            found = formula.evaluators[units](*(amount * unit for amount, unit in zip(amounts, sizes, strict=True)))
            expected = rule(*amounts, **printed)
            assert abs(found / result - expected) <= 1e-7 * abs(expected), (units, amounts)
