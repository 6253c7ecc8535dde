"""Makes Pango ready for WeasyPrint. pip cannot install it."""

import ctypes.util
import io
import locale
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import Any

_REMEDIES = {
    "win32": "Install MSYS2 and run `pacman -S mingw-w64-ucrt-x86_64-pango` in its UCRT64 shell",
    "darwin": "Run `brew install pango`",
}
_LINUX = "Run `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`, or `sudo dnf install pango`"
# Pango reads the first for text in another script than its document's, and on Windows the second for the rest.
_NEUTRAL = {"PANGO_LANGUAGE": "en:ar", "LC_ALL": "C"}
_ARABIC_SCRIPT = 2
_RARELY_NEEDED = ("fontTools.subset", "fontTools.varLib.instancer")


def require_pango() -> None:
    """Raises an OSError of one line, in place of WeasyPrint's own printing."""
    if "weasyprint" in sys.modules:
        return
    try:
        # Its warnings are about the machine's fonts, which the report does not use.
        with redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"), _by_file_name_alone():
            _import_without_font_tools()
    except OSError as error:
        remedy = _REMEDIES.get(sys.platform, _LINUX)
        raise OSError(f"a PDF needs the Pango library, which was not found. {remedy}.") from error


@contextmanager
def _by_file_name_alone() -> Iterator[None]:
    """WeasyPrint tries each library's Windows names first, and Linux runs a compiler and a linker in search of each.

    That takes a tenth of a build, and can only find the file name that WeasyPrint tries next.
    """
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


def _import_without_font_tools() -> None:
    """WeasyPrint needs these only for a variable font or without HarfBuzz's subsetter, so they load on first use."""

    def on_first_call(module: str, name: str) -> Callable[..., Any]:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *arguments, **options: getattr(import_module(module), name)(*arguments, **options)

    deferred = {name: ModuleType(name) for name in _RARELY_NEEDED if name not in sys.modules}
    for name, module in deferred.items():
        vars(module)["__getattr__"] = partial(on_first_call, name)
    sys.modules.update(deferred)
    try:
        import_module("weasyprint")
    finally:
        for name in deferred:
            del sys.modules[name]


def fix_language(native: Any) -> None:
    """Pango chooses letters' forms by the user's language, so a Turkish or Persian desktop would make other pages.

    It asks once in a process, so it is made to ask now, and the user's settings are then put back.
    """
    native.ffi.cdef("PangoLanguage * pango_script_get_sample_language (int script);", override=True)
    variables, user_locale = {name: os.environ.get(name) for name in _NEUTRAL}, locale.setlocale(locale.LC_CTYPE)
    try:
        os.environ.update(_NEUTRAL)
        locale.setlocale(locale.LC_CTYPE, "C")
        native.pango.pango_language_get_default()
        native.pango.pango_script_get_sample_language(_ARABIC_SCRIPT)
    finally:
        locale.setlocale(locale.LC_CTYPE, user_locale)
        for name, value in variables.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value
