"""Starts a project: from a template, an example, a file in the folder, or files that are dropped in."""

import shutil
from collections.abc import Sequence
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

from calcdoc.app.actions.request import Answer, Given, Note, Upload
from calcdoc.app.folder import PROJECTS, keep, safe_name, unused
from calcdoc.app.forms.amounts import cleaned
from calcdoc.app.forms.changes import changed
from calcdoc.app.forms.shapes import PROJECT
from calcdoc.app.screens.files import examples
from calcdoc.app.screens.view import link
from calcdoc.app.words import Refusal
from calcdoc.app.workbench import Workbench
from calcdoc.assets import PROJECTS as EXAMPLES
from calcdoc.files import write_atomically
from calcdoc.model.problems import InputError
from calcdoc.parsing.spelling import Misread
from calcdoc.reading.editing.project_text import ProjectText
from calcdoc.reading.editing.writing import Tree
from calcdoc.reading.starter.from_template import starter_text
from calcdoc.sheet.words import phrase

# The screen that suits the project.
_FIRST = link("first")


async def create(workbench: Workbench, given: Given) -> Answer:
    name = cleaned(given.get("name"))
    file = safe_name(workbench.new_name or f"{safe_name(name)}.yaml")
    arguments = given.get("code"), given.get("units"), given.get("in")
    text = ProjectText((await workbench.worker.run(lambda: starter_text(*arguments))).encode())
    values = _as_template(text.values, given.get("template"))
    # The starter's stand-ins would go on the cover.
    particulars = {"name": name or Path(file).stem, "revisions": values["project"]["revisions"]}
    path = unused(workbench.folder.path / file)
    write_atomically(path, text.changed({**values, "project": particulars}).content)
    workbench.new_name = ""
    workbench.open(path)
    return Answer(_FIRST)


def _as_template(values: Tree, template: str) -> Tree:
    def put(path: str, value: Tree) -> None:
        nonlocal values
        values = changed(PROJECT, values, path.split("."), lambda *_: value)

    section, column = values["sections"]["S1"], values["columns"]["C1"]
    if template == "circle":
        put("sections.S1.shape", "circle")
        put("sections.S1.diameter", section["h"])
        put("sections.S1.bars.count", "8")
        put("sections.S1.ties", {key: section["ties"][key] for key in ("size", "spacing")})
    elif template == "section":
        load = {"P": column["loads"]["D"]["P"], "Mx": column["loads"]["D"]["Mx"]["top"]}
        put(
            "columns.C1",
            {"section": "S1", "about_x": "restrained", "about_y": "restrained", "factored_loads": {"U1": load}},
        )
        for block in ("storeys", "load_cases", "combinations"):
            put(block, None)
    return values


async def open_example(workbench: Workbench, given: Given) -> Answer:
    """A copy of it."""
    if given.get("example") not in examples():
        raise Refusal("no_such_place")
    source = examples()[given.get("example")][0]
    if source.parent == EXAMPLES:
        path = unused(workbench.folder.path / source.name)
        write_atomically(path, source.read_bytes())
    else:
        folder = unused(workbench.folder.path / source.parent.name)
        path = shutil.copytree(source.parent, folder, copy_function=shutil.copyfile) / source.name
    workbench.open(path)
    return Answer(_FIRST)


async def open_file(workbench: Workbench, given: Given) -> Answer:
    workbench.open(workbench.folder.find(given.get("name"), PROJECTS))
    return Answer(_FIRST)


async def bring_in(workbench: Workbench, given: Given) -> Answer:
    """The files get a folder of their own, which is made only once they have been read."""
    given.file("file")
    uploads = [Upload(safe_name(PureWindowsPath(name).name), content) for name, content in given.files("file")]
    if len({upload.name.casefold() for upload in uploads}) < len(uploads):
        raise Refusal("same_names")
    home = workbench.folder.path
    path, warnings = await workbench.worker.run(lambda: _brought_in(home, uploads, given))
    workbench.open(path)
    return Answer(_FIRST, [Note("not_checked", phrase("app.start.warning"), warning) for warning in warnings])


def _brought_in(home: Path, uploads: Sequence[Upload], given: Given) -> tuple[Path, list[str]]:
    def first(*endings: str) -> Upload | None:
        return next((upload for upload in uploads if upload.name.lower().endswith(endings)), None)

    project, report, warnings = first(*PROJECTS), first(".pdf"), list[str]()
    folder = unused(home / safe_name(Path((project or report or uploads[0]).name).stem.replace(".", "-")))
    if report and not project:
        return _from_report(report, folder), []
    if not project:
        starter, warnings = _from_analysis(uploads, given)
        project = Upload(f"{folder.name}.yaml", starter.encode())
    folder.mkdir()
    for upload in uploads:
        keep(folder, *upload)
    return keep(folder, *project), warnings


def _from_report(report: Upload, folder: Path) -> Path:
    from calcdoc.record.extraction import extract
    from calcdoc.record.opening import open_record

    with TemporaryDirectory() as scratch:
        record = open_record(keep(Path(scratch), *report))
    project = extract(record, folder)[0]
    keep(folder, *report)
    return project


def _from_analysis(uploads: Sequence[Upload], given: Given) -> tuple[str, list[str]]:
    from calcdoc.importing.tables.conventions import Conventions, read_units
    from calcdoc.importing.tables.faults import Fault, TableError, refusal
    from calcdoc.reading.starter.given_files import read_files

    units, sheet = cleaned(given.get("units")), cleaned(given.get("sheet")) or None
    try:
        try:
            conventions = Conventions(read_units(units) if units else {}, {})
        except Misread as fault:
            raise TableError([Fault(fault.message, fault.remedy)]) from None
        read = read_files(dict(uploads), sheet, conventions)
        if read.export and not read.export.results.cases:
            raise refusal("The table has only modal results", "Export the load cases or combinations")
        remarks = [line.removeprefix("warning: ") for line in read.remarks() if line.startswith("warning: ")]
        return read.starter({upload.name: upload.name for upload in uploads}, sheet), [*remarks, *read.warnings()]
    except TableError as error:
        raise InputError(fault.problem(uploads[0].name) for fault in error.faults) from None
