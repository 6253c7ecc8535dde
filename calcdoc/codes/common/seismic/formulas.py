"""Statics and geometry of hinges, joints and cores, which belong to no code."""

from calcdoc.sheet.formula import formula, pi, sqrt
from calcdoc.sheet.units import Area, Force, Length, Moment, Number, Stress


@formula("seismic.core_side")
def core_side(b: Length, c_c: Length) -> Length:
    b_c = b - 2 * c_c
    return b_c


@formula("seismic.core_area")
def core_area(b: Length, h: Length, c_c: Length) -> Area:
    A_core = (b - 2 * c_c) * (h - 2 * c_c)
    return A_core


@formula("seismic.side_ratio")
def side_ratio(b_min: Length, b_max: Length) -> Number:
    r_b = b_min / b_max
    return r_b


@formula("seismic.share")
def share_of_beams(M_own: Moment, M_other: Moment) -> Number:
    k_s = M_own / (M_own + M_other)
    return k_s


@formula("seismic.end_moment")
def end_moment(M_hinge: Moment, k_s: Number, sum_M_b: Moment) -> Moment:
    M_end = min(M_hinge, k_s * sum_M_b)
    return M_end


@formula("seismic.hinge_shear")
def hinge_shear(M_top: Moment, M_bot: Moment, l_u: Length) -> Force:
    V_e = (M_top + M_bot) / l_u
    return V_e


@formula("seismic.equivalent_side")
def equivalent_side(D: Length) -> Length:
    h_j = D * sqrt(pi) / 2
    return h_j


@formula("seismic.joint_width")
def joint_width(b_col: Length, b_w: Length, h_j: Length, e_b: Length) -> Length:
    b_j = min(b_w + h_j, b_col - 2 * e_b)
    return b_j


@formula("seismic.bars_pull")
def bars_pull(k_y: Number, f_y: Stress, A_s: Area) -> Force:
    T_b = k_y * f_y * A_s
    return T_b


@formula("seismic.column_shear")
def column_shear(sum_M_b: Moment, l_c: Length, l_other: Length) -> Force:
    V_col = 2 * sum_M_b / (l_c + l_other)
    return V_col


@formula("seismic.joint_shear")
def joint_shear(T_top: Force, T_bot: Force, V_col: Force) -> Force:
    V_j = T_top + T_bot - V_col
    return V_j
