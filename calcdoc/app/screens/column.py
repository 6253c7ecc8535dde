"""One column: everything that it is calculated from, beside its verdict and its checks."""

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.app.forms.field import Field
from calcdoc.app.forms.form import Form
from calcdoc.app.forms.model_values import OF_TABLE
from calcdoc.app.forms.references import entries_of
from calcdoc.app.forms.shapes import PROJECT, value_at, word_at
from calcdoc.app.forms.table_rules import RULE, RULES, SELECTING, TableRules
from calcdoc.app.screens.table_loads import table_loads
from calcdoc.app.screens.verdicts import around_column, column_verdict, finding_title, ratio_of, remedy_of
from calcdoc.app.screens.view import Shown, View
from calcdoc.checks.results import Calculation, ColumnResult
from calcdoc.model.frame import Column
from calcdoc.model.problems import Notice, key_text
from calcdoc.parsing.spelling import fold
from calcdoc.report.chapters.parts import Latex, joined
from calcdoc.sheet.entries import Check
from calcdoc.sheet.printing import brief_latex
from calcdoc.sheet.words import Phrase

_LOADS = ("loads", "factored_loads")
_FRAMING = ("about_x", "about_y")
_MATERIALS = ("concrete", "steel", "tie_steel")


def column_screen(view: View) -> Shown:
    name = view.query["name"]
    return {"name": name, **_inputs(view, name), **_results(view, name)}


def _inputs(view: View, name: str) -> Shown:
    of_table = view.known.columns[name] if view.known and name not in view.typed_columns else None
    form, own = _from_rules(view, of_table) if of_table else (view.form(), view.form().entry("columns", name))
    keys = {str(field.path[-1]): field for field in own.children}
    loads, framing = ([keys.pop(key) for key in some if key in keys] for some in (_LOADS, _FRAMING))
    section = _named(view, form, "sections", keys["section"].value if "section" in keys else "")
    storey = _named(view, form, "storeys", of_table.storey if of_table else keys["storey"].value)
    materials = (
        [child.value or child.placeholder for child in section.children if child.path[-1] in _MATERIALS]
        if section
        else []
    )
    others = view.known.columns.values() if view.known else ()
    is_member_end = word_at(view.values, ["options", "moment_signs"]) == "member_end" and of_table is None
    return {
        "own": replace(own, children=list(keys.values())),
        "is_typed": of_table is None,
        "is_editable": of_table is None or value_at(PROJECT, view.values, RULES[:1])[1] is not None,
        "loads": loads,
        "table_loads": table_loads(of_table, view.known.units) if of_table and view.known else None,
        "framing": framing,
        "section": section,
        "signs": "member_end" if is_member_end else "diagram",
        "sharing": sum(each.section == section.label for each in others) if section else 0,
        "may_copy_section": bool(section and section.is_given and not (view.known and view.known.analysis)),
        "in_storey": sum(each.storey == storey.label for each in others) if storey else 0,
        "is_one_of_many": len(others) > 1,
        "materials": [field for each in dict.fromkeys(materials) if (field := _named(view, form, "materials", each))],
        "storey": storey,
    }


def _results(view: View, name: str) -> Shown:
    calculation = view.outcome.of_column(name)
    if calculation is None:
        return {"verdict": None, "checks": (), "notices": ()}
    result, around = calculation.columns[name], around_column(calculation, name)
    return {
        "verdict": column_verdict(calculation, name),
        "checks": list(_checks(view, result)),
        "around": [
            (each.finding.status, joined("colon", title, finding_title(each.finding))) for title, each in around.items()
        ],
        "notices": [view.notice(notice) for notice in _notices(calculation, name)],
    }


def _notices(calculation: Calculation, name: str) -> list[Notice]:
    """Its own, and those about what was typed for it, its loads, its section, its materials or its storey."""
    result, column = calculation.columns[name], calculation.given.columns[name]
    section = result.member.section
    places = {("columns", name), ("sections", section.name), ("storeys", column.storey)}
    places |= {("load_cases", case) for case in column.loads}
    places |= {("materials", material.name) for material in (section.concrete, section.steel)}

    def is_about_it(notice: Notice) -> bool:
        named = dict(notice.message.blanks).get("column")
        return named == name or (notice.path[:2] in places and named is None)

    return list({each.message: each for each in (*result.notices, *filter(is_about_it, calculation.notices))}.values())


def _from_rules(view: View, column: Column) -> tuple[Form, Field]:
    """Its form shows what the rules give it, with the problems of the rule that is its own."""
    assert view.known
    rules, path = TableRules(view.values, view.known), (OF_TABLE, column.name)
    number = rules.own_rule(column)
    own = "\0" if number is None else key_text((*RULES, number))
    moved = (replace(each, key=each.key.replace(own, key_text(path), 1)) for each in view.problems)
    form, settings = view.form(moved), {"section": column.section, **rules.settings(column)}
    return form, form.block(RULE, settings, path, without=SELECTING)


def _named(view: View, form: Form, block: str, name: str) -> Field | None:
    """The entry that a column names. A model gives some that the file does not have."""
    typed = next((each for each in entries_of(view.values, block) if fold(each) == fold(name)), None)
    if not typed and not (name and view.known and view.known.analysis):
        return None
    return replace(form.entry(block, typed or name), label=typed or name)


def _checks(view: View, result: ColumnResult) -> Iterator[Shown]:
    translator = view.words.translator
    for name, check in result.checks.items():
        finding, combination, axis, _ = check.governing
        unmet = [each.finding for each in (*check.failures, *check.omissions)]
        yield {
            "name": name,
            "title": Phrase(f"check.{name}"),
            "clause": translator.neutral(translator.citation(finding.clause)),
            "where": joined("comma", combination, axis.value if axis else None),
            "sides": Latex(brief_latex(finding, translator.units)) if isinstance(finding, Check) else None,
            "ratio": ratio_of(finding),
            "status": finding.status,
            "notes": list(dict.fromkeys(joined("stop", finding_title(each), remedy_of(each)) for each in unmet)),
        }
