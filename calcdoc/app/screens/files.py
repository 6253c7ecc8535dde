"""The screens that start a project and those that finish one."""

import re
from functools import cache
from pathlib import Path
from typing import get_args

from calcdoc.app.drivers import usual_drivers
from calcdoc.app.folder import PROJECTS
from calcdoc.app.forms.labels import Labels
from calcdoc.app.forms.shapes import PROJECT, value_at
from calcdoc.app.screens.view import Shown, View, keys_on
from calcdoc.assets import PROJECTS as EXAMPLES
from calcdoc.codes.registry import EDITIONS
from calcdoc.reading.editing.project_text import ProjectText
from calcdoc.reading.editing.writing import Tree
from calcdoc.report.html.cover import ROLES
from calcdoc.report.settings import Detail
from calcdoc.sheet.units import SYSTEMS
from calcdoc.sheet.words import Text

TEMPLATES = ("rectangle", "circle", "section")

_MOST_LISTED = 50
_IS_PROJECT = re.compile(rb"^\W{0,3}calcdoc\W? *:", re.MULTILINE | re.IGNORECASE)


def project_name(values: Tree) -> Text | None:
    names = [value_at(PROJECT, values, ["project", "name", language])[1] for language in ("en", "ar")]
    english, arabic = (name if isinstance(name, str) else None for name in names)
    return Text(english or either, arabic or either) if (either := english or arabic) else None


@cache
def examples() -> dict[str, tuple[Path, Text | None, str]]:
    """Those that ship with calcdoc, each with its file, its name and its code."""
    found = {path: ProjectText(path.read_bytes()).values for path in sorted(EXAMPLES.rglob("*.yaml"))}
    return {path.stem: (path, project_name(values), values["code"]) for path, values in found.items()}


def is_project(start: bytes) -> bool:
    return bool(_IS_PROJECT.search(start[:8192].replace(b"\0", b"")))


def _projects(view: View) -> list[str]:
    folder, names = view.workbench.folder, []
    for name in folder.files(PROJECTS)[: 4 * _MOST_LISTED]:
        try:
            with (folder.path / name).open("rb") as stream:
                names += [name] * is_project(stream.read(8192))
        except OSError:
            continue
    return names[:_MOST_LISTED]


def start_screen(view: View) -> Shown:
    labels = Labels(view.words)
    return {
        "codes": list(EDITIONS),
        "units": [(name, labels.choice("units", name)) for name in SYSTEMS],
        "languages": [(name, labels.choice("language", name)) for name in ("both", "ar", "en")],
        "templates": TEMPLATES,
        "examples": examples(),
        "projects": _projects(view),
    }


def _reports(view: View) -> list[str]:
    """Those beside the project first."""
    assert view.project
    folder, home = view.workbench.folder, view.project.file.path.parent
    return sorted(folder.files((".pdf",)), key=lambda name: (folder.path / name).parent != home)


def report_screen(view: View) -> Shown:
    detail, labels = view.query.get("detail", "standard"), Labels(view.words)
    return {
        "details": get_args(Detail),
        "detail": detail if detail in get_args(Detail) else "standard",
        "languages": [(name, labels.choice("language", name)) for name in ("both", "ar", "en")],
        "in_language": view.query.get("in") or (view.known.language if view.known else "both"),
        "reports": _reports(view),
    }


def records_screen(view: View) -> Shown:
    reports = _reports(view)
    chosen, has_token = view.query.get("report", ""), view.query.get("with") == "token"
    chosen = chosen if chosen in reports else next(iter(reports), "")
    return {
        "reports": reports,
        "report": chosen,
        # What was found of a file goes from the screen when the file changes.
        "report_state": view.workbench.showing(view.workbench.folder.path / chosen),
        "key_is": "token" if has_token else "file",
        "drivers": usual_drivers() if has_token else [],
        "earlier": [*reports, *_projects(view)],
        "roles": ROLES,
    }


def rules_screen(view: View) -> Shown:
    confirmations = view.known.confirmations if view.known and view.outcome.whole else ()
    return {"fields": view.form().top_level(keys_on("rules")), "findings": len(confirmations)}
