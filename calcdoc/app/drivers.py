"""The PKCS#11 libraries that a page may name. Loading one runs its code, so it must be one that was installed."""

import os
from pathlib import Path

from calcdoc.app.words import Refusal

_WINDOWS_FOLDERS = ("SystemRoot", "ProgramFiles", "ProgramFiles(x86)")
_OTHER_FOLDERS = ("/usr/lib", "/usr/lib64", "/usr/local/lib", "/opt", "/Library", "/Applications")
_LIBRARIES = (".dll", ".so", ".dylib")
# Those of OpenSC, SafeNet, Feitian, Yubico, AKİS and SoftHSM.
_USUAL = ("opensc-pkcs11", "eTPKCS11", "libeTPkcs11", "eps2003csp11", "libykcs11", "akisp11", "libsofthsm2")
_USUAL_PLACES = ("", "System32/", "*-linux-gnu/", "softhsm/", "OpenSC/lib/", "OpenSC Project/OpenSC/pkcs11/")


def _installed_folders() -> list[Path]:
    names = filter(None, map(os.environ.get, _WINDOWS_FOLDERS)) if os.name == "nt" else _OTHER_FOLDERS
    return [Path(name).resolve() for name in names]


def usual_drivers() -> list[str]:
    places = (place for top in _installed_folders() for each in _USUAL_PLACES for place in _places(top, each))
    paths = (place / f"{name}{ending}" for place in places for name in _USUAL for ending in _LIBRARIES)
    return [str(path) for path in paths if os.path.isfile(path)]  # noqa: PTH113 (a folder may be closed to the user)


def _places(top: Path, pattern: str) -> list[Path]:
    return list(top.glob(pattern.rstrip("/"))) if "*" in pattern else [top / pattern]


def installed_driver(typed: str, work_folder: Path) -> Path:
    """Never one in the work folder, where any file can be put from the page."""
    path = Path(typed.strip().strip('"').replace("\0", ""))
    # The place is judged first, since even looking at a network path would reach another computer.
    if path.is_absolute() and path.suffix.lower() in _LIBRARIES and _is_installed(path):
        real = Path(os.path.realpath(path))
        if _is_installed(real) and not real.is_relative_to(work_folder) and os.path.isfile(real):  # noqa: PTH113
            return path
    raise Refusal("no_driver")


def _is_installed(path: Path) -> bool:
    return any(path.is_relative_to(folder) for folder in _installed_folders())
