from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.options import AllowedFolders, ProjectFile
from calcdoc.cli.terminal import EXIT_FAILED, LANGUAGE, print_lines, say
from calcdoc.files import check_replaceable, write_atomically
from calcdoc.model.problems import InputError

if TYPE_CHECKING:
    from calcdoc.checks.results import Calculation
    from calcdoc.model.project import Model


def command(
    file: ProjectFile,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="OUT.yaml", help="Where to write the project. It may be FILE.")
    ],
    allow: AllowedFolders = None,
) -> None:
    """Write the project with every `auto` filled in, and its columns grouped into types if it asks for that."""
    from calcdoc.cli.calculating import print_notices
    from calcdoc.cli.summary import print_summary
    from calcdoc.design.calculation import calculate
    from calcdoc.reading.load import load_file
    from calcdoc.reading.regrouping import regrouped
    from calcdoc.reading.rewriting import fill_in

    if output.suffix.lower() not in (".yaml", ".yml") and output != file:
        raise typer.BadParameter("a project's name ends in .yaml", param_hint="--output")
    check_replaceable([output])
    model = load_file(file, allowed_folders=tuple(allow or ()))
    if any((file.parent / name).resolve() == output.resolve() for name in list(model.source.files)[1:]):
        raise typer.BadParameter("the project reads this file; choose another name", param_hint="-o")
    calculation = calculate(model)
    print_notices(calculation)
    designed = {
        name: calculation.model.sections[name]
        for name, design in calculation.designs.items()
        if all(finding.status != "fail" for finding in design.findings)
    }
    copies = {name: design.copy_of for name, design in calculation.designs.items() if design.copy_of}
    moved = {n: c.section for n, c in calculation.model.columns.items() if c.section != model.columns[n].section}
    write_atomically(output, fill_in(regrouped(model, copies, moved), designed))
    _print_choices(calculation, set(designed))
    if model.design.asks_for_types:
        _print_types(calculation)
    print_summary(calculation)
    say(f"Wrote {output}.")
    if _loses_files(model, file, output, allow or []):
        say(f"warning: {output}: the files that the project names are not found from this folder. Copy them there.")
    if calculation.status != "pass":
        raise typer.Exit(EXIT_FAILED)


def _print_choices(calculation: "Calculation", designed: set[str]) -> None:
    from calcdoc.cli.calculating import terminal_wording
    from calcdoc.design.reinforcement.steps import arrangement

    if not calculation.designs:
        say("warning: no section has `auto` bars or ties, so the project is written unchanged.")
    wording = terminal_wording(calculation)
    for name, design in calculation.designs.items():
        section, choice = calculation.model.sections[name], "nothing passes, so it stays auto"
        if name in designed:
            chosen = wording.plain(arrangement(section), LANGUAGE.get())
            choice = f"{chosen}; steel {section.steel_area / section.shape.area:.2%}"
            choice += "" if design.required_ratio is None else f", required {design.required_ratio:.2%}"
        print_lines([f"Section {name}: {choice}."])


def _print_types(calculation: "Calculation") -> None:
    from calcdoc.checks.schedule import in_runs
    from calcdoc.design.detailing.column_types import column_types
    from calcdoc.design.detailing.quantities import take_off
    from calcdoc.report.chapters.quantities import bulk_kinds
    from calcdoc.report.exports.plain_text import some_names

    types, units = column_types(calculation), calculation.model.units
    for kind in types:
        runs = [(name, [lift.storey for lift in run]) for name, run in groupby(kind.lifts, lambda x: x.section.name)]
        places = (" to ".join(dict.fromkeys((storeys[0], storeys[-1]))) for _, storeys in runs)
        upwards = "; ".join(
            f"{name} in {place}" if place else name for (name, _), place in zip(runs, places, strict=True)
        )
        print_lines([f"Type {kind.name} ({some_names(in_runs(kind.marks))}): {upwards}."])
    if mass := take_off(calculation.model, types).total.mass:
        unit = units[bulk_kinds(units).mass]
        print_lines([f"Steel in all columns: {mass / unit.size:.0f} {unit.symbol}."])


def _loses_files(model: "Model", file: Path, output: Path, allowed: list[Path]) -> bool:
    from calcdoc.reading.load import load_file

    named = list(model.source.files.values())[1:]
    if not named or output.parent.resolve() == file.parent.resolve():
        return False
    try:
        return list(load_file(output, allowed_folders=allowed).source.files.values())[1:] != named
    except InputError:
        return True
