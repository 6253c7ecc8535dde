from calcdoc.codes.ec2 import clauses
from calcdoc.sheet.formula import formula, sqrt, written_in
from calcdoc.sheet.units import NEWTON_MM, Area, Force, Length, Moment, Number, Stress

_IN_N_AND_MM = written_in(NEWTON_MM)


@formula("ec2.notional_size", clauses.CREEP)
def notional_size(A_c: Area, u: Length) -> Length:
    h_0 = 2 * A_c / u
    return h_0


@formula("ec2.humidity_factor", clauses.CREEP, empirical=_IN_N_AND_MM)
def humidity_factor(RH: Number, h_0: Length) -> Number:
    phi_rh = 1 + (1 - RH) / (0.1 * h_0 ** (1 / 3))
    return phi_rh


@formula("ec2.humidity_factor", clauses.CREEP, empirical=_IN_N_AND_MM)
def humidity_factor_of_strong_concrete(RH: Number, h_0: Length, f_cm: Stress) -> Number:
    phi_rh = (1 + (1 - RH) / (0.1 * h_0 ** (1 / 3)) * (35 / f_cm) ** 0.7) * (35 / f_cm) ** 0.2
    return phi_rh


@formula("ec2.age_by_cement", clauses.CREEP)
def age_by_cement(t_load: Number, alpha: Number) -> Number:
    t_0 = max(t_load * (9 / (2 + t_load**1.2) + 1) ** alpha, 0.5)
    return t_0


@formula("ec2.creep_coefficient", clauses.CREEP, empirical=_IN_N_AND_MM)
def coefficient(phi_rh: Number, f_cm: Stress, t_0: Number) -> Number:
    phi_0 = phi_rh * (16.8 / sqrt(f_cm)) / (0.1 + t_0**0.2)
    return phi_0


@formula("ec2.lasting_moment", clauses.EFFECTIVE_CREEP)
def lasting_moment(M_qp: Moment, N_qp: Force, e_i: Length) -> Moment:
    M_0Eqp = M_qp + N_qp * e_i
    return M_0Eqp


@formula("ec2.effective_creep", clauses.EFFECTIVE_CREEP)
def by_moments(phi_0: Number, M_0Eqp: Moment, M_02: Moment) -> Number:
    phi_ef = phi_0 * min(M_0Eqp / M_02, 1)
    return phi_ef


@formula("ec2.effective_creep", clauses.EFFECTIVE_CREEP)
def by_axial_forces(phi_0: Number, N_qp: Force, N_Ed: Force) -> Number:
    phi_ef = phi_0 * min(N_qp / N_Ed, 1)
    return phi_ef
