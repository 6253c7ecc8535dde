"""Chooses the terminal's language, from `--language` and CALCDOC_LANGUAGE."""

import inspect
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import wraps
from itertools import pairwise
from typing import Annotated

import typer

from calcdoc.cli.terminal import LANGUAGE

VARIABLE = "CALCDOC_LANGUAGE"

_Option = Annotated[
    str | None,
    typer.Option("--language", metavar="L", help=f"Of errors and summaries: en or ar. Default: {VARIABLE}, or en."),
]


def _from_environment() -> str:
    """A locale's name, such as ar_EG, will do."""
    return os.environ.get(VARIABLE, "").strip().lower()[:2]


@contextmanager
def asked_in(arguments: Sequence[str]) -> Iterator[None]:
    """Before the call is parsed, so that a fault in the call itself is reported in that language too.

    The variable comes first, since a command that writes a document takes `--language` for the document's.
    """
    words = [part for argument in arguments for part in argument.lower().split("=", 1)]
    typed = [value for flag, value in pairwise(words) if flag == "--language"]
    token = LANGUAGE.set("ar" if (_from_environment() or "".join(typed[-1:])) == "ar" else "en")
    try:
        yield
    finally:
        LANGUAGE.reset(token)


def with_language(command: Callable[..., None]) -> Callable[..., None]:
    """Gives `--language` to a command that has none of its own. There it overrides the variable."""
    signature = inspect.signature(command)
    if "language" in signature.parameters:
        return command

    @wraps(command)
    def run(language: str | None = None, **arguments: object) -> None:
        if language is not None:
            if language.lower() not in ("en", "ar"):
                raise typer.BadParameter("use en or ar", param_hint="--language")
            LANGUAGE.set("ar" if language.lower() == "ar" else "en")
        command(**arguments)

    option = inspect.Parameter("language", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=_Option)
    vars(run)["__signature__"] = signature.replace(parameters=[*signature.parameters.values(), option])
    run.__annotations__ = command.__annotations__ | {"language": _Option}
    return run
