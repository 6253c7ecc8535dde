from calcdoc.codes.aci318 import clauses
from calcdoc.codes.aci318.constants import by_units
from calcdoc.sheet.formula import BY_EDITION, formula, sqrt
from calcdoc.sheet.units import Area, Force, Length, Number, Stress


@formula("aci.basic_shear_stress", clauses.CONCRETE_SHEAR, empirical=by_units(c=(0.17, 0.53, 2)))
def basic_stress(lambda_: Number, f_prime_c: Stress, c: Number = BY_EDITION) -> Stress:
    v_a = c * lambda_ * sqrt(f_prime_c)
    return v_a


@formula("shear.concrete", clauses.CONCRETE_SHEAR, empirical=by_units(c=(14, 140, 2000)))
def concrete_in_compression_2014(
    v_a: Stress, N_u: Force, A_g: Area, b_w: Length, d: Length, c: Number = BY_EDITION
) -> Force:
    V_c = v_a * (1 + N_u / (c * A_g)) * b_w * d
    return V_c


@formula("shear.concrete", clauses.CONCRETE_SHEAR_IN_TENSION, empirical=by_units(c=(3.5, 35, 500)))
def concrete_in_tension_2014(
    v_a: Stress, N_u: Force, A_g: Area, b_w: Length, d: Length, c: Number = BY_EDITION
) -> Force:
    V_c = v_a * max(1 + N_u / (c * A_g), 0) * b_w * d
    return V_c


@formula("aci.web_steel_ratio", clauses.CONCRETE_SHEAR)
def web_steel_ratio(A_s: Area, b_w: Length, d: Length) -> Number:
    rho_w = A_s / (b_w * d)
    return rho_w


@formula("aci.size_effect", clauses.SIZE_EFFECT, empirical=by_units(c=(0.004, 0.04, 0.1)))
def size_effect(d: Length, c: Number = BY_EDITION) -> Number:
    lambda_s = min(sqrt(2 / (1 + c * d)), 1)
    return lambda_s


@formula("aci.steel_ratio_shear_stress", clauses.CONCRETE_SHEAR, empirical=by_units(c=(0.66, 2.1, 8)))
def steel_ratio_stress(
    lambda_s: Number, lambda_: Number, rho_w: Number, f_prime_c: Stress, c: Number = BY_EDITION
) -> Stress:
    v_b = c * lambda_s * lambda_ * rho_w ** (1 / 3) * sqrt(f_prime_c)
    return v_b


@formula("aci.concrete_shear_stress", clauses.CONCRETE_SHEAR)
def larger_stress(v_a: Stress, v_b: Stress) -> Stress:
    v_c = max(v_a, v_b)
    return v_c


@formula("aci.greatest_shear_stress", clauses.CONCRETE_SHEAR, empirical=by_units(c=(0.42, 1.33, 5)))
def greatest_stress(lambda_: Number, f_prime_c: Stress, c: Number = BY_EDITION) -> Stress:
    v_max = c * lambda_ * sqrt(f_prime_c)
    return v_max


@formula("aci.axial_shear_stress", clauses.CONCRETE_SHEAR)
def axial_stress(N_u: Force, A_g: Area, f_prime_c: Stress) -> Stress:
    v_N = min(N_u / (6 * A_g), 0.05 * f_prime_c)
    return v_N


@formula("shear.concrete", clauses.CONCRETE_SHEAR)
def concrete_2019(v_c: Stress, v_N: Stress, v_max: Stress, b_w: Length, d: Length) -> Force:
    V_c = max(min(v_c + v_N, v_max), 0) * b_w * d
    return V_c


@formula("aci.least_shear_stress", clauses.LEAST_CONCRETE_SHEAR, empirical=by_units(c=(0.083, 0.265, 1)))
def least_stress(lambda_: Number, f_prime_c: Stress, c: Number = BY_EDITION) -> Stress:
    v_min = c * lambda_ * sqrt(f_prime_c)
    return v_min


@formula("shear.concrete", clauses.LEAST_CONCRETE_SHEAR)
def concrete_with_floor(v_c: Stress, v_N: Stress, v_min: Stress, v_max: Stress, b_w: Length, d: Length) -> Force:
    V_c = min(max(v_c + v_N, v_min), v_max) * b_w * d
    return V_c


@formula("aci.shear_depth", clauses.LEAST_SHEAR_DEPTH)
def shear_depth(d: Length, h: Length) -> Length:
    d_v = max(d, 0.8 * h)
    return d_v


@formula("shear.steel", clauses.STEEL_SHEAR)
def steel(A_v: Area, f_yt: Stress, d: Length, s: Length) -> Force:
    V_s = A_v * f_yt * d / s
    return V_s


@formula("aci.greatest_steel_shear", clauses.SHEAR_SECTION, empirical=by_units(c=(0.66, 2.1, 8)))
def greatest_steel(f_prime_c: Stress, b_w: Length, d: Length, c: Number = BY_EDITION) -> Force:
    V_s_max = c * sqrt(f_prime_c) * b_w * d
    return V_s_max


@formula("shear.design_strength", clauses.SHEAR_STRENGTH)
def design_strength(V_c: Force, V_s: Force, V_s_max: Force) -> Force:
    phi_V_n = 0.75 * (V_c + min(V_s, V_s_max))
    return phi_V_n


@formula("aci.steel_shear_needed", clauses.SHEAR_STRENGTH)
def steel_needed(V_u: Force, V_c: Force) -> Force:
    V_s_req = max(V_u / 0.75 - V_c, 0)
    return V_s_req


@formula(
    "shear.minimum_steel",
    clauses.MINIMUM_SHEAR_STEEL,
    empirical=by_units(c=(0.062, 0.2, 0.75), floor=(0.35, 3.5, 50)),
)
def minimum_steel(
    f_prime_c: Stress, b_w: Length, s: Length, f_yt: Stress, c: Number = BY_EDITION, floor: Number = BY_EDITION
) -> Area:
    A_v_min = max(c * sqrt(f_prime_c), floor) * (b_w * s / f_yt)
    return A_v_min


@formula("aci.shear_spacing_limit", clauses.SHEAR_SPACING, empirical=by_units(c=(600, 60, 24)))
def wide_spacing(d: Length, c: Number = BY_EDITION) -> Length:
    s_max = min(d / 2, c)
    return s_max


@formula("aci.shear_spacing_limit", clauses.SHEAR_SPACING, empirical=by_units(c=(300, 30, 12)))
def close_spacing(d: Length, c: Number = BY_EDITION) -> Length:
    s_max = min(d / 4, c)
    return s_max


@formula("aci.shear_ratio_sum", clauses.BIAXIAL_SHEAR)
def ratio_sum(V_ux: Force, phi_V_nx: Force, V_uy: Force, phi_V_ny: Force) -> Number:
    U_v = V_ux / phi_V_nx + V_uy / phi_V_ny
    return U_v
