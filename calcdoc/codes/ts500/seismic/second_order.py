"""4.9.2: each storey's θ, and the factor that the greatest of them puts on the earthquake."""

from calcdoc.codes.common.properties import along
from calcdoc.codes.common.seismic.outcomes import SecondOrder
from calcdoc.codes.ts500.seismic import clauses, formulas
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Lateral, Storey
from calcdoc.model.project import Model
from calcdoc.model.seismic import Seismic
from calcdoc.sheet.entries import Criterion, Finding, Status, Table, TableColumn
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

_NAME = "seismic_second_order"
_MATTERS = Criterion("ts.seismic.second_order", "theta", ">", "theta_lim", Kind.NUMBER, clauses.SECOND_ORDER)
_HEADS = (
    TableColumn(Phrase("seismic.storey")),
    TableColumn(symbol="Delta_i", kind=Kind.LENGTH),
    TableColumn(symbol="sum_W", kind=Kind.FORCE),
    TableColumn(symbol="V_i", kind=Kind.FORCE),
    TableColumn(symbol="h_i", kind=Kind.LENGTH),
    TableColumn(symbol="theta"),
)


def second_order(sheet: Sheet, model: Model, seismic: Seismic, direction: Axis) -> SecondOrder:
    view, data = sheet.about(along(direction)), {}
    for name, storey in model.storeys.items():
        lateral, weight = storey.along.get(direction, Lateral()), _weight(model, storey)
        if lateral.drift and lateral.shear and weight:
            data[name] = lateral.drift, weight, lateral.shear, storey.height
    coefficients = {name: sheet.quiet()(formulas.stability_coefficient, *values) for name, values in data.items()}
    findings: list[Finding] = []
    if len(data) < len(model.storeys) or not data:
        reason = phrase("ts.seismic.no_storey_data", direction=along(direction))
        findings.append(sheet.verdict(_NAME, Status.NOT_CHECKED, reason, clauses.SECOND_ORDER))
    if not (seismic.overstrength and seismic.behaviour_factor):
        reason = phrase("ts.seismic.no_factors", direction=along(direction))
        findings.append(sheet.verdict(_NAME, Status.NOT_CHECKED, reason, clauses.SECOND_ORDER))
    if not (data and seismic.overstrength and seismic.behaviour_factor):
        return SecondOrder(coefficients, None, 1.0, tuple(findings))
    sheet.reading("ts.seismic.reading.second_order")
    rows = tuple((name, *values, coefficients[name]) for name, values in data.items())
    sheet.add(
        Table(phrase("ts.seismic.coefficients", direction=along(direction)), _HEADS, rows, clause=clauses.SECOND_ORDER)
    )
    greatest = view(formulas.stability_coefficient, *data[max(coefficients, key=coefficients.__getitem__)])
    limit, factor = view(formulas.coefficient_limit, seismic.overstrength, seismic.behaviour_factor), 1.0
    if view.compare(_MATTERS, greatest, limit):
        factor = view(formulas.second_order_factor, seismic.behaviour_factor, greatest, seismic.overstrength)
    reason = phrase("ts.seismic.factor_applied", factor=Value(factor))
    findings.append(view.verdict(_NAME, Status.PASS, reason, clauses.SECOND_ORDER))
    return SecondOrder(coefficients, limit, factor, tuple(findings))


def _weight(model: Model, storey: Storey) -> float:
    """Where it is not given, all the storey's gravity load stands for it."""
    cases = model.load_cases
    return storey.weight or max(
        sum(load for case, load in storey.loads.items() if not cases[case].kind.causes_sway), 0.0
    )
