"""Follows calls from one function to the next, from a code's way in, and gathers the sites of its rules."""

import ast
import inspect
import math
from collections.abc import Iterable, Mapping
from dataclasses import MISSING, dataclass
from functools import cached_property, partial
from types import FunctionType, MethodType
from typing import Any

from calcdoc.codes.contract import DesignCode
from calcdoc.codes.registry import code_class
from calcdoc.rules.tracing import sites
from calcdoc.rules.tracing.body import Arguments, Body, Closure
from calcdoc.rules.tracing.grounds import grounds
from calcdoc.rules.tracing.sites import Site
from calcdoc.rules.tracing.source import (
    is_followed,
    is_record,
    modules_of,
    record_fields,
    set_later,
    starting_points,
    syntax_of,
)
from calcdoc.rules.tracing.terms import (
    ANYTHING,
    UNKNOWN,
    UNNAMED,
    Constant,
    Instance,
    Row,
    Symbolic,
    Term,
    Terms,
    either,
    is_number,
    known,
    numbers_in,
    under,
    unknown,
)
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Criterion, Requirement, holds
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.numbers import quantity_text
from calcdoc.sheet.units import Kind, UnitSystem
from calcdoc.sheet.words import Phrase, as_words, phrase

_PURE = (min, max, abs, len, round, float, int, bool, isinstance, as_words, math.sqrt, math.ceil, math.floor)
_SIGNS = {"<=": "≤", "<": "<", ">=": "≥", ">": ">"}


@dataclass(frozen=True, eq=False)
class _Method(Symbolic):
    function: FunctionType
    owner: Term


@dataclass(frozen=True, eq=False)
class _Parent(Symbolic):
    """What `super()` gives."""

    owner: Term
    below: type


@dataclass(frozen=True)
class _OnArrays(Symbolic):
    formula: Formula[Any]


def trace(edition: str, units: UnitSystem) -> tuple[list[Site], Mapping[Site, set[str]]]:
    """Every site, and the grounds of each rule."""
    return _Program(edition, units).trace()


class _Program:
    def __init__(self, edition: str, units: UnitSystem) -> None:
        self._edition, self._units, self._class = edition, units, code_class(edition)
        self._package = self._class.__module__.rpartition(".")[0]
        self._code = Term(Instance(self._class), "code")
        self._instances = [self._code.value]
        self._active: list[object] = []
        self._followed: set[object] = set()
        self._answers: dict[object, tuple[Terms, Body, Arguments]] = {}
        self._mentioned: dict[Site, None] = {}
        self._declared: dict[str, object] = {}
        self._loose: list[tuple[set[Constant], list[Site]]] = []
        # A procedure that is reached by no call that can be followed still gets its edition.
        tables = (table for module in modules_of(self._package) for table in vars(module).values())
        own = [table[edition] for table in tables if isinstance(table, dict) and edition in table]
        self._by_type = {type(each).__name__: known(each) for each in own if is_followed(type(each))}
        self._by_type |= {"UnitSystem": known(units), "DesignCode": (self._code,), "Code": (self._code,)}

    def trace(self) -> tuple[list[Site], Mapping[Site, set[str]]]:
        top = Body(self, {}, {}, is_shared=True)
        self._follow_methods(top)
        for start in starting_points(self._package):
            if start not in self._followed and not is_record(start):
                self.call(top, Term(start), Arguments((), {"*": ANYTHING}), 0)
                self._follow_methods(top)
        applied = {site[:3] for site in top.sites}
        found = [*top.sites, *(site for site in self._mentioned if site[:3] not in applied)]
        trails = [body.trail for _, body, _ in self._answers.values()]
        return [*found, *self._loose_constants(found)], grounds(top.trail, trails)

    def _follow_methods(self, top: Body) -> None:
        """Any public method of an object that was made may be called by someone who cannot be seen to hold it."""
        while self._instances:
            instance = self._instances.pop(0)
            for name in dir(instance.of):
                member = inspect.getattr_static(instance.of, name)
                function = _getter(member) or member
                is_new = isinstance(function, FunctionType) and (instance.of, function) not in self._followed
                if is_new and name[0] != "_":
                    self._follow(top, function, Arguments([(Term(instance, "self"),)]))

    def _loose_constants(self, found: list[Site]) -> Iterable[Site]:
        """A constant that reaches no rule in sight, as on its way to the solver, counts for those applied beside it."""
        placed = {each for site in found for condition in site.conditions for each in condition.constants}
        placed.update(*(site.constants for site in found))
        places = {(each.place, each.number) for each in placed}
        origins = {each.origin for each in placed} | {id(site.number.amount) for site in found if site.number}
        for constants, beside in self._loose:
            unplaced = (each for each in constants if (each.place, each.number) not in places)
            loose = frozenset(
                each for each in unplaced if each.origin not in origins and each.number not in ("1", "-1")
            )
            yield from (Site(*site[:3], constants=loose) for site in beside if loose)

    def mention(self, body: Body, value: object) -> None:
        self._mentioned.update(dict.fromkeys(sites.bare_sites(value)))

    def attribute(self, body: Body, owner: Term, name: str) -> Terms:
        value = owner.value
        if isinstance(value, Instance):
            return self._of_instance(body, owner, name)
        if isinstance(value, _Parent):
            order = value.owner.value.of.__mro__
            base = next((each for each in order[order.index(value.below) + 1 :] if name in vars(each)), object)
            return self._bound(body, value.owner, vars(base).get(name, UNKNOWN), name)
        if owner.is_known and hasattr(value, name):
            if isinstance(value, Formula) and name == "on_arrays":
                return (Term(_OnArrays(value)),)
            self.mention(body, found := getattr(value, name))
            return known(found)
        return self._of_unknown(owner, name)

    def _of_unknown(self, owner: Term, name: str) -> Terms:
        if name == "units":
            return known(self._units)
        if name == "code":
            return known(self._edition) if owner.text.endswith("model") else (self._code,)
        if name in self._declared:
            return known(self._declared[name])
        last = owner.text.rpartition(".")[2]
        return unknown(f"{last}.{name}" if last.isidentifier() and last != "self" else name)

    def _of_instance(self, body: Body, owner: Term, name: str) -> Terms:
        instance: Instance = owner.value
        if name in instance.attributes:
            terms = instance.attributes[name]
            return either((*terms, *unknown(name))) if name in set_later(instance.of) else terms
        member = inspect.getattr_static(instance.of, name, UNKNOWN)
        if member is UNKNOWN or _is_field(instance.of, name):
            return self._of_unknown(Term(text="self"), name)
        return self._bound(body, owner, member, name)

    def _bound(self, body: Body, owner: Term, member: object, name: str) -> Terms:
        if getter := _getter(member):
            return self._follow(body, getter, Arguments([(owner,)]), name)
        if isinstance(member, FunctionType):
            return (Term(_Method(member, owner), name),)
        self.mention(body, member)
        return known(member.__func__ if isinstance(member, staticmethod) else member)

    def call(self, body: Body, callee: Term, arguments: Arguments, place: int) -> Terms:
        value = callee.value
        if isinstance(value, Closure):
            around = value.around
            inner = Body(self, around.scope, dict(around.names), is_shared=around.is_shared)
            return self._enter(body, inner, value.node, arguments)
        if isinstance(value, _Method):
            return self._call_method(body, value, arguments)
        if isinstance(value, _OnArrays):
            return known(value.formula)
        if isinstance(value, Formula):
            body.add(sites.formula_sites((callee,), arguments.positional, arguments.named))
            return ANYTHING
        if not callee.is_known:
            return self._on_sheet(body, callee, arguments) or self._opaque(body, callee, arguments, place)
        if special := self._call_special(body, value, arguments, place):
            return special
        if isinstance(value, type) and (is_followed(value) or is_record(value)):
            return self._construct(body, value, arguments, place)
        return self._call_function(body, value, arguments, place)

    def _call_method(self, body: Body, method: _Method, arguments: Arguments) -> Terms:
        name, given = method.function.__name__, arguments.positional
        if method.owner.value is self._code.value:
            if name == "once" and len(given) > 1:
                passed = Arguments([given[0], *given[2:]], arguments.named)
                return either(each for work in given[1] for each in self.call(body, work, passed, 0))
            if body.is_shared and name[0] != "_" and hasattr(DesignCode, name):
                # It is followed on its own, so that the order of the checks is no part of a code's rule.
                return unknown(name)
        return self._follow(body, method.function, Arguments([(method.owner,), *given], arguments.named))

    def _on_sheet(self, body: Body, callee: Term, arguments: Arguments) -> Terms | None:
        """A sheet is known by what is done with it. What a rule gives rests on no constant of the next rule's."""
        method, given = callee.text.rpartition(".")[2], arguments.positional
        first = given[0][0] if given else Term()
        if any(isinstance(term.value, Formula) for terms in given[:1] for term in terms):
            body.add(sites.formula_sites(given[0], given[1:], arguments.named))
            return unknown(first.value.equation.target if isinstance(first.value, Formula) else UNNAMED)
        if method not in sites.SHEET_METHODS:
            return ANYTHING if method in sites.SHEET_VIEWS else None
        found = list(sites.sheet_sites(method, given, arguments.named))
        body.add(found)
        if method == "given" and len(given) > 2:
            return unknown(given[1][0].text) if found else given[2]
        if method == "compare" and found:
            form = found[0].form
            return unknown(
                f"${form.symbols[0]}$ {_SIGNS.get(form.relation)} ${form.symbols[1]}$".replace("$$", "limit")
            )
        return ANYTHING if found or method == "verdict" else None

    def _call_special(self, body: Body, function: Any, arguments: Arguments, place: int) -> Terms | None:
        given = arguments.positional
        if function is super and body.owner and "self" in body.names:
            return (Term(_Parent(body.names["self"][0], body.owner)),)
        if function is holds and len(given) == 3 and given[1][0].value in _SIGNS:
            return body.operations.compare(_SIGNS[given[1][0].value], given[0], given[2], place)
        if function is phrase and given:
            return (Term(Instance(Phrase, {"key": given[0]})),)
        if function is partial and given:
            for term in given[0]:
                self.call(body, term, Arguments(given[1:], {**arguments.named, "*": ANYTHING}), place)
            return ANYTHING
        table = getattr(function, "__self__", None)
        return self._read_table(body, table, function.__name__, arguments, place) if isinstance(table, dict) else None

    def _read_table(self, body: Body, table: dict[Any, Any], method: str, arguments: Arguments, place: int) -> Terms:
        if method == "get" and arguments.positional and table:
            key, *default = arguments.positional
            is_there = all(term.is_known and term.value in table for term in key)
            rows = body.operations.look_up(Term(table), key, place)
            return either((*rows, *(() if is_there else default[0] if default else known(None))))
        if method in ("items", "keys", "values") and table:
            return known(tuple(getattr(table, method)()))
        return body.operations.opaque([known(table), *arguments.all], place)

    def _call_function(self, body: Body, callee: Any, arguments: Arguments, place: int) -> Terms:
        owner = callee.__self__ if isinstance(callee, MethodType) else None
        function = inspect.unwrap(callee.__func__ if isinstance(callee, MethodType) else callee)
        is_known = all(len(terms) == 1 and terms[0].is_known for terms in arguments.all)
        if is_known and isinstance(kind := getattr(owner, "kind", None), Kind) and not arguments.named:
            # A constant that knows its kind is shown with its unit.
            (found,) = body.operations.apply(callee, arguments.positional, place, UNNAMED)
            text = quantity_text(found.value, kind, self._units) if is_number(found.value) else found.text
            return (found._replace(text=text),)
        if isinstance(function, FunctionType) and syntax_of(function):
            given = [known(owner), *arguments.positional] if owner is not None else arguments.positional
            return self._follow(body, function, Arguments(given, arguments.named))
        is_ours = str(getattr(function, "__module__", "")).startswith("calcdoc.model.")
        if (is_ours or any(callee is each for each in _PURE)) and not arguments.named:
            name = callee.__name__
            form = f"{name}({', '.join(['{}'] * len(arguments.positional))})"
            return body.operations.apply(callee, arguments.positional, place, form)
        return self._opaque(body, Term(), arguments, place)

    def _opaque(self, body: Body, callee: Term, arguments: Arguments, place: int) -> Terms:
        """Whoever is handed a function may call it."""
        parts = [(callee,), *arguments.all]
        for terms in arguments.all:
            for term in terms:
                if isinstance(term.value, _Method) or (
                    isinstance(term.value, FunctionType) and is_followed(term.value)
                ):
                    parts.append(self.call(body, term, Arguments(), place))
        return body.operations.opaque(parts, place)

    def _construct(self, body: Body, of: type, arguments: Arguments, place: int) -> Terms:
        instance = Term(Instance(of), of.__name__.lower())
        if (made := (of, place)) not in self._followed and is_followed(of):
            self._followed.update((made, of))
            self._instances.append(instance.value)
            members = ((name, inspect.getattr_static(of, name)) for name in dir(of))
            self._declared |= {
                name: each for name, each in members if isinstance(each, Requirement | Criterion | Clause)
            }
        if not is_record(of):
            initialiser = inspect.getattr_static(of, "__init__")
            if isinstance(initialiser, FunctionType):
                self._follow(body, initialiser, Arguments([(instance,), *arguments.positional], arguments.named))
            return (instance,)
        defaults = record_fields(of)
        given = dict(zip(defaults, arguments.positional, strict=False)) | dict(arguments.named)
        is_whole = not any(name[:1] in ("", "*") for name in given)
        absent = {name: known(each) for name, each in defaults.items() if is_whole and each is not MISSING}
        instance.value.attributes.update(absent | given)
        if issubclass(of, sites.ENTRIES):
            body.add(sites.entry_sites(instance))
        if not of.__module__.startswith("calcdoc.sheet."):
            body.operations.opaque(arguments.all, place)
        return (instance,)

    def _follow(self, caller: Body, function: FunctionType, arguments: Arguments, name: str = "") -> Terms:
        node = syntax_of(function)
        if node is None:
            return unknown(name or UNNAMED)
        receiver = arguments.positional[0][0].value if arguments.positional else None
        of = receiver.of if isinstance(receiver, Instance) else None
        self._followed.update((function, (of, function)))
        body = Body(self, function.__globals__, {}, is_shared=not function.__module__.startswith(f"{self._package}."))
        if of:
            body.owner = next((base for base in of.__mro__ if vars(base).get(function.__name__) is function), None)
        found = self._enter(caller, body, node, arguments)
        return tuple(term._replace(text=name) if name and term.value is UNKNOWN else term for term in found)

    def _enter(self, caller: Body, body: Body, node: ast.FunctionDef | ast.Lambda, arguments: Arguments) -> Terms:
        if node in self._active:
            return ANYTHING
        key = node, id(body) if body.names else 0, *map(_identity, arguments.all), *arguments.named
        if key not in self._answers:
            self._active.append(node)
            body.trail.function = node
            self._bind(body, node.args, arguments)
            if isinstance(node, ast.Lambda):
                body.returned += body.terms(node.body)
            elif body.run(node.body):
                # A generator, or one that gives nothing.
                body.returned += under(body.guards, ANYTHING)
            self._active.pop()
            # The arguments are kept so that no other object takes their identity.
            self._answers[key] = either(body.returned), body, arguments
            self._keep_constants(body)
        answer, body, _ = self._answers[key]
        caller.note_call(body.trail, arguments)
        caller.add_called(body.sites)
        if not body.sites and not body.is_shared:
            caller.operations.met |= body.operations.met
        return answer

    def _keep_constants(self, body: Body) -> None:
        receiver = body.names.get("self", ANYTHING)[0].value
        members = vars(receiver.of).values() if isinstance(receiver, Instance) else ()
        of_class = body.trail.of_class = [Site(*site[:3]) for member in members for site in sites.bare_sites(member)]
        if not body.is_shared and body.sites:
            direct = [site for site, is_direct in body.sites.items() if is_direct]
            self._loose.append((body.operations.met, of_class or direct or list(body.sites)))

    def _bind(self, body: Body, signature: ast.arguments, arguments: Arguments) -> None:
        in_order = [*signature.posonlyargs, *signature.args]
        given = {each.arg: terms for each, terms in zip(in_order, arguments.positional, strict=False)}
        given |= arguments.named
        defaults = dict(zip(reversed(in_order), reversed(signature.defaults), strict=False))
        defaults |= {each: d for each, d in zip(signature.kwonlyargs, signature.kw_defaults, strict=True) if d}
        # Where the caller is out of sight, so is whether it leaves an argument out.
        is_whole = len(arguments.all) > (body.owner is not None) and not any(name[:1] in ("", "*") for name in given)
        for parameter in (*in_order, *signature.kwonlyargs):
            terms = given.get(parameter.arg)
            if terms is None and is_whole and parameter in defaults:
                terms = body.terms(defaults[parameter])
            body.names[parameter.arg] = self._as_annotated(parameter, terms or ANYTHING)
        if signature.vararg:
            rest = tuple(arguments.positional[len(in_order) :])
            body.names[signature.vararg.arg] = (Term(Row(rest)),) if rest and is_whole else ANYTHING

    def _as_annotated(self, parameter: ast.arg, terms: Terms) -> Terms:
        annotation = (
            parameter.annotation.value if isinstance(parameter.annotation, ast.Subscript) else parameter.annotation
        )
        if typed := self._by_type.get(getattr(annotation, "id", "")):
            # There is only one, though a table read with an unknown key gives them all.
            return typed
        if len(terms) > 1 or terms[0].value is not UNKNOWN:
            return terms
        is_named = UNNAMED not in terms[0].text and ("." in terms[0].text or terms[0].constants)
        return terms if is_named else (terms[0]._replace(text=parameter.arg),)


def _identity(terms: Terms) -> tuple[object, ...]:
    return tuple((numbers_in(term.value) if is_number(term.value) else id(term.value), *term[1:]) for term in terms)


def _getter(member: object) -> Any:
    return member.fget if isinstance(member, property) else member.func if isinstance(member, cached_property) else None


def _is_field(of: type, name: str) -> bool:
    return is_record(of) and name in record_fields(of)
