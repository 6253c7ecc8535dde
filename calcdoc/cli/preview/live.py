"""The project's latest report, or its latest errors."""

import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from threading import Lock
from typing import NoReturn

from calcdoc.app.watching import FileStates, file_states, files_read, nearby
from calcdoc.app.worker import problems_of
from calcdoc.cli.calculating import print_notices
from calcdoc.cli.preview.page import FONTS_AT, Page, problems_page, report_page
from calcdoc.cli.terminal import say
from calcdoc.design.calculation import calculate
from calcdoc.model.problems import Problem
from calcdoc.python_gc import collecting_rarely
from calcdoc.reading.load import load_file
from calcdoc.report.document import compose
from calcdoc.report.figures.drawing import reusing_figures
from calcdoc.report.figures.svg import Drawn
from calcdoc.report.settings import ReportSettings

_POLL_SECONDS, _SAVE_SECONDS = 0.1, 0.04


class LiveReport:
    def __init__(self, file: Path, settings: ReportSettings, allowed: Sequence[Path] = ()) -> None:
        self.file, self._settings, self._allowed = file, settings, tuple(allowed)
        self.page: Page = problems_page([Problem("The report is being prepared", "It will appear here")], file.name)
        self.is_busy = False
        self._figures: dict[bytes, Drawn] = {}
        self._read: Mapping[str, bytes] = {}
        self._watched, self._seen = {file}, FileStates()
        # The libraries that set pages are not made for threads.
        self._lock = Lock()

    def watch(self) -> NoReturn:
        while True:
            time.sleep(_POLL_SECONDS)
            self.refresh()

    def refresh(self) -> None:
        """Renew the page if any of the project's files has changed."""
        if file_states(self._watched) == self._seen:
            return
        # An editor may save in several steps. The states are taken before reading, so that no later save is missed.
        time.sleep(_SAVE_SECONDS)
        self._seen = file_states(self._watched)
        with self._lock, collecting_rarely():
            try:
                self._renew()
            except Exception as error:
                self._show(problems_of(error))
            finally:
                self.is_busy = False

    def pdf(self) -> bytes:
        """Of the files as they are now. Raises InputError, and OSError if Pango is missing."""
        from calcdoc.record.archive import archived_pdf
        from calcdoc.report.pdf.pango import require_pango

        with self._lock:
            require_pango()
            return archived_pdf(calculate(load_file(self.file, allowed_folders=self._allowed)), self._settings)

    def _renew(self) -> None:
        model = load_file(self.file, allowed_folders=self._allowed)
        if model.source.files != self._read:
            self.is_busy = True
            calculation = calculate(model)
            with reusing_figures(self._figures):
                html = compose(calculation, self._settings).html(FONTS_AT)
            self.page, self._read = report_page(html), model.source.files
            print_notices(calculation)
        self._watched = files_read(self.file.parent, model.source.files, self._allowed)

    def _show(self, problems: Sequence[Problem]) -> None:
        page = problems_page(problems, self.file.name)
        if page != self.page:
            for problem in problems:
                say(f"error: {problem}")
        self.page, self._read = page, {}
        # A project that does not load cannot say which files it needs.
        self._watched = self._watched | nearby([self.file.parent, *self._allowed])
