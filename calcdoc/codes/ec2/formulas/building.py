from calcdoc.codes.ec2 import clauses
from calcdoc.sheet.formula import formula
from calcdoc.sheet.units import Force, Inertia, Length, Number, Stress


@formula("ec2.wall_inertia")
def wall_inertia(t_w: Length, l_w: Length) -> Inertia:
    I_w = t_w * l_w**3 / 12
    return I_w


@formula("ec2.building_load")
def design_load(F_k: Force) -> Force:
    F_V = 1.5 * F_k
    return F_V


@formula("ec2.negligible_load", clauses.BUILDING)
def negligible_load(k_V: Number, n_s: Number, E_cd: Stress, sum_I_w: Inertia, L: Length) -> Force:
    F_lim = k_V * (n_s / (n_s + 1.6)) * E_cd * sum_I_w / L**2
    return F_lim


@formula("ec2.walls_ratio", clauses.NEGLIGIBLE_SWAY)
def walls_ratio(F_V: Force, F_lim: Force) -> Number:
    theta = F_V / (10 * F_lim)
    return theta


@formula("ec2.storey_magnifier", clauses.MAGNIFIED_FORCES)
def magnifier(theta: Number) -> Number:
    delta_s = 1 / (1 - theta)
    return delta_s


@formula("ec2.leaning_factor")
def leaning_factor(sum_N_held: Force, sum_N_own: Force) -> Number:
    eta_s = max(sum_N_held / sum_N_own, 1)
    return eta_s
