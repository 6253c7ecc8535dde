from calcdoc.codes.ec2 import clauses
from calcdoc.sheet.formula import formula, sqrt, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Force, Inertia, Length, Moment, Number, Stress

_IN_N_AND_MM = written_in(NEWTON_MM)


@formula("frame.column_stiffness", clauses.EFFECTIVE_LENGTH)
def column_stiffness(E_cm: Stress, I_c: Inertia, l_c: Length) -> Moment:
    K_c = E_cm * I_c / l_c
    return K_c


@formula("ec2.beam_stiffness", clauses.EFFECTIVE_LENGTH)
def beam_stiffness(E_cm: Stress, I_b: Inertia, l_b: Length) -> Moment:
    K_b = 0.5 * E_cm * I_b / l_b
    return K_b


@formula("frame.stiffness_ratio", clauses.EFFECTIVE_LENGTH)
def stiffness_ratio(sum_K_c: Moment, sum_K_b: Moment) -> Number:
    psi = sum_K_c / sum_K_b
    return psi


@formula("ec2.braced_flexibility", clauses.EFFECTIVE_LENGTH)
def braced_flexibility(psi: Number) -> Number:
    k_e = max(psi / 2, 0.1)
    return k_e


@formula("ec2.sway_flexibility", clauses.EFFECTIVE_LENGTH)
def sway_flexibility(psi: Number) -> Number:
    k_e = max(psi / 6, 0.1)
    return k_e


@formula("ec2.braced_factor", clauses.EFFECTIVE_LENGTH)
def braced_factor(k_1: Number, k_2: Number) -> Number:
    k = 0.5 * sqrt((1 + k_1 / (0.45 + k_1)) * (1 + k_2 / (0.45 + k_2)))
    return k


@formula("ec2.braced_hinged_factor", clauses.EFFECTIVE_LENGTH)
def braced_hinged_factor(k_e: Number) -> Number:
    k = 0.5 * sqrt(2 * (1 + k_e / (0.45 + k_e)))
    return k


@formula("ec2.sway_factor", clauses.EFFECTIVE_LENGTH)
def sway_factor(k_1: Number, k_2: Number) -> Number:
    k = max(sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2)), (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))
    return k


@formula("ec2.sway_hinged_factor", clauses.EFFECTIVE_LENGTH)
def sway_hinged_factor(k_e: Number) -> Number:
    k = max(sqrt(1 + 10 * k_e), 2 * (1 + k_e / (1 + k_e)))
    return k


@formula("ec2.factor_with_leaning")
def factor_with_leaning(k: Number, eta_s: Number) -> Number:
    k_s = k * sqrt(eta_s)
    return k_s


@formula("ec2.effective_length", clauses.EFFECTIVE_LENGTH)
def effective_length(k: Number, l_cl: Length) -> Length:
    l_0 = k * l_cl
    return l_0


@formula("slenderness.ratio", clauses.EFFECTIVE_LENGTH)
def slenderness(l_0: Length, i: Length) -> Number:
    lambda_ = l_0 / i
    return lambda_


@formula("ec2.height_factor", clauses.IMPERFECTION, empirical=_IN_N_AND_MM)
def height_factor(l_cl: Length) -> Number:
    alpha_h = min(max(2 / sqrt(l_cl / 1000), 2 / 3), 1)
    return alpha_h


@formula("ec2.imperfection", clauses.IMPERFECTION)
def imperfection(theta_0: Number, alpha_h: Number, l_0: Length) -> Length:
    e_i = theta_0 * alpha_h * l_0 / 2
    return e_i


@formula("ec2.imperfection_with_leaning")
def imperfection_with_leaning(eta_s: Number, e_i: Length) -> Length:
    e_is = eta_s * e_i
    return e_is


@formula("ec2.imperfection_moment", clauses.IMPERFECTION)
def imperfection_moment(N_Ed: Force, e_i: Length) -> Moment:
    M_i = N_Ed * e_i
    return M_i


@formula("ec2.larger_moment", clauses.NOMINAL_CURVATURE)
def larger_moment(M_A: Moment, M_i: Moment) -> Moment:
    M_02 = M_A + M_i
    return M_02


@formula("ec2.smaller_moment", clauses.NOMINAL_CURVATURE)
def smaller_moment(M_B: Moment, M_i: Moment) -> Moment:
    M_01 = M_B + M_i
    return M_01


@formula("ec2.moment_ratio", clauses.SLENDERNESS_LIMIT)
def moment_ratio(M_01: Moment, M_02: Moment) -> Number:
    r_m = M_01 / M_02
    return r_m


@formula("ec2.relative_axial_force", clauses.SLENDERNESS_LIMIT)
def relative_axial_force(N_Ed: Force, A_c: Area, f_cd: Stress) -> Number:
    n = N_Ed / (A_c * f_cd)
    return n


@formula("ec2.mechanical_ratio", clauses.SLENDERNESS_LIMIT)
def mechanical_ratio(A_s: Area, f_yd: Stress, A_c: Area, f_cd: Stress) -> Number:
    omega = A_s * f_yd / (A_c * f_cd)
    return omega


@formula("ec2.slenderness_limit", clauses.SLENDERNESS_LIMIT)
def limit(omega: Number, r_m: Number, phi_ef: Number, n: Number) -> Number:
    lambda_lim = 20 * sqrt(1 + 2 * omega) * (1.7 - r_m) / ((1 + 0.2 * phi_ef) * sqrt(n))
    return lambda_lim


@formula("slenderness.minimum_eccentricity", clauses.SECTION_MODEL, empirical=_IN_N_AND_MM)
def minimum_eccentricity(h: Length) -> Length:
    e_0 = max(h / 30, 20)
    return e_0


@formula("slenderness.minimum_moment", clauses.SECTION_MODEL)
def minimum_moment(N_Ed: Force, e_0: Length) -> Moment:
    M_min = N_Ed * e_0
    return M_min


@formula("slenderness.design_moment", clauses.SECTION_MODEL)
def design_moment(M_II: Moment, M_min: Moment) -> Moment:
    M_Ed = max(M_II, M_min)
    return M_Ed


@formula("ec2.swayed_moment", clauses.MAGNIFIED_FORCES)
def swayed_moment(M_end: Moment, M_i: Moment) -> Moment:
    M_sw = M_end + M_i
    return M_sw


@formula("slenderness.design_moment", clauses.SECTION_MODEL)
def swayed_design_moment(M_II: Moment, M_sw: Moment, M_min: Moment) -> Moment:
    M_Ed = max(M_II, M_sw, M_min)
    return M_Ed
