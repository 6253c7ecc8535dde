"""Long work on the command line: a progress bar on a terminal, and a clean end when it is interrupted."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

from calcdoc.cli.terminal import shown
from calcdoc.progress import OnProgress, reporting_to

# A closed terminal is SIGHUP, and on Windows SIGBREAK, which Ctrl+Break sends too.
_SIGNALS = ("SIGTERM", "SIGHUP", "SIGBREAK")
_DELAY_SECONDS = 0.7
_BLAS_THREADS = "OPENBLAS_NUM_THREADS"
_TITLES = {
    "reading": "Reading the project",
    "design": "Choosing bars",
    "columns": "Checking columns",
    "pages": "Setting pages",
    "reports": "Writing reports",
    "workbook": "Writing the workbook",
}


@contextmanager
def long_work() -> Iterator[None]:
    # NumPy's threads, which it starts on import, would only spin: our matrices are small.
    is_unset = _BLAS_THREADS not in os.environ
    os.environ.setdefault(_BLAS_THREADS, "1")
    try:
        with ending_cleanly(), reporting_to(_progress_bar if sys.stderr.isatty() else None):
            yield
    finally:
        if is_unset:
            os.environ.pop(_BLAS_THREADS, None)


@contextmanager
def ending_cleanly() -> Iterator[None]:
    """A request to end unwinds as Ctrl+C does, so that partial files and workers are cleared away.

    A signal that is being ignored, as under nohup, stays so.
    """
    numbers = [getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)]
    if threading.current_thread() is not threading.main_thread():
        numbers = []
    before = {
        number: handler for number in numbers if (handler := signal.getsignal(number)) not in (signal.SIG_IGN, None)
    }

    def interrupt(number: int, frame: object) -> NoReturn:
        # A closing terminal sends its signal twice, and the second must not cut the clearing up short.
        for each in before:
            signal.signal(each, lambda number, frame: None)
        raise KeyboardInterrupt

    for number in before:
        signal.signal(number, interrupt)
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


@contextmanager
def _progress_bar(stage: str) -> Iterator[OnProgress]:
    """It appears only once the stage has proved long."""
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False)
    task = bar.add_task(shown(_TITLES[stage]), total=None)
    timer = threading.Timer(_DELAY_SECONDS, bar.start)
    timer.daemon = True
    timer.start()
    try:
        yield lambda done, total: bar.update(task, completed=done, total=total)
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            # The terminal may be gone, which must not hide why the work ended.
            with suppress(OSError):
                bar.stop()
