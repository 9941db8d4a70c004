"""What is printed for each student: their questions, and their lines of the answer key."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Count, Q, QuerySet

from exercises.models import Assignment, Attempt, Enrolment, Item
from ghazara.pages.figures import page_figure
from ghazara.pages.kinds import Box, box_for, panels_of
from grading.grades.gradebook import points_text
from hydraulics.problems import Variant, statement_html
from hydraulics.problems.solutions.words import Givens, Words, literal


@dataclass(frozen=True)
class Question:
    title: Words
    points: str
    statement_html: str
    figure_svg: str
    variant: Variant
    blanks: list[Box]
    panels: dict[str, list[Box]]


@dataclass(frozen=True)
class KeyLine:
    """In the unit that the step is asked in."""

    box: Box
    value: str
    low: str
    high: str


def students_with_numbers(assignment: Assignment) -> QuerySet[Enrolment]:
    """The students who have numbers for every problem of theirs."""
    current = Q(student__attempts__item__assignment=assignment, student__attempts__retired="")
    enrolled = assignment.course.enrolments.filter(active=True)
    counted = enrolled.alias(own=Count("student__attempts", filter=current))
    return counted.filter(own=assignment.pool or assignment.items.count() or -1).order_by(
        "name", "id"
    )


def variants_of(
    assignment: Assignment, students: Sequence[Enrolment], *, newest: bool = False
) -> dict[int, dict[Item, Variant]]:
    """By user id and then in the problems' order; with `newest`, as last published."""
    items = list(assignment.items.select_related("version__template__current"))
    attempts = Attempt.objects.filter(
        item__assignment=assignment, retired="", student__in=[one.student_id for one in students]
    ).prefetch_related("version")
    found = {(attempt.student_id, attempt.item_id): attempt for attempt in attempts}
    return {
        one.student_id: {
            item: _corrected(item, attempt) if newest else attempt.variant
            for item in items
            if (attempt := found.get((one.student_id, item.pk)))
        }
        for one in students
    }


def outdated(assignment: Assignment) -> list[Item]:
    """The problems of which a newer version is published."""
    items = assignment.items.select_related("version__template__current")
    return [item for item in items if item.version.template.current_id != item.version_id]


def _corrected(item: Item, attempt: Attempt) -> Variant:
    """Raises InputError if the student's numbers do not suit the newest version."""
    version = item.version.template.current or item.version
    return (
        attempt.variant if version == attempt.version else Variant(version.problem, attempt.given)
    )


def question_of(item: Item, variant: Variant, language: str) -> Question:
    boxes = [box_for(step, language, source=variant) for step in variant.problem.asked]
    return Question(
        title=literal(variant.problem.title, language),
        points=points_text(item.points),
        statement_html=statement_html(variant, language),
        figure_svg=page_figure(variant, language),
        variant=variant,
        blanks=[box for box in boxes if not box.panel],
        panels=panels_of(boxes),
    )


def key_of(variant: Variant, language: str) -> list[KeyLine]:
    # One caption serves the whole class, so its labels hold no student's numbers.
    symbols = Givens(variant.problem)
    boxes = [box_for(step, language, source=symbols) for step in variant.problem.asked]
    return [KeyLine(box, *box.on_key(variant)) for box in boxes]
