"""What sets the formats of a problem file apart, beyond the fields that each has."""

import re
from typing import Any

from hydraulics.problems.definition import PIPE_TOPICS, Problem
from hydraulics.problems.entries import Entry
from hydraulics.problems.formulas.functions import FIRST_FUNCTIONS, FUNCTIONS
from hydraulics.problems.schema import Field, all_entries
from hydraulics.problems.solutions.blocks import has_blocks
from hydraulics.problems.solutions.customary import is_set_in_feet
from hydraulics.units import is_of_format_1

_CALL = re.compile(r"(\w+)[\s)]*\(")
_FORMULA = re.compile(r"\$[^$]+\$")


def prints_anew(problem: Problem) -> bool:
    """Whether format 2 would print it otherwise than format 1 did, were it not `plain`."""
    statements = (problem.statement.en, problem.statement.ar)
    return any(map(has_blocks, statements)) or is_set_in_feet(problem)


def format_of(problem: Problem) -> int:
    """The earliest that can hold it, so that older sites can open it."""
    if problem.topic not in PIPE_TOPICS or (prints_anew(problem) and not problem.plain):
        return 2
    if any(step.choices for step in problem.steps):
        return 2
    return max(
        max(field.since, 2 if _is_new(field, value) else 1)
        for _, _, field, value in all_entries(problem)
        if field.name != "plain" and (field.required or value != field.default)
    )


def _is_new(field: Field, value: Any) -> bool:
    if field.is_text:
        formulas = "".join(_FORMULA.findall(f"{value.en}\n{value.ar}"))
        return bool(value.en) != bool(value.ar) or _has_new_words(formulas)
    if field.name == "unit":
        return not is_of_format_1(value)
    return field.entry in (Entry.FORMULA, Entry.SWAPS, Entry.GRID) and _has_new_words(str(value))


def _has_new_words(text: str) -> bool:
    called = FUNCTIONS.keys() & _CALL.findall(text)
    return any(sign in text for sign in "°º[") or not called <= FIRST_FUNCTIONS.keys()
