"""A fingerprint changes with the rule, and not with the code that states it. Each test edits a copy of calcdoc."""

import json
import re
import shutil
import subprocess
import sys

import pytest

import calcdoc
from tests.support.confirmations import CODE, by_identifier
from tests.support.discovery import ROOT

_PRINT = """import json, sys
from calcdoc.rules.book import rule_book
book = rule_book(sys.argv[1], "SI")
print(json.dumps({name.identifier(sys.argv[1]): rule.fingerprint for name, rule in book.items()}))
"""
ACI = "calcdoc/codes/aci318/"


def changed_by(folder, edits, code=CODE):
    """The rules whose confirmations would lapse."""
    shutil.copytree(ROOT / "calcdoc", folder / "calcdoc")
    shutil.copytree(ROOT / "templates" / "catalogues", folder / "templates" / "catalogues")
    for file, pattern, replacement in edits:
        path = folder / file
        text, count = re.subn(pattern, replacement, path.read_text(encoding="utf-8") if path.exists() else "")
        assert count, (file, pattern)
        path.write_text(text, encoding="utf-8")
    run = subprocess.run([sys.executable, "-c", _PRINT, code], cwd=folder, capture_output=True, check=True)
    after = json.loads(run.stdout)
    return {name for name, rule in by_identifier(code).items() if after.get(name) != rule.fingerprint}


def keys(identifiers):
    return {identifier.partition("@")[0] for identifier in identifiers}


def test_each_kind_of_change_lapses_its_own_rule_and_spares_the_unrelated(tmp_path):
    changes = {
        "aci.squash_load": (ACI + "formulas/strength.py", r"P_o = 0\.85", "P_o = 0.8"),
        "aci.tension_strength": (
            ACI + "formulas/strength.py",
            r"f_y \* A_st\n    return P_nt",
            "f_y / A_st\n    return P_nt",
        ),
        "aci.compression_lap": (ACI + "formulas/detailing.py", r"c=\(0\.071,", "c=(0.073,"),
        "aci.least_concrete": (ACI + "constants.py", r"STRESS, 17,", "STRESS, 18,"),
        "aci.lightweight": (ACI + "constants.py", "DENSITY, 2160,", "DENSITY, 2200,"),
        "aci.greatest_yield": (ACI + "editions.py", "greatest_yield=GRADE_80", "greatest_yield=GRADE_100"),
        "detailing.bar_count": (ACI + "detailing.py", "6 if section.spiral else 4", "4 if section.spiral else 6"),
        "aci.tie_gap": (ACI + "detailing.py", r"4 \* aggregate / 3", "3 * aggregate / 4"),
        "detailing.tie_size": (ACI + "detailing.py", r", 32\.3", ", 35.8"),
        "detailing.legs": (ACI + "detailing.py", "bars if every_bar else", "bars if not every_bar else"),
        "aci.block_ratio": (ACI + "materials.py", r'"<=", constants\.ORDINARY', '"<", constants.ORDINARY'),
        "strength.check": (ACI + "strength.py", r"_ULTIMATE_STRAIN = 0\.003", "_ULTIMATE_STRAIN = 0.0035"),
        "aci.needs_ties": (ACI + "shear.py", r"_REDUCTION = 0\.75", "_REDUCTION = 0.85"),
        "detailing.spiral_size": (ACI + "clauses.py", r'"25\.7\.3\.2"', '"25.7.3.4"'),
        "aci.reading.storey_class": (
            "templates/catalogues/aci318.yaml",
            r"any \$Q\$ exceeds 0\.05",
            "any $Q$ exceeds 0.06",
        ),
    }
    lapsed = keys(changed_by(tmp_path, changes.values()))
    assert changes.keys() - lapsed == set()
    assert lapsed.isdisjoint(("slenderness.magnifier", "detailing.cover", "aci.spiral_ratio", "rules.standard_set"))


def test_a_condition_an_argument_or_a_constant_of_no_rule_lapses_the_nearest(tmp_path):
    changes = {
        "shear.steel": (ACI + "shear.py", "if counts else", "if True else"),
        "aci.shear_spacing_limit": (ACI + "shear.py", "if heavy else", "if not heavy else"),
        "slenderness.critical_load": (ACI + "magnification.py", r"s, buckling\.braced_f", "s, buckling.length_f"),
        "aci.end_ratio": (ACI + "magnification.py", "end_ratio, -smaller", "end_ratio, smaller"),
        "detailing.least_gap": (ACI + "detailing.py", r"\[1\], aggregate", "[0], aggregate"),
        "further.without_sway": ("calcdoc/checks/columns/further_checks.py", r"_SAFE = 0\.5", "_SAFE = 0.9"),
        "rules.us_bars": ("calcdoc/model/sections.py", r"0\.79\)", "0.99)"),
        "rules.standard_set": (ACI + "combinations.py", r"Rule\(1\.4\)", "Rule(1.3)"),
        "rules.seismic_additions": ("calcdoc/parsing/schema/seismic.py", r'adds\.", 0\.3', 'adds.", 0.1'),
        "aci.own.detailing.bar_count": ("templates/catalogues/statements_aci318.yaml", "6 within a", "8 within a"),
    }
    lapsed = keys(changed_by(tmp_path, changes.values()))
    assert {key.removeprefix("aci.own.") for key in changes} - lapsed == set()


def test_a_solver_of_k_is_known_by_its_answers_and_a_warnings_limit_counts(tmp_path):
    edits = [
        ("calcdoc/mechanics/effective_length.py", r"math\.pi / _root\(equation, 0", "2.8 / _root(equation, 0"),
        ("calcdoc/codes/common/shear.py", r"_GREATEST_SUM = 1\.5", "_GREATEST_SUM = 1.9"),
    ]
    assert {"aci.sway_length_factor", "shear.minimum_check"} <= keys(changed_by(tmp_path, edits))


def test_a_change_in_a_table_lapses_the_rules_that_read_it(tmp_path):
    edits = [
        ("calcdoc/codes/ecp203/length_factor.py", r"\(1, 2\): 1\.30, \(1, 3\): 1\.60", "(1, 2): 1.60, (1, 3): 1.30"),
        ("calcdoc/codes/ecp203/buckling.py", r"\(8\.0, 18\.0\)", "(8.0, 19.0)"),
    ]
    lapsed = keys(changed_by(tmp_path, edits, "ECP 203-2007"))
    assert {"ecp.unbraced_table", "ecp.greatest_slenderness"} <= lapsed
    assert lapsed.isdisjoint(("ecp.concrete_shear", "ecp.tied_capacity", "detailing.cover"))


def test_moving_renaming_and_reformatting_lapse_nothing(tmp_path):
    moved = """from calcdoc.codes.aci318.detailing import _BAR_COUNT
def count_bars(page, shape):
    fewest = 4 if not shape.spiral else 6
    return page.check(_BAR_COUNT, len(shape.bars), fewest)
"""
    edits = [
        (ACI + "formulas/strength.py", r"def squash_load", "\n\ndef nominal_load"),
        (ACI + "strength.py", r"formulas\.squash_load", "formulas.nominal_load"),
        (ACI + "formulas/strength.py", r"P_o = (0\.85 .*)", r"# Concrete and steel.\n    P_o = (\n\1\n)"),
        (ACI + "formulas/detailing.py", r"\bfloor\b", "least"),
        (ACI + "strength.py", "_ULTIMATE_STRAIN", "_CRUSHING_STRAIN"),
        (ACI + "detailing.py", r"\baggregate\b", "stone"),
        (ACI + "detailing.py", r"4 \* stone / 3", "stone * _FOUR / 3.0"),
        (
            ACI + "detailing.py",
            r"sheet\.check\(_BAR_COUNT, len\(section\.bars\), 6 if section\.spiral else 4\)",
            "count_bars(sheet, section)",
        ),
        (ACI + "detailing.py", r"\Z", "\n_FOUR = 4\nfrom calcdoc.codes.aci318.counting import count_bars\n"),
        (ACI + "counting.py", r"\Z", moved),
        (
            ACI + "laps.py",
            r'0\.8 if holds\(diameter, "<=", _LARGEST_SMALL_BAR\) else 1\.0',
            '1.0 if holds(diameter, ">", 19.1) else 0.8',
        ),
        (ACI + "buckling.py", r"\bbraced_factor(?=[:=])", "held_factor"),
        (ACI + "magnification.py", r"\.braced_factor", ".held_factor"),
        ("calcdoc/mechanics/effective_length.py", r"range\(100\)", "range(200)"),
        # Nor do better sourcing, another title, or the constants of another unit system.
        (ACI + "clauses.py", r'"25\.7\.3\.2", _MEMORY', '"25.7.3.2", _SEEN'),
        (ACI + "constants.py", "175, 2500", "175, 2600"),
        ("templates/catalogues/aci318.yaml", r"(aci\.squash_load:\s+\{?en: )", r"\1The "),
    ]
    assert changed_by(tmp_path, edits) == set()


def test_fingerprints_are_made_as_they_were_released():
    """Firms hold these in their files. If one changes, so must its rule have."""
    book = by_identifier()
    released = {
        "aci.spiral_gap@25.7.3.1": "fp-baee9b04a7",
        "aci.close_spiral@25.7.3.1": "fp-6e9f2c7e7c",
        "detailing.bar_count@10.7.3.1": "fp-c2175948ce",
    }
    assert {name: book[name].fingerprint for name in released} == released


@pytest.mark.parametrize("project", ["aci-special-frame", "tbdy-high-ductility", "ec2-uk"])
def test_a_fingerprint_is_the_same_after_a_calculation(project):
    """A module's table that a calculation fills would pass for a table of constants."""
    file = ROOT / "projects" / f"{project}.yaml"
    code = calcdoc.load(file)._model.code
    after = f"import calcdoc; calcdoc.calculate(calcdoc.load({str(file)!r}))\n{_PRINT}"
    runs = (
        subprocess.run([sys.executable, "-c", each, code], cwd=ROOT, capture_output=True, check=True)
        for each in (_PRINT, after)
    )
    assert len({run.stdout for run in runs}) == 1
