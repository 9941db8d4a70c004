"""Where a class first goes wrong, which mistakes it makes, and the spread of its grades."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from statistics import fmean, median
from typing import Any

from exercises.models import Item
from grading.insight.tries import Try, students_of, tries_on
from grading.marking import Marking
from hydraulics.problems import Mistake, Problem, Step
from hydraulics.problems.kinds import answer_kind, rule_feedback
from hydraulics.problems.slips import WRONG_SIGN, WRONG_UNIT
from hydraulics.text import Text

_BINS = 10
_ANY_PROBLEM = {
    WRONG_UNIT: Text("The right number in the wrong unit.", "العدد صحيح، لكنه بوحدة أخرى."),
    WRONG_SIGN: Text("The right size with the wrong sign.", "المقدار صحيح، والإشارة معكوسة."),
}


@dataclass(frozen=True)
class MistakeCount:
    name: str
    students: int
    words: Text  # its feedback as it was written, or what a slip of unit or sign is
    step: Step | None  # where it begins, if the problem lists it


@dataclass(frozen=True)
class Tally:
    """Every count is of students, so one who tries often weighs no more than the others."""

    enrolled: int
    answered: int
    # On the first try:
    first_wrong: list[tuple[Step, int]]  # in the order of the solution
    right: int
    incomplete: int  # nothing wrong, but something left blank
    # For each asked choice, by the names of its options: how many chose each, and how many rightly.
    chosen: list[tuple[Step, dict[str, tuple[int, int]]]]
    # On any try:
    mistakes: list[MistakeCount]  # the commonest first
    unexplained: int
    # Of the grades:
    spread: list[int]  # by tenths; the last takes in full marks
    mean: float | None
    median: float | None


def tally(item: Item) -> Tally:
    problem, tries = item.version.problem, tries_on(item)
    firsts = {each.student_id: each.marking for each in reversed(tries)}.values()
    wrong_at = Counter(marking["first_wrong"] for marking in firsts)
    right = sum(not marking["first_wrong"] and marking["score"] == 1 for marking in firsts)
    grades = item.grades.filter(student__in=students_of(item)).values_list("score", flat=True)
    scores = [score for score in grades if score is not None]
    # Rounded first, because a late penalty leaves 0.7 as 0.69999….
    bins = Counter(min(int(round(score * _BINS, 6)), _BINS - 1) for score in scores)
    return Tally(
        enrolled=students_of(item).count(),
        answered=len(firsts),
        first_wrong=[
            (step, wrong_at[step.name])
            for step in problem.steps
            if wrong_at[step.name] or (step.is_asked and answer_kind(step).stands_alone)
        ],
        right=right,
        incomplete=wrong_at[None] - right,
        chosen=[(step, _chosen(step, firsts)) for step in problem.asked if step.choices],
        mistakes=_mistakes(problem, tries),
        unexplained=len({each.student_id for each in tries if _is_unexplained(each)}),
        spread=[bins[tenth] for tenth in range(_BINS)],
        mean=fmean(scores) if scores else None,
        median=median(scores) if scores else None,
    )


def _chosen(step: Step, markings: Iterable[dict[str, Any]]) -> dict[str, tuple[int, int]]:
    parts = [part for each in markings for part in each["parts"] if part["name"] == step.name]
    all_ = Counter(part["value"] for part in parts)
    right = Counter(part["value"] for part in parts if part["verdict"] == "correct")
    return {option.name: (all_[option.name], right[option.name]) for option in step.choices}


def _mistakes(problem: Problem, tries: list[Try]) -> list[MistakeCount]:
    feedback = (
        _ANY_PROBLEM
        | rule_feedback()
        | {mistake.name: mistake.feedback for mistake in problem.mistakes}
    )
    students: dict[str, set[int]] = {}
    for each in tries:
        for part in each.marking["parts"]:
            if name := part["mistake"]:
                students.setdefault(name, set()).add(each.student_id)
                if name not in feedback:  # it is from an older version
                    stored = Marking.from_dict(each.marking).parts[part["name"]]
                    feedback[name] = reduce(Text.then, stored.written or [stored.message])
    commonest = sorted(students, key=lambda name: (-len(students[name]), name))
    begins = {mistake.name: _first_step(problem, mistake) for mistake in problem.mistakes}
    return [
        MistakeCount(name, len(students[name]), feedback[name], begins.get(name))
        for name in commonest
    ]


def _first_step(problem: Problem, mistake: Mistake) -> Step | None:
    replaced = dict(mistake.formulas)
    return next((step for step in problem.steps if step.name in replaced), None)


def _is_unexplained(each: Try) -> bool:
    named = any(part["mistake"] for part in each.marking["parts"])
    return bool(each.marking["first_wrong"]) and not named
