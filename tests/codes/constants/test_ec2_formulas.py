"""Each formula of Eurocode 2 that holds a constant, against the rule written out here in N and mm.

The rules are the same whatever the project's units. Most arguments range over many orders of magnitude, so that each
side of every bound governs somewhere. The bounds that a procedure applies instead are in test_ec2_limits.py.
"""

import ast
import inspect
import random
from importlib import import_module
from math import pi, sqrt
from pkgutil import iter_modules, resolve_name

import pytest

from calcdoc.codes.ec2 import formulas
from tests.codes.constants.test_formulas import arguments, size, within
from tests.support.limits import EDITIONS


def humidity(RH, h0, fcm=35):
    """RH is a fraction."""
    return (1 + (1 - RH) / (0.1 * h0 ** (1 / 3)) * (35 / fcm) ** 0.7) * (35 / fcm) ** 0.2


def shortfall(fck):
    return ((90 - fck) / 100) ** 4


def braced(k1, k2):
    return 0.5 * sqrt((1 + k1 / (0.45 + k1)) * (1 + k2 / (0.45 + k2)))


def unbraced(k1, k2):
    return max(sqrt(1 + 10 * k1 * k2 / (k1 + k2)), (1 + k1 / (1 + k1)) * (1 + k2 / (1 + k2)))


HINGE = 1e18
RULES = {
    "building:wall_inertia": lambda t, length: t * length**3 / 12,
    "building:negligible_load": lambda k1, n, E, Ic, L: k1 * n / (n + 1.6) * E * Ic / L**2,
    # The limit of 5.8.3.3 is a tenth of the buckling load.
    "building:walls_ratio": lambda F, limit: F / (10 * limit),
    "building:magnifier": lambda theta: 1 / (1 - theta),
    "building:leaning_factor": lambda held, own: max(held / own, 1),
    "creep:notional_size": lambda Ac, u: 2 * Ac / u,
    "creep:humidity_factor": humidity,
    "creep:humidity_factor_of_strong_concrete": humidity,
    "creep:age_by_cement": lambda t, alpha: max(t * (9 / (2 + t**1.2) + 1) ** alpha, 0.5),
    "creep:coefficient": lambda phi, fcm, t0: phi * (16.8 / sqrt(fcm)) / (0.1 + t0**0.2),
    "creep:by_moments": lambda phi, lasting, design: phi * min(lasting / design, 1),
    "creep:by_axial_forces": lambda phi, lasting, design: phi * min(lasting / design, 1),
    "detailing:least_steel": lambda N, fyd, Ac: max(0.10 * N / fyd, 0.002 * Ac),
    "detailing:least_gap": lambda bar, aggregate: max(bar, aggregate + 5, 20),
    "detailing:least_link": lambda bar: max(6, bar / 4),
    "detailing:link_spacing_limit": lambda bar, side: min(20 * bar, side, 400),
    "detailing:end_spacing_limit": lambda s: 0.6 * s,
    "detailing:nominal_cover": lambda bond, durability, deviation: max(bond, durability, 10) + deviation,
    "detailing:bond_strength": lambda fctd: 2.25 * fctd,
    "detailing:large_bar_bond_strength": lambda bar, fctd: 2.25 * (132 - bar) / 100 * fctd,
    "detailing:anchorage": lambda bar, fyd, fbd: fyd * (pi / 4 * bar**2) / (fbd * pi * bar),
    "detailing:lap": lambda alpha, basic, bar: max(alpha * basic, 0.3 * alpha * basic, 15 * bar, 200),
    # The links in a lap's outer thirds.
    "detailing:lap_links": lambda lap, s, At: 2 * (lap / 3) / s * At,
    "materials:mean_strength": lambda fck: fck + 8,
    "materials:mean_modulus": lambda fcm: 22_000 * (fcm / 10) ** 0.3,
    "materials:tensile_strength": lambda fck: 0.30 * fck ** (2 / 3),
    "materials:design_tensile_strength": lambda alpha, fctm, gamma: alpha * 0.7 * fctm / gamma,
    "materials:ultimate_strain": lambda fck: (2.6 + 35 * shortfall(fck)) / 1000,
    "materials:peak_strain": lambda fck, ultimate: min((2.0 + 0.085 * (fck - 50) ** 0.53) / 1000, ultimate),
    "materials:exponent": lambda fck: 1.4 + 23.4 * shortfall(fck),
    "materials:analysis_peak_strain": lambda fcm: min(0.7 * fcm**0.31, 2.8) / 1000,
    "materials:analysis_ultimate_strain": lambda fck: (2.8 + 27 * shortfall(fck)) / 1000,
    "materials:initial_modulus": lambda Ecd: 1.05 * Ecd,
    "materials:tension_strength": lambda fyd, As: -fyd * As,
    "second_order:equivalent_moment": lambda M02, M01: max(0.6 * M02 + 0.4 * M01, 0.4 * M02),
    "second_order:effective_depth": lambda h, radius: h / 2 + radius,
    "second_order:axial_correction": lambda omega, n: min((1 + omega - n) / (1 + omega - 0.4), 1),
    "second_order:creep_correction": lambda fck, ratio, phi: max(1 + (0.35 + fck / 200 - ratio / 150) * phi, 1),
    "second_order:curvature_factor": lambda r: 10 - 2 * max(0, r),
    "second_order:deflection": lambda Kr, Kphi, strain, d, l0, c: Kr * Kphi * strain / (0.45 * d) * l0**2 / c,
    "second_order:braced_envelope": lambda M02, M0e, M2, MB, Mi: max(M02, M0e + M2, abs(MB) + Mi + M2 / 2),
    "second_order:elastic_buckling_load": lambda E, Ic, phi, Es, Is, l0: (
        (E * Ic / (1 + phi) + Es * Is) * (pi / l0) ** 2
    ),
    "second_order:concrete_share": lambda fck, n, ratio, phi: sqrt(fck / 20) * min(n * ratio / 170, 0.2) / (1 + phi),
    "second_order:buckling_load": lambda EI, l0: EI * (pi / l0) ** 2,
    "second_order:sway_shape_factor": lambda r: pi**2 + (8 - pi**2) * max(0, r),
    "second_order:magnifier": lambda c0, NB, N: 1 + pi**2 / c0 / (NB / N - 1),
    "shear:size_factor": lambda d: min(1 + sqrt(200 / d), 2),
    "shear:tension_ratio": lambda As, b, d: min(As / b / d, 0.02),
    "shear:basic_stress": lambda gamma, k, rho, fck: max(
        0.18 / gamma * k * (100 * rho * fck) ** (1 / 3), 0.035 * k**1.5 * sqrt(fck)
    ),
    "shear:cracked_share": lambda fck: 0.6 * (1 - fck / 250),
    "shear:concrete": lambda v, stress, fcd, nu, b, d: min(v + 0.15 * min(stress, 0.2 * fcd), 0.5 * nu * fcd) * b * d,
    "shear:strut_share": lambda stress, fcd: max(2.5 * (1 - stress / fcd), 0),
    # The cot θ at which links and struts are equally strong.
    "shear:strut_slope": lambda alpha, b, s, nu, fcd, Asw, fy, most: min(
        sqrt(max(alpha * b * nu * fcd / (Asw / s * fy) - 1, 1)), most
    ),
    "shear:links": lambda Asw, s, d, fy, cot: Asw / s * 0.9 * d * fy * cot,
    "shear:struts": lambda alpha, b, d, nu, fcd, cot: alpha * b * 0.9 * d * nu * fcd / (cot + 1 / cot),
    "shear:least_links": lambda fck, fy, b, s: 0.08 * sqrt(fck) / fy * b * s,
    "slenderness:beam_stiffness": lambda E, Ib, length: E * Ib / length / 2,
    "slenderness:braced_flexibility": lambda psi: max(psi / 2, 0.1),
    "slenderness:sway_flexibility": lambda psi: max(psi / 6, 0.1),
    "slenderness:braced_factor": braced,
    "slenderness:braced_hinged_factor": lambda k: braced(k, HINGE),
    "slenderness:sway_factor": unbraced,
    "slenderness:sway_hinged_factor": lambda k: unbraced(k, HINGE),
    "slenderness:height_factor": lambda length: within(2 / 3, 2 / sqrt(length / 1000), 1),
    "slenderness:imperfection": lambda theta, alpha, l0: theta * alpha * l0 / 2,
    "slenderness:limit": lambda omega, rm, phi, n: 20 / (1 + 0.2 * phi) * sqrt(1 + 2 * omega) * (1.7 - rm) / sqrt(n),
    "slenderness:minimum_eccentricity": lambda h: max(h / 30, 20),
    # These four are calcdoc's own, not the code's.
    "building:design_load": lambda F: 1.5 * F,
    "materials:sizing_area": lambda N, fcd, rho, stress: N / 0.85 / (fcd * (1 - rho) + stress * rho),
    "shear:ring_depth": lambda D, radius: min(D / 2 + 2 * radius / pi, 0.8 * D),
    "shear:hoop_area": lambda At: pi / 4 * 2 * At,
}
# Arguments that have a sign, or that mean nothing outside a range.
SIGNED = {"M_01", "M_B", "sigma_cp"}
RANGES = {"f_ck": (50, 90), "alpha": (-1, 1), "r_0": (-1, 1), "r_m": (-1, 1), "epsilon_cu2": (0.002, 0.0035)}


def amounts_for(formula, generator):
    for name, amount in zip(formula.inputs, arguments(formula, generator), strict=True):
        sign = generator.choice((1, -1)) if name in SIGNED else 1
        yield generator.uniform(*RANGES[name]) if name in RANGES else sign * amount


@pytest.mark.parametrize("name", RULES)
def test_a_formula_is_its_rule(name):
    formula, generator = resolve_name(f"{formulas.__name__}.{name}"), random.Random(name)
    *sizes, result = (size(formula.kinds[each], 0) for each in (*formula.inputs, formula.equation.target))
    for units in EDITIONS:
        for _ in range(100):
            amounts = list(amounts_for(formula, generator))
            found = formula.evaluators[units](*(amount * unit for amount, unit in zip(amounts, sizes, strict=True)))
            expected = RULES[name](*amounts)
            assert abs(found / result - expected) <= 1e-7 * abs(expected), (units, amounts)


def test_every_formula_with_a_constant_has_a_rule():
    with_constants = {
        f"{module.name}:{function.name}"
        for module in iter_modules(formulas.__path__)
        for function in ast.parse(inspect.getsource(import_module(f"{formulas.__name__}.{module.name}"))).body
        if isinstance(function, ast.FunctionDef)
        and any(isinstance(node, ast.Constant) and type(node.value) in (int, float) for node in ast.walk(function))
    }
    assert with_constants == set(RULES)
