"""One variant of a problem as its student will see it, with trial answers that are never stored."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from django.conf import settings
from django.http import QueryDict

from ghazara.pages.figures import page_figure
from ghazara.pages.kinds import PREFIX, box_for, panels_of
from ghazara.pages.verdicts import Remark
from grading.auditing.check_case import CheckCase, check_case
from grading.marking import mark
from hydraulics.problems import Problem, Variant, statement_html, steps, worked_solution
from hydraulics.problems.notation import number_text
from hydraulics.problems.solutions.words import Givens, literal
from hydraulics.problems.variants import draws, fairness
from hydraulics.problems.variants.audit import doubts
from hydraulics.text import LANGUAGES, InputError, Text

_LAST_SEED = 999_999_999
# A draft may pass no draw at all, so the search is far shorter than the one for a student.
_DRAWS, _TRIED = 256, 24
_LONGEST_ANSWER = 200


class View(NamedTuple):
    """What the author has chosen to look at. Seed 0 is the book's numbers, if there are any."""

    language: str
    seed: int
    answers: dict[str, str]

    @classmethod
    def asked_for(cls, sent: QueryDict, language: str) -> "View":
        seed = sent.get("seed", "")
        return cls(
            str(sent["shown_in"]) if sent.get("shown_in") in LANGUAGES else language,
            min(int(seed), _LAST_SEED) if seed.isdecimal() and len(seed) < 20 else 0,
            {
                name.removeprefix(PREFIX): str(text)[:_LONGEST_ANSWER]
                for name, text in sent.items()
                if name.startswith(PREFIX)
            },
        )


@dataclass(frozen=True)
class Numbers:
    """One set of givens, and each step's value on them, possible or not."""

    given: dict[str, float]
    values: dict[str, float] = field(default_factory=dict)
    variant: Variant | None = None
    doubts: tuple[Text, ...] = ()  # why no student would get them
    seed: int = 0
    has_book: bool = False
    case: CheckCase | None = None


def numbers_for(problem: Problem, seed: int) -> Numbers:
    """For a problem with no faults."""
    case, has_book = check_case(problem), any(given.book is not None for given in problem.givens)
    if case and has_book and not seed:
        given, is_excused = case.given, True
    else:
        given, is_excused = _drawn(problem, seed := seed or 1)
    return replace(_worked(problem, given, is_excused), seed=seed, has_book=has_book, case=case)


@lru_cache(maxsize=64)
def _drawn(problem: Problem, seed: int) -> tuple[dict[str, float], bool]:
    """A draw that passes the audit, if one is found soon, or else the nearest to it."""
    columns = draws.sample(problem, np.random.default_rng(seed), _DRAWS)
    met = np.zeros(_DRAWS)
    with suppress(InputError):  # the system cannot be built
        tests = [passes for _, passes in fairness.meets_conditions(problem, columns)]
        met = sum(tests, met)
        rows = np.flatnonzero(met == len(tests))[:_TRIED]
        tried = {name: column[rows] for name, column in columns.items()}
        if problem.asked and len(rows):
            for given in draws.survivors(problem, tried, len(rows)):
                return given, True
    return {name: float(f"{column[met.argmax()]:.12g}") for name, column in columns.items()}, False


def _worked(problem: Problem, given: dict[str, float], is_excused: bool) -> Numbers:
    """The book's numbers, and those that pass the audit, are excused from its doubts."""
    values: dict[str, float] = {}
    try:
        exact = steps.exact(problem, {name: np.float64(value) for name, value in given.items()})
        values = {step.name: float(exact[step.name]) for step in problem.steps}
        variant = Variant(problem, given)
        reasons = doubts(problem, given) if problem.asked and not is_excused else []
    except InputError as error:
        return Numbers(given, values, None, (error.text,))
    return Numbers(given, variant.reference, variant, tuple(reasons))


def student_page(problem: Problem, numbers: Numbers, view: View) -> dict[str, Any]:
    """The context of `student.html`. Without a variant there is only the question."""
    variant, language = numbers.variant, view.language
    source = variant or Givens(problem, numbers.given)
    page = {
        "title": literal(problem.title, language),
        "statement": statement_html(source, language),
    }
    if variant is None:
        return page
    typed = {s.name: text for s in problem.steps if (text := view.answers.get(s.name, ""))}
    remarks, score = {}, ""
    if problem.asked and any(map(str.strip, typed.values())):
        marking = mark(variant, typed, carry_share=settings.GHAZARA_CARRY_SHARE)
        parts = {name: part for name, part in marking.parts.items() if name in typed}
        remarks = {name: Remark.of(part, language, variant) for name, part in parts.items()}
        score = f"{number_text(100 * marking.score, 3)}%"
    boxes = [
        box_for(step, language, typed.get(step.name, ""), remarks.get(step.name), source=variant)
        for step in problem.steps
    ]
    alone = [box for box in boxes if not box.panel]
    sheet = {
        "working": [box for box in alone if not box.kind.step.is_asked],
        "asked": [box for box in alone if box.kind.step.is_asked],
        "panels": panels_of(boxes),
        "typed": typed,
        "handed_in": typed,
        "solution": worked_solution(variant, language),
    }
    return page | {
        "figure": page_figure(variant, language),
        "attempt": {"variant": variant},  # as the students' own templates ask for it
        "sheet": sheet,
        "score": score,
        "bands": [(box, box.accepted(variant)) for box in boxes if box.remark],
    }
