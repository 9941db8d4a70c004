"""The answer sheet of an attempt, as its student may see it now."""

import json
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from django.http import HttpRequest, JsonResponse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.courses.terms import RefusedError
from exercises.language import said
from exercises.models import Attempt
from ghazara.pages.verdicts import VERDICTS, beyond_heading
from ghazara.web.mastery import percent
from ghazara.web.unsent import PREFIX, Unsent
from grading.marking import Marking
from grading.models import Submission
from grading.reading import read
from grading.submissions.intake import Handed, unreadable
from grading.submissions.progress import Progress, show_solution
from hydraulics.problems import SolutionLine, worked_solution
from hydraulics.problems.notation import symbol_html
from hydraulics.problems.pipework.points import point_of
from hydraulics.text import InputError
from hydraulics.units import unit

_LINES = {"tel": _("Total energy line"), "hgl": _("Hydraulic gradient line")}


@dataclass(frozen=True)
class Remark:
    """What is written beside a box."""

    verdict: str
    message: str
    choices: tuple[str, ...] = ()

    @property
    def heading(self) -> str:
        return str(VERDICTS[self.verdict])

    @property
    def detail(self) -> str:
        return beyond_heading(self.verdict, self.message)


@dataclass(frozen=True)
class Box:
    step: str
    field: str
    label: str
    symbol_html: str
    unit: str
    text: str
    read_as: str
    remark: Remark | None


@dataclass(frozen=True)
class Group:
    """The boxes of one grade line."""

    title: str
    boxes: list[Box]


@dataclass(frozen=True)
class Sheet:
    working: list[Box]
    asked: list[Box]
    lines: list[Group]
    typed: dict[str, str]
    handed_in: dict[str, str]
    state: str  # fresh, empty, unreadable, no-try, saved, or the status of the last submission
    percent: int | None
    counts: bool
    tries: int
    can_reveal: bool
    solution: list[SolutionLine]
    withheld: bool
    closed: bool
    notice: str  # why the boxes were turned back, where the assignment's limits do not say

    @cached_property
    def differs(self) -> bool:
        """Whether the boxes hold something other than the last submission."""
        boxes = (*self.working, *self.asked, *(box for line in self.lines for box in line.boxes))
        return any(box.text != self.handed_in.get(box.step, "") for box in boxes)

    @property
    def served(self) -> str:
        return json.dumps({name: text for name, text in self.typed.items() if text})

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

    remarks = _marks(marking, handed_in, typed, language)
    state = _state(last, progress)
    if progress.refusal:
        refused = None  # there is no use in asking for a retyping
    for name, reading in unreadable(attempt, typed).items():
        remarks[name] = Remark("unreadable", reading.error[language], reading.choices)
        if refused and refused.get(name) == typed[name]:
            state = "unreadable"
    if refused is not None and _all_blank(attempt, refused) and _all_blank(attempt, typed):
        state = "empty"

    refusal = None if progress.terms else progress.refusal
    if unsent and unsent.reason == "too_fast":
        refusal = RefusedError(unsent.reason)

    groups: dict[str, list[Box]] = defaultdict(list)
    for step in attempt.version.problem.steps:
        box = Box(
            step=step.name,
            field=PREFIX + step.name,
            label=step.label[language],
            symbol_html=symbol_html(step),
            unit=unit(step.unit).symbol,
            text=typed.get(step.name, ""),
            read_as=read(typed.get(step.name, ""), unit(step.unit)).shown,
            remark=remarks.get(step.name),
        )
        point = point_of(step)
        groups[point.line if point else step.role].append(box)

    return Sheet(
        working=groups["working"],
        asked=groups["asked"],
        lines=[Group(str(title), groups[line]) for line, title in _LINES.items() if groups[line]],
        typed=typed,
        handed_in=handed_in,
        state=state,
        percent=percent(marking.score) if marking else None,
        counts=last.counts if last else True,
        tries=progress.tries_used,
        can_reveal=progress.can_reveal,
        solution=worked_solution(attempt.variant, language)
        if show_solution(attempt, progress)
        else [],
        withheld=progress.withheld,
        closed=progress.refusal is not None or progress.reopened,
        notice=refusal.text[language] if refusal else "",
    )


def _all_blank(attempt: Attempt, typed: dict[str, str]) -> bool:
    steps = attempt.version.problem.steps
    return all(read(typed.get(step.name, ""), unit(step.unit)).blank for step in steps)


def _state(last: Submission | None, progress: Progress) -> str:
    if last is None:
        return "fresh"
    if progress.terms and not last.is_try:
        return "no-try"
    if progress.shows_marks or last.status == Submission.Status.FAILED:
        return last.status
    return "saved"


def _marks(
    marking: Marking | None, handed_in: dict[str, str], typed: dict[str, str], language: str
) -> dict[str, Remark]:
    """A verdict stands beside a box only while the box holds the text that earned it."""
    return {
        name: Remark(part.verdict, part.message[language], tuple(part.choices))
        for name, part in (marking.parts.items() if marking else ())
        if typed.get(name, "") == handed_in.get(name, "")
    }


# It knows no attempt and touches no table, so it needs no login and outlives an expired one.
@require_safe
@never_cache
def reading(request: HttpRequest) -> JsonResponse:
    try:
        found = read(request.GET.get("text", ""), unit(request.GET.get("unit", "")[:40]))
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
