"""Everything besides the inputs that can change a number or move a glyph."""

import hashlib
import platform
import pyexpat
import re
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from calcdoc.assets import FONTS, TEMPLATES
from calcdoc.version import __version__

_PACKAGES = (
    *("numpy", "forallpeople", "pyyaml", "pydantic", "openpyxl", "python-calamine", "xlrd"),
    *("handcalcs", "pyparsing", "latex2mathml", "jinja2", "markupsafe"),
    *("matplotlib", "contourpy", "kiwisolver", "pillow"),
    *("weasyprint", "tinyhtml5", "tinycss2", "cssselect2", "pyphen", "fonttools", "pydyf"),
)
_UNKNOWN = "unknown"
_DECLARATIONS = """
    const char * hb_version_string (void);
    int FcGetVersion (void);
    extern unsigned int glib_major_version, glib_minor_version, glib_micro_version;
    extern const char * fribidi_version_info;
    int FT_Init_FreeType (void **);
    void FT_Library_Version (void *, int *, int *, int *);
    int FT_Done_FreeType (void *);
"""


def versions() -> dict[str, str]:
    """Raises OSError if Pango is missing."""
    return versions_without_pango() | _text_libraries()


@cache
def versions_without_pango() -> dict[str, str]:
    import numpy

    package = Path(__file__).parents[1]
    code = (file for file in package.rglob("*.py") if file.relative_to(package).parts[0] != "cli")
    templates = (file for file in TEMPLATES.rglob("*") if file.suffix in (".html", ".css", ".yaml", ".svg"))
    extensions = numpy.show_config(mode="dicts").get("SIMD Extensions", {})
    return {
        "calcdoc": __version__,
        # Tells apart two checkouts that bear the same version number, whichever line ends they have.
        "calcdoc_source": _digest(file.read_bytes().replace(b"\r", b"") for file in (*code, *templates)),
        "fonts": _digest(file.read_bytes() for file in FONTS.glob("*.[ot]tf")),
        "python": f"{platform.python_implementation()} {platform.python_version()}",
        # The system's mathematics library and the processor's instructions decide a result's last digits.
        "platform": " ".join(filter(None, (sys.platform, platform.machine(), _system_version()))),
        "processor": " ".join(extensions.get("found", ())) or "baseline",
        **{name: _package_version(name) for name in _PACKAGES},
        "expat": pyexpat.EXPAT_VERSION.removeprefix("expat_"),
        "zlib": zlib.ZLIB_RUNTIME_VERSION,
    }


def _digest(contents: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(sorted(hashlib.sha256(content).digest() for content in contents))).hexdigest()[:16]


def _system_version() -> str:
    return platform.win32_ver()[1] or platform.mac_ver()[0] or " ".join(platform.libc_ver()).strip()


def _package_version(name: str) -> str:
    try:
        text = metadata.distribution(name).read_text("METADATA") or ""
        # `metadata.version` parses the package's whole description to find this line.
        return found[1] if (found := re.search(r"^Version: (\S+)", text, re.MULTILINE)) else metadata.version(name)
    except metadata.PackageNotFoundError:
        return _UNKNOWN


@cache
def _text_libraries() -> dict[str, str]:
    from calcdoc.report.pdf import rendering

    native = rendering.native  # type: ignore[attr-defined]
    ffi = native.ffi
    ffi.cdef(_DECLARATIONS, override=True)

    def freetype(library: Any) -> str:
        handle, parts = ffi.new("void **"), [ffi.new("int *") for _ in range(3)]
        if library.FT_Init_FreeType(handle):
            return _UNKNOWN
        library.FT_Library_Version(handle[0], *parts)
        library.FT_Done_FreeType(handle[0])
        return ".".join(str(part[0]) for part in parts)

    def fribidi(library: Any) -> str:
        return str(ffi.string(library.fribidi_version_info).decode("ascii", "replace").splitlines()[0].split()[-1])

    def glib(library: Any) -> str:
        return f"{library.glib_major_version}.{library.glib_minor_version}.{library.glib_micro_version}"

    def used_by_pango(read: Callable[[Any], str], windows_name: str) -> str:
        """Windows does not look for a symbol in the libraries that a library uses, as other systems do."""
        with suppress(AttributeError, OSError):
            return read(ffi.dlopen(windows_name) if sys.platform == "win32" else native.pangoft2)
        return _UNKNOWN

    harfbuzz = ffi.string(native.harfbuzz.hb_version_string()).decode("ascii")
    return {
        "pango": _dotted(native.pango.pango_version()),
        "harfbuzz": harfbuzz + ("" if native.harfbuzz_subset else " without its subsetter"),
        "fontconfig": _dotted(native.fontconfig.FcGetVersion()),
        "freetype": used_by_pango(freetype, "libfreetype-6.dll"),
        "fribidi": used_by_pango(fribidi, "libfribidi-0.dll"),
        "glib": used_by_pango(glib, "libglib-2.0-0.dll"),
    }


def _dotted(number: int) -> str:
    return f"{number // 10000}.{number // 100 % 100}.{number % 100}"
