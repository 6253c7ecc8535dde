"""What a project file may hold but Eurocode 2 does not define."""

from collections.abc import Iterator

from calcdoc.codes.common.suitability import unsupported_ends
from calcdoc.codes.ec2 import materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.model.problems import Problem
from calcdoc.model.project import Model
from calcdoc.sheet.entries import holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import SI, Kind

_LIGHTEST_NORMAL_CONCRETE = 2000 * SI[Kind.DENSITY].size


def problems(model: Model, annex: Parameters) -> Iterator[Problem]:
    yield from unsupported_ends(model, "partly_fixed", "Give its `{flexibility: ...}`, or the `beams` at the joint")
    problem = model.source.problem
    for concrete in model.concretes.values():
        if concrete.density is not None and holds(concrete.density, "<", _LIGHTEST_NORMAL_CONCRETE):
            message = "the Eurocode rules used here are for normal-weight concrete, of at least 2000 kg/m³"
            yield problem(("materials", concrete.name, "density"), message, "Use normal-weight concrete")
        stress, peak, ultimate, modulus = materials.curve_for_analysis(Sheet(model.units), annex, concrete)
        if model.options.second_order == "general" and modulus * peak / stress <= max(ultimate / peak, 1.0):
            message = "this concrete's design modulus is too low for its strength, so the general method has no curve"
            remedy = "Check `Ec` and the annex's factors, or choose another `second_order`"
            yield problem(("materials", concrete.name), message, remedy)
