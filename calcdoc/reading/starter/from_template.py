"""The project that `init` writes."""

from typing import Any

import yaml
from jinja2 import Environment, StrictUndefined

from calcdoc.assets import TEMPLATES
from calcdoc.codes.registry import EDITIONS
from calcdoc.model.problems import InputError, Problem
from calcdoc.reading.load import load_data

_STARTERS = TEMPLATES / "starters"


def starter_text(code: str, units: str, language: str) -> str:
    """The three are read as they would be in a project file. Raises InputError."""
    given = {"code": code, "annex": "recommended", "units": units, "language": language}
    try:
        chosen = load_data({"calcdoc": 1, "project": {"name": "-"}, **given})
    except InputError as error:
        raise InputError(Problem(found.message, found.remedy, f"--{found.key}") for found in error.problems) from None
    values, comments = _read("values.yaml"), _read("comments.yaml")
    definition = EDITIONS[chosen.code]
    in_language = "ar" if chosen.language == "ar" else "en"
    environment = Environment(undefined=StrictUndefined, keep_trailing_newline=True, trim_blocks=True)
    return environment.from_string((_STARTERS / "project.jinja").read_text(encoding="utf-8")).render(
        values[chosen.units.name] | definition.starter_values.get(chosen.units.name, {}),
        strength=definition.strength_key,
        combinations=definition.starter_combinations,
        code=chosen.code,
        keys=definition.keys,
        units=chosen.units.name,
        language=chosen.language,
        say={key: f"# {comment[in_language]}" for key, comment in comments.items()},
    )


def _read(name: str) -> Any:
    return yaml.safe_load((_STARTERS / name).read_text(encoding="utf-8"))
