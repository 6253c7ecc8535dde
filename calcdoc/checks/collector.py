"""Gathers findings from many combinations into one result for each check."""

import math
from collections.abc import Hashable, Iterable

from calcdoc.checks.results import CheckResult, Checks, Occurrence
from calcdoc.model.axis import Axis
from calcdoc.sheet.entries import Check, Finding, PassWithWarning, Status
from calcdoc.sheet.words import Phrase

_PASS, _FAIL = Status.PASS, Status.FAIL
_FIRST = ("strength", "stability", "second_order_limit", "shear")


class Collector:
    def __init__(self) -> None:
        self._passes: dict[str, tuple[float, Finding, str | None, Axis | None]] = {}
        self._others: dict[Hashable, list[Occurrence]] = {}
        # The combinations of each warning.
        self.warnings: dict[Phrase, dict[str | None, None]] = {}

    def add(self, findings: Iterable[Finding], combination: str | None = None, axis: Axis | None = None) -> bool:
        """Whether any of these findings is a failure."""
        failed, passes = False, self._passes
        for finding in findings:
            if finding.status is not _PASS:
                failed = failed or finding.status is _FAIL
                self._others.setdefault(_kind(finding, axis), []).append(Occurrence(finding, combination, axis))
                continue
            if isinstance(finding, Check):
                requirement = finding.requirement
                name, weight = requirement.name, (finding.ratio or 0.0) if requirement.headline else -1.0
            elif isinstance(finding, PassWithWarning):
                self.warnings.setdefault(finding.reason, {})[combination] = None
                continue
            else:
                name, weight = finding.name, -1.0
            best = passes.get(name)
            if best is None or weight > best[0]:
                passes[name] = weight, finding, combination, axis
        return failed

    def results(self) -> dict[str, CheckResult]:
        others: dict[str, list[Occurrence]] = {}
        for occurrences in self._others.values():
            names = tuple(dict.fromkeys(occurrence.combination for occurrence in occurrences if occurrence.combination))
            worst = max(occurrences, key=_severity)._replace(combinations=names)
            others.setdefault(worst.finding.name, []).append(worst)
        results = {}
        for name in dict.fromkeys((*_FIRST, *self._passes, *others)):
            failures = tuple(occurrence for occurrence in others.get(name, ()) if occurrence.finding.status is _FAIL)
            omissions = tuple(
                occurrence for occurrence in others.get(name, ()) if occurrence.finding.status is not _FAIL
            )
            if failures or omissions:
                results[name] = CheckResult(max(failures or omissions, key=_severity), failures, omissions)
            elif name in self._passes:
                results[name] = CheckResult(Occurrence(*self._passes[name][1:]))
        return results


def check_results(findings: Iterable[Finding]) -> dict[str, CheckResult]:
    collector = Collector()
    collector.add(findings)
    return collector.results()


def with_findings(checks: Checks, findings: Iterable[Finding]) -> dict[str, CheckResult]:
    """Results with more findings, which belong to no one combination."""
    joined = dict(checks)
    for name, added in check_results(findings).items():
        known = joined.get(name)
        if known is None:
            joined[name] = added
            continue
        failures, omissions = known.failures + added.failures, known.omissions + added.omissions
        if failures or omissions:
            joined[name] = CheckResult(max(failures or omissions, key=_severity), failures, omissions)
        else:
            joined[name] = max(known, added, key=lambda result: _weight(result.governing.finding))
    return joined


def _weight(finding: Finding) -> float:
    return (finding.ratio or 0.0) if isinstance(finding, Check) and finding.requirement.headline else -1.0


def _kind(finding: Finding, axis: Axis | None) -> Hashable:
    """The same fault in several combinations is listed once."""
    subject = None if getattr(finding.subject, "key", None) == "combination.named" else finding.subject
    return (finding.requirement if isinstance(finding, Check) else (finding.name, finding.reason)), subject, axis


def _severity(occurrence: Occurrence) -> float:
    return math.inf if occurrence.finding.ratio is None else occurrence.finding.ratio
