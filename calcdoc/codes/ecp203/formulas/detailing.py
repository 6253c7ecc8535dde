from calcdoc.codes.ecp203 import clauses
from calcdoc.codes.ecp203.constants import by_units
from calcdoc.sheet.formula import BY_EDITION, formula, pi, sqrt
from calcdoc.sheet.units import Area, Length, Number, Percent, Stress


@formula("ecp.least_short_ratio", clauses.STEEL_RATIO)
def least_short_ratio(A_c_req: Area, A_c: Area) -> Percent:
    mu_min = max(0.008 * min(A_c_req / A_c, 1), 0.006)
    return mu_min


@formula("ecp.least_slender_ratio", clauses.STEEL_RATIO)
def least_slender_ratio(lambda_b: Number) -> Percent:
    mu_min = (0.25 + 0.052 * lambda_b) / 100
    return mu_min


@formula("ecp.least_slender_ratio", clauses.STEEL_RATIO)
def least_ratio_by_gyration(lambda_i: Number) -> Percent:
    mu_min = (0.25 + 0.015 * lambda_i) / 100
    return mu_min


@formula("ecp.circle_slenderness", clauses.SHORT_COLUMN)
def circle_slenderness(lambda_D: Number) -> Number:
    lambda_i = lambda_D / 0.25
    return lambda_i


@formula("ecp.least_spiral_column_ratio", clauses.SPIRAL)
def least_spiral_column_ratio(A_k: Area, A_c: Area) -> Percent:
    mu_min = max(0.01, 0.012 * (A_k / A_c))
    return mu_min


@formula("detailing.least_gap", clauses.BAR_GAP)
def least_gap(phi_max: Length, d_agg: Length) -> Length:
    s_min = max(phi_max, 1.5 * d_agg)
    return s_min


@formula("detailing.tie_spacing_limit", clauses.TIES, empirical=by_units(c=(200, 20)))
def tie_spacing_limit(phi_min: Length, c: Number = BY_EDITION) -> Length:
    s_max = min(15 * phi_min, c)
    return s_max


@formula("ecp.least_tie", clauses.TIES, empirical=by_units(c=(8, 0.8)))
def least_tie(phi_max: Length, c: Number = BY_EDITION) -> Length:
    phi_st_min = max(phi_max / 4, c)
    return phi_st_min


@formula("ecp.tie_length", clauses.TIE_VOLUME)
def rectangle_tie_length(n_1: Number, t_k: Length, n_2: Number, b_k: Length) -> Length:
    L_st = n_1 * t_k + n_2 * b_k
    return L_st


@formula("ecp.tie_length", clauses.TIE_VOLUME)
def circle_tie_length(D_k: Length) -> Length:
    L_st = pi * D_k
    return L_st


@formula("ecp.tie_ratio", clauses.TIE_VOLUME)
def tie_ratio(A_t: Area, L_st: Length, A_c: Area, s: Length) -> Percent:
    mu_st = A_t * L_st / (A_c * s)
    return mu_st


@formula("ecp.spiral_ratio", clauses.SPIRAL)
def spiral_ratio(V_sp: Area, A_k: Area) -> Percent:
    mu_sp = V_sp / A_k
    return mu_sp


@formula("ecp.least_spiral_ratio", clauses.SPIRAL)
def least_spiral_ratio(f_cu: Stress, f_yp: Stress, A_c: Area, A_k: Area) -> Percent:
    mu_sp_min = 0.36 * (f_cu / f_yp) * (A_c / A_k - 1)
    return mu_sp_min


@formula("ecp.bond_stress", clauses.ANCHORAGE, empirical=by_units(c=(0.3, 0.95)))
def bond_stress(f_cu: Stress, gamma_c: Number, c: Number = BY_EDITION) -> Stress:
    f_bu = c * sqrt(f_cu / gamma_c)
    return f_bu


@formula("ecp.anchorage", clauses.ANCHORAGE, empirical=by_units(c=(300, 30)))
def anchorage(f_y: Stress, gamma_s: Number, f_bu: Stress, phi_max: Length, c: Number = BY_EDITION) -> Length:
    L_d = max(0.75 * f_y * phi_max / (4 * gamma_s * f_bu), 40 * phi_max, c)
    return L_d


@formula("detailing.lap_needed", clauses.LAPS)
def tension_lap(L_d: Length) -> Length:
    l_lap = 1.3 * L_d
    return l_lap
