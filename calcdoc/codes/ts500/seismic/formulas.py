from calcdoc.codes.ts500.seismic import clauses
from calcdoc.sheet.formula import formula, pi, sqrt, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Force, Length, Moment, Number, Percent, Stress

_IN_MM = written_in(NEWTON_MM)


@formula("ts.seismic.coefficient", clauses.SECOND_ORDER)
def stability_coefficient(Delta_i: Length, sum_W: Force, V_i: Force, h_i: Length) -> Number:
    theta = Delta_i * sum_W / (V_i * h_i)
    return theta


@formula("ts.seismic.coefficient_limit", clauses.SECOND_ORDER)
def coefficient_limit(D_o: Number, R_b: Number) -> Number:
    theta_lim = 0.12 * D_o / (0.5 * R_b)
    return theta_lim


@formula("ts.seismic.second_order_factor", clauses.SECOND_ORDER)
def second_order_factor(R_b: Number, theta: Number, D_o: Number) -> Number:
    beta_II = 0.88 + 0.5 * R_b * theta / D_o
    return beta_II


@formula("ts.seismic.axial_limit", clauses.SIZE)
def axial_limit(A_c: Area, f_ck: Stress) -> Force:
    N_max = 0.4 * A_c * f_ck
    return N_max


@formula("seismic.end_zone", clauses.END_ZONES, empirical=_IN_MM)
def end_zone(l_n: Length, b_max: Length) -> Length:
    l_o = max(l_n / 6, 1.5 * b_max, 500)
    return l_o


@formula("ts.seismic.cantilever_zone", clauses.END_ZONES)
def cantilever_zone(l_o: Length, b_max: Length) -> Length:
    l_base = max(l_o, 2 * b_max)
    return l_base


@formula("seismic.end_spacing_limit", clauses.END_ZONES, empirical=_IN_MM)
def end_spacing_limit(b_min: Length, phi_min: Length) -> Length:
    s_max = min(b_min / 3, 6 * phi_min, 150)
    return s_max


@formula("seismic.end_spacing_limit", clauses.LIMITED, empirical=_IN_MM)
def limited_spacing_limit(b_min: Length, phi_min: Length) -> Length:
    s_max = min(b_min / 3, 8 * phi_min, 150)
    return s_max


@formula("ts.seismic.pitch_limit", clauses.END_ZONES, empirical=_IN_MM)
def pitch_limit(b_c: Length) -> Length:
    s_max = min(b_c / 5, 80)
    return s_max


@formula("seismic.middle_spacing_limit", clauses.MIDDLE_ZONE, empirical=_IN_MM)
def middle_spacing_limit(b_min: Length) -> Length:
    s_max = min(b_min / 2, 200)
    return s_max


@formula("ts.seismic.lap_spacing_limit", clauses.LAPS, empirical=_IN_MM)
def lap_spacing_limit(b_min: Length) -> Length:
    s_max = min(b_min / 3, 150)
    return s_max


@formula("ts.seismic.hoop_side", clauses.END_ZONES)
def hoop_side(b: Length, c_c: Length, phi_w: Length) -> Length:
    b_k = b - 2 * c_c - phi_w
    return b_k


@formula("seismic.hoop_ratio", clauses.END_ZONES)
def hoop_ratio(k_h: Number, A_c: Area, A_core: Area, f_ck: Stress, f_ywk: Stress) -> Percent:
    rho_req = k_h * max(0.3 * (A_c / A_core - 1), 0.075) * (f_ck / f_ywk)
    return rho_req


@formula("seismic.hoop_area", clauses.END_ZONES)
def hoop_area(rho_req: Percent, s_end: Length, b_k: Length) -> Area:
    A_sh_req = rho_req * s_end * b_k
    return A_sh_req


@formula("seismic.core_area", clauses.END_ZONES)
def ring_core_area(b_c: Length) -> Area:
    A_core = pi * b_c**2 / 4
    return A_core


@formula("seismic.hoop_ratio", clauses.END_ZONES)
def ring_ratio(k_h: Number, A_c: Area, A_core: Area, f_ck: Stress, f_ywk: Stress) -> Percent:
    rho_req = k_h * max(0.45 * (A_c / A_core - 1), 0.12) * (f_ck / f_ywk)
    return rho_req


@formula("ts.seismic.ring_provided", clauses.END_ZONES)
def ring_provided(A_t: Area, b_c: Length, phi_w: Length, s_end: Length) -> Percent:
    rho_s = 4 * A_t * (b_c - phi_w) / (b_c**2 * s_end)
    return rho_s


@formula("ts.seismic.hinge_moment", clauses.HINGE_MOMENTS)
def hinge_moment(M_r: Moment) -> Moment:
    M_p = 1.4 * M_r
    return M_p


@formula("seismic.design_shear", clauses.DESIGN_SHEAR)
def design_shear(V_p: Force, V_d: Force) -> Force:
    V_e = max(V_p, V_d)
    return V_e


@formula("seismic.design_shear", clauses.DESIGN_SHEAR)
def shear_within_overstrength(V_p: Force, V_D: Force, V_d: Force) -> Force:
    V_e = max(min(V_p, V_D), V_d)
    return V_e


@formula("ts.seismic.greatest_shear", clauses.SHEAR_LIMITS, empirical=_IN_MM)
def greatest_shear(A_w: Area, f_ck: Stress) -> Force:
    V_max = 0.85 * A_w * sqrt(f_ck)
    return V_max


@formula("seismic.joint_strength", clauses.JOINT_SHEAR, empirical=_IN_MM)
def joint_strength(gamma_j: Number, b_j: Length, h_j: Length, f_ck: Stress) -> Force:
    V_max = gamma_j * b_j * h_j * sqrt(f_ck)
    return V_max


@formula("ts.seismic.share", clauses.WEAK_COLUMNS)
def strong_share(V_is: Force, V_ik: Force) -> Number:
    alpha_i = V_is / V_ik
    return alpha_i
