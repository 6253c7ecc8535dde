"""How one copy of a report is to be made, beyond what the project file says."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from calcdoc.model.problems import InputError, Problem
from calcdoc.model.project import Language

Detail = Literal["summary", "sheet", "standard", "full"]

_GREATEST_FIRST_PAGE = 99_999


@dataclass(frozen=True)
class ReportSettings:
    """`language` is the project's own when None. `appendix` is a letter. Raises InputError.

    `columns` are patterns that select columns. `column` is the exact name of the one column that has this report.
    """

    language: Language | None = None
    draft: bool = False
    paper_stamps: bool = False
    appendix: str | None = None
    first_page: int = 1
    detail: Detail = "standard"
    columns: Sequence[str] = ()
    column: str | None = None

    def __post_init__(self) -> None:
        problems = []
        if self.language not in (None, "en", "ar", "both"):
            problems.append(Problem(f"{self.language!r} is not a language of the report", "Use en, ar or both"))
        letter = self.appendix
        if letter is not None and not (isinstance(letter, str) and len(letter) == 1 and letter.isalpha()):
            problems.append(Problem(f"{letter!r} cannot name an appendix", "Give one letter, such as B"))
        if type(self.first_page) is not int or not 1 <= self.first_page <= _GREATEST_FIRST_PAGE:
            remedy = f"Give a whole number from 1 to {_GREATEST_FIRST_PAGE}"
            problems.append(Problem(f"{self.first_page!r} cannot be the first page's number", remedy))
        if self.detail not in get_args(Detail):
            problems.append(
                Problem(f"{self.detail!r} is not a level of detail", "Use summary, sheet, standard or full")
            )
        patterns = (self.columns,) if isinstance(self.columns, str) else self.columns
        if not isinstance(patterns, Sequence) or not all(isinstance(p, str) for p in (*patterns, self.column or "")):
            problems.append(Problem(f"{self.columns!r} cannot select columns", "Give names or patterns, such as C1*"))
        if problems:
            raise InputError(problems)
        object.__setattr__(self, "columns", tuple(patterns))
