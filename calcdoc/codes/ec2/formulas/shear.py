from calcdoc.codes.ec2 import clauses
from calcdoc.sheet.formula import formula, pi, sqrt, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Force, Length, Number, Stress

_IN_N_AND_MM = written_in(NEWTON_MM)


@formula("ec2.ring_depth")
def ring_depth(D: Length, r_s: Length) -> Length:
    d = min(D / 2 + 2 * r_s / pi, 0.8 * D)
    return d


@formula("ec2.size_factor", clauses.CONCRETE_SHEAR, empirical=_IN_N_AND_MM)
def size_factor(d: Length) -> Number:
    k_d = min(1 + sqrt(200 / d), 2)
    return k_d


@formula("ec2.tension_ratio", clauses.CONCRETE_SHEAR)
def tension_ratio(A_sl: Area, b_w: Length, d: Length) -> Number:
    rho_l = min(A_sl / (b_w * d), 0.02)
    return rho_l


@formula("ec2.basic_shear_stress", clauses.CONCRETE_SHEAR, empirical=_IN_N_AND_MM)
def basic_stress(gamma_c: Number, k_d: Number, rho_l: Number, f_ck: Stress) -> Stress:
    v_c = max(0.18 / gamma_c * k_d * (100 * rho_l * f_ck) ** (1 / 3), 0.035 * k_d**1.5 * sqrt(f_ck))
    return v_c


@formula("ec2.axial_stress", clauses.CONCRETE_SHEAR)
def axial_stress(N_Ed: Force, A_c: Area) -> Stress:
    sigma_cp = N_Ed / A_c
    return sigma_cp


@formula("ec2.cracked_share", clauses.CONCRETE_SHEAR, empirical=_IN_N_AND_MM)
def cracked_share(f_ck: Stress) -> Number:
    nu = 0.6 * (1 - f_ck / 250)
    return nu


@formula("ec2.concrete_shear", clauses.CONCRETE_SHEAR)
def concrete(v_c: Stress, sigma_cp: Stress, f_cd: Stress, nu: Number, b_w: Length, d: Length) -> Force:
    V_Rd_c = min(v_c + 0.15 * min(sigma_cp, 0.2 * f_cd), 0.5 * nu * f_cd) * b_w * d
    return V_Rd_c


@formula("ec2.strut_share", clauses.LINK_SHEAR)
def strut_share(sigma_cp: Stress, f_cd: Stress) -> Number:
    alpha_cw = max(2.5 * (1 - sigma_cp / f_cd), 0)
    return alpha_cw


@formula("ec2.hoop_area")
def hoop_area(A_t: Area) -> Area:
    A_sw = pi / 2 * A_t
    return A_sw


@formula("ec2.strut_slope", clauses.LINK_SHEAR)
def strut_slope(
    alpha_cw: Number, b_w: Length, s: Length, nu: Number, f_cd: Stress, A_sw: Area, f_ywd: Stress, t_max: Number
) -> Number:
    t = min(sqrt(max(alpha_cw * b_w * s * nu * f_cd / (A_sw * f_ywd) - 1, 1)), t_max)
    return t


@formula("shear.steel", clauses.LINK_SHEAR)
def links(A_sw: Area, s: Length, d: Length, f_ywd: Stress, t: Number) -> Force:
    V_Rd_s = A_sw / s * 0.9 * d * f_ywd * t
    return V_Rd_s


@formula("ec2.strut_shear", clauses.LINK_SHEAR)
def struts(alpha_cw: Number, b_w: Length, d: Length, nu: Number, f_cd: Stress, t: Number) -> Force:
    V_Rd_max = alpha_cw * b_w * 0.9 * d * nu * f_cd / (t + 1 / t)
    return V_Rd_max


@formula("shear.design_strength", clauses.LINK_SHEAR)
def resistance(V_Rd_c: Force, V_Rd_s: Force, V_Rd_max: Force) -> Force:
    V_Rd = max(V_Rd_c, min(V_Rd_s, V_Rd_max))
    return V_Rd


@formula("shear.minimum_steel", clauses.SHEAR_LINKS, empirical=_IN_N_AND_MM)
def least_links(f_ck: Stress, f_ywk: Stress, b_w: Length, s: Length) -> Area:
    A_sw_min = 0.08 * sqrt(f_ck) / f_ywk * b_w * s
    return A_sw_min
