from calcdoc.codes.ecp203.seismic import clauses
from calcdoc.sheet.formula import formula, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Length, Number, Percent, Stress

_IN_MM = written_in(NEWTON_MM)


@formula("seismic.end_zone", clauses.END_ZONE, empirical=_IN_MM)
def end_zone(H_o: Length, b_max: Length) -> Length:
    l_o = max(H_o / 6, b_max, 500)
    return l_o


@formula("seismic.end_spacing_limit", clauses.LIMITED, empirical=_IN_MM)
def end_spacing_limit(n_d: Number, phi_min: Length, phi_st: Length, b_min: Length) -> Length:
    s_o = min(n_d * phi_min, 24 * phi_st, b_min / 2, 150)
    return s_o


@formula("seismic.middle_spacing_limit", clauses.LIMITED, empirical=_IN_MM)
def middle_spacing_limit(s_o: Length) -> Length:
    s_max = min(2 * s_o, 200)
    return s_max


@formula("seismic.hoop_ratio", clauses.HOOP_AREA)
def hoop_ratio(A_c: Area, A_core: Area, f_cu: Stress, f_yst: Stress) -> Percent:
    rho_req = max(0.313 * (A_c / A_core - 1), 0.1) * ((f_cu / 1.5) / (f_yst / 1.15))
    return rho_req


@formula("seismic.hoop_area", clauses.HOOP_AREA)
def hoop_area(rho_req: Percent, s_end: Length, b_c: Length) -> Area:
    A_sh_req = rho_req * s_end * b_c
    return A_sh_req
