"""The columns that an analysis model gives to the project, with or without a table of forces."""

from collections.abc import Mapping
from typing import Any

from calcdoc.importing.columns.framing import FramingReader
from calcdoc.importing.columns.importer import Imported, Importer, RestOfProject
from calcdoc.importing.models.account import account_for
from calcdoc.importing.models.importer import ModelImporter, unloaded_columns
from calcdoc.importing.schema import ForcesEntry
from calcdoc.importing.tables.station_forces import SAME_LENGTH
from calcdoc.model.forces import AnalysisModel
from calcdoc.model.frame import Column
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.schema.fields import Scope
from calcdoc.parsing.spelling import fold
from calcdoc.reading.blocks.beside_model import complete_from_model
from calcdoc.reading.merging import place_at_model
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value


class Modelled:
    """`root` is the project as the model completes it. Raises `InputError`."""

    def __init__(self, typed: dict[str, Any], files: ProjectFiles, diagnostics: Diagnostics) -> None:
        completed = complete_from_model(typed, files, diagnostics)
        place_at_model(typed, completed.supplied)
        self.root = completed.root
        self._completed, self._linked, self._diagnostics = completed, completed.linked, diagnostics
        self._importer: ModelImporter | None = None

    def importer(
        self, entry: ForcesEntry, scope: Scope, files: ProjectFiles, reader: FramingReader, diagnostics: Diagnostics
    ) -> Importer:
        self._importer = ModelImporter(self._linked, entry, scope, files, reader, diagnostics)
        return self._importer

    def concluded(
        self, rest: RestOfProject, imported: Imported | None, others: Mapping[str, Column]
    ) -> tuple[AnalysisModel, dict[str, Column]]:
        """With all the project's columns. Those of a table are already among the `others`."""
        completed, diagnostics = self._completed, self._diagnostics
        if self._linked.source and not imported:
            raise Broken
        forces = imported.forces if imported else None
        columns, assumed = ({}, self._importer.assumed) if self._importer else unloaded_columns(self._linked, rest)
        for name, height in self._linked.frame.levels.heights.items():
            if name in rest.storeys and abs(rest.storeys[name].height - height) > SAME_LENGTH:
                diagnostics.warn(("storeys", name, "height"), "height_differs", height=Value(height, Kind.LENGTH))
        taken = set(map(fold, columns))
        for name in (name for name in others if fold(name) in taken):
            diagnostics.error(others[name].path, "The model has a column of this name", "Rename this one")
        account = account_for(self._linked, completed.supplied, completed.statements, assumed, forces, diagnostics)
        return account, {**columns, **others}
