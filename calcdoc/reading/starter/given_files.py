"""The files that `import` is given, read as tables of forces or as a model with its tables."""

from collections.abc import Iterator, Mapping

from calcdoc.importing.tables import wrong_tables
from calcdoc.importing.tables.conventions import Conventions
from calcdoc.importing.tables.definitions import foreign_shapes
from calcdoc.importing.tables.exported_files import Export, read_exports
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.summary import Tree, summarise
from calcdoc.reading.starter.from_export import write_starter


class GivenTables:
    """`unread_model` says why the geometry beside the forces could not be used."""

    def __init__(self, export: Export | None, unread_model: str = "") -> None:
        self.export, self._unread_model = export, unread_model

    def tree(self) -> Tree:
        assert self.export
        return summarise(self.export.results)

    def remarks(self) -> Iterator[str]:
        """On what was read."""
        if self._unread_model:
            yield f"warning: only the forces are read, and not the model. {self._unread_model}."

    def starter(self, names: Mapping[str, str], sheet: str | None) -> str:
        """`names` has each file's path from the project's folder."""
        assert self.export
        return write_starter(self.export, list(names.values()), sheet)

    def warnings(self) -> Iterator[str]:
        """On the project that is written."""
        if self.export and (shapes := foreign_shapes(self.export)):
            yield f"the model has columns that are not of reinforced concrete: {', '.join(shapes)[:200]}."


def read_files(contents: Mapping[str, bytes], sheet: str | None, conventions: Conventions) -> GivenTables:
    """Raises `TableError`."""
    try:
        export = read_exports(contents, sheet, conventions)
    except TableError as error:
        from calcdoc.reading.starter.given_model import read_with_model

        if given := read_with_model(contents, sheet, conventions, None):
            return given
        raise error from None
    if not wrong_tables.has_geometry(export.titles):
        return GivenTables(export)
    from calcdoc.reading.starter.given_model import read_with_model

    return read_with_model(contents, sheet, conventions, export) or GivenTables(export)
