"""The syntax trees of calcdoc's own functions, and where to start among them."""

import ast
import dis
import re
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

_STORE = dis.opmap["STORE_ATTR"]
_SHARED_PACKAGES = ("calcdoc.checks", "calcdoc.design")
_COMMENT = re.compile(r'"""[^"]*(?:"(?!"")[^"]*)*"""|(?:^|  )# .*', re.MULTILINE)
_MAY_HOLD_RULES = re.compile(
    r"\bClause\b|[._]clause\b|\bclauses\.|\.reading\(|Reading\(|\bformulas?\b|Requirement\(|Criterion\("
)


def is_followed(thing: object) -> bool:
    module = str(getattr(thing, "__module__", ""))
    return module.startswith("calcdoc.codes.") or module in _shared_modules()


def is_record(of: object) -> bool:
    is_ours = isinstance(of, type) and of.__module__.startswith("calcdoc.")
    return is_ours and (is_dataclass(of) or hasattr(of, "_fields"))


@cache
def record_fields(of: Any) -> Mapping[str, object]:
    """With their defaults."""
    if is_dataclass(of):
        return {each.name: each.default for each in fields(of)}
    return {name: of._field_defaults.get(name, MISSING) for name in of._fields}


@cache
def _shared_modules() -> list[str]:
    """Those outside the codes that apply rules of their own."""
    sources = (source for package in _SHARED_PACKAGES for source in _sources(package).items())
    return [name for name, text in sources if _MAY_HOLD_RULES.search(text)]


@cache
def _functions(module: str) -> dict[tuple[str, int], ast.FunctionDef | ast.Lambda]:
    """By name and first line."""
    found: dict[tuple[str, int], ast.FunctionDef | ast.Lambda] = {}
    for node in ast.walk(ast.parse(Path(str(sys.modules[module].__file__)).read_bytes())):
        if isinstance(node, ast.FunctionDef | ast.Lambda):
            first = min(each.lineno for each in (node, *getattr(node, "decorator_list", ())))
            found.setdefault((getattr(node, "name", "<lambda>"), first), node)
    return found


@cache
def syntax_of(function: FunctionType) -> ast.FunctionDef | ast.Lambda | None:
    """None for one that was generated, such as a dataclass's `__init__`."""
    module, code = sys.modules.get(function.__module__), function.__code__
    if not is_followed(function) or code.co_filename != getattr(module, "__file__", None):
        return None
    return _functions(function.__module__).get((code.co_name, code.co_firstlineno))


@cache
def set_later(of: type) -> frozenset[str]:
    """The attributes that a method other than `__init__` sets."""
    methods = (each for base in of.__mro__ for name, each in vars(base).items() if name != "__init__")
    codes = (method.__code__ for method in methods if isinstance(method, FunctionType))
    return frozenset(name for code in codes if _STORE in code.co_code[::2] for name in _stored(code))


def _stored(code: CodeType) -> Iterator[str]:
    return (each.argval for each in dis.get_instructions(code) if each.opcode == _STORE)


@cache
def _sources(package: str) -> dict[str, str]:
    folder = Path(import_module(package).__path__[0])
    return {
        ".".join((package, *path.relative_to(folder).with_suffix("").parts)).removesuffix(".__init__"): _COMMENT.sub(
            "", path.read_text(encoding="utf-8")
        )
        for path in sorted(folder.rglob("*.py"))
    }


def modules_of(package: str) -> list[ModuleType]:
    return [import_module(name) for name in _sources(package)]


def _defined_in(module: ModuleType) -> Iterator[tuple[str, FunctionType | type]]:
    for name, thing in vars(module).items():
        if isinstance(thing, FunctionType | type) and thing.__module__ == module.__name__ and name[0] != "_":
            yield name, thing


def starting_points(package: str) -> Iterator[FunctionType | type]:
    """Besides its `Code`: whatever the code's package offers and does not itself use, and the checks of every code."""
    sources = _sources(package)
    uses = Counter(word for text in sources.values() for word in re.findall(r"\w+", text))
    for name in sources:
        yield from (thing for word, thing in _defined_in(import_module(name)) if uses[word] == 1)
    for name in _shared_modules():
        yield from (thing for _, thing in _defined_in(import_module(name)))
