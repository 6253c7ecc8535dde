"""Follows one function's body, down both sides of every test that the edition does not settle."""

import ast
import builtins
import operator
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from calcdoc.rules.tracing.operations import Operations, implying, joined_tests, negated, outcomes
from calcdoc.rules.tracing.sites import Site
from calcdoc.rules.tracing.terms import (
    ANYTHING,
    MOST_CASES,
    UNKNOWN,
    UNNAMED,
    Condition,
    Conditions,
    Instance,
    Pattern,
    Row,
    Symbolic,
    Term,
    Terms,
    Test,
    cases_of,
    constants_of,
    count_cases,
    either,
    is_property,
    known,
    together,
    under,
    unknown,
)
from calcdoc.rules.tracing.trail import Call, Slot, Trail

_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/", ast.FloorDiv: "//", ast.Pow: "^"}
_RELATIONS = {ast.LtE: "≤", ast.Lt: "<", ast.GtE: "≥", ast.Gt: ">", ast.In: "in", ast.NotIn: "not in"}
_RELATIONS |= {ast.Eq: "=", ast.Is: "=", ast.NotEq: "≠", ast.IsNot: "≠"}
_WORTH_KEEPING = re.compile(r"[^…(]{1,40}|(min|max)\([^…]{1,40}")


class Arguments(NamedTuple):
    positional: Sequence[Terms] = ()
    named: Mapping[str, Terms] = {}

    @property
    def all(self) -> list[Terms]:
        return [*self.positional, *self.named.values()]


class Closure(Symbolic):
    def __init__(self, node: ast.FunctionDef | ast.Lambda, around: "Body") -> None:
        self.node, self.around = node, around


class Program(Protocol):
    def attribute(self, body: "Body", owner: Term, name: str) -> Terms: ...
    def call(self, body: "Body", callee: Term, arguments: Arguments, place: int) -> Terms: ...
    def mention(self, body: "Body", value: object) -> None: ...


class Body(ast.NodeVisitor):
    """Visiting an expression gives its terms. Visiting a statement gives whether the next one can be reached."""

    def __init__(self, program: Program, scope: dict[str, Any], names: dict[str, Terms], *, is_shared: bool) -> None:
        self.program, self.scope, self.names, self.is_shared = program, scope, names, is_shared
        self.operations = Operations(is_shared=is_shared)
        self.guards: Conditions = ()
        self.returned: list[Term] = []
        # Each with whether it is in this very function.
        self.sites: dict[Site, bool] = {}
        self.owner: type | None = None
        self._tested: list[Terms] = []
        self._operands: dict[ast.BoolOp, list[tuple[Condition, Condition]]] = {}
        self.trail = Trail(scope, is_closure=bool(names))
        # The expression in hand, its arguments by their identities, and the conditions of the case in hand.
        self._at: ast.AST | None = None
        self._slots: dict[int, Slot] = {}
        self._choice: Conditions = ()

    def visit(self, node: ast.AST) -> Any:
        found: Any = getattr(self, f"visit_{type(node).__name__}", self.generic_visit)(node)
        if isinstance(node, ast.expr):
            self.trail.seen[node] = (*self.trail.seen.get(node, ()), *(found or ANYTHING))
        return found

    def note_call(self, callee: Trail, arguments: Arguments) -> None:
        positional = [self._slots.get(id(terms)) for terms in arguments.positional]
        named = {name: self._slots.get(id(terms)) for name, terms in arguments.named.items()}
        choice = tuple(sorted(condition.label for condition in self._choice))
        self.trail.calls[self._at].append(Call(callee, positional, named, choice))

    def add(self, sites: Iterable[Site]) -> None:
        """Those in this very function. They rest on the constants of every test on the way."""
        constants = frozenset().union(*(guard.constants for guard in self.guards))
        for site in sites:
            if (met := together(self.guards, site.conditions)) is not None:
                self.sites[site._replace(conditions=met, constants=site.constants | constants)] = True
                self.trail.sites[self._at].append(site)

    def add_called(self, sites: Iterable[Site]) -> None:
        """Why shared code calls a procedure is no part of that procedure's rules."""
        guards = tuple(each for each in self.guards if not (self.is_shared and each.constants))
        for site in sites:
            if (met := together(guards, site.conditions) if guards else site.conditions) is not None:
                self.sites.setdefault(site._replace(conditions=met) if guards else site, False)

    def _outcomes(self, terms: Terms, node: ast.expr) -> tuple[Condition, Condition] | bool:
        """A variable that is tested twice has one outcome, alone or among other tests."""
        match node:
            case ast.UnaryOp(ast.Not(), ast.Name() as name):
                branches = self._outcomes(self.terms(name), name)
                return not branches if isinstance(branches, bool) else branches[::-1]
            case ast.Name():
                # It is kept so that no other object takes its identity.
                self._tested.append(terms)
                return outcomes(terms, id(terms), self.operations.met)
        branches = outcomes(terms, id(node), self.operations.met)
        if isinstance(branches, bool) or not isinstance(node, ast.BoolOp):
            return branches
        return implying(branches, self._operands[node], is_or=isinstance(node.op, ast.Or))

    def terms(self, node: ast.AST | None) -> Terms:
        return (self.visit(node) if node else known(None)) or ANYTHING

    def run(self, statements: Iterable[ast.stmt]) -> bool:
        return all(self.visit(statement) for statement in statements)

    def generic_visit(self, node: ast.AST) -> Terms | bool:
        children = [self.visit(child) for child in ast.iter_child_nodes(node)]
        if isinstance(node, ast.stmt):
            return not isinstance(node, ast.Raise | ast.Continue | ast.Break)
        return self.operations.opaque([each for each in children if isinstance(each, tuple)], id(node))

    def visit_Constant(self, node: ast.Constant) -> Terms:
        return known(node.value)

    def visit_Name(self, node: ast.Name) -> Terms:
        if node.id in self.names:
            return self.names[node.id]
        value = self.scope.get(node.id, getattr(builtins, node.id, UNKNOWN))
        self.program.mention(self, value)
        return unknown(node.id) if value is UNKNOWN else known(value)

    def visit_Attribute(self, node: ast.Attribute) -> Terms:
        owners = self.terms(node.value)
        self._at, self._slots = node, {}
        return self._for_each(owners, lambda owner: self.program.attribute(self, owner, node.attr))

    def _for_each(self, terms: Terms, work: Callable[[Term], Terms]) -> Terms:
        found: list[Term] = []
        guards = self.guards
        for term in terms:
            if (met := together(guards, term.conditions)) is not None:
                self.guards, self._choice = met, term.conditions
                found += under(term.conditions, work(term._replace(conditions=())))
        self.guards = guards
        return either(found)

    def visit_Call(self, node: ast.Call) -> Terms:
        callee = self.terms(node.func)
        named = {each.arg or "": self.terms(each.value) for each in node.keywords}
        positional, rest = self._spread(node.args)
        named |= {f"*{index}": terms for index, terms in enumerate(rest)}
        # Copies, so that each is known by its identity.
        arguments = Arguments([(*terms,) for terms in positional], {name: (*each,) for name, each in named.items()})
        slots: tuple[tuple[Slot, Terms], ...] = (*enumerate(arguments.positional), *arguments.named.items())
        self._at, self._slots = node, {id(terms): slot for slot, terms in slots}
        return self._for_each(callee, lambda term: self.program.call(self, term, arguments, id(node)))

    def _spread(self, nodes: Sequence[ast.expr]) -> tuple[list[Terms], list[Terms]]:
        """The items whose places are known, and those that follow a starred one of unknown length."""
        placed: list[Terms] = []
        rest: list[Terms] = []
        for node in nodes:
            if not isinstance(node, ast.Starred):
                (rest or placed).append(self.terms(node))
            elif (items := items_in(terms := self.terms(node.value))) is not None:
                (rest or placed).extend(items)
            else:
                rest.append(terms)
        return placed, rest

    def visit_Tuple(self, node: ast.Tuple | ast.List) -> Terms:
        items, rest = self._spread(node.elts)
        if rest or not items:
            return self.operations.opaque([*items, *rest], id(node))
        if isinstance(node, ast.Tuple) and all(len(each) == 1 and each[0].is_known for each in items):
            return known(tuple(each[0].value for each in items), f"({', '.join(each[0].text for each in items)})")
        return (Term(Row(tuple(items))),)

    visit_List = visit_Tuple

    def visit_Dict(self, node: ast.Dict) -> Terms:
        parts = [self.terms(each) if each else ANYTHING for each in (*node.keys, *node.values)]
        if parts and all(len(each) == 1 and each[0].is_known for each in parts):
            values = [each[0].value for each in parts]
            return known(dict(zip(values, values[len(node.keys) :], strict=False)))
        return self.operations.opaque(parts, id(node))

    def visit_Subscript(self, node: ast.Subscript) -> Terms:
        key = ANYTHING if isinstance(node.slice, ast.Slice) else self.terms(node.slice)
        if isinstance(node.slice, ast.Slice):
            return self.operations.opaque([self.terms(node.value)], id(node))
        return either(row for table in self.terms(node.value) for row in self.operations.look_up(table, key, id(node)))

    def visit_BinOp(self, node: ast.BinOp) -> Terms:
        sign = _SIGNS.get(type(node.op), "")
        left, right = (
            "({})" if sign not in "+−" and isinstance(getattr(side, "op", None), ast.Add | ast.Sub) else "{}"
            for side in (node.left, node.right)
        )
        form = f"{left} {sign} {right}" if type(node.op) in _SIGNS else UNNAMED
        return self.operations.arithmetic(sign, self.terms(node.left), self.terms(node.right), id(node), form)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Terms:
        operand = self.terms(node.operand)
        if isinstance(node.op, ast.Not):
            return negated(operand)
        return self.operations.apply(operator.neg, [operand], id(node), "−{}")

    def visit_Compare(self, node: ast.Compare) -> Terms:
        sides = [self.terms(side) for side in (node.left, *node.comparators)]
        tests = [
            self.operations.compare(_RELATIONS[type(relation)], left, right, id(node))
            for relation, left, right in zip(node.ops, sides, sides[1:], strict=False)
        ]
        return tests[0] if len(tests) == 1 else joined_tests("and", tests)

    def visit_BoolOp(self, node: ast.BoolOp) -> Terms:
        is_or, guards = isinstance(node.op, ast.Or), self.guards
        open_ones: list[Terms] = []
        tests = self._operands[node] = []
        for operand in node.values:
            last = self.terms(operand)
            branches = self._outcomes(last, operand)
            tests += [] if isinstance(branches, bool) else [branches]
            if branches is is_or or operand is node.values[-1]:
                break
            if not isinstance(branches, bool):
                open_ones.append(last)
                self.guards += (branches[is_or],)
        self.guards = guards
        is_settled = isinstance(branches, bool)
        if not open_ones or (branches is is_or and not is_or):
            return last
        if is_settled and isinstance(last[0].value, bool):
            return last if branches is is_or else joined_tests("or" if is_or else "and", open_ones)
        if is_or and not any(isinstance(term.value, Test) for terms in (*open_ones, last) for term in terms):
            return _with_default(open_ones, last, id(node))
        return joined_tests("or" if is_or else "and", [*open_ones, last])

    def visit_IfExp(self, node: ast.IfExp) -> Terms:
        branches, guards = self._outcomes(self.terms(node.test), node.test), self.guards
        if isinstance(branches, bool):
            return self.terms(node.body if branches else node.orelse)
        found: list[Term] = []
        for condition, side in zip(branches, (node.body, node.orelse), strict=True):
            self.guards = (*guards, condition)
            found += under((condition,), self.terms(side))
        self.guards = guards
        return either(found)

    def visit_JoinedStr(self, node: ast.JoinedStr) -> Terms:
        parts = [self.terms(part.value if isinstance(part, ast.FormattedValue) else part) for part in node.values]
        if count_cases(*parts) > MOST_CASES:
            parts = [terms if len(terms) == 1 else ANYTHING for terms in parts]
        found = []
        for terms, conditions in cases_of(*parts):
            pattern = Pattern(tuple(str(term.value) if term.is_known else (term.text,) for term in terms))
            is_known = all(term.is_known for term in terms)
            value = "".join(str(term.value) for term in terms) if is_known else pattern
            found.append(Term(value, conditions=conditions))
        return either(found)

    def visit_NamedExpr(self, node: ast.NamedExpr) -> Terms:
        self._assign(node.target, self.terms(node.value))
        return self.names[node.target.id]

    def visit_GeneratorExp(self, node: ast.GeneratorExp) -> Terms:
        """One over a short row of items is a row too, since it may well be unpacked."""
        (clause, *others), names = node.generators, dict(self.names)
        if (
            others
            or clause.ifs
            or not isinstance(clause.iter, ast.Tuple)
            or not (items := items_in(self.terms(clause.iter)))
        ):
            return self.visit_ListComp(node)
        found = []
        for item in items:
            self._assign(clause.target, item)
            found.append(self.terms(node.elt))
        self.names = names
        return (Term(Row(tuple(found))),)

    def visit_ListComp(self, node: ast.GeneratorExp | ast.ListComp | ast.SetComp | ast.DictComp) -> Terms:
        names, guards, filters = dict(self.names), self.guards, []
        for clause in node.generators:
            self._assign(clause.target, _element(self.terms(clause.iter), id(clause)))
            for test in clause.ifs:
                filters.append(self.terms(test))
                if (branches := self._outcomes(filters[-1], test)) is False:
                    self.names, self.guards = names, guards
                    return ANYTHING
                self.guards += () if branches is True else branches[:1]
        parts = [
            self.terms(part) for part in ((node.key, node.value) if isinstance(node, ast.DictComp) else [node.elt])
        ]
        self.names, self.guards = names, guards
        return self.operations.opaque([*parts, *filters], id(node))

    visit_SetComp = visit_DictComp = visit_ListComp

    def visit_Lambda(self, node: ast.Lambda | ast.FunctionDef) -> Terms:
        """It is followed at once too, since whoever calls it may be out of sight."""
        closure, self._at, self._slots = Term(Closure(node, self)), node, {}
        return (closure._replace(constants=constants_of(self.program.call(self, closure, Arguments(), id(node)))),)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> bool:
        self.names[node.name] = self.visit_Lambda(node)
        return True

    def visit_Return(self, node: ast.Return) -> bool:
        self.returned += under(self.guards, self.terms(node.value))
        return False

    def visit_Assign(self, node: ast.Assign) -> bool:
        terms = self.terms(node.value)
        for target in node.targets:
            self._assign(target, terms)
        return True

    def visit_AnnAssign(self, node: ast.AnnAssign) -> bool:
        if node.value:
            self._assign(node.target, self.terms(node.value))
        return True

    def visit_AugAssign(self, node: ast.AugAssign) -> bool:
        sign = _SIGNS.get(type(node.op), "")
        before, change = self.terms(node.target), self.terms(node.value)
        self._assign(node.target, self.operations.arithmetic(sign, before, change, id(node), f"{{}} {sign} {{}}"))
        return True

    def _assign(self, target: ast.expr, terms: Terms) -> None:
        match target:
            case ast.Name(name):
                self.names[name] = _named(name, terms)
            case ast.Attribute(owner, name):
                for instance in (term.value for term in self.terms(owner) if isinstance(term.value, Instance)):
                    before = instance.attributes.get(name, ())
                    instance.attributes[name] = either((*before, *under(self.guards, _named(name, terms))))
            case ast.Tuple(targets) | ast.List(targets):
                items = items_in(terms)
                if items is None or len(items) != len(targets):
                    items = [self.operations.opaque([terms], id(target))] * len(targets)
                for inner, item in zip(targets, items, strict=True):
                    self._assign(inner, item)
            case ast.Starred(inner) | ast.Subscript(inner):
                self._assign(inner, self.operations.opaque([terms], id(target)))

    def visit_If(self, node: ast.If) -> bool:
        branches = self._outcomes(self.terms(node.test), node.test)
        if isinstance(branches, bool):
            return self.run(node.body if branches else node.orelse)
        return self._branch(zip(branches, (node.body, node.orelse), strict=True))

    def visit_Match(self, node: ast.Match) -> bool:
        subject = self.terms(node.subject)[0]
        branches: list[tuple[Condition, Sequence[ast.stmt]]] = [(Condition(id(node), None, UNNAMED, ""), ())]
        for case in node.cases:
            tests = [subject, *self.terms(case.guard)]
            pattern = ast.unparse(case.pattern).replace("'", "")
            label = pattern if isinstance(case.pattern, ast.MatchValue | ast.MatchOr) else ""
            branches.append(
                (Condition(id(node), pattern, f"{subject.text} = {pattern}", label, constants_of(tests)), case.body)
            )
        return self._branch(branches)

    def visit_Try(self, node: ast.Try) -> bool:
        ways = [[*node.body, *node.orelse], *(handler.body for handler in node.handlers)]
        is_left = self._branch((Condition(id(node), index, UNNAMED, ""), way) for index, way in enumerate(ways))
        return self.run(node.finalbody) and is_left

    def visit_With(self, node: ast.With) -> bool:
        for item in node.items:
            self.terms(item.context_expr)
        self.run(node.body)
        return True

    def _branch(self, branches: Iterable[tuple[Condition, Sequence[ast.stmt]]]) -> bool:
        before, guards = self.names, self.guards
        left: list[tuple[Condition, dict[str, Terms], Conditions]] = []
        for condition, statements in branches:
            self.names, self.guards = dict(before), (*guards, condition)
            if self.run(statements):
                left.append((condition, self.names, self.guards))
        if len(left) == 1:
            _, self.names, self.guards = left[0]
            return True
        self.names, self.guards = dict(before), guards
        for name in {name for _, names, _ in left for name in names if names[name] is not before.get(name)}:
            cases = (term for condition, names, _ in left for term in under((condition,), names.get(name, ())))
            self.names[name] = _named(name, either(cases))
        return bool(left)

    def visit_For(self, node: ast.For | ast.While) -> bool:
        """The body is followed once, and whatever it changes is unknown before it and after."""
        inner = (each for statement in node.body for each in ast.walk(statement))
        changed = {each.id for each in inner if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)}
        guards = self.guards
        self._forget(changed, id(node))
        if isinstance(node, ast.For):
            self._assign(node.target, _element(self.terms(node.iter), id(node)))
        else:
            self.terms(node.test)
        self.run(node.body)
        self._forget(changed, id(node))
        self.guards = guards
        self.run(node.orelse)
        self.guards = guards
        return True

    visit_While = visit_For

    def _forget(self, names: set[str], place: int) -> None:
        for name in names & self.names.keys():
            self.names[name] = self.operations.opaque([self.names[name]], place, name)


def _named(name: str, terms: Terms) -> Terms:
    """A variable's name says more than a long expression."""
    return tuple(
        term._replace(text=name)
        if (term.value is UNKNOWN or isinstance(term.value, Row)) and not _WORTH_KEEPING.fullmatch(term.text)
        else term
        for term in terms
    )


def _with_default(given: Sequence[Terms], default: Terms, place: int) -> Terms:
    """`given or default`."""
    text = given[0][0].text
    test = text if is_property(text) else (place, text)
    is_given, is_absent = (
        Condition(test, each, words, f" {each}") for each, words in ((True, text), (False, f"not {text}"))
    )
    kept = tuple(term for terms in given for term in terms if not term.is_known or term.value)
    return either((*under((is_given,), kept), *under((is_absent,), default)))


def _items_of(term: Term) -> Sequence[Terms] | None:
    if isinstance(term.value, Row):
        return term.value.items
    if isinstance(term.value, Instance) and issubclass(term.value.of, tuple):
        return [term.value.attributes.get(name, ANYTHING) for name in getattr(term.value.of, "_fields", ())]
    return [known(item) for item in term.value] if isinstance(term.value, tuple | list) else None


def items_in(terms: Terms) -> list[Terms] | None:
    """Of a tuple, in all its cases."""
    rows = [(term, _items_of(term)) for term in terms if term.value is not None]
    lengths = {len(items) for _, items in rows if items is not None}
    if len(lengths) != 1:
        return None
    return [
        either(
            each
            for term, items in rows
            for each in under(term.conditions, unknown(UNNAMED, (term,)) if items is None else items[index])
        )
        for index in range(lengths.pop())
    ]


def _element(terms: Terms, place: int) -> Terms:
    found: list[Term] = []
    for term in terms:
        items = [known(key) for key in term.value] if isinstance(term.value, dict) else _items_of(term)
        for index, item in enumerate(items or [unknown(UNNAMED, (term,))]):
            found += under((*term.conditions, Condition(place, index, UNNAMED, "")), item)
    return either(found)
