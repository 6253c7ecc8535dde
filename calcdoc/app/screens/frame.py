"""Chooses a screen, and sets it in the bar and the menu that every screen has."""

from collections import Counter
from collections.abc import Callable
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from calcdoc.app.forms.field import Field
from calcdoc.app.screens.building import building_screen
from calcdoc.app.screens.column import column_screen
from calcdoc.app.screens.files import project_name, records_screen, report_screen, rules_screen, start_screen
from calcdoc.app.screens.to_do import count_to_do, to_do_screen
from calcdoc.app.screens.verdicts import column_verdict, problem_rows, project_verdict
from calcdoc.app.screens.view import FORM_SCREENS, Shown, View, keys_on, link
from calcdoc.assets import TEMPLATES
from calcdoc.sheet.words import phrase

_SCREENS: dict[str, Callable[[View], Shown]] = {
    "start": start_screen,
    "column": column_screen,
    "building": building_screen,
    "to_do": to_do_screen,
    "report": report_screen,
    "records": records_screen,
    "rules": rules_screen,
}
_MOST_IN_MENU, _MOST_PROBLEMS_BESIDE = 12, 6


@cache
def _templates() -> Environment:
    loader = FileSystemLoader(TEMPLATES / "app", encoding="utf-8")
    return Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def render(template: str, view: View, shown: Shown) -> str:
    words = view.words
    common = {"view": view, "w": words, "say": words.say, "phrase": phrase, "link": link, "zip": zip}
    return _templates().get_template(template).render(common | shown)


def chosen_screen(view: View) -> tuple[str, str]:
    """The screen and its column: those asked for if they exist, and otherwise the most useful."""
    screen, name = view.query.get("screen", ""), view.query.get("name", "")
    if view.project is None or screen == "start":
        return "start", ""
    if view.values is None:
        return "to_do", ""
    if screen == "column":
        return (screen, name) if name in view.columns else ("building", "")
    if screen in (*_SCREENS, *FORM_SCREENS):
        return screen, ""
    if view.outcome.problems:
        return "to_do", ""
    is_small = 0 < len(view.columns) <= _MOST_IN_MENU
    return ("column", view.columns[0]) if is_small else ("building", "")


def screen_html(view: View, screen: str) -> str:
    shown = _form_screen(view, screen) if screen in FORM_SCREENS else _SCREENS[screen](view)
    template = "form" if screen in FORM_SCREENS else screen
    return render(f"screens/{template}.html", view, {"screen": screen, **_frame(view, screen), **shown})


def _form_screen(view: View, screen: str) -> Shown:
    fields = view.form().top_level(keys_on(screen), with_unknown=screen == "project")
    fields = [each for each in fields if each.path != ("calcdoc",) or each.problems]

    def is_single(field: Field) -> bool:
        return field.widget in ("text", "choice") or (field.widget == "one_of" and screen == "project")

    whole = view.outcome.whole if screen == "loads" else None
    return {
        "singles": list(filter(is_single, fields)),
        "blocks": [each for each in fields if not is_single(each)],
        "combinations": whole.model.combinations.values() if whole else (),
    }


def _frame(view: View, screen: str) -> Shown:
    whole, problems = view.outcome.whole, view.outcome.problems
    on_screen = [view.query["name"]] if screen == "column" else []
    listed = view.columns if len(view.columns) <= _MOST_IN_MENU else on_screen
    calculations = {name: view.outcome.of_column(name) for name in listed}
    return {
        "title": project_name(view.values) if view.values else None,
        "overall": project_verdict(whole) if whole else None,
        "form_screens": FORM_SCREENS,
        "menu_columns": [(name, each and column_verdict(each, name).status) for name, each in calculations.items()],
        "faulty": Counter(view.link_to(each.key)[1:].partition("?")[0] for each in problems[:200] if each.key),
        "to_do": count_to_do(view),
        "first_problems": list(problem_rows(view, problems[:_MOST_PROBLEMS_BESIDE])),
    }
