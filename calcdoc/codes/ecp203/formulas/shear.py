from calcdoc.codes.ecp203 import clauses
from calcdoc.codes.ecp203.constants import by_units
from calcdoc.sheet.formula import BY_EDITION, formula, sqrt
from calcdoc.sheet.units import Area, Force, Length, Number, Stress


@formula("ecp.shear_stress", clauses.SHEAR)
def shear_stress(Q_u: Force, b_w: Length, d: Length) -> Stress:
    q_u = Q_u / (b_w * d)
    return q_u


@formula("ecp.compression_factor", clauses.SHEAR, empirical=by_units(c=(0.07, 0.007)))
def compression_factor(P_u: Force, A_c: Area, c: Number = BY_EDITION) -> Number:
    delta_c = min(1 + c * (P_u / A_c), 1.5)
    return delta_c


@formula("ecp.tension_factor", clauses.SHEAR_IN_TENSION, empirical=by_units(c=(0.3, 0.03)))
def tension_factor(T_u: Force, A_c: Area, c: Number = BY_EDITION) -> Number:
    delta_t = max(1 - c * (T_u / A_c), 0)
    return delta_t


@formula("ecp.concrete_shear", clauses.CONCRETE_SHEAR, empirical=by_units(c=(0.24, 0.75)))
def concrete_stress(delta_c: Number, f_cu: Stress, gamma_c: Number, c: Number = BY_EDITION) -> Stress:
    q_cu = c * delta_c * sqrt(f_cu / gamma_c)
    return q_cu


@formula("ecp.greatest_shear", clauses.SHEAR, empirical=by_units(c=(0.7, 2.2), ceiling=(4, 40)))
def greatest_stress(f_cu: Stress, gamma_c: Number, c: Number = BY_EDITION, ceiling: Number = BY_EDITION) -> Stress:
    q_u_max = min(c * sqrt(f_cu / gamma_c), ceiling)
    return q_u_max


@formula("ecp.steel_shear", clauses.SHEAR)
def steel_stress(A_st: Area, f_yst: Stress, gamma_s: Number, b_w: Length, s: Length) -> Stress:
    q_su = A_st * f_yst / (gamma_s * b_w * s)
    return q_su


@formula("ecp.shear_resistance", clauses.SHEAR)
def resistance(q_cu: Stress, q_su: Stress, q_u_max: Stress) -> Stress:
    q_r = min(max(q_cu, q_cu / 2 + q_su), q_u_max)
    return q_r


@formula("shear.minimum_steel", clauses.SHEAR, empirical=by_units(c=(0.4, 4)))
def minimum_steel(b_w: Length, s: Length, f_yst: Stress, c: Number = BY_EDITION) -> Area:
    A_st_min = c * b_w * s / f_yst
    return A_st_min


@formula("ecp.uncracked_shear", clauses.UNCRACKED_SHEAR, empirical=by_units(c=(0.16, 0.5)))
def uncracked_stress(f_cu: Stress, gamma_c: Number, c: Number = BY_EDITION) -> Stress:
    q_cu = c * sqrt(f_cu / gamma_c)
    return q_cu


@formula("ecp.uncracked_shear", clauses.SHEAR_IN_TENSION, empirical=by_units(c=(0.16, 0.5)))
def uncracked_stress_in_tension(delta_t: Number, f_cu: Stress, gamma_c: Number, c: Number = BY_EDITION) -> Stress:
    q_cu = c * delta_t * sqrt(f_cu / gamma_c)
    return q_cu


@formula("ecp.cracked_shear", clauses.CRACKED_SHEAR, empirical=by_units(c=(0.12, 0.375)))
def cracked_stress(delta_c: Number, f_cu: Stress, gamma_c: Number, c: Number = BY_EDITION) -> Stress:
    q_cr = c * delta_c * sqrt(f_cu / gamma_c)
    return q_cr


@formula("ecp.greatest_shear", clauses.GREATEST_SHEAR, empirical=by_units(c=(0.7, 2.2), ceiling=(4.4, 44)))
def greatest_stress_2020(f_cu: Stress, gamma_c: Number, c: Number = BY_EDITION, ceiling: Number = BY_EDITION) -> Stress:
    q_u_max = min(c * sqrt(f_cu / gamma_c), ceiling)
    return q_u_max


@formula("ecp.shear_resistance", clauses.SHEAR_WITH_TIES)
def cracked_resistance(q_cu: Stress, q_cr: Stress, q_su: Stress, q_u_max: Stress) -> Stress:
    q_r = min(max(q_cu, q_cr + q_su), q_u_max)
    return q_r


@formula("shear.minimum_steel", clauses.LEAST_TIES, empirical=by_units(c=(0.4, 4)))
def minimum_ribbed_steel(b_w: Length, s: Length, f_yst: Stress, c: Number = BY_EDITION) -> Area:
    A_st_min = max(c / f_yst, 0.001) * b_w * s
    return A_st_min


@formula("shear.minimum_steel", clauses.LEAST_TIES, empirical=by_units(c=(0.4, 4)))
def minimum_plain_steel(b_w: Length, s: Length, f_yst: Stress, c: Number = BY_EDITION) -> Area:
    A_st_min = max(c / f_yst, 0.0015) * b_w * s
    return A_st_min
