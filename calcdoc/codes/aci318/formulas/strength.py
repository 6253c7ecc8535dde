from calcdoc.codes.aci318 import clauses
from calcdoc.sheet.formula import formula
from calcdoc.sheet.units import Area, Force, Length, Moment, Number, Stress


@formula("aci.squash_load", clauses.SQUASH_LOAD)
def squash_load(f_prime_c: Stress, A_g: Area, A_st: Area, f_y: Stress) -> Force:
    P_o = 0.85 * f_prime_c * (A_g - A_st) + f_y * A_st
    return P_o


@formula("aci.axial_cap", clauses.AXIAL_CAP)
def tied_axial_cap(phi_c: Number, P_o: Force) -> Force:
    phi_P_n_max = 0.8 * phi_c * P_o
    return phi_P_n_max


@formula("aci.axial_cap", clauses.AXIAL_CAP)
def spiral_axial_cap(phi_c: Number, P_o: Force) -> Force:
    phi_P_n_max = 0.85 * phi_c * P_o
    return phi_P_n_max


@formula("aci.tension_strength", clauses.TENSION)
def tension_strength(f_y: Stress, A_st: Area) -> Force:
    P_nt = f_y * A_st
    return P_nt


@formula("strength.block_depth", clauses.BLOCK)
def block_depth(beta_1: Number, c: Length) -> Length:
    a = beta_1 * c
    return a


@formula("strength.block_stress", clauses.BLOCK)
def block_stress(f_prime_c: Stress) -> Stress:
    f_b = 0.85 * f_prime_c
    return f_b


@formula("aci.tension_strain", clauses.ULTIMATE_STRAIN)
def tension_strain(d_t: Length, c: Length) -> Number:
    epsilon_t = 0.003 * ((d_t - c) / c)
    return epsilon_t


@formula("aci.tension_controlled_strain", clauses.REDUCTION)
def tension_controlled_strain(epsilon_ty: Number) -> Number:
    epsilon_tc = epsilon_ty + 0.003
    return epsilon_tc


@formula("aci.reduction", clauses.REDUCTION)
def reduction(phi_c: Number, epsilon_t: Number, epsilon_ty: Number, epsilon_tc: Number) -> Number:
    phi = min(max(phi_c + (0.9 - phi_c) * ((epsilon_t - epsilon_ty) / (epsilon_tc - epsilon_ty)), phi_c), 0.9)
    return phi


@formula("aci.light_load", clauses.REDUCTION_BY_LOAD)
def light_load(f_prime_c: Stress, A_g: Area) -> Force:
    P_n_low = 0.1 * f_prime_c * A_g
    return P_n_low


@formula("aci.balanced_depth", clauses.REDUCTION_BY_LOAD)
def balanced_depth(d_t: Length, epsilon_ty: Number) -> Length:
    c_bal = 0.003 * d_t / (0.003 + epsilon_ty)
    return c_bal


@formula("aci.greatest_reduction", clauses.REDUCTION_BY_LOAD)
def greatest_reduction(phi_c: Number, P_n: Force, P_n_low: Force, P_n_bal: Force) -> Number:
    phi_lim = 0.9 - (0.9 - phi_c) * ((P_n - P_n_low) / (P_n_bal - P_n_low))
    return phi_lim


@formula("aci.lesser_reduction", clauses.REDUCTION_BY_LOAD)
def lesser_reduction(phi_t: Number, phi_lim: Number) -> Number:
    phi = min(phi_t, phi_lim)
    return phi


@formula("strength.design_axial", clauses.DESIGN_STRENGTH, symbols={"P_r": ""})
def design_axial(phi: Number, P_n: Force) -> Force:
    P_r = phi * P_n
    return P_r


@formula("strength.design_moment", clauses.DESIGN_STRENGTH, symbols={"M_r": ""})
def design_moment(phi: Number, M_n: Moment) -> Moment:
    M_r = phi * M_n
    return M_r


@formula("sizing.area", clauses.AXIAL_CAP)
def sizing_area(P_u: Force, f_prime_c: Stress, rho: Number, f_y: Stress) -> Area:
    A_g = P_u / (0.8 * 0.65 * (0.85 * f_prime_c * (1 - rho) + f_y * rho))
    return A_g
