"""The charts of one problem, and its lookalike answers."""

import math
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.html import format_html
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.language import active_language, title_of
from exercises.models import Course, Item
from ghazara.pages.course import course_view, page
from grading.insight.lookalikes import lookalikes
from grading.insight.tally import MistakeCount, Tally, tally
from hydraulics.problems import Problem, Step
from hydraulics.problems.notation import symbol_html
from hydraulics.problems.solutions.words import Givens, Words, worded
from hydraulics.text import Text


class _Bar(NamedTuple):
    """Lengths are text, which Django leaves as it is in every language."""

    label: str
    students: int
    length: str
    symbol: str = ""
    kind: str = "wrong"
    name: str = ""
    feedback: str = ""


@course_view
@require_safe
def insight(request: HttpRequest, course: Course, item_id: int) -> HttpResponse:
    items = Item.objects.filter(assignment__course=course).select_related("assignment", "version")
    item = get_object_or_404(items, pk=item_id)
    counts, alike = tally(item), lookalikes(item)
    enrolments = {each.student_id: each for each in course.enrolments.all()}
    hints: dict[bool, list[dict[str, Any]]] = {True: [], False: []}
    for hint in alike.found:
        hints[hint.is_strong].append(
            {
                "student": enrolments[hint.student_id],
                "classmate": enrolments[hint.classmate_id],
                "answers": [(_symbol(step), typed) for step, typed in hint.answers],
                "one_in": _one_in(hint.chance),
            }
        )
    return page(
        request,
        course,
        "teach/insight/insight.html",
        _("How the class did: %(problem)s") % {"problem": title_of(item.version.problem).isolated},
        item=item,
        tally=counts,
        mean=f"{counts.mean or 0:.0%}",
        median=f"{counts.median or 0:.0%}",
        first_wrong=_first_wrong(counts, item.version.problem),
        choices=_choices(counts, item.version.problem),
        mistakes=_mistakes(counts, item.version.problem),
        columns=_columns(counts.spread),
        examined=alike.examined,
        found=len(alike.found),
        by_chance=f"{alike.by_chance:.1f}",
        strong=hints[True],
        weak=hints[False],
    )


def _symbol(step: Step) -> str:
    return mark_safe(symbol_html(step))


def _in_symbols(text: Text, problem: Problem) -> Words:
    """Each student has other numbers, so a placeholder shows none."""
    return worded(text, active_language(), Givens(problem))


def _label(text: Text, problem: Problem) -> str:
    return mark_safe(_in_symbols(text, problem).inline)


def _one_in(chance: float) -> str:
    """To one figure, and at most a thousand: the estimate is no better than that."""
    odds = 1 / max(chance, 0.001)
    return f"{round(odds, -int(math.log10(odds))):.0f}"


def _bar(label: str, students: int, counts: Tally, **look: str) -> _Bar:
    return _Bar(label, students, f"{students / max(counts.answered, 1):.1%}", **look)


def _first_wrong(counts: Tally, problem: Problem) -> list[_Bar]:
    bars = [
        _bar(_label(step.label, problem), students, counts, symbol=_symbol(step))
        for step, students in counts.first_wrong
    ]
    if counts.incomplete:
        bars.append(
            _bar(_("Nothing wrong, but incomplete"), counts.incomplete, counts, kind="other")
        )
    return [*bars, _bar(_("Right throughout"), counts.right, counts, kind="right")]


def _choices(counts: Tally, problem: Problem) -> list[tuple[str, list[_Bar]]]:
    found = []
    for step, chosen in counts.chosen:
        bars = []
        for option in step.choices:
            label, (students, right) = _label(option.label, problem), chosen[option.name]
            for words, number, kind in (
                (_("rightly"), right, "right"),
                (_("wrongly"), students - right, "wrong"),
            ):
                bars.append(_bar(format_html("{} ({})", label, words), number, counts, kind=kind))
        found.append((_label(step.label, problem), bars))
    return found


def _mistake(mistake: MistakeCount, counts: Tally, problem: Problem) -> _Bar:
    """Feedback speaks to a student, so it is quoted under the names that the author knows."""
    step, words = mistake.step, _in_symbols(mistake.words, problem)
    if step is None:
        return _bar(_label(mistake.words, problem), mistake.students, counts)
    look = {"symbol": _symbol(step), "name": mistake.name, "feedback": words}
    return _bar(_label(step.label, problem), mistake.students, counts, **look)


def _mistakes(counts: Tally, problem: Problem) -> list[_Bar]:
    bars = [_mistake(mistake, counts, problem) for mistake in counts.mistakes]
    if counts.unexplained:
        label = _("Wrong in a way that no named mistake explains")
        bars.append(_bar(label, counts.unexplained, counts, kind="other"))
    return bars


def _columns(spread: list[int]) -> list[dict[str, str]]:
    """The histogram's columns: across in per cent of its width, and down in pixels."""
    columns = []
    for tenth, students in enumerate(spread):
        height = 130 * students / max(*spread, 1)
        columns.append(
            {
                "students": str(students),
                "range": f"{10 * tenth}–{10 * tenth + 10}%",
                "x": f"{5.4 + 9 * tenth:.1f}%",
                "middle": f"{9.5 + 9 * tenth:.1f}%",
                "edge": f"{5 + 9 * tenth}%",
                "tick": "" if tenth % 2 else f"{10 * tenth}%",
                "y": f"{150 - height:.1f}",
                "height": f"{height:.1f}",
            }
        )
    return columns
