"""A preview or a workbench in its own process, and a real Chromium to look at it."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def previewing(*arguments, command="preview"):
    """Gives the process and its address. The command may also be `app`."""
    # A shell starts its background jobs deaf to Ctrl-C.
    start = (
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); from calcdoc.cli import main; main()"
    )
    command = [sys.executable, "-c", start, command, *arguments, "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            address = process.stdout.readline().strip()
            assert address, process.stderr.read()
            yield process, address
        finally:
            process.kill()


@contextmanager
def chromium_page():
    from playwright.sync_api import sync_playwright

    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome"))), None)
    assert found, "Chromium is not on PATH; .ci/run installs it"
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=found, chromium_sandbox=not is_root, args=offline)
        try:
            yield browser.new_page()
        finally:
            browser.close()


def save_by_renaming(file, text):
    file.with_suffix(".tmp").write_text(text, encoding="utf-8")
    file.with_suffix(".tmp").replace(file)
