"""Formulas of geometry and statics, which belong to no code."""

from calcdoc.sheet.formula import formula, pi, sqrt
from calcdoc.sheet.units import Area, Force, Inertia, Length, Moment, Number, Percent, Stress


@formula("section.gross_area")
def rectangle_area(b: Length, h: Length) -> Area:
    A_g = b * h
    return A_g


@formula("section.gross_area")
def circle_area(D: Length) -> Area:
    A_g = pi * D**2 / 4
    return A_g


@formula("section.gross_inertia")
def rectangle_inertia(b: Length, h: Length) -> Inertia:
    I_g = b * h**3 / 12
    return I_g


@formula("section.gross_inertia")
def circle_inertia(D: Length) -> Inertia:
    I_g = pi * D**4 / 64
    return I_g


@formula("section.steel_inertia")
def bars_inertia(n_b: Number, A_b: Area, y: Length) -> Inertia:
    I_se = n_b * A_b * y**2
    return I_se


@formula("section.gyration")
def radius_of_gyration(I_g: Inertia, A_g: Area) -> Length:
    r = sqrt(I_g / A_g)
    return r


@formula("section.gyration")
def rectangle_gyration(h: Length) -> Length:
    r = 0.3 * h
    return r


@formula("section.gyration")
def circle_gyration(D: Length) -> Length:
    r = 0.25 * D
    return r


@formula("section.steel_ratio")
def steel_ratio(A_st: Area, A_g: Area) -> Percent:
    rho = A_st / A_g
    return rho


@formula("frame.beam_inertia")
def beam_inertia(f_T: Number, b_w: Length, h_b: Length) -> Inertia:
    I_b = f_T * (b_w * h_b**3 / 12)
    return I_b


@formula("shear.from_moments")
def shear_from_moments(M_top: Moment, M_bot: Moment, l_u: Length) -> Force:
    V_u = abs(M_top - M_bot) / l_u
    return V_u


@formula("shear.added_by_sway")
def difference_added_by_sway(M_top: Moment, M_bot: Moment, M_top_I: Moment, M_bot_I: Moment) -> Moment:
    Delta_M = abs(M_top - M_bot) - abs(M_top_I - M_bot_I)
    return Delta_M


@formula("shear.given_and_from_moments")
def shear_given_and_from_moments(V_0: Force, Delta_M: Moment, l_u: Length) -> Force:
    V_u = abs(V_0) + Delta_M / l_u
    return V_u


@formula("shear.with_span_load")
def shear_with_span_load(V_0: Force, M_f: Moment, l_u: Length) -> Force:
    V_u = V_0 + 4 * abs(M_f) / l_u
    return V_u


@formula("shear.least_by_statics")
def least_shear(M_top: Moment, M_bot: Moment, M_f: Moment, l_c: Length) -> Force:
    V_u = (abs(M_top - M_bot) + 2 * abs(M_f)) / l_c
    return V_u


@formula("shear.from_deflection")
def deflection_shear(M_defl: Moment, l_defl: Length) -> Force:
    V_2 = pi * M_defl / l_defl
    return V_2


@formula("shear.with_deflection")
def shear_with_deflection(V_1: Force, V_2: Force) -> Force:
    V_u = V_1 + V_2
    return V_u


@formula("shear.with_deflection")
def share_of_deflection_shear(V_1: Force, V_2: Force, V_1_r: Force) -> Force:
    V_u = V_1 * (1 + V_2 / V_1_r)
    return V_u


@formula("shear.resultant_of_parts")
def resultant_of_parts(V_1_x: Force, V_1_y: Force) -> Force:
    V_1_r = sqrt(V_1_x**2 + V_1_y**2)
    return V_1_r


@formula("shear.resultant")
def resultant_shear(V_ux: Force, V_uy: Force) -> Force:
    V_u = sqrt(V_ux**2 + V_uy**2)
    return V_u


@formula("span.peak_moment")
def peak_moment(M_top: Moment, M_bot: Moment, M_f: Moment) -> Moment:
    M_mid = (M_top + M_bot) / 2 + M_f + (M_top - M_bot) ** 2 / (16 * M_f)
    return M_mid


@formula("span.mid_height_moment")
def mid_height_moment(M_top: Moment, M_bot: Moment, M_f: Moment) -> Moment:
    M_mid = (M_top + M_bot) / 2 + M_f
    return M_mid


@formula("storey.drift_ratio")
def drift_ratio(sum_P_u: Force, Delta_o: Length, V_us: Force, l_c: Length) -> Number:
    theta = sum_P_u * Delta_o / (V_us * l_c)
    return theta


@formula("storey.magnifier_by_drift")
def magnifier_by_drift(theta: Number) -> Number:
    delta_s = 1 / (1 - theta)
    return delta_s


@formula("storey.moment_with_magnifier")
def moment_with_magnifier(M_ns: Moment, delta_s: Number, M_s: Moment) -> Moment:
    M = M_ns + delta_s * M_s
    return M


@formula("cantilever.swaying_moment")
def swaying_gravity_moment(M_ns_top: Moment, M_ns_bot: Moment) -> Moment:
    M_g = min(abs(M_ns_bot + M_ns_top / 2), abs(M_ns_bot))
    return M_g


@formula("cantilever.base_moment")
def base_moment_with_gravity_sway(M_bot_s: Moment, delta_g: Number, M_g: Moment) -> Moment:
    M_bot = M_bot_s + (delta_g - 1) * M_g
    return M_bot


@formula("detailing.steel_at_laps")
def steel_at_laps(p_lap: Number, rho: Percent) -> Percent:
    rho_lap = (1 + p_lap) * rho
    return rho_lap


@formula("shear.tie_area")
def tie_area(n_t: Number, A_t: Area) -> Area:
    A_v = n_t * A_t
    return A_v


@formula("strength.block_force")
def block_force(f_b: Stress, A_cc: Area) -> Force:
    C_c = f_b * A_cc
    return C_c


@formula("strength.resultant_moment")
def resultant_moment(M_x: Moment, M_y: Moment) -> Moment:
    M = sqrt(M_x**2 + M_y**2)
    return M


@formula("strength.axial_ratio")
def axial_ratio(P_u: Force, P_r: Force) -> Number:
    U = P_u / P_r
    return U


@formula("strength.moment_ratio")
def moment_ratio(M_u: Moment, M_r: Moment) -> Number:
    U = M_u / M_r
    return U
