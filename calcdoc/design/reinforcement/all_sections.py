"""Chooses all automatic sections together, as steel in one changes the others' sway moments and joints."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from calcdoc.checks.results import SectionDesign
from calcdoc.codes.registry import design_code
from calcdoc.design.reinforcement.candidates import Candidates
from calcdoc.design.reinforcement.search import Search
from calcdoc.design.reinforcement.seismic_trials import SeismicTrials
from calcdoc.design.reinforcement.steps import record_design
from calcdoc.design.reinforcement.trials import Cases, TrialFinding, Trials
from calcdoc.model.problems import InputError, Problem
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.python_gc import collecting_rarely

# Sections that lack stiffness gain steel together by this factor, so that no one of them carries the storey.
_RAISE = 1.06
# Rearranging can lighten a section, so it is bounded for the whole to end.
_MOST_SEARCHES = 4
# No other section's steel bears on these checks, so what fails them with any steel of its own is known at once.
_OF_THE_SECTION_ALONE = ("materials", "dimensions", "cover", "axial_limit", "frame_class", "confinement")


@collecting_rarely()
def choose_reinforcement(model: Model) -> tuple[Model, dict[str, SectionDesign]]:
    """The model with every section reinforced, even one for which nothing passes, and how each was chosen."""
    code = design_code(model)
    autos = {name: Candidates(code, section) for name, section in model.sections.items() if section.is_auto}
    if problems := [_no_room(model, found.section) for found in autos.values() if not found.cages]:
        raise InputError(problems)
    loads = {name: code.combiner.column_loads(column) for name, column in model.columns.items()}
    light = {**model.sections, **{name: found.provisional(0) for name, found in autos.items()}}
    lightest = replace(model, sections=light)
    seismic = SeismicTrials(design_code(lightest), loads) if model.seismic else None
    trials = Trials(lightest, light, loads, seismic)
    trials.find_coupled_storeys(light | {name: found.provisional(-1) for name, found in autos.items()})

    raised = _choose_together(trials, autos)
    # Which columns stay weak is known only now, and the strong ones of their storeys must make up for them.
    while seismic and seismic.lower_shares(trials.code.seismic_rules, trials.sections):
        raised = _choose_together(trials, autos)
    designs = {name: record_design(trials, found, raised=name in raised) for name, found in autos.items()}
    return replace(model, sections=trials.sections), designs


def _choose_together(trials: Trials, autos: Mapping[str, Candidates]) -> set[str]:
    """Leaves every section so that none could be lighter while the others stay as they are.

    Gives those that the storey's sway took above the least that they could have had.
    """
    linked = {name: found for name, found in autos.items() if _is_linked(trials, name, autos)}
    for found in linked.values() if trials.seismic else ():
        search = Search(trials, found)
        trials.mark_unattainable(search.cases, search.unattainable_rules(_OF_THE_SECTION_ALONE))
    stiffest = {name: Search(trials, found).stiffest() for name, found in linked.items()}
    trials.sections |= stiffest
    shared = dict.fromkeys(column for name in linked for column in trials.neighbours(name))
    given = {column: trials.loads[column] for column in shared if trials.columns[column].section not in autos}
    trials.give_up_on(trials.verify(given))

    # With all the help that the others can give, each is now as light as it could ever be.
    least = {name: _lightest_alone(trials, found) for name, found in autos.items()}
    trials.sections |= least
    linked = {name: found for name, found in linked.items() if name not in trials.overloaded}
    if linked:
        cases = {column: names for name in linked for column, names in trials.cases_of(name).items()} | given
        _Stiffening(trials, linked, stiffest).run(cases)
    raised = {name: found for name, found in linked.items() if trials.sections[name] is not least[name]}
    _lighten(trials, {name: found for name, found in raised.items() if name not in trials.overloaded})
    return set(raised)


def _is_linked(trials: Trials, name: str, autos: Mapping[str, Candidates]) -> bool:
    """Whether sway or a joint ties its steel to another section's loaded columns, or to another automatic section."""
    beside = {section for column in trials.cases_of(name) for section in trials.sections_beside(column)}
    return bool(trials.neighbours(name)) or any(section != name and section in autos for section in beside)


def _lightest_alone(trials: Trials, candidates: Candidates) -> Section:
    """The lightest that passes, or else that passes all that steel can mend."""
    search = Search(trials, candidates)
    unattainable = search.unattainable_rules()
    if not unattainable and (found := search.lightest()):
        return found
    trials.mark_unattainable(search.cases, unattainable)
    strongest = Search(trials, candidates).strongest()
    failures = trials.failures(search.cases, strongest)
    trials.add_governing(failures)
    trials.mark_unattainable(search.cases, {failure.rule for failure in failures})
    if candidates.section.layout is None and any(failure.is_overload for failure in failures):
        trials.overloaded.add(search.name)
        return strongest  # The report then shows that even this is too weak.
    return Search(trials, candidates).lightest() or strongest


class _Stiffening:
    """Adds steel until nothing fails: to a failing column's section, or to those beside it when that has no more."""

    def __init__(self, trials: Trials, linked: Mapping[str, Candidates], stiffest: Mapping[str, Section]) -> None:
        self._trials, self._linked, self._stiffest, self._searches = trials, linked, stiffest, Counter[str]()

    def run(self, cases: Cases) -> None:
        trials = self._trials
        while faults := trials.verify(trials.governing_of(cases)) or trials.verify(cases):
            if changes := self._changes(faults):
                trials.sections |= changes
            else:
                trials.give_up_on(faults)
                trials.overloaded |= {trials.columns[fault.column].section for fault in faults if fault.is_overload}

    def _changes(self, faults: list[TrialFinding]) -> dict[str, Section]:
        failing: dict[str, list[str]] = {}
        for fault in faults:
            failing.setdefault(self._trials.columns[fault.column].section, []).append(fault.column)
        changes: dict[str, Section] = {}
        for name, columns in failing.items():
            gains = self._can_gain(name) and not self._searches[name]
            if found := self._heavier(name) if gains else self._rearranged(name):
                changes[name] = found
                continue
            for other in (beside for column in columns for beside in self._trials.sections_beside(column)):
                if other not in changes and self._can_gain(other):
                    changes[other] = self._heavier(other)
        return changes

    def _can_gain(self, name: str) -> bool:
        return name in self._linked and self._trials.sections[name].steel_area < self._stiffest[name].steel_area

    def _heavier(self, name: str) -> Section:
        heavier = Search(self._trials, self._linked[name]).heavier(self._trials.sections[name].steel_area * _RAISE)
        return heavier if heavier and heavier.steel_area < self._stiffest[name].steel_area else self._stiffest[name]

    def _rearranged(self, name: str) -> Section | None:
        """The most steel need not be the best placed, nor have the ties for the sway moments as they now are."""
        if name not in self._linked or name in self._trials.overloaded or self._searches[name] >= _MOST_SEARCHES:
            return None
        search = Search(self._trials, self._linked[name])
        found = search.lightest(any_will_do=True) and search.lightest()
        self._searches[name] += bool(found)
        return found


def _lighten(trials: Trials, raised: Mapping[str, Candidates]) -> None:
    """Take back what is not needed. After its first turn a section only gets lighter, so this ends."""
    steel_ratios = {name: trials.sections[name].steel_area / trials.sections[name].shape.area for name in raised}
    waiting, first_turn = sorted(raised, key=lambda name: -steel_ratios[name]), set(raised)
    while waiting:
        name = waiting.pop(0)
        candidates, present = raised[name], trials.sections[name]
        found = Search(trials, candidates, with_neighbours=True).lightest(verified=present) or present
        if found is not present and (name in first_turn or candidates.weight(found) < candidates.weight(present)):
            trials.sections[name] = found
            # Fewer bars can be stiffer ones, which may let another section go lighter.
            waiting += [other for other in raised if other != name and other not in waiting]
        first_turn.discard(name)


def _no_room(model: Model, section: Section) -> Problem:
    if section.layout:
        message, remedy = "no tie of the sizes allowed fits outside the bars", "Move the bars inwards"
    else:
        message = "no bars of the sizes allowed fit inside the cover"
        remedy = "Enlarge the section, reduce the cover, or give the bars yourself"
    return model.source.problem(("sections", section.name), message, remedy)
