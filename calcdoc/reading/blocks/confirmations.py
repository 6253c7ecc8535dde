"""The key `confirmations`, which names the firm's file."""

from calcdoc.model.confirmations import Confirmation
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.spelling import Misread

_PATH = ("confirmations",)


def read_confirmations(typed: str | None, files: ProjectFiles, diagnostics: Diagnostics) -> tuple[Confirmation, ...]:
    if typed is None:
        return ()
    # Most projects have none, and need not wait for the readers of tables.
    from calcdoc.importing.tables.faults import TableError
    from calcdoc.reading.confirmations_table import LARGEST_CONFIRMATIONS, confirmations_in

    try:
        _, content = files.read(typed, LARGEST_CONFIRMATIONS)
    except Misread as fault:
        is_outside = "outside the project's folder" in fault.message
        remedy = "Allow the firm's folder with --allow FOLDER, or once for all with the variable CALCDOC_ALLOW"
        diagnostics.stop(_PATH, fault.message, remedy if is_outside else fault.remedy)
    try:
        return confirmations_in(content)
    except TableError as error:
        diagnostics.add_elsewhere(_PATH, (fault.problem(typed) for fault in error.faults))
        raise Broken from None
