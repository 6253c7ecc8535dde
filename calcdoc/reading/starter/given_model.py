"""A model that `import` is given, with its tables of forces if there are any."""

from collections.abc import Iterator, Mapping

from calcdoc.importing.models.formats.model_files import read_structure
from calcdoc.importing.models.formats.sorting import Sorted, sort_files
from calcdoc.importing.models.frame.derivation import Frame, derive
from calcdoc.importing.models.matching import match
from calcdoc.importing.models.summary import summarise_model, summarise_table
from calcdoc.importing.tables.conventions import Conventions
from calcdoc.importing.tables.exported_files import Export, read_exports
from calcdoc.importing.tables.faults import Fault, TableError, in_file
from calcdoc.importing.tables.private import without_private
from calcdoc.importing.tables.summary import Tree
from calcdoc.importing.tables.wrong_tables import WHAT_TO_EXPORT
from calcdoc.parsing.spelling import printable
from calcdoc.reading.starter.from_model import can_be_checked, write_model_starter
from calcdoc.reading.starter.given_files import GivenTables


class GivenModel(GivenTables):
    def __init__(self, frame: Frame, files: Sorted, export: Export | None) -> None:
        super().__init__(export)
        self._frame, self._files = frame, files
        self._matched = match(frame, export) if export else None

    def tree(self) -> Tree:
        files = self._files
        if self.export and self._matched and not files.is_text and set(files.model) & set(files.results):
            return summarise_table(self._frame, self._matched, self.export.results)
        return summarise_model(self._frame, self._matched)

    def remarks(self) -> Iterator[str]:
        frame, pieces = self._frame, list(self._frame.all_pieces())
        concrete = sum(piece.is_concrete for piece in pieces)
        counts = f"Storeys: {len(frame.levels.names)}. Columns: {len(pieces)}, of which concrete: {concrete}"
        yield printable(f"Read a model of {frame.structure.program}. {counts}.")

    def starter(self, names: Mapping[str, str], sheet: str | None) -> str:
        models, tables = ([names[file] for file in files] for files in (self._files.model, self._files.results))
        return write_model_starter(self._frame, self._matched, models, tables, sheet)

    def warnings(self) -> Iterator[str]:
        if not any(map(can_be_checked, self._frame.all_pieces())):
            yield "the model has no concrete column of a plain shape. To check one, give it a section in a rule."
        if not self.export:
            yield f"a model holds no forces. Export {WHAT_TO_EXPORT}, and name the file under 'forces'."


def read_with_model(
    contents: Mapping[str, bytes], sheet: str | None, conventions: Conventions, alone: Export | None
) -> GivenTables | None:
    """None if no file holds a model. `alone` has the forces, if the files could all be read as tables of them."""
    files = sort_files(contents)
    if not files.model:
        return None
    if files.is_text and len(files.model) > 1:
        raise TableError([Fault("This is a second model", "Import one model at a time", file=files.model[1])])
    if alone is None or files.is_text:
        frame = _frame(contents, files)
        tables = {name: contents[name] for name in files.results}
        return GivenModel(frame, files, read_exports(tables, sheet, conventions) if tables else None)
    # Tables of forces are of use even where the geometry beside them is not.
    derived = None
    try:
        derived = _frame(contents, files)
        if any(piece.is_concrete for piece in derived.all_pieces()):
            return GivenModel(derived, files, alone)
        return GivenTables(alone, "It names no concrete for any column")
    except TableError as error:
        if derived and not set(files.model) <= set(files.results):
            raise
        return GivenTables(alone, printable(f"{error.faults[0].message}. {error.faults[0].remedy}"))


def _frame(contents: Mapping[str, bytes], files: Sorted) -> Frame:
    with in_file(files.model[0]):
        return derive(read_structure({name: without_private(contents[name]) for name in files.model}))
