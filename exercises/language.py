"""The language that Django has active, and the two-language Text of plain-Python code in it."""

from django.utils.translation import get_language

from hydraulics.problems import Problem
from hydraulics.problems.solutions.words import Words, literal
from hydraulics.text import Text


def known_language(code: str | None) -> str:
    return "ar" if code and code.startswith("ar") else "en"


def active_language() -> str:
    return known_language(get_language())


def said(text: Text) -> str:
    return text[active_language()]


def title_of(problem: Problem) -> Words:
    return literal(problem.title, active_language())
