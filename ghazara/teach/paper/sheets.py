"""What is printed for each student: their questions, and their lines of the answer key."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from django.db.models import Count, Q, QuerySet

from exercises.models import Assignment, Attempt, Enrolment, Item
from grading.grades.gradebook import points_text
from hydraulics.figure import figure_svg, grid_svg
from hydraulics.problems import Step, Variant, statement_html
from hydraulics.problems.notation import number_text, symbol_html
from hydraulics.units import unit

__all__ = [
    "Answer",
    "Question",
    "answers_of",
    "outdated",
    "question_of",
    "students_with_numbers",
    "variants_of",
]

_BAND_FIGURES = 4


@dataclass(frozen=True)
class Line:
    label: str
    symbol_html: str
    unit: str
    drawn: bool


@dataclass(frozen=True)
class Question:
    title: str
    points: str
    statement_html: str
    figure_svg: str
    grid_svg: str
    typed: list[Line]
    drawn: list[Line]


@dataclass(frozen=True)
class Answer:
    """In the unit that the step is asked in."""

    line: Line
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
    lines = [_line(step, language) for step in variant.problem.asked]
    return Question(
        title=variant.problem.title[language],
        points=points_text(item.points),
        statement_html=statement_html(variant, language),
        figure_svg=figure_svg(variant, language),
        grid_svg=grid_svg(variant, language) if any(line.drawn for line in lines) else "",
        typed=[line for line in lines if not line.drawn],
        drawn=[line for line in lines if line.drawn],
    )


def answers_of(variant: Variant, language: str) -> list[Answer]:
    answers = []
    for step in variant.problem.asked:
        factor = unit(step.unit).factor
        value, band = variant.reference[step.name] / factor, variant.band[step.name] / factor
        # Enough figures to show the band, with its ends rounded inwards: all between is right.
        figures = _BAND_FIGURES
        if value and band:
            figures = max(figures, Decimal(value).adjusted() - Decimal(band).adjusted() + 2)
        low = _rounded(value - band, figures, ROUND_CEILING)
        high = _rounded(value + band, figures, ROUND_FLOOR)
        answers.append(Answer(_line(step, language), number_text(value, figures), low, high))
    return answers


def _rounded(value: float, figures: int, rounding: str) -> str:
    exact = Decimal(f"{value:.12g}")
    figures = min(figures, 12)
    last_place = Decimal(1).scaleb(exact.adjusted() - figures + 1)
    return number_text(float(exact.quantize(last_place, rounding)), figures)


def _line(step: Step, language: str) -> Line:
    return Line(
        step.label[language], symbol_html(step), unit(step.unit).symbol, step.role == "drawn"
    )
