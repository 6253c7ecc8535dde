"""The fonts that WeasyPrint may use. Import `rendering` first, which explains a missing Pango."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from weasyprint.text import ffi as native
from weasyprint.text.constants import FONTCONFIG_STYLE, FONTCONFIG_WEIGHT
from weasyprint.text.fonts import FontConfiguration

from calcdoc.assets import FONTS
from calcdoc.report.html.typefaces import MATHEMATICS, TEXT_FACES, Face, advances
from calcdoc.report.pdf import font_files

_CONTROLS = ("Cc", "Cf", "Zl", "Zp")
# White space, the soft hyphen, joiners and marks of direction.
_OBEYED = re.compile(r"[\t\n\xad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]")
_RULE = """<?xml version="1.0"?><fontconfig><match target="scan">
<test name="file" compare="eq"><string>{path}</string></test>
<edit name="family" mode="prepend"><string>{family}</string></edit>
<edit name="slant" mode="assign_replace"><const>{slant}</const></edit>
<edit name="weight" mode="assign_replace"><int>{weight}</int></edit>
</match></fontconfig>"""


@cache
def _empty_configuration_maker() -> Any:
    native.ffi.cdef("FcConfig * FcConfigCreate (void);", override=True)
    return native.fontconfig.FcConfigCreate


class ShippedFonts(FontConfiguration):  # type: ignore[misc]
    """Starts with no fonts or rules of the machine's, whose own Amiri or STIX could otherwise stand in for ours.

    Shipped faces are read where they are installed, so that most reports need no temporary file.
    """

    shaped_lines: dict[object, Any] | None = None

    _folder: Path | None = None

    def __init__(self) -> None:
        self._config = _empty_configuration_maker()()
        self.font_map = native.ffi.gc(native.pangoft2.pango_ft2_font_map_new(), native.gobject.g_object_unref)
        native.pangoft2.pango_fc_font_map_set_config(native.ffi.cast("PangoFcFontMap *", self.font_map), self._config)
        # The font map holds its own reference.
        native.fontconfig.FcConfigDestroy(self._config)
        self.strut_layouts: dict[Any, Any] = {}
        self.font_features: dict[Any, Any] = {}
        self._faces: list[Face] = []
        self._boxed: set[str] = set()
        self.has_additions = False

    def add_font_face(self, rule_descriptors: Mapping[str, Any], url_fetcher: Any) -> None:
        if face := _shipped_face(rule_descriptors, url_fetcher):
            self._add_shipped(face)
        else:
            self._temporary_folder()
            super().add_font_face(rule_descriptors, url_fetcher)

    def cover(self, text: Iterable[str]) -> bool:
        """Adds whatever is needed to draw each letter: another shipped face, or else a box. False if nothing was."""
        lacking = {letter for letter in set(text) - self._boxed if _needs_glyph(letter)}
        lacking = {letter for letter in lacking if not any(letter in advances(face) for face in self._faces)}
        if not lacking:
            return False
        for face in (*TEXT_FACES, MATHEMATICS):
            if found := lacking & advances(face).keys():
                for relative in (each for each in (*TEXT_FACES, MATHEMATICS) if each.family == face.family):
                    self._add_shipped(relative)
                lacking -= found
        if lacking:
            from calcdoc.report.pdf.box_font import box_font

            boxes = Face(f"Boxes{len(self._boxed)}x", f"boxes-{len(self._boxed)}.ttf")
            self._add(boxes, self._stored(boxes.file, box_font(boxes.family, lacking)))
            self._boxed |= lacking
        self.has_additions = True
        return True

    def _add_shipped(self, face: Face) -> None:
        if face not in self._faces:
            path = FONTS / face.file
            self._add(face, font_files.in_ascii(path) or self._stored(face.file, path.read_bytes()))
            self._faces.append(face)

    def _add(self, face: Face, path: Path) -> None:
        name, slant, weight = path.as_posix(), FONTCONFIG_STYLE[face.style], FONTCONFIG_WEIGHT[face.weight]
        rule = _RULE.format(path=escape(name), family=face.family, slant=slant, weight=weight)
        complain = True
        is_ruled = native.fontconfig.FcConfigParseAndLoadFromMemory(self._config, rule.encode("ascii"), complain)
        if not (is_ruled and native.fontconfig.FcConfigAppFontAddFile(self._config, name.encode("ascii"))):
            raise OSError(f"the font {path} cannot be loaded. Install calcdoc again.")
        native.pangoft2.pango_fc_font_map_config_changed(native.ffi.cast("PangoFcFontMap *", self.font_map))

    def _stored(self, name: str, content: bytes) -> Path:
        path = self._temporary_folder() / name
        path.write_bytes(content)
        return path

    def _temporary_folder(self) -> Path:
        """WeasyPrint removes it with this object."""
        self._folder = self._folder or font_files.new_folder()
        return self._folder

    def __del__(self) -> None:
        # Closes the fonts, without which Windows would not delete them.
        self.font_map = None
        super().__del__()


def without_controls(text: str) -> str:
    """Pango looks for no font for them, and draws as a missing letter each that it does not obey."""
    return "".join(c for c in text if unicodedata.category(c) not in _CONTROLS or _OBEYED.match(c))


def _needs_glyph(letter: str) -> bool:
    return not letter.isspace() and unicodedata.category(letter) not in _CONTROLS


def _shipped_face(rule: Mapping[str, Any], fetcher: Any) -> Face | None:
    """The face, if the rule names a shipped file as just what it is."""
    described = {"font_weight": 400, "font_style": "normal", **rule}
    for face in TEXT_FACES:
        plain = {"font_family": face.family, "font_weight": face.weight, "font_style": face.style, "src": rule["src"]}
        if described == plain and len(rule["src"]) == 1:
            found = fetcher.resources.get(rule["src"][0][1])
            return face if found and found.content == (FONTS / face.file).read_bytes() else None
    return None
