"""Where the templates, catalogues, fonts and validation examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries the folder inside the package; a checkout keeps it beside the package.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
FONTS = TEMPLATES / "fonts"
CATALOGUES = TEMPLATES / "catalogues"

_HOME = TEMPLATES.parent
PROJECTS = _HOME / "projects"
VALIDATION = _HOME / "validation" if _HOME == _PACKAGE else _HOME / "tests" / "validation"
