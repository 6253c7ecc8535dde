"""A problem in the reader's language."""

import re
from dataclasses import replace

from calcdoc.messages.catalogue import in_arabic
from calcdoc.messages.direction import with_marks
from calcdoc.model.problems import Problem


def translated(problem: Problem) -> Problem:
    """In Arabic. Its key is translated only where that is a sheet and a row."""
    key = in_arabic(problem.key) if problem.key.startswith("sheet '") else problem.key
    return replace(problem, message=in_arabic(problem.message), remedy=in_arabic(problem.remedy), key=key)


def problem_text(problem: Problem, language: str) -> str:
    """What is wrong and what to do, without the place."""
    if language == "ar":
        return with_marks(f"{in_arabic(problem.message)}. {in_arabic(problem.remedy)}.")
    # A first word that is a key, such as along_x, keeps its case.
    message = re.sub("^[a-z](?=[a-z]* )", lambda letter: letter[0].upper(), problem.message)
    return f"{message}. {problem.remedy}."
