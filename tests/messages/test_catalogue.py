"""Every message's template finds its own Arabic, and what the user typed comes through unchanged."""

import re

import pytest

from calcdoc.messages.catalogue import BLANK, in_arabic, read_catalogue
from calcdoc.messages.direction import has_arabic, right_to_left
from calcdoc.messages.finding import source_templates, untranslated
from calcdoc.messages.problems import problem_text
from calcdoc.model.problems import Problem

ARABIC = {english: arabic for english, arabic in (read_catalogue("ar") | read_catalogue("ar-words")).items() if arabic}


def test_every_template_has_its_arabic():
    assert "{0} is not a bar size" in source_templates()
    assert not untranslated(), "Add what `python -m calcdoc.messages.missing` prints to templates/messages/ar.yaml"


def test_the_arabic_keeps_the_blanks_and_the_quoted_keys():
    for english, arabic in ARABIC.items():
        assert has_arabic(arabic) or english == "{0} ({1})"
        assert not re.search("[\u064b-\u0652]", arabic), english
        if not english.startswith("Got unexpected"):
            assert {blank for blank, _ in BLANK.findall(arabic)} == {blank for blank, _ in BLANK.findall(english)}
        for key in re.findall(r"(?<!\w)'[\w.: -]+'(?!\w)|`[^`]+`|--[a-z-]+", english):
            assert key in arabic, english


def test_no_template_is_taken_for_another():
    def filled(template):
        return BLANK.sub(lambda blank: f"Z{blank[1]}", template)

    wrong = [english for english, arabic in ARABIC.items() if in_arabic(filled(english), words=True) != filled(arabic)]
    assert wrong == []


def test_templates_are_found_in_joined_and_chosen_text(tmp_path):
    source = '''"""Not a message."""\nx = f"The {a!r} is {'too long' if b else 'empty'}" + "; mend it"\n'''
    (tmp_path / "some.py").write_text(source, encoding="utf-8")
    assert source_templates(tmp_path) == dict.fromkeys(
        ("The {0} is too long; mend it", "The {0} is empty; mend it"), "some.py:2"
    )


@pytest.mark.parametrize(
    ("english", "arabic"),
    [
        ("'kN' is a unit of force, not of length", "'kN' وحدة قوة وليست وحدة طول"),
        ("Write rectangle, circle or polygon", "اكتب rectangle, circle أو polygon"),
        ("Add it (the name of its section)", "أضفه (اسم قطاعه)"),
        ("The key 'b' is missing, and a rectangle needs it", "المفتاح 'b' ناقص، وهو لازم في حالة مستطيل"),
        ("'Correct it' is not a choice here", "'Correct it' ليس من الخيارات هنا"),
        ("Column top of the core has two clear heights", "للعمود top of the core ارتفاعان صافيان"),
        ("Wrote plans and bars.pdf: pass.", "تمت كتابة plans and bars.pdf: محقق."),
        ("POINT '4': The record is cut short", "POINT '4': السجل مبتور"),
        ("Write D or W. Or define it under 'load_cases'", "اكتب D أو W. أو عرفه تحت 'load_cases'"),
        ("Export it again. Mend those above first", "صدره من جديد. أصلح الأخطاء السابقة أولا"),
    ],
)
def test_blanks(english, arabic):
    assert in_arabic(english) == arabic


@pytest.mark.parametrize("english", ["The moon is full and bright, or so they say in town", "Polish all the bars", ""])
def test_a_message_without_arabic_stays_english(english):
    assert in_arabic(english) == english


def test_latin_text_is_marked_so_that_its_signs_keep_their_places():
    assert right_to_left("  القيمة '-5 mm' (أو {b, h}).") == (
        "  \u2067القيمة \u200e'-5 mm'\u200e (أو \u200e{b, h}\u200e).\u2069"
    )
    assert right_to_left("no Arabic") == "no Arabic"


def test_a_problem_in_each_language():
    problem = Problem("this is a folder", "Name a folder", "key", "file", 3)
    assert problem_text(problem, "en") == "This is a folder. Name a folder."
    assert problem_text(problem, "ar") == "هذا مجلد. اذكر مجلدا."
