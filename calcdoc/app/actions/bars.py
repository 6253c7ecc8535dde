"""Chooses bars and ties, and writes them into the project as one step."""

from collections.abc import Sequence

from calcdoc.app.actions.request import Answer, Given, Note
from calcdoc.app.forms.changes import changed
from calcdoc.app.forms.references import entries_of
from calcdoc.app.forms.shapes import PROJECT, value_at
from calcdoc.app.screens.verdicts import finding_title
from calcdoc.app.words import Refusal
from calcdoc.app.workbench import Workbench
from calcdoc.design.calculation import calculate
from calcdoc.design.reinforcement.steps import arrangement
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.reading.editing.project_text import ProjectText
from calcdoc.reading.editing.writing import Tree
from calcdoc.reading.load import load_bytes
from calcdoc.reading.regrouping import regrouped
from calcdoc.reading.rewriting import fill_in
from calcdoc.report.chapters.parts import joined
from calcdoc.sheet.entries import Status
from calcdoc.sheet.words import phrase


async def choose_bars(workbench: Workbench, given: Given) -> Answer:
    """For the sections named, or for those of the columns named."""
    project = workbench.opened
    text, known, version = project.file.text, project.known, project.version
    columns = known.columns if known else {}
    sections = [*given.all("section"), *(columns[name].section for name in given.all("column") if name in columns)]
    if not sections or text.values is None:
        raise Refusal("nothing_chosen")
    name, chosen = project.file.path.name, list(dict.fromkeys(sections))
    # The worker gets a text of its own, since the project's may be changed meanwhile.
    values, notes = await workbench.worker.run(lambda: _chosen(name, ProjectText(text.content), known, chosen))
    project.look()
    if project.version != version:
        raise Refusal("changed_outside")
    project.save(values)
    return Answer(notes=notes)


def _chosen(file: str, text: ProjectText, known: Model | None, sections: Sequence[str]) -> tuple[Tree, list[Note]]:
    """The project's new values. A section for which nothing passes stays as it was."""
    values = text.values
    for name in sections:
        has_spiral = value_at(PROJECT, values, ("sections", name, "spiral"))[1] is not None
        for key in ("bars", "spiral" if has_spiral else "ties"):
            values = changed(PROJECT, values, ("sections", name, key), lambda *_: "auto")
    others = list(known.source.files.items())[1:] if known else []
    model = load_bytes(dict([(file, text.changed(values).content), *others]))
    calculation, notes, designed = calculate(model), list[Note](), dict[str, Section]()
    # Grouping into types settles every section at once, and may add some.
    for name, design in calculation.designs.items():
        if name in sections or model.design.asks_for_types:
            title, section = phrase("report.chapter.section", name=name), calculation.model.sections[name]
            failures = [finding_title(each) for each in design.findings if each.status is Status.FAIL]
            notes.append(
                Note("fail" if failures else "plain", joined("colon", title, *failures[:1] or [arrangement(section)]))
            )
            designed |= {} if failures else {name: section}
    copies = {name: design.copy_of for name, design in calculation.designs.items() if design.copy_of}
    moved = {n: c.section for n, c in calculation.model.columns.items() if c.section != model.columns[n].section}
    filled = ProjectText(fill_in(regrouped(model, copies, moved), designed)).values
    for name in (name for name in sections if name not in designed):
        filled = changed(
            PROJECT, filled, ("sections", name), lambda *_, own=name: entries_of(text.values, "sections").get(own)
        )
    return filled, notes
