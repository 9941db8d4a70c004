"""Answers that are wrong for their own variant but right for a classmate's.

In a large class nearly any number lies in somebody's band. So an answer must agree to its last
digit with a classmate's exact or rightly typed value, and is weighed by how crowded the class's
values are around it.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from exercises.courses.attempts import LATEST_LAST
from exercises.models import Item
from grading.insight.tries import Try, students_of, tries_on
from grading.marking.kinds import answer_to
from hydraulics.friction import Array
from hydraulics.problems import Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.kinds import rule_feedback
from hydraulics.problems.steps import exact

_LIKELIEST = 0.5  # what chance does more often than not is no hint
_STRONG = 0.02
_COARSEST = 0.01  # as a share of the value: beyond it, a number is not the classmate's
_FINEST = 5e-6
_NEIGHBOURHOOD = 0.25
_CROWD = 40  # a value that fits more than this many points to nobody
# Steps follow from each other, so a further one that agrees is far from independent evidence.
_FURTHER_STEP = 0.1
_FURTHER_STEPS = 3


@dataclass(frozen=True)
class Lookalike:
    student_id: int
    classmate_id: int
    answers: tuple[tuple[Step, str], ...]  # the steps that agree, as typed
    chance: float  # about how often so close a fit to some classmate is a coincidence

    @property
    def is_strong(self) -> bool:
        return self.chance <= _STRONG


@dataclass(frozen=True)
class Lookalikes:
    found: list[Lookalike]  # one for each student at most, the least likely by chance first
    examined: int  # tries with a wrong answer that no named mistake explains
    by_chance: float  # about how many would be found if nobody had seen another's work


class _Fit(NamedTuple):
    step: Step
    classmates: set[int]
    expected: float  # how many classmates would fit by chance


class _Column:
    """The values that are right for somebody at one step, in order."""

    def __init__(self, entries: set[tuple[float, int]]) -> None:
        ordered = sorted(entry for entry in entries if math.isfinite(entry[0]))
        self.values = [value for value, _ in ordered]
        self.students = [student for _, student in ordered]

    def around(self, value: float, reach: float) -> range:
        low, high = value - reach, value + reach
        return range(bisect_left(self.values, low), bisect_right(self.values, high))


def lookalikes(item: Item) -> Lookalikes:
    """Hints, never proof. Two queries, and a search in sorted values for each wrong answer."""
    tries = tries_on(item)
    steps = {s.name: s for s in item.version.problem.steps if answer_to(s, "").is_personal}
    columns, size = _columns(item, steps, tries)
    best: dict[int, Lookalike] = {}
    examined: set[tuple[int, frozenset[tuple[str, str]]]] = set()
    by_chance, rules = 0.0, rule_feedback()
    for each in tries:
        suspects = [(steps[name], value) for name, value in _suspects(each, rules) if name in steps]
        key = each.student_id, frozenset((s.name, each.answers[s.name]) for s, _ in suspects)
        if not suspects or key in examined:
            continue
        examined.add(key)
        fits = [fit for s, value in suspects if (fit := _fit(each, s, value, columns[s.name]))]
        chances = (_chance([fit], len(suspects), size) for fit in fits)
        by_chance += sum(chance for chance in chances if chance < _LIKELIEST) / len(suspects)
        for classmate, _ in Counter(c for fit in fits for c in fit.classmates).most_common(1):
            agreeing = [fit for fit in fits if classmate in fit.classmates]
            chance = _chance(agreeing, len(suspects), size)
            known = best.get(each.student_id)
            if chance < (known.chance if known else _LIKELIEST):
                typed = tuple((fit.step, each.answers[fit.step.name]) for fit in agreeing)
                best[each.student_id] = Lookalike(each.student_id, classmate, typed, chance)
    return Lookalikes(sorted(best.values(), key=lambda hint: hint.chance), len(examined), by_chance)


def _columns(item: Item, steps: Iterable[str], tries: list[Try]) -> tuple[dict[str, _Column], int]:
    problem = item.version.problem
    drawn = {given.name for given in problem.givens if not given.formula}
    attempts = item.attempts.filter(student__in=students_of(item)).order_by(*LATEST_LAST)
    rows = attempts.values_list("student", "given")
    givens = {student: given for student, given in rows if drawn <= given.keys()}
    entries: dict[str, set[tuple[float, int]]] = {name: set() for name in steps}
    if givens:
        arrays: dict[str, Array] = {}
        for given in problem.givens:
            stored = np.array([own.get(given.name, math.nan) for own in givens.values()], float)
            if given.formula:  # a later version may derive a given that the attempts lack
                stored = np.where(np.isnan(stored), parse(given.formula).evaluate(arrays), stored)
            arrays[given.name] = stored
        values = exact(problem, arrays)
        for name, column in entries.items():
            column.update(
                zip(np.broadcast_to(values[name], len(givens)).tolist(), givens, strict=True)
            )
    for each in tries:
        for part in each.marking["parts"]:
            if (
                part["verdict"] == "correct"
                and part["name"] in entries
                and isinstance(part["value"], int | float)
            ):
                entries[part["name"]].add((part["value"], each.student_id))
    return {name: _Column(column) for name, column in entries.items()}, len(givens)


def _suspects(each: Try, rules: Container[str]) -> Iterator[tuple[str, float]]:
    """A broken rule says how an answer is wrong, not why, so it explains nothing."""
    explained = False
    for part in each.marking["parts"]:
        if part["mistake"] and part["mistake"] not in rules:
            explained = True
        elif part["verdict"] == "wrong" or (part["verdict"] == "carried" and not explained):
            yield part["name"], part["value"]


def _fit(each: Try, step: Step, value: float, column: _Column) -> _Fit | None:
    reading, size = answer_to(step, each.answers[step.name]).reading, abs(value)
    if reading.figures < 2 or size == 0:
        return None
    reach = min(max(reading.resolution / 2, _FINEST * size), _COARSEST * size)
    close = column.around(value, reach)
    if len(close) > _CROWD:
        return None
    classmates = {column.students[index] for index in close} - {each.student_id}
    density = len(column.around(value, _NEIGHBOURHOOD * size)) / (_NEIGHBOURHOOD * size)
    # Round givens make some values far commoner than their neighbours.
    return _Fit(step, classmates, max(density * reach, len(classmates) - 1))


def _chance(agreeing: list[_Fit], suspects: int, size: int) -> float:
    rarest, *further = sorted(fit.expected for fit in agreeing)
    expected = rarest * suspects / len(agreeing)
    for count in further[:_FURTHER_STEPS]:
        expected *= min(max(count / max(size, 1), _FURTHER_STEP), 1)
    return -math.expm1(-expected)
