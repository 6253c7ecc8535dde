"""Finds the templates of messages in the source's syntax tree."""

import ast
import re
from collections.abc import Iterator
from itertools import count, product
from pathlib import Path

from calcdoc.messages.catalogue import read_catalogue

_PACKAGE = Path(__file__).resolve().parents[1]
# Their text is for programmers, or is written into files.
_SILENT_MODULES = re.compile(
    r"messages/|app/forms/hints|mechanics/|sheet/|importing/.*(model_layouts|other_headers)|rules/tracing/"
    r"|report/(figures/|equations/|plain_latex|pdf/figure_painting|html/(direction|tables))"
)
# Calls whose text is a pattern, a table's header, help, or a mistake of ours.
_SILENT_CALLS = frozenset(
    {"compile", "fullmatch", "match", "search", "sub", "findall", "finditer", "startswith", "endswith", "cast", "cdef"}
    | {
        "Layout",
        "Layer",
        "Face",
        "Markup",
        "Clause",
        "Option",
        "Argument",
        "_spellings",
        "_parted",
        "_alike",
        "comment",
    }
    | {"TypeError", "AttributeError", "AssertionError", "NotImplementedError", "WordingError", "FormulaError"}
)
_BLANK = "\0"
_PROSE = re.compile(
    r"(?<![\w\\.-])[A-Za-z][a-z']*[,:]? [a-z]{2}|^[A-Z][a-z]+ \S"
    r"|[\0'`] [a-z]{2,}(?![\w=])|(?<![\w\\.-])[a-z]{2,} [\0'`0-9A-Z]"
)
_CODE = re.compile(r"</|/>|<[a-z]+[ >]|\\[a-zA-Z]{2}|\n|[\u0600-\u06ff]|\w\|\w|^\0? *# |  # |\w \| None")
_MOST_FORMS = 16


def source_templates(package: Path = _PACKAGE) -> dict[str, str]:
    """Each template, with {0}, {1} and so on for its blanks, and the first file and line that make it."""
    found: dict[str, str] = {}
    for path in sorted(package.rglob("*.py")):
        name = path.relative_to(package).as_posix()
        if not _SILENT_MODULES.match(name):
            for line, text in _texts(ast.parse(path.read_text(encoding="utf-8"))):
                if _PROSE.search(text) and not _CODE.search(text):
                    found.setdefault(_numbered(text), f"{name}:{line}")
    return found


def untranslated() -> dict[str, str]:
    known = read_catalogue("ar")
    return {template: place for template, place in source_templates().items() if known.get(template, "") == ""}


def _numbered(text: str) -> str:
    numbers, bare = count(), re.sub("^(error|warning): ", "", text.strip()).removesuffix(".")
    return re.sub(_BLANK, lambda blank: f"{{{next(numbers)}}}", bare)


def _is_silent(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return getattr(node.func, "attr", getattr(node.func, "id", "")) in _SILENT_CALLS
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return is_docstring or isinstance(node, ast.Assert | ast.arg)


def _texts(node: ast.AST) -> Iterator[tuple[int, str]]:
    if _is_silent(node):
        return
    if isinstance(node, ast.expr) and _is_text(node):
        inner: list[ast.expr] = []
        for form in _forms(node, inner):
            # What starts with a stop or a comma is added to the end of another text.
            yield node.lineno, _BLANK + form if re.match(r"[.,;:] | [a-z(]", form) else form
        for child in inner:
            yield from _texts(child)
    else:
        for part in ast.iter_child_nodes(node):
            yield from _texts(part)


def _is_text(node: ast.expr) -> bool:
    if isinstance(node, ast.BinOp):
        return isinstance(node.op, ast.Add) and (_is_text(node.left) or _is_text(node.right))
    if isinstance(node, ast.IfExp):
        return _is_text(node.body) and _is_text(node.orelse)
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


def _forms(node: ast.expr, inner: list[ast.expr]) -> list[str]:
    """Each text that an expression can give. `inner` gains the expressions that fill its blanks."""
    match node:
        case ast.Constant(str(text)):
            return [text]
        case ast.FormattedValue(value):
            return _forms(value, inner)
        case ast.IfExp(_, body, orelse) if _is_text(node):
            return _forms(body, inner) + _forms(orelse, inner)
        case ast.JoinedStr(parts):
            return _joined(parts, inner)
        case ast.BinOp(left, _, right) if _is_text(node):
            return _joined([left, right], inner)
    inner.append(node)
    return [_BLANK]


def _joined(parts: list[ast.expr], inner: list[ast.expr]) -> list[str]:
    return ["".join(pieces) for pieces in product(*(_forms(part, inner) for part in parts))][:_MOST_FORMS]
