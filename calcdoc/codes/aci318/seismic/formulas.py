from calcdoc.codes.aci318 import clauses
from calcdoc.codes.aci318.constants import by_units
from calcdoc.sheet.formula import BY_EDITION, formula, sqrt
from calcdoc.sheet.units import Area, Force, Length, Number, Percent, Stress


@formula("seismic.end_zone", clauses.END_ZONE, empirical=by_units(c=(450, 45, 18)))
def end_zone(b_max: Length, l_u: Length, c: Number = BY_EDITION) -> Length:
    l_o = max(b_max, l_u / 6, c)
    return l_o


@formula("seismic.end_zone", clauses.INTERMEDIATE_HOOPS, empirical=by_units(c=(450, 45, 18)))
def intermediate_end_zone(b_max: Length, l_u: Length, c: Number = BY_EDITION) -> Length:
    l_o = max(b_max, l_u / 6, c)
    return l_o


@formula(
    "aci.seismic.spacing_by_legs",
    clauses.HOOP_SPACING,
    empirical=by_units(least=(100, 10, 4), widest=(350, 35, 14), most=(150, 15, 6)),
)
def spacing_by_legs(
    h_x: Length, least: Number = BY_EDITION, widest: Number = BY_EDITION, most: Number = BY_EDITION
) -> Length:
    s_o = min(max(least + (widest - h_x) / 3, least), most)
    return s_o


@formula("seismic.end_spacing_limit", clauses.HOOP_SPACING)
def end_spacing_limit(b_min: Length, n_d: Number, d_b: Length, s_o: Length) -> Length:
    s_max = min(b_min / 4, n_d * d_b, s_o)
    return s_max


@formula("seismic.middle_spacing_limit", clauses.MIDDLE_HOOPS, empirical=by_units(c=(150, 15, 6)))
def middle_spacing_limit(n_d: Number, d_b: Length, c: Number = BY_EDITION) -> Length:
    s_max = min(n_d * d_b, c)
    return s_max


@formula("seismic.end_spacing_limit", clauses.INTERMEDIATE_HOOPS, empirical=by_units(c=(300, 30, 12)))
def intermediate_spacing_2014(d_b: Length, d_tie: Length, b_min: Length, c: Number = BY_EDITION) -> Length:
    s_max = min(8 * d_b, 24 * d_tie, b_min / 2, c)
    return s_max


@formula("seismic.end_spacing_limit", clauses.INTERMEDIATE_HOOPS, empirical=by_units(c=(200, 20, 8)))
def intermediate_spacing(d_b: Length, b_min: Length, c: Number = BY_EDITION) -> Length:
    s_max = min(8 * d_b, b_min / 2, c)
    return s_max


@formula("seismic.end_spacing_limit", clauses.INTERMEDIATE_HOOPS, empirical=by_units(c=(150, 15, 6)))
def intermediate_spacing_of_strong_bars(d_b: Length, b_min: Length, c: Number = BY_EDITION) -> Length:
    s_max = min(6 * d_b, b_min / 2, c)
    return s_max


@formula("aci.seismic.strength_factor", clauses.CONFINEMENT_FACTORS, empirical=by_units(c=(175, 1750, 25_000)))
def strength_factor(f_prime_c: Stress, c: Number = BY_EDITION) -> Number:
    k_f = max(f_prime_c / c + 0.6, 1)
    return k_f


@formula("aci.seismic.held_bars_factor", clauses.CONFINEMENT_FACTORS)
def held_bars_factor(n_l: Number) -> Number:
    k_n = n_l / (n_l - 2)
    return k_n


@formula("seismic.hoop_ratio", clauses.CONFINEMENT)
def hoop_ratio(A_g: Area, A_core: Area, f_prime_c: Stress, f_yt: Stress) -> Percent:
    rho_1 = max(0.3 * (A_g / A_core - 1), 0.09) * (f_prime_c / f_yt)
    return rho_1


@formula("aci.seismic.ratio_under_load", clauses.CONFINEMENT)
def hoop_ratio_under_load(k_f: Number, k_n: Number, P_u: Force, f_yt: Stress, A_core: Area) -> Percent:
    rho_2 = 0.2 * k_f * k_n * P_u / (f_yt * A_core)
    return rho_2


@formula("seismic.hoop_ratio", clauses.CONFINEMENT)
def ring_ratio(A_g: Area, A_core: Area, f_prime_c: Stress, f_yt: Stress) -> Percent:
    rho_1 = max(0.45 * (A_g / A_core - 1), 0.12) * (f_prime_c / f_yt)
    return rho_1


@formula("aci.seismic.ratio_under_load", clauses.CONFINEMENT)
def ring_ratio_under_load(k_f: Number, P_u: Force, f_yt: Stress, A_core: Area) -> Percent:
    rho_2 = 0.35 * k_f * P_u / (f_yt * A_core)
    return rho_2


@formula("seismic.hoop_area", clauses.CONFINEMENT)
def hoop_area(rho_req: Percent, s_end: Length, b_c: Length) -> Area:
    A_sh_req = rho_req * s_end * b_c
    return A_sh_req


@formula("aci.seismic.tie_index", clauses.DEVELOPMENT)
def tie_index(A_v: Area, s: Length, n_b: Number) -> Length:
    K_tr = 40 * A_v / (s * n_b)
    return K_tr


@formula("aci.confinement", clauses.DEVELOPMENT)
def bond_confinement(c_b: Length, K_tr: Length, d_b: Length) -> Number:
    k_b = min((c_b + K_tr) / d_b, 2.5)
    return k_b


@formula("seismic.design_shear", clauses.PROBABLE_SHEAR)
def design_shear(V_p: Force, V_u: Force) -> Force:
    V_e = max(V_p, V_u)
    return V_e


@formula("seismic.design_shear", clauses.INTERMEDIATE_SHEAR)
def shear_within_overstrength(V_p: Force, V_Omega: Force, V_u: Force) -> Force:
    V_e = max(min(V_p, V_Omega), V_u)
    return V_e


@formula("aci.seismic.nominal_shear", clauses.SHEAR_STRENGTH)
def nominal_shear(V_c: Force, V_s: Force, V_s_max: Force) -> Force:
    V_n = V_c + min(V_s, V_s_max)
    return V_n


@formula("shear.design_strength", clauses.SEISMIC_REDUCTION)
def reduced_shear(phi: Number, V_n: Force) -> Force:
    phi_V_n = phi * V_n
    return phi_V_n


def _joint_stress(lambda_: Number, f_prime_c: Stress, gamma: Number = BY_EDITION) -> Stress:
    v_j = gamma * lambda_ * sqrt(f_prime_c)
    return v_j


# Named by the coefficient in psi. For 15, sources give 1.2 and 1.3 in SI, and the lower is used.
joint_stress_24 = formula("aci.seismic.joint_stress", clauses.JOINT_STRESS, empirical=by_units(gamma=(2.0, 6.36, 24)))(
    _joint_stress
)
joint_stress_20 = formula("aci.seismic.joint_stress", clauses.JOINT_STRESS, empirical=by_units(gamma=(1.7, 5.3, 20)))(
    _joint_stress
)
joint_stress_15 = formula("aci.seismic.joint_stress", clauses.JOINT_STRESS, empirical=by_units(gamma=(1.2, 4.0, 15)))(
    _joint_stress
)
joint_stress_12 = formula("aci.seismic.joint_stress", clauses.JOINT_STRESS, empirical=by_units(gamma=(1.0, 3.2, 12)))(
    _joint_stress
)
joint_stress_8 = formula("aci.seismic.joint_stress", clauses.JOINT_STRESS, empirical=by_units(gamma=(0.7, 2.12, 8)))(
    _joint_stress
)


@formula("seismic.joint_strength", clauses.JOINT_STRESS)
def joint_strength(phi: Number, v_j: Stress, b_j: Length, h_j: Length) -> Force:
    phi_V_n = phi * v_j * b_j * h_j
    return phi_V_n


@formula("aci.seismic.hook_length", clauses.HOOKED_BARS, empirical=by_units(c=(5.4, 17.2, 65), floor=(150, 15, 6)))
def hook_length(
    f_y: Stress, d_b: Length, f_prime_c: Stress, c: Number = BY_EDITION, floor: Number = BY_EDITION
) -> Length:
    l_dh = max(f_y * d_b / (c * sqrt(f_prime_c)), 8 * d_b, floor)
    return l_dh


@formula(
    "aci.seismic.hook_length",
    clauses.HOOKED_IN_LIGHTWEIGHT,
    empirical=by_units(c=(5.4, 17.2, 65), floor=(190, 19, 7.5)),
)
def lightweight_hook_length(
    f_y: Stress, d_b: Length, f_prime_c: Stress, c: Number = BY_EDITION, floor: Number = BY_EDITION
) -> Length:
    l_dh = max(f_y * d_b / (0.75 * c * sqrt(f_prime_c)), 10 * d_b, floor)
    return l_dh
