"""The tables of docs/developing/validation.md. `python -m tests.validation.comparison` prints them."""

from calcdoc.report.rule_book.validation import examples, run_example
from tests.support.discovery import ROOT


def tables():
    page = (ROOT / "docs" / "developing" / "validation.md").read_text(encoding="utf-8")
    for project, expected in examples():
        if f": `{project.stem}`\n" in page and (published := run_example(project, expected).published):
            lines = ["| Quantity | Published | Calculated | Difference |", "|---|--:|--:|--:|"]
            for each in published:
                shown = f"{each.found:.0f}" if abs(each.found) >= 1000 else f"{each.found:.4g}"
                lines.append(
                    f"| {each.label} | {each.expected:g} | {shown} | {round(100 * each.difference, 1) + 0:+} % |"
                )
            yield project.stem, "\n".join(lines)


if __name__ == "__main__":
    for name, table in tables():
        print(f"{name}\n\n{table}\n")
