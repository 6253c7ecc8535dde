"""What an analysis model gives, to stand greyed in the fields that the file leaves empty."""

from calcdoc.model.axis import Axis
from calcdoc.model.problems import KeyPath
from calcdoc.model.project import Model

# Begins the path of a column that has no block in the file.
OF_TABLE = "@"
# The blocks that a model gives, each with where it lies.
BLOCKS_OF_MODEL = {
    **dict.fromkeys(("bars", "ties"), ("sections",)),
    **dict.fromkeys(("along_x", "along_y"), ("storeys",)),
    **dict.fromkeys(("about_x", "about_y", "clear_height", "top", "bottom"), (OF_TABLE, "forces")),
}


def model_values(model: Model | None, strength_key: str) -> dict[KeyPath, float | str]:
    """Amounts are in N and mm."""
    if model is None or model.analysis is None:
        return {}
    values: dict[KeyPath, float | str | None] = {}
    values |= {("storeys", name, "height"): storey.height for name, storey in model.storeys.items()}
    values |= {("materials", name, strength_key): each.strength for name, each in model.concretes.items()}
    values |= {("materials", name, "fy"): each.strength for name, each in model.steels.items()}
    for name, section in model.sections.items():
        keys: dict[str, float | str | None] = {
            "shape": section.form,
            "b": section.depth(Axis.Y),
            "h": section.depth(Axis.X),
            "diameter": section.depth(Axis.X),
            "concrete": section.concrete.name,
            "steel": section.steel.name,
            "cover": section.cover,
        }
        values |= {("sections", name, key): value for key, value in keys.items()}
    return {path: value for path, value in values.items() if value is not None}
