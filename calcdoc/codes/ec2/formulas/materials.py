from calcdoc.codes.ec2 import clauses
from calcdoc.sheet.formula import formula, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Force, Number, Percent, Stress

_IN_N_AND_MM = written_in(NEWTON_MM)


@formula("ec2.design_strength", clauses.DESIGN_STRENGTH)
def design_strength(alpha_cc: Number, f_ck: Stress, gamma_c: Number) -> Stress:
    f_cd = alpha_cc * f_ck / gamma_c
    return f_cd


@formula("ec2.mean_strength", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def mean_strength(f_ck: Stress) -> Stress:
    f_cm = f_ck + 8
    return f_cm


@formula("material.concrete_modulus", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def mean_modulus(f_cm: Stress) -> Stress:
    E_cm = 22000 * (f_cm / 10) ** 0.3
    return E_cm


@formula("ec2.design_modulus", clauses.GENERAL_METHOD)
def design_modulus(E_cm: Stress, gamma_cE: Number) -> Stress:
    E_cd = E_cm / gamma_cE
    return E_cd


@formula("ec2.tensile_strength", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def tensile_strength(f_ck: Stress) -> Stress:
    f_ctm = 0.3 * f_ck ** (2 / 3)
    return f_ctm


@formula("ec2.design_tensile_strength", clauses.DESIGN_STRENGTH)
def design_tensile_strength(alpha_ct: Number, f_ctm: Stress, gamma_c: Number) -> Stress:
    f_ctd = alpha_ct * 0.7 * f_ctm / gamma_c
    return f_ctd


@formula("ec2.ultimate_strain", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def ultimate_strain(f_ck: Stress) -> Number:
    epsilon_cu2 = 0.0026 + 0.035 * ((90 - f_ck) / 100) ** 4
    return epsilon_cu2


@formula("ec2.peak_strain", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def peak_strain(f_ck: Stress, epsilon_cu2: Number) -> Number:
    epsilon_c2 = min(0.002 + 0.000085 * max(f_ck - 50, 0) ** 0.53, epsilon_cu2)
    return epsilon_c2


@formula("ec2.exponent", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def exponent(f_ck: Stress) -> Number:
    n_c = 1.4 + 23.4 * ((90 - f_ck) / 100) ** 4
    return n_c


@formula("ec2.analysis_peak_strain", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def analysis_peak_strain(f_cm: Stress) -> Number:
    epsilon_c1 = min(0.0007 * f_cm**0.31, 0.0028)
    return epsilon_c1


@formula("ec2.analysis_ultimate_strain", clauses.CONCRETE, empirical=_IN_N_AND_MM)
def analysis_ultimate_strain(f_ck: Stress) -> Number:
    epsilon_cu1 = 0.0028 + 0.027 * ((90 - f_ck) / 100) ** 4
    return epsilon_cu1


@formula("ec2.initial_modulus", clauses.GENERAL_METHOD)
def initial_modulus(E_cd: Stress) -> Stress:
    E_c0 = 1.05 * E_cd
    return E_c0


@formula("ec2.design_yield", clauses.STEEL)
def design_yield(f_yk: Stress, gamma_s: Number) -> Stress:
    f_yd = f_yk / gamma_s
    return f_yd


@formula("material.yield_strain", clauses.STEEL)
def yield_strain(f_yd: Stress, E_s: Stress) -> Number:
    epsilon_yd = f_yd / E_s
    return epsilon_yd


@formula("ec2.tension_strength", clauses.SECTION_MODEL)
def tension_strength(f_yd: Stress, A_s: Area) -> Force:
    N_Rd = -1 * f_yd * A_s
    return N_Rd


@formula("ec2.squash_stress", clauses.SECTION_MODEL)
def squash_stress(epsilon_c2: Number, E_s: Stress, f_yd: Stress) -> Stress:
    sigma_s = min(epsilon_c2 * E_s, f_yd)
    return sigma_s


@formula("ec2.sizing_area")
def sizing_area(N_Ed: Force, f_cd: Stress, rho: Percent, sigma_s: Stress) -> Area:
    A_c = N_Ed / (0.85 * (f_cd * (1 - rho) + rho * sigma_s))
    return A_c
