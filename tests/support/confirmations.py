"""Files of confirmations, and projects that name them."""

import csv
import io

from calcdoc.rules.book import rule_book
from tests.support.discovery import ROOT

HEADS = ["Code", "Units", "Rule", "Fingerprint", "Finding", "Checked by", "Date", "Printing", "Remark"]
CODE, STRENGTH, COVER = "ACI 318-14", "strength.check@10.5.1", "detailing.cover@20.6.1.3.1"


def by_identifier(code=CODE, units="SI"):
    return {name.identifier(code): rule for name, rule in rule_book(code, units).items()}


def row(rule=STRENGTH, code=CODE, units="SI", **cells):
    fingerprint = cells.pop("fingerprint", None) or by_identifier(code, units)[rule].fingerprint
    typed = {
        "finding": "confirmed",
        "by": "Engineer A",
        "date": "2026-03-31",
        "printing": "First printing",
        "remark": "",
    }
    return [code, units, rule, fingerprint, *(typed | cells).values()]


def as_text(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([HEADS, *rows])
    return text.getvalue()


def project_naming(folder, name, example="aci-braced"):
    path = folder / "project.yaml"
    text = (ROOT / "projects" / f"{example}.yaml").read_text(encoding="utf-8")
    path.write_text(f"{text}\nconfirmations: {name}\n", encoding="utf-8")
    return path


def project_with(folder, *rows, example="aci-braced"):
    (folder / "firm.csv").write_text(as_text(rows), encoding="utf-8", newline="")
    return project_naming(folder, "firm.csv", example)
