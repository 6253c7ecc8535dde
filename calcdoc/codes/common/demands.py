"""The pairs of moments at which strength is checked."""

from calcdoc.codes.outcomes import AxisOutcome, Demand, Loading
from calcdoc.mechanics.geometry import in_axes_at


def strength_demands(loading: Loading, symmetric: bool) -> list[Demand]:
    """Each end; the magnified larger moments together; and each axis's minimum beside the other's larger moment."""
    load, x, y, _ = loading
    assert x.after_sway is not None
    assert y.after_sway is not None
    pairs = [(x.after_sway.top, y.after_sway.top, "top"), (x.after_sway.bottom, y.after_sway.bottom, "bottom")]
    if x.middle is not None or y.middle is not None:
        pairs += [(mx, my, "middle") for mx in between_ends(x, symmetric) for my in between_ends(y, symmetric)]
    at_sections = len(pairs)
    if x.magnified or y.magnified or x.least or y.least:
        larger_x, larger_y = worse_signs(x, symmetric), worse_signs(y, symmetric)
        together = x.magnified or y.magnified
        if together:
            pairs += [(mx, my, "magnified") for mx in larger_x for my in larger_y]
        signs = (1,) if symmetric else (1, -1)
        if x.least and not (symmetric and x.least <= abs(x.larger) and (together or not y.larger)):
            pairs += [(sign * x.least, my, "minimum_x") for sign in signs for my in larger_y]
        if y.least and not (symmetric and y.least <= abs(y.larger) and (together or not x.larger)):
            pairs += [(mx, sign * y.least, "minimum_y") for sign in signs for mx in larger_x]
    demands = [Demand(load.axial, mx, my, place) for mx, my, place in pairs]
    if load.least_axial != load.axial:
        demands += [Demand(load.least_axial, mx, my, f"{place}_least_axial") for mx, my, place in pairs[:at_sections]]
    return demands


def between_ends(outcome: AxisOutcome, symmetric: bool) -> tuple[float, ...]:
    """The moments that may meet a peak about either axis. Where along the column that lies is not known."""
    assert outcome.after_sway is not None
    moments = (*outcome.after_sway, outcome.middle or 0.0)
    return (max(moments, key=abs),) if symmetric else tuple(dict.fromkeys((min(moments), max(moments))))


def worse_signs(outcome: AxisOutcome, symmetric: bool) -> tuple[float, ...]:
    """The larger moment with each sign that it may take."""
    if symmetric or not outcome.larger or outcome.after_sway is None:
        return (outcome.larger,)
    either_end = outcome.after_sway.top == -outcome.after_sway.bottom or outcome.middle is not None
    return (outcome.larger, -outcome.larger) if outcome.magnified or either_end else (outcome.larger,)


def moments_about(angle: float, moment_x: float, moment_y: float) -> tuple[float, float]:
    """About axes turned anticlockwise. Mx and My are the axial force times its y and its x."""
    about_y, about_x = in_axes_at(angle, moment_y, moment_x)
    # Round-off would otherwise pass for a moment with a sign.
    noise = 1e-9 * (abs(moment_x) + abs(moment_y))
    return about_x if abs(about_x) > noise else 0.0, about_y if abs(about_y) > noise else 0.0


def about_x_and_y(turned: Demand, angle: float) -> Demand:
    place = f"{turned.place}_turned" if turned.place.endswith(("_x", "_y")) else turned.place
    return Demand(turned.axial, *moments_about(-angle, turned.moment_x, turned.moment_y), place)
