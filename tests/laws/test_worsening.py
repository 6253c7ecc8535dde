"""What makes a column worse never turns its failure into a pass. Each column is loaded until it just fails."""

import calcdoc
from calcdoc.checks.columns.turned_axes import needs_turning
from calcdoc.codes.registry import EDITIONS
from tests.laws.comparing import as_file
from tests.laws.projects import (
    AXES,
    DIRECTIONS,
    calculated,
    changed,
    every_code,
    kN,
    loads_of,
    projects,
    result_of,
    scale_loads,
    times,
)

# Shear is judged apart: under the same end moments a longer column has less of it.
BENDING = ("strength", "stability", "gravity_stability", "second_order_limit")


def statuses(result):
    checks = (*result["columns"]["C"]["checks"].items(), *result["storeys"]["G"]["checks"].items())
    return {check["status"] for name, check in checks if name in BENDING}


def just_failing(project):
    """Within 0.5 % of the load at which it fails. None if it fails under any load."""
    passing, failing = 0.1, 8.0
    for _ in range(10):
        factor = (passing * failing) ** 0.5
        if "fail" in statuses(result_of(changed(project, scale_loads, factor))):
            failing = factor
        else:
            passing = factor
    return changed(project, scale_loads, failing) if passing > 0.1 and failing < 8 else None


def _framings(project, axes=AXES):
    column = project["columns"]["C"]
    return [column[axis] for axis in axes if isinstance(column[axis], dict)]


def _leans(framing):
    return framing.get("top") == framing.get("bottom") == "pinned"


def remove_bracing(project, direction):
    storey, axis = project["storeys"]["G"], AXES[1 - DIRECTIONS.index(direction)]
    # A free end is a cantilever in a braced storey too, so bracing never held it.
    if any(framing.get("top") == "free" for framing in _framings(project, [axis])):
        return
    storey[direction] = storey[direction] | {"frame": "sway"} if isinstance(storey[direction], dict) else "sway"


def lengthen(project, axis, factor):
    for framing in _framings(project, [axis]):
        framing["length"] = project["storeys"]["G"]["height"] * factor
        framing["clear_height"] *= factor
        # The joints keep their stiffness ratios: against a longer column the same beams would hold better.
        for end in ("top", "bottom"):
            if "beams" in framing.get(end, ""):
                framing[end]["adjoining"]["length"] *= factor
                framing[end]["beams"][0]["span"] *= factor


def weaken_end(project, axis, end):
    for framing in _framings(project, [axis]):
        held = framing.get(end)
        if held is None:
            key = "braced" if end == "top" else "sway"
            framing["k"][key] *= 1.2
        elif held == "fixed":
            framing[end] = "pinned"
        elif "psi" in held:
            held["psi"] *= 2
        elif "beams" in held:
            held["beams"][0]["h"] *= 0.7
        # Pinning the last restraint makes the column lean on the others, which then hold it against sway.
        if _leans(framing) and held == "fixed":
            framing[end] = held


def remove_restraint(project, axis):
    column, direction = project["columns"]["C"], DIRECTIONS[1 - AXES.index(axis)]
    # In a storey that sways, a column adds stiffness only once its framing is given.
    if column[axis] == "restrained" and project["storeys"]["G"][direction] == "braced":
        column[axis] = {"clear_height": project["storeys"]["G"]["height"], "top": "fixed", "bottom": "fixed"}


def add_transverse_load(project):
    for framing in _framings(project):
        framing["transverse_load"] = True


def add_storey_load(project):
    storey = project["storeys"]["G"]
    key = "loads" if "loads" in storey else "factored_loads"
    storey[key] = times(storey[key], 1.3)


def add_drift(project, direction):
    if isinstance(lateral := project["storeys"]["G"][direction], dict):
        lateral["drift"] *= 1.6


def sustain_shear(project, direction):
    if isinstance(lateral := project["storeys"]["G"][direction], dict):
        lateral["sustained_shear"] = kN(200)


def sustain_load(project):
    project["load_cases"]["L"]["sustained"] = 1
    for load in project["columns"]["C"].get("factored_loads", {}).values():
        load["sustained"] = max(load["sustained"], load["P"], key=lambda amount: amount.value)


def weaken_concrete(project):
    project["materials"]["K"][EDITIONS[project["code"]].strength_key] *= 0.85


def weaken_steel(project):
    project["materials"]["Y"]["fy"] *= 0.8


def remove_neighbours_restraint(project):
    for axis in AXES:
        project["columns"]["B"][axis]["top"] = "pinned"


def widen_ties(project):
    project["sections"]["S"]["ties"]["spacing"] *= 1.5


def add_shear(project):
    for load in loads_of(project["columns"]["C"]).values():
        load.update({key: load[key] * 1.2 for key in ("Vx", "Vy") if key in load})


def about_both(project, change, argument):
    for axis in AXES:
        change(project, axis, argument)


def unbrace_both_ways(project):
    for direction in DIRECTIONS:
        remove_bracing(project, direction)


WORSE = [
    *((change, direction) for change in (remove_bracing, add_drift, sustain_shear) for direction in DIRECTIONS),
    *((lengthen, axis, factor) for axis in AXES for factor in (1.05, 1.4)),
    *((weaken_end, axis, end) for axis in AXES for end in ("top", "bottom")),
    *((about_both, *change) for change in ((lengthen, 1.05), (lengthen, 1.4), (weaken_end, "top"))),
    *((remove_restraint, axis) for axis in AXES),
    *((scale_loads, factor) for factor in (1.03, 1.3)),
    *((change,) for change in (add_transverse_load, add_storey_load, sustain_load, weaken_concrete, weaken_steel)),
    *((change,) for change in (remove_neighbours_restraint, unbrace_both_ways)),
]


# ACI's φ starts to rise at the steel's yield strain, so a weaker steel gains up to 3 % near the balanced point.
BY_THE_CODE = {code: {weaken_steel} for code in EDITIONS if code.startswith("ACI 318")}


def _may_help(project, change):
    # Eurocode's nominal curvature is that at first yield, so it gives a stronger steel more deflection.
    if project["options"].get("second_order") == "nominal_curvature":
        return change is weaken_steel
    return change in BY_THE_CODE.get(project["code"], ())


def _turns(result):
    """Whether the column is worked about turned axes.

    A change that first lets it be may help it: about x and y, peaks that do not coincide are taken together.
    """
    calculation = result._calculation
    return needs_turning(calculation.columns["C"].member, calculation.storeys["G"].sway)


def worsened(project):
    """Each change that applies, and that the code accepts, with its result."""
    before = calculated(project)
    for change, *arguments in WORSE:
        if _may_help(project, change) or (worse := changed(project, change, *arguments)) == project:
            continue
        try:
            after = calculated(worse)
        except calcdoc.InputError:
            continue
        if _turns(before) or not _turns(after):
            yield (change.__name__, *arguments), after.to_dict()


@every_code
def test_a_worse_column_does_not_pass(code):
    failing = [project for drawn, _ in projects(code, 3) if (project := just_failing(drawn))]
    assert len(failing) >= 2
    for project in failing:
        passing = [change for change, result in worsened(project) if statuses(result) == {"pass"}]
        assert not passing, as_file(project)


def _deflects_less(before, after):
    """Weaker materials fail at a smaller curvature, and Eurocode's second-order moment and its shear follow that."""
    pairs = ((before["combinations"][name], found) for name, found in after["combinations"].items())
    axes = ((old[axis], new[axis]) for old, new in pairs for axis in AXES)
    return any("creep" in old and (new["M_design"] or 0) < (old["M_design"] or 0) for old, new in axes)


@every_code
def test_shear_is_never_better_for_wider_ties_weaker_materials_or_more_of_it(code):
    for project, result in projects(code, 4):
        before = result["columns"]["C"]["checks"]["shear"]
        for change in (widen_ties, weaken_concrete, weaken_steel, add_shear):
            column = result_of(changed(project, change))["columns"]["C"]
            after = column["checks"]["shear"]
            if change in (weaken_concrete, weaken_steel) and _deflects_less(result["columns"]["C"], column):
                continue
            message = f"{change.__name__}\n{as_file(project)}"
            assert after["status"] == "fail" or (after["ratio"] or 0) >= (before["ratio"] or 0) * (1 - 1e-9), message
            assert after["status"] == "fail" or before["status"] != "fail", message
