"""Interrupts and the progress bar."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from calcdoc.cli.long_work import ending_cleanly
from tests.support.buildings import write_building
from tests.support.reports import PROJECTS

on_linux = pytest.mark.skipif(not Path(f"/proc/self/task/{os.getpid()}/children").exists(), reason="reads /proc")


@on_linux
@pytest.mark.parametrize("interrupt", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_an_interrupt_leaves_no_file_and_no_process(tmp_path, interrupt):
    scratch, report = tmp_path / "scratch", tmp_path / "report.pdf"
    scratch.mkdir()
    report.write_bytes(b"earlier")
    # A shell starts background jobs deaf to SIGINT, nohup to SIGHUP, and a machine with one core would start no worker.
    script = (
        "import os, signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
        "signal.signal(signal.SIGHUP, signal.SIG_DFL);"
        "os.sched_getaffinity = lambda pid: {0, 1}; from calcdoc.cli import main; main()"
    )
    command = [sys.executable, "-c", script, "build", PROJECTS / "tower" / "tower.yaml", "-o", report]
    command += ["--detail", "sheet"]
    with subprocess.Popen(command, env=os.environ | {"TMPDIR": str(scratch)}, stderr=subprocess.PIPE) as process:
        while process.poll() is None and not list(scratch.glob("calcdoc-*/*.batch")):
            time.sleep(0.05)
        workers = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
        process.send_signal(getattr(signal, interrupt))
        assert process.wait(timeout=20) == 130
        assert b"Traceback" not in process.stderr.read()
    assert len(workers) == 2
    assert not any(Path(f"/proc/{worker}").exists() for worker in workers)
    assert sorted(tmp_path.rglob("*")) == [report, scratch]
    assert report.read_bytes() == b"earlier"


@on_linux
def test_a_second_signal_does_not_stop_the_clearing_up_and_nohup_is_obeyed():
    def end_twice():
        with ending_cleanly():
            os.kill(os.getpid(), signal.SIGHUP)
            done.append("went on")
            try:
                signal.raise_signal(signal.SIGTERM)
            finally:
                signal.raise_signal(signal.SIGTERM)
                done.append("cleared up")

    done, before = [], signal.signal(signal.SIGHUP, signal.SIG_IGN)
    try:
        with pytest.raises(KeyboardInterrupt):
            end_twice()
    finally:
        signal.signal(signal.SIGHUP, before)
    assert done == ["went on", "cleared up"]


@on_linux
def test_a_terminal_gets_a_progress_bar(tmp_path):
    import pty

    ours, its = pty.openpty()
    script = "from calcdoc.cli import long_work, main; long_work._DELAY_SECONDS = 0; main()"
    command = [sys.executable, "-c", script, "check", write_building(tmp_path, 12), "--json"]
    environment = os.environ | {"TERM": "xterm"}
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=its, env=environment, check=True, timeout=60)
    os.close(its)
    with os.fdopen(ours, "rb", buffering=0) as terminal:
        assert b"Reading the project" in terminal.read(4096)
    assert json.loads(done.stdout)["status"] == "pass"
