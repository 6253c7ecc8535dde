"""The sandbox in which templates run, with a firm's blocks laid over the report's."""

import pickle
import posixpath
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path

import jinja2
from jinja2 import BaseLoader, Environment, FileSystemLoader, StrictUndefined, TemplateSyntaxError, nodes
from jinja2.bccache import Bucket, FileSystemBytecodeCache
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcdoc.assets import TEMPLATES
from calcdoc.model.problems import InputError, Problem
from calcdoc.model.project import Appearance, Source

_BUILT_IN = FileSystemLoader([TEMPLATES / "report", TEMPLATES], encoding="utf-8")
_ORIGINAL, _FIRMS = "calcdoc/", "firm template "
_PATH = ("report", "templates")


def css_string(text: str) -> Markup:
    """Quoted so that it can end neither the string nor the style element."""
    return Markup('"' + "".join(c if c.isalnum() or c == " " else f"\\{ord(c):06x} " for c in text) + '"')


class _Layered(BaseLoader):
    """A firm's file extends the report's file of the same name, so it need hold only the blocks that it changes."""

    def __init__(self, overrides: Mapping[str, str]) -> None:
        self._overrides = overrides

    def get_source(self, environment: Environment, template: str) -> tuple[str, str | None, Callable[[], bool] | None]:
        name = posixpath.basename(template)
        if name in self._overrides and not template.startswith(_ORIGINAL):
            return f'{{% extends "{_ORIGINAL}{template}" %}}{self._overrides[name]}', _FIRMS + name, None
        return _BUILT_IN.get_source(environment, template.removeprefix(_ORIGINAL))


class _Compiled(FileSystemBytecodeCache):
    """The built-in templates' bytecode, kept where and when Python keeps this module's own."""

    def __init__(self) -> None:
        super().__init__(str(Path(cache_from_source(__file__)).parent), f"template-%s.{jinja2.__version__}")

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            if not sys.dont_write_bytecode:
                super().dump_bytecode(bucket)


def _sandbox(overrides: Mapping[str, str]) -> ImmutableSandboxedEnvironment:
    sandbox = ImmutableSandboxedEnvironment(
        loader=_Layered(overrides),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=None if overrides else _Compiled(),
    )
    sandbox.filters["css_string"] = css_string
    return sandbox


@cache
def environment() -> ImmutableSandboxedEnvironment:
    """With the built-in templates alone."""
    return _sandbox({})


def blocks() -> dict[str, list[str]]:
    """The blocks that a firm may replace, by file name."""
    found = {
        path.name: _block_names(path.read_text(encoding="utf-8")) for path in (TEMPLATES / "report").rglob("*.html")
    }
    return {name: names for name, names in sorted(found.items()) if names}


def _block_names(text: str) -> list[str]:
    return [block.name for block in environment().parse(text).find_all(nodes.Block)]


@contextmanager
def firms_templates(appearance: Appearance, source: Source) -> Iterator[Environment]:
    """Whatever goes wrong inside one of the firm's templates is raised as InputError."""
    if not appearance.templates:
        yield environment()
        return
    known = blocks()
    if problems := [
        found for name, text in appearance.templates.items() for found in _faults(name, text, known, source)
    ]:
        raise InputError(problems)
    try:
        yield _sandbox(appearance.templates)
    except Exception as error:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(_FIRMS)]
        if not frames:
            raise
        name, remedy = frames[-1].filename.removeprefix(_FIRMS), "Use only the values that the original block uses"
        raise InputError([source.problem(_PATH, f"{name}, line {frames[-1].lineno}: {error}", remedy)]) from error


def _faults(name: str, text: str, known: Mapping[str, list[str]], source: Source) -> Iterator[Problem]:
    if name not in known:
        yield source.problem(_PATH, f"the report has no template {name}", f"Name it one of {', '.join(known)}")
        return
    try:
        given = _block_names(text)
    except TemplateSyntaxError as error:
        yield source.problem(_PATH, f"{name}, line {error.lineno}: {error.message}".rstrip("."), "Mend the template")
        return
    remedy = f"Its blocks are {', '.join(known[name])}"
    if not given:
        yield source.problem(_PATH, f"{name} holds no block, so it would change nothing", remedy)
    yield from (source.problem(_PATH, f"{name} has no block {b}", remedy) for b in given if b not in known[name])
