from calcdoc.codes.ec2 import clauses
from calcdoc.sheet.formula import formula, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Force, Length, Number, Stress

_IN_N_AND_MM = written_in(NEWTON_MM)


@formula("ec2.least_steel", clauses.BARS)
def least_steel(N_Ed: Force, f_yd: Stress, A_c: Area) -> Area:
    A_s_min = max(0.1 * N_Ed / f_yd, 0.002 * A_c)
    return A_s_min


@formula("detailing.least_gap", clauses.BAR_SPACING, empirical=_IN_N_AND_MM)
def least_gap(phi_max: Length, d_agg: Length) -> Length:
    s_min = max(phi_max, d_agg + 5, 20)
    return s_min


@formula("ec2.least_link", clauses.LINKS, empirical=_IN_N_AND_MM)
def least_link(phi_max: Length) -> Length:
    phi_w_min = max(phi_max / 4, 6)
    return phi_w_min


@formula("detailing.tie_spacing_limit", clauses.LINKS, empirical=_IN_N_AND_MM)
def link_spacing_limit(phi_min: Length, b_min: Length) -> Length:
    s_max = min(20 * phi_min, b_min, 400)
    return s_max


@formula("ec2.end_spacing_limit", clauses.LINKS)
def end_spacing_limit(s_max: Length) -> Length:
    s_end_max = 0.6 * s_max
    return s_end_max


@formula("ec2.nominal_cover", clauses.COVER, empirical=_IN_N_AND_MM)
def nominal_cover(c_b: Length, c_dur: Length, Delta_c_dev: Length) -> Length:
    c_nom = max(c_b, c_dur, 10) + Delta_c_dev
    return c_nom


@formula("ec2.bond_strength", clauses.BOND)
def bond_strength(f_ctd: Stress) -> Stress:
    f_bd = 2.25 * f_ctd
    return f_bd


@formula("ec2.bond_strength", clauses.BOND, empirical=_IN_N_AND_MM)
def large_bar_bond_strength(phi_max: Length, f_ctd: Stress) -> Stress:
    f_bd = 2.25 * ((132 - phi_max) / 100) * f_ctd
    return f_bd


@formula("ec2.anchorage", clauses.ANCHORAGE)
def anchorage(phi_max: Length, f_yd: Stress, f_bd: Stress) -> Length:
    l_b_rqd = phi_max * f_yd / (4 * f_bd)
    return l_b_rqd


@formula("detailing.lap_needed", clauses.LAPS, empirical=_IN_N_AND_MM)
def lap(alpha_6: Number, l_b_rqd: Length, phi_max: Length) -> Length:
    l_lap = max(alpha_6 * l_b_rqd, 15 * phi_max, 200)
    return l_lap


@formula("ec2.lap_links", clauses.LAP_LINKS)
def lap_links(l_lap: Length, s_end: Length, A_t: Area) -> Area:
    sum_A_t = 2 * l_lap / (3 * s_end) * A_t
    return sum_A_t
