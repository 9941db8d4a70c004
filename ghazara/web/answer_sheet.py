"""The answer sheet of an attempt, as its student may see it now, and the live reading of a box."""

import json
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.courses.terms import RefusedError
from exercises.language import said
from exercises.models import Attempt
from ghazara.pages.kinds import Box, box_for, panels_of
from ghazara.pages.verdicts import Remark
from ghazara.web.mastery import percent
from ghazara.web.unsent import Unsent
from grading.marking import Marking, Part
from grading.marking.kinds import answer_to
from grading.models import Submission
from grading.reading import read
from grading.submissions.intake import Handed, unreadable
from grading.submissions.progress import Progress, show_solution
from hydraulics.problems import SolutionLine, worked_solution
from hydraulics.problems.solutions.words import Givens
from hydraulics.text import InputError
from hydraulics.units import unit
from hydraulics.units.kinds import as_used


@dataclass(frozen=True)
class Sheet:
    working: list[Box]
    asked: list[Box]
    panels: dict[str, list[Box]]
    typed: dict[str, str]
    handed_in: dict[str, str]
    state: str  # fresh, empty, unreadable, no-try, saved, or the status of the last submission
    percent: int | None
    counts: bool
    progress: Progress
    solution: list[SolutionLine]
    closed: bool
    notice: str  # why the boxes were turned back, where the assignment's limits do not say

    @cached_property
    def differs(self) -> bool:
        """Whether the boxes hold something other than the last submission."""
        boxes = (*self.working, *self.asked, *chain(*self.panels.values()))
        return any(box.text != self.handed_in.get(box.name, "") for box in boxes)

    @property
    def served(self) -> str:
        return json.dumps({name: text for name, text in self.typed.items() if text})

    @property
    def guesses_cost(self) -> bool:
        """Whether an option that is submitted now can tell against a later one."""
        return not (self.closed or self.progress.tries_left == 1 or self.progress.may_change_choice)

    @property
    def is_all_correct(self) -> bool:
        """Which is short of full marks if a choice was found by trying."""
        asked = (*self.asked, *chain(*self.panels.values()))
        return all(box.remark and box.remark.verdict == "correct" for box in asked)

    @property
    def shows_working(self) -> bool:
        return any(box.text for box in self.working)


def answer_sheet(
    attempt: Attempt, handed: list[Handed], progress: Progress, unsent: Unsent | None, language: str
) -> Sheet:
    """The only way from an attempt's reference answers to a page is `solution`, once it is due."""
    last, handed_in, whole, _earlier = handed[0] if handed else (None, {}, None, None)
    marked = last and last.status == Submission.Status.GRADED
    marking = progress.shown(last, whole) if last and marked else None
    typed = unsent.answers if unsent else handed_in
    refused = unsent.refused if unsent else None

    givens = Givens(attempt.version.problem, attempt.given)
    remarks = _marks(marking, handed_in, typed, language, givens)
    state = _state(last, progress)
    if progress.refusal:
        refused = None  # there is no use in asking for a retyping
    for name, reading in unreadable(attempt, typed).items():
        part = Part("unreadable", reading.error, choices=reading.choices)
        remarks[name] = Remark.of(part, language, givens)
        if refused and refused.get(name) == typed[name]:
            state = "unreadable"
    if refused is not None and _all_blank(attempt, refused) and _all_blank(attempt, typed):
        state = "empty"

    refusal = None if progress.terms else progress.refusal
    if unsent and unsent.reason == "too_fast":
        refusal = RefusedError(unsent.reason)

    boxes = [
        box_for(step, language, typed.get(step.name, ""), remarks.get(step.name), source=givens)
        for step in attempt.version.problem.steps
    ]
    return Sheet(
        working=[box for box in boxes if not (box.panel or box.kind.step.is_asked)],
        asked=[box for box in boxes if not box.panel and box.kind.step.is_asked],
        panels=panels_of(boxes),
        typed=typed,
        handed_in=handed_in,
        state=state,
        percent=percent(marking.score) if marking else None,
        counts=last.counts if last else True,
        progress=progress,
        solution=worked_solution(attempt.variant, language)
        if show_solution(attempt, progress)
        else [],
        closed=progress.refusal is not None or progress.reopened,
        notice=refusal.text[language] if refusal else "",
    )


def _all_blank(attempt: Attempt, typed: dict[str, str]) -> bool:
    steps = attempt.version.problem.steps
    return all(answer_to(step, typed.get(step.name, "")).reading.blank for step in steps)


def _state(last: Submission | None, progress: Progress) -> str:
    if last is None:
        return "fresh"
    if progress.terms and not last.is_try:
        return "no-try"
    if progress.shows_marks or last.status == Submission.Status.FAILED:
        return last.status
    return "saved"


def _marks(
    marking: Marking | None,
    handed_in: dict[str, str],
    typed: dict[str, str],
    language: str,
    givens: Givens,
) -> dict[str, Remark]:
    """A verdict stands beside a box only while the box holds the text that earned it."""
    return {
        name: Remark.of(part, language, givens)
        for name, part in (marking.parts.items() if marking else ())
        if typed.get(name, "") == handed_in.get(name, "")
    }


# It knows no attempt and touches no table, so it needs no login and outlives an expired one.
@require_safe
@never_cache
def reading(request: HttpRequest) -> JsonResponse:
    try:
        shown = as_used(unit(request.GET.get("unit", "")[:40]))
        found = read(request.GET.get("text", ""), shown)
    except InputError as error:
        return JsonResponse({"error": said(error.text)}, status=400)
    return JsonResponse(
        {
            "value": found.value,
            "shown": found.shown,
            "error": said(found.error),
            "choices": found.choices,
        }
    )
