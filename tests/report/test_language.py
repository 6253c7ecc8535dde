import re
import subprocess
import sys

import pytest

from calcdoc.report.language import Piece, Wording, WordingError, read_catalogues
from calcdoc.report.plain_latex import plain_latex
from calcdoc.sheet.units import MKS, SI, Kind
from calcdoc.sheet.words import Text, Value, phrase

CATALOGUE = r"""
beam: {en: beam, ar: كمرة, levant: جائز}
english_only: {en: "no"}
buckles:
  en: '{name} buckles under {load}, past $0.75 P_{c}$, at {count} of {where}'
  ar: '{name} {load} $0.75 P_{c}$ {count} عند {where}'
"""

# Pairs from the glossary whose words mean nothing else in a column report: Egyptian and Gulf, then Levantine.
REGIONAL = [
    ("كمر(?:ة|ات|ت)", "جائز|جوائز"),
    ("كان(?:ة|ات)", "أساور|[إأا]سوار"),
    ("سيخ|أسياخ", "قضيب|قضبان"),
    ("انبعاج", "تحنيب"),
    ("قطاع", "مقطع|مقاطع"),
    ("خرسان", "بيتون"),
    ("خضوع", "سيلان"),
    ("القصور الذاتي", "عطالة"),
    ("عزم الانحناء|عزوم الانحناء", "انعطاف"),
    ("جساء[ةت]", "قساوة"),
    ("انفعال", "التشوه النسبي"),
    ("محور التعادل", "المحور المحايد"),
    ("مخطط التفاعل", "مخطط الترابط"),
    ("نوتة", "مذكرة"),
    (r"الدور\b|أدوار", r"(?<!م)(?<!ي)(?<!ت)طابق\b|طوابق"),
    ("حائط|حوائط", "جدار قص|جدران القص"),
]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "one.yaml").write_text(CATALOGUE, encoding="utf-8")
    return tmp_path


def test_pieces_keep_their_kinds(folder):
    words = phrase("buckles", name="$C{1}$", load=Value(-98066.5, Kind.FORCE), count=3, where=phrase("beam"))
    wording = Wording("both", MKS, catalogues=folder)
    assert wording.languages == ("en", "ar")
    assert [piece for piece in wording.pieces(words, "en") if piece.kind != "words"] == [
        Piece("user", "$C{1}$"),
        Piece("number", "−10 tf"),
        Piece("latex", "0.75 P_{c}"),
        Piece("number", "3"),
    ]
    assert wording.plain(words, "en") == "$C{1}$ buckles under −10 tf, past 0.75Pc, at 3 of beam"


def test_a_value_with_a_symbol_is_an_equation(folder):
    words = phrase("buckles", name="C", load=Value(2e6, Kind.MOMENT, "M_u"), count=1, where=Text("a", "ب"))
    assert Wording("ar", SI, catalogues=folder).plain(words, "ar") == "C Mu = 2 kN·m 0.75Pc 1 عند ب"


def test_regional_terms(folder):
    assert Wording("ar", SI, catalogues=folder).plain("beam", "ar") == "كمرة"
    levant = Wording("both", SI, "levant", folder)
    assert [levant.plain("beam", language) for language in levant.languages] == ["beam", "جائز"]
    assert levant.has("beam")
    assert read_catalogues(levant.catalogues).keys() == {"beam", "english_only", "buckles"}


@pytest.mark.parametrize(
    ("key", "message"), [("slab", "no catalogue"), ("english_only", "no 'ar'"), ("buckles", "name")]
)
def test_nothing_falls_back(folder, key, message):
    with pytest.raises(WordingError, match=message):
        Wording("ar", SI, catalogues=folder).pieces(key, "ar")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("beam: {en: a, ar: ب}", "twice"),
        ("x: {en: a, ar: ب}\nx: {en: a, ar: ب}", "two.yaml: .x. is defined twice"),
        ("x: {en: a, en: b}", "once each"),
        ("x: {en: a, b, ar: ب}", "once each"),
        ("x: words", "once each"),
    ],
)
def test_faulty_catalogues_are_refused(folder, text, message):
    (folder / "two.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(WordingError, match=message):
        dict(read_catalogues(folder))


def test_english_needs_no_heavy_library():
    code = "import sys, calcdoc.report.language; print({'matplotlib', 'weasyprint', 'yaml'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"


def prose(text):
    return re.sub(r"\$[^$]+\$", "", text)


# Egyptian offices count the ties in a metre, where the English gives their spacing.
TIES_IN_A_METRE = "ecp.own.ties.in_a_metre"


def test_every_entry_has_both_languages_and_the_same_blanks():
    def is_sound(entry):
        blanks = {frozenset(re.findall(r"\{\w+\}", prose(text))) for text in entry.values()}
        return entry.keys() >= {"en", "ar"} and len(blanks) == 1 and "$" not in "".join(map(prose, entry.values()))

    assert [key for key, entry in read_catalogues().items() if not is_sound(entry)] == [TIES_IN_A_METRE]


def test_arabic_entries_hold_arabic():
    def is_sound(entry):
        # An entry of symbols, blanks and names such as ACI has nothing to translate.
        has_words = re.search("[a-z]{3}", re.sub(r"\{\w+\}", "", prose(entry["en"])))
        arabic = {name: bool(re.search("[ء-ي]", text)) for name, text in entry.items()}
        return not arabic.pop("en") and (all(arabic.values()) or not has_words)

    assert [key for key, entry in read_catalogues().items() if not is_sound(entry)] == []


def test_all_catalogue_latex_has_a_plain_form():
    texts = [text for entry in read_catalogues().values() for text in entry.values()]
    formulas = {latex for text in texts for latex in re.findall(r"\$([^$]+)\$", text)}
    assert [latex for latex in formulas if "\\" in plain_latex(latex)] == []


@pytest.mark.parametrize(("terms", "foreign"), [("levant", 0), ("ar", 1)])
def test_each_regional_set_is_kept_throughout(terms, foreign):
    pattern = re.compile("|".join(pair[foreign] for pair in REGIONAL))
    texts = {key: re.sub("[\u064b-\u0652]", "", e.get(terms, e["ar"])) for key, e in read_catalogues().items()}
    assert {key: pattern.findall(text) for key, text in texts.items() if pattern.search(text)} == {}
