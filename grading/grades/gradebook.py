"""Adding and writing points, and a class's table of them in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from exercises.enrolment.search import found_by
from exercises.models import Assignment, Course, Enrolment, Item
from grading.models import Grade, Submission, earning
from hydraulics.problems.solutions.words import literal

# More students than this are not named in a query: databases limit its parameters.
_MOST_LISTED = 500


@dataclass(frozen=True)
class Column:
    pk: int  # of an assignment or an item
    title: str
    points: float


@dataclass(slots=True)
class Cell:
    """`points` is None until something is marked, which is not the same as earning nothing."""

    points: float | None = None
    late: bool = False
    overridden: bool = False
    waiting: bool = False
    failed: bool = False


@dataclass(frozen=True)
class Row:
    enrolment: Enrolment
    cells: list[Cell]

    @property
    def total(self) -> float | None:
        earned = [cell.points for cell in self.cells if cell.points is not None]
        return points_sum(earned) if earned else None


@dataclass(frozen=True)
class Gradebook:
    columns: list[Column]
    rows: list[Row]
    pool: int | None = None  # how many of the columns each student has, if not all

    @property
    def points(self) -> float:
        return points_sum(column.points for column in self.columns[: self.pool])


def points_of(assignment: Assignment, items: Iterable[Item]) -> float:
    """The most that a student can earn. The problems of a pool are all worth the same."""
    own = [item.points for item in items if item.assignment_id == assignment.pk]
    return points_sum(own[: assignment.pool])


def points_text(points: float | None) -> str:
    """At most two decimals, after a point in every language."""
    return "" if points is None else f"{points:.2f}".rstrip("0").rstrip(".")


def class_list(course: Course, search: str = "", *, active: bool = True) -> list[Enrolment]:
    """Those still in the course, or those who have left, whom the search finds."""
    enrolments = course.enrolments.filter(active=active)
    return found_by(search, enrolments.select_related("student")) if search else list(enrolments)


def by_assignment(assignments: Iterable[Assignment], students: Sequence[Enrolment]) -> Gradebook:
    """A column for each assignment."""
    listed = list(assignments)
    items = list(Item.objects.filter(assignment__in=listed))
    columns = [Column(each.pk, each.title, points_of(each, items)) for each in listed]
    return _filled(columns, {item: item.assignment_id for item in items}, students)


def by_problem(assignment: Assignment, students: Sequence[Enrolment], language: str) -> Gradebook:
    """A column for each problem of one assignment."""
    items = list(assignment.items.select_related("version"))
    columns = [
        Column(item.pk, literal(item.version.problem.title, language), item.points)
        for item in items
    ]
    book = _filled(columns, {item: item.pk for item in items}, students)
    return replace(book, pool=assignment.pool)


def _filled(
    columns: list[Column], column_of: dict[Item, int], students: Sequence[Enrolment]
) -> Gradebook:
    items = {item.pk: (column, item.points) for item, column in column_of.items()}
    grades = Grade.objects.filter(item__in=items)
    unmarked = Submission.objects.filter(
        earning(),
        status__in=[Submission.Status.QUEUED, Submission.Status.FAILED],
        attempt__item__in=items,
    ).order_by()
    if 0 < len(students) <= _MOST_LISTED:
        listed = [each.student_id for each in students]
        grades = grades.filter(student__in=listed)
        unmarked = unmarked.filter(attempt__student__in=listed)

    cells: defaultdict[tuple[int, int], Cell] = defaultdict(Cell)
    for student, item, score, overridden, days_late in grades.values_list(
        "student", "item", "score", "overridden", "days_late"
    ):
        if score is not None:
            column, points = items[item]
            cell = cells[student, column]
            cell.points = points_sum([cell.points or 0, score * points])
            cell.overridden |= overridden
            cell.late |= days_late > 0
    for student, item, status in unmarked.values_list(
        "attempt__student", "attempt__item", "status"
    ):
        cell = cells[student, items[item][0]]
        cell.waiting |= status == Submission.Status.QUEUED
        cell.failed |= status == Submission.Status.FAILED
    rows = [Row(each, [cells[each.student_id, c.pk] for c in columns]) for each in students]
    return Gradebook(columns, rows)


def points_sum(points: Iterable[float]) -> float:
    """Each part is rounded first, so that a total is the sum of the numbers on the page."""
    return round(sum(round(each, 2) for each in points), 2)
