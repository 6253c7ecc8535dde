"""Headers of the plain table in Arabic and in each code's symbols, put into ours."""

import re
from functools import cache

from calcdoc.importing.tables.layouts import Row
from calcdoc.parsing.spelling import fold_arabic, plain
from calcdoc.parsing.vocabulary import FACTORED_KEYS, OTHER_KEYS

_WITH_UNIT = re.compile(r"(.+?)( ?[(\[][^()\[\]]*[)\]])")
_HEADERS = {
    "storey": "الدور|الطابق",
    "label": "العمود|اسم العمود|رقم العمود|رمز العمود",
    "case": "combo|الحالة|حالة التحميل|التركيب|تركيب الأحمال|تركيب الحمولات",
    "step": "الخطوة",
    "P": "الحمل|الحمل المحوري|الحمل الرأسي|الحمولة|الحمولة المحورية|القوة المحورية|القوة الناظمية",
    "sustained": "الحمل المستديم|الحمولة المستديمة",
    "T": "عزم اللي|عزم الفتل",
    "clear_height": "الارتفاع الصافي|الطول الحر",
}
_AXES = {"x": ("x", "س"), "y": ("y", "ص")}
_PLACES = {
    "top": "top|أعلى|علوي|عند الأعلى|في الأعلى|فوق",
    "bottom": "bottom|bot|أسفل|سفلي|عند الأسفل|في الأسفل|تحت",
    "middle": "middle|mid|وسط|منتصف|في الوسط|في المنتصف",
}


def _symbols(key: str) -> list[str]:
    return [key, *OTHER_KEYS.get(key, ()), *FACTORED_KEYS.get(key, ())]


@cache
def _ours() -> dict[str, str]:
    """By the folded spelling of each other header."""
    others = {ours: [*theirs.split("|"), *_symbols(ours)] for ours, theirs in _HEADERS.items()}
    others["P_top"] = [f"{load} {place}" for load in others["P"] for place in _PLACES["top"].split("|")]
    for axis, letters in _AXES.items():
        shears = [f"{words} {letter}" for words in ("القص", "قوة القص", "القص في اتجاه") for letter in letters]
        others[f"V{axis}"] = [*_symbols(f"V{axis}"), *shears]
        moments = [f"{words} {letter}" for words in ("العزم", "العزم حول") for letter in letters]
        moments += [*_symbols(f"M{axis}"), f"العزم M{axis}"]
        for place, words in _PLACES.items():
            others[f"M{axis}_{place}"] = [f"{moment} {word}" for moment in moments for word in words.split("|")]
            others[f"M{axis}_{place}"] += [
                f"العزم {word} {link} {letter}"
                for word in words.split("|")
                for link in ("", "حول")
                for letter in letters
            ]
    return {fold_arabic(theirs): ours for ours, spellings in others.items() for theirs in spellings}


def in_our_words(row: Row) -> Row:
    return [_header(plain(cell)) if isinstance(cell, str) else cell for cell in row]


def _header(text: str) -> str:
    if whole := _ours().get(fold_arabic(text[:100])):
        return whole
    bracketed = _WITH_UNIT.fullmatch(text[:100])
    words, unit = bracketed.groups() if bracketed else text[:100].rpartition(" ")[::2]
    ours = _ours().get(fold_arabic(words))
    return f"{ours} {unit.strip()}" if ours else text
