"""What each rule rests on: what it is given, the tests on the way to it, and the working beside it."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from calcdoc.rules.tracing.shapes import Guards, Shape, set_of, shape
from calcdoc.rules.tracing.sites import Site
from calcdoc.rules.tracing.trail import Trail
from calcdoc.rules.tracing.working import Findings, Working, parameters

_PLAIN_NUMBERS = ("0", "1", "-1", "2", "inf")


def grounds(top: Trail, trails: Collection[Trail]) -> Mapping[Site, set[str]]:
    """Digests, by sites without their numbers and conditions. `top` has the calls to every way in."""
    called = {call.callee.function for trail in trails for calls in trail.calls.values() for call in calls}
    ways_in = dict.fromkeys(call.callee for call in top.calls[None] if call.callee.function not in called)
    findings = Findings()
    entered = [findings.working(trail, parameters(trail, {})) for trail in ways_in]
    ways: dict[tuple[Site, Shape], set[Guards]] = defaultdict(set)
    for rule, given, guards in (application for working in entered for application in working.applications):
        ways[rule, given].add(guards)
    found: dict[Site, set[str]] = defaultdict(set)
    for (rule, given), every in ways.items():
        # A way that asks for all that another does, and more, adds nothing.
        shortest = (guards for guards in every if not any(other < guards for other in every))
        found[rule].update(findings.digests.of(shape("applied", given, set_of(guards))) for guards in shortest)
    for rules, step in list(_loose_steps(findings)):
        for rule in rules:
            found[rule].add(findings.digests.of(step))
    return found


def _loose_steps(findings: Findings) -> Iterator[tuple[Collection[Site], Shape]]:
    """Working that reaches no rule, as on its way to a solver or a warning, counts for the rules nearest to it."""
    for each in findings.shown:
        findings.digests.of(each)
    callers: dict[Working, set[Working]] = defaultdict(set)
    for working in findings.workings.values():
        for inner in working.called:
            callers[inner].add(working)
    for working in findings.workings.values():
        module = working.trail.scope["__name__"]
        loose = [
            shape("loose", step, set_of(guards))
            for step, guards in working.steps
            if not findings.digests.has_reached(step) and _counts(step, module)
        ]
        if loose:
            rules = _nearest_rules(working, callers)
            yield from ((rules, step) for step in loose)


def _counts(step: Shape, module: str) -> bool:
    """Outside the codes only a constant does, since the rest there arranges and shows the checks."""
    if module.startswith("calcdoc.codes."):
        return step.label != "sheet"
    numbers = (part.label for part in step.parts if part.tag == "number")
    return not module.startswith(("calcdoc.checks.steps.", "calcdoc.design.")) and any(
        number not in _PLAIN_NUMBERS for number in numbers
    )


def _nearest_rules(working: Working, callers: Mapping[Working, set[Working]]) -> set[Site]:
    rules = set(working.trail.of_class) or working.own_rules or {each.rule for each in working.applications}
    return rules or {rule for caller in callers.get(working, ()) for rule in _nearest_rules(caller, callers)}
