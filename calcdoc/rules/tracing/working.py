"""Goes along one function's trail, and finds the shape of what each rule is given and of the tests on the way."""

import ast
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcdoc.rules.tracing.body import items_in
from calcdoc.rules.tracing.shapes import (
    NOTHING,
    SHEET,
    Digests,
    Guards,
    Shape,
    cases_in,
    comparison,
    constant,
    guards_of,
    item,
    negation,
    one_of,
    result,
    set_of,
    shape,
)
from calcdoc.rules.tracing.sites import SHEET_VIEWS, Site
from calcdoc.rules.tracing.source import is_followed, is_record, record_fields
from calcdoc.rules.tracing.terms import UNKNOWN, Instance, is_number
from calcdoc.rules.tracing.trail import Call, Slot, Trail
from calcdoc.sheet.entries import Figure, Table, holds
from calcdoc.sheet.sheet import Sheet

_RELATIONS = {"<=": "LtE", "<": "Lt", ">=": "GtE", ">": "Gt"}
# What a code hands over: its results, and the materials' law.
_HANDED_OVER = ("calcdoc.codes.outcomes", "calcdoc.mechanics.")
_Names = dict[str, Shape]
_Slots = Mapping[Slot, Shape]


class Application(NamedTuple):
    """`rule` is a site without its numbers and conditions."""

    rule: Site
    given: Shape
    guards: Guards


@dataclass
class Findings:
    """Of all functions. `shown` are the shapes that go to figures, tables and errors."""

    digests: Digests = field(default_factory=Digests)
    shown: set[Shape] = field(default_factory=set)
    workings: dict[Hashable, "Working"] = field(default_factory=dict)
    around: dict[ast.AST | None, "Working"] = field(default_factory=dict)

    def working(self, trail: Trail, names: _Names) -> "Working":
        if trail.is_closure and trail.function in self.around:
            names = self.around[trail.function].names | names
        if (key := (trail, *names.values())) not in self.workings:
            self.workings[key] = Working(self, trail, dict(names))
        return self.workings[key]


def parameters(trail: Trail, given: Mapping[Any, Shape], others: Iterable[Shape] = ()) -> _Names:
    """By place or name. One that the caller cannot be seen to give may be any of the `others`."""
    assert trail.function
    signature, names, rest = trail.function.args, {}, set_of(others)
    in_order = [*signature.posonlyargs, *signature.args]
    for place, each in enumerate((*in_order, *signature.kwonlyargs)):
        of = trail.scope.get(getattr(each.annotation, "id", ""))
        found = given.get(each.arg) or (given.get(place) if place < len(in_order) else None)
        unknown = shape("parameter", constant(place), rest, tag=of if isinstance(of, type) else None)
        names[each.arg] = SHEET if of is Sheet else found or unknown
    if signature.vararg:
        extra = (given[place] for place in given if isinstance(place, int) and place >= len(in_order))
        names[signature.vararg.arg] = shape("tuple", *extra, *rest.parts)
    return names


class Working(ast.NodeVisitor):
    """Visiting an expression gives its shape. Visiting a statement gives whether the next one can be reached.

    `steps` are its own arithmetic and tests, with their guards, whether or not they reach a rule.
    """

    def __init__(self, findings: Findings, trail: Trail, names: _Names) -> None:
        self.findings, self.trail, self.names = findings, trail, names
        self.guards: Guards = frozenset()
        self.applications: set[Application] = set()
        self.own_rules: set[Site] = set()
        self.steps: set[tuple[Shape, Guards]] = set()
        self.called: set[Working] = set()
        self._returned: list[tuple[Guards, Shape]] = []
        self._left_early: list[tuple[Guards, _Names]] = []
        assert trail.function
        if isinstance(trail.function, ast.Lambda):
            self._returned.append((self.guards, self.of(trail.function.body)))
        else:
            self._run(trail.function.body)
        self.value = one_of(self._returned)

    def of(self, node: ast.AST | None) -> Shape:
        if node not in self.trail.seen:
            return NOTHING
        value = self._known(node)
        if value is not UNKNOWN and isinstance(node, ast.Name | ast.Constant):
            return constant(value)
        found: Shape = self.visit(node)
        if value is not UNKNOWN:
            return constant(value)
        if isinstance(node, ast.BinOp | ast.Compare) or found.label in ("min", "max", "USub"):
            self.steps.add((found.parts[0] if found.label == "not" else found, self.guards))
        return found

    def _known(self, node: ast.AST) -> Any:
        terms = self.trail.seen.get(node, ())
        return terms[0].value if len(terms) == 1 and terms[0].is_known else UNKNOWN

    def _truth(self, node: ast.AST) -> bool | None:
        """Where the edition settles it."""
        truths = {bool(term.value) if term.is_known else None for term in self.trail.seen.get(node, ())}
        return truths.pop() if len(truths) == 1 else None

    def _test(self, node: ast.AST) -> tuple[Guards | None, Guards | None]:
        """The guards of each branch, or None for one that is never taken."""
        test, truth = self.of(node), self._truth(node)
        if truth is not None:
            return (frozenset(), None) if truth else (None, frozenset())
        self.steps.add((test.parts[0] if test.label == "not" else test, self.guards))
        return guards_of(test), guards_of(negation(test))

    def _run(self, statements: Iterable[ast.stmt]) -> bool:
        return all(self.visit(statement) for statement in statements)

    def generic_visit(self, node: ast.AST) -> Shape | bool:
        parts = [self.of(child) for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
        if isinstance(node, ast.Raise | ast.Assert):
            self.findings.shown.update(parts)
        if isinstance(node, ast.Continue | ast.Break):
            self._left_early.append((self.guards, self.names))
        if isinstance(node, ast.stmt):
            return not isinstance(node, ast.Raise | ast.Continue | ast.Break)
        return shape(type(node).__name__, *parts)

    def visit_Name(self, node: ast.Name) -> Shape:
        return self.names.get(node.id, NOTHING)

    def visit_Tuple(self, node: ast.Tuple | ast.List) -> Shape:
        placed, rest = self._spread(node.elts)
        return shape("several" if rest else "tuple", *placed, *rest)

    visit_List = visit_Tuple

    def _spread(self, nodes: Sequence[ast.expr]) -> tuple[list[Shape], list[Shape]]:
        """In the same places as when the trail was made."""
        placed: list[Shape] = []
        rest: list[Shape] = []
        for node in nodes:
            if not isinstance(node, ast.Starred):
                (rest or placed).append(self.of(node))
            elif (items := items_in(self.trail.seen.get(node.value, ()))) is not None:
                whole = self.of(node.value)
                (rest or placed).extend(item(whole, index) for index in range(len(items)))
            else:
                rest.append(self.of(node.value))
        return placed, rest

    def visit_JoinedStr(self, node: ast.JoinedStr) -> Shape:
        return shape("words", *(self.of(each.value) for each in node.values if isinstance(each, ast.FormattedValue)))

    def visit_Subscript(self, node: ast.Subscript) -> Shape:
        whole, key = self.of(node.value), self._known(node.slice)
        return item(whole, key) if type(key) is int else shape("row", whole, self.of(node.slice))

    def visit_Slice(self, node: ast.Slice) -> Shape:
        return shape("slice", self.of(node.lower), self.of(node.upper), self.of(node.step))

    def visit_BinOp(self, node: ast.BinOp) -> Shape:
        return shape(type(node.op).__name__, self.of(node.left), self.of(node.right))

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Shape:
        operand = self.of(node.operand)
        return negation(operand) if isinstance(node.op, ast.Not) else shape(type(node.op).__name__, operand)

    def visit_Compare(self, node: ast.Compare) -> Shape:
        sides = [self.of(side) for side in (node.left, *node.comparators)]
        pairs = zip(node.ops, sides, sides[1:], strict=False)
        tests = [comparison(type(relation).__name__, left, right) for relation, left, right in pairs]
        return shape("and", *tests) if len(tests) > 1 else tests[0]

    def visit_BoolOp(self, node: ast.BoolOp) -> Shape:
        """By De Morgan's law, `or` is a negated `and`."""
        is_or, guards, parts = isinstance(node.op, ast.Or), self.guards, []
        for operand in filter(self.trail.seen.__contains__, node.values):
            part = negation(self.of(operand)) if is_or else self.of(operand)
            is_idle = self._truth(operand) == (not is_or) and not is_number(self._known(operand))
            if not is_idle and part is not SHEET:
                parts.append(part)
                self.guards |= guards_of(part)
        self.guards = guards
        both = shape("and", *parts) if len(parts) > 1 else parts[0] if parts else SHEET
        return negation(both) if is_or else both

    def visit_IfExp(self, node: ast.IfExp) -> Shape:
        before, cases = self.guards, []
        for guards, side in zip(self._test(node.test), (node.body, node.orelse), strict=True):
            if guards is not None:
                self.guards = before | guards
                cases.append((guards, self.of(side)))
        self.guards = before
        return one_of(cases)

    def visit_NamedExpr(self, node: ast.NamedExpr) -> Shape:
        self._assign(node.target, self.of(node.value))
        return self.names[node.target.id]

    def visit_ListComp(self, node: ast.GeneratorExp | ast.ListComp | ast.SetComp | ast.DictComp) -> Shape:
        names, guards, sources = dict(self.names), self.guards, []
        for clause in node.generators:
            sources.append(self.of(clause.iter))
            self._assign(clause.target, shape("each", sources[-1]))
            for test in clause.ifs:
                self.guards |= self._test(test)[0] or frozenset()
        parts = [self.of(part) for part in ((node.key, node.value) if isinstance(node, ast.DictComp) else [node.elt])]
        found = shape("all", *parts, *sources, set_of(self.guards - guards))
        self.names, self.guards = names, guards
        return found

    visit_GeneratorExp = visit_SetComp = visit_DictComp = visit_ListComp

    def visit_Lambda(self, node: ast.Lambda | ast.FunctionDef) -> Shape:
        self.findings.around[node] = self
        return shape("closure", self._follow(node, {}, NOTHING))

    def visit_Yield(self, node: ast.Yield | ast.YieldFrom) -> Shape:
        self._returned.append((self.guards, shape("yield", self.of(node.value), set_of(self.guards))))
        return NOTHING

    visit_YieldFrom = visit_Yield

    def visit_Attribute(self, node: ast.Attribute) -> Shape:
        owner = self.of(node.value)
        if node.attr == "recording":
            return SHEET
        if node in self.trail.calls:
            return self._follow(node, {}, owner)
        return _attribute(owner, node.attr, self._class_of(node.value))

    def _class_of(self, node: ast.AST) -> type | None:
        classes = {term.value.of for term in self.trail.seen.get(node, ()) if isinstance(term.value, Instance)}
        return classes.pop() if len(classes) == 1 else None

    def visit_Call(self, node: ast.Call) -> Shape:
        callee, (placed, rest) = self.of(node.func), self._spread(node.args)
        slots: dict[Slot, Shape] = dict(enumerate(placed))
        slots |= {each.arg or "": self.of(each.value) for each in node.keywords}
        slots |= {f"*{index}": each for index, each in enumerate(rest)}
        function = self._known(node.func)
        if node in self.trail.sites:
            return self._apply(self.trail.sites[node], slots)
        if isinstance(function, type) and (is_record(function) or is_followed(function)):
            return self._construct(node, function, slots)
        if node in self.trail.calls:
            return self._call_followed(node, callee, slots)
        if function is holds and (relation := _RELATIONS.get(self._known(node.args[1]))) and len(placed) == 3:
            return comparison(relation, placed[0], placed[2])
        if function is min or function is max:
            return shape(function.__name__, *slots.values())
        return self._call_unseen(getattr(node.func, "attr", ""), callee, slots)

    def _call_followed(self, node: ast.Call, callee: Shape, slots: _Slots) -> Shape:
        is_method = isinstance(node.func, ast.Attribute)
        found = self._follow(node, slots, callee.parts[0] if is_method and callee.parts else NOTHING, callee)
        # One that is only handed a function, as `map` is, has more to its value than the function's.
        is_handed = all(not any(slot is not None for slot in call.positional) for call in self.trail.calls[node])
        return shape("call", callee, found, *slots.values()) if is_handed and 0 in slots else found

    def _call_unseen(self, method: str, callee: Shape, slots: _Slots) -> Shape:
        if method in ("heading", "problem"):
            self.findings.shown.update(slots.values())
        if method in SHEET_VIEWS and (method != "about" or callee is SHEET) and method != "add":
            return SHEET
        if method == "given" and 2 in slots:
            return slots[2]
        named = (shape(slot, each) for slot, each in slots.items() if isinstance(slot, str))
        return shape("call", callee, *(each for slot, each in slots.items() if isinstance(slot, int)), set_of(named))

    def _apply(self, sites: Sequence[Site], slots: _Slots) -> Shape:
        for site in (site for site in sites if not site.number):
            formula, rule = site.form.formula, Site(*site[:3])
            given = list(slots.values())
            if formula and len(given) - len(formula.inputs) in (0, 1):
                pairs = zip(reversed(formula.inputs), reversed(given), strict=False)
                given = [set_of(shape(formula.symbols.get(name) or name, each) for name, each in pairs)]
            elif site.form.kind in ("statement", "reading") or not site.form.symbols:
                # Its blanks and cells are only shown. Its status is a word.
                self.findings.shown.update(given)
                given = [each for each in given if all(leaf.label[0] == "'" for _, leaf in cases_in(each))]
            chosen = sorted({condition.label for condition in site.conditions})
            self.own_rules.add(rule)
            self.applications.add(Application(rule, shape(f"given {chosen}", *given), self.guards))
        symbols = {form.formula.equation.target if form.formula else " ".join(form.symbols) for _, _, form, *_ in sites}
        return result(" ".join(sorted(symbols)), frozenset().union(*(each.inputs for each in slots.values())))

    def _construct(self, node: ast.Call, of: type, slots: _Slots) -> Shape:
        if not is_record(of):
            instance = shape("object", tag=of)
            self._follow(node, slots, instance)
            return instance
        unplaced = [each for slot, each in slots.items() if isinstance(slot, str) and slot[:1] in ("", "*")]
        passed_on = {getattr(each, "attr", "") for each in (*node.args, *(named.value for named in node.keywords))}
        found = {}
        for place, (name, default) in enumerate(record_fields(of).items()):
            given = slots.get(name) or slots.get(place)
            found[name] = given or (shape("one of", constant(place), *unplaced) if unplaced else constant(default))
            self.findings.digests.stores[of, name].add(found[name])
            is_amount = "float" in str(of.__annotations__.get(name))
            if given and is_amount and name not in passed_on and of.__module__.startswith(_HANDED_OVER):
                self.steps.add((shape(name, given), self.guards))
        if of in (Figure, Table):
            self.findings.shown.update(found.values())
        return shape("record", *found.values(), tag=of)

    def _follow(self, node: ast.AST, slots: _Slots, receiver: Shape, callee: Shape = NOTHING) -> Shape:
        calls, cases = self.trail.calls.get(node, ()), []
        is_choice = len({call.callee.function for call in calls}) > 1 and callee.label in ("cases", "row")
        for call in calls:
            guards = frozenset([shape(f"chosen {call.choice}", callee)] if is_choice else ())
            inner = self.findings.working(call.callee, _arguments(call, slots, receiver))
            self.called.add(inner)
            self.applications.update(
                Application(rule, given, within | guards | self.guards) for rule, given, within in inner.applications
            )
            cases.append((guards, inner.value))
        return one_of(cases)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> bool:
        self.names[node.name] = self.visit_Lambda(node)
        return True

    def visit_Return(self, node: ast.Return) -> bool:
        self._returned.append((self.guards, self.of(node.value)))
        return False

    def visit_Expr(self, node: ast.Expr) -> bool:
        """A call for its effect, such as `append`, may change what it is called on."""
        found, function = self.of(node.value), getattr(node.value, "func", None)
        name = getattr(getattr(function, "value", None), "id", None)
        if name in self.names and found.label == "call" and found.parts[0] is not SHEET:
            self.names[name] = found
        return True

    def visit_Assign(self, node: ast.Assign | ast.AnnAssign) -> bool:
        value = self.of(node.value)
        for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
            self._assign(target, value)
        return True

    visit_AnnAssign = visit_Assign

    def visit_AugAssign(self, node: ast.AugAssign) -> bool:
        self._assign(node.target, shape(type(node.op).__name__, self.of(node.target), self.of(node.value)))
        return True

    def _assign(self, target: ast.expr, value: Shape) -> None:
        match target:
            case ast.Name(name):
                self.names[name] = value
            case ast.Attribute(owner, name) if of := self._class_of(owner):
                self.findings.digests.stores[of, name].add(shape("when", set_of(self.guards), value))
            case ast.Tuple(targets) | ast.List(targets):
                is_placed = not any(isinstance(each, ast.Starred) for each in targets)
                for index, inner in enumerate(targets):
                    self._assign(inner, item(value if is_placed else shape("several", value), index))
            case ast.Starred(inner):
                self._assign(inner, value)
            case ast.Subscript(inner):
                self._assign(inner, shape("with", self.names.get(getattr(inner, "id", ""), NOTHING), value))

    def visit_If(self, node: ast.If) -> bool:
        met, unmet = self._test(node.test)
        if isinstance(node.body[-1], ast.Raise) and met and unmet:
            # A refusal of the input is no condition of the rules after it.
            self.findings.shown.update(met, unmet)
            unmet = frozenset()
        return self._branch(((met, node.body), (unmet, node.orelse)))

    def visit_Match(self, node: ast.Match) -> bool:
        subject, before = self.of(node.subject), frozenset[Shape]()
        branches: list[tuple[Guards, Sequence[ast.stmt]]] = []
        for case in node.cases:
            values = (each.value for each in ast.walk(case.pattern) if isinstance(each, ast.Constant))
            test = shape("match", subject, self.of(case.guard), *map(constant, values))
            captured = [name for each in ast.walk(case.pattern) if (name := getattr(each, "name", None))]
            self.names |= {name: item(test, index) for index, name in enumerate(captured)}
            branches.append((before | {test}, case.body))
            before |= {negation(test)}
        return self._branch([*branches, (before, ())])

    def visit_Try(self, node: ast.Try) -> bool:
        ways = [[*node.body, *node.orelse], *(handler.body for handler in node.handlers)]
        is_left = self._branch((frozenset(), way) for way in ways)
        return self._run(node.finalbody) and is_left

    def visit_With(self, node: ast.With) -> bool:
        self._run(node.body)
        return True

    def _branch(self, branches: Iterable[tuple[Guards | None, Sequence[ast.stmt]]]) -> bool:
        names, before, left = self.names, self.guards, []
        for guards, statements in branches:
            if guards is not None:
                self.names, self.guards = dict(names), before | guards
                if self._run(statements):
                    left.append((self.guards, self.names))
        self._join(left, names, before)
        return bool(left)

    def _join(self, ways: Sequence[tuple[Guards, _Names]], names: _Names, before: Guards) -> None:
        if len(ways) == 1:
            self.guards, self.names = ways[0]
            return
        changed = {name for _, each in ways for name in each if each[name] is not names.get(name)}
        cases = {name: [(met - before, each[name]) for met, each in ways if name in each] for name in changed}
        self.names, self.guards = names | {name: one_of(each) for name, each in cases.items()}, before

    def visit_For(self, node: ast.For | ast.While) -> bool:
        """Once round is enough to meet all that it does."""
        names, before, outer, self._left_early = dict(self.names), self.guards, self._left_early, []
        if isinstance(node, ast.For):
            self._assign(node.target, shape("each", self.of(node.iter)))
        else:
            self.guards |= self._test(node.test)[0] or frozenset()
        ways = [(self.guards, self.names)] if self._run(node.body) else []
        self._join([*ways, *self._left_early, (before, names)], names, before)
        self._left_early = outer
        self._run(node.orelse)
        return True

    visit_While = visit_For


def _arguments(call: Call, slots: _Slots, receiver: Shape) -> _Names:
    passed: Iterator[tuple[Slot, Slot]] = iter((*enumerate(call.positional), *call.named.items()))
    given = {place: slots[slot] for place, slot in passed if slot in slots}
    if call.positional and call.positional[0] is None:
        given[0] = receiver
    return parameters(call.callee, given, (each for slot, each in slots.items() if str(slot)[:1] in ("", "*")))


def _attribute(owner: Shape, name: str, of: type | None) -> Shape:
    """The project's data is known by its names. A field of the procedures' own is known by what they store in it."""
    if owner is SHEET:
        return SHEET
    if owner.label == "cases" and any(leaf.label == "record" for _, leaf in cases_in(owner)):
        return one_of((guards, _attribute(leaf, name, of)) for guards, leaf in cases_in(owner))
    if owner.label == "record" and name in (names := list(record_fields(owner.tag))):
        return owner.parts[names.index(name)]
    if owner.label == "field":
        of = of or owner.tag[0].__annotations__.get(owner.tag[1])
    of = of or (owner.tag if owner.label == "parameter" else None)
    if isinstance(of, type) and is_followed(of) and not of.__module__.startswith(_HANDED_OVER):
        return shape("field", owner, tag=(of, name))
    return shape(f".{name}", owner)
