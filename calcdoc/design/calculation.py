"""From a project to its result."""

from dataclasses import fields, replace

from calcdoc.checks.collector import check_results
from calcdoc.checks.loads.live_reduction import with_reduced_live_loads
from calcdoc.checks.loads.tributary import with_tributary_loads
from calcdoc.checks.project import check_project, project_findings
from calcdoc.checks.results import Calculation, SectionDesign
from calcdoc.checks.storeys.drift_estimate import with_estimated_drifts
from calcdoc.codes.acceptance import accepting_code
from calcdoc.codes.registry import design_code
from calcdoc.design.sizing import size_columns
from calcdoc.model.project import Model
from calcdoc.progress import stage
from calcdoc.rules.usage import MarkedCalculation
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.usage import marking


def calculate(model: Model) -> Calculation:
    with marking() as marks:
        calculation = _calculate(model)
    marked = MarkedCalculation(
        **{each.name: getattr(calculation, each.name) for each in fields(calculation)}, marks=frozenset(marks)
    )
    if not model.confirmations:
        return marked
    from calcdoc.rules.standing import confirmation_notices

    return replace(marked, notices=(*marked.notices, *confirmation_notices(marked)))


def _calculate(model: Model) -> Calculation:
    reinforced, designs = _with_reinforcement(_with_loads_and_drifts(model))
    code, sheet = design_code(reinforced), Sheet(model.units)
    checked = check_project(code)
    return Calculation(
        given=model,
        model=reinforced,
        code=code,
        bracing=code.bracing(sheet),
        storeys=checked.storeys,
        columns=checked.columns,
        designs=designs,
        section_checks={name: check_results(design.findings) for name, design in designs.items()},
        sizes=size_columns(sheet, code),
        checks=check_results(project_findings(code)),
        notices=checked.notices,
    )


def _with_loads_and_drifts(model: Model) -> Model:
    """Raises `InputError` unless the design code accepts the project."""
    model = with_estimated_drifts(accepting_code(with_reduced_live_loads(with_tributary_loads(model))))
    if model.seismic is None:
        return model
    from calcdoc.checks.seismic.building import with_second_order

    return with_second_order(design_code(model))


def _with_reinforcement(model: Model) -> tuple[Model, dict[str, SectionDesign]]:
    if not any(section.is_auto for section in model.sections.values()):
        return model, {}
    from calcdoc.design.grouping.building import choose_types
    from calcdoc.design.reinforcement.all_sections import choose_reinforcement

    # The rules that only a rejected trial meets are not the project's.
    with stage("design"), marking():
        return choose_types(model) if model.design.asks_for_types else choose_reinforcement(model)
