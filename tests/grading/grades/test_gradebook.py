from datetime import timedelta

import pytest
from django.utils import timezone

from grading.changes.overrides import override
from grading.grades import gradebook
from grading.grades.gradebook import Cell, by_assignment, by_problem, class_list, points_text
from grading.submissions.intake import submit
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers

TWO = ("series-tanks", "two-tanks-lines")


@pytest.mark.parametrize(
    ("points", "text"), [(None, ""), (0, "0"), (100, "100"), (7.5, "7.5"), (10 / 3, "3.33")]
)
def test_points_are_written_plainly(points, text):
    assert points_text(points) == text


@pytest.mark.parametrize("most_listed", [0, 500])
def test_cells_hold_points_and_flags(course, instructor, monkeypatch, most_listed):
    monkeypatch.setattr(gradebook, "_MOST_LISTED", most_listed)
    first, second, _ = (enrol(course, name) for name in "abc")
    homework = assign(course, slugs=TWO, due_at=timezone.now() - timedelta(hours=1))
    assign(course, slugs=())
    late = attempt_of(homework, first)
    hand_in(late, right_answers(late))
    override(homework.items.last(), first, 0.0, "Copied", instructor)
    for index, status in enumerate(["queued", "failed"]):
        attempt = attempt_of(homework, second, index)
        submit(attempt, right_answers(attempt))
        attempt.submissions.update(status=status)

    problems = by_problem(homework, class_list(course), "en")
    assert [row.cells for row in problems.rows] == [
        [Cell(9, late=True), Cell(0, overridden=True)],
        [Cell(waiting=True), Cell(failed=True)],
        [Cell(), Cell()],
    ]
    whole = by_assignment(course.assignments.all(), class_list(course))
    assert [column.points for column in whole.columns] == [20, 0]
    assert whole.rows[0].cells == [Cell(9, late=True, overridden=True), Cell()]
    assert [row.total for row in whole.rows] == [9, None, None]


def test_a_total_is_the_sum_of_what_is_shown(course, instructor):
    student, homework = enrol(course, "a"), assign(course, slugs=TWO)
    for item in homework.items.all():
        override(item, student, 1 / 3, "On paper", instructor)
    assert by_problem(homework, class_list(course), "en").rows[0].total == 6.66
    assert by_assignment([homework], class_list(course)).rows[0].total == 6.66


@pytest.mark.parametrize("search", ["ايمان", "فاطمه إيمان", "٠٠٤٢", "ZOE", "\u200fايمان", "user1"])
def test_search_forgives_spelling(course, search):
    wanted = enrol(course, "user1", name="إِيمان فاطمة Zoé", number="0042")
    enrol(course, "user2", name="ليلى", number="7")
    assert [each.student for each in class_list(course, search)] == [wanted]
