"""Changes to the open project."""

from collections.abc import Callable

from calcdoc.app.actions.request import Answer, Given, Note
from calcdoc.app.folder import keep
from calcdoc.app.forms import changes
from calcdoc.app.forms.changes import Change, Path, changed
from calcdoc.app.forms.model_values import OF_TABLE
from calcdoc.app.forms.other_code import under_other_code
from calcdoc.app.forms.pasting import Grid, Target, pasting, pasting_items, pasting_lines
from calcdoc.app.forms.references import defined_names, entries_of, following
from calcdoc.app.forms.shapes import PROJECT, Items, Names, Shape, opened, value_at
from calcdoc.app.forms.table_rules import TableRules
from calcdoc.app.open_project import OpenProject
from calcdoc.app.screens.building import shared_keys
from calcdoc.app.screens.view import link
from calcdoc.app.words import Refusal
from calcdoc.model.problems import key_text
from calcdoc.parsing.spelling import fold
from calcdoc.reading.editing.writing import Tree
from calcdoc.sheet.words import phrase


def _with_change(project: OpenProject, path: Path, change: Change, run: str = "") -> Tree:
    return _changed_in(project.file.before(run).values, project, path, change)


def _changed_in(values: Tree, project: OpenProject, path: Path, change: Change) -> Tree:
    if values is None:
        raise Refusal("has_problems")
    if path[:1] != (OF_TABLE,):
        return changed(PROJECT, values, path, change)
    if len(path) < 3 or project.known is None or path[1] not in project.known.columns:
        raise Refusal("no_such_place")
    return TableRules(values, project.known).changed([project.known.columns[str(path[1])]], path[2:], change)


def _set(project: OpenProject, given: Given) -> Answer:
    change, run = (
        changes.typing(given.get("value"), given.get("unit"), stays=bool(given.get("stays"))),
        given.get("run"),
    )
    values, remark = _with_change(project, given.path, change, run), None
    if given.path == ("code",):
        values, remark = under_other_code(project.file.before(run).values, values)
    project.save(values, run)
    return Answer(notes=[Note("not_checked", remark)] if remark else [])


def _remove(project: OpenProject, given: Given) -> Answer:
    project.save(_with_change(project, given.path, lambda *_: None))
    return Answer()


def _add(project: OpenProject, given: Given) -> Answer:
    project.save(_with_change(project, given.path, changes.adding(given.get("name"))))
    return Answer()


def _copy(project: OpenProject, given: Given) -> Answer:
    *block, step = given.path
    project.save(_with_change(project, tuple(block), changes.copying(step)))
    return Answer(_to_last_column(project) if block == ["columns"] else "")


def _to_last_column(project: OpenProject) -> str:
    return link("column", name=next(reversed(entries_of(project.values, "columns"))))


def _add_column(project: OpenProject, given: Given) -> Answer:
    """It stands where the last one does, and has no loads, so that it cannot pass on another's."""
    columns = entries_of(project.values, "columns")
    last: Tree = next(reversed(columns.values()), {})
    framing = {
        key: last[key] for key in ("storey", "section", "about_x", "about_y") if isinstance(last, dict) and key in last
    }
    name = changes.next_name(columns, next(reversed(columns), "C"))
    project.save(_with_change(project, ("columns", name), lambda *_: framing))
    return Answer(_to_last_column(project))


def _move_up(project: OpenProject, given: Given) -> Answer:
    project.save(_with_change(project, given.path[:-1], changes.moving_up(given.path[-1])))
    return Answer()


def _rename(project: OpenProject, given: Given) -> Answer:
    block, old = given.path[:-1], str(given.path[-1])
    values = _with_change(project, block, changes.renaming(old, given.get("value")))
    if len(block) > 1:
        project.save(values)
        return Answer()
    before = entries_of(project.values, str(block[0]))
    new = next((name for name in entries_of(values, str(block[0])) if name not in before), old)
    project.save(following(values, str(block[0]), old, new))
    return Answer(link("column", name=new) if block == ("columns",) else "")


def _paste(project: OpenProject, given: Given) -> Answer:
    shown, hidden = ([Target(tuple(path), *rest) for path, *rest in given.listed(key)] for key in ("columns", "hidden"))
    grid = Grid(given.listed("rows"), shown, hidden)
    change = pasting(given.get("text"), grid, int(given.get("row")), int(given.get("column")))
    project.save(_with_change(project, given.path, change))
    return Answer()


def _paste_in_field(project: OpenProject, given: Given) -> Answer:
    """Several cells, outside a grid."""
    (*block, name), text, unit = given.path, given.get("text"), given.get("unit")
    if isinstance(value_at(PROJECT, project.values, given.path)[0], Items):
        project.save(_with_change(project, given.path, pasting_items(text, unit)))
        return Answer()
    shape, entries = value_at(PROJECT, project.values, block)
    noun = shape.name.noun if isinstance(shape, Names) else ""
    rows = defined_names(project.values, project.known)[noun] if noun else entries if isinstance(entries, dict) else ()
    first = next((row for row in rows if fold(row) == fold(str(name))), "")
    project.save(_with_change(project, tuple(block), pasting_lines(text, list(rows), first, unit)))
    return Answer()


def _own_section(project: OpenProject, given: Given) -> Answer:
    """Gives a column a copy of the section that it shares."""
    old = given.get("section")
    values = _with_change(project, ("sections",), changes.copying(old))
    naming = changes.typing(next(reversed(entries_of(values, "sections"))))
    project.save(_changed_in(values, project, (*given.path, "section"), naming))
    return Answer()


def _attach(project: OpenProject, given: Given) -> Answer:
    """Keeps files beside the project, and names them at a key."""
    given.file("file")
    names = [keep(project.file.path.parent, *upload).name for upload in given.files("file")]

    def naming(shape: Shape, value: Tree) -> Tree:
        is_list = isinstance(shape, Items) and (len(names) > 1 or len(opened(shape, value)) > 1)
        return names if is_list else names[0]

    project.save(_with_change(project, given.path, naming))
    return Answer()


def _change_many(project: OpenProject, given: Given) -> Answer:
    names, typed = given.all("column"), entries_of(project.values, "columns")
    path = next((path for path, _, _ in shared_keys() if key_text(path) == given.get("key")), None)
    if not names or path is None or not given.get("value").strip():
        raise Refusal("nothing_chosen")
    change, values = changes.typing(given.get("value"), given.get("unit")), project.values
    for name in (name for name in names if name in typed):
        values = changed(PROJECT, values, ("columns", name, *path), change)
    if others := [name for name in names if name not in typed]:
        known = project.known
        if known is None or not known.columns.keys() >= set(others):
            raise Refusal("no_such_place")
        values = TableRules(values, known).changed([known.columns[name] for name in others], path, change)
    project.save(values)
    return Answer(notes=[Note("plain", phrase("app.building.changed", count=len(names)))])


def _undo(project: OpenProject, given: Given) -> Answer:
    project.step(back=True)
    return Answer()


def _redo(project: OpenProject, given: Given) -> Answer:
    project.step(back=False)
    return Answer()


EDITS: dict[str, Callable[[OpenProject, Given], Answer]] = {
    "set": _set,
    "remove": _remove,
    "add": _add,
    "add_column": _add_column,
    "copy": _copy,
    "move_up": _move_up,
    "rename": _rename,
    "paste": _paste,
    "paste_in_field": _paste_in_field,
    "own_section": _own_section,
    "attach": _attach,
    "change_many": _change_many,
    "undo": _undo,
    "redo": _redo,
}
