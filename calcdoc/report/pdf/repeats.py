"""Spares WeasyPrint from shaping, measuring and drawing the same words again, which is much of a report's time.

It remembers only for documents whose fonts have `shaped_lines`, so other uses of WeasyPrint work as they did.
"""

from typing import Any

from weasyprint import css, draw
from weasyprint.css.properties import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES
from weasyprint.formatting_structure.boxes import LineBox, PageBox, TextBox
from weasyprint.layout import background, block, inline, percent, preferred, table
from weasyprint.pdf import fonts as pdf_fonts
from weasyprint.text import line_break
from weasyprint.text.ffi import ffi, pango

_MOST_LINES = 3000
_OF_A_LINE = ("direction", "white_space", "overflow_wrap", "font_kerning")
_SIDES = ("left", "right", "top", "bottom")
_USED = (
    *(name.format(side) for name in ("margin_{}", "padding_{}", "border_{}_width") for side in _SIDES),
    *(bound + side for bound in ("", "min_", "max_") for side in ("width", "height")),
)
_split_first_line, _font_key = line_break.split_first_line, line_break._font_style_cache_key
_strut, _layout_backgrounds = line_break.strut, background.layout_box_backgrounds
_set_up, _deactivate, _reactivate = line_break.Layout.setup, line_break.Layout.deactivate, line_break.Layout.reactivate
_compute = css.ComputedStyle.__missing__
# Properties whose value, where no rule sets it, is simply the parent's or the initial one.
_INHERITED = {name for name in INHERITED if not name.startswith("text_decoration")}
_INITIAL = {
    name: value
    for name, value in INITIAL_VALUES.items()
    if name not in {*INHERITED, *INITIAL_NOT_COMPUTED, "page", "position", "float", "display"}
    and not name.startswith(("text_decoration", "margin", "padding"))
}
_resolve_percentages, _draw_text = percent.resolve_percentages, draw.draw_text


class _OpenArrays:
    """cffi parses C anew for each length of an array, though the values given tell the length as well."""

    def new(self, kind: str, *values: object) -> Any:
        return ffi.new("hb_codepoint_t[]" if kind.startswith("hb_codepoint_t[") and values else kind, *values)

    def __getattr__(self, name: str) -> Any:
        return getattr(ffi, name)


def spare_repeats() -> None:
    inline.split_first_line = preferred.split_first_line = _split_once
    inline.strut = _strut_once
    background.layout_box_backgrounds = _backgrounds_of_boxes
    block.resolve_percentages = inline.resolve_percentages = table.resolve_percentages = _resolve_once
    draw.draw_text = _draw_once
    line_break.Layout.deactivate, line_break.Layout.reactivate = _keep_shaped, _shape_unless_kept
    line_break.Layout.setup = _set_up_for_drawing
    pdf_fonts.ffi = _OpenArrays()
    css.ComputedStyle.__missing__ = _default_at_once


def _lines(style: Any) -> dict[object, Any] | None:
    return getattr(style.font_config, "shaped_lines", None)


def _default_at_once(style: Any, name: str) -> Any:
    if name in style.cascaded or style.parent_style is None or _lines(style) is None:
        return _compute(style, name)
    if name in _INHERITED:
        return style.setdefault(name, style.parent_style[name])
    return style.setdefault(name, _INITIAL[name]) if name in _INITIAL else _compute(style, name)


def _set_up_for_drawing(layout: Any, style: Any) -> None:
    _set_up(layout, style)
    if _lines(style) is not None:
        # Drawing asks for this, and Pango would then shape the line again.
        pango.pango_layout_set_single_paragraph_mode(layout.layout, 1)


def _keep_shaped(layout: Any) -> None:
    """Until it has been drawn."""
    if _lines(layout.style) is None or getattr(layout, "is_drawn", False):
        _deactivate(layout)


def _shape_unless_kept(layout: Any, style: Any) -> None:
    layout.is_drawn = True
    if not hasattr(layout, "layout"):
        _reactivate(layout, style)


def _strut_once(style: Any) -> Any:
    if _lines(style) is None:
        return _strut(style)
    if "strut" not in vars(style):
        style.strut = _strut(style)
    return style.strut


def _backgrounds_of_boxes(page: Any, box: Any, get_image: Any, *others: Any, **options: Any) -> None:
    """Half of all boxes are lines and their text, which have no background."""
    if not isinstance(box, LineBox | TextBox) or _lines(box.style) is None:
        _layout_backgrounds(page, box, get_image, *others, **options)
        return
    box.background = None
    for child in box.all_children():
        _backgrounds_of_boxes(page, child, get_image)


def _split_once(text: str, style: Any, context: Any, width: float | None, spacing: float, **options: bool) -> Any:
    if (lines := _lines(style)) is None:
        return _split_first_line(text, style, context, width, spacing, **options)
    if "line_key" not in vars(style):
        style.line_key = (_font_key(style, include_size=True), *(style[name] for name in _OF_A_LINE))
    whole = text, style.line_key
    # Words that fitted on one line fit in any greater width.
    if (found := lines.get(whole)) and (width is None or found[3] < width - 1):
        return found
    key = (*whole, width, *options.items())
    if key not in lines:
        if len(lines) > _MOST_LINES:
            lines.clear()
        lines[key] = found = _split_first_line(text, style, context, width, spacing, **options)
        if found[2] is None and found[0].text == text:
            lines[whole] = found
    return lines[key]


def _resolve_once(box: Any, containing_block: Any) -> None:
    style = box.style
    if _lines(style) is None or isinstance(containing_block, tuple) or isinstance(box, PageBox):
        _resolve_percentages(box, containing_block)
        return
    known, size = vars(style).setdefault("used", {}), (containing_block.width, containing_block.height)
    if size in known:
        vars(box).update(known[size])
    else:
        _resolve_percentages(box, containing_block)
        known[size] = {name: getattr(box, name) for name in _USED}


def _draw_once(stream: Any, box: Any, *others: Any) -> None:
    """The operators after the text's position are the same wherever it stands. Each names its own font."""
    if _lines(box.style) is None or not box.text.strip():
        _draw_text(stream, box, *others)
        return
    stream._old_font = stream._current_font = None
    fonts, operators = getattr(box.pango_layout, "drawn", (None, ()))
    if fonts is not stream._fonts:
        _draw_text(stream, box, *others)
        start = next(at for at in reversed(range(len(stream.stream))) if stream.stream[at].endswith(b" Tm"))
        box.pango_layout.drawn = stream._fonts, stream.stream[start + 1 : -1]
        return
    stream.set_color(box.style["color"])
    stream.begin_text()
    stream.set_text_matrix(1, 0, 0, -1, box.position_x, box.position_y + box.baseline)
    stream.stream += operators
    stream.end_text()
