from calcdoc.codes.ec2 import clauses
from calcdoc.sheet.formula import formula, pi, sqrt, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Force, Inertia, Length, Moment, Number, Rigidity, Stress

_IN_N_AND_MM = written_in(NEWTON_MM)


@formula("ec2.equivalent_moment", clauses.NOMINAL_CURVATURE)
def equivalent_moment(M_02: Moment, M_01: Moment) -> Moment:
    M_0e = max(0.6 * M_02 + 0.4 * M_01, 0.4 * M_02)
    return M_0e


@formula("ec2.bar_gyration", clauses.CURVATURE)
def bar_gyration(I_s: Inertia, A_s: Area) -> Length:
    i_s = sqrt(I_s / A_s)
    return i_s


@formula("ec2.curvature_depth", clauses.CURVATURE)
def effective_depth(h: Length, i_s: Length) -> Length:
    d_r = h / 2 + i_s
    return d_r


@formula("ec2.axial_correction", clauses.CURVATURE)
def axial_correction(omega: Number, n: Number) -> Number:
    K_r = min((1 + omega - n) / (1 + omega - 0.4), 1)
    return K_r


@formula("ec2.creep_correction", clauses.CURVATURE, empirical=_IN_N_AND_MM)
def creep_correction(f_ck: Stress, lambda_: Number, phi_ef: Number) -> Number:
    K_phi = max(1 + (0.35 + f_ck / 200 - lambda_ / 150) * phi_ef, 1)
    return K_phi


@formula("ec2.curvature_factor", clauses.NOMINAL_CURVATURE)
def curvature_factor(r_0: Number) -> Number:
    c_r = 10 - 2 * max(r_0, 0)
    return c_r


@formula("ec2.deflection", clauses.CURVATURE)
def deflection(K_r: Number, K_phi: Number, epsilon_yd: Number, d_r: Length, l_0: Length, c_r: Number) -> Length:
    e_2 = K_r * K_phi * epsilon_yd / (0.45 * d_r) * (l_0**2 / c_r)
    return e_2


@formula("ec2.added_moment", clauses.NOMINAL_CURVATURE)
def added_moment(N_Ed: Force, e_2: Length) -> Moment:
    M_2 = N_Ed * e_2
    return M_2


@formula("ec2.second_order_moment", clauses.NOMINAL_CURVATURE)
def braced_envelope(M_02: Moment, M_0e: Moment, M_2: Moment, M_B: Moment, M_i: Moment) -> Moment:
    M_II = max(M_02, M_0e + M_2, abs(M_B) + M_i + M_2 / 2)
    return M_II


@formula("ec2.second_order_moment", clauses.NOMINAL_CURVATURE)
def with_added_moment(M_02: Moment, M_2: Moment) -> Moment:
    M_II = M_02 + M_2
    return M_II


@formula("ec2.elastic_buckling_load")
def elastic_buckling_load(E_cd: Stress, I_c: Inertia, phi_ef: Number, E_s: Stress, I_s: Inertia, l_0: Length) -> Force:
    N_E = pi**2 * (E_cd * I_c / (1 + phi_ef) + E_s * I_s) / l_0**2
    return N_E


@formula("ec2.concrete_share", clauses.NOMINAL_STIFFNESS, empirical=_IN_N_AND_MM)
def concrete_share(f_ck: Stress, n: Number, lambda_: Number, phi_ef: Number) -> Number:
    K_cr = sqrt(f_ck / 20) * min(n * lambda_ / 170, 0.2) / (1 + phi_ef)
    return K_cr


@formula("ec2.rigidity", clauses.NOMINAL_STIFFNESS)
def rigidity(K_cr: Number, E_cd: Stress, I_c: Inertia, E_s: Stress, I_s: Inertia) -> Rigidity:
    EI = K_cr * E_cd * I_c + E_s * I_s
    return EI


@formula("slenderness.critical_load", clauses.MAGNIFIER)
def buckling_load(EI: Rigidity, l_0: Length) -> Force:
    N_B = pi**2 * EI / l_0**2
    return N_B


@formula("ec2.sway_shape_factor", clauses.MAGNIFIER)
def sway_shape_factor(r_0: Number) -> Number:
    c_0 = pi**2 - (pi**2 - 8) * max(r_0, 0)
    return c_0


@formula("slenderness.magnifier", clauses.MAGNIFIER)
def magnifier(c_0: Number, N_B: Force, N_Ed: Force) -> Number:
    delta = 1 + pi**2 / c_0 / (N_B / N_Ed - 1)
    return delta


@formula("ec2.second_order_moment", clauses.MAGNIFIER)
def magnified_between_ends(M_02: Moment, delta: Number, M_0e: Moment) -> Moment:
    M_II = max(M_02, delta * M_0e)
    return M_II


@formula("ec2.second_order_moment", clauses.MAGNIFIER)
def magnified_moment(delta: Number, M_02: Moment) -> Moment:
    M_II = delta * M_02
    return M_II
